package lots

import "slices"

// subproblem is the schedules that some decisions leave.
//
// With the fullest lots first, the N lots that have a k-th order are the first N, and those
// orders cost 1 + 2 + … + N. So the cost depends only on the profile: that N for each level k.
type subproblem struct {
	capacity int64
	// sizes and left are by kind, smallest first. Left counts the orders that are in no fixed lot.
	sizes []int64
	left  []int
	// shares, if not nil, is how much of each kind is to be placed. Then left only limits what one lot may take.
	shares []int64
	// A lot lists its kinds, largest first. No lot but those fixed is covered by a forbidden one.
	fixed, forbidden [][]int32
	// levels[k] is about the lots with a k-th order, from k = 1.
	levels []level
}

type level struct {
	// From fewest to most lots have at least k orders, and of the lots fixed, fixed have exactly k.
	fewest, most, fixed int
}

// decision is one branch: about a lot, or else about the profile.
type decision struct {
	// So many copies of lot are fixed. If noMore is set, the lot is then forbidden.
	lot    []int32
	copies int
	noMore bool
	// From fewest to most lots reach level.
	level, fewest, most int
}

const (
	shareBits      = 6
	sharesPerOrder = 1 << shareBits
)

// subproblem returns all the schedules of the given number of each kind.
func (p *problem) subproblem(counts []int) *subproblem {
	loads := []int64{0} // of the smallest orders
	for kind, count := range counts {
		for range count {
			loads = append(loads, loads[len(loads)-1]+p.sizes[kind])
		}
	}
	levels := []level{{}}
	for k := 1; k < len(loads) && loads[k] <= p.capacity; k++ {
		lots := 1
		for (lots+1)*k < len(loads) && loads[(lots+1)*k] <= int64(lots+1)*p.capacity {
			lots++
		}
		levels = append(levels, level{most: lots})
	}
	p.Owe(20 * len(loads))
	return &subproblem{capacity: p.capacity, sizes: p.sizes, left: slices.Clone(counts), levels: levels}
}

func (s *subproblem) clone() *subproblem {
	copied := *s
	copied.left = slices.Clone(s.left)
	copied.fixed = slices.Clone(s.fixed)
	copied.forbidden = slices.Clone(s.forbidden)
	copied.levels = slices.Clone(s.levels)
	return &copied
}

// apply takes decisions in any order.
func (s *subproblem) apply(d decision) {
	if d.lot == nil {
		at := &s.levels[d.level]
		at.fewest = max(at.fewest, d.fewest)
		at.most = min(at.most, d.most)
		return
	}
	for range d.copies {
		for _, kind := range d.lot {
			s.left[kind]--
		}
		s.noteFixed(d.lot)
	}
	if d.noMore {
		s.forbidden = append(s.forbidden, d.lot)
	}
}

// noteFixed lists a lot whose orders have been taken from those left.
func (s *subproblem) noteFixed(lot []int32) {
	s.fixed = append(s.fixed, lot)
	s.levels[len(lot)].fixed++
}

// demand is how much of a kind is to be placed, in shares.
func (s *subproblem) demand(kind int) int64 {
	if s.shares != nil {
		return s.shares[kind]
	}
	return int64(s.left[kind]) * sharesPerOrder
}

func (s *subproblem) ordersLeft() int {
	var shares int64
	for kind := range s.sizes {
		shares += s.demand(kind)
	}
	return int(shares / sharesPerOrder)
}

// orders counts all the orders, fixed or not.
func (s *subproblem) orders() int {
	orders := s.ordersLeft()
	for k, at := range s.levels {
		orders += k * at.fixed
	}
	return orders
}

// kindsLeft lists the kinds that have an order left.
func (s *subproblem) kindsLeft() (kinds []int32) {
	for kind, count := range s.left {
		if count > 0 {
			kinds = append(kinds, int32(kind))
		}
	}
	return kinds
}

// copiesLeft is how often the orders left could make a lot.
func (s *subproblem) copiesLeft(lot []int32) int {
	copies := MaxOrders
	alike := 0
	for i, kind := range lot {
		if i > 0 && kind != lot[i-1] {
			alike = 0
		}
		alike++
		if alike > s.left[kind] {
			return 0
		}
		copies = min(copies, s.left[kind]/alike)
	}
	return copies
}

// allows reports whether a lot's orders are left, and it is not forbidden.
func (s *subproblem) allows(lot []int32) bool {
	covering := func(other []int32) bool { return covers(other, lot) }
	return s.copiesLeft(lot) > 0 && !slices.ContainsFunc(s.forbidden, covering)
}

// covers reports whether a has as many orders as b, each at least as large. A schedule with b
// then becomes one with a, and the same profile, by swaps that only take load off other lots.
// So where no schedule has a, none has b.
func covers(a, b []int32) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if a[i] < b[i] {
			return false
		}
	}
	return true
}

// triangle is 1 + 2 + … + n.
func triangle(n int) int64 { return int64(n) * int64(n+1) / 2 }
