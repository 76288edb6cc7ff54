package oven

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/run"
)

func TestAProbeRefutesOnlyWhatIsBelowTheOptimum(t *testing.T) {
	refuted := 0
	withProver(t, 2500, func(t *rapid.T, v *prover, optimum int64) {
		v.pack.resize(v.mostRooms)
		clear(v.staircase) // with it the program is seldom fractional
		r := newRelaxation(v.pack, v.pack.atLeast(v.staircase))
		bound := r.optimise(r.limits, optimum+1)
		if newProber().refutes(r, optimum+1) {
			t.Fatalf("the optimum %d was refuted for %v", optimum, v.in)
		}
		if bound < optimum && newProber().refutes(r, optimum) {
			refuted++
		}
	})
	if refuted < 150 {
		t.Errorf("only %d gaps were closed", refuted)
	}
}

// The bound within the counts and tallies of any one schedule must not be above that schedule's cost.
func TestAnySurchargesCanBeMadeValid(t *testing.T) {
	checked := 0
	withProver(t, 3000, func(t *rapid.T, v *prover, _ int64) {
		k := v.pack
		k.resize(min(k.capacity, rapid.Int64Range(1, 200).Draw(t, "rooms")))
		random := run.NewRand(rapid.Int64().Draw(t, "seed"))
		shares := func(n int) (all []float64) {
			for range n {
				all = append(all, 3*random.Float64()-1)
			}
			return all
		}
		pr := newPrices(k, shares(len(k.groups)), shares(len(k.times)))
		batches := searchRooms(pr, 3, 10_000)
		// A tally of class −1 stands for the count of batches.
		count := func(of tally) (total int64) {
			for _, batch := range batches {
				if int64(v.in.Jobs[batch[0]].Time/k.grid) < k.times[of.level] {
					continue
				}
				if of.class < 0 {
					total++
					continue
				}
				for _, j := range slices.Concat(k.members[of.class:]...) {
					if slices.Contains(batch, j) {
						total++
					}
				}
			}
			return total
		}
		var counts []int64
		for level := range int32(len(k.times)) {
			counts = append(counts, count(tally{level, -1}))
		}
		tallies := make([]tally, random.Between(1, 4))
		for i := range tallies {
			tallies[i] = tally{int32(random.Between(0, len(k.times)-1)), int32(random.Between(0, len(k.sizes)-1))}
			counts = append(counts, count(tallies[i]))
		}
		pr.addSurcharges(tallies, shares(len(tallies)))
		if !pr.makeValid(nil) {
			return
		}
		checked++
		bound := pr.roundUp(pr.bound(limits{counts, counts}))
		if cost := int64(v.in.makespan(batches) / k.grid); bound > cost {
			t.Fatalf("the bound is %d for a schedule of %d in %v", bound, cost, v.in)
		}
	})
	if checked < 2000 {
		t.Errorf("only %d prices were made valid", checked)
	}
}
