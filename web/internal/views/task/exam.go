package task

import (
	"errors"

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
	player.Exam
	player *player.Player
	cancel func()
	// ready says that the questions have come, or else fault why they have not.
	ready bool
	fault error
}

// examReceiver is given an exam and the solve that it is about, or else an error.
type examReceiver func(*player.Solve, player.Exam, error)

// askQuestions finds a student's questions, and the answers that the link has to them.
func askQuestions(page pane.Page, in handIn, priority workers.Priority, done examReceiver) (cancel func()) {
	var solve *player.Solve
	solve, err := page.Solve(in.solveToPredict(), priority, func() {
		if solve.Err != nil {
			done(nil, player.Exam{}, solve.Err)
			return
		}
		questions := solve.Questions(questionsAsked)
		answers, err := in.answers(len(questions))
		if questions == nil {
			err = errors.New("the method has nothing to decide on this instance")
		}
		done(solve, player.Exam{Questions: questions, Answers: answers}, err)
	})
	if err != nil {
		done(nil, player.Exam{}, err)
		return func() {}
	}
	return solve.Stop
}

// newExam calls answered once the keys hold one more answer.
func newExam(ctx *pane.Context, in handIn, answered func()) *exam {
	e := &exam{player: player.New(ctx)}
	begin := func(solve *player.Solve, found player.Exam, err error) {
		e.ready = true
		e.fault = err
		if err != nil {
			return
		}
		e.Exam = found
		e.Answered = func() {
			ctx.Keys[answersKey] = try.Join(e.Answers, ",")
			answered()
		}
		e.player.Examine(solve, &e.Exam)
	}
	e.cancel = askQuestions(ctx, in, workers.Waiting, func(solve *player.Solve, found player.Exam, err error) {
		begin(solve, found, err)
		ctx.After(0, ctx.Draw) // not at once, as a refusal comes while the view is still being made
	})
	return e
}

func (e *exam) Player() *player.Player { return e.player }
func (*exam) Handle(host.Event)        {}

func (e *exam) Close() {
	e.cancel()
	e.player.Pause()
}

func (e *exam) Render() g.Node {
	switch {
	case e.fault != nil:
		return pane.Status(false, "There are no questions", ui.Sentence(e.fault.Error()))
	case !e.ready:
		return pane.Status(true, "Preparing your questions…", "")
	}
	headline := num.Count(len(e.Answers)) + " of " + num.Plural(len(e.Questions), "question") + " answered"
	details := "Step back whenever you need to."
	next := ui.Button("Go to the question", h.ID("to-question"), ui.OnClick("last"),
		ui.Flag("disabled", e.player.Asking()))
	if len(e.Answers) == len(e.Questions) {
		details = "Copy your link, and hand it in."
		next = nil
	}
	return h.Div(h.Class("exam"), pane.Status(false, headline, details, next), e.player.Inset(true, ""))
}
