package rule

import (
	"encoding/json"
	"slices"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// rivalSeconds is the time limit of each method that a rule is set beside.
const rivalSeconds = 5

// rivals are the runs, on one instance, of every method that gives a schedule.
type rivals []rival

type rival struct {
	*workers.Job
	method model.Method
}

// startRivals calls ended as each run ends.
func startRivals(ctx *pane.Context, instance json.RawMessage, priority workers.Priority, ended func()) rivals {
	var all rivals
	for _, method := range ctx.Model.Methods {
		if method.Kind == model.Schedule {
			request := api.SolveRequest{Instance: instance, Method: method.ID,
				Options: run.Options{TimeLimit: rivalSeconds}}
			all = append(all, rival{ctx.Workers().Solve(priority, request, workers.Listener{Done: ended}), method})
		}
	}
	return all
}

func (all rivals) running() bool {
	return slices.ContainsFunc(all, func(r rival) bool { return r.Running })
}

// stop goes backward, so that no run which is still queued gets a worker.
func (all rivals) stop() {
	for _, r := range slices.Backward(all) {
		r.Stop()
	}
}

// exact is nil if there are no rivals.
func (all rivals) exact() *workers.Job {
	for _, r := range all {
		if r.method.ID == model.Exact {
			return r.Job
		}
	}
	return nil
}
