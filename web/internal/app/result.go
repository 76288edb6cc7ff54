package app

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

var outOfDateBadge = h.Span(h.Class("stale"), g.Text("Out of date"))

// outOfDate reports whether the result on screen is not for what has been typed.
func (a *App) outOfDate() bool {
	_, badOption := a.work.methodOptions().Options()
	refused := a.solver.shown != a.solver.latest && a.solver.latest.Err != nil
	return a.work.faults != nil || badOption != nil || refused
}

// result is the result line, and what must be said beside it.
func (a *App) result() g.Node {
	shown, latest := a.solver.shown, a.solver.latest
	line := g.Group{h.Strong(g.Text("Solving…"))}
	if shown != nil {
		line = g.Group{
			h.Strong(g.Text(shown.headline())),
			h.Span(h.Class("effort"), g.Text(shown.bound()+shown.effort())),
		}
	}
	if a.outOfDate() {
		line = append(line, g.Text(" "), outOfDateBadge)
	}
	if remark := a.remark(); remark != "" {
		line = append(line, g.Text(" "), h.Span(h.Class("remark"), g.Text(remark)))
	}
	stop := g.If(latest.Running && shown == latest, ui.Button("Stop", h.ID("stop"), ui.OnClick("stop")))
	return h.Div(h.Class("result"), h.ID("result"), h.TabIndex("-1"),
		h.P(h.Role("status"), ui.Flag("busy", latest.Running), line), stop, a.solver.fallback.offer())
}

func (a *App) remark() string {
	shown, latest := a.solver.shown, a.solver.latest
	switch {
	case latest.refusedOption():
		return "An option needs mending."
	case latest.Err != nil:
		return ui.Sentence(latest.Err.Error())
	case shown == nil || shown.Running:
		return ""
	}
	return strings.TrimSpace(shown.Reason + " " + limitRemark(shown.Outcome) + " " + a.distance(shown))
}

// headline is the status, and the cost by its name.
func (s *solve) headline() string {
	cost := " · " + s.model.About.Cost + " "
	status := ui.Capital(string(s.Status))
	switch {
	case s.Running:
		status = "Solving…"
	case s.Status == "":
		return "No result"
	case s.Status == run.Bound:
		return "Lower bound" + cost + "at least " + ui.Rat(*s.Bound)
	case s.Status == run.Unknown:
		return "No schedule found"
	}
	if s.Objective == nil {
		return status
	}
	return status + cost + ui.Rat(*s.Objective)
}

// bound is the lower bound, where the headline has not already said it.
func (s *solve) bound() string {
	if s.Bound == nil || s.Status == run.Bound || s.Status == run.Optimal {
		return ""
	}
	return " · lower bound " + ui.Rat(*s.Bound)
}

func (s *solve) effort() string {
	text := ""
	// The work of exact takes in its bounds, and would not match the partial schedules that its replay counts.
	if s.Stats.Nodes > 0 && s.method != model.Exact {
		text = " · " + num.Plural(s.Stats.Nodes, "node")
	}
	if s.Status != "" {
		text += " · " + ui.Millis(s.Stats.Ms)
	}
	return text
}

func limitRemark(o run.Outcome) string {
	if o.Stats.Limit == "" || o.Status == run.Unknown {
		return ""
	}
	return "The search " + o.Stats.Limit.Phrase() + " before it had a proof."
}

// distance sets a result beside the optimum, unless it is a proof itself.
func (a *App) distance(s *solve) string {
	if a.solver.optimumOf != s.instance || s.method == model.Exact || s.Status == run.Optimal || s.Status == run.Infeasible {
		return ""
	}
	return pane.Distance(s.Value(), a.solver.optimum)
}
