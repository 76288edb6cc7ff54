package jit

import (
	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// describable reports whether partial schedules are short enough for a trace to list many of them.
func (p *problem) describable() bool {
	const mostBatches = 300
	var batches int64
	for h := range p.jobs {
		batches += p.jobs[h].bestCount
	}
	return batches <= mostBatches
}

// describe tells a trace of the last jobs of a schedule.
func (p *problem) describe(path []search.Move) search.Description[Solution] {
	slots := slotsOf(path)
	placed := make([]bool, len(p.jobs))
	free := p.jobs[p.ldd[0]].d
	var flow, early int64
	for _, s := range slots {
		j := &p.jobs[s.job]
		end := min(free, j.d)
		flow += j.uncachedFlow(s.batches) // the search's work depends on what is in the cache
		early += j.n * (j.d - end)
		free = end - j.length(s.batches)
		placed[s.job] = true
	}
	d := search.Description[Solution]{
		Schedule: p.place(slots, (*task).bestSizes),
		Spent: []run.Term{
			{Name: "Parts in the shop until their job ends", Value: p.cost(flow)},
			{Name: "Parts × time by which their job is early", Value: p.cost(early)},
		},
	}
	if len(slots) == len(p.jobs) {
		return d
	}

	var alone, waiting, latestDue int64
	for h := range p.jobs {
		j := &p.jobs[h]
		if !placed[h] {
			alone += j.leastFlow
			waiting += j.n * max(0, j.d-free)
			latestDue = max(latestDue, j.d)
		}
	}
	d.FreeUntil = new(p.time(min(free, latestDue)))
	d.Rest = []run.Term{
		{Name: "The jobs left, if each had the machine to itself", Value: p.cost(alone)},
		{Name: "Their parts × time by which they must be early", Value: p.cost(waiting)},
	}
	return d
}
