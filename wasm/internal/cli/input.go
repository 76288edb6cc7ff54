package cli

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
)

// input is an instance, or the reason that its file gave none.
type input struct {
	name     string
	model    *model.Model
	instance model.Instance
	warnings []string
	err      error
}

// readAll reads the sources on every core, and keeps their order.
func readAll(s *settings, sources []source) []input {
	inputs := make([][]input, len(sources))
	inParallel(s.cores, len(sources), func(i int) { inputs[i] = sources[i].inputs(s.given) })
	return slices.Concat(inputs...)
}

// inParallel does each of count tasks, starting them in order.
func inParallel(cores, count int, do func(task int)) {
	var all sync.WaitGroup
	busy := make(chan struct{}, cores)
	for task := range count {
		busy <- struct{}{}
		all.Go(func() {
			do(task)
			<-busy
		})
	}
	all.Wait()
}

func (src source) inputs(given map[string]string) []input {
	if src.address != "" {
		return []input{openLink(src)}
	}
	files, err := src.read()
	if err != nil {
		return []input{{name: src.name, err: err}}
	}
	return importAll(src.name, files, given)
}

func openLink(src source) input {
	l, err := link.Parse(src.address)
	in := input{name: src.name, err: err}
	if err == nil {
		in.model, in.instance, in.err = l.Open()
	}
	return in
}

// importAll reads every instance of a file that holds several, unless one has been chosen.
func importAll(name string, files []api.File, given map[string]string) []input {
	only := importOne(name, files, given)
	question, _ := errors.AsType[*api.ImportError](only.err)
	if question == nil || question.Field != "index" || given["index"] != "" {
		return []input{only}
	}
	var all []input
	chosen := maps.Clone(given)
	for _, choice := range question.Choices {
		chosen["index"] = choice.Value
		all = append(all, importOne(name+"#"+choice.Value, files, chosen))
	}
	return all
}

func importOne(name string, files []api.File, given map[string]string) (in input) {
	in.name = name
	defer survive(&in.err)
	result, err := api.Import(files, api.ImportOptions{Given: given})
	if err != nil {
		in.err = withRemedy(err)
		return in
	}
	return input{name: name, model: result.Model, instance: result.Instance, warnings: result.Warnings}
}

// survive turns a panic into one file's error, so that the other files go on.
func survive(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("a fault in Batchlab: %v", cause)
	}
}

// withRemedy names the flag that answers an import's question.
func withRemedy(err error) error {
	question, _ := errors.AsType[*api.ImportError](err)
	if question == nil || !question.Question {
		return err
	}
	const mostChoices = 12
	var choices []string
	for _, choice := range question.Choices[:min(len(question.Choices), mostChoices)] {
		choices = append(choices, choice.Value+" ("+choice.Label+")")
	}
	if choices == nil {
		return fmt.Errorf("%w. Add -set %s=…", err, question.Field)
	}
	return fmt.Errorf("%w. Add -set %s= and one of these: %s", err, question.Field, strings.Join(choices, "; "))
}
