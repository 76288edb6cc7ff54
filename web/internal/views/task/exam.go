package task

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/try"
)

// exam is the view in which a student predicts steps.
type exam struct {
	*pane.Context
	player *player.Player
	cancel func()
	// Both of these are nil until the search for questions has ended.
	rounds questions
	fault  error
	// shown is the round on screen.
	shown *round
}

// newExam calls answered once the keys hold one more answer.
func newExam(ctx *pane.Context, in handIn, answered func()) *exam {
	e := &exam{Context: ctx, player: player.New(ctx)}
	keepAnswers := func() {
		var all []int
		for _, r := range e.rounds {
			all = append(all, r.Answers...)
		}
		ctx.Keys[answersKey] = try.Join(all, ",")
		answered()
	}
	e.cancel = findQuestions(ctx, in, workers.Waiting, func(found questions, err error) {
		ctx.After(0, ctx.Draw) // not at once, as a refusal comes while the view is still being made
		e.fault = err
		if err != nil {
			return
		}
		e.rounds = found
		for _, r := range found {
			r.Answered = keepAnswers
		}
		e.goToQuestion()
	})
	return e
}

// open returns the first round that has a question left, or else the last.
func (e *exam) open() *round {
	at := slices.IndexFunc(e.rounds, func(r *round) bool { return len(r.Answers) < len(r.Questions) })
	if at < 0 {
		at = len(e.rounds) - 1
	}
	return e.rounds[at]
}

func (e *exam) goToQuestion() {
	e.shown = e.open()
	e.player.Examine(e.shown.solve, &e.shown.Exam)
}

func (e *exam) instanceOnScreen() int {
	if e.shown == nil {
		return 0
	}
	return e.shown.instance
}

func (e *exam) Player() *player.Player { return e.player }

func (e *exam) Handle(event host.Event) {
	if event.Argument == "question" && e.rounds != nil {
		e.goToQuestion()
		e.Focus("question")
	}
}

func (e *exam) Close() {
	e.cancel()
	e.player.Pause()
}

func (e *exam) Render() g.Node {
	switch {
	case e.fault != nil:
		return pane.Status(false, "There are no questions", ui.Sentence(e.fault.Error()))
	case e.rounds == nil:
		return pane.Status(true, "Preparing your questions…", "")
	}
	asked, answered, _ := e.rounds.count()
	headline := num.Count(answered) + " of " + num.Plural(asked, "question") + " answered"
	details := "Step back whenever you need to."
	button := func(text string, more ...g.Node) g.Node {
		return ui.Button(text, h.ID("to-question"), ui.OnClick("pane", "question"), g.Group(more))
	}
	next := button("Go to the question", ui.Flag("disabled", e.player.Asking()))
	switch {
	case answered == asked:
		details = "Copy your link, and hand it in."
		next = nil
	case e.open() != e.shown:
		details = "The next is on another instance."
		next = button("Go to the next instance", h.Class("primary"))
	}
	return h.Div(h.Class("exam"), pane.Status(false, headline, details, next), e.player.Inset(true, ""))
}
