package player

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/working"
)

// quiz is "Predict": while it is on, the player stops before each decision until the student has chosen.
type quiz struct {
	on           bool
	right, asked int
	// verdict is on the last answer, and is shown at the step that it led to.
	verdict   string
	verdictAt int
}

// Predicting reports whether Predict is on.
func (p *Player) Predicting() bool { return p.quiz.on }

// SetPredicting turns Predict on or off, and clears its score.
func (p *Player) SetPredicting(on bool) { p.quiz = quiz{on: on} }

func (p *Player) togglePredict(on bool) {
	p.SetPredicting(on)
	if on && p.atEnd() {
		p.jump(0)
	}
}

// answer scores the choice with the given index, and steps on.
func (p *Player) answer(choice string) {
	q := p.question()
	if q == nil {
		return
	}
	if p.exam != nil {
		index, _ := strconv.Atoi(choice)
		p.exam.Answers = append(p.exam.Answers, index)
		p.exam.Answered()
	}
	p.quiz.asked++
	p.quiz.verdict = "Not this time. The answer: " + q.Choices[q.Answer] + "."
	if choice == strconv.Itoa(q.Answer) {
		p.quiz.right++
		p.quiz.verdict = "Right."
	}
	p.jump(p.step() + 1)
	p.moving = true
	p.quiz.verdictAt = p.step()
	p.page.Focus("next")
}

// question returns what the student must answer before the next step, or nil.
func (p *Player) question() *Question {
	if !p.quiz.on || p.atEnd() || p.exam != nil && p.step() != p.exam.reach() {
		return nil
	}
	return p.solve.currentReplay().Ask(p.step())
}

func (p *Player) verdict() g.Node {
	if q := p.quiz; q.verdict != "" && q.verdictAt == p.step() {
		return h.Strong(g.Text(q.verdict + " "))
	}
	return nil
}

func (s screen) questionCard(prose *working.Prose) g.Node {
	if !s.quiz.on {
		return nil
	}
	score := "Step on: the player stops before each decision, and asks."
	if s.quiz.asked > 0 {
		score = strconv.Itoa(s.quiz.right) + " right of " + strconv.Itoa(s.quiz.asked) + "."
	}
	if s.exam != nil {
		score = s.exam.advice()
	}
	q := s.asked
	if q == nil {
		return h.P(h.Class("note"), g.Text(score))
	}
	var choices g.Group
	for i, choice := range q.Choices {
		choices = append(choices, ui.Button(choice, h.ID("choice-"+strconv.Itoa(i)), ui.OnClick("answer", strconv.Itoa(i))))
	}
	return h.FieldSet(h.Class("question"), h.ID("question"), h.TabIndex("-1"),
		h.Legend(prose.Text(q.Prompt)), q.Given.Render(prose), h.Div(h.Class("row choices"), choices))
}

func (p *Player) predictSwitch() g.Node {
	if p.exam != nil || p.solve.UsersCode {
		return nil
	}
	return ui.Checkbox("Predict", p.quiz.on, g.Group{h.ID("predict"), h.Role("switch")}, ui.OnInput("predict"))
}
