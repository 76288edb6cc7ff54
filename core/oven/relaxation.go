package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/internal/simplex"
)

// relaxation is the linear program that covers the jobs with batches, solved by column generation.
//
// It has a row for each group, which its jobs must cover, and then one for each level, which counts
// the batches. Times are shares of the longest. The columns are counts, exchanges and batches, in that order.
// A probe's copy also has a row for each of its tallies, and their columns just before the batches.
type relaxation struct {
	*simplex.Program
	meter                  *search.Meter
	pack                   *knapsack
	limits                 limits
	tallies                []tally
	firstTally, firstBatch int
	// broken says that a solve has failed: by rounding, or for want of budget or memory. No later one succeeds.
	broken bool
}

// The columns and the inverse may each have so many entries for a row, which is several times what they
// usually need. With their copies and the nodes of the tree, a row then takes at most bytesPerRow.
const entriesPerRow, bytesPerRow = 250, 32_000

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
	r := &relaxation{meter: k.meter, pack: k}
	r.startProgram()
	for level, width := range k.widths {
		count := r.countColumn(level, 1, float64(width)/float64(k.times[0]))
		count.Basic = true
		r.add(count)
		r.add(r.countColumn(level, -1, 0))
		r.add(r.countColumn(level, 1, excessCost))
	}
	for i, g := range k.groups {
		r.B[i] = float64(g.count)
		r.addExchanges(int32(i))
	}
	r.firstTally = len(r.Columns)
	r.firstBatch = len(r.Columns)
	for i := range k.groups {
		alone := r.batchColumn([]int32{int32(i)})
		alone.Basic = true
		r.add(alone)
	}
	r.limit(within)
	return r
}

func (r *relaxation) startProgram() {
	r.Program = simplex.New(r.pack.relaxationRows()+len(r.tallies), r.meter)
	r.MostEntries = entriesPerRow * len(r.B)
	r.WeighRows = true
}

func (r *relaxation) add(c simplex.Column) {
	if r.Entries()+len(c.Entries) > r.MostEntries {
		r.broken = true
		return
	}
	r.Add(c)
}

func (r *relaxation) solve() bool {
	r.broken = r.broken || !r.Solve()
	return !r.broken
}

func entry(row int32, value float64) simplex.Entry { return simplex.Entry{At: row, Value: value} }

func (r *relaxation) levelRow(level int32) int32 { return int32(len(r.pack.groups)) + level }

func (r *relaxation) count(level, kind int) *simplex.Column {
	return &r.Columns[level*countsPerLevel+kind]
}

// countColumn adds to a level's count, which the next level's row subtracts.
func (r *relaxation) countColumn(level int, sign, cost float64) simplex.Column {
	row := r.levelRow(int32(level))
	c := simplex.Column{Cost: cost, Upper: math.Inf(1), Entries: []simplex.Entry{entry(row, sign)}}
	if level+1 < len(r.pack.times) {
		c.Entries = append(c.Entries, entry(row+1, -sign))
	}
	return c
}

// mostExchanges is how many groups may take another's place, beside the nearest.
const mostExchanges = 3

// addExchanges lets a place for a job of some group stay empty, or go to a job that is no larger and no longer.
// These columns keep the duals in order, and so save most of the rounds.
func (r *relaxation) addExchanges(from int32) {
	groups := r.pack.groups
	r.add(simplex.Column{Upper: math.Inf(1), Entries: []simplex.Entry{entry(from, -1)}})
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
			r.add(simplex.Column{Upper: math.Inf(1), Entries: []simplex.Entry{entry(from, -1), entry(to, 1)}})
		}
	}
}

// batchColumn takes a batch's groups in order. Its first entry is its level's.
func (r *relaxation) batchColumn(groups []int32) simplex.Column {
	entries := make([]simplex.Entry, 1, 1+len(groups))
	entries[0] = entry(r.levelRow(r.pack.groups[groups[0]].level), -1)
	for _, g := range groups {
		if entries[len(entries)-1].At != g {
			entries = append(entries, entry(g, 0))
		}
		entries[len(entries)-1].Value++
	}
	c := simplex.Column{Upper: math.Inf(1), Entries: slices.Clip(entries)}
	for i := range r.tallies {
		r.addTallyEntry(&c, i)
	}
	return c
}

// counter returns a column that limits apply to. The levels' counts are numbered first, and then the tallies.
func (r *relaxation) counter(i int) *simplex.Column {
	levels := len(r.pack.times)
	if i < levels {
		return r.count(i, paid)
	}
	return &r.Columns[r.firstTally+(i-levels)*columnsPerTally+tallyValue]
}

func (r *relaxation) limit(within limits) {
	r.limits = within
	for i, fewest := range within.fewest {
		r.counter(i).Restrict(float64(fewest), float64(within.most[i]))
	}
}

// cost sums the paid counts of the present solution, on the grid of times.
func (r *relaxation) cost() (total float64) {
	for level, width := range r.pack.widths {
		total += float64(float64(width) * r.count(level, paid).Value)
	}
	return total
}

// duals returns the present duals as prices, which are not yet valid.
func (r *relaxation) duals() *prices {
	pr := newPrices(r.pack, r.Dual[:r.levelRow(0)], r.Dual[r.levelRow(0):r.tallyRow(0)])
	pr.addSurcharges(r.tallies, r.Dual[r.tallyRow(0):])
	return pr
}

// leastGain is the reduced cost from which a batch is worth adding.
const leastGain = 2e-9

// batchesPerRow is how many batches the program gathers before it drops the dearest.
const batchesPerRow = 3

// generate adds the batches that the duals make worth adding. It returns their number, and a bound within the limits.
func (r *relaxation) generate() (added int, bound int64) {
	// The batches of one job stay, so that the program is always feasible.
	if generated := r.firstBatch + len(r.pack.groups); len(r.Columns)-generated > batchesPerRow*len(r.B) {
		r.dropDearest(generated, batchesPerRow*len(r.B)/2)
	}
	pr := r.duals()
	valid := pr.makeValid(func(groups []int32) {
		c := r.batchColumn(groups)
		if r.ReducedCost(&c) < -leastGain {
			r.add(c)
			added++
		}
	})
	if !valid {
		return 0, 0
	}
	return added, pr.roundUp(pr.bound(r.limits))
}

// optimise generates batches until none helps, the bound that it returns reaches the cutoff, or the program breaks.
func (r *relaxation) optimise(within limits, cutoff int64) (best int64) {
	r.limit(within)
	for r.solve() {
		added, bound := r.generate()
		best = max(best, bound)
		if added == 0 || best >= cutoff {
			break
		}
	}
	return best
}

// dropDearest drops unused columns from first on, but for about so many with the least reduced costs.
func (r *relaxation) dropDearest(first, count int) {
	costs := make([]float64, len(r.Columns)-first)
	for i := range costs {
		costs[i] = r.Reduced(first + i)
	}
	slices.Sort(costs)
	kept := make([]bool, len(r.Columns))
	for j := range kept {
		kept[j] = j < first || r.Columns[j].Basic || r.Reduced(j) < costs[count]
	}
	r.Keep(kept)
}
