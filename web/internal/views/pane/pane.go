// Package pane is the contract of the views beside "Step through": each is a
// small program of its own, which the page shows in place of the player.
package pane

import (
	"encoding/json"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/host"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/player"
)

// Kind is an entry in the row of views.
type Kind struct {
	// ID is the link's "view".
	ID, Name string
	// OfInstance says that the pane is about the instance, and starts afresh when that changes,
	// unless it is a Follower.
	// Otherwise it is about the model. Either way it lasts while other views are on screen.
	OfInstance bool
	// Alone says that the pane is about neither. Its keys hold all that it shows, and only a link opens it.
	Alone bool
	// Screen says that it fits the window as the player does, takes the player's keys, and may be embedded.
	Screen bool
	New    func(*Context) Pane
}

// Pane is one view.
type Pane interface {
	Render() g.Node
	// Handle takes the events whose action is "pane".
	Handle(host.Event)
	// Close ends the pane's workers and timers.
	Close()
}

// Follower is a pane of an instance that goes on when that changes. Its Context has the new one.
type Follower interface{ InstanceChanged() }

// Stepper is a pane that may have a player inside it, which then gets the player's events.
type Stepper interface {
	// Player returns nil while there is none.
	Player() *player.Player
}

// Turner is a pane whose pages a clicker turns.
type Turner interface{ Turn(by int) }

// FileTaker is a pane that takes the files that are picked or dropped, in place of Import.
type FileTaker interface{ TakeFiles([]host.File) }

// Page is what a pane may ask of the page around it.
type Page interface {
	player.Page
	// Draw draws the page again, after a change that was made outside Update.
	Draw()
	Workers() *workers.Pool
	Download(name, mediaType string, data []byte)
	// Copy puts text on the clipboard, and shows a notice of whether that worked.
	Copy(text string)
	Print()
	// Address returns a link as others can open it.
	Address(link.Link) string
	// Gantt draws a solution of any model's instance. It is nil if there is no solution.
	Gantt(in model.Instance, solution json.RawMessage) *chart.Gantt
	// Open shows a link, as a new entry in Back's history. It leaves saved work alone.
	Open(link.Link)
	// Optimum returns the exact method's run on the instance, and starts it if need be. The page is drawn when it ends.
	Optimum() *workers.Job
	// Solve runs a link's method for a player of the pane's own, and calls done once that has ended.
	Solve(l link.Link, priority workers.Priority, done func()) (*player.Solve, error)
	// Saved returns the keys in a slot, or nil.
	Saved(Slot) link.Keys
	// Displaced returns the keys that have moved from a slot to the list of saved work, newest first.
	Displaced(Slot) []link.Keys
	// Save puts keys in a slot. What is there moves to the list of saved work, unless they were edited from it.
	Save(slot Slot, editedFrom, keys link.Keys)
}

// Slot is where a view keeps what the user has written in it. Model is "" if that is of no one model.
type Slot struct{ View, Model string }

// Context is what a pane is about.
type Context struct {
	Page
	Model *model.Model
	// CostName stands before any cost that is shown: "Makespan".
	CostName string
	About    *player.About
	// Instance, with its JSON and a link that holds only it, is the one on screen when the pane was made.
	// A Follower's is kept up to date.
	Instance model.Instance
	JSON     json.RawMessage
	Link     link.Link
	// Viewport is the pane's own. Its width is kept up to date.
	Viewport *figure.Viewport
	// Keys are the pane's part of the address: a link's keys at first, and then whatever the pane sets.
	// They must not be named like a method's options.
	Keys link.Keys
	// Resume is the ID of the element that gets the focus when Back returns to the pane, or "".
	Resume string
	// Embedded says that the page is in a frame. It is kept up to date.
	Embedded bool
	// InTask says that the pane stands inside a task, which does the saving and wants the answer hidden.
	InTask bool
}

// Status is a pane's result line. Busy marks one that is still changing. Buttons follow it.
func Status(busy bool, headline, details string, buttons ...g.Node) g.Node {
	return h.Div(h.Class("result"), h.ID("result"), h.TabIndex("-1"),
		h.P(h.Role("status"), ui.Flag("busy", busy), h.Strong(g.Text(headline)), g.Text(" "),
			h.Span(h.Class("remark"), g.Text(details))),
		g.Group(buttons))
}

// Offer is a field that holds a link or the like, and a button to copy it.
func Offer(id, label, text, button string, onClick ui.Attr) g.Node {
	field := ui.Field(id, g.Text(label), ui.TextInput(text, h.ID(id), h.ReadOnly()), "")
	return h.Div(h.Class("row one-field"), field, ui.Button(button, onClick))
}

// SingleFileAdvice says how to pass on an address that is not on the web. For any other it is nil.
func SingleFileAdvice(address string) g.Node {
	const advice = "This file has no web address. Send it along with the link, which others paste under Offline."
	return g.If(!strings.HasPrefix(address, "http"), h.P(h.Class("note"), g.Text(advice)))
}

// Distance says how far a value is from the optimum, as far as the exact method's run has found that.
// The value may be nil.
func Distance(value *num.Rat, exact *workers.Job) string {
	switch {
	case exact == nil || exact.Running:
		return ""
	case exact.Status == run.Infeasible:
		return "The exact method proves that there is no schedule."
	case exact.Objective == nil:
		return ""
	case exact.Status != run.Optimal:
		return "The optimum lies between " + ui.Rat(*exact.Bound) + " and " + ui.Rat(*exact.Objective) +
			"; the exact method may narrow that with more time."
	case value == nil:
		return "The optimum is " + ui.Rat(*exact.Objective) + "."
	case value.Equal(*exact.Objective):
		return "That equals the optimum."
	}
	side := " above"
	if value.Cmp(*exact.Objective) < 0 {
		side = " below"
	}
	return "That is " + strings.TrimSpace(ui.Gap(*value, *exact.Objective)+side) + " the optimum, " +
		ui.Rat(*exact.Objective) + "."
}
