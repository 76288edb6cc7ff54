package jit

import "slices"

// prices is the relaxation solved once, on fine cells and in whole numbers, so that its bounds are proved.
//
// Jobs that must end by some time cost at least the cheapest path to that time, plus their prices. A job's
// price is its multiplier, plus its slack: the least that running it by then adds to a path. So
// the price rises for a job that is put off past the times where it belongs.
type prices struct {
	*network
	relaxation *relaxation
	// rows[k] holds each job's price, by place, if it must end by the cell (k + 1)·cellsPerRow.
	rows        [][]int64
	cellsPerRow int64
}

const (
	// A job of the mean length spans this many stretches, and as memory allows, rows.
	stretchesPerJob = 64
	rowsPerJob      = 8
	// mostPrice keeps the sum of a row within an int64.
	mostPrice = 1 << 52
)

// newPrices takes the multipliers as they now are. Jobs of less than
// the shortest work take no time in its paths. It returns nil if the budget ends.
func (r *relaxation) newPrices(cellLength, shortest int64) *prices {
	p := &prices{network: r.newNetwork(cellLength, ticksPerCell, shortest), relaxation: r}
	multipliers := r.multipliers(r.scaled, shortest)
	jobs := int64(len(r.jobs))
	// No arc is shorter than a stretch, so each begins in a cell whose paths are known.
	stretch := max(1, min(r.meanLength/stretchesPerJob, shortest)/cellLength)
	mostRows := max(1, min(rowsPerJob*jobs, r.mostCells/jobs))
	p.cellsPerRow = stretch * (1 + p.lastCell()/stretch/mostRows)

	// Until a job has had room to run, any price holds.
	row := slices.Repeat([]int64{mostPrice}, len(r.jobs))
	for first := int64(1); first <= p.lastCell(); first += stretch {
		if (first-1)%p.cellsPerRow == 0 {
			row = slices.Clone(row)
			p.rows = append(p.rows, row)
		}
		last := min(first+stretch-1, p.lastCell())
		p.list(first, last, multipliers, row)
		if !p.extend(first, last) {
			return nil
		}
	}
	return p
}

// list finds every arc that could matter in a stretch, and lowers the row to the prices of ending there.
// Paths only get cheaper with time. So within the stretch an arc costs at least what it does in
// the last cell, and it matters only if it beats the second path to the cell before the first.
func (p *prices) list(first, last int64, multipliers, row []int64) {
	p.shortlist = p.shortlist[:0]
	known := &p.paths[first-1]
	steps := len(row)
	for place, arcs := range p.arcs {
		multiplier := multipliers[place]
		if len(arcs) == 0 {
			row[place] = min(row[place], p.relaxation.costAlone(place, last*p.cellLength))
			continue
		}
		cheapest := &arcs[len(arcs)-1]
		if cheapest.overdue(first) {
			continue
		}
		// Most jobs would wait so long that a rough price will do.
		rough := known[0].cost + p.ownCost(cheapest, last) - known[1].cost
		if rough >= 2*multiplier {
			row[place] = min(row[place], rough)
			continue
		}
		for _, a := range arcs {
			steps += 3
			price := p.costVia(&a, last) - known[1].cost
			saving := a.flow - cheapest.flow
			if price < multiplier {
				a.flow -= multiplier
				p.shortlist = append(p.shortlist, a)
			}
			row[place] = min(row[place], max(price, multiplier))
			if price-saving >= row[place] {
				break // a longer arc saves no more than this, and follows a dearer path
			}
		}
	}
	p.meter.Owe(steps)
}

// cellAt returns the cell of a label's time, given the place of the first job that it has left.
func (p *prices) cellAt(time int64, firstPlace int) int64 {
	return p.cellOf(time - p.relaxation.shifts[firstPlace])
}

// rowAt returns the prices of jobs that must end by a cell.
func (p *prices) rowAt(cell int64) []int64 { return p.rows[max(0, cell-1)/p.cellsPerRow] }

// cheapestBy returns the cost of the cheapest path to a cell, or of the second if a key lacks the first's last job.
func (p *prices) cheapestBy(cell int64, key []uint64) int64 {
	pair := &p.paths[cell]
	last := pair[0].place
	if last == noPlace || key[last/64]>>(last%64)&1 != 0 {
		return pair[0].cost
	}
	return pair[1].cost
}

// bound returns the bound on all the jobs, and the total of their prices.
func (p *prices) bound() (bound, total int64) {
	for _, price := range p.rowAt(p.lastCell()) {
		total += price
	}
	return total + p.paths[p.lastCell()][0].cost, total
}
