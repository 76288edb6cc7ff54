package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"

	"batchlab/core/run"
)

// checked is a row of check's report. It has a verdict if the file holds a schedule.
type checked struct {
	origin
	*run.Verdict
}

var checkHead = []string{"file", "model", "status", "objective", "note"}

// check reads each instance, and scores each schedule against the last instance before it.
func check(env Env, s *settings, sources []source) ExitCode {
	var rows []checked
	var last *input
	for _, src := range sources {
		held := src.contents()
		inputs := src.inputs(s.given)
		if inputs[0].err != nil && held.scheduleAlone() {
			rows = append(rows, score(last, origin{File: src.name}, held.Solution))
			continue
		}
		last = &inputs[len(inputs)-1]
		if last.err == nil && held.Instance != nil && held.Solution != nil {
			rows = append(rows, score(last, originOf(*last), held.Solution))
			continue
		}
		for _, in := range inputs {
			rows = append(rows, checked{origin: originOf(in)})
		}
	}
	return report(env, s.format, checkHead, rows)
}

// contents is what a JSON file holds, as far as its keys tell.
type contents struct {
	Model, Instance, Solution json.RawMessage
}

func (c contents) scheduleAlone() bool { return c.Instance == nil && c.Solution != nil }

// contents finds a schedule as a solution, in a result, or in solve's report of one result.
// It may stand in Markdown's code fences.
func (src source) contents() contents {
	if src.read == nil {
		return contents{}
	}
	files, err := src.read()
	if err != nil {
		return contents{}
	}
	data := bytes.TrimPrefix(files[0].Data, []byte("\uFEFF"))
	if _, fenced, found := bytes.Cut(data, []byte("```")); found && !json.Valid(data) {
		data, _, _ = bytes.Cut(bytes.TrimPrefix(fenced, []byte("json")), []byte("```"))
	}
	var list []json.RawMessage
	if json.Unmarshal(data, &list) == nil && len(list) == 1 {
		data = list[0]
	}
	var held contents
	if json.Unmarshal(data, &held) != nil {
		return contents{}
	}
	if held.Model == nil && held.Instance == nil && held.Solution == nil {
		held.Solution = data
	}
	return held
}

func score(in *input, from origin, solution json.RawMessage) checked {
	row := checked{origin: from}
	if in == nil || in.err != nil {
		row.Error = faultOf(errors.New("this looks like a schedule, and no instance has been read before it"))
		return row
	}
	row.Model = in.model.ID
	verdict, err := in.model.Check(in.instance, solution)
	row.Error = faultOf(err)
	if err == nil {
		row.Verdict = &verdict
	}
	return row
}

func (r checked) cells() []string {
	switch {
	case r.Error != nil:
		return []string{r.File, r.Model, failed, "", r.Error.Message}
	case r.Verdict == nil:
		return []string{r.File, r.Model, "valid", "", ""}
	case r.Feasible:
		return []string{r.File, r.Model, "feasible", number(r.Objective), ""}
	}
	var broken []string
	for _, violation := range r.Violations {
		broken = append(broken, violation.Message)
	}
	return []string{r.File, r.Model, "infeasible", number(r.Objective), strings.Join(broken, " ")}
}

func (r checked) code() ExitCode {
	switch {
	case r.Error != nil:
		return BadFile
	case r.Verdict != nil && !r.Feasible:
		return Infeasible
	}
	return Done
}
