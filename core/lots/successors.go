package lots

import (
	"slices"

	"batchlab/core/internal/keyset"
	"batchlab/core/internal/search"
)

// successors generates the lots that may come next. A state is the number of each
// kind left, and a label's Weight is the number of orders in its last lot.
//
// An optimal schedule runs lots with more orders first. It has one form in which
// no lot has room for a later order, or for a swap with a larger one, so only
// such lots are generated.
type successors struct {
	*problem
	keys *keyset.Packing

	// What follows describes the label being expanded.
	pass  *search.Pass
	key   []uint64
	left  []int // by kind, less the orders in lot
	stock []stocked
	// smallest[c] is the size of the c smallest orders, for each c that fits.
	smallest []int64
	// waiting counts the orders left.
	waiting int
	// cost includes the next lot.
	cost  int64
	bound int64
	// picks counts the orders tried so far.
	picks int

	// lot lists the kinds in the lot being filled. The stack has an entry for each, and one for the empty lot.
	lot   []int32
	stack []partialLot
}

// stocked is a kind that has orders left; upTo counts them and all that are smaller.
type stocked struct {
	kind, upTo int
	size       int64
}

// partialLot is a lot being filled, from its largest order to its smallest.
type partialLot struct {
	// next is the place in stock to try next.
	next int
	room int64
	// swapRoom is the room at which one of its orders could be swapped for a larger one.
	swapRoom int64
}

const (
	// A label's expansion ends after this many picks, and more in a wider pass.
	leastPicks    = 2000
	picksPerWidth = 100
)

func newSuccessors(p *problem) *successors {
	return &successors{problem: p, keys: keyset.Pack(p.counts), left: make([]int, len(p.counts))}
}

func (s *successors) model() search.Model {
	return search.Model{
		Root:      s.keys.Key(s.counts),
		Start:     search.Label{Weight: int64(len(s.orders))},
		Layers:    len(s.orders),
		Expand:    s.expand,
		RankFirst: true,
	}
}

func (s *successors) expand(pass *search.Pass, key []uint64, waiting int, from search.Label) {
	s.pass = pass
	s.key = append(s.key[:0], key...)
	s.waiting = waiting
	s.cost = from.Cost + int64(waiting) // the next lot delays every order that is left
	s.bound = from.Bound
	s.picks = 0
	s.takeStock()
	for c := min(len(s.smallest)-1, int(from.Weight)); c > 0; c-- {
		if !s.Charge(10) {
			return
		}
		s.pushLotsOf(c)
	}
}

// takeStock unpacks the state's key.
func (s *successors) takeStock() {
	s.stock = s.stock[:0]
	s.smallest = append(s.smallest[:0], 0)
	upTo := 0
	for kind, size := range s.sizes {
		count := s.keys.Get(s.key, kind)
		s.left[kind] = count
		if count == 0 {
			continue
		}
		upTo += count
		s.stock = append(s.stock, stocked{kind: kind, upTo: upTo, size: size})
		for range count {
			load := s.smallest[len(s.smallest)-1] + size
			if load > s.capacity {
				break
			}
			s.smallest = append(s.smallest, load)
		}
	}
	s.Charge(8*len(s.sizes) + 2*len(s.smallest))
}

// pushLotsOf pushes the lots of exactly c orders, by depth-first search. A lot
// may hold thousands, too deep for a browser's stack, so it keeps its own.
func (s *successors) pushLotsOf(c int) {
	empty := partialLot{next: len(s.stock) - 1, room: s.capacity, swapRoom: s.capacity + 1}
	s.lot = s.lot[:0]
	s.stack = append(s.stack[:0], s.skipTooLarge(empty, c))
	stopped := false
	for {
		top := &s.stack[len(s.stack)-1]
		needed := c - len(s.lot)
		if stopped || !s.promising(top, c, needed) {
			s.stack = s.stack[:len(s.stack)-1]
			if len(s.stack) == 0 {
				return
			}
			s.putBack()
			continue
		}
		s.picks++
		if !s.Charge(40) || s.picks > s.mostPicks() {
			s.pass.Forfeit(0)
			stopped = true
			continue
		}
		child := s.take(top)
		if needed > 1 {
			s.stack = append(s.stack, s.skipTooLarge(child, needed-1))
			continue
		}
		s.push(child)
		s.putBack()
	}
}

func (s *successors) mostPicks() int {
	return leastPicks + picksPerWidth*s.pass.Width() + 4*len(s.smallest)
}

// skipTooLarge moves p.next down to the largest kind that leaves room for the rest of the orders needed.
func (s *successors) skipTooLarge(p partialLot, needed int) partialLot {
	largest := p.room - s.smallest[needed-1]
	for fits := -1; fits < p.next; {
		middle := (fits + p.next + 1) / 2
		if s.stock[middle].size <= largest {
			fits = middle
		} else {
			p.next = middle - 1
		}
	}
	return p
}

// promising reports whether orders from p.next down could complete a lot of c that is worth having.
func (s *successors) promising(p *partialLot, c, needed int) bool {
	if p.next < 0 {
		return false
	}
	next := &s.stock[p.next]
	leastRoom := p.room - int64(needed)*next.size
	return next.upTo >= needed && leastRoom < min(p.swapRoom, s.alwaysFits(c))
}

// alwaysFits is a room in which some order must fit that a lot of c leaves behind.
func (s *successors) alwaysFits(c int) int64 {
	switch {
	case c+1 < len(s.smallest):
		return s.smallest[c+1] - s.smallest[c]
	case c < s.waiting:
		return s.stock[len(s.stock)-1].size
	}
	return s.capacity + 1
}

// take returns p with its next order added, and moves p on to a smaller kind.
func (s *successors) take(p *partialLot) partialLot {
	taken := &s.stock[p.next]
	child := *p
	if p.next+1 < len(s.stock) {
		larger := &s.stock[p.next+1]
		if s.left[larger.kind] > 0 {
			child.swapRoom = min(p.swapRoom, larger.size-taken.size)
		}
	}
	child.room -= taken.size
	s.left[taken.kind]--
	if s.left[taken.kind] == 0 {
		child.next--
	}
	p.next--
	s.keys.Add(s.key, taken.kind, -1)
	s.lot = append(s.lot, int32(taken.kind))
	return child
}

// putBack undoes the last take.
func (s *successors) putBack() {
	kind := int(s.lot[len(s.lot)-1])
	s.lot = s.lot[:len(s.lot)-1]
	s.left[kind]++
	s.keys.Add(s.key, kind, 1)
}

// push bounds the label that a finished lot leads to, and hands it to the pass.
func (s *successors) push(lot partialLot) {
	if s.wastesRoom(lot) {
		return
	}
	c := len(s.lot)
	poured := s.cost + s.pouringBound(s.left)
	child := search.Label{Cost: s.cost, Weight: int64(c), Bound: max(poured, s.bound)}
	child.Rank = float64(poured) + float64(lot.room)/float64(s.capacity)
	s.picks += len(s.left) / 64
	s.Charge(100 + 20*len(s.left) + c)
	s.pass.Push(s.key, s.waiting-c, child, s.lot...)
}

// wastesRoom reports whether a lot has room for another order, or for a swap with a larger one.
func (s *successors) wastesRoom(lot partialLot) bool {
	smallest := slices.IndexFunc(s.stock, func(entry stocked) bool { return s.left[entry.kind] > 0 })
	return lot.room >= lot.swapRoom || smallest >= 0 && s.stock[smallest].size <= lot.room
}
