package lots

import "slices"

// stock looks up a subproblem's orders left by size. While it is in use, lots must be fixed through it.
type stock struct {
	*subproblem
	// kinds has those with an order left, and mirrored has the same counted from the largest.
	kinds, mirrored rankSet
}

func newStock(s *subproblem) stock {
	orders := stock{s, newRankSet(len(s.sizes)), newRankSet(len(s.sizes))}
	for kind, count := range s.left {
		if count == 0 {
			orders.flip(kind)
		}
	}
	return orders
}

func (s stock) mirror(kind int) int { return len(s.sizes) - 1 - kind }

func (s stock) flip(kind int) {
	s.kinds.flip(kind)
	s.mirrored.flip(s.mirror(kind))
}

func (s stock) take(kind int) {
	s.left[kind]--
	if s.left[kind] == 0 {
		s.flip(kind)
	}
}

func (s stock) putBack(lot []int32) {
	for _, kind := range lot {
		if s.left[kind] == 0 {
			s.flip(int(kind))
		}
		s.left[kind]++
	}
}

func (s stock) fix(lot []int32) {
	for _, kind := range lot {
		s.take(int(kind))
	}
	s.noteFixed(lot)
}

// largest returns the largest kind left that fits in some room, or −1.
func (s stock) largest(room int64) int {
	end, _ := slices.BinarySearch(s.sizes, room+1)
	return s.kinds.below(end)
}

// nearest returns the kind left that is nearest to a size and fits in some room, or −1.
func (s stock) nearest(size, room int64) int {
	below := s.largest(min(size, room))
	above := s.mirror(s.mirrored.below(s.mirror(below)))
	if above == len(s.sizes) || s.sizes[above] > room || below >= 0 && size-s.sizes[below] <= s.sizes[above]-size {
		return below
	}
	return above
}

// enlarged returns a lot with each order swapped for the largest one left that fits in its place.
func (s stock) enlarged(lot []int32) []int32 {
	room := s.capacity
	for _, kind := range lot {
		room -= s.sizes[kind]
	}
	larger := make([]int32, len(lot))
	limit := s.capacity // no order is larger than the one before
	for i, own := range lot {
		room += s.sizes[own]
		kind := s.largest(min(room, limit))
		s.take(kind)
		larger[i] = int32(kind)
		limit = s.sizes[kind]
		room -= limit
	}
	s.putBack(larger)
	return larger
}
