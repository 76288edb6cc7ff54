package oven

import (
	"slices"

	"batchlab/core/internal/matching"
	"batchlab/core/internal/search"
	"batchlab/core/num"
)

// pairing solves a problem in which no three jobs fit together, by the matching of LB3.
type pairing struct {
	in *Instance
	// The matcher has been given the first few of the jobs.
	jobs    []int
	added   int
	matcher *matching.Matcher
}

// pairsOnly reports whether no three jobs fit together.
func (p *problem) pairsOnly() bool {
	room := p.capacity
	wanted := 3
	for class, size := range p.sizes {
		taken := min(wanted, len(p.members[class]))
		room -= int64(taken) * size
		wanted -= taken
	}
	return room < 0 || wanted > 0
}

// pairingBytes is the most that the matching can take: a row of edges for each blossom of three jobs.
func (p *problem) pairingBytes() int64 { return 16 * int64(p.jobs) * int64(p.jobs) / 3 }

func newPairing(in *Instance, p *problem) *pairing {
	// Largest first is several times as fast as longest first: no two large jobs are joined.
	var jobs []int
	for _, members := range slices.Backward(p.members) {
		jobs = append(jobs, members...)
	}
	return &pairing{in: in, jobs: jobs, matcher: in.newMatcher(jobs)}
}

// advance adds jobs while more says to. Once it has them all it returns optimal batches, and until then nil.
func (m *pairing) advance(meter *search.Meter, more func() bool) (batches [][]int) {
	for ; m.added < len(m.jobs); m.added++ {
		if !more() || !m.matcher.Add(meter.Charge) {
			return nil
		}
	}
	for v, job := range m.jobs {
		switch mate := m.matcher.Mate(v); {
		case mate == matching.None:
			batches = append(batches, []int{job})
		case mate < v:
			// The pair is listed already.
		case m.in.Jobs[job].Time >= m.in.Jobs[m.jobs[mate]].Time:
			batches = append(batches, []int{job, m.jobs[mate]})
		default:
			batches = append(batches, []int{m.jobs[mate], job})
		}
	}
	return batches
}

// newMatcher joins two of the jobs if they fit together, with the time that sharing saves as the weight.
func (in *Instance) newMatcher(jobs []int) *matching.Matcher {
	sizes := make([]num.Dec, len(jobs))
	times := make([]num.Dec, len(jobs))
	for v, j := range jobs {
		sizes[v] = in.Jobs[j].Size
		times[v] = in.Jobs[j].Time
	}
	return matching.New(len(jobs), func(u int, weights []int64) {
		room := in.Capacity - sizes[u]
		time := times[u]
		for v := range weights {
			tooLarge := (room - sizes[v]) >> 63 // −1 or 0: a branch here is too hard to predict
			weights[v] = int64(min(time, times[v]) &^ tooLarge)
		}
	})
}
