package search

import (
	"batchlab/core/num"
	"batchlab/core/run"
)

const (
	// widening is how many times as wide each pass is as the last.
	widening = 4
	maxWidth = 1 << 28
)

// Progress is the best cost and the bound of one search, and the passes that move them.
type Progress struct {
	*run.Budget
	memory      int64
	reserved    int64
	cost        func(int64) num.Rat
	best, bound int64
	// infeasible says that no schedule exists; bound then keeps its last finite value.
	infeasible bool
	// width is that of the pass under way, and 0 between passes.
	width   int
	tracing func() bool
	// describable says that the model can describe a partial schedule.
	describable bool
	emit        func(run.Standing, *tracedLayer)
}

// Best returns the cost of the best schedule so far, or Infinity.
func (s *Progress) Best() int64 { return s.best }

// Bound returns the best lower bound so far.
func (s *Progress) Bound() int64 { return s.bound }

// Proved reports whether the best schedule is optimal, or none exists.
func (s *Progress) Proved() bool { return s.infeasible || s.bound >= s.best }

// Open reports whether there is still a gap to close, and budget to close it with.
func (s *Progress) Open() bool { return !s.Proved() && s.Reached() == "" }

// Reserve sets aside bytes of the memory limit, beside the model's Reserved, for tables that change between passes.
// Each call replaces the last.
func (s *Progress) Reserve(bytes int64) { s.reserved = bytes }

// Raise notes that no schedule better than the best costs less than bound. Each rise is an event.
func (s *Progress) Raise(bound int64) { s.raise(bound, nil) }

// RaiseByPrices is Raise for a Lagrangian bound, whose prices add up to total.
func (s *Progress) RaiseByPrices(bound, total int64) {
	s.raise(bound, new(s.cost(total).Sub(s.cost(0))))
}

func (s *Progress) raise(bound int64, prices *num.Rat) {
	before := s.bound
	s.raiseBound(bound)
	if s.bound > before {
		s.record(run.Standing{Stage: run.BetterBound, Prices: prices})
	}
}

func (s *Progress) raiseBound(bound int64) {
	bound = min(bound, s.best)
	if bound == Infinity {
		s.infeasible = true
		return
	}
	s.bound = max(s.bound, bound)
}

// runPasses calls offer with the moves of each better schedule.
func (s *Progress) runPasses(m *Model, offer func([]Move)) {
	for width := max(m.FirstWidth, 1); s.Open() && s.Poll(); width *= widening {
		if m.Before != nil {
			m.Before(width)
		}
		if s.Open() {
			s.runPass(m, width, offer)
		}
	}
}

func (s *Progress) runPass(m *Model, width int, offer func([]Move)) {
	s.width = width
	s.record(run.Standing{Stage: run.PassBegun})
	pass := newPass(s, m, offer)
	if s.tracing() {
		pass.trace = newTrace(m.Layers, width, s.describable)
	}
	rootBound := s.bound
	pass.sweep()
	leastCut := pass.leastUnexplored()
	s.raiseBound(leastCut)
	end := run.Standing{Stage: run.PassEnded, Labels: pass.count}
	if pass.trace != nil {
		end.ByLayer = &pass.trace.counts
		if leastCut != Infinity {
			end.LeastCut = new(s.cost(max(leastCut, rootBound)))
		}
	}
	s.record(end)
	s.width = 0

	noRoomToWiden := pass.width < width || width >= maxWidth/widening
	if noRoomToWiden && !s.Proved() {
		s.Halt(run.MemoryLimit)
	}
}

func (s *Progress) record(standing run.Standing) {
	if s.tracing() {
		s.emit(s.fillIn(standing), nil)
	}
}

// fillIn adds what every event says of the search.
func (s *Progress) fillIn(standing run.Standing) run.Standing {
	standing.Work = s.Work()
	standing.Width = s.width
	standing.Bound = s.cost(s.bound)
	if s.best != Infinity {
		standing.Best = new(s.cost(s.best))
	}
	return standing
}

func (s *Progress) outcome(whyInfeasible string) run.Outcome {
	bound := s.cost(s.bound)
	switch {
	case s.best != Infinity:
		return run.Scheduled(s.cost(s.best), bound)
	case s.infeasible:
		return run.Impossible(whyInfeasible)
	case s.Reached() == "":
		return run.Undecided("The search has not found a schedule yet.", bound)
	}
	reason := "The search " + s.Reached().Phrase() + " before it found a schedule. One may still exist."
	return run.Undecided(reason, bound)
}
