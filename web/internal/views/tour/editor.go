package tour

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"batchlab/core/link"
	"batchlab/web/host"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// The page's actions that reach the editor.
const (
	// EditAction is for Editor.Handle.
	EditAction = "tour"
	// AddAction asks for the player's place to be added, and AdoptAction for the tour on screen to be edited.
	AddAction   = "tour-add"
	AdoptAction = "tour-adopt"
)

var slot = pane.Slot{View: viewID}

// Editor holds the tour that the user is making, and saves every change.
type Editor struct {
	page  pane.Page
	draft Tour
	// link holds the draft.
	link link.Link
	// saved is the draft as it was last read or saved. Stored is what storage then had, which differs if that is full.
	saved, stored link.Keys
	// adopted is the tour that the draft began as a copy of, packed.
	adopted string
	// removed is the stop last taken out, which can be put back at removedAt.
	removed   *Stop
	removedAt int
	// refusal says why the last stop was not added.
	refusal error
}

// NewEditor returns an editor, which reads the saved tour only once it is used.
func NewEditor(page pane.Page) *Editor { return &Editor{page: page} }

// refresh takes up the saved tour if that has changed, as it does when another tab edits it.
func (ed *Editor) refresh() {
	stored := ed.page.Saved(slot)
	if maps.Equal(stored, ed.stored) {
		return
	}
	ed.stored = stored
	if draft, err := unpack(stored); err == nil {
		ed.draft = draft
		ed.saved = stored
		ed.link = link.Link{View: viewID, Keys: stored}
	}
}

func (ed *Editor) save() {
	ed.link = ed.draft.link()
	ed.page.Save(slot, ed.saved, ed.link.Keys)
	ed.saved = ed.link.Keys
	ed.stored = ed.page.Saved(slot)
}

// replace puts another tour in the draft's place. One that has stops is kept under Saved.
func (ed *Editor) replace(t Tour) {
	if len(ed.draft.Stops) > 0 {
		ed.saved = nil
	}
	ed.draft = t
	ed.removed = nil
	ed.adopted = ""
	ed.save()
}

// Adopt starts editing a copy of the tour in a link's keys, or goes on with the copy that it has.
func (ed *Editor) Adopt(keys link.Keys) {
	ed.refresh()
	if t, err := unpack(keys); err == nil && keys[tourKey] != ed.adopted {
		ed.replace(t)
		ed.adopted = keys[tourKey]
	}
}

// Add makes a last stop of a place in a solve, and moves the focus to its words.
func (ed *Editor) Add(solve link.Link, place player.Place, subject string) {
	ed.refresh()
	longer := ed.draft
	longer.Stops = append(slices.Clone(longer.Stops), Stop{Solve: solve.String(), Place: place, Subject: subject})
	ed.refusal = nil
	if len(longer.Stops) > mostStops || len(longer.encode()) > mostBytes {
		ed.refusal = errors.New("the step was not added: with it, " + longer.validate().Error())
		return
	}
	ed.draft = longer
	ed.save()
	ed.page.Focus(controlID("words", len(longer.Stops)-1))
}

func controlID(verb string, stop int) string { return "tour-" + verb + "-" + strconv.Itoa(stop) }

// Handle applies an event, and reports whether that has put the tour on screen.
func (ed *Editor) Handle(e host.Event) (playing bool) {
	verb, number, _ := strings.Cut(e.Argument, " ")
	at, _ := strconv.Atoi(number)
	ed.refusal = nil
	switch verb {
	case "play":
		ed.page.Open(ed.link)
		return true
	case "copy":
		ed.page.Copy(ed.page.Address(ed.link))
	case "file":
		ed.page.Download("batchlab-tour.json", "application/json", ed.draft.encode())
	case "new":
		ed.replace(Tour{})
		ed.page.Focus("panel-body")
	default:
		ed.change(verb, at, e.Value)
		ed.save()
	}
	return false
}

func (ed *Editor) change(verb string, at int, text string) {
	stops := ed.draft.Stops
	switch verb {
	case "title":
		ed.draft.Title = text
	case "words":
		stops[at].Words = text
	case "earlier":
		ed.swap(verb, at, max(at-1, 0))
	case "later":
		ed.swap(verb, at, min(at+1, len(stops)-1))
	case "remove":
		ed.removed = new(stops[at])
		ed.removedAt = at
		ed.draft.Stops = slices.Delete(stops, at, at+1)
		ed.page.Focus("tour-restore")
	case "restore":
		at = min(ed.removedAt, len(stops))
		ed.draft.Stops = slices.Insert(stops, at, *ed.removed)
		ed.removed = nil
		ed.page.Focus(controlID("words", at))
	}
}

// swap keeps the focus on the stop that moves.
func (ed *Editor) swap(verb string, from, to int) {
	stops := ed.draft.Stops
	stops[from], stops[to] = stops[to], stops[from]
	ed.page.Focus(controlID(verb, to))
}
