package player

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
)

// note is reading matter that is a tab away.
type note struct {
	tab
	content func() g.Node
}

const (
	workingID = "working"
	codeID    = "code"
	problemID = "problem"
)

func (s screen) notes() []note {
	about := s.solve.About
	var notes []note
	if s.layout != Wide {
		notes = append(notes, note{tab{workingID, "Working"}, s.working})
	}
	if s.stage.Embedded {
		return notes
	}
	notes = append(notes, note{tab{problemID, "Problem"}, about.problem}, note{tab{codeID, "Steps"}, s.pseudocode})
	if s.frame.Aside != nil || s.noteTabs.chosen == "aside" {
		notes = append(notes, note{tab{"aside", "Details"}, s.details})
	}
	return append(notes, note{tab{"paper", "Paper"}, about.Paper.render})
}

func (n note) render() g.Node {
	return h.Div(h.Class("reading-matter"), h.ID(n.id), h.TabIndex("0"), h.Role("group"), ui.Label(n.name), n.content())
}

// noteCard opens at the problem, and turns to the pseudocode once the steps begin.
func (s screen) noteCard() g.Node {
	s.noteTabs.offered = codeID
	if !s.solve.UsersCode && (s.position == finished || s.step() == 0) {
		s.noteTabs.offered = problemID
	}
	notes := s.notes()
	var all []tab
	for _, one := range notes {
		all = append(all, one.tab)
	}
	current := s.noteTabs.current(all)
	return h.Section(h.Class("card notes"), h.ID("notes"),
		tabRow("Notes", "note", all, current), notes[current].render())
}

func (s screen) working() g.Node {
	if s.frame.Working == nil && s.exampleNote() == nil {
		return h.P(h.Class("note"), g.Text("There is nothing to work out at this step."))
	}
	return g.Group{s.frame.Working.Render(s.solve.About.Glossary.Prose()), s.exampleNote()}
}

func (s screen) details() g.Node {
	if s.frame.Aside == nil {
		return h.P(h.Class("note"), g.Text("This step has no details."))
	}
	return s.frame.Aside
}

// workingButton swaps the picture for the working, and back.
func (s screen) workingButton() g.Node {
	text, tabID := "Show the working", workingID
	if s.pictureTabs.chosen == workingID {
		text, tabID = "Show the picture", ""
	}
	return ui.Button(text, h.ID("show-working"), h.Class("link"), ui.OnClick("picture", tabID))
}

func (s screen) pseudocode() g.Node {
	var items g.Group
	for i, line := range s.solve.codeLines() {
		items = append(items, h.Li(g.If(i == s.frame.Line, h.Aria("current", "step")), line))
	}
	return h.Ol(h.Class("code"), items)
}

// codeLines sets the pseudocode once, as it is the same at every step.
func (s *Solve) codeLines() []g.Node {
	if s.code != nil {
		return s.code
	}
	prose := s.About.Glossary.Prose()
	for i, line := range s.currentReplay().Code() {
		text := strings.TrimLeft(line, " ")
		depth := (len(line) - len(text)) / 2
		id := "line-" + strconv.Itoa(i)
		words := h.Span(h.Class("indent-"+strconv.Itoa(depth)), h.ID(id), prose.Math(text))
		if s.UsersCode {
			words = h.Code(h.ID(id), g.Text(line))
		}
		s.code = append(s.code, g.Raw(ui.HTML(ui.Steady(id, words))))
	}
	return s.code
}
