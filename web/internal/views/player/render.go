package player

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/ui"
)

// screen is one drawing of the player.
type screen struct {
	*Player
	stage  Stage
	layout Layout
	frame  Frame
	// asked is Predict's question, or nil. It takes the room of the notes, or on a phone of the schedule.
	asked *Question
}

// Render shows the words, the picture, the schedule and the player, for the grid of the stage's Layout to place.
func (p *Player) Render(stage Stage) g.Node {
	if p.solve == nil {
		return nil
	}
	p.fit("picture", stage, pictureHeight)
	s := screen{Player: p, stage: stage, layout: stage.Layout(), frame: p.frame(), asked: p.question()}
	class := "stepper"
	if stage.OutOfDate {
		class += " out-of-date"
	}
	pictures, showsSchedule := s.pictures()
	var notes, schedule g.Node
	if s.layout == Wide && !stage.Embedded && s.asked == nil {
		notes = s.noteCard()
	}
	if p.ending() != nil || len(s.frame.Pictures) == 0 {
		class += " one-picture"
	} else if !showsSchedule && (s.layout == Wide || s.layout == Tall && s.asked == nil && !stage.inset) {
		schedule = s.schedule()
	}
	return h.Div(h.Class(class), h.ID("stepper"), g.If(p.moving, h.Data("moving", num.Count(p.step()))),
		h.Div(h.Class("side"), s.words(), notes), pictures, schedule, s.bar())
}

// frame returns the step on screen.
func (p *Player) frame() Frame {
	frame := p.replay().Frame(p.step(), p.viewport)
	if p.exam == nil && p.atEnd() && p.solve.cutShort() && p.solve.finalSchedule() != nil {
		frame.Schedule = p.solve.finalSchedule()
		frame.ScheduleTitle = "The best schedule found"
	}
	if ending := p.ending(); ending != nil {
		frame.Pictures = append([]Picture{*ending.Picture}, frame.Pictures...)
		frame.Focus = ending.Picture.ID
		frame.Narration = ending.Narration
		frame.Working = nil
	}
	return frame
}

// ending returns the solve's ending, if it has one and that is on screen.
// A link to the last step keeps the method's own words.
func (p *Player) ending() *Ending {
	if p.position != finished && p.steps() > 0 {
		return nil
	}
	return p.solve.Ending
}

// words is the card that says why: the narration, its working, and Predict's question.
func (s screen) words() g.Node {
	prose := s.solve.About.Glossary.Prose()
	// A screen reader could not keep up with playing or a running search.
	live := "polite"
	if s.solve.Running || s.playing() && s.speed > 0.5 {
		live = "off"
	}
	narration := h.P(h.ID("narration"), h.Aria("live", live), h.Aria("atomic", "true"),
		s.verdict(), prose.Text(s.frame.Narration))
	var sums g.Node
	switch {
	case s.layout == Wide && s.frame.Working != nil:
		sums = h.Div(h.ID("working"), s.frame.Working.Render(prose))
	case s.layout != Wide && (s.frame.Working != nil || s.exampleNote() != nil):
		sums = s.workingButton()
	}
	question := s.questionCard(s.solve.About.Glossary.Prose())
	if s.asked != nil && s.layout == Wide && sums != nil {
		// The question comes first, so this step's working is folded away lest it be taken for the question's.
		sums = h.Details(h.Summary(g.Text("This step’s working")), sums)
	}
	return h.Section(h.Class("card narration"), h.ID("words"), h.TabIndex("0"), ui.Label("Why"),
		narration, sums, question, s.atEnds())
}

// atEnds is what is said only at the first or the last step.
func (s screen) atEnds() g.Node {
	var nodes g.Group
	note := func(text string) { nodes = append(nodes, h.P(h.Class("note"), g.Text(text))) }
	if s.exam == nil && s.atEnd() && s.solve.TraceTruncated {
		note("Only the first " + num.Count(run.MaxEvents) + " steps were recorded. " +
			"The solve went on, and the result line has its answer.")
	}
	if ending := s.ending(); ending != nil && !s.stage.Embedded && !s.stage.OutOfDate {
		nodes = append(nodes, ending.Offer)
	}
	if s.position == finished && !s.solve.Running && s.steps() > 0 {
		class := "link"
		if s.layout == Wide {
			class = "primary"
		}
		nodes = append(nodes, ui.Button("Step through from the start", h.Class(class), ui.OnClick("begin")))
	}
	if s.stage.Embedded {
		return nodes
	}
	if s.layout == Wide {
		nodes = append(nodes, s.exampleNote())
	}
	if s.atEnd() || s.step() == 0 {
		nodes = append(nodes, s.solve.Suggestion)
	}
	return nodes
}

// exampleNote is said once the steps are over. A phone has it with the working.
func (s screen) exampleNote() g.Node {
	over := s.atEnd() && !s.solve.Running
	return g.If(over && s.solve.Note != "", h.P(h.Class("note"), g.Text(s.solve.Note)))
}
