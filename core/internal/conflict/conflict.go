// Package conflict finds the jobs that leave an instance without a schedule, and the
// least change that gives it one. It knows no model: each asks it through a Search.
package conflict

import (
	"context"
	"time"

	"batchlab/core/run"
)

// Instance is an instance of any model.
type Instance interface {
	ModelID() string
	Validate() error
}

// Finding is a model's explanation of an infeasible instance.
type Finding struct {
	Conflict Instance
	Fields   []string
	// CutShort says that the conflict may not be the least.
	CutShort bool
	Overrun  run.Overrun
	// Repaired is the whole instance after the change that Repair describes. It may be nil.
	Repaired Instance
	Repair   string
}

// Verdict says whether an instance has a schedule.
type Verdict int

// The verdicts. Only the last two are proved.
const (
	Undecided Verdict = iota
	Feasible
	Infeasible
)

// Test decides whether a valid instance has a schedule, within the limits in the options. It also returns its work.
type Test func(context.Context, Instance, run.Options) (Verdict, int64)

// Search shares one limit of time and work among the many tests of an explanation.
type Search struct {
	ctx    context.Context
	limits run.Options
	start  time.Time
	work   int64
	// share is how much of the limits may have been used when the present stage ends.
	share float64
}

// NewSearch goes on from a solve that has already used some of the limits.
func NewSearch(ctx context.Context, limits run.Options, used run.Stats) *Search {
	elapsed := time.Duration(used.Ms * float64(time.Millisecond))
	return &Search{ctx: ctx, limits: limits, start: time.Now().Add(-elapsed), work: used.Nodes, share: 1}
}

// Stats returns the time and work so far, the solve's included.
func (s *Search) Stats() run.Stats {
	return run.Stats{Nodes: s.work, Ms: float64(time.Since(s.start).Microseconds()) / 1000}
}

// Within lets a stage use only a share of what is left, so that the stages after it get their turn.
func (s *Search) Within(share float64, stage func()) {
	used := time.Since(s.start).Seconds() / s.limits.Duration().Seconds()
	if s.limits.WorkLimit > 0 {
		used = float64(s.work) / float64(s.limits.WorkLimit) // not the clock, so that every machine agrees
	}
	s.share = used + float64(share*(1-used))
	stage()
	s.share = 1
}

// left returns what the present stage may still use, and false if that is nothing.
func (s *Search) left() (run.Options, bool) {
	left := run.Options{MemoryLimit: s.limits.MemoryLimit, WorkLimit: mostWork}
	seconds := s.limits.Duration().Seconds()
	if s.limits.WorkLimit > 0 {
		left.WorkLimit = int64(s.share*float64(min(s.limits.WorkLimit, mostWork))) - s.work
	} else {
		seconds *= s.share
	}
	left.TimeLimit = seconds - time.Since(s.start).Seconds()
	return left, left.TimeLimit > 0 && left.WorkLimit > 0 && s.ctx.Err() == nil
}

func (s *Search) open() bool {
	_, open := s.left()
	return open
}

const (
	// firstEffort is the work that one test may take at first. A hard test is put off until the easy ones are done.
	firstEffort  = 1 << 12
	effortGrowth = 8
	mostWork     = 1 << 50
)

// decide runs a test with at most the given work. An instance past a model's limits stays undecided.
func (s *Search) decide(test Test, in Instance, effort int64) Verdict {
	left, open := s.left()
	if !open || in.Validate() != nil {
		return Undecided
	}
	left.WorkLimit = min(left.WorkLimit, effort)
	verdict, work := test(s.ctx, in, left)
	s.work += min(max(work, 1), left.WorkLimit)
	return verdict
}
