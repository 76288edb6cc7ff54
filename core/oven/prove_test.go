package oven

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/internal/search"
	"batchlab/core/num"
	"batchlab/core/run"
)

// ample is an effort that lets every method start on a small problem.
const ample = 1000

// withProver tries one part of Exact on small problems, which Exact itself would prove before that part
// began. The part has no schedule to lean on, only a cutoff: the tightest that leaves the optimum in
// reach, so that any bound that is too high shows.
func withProver(t *testing.T, checks int, try func(t *rapid.T, v *prover, optimum int64)) {
	cases.Property(t, checks, func(t *rapid.T) {
		in := draw(t, 12)
		p := newProblem(in, rapid.Bool().Draw(t, "settle pairs"))
		if p.jobs == 0 {
			return
		}
		optimum := p.cost(bruteForce(in.Capacity, in.Jobs))
		_, err := run.Solve(context.Background(), in, unhurried, nil, func(r *solve) (Result, error) {
			s := search.New(r, p.makespan, func(*run.Milestone[Solution]) Event { return Event{} })
			s.Start(&Solution{}, optimum+1, 0)
			v := newProver(s, in, p)
			v.allot(run.MaxMemory)
			v.mostRooms = min(v.mostRooms, coarsest)
			try(t, v, optimum)
			if v.Bound() > optimum {
				t.Fatalf("the bound is %d, and the optimum %d, for %v", v.Bound(), optimum, in)
			}
			if v.Best() > optimum {
				return Result{Outcome: run.Bounded(p.makespan(v.Bound()))}, nil
			}
			return s.Result(""), nil // Solve checks the schedule
		})
		if err != nil {
			t.Fatal(err, in)
		}
	})
}

func (v *prover) solveProgram() {
	v.relaxation = newRelaxation(v.pack, v.pack.atLeast(v.staircase))
	v.solveRoot(v.Open)
}

func TestPassesFindTheOptimumWithEachBound(t *testing.T) {
	withProver(t, 2500, func(t *rapid.T, v *prover, optimum int64) {
		if rapid.Bool().Draw(t, "waste") {
			v.tabulateWaste(ample)
		}
		if rapid.Bool().Draw(t, "prices") {
			v.tunePrices(ample)
			if rapid.Bool().Draw(t, "program") {
				v.solveProgram()
			}
			v.expander.prices.fill()
		}
		v.Prove(search.Model{Root: v.expander.root(), Layers: v.pack.jobs, Expand: v.expander.expand}, v.build)
		if v.Best() != optimum {
			t.Fatalf("got %d; want %d for %v", v.Best(), optimum, v.in)
		}
	})
}

// The bound within the counts of any one schedule must not be above that schedule's cost.
func TestAnyPricesCanBeMadeValid(t *testing.T) {
	withProver(t, 1000, func(t *rapid.T, v *prover, _ int64) {
		k := v.pack
		k.resize(min(k.capacity, rapid.Int64Range(1, 200).Draw(t, "rooms")))
		shares := func(n int) []float64 { return rapid.SliceOfN(rapid.Float64Range(-1, 3), n, n).Draw(t, "shares") }
		pr := newPrices(k, shares(len(k.groups)), shares(len(k.times)))
		batches := searchRooms(pr, 3, 10_000)
		counts := make([]int64, len(k.times))
		for _, batch := range batches {
			for level, time := range k.times {
				if v.in.Jobs[batch[0]].Time >= num.Dec(time)*k.grid {
					counts[level]++
				}
			}
		}
		pr.makeValid(nil)
		bound := pr.roundUp(pr.bound(limits{counts, counts}))
		if cost := int64(v.in.makespan(batches) / k.grid); bound > cost {
			t.Fatalf("the bound is %d for a schedule of %d in %v", bound, cost, v.in)
		}
		v.offerBatches(batches)
	})
}

func TestTheTreeKeepsTheOptimum(t *testing.T) {
	var raised, found int
	withProver(t, 1500, func(t *rapid.T, v *prover, optimum int64) {
		v.tabulateWaste(ample)
		v.tunePrices(ample)
		clear(v.staircase) // with it there is seldom anything to branch on
		v.solveProgram()
		if v.tree == nil {
			t.Fatalf("the program was not solved for %v", v.in)
		}
		var dived []search.Move
		v.tree.offer = func(path []search.Move) { dived = path }
		before := v.Bound()
		v.tree.grow(v.within(100))
		if v.Bound() > before {
			raised++
		}
		if dived != nil && v.Bound() <= optimum && v.Offer(v.build(dived)) {
			found++
		}
	})
	if raised < 100 || found < 500 {
		t.Errorf("the tree raised %d bounds, and found %d optima", raised, found)
	}
}

func TestPairingIsOptimal(t *testing.T) {
	paired := 0
	withProver(t, 1000, func(t *rapid.T, v *prover, optimum int64) {
		v.pairJobs(ample)
		if v.pairing == nil {
			return
		}
		paired++
		if !v.Proved() || v.Best() != optimum {
			t.Fatalf("got %d; want %d for %v", v.Best(), optimum, v.in)
		}
	})
	if paired < 50 {
		t.Errorf("only %d problems were paired", paired)
	}
}

func TestTheWasteTableBeatsTheStaircase(t *testing.T) {
	// The long jobs leave a room of 1 that nothing fits, and then the rest cannot go in one batch.
	p := newProblem(instance(10, 5, 2, 4, 2, 3, 1, 3, 1, 3, 1, 2, 1), false)
	table := newWasteTable(p)
	if counts := table.counts(); table.area(0, 0) != 4 || counts[0]+counts[1] != 4 {
		t.Errorf("the area is %d, and the counts %v; the staircase has 1 and 2", table.area(0, 0), counts)
	}
}

func TestLargeOvensEndCloseToTheirBounds(t *testing.T) {
	for name, in := range map[string]*Instance{
		"any size":      uniform(1500, 100, 1, 100, 1500, 1),
		"four decimals": uniform(500, 1_000_003, 200_000, 400_000, 100_000, 2),
	} {
		result, err := Exact(t.Context(), in, run.Options{TimeLimit: run.MaxTimeLimit, WorkLimit: 150_000}, nil)
		if err != nil || result.Objective.Float() > 1.01*result.Bound.Float() {
			t.Errorf("%s: %+v, %v", name, result.Outcome, err)
		}
	}
}
