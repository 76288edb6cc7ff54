package toolbox

import (
	"encoding/json"
	"strconv"

	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/host"
	"batchlab/web/internal/kit/badcase"
)

// The routes for users' rules. Each posts an empty message of events whenever it starts the rule,
// so that the page can end a run that takes too long.
const (
	RulePath      = host.ToolsPrefix + "rule"
	WorstCasePath = host.ToolsPrefix + "worst-case"
)

// The limits of a rule.
const (
	MostCodeCharacters = 20_000
	MostRuleSteps      = 20_000_000
	MostLogLines       = 2_000
	MostShown          = 500
)

// RuleRequest asks for a rule to be run on an instance.
type RuleRequest struct {
	Code     string
	Instance json.RawMessage
	// Watched asks for what the rule shows and prints.
	Watched bool
}

// RuleAnswer has a fault, or else a solution and the checker's verdict on it.
type RuleAnswer struct {
	Fault    *RuleFault      `json:",omitempty"`
	Solution json.RawMessage `json:",omitempty"`
	Verdict  run.Verdict
	Log      []string
	Shown    []Shown
	// ShownCutShort says that the rule showed more than is kept.
	ShownCutShort bool
}

// RuleFault is why a rule gave no solution, in whole sentences. Line counts from 1, and is 0 if no line is at fault.
type RuleFault struct {
	Line    int
	Message string
	// Ours says that the rule is not to blame, as when the tools could not be loaded.
	Ours bool `json:"-"`
}

func (f *RuleFault) Error() string {
	if f.Line == 0 {
		return f.Message
	}
	return "Line " + strconv.Itoa(f.Line) + ": " + f.Message
}

// Cost returns the cost of the rule's schedule, or nil unless that is feasible.
func (a *RuleAnswer) Cost() *num.Rat {
	if !a.Verdict.Feasible {
		return nil
	}
	return a.Verdict.Objective
}

// Shown is one call of show.
type Shown struct {
	// Partial is nil if the rule showed only words.
	Partial json.RawMessage `json:",omitempty"`
	Text    string
	Line    int
}

// WorstCaseRequest asks for a rule's bad case. Its progress reports and its answer are each a badcase.Case.
type WorstCaseRequest struct {
	Code, Model string
	badcase.Plan
}
