package tour

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// Kind is the view that plays a link's tour.
var Kind = pane.Kind{ID: viewID, Name: "Tour", Alone: true, Screen: true, New: open}

// playing is a tour on screen.
type playing struct {
	*pane.Context
	tour Tour
	// fault says why the link holds no tour.
	fault  error
	at     int
	viewer *Viewer
	// handout is set while that is on screen, in place of the player.
	handout *handout
}

func open(ctx *pane.Context) pane.Pane {
	p := &playing{Context: ctx, viewer: NewViewer(ctx)}
	p.tour, p.fault = unpack(ctx.Keys)
	if p.fault == nil {
		p.fault = p.tour.validate()
	}
	if p.fault == nil {
		stop, _ := strconv.Atoi(ctx.Keys[stopKey]) // with none, the first
		p.goTo(stop - 1)
	}
	return p
}

func (p *playing) goTo(stop int) {
	p.at = min(max(stop, 0), len(p.tour.Stops)-1)
	p.Keys[stopKey] = strconv.Itoa(p.at + 1)
	p.viewer.Show(p.tour.Stops[p.at])
}

func (p *playing) Turn(by int) {
	if p.fault == nil && p.handout == nil {
		p.goTo(p.at + by)
	}
}

func (p *playing) Player() *player.Player { return p.viewer.Player() }

func (p *playing) Handle(e host.Event) {
	switch e.Argument {
	case "back":
		p.Turn(-1)
	case "next":
		p.Turn(1)
	case "handout":
		p.Player().Pause()
		p.handout = newHandout(p.Context, p.tour)
		p.Focus("result")
	case "print":
		p.Print()
	case "resume":
		p.closeHandout()
		p.Focus("next-stop")
	}
}

func (p *playing) closeHandout() {
	if p.handout != nil {
		p.handout.viewer.Close()
		p.handout = nil
	}
}

func (p *playing) Close() {
	p.viewer.Close()
	p.closeHandout()
}

func (p *playing) Render() g.Node {
	switch {
	case p.fault != nil:
		return pane.Status(false, "This tour cannot be played", ui.Sentence(p.fault.Error()))
	case p.handout != nil:
		return p.handout.render()
	}
	return h.Div(h.Class("tour"), p.guide(), p.viewer.Render(!p.Embedded))
}

func (t Tour) title() string { return cmp.Or(t.Title, "A tour") }

// guide is the author's words, and the way on.
func (p *playing) guide() g.Node {
	stop := p.tour.Stops[p.at]
	position := "Stop " + strconv.Itoa(p.at+1) + " of " + strconv.Itoa(len(p.tour.Stops))
	tools := h.Div(h.Class("tour-tools"),
		h.A(h.Href(p.viewer.PlayerLink()), g.Text("Explore")),
		ui.Button("Handout", h.Class("link"), ui.OnClick("pane", "handout")),
		ui.Button("Edit a copy", h.Class("link"), ui.OnClick(AdoptAction)))
	return h.Section(h.Class("card guide"), h.ID("result"), h.TabIndex("-1"), ui.Label("The tour"),
		h.Div(h.Class("guide-text"), h.TabIndex("0"), h.Role("status"), ui.Flag("busy", p.viewer.Busy()),
			h.P(h.Class("note"), h.Strong(g.Text(p.tour.title())), g.Text(" · "+stop.caption())),
			h.P(h.Class("authors"), h.ID("tour-words"), g.Text(stop.Words))),
		h.Div(h.Class("guide-controls"), Turners(position, p.at > 0, p.at+1 < len(p.tour.Stops)),
			g.If(!p.Embedded, tools)))
}

// Turners are the buttons Back and Next, which send a pane "back" and "next", with its position between them.
func Turners(position string, hasBack, hasNext bool) g.Node {
	return h.Div(h.Class("turners"),
		ui.Button("Back", h.ID("previous-stop"), ui.OnClick("pane", "back"), ui.Flag("disabled", !hasBack)),
		h.Span(h.ID("stop-position"), g.Text(position)),
		ui.Button("Next", h.ID("next-stop"), h.Class("primary"), ui.OnClick("pane", "next"),
			ui.Flag("disabled", !hasNext)))
}
