package lesson

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/tour"
)

// stopKey holds the step on screen, counted from 1 among the lesson's.
const stopKey = "stop"

// steps are a lesson's links into the player, which it shows as a tour.
type steps struct {
	*pane.Context
	stops []stop
	// at is the one on screen, or none.
	at     int
	viewer *tour.Viewer
}

const none = -1

// stop is a link to a step. Its words are the link's.
type stop struct {
	tour.Stop
	id    string
	block int
}

func linkID(block, span int) string { return "link-" + strconv.Itoa(block) + "-" + strconv.Itoa(span) }

func newSteps(ctx *pane.Context, blocks []Block) *steps {
	s := &steps{Context: ctx, at: none, viewer: tour.NewViewer(ctx)}
	for i, b := range blocks {
		for k, span := range b.Spans {
			if span.Mark != '[' {
				continue
			}
			l, _ := link.Parse("v=1&" + span.Target) // a test opens every link
			if l.View != "" {
				continue
			}
			place := player.Place{Step: l.Step}
			l.Step = nil
			s.stops = append(s.stops,
				stop{tour.Stop{Solve: l.String(), Place: place, Words: span.Text}, linkID(i, k), i})
		}
	}
	if number, err := strconv.Atoi(ctx.Keys[stopKey]); err == nil {
		s.goTo(number - 1)
		s.Focus(s.Resume)
	}
	return s
}

func (s *steps) find(id string) int {
	return slices.IndexFunc(s.stops, func(one stop) bool { return one.id == id })
}

func (s *steps) goTo(at int) {
	s.at = min(max(at, 0), len(s.stops)-1)
	s.Keys[stopKey] = strconv.Itoa(s.at + 1)
	s.Resume = s.stops[s.at].id
	s.viewer.Show(s.stops[s.at].Stop)
}

func (s *steps) show(id string) {
	s.goTo(s.find(id))
	s.Focus("lesson-step")
}

// turn also brings the step's link into sight, and then gives the focus back to the button.
func (s *steps) turn(by int) {
	s.goTo(s.at + by)
	button := "next-stop"
	if by < 0 {
		button = "previous-stop"
	}
	s.Focus(s.stops[s.at].id)
	s.After(0, func() { s.Update(func() { s.Focus(button) }) })
}

// hide returns the reader to the link that they chose.
func (s *steps) hide() {
	s.Focus(s.stops[s.at].id)
	s.at = none
	delete(s.Keys, stopKey)
	s.viewer.Close()
}

// link shows its step in the lesson. Only a link to another view leaves, and Back then returns to it.
func (s *steps) link(id string, span Span) g.Node {
	at := s.find(id)
	if at == none {
		return h.A(h.Href("#v=1&"+span.Target), h.ID(id), ui.OnClick("pane", "follow", id), g.Text(span.Text))
	}
	// It is a true link too, for a new tab. Data-stay keeps a plain click from following it.
	return h.A(h.Href("#v=1&"+span.Target), h.ID(id), h.Class("to-step"), h.Data("stay", ""),
		g.If(at == s.at, h.Aria("current", "step")), ui.OnClick("pane", "show", id), g.Text(span.Text))
}

// renderBeside invites the reader to start, until a step has been chosen.
func (s *steps) renderBeside() g.Node {
	if s.at != none {
		return s.render()
	}
	return h.Section(h.Class("lesson-step card waiting"), h.ID("lesson-step"), ui.Label("The lesson’s step"),
		h.P(g.Text("The steps that the lesson speaks of show here, beside its text.")),
		ui.Button("Show the first", h.Class("primary"), ui.OnClick("pane", "next")))
}

// renderUnder is nil unless the step on screen belongs to the block.
func (s *steps) renderUnder(block int) g.Node {
	if s.at == none || s.stops[s.at].block != block {
		return nil
	}
	return s.render()
}

func (s *steps) render() g.Node {
	position := strconv.Itoa(s.at+1) + " of " + strconv.Itoa(len(s.stops))
	return h.Section(h.Class("lesson-step"), h.ID("lesson-step"), h.TabIndex("-1"), ui.Label("The lesson’s step"),
		h.Div(h.Class("step-head"),
			h.P(g.Text("“"+s.stops[s.at].Words+"” "), h.A(h.Href(s.viewer.PlayerLink()), g.Text("Explore"))),
			tour.Turners(position, s.at > 0, s.at+1 < len(s.stops)),
			ui.IconButton("Close the step", ui.IconRemove, ui.OnClick("pane", "hide"))),
		s.viewer.Render(true))
}
