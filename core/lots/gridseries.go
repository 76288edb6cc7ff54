package lots

import "slices"

// gridSeries makes finer and finer grids, until one has a third of the true kinds, or finestGridKinds.
// Later ones only vary: they will hardly raise the bound, but each gives a dive another chance.
type gridSeries struct {
	*problem
	// placed is the orders that go on the grids, and the next grid has so many steps.
	placed *subproblem
	steps  int64
	// refined says that the finest grid has been made, and turns counts how often the series has turned back since.
	refined bool
	turns   int64
}

const (
	// The steps are odd in number. With a step at half the capacity, orders just over that would count
	// as partly able to pair up, and nothing would make up for it.
	firstGridSteps  = 49
	finestGridKinds = 140
	// gridTolerance is well below what a grid itself loses.
	gridTolerance = 5e-5
	// Small orders are left out until a lot holds at most gridLevels, up to one part in leftOutShare of the total size.
	gridLevels   = 48
	leftOutShare = 1000
)

func newGridSeries(p *problem) *gridSeries {
	return &gridSeries{problem: p, placed: p.subproblem(p.withoutSmallest()), steps: firstGridSteps}
}

func (s *gridSeries) next() *grid {
	g := newGrid(s.placed.clone(), min(s.steps, s.capacity))
	s.Owe(100 * len(s.sizes))
	if s.steps < s.capacity && len(g.sizes) < min(len(s.sizes)/3, finestGridKinds) {
		s.steps = s.steps*3/2 | 1
	} else {
		s.turnBack(g)
	}
	return g
}

// turnBack goes on from about half of a grid's steps.
func (s *gridSeries) turnBack(g *grid) {
	s.refined = true
	s.turns++
	s.steps = (g.capacity/2 + s.turns%16) | 1
}

// withoutSmallest counts each kind, but for small ones that would make many levels and take up little room.
// Leaving orders out cannot raise the optimum, and polishing finds room for them.
func (p *problem) withoutSmallest() []int {
	var total, leftOut int64
	for _, size := range p.sizeOf {
		total += size
	}
	counts := slices.Clone(p.counts)
	for kind, size := range p.sizes {
		leftOut += int64(counts[kind]) * size
		rest := p.sizeOf[p.firstRank[kind]:]
		var load int64
		for _, next := range rest[:min(gridLevels+1, len(rest))] {
			load += next
		}
		if load > p.capacity || leftOut > total/leftOutShare {
			break
		}
		counts[kind] = 0
	}
	return counts
}
