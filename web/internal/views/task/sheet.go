package task

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/internal/kit/editor"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

// Render shows the task's sheet: the instructions, and then the field for an ID or the work itself.
func (s *sitting) Render() g.Node {
	if s.fault != nil {
		return pane.Status(false, "This task cannot be opened", ui.Sentence(s.fault.Error()))
	}
	t := s.task
	brief := h.Div(h.Class("brief"),
		h.H2(g.Text(t.title())),
		g.If(t.Instructions != "", h.P(h.Class("authors"), h.ID("instructions"), g.Text(t.Instructions))),
		h.P(h.Class("note"), g.Text(t.scheme()+" "+practiceNote)))
	if s.work == nil {
		return h.Section(h.Class("card task-start"), brief, h.P(g.Text(t.About.Story)), s.idForm())
	}
	var warning g.Node
	if s.warning != nil {
		warning = h.P(h.Class("fault"), h.Role("alert"),
			g.Text(ui.Sentence(s.warning.Error())+" What you see may not be the work that was done."))
	}
	if s.other != nil {
		warning = g.Group{warning, h.P(h.Class("note"), g.Text("This browser has saved other work on this task. "),
			ui.Button("Go on with that", h.Class("link"), ui.OnClick("pane", "other-work")))}
	}
	instance := s.instance
	if predicting, ok := s.work.(*exam); ok {
		instance = t.instance(s.Keys[studentKey], predicting.instanceOnScreen())
	}
	return g.Group{
		h.Section(h.Class("card task-head"), h.ID("task-head"), h.TabIndex("-1"), brief,
			h.Div(warning, s.handInField())),
		h.Details(h.Class("card task-data"), h.ID("task-data"), h.Data("keep-open", ""),
			h.Summary(g.Text("The problem, and your instance’s numbers")),
			h.P(g.Text(t.About.Story)), editor.Tables(t.Core.Layout, t.Core.Sheet(instance))),
		s.work.Render(),
	}
}

func (s *sitting) idForm() g.Node {
	const id = "student"
	fault := ui.ErrorSentence(s.idFault)
	advice := "Your ID picks your instance, so type it as your lecturer knows it. Capitals and spaces do not count."
	if s.task.fixed != nil {
		advice = "Type your ID as your lecturer knows it."
	}
	field := ui.TextInput(s.typedID, ui.Invalid(id, fault), ui.OnInput("pane", id),
		ui.Attr{Name: "data-enter", Value: "pane begin"})
	return g.Group{
		pane.Status(false, "Who are you?", advice),
		h.Div(h.Class("row one-field"), ui.Field(id, g.Text("Your ID"), field, fault),
			ui.Button("Start", h.Class("primary"), ui.OnClick("pane", "begin"))),
	}
}

func (s *sitting) handInField() g.Node {
	in := s.handIn()
	address := s.Address(in.link())
	offer := pane.Offer("hand-in", "Your link, with your work so far", address, "Copy to hand in",
		ui.OnClick("pane", "hand-in"))
	if len(address) > link.Longest {
		offer = h.P(h.Class("fault"), g.Text("Your link has "+num.Count(len(address))+" characters, and the limit is "+
			num.Count(link.Longest)+". Shorten your work to hand it in."))
	}
	return g.Group{
		h.P(h.Class("student"), g.Text("ID: "), h.Strong(g.Text(in.student)), g.Text(" "),
			ui.Button("Not you?", h.Class("link"), ui.OnClick("pane", "other-id"))),
		offer,
	}
}
