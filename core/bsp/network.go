package bsp

import (
	"slices"

	"batchlab/core/run"
)

// network relaxes the problem to a shortest path through cells, each a job and
// a time at which it ends. A path may hold a job twice or not at all, but
// inside a batch the jobs follow in their family's order.
//
// Its times are in steps of one or more ticks, rounded down, and its costs are in fixed point.
//
// A job's window may open later than its span. A path then holds a stand-in for any run of jobs that
// end before their windows. That takes no time, and is no dearer so long as no multiplier is above its cap.
type network struct {
	*relaxation
	budget  *run.Budget
	step    int64
	steps   int // the horizon
	windows []window
	// standIns says that some job may end before its window, and standIn is the price of one.
	standIns bool
	standIn  int64

	// cells are in order of time, after the two that stand for no job.
	cells []cell
	// entries are the starts (a time and a family) that some cell has, in order of time.
	entries []int32
	// latestCell has, for each job and each time in its window, its last cell that ends by then.
	latestCell []int32

	// A row of nodes for each time has the cheapest path that ends with each
	// family: by that time, and if idling resets also just then. Blank rows come first.
	rowLength, blankRows int
	// arcs has the setups into each family, cheapest first.
	arcs      [][]arc
	idleStart []int64 // a start from idle

	// The embedded paths lead from the origin, and the onward ones to the end.
	paths
	onward paths
	// node and entry are the costs at those points, of whichever paths were found last.
	node, entry []int64
	// least has, for each time, the cheapest path that ends by then, which may be the empty one.
	least []int64
}

// window is the steps at which a job has cells.
type window struct {
	time             int
	earliest, latest int
	// offset plus a step of the window is its place in latestCell.
	offset int
}

// cell is a job that ends at one step, and what its earliness then costs.
type cell struct {
	cost        int64
	job, family int16
	end, entry  int32
	// earlier is the job's cell before this. joined and afterIdle are the cells of the
	// job before it that lead here without a setup, and with a start from idle.
	earlier, joined, afterIdle int32
	// A job whose time was rounded down may start a step sooner. That matters only if idling resets.
	soonerEntry, soonerJoined int32
}

// arc leads from a family's node, back places before the row of an entry's time.
type arc struct {
	back int
	cost int64
}

const (
	nowhere = 0 // the cell that no path reaches
	origin  = 1 // the cell at which every path begins
)

// newNetwork lays out the windows and the arcs. The cells come with fill.
func newNetwork(o *outline, budget *run.Budget) *network {
	n := &network{
		relaxation: o.relaxation,
		budget:     budget,
		step:       o.step,
		standIn:    o.standIn,
		standIns:   !o.whole,
		rowLength:  o.nodesPerStep(),
	}
	n.steps = n.stepOf(n.horizon)
	for job, s := range n.spans {
		w := window{time: n.stepOf(s.time), earliest: n.stepOf(o.from[job]), latest: n.stepOf(s.latest)}
		n.windows = append(n.windows, w)
	}
	for _, cost := range n.startCost {
		n.idleStart = append(n.idleStart, n.fixed(cost))
	}
	n.layArcs()
	return n
}

func (n *network) anyMayBeEarly() bool {
	for job := range n.spans {
		if n.mayBeEarly(job) {
			return true
		}
	}
	return false
}

// stepOf turns ticks into steps. Any time before 0 is −1.
func (n *network) stepOf(time int64) int {
	if time < 0 {
		return -1
	}
	if n.step > 1 {
		time /= n.step
	}
	return int(time)
}

// lastTick returns the last tick of a step.
func (n *network) lastTick(step int) int64 { return int64(step+1)*n.step - 1 }

// beforeWindow returns the last tick before a job's window.
func (n *network) beforeWindow(job int) int64 { return n.lastTick(n.windows[job].earliest - 1) }

// mayBeEarly reports whether a job may end before its window.
func (n *network) mayBeEarly(job int) bool {
	return n.standIns && n.spans[job].earliest <= n.beforeWindow(job)
}

// earlyCost is the least earliness of a job that ends before its window, and by a tick.
func (n *network) earlyCost(job int, by int64) int64 {
	s := &n.spans[job]
	return n.fixed(s.earliness(min(by, s.latest, n.beforeWindow(job))))
}

// multiplierCap is the multiplier up to which a stand-in is no dearer than the job before its window.
func (n *network) multiplierCap(job int) int64 {
	if !n.mayBeEarly(job) {
		return n.limit
	}
	return n.earlyCost(job, n.horizon) - n.viaStandIn(n.spans[job].family)
}

func (n *network) layArcs() {
	families := len(n.jobs)
	n.arcs = make([][]arc, families)
	n.blankRows = 1
	for to := range families {
		for from := range families {
			if from != to && len(n.jobs[from]) > 0 {
				n.addSetups(from, to)
			}
		}
	}
}

func (n *network) addSetups(from, to int) {
	justNow := n.rowLength - len(n.jobs) + from
	time := n.changeTime[from][to]
	n.addArc(justNow, to, time, n.fixed(n.changeCost[from][to]))
	if n.keeps {
		return
	}
	// A changeover whose time was rounded down may span one more step.
	if time%n.step != 0 {
		n.addArc(justNow, to, time+n.step-time%n.step, n.fixed(n.changeCost[from][to]))
	}
	n.addArc(from, to, n.startTime[to], n.idleStart[to])
}

// addArc adds a setup that leads from a node, by its place in a row, into a family.
func (n *network) addArc(node, family int, time, cost int64) {
	if time > n.horizon {
		return
	}
	rows := n.stepOf(time)
	k := 0
	for k < len(n.arcs[family]) && n.arcs[family][k].cost <= cost {
		k++
	}
	n.arcs[family] = slices.Insert(n.arcs[family], k, arc{back: rows*n.rowLength - node, cost: cost})
	n.blankRows = max(n.blankRows, rows)
}

// viaStandIn is what it costs to enter a family through a stand-in.
func (n *network) viaStandIn(family int) int64 { return n.standIn + n.fixed(n.cheapest[family]) }

// size is the effort of one shortest path, in cells.
func (n *network) size() int {
	return int(n.sizeOf(int64(len(n.cells)), int64(len(n.entries)), int64(n.steps)))
}
