package lots

import (
	"math"
	"math/bits"
	"slices"

	"batchlab/core/internal/search"
)

// pricer finds the dearest lot of a given count, by branch and bound on the sizes as they are.
//
// Its bound charges a toll for the whole capacity, of which each order pays its share. A lot's
// price is then at most the toll plus its orders' surpluses: their prices less their shares.
type pricer struct {
	*search.Meter
	*subproblem
	// items are the orders left, smallest first, but no more of a kind than a lot could hold.
	items []item
	// top[r][j] is the highest surplus of r of the first j items.
	top  [][]int64
	toll int64

	// lot is being filled, and best is the last one that raised toBeat.
	lot, best []int32
	toBeat    int64
	picksLeft int
}

type item struct {
	kind                 int32
	size, price, surplus int64
	// before adds up the items before this one.
	before load
}

// load is the total size and price of some orders.
type load struct{ size, price int64 }

// dearLots is what the pricer finds for one count.
type dearLots struct {
	lots [][]int32
	// ceiling is a price that no lot exceeds. Unless the search was sure, all lots may be well below it.
	ceiling int64
	sure    bool
}

const (
	tollRounds = 12
	// mostToll keeps the sums of surpluses within 63 bits.
	mostToll = 1 << 50
)

// itemsOf is how many orders of a kind a lot could take.
func (s *subproblem) itemsOf(kind int) int {
	most := min(s.left[kind], len(s.levels)-1)
	if s.sizes[kind] == 0 { // as it may be on a grid
		return most
	}
	return int(min(int64(most), s.capacity/s.sizes[kind]))
}

// setPrices takes a price for each kind. They must not fall as the size rises.
func (p *pricer) setPrices(prices []int64) {
	p.items = p.items[:0]
	var total load
	for kind, size := range p.sizes {
		for range p.itemsOf(kind) {
			p.items = append(p.items, item{kind: int32(kind), size: size, price: prices[kind], before: total})
			total.size += size
			total.price += prices[kind]
		}
	}
	// A last item, which fits nowhere, holds the totals.
	p.items = append(p.items, item{kind: -1, size: p.capacity + 1, before: total})
	p.Owe(20 * len(p.items))
}

// fits reports whether there is room for some lot of count orders.
func (p *pricer) fits(count int) bool {
	return count < len(p.items) && p.items[count].before.size <= p.capacity
}

// dearest seeks ever dearer lots of count orders, from a rent up. It allows so many picks for each largest order.
// If the budget runs out, what it returns is not to be used.
func (p *pricer) dearest(count int, rent int64, picks int) dearLots {
	found := dearLots{ceiling: rent, sure: true}
	end := p.fitting(len(p.items), p.capacity-p.items[count-1].before.size)
	if p.chooseToll(count, end, rent) <= rent {
		return found
	}
	p.fillTop(count, end)
	p.toBeat = rent
	for j := end - 1; j >= count-1; j-- {
		bound := min(p.toll+p.items[j].surplus+p.top[count-1][j], p.run(count, j+1).price)
		if bound <= p.toBeat || p.repeats(j, end) {
			continue
		}
		p.picksLeft = picks
		p.best = nil
		p.take(j, count, p.capacity, 0, 0)
		if p.best != nil {
			found.lots = append(found.lots, p.best)
		}
		if p.picksLeft == 0 {
			found.sure = false
			found.ceiling = max(found.ceiling, bound)
		}
		if !p.Charge(50 * (picks - p.picksLeft)) {
			break
		}
	}
	found.ceiling = max(found.ceiling, p.toBeat)
	return found
}

// repeats reports whether an item is like the one after it, which is tried first.
func (p *pricer) repeats(j, end int) bool { return j+1 < end && p.items[j+1].kind == p.items[j].kind }

// fitting counts the items before end that are no larger than room.
func (p *pricer) fitting(end int, room int64) int {
	for fit := 0; fit < end; {
		middle := (fit + end) / 2
		if p.items[middle].size <= room {
			fit = middle + 1
		} else {
			end = middle
		}
	}
	return end
}

// run adds up the count items before end.
func (p *pricer) run(count, end int) load {
	from := p.items[end-count].before
	to := p.items[end].before
	return load{to.size - from.size, to.price - from.price}
}

// chooseToll sets the toll that gives the least bound, which it returns. It keeps a choice of
// orders that fits and one that does not, and tries the toll at which they are worth the same.
func (p *pricer) chooseToll(count, end int, enough int64) (bound int64) {
	light := p.run(count, count)
	heavy := p.run(count, end)
	if heavy.size <= p.capacity {
		p.setToll(0, end)
		return heavy.price
	}
	for range tollRounds {
		slope := float64(max(heavy.price-light.price, 0)) / float64(heavy.size-light.size)
		p.setToll(int64(min(slope*float64(p.capacity), mostToll)), end)
		bound = p.toll
		var chosen load
		for _, it := range p.highest(count, end) {
			bound += it.surplus
			chosen.size += it.size
			chosen.price += it.price
		}
		switch {
		case bound <= enough || chosen == light || chosen == heavy:
			return bound
		case chosen.size <= p.capacity:
			light = chosen
		default:
			heavy = chosen
		}
	}
	return bound
}

func (p *pricer) setToll(toll int64, end int) {
	p.toll = toll
	for j := range p.items[:end] {
		it := &p.items[j]
		it.surplus = it.price - scaled(toll, it.size, p.capacity) // rounded down, so a lot's shares are within the toll
	}
	p.Owe(20 * end)
}

// highest returns the count items before end that have the highest surplus.
func (p *pricer) highest(count, end int) []*item {
	list := make([]*item, 0, count+1)
	for j := range p.items[:end] {
		it := &p.items[j]
		at := len(list)
		for at > 0 && list[at-1].surplus < it.surplus {
			at--
		}
		if at < count {
			list = slices.Insert(list[:min(len(list), count-1)], at, it)
			p.Owe(10 + len(list) - at)
		}
	}
	return list
}

// fillTop fills top for the items before end.
func (p *pricer) fillTop(count, end int) {
	for len(p.top) <= count {
		p.top = append(p.top, nil)
	}
	p.top[0] = slices.Grow(p.top[0][:0], end+1)[:end+1]
	for r := 1; r <= count; r++ {
		row := slices.Grow(p.top[r][:0], end+1)[:end+1]
		fewer := p.top[r-1]
		best := int64(math.MinInt64)
		for j := r - 1; j < end; j++ {
			best = max(best, fewer[j]+p.items[j].surplus)
			row[j+1] = best
		}
		p.top[r] = row
	}
	p.Owe(2 * end * count)
}

// scaled is amount·part/whole, rounded down, for a part no more than the whole.
func scaled(amount, part, whole int64) int64 {
	high, low := bits.Mul64(uint64(amount), uint64(part))
	quotient, _ := bits.Div64(high, low, uint64(whole))
	return int64(quotient)
}

// take adds item j to the lot, and completes it with smaller ones. It goes no deeper than mostLevels.
func (p *pricer) take(j, needed int, room, price, surplus int64) {
	it := &p.items[j]
	p.picksLeft--
	p.lot = append(p.lot, it.kind)
	if needed > 1 {
		p.fill(j, needed-1, room-it.size, price+it.price, surplus+it.surplus)
	} else if price+it.price > p.toBeat && p.allows(p.lot) {
		p.toBeat = price + it.price
		p.best = append(p.best[:0], p.lot...)
	}
	p.lot = p.lot[:len(p.lot)-1]
}

// fill tries each of the items before end as the lot's next, largest first.
func (p *pricer) fill(end, needed int, room, price, surplus int64) {
	end = p.fitting(end, room-p.items[needed-1].before.size)
	for j := end - 1; j >= needed-1 && p.picksLeft > 0; j-- {
		if p.toll+surplus+p.top[needed][j+1] <= p.toBeat || price+p.run(needed, j+1).price <= p.toBeat {
			return
		}
		if p.toll+surplus+p.items[j].surplus+p.top[needed-1][j] > p.toBeat && !p.repeats(j, end) {
			p.take(j, needed, room, price, surplus)
		}
	}
}
