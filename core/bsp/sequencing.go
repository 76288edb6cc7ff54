package bsp

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// choreLimits are for work done on a rule's behalf. The work limit cuts it at the same place on every machine.
var choreLimits = run.Options{WorkLimit: 200_000, MemoryLimit: 128 << 20}

func withSequence(order []model.Piece) run.Options {
	options := choreLimits
	for _, piece := range order {
		options.Sequence = append(options.Sequence, piece[0])
	}
	return options
}

// timedJobs runs the method timetable on just the given jobs.
func timedJobs(ctx context.Context, instance model.Instance, order []model.Piece) (json.RawMessage, error) {
	in := instance.(*Instance)
	jobs := []Placed{}
	for _, piece := range order {
		job := Placed{Family: piece[0], Job: piece[1]}
		switch {
		case job.Family < 0 || job.Family >= len(in.Families):
			return nil, fmt.Errorf("there is no family %d", job.Family)
		case job.Job < 0 || job.Job >= len(in.Families[job.Family].Jobs):
			return nil, fmt.Errorf("family %d has no job %d", job.Family, job.Job)
		case slices.Contains(jobs, job):
			return nil, fmt.Errorf("job %d of family %d is in the order twice", job.Job, job.Family)
		}
		jobs = append(jobs, job)
	}
	if len(jobs) == 0 {
		return json.Marshal(Solution{Jobs: jobs})
	}
	result, err := Timetable(ctx, in.only(jobs), withSequence(order), nil)
	if result.Solution == nil {
		return nil, err
	}
	// The part numbers each family's jobs afresh.
	numbers := make([][]int, len(in.Families))
	for _, job := range asTyped(jobs) {
		numbers[job.Family] = append(numbers[job.Family], job.Job)
	}
	for k, job := range result.Solution.Jobs {
		result.Solution.Jobs[k].Job = numbers[job.Family][job.Job]
	}
	return json.Marshal(result.Solution)
}

// timedUnits is timedJobs for units of demand.
func timedUnits(ctx context.Context, instance model.Instance, order []model.Piece) (json.RawMessage, error) {
	in := instance.(*DLSP)
	part := in.only(nil)
	for _, piece := range order {
		item := piece[0]
		period := piece[1]
		switch {
		case item < 0 || item >= len(in.Items):
			return nil, fmt.Errorf("there is no item %d", item)
		case period < 0 || period >= in.Periods():
			return nil, fmt.Errorf("there is no period %d: they run from 0 to %d", period, in.Periods()-1)
		case part.Items[item].Demand[period] == in.Items[item].Demand[period]:
			return nil, fmt.Errorf("the order has more of item %d for period %d than is wanted", item, period)
		}
		part.Items[item].Demand[period]++
	}
	if len(order) == 0 {
		return json.Marshal(Plan{Production: make([]*int, in.Periods())})
	}
	result, err := PlanTimetable(ctx, part, withSequence(order), nil)
	if result.Solution == nil {
		return nil, err
	}
	return json.Marshal(result.Solution)
}

func fittingJobs(ctx context.Context, instance model.Instance) []model.Piece {
	solution, _, _ := instance.(*Instance).anySchedule(ctx, choreLimits)
	if solution == nil {
		return nil
	}
	slices.SortStableFunc(solution.Jobs, func(a, b Placed) int { return cmp.Compare(a.End, b.End) })
	order := []model.Piece{}
	for _, job := range solution.Jobs {
		order = append(order, model.Piece{job.Family, job.Job})
	}
	return order
}

func fittingUnits(ctx context.Context, instance model.Instance) []model.Piece {
	units := instance.(*DLSP).UnitJobs()
	order := fittingJobs(ctx, units)
	for k, piece := range order {
		deadline := units.Families[piece[0]].Jobs[piece[1]].Deadline
		order[k][1] = int(deadline/num.One) - 1
	}
	return order
}
