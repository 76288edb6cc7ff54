package app

import (
	"cmp"
	"time"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/sheet"
	"batchlab/web/host"
	"batchlab/web/internal/kit/editor"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/store"
)

// work is what the user has made of one model.
type work struct {
	model  *catalogue.Model
	editor *editor.Editor
	draft
	// record is this work as last read from storage or written to it.
	record store.Record
	// unread says that the cells have changed since they were last read.
	unread bool
	// cancelSettle is set while an edit waits for the typing to pause.
	cancelSettle func()
}

func newWork(m *catalogue.Model, d draft) *work {
	record := store.Record{Model: m.ID, Draft: store.NewDraft()}
	return &work{model: m, editor: editor.New(m.Layout), draft: d, record: record}
}

// title returns the instance's title as typed.
func (w *work) title() string { return w.cells[0][0][w.model.Layout[0].Column(sheet.Title.Key)] }

// controls returns those of the options that the chosen method reads.
func (w *work) controls() []model.Control {
	method, _ := w.model.Method(w.method) // checked when it was set
	var controls []model.Control
	for _, option := range method.Options {
		controls = append(controls, w.model.Controls(option)...)
	}
	return controls
}

// methodOptions returns the options that are set, of those that the chosen method reads.
func (w *work) methodOptions() link.Keys {
	keys := link.Keys{}
	for _, control := range w.controls() {
		if text := w.options[control.Key]; text != "" {
			keys[control.Key] = text
		}
	}
	return keys
}

// link holds the last valid instance, its method, and those of its options that are valid and apply.
func (w *work) link() link.Link {
	l := w.valid.link()
	l.Method = w.method
	l.Keys = w.methodOptions()
	for key, text := range l.Keys {
		if _, err := (link.Keys{key: text}).Options(); err != nil {
			delete(l.Keys, key)
		}
	}
	return l
}

func (w *work) stopWaiting() {
	if w.cancelSettle != nil {
		w.cancelSettle()
		w.cancelSettle = nil
	}
}

func (a *App) workActions() actions {
	return actions{
		"model": func(e host.Event) {
			if m := a.models.Find(cmp.Or(e.Argument, e.Value)); m != nil && !a.onScreen(m) {
				a.notices.clear()
				a.address.newEntry = true
				a.show(a.workOf(m))
			}
		},
		"example": func(e host.Event) {
			if _, example := api.FindExample(e.Value); example != nil {
				a.load(a.work.model, exampleDraft(a.work.model, example, example.Method))
			}
		},
		"showcase": func(host.Event) {
			w := a.work
			a.load(w.model, exampleDraft(w.model, w.model.Showcase(w.method), w.method))
			a.focus = "next"
			a.player.Seek(new(0))
		},
		"new": func(host.Event) { a.startBlank() },
		"edit": func(e host.Event) {
			a.editorStale = true
			change := a.work.editor.Handle(a.work.cells, e)
			if change == nil {
				return
			}
			a.focus = change.Focus
			if change.Sheet != nil {
				a.edit(change.Sheet, change.Typed)
			}
		},
	}
}

// show puts work on screen, solved to its end.
func (a *App) show(w *work) {
	if a.work != w {
		a.settle()
		a.solver.hide()
	}
	if a.window.front {
		a.address.newEntry = true
		a.window.showFront(false)
	}
	if a.panes.standsAlone(a.panes.chosen) {
		a.panes.chosen = ""
	}
	a.work = w
	a.works[w.model.ID] = w
	a.editorStale = true
	a.store.SetLastModel(w.model.ID)
	a.host.SetTitle(w.model.Name + " · Batchlab")
	a.solveAgain()
}

func (a *App) solveAgain() {
	a.player.Seek(nil)
	a.solver.start()
}

// load replaces a model's work with other work, in a way that undo takes back.
func (a *App) load(m *catalogue.Model, d draft) {
	a.settle()
	a.notices.clear()
	w := a.workOf(m)
	a.history.note(w, "")
	w.draft = d
	w.editor = editor.New(m.Layout)
	a.show(w)
	a.save(w)
}

// typingPause is how long a keystroke in a large sheet waits for the next.
const typingPause = 250 * time.Millisecond

// edit takes a changed sheet. Typed names the cell, if the change was a keystroke.
func (a *App) edit(cells sheet.Sheet, typed string) {
	w := a.work
	a.history.note(w, typed)
	w.cells = cells
	w.unread = true
	a.editorStale = true
	w.stopWaiting()
	if typed != "" && slowToRead(cells) {
		w.cancelSettle = a.host.After(typingPause, func() { a.update(a.settle) })
		return
	}
	a.settle()
}

// slowToRead reports whether a sheet is too large to read at every keystroke.
func slowToRead(cells sheet.Sheet) bool {
	const mostRows, cellsPerRow = 300, 8
	rows := 0
	for _, block := range cells {
		if len(block) > 0 {
			rows += len(block) + len(block)*len(block[0])/cellsPerRow
		}
	}
	return rows > mostRows
}

// settle reads the edited sheet, saves it, and solves again if it holds a new instance.
func (a *App) settle() {
	w := a.work
	if w == nil || !w.unread {
		return
	}
	w.stopWaiting()
	w.unread = false
	a.editorStale = true
	in, faults := w.model.Read(w.cells)
	w.faults = faults
	if in != nil {
		typed := &instance{Instance: in, json: model.Encode(in), cells: w.cells}
		if w.blank {
			a.solver.hide() // what it has is of other work
		}
		if w.blank || !typed.same(w.valid) {
			w.blank = false
			w.valid = typed
			a.solveAgain()
		}
	}
	a.save(w)
}
