package jit

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/num"
	"batchlab/core/run"
)

func unlimitedProblem(in *Instance) *problem {
	budget := run.NewBudget(context.Background(), run.Options{TimeLimit: run.MaxTimeLimit})
	return newProblem(in, &solve{Budget: budget})
}

// drawUneven may have times that fit no cells, jobs too short for them, and due dates far from the rest.
func drawUneven(t *rapid.T) *Instance {
	in := drawInstance(t, 5, 6)
	if rapid.Bool().Draw(t, "plain") {
		return in
	}
	random := run.NewRand(rapid.Int64Range(0, 1<<40).Draw(t, "noise"))
	grid := in.grid()
	scale := rapid.SampledFrom([]int{10, 10_000}).Draw(t, "scale")
	blur := func(time num.Dec) num.Dec { return time/grid*num.Dec(scale) + num.Dec(random.Between(0, scale/2)) }
	for h := range in.Jobs {
		job := &in.Jobs[h]
		job.PartTime = blur(job.PartTime)
		job.Setup = blur(job.Setup)
		job.Due = blur(job.Due)
		switch random.Between(0, 7) {
		case 0:
			job.PartTime = 1 + job.PartTime/100
			job.Setup /= 100
		case 1, 2:
			job.Due += num.Dec(1000 * scale)
		}
	}
	return in
}

// Any multipliers, on any cells, must bound every set of jobs at every time.
func TestPricesAgainstBruteForce(t *testing.T) {
	cases.Property(t, 400, func(t *rapid.T) {
		in := drawUneven(t)
		optimumOf := bruteForceRest(in)
		optimum, feasible := optimumOf(0, num.Max)
		if !feasible {
			return
		}
		p := unlimitedProblem(in)
		r := newRelaxation(p)
		prices := r.refine(p.bound/10 + 1)
		random := run.NewRand(rapid.Int64Range(0, 1<<40).Draw(t, "multipliers and times"))
		if rapid.Bool().Draw(t, "untuned") {
			for place := range r.scaled {
				r.scaled[place] *= float64(random.Between(50, 200)) / 100
			}
			cellLength := r.cellLength(rapid.SampledFrom([]int64{2, 10, 1000}).Draw(t, "cells to a job"))
			prices = r.newPrices(cellLength, cellLength*int64(random.Between(1, 20)))
		}
		bound, _ := prices.bound()
		if p.cost(bound).Cmp(optimum) > 0 {
			t.Fatalf("the bound is %v, above %v", p.cost(bound), optimum)
		}

		e := newExact(p)
		e.prices = prices
		for left := uint64(1); left < 1<<len(p.jobs); left++ {
			placed, placedLength := 0, 0
			for place, h := range p.ldd {
				if left>>place&1 == 0 {
					placed |= 1 << h
					placedLength += int(p.jobs[h].length(p.jobs[h].bestCount))
				}
			}
			key := []uint64{left}
			first := e.sumRemaining(key, 0).places[0]
			time := p.jobs[p.ldd[first]].d - int64(random.Between(0, placedLength))
			optimum, feasible := optimumOf(placed, p.time(time))
			bound := e.sumRemaining(key, time).price + prices.cheapestBy(prices.cellAt(time, first), key)
			if feasible && p.cost(bound).Cmp(optimum) > 0 {
				t.Fatalf("jobs %b by %d: the bound is %v, above %v", left, time, p.cost(bound), optimum)
			}
		}
	})
}

// Neither decimals nor one distant due date may blunt the prices.
func TestPricesProveSixtyJobs(t *testing.T) {
	for _, distant := range []bool{false, true} {
		in := generate(FittedClass, 60, 1).(*Instance)
		for h := range in.Jobs {
			in.Jobs[h].PartTime += num.Dec(h)
		}
		if distant {
			in.Jobs[0].Due = num.Max
		}
		got := solveWith(t, Exact, in, run.Options{WorkLimit: 200_000, TimeLimit: run.MaxTimeLimit})
		if got.Status != run.Optimal {
			t.Errorf("distant %v: %+v", distant, got.Outcome)
		}
	}
}
