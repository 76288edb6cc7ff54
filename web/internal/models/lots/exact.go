package lots

import (
	"strings"

	"batchlab/core/lots"
	"batchlab/core/run"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/exact"
	"batchlab/web/internal/views/player"
)

func newExact(s scene) player.Replay {
	gantt := func(found *lots.Solution) *chart.Gantt { return schedule(s.Instance, found) }
	program := func(*figure.Viewport) figure.Figure { return binaryProgram(s.Instance) }
	return exact.New(s.Events, s.Outcome, exact.Parts[lots.Solution, lots.Event]{
		Words: exact.Words{
			Cost:       about.Cost,
			Job:        "order",
			Growth:     "one lot at a time",
			FirstBound: "if orders could be split between lots",
			Alike:      "has orders of the same sizes left",
			Untried:    "A lot is not built if adding an order, or swapping in a larger one, would do as well.",
			Dropped:    "an order may now go in several lots or in none",
			Sharper: "Split the schedules into cases, by how many lots hold so many orders, or by whether some lot " +
				"is used. Each case gets prices of its own, and the least of their bounds holds for all.",
			SharperTerm: "Gained by splitting into cases",
			Details: "A lot is tried only if it has no room for another order, nor for a swap with a larger one, " +
				"and holds no more orders than the lot before. Some optimal schedule has that form. " +
				"The bound from prices lets every lot pick its orders freely, but puts a price on each size.",
		},
		Milestone: func(e lots.Event) *run.Milestone[lots.Solution] { return e.Exact },
		Gantt:     gantt,
		Partial:   gantt,
		LastMove:  func(found *lots.Solution) exact.Move { return lastLot(s.Instance, found.Lots) },
		Picture: func(*lots.Solution) player.Picture {
			return player.Picture{ID: "program", Tab: "Program", Draw: program}
		},
	})
}

// lastLot names a lot by its sizes, since the search does not tell equal orders apart.
func lastLot(in *lots.Instance, filled [][]int) exact.Move {
	var sizes []string
	for _, order := range filled[len(filled)-1] {
		sizes = append(sizes, ui.Dec(in.Orders[order].Size))
	}
	return exact.Move{Label: strings.Join(sizes, "+"), Phrase: "adds a lot filled with " + strings.Join(sizes, " + ")}
}
