package lots

import "slices"

const (
	// A dive leaves its last orders to a tree on their true sizes, which has a few plunges.
	lastOrders  = 40
	lastPlunges = 10
	// Each round of a dive fixes half the copies of each lot, and at least one of one lot in fixOneIn.
	fixOneIn = 10
)

// dive turns the linear program on a grid into true lots. It fixes some that
// the program uses, and solves it again for the orders left.
func (x *exact) dive(g *grid, m *master) {
	began := x.search.Work()
	for g.truth.ordersLeft() > lastOrders {
		if m.solve(0, x.search.Best()) >= x.search.Best() || !x.fixUsedLots(g, m.usedLots()) {
			x.offerFirstLots(g.truth.fixed)
			return
		}
		g.update()
	}
	x.finishDive(g.truth, x.search.Work()-began)
}

// fixUsedLots fixes true lots that are like those given. It reports whether the dive can go on.
func (x *exact) fixUsedLots(g *grid, used []usedLot) bool {
	orders := newStock(g.truth)
	before := len(orders.fixed)
	for i, u := range used {
		copies := int(u.value / 2)
		if i*fixOneIn <= len(used) {
			copies = max(copies, 1)
		}
		for range copies {
			if !x.Charge(400 * len(u.lot)) {
				return false
			}
			lot := g.lotLike(u.lot, orders)
			// A lot that falls short will do only to keep the dive going.
			if len(lot) < len(u.lot) && len(orders.fixed) > before {
				break
			}
			orders.fix(orders.enlarged(lot))
		}
	}
	return x.Charge(30*len(x.sizes)) && len(orders.fixed) > before
}

// lotLike returns true orders that are near the sizes of a lot on the grid, or as many as fit.
func (g *grid) lotLike(gridLot []int32, orders stock) (lot []int32) {
	room := orders.capacity
	var excess int64 // of the true sizes so far, which the rest make up for
	for i, gridKind := range gridLot {
		size := scaled(orders.capacity, g.sizes[gridKind], g.capacity)
		kind := orders.nearest(size-excess/int64(len(gridLot)-i), room)
		if kind < 0 {
			break
		}
		orders.take(kind)
		lot = append(lot, int32(kind))
		room -= orders.sizes[kind]
		excess += orders.sizes[kind] - size
	}
	orders.putBack(lot)
	slices.Sort(lot)
	slices.Reverse(lot)
	return lot
}

// finishDive searches among the last orders, for so much work or else until it has a schedule.
// Its tree has only the kinds that are left.
func (x *exact) finishDive(truth *subproblem, work int64) {
	kinds := truth.kindsLeft()
	last := &subproblem{capacity: truth.capacity, levels: truth.levels}
	for _, kind := range kinds {
		last.sizes = append(last.sizes, truth.sizes[kind])
		last.left = append(last.left, truth.left[kind])
	}
	offered := false
	t := newTree(x.Meter, last, x.search.Best, func(lots [][]int32) {
		all := slices.Clone(truth.fixed)
		for _, lot := range lots {
			lot = slices.Clone(lot)
			for i, kind := range lot {
				lot[i] = kinds[kind]
			}
			all = append(all, lot)
		}
		x.offerFirstLots(all)
		offered = true
	})
	end := x.search.Work() + work
	for range lastPlunges {
		t.plunge(true)
		if t.done() || !x.search.Open() || offered && x.search.Work() >= end {
			return
		}
	}
}
