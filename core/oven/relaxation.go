package oven

import (
	"math"
	"slices"
)

// relaxation is the linear program that covers the jobs with batches, solved by column generation.
//
// It has a row for each group, which its jobs must cover, and then one for each level, which counts
// the batches. Times are shares of the longest. The columns are counts, exchanges and batches, in that order.
type relaxation struct {
	*simplex
	pack       *knapsack
	limits     limits
	firstBatch int
}

// The batches at a level and above number paid − spare + excess.
const (
	// paid is within the limits, and costs the level's width.
	paid = iota
	spare
	// excess keeps the program feasible, at a great cost.
	excess
	countsPerLevel
)

// excessCost is in longest times. It stays within the headroom of prices.
const excessCost = 200

// relaxationRows is the size of the program.
func (p *problem) relaxationRows() int { return len(p.groups) + len(p.times) }

// newRelaxation starts with every job alone.
func newRelaxation(k *knapsack, within limits) *relaxation {
	r := &relaxation{simplex: newSimplex(k.relaxationRows(), k.meter), pack: k}
	for level, width := range k.widths {
		count := r.countColumn(level, 1, float64(width)/float64(k.times[0]))
		count.basic = true
		r.add(count)
		r.add(r.countColumn(level, -1, 0))
		r.add(r.countColumn(level, 1, excessCost))
	}
	for i, g := range k.groups {
		r.b[i] = float64(g.count)
		r.addExchanges(int32(i))
	}
	r.firstBatch = len(r.columns)
	for i := range k.groups {
		alone := r.batchColumn([]int32{int32(i)})
		alone.basic = true
		r.add(alone)
	}
	r.limit(within)
	return r
}

func (r *relaxation) levelRow(level int32) int32 { return int32(len(r.pack.groups)) + level }

func (r *relaxation) count(level, kind int) *column { return &r.columns[level*countsPerLevel+kind] }

// countColumn adds to a level's count, which the next level's row subtracts.
func (r *relaxation) countColumn(level int, sign, cost float64) column {
	row := r.levelRow(int32(level))
	c := column{cost: cost, upper: math.Inf(1), entries: []entry{{row, sign}}}
	if level+1 < len(r.pack.times) {
		c.entries = append(c.entries, entry{row + 1, -sign})
	}
	return c
}

// mostExchanges is how many groups may take another's place, beside the nearest.
const mostExchanges = 3

// addExchanges lets a place for a job of some group stay empty, or go to a job that is no larger and no longer.
// These columns keep the duals in order, and so save most of the rounds.
func (r *relaxation) addExchanges(from int32) {
	groups := r.pack.groups
	r.add(column{upper: math.Inf(1), entries: []entry{{from, -1}}})
	// Each taker is larger than the last, since a group that is not can be reached through that one.
	var takers []int32
	largest := int32(-1)
	for to := from + 1; int(to) < len(groups) && largest < groups[from].class; to++ {
		if groups[to].class > largest && groups[to].class <= groups[from].class {
			largest = groups[to].class
			takers = append(takers, to)
		}
	}
	for i, to := range takers {
		if i == 0 || i >= len(takers)-mostExchanges {
			r.add(column{upper: math.Inf(1), entries: []entry{{from, -1}, {to, 1}}})
		}
	}
}

// batchColumn takes a batch's groups in order. Its first entry is its level's.
func (r *relaxation) batchColumn(groups []int32) column {
	entries := make([]entry, 1, 1+len(groups))
	entries[0] = entry{r.levelRow(r.pack.groups[groups[0]].level), -1}
	for _, g := range groups {
		if entries[len(entries)-1].at != g {
			entries = append(entries, entry{at: g})
		}
		entries[len(entries)-1].value++
	}
	return column{upper: math.Inf(1), entries: slices.Clip(entries)}
}

func (r *relaxation) limit(within limits) {
	r.limits = within
	for level, fewest := range within.fewest {
		r.count(level, paid).restrict(float64(fewest), float64(within.most[level]))
	}
}

// cost sums the paid counts of the present solution, on the grid of times.
func (r *relaxation) cost() (total float64) {
	for level, width := range r.pack.widths {
		total += float64(float64(width) * r.count(level, paid).value)
	}
	return total
}

// duals returns the present duals as prices, which are not yet valid.
func (r *relaxation) duals() *prices {
	return newPrices(r.pack, r.dual[:r.levelRow(0)], r.dual[r.levelRow(0):])
}

// batchesPerRow is how many batches the program gathers before it drops the dearest.
const batchesPerRow = 3

// generate adds the batches that the duals make worth adding. It returns their number, and a bound within the limits.
func (r *relaxation) generate() (added int, bound int64) {
	// The batches of one job stay, so that the program is always feasible.
	if generated := r.firstBatch + len(r.pack.groups); len(r.columns)-generated > batchesPerRow*len(r.basis) {
		r.dropDearest(generated, batchesPerRow*len(r.basis)/2)
	}
	pr := r.duals()
	valid := pr.makeValid(func(groups []int32) {
		c := r.batchColumn(groups)
		if r.reducedCost(&c) < -2*tolerance {
			r.add(c)
			added++
		}
	})
	if !valid {
		return 0, 0
	}
	return added, pr.roundUp(pr.bound(r.limits))
}
