package player

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/figure"
)

// Place is where the player stands in a solve, in terms that last from release to release.
// With neither a step nor a stage, it is the finished result. Tours hold it as JSON.
type Place struct {
	Step *int `json:"step,omitempty"`
	// Stage takes the place of a step in the search behind exact, whose steps may move.
	// Count says which of that stage's events is meant, from 1.
	Stage string `json:"stage,omitempty"`
	Count int    `json:"count,omitempty"`
	// Picture is the tab that has been chosen, if one has.
	Picture string `json:"picture,omitempty"`
}

// Place returns what is on screen.
func (p *Player) Place() Place {
	place := Place{Step: p.Step(), Picture: p.pictureTabs.chosen}
	if place.Step == nil || p.step() == 0 {
		return place
	}
	stages := p.solve.Log.Stages()[:p.step()]
	place.Stage = stages[len(stages)-1]
	if place.Stage == "" {
		return place
	}
	place.Step = nil
	for _, stage := range stages {
		if stage == place.Stage {
			place.Count++
		}
	}
	return place
}

// GoTo shows a solve at a place.
func (p *Player) GoTo(solve *Solve, place Place) {
	p.Seek(solve.stepAt(place))
	p.Show(solve)
	p.viewport.Stepped()
	p.pictureTabs.keep(place.Picture)
}

// stepAt returns nil for the finished result.
// Where a stage now has fewer events it takes the last, and with none the result.
func (s *Solve) stepAt(place Place) *int {
	if place.Stage == "" {
		return place.Step
	}
	var step *int
	count := 0
	for i, stage := range s.Log.Stages() {
		if stage == place.Stage && count < max(place.Count, 1) {
			count++
			step = new(i + 1)
		}
	}
	return step
}

// Still shows a place for paper: its words, its picture and its schedule, with nothing to press.
func (s *Solve) Still(place Place, width float64) g.Node {
	const pictureHeight, scheduleHeight = 300, 150
	p := &Player{viewport: figure.NewViewport(width)}
	p.GoTo(s, place)
	p.viewport.Height = pictureHeight
	still := screen{Player: p, frame: p.frame()}
	nodes := g.Group{h.P(h.Class("narrated"), g.Text(still.frame.Narration))}
	draw := func(f figure.Figure) {
		var chart g.Node
		if f.Chart != nil {
			chart = g.Raw(f.Chart.SVG(f.Title))
		}
		nodes = append(nodes, h.Figure(h.FigCaption(g.Text(f.Title)), chart, h.Div(g.Attr("inert"), f.Body)))
	}
	if pictures := still.frame.Pictures; len(pictures) > 0 {
		find := func(id string) int {
			return slices.IndexFunc(pictures, func(picture Picture) bool { return picture.ID == id })
		}
		chosen := find(cmp.Or(place.Picture, still.frame.Focus))
		if chosen < 0 {
			chosen = max(find(still.frame.Focus), 0)
		}
		draw(pictures[chosen].Draw(p.viewport))
	}
	if still.frame.Schedule != nil {
		p.viewport.Height = scheduleHeight
		draw(still.scheduleFigure(p.viewport))
	}
	return nodes
}
