package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/run"
	"batchlab/core/sheet"
	"batchlab/web/internal/kit/editor"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/conflict"
	"batchlab/web/internal/views/player"
)

// explanation says why the work has no schedule. It is nil unless the exact method has proved that, and found why.
func (s *solver) explanation() *run.Explanation {
	if s.optimumOf != s.app.work.valid || s.optimum.Overrun == nil {
		return nil
	}
	return &s.optimum.Explanation
}

// conflictCells are the places in the editor of the jobs at fault.
func (a *App) conflictCells() []sheet.Cell {
	w := a.work
	explanation := a.solver.explanation()
	if explanation == nil || w.faults != nil || w.unread {
		return nil
	}
	var cells []sheet.Cell
	for _, field := range explanation.ConflictFields {
		cells = append(cells, w.model.Layout.CellOf(w.cells, field))
	}
	return cells
}

// showConflict ends the solve on screen with the reason that there is no schedule, once that is known.
func (s *solver) showConflict() {
	explanation := s.explanation()
	if explanation == nil || s.shown == nil || s.shown.instance != s.optimumOf {
		return
	}
	s.shown.Ending = conflictEnding(explanation.Overrun, s.shown.model.Layout, s.shown.instance.cells)
	if explanation.Repair != nil {
		s.shown.Ending.Offer = h.Div(h.Class("repair"),
			h.P(h.Strong(g.Text("A repair that works: ")), g.Text(explanation.Repair.Description)),
			ui.Button("Make this change", h.ID("repair"), h.Class("primary"), ui.OnClick("repair")))
	}
	s.app.editorStale = true
}

func conflictEnding(overrun *run.Overrun, layout sheet.Layout, cells sheet.Sheet) *player.Ending {
	name := func(field string) (string, int) { return editor.Name(layout, cells, layout.CellOf(cells, field)) }
	return &player.Ending{Picture: conflict.Picture(overrun, name, editor.Legend(layout)),
		Narration: overrun.Description}
}

// repair makes the change that has been offered, in a way that undo takes back.
func (a *App) repair() {
	a.settle()
	w := a.work
	explanation := a.solver.explanation()
	if explanation == nil || explanation.Repair == nil {
		return
	}
	repaired := w.model.Layout.FromJSON(explanation.Repair.Instance)
	a.edit(repaired, "")
	a.notices.inform("The instance is changed. Undo takes that back.")
	a.focus = "result"
}
