package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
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
	passedOn []*column
}

const (
	// mostRetries is how often a dive backs up before it raises a count.
	mostRetries = 16
	// spareReward is the share of its cost that a paid batch earns back by being spare. It makes the batches tight.
	spareReward = 0.5
)

// dive returns a schedule that costs less than the cutoff, or nil. It changes the relaxation's limits.
func dive(r *relaxation, fewest []int64, cutoff int64, random *run.Rand) []search.Move {
	d := newDiver(r, random)
	r.limit(r.pack.atLeast(fewest))
	d.rewardSpares(spareReward)
	path := d.descend(cutoff)
	d.undo(len(d.steps))
	d.rewardSpares(0)
	return path
}

func newDiver(r *relaxation, random *run.Rand) *diver {
	groups := r.pack.groups
	d := &diver{
		relaxation: r,
		random:     random,
		shorter:    make([]int32, len(groups)),
		longest:    slices.Repeat([]int32{-1}, len(r.pack.sizes)),
		passedOn:   make([]*column, len(groups)),
	}
	for i, g := range slices.Backward(groups) {
		d.shorter[i] = d.longest[g.class]
		d.longest[g.class] = int32(i)
	}
	return d
}

func (d *diver) rewardSpares(share float64) {
	for level := range d.pack.times {
		d.count(level, spare).cost = -share * d.count(level, paid).cost
	}
}

func (d *diver) descend(cutoff int64) []search.Move {
	// failures counts those since the dive first reached the deepest level.
	var failures int
	var deepest int32
	d.optimise()
	for d.roundCounts(cutoff) {
		top := slices.IndexFunc(d.pack.left, func(left int32) bool { return left > 0 })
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

// optimise solves the program for the jobs left, and reports whether it keeps to the counts.
func (d *diver) optimise() bool {
	for d.solve() {
		if added, _ := d.generate(); added == 0 {
			break
		}
	}
	return d.overrun() < 0
}

// overrun returns the first level whose count is above the aim, or −1.
func (d *diver) overrun() int {
	for level, fewest := range d.limits.fewest {
		if d.count(level, paid).value > float64(fewest)+whole {
			return level
		}
	}
	return -1
}

// roundCounts raises the aims until the solution keeps to them. It reports whether the dive is worth going on with.
func (d *diver) roundCounts(cutoff int64) bool {
	for d.meter.Charge(len(d.columns)) && !d.broken && d.cost() < float64(cutoff-1)+0.01 {
		level := d.overrun()
		if level < 0 {
			return true
		}
		count := d.count(level, paid).value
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

// step makes a batch that the solution uses at the level of the group top, as often as it is used in full.
// The more failures there have been, the more the choice is left to chance.
func (d *diver) step(top int, failures int) {
	clear(d.passedOn)
	topRow := d.levelRow(d.pack.groups[top].level)
	chance := min(0.01+float64(0.3*float64(failures)), 1)
	best := &column{entries: []entry{{at: topRow}}}
	highest := 0.0
	for _, j := range d.basis {
		c := &d.columns[j]
		row := c.entries[0].at
		switch {
		case c.value < whole || int(j) < len(d.pack.times)*countsPerLevel:
			// It is unused, or a count.
		case int(j) < d.firstBatch:
			if d.passedOn[row] == nil || c.value > d.passedOn[row].value {
				d.passedOn[row] = c
			}
		case row <= topRow:
			score := min(c.value, 1) + float64(chance*d.random.Float64())
			if score > highest {
				best = c
				highest = score
			}
		}
	}
	d.steps = append(d.steps, len(d.batches))
	for range max(int(best.value+whole), 1) {
		d.makeBatch(best.entries[1:], top)
	}
}

// makeBatch fills the places of a column, and then adds any jobs that still fit, from the group top on.
func (d *diver) makeBatch(places []entry, top int) {
	k := d.pack
	var batch []int32
	room := k.capacity
	take := func(g int32) {
		batch = append(batch, g)
		room -= k.sizes[k.groups[g].class]
		k.left[g]--
		d.b[g]--
	}
	for _, e := range places {
		for range int(e.value) {
			if g := d.taker(e.at); g >= 0 {
				take(g)
			}
		}
	}
	for g := top; g < len(k.groups) && room >= k.sizes[0]; g++ {
		for k.left[g] > 0 && k.sizes[k.groups[g].class] <= room {
			take(int32(g))
		}
	}
	d.meter.Owe(len(k.groups) + 32*len(batch))
	if batch != nil {
		slices.Sort(batch)
		d.b[d.levelRow(k.groups[batch[0]].level)]++
		d.waste += room
		d.batches = append(d.batches, batch)
	}
}

// taker returns the group whose job gets a place, or −1. If the place's own group has none left, it
// follows the exchanges to a class. Of a class the longest job left always goes first.
func (d *diver) taker(g int32) int32 {
	for d.pack.left[g] == 0 && d.passedOn[g] != nil && len(d.passedOn[g].entries) > 1 {
		g = d.passedOn[g].entries[1].at
	}
	g = d.longest[d.pack.groups[g].class]
	for g >= 0 && d.pack.left[g] == 0 {
		g = d.shorter[g]
	}
	return g
}

// undo takes back the last few steps.
func (d *diver) undo(steps int) {
	if steps == 0 {
		return
	}
	k := d.pack
	first := d.steps[len(d.steps)-steps]
	for _, batch := range d.batches[first:] {
		d.b[d.levelRow(k.groups[batch[0]].level)]--
		d.waste -= k.capacity
		for _, g := range batch {
			k.left[g]++
			d.b[g]++
			d.waste += k.sizes[k.groups[g].class]
		}
	}
	d.steps = d.steps[:len(d.steps)-steps]
	d.batches = d.batches[:first]
}

// path returns the batches as moves of the search.
func (d *diver) path() []search.Move {
	path := make([]search.Move, len(d.batches))
	for b, batch := range d.batches {
		for _, g := range batch {
			path[b] = append(path[b], d.pack.groups[g].class)
		}
	}
	return path
}
