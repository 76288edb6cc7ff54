package bsp

import (
	"context"
	"fmt"
	"slices"

	"batchlab/core/internal/conflict"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// explainPlan is explain for lot-sizing, where a job is one unit of demand.
// A unit goes by the number of its cell, period by period, so that the most urgent come first.
func explainPlan(instance model.Instance, search *conflict.Search) conflict.Finding {
	in := instance.(*DLSP)
	var units []int
	for cell := range in.Periods() * len(in.Items) {
		units = append(units, slices.Repeat([]int{cell}, *in.demandIn(cell))...)
	}
	var least bool
	search.Within(shrinkShare, func() {
		units, least = search.Shrink(units, func(some []int) conflict.Instance { return in.only(some) }, decidePlan)
	})
	part := in.only(units)

	finding := conflict.Finding{Conflict: part, CutShort: !least, Overrun: part.overrun(search)}
	for i, item := range part.Items {
		for t, demand := range item.Demand {
			if demand > 0 {
				finding.Fields = append(finding.Fields, demandPlace(i, t+1))
			}
		}
	}
	var delays []conflict.Remedy
	for _, cell := range slices.Backward(slices.Compact(units)) {
		delays = append(delays, in.delayOf(cell))
	}
	search.Repair(&finding, delays, in.delayOfAll(), decidePlan)
	return finding
}

func demandPlace(item, period int) string { return fmt.Sprintf("items[%d].demand[%d]", item, period-1) }

func (in *DLSP) demandIn(cell int) *int {
	return &in.Items[cell%len(in.Items)].Demand[cell/len(in.Items)]
}

func (in *DLSP) itemName(item int) string { return run.RowName("item", item, in.Items[item].Name) }

// withDemand returns a copy of the instance in which each item's demand is made from its own.
func (in *DLSP) withDemand(from func(demand []int) []int) *DLSP {
	other := *in
	other.Items = slices.Clone(in.Items)
	for i := range other.Items {
		other.Items[i].Demand = from(in.Items[i].Demand)
	}
	return &other
}

// only returns the instance with just some units of its demand.
func (in *DLSP) only(units []int) *DLSP {
	part := in.withDemand(func(demand []int) []int { return make([]int, len(demand)) })
	for _, cell := range units {
		*part.demandIn(cell)++
	}
	return part
}

// demandCellsPerUnit prices the reading of the demand, in units of work.
const demandCellsPerUnit = 64

func decidePlan(ctx context.Context, instance conflict.Instance, limits run.Options) (conflict.Verdict, int64) {
	in := instance.(*DLSP)
	verdict, work := decide(ctx, in.UnitJobs(), limits)
	return verdict, work + int64(len(in.Items)*in.Periods()/demandCellsPerUnit)
}

// overrun lays out all the demand of a conflict.
func (in *DLSP) overrun(search *conflict.Search) run.Overrun {
	jobs := in.UnitJobs()
	order, best := jobs.leastLate(jobs.earliestDeadlineFirst(), search)
	spans := jobs.spans(order, func(job Placed) string {
		return demandPlace(job.Family, int(jobs.job(job).Deadline/num.One))
	})
	latest := conflict.Latest(spans)
	description := fmt.Sprintf("%s a unit of %s is made in period %s. It is due in period %s.",
		conflict.Clash(len(order), "units", best), in.itemName(order[latest].Family),
		show(spans[latest].End), show(spans[latest].Limit))
	return run.Overrun{Description: description, Axis: "time", Spans: spans}
}

// delayOf moves one unit of a cell's demand to a later period.
func (in *DLSP) delayOf(cell int) conflict.Remedy {
	item := cell % len(in.Items)
	period := cell/len(in.Items) + 1
	return conflict.Remedy{
		Most: int64(in.Periods() - period),
		Apply: func(steps int64) conflict.Instance {
			later := in.withDemand(slices.Clone)
			later.Items[item].Demand[period-1]--
			later.Items[item].Demand[period-1+int(steps)]++
			return later
		},
		Describe: func(steps int64) string {
			return fmt.Sprintf("Put off one unit of %s from period %d to period %d.",
				in.itemName(item), period, period+int(steps))
		},
	}
}

// delayOfAll adds empty periods at the start.
func (in *DLSP) delayOfAll() conflict.Remedy {
	return conflict.Remedy{
		Most: min(int64(in.UnitJobs().lateness()/num.One), int64(MaxPeriods-in.Periods())),
		Apply: func(steps int64) conflict.Instance {
			return in.withDemand(func(demand []int) []int { return append(make([]int, steps), demand...) })
		},
		Describe: func(steps int64) string {
			return fmt.Sprintf("Put off all the demand by %s, which is the same as starting that much sooner.",
				num.Plural(steps, "period"))
		},
	}
}
