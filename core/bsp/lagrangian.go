package bsp

import "batchlab/core/internal/search"

// lagrangian is the bound behind Exact. It relaxes "each job exactly once": a
// path through the network earns a job's multiplier each time that it holds the job.
// Its costs are in fixed point, and leave out the problem's base.
type lagrangian struct {
	*network
	tuning
	progress *search.Progress
	meter    *search.Meter

	// best are the multipliers that gave the whole network's highest bound, bestValue.
	best      []float64
	bestValue int64
	// multipliers are those of the present paths, in whole numbers. sums has the first k of them at index k.
	multipliers, sums []int64
	// cheapestPath is what the present path costs.
	cheapestPath int64
	// regrets has, for each cell, how much more than the cheapest path any path through it costs.
	regrets []int64
	// visits counts how often the cheapest path holds each job.
	visits []int
}

// cellsPerUnit makes a unit of work here take about as long as one label.
const cellsPerUnit = 256

func newLagrangian(o *outline, progress *search.Progress) *lagrangian {
	l := &lagrangian{
		progress:    progress,
		meter:       search.NewMeter(progress.Budget, cellsPerUnit),
		best:        make([]float64, o.jobCount),
		multipliers: make([]int64, o.jobCount),
		sums:        make([]int64, o.jobCount+1),
		visits:      make([]int, o.jobCount),
	}
	l.build(o, firstStride)
	return l
}

// chargePaths counts the work of so many shortest paths, and reports whether they may be found.
func (l *lagrangian) chargePaths(count int) bool { return l.meter.Charge(count * l.size()) }

// Solve finds the cheapest path at some multipliers, which it lowers to their caps. The subgradient
// raises those of the jobs that the path misses, and lowers those of the jobs that it repeats.
func (l *lagrangian) Solve(multipliers, subgradient []float64) (bound int64, ok bool) {
	if !l.meter.Charge(l.tuned.size()) {
		return 0, false
	}
	bound, last := l.evaluate(l.tuned, multipliers)
	if last == nowhere {
		clear(subgradient)
		return bound, true
	}
	l.standInsUsed += l.tuned.countVisits(last, l.multipliers, l.visits)
	for k, visits := range l.visits {
		subgradient[k] = float64(1 - visits)
	}
	return bound, true
}

// evaluate returns the value of some multipliers on a network, and the last cell of their path.
func (l *lagrangian) evaluate(n *network, multipliers []float64) (value int64, last int32) {
	for job := range multipliers {
		most := l.multiplierCap(job)
		multipliers[job] = min(multipliers[job], float64(most))
		l.multipliers[job] = min(int64(multipliers[job]), most)
		l.sums[job+1] = l.sums[job] + l.multipliers[job]
	}
	l.cheapestPath, last = n.forward(l.multipliers)
	value = l.cheapestPath + l.sums[l.jobCount]
	if l.cheapestPath >= tooDear {
		value = unreached
		last = nowhere
	}
	// A core leaves paths out, so its value is no bound.
	if n == l.network && value > l.bestValue {
		l.bestValue = value
		copy(l.best, multipliers)
	}
	return value, last
}

// boundOf turns a value into cost units. One that no schedule can reach proves that there is none.
func (l *lagrangian) boundOf(value int64) int64 {
	if value >= tooDear || l.units(value) > l.worstCost {
		return search.Infinity
	}
	return l.base + l.units(value)
}

// bound holds for every schedule that beats the best one known at the last dropCells.
func (l *lagrangian) bound() int64 { return l.boundOf(l.bestValue) }

// open reports whether there is still a gap to close, and budget to close it with.
func (l *lagrangian) open() bool { return l.bound() < l.progress.Best() && l.progress.Open() }

// raise passes on the bound, with the total of the multipliers that gave it.
func (l *lagrangian) raise() {
	var total int64
	for _, multiplier := range l.best {
		total += int64(multiplier)
	}
	l.progress.RaiseByPrices(l.bound(), total>>l.up<<l.down)
}

// findRegrets sets the paths and regrets of some multipliers. It fails if there is no path, or no budget.
func (l *lagrangian) findRegrets(multipliers []float64) bool {
	if !l.chargePaths(1) {
		return false
	}
	_, last := l.evaluate(l.network, multipliers)
	if last == nowhere || !l.chargePaths(2) || !l.backward(l.multipliers) {
		return false
	}
	// Only backward itself reads onward.by, so the regrets take its place.
	l.regrets = l.onward.by
	for c, onward := range l.onward.at {
		l.regrets[c] = unreached
		if l.at[c] < tooDear && onward < tooDear {
			l.regrets[c] = min(l.at[c]+onward-l.cheapestPath, tooDear-1)
		}
	}
	return true
}

// value is that of the present paths.
func (l *lagrangian) value() int64 { return l.cheapestPath + l.sums[l.jobCount] }

// promising reports whether a path with some regret may beat the best schedule.
func (l *lagrangian) promising(regret int64) bool {
	return regret < tooDear && l.boundOf(l.value()+regret) < l.progress.Best()
}

// dropCells drops every end of a job at which no path beats the best schedule, by the
// present regrets. That makes later rounds quicker and their bounds higher.
func (l *lagrangian) dropCells() {
	for job := range l.spans {
		l.narrowSpan(job)
	}
	if !l.keep(func(c int) bool { return l.promising(l.regrets[c]) }) {
		l.bestValue = unreached
	}
}

// narrowSpan rules out the ends before a job's window that cost too much more than a stand-in, by bisection.
func (l *lagrangian) narrowSpan(job int) {
	s := &l.spans[job]
	free := l.multipliers[job] + l.viaStandIn(s.family)
	for possible := l.beforeWindow(job) + 1; s.earliest < possible; {
		middle := (s.earliest + possible) / 2
		if l.promising(l.earlyCost(job, middle) - free) {
			possible = middle
		} else {
			s.earliest = middle + 1
		}
	}
}
