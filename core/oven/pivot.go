package oven

import "math"

// pivotsPerRow ends a method that has stalled.
const pivotsPerRow = 20

// primalMethod takes a feasible basis to an optimal one, or as far as it gets before it stalls.
func (s *simplex) primalMethod() bool {
	s.findDuals()
	for j := range s.weights {
		s.weights[j] = 1
	}
	for pivots := range pivotsPerRow * len(s.basis) {
		entering := s.steepestColumn()
		if entering < 0 && pivots == 0 {
			return true
		}
		if entering < 0 {
			break
		}
		c := &s.columns[entering]
		sign := math.Copysign(1, -s.reduced[entering])
		s.findDirection(c)
		row, step := s.blockingRow(sign, c.room(sign))
		if math.IsInf(step, 1) {
			return false
		}
		s.move(c, float64(sign*step))
		if row.at < 0 {
			c.settle()
			continue
		}
		s.findPivotRow(row.at)
		s.updateWeights(row, entering)
		if !s.pivot(row, entering) {
			return false
		}
	}
	s.findDuals()
	return true
}

func (s *simplex) steepestColumn() int32 {
	best := -1
	steepest := 0.0
	weights := s.weights[:len(s.reduced)]
	for j, d := range s.reduced {
		if d*d > steepest*weights[j] && math.Abs(d) > tolerance && s.columns[j].mayMove(-d) {
			best = j
			steepest = d * d / weights[j]
		}
	}
	s.meter.Owe(2 * len(weights))
	return int32(best)
}

// blockingRow is Harris's ratio test: of the rows that block the step at about the
// same point, the one with the largest pivot. It is −1 if none does before the longest step.
func (s *simplex) blockingRow(sign, longest float64) (row entry, step float64) {
	limit := math.Inf(1)
	for _, e := range s.direction {
		if size := math.Abs(e.value); size > leastPivot {
			limit = min(limit, max(s.columns[s.basis[e.at]].room(-sign*e.value), 0)+tolerance/size)
		}
	}
	row = entry{-1, leastPivot}
	if longest <= limit {
		return row, longest
	}
	for _, e := range s.direction {
		room := s.columns[s.basis[e.at]].room(-sign * e.value)
		if room <= limit && math.Abs(e.value) > math.Abs(row.value) {
			row = e
			step = max(room, 0)
		}
	}
	return row, step
}

func (s *simplex) updateWeights(pivot entry, entering int32) {
	weight := min(s.weights[entering], 1e6) / float64(pivot.value*pivot.value)
	for _, e := range s.pivotRow {
		if w := e.value * e.value * weight; w > s.weights[e.at] {
			s.weights[e.at] = w
		}
	}
	s.weights[s.basis[pivot.at]] = max(weight, 1)
}

// dualMethod takes any basis to a feasible one.
func (s *simplex) dualMethod() bool {
	for pivots := range pivotsPerRow * len(s.basis) {
		row, excess := s.steepestRow()
		if row < 0 {
			return true
		}
		if pivots == 0 {
			s.shiftCosts()
		}
		s.findPivotRow(row)
		entering := s.blockingColumn(excess)
		if entering.at < 0 {
			return false
		}
		c := &s.columns[entering.at]
		pivot := entry{row, entering.value}
		s.findDirection(c)
		s.move(c, excess/pivot.value)
		s.updateEdges(pivot, c)
		if !s.pivot(pivot, entering.at) {
			return false
		}
	}
	return false
}

// shiftCosts gives the dual method reduced costs that make the basis optimal. They are uneven, so ties do not stall it.
func (s *simplex) shiftCosts() {
	s.findDuals()
	for j := range s.columns {
		nudge := float64(float64(1000+j*7919%1009) * 1e-10)
		c := &s.columns[j]
		c.edge = 1
		switch {
		case c.mayMove(1) && c.mayMove(-1):
			s.reduced[j] = 0
		case c.mayMove(1):
			s.reduced[j] = max(s.reduced[j], 0) + nudge
		case c.mayMove(-1):
			s.reduced[j] = min(s.reduced[j], 0) - nudge
		}
	}
}

// steepestRow returns the row whose value is furthest out of bounds for its edge, or −1, and how much too high it is.
func (s *simplex) steepestRow() (row int32, excess float64) {
	row = -1
	steepest := 0.0
	for r, j := range s.basis {
		c := &s.columns[j]
		if c.value >= c.lower-10*tolerance && c.value <= c.upper+10*tolerance {
			continue
		}
		over := c.value - min(max(c.value, c.lower), c.upper)
		if slope := over * over / max(c.edge, 1); slope > steepest {
			row = int32(r)
			excess = over
			steepest = slope
		}
	}
	s.meter.Owe(2 * len(s.basis))
	return row, excess
}

// updateEdges is the Devex rule for the dual method.
func (s *simplex) updateEdges(pivot entry, entering *column) {
	edge := min(s.columns[s.basis[pivot.at]].edge, 1e6) / float64(pivot.value*pivot.value)
	for _, e := range s.direction {
		c := &s.columns[s.basis[e.at]]
		c.edge = max(c.edge, e.value*e.value*edge)
	}
	entering.edge = max(edge, 1)
}

// blockingColumn is Harris's ratio test for the dual method. It is −1 if no column can take up the excess.
func (s *simplex) blockingColumn(excess float64) entry {
	best := entry{at: -1}
	limit := math.Inf(1)
	bestRatio := limit
	for _, e := range s.pivotRow {
		size := math.Abs(e.value)
		reduced := math.Abs(s.reduced[e.at])
		if reduced > limit*size || size <= leastPivot || !s.columns[e.at].mayMove(e.value*excess) {
			continue
		}
		limit = min(limit, (reduced+tolerance)/size)
		if size > math.Abs(best.value) || bestRatio > limit {
			best = e
			bestRatio = reduced / size
		}
	}
	return best
}

func (s *simplex) findDirection(c *column) {
	for _, e := range c.entries {
		s.scratch[e.at] = e.value
	}
	s.inverse.solve(s.scratch)
	s.direction = gather(s.direction, s.scratch)
}

func (s *simplex) findPivotRow(row int32) {
	s.scratch[row] = 1
	s.inverse.solveRow(s.scratch)
	terms := s.terms
	s.pivotRow = gather(s.pivotRow, s.scratch)
	for _, multiple := range s.pivotRow {
		for _, e := range s.rows[multiple.at] {
			terms[e.at] += float64(multiple.value * e.value)
		}
	}
	s.pivotRow = gather(s.pivotRow, terms)
}

// gather moves the numbers that are not negligible into a list, which it reuses, and leaves zeros.
func gather(list []entry, numbers []float64) []entry {
	if cap(list) < len(numbers) {
		list = make([]entry, 2*len(numbers))
	}
	list = list[:len(numbers)]
	n := 0
	for i, value := range numbers {
		list[n] = entry{int32(i), value} // writing each one spares a branch that is hard to predict
		if value*value > negligible*negligible {
			n++
		}
	}
	clear(numbers)
	return list[:n]
}

// move changes the entering column's value, and the basic ones to match.
func (s *simplex) move(c *column, change float64) {
	c.value += change
	for _, e := range s.direction {
		s.columns[s.basis[e.at]].value -= float64(change * e.value)
	}
}

// pivot brings a column into the basis, and reports whether the method may go on.
func (s *simplex) pivot(pivot entry, entering int32) bool {
	step := s.reduced[entering] / pivot.value
	for _, e := range s.pivotRow {
		s.reduced[e.at] -= float64(step * e.value)
	}
	leaving := &s.columns[s.basis[pivot.at]]
	leaving.basic = false
	leaving.settle()
	s.columns[entering].basic = true
	s.basis[pivot.at] = entering

	s.inverse.eliminate(pivot, s.direction)
	s.wasted += len(s.inverse.operations) - s.fresh
	worn := s.wasted > 40*(s.fresh+len(s.basis)) || len(s.inverse.operations) > entriesPerRow*len(s.basis)
	if worn && !s.refactor() {
		return false
	}
	return s.meter.Charge(3*len(s.inverse.operations) + len(s.columns) + 6*len(s.pivotRow))
}
