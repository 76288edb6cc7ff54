package player

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/internal/kit/ui"
)

// bar is the player's controls.
func (s screen) bar() g.Node {
	step, steps := s.step(), s.steps()
	button := func(name, action, icon string, off bool) g.Node {
		// A disabled button would drop the focus at the end of a run.
		return ui.IconButton(name, icon, h.ID(action), ui.OnClick(action), ui.Flag("disabled", off))
	}
	play := "Play"
	if s.playing() {
		play = "Pause"
	}
	position := "step " + num.Count(step) + " of " + num.Count(steps)
	slider := h.Input(h.Type("range"), h.ID("step"), h.Min("0"), h.Max(strconv.Itoa(steps)), h.Value(strconv.Itoa(step)),
		ui.Label("Step"), h.Aria("valuetext", position), ui.OnInput("step"))
	return h.Div(h.Class("player"), h.ID("player"), h.Role("group"), ui.Label("Player"),
		h.Div(h.Class("buttons"),
			button("First step", "first", "M3 3h2v10H3zM13 3v10L6 8z", step == 0),
			button("Previous step", "previous", "M12 3v10L4 8z", step == 0),
			button("Next step", "next", "M4 3v10l8-5z", step == steps),
			button("Last step", "last", "M11 3h2v10h-2zM3 3v10l7-5z", step == steps),
			ui.Button(play, h.ID("play"), h.Class("primary"), ui.OnClick("play")),
			s.speedMenu()),
		h.Div(h.Class("track"),
			h.Div(h.Class("slider"), slider, s.sliderMarks()),
			h.Span(h.Class("position"), g.Text(position)),
			s.predictSwitch(), g.If(s.layout == Wide, s.stage.Tool)))
}

func (p *Player) speedMenu() g.Node {
	var speeds g.Group
	for _, speed := range []float64{0.5, 1, 2, 5, 20, 200} {
		text := strconv.FormatFloat(speed, 'f', -1, 64)
		speeds = append(speeds, ui.Option(text, text+"×", speed == p.speed))
	}
	return ui.Steady("speed", h.Select(h.ID("speed"), ui.Label("Speed"), ui.OnInput("speed"), speeds))
}
