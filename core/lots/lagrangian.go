package lots

import (
	"math"
	"slices"
)

const (
	// Prices count in 1/priceUnit of a lot time. Whole numbers keep the bound a proof.
	priceUnit = 1 << 20
	// mostPrice keeps the sums of prices and rents within 63 bits. It is above any penalty.
	mostPrice = 11 * MaxOrders
)

// lagrangian bounds the subproblem, in price units, provided that no lot is dearer than its rent.
// The lots not fixed hold the orders left, so their rents add up to at least those orders' prices.
// Adding the prices to a schedule's cost, and taking the rents off, therefore does not raise it.
func (m *master) lagrangian() int64 {
	bound := m.totalPrice()
	for k := 1; k < len(m.levels); k++ {
		if m.rents[k] > mostPrice*priceUnit {
			return 0 // the sum could overflow
		}
		lots := m.bestChoice(k)
		bound += triangle(lots)*priceUnit - int64(lots)*(m.rents[k]-m.rents[k-1])
		bound += int64(m.levels[k].fixed) * m.rents[k]
	}
	return bound
}

// bestChoice is how many lots should reach a level, if each earns the rise in rent there.
func (m *master) bestChoice(k int) int {
	paying := (m.rents[k] - m.rents[k-1]) / priceUnit // the n-th lot costs n
	return int(min(max(paying, int64(m.levels[k].fewest)), int64(m.levels[k].most)))
}

// totalPrice adds up the prices of the orders left, rounding down.
func (m *master) totalPrice() (total int64) {
	for kind, price := range m.prices {
		total += m.demand(kind) * price
	}
	return total >> shareBits
}

// pouringPrices are the duals of the paper's LP bound: an order's lot, and the delay that its size causes after that.
func (s *subproblem) pouringPrices() []int64 {
	loads := make([]float64, len(s.sizes)+1) // in lots, of the kinds before each
	for kind, size := range s.sizes {
		loads[kind+1] = loads[kind] + float64(s.demand(kind))*float64(size)/float64(s.capacity*sharesPerOrder)
	}
	prices := make([]int64, len(s.sizes))
	delay := 0.0 // for each unit of size
	for kind, size := range slices.Backward(s.sizes) {
		delay += (loads[kind+1] - loads[kind]) / float64(max(size, 1))
		prices[kind] = inPriceUnits(loads[kind] + 1 + float64(delay*float64(size)))
	}
	return prices
}

// roundedUp turns a bound in price units into lots.
func roundedUp(value int64) int64 { return (value + priceUnit - 1) / priceUnit }

func inPriceUnits(price float64) int64 {
	if math.IsNaN(price) {
		return 0
	}
	return int64(min(max(price, -mostPrice), mostPrice) * priceUnit)
}
