package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/internal/simplex"
	"batchlab/core/run"
)

// diver rounds the relaxation's solution to a schedule. From the longest level down, it makes
// a batch that the solution uses, takes its jobs out of the program, and solves that again.
// The lower limits are the counts that it aims for, and it raises one only when it must.
type diver struct {
	*relaxation
	random *run.Rand
	// batches have the groups of their jobs, in order. A step makes some, from its entry in steps on.
	batches [][]int32
	steps   []int
	// waste is the room that the batches have left.
	waste int64
	// shorter is the next group of each group's class, or −1, and longest the first of each class.
	shorter, longest []int32
	// passedOn is the exchange that takes most of each group's places, or nil.
	passedOn []*simplex.Column
}

const (
	// mostRetries is how often a dive backs up before it raises a count.
	mostRetries = 16
	// spareReward is the share of its cost that a paid batch earns back by being spare.
	spareReward = 0.02
)

// dive returns a schedule that costs less than the cutoff, or nil. It changes the relaxation's limits.
func dive(r *relaxation, fewest []int64, cutoff int64, random *run.Rand) []search.Move {
	d := newDiver(r, random)
	r.limit(r.pack.atLeast(fewest))
	path := d.descend(cutoff)
	d.undo(len(d.steps))
	d.release()
	return path
}

func newDiver(r *relaxation, random *run.Rand) *diver {
	groups := r.pack.groups
	d := &diver{
		relaxation: r,
		random:     random,
		shorter:    make([]int32, len(groups)),
		longest:    slices.Repeat([]int32{-1}, len(r.pack.sizes)),
		passedOn:   make([]*simplex.Column, len(groups)),
	}
	for i, g := range slices.Backward(groups) {
		d.shorter[i] = d.longest[g.class]
		d.longest[g.class] = int32(i)
	}
	return d
}

func (d *diver) descend(cutoff int64) []search.Move {
	// failures counts those since the dive first reached the deepest level.
	var failures int
	var deepest int32
	d.optimise()
	for d.roundCounts(cutoff) {
		top := d.top()
		if top < 0 {
			return d.path()
		}
		level := d.pack.groups[top].level
		if level > deepest {
			deepest = level
			failures = 0
		}
		d.step(top, failures)
		if failures >= mostRetries {
			d.optimise()
		} else if d.tooWasteful(level) || !d.optimise() {
			failures++
			// Mostly it backs up one step, and ever more rarely twice as far.
			d.undo(min(failures&-failures, len(d.steps)))
			d.optimise()
		}
	}
	return nil
}

// top returns the first group with a job left, or −1.
func (d *diver) top() int {
	return slices.IndexFunc(d.pack.left, func(left int32) bool { return left > 0 })
}

// optimise solves the program for the jobs left, and reports whether it keeps to the counts.
func (d *diver) optimise() bool {
	if top := d.top(); top >= 0 {
		d.focus(d.pack.groups[top].level)
	}
	for d.solve() {
		if added, _ := d.generate(); added == 0 {
			break
		}
	}
	return d.overrun() < 0
}

// focus sets the program up to make a level's batches. Spare batches earn a little at the levels below, so
// it wastes as little as it can. A column that wants more of the level's jobs than are left is barred.
func (d *diver) focus(top int32) {
	for level := range d.pack.times {
		d.count(level, spare).Cost = 0
		if level > int(top) {
			d.count(level, spare).Cost = -spareReward * d.count(level, paid).Cost
		}
	}
	for j := d.firstBatch; j < len(d.Columns); j++ {
		c := &d.Columns[j]
		c.Upper = math.Inf(1)
		for _, e := range c.Entries[1:] {
			left := d.pack.left[e.At]
			// With none left, the exchanges pass the places on.
			if left > 0 && e.Value > float64(left) && d.pack.groups[e.At].level == top {
				c.Upper = 0
			}
		}
	}
	d.meter.Owe(2 * d.Entries())
}

// release undoes focus.
func (d *diver) release() {
	for level := range d.pack.times {
		d.count(level, spare).Cost = 0
	}
	for j := d.firstBatch; j < len(d.Columns); j++ {
		d.Columns[j].Upper = math.Inf(1)
	}
}

// overrun returns the first level whose count is above the aim, or −1.
func (d *diver) overrun() int {
	for level, fewest := range d.limits.fewest {
		if d.count(level, paid).Value > float64(fewest)+whole {
			return level
		}
	}
	return -1
}

// roundCounts raises the aims until the solution keeps to them. It reports whether the dive is worth going on with.
func (d *diver) roundCounts(cutoff int64) bool {
	for d.meter.Charge(len(d.Columns)) && !d.broken && d.cost() < float64(cutoff-1)+0.01 {
		level := d.overrun()
		if level < 0 {
			return true
		}
		count := d.count(level, paid).Value
		d.limits.fewest[level] = int64(math.Ceil(count - whole))
		d.limit(d.limits)
		if fractional(count) {
			d.optimise()
		}
	}
	return false
}

// tooWasteful reports whether the waste so far rules out the counts from a level down. It sees more than
// the program does: a level's batches have either no room left for shorter jobs, or enough for a whole one.
func (d *diver) tooWasteful(top int32) bool {
	p := d.pack.problem
	most := int64(math.MaxInt64)
	for level := len(p.times) - 1; level >= int(top); level-- {
		room := d.limits.fewest[level]*p.capacity - p.volumes[level]
		if room <= most {
			most = room
		} else {
			most = min(most, room-p.sizes[0])
		}
	}
	return d.waste > most
}
