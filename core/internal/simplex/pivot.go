package simplex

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
	p.direction = gather(p.direction, p.scratch)
}

func (p *Program) findPivotRow(row int32) {
	p.scratch[row] = 1
	p.inverse.solveRow(p.scratch)
	terms := p.terms
	p.pivotRow = gather(p.pivotRow, p.scratch)
	for _, multiple := range p.pivotRow {
		for _, e := range p.rows[multiple.At] {
			terms[e.At] += float64(multiple.Value * e.Value)
		}
	}
	p.pivotRow = gather(p.pivotRow, terms)
}

// gather moves the numbers that are not negligible into a list, which it reuses, and leaves zeros.
func gather(list []Entry, numbers []float64) []Entry {
	if cap(list) < len(numbers) {
		list = make([]Entry, 2*len(numbers))
	}
	list = list[:len(numbers)]
	n := 0
	for i, value := range numbers {
		list[n] = Entry{int32(i), value} // writing each one spares a branch that is hard to predict
		if value*value > negligible*negligible {
			n++
		}
	}
	clear(numbers)
	return list[:n]
}

// move changes the entering column's value, and the basic ones to match.
func (p *Program) move(c *Column, change float64) {
	c.Value += change
	for _, e := range p.direction {
		p.Columns[p.basis[e.At]].Value -= float64(change * e.Value)
	}
}

// pivot brings a column into the basis, and reports whether the method may go on.
func (p *Program) pivot(pivot Entry, entering int32) bool {
	step := p.reduced[entering] / pivot.Value
	for _, e := range p.pivotRow {
		p.reduced[e.At] -= float64(step * e.Value)
	}
	leaving := &p.Columns[p.basis[pivot.At]]
	leaving.Basic = false
	leaving.settle()
	p.Columns[entering].Basic = true
	p.basis[pivot.At] = entering

	p.inverse.eliminate(pivot, p.direction)
	p.wasted += len(p.inverse.operations) - p.fresh
	worn := p.wasted > factorCost*(p.fresh+len(p.basis)) || len(p.inverse.operations) > p.MostEntries
	if worn && !p.refactor() {
		return false
	}
	return p.meter.Charge(3*len(p.inverse.operations) + len(p.Columns) + 6*len(p.pivotRow))
}
