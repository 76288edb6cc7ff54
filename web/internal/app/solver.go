package app

import (
	"encoding/json"
	"slices"
	"strings"
	"time"

	h "maragu.dev/gomponents/html"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/player"
)

// solver runs the chosen method on the work, and the exact method beside it.
type solver struct {
	app *App
	// latest is for the work as it is now. Shown is on screen: an earlier one, until latest has something to show.
	latest, shown *solve
	// optimum is the exact method's run on the instance optimumOf, to set beside other results.
	optimum   *workers.Job
	optimumOf *instance
	fallback  fallback
	// cancelRedraw is set while a redraw for progress is due.
	cancelRedraw func()
}

// solve is a run of a method, and what it was run on.
type solve struct {
	*player.Solve
	model    *catalogue.Model
	instance *instance
	method   string
}

const (
	// progressInterval spaces the redraws during a solve. One that ends sooner never shows as running.
	progressInterval = 150 * time.Millisecond
	// optimumSeconds is how long exact may run unasked.
	optimumSeconds = 5
)

// start solves the work as it is now. It ends any solve before it, so that a late answer cannot arrive.
func (s *solver) start() {
	w := s.app.work
	if s.optimumOf != w.valid {
		s.dropOptimum()
	}
	options, err := w.methodOptions().Options()
	if err != nil && s.shown != nil {
		return // the result on screen stays, marked as out of date
	}
	if err != nil {
		options, _ = w.link().Keys.Options() // the link has only the valid ones
	}
	options.Trace = true
	s.fallback.clear()
	if s.latest != nil {
		s.latest.Stop()
	}
	next := newSolve(w, options)
	s.latest = next
	request := api.SolveRequest{Instance: w.valid.json, Method: w.method, Options: options}
	next.Job = s.app.pool.Solve(workers.OnScreen, request, workers.Listener{
		Events:   func(part json.RawMessage) { s.app.notices.report(next.Log.Append(part)) },
		Progress: s.redrawSoon,
		Done:     func() { s.app.update(s.finish) },
	})
	s.redrawSoon()
}

// playerSolve has all that a player needs of a solve, but for its job.
func playerSolve(m *catalogue.Model, in *instance, method string, options run.Options) *player.Solve {
	return &player.Solve{
		Log:   m.NewLog(in.Instance, method, options),
		About: m.About,
		Gantt: func(solution json.RawMessage) *chart.Gantt { return m.Gantt(in.Instance, solution) },
	}
}

func newSolve(w *work, options run.Options) *solve {
	m, in := w.model, w.valid
	steps := playerSolve(m, in, w.method, options)
	// A note tells of its example's own method, with no options.
	if in.example != nil && in.example.Method == w.method && len(w.methodOptions()) == 0 {
		steps.Note = in.example.Note
	}
	if in.example != nil && in.example.Method != w.method && in.example.ID != m.Showcase(w.method).ID {
		steps.Suggestion = ui.Button("See it on an example made for it", h.Class("link"), ui.OnClick("showcase"))
	}
	return &solve{Solve: steps, model: m, instance: in, method: w.method}
}

func (s *solver) redrawSoon() {
	if s.cancelRedraw != nil {
		return
	}
	s.cancelRedraw = s.app.host.After(progressInterval, func() {
		s.cancelRedraw = nil
		s.app.update(s.showLatest)
	})
}

func (s *solver) showLatest() {
	refused := s.latest.Err != nil && s.latest.Status == ""
	if refused && s.shown != nil {
		return // the last good result stays
	}
	s.shown = s.latest
	s.showConflict()
	s.app.player.Show(s.shown.Solve)
}

// hide takes the result off the screen, as when other work is about to be solved.
func (s *solver) hide() {
	s.shown = nil
	s.app.player.Show(nil)
}

func (s *solver) finish() {
	if s.cancelRedraw != nil {
		s.cancelRedraw()
		s.cancelRedraw = nil
	}
	s.showLatest()
	if s.latest.refusedOption() {
		s.app.options.open = true
	}
	if s.latest.refusedInstance() {
		refuser := func(m model.Method) bool { return m.ID == s.latest.method }
		s.fallback.find(s.app, s.latest.instance, slices.DeleteFunc(slices.Clone(s.latest.model.Methods), refuser))
	}
	if s.latest.Status == run.Infeasible || s.latest.leavesOptimumOpen() && !s.app.window.embedded {
		s.findOptimum()
	}
}

// findOptimum runs exact on the instance, once. If there is no schedule, it also asks why.
func (s *solver) findOptimum() *workers.Job {
	in := s.app.work.valid
	if s.optimumOf != in {
		s.dropOptimum()
		s.optimumOf = in
		options := run.Options{TimeLimit: optimumSeconds, Explain: true}
		if s.latest.instance == in && s.latest.Status == run.Infeasible {
			// The proof must be found again before it can be explained.
			options.TimeLimit = min(optimumSeconds+2*s.latest.Stats.Ms/1000, run.MaxTimeLimit)
		}
		request := api.SolveRequest{Instance: in.json, Method: model.Exact, Options: options}
		done := func() { s.app.update(s.showConflict) }
		s.optimum = s.app.pool.Solve(workers.Waiting, request, workers.Listener{Done: done})
	}
	return s.optimum
}

func (s *solver) dropOptimum() {
	s.optimum.Stop()
	s.optimum = nil
	s.optimumOf = nil
}

func (s *solver) stop() {
	s.latest.Stop()
	s.optimum.Stop()
	s.showLatest()
	s.app.focus = "result"
}

// refusedOption tells a fault in an option from an instance that is too large for the method.
func (s *solve) refusedOption() bool {
	return s.Err != nil && strings.HasPrefix(s.Err.Field, "options.")
}

// refusedInstance reports whether the method has turned down a valid instance.
func (s *solve) refusedInstance() bool { return s.Refused && !s.refusedOption() }

// leavesOptimumOpen reports whether the exact method has something to add to the result.
func (s *solve) leavesOptimumOpen() bool {
	unproved := s.Status == run.Feasible || s.Status == run.Bound || s.Status == run.Unknown
	return unproved && s.method != model.Exact
}
