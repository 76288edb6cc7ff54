package jit

import "batchlab/core/internal/search"

const (
	// countsPerWidth caps the batch counts that a pass tries for one job, which may have a million.
	countsPerWidth = 16
	// childSteps is the effort of bounding and storing a label.
	childSteps = 16
)

// expand places each job that could come next, once for each useful number of batches.
func (e *exact) expand(pass *search.Pass, key []uint64, left int, from search.Label) {
	r := e.sumRemaining(key, from.Time)
	if !e.meter.Charge(left) {
		return
	}
	copy(e.childKey, key)
	for i, j := range r.jobs {
		// Another job would fit whole in the idle time after this one, and so after all that follow.
		end := min(from.Time, j.d)
		if end <= r.latestStart {
			return
		}
		// The others fit if their work does, since any part of a feasible instance is feasible.
		if end < r.work {
			return
		}
		latestDue, _ := r.otherDues(i)
		most := min(j.bestCount, j.batchesWithin(end-(r.work-j.work)))
		// Batches that delay no other job are free.
		least := max(1, min(most, j.batchesWithin(end-latestDue)))
		stride := 1 + (most-least)/(countsPerWidth*int64(pass.Width()))
		if stride > 1 {
			pass.Forfeit(0)
		}

		place := r.places[i]
		e.childKey[place/64] &^= 1 << (place % 64)
		for batches := most; batches >= least; batches -= stride {
			if !e.meter.Charge(childSteps) {
				return
			}
			child := e.child(from, i, batches)
			move := search.Move{int32(e.ldd[place]), int32(batches)}
			if e.prices == nil || left == 1 || e.boundByPrices(pass, &child, i) {
				pass.Push(e.childKey, left-1, child, move...)
			} else {
				pass.TurnedAway(left-1, child, move...)
			}
		}
		e.childKey[place/64] = key[place/64]
	}
}

// child returns the label that follows when the i-th remaining job is placed, in some number of batches.
func (e *exact) child(from search.Label, i int, batches int64) search.Label {
	r := &e.remaining
	j := r.jobs[i]
	latestDue, earliestDue := r.otherDues(i)
	end := min(from.Time, j.d)
	time := min(end-j.length(batches), latestDue)
	cost := from.Cost + e.meteredFlow(j, batches) + j.n*(j.d-end)

	// The others cost at least their best flow times, and their wait from this time to their due dates.
	toCome := r.flow - j.leastFlow + r.waiting(time) - j.n*max(0, j.d-time)

	weight := (r.parts[len(r.jobs)] - j.n) << partsShift
	if min(time, earliestDue) >= r.longest-j.length(j.bestCount) {
		weight |= roomy
	}
	if time <= earliestDue {
		weight |= allWaiting
	}
	return search.Label{Cost: cost, Bound: cost + toCome, Time: time, Weight: weight}
}

// boundByPrices raises the bound of a child that has placed the i-th remaining job, and has others left.
// It fails if the pass has turned the child away.
func (e *exact) boundByPrices(pass *search.Pass, child *search.Label, i int) bool {
	r := &e.remaining
	place := r.places[i]
	firstPlace := r.places[0]
	if i == 0 {
		firstPlace = r.places[1]
	}
	cell := e.prices.cellAt(child.Time, firstPlace)
	unpriced := child.Cost + e.prices.cheapestBy(cell, e.childKey)

	// The parent's prices are no higher than the child's, and are added up already. Most children fail on those.
	child.Bound = max(child.Bound, unpriced+r.price-r.row[place])
	if !pass.Admits(len(r.jobs)-1, child.Bound, 0) {
		return false
	}
	row := e.prices.rowAt(cell)
	child.Bound = max(child.Bound, unpriced+r.total(row)-row[place])
	e.meter.Owe(len(r.jobs) / 2)
	return true
}
