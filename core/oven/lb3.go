package oven

import (
	"context"
	"slices"

	"batchlab/core/internal/matching"
	"batchlab/core/num"
	"batchlab/core/run"
)

// MaxMatched limits the jobs over B/3 that LB3 takes, since matching them is cubic.
const MaxMatched = 5_000

// LB3 is the paper's LB₃: the larger of NLB(ε) for ε ≤ B/3, and the optimal
// makespan M of the jobs over B/3. No three of those share a batch, so M is
// their summed times less a maximum-weight matching.
func LB3(ctx context.Context, in *Instance, opt run.Options, watch *Watch) (Result, error) {
	return ifFeasible(ctx, in, opt, watch, func(r *solve) (Result, error) {
		large := in.overThird()
		if len(large) > MaxMatched {
			return Result{}, run.FieldErrorf("jobs",
				"has %s jobs larger than a third of the capacity, past lb3’s limit of %s",
				num.Count(len(large)), num.Count(MaxMatched))
		}
		bound := newBoundRun(r)
		tryThresholds(bound, in, in.Capacity/3)
		if r.Reached() == "" {
			match(bound, in, large)
		}
		if r.Tracing() && r.Reached() == "" && len(in.Jobs) <= MaxDetailed {
			bound.comparison = in.comparison()
		}
		return bound.conclude()
	})
}

// comparison works out the rest of LB₂, for the page to set beside M. LB₃ itself makes no use of it.
func (in *Instance) comparison() *Comparison {
	c := &Comparison{Halves: in.overHalf()}
	order := in.smallestFirst()
	b := newBands(in, order)
	for _, epsilon := range in.thresholds(order, in.Capacity/2) {
		if 3*epsilon > in.Capacity {
			b.raise(epsilon)
			c.Thresholds = append(c.Thresholds, Threshold{Epsilon: epsilon, Bands: b.Bands, Poured: b.pour()})
		}
	}
	return c
}

// overThird lists the jobs over B/3, longest first.
func (in *Instance) overThird() []int {
	large := []int{}
	for _, j := range in.longestFirst() {
		if 3*in.Jobs[j].Size > in.Capacity {
			large = append(large, j)
		}
	}
	return large
}

// match offers M for the first of the jobs, then the first two, and so on to all of them.
func match(r *boundRun, in *Instance, jobs []int) {
	if r.Tracing() {
		r.Emit(Event{Graph: &Graph{jobs}})
	}
	matcher := in.newMatcher(jobs)
	mates := slices.Repeat([]int{matching.None}, len(jobs))
	var total, weight num.Dec
	for v := range jobs {
		if !matcher.Add(r.meter.Charge) {
			return
		}
		var newPairs [][2]int
		for u, oldMate := range mates[:v+1] {
			mate := matcher.Mate(u)
			if mate == oldMate {
				continue
			}
			mates[u] = mate
			// A pair is counted at its later job, which is the shorter.
			if oldMate != matching.None && oldMate < u {
				weight -= in.Jobs[jobs[u]].Time
			}
			if mate != matching.None && mate < u {
				weight += in.Jobs[jobs[u]].Time
				newPairs = append(newPairs, [2]int{mate, u})
			}
		}
		total += in.Jobs[jobs[v]].Time
		r.offer(total - weight)
		if r.Tracing() {
			r.Emit(Event{Join: &Join{Vertex: v, Pairs: newPairs, Total: total, Weight: weight}})
		}
	}
}
