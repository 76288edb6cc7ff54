package oven

import (
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/internal/simplex"
)

// step makes a batch that the solution uses at the level of the group top, as often as it is used in full.
// The more failures there have been, the more the choice is left to chance.
func (d *diver) step(top int, failures int) {
	clear(d.passedOn)
	topRow := d.levelRow(d.pack.groups[top].level)
	chance := min(0.01+float64(0.3*float64(failures)), 1)
	best := &simplex.Column{Entries: []simplex.Entry{{At: topRow}}}
	highest := 0.0
	for _, j := range d.Basis() {
		c := &d.Columns[j]
		row := c.Entries[0].At
		switch {
		case c.Value < whole || int(j) < len(d.pack.times)*countsPerLevel:
			// It is unused, or a count.
		case int(j) < d.firstBatch:
			if d.passedOn[row] == nil || c.Value > d.passedOn[row].Value {
				d.passedOn[row] = c
			}
		case row <= topRow:
			score := min(c.Value, 1) + float64(chance*d.random.Float64())
			if score > highest {
				best = c
				highest = score
			}
		}
	}
	d.steps = append(d.steps, len(d.batches))
	for range max(int(best.Value+whole), 1) {
		d.makeBatch(best.Entries[1:], top)
	}
}

// makeBatch fills the places of a column, and then adds any jobs that still fit, from the group top on.
func (d *diver) makeBatch(places []simplex.Entry, top int) {
	k := d.pack
	var batch []int32
	room := k.capacity
	take := func(g int32) {
		batch = append(batch, g)
		room -= k.sizes[k.groups[g].class]
		k.left[g]--
		d.B[g]--
	}
	for _, e := range places {
		for range int(e.Value) {
			if g := d.taker(e.At); g >= 0 {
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
		d.B[d.levelRow(k.groups[batch[0]].level)]++
		d.waste += room
		d.batches = append(d.batches, batch)
	}
}

// taker returns the group whose job gets a place, or −1. If the place's own group has none left, it
// follows the exchanges to a class. Of a class the longest job left always goes first.
func (d *diver) taker(g int32) int32 {
	for d.pack.left[g] == 0 && d.passedOn[g] != nil && len(d.passedOn[g].Entries) > 1 {
		g = d.passedOn[g].Entries[1].At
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
		d.B[d.levelRow(k.groups[batch[0]].level)]--
		d.waste -= k.capacity
		for _, g := range batch {
			k.left[g]++
			d.B[g]++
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
