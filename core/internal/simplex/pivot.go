package simplex

import "math"

// mostWeight keeps the Devex weights from growing without end.
const mostWeight = 1e6

// mayMove reports whether a column is out of the basis, and has room to go the way of a sign.
func (c *Column) mayMove(sign float64) bool {
	return !c.Basic && (sign > 0 && c.Value < c.Upper || sign < 0 && c.Value > c.Lower)
}

// room is how far a value can go at some rate before it meets a bound.
func (c *Column) room(rate float64) float64 {
	if rate > 0 {
		return (c.Upper - c.Value) / rate
	}
	return (c.Lower - c.Value) / rate
}

// settle puts a value at the nearer bound.
func (c *Column) settle() {
	if c.Value-c.Lower <= c.Upper-c.Value {
		c.Value = c.Lower
	} else {
		c.Value = c.Upper
	}
}

func (p *Program) findDirection(c *Column) {
	for _, e := range c.Entries {
		p.scratch[e.At] = e.Value
	}
	p.inverse.solve(p.scratch)
	p.direction = p.direction[:0]
	for r, value := range p.scratch {
		if math.Abs(value) > negligible {
			p.direction = append(p.direction, Entry{int32(r), value})
		}
	}
	clear(p.scratch)
}

// findPivotRow works out every column's term at one row of the basis.
func (p *Program) findPivotRow(row int32) {
	p.scratch[row] = 1
	p.inverse.solveRow(p.scratch)
	pivotRow := p.pivotRow
	clear(pivotRow)
	for r, value := range p.scratch {
		if math.Abs(value) > negligible {
			for _, e := range p.rows[r] {
				pivotRow[e.At] += float64(value * e.Value)
			}
		}
	}
	clear(p.scratch)
}

// move changes the entering column's value, and the basic ones to match.
func (p *Program) move(c *Column, change float64) {
	c.Value += change
	for _, e := range p.direction {
		p.Columns[p.basis[e.At]].Value -= float64(change * e.Value)
	}
}

// pivot brings a column into the basis, and reports whether the method may go on.
func (p *Program) pivot(pivot Entry, entering int) bool {
	leaving := p.basis[pivot.At]
	step := p.reduced[entering] / pivot.Value
	weight := min(p.weights[entering], mostWeight) / float64(pivot.Value*pivot.Value)
	reduced := p.reduced[:len(p.pivotRow)]
	weights := p.weights[:len(p.pivotRow)]
	for j, a := range p.pivotRow {
		reduced[j] -= float64(step * a)
		w := a * a * weight
		if w > weights[j] { // quicker than max, which looks out for NaN
			weights[j] = w
		}
	}
	p.weights[leaving] = max(weight, 1)
	p.Columns[leaving].Basic = false
	p.Columns[leaving].settle()
	p.Columns[entering].Basic = true
	p.basis[pivot.At] = int32(entering)

	p.inverse.eliminate(pivot, p.direction)
	p.wasted += len(p.inverse.operations) - p.fresh
	if p.wasted > factorCost*(p.fresh+len(p.basis)) && !p.refactor() {
		return false
	}
	return p.meter.Charge(2*len(p.inverse.operations) + 6*len(p.Columns) + 6*len(p.basis))
}
