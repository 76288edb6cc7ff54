package player

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
)

// tabs remembers which of several things the user has asked to see.
type tabs struct {
	// chosen is "" while the steps choose.
	chosen string
	// offered is what the step on screen would show.
	offered string
	// kept says that the choice was made for the step about to be shown.
	kept bool
}

// tab is one of those things.
type tab struct{ id, name string }

func (t *tabs) choose(id string) { t.chosen = id }

// keep chooses a tab for the step that is about to be shown.
func (t *tabs) keep(id string) {
	t.chosen = id
	t.kept = true
}

// follow takes the tab that a step is about. The user's choice lasts until that changes.
func (t *tabs) follow(offered string) {
	if offered != t.offered && !t.kept {
		t.chosen = ""
	}
	t.kept = false
	t.offered = offered
}

// current returns the place of the tab to show.
func (t *tabs) current(all []tab) int {
	for _, id := range []string{t.chosen, t.offered} {
		if at := slices.IndexFunc(all, func(one tab) bool { return one.id == id }); at >= 0 {
			return at
		}
	}
	return 0
}

// tabRow sends the action with the ID of the tab that is pressed.
func tabRow(label, action string, all []tab, current int) g.Node {
	var buttons g.Group
	for i, one := range all {
		buttons = append(buttons, ui.Button(one.name, h.ID(action+"-tab-"+one.id),
			ui.OnClick(action, one.id), g.If(i == current, h.Aria("current", "true"))))
	}
	return h.Div(h.Class("tabs"), h.Role("group"), ui.Label(label), buttons)
}

// tabMenu is tabRow where there is no room for a row.
func tabMenu(label, action string, all []tab, current int) g.Node {
	var options g.Group
	for i, one := range all {
		options = append(options, ui.Option(one.id, one.name, i == current))
	}
	return h.Select(h.ID(action+"-menu"), ui.Label(label), ui.OnInput(action), options)
}
