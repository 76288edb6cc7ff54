package oven

import (
	"fmt"
	"slices"
	"strings"

	"batchlab/core/internal/search"
	"batchlab/core/num"
	"batchlab/core/run"
)

// mostDescribed keeps a trace small: every partial schedule in it lists the jobs that run alone.
const mostDescribed = 100

// describe tells a trace of the first batches of a schedule. The jobs that run alone go before them.
func (p *problem) describe(in *Instance, path []search.Move) search.Description[Solution] {
	chosen := p.batches(path)[:len(path)]
	d := search.Description[Solution]{Schedule: &Solution{slices.Concat(p.settled, chosen)}}
	if len(p.settled) > 0 {
		d.Spent = append(d.Spent, run.Term{Name: "Jobs that must run alone", Value: p.settledTime.Rat()})
	}
	d.Spent = append(d.Spent, run.Term{Name: "Batches so far", Value: in.makespan(chosen).Rat()})

	placed := slices.Concat(d.Schedule.Batches...)
	left := slices.DeleteFunc(in.longestFirst(), func(job int) bool { return slices.Contains(placed, job) })
	d.Rest = in.describeStairs(left)
	return d
}

// describeStairs is the bound of Levels, with a term for each time at which the jobs need more batches.
func (in *Instance) describeStairs(longestFirst []int) (terms []run.Term) {
	const mostListed = 8
	counted := 0
	for level := range in.levels(longestFirst) {
		more := level.Batches - counted
		if more <= 0 {
			continue
		}
		var sizes []string
		for _, job := range longestFirst[:level.Jobs] {
			sizes = append(sizes, in.Jobs[job].Size.String())
		}
		if len(sizes) > mostListed {
			sizes = append(sizes[:mostListed], "…")
		}
		name := fmt.Sprintf("Left, time ≥ %[1]v: sizes {%[2]s} need %[3]s, so %[4]d more × %[1]v",
			level.Time, strings.Join(sizes, ", "), num.Plural(level.Batches, "batch"), more)
		terms = append(terms, run.Term{Name: name, Value: (num.Dec(more) * level.Time).Rat()})
		counted = level.Batches
	}
	return terms
}

// showPruned lets a trace show the batch as it stands, if its bound has ruled it out.
func (e *expander) showPruned(pass *search.Pass, left int, from search.Label, batch *partial) {
	if pass.Listing() && batch.bound >= pass.Cutoff() && left > len(e.classes) {
		pass.Push(e.key, left-len(e.classes), e.child(from, batch), e.classes...)
	}
}
