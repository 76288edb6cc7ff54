package oven

import (
	"batchlab/core/internal/keyset"
)

// remainder is the jobs that one state of the search has left, and the staircase of batches that they need.
type remainder struct {
	*problem
	// keys packs a state: how many jobs of each class are in batches.
	keys *keyset.Packing
	// shares has a row for each class: its share of a batch under each of the dual feasible functions.
	shares    []int64
	functions int
	// These are nil until the search has run long enough to pay for them.
	prices *prices
	waste  *wasteTable

	open   []openGroup
	stairs []stair
	// totals has a row for each stair: the shares of its jobs and all longer ones.
	totals []int64
}

// An openGroup is a group with jobs left.
type openGroup struct {
	size int64
	// rest is the total size left in this and the later groups.
	rest                      int64
	class, left, stair, group int32
}

// A stair is a level with jobs left, stretched down to the next such level.
type stair struct {
	level int32
	// width is how far its time is above the next stair's, and rent the same for its rent.
	width, rent int64
	// fewer is the most that the jobs' shares may come to if they are to need one batch less.
	fewer int64
}

func (s *stair) batches() int64 { return s.fewer>>shareBits + 1 }

func newRemainder(p *problem) remainder {
	counts := make([]int, len(p.sizes))
	for class, members := range p.members {
		counts[class] = len(members)
	}
	functions := p.strongDFFs()
	r := remainder{
		problem:   p,
		keys:      keyset.Pack(counts),
		shares:    make([]int64, len(functions)*len(p.sizes)),
		functions: len(functions),
		open:      make([]openGroup, 0, len(p.groups)),
		stairs:    make([]stair, 0, len(p.times)),
		totals:    make([]int64, len(functions)*len(p.times)),
	}
	for k, f := range functions {
		for class, share := range f {
			r.row(r.shares, class)[k] = share
		}
	}
	return r
}

// root is the state with every job left.
func (r *remainder) root() []uint64 { return make([]uint64, r.keys.Words) }

// bytes estimates the memory of the instance and of the tables here.
func (r *remainder) bytes() int64 {
	return int64(8*(len(r.shares)+len(r.totals)) + 48*len(r.groups) + 32*(len(r.sizes)+len(r.times)))
}

func (r *remainder) row(table []int64, i int) []int64 { return table[i*r.functions:][:r.functions] }

// load turns to a state that has no job left before firstGroup. It returns two
// bounds on the cost of the jobs left: by the staircase, and by prices.
func (r *remainder) load(key []uint64, firstGroup int) (area, priced int64) {
	jobPrices := r.listJobs(key, firstGroup)
	area, rents := r.sizeStairs()
	return area, jobPrices + rents
}

// listJobs fills in the open groups and each stair's totals, and returns the summed prices of the jobs.
func (r *remainder) listJobs(key []uint64, firstGroup int) (jobPrices int64) {
	r.open = r.open[:0]
	r.stairs = r.stairs[:0]
	var totals []int64
	level := int32(-1)
	for i, g := range r.groups[firstGroup:] {
		taken := int32(r.keys.Get(key, int(g.class)))
		left := min(g.end-taken, g.count)
		if left <= 0 {
			continue
		}
		if g.level != level {
			level = g.level
			above := totals
			totals = r.row(r.totals, len(r.stairs))
			if above == nil {
				clear(totals)
			} else {
				copy(totals, above)
			}
			r.stairs = append(r.stairs, stair{level: level})
		}
		for k, share := range r.row(r.shares, int(g.class)) {
			totals[k] += int64(left) * share
		}
		if r.prices != nil {
			jobPrices += int64(left) * r.prices.job[firstGroup+i]
		}
		r.open = append(r.open, openGroup{
			size: r.sizes[g.class], class: g.class, left: left,
			stair: int32(len(r.stairs) - 1), group: int32(firstGroup + i),
		})
	}
	var rest int64
	for i := len(r.open) - 1; i >= 0; i-- {
		rest += int64(r.open[i].left) * r.open[i].size
		r.open[i].rest = rest
	}
	return jobPrices
}

// sizeStairs gives each stair its height and width. It returns the area under them, in time and in rent.
func (r *remainder) sizeStairs() (area, rents int64) {
	var timeBelow, rentBelow int64
	for i := len(r.stairs) - 1; i >= 0; i-- {
		s := &r.stairs[i]
		most := int64(1)
		for _, total := range r.row(r.totals, i) {
			most = max(most, total)
		}
		s.fewer = (most - 1) &^ (wholeBatch - 1)
		s.width = r.times[s.level] - timeBelow
		timeBelow = r.times[s.level]
		if r.prices != nil {
			s.rent = r.prices.rent(s.level) - rentBelow
			rentBelow = r.prices.rent(s.level)
		}
		area += s.batches() * s.width
		rents += s.batches() * s.rent
	}
	return area, rents
}

// staircase returns the fewest batches that all the jobs need, at each level and above.
func (r *remainder) staircase() []int64 {
	r.load(r.root(), 0)
	counts := make([]int64, len(r.stairs))
	for level := range counts {
		counts[level] = r.stairs[level].batches()
	}
	return counts
}
