package try

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/run"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// difference says what a move did to the cost, if it led from one feasible schedule to another.
func (b *workbench) difference(from, to Attempt) string {
	before := b.verdict(b.board.Solution(from))
	after := b.verdict(b.board.Solution(to))
	if !before.Feasible || !after.Feasible {
		return ""
	}
	switch after.Objective.Cmp(*before.Objective) {
	case -1:
		return " That saves " + ui.Rat(before.Objective.Sub(*after.Objective)) + "."
	case 1:
		return " That adds " + ui.Rat(after.Objective.Sub(*before.Objective)) + "."
	}
	return " The cost is the same."
}

// scoreBar stays at the foot of the window, where its growing never shifts the board under a finger.
func (b *workbench) scoreBar(verdict run.Verdict, d *Drawing) g.Node {
	said := b.message
	if d.heldName != "" {
		said = "Picked up: " + d.heldName + ". Choose its place, or choose it again to put it back."
	}
	var exact *workers.Job
	if !b.InTask {
		exact = b.Optimum()
	}
	headline, details, optimal := score(verdict, b.CostName, exact)
	class := "score"
	if optimal {
		class += " reached"
	}
	return h.Div(h.Class(class), h.ID("try-score"),
		pane.Status(false, headline, details),
		h.P(h.Class("said"), h.ID("try-said"), h.Aria("live", "polite"), h.Aria("atomic", "true"), g.Text(said)))
}

// score words a verdict. It calls an attempt optimal only if it meets a proved bound.
func score(v run.Verdict, costName string, exact *workers.Job) (headline, details string, optimal bool) {
	if !v.Feasible {
		details = v.Violations[0].Message
		more := len(v.Violations) - 1
		if more > 0 {
			details += " The checker finds " + strconv.Itoa(more) + " more."
		}
		if exact != nil && exact.Status == run.Infeasible {
			details += " " + pane.Distance(nil, exact)
		}
		return "✕ Not feasible", details, false
	}
	cost := costName + " " + ui.Rat(*v.Objective)
	switch {
	case exact != nil && exact.Running:
		details = "Finding the optimum…"
	case exact != nil && exact.Bound != nil && v.Objective.Equal(*exact.Bound):
		return "✓ Optimal · " + cost, "You have reached the optimum: no schedule costs less.", true
	case exact != nil && exact.Objective != nil && v.Objective.Cmp(*exact.Objective) < 0:
		details = "That beats the " + ui.Rat(*exact.Objective) +
			" that the exact method found before it was cut short."
	default:
		details = pane.Distance(v.Objective, exact)
	}
	return "Feasible · " + cost, details, false
}
