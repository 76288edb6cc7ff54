package lots

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/internal/cases"
	"batchlab/core/num"
	"batchlab/core/run"
)

func problemOf(in *Instance, workLimit int64) *problem {
	opt := run.Options{TimeLimit: run.MaxTimeLimit, WorkLimit: workLimit}
	return newProblem(in.Sizes(), in.Capacity, run.NewBudget(context.Background(), opt))
}

// wholeSchedule returns the lots in their best order, or nil if they leave out an order. They must fit.
func wholeSchedule(t *rapid.T, p *problem, byKind [][]int32) [][]int {
	if len(slices.Concat(byKind...)) < len(p.orders) {
		return nil
	}
	lots := assignRanks(p.firstRank, byKind)
	for _, lot := range lots {
		var load int64
		for _, rank := range lot {
			load += p.sizeOf[rank]
		}
		if load > p.capacity {
			t.Fatalf("the lot %v does not fit", lot)
		}
	}
	return inOrder(lots, mostOrdersFirst(lots))
}

// The tree starts with no schedule and gets no polishing, since either could hide a bound that is too high.
func TestTreeAlone(t *testing.T) {
	cases.Property(t, 600, func(t *rapid.T) {
		in := drawInstance(t, rapid.SampledFrom([]int{11, 20}).Draw(t, "most"))
		optimum := optimumOf(in)
		workLimit := rapid.SampledFrom([]int64{0, 0, 0, 5, 20, 80}).Draw(t, "workLimit")
		p := problemOf(in, workLimit)
		best := triangle(len(p.orders)) + 1
		tree := newTree(p.Meter, p.subproblem(p.counts), func() int64 { return best }, func(byKind [][]int32) {
			if lots := wholeSchedule(t, p, byKind); lots != nil {
				best = min(best, costOf(lots))
			}
		})
		for turn := 0; !tree.done() && p.Charge(0); turn++ {
			tree.plunge(turn%3 == 1)
			if in.objective(min(tree.bound(), best)).Cmp(optimum) > 0 {
				t.Fatalf("the bound is %d lots; the optimum is %v", tree.bound(), optimum)
			}
		}
		if workLimit == 0 && (tree.bound() < best || !in.objective(best).Equal(optimum)) {
			t.Fatalf("from %d to %d lots; the optimum is %v", tree.bound(), best, optimum)
		}
	})
}

// optimumOf leaves larger instances to the passes, which share no bound and no branching with the tree.
func optimumOf(in *Instance) num.Rat {
	if len(in.Orders) > 11 {
		return *passesAlone(in).Objective
	}
	optimum, _ := bruteForce(in)
	return optimum
}

// With a cost to beat that never falls, the branches must lead to every profile that costs less.
func TestTreeReachesEveryProfile(t *testing.T) {
	cases.Property(t, 300, func(t *rapid.T) {
		p := problemOf(drawInstance(t, 8), 0)
		costs := map[string]int64{}
		eachSchedule(p, nil, 0, func(lots [][]int) { costs[countsOf(lots)] = costOf(lots) })
		toBeat := slices.Min(slices.Collect(maps.Values(costs))) + 4
		tree := newTree(p.Meter, p.subproblem(p.counts), func() int64 { return toBeat }, func(byKind [][]int32) {
			delete(costs, countsOf(wholeSchedule(t, p, byKind)))
		})
		for !tree.done() {
			tree.plunge(true)
		}
		for counts, cost := range costs {
			if cost < min(toBeat, tree.floor) {
				t.Fatalf("it missed lots of %s orders, which cost %d", counts, cost)
			}
		}
	})
}

// The program seldom picks a wrong lot in a small instance, so this branches on any.
func TestBranchOnAnyLotLosesNoProfile(t *testing.T) {
	cases.Property(t, 300, func(t *rapid.T) {
		p := problemOf(drawInstance(t, 8), 0)
		s := p.subproblem(p.counts)
		chosen := newStock(s).enlarged(rapid.SampledFrom(everyLot(p)).Draw(t, "lot"))
		s.apply(decision{lot: chosen, noMore: true})
		isChosen := func(lot []int) bool { return slices.Equal(p.kindsOf(lot), chosen) }
		isForbidden := func(lot []int) bool { return !s.allows(p.kindsOf(lot)) }
		inABranch := map[string]bool{}
		eachSchedule(p, nil, 0, func(lots [][]int) {
			counts := countsOf(lots)
			fixed := slices.ContainsFunc(lots, isChosen)
			inABranch[counts] = inABranch[counts] || fixed || !slices.ContainsFunc(lots, isForbidden)
		})
		for counts, kept := range inABranch {
			if !kept {
				t.Fatalf("neither branch on %v has lots of %s orders", chosen, counts)
			}
		}
	})
}

func countsOf(lots [][]int) (counts string) {
	for _, lot := range lots {
		counts += fmt.Sprint(len(lot), " ")
	}
	return counts
}

// eachSchedule visits every way to add the orders from a rank on to some lots.
func eachSchedule(p *problem, lots [][]int, rank int, visit func([][]int)) {
	if rank == len(p.orders) {
		visit(inOrder(lots, mostOrdersFirst(lots)))
		return
	}
	eachSchedule(p, append(slices.Clone(lots), []int{rank}), rank+1, visit)
	for q, lot := range lots {
		load := p.sizeOf[rank]
		for _, other := range lot {
			load += p.sizeOf[other]
		}
		if load <= p.capacity {
			lots[q] = append(slices.Clone(lot), rank)
			eachSchedule(p, lots, rank+1, visit)
			lots[q] = lot
		}
	}
}

func TestGridBoundsTheOptimum(t *testing.T) {
	cases.Property(t, 600, func(t *rapid.T) {
		in := drawInstance(t, rapid.SampledFrom([]int{11, 20}).Draw(t, "most"))
		optimum := optimumOf(in)
		p := problemOf(in, 0)
		g := newGrid(p.subproblem(p.counts), rapid.Int64Range(1, 200).Draw(t, "steps"))
		bound := newMaster(p.Meter, g.subproblem).solve(0, math.MaxInt64)
		if in.objective(bound).Cmp(optimum) > 0 || bound < int64(len(p.orders)) {
			t.Fatalf("the bound is %d lots; the optimum is %v", bound, optimum)
		}
	})
}

func TestPricerAgainstEveryLot(t *testing.T) {
	cases.Property(t, 500, func(t *rapid.T) {
		p := problemOf(drawInstance(t, 11), 0)
		s := p.subproblem(p.counts)
		rng := run.NewRand(rapid.Int64Min(0).Draw(t, "seed"))
		prices := make([]int64, len(p.sizes))
		for kind := range prices {
			prices[kind] = rng.Int64N(1000) - 200
		}
		slices.Sort(prices)
		lots := everyLot(p)
		s.forbidden = append(s.forbidden, lots[rng.Int64N(int64(len(lots)))])
		dearest := slices.Repeat([]int64{math.MinInt32}, len(s.levels))
		for _, lot := range lots {
			var price int64
			for _, kind := range lot {
				price += prices[kind]
			}
			if !covers(s.forbidden[0], lot) {
				dearest[len(lot)] = max(dearest[len(lot)], price)
			}
		}
		pricer := pricer{Meter: p.Meter, subproblem: s}
		pricer.setPrices(prices)
		picks := rapid.SampledFrom([]int{1, 4, 10_000}).Draw(t, "picks")
		for count := 1; count < len(s.levels); count++ {
			found := pricer.dearest(count, math.MinInt32, picks)
			if found.ceiling < dearest[count] || found.sure && found.ceiling > dearest[count] {
				t.Fatalf("%d orders: %+v; the dearest lot is worth %d", count, found, dearest[count])
			}
		}
	})
}

// everyLot lists the kinds in each subset of the orders that fits.
func everyLot(p *problem) (lots [][]int32) {
	for set := 1; set < 1<<len(p.orders); set++ {
		var ranks []int
		var load int64
		for rank, size := range p.sizeOf {
			if set>>rank&1 == 1 {
				ranks = append(ranks, rank)
				load += size
			}
		}
		if load <= p.capacity {
			lots = append(lots, p.kindsOf(ranks))
		}
	}
	return lots
}
