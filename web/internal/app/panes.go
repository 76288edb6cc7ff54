package app

import (
	"cmp"
	"maps"
	"slices"

	"batchlab/core/link"
	"batchlab/web/host"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/views/pane"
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

// currentPane is nil for the player.
func (p *panes) currentPane() pane.Pane {
	if current := p.current(); current != nil {
		return current.Pane
	}
	return nil
}

// find returns a view by its ID, or nil.
func (p *panes) find(id string) *pane.Kind {
	for _, kinds := range [][]pane.Kind{p.app.work.model.Panes, p.shared} {
		if at := slices.IndexFunc(kinds, func(kind pane.Kind) bool { return kind.ID == id }); at >= 0 {
			return &kinds[at]
		}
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
