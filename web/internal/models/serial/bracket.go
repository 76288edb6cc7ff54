package serial

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/core/serial"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

// bracket is the state of the bisection after some events.
type bracket struct {
	points []serial.Point
	// low and high are its ends, by level. The paper goes by λ, and calls them r and l.
	low, high serial.Point
	probes    []serial.Point
	end       *serial.Relax
}

func bracketAfter(events []serial.Event) bracket {
	var b bracket
	for _, e := range events {
		switch {
		case e.Sort != nil:
			b.points = e.Sort.Points
			b.high = b.points[0]
			b.low = b.points[len(b.points)-1]
		case e.Probe != nil:
			b.probes = append(b.probes, e.Probe.Point)
		case e.Narrow != nil:
			b.high = e.Narrow.Left
			b.low = e.Narrow.Right
		case e.Relax != nil:
			b.end = e.Relax
		}
	}
	return b
}

func (b bracket) lastProbe() serial.Point { return b.probes[len(b.probes)-1] }

// inside counts the breakpoints between the ends.
func (b bracket) inside() int { return b.low.Index - b.high.Index - 1 }

// bisectionView is what both pictures show: the bracket, and the level that is tried or dragged.
type bisectionView struct {
	bracket
	level level
	// filled is false until there is a level to show.
	filled bool
	// window maps the levels that can be dragged to onto 0 to 1.
	window chart.Scale
}

func newBisectionView(in *serial.Instance, state bracket, viewport *figure.Viewport) bisectionView {
	v := bisectionView{bracket: state, filled: true, window: chart.Scale{To: 1}}
	lowest := floorOf(in, 1)
	v.window.Min, v.window.Max = viewport.Camera(curveID).Window(lowest.Float(), rimOf(in, in.Batches()).Float())
	height := lowest.Rat()
	switch {
	case viewport.Slider != nil:
		height = v.dragged(*viewport.Slider)
	case state.end != nil:
		height = negative(state.end.Lambda.Rat)
	case len(state.probes) > 0:
		height = heightOf(state.lastProbe()).Rat()
	default:
		v.filled = false
	}
	v.level = levelAt(in, height)
	return v
}

// dragged returns the level at a share of the window, rounded to about a hundredth of the window.
func (v bisectionView) dragged(share float64) num.Rat {
	span := v.window.Max - v.window.Min
	grain := max(math.Pow(10, math.Floor(math.Log10(span))+2), 1)
	value := (v.window.Min + share*span) * float64(num.One)
	return num.Dec(math.Round(value/grain) * grain).Rat()
}

// caption goes beside the title of a plot's upright axis, and is shorter where it would run into that.
func (v bisectionView) caption(width float64) string {
	const titleWidth = 135
	short := "level " + ui.Float(v.level.height.Float(), 2)
	full := short + " holds " + jobCount(v.level.Total())
	if titleWidth+1.1*chart.TextWidth(full) > width {
		return short
	}
	return full
}

// slider moves the level, by pointer or keyboard. It shares a line with a key.
func (v bisectionView) slider(key string, viewport *figure.Viewport) g.Node {
	if viewport.ForMarks {
		return figure.Key(key)
	}
	share := min(max(v.window.At(v.level.height.Float()), 0), 1)
	if viewport.Slider != nil {
		share = *viewport.Slider
	}
	value := int(math.Round(share * figure.SliderSteps))
	return h.Div(h.Class("row"),
		figure.Key(key),
		h.Span(h.Class("spacer")),
		h.Label(h.For("lambda"), g.Text("Level")),
		h.Input(h.Type("range"), h.ID("lambda"), h.Max(strconv.Itoa(figure.SliderSteps)), h.Step("5"),
			h.Value(strconv.Itoa(value)), h.Aria("valuetext", ui.Rat(v.level.height)), figure.SlideInput))
}

// jobCount counts jobs that may be in fractions.
func jobCount(jobs num.Rat) string {
	if jobs.Equal(num.Whole(1)) {
		return "1 job"
	}
	return ui.Fraction(jobs) + " jobs"
}
