package serial

import (
	"fmt"

	"batchlab/core/num"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

// vessels is the picture of why one number fixes every size: each batch is a vessel, filled to a common level.
type vessels struct {
	columns
	bisectionView
}

// mostFixed is the most batches that are all drawn at every step. With more, the picture closes in on the bracket.
const mostFixed = 12

func (v bisectionView) vesselsFigure(viewport *figure.Viewport) figure.Figure {
	in := v.level.in
	count := in.Batches()
	bottom := floorOf(in, 1).Float()
	top := rimOf(in, count).Float()
	if count > mostFixed && v.points != nil {
		high := levelAt(in, heightOf(v.high).Rat())
		if v.level.height.Cmp(high.height) > 0 {
			high = v.level
		}
		count = min(count, max(high.Used+2, 8))
		top = high.height.Float()
	}
	margin := (top - bottom) * 0.04
	y := chart.Axis{Title: "level", Min: bottom - margin, Max: top + margin}
	c := vessels{newColumns(count, y, viewport), v}
	key := "Each mark is one job."
	if v.points != nil && v.end == nil {
		key = "Shaded: the bracket."
		c.drawBracket()
	}
	sizes := fractionalBatches(in, v.level.Profile)
	for _, j := range c.shown {
		c.drawVessel(j, sizes.size(j))
	}
	if v.filled {
		c.drawLevel()
	} else {
		c.nameParts()
	}
	f := c.figure("Filling the batches")
	f.Body = v.slider(key, viewport)
	f.Table = v.level.table()
	return f
}

func (c vessels) drawBracket() {
	top := c.Y.At(heightOf(c.high).Float())
	foot := c.Y.At(heightOf(c.low).Float())
	c.Rect(c.X.From, top, c.X.To-c.X.From, foot-top, "band", chart.Key("bracket", 1))
}

func (c vessels) drawVessel(j int, size float64) {
	in := c.level.in
	floor := floorOf(in, j+1).Float()
	if floor >= c.Y.Max {
		return
	}
	rim := min(rimOf(in, j+1).Float(), c.Y.Max)
	surface := floor + size*in.JobTime.Float()
	c.block(j, floor, surface, chart.Fill(j), chart.Key("water", j))
	c.drawMarks(j, floor, rim)
	class := "vessel"
	if c.width < 8 {
		class += " narrow"
	}
	c.block(j, floor, rim, class, ui.Tip(fmt.Sprintf("Batch %s: floor %s, rim %s, size %s",
		num.Count(j+1), ui.Dec(floorOf(in, j+1)), ui.Dec(rimOf(in, j+1)), ui.Float(size, 2))))

	text := ui.Float(size, 2)
	if size == 0 || c.width < 20 || !c.fits(text) {
		return
	}
	if c.fits(text+" jobs  ") && size != 1 {
		text += " jobs"
	}
	if c.Y.At(floor)-c.Y.At(surface) >= 15 {
		c.Text(c.middle(j), c.Y.At((floor+surface)/2), "on-bar strong middle", text, chart.Key("size", j))
	} else {
		c.Text(c.middle(j), c.Y.At(floor)+9, "strong middle halo", text, chart.Key("size", j))
	}
}

// drawMarks rules a vessel like a measuring jug, with a mark for each job.
func (c vessels) drawMarks(j int, floor, rim float64) {
	jobTime := c.level.in.JobTime.Float()
	if c.Y.At(0)-c.Y.At(jobTime) < 5 || c.width < 20 {
		return
	}
	left := c.middle(j) - c.width/2
	var marks chart.Path
	for height := floor + jobTime; height < rim-jobTime/2; height += jobTime {
		marks = marks.Move(left, c.Y.At(height)).To(left+c.width/8, c.Y.At(height))
	}
	c.Path(marks, "frame")
}

func (c vessels) drawLevel() {
	y := c.Y.At(c.level.height.Float())
	c.Line(c.X.From, y, c.X.To, y, "pointer", chart.Key("level", 1))
	c.Text(c.Width, 8, "accent strong end", c.caption(c.Width))
}

// nameParts labels the floor and the rim of the first vessel, while it is empty.
func (c vessels) nameParts() {
	in := c.level.in
	floor := floorOf(in, 1)
	rim := rimOf(in, 1)
	if c.shown[0] != 0 || !c.fits("floor") || c.Y.At(floor.Float())-c.Y.At(rim.Float()) < 36 {
		return
	}
	name := func(y float64, part string, height num.Dec) {
		text := part + " " + ui.Dec(height)
		if !c.fits(text + " ") {
			text = part
		}
		c.Text(c.middle(0), y, "middle", text)
	}
	name(c.Y.At(floor.Float())-9, "floor", floor)
	name(c.Y.At(rim.Float())+9, "rim", rim)
}
