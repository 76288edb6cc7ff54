package rule

import (
	"encoding/json"
	"strings"

	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/player"
)

// trial is a run of the rule on the instance on screen.
type trial struct {
	code string
	// answer is nil until the run has ended, and schedule if there is none to draw.
	answer   *toolbox.RuleAnswer
	schedule *chart.Gantt
	rivals   rivals
	cancel   func()
}

func (t *trial) running() bool { return t != nil && t.answer == nil }

func (t *trial) stop() {
	if t == nil {
		return
	}
	t.rivals.stop()
	if t.running() {
		t.cancel()
		t.answer = &toolbox.RuleAnswer{Fault: &toolbox.RuleFault{Message: "You stopped the rule."}}
	}
}

func (d *desk) toggleTrial() {
	if d.trial.running() {
		d.trial.stop()
	} else {
		d.startTrial()
	}
}

func (d *desk) startTrial() {
	d.trial.stop()
	d.stepper.Pause()
	t := &trial{code: d.code}
	d.trial = t
	request := toolbox.RuleRequest{Code: d.code, Instance: d.JSON, Watched: true}
	t.cancel = Run(d, workers.Waiting, request, func(answer *toolbox.RuleAnswer) {
		d.Update(func() { d.finishTrial(answer) })
	})
}

func (d *desk) finishTrial(answer *toolbox.RuleAnswer) {
	t := d.trial
	t.answer = answer
	t.schedule = d.draw(answer.Solution)
	if !d.InTask {
		t.rivals = startRivals(d.Context, d.JSON, workers.Waiting, d.Draw)
	}
	steps := replay{code: strings.Split(t.code, "\n"), shown: answer.Shown, draw: d.draw}
	if t.schedule != nil {
		_, steps.end = t.schedule.Span()
	}
	log := player.Recorded(steps, len(answer.Shown))
	solve := &player.Solve{Job: new(workers.Job), Log: log, About: d.About, UsersCode: true}
	d.stepper.GoTo(solve, player.Place{Step: new(1)})
}

// draw returns nil for a solution that names jobs which are not there, or the like.
func (d *desk) draw(solution json.RawMessage) *chart.Gantt {
	if solution == nil {
		return nil
	}
	verdict, err := d.Model.Check(d.Instance, solution)
	drawable := verdict.Objective != nil || d.setup.Drawable != nil && d.setup.Drawable(d.Instance, solution)
	if err != nil || !drawable {
		return nil
	}
	return d.Gantt(d.Instance, solution)
}

// replay has a step for each call of show.
type replay struct {
	code  []string
	shown []toolbox.Shown
	draw  func(json.RawMessage) *chart.Gantt
	// end is that of the finished schedule. Every step's axis reaches it, so that the bars keep their places.
	end float64
}

func (r replay) Code() []string             { return r.code }
func (replay) Ask(int) *player.Question     { return nil }
func (replay) Landmarks() []player.Landmark { return nil }

func (r replay) Frame(step int, _ *figure.Viewport) player.Frame {
	if step == 0 {
		return player.Frame{Narration: "Your rule has not yet shown anything.", Line: -1}
	}
	shown := r.shown[step-1]
	frame := player.Frame{Narration: shown.Text, Schedule: r.draw(shown.Partial), Line: shown.Line - 1}
	if frame.Schedule != nil {
		frame.Schedule.End = max(frame.Schedule.End, r.end)
	} else if shown.Partial != nil {
		frame.Narration += " (What the rule showed here is too far from a schedule to be drawn.)"
	}
	return frame
}
