package jit

import "batchlab/core/internal/search"

// network is the relaxation's graph. A node is a cell of time, and an arc runs a job. A path may run a
// job many times, but never twice in a row, and earns the job's multiplier each time.
//
// Few jobs are worth running at any one time. So the cells are taken in short stretches, and
// the network's user fills the shortlist with the arcs to try in each.
type network struct {
	meter *search.Meter
	// Cell c holds the times up to c·cellLength, on the relaxation's timeline.
	cellLength int64
	// arcs holds the ways to run each job, by its place in the LDD order. The last is the longest and cheapest.
	// A job that is too short for the cells has none.
	arcs [][]arc
	// shortlist is in the same order. Its arcs have had their multipliers taken off their flow times.
	shortlist []arc
	// paths are by cell.
	paths []pathPair
}

// A tick is the part of a cell to which an arc knows its times.
const (
	tickBits     = 8
	ticksPerCell = 1 << tickBits
)

// unreachable is the cost of an arc that has no room.
const unreachable = 1 << 61

// arc is a job with some number of batches.
type arc struct {
	// place and index find it in network.arcs.
	place, index int16
	// ticks is its length, and lastTick the latest that it may end.
	ticks, lastTick  int32
	parts, due, flow int64
}

// path is a way to reach a cell, known by its last arc and the cell where that ended.
type path struct {
	cost int64
	// place is noPlace for the empty path.
	place, index int16
	end          int32
}

const noPlace = -1

// pathPair is the cheapest path to a cell, and then the cheapest whose last job is another.
type pathPair [2]path

// newNetwork has arcs for the jobs of at least the shortest work, which must fill a cell. It rounds their
// lengths down and their due dates up, in the path's favour, to a grain: a tick, or all the ticks of a cell.
func (r *relaxation) newNetwork(cellLength, grain, shortest int64) *network {
	n := &network{meter: r.meter, cellLength: cellLength, arcs: make([][]arc, len(r.ldd))}
	grainsPerCell := ticksPerCell / grain
	for place, h := range r.ldd {
		j := &r.jobs[h]
		if j.work < shortest {
			continue
		}
		a := arc{place: int16(place), parts: j.n, due: r.due(place)}
		a.lastTick = int32(n.cellOf(a.due*grainsPerCell) * grain)
		for batches := int64(1); batches <= j.bestCount && n.meter.Charge(4); batches++ {
			grains := j.length(batches) * grainsPerCell / cellLength
			// More batches are cheaper, so take the most that round to the same length.
			longest := ((grains+1)*cellLength - 1) / grainsPerCell
			batches = min(j.bestCount, j.batchesWithin(longest))
			a.ticks = int32(grains * grain)
			a.flow = r.meteredFlow(j, batches)
			n.arcs[place] = append(n.arcs[place], a)
			a.index++
		}
	}
	n.paths = make([]pathPair, n.cellOf(r.horizon())+1)
	n.paths[0] = pathPair{{place: noPlace}, {place: noPlace}}
	return n
}

func (n *network) cellOf(time int64) int64 { return (max(0, time) + n.cellLength - 1) / n.cellLength }

func (n *network) lastCell() int64 { return int64(len(n.paths)) - 1 }

// before returns which of the two paths the job at a place may follow.
func (p *pathPair) before(place int16) int {
	if p[0].place == place {
		return 1
	}
	return 0
}

// offer takes in a path that is cheaper than the second.
func (p *pathPair) offer(next path) {
	switch {
	case next.place == p[0].place:
		if next.cost < p[0].cost {
			p[0] = next
		}
	case next.cost < p[0].cost:
		p[1] = p[0]
		p[0] = next
	default:
		p[1] = next
	}
}

// start returns the cell in which the arc begins if it ends in the given one, and
// by how many ticks before that cell's end. The cell is negative if there is no room.
func (a *arc) start(end int64) (cell, early int64) {
	tick := min(end*ticksPerCell, int64(a.lastTick)) - int64(a.ticks)
	return (tick + ticksPerCell - 1) >> tickBits, -tick & (ticksPerCell - 1)
}

// overdue reports whether the whole of a cell lies after the arc's due date.
func (a *arc) overdue(cell int64) bool { return int64(a.lastTick) <= (cell-1)*ticksPerCell }

// ownCost returns what the arc adds to a path, if it ends in the given cell.
func (n *network) ownCost(a *arc, end int64) int64 {
	return a.flow + a.parts*max(0, a.due-end*n.cellLength)
}

// costVia returns the cost of the cheapest path whose last arc is a, and ends in the given cell.
// If the arc begins between the ends of two cells, the cost is interpolated, and only an estimate.
func (n *network) costVia(a *arc, end int64) int64 {
	cell, early := a.start(end)
	if cell < 0 {
		return unreachable
	}
	from := &n.paths[cell]
	cost := from[from.before(a.place)].cost
	if early > 0 && cell > 0 {
		from = &n.paths[cell-1]
		rise := from[from.before(a.place)].cost - cost
		cost += int64(float64(rise) * float64(early) / ticksPerCell)
	}
	return cost + n.ownCost(a, end)
}

// extend finds the paths to the cells from first to last, by the shortlist. It fails if the budget ends.
func (n *network) extend(first, last int64) bool {
	arcs := n.shortlist
	for cell := first; cell <= last; cell++ {
		for len(arcs) > 0 && arcs[len(arcs)-1].overdue(cell) {
			arcs = arcs[:len(arcs)-1]
		}
		here := &n.paths[cell]
		*here = n.paths[cell-1] // the machine may stand idle
		for i := range arcs {
			a := &arcs[i]
			cost := n.costVia(a, cell)
			if cost < here[1].cost {
				here.offer(path{cost: cost, place: a.place, index: a.index, end: int32(cell)})
			}
		}
		if !n.meter.Charge(2 + 2*len(arcs)) {
			return false
		}
	}
	return true
}
