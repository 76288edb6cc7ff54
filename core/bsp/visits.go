package bsp

// countVisits follows back the path that forward found, and counts each job's visits.
// It returns how many stand-ins lead to a job.
func (n *network) countVisits(last int32, multipliers []int64, visits []int) (standIns int) {
	clear(visits)
	// ending turns a cell whose by is on the path into the one whose at is.
	ending := func(c int32) int32 {
		for c != origin && n.at[c] != n.by[c] {
			c = n.cells[c].earlier
		}
		return c
	}
	for c := ending(last); c != origin; {
		here := &n.cells[c]
		visits[here.job]++
		switch before := n.at[c] - here.cost + multipliers[here.job]; {
		case n.keeps && before == n.by[here.joined]:
			c = ending(here.joined)
		case before == n.at[here.joined]:
			c = here.joined
		case before == n.at[here.soonerJoined]:
			c = here.soonerJoined
		case before == n.by[here.afterIdle]+n.idleStart[here.family]:
			c = ending(here.afterIdle)
		default:
			entry := here.entry
			if before != n.entry[entry] {
				entry = here.soonerEntry
			}
			from := n.throughEntry(c, entry)
			if from == nowhere {
				standIns++
				from = n.leastCell(c, int(entry)/len(n.jobs))
			}
			c = from
		}
	}
	return standIns
}

// throughEntry returns the cell from which a setup led to one of a cell's entries, or nowhere if none did.
func (n *network) throughEntry(c, entry int32) int32 {
	families := len(n.jobs)
	row := (n.blankRows + int(entry)/families) * n.rowLength
	for _, a := range n.arcs[n.cells[c].family] {
		if from := row - a.back; n.node[from]+a.cost == n.entry[entry] {
			family := int16(from % n.rowLength % families)
			time := int32(from/n.rowLength - n.blankRows)
			for n.at[c] != n.node[from] || n.cells[c].family != family || n.cells[c].end > time {
				c--
			}
			return c
		}
	}
	return nowhere
}

// leastCell returns the last cell of the cheapest path that ends by a time. It looks back from a cell.
func (n *network) leastCell(c int32, time int) int32 {
	if n.least[time] == 0 {
		return origin
	}
	for n.at[c] != n.least[time] || int(n.cells[c].end) > time {
		c--
	}
	return c
}
