package bsp

import (
	"context"
	"slices"

	"batchlab/core/internal/keyset"
	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// Exact proves an optimum, or ends at a limit with a bound and the best schedule
// that it found. Like SABSP it builds sequences backward from the options of
// Timetable, but breadth first, and with a Lagrangian bound that the paper does not have.
func Exact(ctx context.Context, in *Instance, opt run.Options, watch *Watch) (Result, error) {
	return solveJobs(ctx, in, opt, watch, exact)
}

// PlanExact is Exact for a lot-sizing problem, on its unit jobs.
func PlanExact(ctx context.Context, in *DLSP, opt run.Options, watch *PlanWatch) (PlanResult, error) {
	return solvePlan(ctx, in, opt, watch, func(bool) bool { return false }, exact)
}

// exactSearch is the problem as the search engine sees it. A state is the jobs left
// in each family, and then the family that comes first so far. A label is an option.
type exactSearch struct {
	*session
	search  *search.Search[schedule]
	chains  []chain
	packing *keyset.Packing
	// meter counts the terms of bounds: with many families a label is much more than one unit of work.
	meter *search.Meter

	relaxation *relaxation
	// lagrangian is nil until the passes are wide enough to repay it, and where no network fits in memory.
	lagrangian *lagrangian
	// tuningEffort is the cells spent on multipliers for each child that the next pass may make.
	tuningEffort int64

	// bySpareTime ranks labels by their spare time, to find any schedule at all.
	bySpareTime bool
	// regretWeight weighs the regrets in a label's rank. At 0 a pass cuts by the bound alone, and so raises it most.
	regretWeight float64
	// lastBest is the best cost before the last pass.
	lastBest int64

	splicing splicing
	rest     remainder
	// These are scratch space for a child.
	childKey    []uint64
	childFronts []front
}

const (
	usualTuningEffort = 256
	usualRegretWeight = 0.75
	// With up to fewJobs the multipliers wait. Narrow passes mostly suffice, and their bounds can be checked by hand.
	fewJobs      = 8
	termsPerUnit = 256
	// A pass narrower than this is for finding schedules only.
	boundingWidth = 1024
)

func exact(s *session) (answer, error) {
	if s.jobCount <= fewJobs {
		return prove(s, 1), nil
	}
	return prove(s, usualTuningEffort), nil
}

func prove(s *session, tuningEffort int64) answer {
	if reason := s.overload(s.periods); reason != "" {
		return answer{Outcome: run.Impossible(reason)}
	}
	x := newExactSearch(s, tuningEffort)
	if byDeadline, fits := s.latestTimes(s.deadlineOrder()); fits {
		x.search.Start(&byDeadline, s.costOf(byDeadline), s.simpleBound())
	} else {
		x.search.Start(nil, 0, s.simpleBound())
	}
	x.search.DescribeBy(x.describe)
	x.search.Prove(x.model(), x.build)
	return answerOf(x.search.Result(noSequence))
}

func newExactSearch(s *session, tuningEffort int64) *exactSearch {
	chains := s.chains()
	return &exactSearch{
		session:      s,
		search:       search.Hosted(s.host()),
		chains:       chains,
		packing:      keyset.Pack(s.rootState()),
		meter:        search.NewMeter(s.Budget, termsPerUnit),
		relaxation:   newRelaxation(s.problem, chains, s.options.Memory()/3),
		tuningEffort: tuningEffort,
		rest:         remainder{jobs: s.jobCounts()},
	}
}

// rootState has every job left. No family comes first yet, which the number after the last family stands for.
func (p *problem) rootState() []int { return append(p.jobCounts(), len(p.jobs)) }

func (x *exactSearch) model() search.Model {
	return search.Model{
		Root:      x.packing.Key(x.rootState()),
		Layers:    x.jobCount,
		Expand:    x.expand,
		Beats:     x.beats,
		Before:    x.prepare,
		RankFirst: true,
	}
}

// host passes the search's events and reports on to the caller, in the instance's own terms.
func (s *session) host() search.Host[schedule] {
	host := search.Host[schedule]{Budget: s.Budget, Memory: s.options.Memory(), Cost: s.cost, Tracing: s.tracing}
	host.Emit = func(m *run.Milestone[schedule]) {
		event := search.Convert(m, func(found *schedule) *Solution { return s.solution(*found) })
		s.emit(Event{Exact: event})
	}
	if s.reporting {
		host.Report = func(r run.Result[schedule]) { s.report(answerOf(r)) }
	}
	return host
}

func answerOf(r run.Result[schedule]) answer {
	if r.Solution == nil {
		return answer{Outcome: r.Outcome}
	}
	return answer{r.Outcome, *r.Solution}
}

// prepare tunes the multipliers before a pass, with an effort in step with the pass's own.
func (x *exactSearch) prepare(width int) {
	x.chooseRanking(width)
	x.splicing = splicingAfter(x.jobCount)
	effort := int64(width) * int64(x.jobCount*len(x.jobs)) * x.tuningEffort
	if x.lagrangian == nil {
		first := x.relaxation.firstOutline(effort)
		if first == nil {
			return
		}
		x.lagrangian = newLagrangian(first, &x.search.Progress)
	}
	x.lagrangian.tune(width, effort)
}

// chooseRanking has a ranking that has just failed to find a better schedule give way to another for a pass.
func (x *exactSearch) chooseRanking(width int) {
	best := x.search.Best()
	x.bySpareTime = best == search.Infinity && !x.bySpareTime
	stuck := best == x.lastBest && width >= boundingWidth
	if stuck && x.regretWeight > 0 {
		x.regretWeight = 0
	} else {
		x.regretWeight = usualRegretWeight
	}
	x.lastBest = best
}

// build times a whole sequence.
func (x *exactSearch) build(moves []search.Move) (*schedule, int64) {
	found := x.unwind(x.positions(moves), 0)
	return &found, x.costOf(found)
}

// positions makes the moves again, last job first.
func (x *exactSearch) positions(steps []search.Move) []position {
	// A splice is one step of many moves.
	moves := slices.Concat(steps...)
	left := x.jobCounts()
	path := make([]position, len(moves))
	options := make([]option, len(moves))
	for k, move := range moves {
		family, joined := decodeMove(move)
		left[family]--
		j := x.jobs[family][left[family]]
		switch {
		case k == 0:
			options[k] = x.lastJob(j)
		case joined:
			options[k] = x.join(j, family, path[k-1].family, &options[k-1])
		default:
			options[k] = x.newBlock(j, path[k-1].family, &options[k-1])
		}
		path[k] = position{family: family, rank: left[family], options: options[k : k+1]}
	}
	return path
}
