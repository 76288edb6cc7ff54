package app

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"batchlab/web/host"
	"batchlab/web/internal/views/tour"
)

const tourName = "Tour"

// tourPanel holds the tour that the user is making, and gives it the player's place.
type tourPanel struct {
	app    *App
	editor *tour.Editor
}

func newTourPanel(a *App) tourPanel { return tourPanel{a, tour.NewEditor(page{a})} }

func (p tourPanel) actions() actions {
	return actions{
		tour.EditAction: func(e host.Event) {
			if p.editor.Handle(e) {
				p.app.panels.open = ""
			}
		},
		tour.AddAction: func(host.Event) {
			p.app.settle()
			if p.canAdd() {
				p.app.panels.open = tourName
				p.editor.Add(p.app.work.link(), p.app.player.Place(), p.subject())
			}
		},
		tour.AdoptAction: func(host.Event) {
			p.editor.Adopt(p.app.address.link().Keys)
			p.app.panels.open = tourName
			p.app.focus = "panel-body"
		},
	}
}

// canAdd reports whether the player is on screen, with a solve of the work as it is now.
func (p tourPanel) canAdd() bool {
	a := p.app
	return a.panes.current() == nil && a.solver.shown == a.solver.latest && !a.work.blank && !a.outOfDate()
}

// subject names the instance and the method.
func (p tourPanel) subject() string {
	w := p.app.work
	title := strings.TrimSpace(w.title())
	if w.valid.example != nil {
		title = w.valid.example.Title
	}
	method, _ := w.model.Method(w.method) // checked when it was set
	return cmp.Or(title, w.model.Name) + " · " + method.Name
}

func (p tourPanel) render() g.Node { return p.editor.Render(p.canAdd()) }

func (a *App) openTourFile(file host.File) {
	l, err := tour.OpenFile(file.Data)
	if err != nil {
		a.notices.warn("Could not read " + file.Name + ": " + err.Error())
		a.focus = "notices"
		return
	}
	a.panels.open = ""
	a.address.visit(l.String())
}
