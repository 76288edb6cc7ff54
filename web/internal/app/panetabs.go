package app

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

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
