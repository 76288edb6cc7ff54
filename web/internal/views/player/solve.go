package player

import (
	"encoding/json"

	g "maragu.dev/gomponents"

	"batchlab/core/run"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/workers"
)

// Solve is a run of a method, finished or not, with what the player needs to show it.
type Solve struct {
	*workers.Job
	Log   Log
	About *About
	// Gantt draws a solution of the instance.
	Gantt func(solution json.RawMessage) *chart.Gantt
	// Note is said at the last step. It may be empty.
	Note string
	// Suggestion offers an example that shows the method better. It may be nil.
	Suggestion g.Node
	// UsersCode says that the replay's code is a user's rule, which is shown just as it was typed.
	UsersCode bool
	// Ending may be nil.
	Ending *Ending

	// These are made when first needed after Refresh. Steps is the number of events that the replay has.
	replay   Replay
	steps    int
	schedule *chart.Gantt
	marks    g.Node
	code     []g.Node
	// past is the replay of the first pastSteps events, for Predict.
	past      Replay
	pastSteps int
}

// Ending takes over the finished result, with what the method itself does not know.
type Ending struct {
	Picture   *Picture
	Narration string
	// Offer is something to do about it. It may be nil.
	Offer g.Node
}

// Refresh takes in the events and the answer that have arrived since the solve was last drawn.
func (s *Solve) Refresh() {
	s.replay = nil
	s.schedule = nil
	s.marks = nil
	s.code = nil
}

func (s *Solve) currentReplay() Replay {
	if s.replay == nil {
		s.replay = s.Log.Replay(s.Answer)
		s.steps = s.Log.Len()
	}
	return s.replay
}

func (s *Solve) pastReplay(steps int) Replay {
	if s.past == nil || s.pastSteps != steps {
		s.past = s.Log.Past(steps)
		s.pastSteps = steps
	}
	return s.past
}

// cutShort reports whether the events end before the solve did.
func (s *Solve) cutShort() bool {
	return s.TraceTruncated || s.Running || s.Stats.Limit == run.Stopped
}

func (s *Solve) finalSchedule() *chart.Gantt {
	if s.schedule == nil {
		s.schedule = s.Gantt(s.Solution)
	}
	return s.schedule
}
