package oven

import (
	"context"

	"batchlab/core/internal/fit"
	"batchlab/core/internal/search"
	"batchlab/core/num"
	"batchlab/core/packing"
	"batchlab/core/run"
)

// Exact proves an optimum by a search over batches, longest first, bounded by the
// staircase of Levels and by prices for the jobs. On a hard oven it takes turns with
// branch and price, or with a matching. It starts from the better of FFLPT and BFLPT, and
// sets aside the jobs that run alone. Cut short, it returns its best schedule and a bound.
func Exact(ctx context.Context, in *Instance, opt run.Options, watch *Watch) (Result, error) {
	return ifFeasible(ctx, in, opt, watch, func(r *solve) (Result, error) {
		// A trace that lists partial schedules shows every job that can share being placed.
		p := newProblem(in, len(in.Jobs) > mostDescribed)
		s := search.New(r, p.makespan, func(m *run.Milestone[Solution]) Event { return Event{Exact: m} })
		queue := in.longestFirst()
		first := firstSchedule(r, in, queue)
		bound := firstBound(r, in, queue)
		s.Start(&Solution{first}, p.cost(in.makespan(first)), p.cost(bound))
		if s.Open() {
			newProver(s, in, p).prove(r.Options.Memory())
		}
		return s.Result(""), nil
	})
}

// firstSchedule is the better of FFLPT and, if there is time for it, BFLPT.
func firstSchedule(r *solve, in *Instance, longestFirst []int) [][]int {
	firstFit := fit.Pack(packing.FirstFit, in.sizes(), longestFirst, in.Capacity, nil)
	if !r.Poll() {
		return firstFit
	}
	bestFit := fit.Pack(packing.BestFit, in.sizes(), longestFirst, in.Capacity, nil)
	if in.makespan(bestFit) < in.makespan(firstFit) {
		return bestFit
	}
	return firstFit
}

// firstBound is the better of LB₁ and as much of the staircase as there is time for.
func firstBound(r *solve, in *Instance, longestFirst []int) num.Dec {
	bound := in.pour(longestFirst, nil)
	if !r.Poll() {
		return bound
	}
	for level := range in.levels(longestFirst) {
		bound = max(bound, level.Bound)
		if !r.Tick(1) {
			break
		}
	}
	return bound
}
