package lots

import (
	"context"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/internal/search"
	"batchlab/core/num"
	"batchlab/core/run"
)

func TestExactOnCases(t *testing.T) {
	cases.Each(t, Model, func(t *testing.T, c cases.Case, in *Instance) {
		if strings.HasPrefix(c.Name, "paper-") {
			result, err := Exact(t.Context(), in, run.Options{WorkLimit: 150_000, TimeLimit: run.MaxTimeLimit}, nil)
			c.CheckProved(t, result.Outcome, err)
			return
		}
		got := mustSolve(t, Exact, in, run.Options{WorkLimit: 30_000, TimeLimit: run.MaxTimeLimit})
		best, proved := c.Optimum()
		if c.Expect.BestKnown != nil {
			best = *c.Expect.BestKnown
		}
		if best == 0 {
			best = 1.02 * got.Bound.Float()
		}
		if cost := got.Objective.Float(); got.Bound.Float() > best || cost > 1.003*best || proved && cost < best {
			t.Errorf("from %v to %v; want near %v", got.Bound, got.Objective, best)
		}
	})
}

func TestExactAgainstBruteForce(t *testing.T) {
	cases.Property(t, 1000, func(t *rapid.T) {
		in := drawInstance(t, 11)
		optimum, _ := bruteForce(in)
		full := mustSolve(t, Exact, in, run.Options{})
		if full.Status != run.Optimal || !full.Objective.Equal(optimum) {
			t.Fatalf("exact is %s %v; brute force %v", full.Status, full.Objective, optimum)
		}
		opt := run.Options{
			WorkLimit:   rapid.Int64Range(1, full.Stats.Nodes+1).Draw(t, "workLimit"),
			MemoryLimit: rapid.SampledFrom([]int64{0, 1, 10_000, 1 << 20}).Draw(t, "memory"),
		}
		cut := mustSolve(t, Exact, in, opt)
		if cut.Bound.Cmp(optimum) > 0 || cut.Objective.Cmp(optimum) < 0 || cut.Stats.Nodes > opt.WorkLimit || cut.Status != run.Optimal && cut.Stats.Limit == "" {
			t.Fatalf("%s, from %v to %v, %+v; the optimum is %v", cut.Status, cut.Bound, cut.Objective, cut.Stats, optimum)
		}
	})
}

// The heuristics find most small optima, which would hide a fault in the listing or in a bound.
func TestPassesAloneAgainstBruteForce(t *testing.T) {
	cases.Property(t, 400, func(t *rapid.T) {
		in := drawInstance(t, 11)
		optimum, _ := bruteForce(in)
		got := passesAlone(in)
		if got.Status != run.Optimal || !got.Objective.Equal(optimum) || !in.Check(got.Solution).Feasible {
			t.Fatalf("the passes give %s %v; brute force %v", got.Status, got.Objective, optimum)
		}
	})
}

func passesAlone(in *Instance) Result {
	budget := run.NewBudget(context.Background(), run.Options{TimeLimit: run.MaxTimeLimit})
	p := newProblem(in.Sizes(), in.Capacity, budget)
	s := search.Hosted(search.Host[Solution]{
		Budget: budget, Memory: run.MaxMemory, Cost: in.objective, Tracing: func() bool { return false },
	})
	s.Start(nil, 0, 0)
	s.Prove(newSuccessors(p).model(), func(path []search.Move) (*Solution, int64) {
		lots := assignRanks(p.firstRank, path)
		return p.solution(lots), costOf(lots)
	})
	return s.Result("none")
}

func TestExactOnDecimalSizes(t *testing.T) {
	for _, file := range []string{"slow", "workshops"} {
		all, err := cases.Read(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range all {
			if !strings.Contains(c.Name, "lots") {
				continue
			}
			in := cases.Decode[*Instance](t, Model, c.Instance)
			got := mustSolve(t, Exact, in, run.Options{WorkLimit: 300_000, TimeLimit: run.MaxTimeLimit})
			if got.Objective.Float() > 1.01*got.Bound.Float() || len(in.Orders) <= 60 && got.Status != run.Optimal {
				t.Errorf("%s: from %v to %v", c.Name, got.Bound, got.Objective)
			}
		}
	}
}

func TestWholePouring(t *testing.T) {
	cases.Property(t, 300, func(t *rapid.T) {
		in := drawInstance(t, 200)
		p := newProblem(in.Sizes(), in.Capacity, nil)
		var want, poured int64
		for _, size := range p.sizeOf {
			poured += size
			want += (poured + p.capacity - 1) / p.capacity
		}
		if got := p.pouringBound(p.counts); got != want || in.objective(got).Cmp(plainPouring(in)) < 0 {
			t.Fatalf("got %d; want %d, and at least %v", got, want, plainPouring(in))
		}
	})
}

func TestPolishNeverHarms(t *testing.T) {
	cases.Property(t, 200, func(t *rapid.T) {
		in := drawInstance(t, rapid.SampledFrom([]int{20, 200, 200, 5000}).Draw(t, "most"))
		p := newProblem(in.Sizes(), in.Capacity, run.NewBudget(context.Background(), run.Options{}))
		start := p.ranks(mustSolve(t, FFR, in, run.Options{}).Solution.Lots)
		if v := in.Check(p.solution(p.polish(start))); !v.Feasible || v.Objective.Cmp(in.objective(costOf(start))) > 0 {
			t.Fatalf("%+v, from %d lots", v, costOf(start))
		}
	})
}

func TestExactObeysItsLimits(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for name, in := range map[string]*Instance{
		"distinct": distinct(MaxOrders, 0.7), "tiny": distinct(MaxOrders, 0.0001), "whole": generate(2, MaxOrders, 1).(*Instance),
	} {
		got := mustSolve(t, Exact, in, run.Options{WorkLimit: 15_000, TimeLimit: run.MaxTimeLimit, MemoryLimit: 48 << 20})
		if got.Status != run.Optimal && (got.Stats.Limit != run.WorkLimit || got.Stats.Nodes != 15_000) {
			t.Errorf("%s: %s, %+v", name, got.Status, got.Stats)
		}
		if ffn := mustSolve(t, FFN, in, run.Options{}); got.Objective.Cmp(*ffn.Objective) > 0 || got.Bound.Cmp(*ffn.Bound) < 0 {
			t.Errorf("%s: from %v to %v, and ffn from %v to %v", name, got.Bound, got.Objective, ffn.Bound, ffn.Objective)
		}
	}
	in := distinct(300, 0.7)
	for limit, opt := range map[run.Limit]run.Options{run.TimeLimit: {TimeLimit: 0.01}, run.MemoryLimit: {MemoryLimit: 100_000, TimeLimit: run.MaxTimeLimit}, run.Stopped: {}} {
		ctx := t.Context()
		if limit == run.Stopped {
			ctx = stopped
		}
		if got, err := Exact(ctx, in, opt, nil); err != nil || got.Status != run.Feasible || got.Stats.Limit != limit {
			t.Errorf("%s, %+v, error %v; want to end at %s", got.Status, got.Stats, err, limit)
		}
	}
}

func TestExactRepeatsItself(t *testing.T) {
	trace := func() (events []Event) {
		watch := &Watch{Record: func(e Event) { events = append(events, e) }}
		if _, err := Exact(t.Context(), generate(5, 60, 1).(*Instance), run.Options{WorkLimit: 10_000}, watch); err != nil {
			t.Fatal(err)
		}
		return events
	}
	if diff := cmp.Diff(trace(), trace(), cmp.Comparer(num.Rat.Equal)); diff != "" {
		t.Error(diff)
	}
}
