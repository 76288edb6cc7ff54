package oven

import (
	"math"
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
	// Only a probe's prices have surcharges.
	surcharges []surcharge
}

// A surcharge adds to the price of each job that its tally counts. It may be negative.
type surcharge struct {
	tally
	price int64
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

// addSurcharges takes a share of the longest time for each tally. Together they are no more than one price can be.
func (pr *prices) addSurcharges(tallies []tally, shares []float64) {
	for i, share := range shares {
		price := min(pr.fromShare(math.Abs(share)), pr.highest()/mostTallies)
		if math.Abs(share) < leastGain {
			price = 0 // it is noise, and would cost a table
		}
		if share < 0 {
			price = -price
		}
		pr.surcharges = append(pr.surcharges, surcharge{tallies[i], price})
	}
}

// highest is a price that is low enough that no sum can overflow.
func (pr *prices) highest() int64 { return 1 << 60 / int64(pr.jobs) }

// fromShare turns a share of the longest time into a price.
func (pr *prices) fromShare(share float64) int64 {
	if !(share > 0) { // NaN too
		return 0
	}
	return int64(min(share*float64(pr.times[0]<<pr.shift), float64(pr.highest())))
}

// fill works out the knapsack's table. It fails if the budget runs out.
func (pr *prices) fill() bool { return pr.fillFrom(0) }

// fillFrom works out the table from a group on, for the batches at its level.
func (pr *prices) fillFrom(first int) bool {
	extra := make([]int64, len(pr.sizes))
	for _, s := range pr.surcharges {
		if s.level >= pr.groups[first].level {
			extra[s.class] += s.price
		}
	}
	for class := 1; class < len(extra); class++ {
		extra[class] += extra[class-1]
	}
	for i := len(pr.job) - 1; i >= first; i-- {
		pr.setPrice(i, pr.job[i]+extra[pr.groups[i].class])
		if !pr.meter.Charge(1) {
			return false
		}
	}
	return true
}

// surchargeEnds reports whether a group is the first past the level of some surcharge.
func (pr *prices) surchargeEnds(group int) bool {
	if group == 0 || pr.groups[group-1].level == pr.groups[group].level {
		return false
	}
	above := pr.groups[group-1].level
	return slices.ContainsFunc(pr.surcharges, func(s surcharge) bool { return s.level == above && s.price != 0 })
}

// makeValid lowers each group's price by the most that a batch which it opens is over its allowance. It
// tells overpriced, which may be nil, of the groups in such batches. It fails if the budget runs out,
// or a price falls so far below 0, as it may with surcharges, that a sum could overflow.
func (pr *prices) makeValid(overpriced func(groups []int32)) bool {
	if !pr.fill() {
		return false
	}
	inRange := true
	surcharged := slices.ContainsFunc(pr.surcharges, func(s surcharge) bool { return s.price != 0 })
	for i, g := range pr.groups {
		if pr.surchargeEnds(i) && !pr.fillFrom(i) {
			return false
		}
		if pr.left[i] == 0 {
			continue
		}
		allowance := pr.allowance[g.level]
		batch, ceiling := pr.dearest(i, allowance)
		if batch != nil && overpriced != nil {
			overpriced(batch)
		}
		pr.job[i] -= max(ceiling-allowance, 0)
		if !surcharged {
			// At a price of 0 the batch costs what one with a later opener does, whose allowance is no higher.
			pr.job[i] = max(pr.job[i], 0)
		}
		inRange = inRange && pr.job[i] >= -pr.highest()
		if !pr.meter.Charge(16) {
			return false
		}
	}
	return inRange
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
// A probe's limits go on with the least and the most of each tally.
type limits struct{ fewest, most []int64 }

// atLeast returns limits that are only from below. It copies the counts.
func (p *problem) atLeast(counts []int64) limits {
	return limits{slices.Clone(counts), slices.Repeat([]int64{int64(p.jobs)}, len(counts))}
}

// bound is the least cost of a schedule within some limits, in the prices' units. The prices must be valid.
func (pr *prices) bound(within limits) int64 {
	total := pr.total()
	var rentBelow int64
	for level, fewest := range slices.Backward(within.fewest[:len(pr.times)]) {
		step := pr.rent(int32(level)) - rentBelow
		total += min(step*fewest, step*within.most[level])
		rentBelow += step
	}
	for i, s := range pr.surcharges {
		counter := len(pr.times) + i
		total += min(s.price*within.fewest[counter], s.price*within.most[counter])
	}
	return total
}

// roundUp rounds a price up to the grid of times.
func (pr *prices) roundUp(price int64) int64 { return (price + 1<<pr.shift - 1) >> pr.shift }
