package search

import (
	"batchlab/core/internal/keyset"
	"batchlab/core/run"
)

// none stands for no entry, and for the root's parent.
const none = -1

// Pass is one sweep from the root to layer 0: a beam search. Expand adds children through it.
type Pass struct {
	*run.Budget
	progress *Progress
	model    *Model
	offer    func([]Move)

	width   int
	layers  []*layer // nil where no label waits
	current int      // the layer being expanded
	history history
	// parent is the label being expanded, as a step of the history, and parentBound its bound.
	parent      int32
	parentBound int64

	// cutoff is the cost to beat, and finished the schedule that last lowered it.
	cutoff   int64
	finished finishedLabel
	// leastCut is the least bound of all that was set aside unexplored.
	leastCut int64
	count    run.Labels
	// trace is nil unless events are wanted.
	trace *trace

	// layerBytes is what the layers hold, and maxBytes what the pass may.
	layerBytes, maxBytes int64
	// These are kept to be used again, which saves allocating them.
	spareLayer *layer
	spareKeys  *keyset.Set
	priorities []priority
}

// finishedLabel is a whole schedule, which is offered once its parent's layer is done.
type finishedLabel struct {
	pending bool
	parent  int32
	move    Move
}

func newPass(s *Progress, m *Model, offer func([]Move)) *Pass {
	return &Pass{
		Budget:    s.Budget,
		progress:  s,
		model:     m,
		offer:     offer,
		width:     s.width,
		layers:    make([]*layer, m.Layers+1),
		current:   m.Layers + 1,
		parent:    none,
		cutoff:    s.best,
		leastCut:  Infinity,
		maxBytes:  liveBytes(s.memory) - m.Reserved - s.reserved,
		spareKeys: keyset.New(len(m.Root)),
	}
}

// Width returns the most labels that a layer keeps. A cap on a listing should grow with it.
func (p *Pass) Width() int { return p.width }

// Cutoff returns the cost to beat: a child whose bound is as high is of no use.
func (p *Pass) Cutoff() int64 { return p.cutoff }

// Forfeit says that some children of this label were not listed, and that none
// of them finishes for less than bound. Pass 0 if the label's own bound is all that is known.
func (p *Pass) Forfeit(bound int64) {
	bound = max(bound, p.parentBound)
	if bound < p.cutoff {
		p.countCut(p.current-1, bound)
	}
}

// Admits reports whether a child could be kept, and accounts for it if not.
// Push asks it too: ask first only to save building a key.
func (p *Pass) Admits(left int, bound int64, rank float64) bool {
	if bound >= p.cutoff {
		p.countFate(left, run.LabelPruned)
		return false
	}
	l := p.layers[left]
	if l != nil && l.full && !p.priorityOf(bound, rank, l.worstKept.index).before(l.worstKept) {
		p.countCut(left, bound)
		return false
	}
	return true
}

// Listing reports whether a trace wants each child of this pass.
func (p *Pass) Listing() bool { return p.trace != nil && p.trace.layers != nil }

// TurnedAway lets a trace show a child that Admits has just refused. It changes nothing in the search.
func (p *Pass) TurnedAway(left int, child Label, move ...int32) {
	if p.trace != nil {
		p.trace.turnAway(left, child, move, p.cutoff)
	}
}

func (p *Pass) countFate(left int, fate run.Fate) {
	tally(&p.count, fate)
	if p.trace != nil {
		p.trace.count(left, fate)
	}
}

// Push adds a child to any lower layer. The key and the move are copied.
func (p *Pass) Push(key []uint64, left int, child Label, move ...int32) {
	if left >= p.current {
		panic("search: a child must lie in a lower layer")
	}
	if left == 0 {
		p.finish(Label{Cost: child.Cost, Bound: child.Cost}, move)
		return
	}
	if !p.Admits(left, child.Bound, child.Rank) {
		p.TurnedAway(left, child, move...)
		return
	}
	l := p.layerAt(left)
	p.insert(l, key, child, move)
	// Trimming only at twice the width keeps its cost for each label constant.
	if len(l.entries) >= 2*p.width+8 {
		p.trim(l)
	}
	p.measure(l)
	if p.overLimit() {
		p.narrow()
	}
}

func (p *Pass) finish(label Label, move Move) {
	if !p.Admits(0, label.Cost, 0) {
		p.TurnedAway(0, label, move...)
		return
	}
	if p.trace != nil {
		p.trace.decide(0, p.trace.add(0, label, move), run.LabelKept, p.cutoff)
	}
	p.cutoff = label.Cost
	p.finished = finishedLabel{pending: true, parent: p.parent, move: append(p.finished.move[:0], move...)}
}

// sweep expands the layers in turn, until none is left or a limit is reached.
func (p *Pass) sweep() {
	root := p.model.Start
	root.Bound = max(root.Bound, p.progress.bound)
	p.Push(p.model.Root, p.model.Layers, root)
	p.offerFinished()
	for p.current = p.model.Layers; p.current > 0 && !p.progress.Proved(); p.current-- {
		l := p.layers[p.current]
		if l == nil {
			p.recordLayer(p.current) // its labels may all have been turned away
			continue
		}
		if l.live > p.width {
			p.trim(l)
		}
		done := p.expand(l)
		if done {
			p.recordLayer(p.current)
			p.recordLayer(0)
		}
		p.offerFinished()
		if !done {
			return
		}
		p.recycle(l)
		if p.history.needsCollecting() {
			visited := p.history.collect(p.layers[:p.current])
			p.Tick(visited / 16)
		}
	}
}

// recordLayer tells a trace of a layer whose labels have all met their fates.
func (p *Pass) recordLayer(left int) {
	if p.trace == nil {
		return
	}
	settled := p.trace.settle(left)
	if settled != nil {
		p.progress.emit(p.progress.fillIn(run.Standing{Stage: run.LayerSettled}), settled)
	}
}

// leastUnexplored returns a bound on every schedule that is better than the best.
func (p *Pass) leastUnexplored() int64 {
	least := p.leastCut
	for e := range waiting(p.layers) {
		least = min(least, e.Bound)
	}
	return least
}

// expand reports whether it got through the layer. A label that was interrupted stays in it.
func (p *Pass) expand(l *layer) bool {
	for i := range l.entries {
		e := &l.entries[i]
		if e.gone {
			continue
		}
		// A better schedule may have been found since the label was made.
		if e.Bound >= p.cutoff {
			p.countFate(l.left, run.LabelPruned)
			if p.trace != nil {
				p.trace.decide(l.left, e.traced, run.LabelPruned, p.cutoff)
			}
			continue
		}
		if !p.Spend() {
			return false
		}
		p.countFate(l.left, run.LabelKept)
		if p.trace != nil {
			p.trace.expanding = p.trace.decide(l.left, e.traced, run.LabelKept, p.cutoff)
		}
		p.parent = p.history.add(e.parent, l.move(e))
		p.parentBound = e.Bound
		p.model.Expand(p, l.keys.Key(int(e.state)), p.current, e.Label)
		if p.Reached() != "" {
			return false
		}
		e.gone = true
	}
	return true
}

// offerFinished hands over the best schedule that the last layer finished.
func (p *Pass) offerFinished() {
	if !p.finished.pending {
		return
	}
	path := append(p.history.path(p.finished.parent), p.finished.move)
	p.offer(path[1:]) // the first move is the one into the root
	p.finished.pending = false
	p.cutoff = p.progress.best
}
