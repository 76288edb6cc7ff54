package rule

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

// leastColumn is the narrowest that the code and the result may be, side by side.
const leastColumn = 420

func (d *desk) Render() g.Node {
	width, beside := d.Viewport.Part(2, leastColumn)
	class := "desk"
	if beside {
		class += " columns"
	}
	var further g.Node
	if !d.InTask {
		further = figure.List(d.Viewport, d.studyFigure(), d.worstCaseFigure())
	}
	return h.Div(h.Class("rule"),
		h.Div(h.Class(class), d.codeCard(), h.Div(h.Class("outcome"), d.status(), d.results(width), d.help())),
		h.Div(d.steps()),
		h.Div(h.Class("figures"), further))
}

// current returns the answer of the last run, if that was of the code as it is now.
func (d *desk) current() *toolbox.RuleAnswer {
	if d.trial == nil || d.trial.code != d.code {
		return nil
	}
	return d.trial.answer
}

func (d *desk) codeCard() g.Node {
	faultLine := 0
	if answer := d.current(); answer != nil && answer.Fault != nil {
		faultLine = answer.Fault.Line
	}
	field := ui.TextArea(d.code, h.ID("rule-code"), ui.Label("Your rule’s code"), ui.OnInput("pane", "code"),
		g.Attr("wrap", "off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"))
	action := "Run"
	if d.trial.running() {
		action = "Stop"
	}
	damaged := h.P(h.Class("fault"), h.Role("alert"),
		g.Text("The rule in this link is damaged. This is the starting rule."))
	own := h.P(h.Class("note"), g.Text("This is not the rule that you last wrote. "),
		ui.Button("Go back to that", h.Class("link"), ui.OnClick("pane", "saved")))
	return h.Section(h.Class("card code-card"), h.ID("code-card"),
		h.Div(h.Class("figure-head"), h.H2(g.Text("Your rule")),
			g.If(d.code != d.setup.Start && !d.InTask,
				ui.Button("Start again", h.Class("quiet"), ui.OnClick("pane", "restart"),
					h.Title("Brings back the starting rule. This one is kept under Saved."))),
			ui.Button(action, h.ID("run"), h.Class("primary"), ui.OnClick("pane", "run"))),
		h.Div(g.If(d.damaged, damaged), g.If(d.hasOwn, own)),
		h.Div(h.ID("code-editor"), h.Data("code-editor", d.Model.ID), h.Data("fault-line", strconv.Itoa(faultLine)),
			field),
		figure.Key("Ctrl+Enter runs it. Esc and then Tab leaves the code."))
}

func (d *desk) status() g.Node {
	t := d.trial
	switch {
	case t == nil && d.linked:
		return pane.Status(false, "Not run yet", "This code came with the link. It runs only when you press Run.")
	case t == nil:
		return pane.Status(false, "Not run yet",
			"Press Run to score this rule. Then change it, and see if you can do better.")
	case t.running():
		return pane.Status(true, "Running…", "")
	}
	headline, details := d.verdict(t)
	if t.code != d.code {
		details = "The code has changed since. Run it again."
	}
	return pane.Status(t.rivals.running(), headline, details)
}

func (d *desk) verdict(t *trial) (headline, details string) {
	exact := t.rivals.exact()
	if exact != nil && exact.Status == run.Infeasible {
		return "This instance has no schedule", "No rule could find one. “Step through” shows why."
	}
	if t.answer.Fault != nil {
		return "✕ No schedule", t.answer.Fault.Error()
	}
	cost := t.answer.Cost()
	if cost == nil {
		return "✕ Not feasible", t.answer.Verdict.Violations[0].Message
	}
	if exact != nil && exact.Status == run.Optimal && cost.Equal(*exact.Objective) {
		return "✓ Optimal · " + d.CostName + " " + ui.Rat(*cost), "No schedule of this instance costs less."
	}
	return "Feasible · " + d.CostName + " " + ui.Rat(*cost), pane.Distance(cost, exact)
}

func (d *desk) results(width float64) g.Node {
	t := d.trial
	if t == nil || t.running() {
		return nil
	}
	var figures []figure.Figure
	if t.schedule != nil {
		figures = append(figures, figure.Gantt("rule-schedule", "Your rule’s schedule", t.schedule, width, d.Viewport))
	}
	if violations := t.answer.Verdict.Violations; len(violations) > 1 {
		items := g.Map(violations, func(v run.Violation) g.Node { return h.Li(g.Text(v.Message)) })
		figures = append(figures, figure.Figure{ID: "violations", Title: "What the checker finds",
			Body: scrolled("Violations", h.Ul(items))})
	}
	if t.answer.Log != nil {
		log := scrolled("Log", h.Pre(g.Text("\n"+strings.Join(t.answer.Log, "\n"))))
		figures = append(figures, figure.Figure{ID: "log", Title: "What it printed", Body: log})
	}
	if t.rivals != nil && t.answer.Fault == nil {
		figures = append(figures, figure.Figure{ID: "rivals", Title: "Beside the other methods", Body: d.rivalTable(t)})
	}
	return g.Group{d.waysOn(), figure.List(d.Viewport, figures...)}
}

// waysOn lead to what lies further down the page.
func (d *desk) waysOn() g.Node {
	way := func(text, verb string) g.Node {
		return ui.Button(text+" ↓", h.Class("link"), ui.OnClick("pane", verb))
	}
	answer := d.trial.answer
	return h.Div(h.Class("ways-on"),
		g.If(answer.Shown != nil, way("Step through it", "to-steps")),
		g.If(answer.Fault == nil && !d.InTask, g.Group{way("On 30 instances", "study"), way("Its worst case", "worst")}))
}

func scrolled(name string, content g.Node) g.Node {
	return h.Div(h.Class("long"), h.TabIndex("0"), h.Role("group"), ui.Label(name), content)
}

func (d *desk) rivalTable(t *trial) g.Node {
	exact := t.rivals.exact()
	gapHead := "Above the optimum"
	if !exact.Running && exact.Status != run.Optimal {
		gapHead = "Above the best bound"
	}
	cells := func(cost *num.Rat) []string {
		switch {
		case cost == nil:
			return []string{"no schedule", ""}
		case exact.Running || exact.Bound == nil:
			return []string{ui.Rat(*cost), ""}
		}
		return []string{ui.Rat(*cost), ui.Gap(*cost, *exact.Bound)}
	}
	rows := g.Group{ui.TableRow(h.Strong(g.Text(ruleName)), cells(t.answer.Cost()))}
	for _, r := range t.rivals {
		row := cells(r.Objective)
		if r.Running {
			row = []string{"…", ""}
		} else if r.Refused {
			row = []string{"too large for it", ""}
		}
		rows = append(rows, ui.TableRow(g.Text(r.method.Name), row))
	}
	return ui.NumberTable("Each method’s cost", []string{"Method", d.CostName, gapHead}, rows)
}

const ruleName = "Your rule"

// steps is the player, if the rule has shown anything.
func (d *desk) steps() g.Node {
	if d.trial == nil || d.trial.running() || len(d.trial.answer.Shown) == 0 {
		return nil
	}
	note := "Each call of show makes a step."
	if d.trial.answer.ShownCutShort {
		note += " Only the first " + num.Count(len(d.trial.answer.Shown)) + " were kept."
	}
	return h.Section(h.Class("rule-steps"), h.H2(g.Text("Step through your rule")), figure.Key(note),
		d.stepper.Inset(true, ""))
}
