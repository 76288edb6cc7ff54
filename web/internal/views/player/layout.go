package player

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

// Room is a size in pixels.
type Room struct{ Width, Height float64 }

// Stage is the room that the player has, and how the page wants it shown.
type Stage struct {
	Room
	// Embedded leaves out the notes.
	Embedded bool
	// OutOfDate fades pictures that are not of what has been typed.
	OutOfDate bool
	// Tool is one more button for the controls, where they have room. It may be nil.
	Tool g.Node
	// inset says that the player shares the window, and so on a phone has the schedule only as a tab.
	inset bool
}

// Layout is a way to fit the player on one screen, and its class in player.css.
type Layout string

// The layouts.
const (
	// Wide has the words and the notes beside the picture and the schedule.
	Wide Layout = "wide"
	// Tall is one column, for a phone. The notes take the picture's place when asked for.
	Tall Layout = "tall"
	// Short has the words beside the picture, for a phone on its side. The schedule too takes the picture's place.
	Short Layout = "short"
)

// Layout returns the one that suits a room.
func (r Room) Layout() Layout {
	switch {
	case r.Height < 480 && r.Width >= 560:
		return Short
	case r.Width >= 820:
		return Wide
	}
	return Tall
}

// fit sizes the viewport for a chart. Until the browser has measured its room, the given height will do.
func (p *Player) fit(roomName string, stage Stage, height float64) {
	room := p.page.Room(roomName)
	if room.Width == 0 {
		room = Room{stage.Width - figure.Margin, height}
	}
	const narrowest = 250
	p.viewport.Width = max(room.Width, narrowest)
	p.viewport.Height = room.Height
}

// Inset shows the player inside another view, whose style sheet gives the class "inset" a size.
// Waiting is said until there is a solve to show. A page has at most one inset.
func (p *Player) Inset(withNotes bool, waiting string) g.Node {
	const name = "inset"
	usual := Room{Width: 900, Height: 600}
	stage := Stage{Room: cmp.Or(p.page.Room(name), usual), Embedded: !withNotes, inset: true}
	class := "screen " + string(stage.Layout())
	if p.Asking() {
		class += " asking"
	}
	content := h.P(h.Class("card"), g.Text(waiting))
	if p.solve != nil {
		content = h.Div(h.Class(class), p.Render(stage))
	}
	return h.Div(h.Class(name), h.ID(name), h.TabIndex("-1"), ui.Room(name), content)
}
