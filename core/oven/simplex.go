package oven

import (
	"slices"

	"batchlab/core/internal/search"
)

// simplex is the revised simplex method for min c·x, Ax = b, with bounds on x. The caller may add
// columns, and change b, the costs and the bounds, between solves. Nothing relies on its
// accuracy: the duals are made feasible in whole numbers before they are used.
type simplex struct {
	meter   *search.Meter
	b       []float64
	columns []column
	// rows holds the columns' entries again, by row, and entries counts them.
	rows    [][]entry
	entries int
	// basis has a column for each row. Any other column may rest anywhere within its bounds.
	basis   []int32
	inverse inverse
	// fresh is the length of the inverse when it was last factored, or 0 if it must be factored
	// again. wasted sums what it has been longer by, over the pivots since.
	fresh, wasted int
	// broken says that a solve has failed: by rounding, or for want of budget or memory. No later one succeeds.
	broken bool

	dual []float64
	// These have a number for each column. The weights are those of Harris's Devex rule.
	reduced, weights, terms []float64
	// direction is the entering column in terms of the basis, and pivotRow the other columns' terms at one row.
	direction, pivotRow []entry
	// scratch has a 0 for each row, between uses.
	scratch []float64
}

type column struct {
	cost                float64
	entries             []entry
	lower, value, upper float64
	basic               bool
	// edge estimates the squared length of its row of the inverse, while it is basic.
	edge float64
}

const (
	// tolerance is how far a value may be out of bounds, or a reduced cost on the wrong side of 0.
	tolerance  = 1e-9
	leastPivot = 1e-6
	// The columns and the inverse may each have so many entries for a row, which is several times what they
	// usually need. With their copies and the nodes of the tree, a row then takes at most bytesPerRow.
	entriesPerRow = 250
	bytesPerRow   = 32_000
)

func newSimplex(rows int, meter *search.Meter) *simplex {
	return &simplex{
		meter:   meter,
		b:       make([]float64, rows),
		rows:    make([][]entry, rows),
		dual:    make([]float64, rows),
		scratch: make([]float64, rows),
	}
}

// add appends a column. The caller must add a basic one for each row.
func (s *simplex) add(c column) {
	if s.entries+len(c.entries) > entriesPerRow*len(s.b) {
		s.broken = true
		return
	}
	j := int32(len(s.columns))
	s.columns = append(s.columns, c)
	s.reduced = append(s.reduced, 0)
	s.weights = append(s.weights, 1)
	s.terms = append(s.terms, 0)
	s.entries += len(c.entries)
	for _, e := range c.entries {
		s.rows[e.at] = append(s.rows[e.at], entry{j, e.value})
	}
	if c.basic {
		s.basis = append(s.basis, j)
	}
	s.meter.Owe(32 + 8*len(c.entries))
}

// dropDearest drops unused columns from first on, but for about so many with the least reduced costs.
func (s *simplex) dropDearest(first, kept int) {
	columns := s.columns
	reduced := slices.Clone(s.reduced)
	slices.Sort(s.reduced[first:])
	limit := s.reduced[first+kept]

	s.columns = s.columns[:0]
	s.reduced = s.reduced[:0]
	s.weights = s.weights[:0]
	s.terms = s.terms[:0]
	s.basis = s.basis[:0]
	s.entries = 0
	s.fresh = 0
	for r := range s.rows {
		s.rows[r] = s.rows[r][:0]
	}
	for j, c := range columns {
		if j < first || c.basic || reduced[j] < limit {
			s.add(c)
		}
	}
}

// solve restores feasibility by the dual method, and then optimality by the primal. It reports whether it got through.
func (s *simplex) solve() bool {
	if s.broken || s.fresh == 0 && !s.refactor() {
		s.broken = true
		return false
	}
	s.findValues()
	s.broken = !s.dualMethod() || !s.primalMethod() || !s.meter.Charge(0)
	return !s.broken
}

func (s *simplex) refactor() bool {
	allow := func(steps int) bool {
		return len(s.inverse.operations) <= entriesPerRow*len(s.b)/2 && s.meter.Charge(steps)
	}
	if !s.inverse.factor(s.basis, s.columns, allow) {
		return false
	}
	s.fresh = len(s.inverse.operations) + 1
	s.wasted = 0
	s.findValues()
	return true
}

// findValues works out the basic columns' values from the others.
func (s *simplex) findValues() {
	copy(s.scratch, s.b)
	for j := range s.columns {
		if c := &s.columns[j]; !c.basic && c.value != 0 {
			for _, e := range c.entries {
				s.scratch[e.at] -= float64(e.value * c.value)
			}
		}
	}
	s.inverse.solve(s.scratch)
	for r, j := range s.basis {
		s.columns[j].value = s.scratch[r]
	}
	clear(s.scratch)
	s.meter.Owe(len(s.columns) + len(s.inverse.operations))
}

// findDuals works out the duals and the reduced costs.
func (s *simplex) findDuals() {
	for r, j := range s.basis {
		s.dual[r] = s.columns[j].cost
	}
	s.inverse.solveRow(s.dual)
	for j := range s.columns {
		s.reduced[j] = s.reducedCost(&s.columns[j])
	}
	s.meter.Owe(2*s.entries + len(s.inverse.operations))
}

func (s *simplex) reducedCost(c *column) float64 {
	reduced := c.cost
	for _, e := range c.entries {
		reduced -= float64(e.value * s.dual[e.at])
	}
	return reduced
}

// restrict sets a column's bounds.
func (c *column) restrict(lower, upper float64) {
	c.lower = lower
	c.upper = upper
	if !c.basic {
		c.value = min(max(c.value, lower), upper)
	}
}

// mayMove reports whether a column is out of the basis, and has room to go the way of a sign.
func (c *column) mayMove(sign float64) bool {
	return !c.basic && (sign > 0 && c.value < c.upper || sign < 0 && c.value > c.lower)
}

// room is how far a value can go at some rate before it meets a bound.
func (c *column) room(rate float64) float64 {
	if rate > 0 {
		return (c.upper - c.value) / rate
	}
	return (c.lower - c.value) / rate
}

// settle puts a value at the nearer bound.
func (c *column) settle() {
	if c.value-c.lower <= c.upper-c.value {
		c.value = c.lower
	} else {
		c.value = c.upper
	}
}
