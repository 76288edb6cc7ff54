package oven

import (
	"math"
	"slices"
)

// prober shows that whole counts which fit a fractional schedule fit no real one. It rounds a fractional tally down
// and up. If one side costs too much it keeps the other, and goes on from there until some tally has no side left.
type prober struct {
	// merit grows as a tally rules sides out. The same few tend to do so at many nodes, so they are tried first.
	merit map[tally]int
}

// refutationMerit is for ruling out both sides, and one side earns 1.
const refutationMerit = 4

func newProber() *prober { return &prober{merit: map[tally]int{}} }

// refutes reports whether every schedule within the limits of a solved program costs at least the cutoff.
// It works on copies of the program.
func (p *prober) refutes(r *relaxation, cutoff int64) bool {
	tried := map[tally]bool{}
	candidates := p.candidates(r)
	for len(candidates) > 0 && len(r.tallies) < mostTallies {
		t := candidates[0]
		candidates = candidates[1:]
		if tried[t] {
			continue
		}
		trial := r.withTally(t)
		sides := trial.roundLastTally(cutoff)
		switch {
		case trial.broken:
			return false
		case sides == 0:
			p.merit[t] += refutationMerit
			return true
		case sides == 1:
			p.merit[t]++
			r = trial
			candidates = p.candidates(r)
		default:
			tried[t] = true
		}
	}
	return false
}

func (p *prober) candidates(r *relaxation) []tally {
	tallies := r.fractionalTallies()
	slices.SortStableFunc(tallies, func(a, b tally) int { return p.merit[b] - p.merit[a] })
	r.meter.Owe(200 * len(tallies))
	return tallies
}

// roundLastTally counts the sides of a new tally that may cost less than the cutoff.
// If there is just one, it leaves the program solved for that side.
func (r *relaxation) roundLastTally(cutoff int64) (sides int) {
	if !r.solve() {
		return 2
	}
	jobs := int64(r.pack.jobs)
	value := r.counter(len(r.limits.fewest)).Value
	floor := min(max(int64(math.Floor(value)), 0), jobs-1)
	below := r.limits.with(0, floor)
	above := r.limits.with(floor+1, jobs)
	openBelow := r.optimise(below, cutoff) < cutoff
	openAbove := r.optimise(above, cutoff) < cutoff
	switch {
	case openBelow && openAbove:
		return 2
	case openAbove:
		return 1
	case openBelow:
		r.optimise(below, cutoff)
		return 1
	}
	return 0
}

// with returns a copy that also limits one more tally.
func (l limits) with(fewest, most int64) limits {
	return limits{append(slices.Clip(l.fewest), fewest), append(slices.Clip(l.most), most)}
}
