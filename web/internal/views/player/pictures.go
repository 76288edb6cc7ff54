package player

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
)

const (
	scheduleID = "schedule"
	// These heights stand in for the measured ones.
	pictureHeight  = 300
	scheduleHeight = 140
)

// pictures is the largest card. It has the picture that the step is about, and the others a tab away.
// Where the layout has no card for the schedule or the notes, they are among its tabs.
func (s screen) pictures() (card g.Node, showsSchedule bool) {
	pictures := s.frame.Pictures
	var notes []note
	if s.layout != Wide || len(pictures) == 0 {
		pictures = append(pictures, Picture{ID: scheduleID, Tab: "Schedule", Draw: s.scheduleFigure})
	}
	if s.layout != Wide {
		notes = s.notes()
	}
	var all []tab
	for _, picture := range pictures {
		all = append(all, tab{picture.ID, picture.Tab})
	}
	for _, one := range notes {
		all = append(all, one.tab)
	}
	s.pictureTabs.follow(cmp.Or(s.frame.Focus, pictures[0].ID))
	current := s.pictureTabs.current(all)

	var tools, body g.Node
	if current < len(pictures) {
		f := pictures[current].Draw(s.viewport)
		all[current].name = f.Title
		tools = f.Tools(s.viewport)
		id := "figure-" + f.ID
		if f.ID == scheduleID {
			id += "-tab" // a patch must not take it for the schedule's own card
		}
		body = h.Div(h.Class("figure-body"), h.ID(id), s.figureBody(f, "picture"))
	} else {
		body = notes[current-len(pictures)].render()
	}
	chooser := tabRow
	if s.layout != Wide {
		chooser = tabMenu
	}
	head := h.Div(h.Class("figure-head"),
		h.H2(h.Class("unseen"), g.Text(all[current].name)), chooser("Pictures", "picture", all, current), tools)
	return h.Section(h.Class("figure"), h.ID("pictures"), head, body), all[current].id == scheduleID
}

// figureBody is a chart in a room with the given name, and what goes under it. An open table takes the chart's place.
func (s screen) figureBody(f figure.Figure, room string) g.Node {
	below := func(content g.Node) g.Node {
		return h.Div(h.Class("below"), h.TabIndex("0"), h.Role("group"), ui.Label("Under: "+f.Title), content)
	}
	if numbers := f.Numbers(s.viewport); numbers != nil {
		return below(numbers)
	}
	picture := f.Picture(s.viewport, h.ID(room+"-room"), ui.Room(room))
	return g.Group{picture, g.If(f.Body != nil, below(f.Body))}
}

func (s screen) scheduleFigure(viewport *figure.Viewport) figure.Figure {
	title := cmp.Or(s.frame.ScheduleTitle, "The schedule at this step")
	gantt := s.frame.Schedule
	if gantt == nil {
		title = "No schedule yet"
		gantt = &chart.Gantt{}
	}
	return figure.Gantt(scheduleID, title, gantt, viewport.Width, viewport)
}

// schedule is the schedule's own card. On a phone its tools are left to its tab.
func (s screen) schedule() g.Node {
	s.fit("schedule", s.stage, scheduleHeight)
	f := s.scheduleFigure(s.viewport)
	if s.layout == Tall {
		f.Table = nil
	}
	head := h.Div(h.Class("figure-head"), h.H2(g.Text(f.Title)), g.If(s.layout == Wide, f.Tools(s.viewport)))
	return h.Section(h.Class("figure schedule"), h.ID("figure-"+f.ID), head, s.figureBody(f, "schedule"))
}
