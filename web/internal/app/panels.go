package app

import (
	"maps"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
)

// panel is something that a button in the header opens.
type panel interface {
	actions() actions
	render() g.Node
}

type namedPanel struct {
	name string
	panel
	// offered says whether it has any use beside what is on screen.
	offered func() bool
}

// panels are the header's tools. One is open at a time.
type panels struct {
	app *App
	all []namedPanel
	// open is the name of the open one, or "".
	open string
}

func newPanels(a *App) *panels {
	always := func() bool { return true }
	offFront := func() bool { return !a.window.front }
	return &panels{app: a, all: []namedPanel{
		{tourName, newTourPanel(a), offFront},
		{"Saved", &savedPanel{app: a}, always},
		{"Share", sharePanel{a}, offFront},
		{"Export", exportPanel{a}, a.workShown},
		{"Offline", a.offline, always},
		{"Help", helpPanel{}, always},
	}}
}

func (p *panels) actions() actions {
	all := actions{"panel": func(e host.Event) { p.toggle(e.Argument) }}
	for _, one := range p.all {
		maps.Copy(all, one.actions())
	}
	return all
}

// toggle opens a panel. For "", or the one that is open, it closes that.
func (p *panels) toggle(name string) {
	if name == "" || name == p.open {
		p.close()
		return
	}
	p.open = name
	p.app.focus = "panel-body"
}

func (p *panels) close() {
	switch {
	case p.open == "":
	case p.app.window.narrow():
		p.app.focus = "open-" + menuName
	default:
		p.app.focus = "open-" + p.open
	}
	p.open = ""
}

// buttons open the panels. The front page has nothing to share, export or present.
func (p *panels) buttons() g.Node {
	var buttons g.Group
	if !p.app.window.front {
		buttons = append(buttons, ui.Button("Present", h.ID("present"), h.Class("quiet"), ui.OnClick("present", "on")))
	}
	for _, one := range p.all {
		if one.offered() {
			buttons = append(buttons, ui.Button(one.name, h.ID("open-"+one.name), h.Class("quiet"),
				ui.OnClick("panel", one.name), ui.Flag("expanded", p.open == one.name)))
		}
	}
	return buttons
}

// menuName is the panel that holds the buttons in a narrow window.
const menuName = "Menu"

func (p *panels) menuButton() g.Node {
	const bars = "M2 3h12v2H2zM2 7h12v2H2zM2 11h12v2H2z"
	return ui.IconButton(menuName, bars, h.ID("open-"+menuName), ui.OnClick("panel", menuName),
		ui.Flag("expanded", p.open != ""))
}

func (p *panels) render() g.Node {
	var body g.Node
	if p.open == menuName && p.app.window.narrow() {
		body = h.Div(h.Class("menu"), p.buttons())
	}
	for _, one := range p.all {
		if one.name == p.open {
			body = one.render()
		}
	}
	if body == nil {
		return nil
	}
	closer := ui.IconButton("Close", ui.IconRemove, ui.OnClick("panel"))
	return h.Section(h.Class("panel card"), h.ID("panel-body"), h.TabIndex("-1"), ui.Label(p.open),
		h.Div(h.Class("figure-head"), h.H2(g.Text(p.open)), closer), body)
}

// entry is a line of a panel's list: what it is, and what can be done with it.
func entry(title, note string, buttons ...g.Node) g.Node {
	words := h.Div(h.Strong(g.Text(title)), g.If(note != "", h.P(h.Class("note"), g.Text(note))))
	return h.Li(words, h.Div(h.Class("row"), g.Group(buttons)))
}
