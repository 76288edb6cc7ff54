package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/simplex"
)

// A tally counts the jobs of a class or a larger one, in the batches at a level and above. It is
// whole in every schedule, so a probe may round it, and the knapsack can still price the batches.
type tally struct{ level, class int32 }

// mostTallies is how many the program may have.
const mostTallies = 64

// A tally's row sums the batches' places and an excess, less its value. These are its columns.
const (
	tallyValue = iota
	tallyExcess
	columnsPerTally
)

func (r *relaxation) tallyRow(i int) int32 { return int32(r.pack.relaxationRows() + i) }

// withTally returns a copy of the program that also has a tally, with no limits on it yet.
func (r *relaxation) withTally(t tally) *relaxation {
	next := *r
	next.tallies = append(slices.Clip(r.tallies), t)
	next.firstBatch += columnsPerTally
	next.startProgram()
	copy(next.B, r.B)
	row := r.tallyRow(len(r.tallies))
	for _, c := range r.Columns[:r.firstBatch] {
		next.add(c)
	}
	next.add(simplex.Column{Upper: math.Inf(1), Entries: []simplex.Entry{entry(row, -1)}, Basic: true})
	next.add(simplex.Column{Cost: excessCost, Upper: math.Inf(1), Entries: []simplex.Entry{entry(row, 1)}})
	for _, c := range r.Columns[r.firstBatch:] {
		next.addTallyEntry(&c, len(r.tallies))
		next.add(c)
	}
	return &next
}

// addTallyEntry adds what a batch counts for in a tally to its column.
func (r *relaxation) addTallyEntry(c *simplex.Column, i int) {
	t := r.tallies[i]
	if c.Entries[0].At > r.levelRow(t.level) {
		return
	}
	var jobs float64
	for _, e := range r.places(c) {
		if r.pack.groups[e.At].class >= t.class {
			jobs += e.Value
		}
	}
	if jobs > 0 {
		c.Entries = append(slices.Clip(c.Entries), entry(r.tallyRow(i), jobs))
	}
	r.meter.Owe(4 * len(c.Entries))
}

// places returns the entries of a batch's column that are its groups'.
func (r *relaxation) places(c *simplex.Column) []simplex.Entry {
	end := len(c.Entries)
	for c.Entries[end-1].At >= r.levelRow(0) {
		end--
	}
	return c.Entries[1:end]
}

// fractionalTallies lists the tallies that the solution leaves fractional.
// It skips those that differ by a whole number from the one of the level above, or of the next larger class.
func (r *relaxation) fractionalTallies() (found []tally) {
	k := r.pack
	// These count the jobs of each class: at the level and above, and at the level alone.
	jobs := make([]float64, len(k.sizes))
	atLevel := make([]float64, len(k.sizes))
	for level := range int32(len(k.times)) {
		clear(atLevel)
		for _, j := range r.Basis() {
			c := &r.Columns[j]
			if int(j) >= r.firstBatch && c.Entries[0].At == r.levelRow(level) {
				for _, e := range r.places(c) {
					atLevel[k.groups[e.At].class] += float64(e.Value * c.Value)
				}
			}
		}
		var sum, change float64
		for class := len(jobs) - 1; class >= 0; class-- {
			jobs[class] += atLevel[class]
			sum += jobs[class]
			change += atLevel[class]
			if fractional(sum) && fractional(jobs[class]) && fractional(change) {
				found = append(found, tally{level, int32(class)})
			}
		}
		r.meter.Owe(len(r.B) + 4*len(jobs))
	}
	return found
}
