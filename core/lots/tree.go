package lots

import (
	"cmp"
	"slices"

	"batchlab/core/internal/search"
)

// tree is branch and price. It branches on the profile until that is whole, and then on lots.
type tree struct {
	*master
	root *subproblem
	// open has the nodes still to be explored, the least bound last.
	open []*node
	// floor is the least bound of the nodes that were given up though they might beat the best schedule.
	floor int64
	// best is the cost to beat, and offer takes some lots that share no order.
	best  func() int64
	offer func(lots [][]int32)
}

type node struct {
	decision
	parent *node
	bound  int64
	// detours counts the lots forbidden on the way here.
	detours int
	// prices are its own once it has been solved, and till then its parent's.
	prices []int64
	// standsForFewer says that the branches with fewer copies of its lot have no nodes yet.
	standsForFewer bool
}

const (
	// To a deep plunge, each detour is as bad as so much on the bound. Else it would stay
	// with a profile that the program allows but that whole lots can hardly meet.
	detourCost = 3
	// A lot of up to smallLot orders is fixed as soon as it is whole.
	smallLot        = 3
	urgencyPerOrder = 0.3
)

func newTree(meter *search.Meter, root *subproblem, best func() int64, offer func([][]int32)) *tree {
	return &tree{
		master: newMaster(meter, root.clone()),
		root:   root,
		open:   []*node{{}},
		floor:  search.Infinity,
		best:   best,
		offer:  offer,
	}
}

// bound holds for every schedule of the root that beats the best.
func (t *tree) bound() int64 {
	if len(t.open) == 0 {
		return t.floor
	}
	return min(t.floor, t.open[len(t.open)-1].bound)
}

func (t *tree) done() bool { return len(t.open) == 0 || t.open[len(t.open)-1].bound >= t.best() }

// nodeBytes allows for the open nodes, and for the closed ones above them.
func (t *tree) nodeBytes() int64 { return int64(len(t.open)) * int64(1000+16*len(t.sizes)) }

// push keeps the open nodes in order of bound, then of detours. Among equals the newest comes next.
func (t *tree) push(n *node) {
	at, _ := slices.BinarySearchFunc(t.open, n, func(a, b *node) int {
		return cmp.Or(cmp.Compare(b.bound, a.bound), b.detours-a.detours, -1)
	})
	t.Owe(100 + len(t.open) - at)
	t.open = slices.Insert(t.open, at, n)
}

// likeliest returns the place of the open node that is most likely to lead to a better schedule.
func (t *tree) likeliest() int {
	score := func(at int) int64 { return t.open[at].bound + detourCost*int64(t.open[at].detours) }
	best := len(t.open) - 1
	for at := best; at >= 0 && t.open[at].bound < min(t.best(), score(best)); at-- {
		if score(at) < score(best) {
			best = at
		}
		t.Owe(10)
	}
	return best
}

// pop takes an open node, and sets up its subproblem.
func (t *tree) pop(at int) *node {
	n := t.open[at]
	t.open = slices.Delete(t.open, at, at+1)
	if n.standsForFewer {
		n.standsForFewer = false
		t.pushFewer(n)
	}
	*t.subproblem = *t.root.clone()
	for above := n; above.parent != nil; above = above.parent {
		t.apply(above.decision)
		t.Owe(20 + 10*above.copies)
	}
	return n
}

// plunge takes an open node, and follows one child after another. A deep plunge seeks a schedule, and goes
// on to the end. Any other starts from the least bound, and stops when some open node has a lower one.
func (t *tree) plunge(deep bool) {
	at := len(t.open) - 1
	if deep {
		at = t.likeliest()
	}
	n := t.pop(at)
	for t.ordersLeft() > 0 {
		t.prices = n.prices
		n.bound = t.solve(n.bound, t.best())
		n.prices = t.prices
		if n.bound >= t.best() {
			break
		}
		if !t.Charge(0) || !deep && n.bound > t.bound() {
			t.push(n)
			return
		}
		child := t.branchOnProfile(n)
		if child == nil {
			child = t.branchOnLots(n)
		}
		if child == nil {
			t.floor = min(t.floor, n.bound)
			break
		}
		n = child
	}
	if len(t.fixed) > 0 || t.ordersLeft() == 0 {
		t.offer(t.fixed)
	}
}

func (n *node) child(d decision) *node {
	return &node{decision: d, parent: n, bound: n.bound, detours: n.detours, prices: n.prices}
}

// branchOnProfile rounds the lowest level that is not whole, since most lots reach it and it moves the bound most.
// It leaves the other way open. It returns nil if the profile is whole.
func (t *tree) branchOnProfile(n *node) *node {
	for k, lots := range t.profile() {
		at := t.levels[k]
		below := int(lots)
		part := lots - float64(below)
		fractional := part > nearlyWhole && part < 1-nearlyWhole
		if !fractional || below < at.fewest || below >= at.most {
			continue
		}
		nearer := decision{level: k, fewest: at.fewest, most: below}
		other := decision{level: k, fewest: below + 1, most: at.most}
		if part > 0.5 {
			nearer, other = other, nearer
		}
		t.push(n.child(other))
		t.apply(nearer)
		return n.child(nearer)
	}
	return nil
}

// urgency says how soon a lot is fixed. Lots of many orders wait, since they
// can be filled in the most ways, and so make the best of the last orders.
func (u usedLot) urgency() float64 {
	if len(u.lot) <= smallLot && u.value > 1-nearlyWhole {
		return 1
	}
	return min(u.value, 1) - float64(urgencyPerOrder*float64(len(u.lot)))
}

// branchOnLots fixes the most urgent lot, and the next ones while the program uses them whole.
// It leaves open the branches with fewer copies of each. It returns nil if there is no lot to fix.
func (t *tree) branchOnLots(n *node) (last *node) {
	lots := t.usedLots()
	slices.SortStableFunc(lots, func(a, b usedLot) int { return cmp.Compare(b.urgency(), a.urgency()) })
	for _, used := range lots {
		copies := int(used.value + nearlyWhole)
		if copies == 0 && last != nil {
			break
		}
		if !t.allows(used.lot) {
			continue
		}
		lot := newStock(t.subproblem).enlarged(used.lot)
		t.Owe(10 * len(t.sizes))
		last = n.child(decision{lot: lot, copies: min(max(copies, 1), t.copiesLeft(lot))})
		t.pushFewer(last)
		t.apply(last.decision)
		n = last
	}
	return last
}

// pushFewer opens the branch beside a node that has one copy fewer of its lot, and no more.
func (t *tree) pushFewer(n *node) {
	fewer := n.parent.child(decision{lot: n.lot, copies: n.copies - 1, noMore: true})
	fewer.standsForFewer = fewer.copies > 0
	fewer.detours = n.detours + 1
	t.push(fewer)
}
