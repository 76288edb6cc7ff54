package lots

import "slices"

// grid is a relaxation with few kinds, for a subproblem with many. Its sizes are whole steps of the capacity,
// and each order is shared between the two sizes around it, so that it keeps its size on average.
//
// Any true lot is then an average of lots that fit on the grid: round its orders up and down in such a way
// that their total only goes to a whole step beside it. So a bound on the grid holds for the true sizes.
type grid struct {
	*subproblem
	truth *subproblem
	// places is by true kind.
	places []place
}

// place is the grid's kind at or below a size, and the shares of an order that go to the next kind.
type place struct {
	kind        int32
	upperShares int8
}

func newGrid(truth *subproblem, steps int64) *grid {
	g := &grid{subproblem: &subproblem{capacity: steps}, truth: truth, places: make([]place, len(truth.sizes))}
	for _, kind := range truth.kindsLeft() {
		shares := scaled(steps*sharesPerOrder, truth.sizes[kind], truth.capacity) // rounding down only relaxes
		below := shares / sharesPerOrder
		g.places[kind] = place{g.include(below), int8(shares % sharesPerOrder)}
		if g.places[kind].upperShares > 0 {
			g.include(below + 1)
		}
	}
	g.left = make([]int, len(g.sizes))
	g.shares = make([]int64, len(g.sizes))
	g.update()
	return g
}

// include returns the kind of a size. A new size must be the largest so far.
func (g *grid) include(size int64) int32 {
	kind, known := slices.BinarySearch(g.sizes, size)
	if !known {
		g.sizes = append(g.sizes, size)
	}
	return int32(kind)
}

// update follows the true subproblem, after lots have been fixed there.
func (g *grid) update() {
	g.levels = append(g.levels[:0], g.truth.levels...)
	clear(g.left)
	clear(g.shares)
	for kind, count := range g.truth.left {
		at := g.places[kind]
		g.left[at.kind] += count
		g.shares[at.kind] += int64(count) * int64(sharesPerOrder-at.upperShares)
		if at.upperShares > 0 {
			g.left[at.kind+1] += count
			g.shares[at.kind+1] += int64(count) * int64(at.upperShares)
		}
	}
}
