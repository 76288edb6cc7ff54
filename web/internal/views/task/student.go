package task

import (
	"maps"
	"strings"

	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/web/host"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/try"
)

// StudentsKind returns the view that a task's link opens.
func StudentsKind(course Course) pane.Kind {
	return pane.Kind{ID: studentsView, Name: "Task", Alone: true, New: func(ctx *pane.Context) pane.Pane {
		s := &sitting{Context: ctx}
		s.task, s.fault = course.open(ctx.Keys[taskKey])
		if s.fault == nil {
			s.open()
		}
		return s
	}}
}

// sitting is a student at work on a task.
type sitting struct {
	*pane.Context
	task *Task
	// fault says why the link holds no task. Warning says that its work has been changed on the way.
	fault, warning error

	// typedID is the ID until it is taken, and idFault what is wrong with it.
	typedID string
	idFault error

	// work is the view in which the work is done. It is nil until there is an ID, and shares this one's keys.
	work     pane.Pane
	instance model.Instance
	// saved is what the work was when it was last opened or saved.
	saved link.Keys
	// other is this browser's own work under the same ID, if the link has opened with different work.
	other link.Keys
}

func (s *sitting) slot() pane.Slot { return pane.Slot{View: studentsView, Model: s.task.Model} }

func (s *sitting) handIn() handIn { return s.task.handIn(s.Keys) }

func (s *sitting) open() {
	s.warning = s.handIn().verify(s.Keys)
	delete(s.Keys, checkKey)
	s.typedID = s.Keys[studentKey]
	if s.typedID == "" {
		s.typedID = s.latestWork("")[studentKey]
		return
	}
	if checkID(s.typedID) == nil {
		s.begin()
		if latest := s.latestWork(s.typedID); latest != nil && s.task.handIn(latest).work != s.handIn().work {
			s.other = latest
		}
	}
}

// latestWork returns what this browser last saved of the task under an ID, or with "" under any. It may be nil.
func (s *sitting) latestWork(student string) link.Keys {
	for _, keys := range append([]link.Keys{s.Saved(s.slot())}, s.Displaced(s.slot())...) {
		if keys[taskKey] == s.task.packed && (student == "" || sameID(keys[studentKey]) == sameID(student)) {
			return keys
		}
	}
	return nil
}

// takeID goes on with whatever this browser has saved of the task under that ID.
func (s *sitting) takeID() {
	s.idFault = checkID(s.typedID)
	if s.idFault != nil {
		s.Focus("student")
		return
	}
	s.Keys[studentKey] = strings.Join(strings.Fields(s.typedID), " ")
	maps.Copy(s.Keys, s.latestWork(s.typedID))
	s.begin()
	s.Focus("task-head")
}

func (s *sitting) begin() {
	t := s.task
	s.saved = s.handIn().keys()
	s.instance = t.instance(s.Keys[studentKey], 0)
	inner := *s.Context
	inner.InTask = true
	inner.Model = t.Core
	inner.About = t.About
	inner.CostName = t.About.Cost
	inner.Instance = s.instance
	inner.JSON = model.Encode(s.instance)
	switch t.Kind {
	case Build:
		s.work = try.Kind(t.Board).New(&inner)
	case Rule:
		s.work = t.RuleView.New(&inner)
	case Predict:
		s.work = newExam(&inner, s.handIn(), s.save)
	}
}

func (s *sitting) save() {
	if keys := s.handIn().keys(); !maps.Equal(keys, s.saved) {
		s.Save(s.slot(), s.saved, keys)
		s.saved = keys
		s.warning = nil
		s.other = nil
	}
}

func (s *sitting) Handle(e host.Event) {
	switch {
	case e.Argument == "student":
		s.typedID = e.Value
		s.idFault = nil
	case e.Argument == "begin":
		s.takeID()
	case s.work == nil:
	case e.Argument == "other-id":
		s.Open(s.task.link())
	case e.Argument == "other-work":
		s.Open(link.Link{View: studentsView, Keys: s.other})
	case e.Argument == "hand-in":
		s.Copy(s.Address(s.handIn().link()))
	default:
		s.work.Handle(e)
		s.save()
	}
}

func (s *sitting) Player() *player.Player {
	if stepper, ok := s.work.(pane.Stepper); ok {
		return stepper.Player()
	}
	return nil
}

func (s *sitting) Close() {
	if s.work != nil {
		s.save() // a method may have made the last move
		s.work.Close()
	}
}
