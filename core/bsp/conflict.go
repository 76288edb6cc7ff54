package bsp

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

// The shares of the limits that the first two stages of an explanation may use. The repair has the rest.
const (
	shrinkShare = 0.6
	orderShare  = 0.25
)

// explain finds jobs that cannot all meet their deadlines, and the least delay that mends the instance.
// The conflict keeps every family, so that the matrices and the families' letters stay as they are.
func explain(instance model.Instance, search *conflict.Search) conflict.Finding {
	in := instance.(*Instance)
	all := in.earliestDeadlineFirst()
	pick := func(places []int) []Placed {
		jobs := make([]Placed, len(places))
		for k, place := range places {
			jobs[k] = all[place]
		}
		return jobs
	}
	places := make([]int, len(all))
	for place := range places {
		places[place] = place
	}
	var least bool
	search.Within(shrinkShare, func() {
		places, least = search.Shrink(places, func(some []int) conflict.Instance { return in.only(pick(some)) }, decide)
	})
	jobs := pick(places)

	finding := conflict.Finding{Conflict: in.only(jobs), CutShort: !least}
	for _, job := range asTyped(jobs) {
		finding.Fields = append(finding.Fields, jobField(job))
	}
	order, best := in.leastLate(jobs, search)
	spans := in.spans(order, jobField)
	latest := conflict.Latest(spans)
	description := fmt.Sprintf("%s %s ends at %s. Its deadline is %s.", conflict.Clash(len(jobs), "jobs", best),
		in.nameInSentence(order[latest]), show(spans[latest].End), show(spans[latest].Limit))
	finding.Overrun = run.Overrun{Description: description, Axis: "time", Spans: spans}

	var delays []conflict.Remedy
	for _, job := range slices.Backward(jobs) {
		if delay := in.delayOf(job); delay.Most > 0 {
			delays = append(delays, delay)
		}
	}
	search.Repair(&finding, delays, in.delayOfAll(), decide)
	return finding
}

func jobField(job Placed) string { return fmt.Sprintf("families[%d].jobs[%d]", job.Family, job.Job) }

func show(time num.Dec) string { return num.Grouped(time.String()) }

func (in *Instance) job(job Placed) *Job { return &in.Families[job.Family].Jobs[job.Job] }

func (in *Instance) nameInSentence(job Placed) string {
	family := run.RowName("family", job.Family, in.Families[job.Family].Name)
	return run.RowName("job", job.Job, in.job(job).Name) + " of " + family
}

// earliestDeadlineFirst lists every job. The ends are not set.
func (in *Instance) earliestDeadlineFirst() []Placed {
	var jobs []Placed
	for i, family := range in.Families {
		for k := range family.Jobs {
			jobs = append(jobs, Placed{Family: i, Job: k})
		}
	}
	slices.SortStableFunc(jobs, func(a, b Placed) int { return cmp.Compare(in.job(a).Deadline, in.job(b).Deadline) })
	return jobs
}

func asTyped(jobs []Placed) []Placed {
	jobs = slices.Clone(jobs)
	slices.SortStableFunc(jobs, func(a, b Placed) int { return cmp.Or(a.Family-b.Family, a.Job-b.Job) })
	return jobs
}

// only returns a copy of the instance that has just some of the jobs.
func (in *Instance) only(jobs []Placed) *Instance {
	part := *in
	part.Families = slices.Clone(in.Families)
	for i := range part.Families {
		part.Families[i].Jobs = []Job{}
	}
	for _, job := range asTyped(jobs) {
		family := &part.Families[job.Family]
		family.Jobs = append(family.Jobs, *in.job(job))
	}
	return &part
}

// anySchedule solves the instance without its costs, so that the first schedule ends the search.
func (in *Instance) anySchedule(ctx context.Context, limits run.Options) (*Solution, conflict.Verdict, int64) {
	free := *in
	free.ChangeCost = nil
	free.Families = slices.Clone(in.Families)
	// Setting the search up is work too.
	work := int64(len(in.Families))
	for i := range free.Families {
		free.Families[i].Holding = 0
		free.Families[i].StartCost = 0
		work += int64(len(free.Families[i].Jobs))
	}
	result, err := Exact(ctx, &free, limits, nil)
	work += result.Stats.Nodes
	switch {
	case err == nil && result.Solution != nil:
		return result.Solution, conflict.Feasible, work
	case err == nil && result.Status == run.Infeasible:
		return nil, conflict.Infeasible, work
	}
	return nil, conflict.Undecided, work
}

func decide(ctx context.Context, in conflict.Instance, limits run.Options) (conflict.Verdict, int64) {
	_, verdict, work := in.(*Instance).anySchedule(ctx, limits)
	return verdict, work
}

// leastLate puts jobs, given earliest deadline first, in the order whose latest job is least late.
// Best says that no order is better.
func (in *Instance) leastLate(jobs []Placed, search *conflict.Search) (order []Placed, best bool) {
	// The last schedule that is found has the least delay.
	var last *Solution
	keepSchedule := func(ctx context.Context, part conflict.Instance, limits run.Options) (conflict.Verdict, int64) {
		found, verdict, work := part.(*Instance).anySchedule(ctx, limits)
		last = cmp.Or(found, last)
		return verdict, work
	}
	search.Within(orderShare, func() { _, best = search.Fewest(in.only(jobs).delayOfAll(), keepSchedule) })
	if last == nil {
		return jobs, false
	}
	// A family runs in deadline order, so the sequence of families tells the jobs.
	waiting := make([][]Placed, len(in.Families))
	for _, job := range jobs {
		waiting[job.Family] = append(waiting[job.Family], job)
	}
	for _, placed := range last.Jobs {
		order = append(order, waiting[placed.Family][0])
		waiting[placed.Family] = waiting[placed.Family][1:]
	}
	return order, best
}

// spans runs jobs in an order, each as soon as it can start.
func (in *Instance) spans(order []Placed, field func(Placed) string) []run.Span {
	spans := make([]run.Span, len(order))
	var free num.Dec
	for k, job := range order {
		setup := in.Families[job.Family].StartTime
		if k > 0 {
			change := in.ChangeTime.At(order[k-1].Family, job.Family)
			if in.Idle == Keeps || change < setup {
				setup = change
			}
		}
		start := free + setup
		free = start + in.job(job).Time
		spans[k] = run.Span{Field: field(job), Setup: setup, Start: start, End: free, Limit: in.job(job).Deadline}
	}
	return spans
}

// delayed returns the instance with the deadlines of some jobs put off.
func (in *Instance) delayed(jobs []Placed, delay num.Dec) *Instance {
	later := *in
	later.Families = slices.Clone(in.Families)
	for i := range later.Families {
		later.Families[i].Jobs = append([]Job{}, in.Families[i].Jobs...)
	}
	for _, job := range jobs {
		later.job(job).Deadline += delay
	}
	return &later
}

// delayRemedy puts some jobs off in ticks, by at most the given time.
func (in *Instance) delayRemedy(jobs []Placed, most num.Dec, describe func(delay num.Dec) string) conflict.Remedy {
	tick := in.grid().tick
	return conflict.Remedy{
		Most:     int64(most / tick),
		Apply:    func(steps int64) conflict.Instance { return in.delayed(jobs, num.Dec(steps)*tick) },
		Describe: func(steps int64) string { return describe(num.Dec(steps) * tick) },
	}
}

// delayOf puts off one deadline. It stops short of changing the family's running order, which could do harm.
func (in *Instance) delayOf(job Placed) conflict.Remedy {
	deadline := in.job(job).Deadline
	most := min(in.longestRun(), num.Max-deadline)
	for k, other := range in.Families[job.Family].Jobs {
		switch {
		case k > job.Job && other.Deadline >= deadline:
			most = min(most, other.Deadline-deadline)
		case k < job.Job && other.Deadline > deadline:
			most = min(most, other.Deadline-deadline-1) // at a tie the one typed first would run first
		}
	}
	return in.delayRemedy([]Placed{job}, most, func(delay num.Dec) string {
		return fmt.Sprintf("Put off the deadline of %s from %s to %s.",
			in.nameInSentence(job), show(deadline), show(deadline+delay))
	})
}

// longestRun returns a time by which all the jobs can be done.
func (in *Instance) longestRun() num.Dec {
	spans := in.spans(in.earliestDeadlineFirst(), func(Placed) string { return "" })
	return spans[len(spans)-1].End
}

// lateness returns how late the latest job is, when they run earliest deadline first.
func (in *Instance) lateness() num.Dec {
	spans := in.spans(in.earliestDeadlineFirst(), func(Placed) string { return "" })
	latest := spans[conflict.Latest(spans)]
	return latest.End - latest.Limit
}

func (in *Instance) delayOfAll() conflict.Remedy {
	jobs := in.earliestDeadlineFirst()
	most := min(in.lateness(), num.Max-in.job(jobs[len(jobs)-1]).Deadline)
	return in.delayRemedy(jobs, most, func(delay num.Dec) string {
		return fmt.Sprintf("Put off every deadline by %s, which is the same as starting that much sooner.", show(delay))
	})
}
