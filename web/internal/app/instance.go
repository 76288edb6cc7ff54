package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
)

// instanceButton folds the editor away and brings it back.
func (a *App) instanceButton() g.Node {
	if !a.window.editable() {
		return nil
	}
	icon := ui.IconRight
	if a.window.editorOpen() {
		icon = ui.IconLeft
	}
	return h.Button(h.Type("button"), h.ID("instance"), ui.OnClick("instance"),
		ui.Flag("expanded", a.window.editorOpen()), h.Aria("controls", "editor"), ui.Icon(icon), g.Text("Instance"))
}

// editor is the column that holds the instance. It is drawn while folded too, as it is printed.
func (a *App) editor() g.Node {
	if a.window.embedded || a.window.front {
		return nil
	}
	w := a.work
	done := ui.Button("Done", h.ID("close-instance"), h.Class("primary"), ui.OnClick("instance"))
	return g.Group{
		h.Div(h.Class("problem"), h.H2(g.Text(w.model.Name)), done, h.P(h.Class("note"), g.Text(w.model.Summary))),
		h.Div(a.formSwitch()),
		a.exampleMenu(),
		h.Div(h.Class("row sources"),
			ui.Button("New", ui.OnClick("new")),
			ui.Button("Random", ui.OnClick("random", "open"), ui.Flag("expanded", a.random.open)),
			importButton(),
			h.Span(h.Class("spacer")),
			ui.Button("Undo", h.Class("quiet"), ui.OnClick("undo"), ui.Flag("disabled", !a.history.CanUndo())),
			ui.Button("Redo", h.Class("quiet"), ui.OnClick("redo"), ui.Flag("disabled", !a.history.CanRedo()))),
		h.Div(a.random.render()),
		w.editor.Render(w.cells, w.markedFaults(), a.conflictCells()),
	}
}

// formSwitch chooses among the models that share the work's tab.
func (a *App) formSwitch() g.Node {
	var forms g.Group
	for _, m := range a.models {
		if m.Tab == a.work.model.Tab {
			forms = append(forms, ui.Button(m.Name, ui.OnClick("model", m.ID), ui.Flag("pressed", m == a.work.model)))
		}
	}
	return g.If(len(forms) > 1, h.Div(h.Class("switch"), h.Role("group"), ui.Label("Form of the problem"), forms))
}

func (a *App) exampleMenu() g.Node {
	w := a.work
	chosen := ""
	if w.valid.example != nil && w.faults == nil {
		chosen = w.valid.example.ID
	}
	options := g.Group{ui.Option("", "Examples…", chosen == "")}
	for _, example := range w.model.Examples {
		options = append(options, ui.Option(example.ID, example.Title, example.ID == chosen))
	}
	return h.Select(h.ID("examples"), ui.Label("Examples"), ui.OnInput("example"), options)
}
