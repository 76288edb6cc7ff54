package simplex

import "math"

// dualMethod takes any basis to a feasible one.
func (p *Program) dualMethod() bool {
	for pivots := range pivotsPerRow * len(p.basis) {
		row, excess := p.steepestRow()
		if row < 0 {
			return true
		}
		if pivots == 0 {
			p.shiftCosts()
		}
		p.findPivotRow(row)
		entering := p.blockingColumn(excess)
		if entering.At < 0 {
			return false
		}
		c := &p.Columns[entering.At]
		pivot := Entry{row, entering.Value}
		p.findDirection(c)
		p.move(c, excess/pivot.Value)
		if p.WeighRows {
			p.updateEdges(pivot, c)
		}
		if !p.pivot(pivot, entering.At) {
			return false
		}
	}
	return false
}

// shiftCosts gives the dual method reduced costs that make the basis optimal. They are uneven, so ties do not stall it.
func (p *Program) shiftCosts() {
	p.findDuals()
	for j := range p.Columns {
		nudge := float64(float64(1000+j*7919%1009) * 1e-10)
		c := &p.Columns[j]
		c.edge = 1
		switch {
		case c.mayMove(1) && c.mayMove(-1):
			p.reduced[j] = 0
		case c.mayMove(1):
			p.reduced[j] = max(p.reduced[j], 0) + nudge
		case c.mayMove(-1):
			p.reduced[j] = min(p.reduced[j], 0) - nudge
		}
	}
}

// steepestRow returns the row whose value is furthest out of bounds for its edge, or −1, and how much too high it is.
func (p *Program) steepestRow() (row int32, excess float64) {
	row = -1
	steepest := 0.0
	for r, j := range p.basis {
		c := &p.Columns[j]
		if c.Value >= c.Lower-10*tolerance && c.Value <= c.Upper+10*tolerance {
			continue
		}
		over := c.Value - min(max(c.Value, c.Lower), c.Upper)
		if slope := over * over / max(c.edge, 1); slope > steepest {
			row = int32(r)
			excess = over
			steepest = slope
		}
	}
	p.meter.Owe(2 * len(p.basis))
	return row, excess
}

// updateEdges is the Devex rule for the dual method.
func (p *Program) updateEdges(pivot Entry, entering *Column) {
	edge := min(p.Columns[p.basis[pivot.At]].edge, mostWeight) / float64(pivot.Value*pivot.Value)
	for _, e := range p.direction {
		c := &p.Columns[p.basis[e.At]]
		c.edge = max(c.edge, e.Value*e.Value*edge)
	}
	entering.edge = max(edge, 1)
}

// blockingColumn is Harris's ratio test for the dual method. It is −1 if no column can take up the excess.
func (p *Program) blockingColumn(excess float64) Entry {
	best := Entry{At: -1}
	limit := math.Inf(1)
	bestRatio := limit
	for _, e := range p.pivotRow {
		size := math.Abs(e.Value)
		reduced := math.Abs(p.reduced[e.At])
		if reduced > limit*size || size <= leastPivot || !p.Columns[e.At].mayMove(e.Value*excess) {
			continue
		}
		limit = min(limit, (reduced+tolerance)/size)
		if size > math.Abs(best.Value) || bestRatio > limit {
			best = e
			bestRatio = reduced / size
		}
	}
	return best
}
