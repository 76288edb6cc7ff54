package figure

import (
	"maps"
	"math"
	"strconv"
	"strings"

	"batchlab/web/host"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
)

// Viewport is the room that figures have, and what the user has zoomed, selected
// or opened in them. It changes what is seen of a step, never the step.
type Viewport struct {
	// Width and Height are the pixels that a chart should fill. Height is 0 in a page that scrolls.
	Width, Height float64
	// Selected is the ID that was last sent by Select, or 0. A step clears it.
	Selected int
	// Slider is where a handle from Slide is, from 0 to 1, or nil. A step clears it.
	Slider *float64
	// ForMarks says that the user is answering for marks, and so is given no handle that would work an answer out.
	ForMarks bool
	// Folded holds the IDs turned on by Fold. Folds counts its changes, for a view that caches a layout.
	Folded map[int]bool
	Folds  int

	cameras map[string]camera
	tables  map[string]int // the page of each open table
}

type camera struct {
	chart.Camera
	pan Pan
}

// NewViewport returns a viewport with nothing zoomed or selected.
func NewViewport(width float64) *Viewport {
	return &Viewport{Width: width, Folded: map[int]bool{}, cameras: map[string]camera{}, tables: map[string]int{}}
}

// Pan says how a figure's chart can be moved.
type Pan int

// The ways to move a chart.
const (
	Fixed Pan = iota
	// Along zooms and pans one axis, through Camera.Window.
	Along
	// Free zooms in and out and pans in pixels, away from what the step is about. A step brings it back.
	Free
)

// Camera returns the camera of the figure with the given ID.
func (v *Viewport) Camera(figure string) chart.Camera { return v.cameras[figure].Camera }

// Select sets Viewport.Selected on a click.
func Select(id int) ui.Attr { return ui.OnClick("look", "select", strconv.Itoa(id)) }

// Fold turns an ID in Viewport.Folded on or off on a click.
func Fold(id int) ui.Attr { return ui.OnClick("look", "fold", strconv.Itoa(id)) }

// Slide makes a shape set Viewport.Slider when it is dragged across.
var Slide = ui.OnDrag("look", "slide")

// SliderSteps is the maximum of a range input that carries SlideInput.
const SliderSteps = 1000

// SlideInput makes a range input set Viewport.Slider, for the keyboard.
var SlideInput = ui.OnInput("look", "slide")

// Stepped lets go of what belongs to one step.
func (v *Viewport) Stepped() {
	v.Selected = 0
	v.Slider = nil
	for id, c := range v.cameras {
		if c.pan == Free {
			v.cameras[id] = camera{chart.Camera{Zoom: c.Zoom}, Free}
		}
	}
}

// Solved lets go of what belongs to one solve.
func (v *Viewport) Solved() {
	v.Stepped()
	clear(v.Folded)
	v.Folds++
	maps.DeleteFunc(v.cameras, func(_ string, c camera) bool { return c.pan == Free })
}

// Handle applies an event whose action is "look".
func (v *Viewport) Handle(e host.Event) {
	words := append(strings.Fields(e.Argument), "", "", "", "")
	id, _ := strconv.Atoi(words[1])
	switch words[0] {
	case "select":
		v.Stepped()
		v.Selected = id
	case "fold":
		v.Folded[id] = !v.Folded[id]
		v.Folds++
	case "slide":
		if n, err := strconv.Atoi(e.Value); err == nil {
			e.X = float64(n) / SliderSteps
		}
		v.Slider = new(min(max(e.X, 0), 1))
	case "table":
		if _, open := v.tables[words[1]]; open {
			delete(v.tables, words[1])
		} else {
			v.tables[words[1]] = 0
		}
	case "page":
		v.tables[words[1]] = ui.PageNumber(words[2], e.Value)
	case "camera":
		pan, _ := strconv.Atoi(words[2])
		v.move(words[1], Pan(pan), words[3], e.DX, e.DY)
	}
}

func (v *Viewport) move(figure string, pan Pan, how string, dx, dy float64) {
	c := v.Camera(figure)
	zoom := 0
	switch how {
	case "in":
		zoom = 1
	case "out":
		zoom = -1
	case "left":
		dx = v.Width / 2
	case "right":
		dx = -v.Width / 2
	case "up":
		dy = 150
	case "down":
		dy = -150
	}
	if pan == Free {
		c = chart.Camera{Zoom: min(max(c.Zoom+zoom, -3), 1), X: c.X - dx, Y: c.Y - dy}
	} else {
		before := math.Ldexp(1, -c.Zoom)
		c.Zoom = min(max(c.Zoom+zoom, 0), 20)
		share := math.Ldexp(1, -c.Zoom)
		c.X = min(max(c.X+(before-share)/2-dx/v.Width*share, 0), 1-share)
	}
	v.cameras[figure] = camera{c, pan}
}
