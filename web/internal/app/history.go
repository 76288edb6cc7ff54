package app

import (
	"batchlab/web/host"
	"batchlab/web/internal/kit/undo"
)

// snapshot is a work's draft before a change, and the work that was on screen then.
type snapshot struct {
	onScreen, changed *work
	draft             draft
}

// history is what undo and redo go back to.
type history struct {
	undo.Stack[snapshot]
	app *App
	// typing is the cell that the last change was a keystroke in, if it was one.
	typing typedCell
}

type typedCell struct {
	work *work
	cell string
}

const mostUndo = 100

func newHistory(a *App) *history {
	return &history{Stack: undo.Stack[snapshot]{Depth: mostUndo}, app: a}
}

func (h *history) actions() actions {
	travel := func(possible func() bool, move func(func(snapshot) snapshot)) func(host.Event) {
		return func(host.Event) {
			if possible() && !h.app.panes.alone() {
				h.app.settle()
				move(h.restore)
			}
		}
	}
	return actions{"undo": travel(h.CanUndo, h.Undo), "redo": travel(h.CanRedo, h.Redo)}
}

// note keeps a work's draft before a change. Keystrokes in one cell, which typed names, count as one change.
func (h *history) note(w *work, typed string) {
	typing := typedCell{w, typed}
	if typed == "" || typing != h.typing {
		h.Push(snapshot{onScreen: h.app.work, changed: w, draft: w.draft})
	}
	h.typing = typing
}

func (h *history) restore(s snapshot) (replaced snapshot) {
	a, w := h.app, s.changed
	replaced = snapshot{onScreen: w, changed: w, draft: w.draft}
	h.typing = typedCell{}
	a.notices.clear()
	w.draft = s.draft
	a.works[w.model.ID] = w
	a.save(w)
	a.show(s.onScreen)
	return replaced
}
