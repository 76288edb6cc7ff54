package lots

const (
	// A linear program has at most so many kinds and levels, and the pricer's table so many cells.
	mostKinds  = 500
	mostLevels = 256
	mostCells  = 1 << 18

	// With more kinds or orders than these, a tree is slow to reach a good schedule, and grids come first.
	gridsFromKinds  = 64
	gridsFromOrders = 300
	// With more than slowTreeKinds, grids go on beside the tree, which works treeToGrids times as much.
	slowTreeKinds = 200
	treeToGrids   = 2
	// Deep plunges get one part in deepShare of the tree's work.
	deepShare = 3
)

// prepare chooses the tree, grids, both or neither.
func (x *exact) prepare() {
	all := x.subproblem(x.counts)
	if x.affords(all) {
		x.tree = newTree(x.Meter, all, x.search.Best, x.offerFirstLots)
	}
	if len(x.sizes) > gridsFromKinds || len(x.orders) > gridsFromOrders {
		x.grids = newGridSeries(x.problem)
	}
}

// affords reports whether a subproblem's linear program is quick enough, and leaves half the memory for nodes.
func (x *exact) affords(s *subproblem) bool {
	if len(s.sizes) > mostKinds || len(s.levels) > mostLevels {
		return false
	}
	cells := 0
	for kind := range s.sizes {
		cells += s.itemsOf(kind) * len(s.levels)
	}
	rows := s.rows()
	columnBytes := 200 + 32*min(len(s.sizes), len(s.levels))
	inverseBytes := 16 * rows * rows
	bytes := 16*cells + inverseBytes + 2*columnsPerRow*rows*columnBytes
	return cells <= mostCells && int64(bytes) <= x.memory/2
}

// narrowGapUntil works on grids and on the tree, until the search has done the given work.
func (x *exact) narrowGapUntil(work int64) {
	for x.search.Open() && x.search.Work() < work {
		began := x.search.Work()
		switch {
		case x.grids != nil && (x.tree == nil || !x.grids.refined || treeToGrids*x.gridWork < x.treeWork):
			x.tryGrid()
			x.gridWork += x.search.Work() - began
		case x.tree == nil:
			return
		case x.tree.prices == nil:
			x.startTree()
		default:
			x.growTree()
			x.treeWork += x.search.Work() - began
		}
	}
}

// tryGrid takes a bound and a schedule from the next grid.
func (x *exact) tryGrid() {
	g := x.grids.next()
	if !x.affords(g.subproblem) {
		x.grids.turnBack(g)
		if g.capacity <= firstGridSteps {
			x.grids = nil
		}
		return
	}
	m := newMaster(x.Meter, g.subproblem)
	m.tolerance = gridTolerance
	bound := m.solve(0, x.search.Best())
	x.search.RaiseByPrices(bound, m.provingPrice)
	x.dive(g, m)
	if x.grids.refined && x.tree != nil && len(x.sizes) <= slowTreeKinds {
		x.grids = nil
	}
}

// startTree bounds the root. The lots of the best schedule are its first columns.
func (x *exact) startTree() {
	t := x.tree
	lots := x.ranks(x.search.Solution().Lots)
	for _, ranks := range lots[:min(len(lots), t.rows())] {
		lot := x.kindsOf(ranks)
		t.add(t.lotColumn(lot), meaning{lot: lot})
	}
	root := t.open[0]
	root.bound = t.solve(x.search.Bound(), x.search.Best())
	root.prices = t.prices
	x.search.RaiseByPrices(root.bound, t.provingPrice)
}

// growTree makes one plunge.
func (x *exact) growTree() {
	t := x.tree
	began := x.search.Work()
	deep := deepShare*x.deepWork <= x.treeWork
	t.plunge(deep)
	if deep {
		x.deepWork += x.search.Work() - began
	}
	x.search.Raise(t.bound())
	if t.done() || t.nodeBytes() > x.memory/2 {
		x.tree = nil
	}
}
