// Package task is work for a class: the link that sets it, the view in which a student does it, and the marking.
package task

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/try"
)

// Parts is what tasks need of a model.
type Parts struct {
	Core  *model.Model
	About *player.About
	// Board returns the board for an instance, or else the limit that it is past.
	Board        func(model.Instance) (board try.Board, limit string)
	RuleView     pane.Kind
	StartingRule string
}

// Course has the parts of every model, since a link may hold a task of any.
type Course []Parts

// Kind is what a student is to do.
type Kind string

// The kinds of task.
const (
	Build   Kind = "build"
	Predict Kind = "predict"
	Rule    Kind = "rule"
)

// Terms are what a task's link holds, as JSON. Their fields are a released format.
type Terms struct {
	Version int    `json:"version"`
	Model   string `json:"model"`
	Kind    Kind   `json:"kind"`
	// Method is the one to predict.
	Method string `json:"method,omitempty"`
	// A task has an instance for everyone, or else the class and the size of each student's own.
	Instance     json.RawMessage `json:"instance,omitempty"`
	Class        string          `json:"class,omitempty"`
	Size         int             `json:"size,omitempty"`
	Instructions string          `json:"instructions,omitempty"`
}

const (
	version = 1

	questionsAsked  = 10
	rulesInstances  = 10
	mostSize        = 60
	mostInstruction = 2_000
	mostIDLength    = 64
	// mostPacked leaves room for the student's work, within the longest link.
	mostPacked = 10_000
)

// Task is terms that have been checked.
type Task struct {
	Terms
	Parts
	// packed is the task in a link. Text is its JSON, which tells it from other tasks and seeds its instances.
	packed, text string
	// fixed is the instance for everyone, or nil.
	fixed model.Instance
	class int
}

var (
	errDamaged = errors.New("the task in this link is damaged: part of it is missing or changed")
	errLater   = errors.New("this task was made by a later version of Batchlab")
)

func (terms Terms) pack() string {
	terms.Version = version
	data, _ := json.Marshal(terms) // the instance is valid JSON
	return link.Deflate(data)
}

func unpackTerms(packed string) (terms Terms, text string, err error) {
	data, err := link.Inflate(packed)
	if err == nil {
		err = json.Unmarshal(data, &terms)
	}
	switch {
	case terms.Version > version:
		return Terms{}, "", errLater
	case err != nil || terms.Version != version:
		return Terms{}, "", errDamaged
	}
	return terms, string(data), nil
}

// open reads a task from a link.
func (c Course) open(packed string) (*Task, error) {
	terms, text, err := unpackTerms(packed)
	if err != nil {
		return nil, err
	}
	at := slices.IndexFunc(c, func(p Parts) bool { return p.Core.ID == terms.Model })
	if at < 0 || !slices.Contains([]Kind{Build, Predict, Rule}, terms.Kind) {
		return nil, errDamaged
	}
	t := &Task{Terms: terms, Parts: c[at], packed: packed, text: text}
	if err := cmp.Or(t.checkLimits(), t.findInstance(), t.checkMethod()); err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Task) checkLimits() error {
	if count := utf8.RuneCountInString(t.Instructions); count > mostInstruction {
		return fmt.Errorf("the instructions have %s characters, and the limit is %s", num.Count(count),
			num.Count(mostInstruction))
	}
	if len(t.packed) > mostPacked {
		return fmt.Errorf("the task takes %s characters of a link, and the limit is %s: use a smaller instance",
			num.Count(len(t.packed)), num.Count(mostPacked))
	}
	return nil
}

func (t *Task) findInstance() (err error) {
	if t.Instance != nil {
		t.fixed, err = t.Core.Decode(t.Instance)
		return err
	}
	t.class = slices.IndexFunc(t.Core.Generator.Classes, func(c model.Class) bool { return c.ID == t.Class })
	switch {
	case t.class < 0:
		return errDamaged
	case t.Size < 1 || t.Size > mostSize:
		return fmt.Errorf("“%s” must be a whole number from 1 to %d", t.Core.Generator.SizeName, mostSize)
	}
	return nil
}

// predictable lists the methods whose steps never move between releases.
func predictable(m *model.Model) []model.Method {
	return slices.DeleteFunc(slices.Clone(m.Methods), func(method model.Method) bool { return method.ID == model.Exact })
}

func (t *Task) checkMethod() error {
	named := func(m model.Method) bool { return m.ID == t.Method }
	if t.Kind == Predict && !slices.ContainsFunc(predictable(t.Core), named) {
		return errDamaged
	}
	return nil
}

// title says what is to be done, and on what.
func (t *Task) title() string {
	what := kindNames[t.Kind]
	if t.Kind == Predict {
		method, _ := t.Core.Method(t.Method) // checked when the task was opened
		what = "Predict the steps of “" + method.Name + "”"
	}
	return t.Core.Name + ": " + strings.ToLower(what[:1]) + what[1:]
}

var kindNames = map[Kind]string{Build: "Build a schedule", Predict: "Predict ten steps", Rule: "Write a rule"}

// scheme says how the work is marked.
func (t *Task) scheme() string {
	const byCost = "100 × the optimum ÷ the cost, or 0 if the schedule is not feasible."
	switch {
	case t.Kind == Predict:
		return "The mark is the share of right answers, out of 100. The first answer to each question counts."
	case t.instanceCount() > 1:
		return "The mark is the mean, over ten instances of this kind, of " + byCost
	}
	return "The mark is " + byCost
}

const practiceNote = "This is for practice, not for an exam: the same page can solve any instance."
