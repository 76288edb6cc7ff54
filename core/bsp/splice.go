package bsp

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
)

// A long pass may run out of time, or find near its end that no label's jobs fit. So at a few
// layers it finishes its best labels with their jobs left in the order of the best schedule.

// splicing is where a pass has got to with that.
type splicing struct {
	// layer is the next to splice in, and rank the best that has been spliced there.
	layer int
	rank  float64
}

// With fewer jobs left than this, the pass is as good as over.
const fewestToSplice = 24

// splicingAfter returns the splicing that follows a layer. The layers thin out, so that a pass splices few times.
func splicingAfter(layer int) splicing { return splicing{layer: layer * 3 / 4, rank: math.Inf(1)} }

// wants reports whether to splice a label: one in a chosen layer that ranks above all before it.
func (s *splicing) wants(layer int, rank float64) bool {
	if layer < s.layer {
		*s = splicingAfter(s.layer)
	}
	if layer != s.layer || layer < fewestToSplice || rank >= s.rank {
		return false
	}
	s.rank = rank
	return true
}

// splice finishes an option of the family first with the jobs of x.rest, if that beats the best schedule.
func (x *exactSearch) splice(pass *search.Pass, first int, o option) {
	best := x.search.Solution()
	if best == nil {
		return
	}
	x.meter.Owe(x.jobCount)
	var moves []int32
	for _, at := range slices.Backward(*best) {
		if at.rank >= x.rest.jobs[at.family] {
			continue
		}
		o = x.cheaperTiming(x.jobs[at.family][at.rank], at.family, first, &o)
		if o.start < 0 || o.cost >= pass.Cutoff() {
			return
		}
		first = at.family
		moves = append(moves, encodeMove(first, o.joined))
	}
	if o.start >= x.startTime[first] {
		pass.Push(nil, 0, search.Label{Cost: o.cost + x.startCost[first]}, moves...)
	}
}

// cheaperTiming puts a job before an option of the next family, in its block or not, whichever costs less so far.
func (p *problem) cheaperTiming(j job, family, next int, o *option) option {
	joined := p.join(j, family, next, o)
	if p.keeps {
		return joined
	}
	apart := p.newBlock(j, next, o)
	if apart.cost < joined.cost {
		return apart
	}
	return joined
}
