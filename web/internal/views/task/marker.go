package task

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/rule"
	"batchlab/web/internal/views/try"
)

// mark is what a piece of work has earned, or else why it could not be marked.
type mark struct {
	// points are out of 100.
	points float64
	basis  string
	// questions counts those that were asked, if the task is to predict.
	questions int
	// unproved says that the best schedule found has stood in for an optimum.
	unproved bool
	err      error
}

// text rounds down, so that only full marks show as 100.
func (m mark) text() string {
	const tenths, noise = 10, 1e-9
	return ui.Float(math.Floor(m.points*tenths+noise)/tenths, 1)
}

// marker works out marks afresh, from a task, an ID and the work.
type marker struct {
	page pane.Page
	// exact keeps each instance's result, by its JSON, for a task in which all have the same.
	exact map[string]run.Outcome
}

func newMarker(page pane.Page) *marker { return &marker{page: page, exact: map[string]run.Outcome{}} }

// mark calls done once, perhaps at once.
func (m *marker) mark(in handIn, lane *workers.Lane, done func(mark)) {
	switch in.Kind {
	case Build:
		m.markSchedule(in, lane, done)
	case Rule:
		m.markRule(in, lane, done)
	case Predict:
		lane.Cancel = findQuestions(m.page, in, workers.Batch, func(found questions, err error) {
			done(markAnswers(found, err))
		})
	}
}

func markAnswers(all questions, err error) mark {
	if err != nil {
		return mark{err: err}
	}
	asked, answered, right := all.count()
	basis := fmt.Sprintf("%d right of %d", right, asked)
	if answered < asked {
		basis += fmt.Sprintf("; %d not answered", asked-answered)
	}
	return mark{points: 100 * float64(right) / float64(asked), basis: basis, questions: asked}
}

func (m *marker) markSchedule(in handIn, lane *workers.Lane, done func(mark)) {
	instance := in.instance(in.student, 0)
	board, limit := in.Board(instance)
	if board == nil {
		done(mark{err: errors.New(limit)})
		return
	}
	attempt, whole := try.ReadAttempt(board, in.work)
	verdict, err := in.Core.Check(instance, board.Solution(attempt))
	if !whole || err != nil {
		done(mark{err: errors.New("the schedule in this link is damaged, or is for another ID")})
		return
	}
	m.markVerdict(instance, verdict, lane, done)
}

// markVerdict sets what the checker has found beside the optimum.
func (m *marker) markVerdict(instance model.Instance, verdict run.Verdict, lane *workers.Lane, done func(mark)) {
	m.solve(instance, lane, func(exact run.Outcome, err error) {
		switch {
		case err != nil:
			done(mark{err: err})
		case exact.Status == run.Infeasible:
			done(mark{err: errors.New("the instance has no schedule")})
		case !verdict.Feasible:
			done(mark{basis: verdict.Violations[0].Message})
		default:
			done(markCost(*verdict.Objective, exact))
		}
	})
}

func markCost(cost num.Rat, exact run.Outcome) mark {
	best := cost
	if exact.Objective != nil && exact.Objective.Cmp(cost) < 0 {
		best = *exact.Objective
	}
	result := mark{points: 100, basis: "cost " + ui.Rat(cost) + ", optimum " + ui.Rat(best)}
	if !best.Equal(cost) {
		result.points = 100 * best.Quo(cost).Float()
	}
	if exact.Bound == nil || !exact.Bound.Equal(best) {
		result.unproved = true
		result.basis = "cost " + ui.Rat(cost) + ", best known " + ui.Rat(best)
	}
	return result
}

func (m *marker) solve(instance model.Instance, lane *workers.Lane, done func(run.Outcome, error)) {
	data := model.Encode(instance)
	if known, ok := m.exact[string(data)]; ok {
		done(known, nil)
		return
	}
	var job *workers.Job
	job = m.page.Workers().Solve(workers.Batch, api.SolveRequest{Instance: data, Method: model.Exact},
		workers.Listener{Done: func() {
			if job.Err != nil {
				done(run.Outcome{}, job.Err)
				return
			}
			m.exact[string(data)] = job.Outcome
			done(job.Outcome, nil)
		}})
	lane.Cancel = job.Stop
}

// markRule runs the rule on one instance after another.
func (m *marker) markRule(in handIn, lane *workers.Lane, done func(mark)) {
	code, err := rule.Unpack(in.work, in.StartingRule)
	if err != nil {
		done(mark{err: err})
		return
	}
	var marks []mark
	var next func()
	keep := func(one mark) {
		marks = append(marks, one)
		if one.err == nil && len(marks) < in.instanceCount() {
			next()
			return
		}
		done(mean(marks))
	}
	next = func() {
		instance := in.instance(in.student, len(marks))
		request := toolbox.RuleRequest{Code: code, Instance: model.Encode(instance)}
		lane.Cancel = rule.Run(m.page, workers.Batch, request, func(answer *toolbox.RuleAnswer) {
			if answer.Fault != nil && answer.Fault.Ours {
				keep(mark{err: answer.Fault})
				return
			}
			if answer.Fault != nil {
				answer.Verdict = run.Violations{{Message: answer.Fault.Error()}}.Verdict(nil)
			}
			m.markVerdict(instance, answer.Verdict, lane, keep)
		})
	}
	next()
}

func mean(marks []mark) mark {
	if last := marks[len(marks)-1]; last.err != nil || len(marks) == 1 {
		return last
	}
	var whole mark
	var each []string
	failure := ""
	for _, one := range marks {
		whole.points += one.points / float64(len(marks))
		whole.unproved = whole.unproved || one.unproved
		each = append(each, one.text())
		if one.points == 0 && failure == "" {
			failure = ". The first 0: " + one.basis
		}
	}
	whole.basis = "the mean of " + strings.Join(each, ", ") + failure
	return whole
}
