package simplex

import "math"

func (p *Program) primalMethod() bool {
	p.findDuals()
	for j := range p.weights {
		p.weights[j] = 1
	}
	for range pivotsPerRow * len(p.basis) {
		entering := p.steepestColumn()
		if entering < 0 {
			break
		}
		c := &p.Columns[entering]
		sign := math.Copysign(1, -p.reduced[entering])
		p.findDirection(c)
		row, step := p.blockingRow(sign, c.room(sign))
		if math.IsInf(step, 1) {
			return false
		}
		p.move(c, float64(sign*step))
		if row.At < 0 {
			c.settle()
			continue
		}
		p.findPivotRow(row.At)
		if !p.pivot(row, entering) {
			return false
		}
	}
	p.findDuals()
	return true
}

func (p *Program) steepestColumn() int {
	best := -1
	steepest := 0.0
	weights := p.weights[:len(p.reduced)]
	for j, d := range p.reduced {
		if d*d > steepest*weights[j] && math.Abs(d) > tolerance && p.Columns[j].mayMove(-d) {
			best = j
			steepest = d * d / weights[j]
		}
	}
	return best
}

// blockingRow is Harris's ratio test: of the rows that block the step at about the
// same point, the one with the largest pivot. It is −1 if none does before the longest step.
func (p *Program) blockingRow(sign, longest float64) (row Entry, step float64) {
	limit := math.Inf(1)
	for _, e := range p.direction {
		size := math.Abs(e.Value)
		if size > leastPivot {
			limit = min(limit, max(p.Columns[p.basis[e.At]].room(-sign*e.Value), 0)+tolerance/size)
		}
	}
	row = Entry{-1, leastPivot}
	step = longest
	if longest <= limit {
		return row, step
	}
	for _, e := range p.direction {
		if math.Abs(e.Value) <= math.Abs(row.Value) {
			continue
		}
		room := p.Columns[p.basis[e.At]].room(-sign * e.Value)
		if room <= limit {
			row = e
			step = max(room, 0)
		}
	}
	return row, step
}
