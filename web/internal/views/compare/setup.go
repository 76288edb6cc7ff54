package compare

import (
	"batchlab/core/link"
	"batchlab/core/run"
	"batchlab/web/internal/kit/badcase"
)

// Setup is what a model hands this view.
type Setup struct {
	// BadCaseSize is the generator's size for bad cases: one that a student can follow by hand.
	// Links to bad cases depend on it, and on BadCaseClasses, so neither may change.
	BadCaseSize int
	// BadCaseClasses is how many of the generator's classes, from the first, bad cases are drawn from.
	BadCaseClasses int
	// Forced and Rules may be nil.
	Forced *Forced
	Rules  *Rules
}

// Forced names an exact method that can go wrong only under some options. Its bad cases are sought with those.
type Forced struct {
	Method string
	// Name stands for the method with these options.
	Name    string
	Options link.Keys
}

// Rules names a method that is run again without each of its rules, to show what each saves.
type Rules struct {
	Method string
	// Title heads the figure, and Note ends its key.
	Title, Note string
	// Keys are the options that switch the rules, and Labels the rules' names within a sentence.
	Keys, Labels []string
}

// BadCasePlan says where the search with a seed starts.
func (s Setup) BadCasePlan(seed int64) badcase.Plan {
	return badcase.Plan{Size: s.BadCaseSize, ClassCount: s.BadCaseClasses, Seed: seed}
}

// badCaseKeys returns the options with which a method's bad cases are sought.
func (s Setup) badCaseKeys(method string) link.Keys {
	if s.Forced != nil && s.Forced.Method == method {
		return s.Forced.Options
	}
	return nil
}

// optionsOf reads options that a model has written, which its tests hold to be valid.
func optionsOf(keys link.Keys) run.Options {
	options, _ := keys.Options()
	return options
}
