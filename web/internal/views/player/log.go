package player

import (
	"encoding/json"
	"errors"

	"batchlab/core/model"
)

// Log gathers the events of one solve as they arrive.
type Log interface {
	Append(events json.RawMessage) error
	Len() int
	Replay(model.Answer) Replay
	// Past replays only the first events, and knows nothing of how the solve went on.
	Past(events int) Replay
	// Stages names each event's stage in the search behind exact. For any other event it has "".
	Stages() []string
}

// NewLog starts the log of a solve, whose scene has no events yet.
func NewLog[I, S, E any](scene Scene[I, S, E], replay func(Scene[I, S, E]) Replay) Log {
	return &log[I, S, E]{scene, replay}
}

type log[I, S, E any] struct {
	scene  Scene[I, S, E]
	replay func(Scene[I, S, E]) Replay
}

func (l *log[I, S, E]) Len() int { return len(l.scene.Events) }

func (l *log[I, S, E]) Append(events json.RawMessage) error {
	var part []E
	err := json.Unmarshal(events, &part)
	l.scene.Events = append(l.scene.Events, part...)
	return err
}

func (l *log[I, S, E]) Replay(answer model.Answer) Replay {
	scene := l.scene
	scene.Outcome = answer.Outcome
	scene.Solution = DecodeSolution[S](answer.Solution)
	return l.replay(scene)
}

func (l *log[I, S, E]) Past(events int) Replay {
	scene := l.scene
	scene.Events = scene.Events[:events:events]
	return l.replay(scene)
}

// Stages reads the events' JSON, in which every model gives the search's events the same shape.
func (l *log[I, S, E]) Stages() []string {
	stages := make([]string, l.Len())
	for i, event := range l.scene.Events {
		data, _ := json.Marshal(event) // it came as JSON
		stages[i] = stageOf(data)
		if stages[i] == "" {
			break // a solve's events are all the search's, or none is
		}
	}
	return stages
}

func stageOf(event []byte) string {
	var search struct{ Exact struct{ Stage string } }
	_ = json.Unmarshal(event, &search) // any other shape has no stage
	return search.Exact.Stage
}

// Recorded is the log of steps that are all at hand, and that ask no questions.
func Recorded(replay Replay, steps int) Log { return recorded{replay, steps} }

type recorded struct {
	replay Replay
	steps  int
}

func (recorded) Append(json.RawMessage) error { return errors.New("a recording takes no more events") }
func (r recorded) Len() int                   { return r.steps }
func (r recorded) Replay(model.Answer) Replay { return r.replay }
func (r recorded) Past(int) Replay            { return r.replay }
func (r recorded) Stages() []string           { return make([]string, r.steps) }

// DecodeSolution returns nil where an answer has no solution.
func DecodeSolution[S any](data json.RawMessage) *S {
	solution := new(S)
	if json.Unmarshal(data, solution) != nil {
		return nil
	}
	return solution
}
