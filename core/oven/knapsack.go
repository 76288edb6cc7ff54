package oven

import "batchlab/core/internal/search"

// knapsack finds the dearest jobs that fit in some room, among the later ones in the search's order.
type knapsack struct {
	*problem
	meter *search.Meter
	// items lists each group once for each of its jobs that one batch could hold, from first[group].
	items []item
	first []int32
	// left counts each group's jobs that may be used: all of them, except during a dive.
	left []int32

	// The table rounds sizes down to multiples of unit, which only lets more fit. Its rooms run from 0 to room.
	unit int64
	room int
	// best has a row for each item and one past the last: the dearest load of each room, from that item on.
	best []int64
}

type item struct {
	group       int32
	size, price int64
}

// newKnapsack returns a knapsack with no table yet.
func newKnapsack(p *problem, meter *search.Meter) *knapsack {
	k := &knapsack{problem: p, meter: meter}
	for i, g := range p.groups {
		k.first = append(k.first, int32(len(k.items)))
		k.left = append(k.left, g.count)
		for range min(int64(g.count), p.capacity/p.sizes[g.class]) {
			k.items = append(k.items, item{group: int32(i), size: p.sizes[g.class]})
		}
	}
	k.first = append(k.first, int32(len(k.items)))
	return k
}

// resize makes an empty table, with at most so many rooms beside 0.
func (k *knapsack) resize(rooms int64) {
	k.unit = ceilDiv(k.capacity, rooms)
	k.room = int(k.capacity / k.unit)
	k.best = make([]int64, (len(k.items)+1)*(k.room+1))
}

func (k *knapsack) row(item int32) []int64 { return k.best[int(item)*(k.room+1):][:k.room+1] }

// setPrice works out a group's rows of the table. The later groups must have theirs.
func (k *knapsack) setPrice(group int, price int64) {
	for i := k.first[group+1] - 1; i >= k.first[group]; i-- {
		row, next := k.row(i), k.row(i+1)
		if price == 0 || i-k.first[group] >= k.left[group] {
			k.items[i].price = 0
			copy(row, next)
			k.meter.Owe(k.room / 8)
			continue
		}
		k.items[i].price = price
		size := int(k.items[i].size / k.unit)
		copy(row[:size], next)
		with := next[:len(next)-size]
		without := next[size:][:len(with)]
		row = row[size:][:len(with)]
		for room, rest := range with {
			row[room] = max(without[room], rest+price)
		}
		k.meter.Owe(k.room / 2)
	}
}

// most bounds the price of the jobs from an item on that fit in some room.
func (k *knapsack) most(item int32, room int64) int64 {
	if k.unit > 1 {
		room /= k.unit
	}
	return k.best[int(item)*(k.room+1)+int(room)]
}

// mostTries caps the search for one batch where the table is not exact.
const mostTries = 4000

// dearest looks for the dearest batch that a group opens, by branch and bound on the true sizes. It returns
// the groups of the best found, if its price is over enough, and a price that no such batch exceeds.
func (k *knapsack) dearest(group int, enough int64) (best []int32, ceiling int64) {
	opener := k.first[group]
	room := k.capacity - k.items[opener].size
	price := k.items[opener].price
	ceiling = price + k.most(opener+1, room)
	if ceiling <= enough {
		return nil, ceiling
	}
	exact := k.unit == 1
	if exact {
		enough = ceiling - 1
	}
	batch := append(make([]int32, 0, 16), opener)
	next := opener + 1
	for tries := 0; exact || tries < mostTries; tries++ {
		if price > enough {
			enough = price
			best = best[:0]
			for _, i := range batch {
				best = append(best, k.items[i].group)
			}
		}
		k.meter.Owe(4)
		switch {
		case enough == ceiling:
			return best, ceiling
		case price+k.most(next, room) > enough:
			it := &k.items[next]
			if it.size <= room && it.price > 0 && price+it.price+k.most(next+1, room-it.size) > enough {
				batch = append(batch, next)
				room -= it.size
				price += it.price
			}
			next++
		case len(batch) == 1:
			return best, enough
		default:
			last := &k.items[batch[len(batch)-1]]
			batch = batch[:len(batch)-1]
			room += last.size
			price -= last.price
			next = k.first[last.group+1]
		}
	}
	return best, ceiling
}
