package rule

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

func (d *desk) studyFigure() figure.Figure {
	s := d.study
	count := strconv.Itoa(studyInstances)
	f := figure.Figure{ID: "study", Title: "On " + count + " instances"}
	generator := d.Model.Generator
	key := "One instance can flatter a rule. These are drawn at random, the same every time, with " +
		num.Count(generator.DefaultSize) + " " + strings.ToLower(generator.SizeName) + " each."
	action := "Run on " + count + " instances"
	var progress, load g.Node
	finding := ""
	if s.running() {
		action = "Stop the runs"
		progress = h.Progress(h.Max(count), h.Value(strconv.Itoa(s.Done)), ui.Label("Instances done"))
	}
	if all := s.series(); all != nil {
		f.Chart = drawGaps(all, d.Viewport.Width)
		f.Table = gapTable(all)
		key = "A dot is one instance, and the bar is the mean. Further left is better."
		finding = s.finding(all[0]) + d.staleNote(s.code)
		load = g.If(s.worstInstance() != nil, ui.Button("Load its worst of these", ui.OnClick("pane", "load-study")))
	}
	f.Body = g.Group{
		figure.Key(key),
		h.P(h.ID("study-finding"), h.Aria("live", "polite"), ui.Flag("busy", s.running()), g.Text(finding)),
		h.Div(h.Class("row"), ui.Button(action, h.ID("run-study"), ui.OnClick("pane", "study")), load, progress),
	}
	return f
}

func (d *desk) staleNote(code string) string {
	if code == d.code {
		return ""
	}
	return " The code has changed since."
}

func (s *study) finding(rule series) string {
	measured := len(rule.gaps) + rule.failures
	text := "Your rule is optimal on " + num.Count(rule.optimal()) + " of " + num.Plural(measured, "instance")
	if rule.gaps != nil {
		text += ", and " + percent(rule.mean()) + " above the optimum on average"
	}
	text += "."
	if rule.failures > 0 {
		text += " On " + num.Count(rule.failures) + " it gives no feasible schedule."
	}
	if left := s.Done - measured; left > 0 {
		text += " Left out, with no proved optimum above 0: " + num.Count(left) + "."
	}
	return text
}

func percent(gap float64) string { return ui.Float(gap, 2) + "%" }

func (s series) optimal() (count int) {
	for _, gap := range s.gaps {
		if gap == 0 {
			count++
		}
	}
	return count
}

func (s series) mean() (mean float64) {
	for _, gap := range s.gaps {
		mean += gap / float64(len(s.gaps))
	}
	return mean
}

// summary is what stands at the end of a series' row.
func (s series) summary() string {
	var parts []string
	if s.gaps != nil {
		parts = append(parts, "mean "+percent(s.mean()))
	}
	if s.failures > 0 {
		parts = append(parts, "fails on "+num.Count(s.failures))
	}
	return strings.Join(parts, "; ")
}

func drawGaps(all []series, width float64) *chart.Canvas {
	const rowHeight, dotRows, dotPitch = 48.0, 5, 4.0
	x := chart.Scale{Max: 1, From: 8, To: width - 12}
	for _, s := range all {
		x.Max = max(x.Max, slices.Max(append(s.gaps, 0)))
	}
	foot := rowHeight * float64(len(all))
	c := chart.New(width, foot+chart.AxisHeight)
	c.XAxis(x, foot, 0, "% above the optimum")
	for k, s := range all {
		top := rowHeight * float64(k)
		class, colour := "halo", chart.Neutral
		if s.name == ruleName {
			class, colour = "halo strong", 1
		}
		c.Text(0, top+9, class, chart.Fit(s.name, width-chart.TextWidth(s.summary())-8))
		c.Text(width, top+9, class+" end", s.summary())
		// Dots take several heights in turn, so that equal gaps do not hide each other.
		for i, gap := range slices.Sorted(slices.Values(s.gaps)) {
			c.Circle(x.At(gap), top+23+dotPitch*float64(i%dotRows), 3.5, "thin "+chart.Fill(colour),
				ui.Tip(s.name+": "+percent(gap)))
		}
		if s.gaps != nil {
			c.Line(x.At(s.mean()), top+18, x.At(s.mean()), top+44, "pointer")
		}
	}
	return c
}

func gapTable(all []series) *ui.Table {
	var rows [][]string
	for _, s := range all {
		row := []string{s.name, num.Count(s.optimal()), num.Count(s.failures), "", ""}
		if s.gaps != nil {
			row = append(row[:3], percent(s.mean()), percent(slices.Max(s.gaps)))
		}
		rows = append(rows, row)
	}
	return ui.Rows([]string{"Method", "Optimal on", "Fails on", "Mean gap", "Widest gap"}, rows)
}
