package serial

import (
	"batchlab/core/num"
	"batchlab/core/serial"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

// curve is the picture of g: the jobs held at each level, with the bracket on it and a handle to drag the level by.
type curve struct {
	chart.Plot
	bisectionView
}

const curveID = "g"

// mostDots is the most breakpoints that get a dot each.
const mostDots = 60

func (v bisectionView) curveFigure(viewport *figure.Viewport) figure.Figure {
	jobs := v.level.in.Jobs
	x := chart.Axis{Title: "level, which is −λ", Min: v.window.Min, Max: v.window.Max}
	y := chart.Axis{Title: "jobs held, g(λ)", Max: max(v.jobsAt(x.Max), float64(jobs)) * 1.1}
	c := curve{chart.NewPlot(viewport.Width, viewport.Height, x, y), v}
	if c.points != nil {
		c.drawBracket()
		c.drawLine()
	}
	target := c.Y.At(float64(jobs))
	c.Line(c.X.From, target, c.X.To, target, "guide")
	c.Text(c.X.From+6, target-9, "halo", "all "+num.Plural(jobs, "job"))
	if !viewport.ForMarks {
		c.Rect(c.X.From, c.Y.To, c.X.To-c.X.From, c.Y.From-c.Y.To, "handle", figure.Slide)
	}
	if len(c.points) <= mostDots {
		c.drawDots(c.points, 3.5, "dot")
	}
	c.drawDots(c.probes, 4.5, "solid")
	if c.filled {
		c.drawLevel()
	}
	f := figure.Figure{ID: curveID, Title: "Jobs held at each level", Chart: c.Canvas, Table: c.table()}
	f.Body = v.slider("○ breakpoint  ● tried", viewport)
	if len(c.points) > mostUnzoomed {
		f.Pan = figure.Along
	}
	return f
}

func (v bisectionView) jobsAt(height float64) float64 {
	return levelAt(v.level.in, num.Dec(height*float64(num.One)).Rat()).Total().Float()
}

func (c curve) inView(height float64) bool { return height >= c.X.Min && height <= c.X.Max }

func (c curve) drawBracket() {
	pixel := func(end serial.Point) float64 { return c.X.At(min(max(heightOf(end).Float(), c.X.Min), c.X.Max)) }
	left := pixel(c.low)
	c.Rect(left, c.Y.To, pixel(c.high)-left, c.Y.From-c.Y.To-1, "band", chart.Key("bracket", 2))
}

// drawLine goes from the highest level down, which is the order of the breakpoints.
func (c curve) drawLine() {
	line := chart.Path{}.Move(c.X.To, c.Y.At(c.jobsAt(c.X.Max)))
	for _, point := range c.points {
		height := heightOf(point).Float()
		if c.inView(height) {
			line = line.To(c.X.At(height), c.Y.At(point.G.Float()))
		}
	}
	c.Path(line.To(c.X.From, c.Y.At(c.jobsAt(c.X.Min))), "curve")
}

func (c curve) drawDots(points []serial.Point, radius float64, class string) {
	for _, point := range points {
		height := heightOf(point)
		if c.inView(height.Float()) {
			tip := "Level " + ui.Dec(height) + " holds " + jobCount(point.G.Rat)
			c.Circle(c.X.At(height.Float()), c.Y.At(point.G.Float()), radius, class, ui.Tip(tip))
		}
	}
}

func (c curve) drawLevel() {
	c.Text(c.Width, 8, "accent strong end", c.caption(c.Width))
	height := c.level.height.Float()
	if c.inView(height) {
		x := c.X.At(height)
		c.Line(x, c.Y.To, x, c.Y.From, "pointer", chart.Key("level", 2))
		c.Circle(x, c.Y.At(c.level.Total().Float()), 6.5, "marker", chart.Key("level", 3))
	}
}

func (c curve) table() *ui.Table {
	row := func(i int) []string {
		point := c.points[i]
		return []string{num.Count(point.Index), ui.Dec(point.Lambda), ui.Dec(heightOf(point)), ui.Fraction(point.G.Rat)}
	}
	return &ui.Table{Head: []string{"Breakpoint q", "λ = y_q", "Level", "Jobs held"}, Len: len(c.points), Row: row}
}
