package jit

import "sort"

// The best sizes for a given number of batches. Price the q-th part of batch i
// at s(i − 1) + tq. A job that ends at its due date then costs tn(n − 1)/2 plus
// the prices of its parts, so the best sizes take the n lowest prices. Those
// are counted and summed in closed form, since a job may have a million parts.

// findBestCount returns the number of batches past which another saves nothing, or has no room.
func (j *task) findBestCount() int64 {
	return 1 + int64(sort.Search(int(min(j.nMax, j.batchesWithin(j.d))-1), func(k int) bool {
		batches := int64(k + 1)
		return j.partsUpTo(batches, j.s*batches+j.t) >= j.n
	}))
}

// partsUpTo counts the prices up to a level, which must be at least s(batches − 1).
func (j *task) partsUpTo(batches, level int64) int64 {
	parts, _, _ := floorSums(j.s, level-j.s*(batches-1), j.t, batches-1)
	return parts
}

// level returns the n-th lowest price. Here and below, batches is at most bestCount.
func (j *task) level(batches int64) int64 {
	// Fractional sizes would reach this level, and rounding down loses under one part a batch.
	low := max((j.n*j.t+j.s*batches*(batches-1)/2)/batches, j.s*(batches-1)+j.t)
	high := low + j.t + 1
	for low < high {
		middle := (low + high) / 2
		if j.partsUpTo(batches, middle) >= j.n {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

// bestFlow returns the least flow time in the given number of batches, if the job ends at its due date.
func (j *task) bestFlow(batches int64) int64 {
	cached := j.bestFlows.entry(batches)
	if cached.batches != batches {
		*cached = cachedFlow{batches: batches, flow: j.uncachedFlow(batches)}
	}
	return cached.flow
}

func (j *task) uncachedFlow(batches int64) int64 {
	level := j.level(batches)
	parts, weighted, squares := floorSums(j.s, level-1-j.s*(batches-1), j.t, batches-1)
	prices := j.s*((batches-1)*parts-weighted) + j.t*((squares+parts)/2) + (j.n-parts)*level
	return j.t*(j.n*(j.n-1)/2) + prices
}

// meteredFlow is bestFlow, with its effort noted for the meter's next charge.
func (p *problem) meteredFlow(j *task, batches int64) int64 {
	const uncachedSteps = 256
	if j.bestFlows.entry(batches).batches != batches {
		p.meter.Owe(uncachedSteps)
	}
	return j.bestFlow(batches)
}

// countFor returns a job's best number of batches, up to most, if each setup makes some other parts wait.
func (p *problem) countFor(j *task, delayedParts, most int64) int64 {
	return 1 + int64(sort.Search(int(most-1), func(k int) bool {
		return j.s > 0 && p.meteredFlow(j, int64(k+1))-p.meteredFlow(j, int64(k+2)) <= j.s*delayedParts
	}))
}

// bestSizes returns the sizes that cost bestFlow, last to run first.
func (j *task) bestSizes(batches int64) []int {
	level := j.level(batches)
	sizes := make([]int, batches)
	tied := j.n - j.partsUpTo(batches, level-1)
	// Ties go to the smallest batches, so that none is left empty.
	for i := batches - 1; i >= 0; i-- {
		height := level - j.s*i
		sizes[i] = int((height - 1) / j.t)
		if tied > 0 && height%j.t == 0 {
			sizes[i]++
			tied--
		}
	}
	return sizes
}

// floorSums returns the sums of q, i·q and q² over i from 0 to last, where
// q = ⌊(a·i + b)/c⌋. Like Euclid's algorithm it swaps a and c, in O(log c) steps.
func floorSums(a, b, c, last int64) (sum, weighted, squares int64) {
	slope, base := a/c, b/c
	a, b = a%c, b%c
	top := (a*last + b) / c
	if top > 0 {
		swappedSum, swappedWeighted, swappedSquares := floorSums(c, c-b-1, a, top-1)
		sum = last*top - swappedSum
		weighted = (top*last*(last+1) - swappedSquares - swappedSum) / 2
		squares = last*top*(top+1) - 2*swappedWeighted - 2*swappedSum - sum
	}
	indexes := last * (last + 1) / 2
	indexSquares := last * (last + 1) * (2*last + 1) / 6
	squares += slope*slope*indexSquares + base*base*(last+1) + 2*slope*base*indexes
	squares += 2*base*sum + 2*slope*weighted
	weighted += slope*indexSquares + base*indexes
	sum += slope*indexes + base*(last+1)
	return sum, weighted, squares
}
