package bsp

import "slices"

// Laying out millions of cells takes long enough to miss a time limit, so the
// functions here give up when the budget does. The network is then of no more use.

// outOfBudget looks at the budget once in many cells.
func (n *network) outOfBudget(c int) bool { return c%(1<<14) == 0 && !n.budget.Poll() }

// fill makes a cell for every time in every window, and reports whether it finished.
func (n *network) fill() bool {
	// Each step's cells follow those of the steps before it. next is the place of its next cell.
	next := make([]int32, n.steps+2)
	next[0] = origin + 1
	for _, w := range n.windows {
		for end := w.earliest; end <= w.latest; end++ {
			next[end+1]++
		}
	}
	for end := range n.steps + 1 {
		next[end+1] += next[end]
	}
	n.cells = make([]cell, next[n.steps+1])
	for job, w := range n.windows {
		for end := w.earliest; end <= w.latest; end++ {
			n.cells[next[end]] = n.newCell(job, end)
			next[end]++
		}
		if !n.budget.Tick((w.latest - w.earliest) / 16) {
			return false
		}
	}
	n.paths = newPaths(len(n.cells))
	n.onward = newPaths(len(n.cells))
	n.node = make([]int64, (n.blankRows+n.steps+1)*n.rowLength)
	n.entry = make([]int64, (n.steps+1)*len(n.jobs))
	n.least = make([]int64, n.steps+1)
	return n.budget.Poll()
}

// newCell charges a job the least earliness that it can have within a step.
func (n *network) newCell(job, end int) cell {
	s := &n.spans[job]
	return cell{
		cost:   n.fixed(s.earliness(min(s.latest, n.lastTick(end)))),
		job:    int16(job),
		family: int16(s.family),
		end:    int32(end),
	}
}

// keep drops the cells that fail a test, and any that their family's order then
// rules out, and links the rest. It returns false if some job has no time left to end at.
func (n *network) keep(wanted func(c int) bool) bool {
	kept := n.filter(wanted)
	if kept == nil {
		return true
	}
	size, open := n.closeWindows(kept)
	if !open {
		return false
	}
	n.standIns = n.anyMayBeEarly()
	if n.index(size) {
		n.link()
	}
	return true
}

// filter keeps the wanted cells that the job before can precede. It returns the steps
// between which each job may then end, or nil if it did not finish.
func (n *network) filter(wanted func(c int) bool) []window {
	kept := slices.Clone(n.windows)
	for job := range kept {
		kept[job].earliest = n.steps + 1
		kept[job].latest = -1
		if n.mayBeEarly(job) {
			kept[job].earliest = n.stepOf(n.spans[job].earliest)
			kept[job].latest = n.windows[job].earliest - 1
		}
	}
	cells := n.cells[:origin+1]
	for c := origin + 1; c < len(n.cells); c++ {
		if n.outOfBudget(c) {
			return nil
		}
		at := n.cells[c]
		w := &kept[at.job]
		start := int(at.end) - w.time
		if wanted(c) && start >= 0 && (n.spans[at.job].rank == 0 || kept[at.job-1].earliest <= start) {
			cells = append(cells, at)
			w.earliest = min(w.earliest, int(at.end))
			w.latest = int(at.end)
		}
	}
	n.cells = cells
	return kept
}

// closeWindows fits the spans and the windows to what was kept, and ends each in time for the family's next job.
// It gives each window its place in latestCell. It returns their total size, and false if a span is empty.
func (n *network) closeWindows(kept []window) (size int, open bool) {
	for job := len(kept) - 1; job >= 0; job-- {
		s := &n.spans[job]
		s.earliest = max(s.earliest, n.lastTick(kept[job].earliest-1)+1)
		s.latest = min(s.latest, n.lastTick(kept[job].latest))
		if s.latest < s.earliest {
			return 0, false
		}
		if s.rank > 0 {
			n.spans[job-1].latest = min(n.spans[job-1].latest, s.latest-s.time)
		}
		w := &n.windows[job]
		w.earliest = max(w.earliest, n.stepOf(s.earliest))
		w.latest = max(w.earliest, n.stepOf(s.latest))
		w.offset = size - w.earliest
		size += w.latest - w.earliest + 1
	}
	return size, true
}

// index drops the cells that lie outside their windows, and fills latestCell. It reports whether it finished.
func (n *network) index(size int) bool {
	n.latestCell = slices.Grow(n.latestCell[:0], size)[:size]
	clear(n.latestCell)
	candidates := n.cells[origin+1:]
	n.cells = n.cells[:origin+1]
	for c, at := range candidates {
		if n.outOfBudget(c + 1) {
			return false
		}
		if w := &n.windows[at.job]; w.earliest <= int(at.end) && int(at.end) <= w.latest {
			n.latestCell[w.offset+int(at.end)] = int32(len(n.cells))
			n.cells = append(n.cells, at)
		}
	}
	for _, w := range n.windows {
		for i := w.offset + w.earliest; i < w.offset+w.latest; i++ {
			n.latestCell[i+1] = max(n.latestCell[i+1], n.latestCell[i])
		}
	}
	return true
}

// cellBy returns a job's last cell that ends by a time, or nowhere.
func (n *network) cellBy(job, time int) int32 {
	w := &n.windows[job]
	if time < w.earliest {
		return nowhere
	}
	return n.latestCell[w.offset+min(time, w.latest)]
}

// link joins each cell to those that lead to it, and lists the entries in use.
func (n *network) link() {
	used := make([]bool, len(n.entry))
	for c := origin + 1; c < len(n.cells) && !n.outOfBudget(c); c++ {
		n.linkCell(&n.cells[c])
		used[n.cells[c].entry] = true
		used[n.cells[c].soonerEntry] = true
	}
	n.entries = n.entries[:0]
	for entry, isUsed := range used {
		if isUsed {
			n.entries = append(n.entries, int32(entry))
		}
	}
}

func (n *network) linkCell(at *cell) {
	job := int(at.job)
	s := &n.spans[job]
	start := int(at.end) - n.windows[job].time
	sooner := start
	if !n.keeps && s.time%n.step != 0 {
		sooner = max(start-1, 0)
	}
	at.entry = int32(start*len(n.jobs) + s.family)
	at.soonerEntry = int32(sooner*len(n.jobs) + s.family)
	at.earlier = n.cellBy(job, int(at.end)-1)
	at.joined = nowhere
	at.soonerJoined = nowhere
	at.afterIdle = nowhere
	idleBy := start - n.stepOf(min(n.startTime[s.family], n.horizon+n.step))
	switch {
	case s.rank == 0:
		if idleBy >= 0 {
			at.afterIdle = origin
		}
	case n.keeps:
		at.joined = n.cellBy(job-1, start)
	default:
		at.afterIdle = n.cellBy(job-1, idleBy)
		at.joined = n.cellAt(job-1, start)
		at.soonerJoined = n.cellAt(job-1, sooner)
	}
}

// cellAt returns a job's cell that ends just at a time, or nowhere.
func (n *network) cellAt(job, time int) int32 {
	c := n.cellBy(job, time)
	if int(n.cells[c].end) != time {
		return nowhere
	}
	return c
}
