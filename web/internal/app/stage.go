package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/tour"
)

// stage is the view on screen, under its toolbar.
func (a *App) stage() g.Node {
	if a.window.front {
		return nil
	}
	// The style sheet shows the editor, and enlarges the type, by these classes.
	state := ""
	if a.window.editorOpen() {
		state = " editing"
	}
	if a.window.presenting {
		state = " presenting"
	}
	current := a.panes.current()
	switch {
	case a.work.blank && a.window.editable():
		return h.Div(h.Class("view"+state), a.toolbar(false), a.work.stillNeeded())
	case current != nil && current.kind.Screen:
		return h.Div(h.Class("view fitted"+state), a.toolbar(false), a.panes.render(current))
	case current != nil:
		return h.Div(h.Class("view"+state), a.toolbar(false), a.panes.render(current))
	}
	if a.player.Asking() {
		state += " asking"
	}
	stage := player.Stage{Room: a.window.stage, Embedded: a.window.embedded, OutOfDate: a.outOfDate()}
	if !a.window.embedded && !a.window.presenting {
		stage.Tool = tour.AddButton()
	}
	return h.Div(h.Class("screen "+string(stage.Layout())+state),
		a.toolbar(true), h.Div(h.Class("options-slot"), a.options.fields()), a.result(), a.player.Render(stage))
}

func (a *App) toolbar(withMethod bool) g.Node {
	w := a.window
	titleClass := "unseen"
	if w.presenting {
		titleClass = "title"
	}
	name := a.work.model.Name
	if a.panes.alone() {
		name = a.panes.current().kind.Name
	}
	title := h.H1(h.Class(titleClass), g.Text(name))
	if w.embedded {
		return title
	}
	var method, views, leave g.Node
	if withMethod {
		method = a.options.methodPicker()
	}
	switch {
	case w.presenting:
		leave = ui.Button("Stop presenting", h.Class("quiet leave"), ui.OnClick("present", "off"))
	case !w.narrow() && a.workShown():
		views = a.panes.tabs()
	}
	return ui.Steady("toolbar", h.Div(h.Class("toolbar"), h.ID("toolbar"), title, a.instanceButton(), views, method, leave))
}
