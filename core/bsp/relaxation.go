package bsp

// relaxation is what all the networks of one search share.
type relaxation struct {
	*problem
	fixedPoint
	spans []span
	// typical guesses what a job is worth, in fixed point: a setup and a short wait.
	typical  float64
	meanTime int64
	// A network's step lies between finest and coarsest, in ticks.
	finest, coarsest int64
	// worstCost is the most that any schedule can cost, beyond the base.
	worstCost int64
	// memory is the bytes that a network may take.
	memory int64
}

const (
	mostSteps = 1 << 22
	// Rounding to more steps than this in the mean job would gain too little.
	stepsPerJob = 256
)

func newRelaxation(p *problem, chains []chain, memory int64) *relaxation {
	r := &relaxation{problem: p, spans: p.spans(chains), coarsest: p.horizon, memory: memory}
	for _, s := range r.spans {
		// No job may round down to nothing, or a path could repeat it for ever.
		r.coarsest = min(r.coarsest, s.time)
		r.meanTime += s.time
		r.worstCost += s.earliness(0) + p.dearestInto(s.family)
	}
	r.meanTime /= int64(p.jobCount)
	r.finest = min(r.meanTime/stepsPerJob, r.coarsest)
	r.finest = max(r.finest, p.horizon/mostSteps+1)
	// Rounding takes less than half of a job's time.
	longestPath := min(2*p.horizon/r.coarsest, mostSteps)
	r.fixedPoint = newFixedPoint(p, chains, longestPath)
	r.typical = r.typicalMultiplier()
	return r
}

// dearestInto is the most that any setup into a family costs.
func (p *problem) dearestInto(family int) int64 {
	dearest := p.startCost[family]
	for _, costs := range p.changeCost {
		dearest = max(dearest, costs[family])
	}
	return dearest
}

func (r *relaxation) typicalMultiplier() float64 {
	var total float64
	for k, s := range r.spans {
		setup := r.changeCost[k%len(r.jobs)][s.family]
		if !r.keeps {
			setup = (setup + r.startCost[s.family]) / 2
		}
		total += float64(r.fixed(setup)) + float64(3*float64(r.fixed(s.weight*s.time)))
	}
	return max(total/float64(r.jobCount), float64(r.fixed(1)), 1)
}

// nodesPerStep counts a node for each family, and a second if idling resets the setup.
func (r *relaxation) nodesPerStep() int {
	if r.keeps {
		return len(r.jobs)
	}
	return 2 * len(r.jobs)
}

// sizeOf is the effort of one shortest path, in cells.
func (r *relaxation) sizeOf(cells, entries, steps int64) int64 {
	nodes := int64(r.nodesPerStep())
	return cells + entries*(2+nodes/8) + steps*nodes/4 + 4*int64(r.jobCount)
}
