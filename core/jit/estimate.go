package jit

// estimate is the relaxation on a few cells to a job, for the tuner. It interpolates between
// cells, which proves nothing, but is nearly right where rounding to such cells would be far too low.
type estimate struct {
	*network
	relaxation *relaxation
	// stretch is the number of cells that share a shortlist.
	stretch int64
	// shares is reused by countRuns.
	shares [][2]float64
}

func (r *relaxation) newEstimate(cellLength int64) *estimate {
	n := r.newNetwork(cellLength, 1, cellLength)
	return &estimate{
		network:    n,
		relaxation: r,
		stretch:    max(1, r.meanLength/cellLength/2),
		shares:     make([][2]float64, len(n.paths)),
	}
}

// Solve finds the shortest path. A job's subgradient is 1 less the times that the path runs it, scaled.
func (e *estimate) Solve(scaled, subgradient []float64) (bound int64, ok bool) {
	multipliers := e.relaxation.multipliers(scaled, e.cellLength)
	for first := int64(1); first <= e.lastCell(); first += e.stretch {
		last := min(first+e.stretch-1, e.lastCell())
		e.list(first, last, multipliers)
		if !e.extend(first, last) {
			return 0, false
		}
	}
	e.countRuns(subgradient)
	for place, runs := range subgradient {
		bound += multipliers[place]
		if len(e.arcs[place]) > 0 {
			subgradient[place] = (1 - runs) * e.relaxation.scales[place]
		}
	}
	return bound + e.paths[e.lastCell()][0].cost, true
}

// list guesses which arcs matter in a stretch: those that would have in the cell before it, if they waited less.
func (e *estimate) list(first, last int64, multipliers []int64) {
	e.shortlist = e.shortlist[:0]
	known := &e.paths[first-1]
	steps := 0
	for place, arcs := range e.arcs {
		if len(arcs) == 0 {
			continue
		}
		cheapest := &arcs[len(arcs)-1]
		if cheapest.overdue(first) {
			break
		}
		steps++
		if known[0].cost+e.ownCost(cheapest, last)-multipliers[place] >= known[1].cost {
			continue // the job would wait too long to earn anything
		}
		toBeat := known[1].cost + cheapest.parts*(last-first+1)*e.cellLength
		for _, a := range arcs {
			steps += 3
			saving := a.flow - cheapest.flow
			a.flow -= multipliers[place]
			cost := e.costVia(&a, first-1)
			if cost < toBeat || cost == unreachable {
				e.shortlist = append(e.shortlist, a)
			} else if cost-saving >= toBeat {
				break // a longer arc saves no more than this, and follows a dearer path
			}
		}
	}
	e.meter.Owe(steps)
}

// countRuns writes how often the shortest path runs each job. An arc that begins between
// two cells follows the paths to both, in shares, so a count may be a fraction.
func (e *estimate) countRuns(runs []float64) {
	const leastShare = 1e-6
	clear(runs)
	clear(e.shares)
	e.shares[e.lastCell()][0] = 1
	for cell := e.lastCell(); cell > 0; cell-- {
		for i, share := range e.shares[cell] {
			last := &e.paths[cell][i]
			if share < leastShare || last.place == noPlace {
				continue
			}
			runs[last.place] += share
			start, early := e.arcs[last.place][last.index].start(int64(last.end))
			earlier := max(0, start-1)
			earlierShare := float64(share * float64(early) / ticksPerCell)
			e.shares[start][e.paths[start].before(last.place)] += share - earlierShare
			e.shares[earlier][e.paths[earlier].before(last.place)] += earlierShare
		}
	}
	e.meter.Owe(4 * len(e.paths))
}
