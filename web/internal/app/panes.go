package app

import (
	"cmp"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/web/host"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// panes are the views that take the player's place.
type panes struct {
	app *App
	// shared are the views that are no one model's. They follow each model's own.
	shared []pane.Kind
	// chosen is the ID of the one on screen, or "" for the player.
	chosen string
	// opened keeps each that has been shown, so that it goes on while another is on screen.
	opened map[paneKey]*openPane
}

type paneKey struct{ model, view string }

// openPane is a view that has been shown for a model.
type openPane struct {
	pane.Pane
	*pane.Context
	kind pane.Kind
	// instance is set if the pane is about one.
	instance *instance
}

func (p *panes) actions() actions {
	a := p.app
	return actions{
		"view": func(e host.Event) {
			a.settle()
			p.pause()
			view := cmp.Or(e.Argument, e.Value)
			a.address.newEntry = p.chosen != view
			p.chosen = view
		},
		"pane": func(e host.Event) {
			if current := p.current(); current != nil {
				current.Handle(e)
			}
		},
		"look": func(e host.Event) {
			if current := p.current(); current != nil {
				current.Viewport.Handle(e)
			}
			p.toPlayer(e)
		},
		"page-up":   func(host.Event) { p.turn(-1, "previous") },
		"page-down": func(host.Event) { p.turn(1, "next") },
	}
}

// player returns the one on screen: the page's own, or a pane's. It may be nil.
func (p *panes) player() *player.Player {
	current := p.current()
	if current == nil {
		return p.app.player
	}
	if stepper, ok := current.Pane.(pane.Stepper); ok {
		return stepper.Player()
	}
	return nil
}

func (p *panes) toPlayer(e host.Event) {
	if onScreen := p.player(); onScreen != nil {
		onScreen.Handle(e)
	}
}

// pause stops the player on screen, which is about to leave it.
func (p *panes) pause() {
	if onScreen := p.player(); onScreen != nil {
		onScreen.Pause()
	}
}

// turn is for a clicker. It turns a pane's pages, or else has the player take a step.
func (p *panes) turn(by int, step string) {
	if turner, ok := p.currentPane().(pane.Turner); ok {
		turner.Turn(by)
		return
	}
	p.toPlayer(host.Event{Action: step})
}

// currentPane is nil for the player.
func (p *panes) currentPane() pane.Pane {
	if current := p.current(); current != nil {
		return current.Pane
	}
	return nil
}

// find returns a view by its ID, or nil.
func (p *panes) find(id string) *pane.Kind {
	all := slices.Concat(p.app.work.model.Panes, p.shared)
	if at := slices.IndexFunc(all, func(kind pane.Kind) bool { return kind.ID == id }); at >= 0 {
		return &all[at]
	}
	return nil
}

// standsAlone reports whether a view shows only what its link holds, and nothing of the work.
func (p *panes) standsAlone(id string) bool {
	return slices.ContainsFunc(p.shared, func(kind pane.Kind) bool { return kind.ID == id && kind.Alone })
}

func (p *panes) embeds(id string) bool {
	return slices.ContainsFunc(p.shared, func(kind pane.Kind) bool { return kind.ID == id && kind.Screen })
}

func (p *panes) alone() bool { return p.standsAlone(p.chosen) && !p.app.window.front }

// current returns the view on screen, or nil for the player.
func (p *panes) current() *openPane { return p.currentWith(nil) }

// currentWith is current for a link's keys: a pane that has other keys starts afresh.
func (p *panes) currentWith(keys link.Keys) *openPane {
	w := p.app.work
	kind := p.find(p.chosen)
	if kind == nil || p.app.window.embedded && !kind.Screen {
		return nil
	}
	key := paneKey{w.model.ID, p.chosen}
	if kind.Alone {
		key.model = ""
	}
	if kept := p.opened[key]; kept != nil {
		if (keys == nil || maps.Equal(keys, kept.Keys)) && kept.follow(w.valid) {
			return kept
		}
		kept.Close()
	}
	p.opened[key] = p.start(*kind, keys)
	return p.opened[key]
}

// follow reports whether the pane can go on with an instance, and tells it if that is a new one.
func (o *openPane) follow(in *instance) bool {
	if o.instance == nil || o.instance == in {
		return true
	}
	follower, ok := o.Pane.(pane.Follower)
	if ok {
		o.setInstance(in)
		follower.InstanceChanged()
	}
	return ok
}

func (o *openPane) setInstance(in *instance) {
	o.Instance = in.Instance
	o.JSON = in.json
	o.Link = in.link()
	if o.kind.OfInstance {
		o.instance = in
	}
}

func (p *panes) start(kind pane.Kind, keys link.Keys) *openPane {
	w := p.app.work
	opened := &openPane{kind: kind, Context: &pane.Context{
		Page:     page{p.app},
		Model:    w.model.Model,
		CostName: w.model.About.Cost,
		About:    w.model.About,
		Viewport: figure.NewViewport(p.app.window.stage.Width - figure.Margin),
		Keys:     link.Keys{},
	}}
	maps.Copy(opened.Keys, keys)
	opened.setInstance(w.valid)
	opened.Pane = kind.New(opened.Context)
	return opened
}

// openLinked shows a link's view, with the keys that are not options.
func (p *panes) openLinked(l link.Link) {
	p.chosen = l.View
	keys := maps.Clone(l.Keys)
	maps.DeleteFunc(keys, func(key, _ string) bool { return link.IsOption(key) })
	if p.currentWith(keys) == nil {
		p.chosen = ""
	}
}

// kinds lists the views, the player first.
func (p *panes) kinds() []pane.Kind {
	all := slices.Concat([]pane.Kind{{Name: "Step through"}}, p.app.work.model.Panes, p.shared)
	return slices.DeleteFunc(all, func(kind pane.Kind) bool { return kind.Alone })
}

func (p *panes) menu() g.Node {
	var options g.Group
	for _, kind := range p.kinds() {
		options = append(options, ui.Option(kind.ID, kind.Name, kind.ID == p.chosen))
	}
	return h.Select(h.ID("views"), ui.Label("Views"), ui.OnInput("view"), options)
}

func (p *panes) tabs() g.Node {
	var tabs g.Group
	for _, kind := range p.kinds() {
		current := g.If(kind.ID == p.chosen, h.Aria("current", "page"))
		tabs = append(tabs, ui.Button(kind.Name, ui.OnClick("view", kind.ID), current))
	}
	return h.Nav(h.Class("tabs"), h.ID("views"), ui.Label("Views"), tabs)
}

func (p *panes) render(current *openPane) g.Node {
	const narrowest = 280
	current.Viewport.Width = max(p.app.window.stage.Width, narrowest) - figure.Margin
	current.Embedded = p.app.window.embedded
	var stale g.Node
	if current.instance != nil && p.app.work.faults != nil {
		stale = h.P(outOfDateBadge, g.Text(" This is for the instance before the marked field was changed."))
	}
	return h.Div(h.Class("pane"), h.ID("pane-"+p.chosen), h.Div(stale), current.Render())
}
