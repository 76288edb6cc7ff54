package lots

import (
	"math"
	"slices"

	"batchlab/core/internal/simplex"
)

const (
	// leastValue is the value from which a column counts as used.
	leastValue = 1e-6
	// nearlyWhole is how far a value of the program may be from a whole number, and count as one.
	nearlyWhole = 0.01

	// The pricer's picks start low, and grow while it finds nothing but is not sure.
	firstPricingPicks = 100
	mostPricingPicks  = 6400
	pricingGrowth     = 8
	// Prices may first move firstReach lot times, and further each time that this holds them back.
	// Those of pouring are only a guess, and may move guessReach for each order.
	firstReach  = 0.1
	guessReach  = 0.01
	reachGrowth = 4
	// Choices are far quicker to find than lots. While they still help, only one round in lotsOneIn seeks lots.
	lotsOneIn = 3
	// roundsPerRow ends a generation that only creeps on.
	roundsPerRow = 20
)

// solve raises a bound on the subproblem by column generation, until it reaches cutoff or can rise no more.
func (m *master) solve(bound, cutoff int64) int64 {
	m.follow()
	reach := firstReach
	if m.prices == nil {
		m.prices = m.pouringPrices()
		reach = float64(guessReach * float64(m.orders()))
	}
	m.confinePrices(reach)
	picks := firstPricingPicks
	for round := range roundsPerRow * m.rows() {
		if !m.optimise() {
			break
		}
		newChoices := m.addChoices()
		if newChoices && round%lotsOneIn != 0 {
			continue
		}
		// Unless the prices are held back, no bound can pass the objective.
		held := reach < m.penalty && slices.ContainsFunc(m.lp.Columns[:2*len(m.sizes)], isUsed)
		if !held && !newChoices && m.objectiveMeets(bound) {
			break
		}
		m.readPrices()
		newLots, sure := m.addLots(picks)
		if !m.Charge(0) {
			break // some rents may be too low
		}
		latest := roundedUp(m.lagrangian())
		if latest > bound {
			bound = latest
			m.provingPrice = m.totalPrice() / priceUnit
		}
		stalled := !newChoices && !newLots
		switch {
		case bound >= cutoff || !held && m.objectiveMeets(bound):
			return bound
		case held && (stalled || m.objectiveMeets(latest)):
			reach = min(float64(reachGrowth*reach), m.penalty)
			m.confinePrices(reach)
		case stalled && (sure || picks >= mostPricingPicks):
			return bound
		case stalled:
			picks *= pricingGrowth
		}
	}
	return bound
}

func (m *master) objectiveMeets(bound int64) bool {
	return m.objective() < float64(float64(bound)*(1+m.tolerance))+nearlyWhole
}

func isUsed(c simplex.Column) bool { return c.Value > leastValue }

// optimise solves the program with the columns that it has. If rounding has spoilt it, it starts again.
func (m *master) optimise() bool {
	m.thin()
	if m.lp.Solve() {
		return true
	}
	if !m.Charge(0) {
		return false
	}
	m.clear()
	m.follow()
	return m.lp.Solve()
}

// confinePrices keeps the next prices within reach of the last ones, which is Marsten's boxstep method.
// Left free, they swing wildly after a branch, and most lots found are of no use.
func (m *master) confinePrices(reach float64) {
	for kind, price := range m.prices {
		centre := float64(float64(price) / priceUnit)
		m.lp.Columns[2*kind].Cost = reach + centre
		m.lp.Columns[2*kind+1].Cost = reach - centre
	}
}

// addChoices reads the rents, and adds the best choice at each level. It reports whether any was of use.
func (m *master) addChoices() (added bool) {
	for k := 1; k < len(m.levels); k++ {
		m.rents[k] = inPriceUnits(-m.lp.Dual[m.rentRow(k)])
		lots := m.bestChoice(k)
		// Costs can be so large that rounding makes a column seem useful though the program has it.
		known := slices.ContainsFunc(m.meanings, func(c meaning) bool { return c.level == k && c.lots == lots })
		if !known && m.addIfUseful(m.choiceColumn(k, lots), meaning{level: k, lots: lots}) {
			added = true
		}
	}
	m.Owe(len(m.levels) * (100 + len(m.meanings)))
	return added
}

// readPrices makes a new slice, so that a node may keep the last.
func (m *master) readPrices() {
	m.prices = make([]int64, len(m.sizes))
	price := int64(math.MinInt64)
	for kind := range m.prices {
		price = max(price, inPriceUnits(m.lp.Dual[kind]))
		m.prices[kind] = price
	}
	m.pricer.setPrices(m.prices)
}

// addLots adds lots that are dearer than their rent, and raises each rent until no lot is.
// If it is not sure, then more picks might have found more lots, or lower rents.
func (m *master) addLots(picks int) (added, sure bool) {
	// Lots that gain less than this are not worth finding: together they hardly move the bound.
	slack := int64(priceUnit / (16 * m.orders()))
	sure = true
	for count := 1; count < len(m.levels) && m.pricer.fits(count) && m.Charge(0); count++ {
		found := m.pricer.dearest(count, m.rents[count]+slack, picks)
		m.rents[count] = found.ceiling
		sure = sure && found.sure
		for _, lot := range found.lots {
			if m.addIfUseful(m.lotColumn(lot), meaning{lot: lot}) {
				added = true
			}
		}
	}
	return added, sure
}
