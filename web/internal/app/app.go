// Package app is the shell of the page: the address, the user's work, and the
// panels. It knows no model, and no view's insides.
package app

import (
	"maps"

	g "maragu.dev/gomponents"

	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/store"
	"batchlab/web/internal/views/player"
)

// App is the state of the page. An event changes it, and then it is drawn again.
type App struct {
	// host runs each of its callbacks inside the panic guard.
	host    host.Host
	models  catalogue.List
	pool    *workers.Pool
	store   store.Store
	actions actions

	// work is the model on screen, and works every model that has been.
	work    *work
	works   map[string]*work
	history *history
	solver  *solver
	player  *player.Player
	panes   *panes
	address *address
	window  *window

	notices  notices
	options  *optionsForm
	random   *randomForm
	importer *importer
	offline  *offlinePanel
	panels   *panels

	safekeeping safekeeping

	// drawn is each region's HTML. The editor is costly, and is drawn only when editorStale is set.
	drawn       map[string]string
	editorStale bool
	// focus is the ID of the element that gets the focus once the page has been drawn.
	focus string
}

// actions say what each of the shell's controls does.
type actions map[string]func(host.Event)

// Start opens the page at a fragment.
func Start(browser host.Host, models catalogue.List, fragment string, width int) *App {
	a := &App{
		models:  models,
		store:   store.Store{Storage: browser.Storage()},
		actions: actions{},
		works:   map[string]*work{},
		drawn:   map[string]string{},
	}
	a.host = guardedHost{browser, a.protect}
	a.pool = workers.NewPool(a.host)
	a.history = newHistory(a)
	a.solver = &solver{app: a}
	a.player = player.New(page{a})
	a.panes = &panes{app: a, shared: models.SharedPanes(), opened: map[paneKey]*openPane{}}
	a.address = &address{app: a}
	a.window = newWindow(a, browser, float64(width))
	a.options = &optionsForm{app: a}
	a.random = &randomForm{app: a}
	a.importer = &importer{app: a}
	a.offline = newOfflinePanel(a, browser)
	a.panels = newPanels(a)
	a.safekeeping.keeper, _ = browser.(host.StorageKeeper)
	for _, group := range []actions{
		a.pageActions(), a.window.actions(), a.workActions(), a.history.actions(), a.panes.actions(),
		a.options.actions(), a.random.actions(), a.importer.actions(), a.panels.actions(),
	} {
		maps.Copy(a.actions, group)
	}
	a.update(func() { a.address.open(fragment) })
	return a
}

func (a *App) pageActions() actions {
	return actions{
		"address": func(e host.Event) { a.address.follow(e.Value) },
		"stop":    func(host.Event) { a.solver.stop() },
		"repair":  func(host.Event) { a.repair() },
		"leave":   func(host.Event) { a.settle() },
		"escape":  func(host.Event) { a.window.escape() },
		"dismiss": func(host.Event) { a.notices.clear() },
	}
}

// Handle applies something that the user did. What is not the shell's is the player's.
func (a *App) Handle(e host.Event) {
	do := a.actions[e.Action]
	if do == nil {
		do = a.panes.toPlayer
	}
	if e.Action != "resize" && e.Action != "room" && e.Action != "storage" {
		a.address.held = false
	}
	a.update(func() { do(e) })
}

// update makes a change and draws the page.
func (a *App) update(change func()) {
	a.guard(change)
	a.draw()
}

// draw guards each region alone, so that a fault in one leaves the others working.
// The notices come last, to show any such fault.
func (a *App) draw() {
	a.guard(func() { a.patch("stage", a.stage()) })
	a.guard(func() {
		if a.editorStale {
			a.editorStale = false
			a.patch("editor", a.editor())
		}
	})
	a.guard(func() { a.patch("top", a.header()) })
	a.guard(a.address.write)
	drawn := a.guard(func() {
		messages := g.Group{a.notices.render(), a.importer.card(), a.offline.updateOffer()}
		a.patch("panel", g.Group{messages, a.panels.render()})
	})
	if !drawn {
		a.guard(func() { a.patch("panel", a.notices.render()) })
	}
	if id := a.focus; id != "" {
		a.focus = ""
		a.guard(func() { a.host.Focus(id) })
	}
}

func (a *App) patch(region string, node g.Node) {
	html := ui.HTML(node)
	if drawn, ok := a.drawn[region]; !ok || drawn != html {
		a.drawn[region] = html
		a.host.Patch(region, html)
	}
}
