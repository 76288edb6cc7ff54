package oven

import (
	"math/bits"
	"slices"
)

// prices is a second bound, for where the staircase is weak: it lets each level
// pack its jobs afresh, though a real batch keeps its jobs at every level.
//
// Each job has a price and each level an allowance. They are valid if the jobs of no batch
// cost more than its allowance. The rest of a batch's time is its rent. A schedule then
// costs at least the prices of all its jobs, plus the rents of its batches.
type prices struct {
	// The knapsack is shared. Its table is that of the prices last filled in, or made valid.
	*knapsack
	// Prices count 2^−shift of the grid of times.
	shift int
	job   []int64 // by group
	// allowance is by level, and does not rise from one to the next.
	allowance []int64
}

// headroom is how many bits a price may have beyond those of the longest time.
const headroom = 10

// newPrices takes any prices and allowances, as shares of the longest time. They are not yet valid.
func newPrices(k *knapsack, job, allowance []float64) *prices {
	pr := &prices{
		knapsack:  k,
		shift:     min(max(60-headroom-bits.Len64(uint64(k.times[0])*uint64(k.jobs)), 0), 30),
		job:       make([]int64, len(k.groups)),
		allowance: make([]int64, len(k.times)),
	}
	var below int64
	for level, share := range slices.Backward(allowance) {
		below = max(below, pr.fromShare(share))
		pr.allowance[level] = below
	}
	for i, share := range job {
		pr.job[i] = pr.fromShare(share)
	}
	return pr
}

// fromShare turns a share of the longest time into a price, which is low enough that no sum can overflow.
func (pr *prices) fromShare(share float64) int64 {
	if !(share > 0) { // NaN too
		return 0
	}
	return int64(min(share*float64(pr.times[0]<<pr.shift), float64(1<<60/int64(pr.jobs))))
}

// fill works out the knapsack's table. It fails if the budget runs out.
func (pr *prices) fill() bool {
	for i, price := range slices.Backward(pr.job) {
		pr.setPrice(i, price)
		if !pr.meter.Charge(1) {
			return false
		}
	}
	return true
}

// makeValid lowers each group's price by the most that a batch which it opens is over its allowance. It
// tells overpriced, which may be nil, of the groups in such batches. It fails if the budget runs out.
func (pr *prices) makeValid(overpriced func(groups []int32)) bool {
	if !pr.fill() {
		return false
	}
	for i, g := range pr.groups {
		if pr.left[i] == 0 {
			continue
		}
		allowance := pr.allowance[g.level]
		batch, ceiling := pr.dearest(i, allowance)
		if batch != nil && overpriced != nil {
			overpriced(batch)
		}
		if ceiling > allowance {
			// At a price of 0 the batch costs what one with a later opener does, whose allowance is no higher.
			pr.job[i] = max(pr.job[i]-(ceiling-allowance), 0)
		}
		if !pr.meter.Charge(16) {
			return false
		}
	}
	return true
}

func (pr *prices) rent(level int32) int64 { return pr.times[level]<<pr.shift - pr.allowance[level] }

// orderRents lowers allowances until no rent is negative or below that of the next level. The passes
// need that, since they know only the fewest batches at each level. The prices must then be made valid.
func (pr *prices) orderRents() {
	var below int64
	for level, width := range slices.Backward(pr.widths) {
		below = min(pr.allowance[level], below+width<<pr.shift)
		pr.allowance[level] = below
	}
}

// total sums the prices of all the jobs.
func (pr *prices) total() (sum int64) {
	for i, g := range pr.groups {
		sum += int64(g.count) * pr.job[i]
	}
	return sum
}

// limits are the fewest and the most batches that may be at each level and above it.
type limits struct{ fewest, most []int64 }

// atLeast returns limits that are only from below. It copies the counts.
func (p *problem) atLeast(counts []int64) limits {
	return limits{slices.Clone(counts), slices.Repeat([]int64{int64(p.jobs)}, len(counts))}
}

// bound is the least cost of a schedule within some limits, in the prices' units. The prices must be valid.
func (pr *prices) bound(within limits) int64 {
	total := pr.total()
	var rentBelow int64
	for level, fewest := range slices.Backward(within.fewest) {
		step := pr.rent(int32(level)) - rentBelow
		total += min(step*fewest, step*within.most[level])
		rentBelow += step
	}
	return total
}

// roundUp rounds a price up to the grid of times.
func (pr *prices) roundUp(price int64) int64 { return (price + 1<<pr.shift - 1) >> pr.shift }
