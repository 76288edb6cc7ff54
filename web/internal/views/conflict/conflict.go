// Package conflict draws why an instance has no schedule: the jobs at fault end to end, each beside its limit.
package conflict

import (
	"slices"

	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/player"
)

// Namer gives the job at a field the name and the colour that the editor gives it.
type Namer func(field string) (name string, colour int)

const id = "conflict"

// Picture draws an overrun. The legend, which may be empty, ties its names to those in its description.
func Picture(overrun *run.Overrun, name Namer, legend string) *player.Picture {
	rows := make([]row, len(overrun.Spans))
	for i, span := range overrun.Spans {
		rows[i].Span = span
		rows[i].name, rows[i].colour = name(span.Field)
	}
	words := wordsFor(overrun.Axis)
	return &player.Picture{ID: id, Tab: "Why not", Draw: func(viewport *figure.Viewport) figure.Figure {
		return figure.Figure{
			ID:    id,
			Title: "Why there is no schedule",
			Chart: draw(rows, words, viewport.Width, viewport.Height),
			Body:  figure.Key(words.key + " " + legend),
			Table: table(rows, words),
		}
	}}
}

// row is one job, or several that there is no room to show apart.
type row struct {
	run.Span
	name   string
	colour int
	merged bool
}

func (r row) overrun() num.Dec { return r.End - r.Limit }

// wording is what the picture calls things, which depends on what its axis measures.
type wording struct{ axis, limit, over, key string }

func wordsFor(axis string) wording {
	if axis == "time" {
		return wording{axis, "due", "late", "Each job runs as soon as it can. Stripes are setups; red is late."}
	}
	return wording{axis, "room for", "over", "The red part does not fit."}
}

// fitRows keeps the rows up to the one that overruns most, and merges those before and after that do not fit.
func fitRows(rows []row, most int) []row {
	if len(rows) <= most {
		return rows
	}
	worst := 0
	for i, r := range rows {
		if r.overrun() > rows[worst].overrun() {
			worst = i
		}
	}
	apart := most - 2
	first := max(worst+1-apart, 0)
	end := first + apart
	return slices.Concat(merge(rows[:first], "earlier"), rows[first:end], merge(rows[end:], "later"))
}

func merge(rows []row, which string) []row {
	if len(rows) < 2 {
		return rows
	}
	span := run.Span{Start: rows[0].Start - rows[0].Setup, End: rows[len(rows)-1].End}
	return []row{{Span: span, name: num.Count(len(rows)) + " " + which, colour: chart.Neutral, merged: true}}
}

func table(rows []row, words wording) *ui.Table {
	head := []string{"What", "Setup", "From", "To", ui.Capital(words.limit), ui.Capital(words.over) + " by"}
	return &ui.Table{Head: head, Len: len(rows), Row: func(i int) []string {
		r := rows[i]
		return []string{r.name, ui.Dec(r.Setup), ui.Dec(r.Start), ui.Dec(r.End), ui.Dec(r.Limit),
			ui.Dec(max(r.overrun(), 0))}
	}}
}
