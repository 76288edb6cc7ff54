package task

import (
	"errors"

	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// mostInstancesAsked ends the search for ten questions, where a method seldom has anything to decide.
const mostInstancesAsked = 40

// round is the questions on one of a student's instances, with the answers given to them.
type round struct {
	player.Exam
	instance int
	solve    *player.Solve
}

// questions are a student's rounds. A method may decide little on one instance, so they go on to the next.
type questions []*round

func (all questions) count() (asked, answered, right int) {
	for _, r := range all {
		asked += len(r.Questions)
		answered += len(r.Answers)
		for i, answer := range r.Answers {
			if answer == r.Questions[i].Answer {
				right++
			}
		}
	}
	return asked, answered, right
}

// questionSearch solves a student's instances in turn, until it has ten questions.
type questionSearch struct {
	handIn
	page     pane.Page
	priority workers.Priority
	done     func(questions, error)

	found questions
	// solve is that of the instance with the given number.
	solve    *player.Solve
	instance int
}

// findQuestions calls done once, perhaps at once.
func findQuestions(page pane.Page, in handIn, priority workers.Priority, done func(questions, error)) (cancel func()) {
	s := &questionSearch{handIn: in, page: page, priority: priority, done: done}
	s.start()
	return func() {
		if s.solve != nil {
			s.solve.Stop()
		}
	}
}

func (s *questionSearch) start() {
	var err error
	s.solve, err = s.page.Solve(s.solveToPredict(s.instance), s.priority, s.solved)
	if err != nil {
		s.done(nil, err)
	}
}

func (s *questionSearch) solved() {
	if s.solve.Err != nil {
		s.done(nil, s.solve.Err)
		return
	}
	asked, _, _ := s.found.count()
	more := s.solve.Questions(questionsAsked - asked)
	if more != nil {
		s.found = append(s.found, &round{player.Exam{Questions: more}, s.instance, s.solve})
	}
	asked += len(more)
	s.instance++
	if asked < questionsAsked && s.fixed == nil && s.instance < mostInstancesAsked {
		s.start()
		return
	}
	s.finish(asked)
}

// finish deals the link's answers out to the rounds.
func (s *questionSearch) finish(asked int) {
	if asked == 0 {
		s.done(nil, errors.New("this method has no questions on such an instance: try another size"))
		return
	}
	answers, err := s.answers(asked)
	for _, r := range s.found {
		own := min(len(answers), len(r.Questions))
		r.Answers = answers[:own:own]
		answers = answers[own:]
	}
	s.done(s.found, err)
}
