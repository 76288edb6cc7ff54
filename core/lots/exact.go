package lots

import (
	"context"
	"slices"

	"batchlab/core/internal/fit"
	"batchlab/core/internal/search"
	"batchlab/core/packing"
	"batchlab/core/run"
)

// Exact solves the paper's binary program. The paper hands it to a general solver; this is branch and price,
// beside a search over how many orders of each size are left. At a limit it returns its best schedule and bound.
func Exact(ctx context.Context, in *Instance, opt run.Options, watch *Watch) (Result, error) {
	return solveFeasible(ctx, in, opt, watch, func(r *solve) Result {
		sizes := in.Sizes()
		x := &exact{problem: newProblem(sizes, in.Capacity, r.Budget), memory: opt.Memory() / memoryShare}
		x.search = search.New(r, in.objective, func(m *run.Milestone[Solution]) Event { return Event{Exact: m} })
		x.search.DescribeBy(func(path []search.Move) search.Description[Solution] { return x.describe(in, path) })
		start := fit.Pack(packing.FirstFit, sizes, x.orders, in.Capacity, nil)
		x.search.Start(&Solution{start}, costOf(start), x.pouringBound(x.counts))
		if x.search.Open() && r.Poll() {
			x.offerPolished(x.singletons())
		}
		if x.search.Open() {
			x.prove()
		}
		return x.search.Result("")
	})
}

// exact is one run of the method.
type exact struct {
	*problem
	search *search.Search[Solution]
	// memory is the bytes that the tree may take, and so may a grid.
	memory int64

	// tree is nil where it would be too large, and once it has no more to give.
	tree *tree
	// grids is nil where they are of no use.
	grids *gridSeries
	// The work spent on grids, on the tree, and on those of its plunges that were deep.
	gridWork, treeWork, deepWork int64
	// passBegan is the work done when the last pass began.
	passBegan int64
}

const (
	memoryShare = 8
	// bytesPerOrder covers the problem, the successors, a dive and a few schedules.
	bytesPerOrder = 200
	// With up to fewOrders, the passes up to narrowWidth run before the tree: they are quick, and a trace shows them.
	fewOrders   = 24
	narrowWidth = 16
	// With up to fewLots, of at least crowdedLot orders on average, the first pass runs before anything else.
	fewLots    = 64
	crowdedLot = 20
	// The passes get one part of the work in passShare. The first is expected to take firstPassWork for each order.
	passShare     = 16
	firstPassWork = 100
)

// prove runs the passes of the search, and the linear programs between them.
func (x *exact) prove() {
	x.prepare()
	x.passBegan = x.search.Work()
	m := newSuccessors(x.problem).model()
	m.Before = x.beforePass
	m.Reserved = 2*x.memory + bytesPerOrder*int64(len(x.orders))
	x.search.Prove(m, func(path []search.Move) (*Solution, int64) {
		lots := x.polishAtAnyLimit(assignRanks(x.firstRank, path))
		return x.solution(lots), costOf(lots)
	})
}

func (x *exact) beforePass(width int) {
	lots := len(x.search.Solution().Lots)
	switch {
	case width == 1 && lots <= fewLots && len(x.orders) >= crowdedLot*lots:
		// The pouring bound is close here and a pass quick, while the many levels slow a linear program.
	case len(x.orders) > fewOrders || width > narrowWidth:
		passWork := max(firstPassWork*int64(len(x.orders)), x.search.Work()-x.passBegan)
		x.narrowGapUntil(x.search.Work() + passShare*passWork)
	case width == 1 && x.tree != nil:
		x.startTree()
	}
	x.passBegan = x.search.Work()
}

// offerFirstLots makes a schedule of some lots, which list kinds, and the orders that they leave.
func (x *exact) offerFirstLots(lots [][]int32) {
	left := slices.Clone(x.counts)
	for _, lot := range lots {
		for _, kind := range lot {
			left[kind]--
		}
	}
	lots = slices.Clip(lots)
	for kind, count := range left {
		alone := []int32{int32(kind)}
		for range count {
			lots = append(lots, alone)
		}
	}
	x.Owe(50 * len(x.orders))
	x.offerPolished(assignRanks(x.firstRank, lots))
}

func (x *exact) offerPolished(lots [][]int) {
	lots = x.polishAtAnyLimit(lots)
	if costOf(lots) < x.search.Best() {
		x.search.Offer(x.solution(lots), costOf(lots))
	}
}

// polishAtAnyLimit never loses a schedule, since a search that has passed one no longer bounds it.
func (x *exact) polishAtAnyLimit(lots [][]int) [][]int {
	polished := x.polish(lots)
	if polished == nil {
		return inOrder(lots, mostOrdersFirst(lots))
	}
	return polished
}
