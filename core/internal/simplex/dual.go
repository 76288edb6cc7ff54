package simplex

import "math"

func (p *Program) dualMethod() bool {
	row, excess := p.worstRow()
	if row >= 0 {
		p.shiftCosts()
	}
	for pivots := 0; row >= 0; pivots++ {
		p.findPivotRow(row)
		entering := p.blockingColumn(excess)
		if entering < 0 || pivots == pivotsPerRow*len(p.basis) {
			return false
		}
		pivot := Entry{row, p.pivotRow[entering]}
		p.findDirection(&p.Columns[entering])
		p.move(&p.Columns[entering], excess/pivot.Value)
		if !p.pivot(pivot, entering) {
			return false
		}
		row, excess = p.worstRow()
	}
	return true
}

// shiftCosts changes the reduced costs to make the basis optimal, and unevenly, so that ties do not stall the method.
func (p *Program) shiftCosts() {
	p.findDuals()
	for j := range p.Columns {
		c := &p.Columns[j]
		nudge := float64(float64(1000+j*7919%1009) * 1e-10)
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

// worstRow returns the row whose value is furthest out of bounds, or −1, and by how much it is too high.
func (p *Program) worstRow() (row int32, excess float64) {
	row = -1
	for r, j := range p.basis {
		c := &p.Columns[j]
		if c.Value >= c.Lower-10*tolerance && c.Value <= c.Upper+10*tolerance {
			continue
		}
		over := c.Value - min(max(c.Value, c.Lower), c.Upper)
		if math.Abs(over) > math.Abs(excess) {
			row = int32(r)
			excess = over
		}
	}
	return row, excess
}

// blockingColumn is Harris's ratio test for the dual method. It returns −1 if no column can take up the excess.
func (p *Program) blockingColumn(excess float64) int {
	best := -1
	limit := math.Inf(1)
	for j, a := range p.pivotRow {
		size := math.Abs(a)
		if size <= leastPivot || math.Abs(p.reduced[j]) > limit*size || !p.Columns[j].mayMove(a*excess) {
			continue
		}
		ratio := math.Abs(p.reduced[j]) / size
		limit = min(limit, ratio+tolerance/size)
		if best < 0 || size > math.Abs(p.pivotRow[best]) || math.Abs(p.reduced[best]/p.pivotRow[best]) > limit {
			best = j
		}
	}
	return best
}
