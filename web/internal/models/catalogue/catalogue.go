// Package catalogue says what a model gives the page. It knows no model itself:
// each fills in Parts in its own folder.
package catalogue

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/views/compare"
	"batchlab/web/internal/views/experiment"
	"batchlab/web/internal/views/lesson"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/rule"
	"batchlab/web/internal/views/task"
	"batchlab/web/internal/views/tour"
	"batchlab/web/internal/views/try"
)

// Parts is all that the page needs of a model whose instances are I, whose
// solutions are S, and whose events are E.
type Parts[I model.Instance, S, E any] struct {
	Core *model.Model
	// Tab is the model's entry in the header. Models that share one are told apart by their names.
	Tab   string
	About *player.About
	// Invitation, if there is one, is a button at the top of the front page. It opens the first method.
	Invitation string
	// Showcases names, for each method by its ID, the example on which it does its thing early.
	Showcases map[string]string
	// Gantt must cope with any solution that the checker can score, feasible or not.
	Gantt func(I, *S) *chart.Gantt
	// Replays has an entry for each method, by its ID.
	Replays map[string]func(player.Scene[I, S, E]) player.Replay
	// Board returns the board for Try it, or else the limit that the instance is past.
	Board   func(I) (board try.Board, limit string)
	Compare compare.Setup
	Study   *experiment.Study
	Rule    rule.Setup
	// Lesson is in the markup of package lesson.
	Lesson string
}

// Model is a model's parts with their types hidden, so that all can stand in one list.
type Model struct {
	*model.Model
	Tab        string
	About      *player.About
	Invitation string
	Study      *experiment.Study
	Lesson     string
	// Panes are the views that follow "Step through", in order.
	Panes []pane.Kind
	// NewLog starts the log of a solve.
	NewLog func(in model.Instance, method string, options run.Options) player.Log
	// Gantt draws a solution, and returns nil if there is none.
	Gantt func(in model.Instance, solution json.RawMessage) *chart.Gantt
	// Missing names each part that the model lacks. A test holds it to nil.
	Missing error

	showcases map[string]string
	task      task.Parts
}

// Define registers a model's parts.
func Define[I model.Instance, S, E any](parts Parts[I, S, E]) *Model {
	newBoard := func(in model.Instance) (try.Board, string) { return parts.Board(in.(I)) }
	ruleKind := rule.Kind(parts.Rule, parts.Compare.BadCasePlan)
	return &Model{
		Model:      parts.Core,
		Tab:        parts.Tab,
		About:      parts.About,
		Study:      parts.Study,
		Invitation: parts.Invitation,
		Lesson:     parts.Lesson,
		Panes: []pane.Kind{
			compare.Kind(parts.Compare),
			try.Kind(newBoard),
			ruleKind,
			experiment.Kind(parts.Study),
			lesson.Kind(parts.Lesson),
		},
		NewLog:  parts.newLog,
		Gantt:   parts.gantt,
		Missing: parts.missing(),

		showcases: parts.Showcases,
		task: task.Parts{Core: parts.Core, About: parts.About, Board: newBoard, RuleView: ruleKind,
			StartingRule: parts.Rule.Start},
	}
}

// StartingRule returns the code that the view "Your rule" starts with.
func (m *Model) StartingRule() string { return m.task.StartingRule }

// Showcase returns the example that a method opens with.
func (m *Model) Showcase(method string) *model.Example {
	at := slices.IndexFunc(m.Examples, func(e model.Example) bool { return e.ID == m.showcases[method] })
	return &m.Examples[max(at, 0)]
}

func (p Parts[I, S, E]) newLog(in model.Instance, method string, options run.Options) player.Log {
	scene := player.Scene[I, S, E]{Instance: in.(I), Options: options}
	return player.NewLog(scene, p.Replays[method])
}

func (p Parts[I, S, E]) gantt(in model.Instance, data json.RawMessage) *chart.Gantt {
	solution := player.DecodeSolution[S](data)
	if solution == nil {
		return nil
	}
	return p.Gantt(in.(I), solution)
}

func (p Parts[I, S, E]) missing() error {
	var faults []error
	need := func(present bool, part string) {
		if !present {
			faults = append(faults, fmt.Errorf("%s has no %s", p.Core.ID, part))
		}
	}
	need(p.Tab != "", "tab")
	need(p.About != nil && p.About.Cost != "" && p.About.Story != "", "name for its cost, or no story")
	need(p.About != nil && p.About.Paper.Citation != "", "citation")
	need(p.Gantt != nil, "Gantt chart")
	need(p.Board != nil, "board")
	need(p.Compare.BadCaseSize > 0 && p.Compare.BadCaseClasses > 0, "size and classes for bad cases")
	need(p.Study != nil, "study")
	need(p.Rule.Start != "" && p.Rule.Solution != "", "starting rule, or no words on its solution")
	need(p.Lesson != "", "lesson")
	need(p.Core.ScheduleTable != nil, "table of its schedule")
	need(len(p.Core.Examples) > 0, "example")
	_, noExact := p.Core.Method(model.Exact)
	need(noExact == nil, "exact method")
	for _, method := range p.Core.Methods {
		need(p.Replays[method.ID] != nil, "replay for "+method.ID)
		isShowcase := func(e model.Example) bool { return e.ID == p.Showcases[method.ID] }
		need(slices.ContainsFunc(p.Core.Examples, isShowcase), "example for "+method.ID)
		for _, name := range method.Options {
			need(p.Core.Controls(name) != nil, "label for the option "+name)
		}
	}
	for id := range p.Replays {
		_, unknown := p.Core.Method(id)
		need(unknown == nil, "method for the replay "+id)
	}
	return errors.Join(faults...)
}

// List is models in the order of the header.
type List []*Model

// Find returns the model with the given ID, or nil.
func (l List) Find(id string) *Model {
	for _, m := range l {
		if m.ID == id {
			return m
		}
	}
	return nil
}

// SharedPanes returns the views whose links may be about any of the models.
func (l List) SharedPanes() []pane.Kind {
	var course task.Course
	for _, m := range l {
		course = append(course, m.task)
	}
	return []pane.Kind{task.LecturersKind(course), task.StudentsKind(course), tour.Kind}
}
