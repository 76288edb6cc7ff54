// Package lesson is the view that teaches each paper in about five minutes.
package lesson

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/api"
	"batchlab/web/host"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// Kind returns this view for a model's lesson.
func Kind(text string) pane.Kind {
	return pane.Kind{ID: "lesson", Name: "Lesson", New: func(ctx *pane.Context) pane.Pane {
		l := &lesson{Context: ctx, blocks: Parse(text), revealed: map[string]bool{}}
		l.steps = newSteps(ctx, l.blocks)
		return l
	}}
}

// These widths are as in lesson.css: the text alone, the text beside a step, and the least room for both.
const (
	measure       = 720
	besideMeasure = 470
	leastBeside   = 980
)

// lesson is a text on screen, and the answers that have been revealed in it.
type lesson struct {
	*pane.Context
	blocks   []Block
	revealed map[string]bool
	steps    *steps
}

func (l *lesson) Handle(e host.Event) {
	action, id, _ := strings.Cut(e.Argument, " ")
	switch action {
	case "follow":
		l.Resume = id
	case "show":
		l.steps.show(id)
	case "back":
		l.steps.turn(-1)
	case "next":
		l.steps.turn(1)
	case "hide":
		l.steps.hide()
	default:
		l.revealed[e.Argument] = !l.revealed[e.Argument]
	}
}

func (l *lesson) Close()                 { l.steps.viewer.Close() }
func (l *lesson) Player() *player.Player { return l.steps.viewer.Player() }

// Render has the step beside the text where there is room, and otherwise under the paragraph that links to it.
func (l *lesson) Render() g.Node {
	whole := l.Viewport.Width + figure.Margin
	beside := whole >= leastBeside
	class := "lesson-page"
	width := min(whole, measure)
	var side g.Node
	if beside {
		class += " with-step"
		width = besideMeasure
		side = l.steps.renderBeside()
	}
	l.Viewport.Width = width - figure.Margin
	source := h.P(h.Class("note"), g.Text("Source: "+l.Model.Source+"."))
	status := pane.Status(l.steps.viewer.Busy(), "Lesson", "About five minutes. Choose a link marked ▸ to see its step here.")
	return h.Div(h.Class(class), h.Div(status, h.Article(h.Class("lesson"), l.text(beside), source)), side)
}

func (l *lesson) text(stepBeside bool) g.Node {
	var nodes, items g.Group
	exercise := 0
	for i, b := range l.blocks {
		text := l.inline(i, b.Spans)
		var step g.Node
		if !stepBeside {
			step = l.steps.renderUnder(i)
		}
		switch b.Kind {
		case '#':
			nodes = append(nodes, h.H2(text))
		case '=':
			nodes = append(nodes, h.P(h.Class("display"), text))
		case '-':
			items = append(items, h.Li(text, step))
			endsList := i+1 == len(l.blocks) || l.blocks[i+1].Kind != '-'
			if endsList {
				nodes = append(nodes, h.Ul(items))
				items = nil
			}
		case '?':
			exercise++
			nodes = append(nodes, h.P(h.Strong(g.Text(strconv.Itoa(exercise)+". ")), text), step)
		case '>':
			nodes = append(nodes, l.answer(strconv.Itoa(exercise), text), step)
		case '@':
			nodes = append(nodes, l.figure(i, b))
		default:
			nodes = append(nodes, h.P(text), step)
		}
	}
	return nodes
}

func (l *lesson) answer(exercise string, text g.Node) g.Node {
	return h.Div(h.Class("answer"),
		ui.Button("Answer "+exercise, ui.OnClick("pane", exercise), ui.Flag("expanded", l.revealed[exercise])),
		g.If(l.revealed[exercise], h.P(text)))
}

func (l *lesson) figure(index int, b Block) g.Node {
	gantt := l.gantt(b)
	// A lesson's figures are there to be compared, so they share a time axis.
	for _, other := range l.blocks {
		if other.Kind == '@' {
			_, end := l.gantt(other).Span()
			gantt.End = max(gantt.End, end)
		}
	}
	id := "lesson" + strconv.Itoa(index)
	return figure.Gantt(id, b.plainText(), gantt, l.Viewport.Width, l.Viewport).Render(l.Viewport)
}

func (l *lesson) gantt(b Block) *chart.Gantt {
	id, solution, _ := strings.Cut(b.Figure, " ")
	core, example := api.FindExample(id)
	in, _ := core.Decode(example.Instance) // a test draws every figure
	return l.Gantt(in, []byte(solution))
}

func (l *lesson) inline(block int, spans []Span) g.Node {
	nodes := make(g.Group, len(spans))
	for i, s := range spans {
		switch s.Mark {
		case '*':
			nodes[i] = h.Em(g.Text(s.Text))
		case '`':
			nodes[i] = h.Var(ui.Math(s.Text))
		case '[':
			nodes[i] = l.steps.link(linkID(block, i), s)
		default:
			nodes[i] = g.Text(s.Text)
		}
	}
	return nodes
}
