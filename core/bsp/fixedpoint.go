package bsp

import (
	"math"
	"slices"
)

// fixedPoint is the scale of the relaxation's costs, in which a bound is exact arithmetic.
type fixedPoint struct {
	// A cost c is c<<up>>down in fixed point.
	up, down uint
	// limit keeps the multipliers along any path, and those of all jobs, well below tooDear.
	limit int64
}

const (
	// No real path costs as much as tooDear, and no sum of multipliers brings unreached down to it.
	unreached int64 = 1 << 61
	tooDear   int64 = 1 << 60
)

// newFixedPoint takes the finest scale in which the dearest job stays within the limit, on paths of so many jobs.
func newFixedPoint(p *problem, chains []chain, longestPath int64) fixedPoint {
	f := fixedPoint{limit: tooDear / 2 / (longestPath + int64(p.jobCount))}
	dearest := slices.Max(p.startCost)
	for i, c := range chains {
		dearest = max(dearest, slices.Max(p.changeCost[i]))
		dearest += c.weight[len(c.latest)] * p.horizon
	}
	room := f.limit / 4
	for dearest>>f.down > room {
		f.down++
	}
	for f.up < 20 && dearest <= room>>(f.up+1) {
		f.up++
	}
	return f
}

// fixed turns cost units into fixed point, rounding down.
func (f *fixedPoint) fixed(cost int64) int64 { return cost << f.up >> f.down }

// units rounds a bound up to the grid of costs.
func (f *fixedPoint) units(fixed int64) int64 {
	return min((max(fixed, 0)+1<<f.up-1)>>f.up, math.MaxInt64/4>>f.down) << f.down
}
