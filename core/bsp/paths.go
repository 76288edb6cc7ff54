package bsp

import "slices"

// paths holds the cost of the cheapest path to, or from, each cell of a network.
type paths struct {
	// at is for a cell, and by for its job at that time or before.
	at, by []int64
}

func newPaths(cells int) paths { return paths{at: make([]int64, cells), by: make([]int64, cells)} }

// forget marks some costs as unreached.
func forget(costs []int64) {
	for i := range costs {
		costs[i] = unreached
	}
}

// joinable returns the costs that a cell's joined link reads.
func (n *network) joinable(p *paths) []int64 {
	if n.keeps {
		return p.by
	}
	return p.at
}

// forward finds the cheapest path to every cell when each job earns its multiplier.
// It returns the cheapest that ends with a family's last job or a stand-in, and its last job's last cell.
func (n *network) forward(multipliers []int64) (cost int64, last int32) {
	// Exact spends most of its time in this loop, so the slices are held in locals.
	at, by, node, entry := n.at, n.by, n.node, n.entry
	cells := n.cells
	entries := n.entries
	idleStart := n.idleStart
	joinable := n.joinable(&n.paths)
	families := len(n.jobs)
	resets := !n.keeps

	forget(node[:n.blankRows*n.rowLength])
	forget(at[:origin+1])
	by[nowhere] = unreached
	by[origin] = 0
	c := origin + 1
	var least int64
	for t := range n.steps + 1 {
		row := (n.blankRows + t) * n.rowLength
		// Unless idling resets the setup, these two are the same nodes.
		byNow := node[row : row+families]
		justNow := node[row+n.rowLength-families : row+n.rowLength]
		copy(byNow, node[row-n.rowLength:])
		if resets {
			copy(justNow, node) // a blank row
		}
		for ; c < len(cells) && int(cells[c].end) == t; c++ {
			here := &cells[c]
			before := min(entry[here.entry], joinable[here.joined], by[here.afterIdle]+idleStart[here.family])
			if resets {
				before = min(before, entry[here.soonerEntry], at[here.soonerJoined])
			}
			path := before + here.cost - multipliers[here.job]
			at[c] = path
			by[c] = min(path, by[here.earlier])
			justNow[here.family] = min(justNow[here.family], path)
			least = min(least, path)
		}
		if resets {
			for i, path := range justNow {
				byNow[i] = min(byNow[i], path)
			}
		}
		n.least[t] = least
		for ; len(entries) > 0 && int(entries[0]) < (t+1)*families; entries = entries[1:] {
			family := int(entries[0]) - t*families
			best := unreached
			if n.standIns {
				best = least + n.viaStandIn(family)
			}
			// The arcs are cheapest first, and no node is below least.
			for _, a := range n.arcs[family] {
				if least+a.cost >= best {
					break
				}
				best = min(best, node[row-a.back]+a.cost)
			}
			entry[entries[0]] = best
		}
	}
	return n.cheapestEnd()
}

func (n *network) cheapestEnd() (cost int64, last int32) {
	cost = unreached
	for job := range n.spans {
		if end := n.cellBy(job, n.steps); n.endsFamily(job) && n.by[end] < cost {
			cost = n.by[end]
			last = end
		}
	}
	if n.standIns && n.least[n.steps]+n.standIn < cost {
		return n.least[n.steps] + n.standIn, n.leastCell(int32(len(n.cells)-1), n.steps)
	}
	return cost, last
}

func (n *network) endsFamily(job int) bool {
	return job+1 == len(n.spans) || n.spans[job+1].rank == 0
}

// backward finds the cheapest way on from every cell. It is forward, run in reverse, but
// slower, so it gives up when the budget does. It reports whether it finished.
func (n *network) backward(multipliers []int64) bool {
	families := len(n.jobs)
	entries := n.entries
	c := len(n.cells) - 1
	onward := &n.onward
	onward.at = onward.at[:len(n.cells)]
	onward.by = onward.by[:len(n.cells)]
	for _, costs := range [...][]int64{onward.at, onward.by, n.node, n.entry} {
		forget(costs)
	}
	joinable := n.joinable(onward)
	lower := func(v *int64, to int64) { *v = min(*v, to) }
	// viaStandIn is the cheapest way on that begins with a stand-in.
	viaStandIn := unreached
	if n.standIns {
		viaStandIn = n.standIn
	}
	// later has each family's cheapest entry so far. If idling keeps, a dearer one before it is of no use.
	later := slices.Repeat([]int64{unreached}, families)
	for t := n.steps; t >= 0; t-- {
		if !n.budget.Tick(1) {
			return false
		}
		row := (n.blankRows + t) * n.rowLength
		for len(entries) > 0 && int(entries[len(entries)-1]) >= t*families {
			entry := int(entries[len(entries)-1])
			entries = entries[:len(entries)-1]
			family := entry - t*families
			cost := n.entry[entry]
			if n.keeps && cost >= later[family] {
				continue
			}
			later[family] = cost
			for _, a := range n.arcs[family] {
				lower(&n.node[row-a.back], cost+a.cost)
			}
			if n.standIns {
				lower(&viaStandIn, cost+n.viaStandIn(family))
			}
		}
		for i := range families {
			lower(&n.node[row-n.rowLength+i], n.node[row+i])
			lower(&n.node[row+n.rowLength-families+i], n.node[row+i])
		}
		for ; c > origin && int(n.cells[c].end) == t; c-- {
			here := &n.cells[c]
			if n.endsFamily(int(here.job)) {
				lower(&onward.at[c], 0)
			}
			lower(&onward.at[c], min(viaStandIn, onward.by[c], n.node[row+n.rowLength-families+int(here.family)]))
			lower(&onward.by[here.earlier], onward.by[c])
			v := onward.at[c] + here.cost - multipliers[here.job]
			lower(&n.entry[here.entry], v)
			lower(&n.entry[here.soonerEntry], v)
			lower(&joinable[here.joined], v)
			lower(&joinable[here.soonerJoined], v)
			lower(&onward.by[here.afterIdle], v+n.idleStart[here.family])
		}
	}
	return true
}
