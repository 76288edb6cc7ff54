package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// tree is branch and price. It branches only on the count of batches at a level and above. Those counts
// fix the cost, and once they are whole a dive often finds a schedule that has them, or a probe that none does.
type tree struct {
	*relaxation
	progress *search.Progress
	offer    func(path []search.Move)
	// staircase has the fewest batches at each level and above.
	staircase []int64
	// waste, if there is one, suggests counts to dive for.
	waste *wasteTable
	// prober is nil if there is no memory for it.
	prober *prober
	// likelyOptimal is the best cost if the last probe ruled its node out. Dives then wait for whole counts.
	likelyOptimal int64

	// Every better schedule lies in an open node.
	open  []*node
	nodes int
	// rises has what branching down and up on each level has added to the cost.
	rises [][2]average
	// diveCredit is the work that branching has taken, less that of the dives.
	diveCredit int64
	random     *run.Rand
}

// A node limits one level's count, beyond the limits of its parent.
type node struct {
	parent *node
	level  int
	// The count is at most limit on the side down, and at least limit on the side up.
	side  int
	limit int64
	// distance is how far the limit moves the parent's count, and parentCost what the parent's solution cost.
	distance, parentCost float64
	bound                int64
	// dives counts those that found the node's counts whole.
	dives int64
}

const (
	down = iota
	up
)

type average struct{ sum, count float64 }

// nodesPerRow keeps the nodes' memory in proportion to the program's.
const nodesPerRow = 200

// whole is how near a value must be to a whole number to count as one.
const whole = 1e-6

func fractional(value float64) bool { return math.Abs(value-math.Round(value)) > whole }

func newTree(r *relaxation, progress *search.Progress, waste *wasteTable, offer func([]search.Move)) *tree {
	return &tree{
		relaxation: r,
		progress:   progress,
		offer:      offer,
		staircase:  r.limits.fewest,
		waste:      waste,
		open:       []*node{{side: up}},
		rises:      make([][2]average, len(r.limits.fewest)),
		diveCredit: 1,
		random:     run.NewRand(1),
	}
}

// grow explores nodes while more says to.
func (t *tree) grow(more func() bool) {
	for more() && !t.broken && t.nodes < nodesPerRow*len(t.B) {
		i := t.next()
		n := t.open[i]
		t.open = slices.Delete(t.open, i, i+1)
		t.explore(n)

		least := t.progress.Best()
		t.open = slices.DeleteFunc(t.open, func(n *node) bool { return n.bound >= least })
		for _, n := range t.open {
			least = min(least, n.bound)
		}
		t.meter.Owe(4 * len(t.open))
		t.progress.Raise(least)
	}
}

// next returns the place of the newest node with the least bound. Each dive puts a node further back.
func (t *tree) next() (best int) {
	for i, n := range t.open {
		if n.bound+n.dives <= t.open[best].bound+t.open[best].dives {
			best = i
		}
	}
	return best
}

// stuck reports whether the next node is one from which dives keep failing. Its counts may fit no real schedule.
func (t *tree) stuck() bool { return t.open[t.next()].dives >= 2 }

func (t *tree) limitsOf(n *node) limits {
	within := t.pack.atLeast(t.staircase)
	for ; n != nil; n = n.parent {
		if n.side == up {
			within.fewest[n.level] = max(within.fewest[n.level], n.limit)
		} else {
			within.most[n.level] = min(within.most[n.level], n.limit)
		}
	}
	return within
}

// explore bounds a node, and then opens it again or its children, unless it is ruled out.
func (t *tree) explore(n *node) {
	start := t.progress.Work()
	n.bound = max(n.bound, t.optimise(t.limitsOf(n), t.progress.Best()))
	t.diveCredit += t.progress.Work() - start
	if t.broken {
		t.open = append(t.open, n)
		return
	}
	t.noteRise(n)
	if n.bound >= t.progress.Best() {
		return
	}
	level := t.branchLevel()
	if level < 0 && t.refuted(n) {
		return
	}
	if level < 0 {
		n.dives++
		t.open = append(t.open, n)
	} else {
		t.branch(n, level)
	}
	if level < 0 || t.diveCredit > 0 && t.likelyOptimal != t.progress.Best() {
		t.dive()
	}
}

// refuted probes a node if raising its bound by 1 would rule it out. Until then dives gain more.
func (t *tree) refuted(n *node) bool {
	best := t.progress.Best()
	if t.prober == nil || n.bound+1 < best {
		return false
	}
	t.likelyOptimal = 0
	if !t.prober.refutes(t.relaxation, best) {
		return false
	}
	t.likelyOptimal = best
	return true
}

func (t *tree) noteRise(n *node) {
	if n.parent == nil || n.dives > 0 {
		return
	}
	cost := t.cost()
	if n.bound >= t.progress.Best() {
		cost = float64(t.progress.Best())
	}
	rise := &t.rises[n.level][n.side]
	rise.sum += max(cost-n.parentCost, 0) / max(n.distance, 0.1)
	rise.count++
}

// branchLevel returns the level with a fractional count that promises most on both sides, or −1.
func (t *tree) branchLevel() int {
	best := -1
	highest := 0.0
	for level, width := range t.pack.widths {
		count := t.count(level, paid).Value
		if !fractional(count) {
			continue
		}
		part := count - math.Floor(count)
		score := part * (1 - part)
		for _, rise := range t.rises[level] {
			// Until more is known, a side is taken to add the level's width.
			score *= (rise.sum + float64(width)) / (rise.count + 1)
		}
		if score > highest {
			best = level
			highest = score
		}
	}
	return best
}

func (t *tree) branch(n *node, level int) {
	count := t.count(level, paid).Value
	for side := range 2 {
		limit := math.Floor(count) + float64(side)
		t.open = append(t.open, &node{
			parent: n, level: level, side: side, limit: int64(limit),
			distance: math.Abs(count - limit), parentCost: t.cost(), bound: n.bound,
		})
		t.nodes++
	}
}

// dive looks for a better schedule near the present solution.
func (t *tree) dive() {
	start := t.progress.Work()
	if path := dive(t.relaxation, t.aims(), t.progress.Best(), t.random); path != nil {
		t.offer(path)
	}
	t.diveCredit -= t.progress.Work() - start
}

// aims returns the counts that a dive starts from.
func (t *tree) aims() []int64 {
	if t.waste != nil && float64(t.waste.area(0, 0)) > t.cost()+whole {
		return t.waste.counts() // the table knows better than the program does
	}
	aims := slices.Clone(t.limits.fewest)
	for level := range aims {
		count := t.count(level, paid).Value
		if fractional(count) {
			break // rounding it will move those below
		}
		aims[level] = int64(math.Round(count))
	}
	return aims
}
