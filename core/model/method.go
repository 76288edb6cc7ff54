package model

import (
	"context"
	"encoding/json"

	"batchlab/core/run"
)

// Kind says what a method returns.
type Kind string

// The kinds of method.
const (
	Schedule Kind = "schedule"
	Bound    Kind = "bound"
)

// Method is one algorithm of a model.
type Method struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	Kind Kind   `json:"kind"`
	// Options lists the options that the method reads, as requests name them.
	Options []string `json:"options,omitempty"`

	solve func(context.Context, Instance, run.Options, *Stream) (Answer, error)
}

// Exact is the ID of the method, which every model has, that proves an optimum.
const Exact = "exact"

// SearchOptions are the options of every method that searches.
var SearchOptions = []string{"timeLimit", "workLimit"}

// Answer is a result of any model, with its solution and events as JSON.
type Answer struct {
	run.Outcome
	Solution json.RawMessage `json:"solution,omitempty"`
	Trace    json.RawMessage `json:"trace,omitempty"`
	// TraceTruncated says that the method went on after the trace's last event.
	TraceTruncated bool `json:"traceTruncated,omitempty"`
	run.Explanation
}

// Stream receives a solve in parts as it runs, so that a page which ends the
// worker still has the events and the best schedule so far. Either function may be nil.
type Stream struct {
	// Events receives JSON arrays that join up to the trace. The answer then has none.
	Events func(json.RawMessage)
	// Progress receives answers so far. One has a solution only if that has changed.
	Progress func(Answer)
}

// eventsPerPart keeps the page responsive while it decodes a long trace.
const eventsPerPart = 1000

// Bind attaches a typed solver to its description.
func Bind[I Instance, S, E any](m Method, solver run.Solver[I, S, E]) Method {
	m.solve = func(ctx context.Context, in Instance, opt run.Options, stream *Stream) (Answer, error) {
		out := new(relay[S, E])
		if stream != nil {
			out.Stream = *stream
		}
		if opt.Trace {
			out.watch.Record = out.record
		}
		if out.Progress != nil {
			out.watch.Progress = out.report
		}
		result, err := solver(ctx, in.(I), opt, &out.watch)
		if err != nil {
			return Answer{}, err
		}
		out.sent = nil // the last answer stands alone
		answer := out.answer(result)
		if opt.Trace && out.Events == nil {
			answer.Trace = out.takeEvents()
		}
		return answer, nil
	}
	return m
}

// relay turns what a typed solver reports into JSON, and passes it on to a stream.
type relay[S, E any] struct {
	Stream
	watch run.Watch[S, E]
	// sent is the last solution passed on.
	sent *S
	// events are those not yet passed on, each after a comma.
	events     []byte
	eventCount int
}

func (r *relay[S, E]) record(event E) {
	r.events = append(r.events, ',')
	r.events = append(r.events, marshal(event)...)
	r.eventCount++
	if r.eventCount == eventsPerPart {
		r.flush()
	}
}

func (r *relay[S, E]) report(result run.Result[S]) { r.Progress(r.answer(result)) }

// answer first passes on the events that led to the result.
func (r *relay[S, E]) answer(result run.Result[S]) Answer {
	r.flush()
	answer := Answer{Outcome: result.Outcome, TraceTruncated: r.watch.Truncated}
	if result.Solution != nil && result.Solution != r.sent {
		answer.Solution = marshal(result.Solution)
		r.sent = result.Solution
	}
	return answer
}

func (r *relay[S, E]) flush() {
	if r.Events != nil && r.eventCount > 0 {
		r.Events(r.takeEvents())
	}
}

func (r *relay[S, E]) takeEvents() json.RawMessage {
	if r.eventCount == 0 {
		return json.RawMessage("[]")
	}
	list := append(r.events, ']')
	list[0] = '['
	r.events = nil
	r.eventCount = 0
	return list
}
