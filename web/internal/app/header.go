package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/models/catalogue"
)

// header is one line: the logo, the models and the tools. In a narrow window they are menus.
func (a *App) header() g.Node {
	if a.window.embedded || a.window.presenting {
		return nil
	}
	logo := h.A(h.Class("brand"), h.Href("#"+frontFragment), g.Text("Batchlab"))
	if a.window.narrow() {
		return g.Group{logo, a.modelMenu(), g.If(a.workShown(), a.panes.menu()), a.panels.menuButton()}
	}
	var tabs g.Group
	for _, m := range a.tabModels() {
		current := g.If(a.onScreen(m), h.Aria("current", "page"))
		tabs = append(tabs, ui.Button(m.Tab, ui.OnClick("model", m.ID), current))
	}
	return g.Group{logo, h.Nav(h.Class("tabs"), ui.Label("Models"), tabs), h.Div(h.Class("tools"), a.panels.buttons())}
}

func (a *App) onScreen(m *catalogue.Model) bool { return m == a.work.model && a.workShown() }

// workShown reports whether what is on screen is about the work.
func (a *App) workShown() bool { return !a.window.front && !a.panes.alone() }

// tabModels has one model for each tab: the work's own, or else the tab's first.
func (a *App) tabModels() []*catalogue.Model {
	var models []*catalogue.Model
	for i, m := range a.models {
		switch {
		case i == 0 || a.models[i-1].Tab != m.Tab:
			models = append(models, m)
		case m == a.work.model:
			models[len(models)-1] = m
		}
	}
	return models
}

func (a *App) modelMenu() g.Node {
	options := g.Group{g.If(!a.workShown(), ui.Option("", "Problems…", true))}
	for _, m := range a.tabModels() {
		options = append(options, ui.Option(m.ID, m.Tab, a.onScreen(m)))
	}
	return h.Select(h.ID("models"), ui.Label("Models"), ui.OnInput("model"), options)
}
