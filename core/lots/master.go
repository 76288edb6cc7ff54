package lots

import (
	"cmp"
	"math"
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/internal/simplex"
)

// master is the linear program over whole lots. It has a row for each kind, whose dual is its
// price, and two for each level k. One ties the lots of exactly k orders to the profile, and
// its dual is their rent. The other chooses how many lots reach k.
type master struct {
	*search.Meter
	*subproblem
	lp *simplex.Program
	// meanings has an entry for each column. The artificial columns come first, and then the
	// substitutions. Those are permanent, and mean nothing.
	meanings              []meaning
	artificial, permanent int
	// penalty is the cost of missing a row by 1.
	penalty float64
	// tolerance is the share of the objective by which a bound may fall short of it.
	tolerance float64

	pricer pricer
	// prices are by kind and rents by count, in price units. Prices are nil before the first solve.
	prices, rents []int64
	// provingPrice is the total price of the orders when the bound last rose.
	provingPrice int64
}

// meaning is what a column stands for: a lot, or else the choice that so many lots reach a level.
type meaning struct {
	lot         []int32
	level, lots int
}

const (
	// leastGain is the reduced cost from which a column is worth adding.
	leastGain = 1e-6
	// columnsPerRow is how many generated columns are held before half of them go.
	columnsPerRow = 5
)

func newMaster(meter *search.Meter, s *subproblem) *master {
	m := &master{
		Meter:      meter,
		subproblem: s,
		penalty:    float64(1000 + 10*s.orders()),
		pricer:     pricer{Meter: meter, subproblem: s},
		rents:      make([]int64, len(s.levels)),
	}
	m.clear()
	return m
}

// clear starts the program again, with no lots. Any row but a choice may be missed, so there is always a solution.
func (m *master) clear() {
	m.lp = simplex.New(m.rows(), m.Meter)
	m.meanings = nil
	for kind := range m.sizes {
		m.addArtificials(kind)
	}
	for k := 1; k < len(m.levels); k++ {
		m.addArtificials(m.rentRow(k))
	}
	m.artificial = len(m.meanings)
	// An order may take the place of the next larger one. That keeps prices rising with size.
	for kind := 1; kind < len(m.sizes); kind++ {
		m.add(simplex.Column{Entries: []simplex.Entry{entry(kind-1, 1), entry(kind, -1)}}, meaning{})
	}
	m.permanent = len(m.meanings)
	for k := 1; k < len(m.levels); k++ {
		none := m.choiceColumn(k, 0)
		none.Basic = true
		m.add(none, meaning{level: k})
	}
}

// addArtificials adds a column that makes up for a shortfall in a row, and one that takes up an excess.
func (m *master) addArtificials(row int) {
	m.add(simplex.Column{Cost: m.penalty, Entries: []simplex.Entry{entry(row, 1)}, Basic: true}, meaning{})
	m.add(simplex.Column{Cost: m.penalty, Entries: []simplex.Entry{entry(row, -1)}}, meaning{})
}

func entry(row, value int) simplex.Entry { return simplex.Entry{At: int32(row), Value: float64(value)} }

func (s *subproblem) rows() int           { return s.rentRow(len(s.levels)) }
func (s *subproblem) rentRow(k int) int   { return len(s.sizes) + 2*(k-1) }
func (s *subproblem) choiceRow(k int) int { return s.rentRow(k) + 1 }

func (m *master) lotColumn(lot []int32) simplex.Column {
	entries := append(make([]simplex.Entry, 0, min(len(lot), len(m.sizes))+1), entry(m.rentRow(len(lot)), 1))
	for i, kind := range lot {
		if i == 0 || kind != lot[i-1] {
			entries = append(entries, entry(int(kind), 0))
		}
		entries[len(entries)-1].Value++
	}
	return simplex.Column{Entries: entries}
}

func (m *master) choiceColumn(k, lots int) simplex.Column {
	entries := []simplex.Entry{entry(m.choiceRow(k), 1)}
	if lots > 0 {
		entries = append(entries, entry(m.rentRow(k), -lots))
	}
	if lots > 0 && k > 1 {
		entries = append(entries, entry(m.rentRow(k-1), lots))
	}
	return simplex.Column{Cost: float64(triangle(lots)), Entries: entries}
}

func (m *master) add(c simplex.Column, what meaning) {
	c.Upper = math.Inf(1)
	m.lp.Add(c)
	m.meanings = append(m.meanings, what)
	m.Owe(200)
}

// addIfUseful reports whether a column would improve the program.
func (m *master) addIfUseful(c simplex.Column, what meaning) bool {
	useful := m.lp.ReducedCost(&c) < -leastGain
	if useful {
		m.add(c, what)
	}
	return useful
}

func (m *master) allowsColumn(what meaning) bool {
	if what.lot != nil {
		return m.allows(what.lot)
	}
	at := m.levels[what.level]
	return at.fewest <= what.lots && what.lots <= at.most
}

// follow sets the program up for the subproblem as it now is.
func (m *master) follow() {
	for kind := range m.sizes {
		m.lp.B[kind] = float64(m.demand(kind)) / sharesPerOrder
	}
	hasChoice := make([]bool, len(m.levels))
	for j := m.permanent; j < len(m.meanings); j++ {
		m.lp.Columns[j].Upper = 0
		if m.allowsColumn(m.meanings[j]) {
			m.lp.Columns[j].Upper = math.Inf(1)
			hasChoice[m.meanings[j].level] = true
		}
	}
	for k := 1; k < len(m.levels); k++ {
		m.lp.B[m.rentRow(k)] = -float64(m.levels[k].fixed)
		m.lp.B[m.choiceRow(k)] = 1
		if !hasChoice[k] {
			lots := m.bestChoice(k)
			m.add(m.choiceColumn(k, lots), meaning{level: k, lots: lots})
		}
	}
	m.Owe(len(m.meanings) * (40 + 4*len(m.forbidden)))
}

// thin halves the generated columns once they are many. It keeps those that are nearest to being of use.
func (m *master) thin() {
	if len(m.meanings)-m.permanent < columnsPerRow*m.rows() {
		return
	}
	costs := make([]float64, len(m.meanings))
	for j := m.permanent; j < len(costs); j++ {
		costs[j] = m.lp.ReducedCost(&m.lp.Columns[j])
		if m.lp.Columns[j].Upper == 0 {
			costs[j] = math.Abs(costs[j])
		}
	}
	sorted := slices.Clone(costs[m.permanent:])
	slices.Sort(sorted)
	kept := make([]bool, len(costs))
	all := m.meanings
	m.meanings = all[:0]
	for j, what := range all {
		kept[j] = j < m.permanent || m.lp.Columns[j].Basic || costs[j] < sorted[len(sorted)/2]
		if kept[j] {
			m.meanings = append(m.meanings, what)
		}
	}
	m.lp.Keep(kept)
	m.Owe(300 * len(costs))
}

func (m *master) objective() (total float64) {
	for j := range m.lp.Columns {
		total += float64(m.lp.Columns[j].Cost * m.lp.Columns[j].Value)
	}
	return total
}

// profile is how many lots reach each level, in the program's solution.
func (m *master) profile() []float64 {
	profile := make([]float64, len(m.levels))
	for j, what := range m.meanings {
		profile[what.level] += float64(m.lp.Columns[j].Value * float64(what.lots))
	}
	return profile
}

type usedLot struct {
	lot   []int32
	value float64
}

// usedLots lists the lots in the program's solution, the most used first.
func (m *master) usedLots() (used []usedLot) {
	for j, what := range m.meanings {
		value := m.lp.Columns[j].Value
		if what.lot != nil && value > leastValue {
			used = append(used, usedLot{what.lot, min(value, MaxOrders)})
		}
	}
	slices.SortStableFunc(used, func(a, b usedLot) int { return cmp.Compare(b.value, a.value) })
	return used
}
