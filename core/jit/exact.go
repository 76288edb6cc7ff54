package jit

import (
	"context"
	"slices"

	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// Exact finds the best order, and the best number and sizes of batches for each
// job. It starts from API's schedule, so it is never worse, however soon it ends.
func Exact(ctx context.Context, in *Instance, opt run.Options, watch *Watch) (Result, error) {
	return method(solveExact).run(ctx, in, opt, watch)
}

func solveExact(p *problem) (Result, error) {
	if !p.formGroups(p.ldd, false) {
		return p.overdue(), nil
	}
	order, total, err := p.interchange(false)
	if err != nil {
		return Result{}, err
	}
	start, err := p.schedule(order)
	if err != nil {
		return Result{}, err
	}
	p.widenCaches()
	e := newExact(p)
	e.search.Start(start.Solution, total, p.bound)
	e.search.Raise(p.bound + p.preemptiveWaiting())
	if e.search.Open() {
		e.search.Offer(e.improve(p.dispatch()))
	}
	// API's order is mostly far from a good one, and the local search moves a job only so far in a step.
	if e.search.Open() && len(order) <= 4*reach {
		e.search.Offer(e.improve(p.slots(order)))
	}
	if p.Tracing() && p.describable() {
		e.search.DescribeBy(p.describe)
	}
	e.search.Prove(e.model(), e.build)
	if e.refusal != nil {
		return Result{}, e.refusal
	}
	return e.search.Result(""), nil
}

// exact is one call of Exact.
type exact struct {
	*problem
	search *search.Search[Solution]
	// relaxation and its latest prices are nil until the narrow passes have failed.
	relaxation *relaxation
	prices     *prices
	// remaining and childKey are reused from label to label.
	remaining remaining
	childKey  []uint64
	// refusal is set once a better schedule has too many batches.
	refusal error
}

func newExact(p *problem) *exact {
	event := func(m *run.Milestone[Solution]) Event { return Event{Exact: m} }
	return &exact{problem: p, search: search.New(p.solve, p.cost, event)}
}

func (e *exact) build(path []search.Move) (*Solution, int64) { return e.improve(slotsOf(path)) }

// slotsOf reads moves, each a job and its number of batches.
func slotsOf(path []search.Move) []slot {
	slots := make([]slot, len(path))
	for i, move := range path {
		slots[i] = slot{job: int(move[0]), batches: int64(move[1])}
	}
	return slots
}

// improve runs the local search on a feasible list of slots, and lays it out if it is the best so far.
func (e *exact) improve(slots []slot) (*Solution, int64) {
	total := e.descend(slots)
	if total >= e.search.Best() {
		return nil, search.Infinity
	}
	if err := checkBatchLimit(slots); err != nil {
		e.refusal = err
		e.Halt(run.MemoryLimit)
		return nil, search.Infinity
	}
	return e.place(slots, (*task).bestSizes), total
}

// The state is the set of jobs left, as a bit for each place in the LDD order.
// A label's Time is when the next of them must end by; its Weight holds their
// parts, and two facts that let Beats trade time for cost.
const (
	// roomy says that the jobs left fit even at their best counts, in any order.
	roomy = 1 << iota
	// allWaiting says that none of them is due before the label's time.
	allWaiting
	partsShift = iota
)

func (e *exact) model() search.Model {
	root := make([]uint64, (len(e.jobs)+63)/64)
	for place := range e.jobs {
		root[place/64] |= 1 << (place % 64)
	}
	e.childKey = slices.Clone(root)
	return search.Model{
		Root: root, Start: search.Label{Time: e.jobs[e.ldd[0]].d}, Layers: len(e.jobs),
		Expand: e.expand, Beats: beats, Before: e.tune, Reserved: e.relaxationBytes(),
	}
}

// beats moves b's best ending to a's time, which changes the wait of every part left by at most the difference.
func beats(_ []uint64, a, b *search.Label) bool {
	parts := a.Weight >> partsShift
	switch {
	case a.Time < b.Time:
		return a.Weight&roomy != 0 && (b.Cost-a.Cost)/parts >= b.Time-a.Time
	case a.Weight&allWaiting != 0:
		return a.Cost-parts*(a.Time-b.Time) <= b.Cost
	}
	return a.Cost <= b.Cost
}

// tune renews the prices before a pass. Small instances mostly finish sooner without
// them, so they wait until the search has cost about as much as the first ones will.
func (e *exact) tune(width int) {
	const firstWidth, workPerJob = 16, 32
	if width < firstWidth || e.Work() < workPerJob*int64(len(e.jobs)) {
		return
	}
	if e.relaxation == nil {
		e.relaxation = newRelaxation(e.problem)
	}
	e.prices = nil // there is memory for only one set
	e.prices = e.relaxation.refine(e.search.Best() - e.search.Bound())
	if e.prices != nil {
		e.search.RaiseByPrices(e.prices.bound())
	}
}
