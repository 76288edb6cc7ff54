// Package badcase searches small instances for the one where a method, or a user's rule, is furthest from the optimum.
package badcase

import (
	"context"
	"encoding/json"
	"math"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/core/sheet"
)

// The search climbs from several random starts, changing one number at a time.
const (
	starts         = 12
	triesPerStart  = 150
	triesPerReport = 50

	// Tries is how many instances a search tries in all.
	Tries = starts * triesPerStart
)

// Plan says where a search starts. The same plan gives the same case.
type Plan struct {
	// Size is the generator's, and ClassCount how many of its classes, from the first, are drawn from.
	Size, ClassCount int
	Seed             int64
}

// Case is the worst instance so far. Instance is nil while the method has been optimal on all.
type Case struct {
	Instance       json.RawMessage `json:",omitempty"`
	Value, Optimum num.Rat
	// Failed says that the method has no value, though the instance has a schedule. Nothing is worse.
	Failed bool
	Tried  int
}

// Method gives its cost or bound for an instance. With neither, it says whether that counts against it.
type Method func(model.Instance) (value *num.Rat, failed bool)

// Search returns the worst case that it finds, and reports the worst so far now and then.
func Search(ctx context.Context, m *model.Model, plan Plan, method Method, report func(Case)) Case {
	search := hillClimb{Plan: plan, model: m, method: method, random: run.NewRand(plan.Seed), report: report}
	for range starts {
		search.climb(ctx)
	}
	return search.worst
}

// hillClimb is a search under way.
type hillClimb struct {
	Plan
	model  *model.Model
	method Method
	random *run.Rand
	report func(Case)

	worst    Case
	worstGap float64
}

// climb draws an instance, and keeps each change to it that leaves the gap no smaller.
func (c *hillClimb) climb(ctx context.Context) {
	class := c.random.IntN(c.ClassCount)
	cells := c.model.Sheet(c.model.Generator.Make(class, c.Size, c.random.Int64()))
	variables := variablesOf(c.model.Layout, cells)
	reached := tellsNothing
	for try := range triesPerStart {
		if c.worst.Failed {
			return
		}
		next := cells
		if try > 0 {
			next = variables[c.random.IntN(len(variables))].mutate(cells, c.random)
		}
		found, gap := c.measure(ctx, next)
		// Moves that change nothing are taken too: most of the ground is flat.
		if gap >= reached {
			cells = next
			reached = gap
		}
		if gap > c.worstGap {
			found.Tried = c.worst.Tried
			c.worst = found
			c.worstGap = gap
		}
		c.worst.Tried++
		if c.worst.Tried%triesPerReport == 0 {
			c.report(c.worst)
		}
	}
}

// tellsNothing is the gap of an instance that is invalid, infeasible or free.
const tellsNothing = -1.0

// measure returns the method's gap to the optimum, as a share of the optimum.
func (c *hillClimb) measure(ctx context.Context, cells sheet.Sheet) (Case, float64) {
	in, _ := c.model.Read(cells)
	if in == nil {
		return Case{}, tellsNothing
	}
	value, failed := c.method(in)
	if value == nil && !failed {
		return Case{}, tellsNothing
	}
	exact, err := c.model.Solve(ctx, in, model.Exact, run.Options{}, nil)
	if err != nil || exact.Status != run.Optimal || exact.Objective.Sign() == 0 {
		return Case{}, tellsNothing
	}
	optimum := *exact.Objective
	if failed {
		return Case{Instance: model.Encode(in), Optimum: optimum, Failed: true}, math.Inf(1)
	}
	gap := math.Abs(value.Sub(optimum).Quo(optimum).Float())
	return Case{Instance: model.Encode(in), Value: *value, Optimum: optimum}, gap
}
