// Package simplex solves linear programs whose columns are generated as they are needed.
// Nothing may rely on its accuracy: a bound is worked out from its duals in whole numbers.
//
// Products are wrapped in float64(…), which keeps them from being fused with sums on some processors.
package simplex

import (
	"math"

	"batchlab/core/internal/search"
)

// Program is min c·x, Ax = B, with bounds on x, and the revised simplex method's basis for it.
// Between solves the caller may add and drop columns, and change B, the costs and the bounds.
type Program struct {
	B       []float64
	Columns []Column
	// Dual has a number for each row, after a solve.
	Dual []float64
	// MostEntries limits the size of the inverse, and so its memory. At first there is no limit.
	MostEntries int
	// WeighRows has the dual method choose rows by the Devex rule, and not by their excess alone.
	WeighRows bool

	meter *search.Meter
	// rows holds the columns' entries again, by row, and entries counts them.
	rows    [][]Entry
	entries int
	// basis has a column for each row.
	basis   []int32
	inverse inverse
	// fresh counts the operations that the inverse had when it was factored, and is 0 if it is out of date.
	// wasted counts those that factoring it again would have saved since.
	fresh, wasted int

	// These have a number for each column. The weights are those of Harris's Devex rule.
	reduced, weights, terms []float64
	// direction is the entering column in terms of the basis, and pivotRow the other columns' terms at one row.
	direction, pivotRow []Entry
	// scratch has a 0 for each row, between uses.
	scratch []float64
}

// Column is one variable. Outside the basis it may rest anywhere within its bounds, and the caller must keep it there.
type Column struct {
	Cost                float64
	Entries             []Entry
	Lower, Value, Upper float64
	Basic               bool
	// edge estimates the squared length of its row of the inverse, while it is basic.
	edge float64
}

// Restrict sets the column's bounds, and keeps it within them if it is outside the basis.
func (c *Column) Restrict(lower, upper float64) {
	c.Lower = lower
	c.Upper = upper
	if !c.Basic {
		c.Value = min(max(c.Value, lower), upper)
	}
}

// An Entry is a number in a sparse row or column.
type Entry struct {
	At    int32
	Value float64
}

const (
	// tolerance is how far a value may be out of bounds, or a reduced cost on the wrong side of 0.
	tolerance  = 1e-9
	leastPivot = 1e-6
	// pivotsPerRow ends a method that has stalled.
	pivotsPerRow = 20
	// factorCost is about what factoring takes, for each operation and row of its result.
	factorCost = 40
)

// New returns a program with no columns. The caller must add a basic one for each row.
func New(rows int, meter *search.Meter) *Program {
	return &Program{
		meter:       meter,
		MostEntries: math.MaxInt,
		B:           make([]float64, rows),
		rows:        make([][]Entry, rows),
		Dual:        make([]float64, rows),
		scratch:     make([]float64, rows),
	}
}

// Add appends a column.
func (p *Program) Add(c Column) {
	j := int32(len(p.Columns))
	p.Columns = append(p.Columns, c)
	p.reduced = append(p.reduced, 0)
	p.weights = append(p.weights, 1)
	p.terms = append(p.terms, 0)
	p.entries += len(c.Entries)
	for _, e := range c.Entries {
		p.rows[e.At] = append(p.rows[e.At], Entry{j, e.Value})
	}
	if c.Basic {
		p.basis = append(p.basis, j)
	}
	p.meter.Owe(32 + 8*len(c.Entries))
}

// Entries counts the entries of all the columns.
func (p *Program) Entries() int { return p.entries }

// Basis lists the basic columns. The caller must not change it.
func (p *Program) Basis() []int32 { return p.basis }

// Reduced is a column's reduced cost, after a solve.
func (p *Program) Reduced(column int) float64 { return p.reduced[column] }

// Keep drops the columns that are not marked, and closes up the rest in order. The basic ones must be marked.
func (p *Program) Keep(kept []bool) {
	all := p.Columns
	p.Columns = all[:0]
	p.reduced = p.reduced[:0]
	p.weights = p.weights[:0]
	p.terms = p.terms[:0]
	p.entries = 0
	p.basis = p.basis[:0]
	for r := range p.rows {
		p.rows[r] = p.rows[r][:0]
	}
	for j, c := range all {
		if kept[j] {
			p.Add(c)
		}
	}
	p.fresh = 0
}

// Solve restores feasibility by the dual method, and then optimality by the primal. It fails
// if there is no optimum, the budget has run out, the inverse is too large, or rounding has spoilt the basis.
func (p *Program) Solve() bool {
	if p.fresh == 0 && !p.refactor() {
		return false
	}
	p.findValues()
	return p.dualMethod() && p.primalMethod() && p.meter.Charge(0)
}

func (p *Program) refactor() bool {
	p.fresh = 0
	allow := func(steps int) bool { return len(p.inverse.operations) <= p.MostEntries/2 && p.meter.Charge(steps) }
	if !p.inverse.factor(p.basis, p.Columns, allow) {
		return false
	}
	p.fresh = len(p.inverse.operations) + 1
	p.wasted = 0
	p.findValues()
	return true
}

// findValues works out the basic columns' values from the others.
func (p *Program) findValues() {
	copy(p.scratch, p.B)
	for j := range p.Columns {
		if c := &p.Columns[j]; !c.Basic && c.Value != 0 {
			for _, e := range c.Entries {
				p.scratch[e.At] -= float64(e.Value * c.Value)
			}
		}
	}
	p.inverse.solve(p.scratch)
	for r, j := range p.basis {
		p.Columns[j].Value = p.scratch[r]
	}
	clear(p.scratch)
	p.meter.Owe(len(p.Columns) + len(p.inverse.operations))
}

// findDuals works out the duals and the reduced costs.
func (p *Program) findDuals() {
	for r, j := range p.basis {
		p.Dual[r] = p.Columns[j].Cost
	}
	p.inverse.solveRow(p.Dual)
	for j := range p.Columns {
		p.reduced[j] = p.ReducedCost(&p.Columns[j])
	}
	p.meter.Owe(2*p.entries + len(p.inverse.operations))
}

// ReducedCost is a column's cost less its worth at the duals. It need not be in the program.
func (p *Program) ReducedCost(c *Column) float64 {
	reduced := c.Cost
	for _, e := range c.Entries {
		reduced -= float64(e.Value * p.Dual[e.At])
	}
	return reduced
}
