package jit

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"batchlab/core/internal/conflict"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// explain finds jobs that cannot all meet their due dates, and the least delay that mends the instance.
func explain(instance model.Instance, search *conflict.Search) conflict.Finding {
	in := instance.(*Instance)
	jobs, least := search.Shrink(in.earliestDueFirst(), in.only, decide)
	finding := conflict.Finding{Conflict: in.only(jobs), CutShort: !least, Overrun: in.overrun(jobs)}
	for _, h := range slices.Sorted(slices.Values(jobs)) {
		finding.Fields = append(finding.Fields, fieldOf(h))
	}
	var delays []conflict.Remedy
	for _, h := range slices.Backward(jobs) {
		delays = append(delays, in.delayOf(h))
	}
	search.Repair(&finding, delays, in.delayOfAll(), decide)
	return finding
}

func fieldOf(job int) string { return fmt.Sprintf("jobs[%d]", job) }

func (in *Instance) earliestDueFirst() []int {
	order := make([]int, len(in.Jobs))
	for h := range order {
		order[h] = h
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(in.Jobs[a].Due, in.Jobs[b].Due) })
	return order
}

// only returns the instance of some of the jobs, in the order that they were typed.
func (in *Instance) only(jobs []int) conflict.Instance {
	part := &Instance{Title: in.Title}
	for _, h := range slices.Sorted(slices.Values(jobs)) {
		part.Jobs = append(part.Jobs, in.Jobs[h])
	}
	return part
}

// farOff is far past every due date. Times are capped there, so that their sums cannot overflow.
const farOff = 1000 * num.Max

// inOneBatchEach runs some jobs in the given order, from time 0 and with no pause.
func (in *Instance) inOneBatchEach(order []int) []run.Span {
	spans := make([]run.Span, len(order))
	var free num.Dec
	for k, h := range order {
		job := in.Jobs[h]
		start := free + job.Setup
		free = farOff
		if job.PartTime <= farOff/num.Dec(job.Parts) {
			free = min(start+num.Dec(job.Parts)*job.PartTime, farOff)
		}
		spans[k] = run.Span{Setup: job.Setup, Start: min(start, free), End: free, Limit: job.Due}
	}
	return spans
}

// decide has the checker judge one schedule: each job as one batch, earliest due date first. No other ends them sooner.
func decide(_ context.Context, instance conflict.Instance, _ run.Options) (conflict.Verdict, int64) {
	in := instance.(*Instance)
	work := int64(len(in.Jobs) / 4)
	order := in.earliestDueFirst()
	var solution Solution
	for k, span := range in.inOneBatchEach(order) {
		if span.End > span.Limit {
			return conflict.Infeasible, work
		}
		solution.Batches = append(solution.Batches, Batch{Job: order[k], Size: in.Jobs[order[k]].Parts, Start: span.Start})
	}
	if !in.Check(&solution).Feasible {
		return conflict.Undecided, work
	}
	return conflict.Feasible, work
}

// overrun takes jobs with the earliest due date first.
func (in *Instance) overrun(jobs []int) run.Overrun {
	spans := in.inOneBatchEach(jobs)
	for k, h := range jobs {
		spans[k].Field = fieldOf(h)
	}
	latest := conflict.Latest(spans)
	end := "at " + show(spans[latest].End)
	if spans[latest].End == farOff {
		end += " or later"
	}
	description := fmt.Sprintf("%s and with only one setup a job, %s ends %s. It is due at %s.",
		conflict.Clash(len(jobs), "jobs", true), in.name(jobs[latest]), end, show(spans[latest].Limit))
	return run.Overrun{Description: description, Axis: "time", Spans: spans}
}

// delayed returns the instance with the due dates of some jobs put off.
func (in *Instance) delayed(jobs []int, delay num.Dec) *Instance {
	later := &Instance{Title: in.Title, Jobs: slices.Clone(in.Jobs)}
	for _, h := range jobs {
		later.Jobs[h].Due += delay
	}
	return later
}

// delayRemedy puts some jobs off in steps of the grid: no further than all the work takes, nor past the largest number.
func (in *Instance) delayRemedy(jobs []int, describe func(delay num.Dec) string) conflict.Remedy {
	spans := in.inOneBatchEach(in.earliestDueFirst())
	most := spans[len(spans)-1].End
	for _, h := range jobs {
		most = min(most, num.Max-in.Jobs[h].Due)
	}
	grid := in.grid()
	return conflict.Remedy{
		Most:     int64(most / grid),
		Apply:    func(steps int64) conflict.Instance { return in.delayed(jobs, num.Dec(steps)*grid) },
		Describe: func(steps int64) string { return describe(num.Dec(steps) * grid) },
	}
}

func (in *Instance) delayOf(job int) conflict.Remedy {
	due := in.Jobs[job].Due
	return in.delayRemedy([]int{job}, func(delay num.Dec) string {
		return fmt.Sprintf("Put off the due date of %s from %s to %s.", in.name(job), show(due), show(due+delay))
	})
}

func (in *Instance) delayOfAll() conflict.Remedy {
	return in.delayRemedy(in.earliestDueFirst(), func(delay num.Dec) string {
		return fmt.Sprintf("Put off every due date by %s, which is the same as starting that much sooner.", show(delay))
	})
}
