// Package try is the view in which a student builds a schedule by hand, and the model's checker scores it.
package try

import (
	"encoding/json"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/host"
	"batchlab/web/internal/kit/undo"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

const mostUndo = 500

// The buttons around the board.
const (
	undoMove     Verb = "undo"
	redoMove     Verb = "redo"
	reset        Verb = "reset"
	cancel       Verb = "cancel"
	chooseMethod Verb = "method"
	startFrom    Verb = "start"
)

// workbench is the view. It keeps the attempt and its history, and passes moves on to the board.
type workbench struct {
	*pane.Context
	// board is nil for an instance that is past the limit.
	board Board
	limit string

	attempt Attempt
	history undo.Stack[Attempt]
	// beforeDrag is the attempt that a drag under way started from.
	beforeDrag Attempt
	// held is the pick that is waiting for a place.
	held Move
	// message says what the last move did.
	message string
	// damaged says that the link's attempt could not be read.
	damaged bool
	// starterID is the method chosen to start from.
	starterID string
	// solving is the method that is making a move for the student.
	solving *workers.Job
}

// Kind returns this view for a model. NewBoard returns an instance's board, or else the limit that it is past.
func Kind(newBoard func(model.Instance) (board Board, limit string)) pane.Kind {
	return pane.Kind{ID: "try", Name: "Try it", OfInstance: true, New: func(ctx *pane.Context) pane.Pane {
		board, limit := newBoard(ctx.Instance)
		return open(ctx, board, limit)
	}}
}

func open(ctx *pane.Context, board Board, limit string) pane.Pane {
	b := &workbench{Context: ctx, board: board, limit: limit}
	b.history.Depth = mostUndo
	if board == nil {
		return b
	}
	var whole bool
	b.attempt, whole = ReadAttempt(board, ctx.Keys[LinkKey])
	b.damaged = !whole
	return b
}

func (b *workbench) Close() { b.solving.Stop() }

func (b *workbench) Handle(e host.Event) {
	if b.board == nil {
		return
	}
	m := parseMove(e.Argument)
	held := b.held
	b.held = Move{}
	if m.Verb != drag {
		b.endDrag()
	}
	switch m.Verb {
	case release: // ending the drag was all
	case pick, cancel:
		if m.Verb == pick && m.Piece != held.Piece {
			b.held = m
		} else if held.Verb == pick {
			b.message = "Put back."
			b.Focus(held.id())
		}
	case undoMove:
		b.history.Undo(b.restorer("Undone."))
	case redoMove:
		b.history.Redo(b.restorer("Redone."))
	case reset:
		b.commit(b.board.Start(), "Back to the plain schedule.")
	case chooseMethod:
		b.starterID = e.Value
	case startFrom:
		if !b.InTask {
			b.startFromMethod()
		}
	case drag:
		b.drag(m)
	default:
		b.move(m)
	}
}

func (b *workbench) move(m Move) {
	byButton := m.Verb == nudge
	if byButton {
		m.Verb = Slide
	}
	c := b.board.Apply(b.attempt.clone(), m)
	if c.Solve != nil {
		b.askSolver(c.Solve, c.Message)
		return
	}
	if c.Attempt == nil {
		if m.Verb != Toggle {
			b.message = "Nothing changed."
		}
		if m.Verb == Put {
			b.Focus(m.id())
		}
		return
	}
	b.commit(c.Attempt, c.Message+b.difference(b.attempt, c.Attempt))
	if !byButton {
		b.Focus(c.Focus.id())
	}
}

// drag works from where the drag began, so that going back undoes whatever was pushed on the way.
func (b *workbench) drag(m Move) {
	if b.beforeDrag == nil {
		b.beforeDrag = b.attempt
	}
	m.Verb = Slide
	c := b.board.Apply(b.beforeDrag.clone(), m)
	if c.Attempt != nil {
		b.show(c.Attempt, c.Message+b.difference(b.beforeDrag, c.Attempt))
	} else {
		b.show(b.beforeDrag, "Nothing changed.")
	}
}

func (b *workbench) endDrag() {
	if b.beforeDrag != nil {
		b.remember(b.beforeDrag)
		b.beforeDrag = nil
	}
}

// commit shows an attempt as a move that can be undone.
func (b *workbench) commit(a Attempt, said string) {
	before := b.attempt
	b.show(a, said)
	b.remember(before)
}

func (b *workbench) remember(before Attempt) {
	if before.String() != b.attempt.String() {
		b.history.Push(before)
	}
}

func (b *workbench) show(a Attempt, said string) {
	b.solving.Stop() // its answer would be for another attempt
	b.attempt = a
	b.message = said
	b.damaged = false
	if len(a) > 0 {
		b.Keys[LinkKey] = a.String()
	}
}

// verdict is the checker's, which is given the attempt just as /api/check would be.
func (b *workbench) verdict(solution json.RawMessage) run.Verdict {
	v, err := b.Model.Check(b.Instance, solution)
	if err != nil {
		return run.Violations{{Message: err.Error()}}.Verdict(nil)
	}
	return v
}

// restorer returns what the history calls to go to another attempt.
func (b *workbench) restorer(message string) func(Attempt) Attempt {
	return func(a Attempt) Attempt {
		replaced := b.attempt
		b.show(a, message)
		return replaced
	}
}

func (b *workbench) askSolver(request *SolverRequest, waiting string) {
	b.solving.Stop()
	b.message = waiting
	solve := api.SolveRequest{Instance: b.JSON, Method: request.Method, Options: request.Options}
	b.solving = b.Workers().Solve(workers.Waiting, solve, workers.Listener{Done: func() {
		b.Update(func() { b.adopt(request) })
	}})
}

func (b *workbench) adopt(request *SolverRequest) {
	job := b.solving
	switch {
	case job.Err != nil:
		b.message = job.Err.Error()
	case job.Objective == nil:
		b.message = job.Reason
	default:
		b.commit(request.Adopt(job.Solution))
	}
}
