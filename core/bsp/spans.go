package bsp

import (
	"cmp"
	"slices"
)

// span is a job, and the ticks at which it may end in a schedule that beats the best one known.
type span struct {
	job
	family, rank     int
	earliest, latest int64
}

// spans lists the jobs family by family.
func (p *problem) spans(chains []chain) []span {
	spans := make([]span, 0, p.jobCount)
	for i, jobs := range p.jobs {
		for rank, j := range jobs {
			spans = append(spans, span{job: j, family: i, rank: rank, latest: chains[i].latest[rank]})
		}
	}
	dues := p.dues(spans)
	for k, d := range dues {
		spans[d.job].earliest = earliestEnd(dues[:k+1])
	}
	return spans
}

// due is a job in the order of latest ends.
type due struct {
	job, family int
	latest      int64
	// load is its time, with the shortest setup if it is its family's first. before sums the loads before it.
	load, before int64
}

func (p *problem) dues(spans []span) []due {
	dues := make([]due, len(spans))
	var total int64
	for k, job := range sortedBy(spans, func(s *span) int64 { return s.latest }) {
		s := &spans[job]
		dues[k] = due{job: job, family: s.family, latest: s.latest, load: s.time, before: total}
		if s.rank == 0 {
			dues[k].load += p.shortest[s.family]
		}
		total += dues[k].load
	}
	return dues
}

// earliestEnd is the first tick at which the last of some jobs may end. A job that ends
// early takes its family's earlier jobs with it, and all that is due must still fit.
func earliestEnd(dues []due) int64 {
	family := dues[len(dues)-1].family
	// ahead is the family's load from dues[k] on.
	var ahead int64
	for k := len(dues) - 1; ; k-- {
		if dues[k].family == family {
			ahead += dues[k].load
		}
		if load := dues[k].before + ahead; k == 0 || load > dues[k-1].latest {
			return min(load, dues[k].latest)
		}
	}
}

// earliness is what the job costs if it ends at a tick.
func (s *span) earliness(end int64) int64 { return s.weight * (s.deadline - end) }

// sortedBy returns the numbers of the jobs in order of a key, ties as listed.
func sortedBy(spans []span, key func(*span) int64) []int {
	order := make([]int, len(spans))
	for job := range order {
		order[job] = job
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(key(&spans[a]), key(&spans[b])) })
	return order
}
