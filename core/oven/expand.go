package oven

import (
	"math"

	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// expander lists the batches that can come next, by a depth-first search over
// the jobs left. The longest job left opens the batch. A label's Time is a group
// before which no job is left.
type expander struct {
	remainder
	meter *search.Meter

	// The batch being filled. The stack has an entry for each of its jobs.
	stack   []partial
	classes search.Move
	removed []int64  // its share under each function
	skipped []int64  // sizes that it had room for, and went without
	skipAt  []int32  // where each class was last put in skipped
	key     []uint64 // the state that it leads to
}

// A partial is a batch with its first few jobs chosen.
type partial struct {
	// took is the open group of its last job, and next the first that may follow.
	took, next int
	// The batch is dominated unless the room left in the end is under limit. A limit of 0 rules it out.
	room, limit int64
	// skips is the length of skipped when the last job was chosen.
	skips int
	// The stairs before counted can lose no more jobs to the batch, and are in bound and rank.
	counted int
	bound   int64
	rank    float64
	// priced is the bound by prices, if the batch were to end here.
	priced int64
}

func newExpander(p *problem, budget *run.Budget) *expander {
	e := &expander{remainder: newRemainder(p), meter: search.NewMeter(budget, stepsPerWork)}
	e.removed = make([]int64, e.functions)
	e.skipAt = make([]int32, len(p.sizes))
	e.key = e.root()
	return e
}

// expand tries the jobs longest first, taking each before going without it, so
// the first batches listed are the greedy ones.
func (e *expander) expand(pass *search.Pass, key []uint64, left int, from search.Label) {
	firstGroup := int(from.Time)
	area, priced := e.load(key, firstGroup)
	if !e.meter.Charge((len(e.groups)-firstGroup)*(4+e.functions/2) + len(key)) {
		return
	}
	e.openBatch(key, from.Cost, area, priced)

	// A listing can be exponential, so it is capped. Wider passes list more.
	for tries := 48 * int(math.Sqrt(float64(pass.Width()))); ; tries-- {
		batch := e.top()
		for batch.limit > 0 && e.advance(batch, pass.Cutoff()) {
			e.take(*batch, batch.next)
			batch = e.top()
			if !e.meter.Charge(8) {
				return
			}
		}
		if batch.room < batch.limit && e.mayEnd(batch, pass.Cutoff()) {
			pass.Push(e.key, left-len(e.classes), e.child(from, batch), e.classes...)
			e.meter.Owe(32 + 2*len(e.key) + len(e.classes))
		} else {
			e.showPruned(pass, left, from, batch)
		}
		if len(e.stack) == 1 || !e.meter.Charge(8) {
			return
		}
		if tries == 0 {
			pass.Forfeit(e.stack[0].bound)
			return
		}
		e.putBack()
	}
}

func (e *expander) top() *partial { return &e.stack[len(e.stack)-1] }

// batchTime is the time of the batch being filled: that of the longest job left.
func (e *expander) batchTime() int64 { return e.times[e.stairs[0].level] }

// openBatch starts a batch with the longest job left. It takes the cost so far, and the two bounds on the rest.
func (e *expander) openBatch(key []uint64, cost, area, priced int64) {
	copy(e.key, key)
	clear(e.removed)
	e.stack = e.stack[:0]
	e.classes = e.classes[:0]
	e.skipped = e.skipped[:0]

	withBatch := cost + e.batchTime()
	if e.prices != nil {
		priced += withBatch<<e.prices.shift - e.prices.rent(e.stairs[0].level)
	}
	e.take(partial{
		room:   e.capacity,
		limit:  math.MaxInt64,
		bound:  cost + area,
		rank:   float64(withBatch) * wholeBatch,
		priced: priced,
	}, 0)
}

// child is the label that a finished batch leads to. Its rank, which breaks ties, is its bounds unrounded.
func (e *expander) child(from search.Label, batch *partial) search.Label {
	child := search.Label{
		Cost:  from.Cost + e.batchTime(),
		Bound: max(batch.bound, from.Bound),
		Rank:  batch.rank,
		Time:  int64(e.open[0].group),
	}
	if e.waste != nil {
		child.Bound = max(child.Bound, child.Cost+e.wasteBound(batch))
	}
	if e.prices != nil {
		child.Bound = max(child.Bound, e.prices.roundUp(batch.priced))
		child.Rank += math.Ldexp(float64(batch.priced), shareBits+1-e.prices.shift)
	}
	return child
}

// wasteBound bounds the cost of the jobs that a finished batch leaves.
func (e *expander) wasteBound(batch *partial) int64 {
	for i := range e.open {
		if g := &e.open[i]; g.left > 0 {
			return e.waste.bound(e.stairs[g.stair].level, e.open[0].rest-(e.capacity-batch.room))
		}
	}
	return 0
}

// advance moves on to the next job that fits, and reports whether to take it.
// If no way of going on can be of use, it rules the batch out.
func (e *expander) advance(batch *partial, cutoff int64) bool {
	if batch.room < e.sizes[0] {
		return false
	}
	i := batch.next
	for i < len(e.open) && (e.open[i].size > batch.room || e.open[i].left == 0 || e.wasSkipped(&e.open[i])) {
		i++
	}
	e.meter.Owe(i - batch.next)
	batch.next = i
	if i == len(e.open) {
		return false
	}
	g := &e.open[i]
	tooEmpty := batch.room-g.rest >= batch.limit // even with every later job in it
	if tooEmpty || !e.countStairs(batch, int(g.stair), cutoff) || e.pricedOut(batch, g, cutoff) {
		batch.limit = 0
	}
	return batch.limit > 0
}

// pricedOut reports whether the bound by prices reaches the cutoff, even if the batch takes the dearest jobs from g on.
func (e *expander) pricedOut(batch *partial, g *openGroup, cutoff int64) bool {
	return e.prices != nil && e.prices.roundUp(batch.priced-e.prices.most(e.prices.first[g.group], batch.room)) >= cutoff
}

// mayEnd reports whether the batch as it stands could lead to a better schedule.
func (e *expander) mayEnd(batch *partial, cutoff int64) bool {
	if e.prices != nil && e.prices.roundUp(batch.priced) >= cutoff {
		return false
	}
	return e.countStairs(batch, len(e.stairs), cutoff)
}

// wasSkipped reports whether the batch went without a longer job of the same size.
func (e *expander) wasSkipped(g *openGroup) bool {
	at := int(e.skipAt[g.class])
	return at < len(e.skipped) && e.skipped[at] == g.size
}

// countStairs counts the stairs before end. The batch saves each at most one batch, and
// where it saves none the bound rises. It reports whether the bound is still under the cutoff.
func (e *expander) countStairs(batch *partial, end int, cutoff int64) bool {
	start := batch.counted
	removed := e.removed
	for ; batch.counted < end && batch.bound < cutoff; batch.counted++ {
		var most int64
		for k, total := range e.row(e.totals, batch.counted)[:len(removed)] {
			most = max(most, total-removed[k])
		}
		s := e.stairs[batch.counted]
		if most > s.fewer {
			batch.bound += s.width
			batch.priced += s.rent
		}
		batch.rank += float64(float64(most) * float64(s.width))
	}
	e.meter.Owe((batch.counted - start) * e.functions / 2)
	return batch.bound < cutoff
}

// pairsTried is how many of a batch's last jobs are tried as the other half of a pair to swap out.
const pairsTried = 3

// take adds a job of open group i. A skipped job is at least as long as those taken
// after it, so the batch is dominated if it could stand in for one or two of them that are no larger.
func (e *expander) take(batch partial, i int) {
	g := &e.open[i]
	batch.took = i
	batch.next = i
	batch.room -= g.size
	batch.skips = len(e.skipped)
	if e.prices != nil {
		batch.priced -= e.prices.job[g.group]
	}
	batch.limit = min(batch.limit, leastOver(e.skipped, g.size))
	for _, earlier := range e.stack[max(len(e.stack)-pairsTried, 0):] {
		pair := g.size + e.open[earlier.took].size
		batch.limit = min(batch.limit, leastOver(e.skipped[:earlier.skips], pair))
	}
	e.meter.Owe(len(e.skipped) + e.functions)
	e.stack = append(e.stack, batch)
	e.classes = append(e.classes, g.class)
	e.count(g, 1)
}

// leastOver returns the least excess over size among the sizes that are as large.
func leastOver(sizes []int64, size int64) int64 {
	least := uint64(math.MaxInt64)
	for _, s := range sizes {
		least = min(least, uint64(s-size)) // a smaller one wraps round
	}
	return int64(least)
}

// putBack takes the last job out, and goes on without its group. The batch must
// end with no room for that job, and must not be able to swap all its later jobs for it.
func (e *expander) putBack() {
	last := *e.top()
	g := &e.open[last.took]
	e.count(g, -1)
	e.stack = e.stack[:len(e.stack)-1]
	e.classes = e.classes[:len(e.classes)-1]
	e.skipped = append(e.skipped[:last.skips], g.size)
	e.skipAt[g.class] = int32(last.skips)

	batch := e.top()
	batch.next = last.took + 1
	batch.limit = min(batch.limit, g.size, batch.room-g.size)
}

// count moves a job of a group into the batch, or with −1 out of it.
func (e *expander) count(g *openGroup, sign int) {
	g.left -= int32(sign)
	e.keys.Add(e.key, int(g.class), sign)
	for k, share := range e.row(e.shares, int(g.class)) {
		e.removed[k] += int64(sign) * share
	}
}
