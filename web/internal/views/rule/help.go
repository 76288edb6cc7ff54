package rule

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// help says what a rule has to work with.
func (d *desk) help() g.Node {
	var entries g.Group
	entry := func(name, meaning string) {
		entries = append(entries, h.Dt(h.Code(g.Text(name))), h.Dd(g.Text(meaning)))
	}
	entry("instance", d.setup.Instance)
	entry("return", d.setup.Solution)
	if sequencing := d.Model.Sequencing; sequencing != nil {
		entry("timed(order)",
			"The cheapest solution that runs in this order, or None if it cannot be on time. "+d.setup.Order)
		if sequencing.Fitting != nil {
			entry("fitting_order()", "An order that is on time, found with no regard to cost; or None.")
		}
	}
	entry("cost(solution)", "Its cost, or None if it is not feasible.")
	entry(`show(partial, "text")`, "Makes a step for the player, from a solution so far.")
	entry("print(x)", "Writes to the log.")
	return h.Section(h.Class("card rule-help"), h.ID("rule-help"),
		h.H2(g.Text("What you have to work with")),
		h.Dl(entries),
		h.P(h.Class("note"), g.Text("The language is Starlark, a small Python. Indexes count from 0. "+
			"It has sorted, min, max, sum, round, range, enumerate, zip and math. "+
			"It has no import, classes, recursion, f-strings or .sort().")))
}
