package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// helpPanel explains the keys and the words of a result.
type helpPanel struct{}

func (helpPanel) actions() actions { return nil }

func (helpPanel) render() g.Node {
	key := func(keys, does string) g.Node { return g.Group{h.Dt(h.Kbd(g.Text(keys))), h.Dd(g.Text(does))} }
	return g.Group{
		h.P(g.Text("Pick an example or type an instance, choose a method, and step through it. " +
			"Every edit is solved at once, in your browser. The address always holds what is on screen.")),
		h.P(g.Text("Point at a word with a dotted line, or tap it, for its meaning. " +
			"The marks under the slider are the telling steps: black where a phase begins, " +
			"blue for a better result, and grey where something is ruled out.")),
		h.P(g.Text("To make something of your own: write a heuristic under “Your rule”, " +
			"lead others through some steps with “Tour”, or set work for a class under “Tasks”.")),
		h.Dl(h.Class("keys"),
			key("← →", "One step back or forward. A clicker’s Page Up and Page Down do the same"),
			key("Shift + ← →", "The telling step before or after"),
			key("Home, End", "The first or last step"),
			key("Space", "Play or pause"),
			key("↑ ↓, Enter", "In a chart: read each mark’s details, and choose one"),
			key("Ctrl+Z, Ctrl+Y", "Undo or redo an edit, an import or an example")),
		h.P(g.Text("“Optimal” and “infeasible” mean proved. “Feasible” is a schedule that may not be the best. " +
			"A lower bound is a cost that no schedule can beat.")),
	}
}
