package jit

import (
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/num"
	"batchlab/core/run"
)

// bruteForce returns the optimum over every order and every way to split each job, or false if there is no schedule.
func bruteForce(in *Instance) (num.Rat, bool) { return bruteForceRest(in)(0, num.Max) }

// bruteForceRest returns the same for the jobs that are not in a set, if they must end by some time.
func bruteForceRest(in *Instance) func(placed int, free num.Dec) (num.Rat, bool) {
	const none = num.Dec(math.MaxInt64 / 2)
	type state struct {
		placed, job, parts int
		free               num.Dec
	}
	known := map[state]num.Dec{}
	var finish func(state) num.Dec
	finish = func(s state) num.Dec {
		if least, seen := known[s]; seen {
			return least
		}
		least := none
		switch {
		case s.free < 0:
		case s.parts > 0:
			job := in.Jobs[s.job]
			for size := 1; size <= s.parts; size++ {
				start := s.free - num.Dec(size)*job.PartTime
				least = min(least, num.Dec(size)*(job.Due-start)+finish(state{s.placed, s.job, s.parts - size, start - job.Setup}))
			}
		case s.placed == 1<<len(in.Jobs)-1:
			least = 0
		default:
			for h, job := range in.Jobs {
				if s.placed>>h&1 == 0 {
					least = min(least, finish(state{s.placed | 1<<h, h, job.Parts, min(s.free, job.Due)}))
				}
			}
		}
		known[s] = least
		return least
	}
	return func(placed int, free num.Dec) (num.Rat, bool) {
		least := finish(state{placed: placed, free: free})
		return least.Rat(), least < none
	}
}

func TestExactCases(t *testing.T) {
	cases.Each(t, Model, func(t *testing.T, c cases.Case, in *Instance) {
		result, err := Exact(t.Context(), in, run.Options{TimeLimit: run.MaxTimeLimit}, nil)
		c.CheckProved(t, result.Outcome, err)
	})
}

func TestWorkshopNote(t *testing.T) {
	for i, want := range []float64{1326, 983, 713} {
		if got, err := Model.Solve(t.Context(), example(t, "jit-workshop"), Model.Methods[i].ID, run.Options{}, nil); err != nil || !cases.Near(got.Objective, want) {
			t.Errorf("%s: %v, %v", Model.Methods[i].ID, got.Objective, err)
		}
	}
}

func TestExactAgainstBruteForce(t *testing.T) {
	cases.Property(t, 500, func(t *rapid.T) {
		in := drawInstance(t, 6, 6)
		if rapid.IntRange(0, 5).Draw(t, "many parts") == 0 {
			in = drawInstance(t, 3, 30)
		}
		optimum, feasible := bruteForce(in)
		got := solveWith(t, Exact, in, run.Options{})
		if !feasible {
			if got.Status != run.Infeasible {
				t.Fatal("got", got.Status)
			}
			return
		}
		if got.Status != run.Optimal || !got.Objective.Equal(optimum) {
			t.Fatalf("got %s %v, want %v", got.Status, got.Objective, optimum)
		}
		all, api := solveWith(t, Permutation, in, run.Options{}), solveWith(t, API, in, run.Options{})
		limit := rapid.Int64Range(1, got.Stats.Nodes+1).Draw(t, "limit")
		cut := solveWith(t, Exact, in, run.Options{WorkLimit: limit})
		if totals := []num.Rat{*cut.Bound, optimum, *cut.Objective, *api.Objective}; !slices.IsSortedFunc(totals, num.Rat.Cmp) || optimum.Cmp(*all.Objective) > 0 || cut.Stats.Nodes > limit {
			t.Fatal(totals, all.Objective, cut.Stats)
		}
	})
}

// The search caps its bound at its best schedule, which is mostly optimal from
// the start. So the bounds and the passes are also tested with nothing to hide behind.
func TestBoundsAndPassesAlone(t *testing.T) {
	cases.Property(t, 300, func(t *rapid.T) {
		in := drawUneven(t)
		optimum, feasible := bruteForce(in)
		if !feasible {
			return
		}
		p := unlimitedProblem(in)
		best := optimum.Quo(p.grid.Rat()).Floor()
		if bound := p.bound + p.preemptiveWaiting(); bound > best {
			t.Fatalf("the bound by interruption is %d, above %d", bound, best)
		}
		e := newExact(p)
		if rapid.Bool().Draw(t, "prices") {
			e.prices = newRelaxation(p).refine(best/10 + 1)
		}
		m := e.model()
		m.Before = nil
		// With only the optimum to spare, a bound that is too high on the way to it prunes it.
		e.search.Start(&Solution{}, best+1, 0)
		e.search.Prove(m, func(path [][]int32) (*Solution, int64) {
			total, free := int64(0), int64(num.Max)
			for _, move := range path {
				j := &p.jobs[move[0]]
				free = min(free, j.d)
				total, free = total+j.bestFlow(int64(move[1]))+j.n*(j.d-free), free-j.length(int64(move[1]))
			}
			return &Solution{}, total
		})
		if e.search.Best() != best {
			t.Fatalf("the passes found %d, want %d", e.search.Best(), best)
		}
	})
}

func TestExactBeatsAPIOnFiftyJobs(t *testing.T) {
	for class := range generator.Classes {
		in := generate(class, 50, 1).(*Instance)
		if got, api := solveWith(t, Exact, in, run.Options{WorkLimit: 2000}), solveWith(t, API, in, run.Options{}); got.Objective.Cmp(*api.Objective) >= 0 {
			t.Errorf("class %d: %v, and api has %v", class, got.Objective, api.Objective)
		}
	}
}

func TestExactObeysStopAndMemory(t *testing.T) {
	in := generate(1, 300, 1).(*Instance)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	got, err := Exact(ctx, in, run.Options{}, &Watch{Progress: func(Result) { stop() }})
	if err != nil || got.Status != run.Feasible || got.Stats.Limit != run.Stopped {
		t.Errorf("%+v, %v", got.Outcome, err)
	}
	if got := solveWith(t, Exact, in, run.Options{MemoryLimit: 1 << 20, TimeLimit: run.MaxTimeLimit}); got.Status != run.Feasible || got.Stats.Limit != run.MemoryLimit {
		t.Errorf("%+v", got.Outcome)
	}
}
