package try

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/run"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

const damagedNotice = "The attempt in this link is damaged, or is for another instance. " +
	"What you see is the plain starting schedule, not that attempt."

func (b *workbench) Render() g.Node {
	if b.board == nil {
		return pane.Status(false, "Too large to try by hand",
			b.limit+" Choose an example, or a smaller random instance.")
	}
	solution := b.board.Solution(b.attempt)
	verdict := b.verdict(solution)
	d := &Drawing{Width: b.Viewport.Width, violations: verdict.Violations, held: b.held}

	figures := []figure.Figure{b.boardFigure(d)}
	if !verdict.Feasible {
		figures = append(figures, violationFigure(verdict.Violations))
	}
	if verdict.Objective != nil {
		gantt := b.Gantt(b.Instance, solution)
		figures = slices.Insert(figures, 0, b.scheduleFigure(gantt))
		if verdict.Feasible && gantt.Cost != nil {
			figures = append(figures, costFigure(gantt.Cost))
		}
	}
	return h.Div(h.Class("try"),
		h.Div(g.If(b.damaged, h.P(h.Class("notice bad"), h.Role("alert"), g.Text(damagedNotice)))),
		h.Div(h.Class("figures"), figure.List(b.Viewport, figures...)),
		b.scoreBar(verdict, d))
}

func (b *workbench) boardFigure(d *Drawing) figure.Figure {
	pointer, keys := b.board.Help()
	class := "board"
	if d.narrow() {
		class += " narrow"
	}
	button := func(text string, v Verb, enabled bool) g.Node {
		return ui.Button(text, ui.OnClick("pane", string(v)), ui.Flag("disabled", !enabled))
	}
	var more g.Node
	if board, ok := b.board.(Controlled); ok {
		more = board.Controls(b.attempt)
	}
	title := "Make the " + strings.ToLower(b.CostName) + " as small as you can"
	return figure.Figure{ID: "board", Title: title, Body: g.Group{
		figure.Key("Drag a piece, or tap it and then its new place. More help is under the board."),
		h.Div(h.Class("row"),
			button("Undo move", undoMove, b.history.CanUndo()),
			button("Redo move", redoMove, b.history.CanRedo()),
			button("Reset", reset, true),
			g.If(!b.InTask, b.starterControls())),
		g.If(more != nil, h.Div(h.Class("row"), more)),
		h.Div(h.Class(class), b.board.Draw(b.attempt, d)),
		figure.Key(pointer),
		figure.Key("Keys: Enter picks a piece up, Tab finds a place, and Enter puts it down. " +
			keys + " Ctrl+Z undoes a move."),
		g.If(!b.InTask, figure.Key("The link holds your attempt. To hand it in, copy it from Share.")),
	}}
}

func violationFigure(violations []run.Violation) figure.Figure {
	var list g.Group
	for i, v := range violations {
		list = append(list, h.Li(numbered(i, v)))
	}
	return figure.Figure{ID: "violations", Title: "What the checker finds", Body: h.Ul(h.Class("violations"), list)}
}

// numbered gives a violation the mark that points at it on the board.
func numbered(i int, v run.Violation) g.Node {
	return g.Group{h.Span(h.Class("broken"), g.Text("✕ "+strconv.Itoa(i+1))), g.Text(" " + v.Message)}
}
