package simplex

import "math"

// primalMethod takes a feasible basis to an optimal one, or as far as it gets before it stalls.
func (p *Program) primalMethod() bool {
	p.findDuals()
	for j := range p.weights {
		p.weights[j] = 1
	}
	for pivots := range pivotsPerRow * len(p.basis) {
		entering := p.steepestColumn()
		if entering < 0 && pivots == 0 {
			return true
		}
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
		p.updateWeights(row, entering)
		if !p.pivot(row, entering) {
			return false
		}
	}
	p.findDuals()
	return true
}

func (p *Program) steepestColumn() int32 {
	best := -1
	steepest := 0.0
	weights := p.weights[:len(p.reduced)]
	for j, d := range p.reduced {
		if d*d > steepest*weights[j] && math.Abs(d) > tolerance && p.Columns[j].mayMove(-d) {
			best = j
			steepest = d * d / weights[j]
		}
	}
	p.meter.Owe(2 * len(weights))
	return int32(best)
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

func (p *Program) updateWeights(pivot Entry, entering int32) {
	weight := min(p.weights[entering], mostWeight) / float64(pivot.Value*pivot.Value)
	for _, e := range p.pivotRow {
		if w := e.Value * e.Value * weight; w > p.weights[e.At] {
			p.weights[e.At] = w
		}
	}
	p.weights[p.basis[pivot.At]] = max(weight, 1)
}
