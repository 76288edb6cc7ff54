package lots

import (
	"slices"

	"batchlab/core/internal/fit"
	"batchlab/core/internal/search"
	"batchlab/core/num"
	"batchlab/core/run"
)

// problem is an instance as the search sees it. An order goes by its rank,
// smallest first; a kind is all the orders of one size. Costs count lots.
type problem struct {
	*search.Meter
	capacity int64
	// orders has the instance's index, and sizeOf the size, for each rank.
	orders []int
	sizeOf []int64
	// sizes, counts and firstRank are by kind, smallest first.
	sizes             []int64
	counts, firstRank []int
}

// stepsPerUnit makes a unit of work some microseconds. A step is one turn of a tight loop.
const stepsPerUnit = 4096

func newProblem(sizes []num.Dec, capacity num.Dec, budget *run.Budget) *problem {
	var unit num.Dec
	for _, size := range sizes {
		unit = num.GCD(size, unit)
	}
	p := &problem{
		Meter:    search.NewMeter(budget, stepsPerUnit),
		capacity: int64(capacity / unit),
		orders:   fit.Ascending(sizes),
		sizeOf:   make([]int64, len(sizes)),
	}
	p.Owe(stepsPerUnit - 1) // so that work is rounded up
	for rank, order := range p.orders {
		size := int64(sizes[order] / unit)
		p.sizeOf[rank] = size
		if rank == 0 || size > p.sizeOf[rank-1] {
			p.sizes = append(p.sizes, size)
			p.counts = append(p.counts, 0)
			p.firstRank = append(p.firstRank, rank)
		}
		p.counts[len(p.counts)-1]++
	}
	return p
}

// assignRanks turns lots that list kinds into lots that list ranks, given the first rank of each.
func assignRanks(firstRank []int, byKind [][]int32) [][]int {
	next := slices.Clone(firstRank)
	lots := make([][]int, len(byKind))
	for q, lot := range byKind {
		lots[q] = make([]int, len(lot))
		for i, kind := range lot {
			lots[q][i] = next[kind]
			next[kind]++
		}
	}
	return lots
}

// ranks returns lots with a rank in place of each of the instance's indexes.
func (p *problem) ranks(lots [][]int) [][]int {
	rankOf := make([]int, len(p.orders))
	for rank, order := range p.orders {
		rankOf[order] = rank
	}
	ranked := make([][]int, len(lots))
	for q, lot := range lots {
		ranked[q] = make([]int, len(lot))
		for i, order := range lot {
			ranked[q][i] = rankOf[order]
		}
	}
	return ranked
}

// kindsOf lists the kinds of some ranks, largest first.
func (p *problem) kindsOf(ranks []int) []int32 {
	kinds := make([]int32, len(ranks))
	for i, rank := range ranks {
		kind, _ := slices.BinarySearch(p.sizes, p.sizeOf[rank])
		kinds[i] = int32(kind)
	}
	slices.Sort(kinds)
	slices.Reverse(kinds)
	return kinds
}

// solution turns ranks into the instance's indexes, in place.
func (p *problem) solution(lots [][]int) *Solution {
	for _, lot := range lots {
		for i, rank := range lot {
			lot[i] = p.orders[rank]
		}
	}
	return &Solution{lots}
}
