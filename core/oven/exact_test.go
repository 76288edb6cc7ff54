package oven

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/model"
	"batchlab/core/run"
)

func TestExactAgainstBruteForce(t *testing.T) {
	searched := 0
	cases.Property(t, 2500, func(t *rapid.T) {
		in := draw(t, 12)
		optimum := bruteForce(in.Capacity, in.Jobs)
		result, _ := trace(t, Exact, in, run.Options{})
		if result.Status != run.Optimal || dec(result.Objective) != optimum {
			t.Fatalf("%s %v; want %v for %v", result.Status, result.Objective, optimum, in)
		}
		for limit := int64(1); limit < result.Stats.Nodes; limit += 1 + limit/8 {
			cut, _ := trace(t, Exact, in, run.Options{WorkLimit: limit})
			if dec(cut.Bound) > optimum || dec(cut.Objective) < optimum || cut.Stats.Nodes > limit {
				t.Fatalf("with a work limit of %d: %+v; the optimum is %v for %v", limit, cut.Outcome, optimum, in)
			}
			searched++
		}
	})
	if searched < 1000 {
		t.Errorf("only %d searches were cut short", searched)
	}
}

// Past brute force, the search must reach the same optimum with prices and, for want of memory, without.
func TestPricesChangeNoOptimum(t *testing.T) {
	compared := 0
	cases.Property(t, 150, func(t *rapid.T) {
		in := draw(t, 45)
		with, _ := trace(t, Exact, in, run.Options{WorkLimit: 5000})
		without, _ := trace(t, Exact, in, run.Options{WorkLimit: 5000, MemoryLimit: 100 << 10})
		if with.Bound.Cmp(*without.Objective) > 0 || without.Bound.Cmp(*with.Objective) > 0 {
			t.Fatalf("%+v contradicts %+v for %v", with.Outcome, without.Outcome, in)
		}
		if with.Status == run.Optimal && without.Status == run.Optimal && with.Stats.Nodes != without.Stats.Nodes {
			compared++
		}
	})
	if compared < 10 {
		t.Errorf("prices came into only %d proofs", compared)
	}
}

func TestExactCutShortBracketsTheCases(t *testing.T) {
	cases.Each(t, Model, func(t *testing.T, c cases.Case, in *Instance) {
		optimum, _ := c.Optimum()
		for _, opt := range []run.Options{{WorkLimit: 30}, {WorkLimit: 700}, {WorkLimit: 5000}, {MemoryLimit: 200 << 10}} {
			if result, _ := trace(t, Exact, in, opt); result.Bound.Float() > optimum || result.Objective.Float() < optimum {
				t.Errorf("with %+v: %+v; the optimum is %v", opt, result.Outcome, optimum)
			}
		}
	})
}

func TestExactObeysItsLimits(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for name, in := range map[string]*Instance{
		"distinct sizes":       uniform(MaxJobs, 1e9, 1, 1e9, 1e9, 1),
		"thousands to a batch": uniform(20_000, 1e9, 1, 4e5, 1e6, 1),
	} {
		check := func(ctx context.Context, opt run.Options, want run.Limit) {
			result, err := Exact(ctx, in, opt, nil)
			if err != nil || result.Solution == nil || result.Bound.Sign() <= 0 || result.Status != run.Optimal && result.Stats.Limit != want {
				t.Errorf("%s, with %s: %+v, %v", name, want, result.Outcome, err)
			}
		}
		check(stopped, run.Options{}, run.Stopped)
		check(t.Context(), run.Options{TimeLimit: 0.05}, run.TimeLimit)
		check(t.Context(), run.Options{TimeLimit: run.MaxTimeLimit, WorkLimit: 20_000}, run.WorkLimit)
		check(t.Context(), run.Options{TimeLimit: run.MaxTimeLimit, MemoryLimit: 1 << 20}, run.MemoryLimit)
	}
}

func TestExactRepeatsItsSteps(t *testing.T) {
	steps := func() string {
		_, events := trace(t, Exact, generate(3, 500, 8).(*Instance), run.Options{WorkLimit: 50_000})
		data, _ := json.Marshal(events)
		return string(data)
	}
	if first := steps(); first != steps() {
		t.Error("two runs differ")
	}
}

func TestTheSmallExampleClosesFromBothSides(t *testing.T) {
	i := slices.IndexFunc(examples, func(e model.Example) bool { return e.ID == "oven-eight" })
	_, events := trace(t, Exact, cases.Decode[*Instance](t, Model, examples[i].Instance), run.Options{})
	var gaps []string
	for _, e := range events {
		gaps = append(gaps, fmt.Sprint(e.Exact.Bound, "–", e.Exact.Best))
	}
	if got := strings.Join(slices.Compact(gaps), " "); got != "36–40 36–39 37–39 39–39" {
		t.Errorf("the gap goes %s", got)
	}
}
