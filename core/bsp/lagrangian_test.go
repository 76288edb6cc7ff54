package bsp

import (
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/num"
	"batchlab/core/run"
)

// drawStretched draws an instance whose jobs are long enough for steps of several ticks, which divide few of its times.
func drawStretched(t *rapid.T) *Instance {
	in := drawInstance(t, 7)
	stretch := func(d *num.Dec) { *d = 3**d + num.Int(rapid.IntRange(0, 2).Draw(t, "rest")) }
	for i := range in.Families {
		f := &in.Families[i]
		f.StartCost *= 8
		stretch(&f.StartTime)
		for to := range in.Families {
			if to != i {
				in.ChangeCost[i][to] *= 8
				stretch(&in.ChangeTime[i][to])
			}
		}
		for k := range f.Jobs {
			stretch(&f.Jobs[k].Time)
			f.Jobs[k].Deadline *= 4
		}
	}
	return in
}

// drawOutline draws any step, windows and price of a stand-in. None of them may cost the optimum.
func drawOutline(t *rapid.T, r *relaxation) *outline {
	o := &outline{relaxation: r, step: r.coarsest - rapid.Int64Range(0, r.coarsest-1).Draw(t, "finer")}
	whole := rapid.Bool().Draw(t, "whole")
	o.standIn = int64(r.typical) * rapid.Int64Range(0, 4).Draw(t, "stand-in") / 2
	for _, s := range r.spans {
		from := s.earliest
		if !whole && rapid.Bool().Draw(t, "shortened") {
			from = s.latest - rapid.Int64Range(0, s.latest-s.earliest).Draw(t, "length")
		}
		o.from = append(o.from, from)
	}
	return o
}

// The search starts one unit above the optimum, with no schedule behind that cost. So it
// ends there if a bound is too high for the root, for a cell or for a label of the optimum.
func TestAnyNetworkKeepsTheOptimum(t *testing.T) {
	cases.Property(t, 1000, func(t *rapid.T) {
		in := drawStretched(t)
		optimum, feasible := bruteForce(in, nil)
		if !feasible {
			return
		}
		s := &session{problem: compile(in, in.grid()), Budget: run.NewBudget(background, run.Options{})}
		s.tracing = func() bool { return false }
		units := optimum.Rat().Quo(s.unit).Floor()
		x := newExactSearch(s, 0)
		x.search.Start(&schedule{}, units+1, 0)
		model := x.model()
		model.FirstWidth = 1 << 16
		model.Before = func(width int) {
			x.lagrangian = newLagrangian(drawOutline(t, x.relaxation), &x.search.Progress)
			for range rapid.IntRange(0, 2).Draw(t, "epochs") {
				x.lagrangian.effort = 1 << 40
				x.lagrangian.runEpoch(width)
				if x.lagrangian.open() {
					x.lagrangian.review()
				}
			}
			if x.lagrangian.open() {
				x.lagrangian.prepareLabelBounds()
			}
			x.lagrangian.raise()
		}
		x.search.Prove(model, x.build)
		if x.search.Best() != units {
			t.Fatalf("got %d with the bound %d; brute force has %d", x.search.Best(), x.search.Bound(), units)
		}
	})
}

// workshop has times with four decimals, jobs due at the ends of days, and a machine that is 72% busy.
func workshop(families, jobs int, idle Idle) *Instance {
	random := run.NewRand(1)
	between := func(lo, hi int) num.Dec { return num.Dec(random.Between(1000*lo, 1000*hi)) }
	in := &Instance{Idle: idle}
	for from := range families {
		holding := between(5, 40) / 1000 * 1000
		in.Families = append(in.Families, Family{Holding: holding, StartTime: num.One, StartCost: num.Int(150)})
		times := make([]num.Dec, families)
		costs := make([]num.Dec, families)
		for to := range families {
			if to != from {
				times[to] = between(2, 6)
				costs[to] = num.Int(random.Between(40, 120))
			}
		}
		in.ChangeTime = append(in.ChangeTime, times)
		in.ChangeCost = append(in.ChangeCost, costs)
	}
	var busyUntil num.Dec
	for range jobs {
		time := between(5, 60)
		busyUntil += time * 100 / 72
		day := int(busyUntil/num.Int(24)) + random.Between(2, 4)
		f := &in.Families[random.Between(0, families-1)]
		f.Jobs = append(f.Jobs, Job{Time: time, Deadline: num.Int(24 * day)})
	}
	return in
}

// Whole spans at a step that rounds so little would not fit in this memory.
func TestExactComesCloseWithManyDecimals(t *testing.T) {
	for _, idle := range []Idle{Keeps, Resets} {
		opt := run.Options{WorkLimit: 400_000, MemoryLimit: 64 << 20, TimeLimit: run.MaxTimeLimit}
		result, err := Exact(t.Context(), workshop(10, 300, idle), opt, nil)
		if err != nil || result.Objective == nil || result.Objective.Float() > 1.06*result.Bound.Float() {
			t.Errorf("idling %s: got %v and the bound %v, %v", idle, result.Objective, result.Bound, err)
		}
	}
}

// With so little memory there is no network, and this work ends the first pass part of the way.
func TestExactSplicesAnUnfinishedPass(t *testing.T) {
	in := workshop(10, 300, Keeps)
	byDeadline, _ := Exact(t.Context(), in, run.Options{WorkLimit: 1}, nil)
	result, err := Exact(t.Context(), in, run.Options{WorkLimit: 200, MemoryLimit: 1 << 18}, nil)
	if err != nil || result.Stats.Limit != run.WorkLimit || result.Objective.Cmp(*byDeadline.Objective) >= 0 {
		t.Errorf("got %+v, %v; deadline order costs %v", result.Outcome, err, byDeadline.Objective)
	}
}

// With no costs any bound above 0 is a proof. The passes alone would take far more work.
func TestPricesProveInfeasibility(t *testing.T) {
	in := workshop(12, 80, Keeps)
	in.ChangeCost = nil
	for from := range in.Families {
		in.Families[from].Holding = 0
		in.Families[from].StartCost = 0
		for to := range in.Families {
			in.ChangeTime[from][to] *= 28
		}
	}
	result, err := Exact(t.Context(), in, run.Options{WorkLimit: 100_000, TimeLimit: run.MaxTimeLimit}, nil)
	if err != nil || result.Status != run.Infeasible || result.Reason != noSequence {
		t.Errorf("got %+v, %v", result.Outcome, err)
	}
}
