package conflict

import (
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
)

const (
	// A row has a line of text over its bar.
	textHeight = 17
	leastRow   = 36
	mostRow    = 76
	fewestRows = 4
)

func draw(rows []row, words wording, width, height float64) *chart.Canvas {
	room := height - chart.AxisHeight
	rows = fitRows(rows, max(int(room/leastRow), fewestRows))
	rowHeight := min(max(room/float64(len(rows)), leastRow), mostRow)
	bottom := rowHeight * float64(len(rows))

	scale := chart.Scale{To: width - 12, Whole: words.axis == "jobs"}
	for _, r := range rows {
		scale.Max = max(scale.Max, r.End.Float(), r.Limit.Float())
		scale.From = max(scale.From, chart.TextWidth(r.name)+16)
	}
	c := chart.New(width, bottom+chart.AxisHeight)
	c.XAxis(scale, bottom, 0, words.axis)
	for i, r := range rows {
		drawRow(c, r, words, scale, float64(i)*rowHeight+textHeight, rowHeight-textHeight-4)
	}
	return c
}

func drawRow(c *chart.Canvas, r row, words wording, scale chart.Scale, top, height float64) {
	start := scale.At(r.Start.Float())
	end := scale.At(r.End.Float())
	c.Text(scale.From-8, top+height/2, "end strong", r.name)
	if r.Setup > 0 {
		from := scale.At((r.Start - r.Setup).Float())
		c.Rect(from, top, start-from, height, "setup", chart.Hatch, ui.Tip("Setup for "+r.name+": "+ui.Dec(r.Setup)))
	}
	tip := ui.Tip(r.name + ": from " + ui.Dec(r.Start) + " to " + ui.Dec(r.End))
	c.Rect(start, top, max(end-start, 1), height, chart.Fill(r.colour), tip)
	if r.merged {
		return
	}
	limit := scale.At(r.Limit.Float())
	class := "muted halo"
	label := words.limit + " " + ui.Dec(r.Limit)
	if r.overrun() > 0 {
		// However small the overrun, it must show.
		const leastWidth = 3
		c.Rect(limit, top, max(end-limit, leastWidth), height, "past-limit", tip)
		class = "bad strong halo"
		label += ": " + ui.Dec(r.overrun()) + " " + words.over
	}
	c.Line(limit, top-3, limit, top+height+3, "curve")
	c.Label(limit, top-10, class, label)
}
