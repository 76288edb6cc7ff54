package task

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/internal/kit/ui"
)

func (o *office) markCard() g.Node {
	const id = "links"
	fault := ui.ErrorSentence(o.fault)
	field := ui.TextArea(o.pasted, ui.Invalid(id, fault), ui.OnInput("pane", id), h.Rows("9"),
		g.Attr("wrap", "off"), g.Attr("spellcheck", "false"))
	action := "Mark"
	var progress g.Node
	said := ""
	if m := o.marking; m.running() {
		action = "Stop"
		progress = h.Progress(h.Max(strconv.Itoa(m.Count)), h.Value(strconv.Itoa(m.Done)), ui.Label("Links marked"))
		said = "Marking: " + num.Count(m.Done) + " of " + num.Count(m.Count) + "…"
	} else if m != nil {
		said = m.summary()
	}
	picker := h.Label(h.Class("button"), g.Text("Choose a spreadsheet"),
		h.Input(h.Type("file"), h.ID("links-file"), h.Class("unseen"), h.Multiple()))
	const advice = "Paste the links that were handed in, with any text around them, or drop the spreadsheet " +
		"that holds them. Each is marked afresh from its task and ID. " +
		"Marking runs the students’ rules, which can reach nothing but their instances."
	return h.Section(h.Class("card"), h.H2(g.Text("2. Mark it")),
		h.P(h.Class("note"), g.Text(advice)),
		ui.Field(id, g.Text("The students’ links"), field, fault),
		h.Div(h.Class("row"), ui.Button(action, h.ID("mark"), h.Class("primary"), ui.OnClick("pane", "mark")), picker,
			progress),
		h.P(h.ID("marking"), h.Aria("live", "polite"), ui.Flag("busy", o.marking.running()), g.Text(said)))
}

// marks is the table. It is drawn only at the end, since drawing it would slow the marking.
func (o *office) marks() g.Node {
	m := o.marking
	if m == nil || m.running() {
		return nil
	}
	const besideShown = 150
	var rows g.Group
	for i, e := range m.entries {
		r := m.row(i)
		student := g.Text(e.shownID())
		if e.opens() {
			id := "attempt-" + strconv.Itoa(i)
			student = h.A(h.Href("#"+e.handIn.link().String()), h.ID(id), ui.OnClick("pane", "follow", id), student)
		}
		rows = append(rows, h.Tr(h.Td(g.Text(strconv.Itoa(e.line))), h.Th(h.Scope("row"), student),
			h.Td(h.Strong(g.Text(r.mark))),
			h.Td(g.Text(r.basis)), h.Td(h.Class("flags"), g.Text(r.flags)), h.Td(g.Textf("%.*s", besideShown, e.beside))))
	}
	return h.Section(h.Class("card marks"), h.ID("marks"),
		h.Div(h.Class("figure-head"), h.H2(g.Text("Marks")), ui.Button("Export as CSV", ui.OnClick("pane", "export"))),
		m.against(),
		ui.NumberTable("The marks", markHeads, rows))
}

func (e *entry) shownID() string { return cmp.Or(fmt.Sprintf("%.*s", mostIDLength, e.student), "none") }

// against names the task that the links were held to, and offers the others that some are for.
func (m *marking) against() g.Node {
	if m.task == nil {
		return nil
	}
	describe := func(t *Task) string {
		const mostQuoted = 60
		return fmt.Sprintf("%s · %s · %.*s", num.Plural(m.count(t), "link"), t.title(), mostQuoted, t.Instructions)
	}
	scheme := h.P(h.Class("note"), g.Text(m.task.scheme()+" Choose an ID to see the work."))
	if len(m.tasks) == 1 {
		return g.Group{h.P(g.Text(m.task.title())), scheme}
	}
	var options g.Group
	for i, t := range m.tasks {
		options = append(options, ui.Option(strconv.Itoa(i), strings.TrimSuffix(describe(t), " · "), t == m.task))
	}
	const id = "against"
	return g.Group{ui.Field(id, g.Text("These links are for more than one task. Mark this one"),
		h.Select(h.ID(id), ui.OnInput("pane", id), options), ""), scheme}
}
