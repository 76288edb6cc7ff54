package oven

import (
	"math"
	"math/bits"
	"slices"

	"batchlab/core/internal/search"
)

// lagrangian finds prices at any size. It drops "each job exactly once", and pays a price for each time
// that a job runs. Every job then opens its dearest batch, if that brings in more than the job's time.
//
// It only steers: the prices that it ends with are made valid before they bound anything.
type lagrangian struct {
	*knapsack
	// A group's price is its multiplier times its weight. Small jobs weigh less, and so move in smaller steps.
	multipliers, weights []float64
	// loads is one row of a knapsack's table. The low bits of a load are the last item put in.
	loads    []int64
	itemBits int
}

const (
	// longestTime is the unit of the relaxation's costs.
	longestTime = 1 << 24
	// fullWeight is the share of the oven from which all jobs weigh the same.
	fullWeight = 0.3
)

// newLagrangian starts each job at its share of the oven for its own time.
func newLagrangian(k *knapsack) *lagrangian {
	l := &lagrangian{knapsack: k, itemBits: bits.Len(uint(len(k.items)))}
	for _, g := range k.groups {
		size := float64(k.sizes[g.class]) / float64(k.capacity)
		weight := math.Sqrt(min(size, fullWeight))
		l.weights = append(l.weights, weight)
		l.multipliers = append(l.multipliers, longestTime*size*k.timeShare(g.level)/weight)
	}
	return l
}

// timeShare is a level's time, as a share of the longest.
func (p *problem) timeShare(level int32) float64 {
	return float64(p.times[level]) / float64(p.times[0])
}

// tuningRounds brings the bound within about 0.01% of the best that prices can give.
func (p *problem) tuningRounds() int { return min(64+2*len(p.groups), 512) }

// tune goes on from the last multipliers by the volume algorithm.
func (l *lagrangian) tune() {
	l.loads = make([]int64, l.room+1)
	tuner := search.NewTuner(l, search.NewVolume(longestTime), l.multipliers)
	for range l.tuningRounds() {
		if _, ok := tuner.Round(); !ok {
			break
		}
	}
	l.multipliers = tuner.Multipliers
}

// prices returns the best so far, which are not yet valid.
func (l *lagrangian) prices() *prices {
	job := make([]float64, len(l.groups))
	allowance := make([]float64, len(l.times))
	for i, g := range l.groups {
		job[i] = l.multipliers[i] * l.weights[i] / longestTime
		allowance[g.level] = l.timeShare(g.level)
	}
	return newPrices(l.knapsack, job, allowance)
}

// Solve takes the groups shortest first, so that the loads are always of the jobs that may join the next opener.
func (l *lagrangian) Solve(multipliers, subgradient []float64) (bound int64, ok bool) {
	clear(l.loads)
	for i, g := range l.groups {
		subgradient[i] = float64(g.count)
	}
	for i, g := range slices.Backward(l.groups) {
		price := int64(min(max(multipliers[i]*l.weights[i], 0), 2*longestTime))
		size := int(l.sizes[g.class] / l.unit)
		for copies := l.first[i+1] - l.first[i]; copies > 1; copies-- {
			l.add(l.first[i], size, price)
		}
		bound += int64(g.count) * price
		profit := price + l.loads[l.room-size]>>l.itemBits - int64(longestTime*l.timeShare(g.level))
		if profit > 0 {
			bound -= int64(g.count) * profit
			subgradient[i] -= float64(g.count)
			l.subtractLoad(l.room-size, float64(g.count), subgradient)
		}
		l.add(l.first[i], size, price)
		if !l.meter.Charge(16) {
			return 0, false
		}
	}
	for i, weight := range l.weights {
		subgradient[i] *= weight
	}
	return bound, true
}

// add lets the loads take an item. To save time it leaves out one that is worth no more than the load of its size.
func (l *lagrangian) add(item int32, size int, price int64) {
	if price <= l.loads[size]>>l.itemBits {
		return
	}
	priceBits := int64(-1) << l.itemBits
	tagged := price<<l.itemBits | int64(item)
	with := l.loads[:len(l.loads)-size]
	without := l.loads[size:][:len(with)]
	for room := len(with) - 1; room >= 0; room-- {
		without[room] = max(without[room], with[room]&priceBits+tagged)
	}
	l.meter.Owe(len(with) / 2)
}

// subtractLoad counts the jobs in a room's load as run so many times. The smaller loads that it was
// built on may have improved since, so the jobs are only about right, which serves for a subgradient.
func (l *lagrangian) subtractLoad(room int, times float64, subgradient []float64) {
	for l.loads[room]>>l.itemBits > 0 {
		last := &l.items[l.loads[room]&(1<<l.itemBits-1)]
		subgradient[last.group] -= times
		l.meter.Owe(8)
		if last.size < l.unit {
			return
		}
		room -= int(last.size / l.unit)
	}
}
