// Package interpreter runs users' rules, which are written in Starlark. Only the tools module has it.
// A rule can reach nothing but its instance and the functions in ready.go.
package interpreter

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	starlarkjson "go.starlark.net/lib/json"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
)

const fileName = "rule"

// dialect is as near to Python as Starlark goes, but for recursion, which would overflow a browser's stack.
var dialect = &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true}

// Rule is a user's code, compiled for one model.
type Rule struct {
	model   *model.Model
	code    string
	program *starlark.Program
	// fault is set if the code could not be compiled.
	fault *toolbox.RuleFault
}

// Compile reads code without running it. If it has a fault, every run reports that.
func Compile(m *model.Model, code string) *Rule {
	r := &Rule{model: m, code: code}
	if count := utf8.RuneCountInString(code); count > toolbox.MostCodeCharacters {
		r.fault = &toolbox.RuleFault{Message: fmt.Sprintf("The rule has %s characters, and the limit is %s.",
			num.Count(count), num.Count(toolbox.MostCodeCharacters))}
		return r
	}
	ready := (&execution{Rule: r}).readyNames()
	var err error
	_, r.program, err = starlark.SourceProgramOptions(dialect, fileName, code, ready.Has)
	r.fault = plainFault(err, code)
	return r
}

// execution is one run of a rule. It shares nothing with any other.
type execution struct {
	*Rule
	ctx      context.Context
	instance model.Instance
	// watched says that what is shown and printed is kept.
	watched bool
	answer  toolbox.RuleAnswer
	// What is printed counts towards its limit, watched or not, so that a rule fares the same either way.
	logLines, logBytes int
	shownBytes         int
}

// Run calls the rule's function schedule on an instance, and has the model's checker judge what it returns.
func (r *Rule) Run(ctx context.Context, in model.Instance, watched bool) toolbox.RuleAnswer {
	if r.fault != nil {
		return toolbox.RuleAnswer{Fault: r.fault}
	}
	e := &execution{Rule: r, ctx: ctx, instance: in, watched: watched}
	e.answer.Fault = plainFault(e.run(), r.code)
	return e.answer
}

func (e *execution) run() error {
	thread := &starlark.Thread{Print: e.print, OnMaxSteps: func(t *starlark.Thread) { t.Cancel(tooManySteps) }}
	thread.SetMaxExecutionSteps(toolbox.MostRuleSteps)
	globals, err := e.program.Init(thread, e.readyNames())
	if err != nil {
		return err
	}
	schedule, _ := globals["schedule"].(*starlark.Function)
	if schedule == nil {
		return errors.New("the rule needs a function that starts with “def schedule(instance):”")
	}
	instance, err := fromJSON(thread, e.instanceJSON())
	if err != nil {
		return err
	}
	returned, err := starlark.Call(thread, schedule, starlark.Tuple{instance}, nil)
	if err != nil {
		return err
	}
	if err := e.judge(returned); err != nil {
		return &toolbox.RuleFault{Line: int(schedule.Position().Line), Message: ui.Sentence(err.Error())}
	}
	return nil
}

// instanceJSON spells out every field that has a default, so that a rule need not ask whether it is there.
func (e *execution) instanceJSON() []byte {
	data, _ := e.model.Layout.ToJSON(e.model.Sheet(e.instance)) // a valid instance has no faults
	return data
}

func (e *execution) judge(returned starlark.Value) (err error) {
	if returned == starlark.None {
		return errors.New("“schedule” returned None, not a solution. " +
			"Is a “return” missing, or is what it returns None?")
	}
	solution, err := toJSON(returned)
	if err == nil {
		e.answer.Verdict, err = e.model.Check(e.instance, solution)
	}
	if err != nil {
		return fmt.Errorf("“schedule” did not return a solution: %w", err)
	}
	e.answer.Solution = solution
	return nil
}

const (
	mostLogBytes = 200_000

	// The reasons for which a run is cancelled.
	tooManySteps   = "too many steps"
	tooMuchPrinted = "too much printed"
)

func (e *execution) print(thread *starlark.Thread, text string) {
	e.logLines += 1 + strings.Count(text, "\n")
	e.logBytes += len(text)
	if e.logLines > toolbox.MostLogLines || e.logBytes > mostLogBytes {
		thread.Cancel(tooMuchPrinted)
		return
	}
	if e.watched {
		e.answer.Log = append(e.answer.Log, text)
	}
}

func fromJSON(thread *starlark.Thread, data []byte) (starlark.Value, error) {
	return starlark.Call(thread, starlarkjson.Module.Members["decode"], starlark.Tuple{starlark.String(data)}, nil)
}
