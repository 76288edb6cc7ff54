package app

import (
	"strconv"

	"batchlab/web/host"
	"batchlab/web/internal/views/player"
)

// window is the room that the page has, and what the user has chosen to fill it with.
type window struct {
	app *App
	// screen is nil where the host has no front page.
	screen host.Screen
	width  float64
	stage  player.Room
	// rooms has the size of each smaller part that has been measured, by its name.
	rooms map[string]player.Room

	// front says that the front page is on screen.
	front      bool
	embedded   bool
	presenting bool
	// A wide window has the editor unless it is folded. A narrow one has it only while its sheet is open.
	folded, sheetOpen bool
}

// narrowWindow is the width below which the editor is a sheet and the header has menus, as in app.css.
const narrowWindow = 1100

func newWindow(a *App, browser host.Host, width float64) *window {
	const usualHeight = 700 // until the browser has measured it
	w := &window{app: a, width: width, stage: player.Room{Width: width, Height: usualHeight}}
	w.rooms = map[string]player.Room{}
	w.screen, _ = browser.(host.Screen)
	return w
}

func (w *window) actions() actions {
	return actions{
		"room":     w.measured,
		"resize":   func(e host.Event) { w.stage.Width, _ = strconv.ParseFloat(e.Value, 64) },
		"instance": func(host.Event) { w.showEditor(!w.editorOpen()) },
		"present":  func(e host.Event) { w.present(e.Argument == "on") },
	}
}

func (w *window) measured(e host.Event) {
	switch e.Argument {
	case "window":
		w.width = e.Width
	case "stage":
		w.stage = player.Room{Width: e.Width, Height: e.Height}
	default:
		w.rooms[e.Argument] = player.Room{Width: e.Width, Height: e.Height}
	}
}

func (w *window) narrow() bool { return w.width < narrowWindow }

// editable reports whether the view on screen has a use for the editor.
func (w *window) editable() bool {
	current := w.app.panes.current()
	return !w.embedded && !w.presenting && !w.front && (current == nil || current.instance != nil)
}

func (w *window) editorOpen() bool {
	if w.narrow() {
		return w.editable() && w.sheetOpen
	}
	return w.editable() && !w.folded
}

// editorControl returns the ID of a control in the editor, or "" if that is not on screen.
func (w *window) editorControl(id string) string {
	if !w.editorOpen() {
		return ""
	}
	return id
}

func (w *window) showEditor(shown bool) {
	if !w.narrow() {
		w.folded = !shown
		return
	}
	w.sheetOpen = shown
	w.app.focus = "instance"
	if shown {
		w.app.focus = "close-instance"
	}
}

func (w *window) showFront(shown bool) {
	if w.screen != nil {
		w.front = shown
		w.screen.ShowFront(shown)
	}
}

func (w *window) present(on bool) {
	if on == w.presenting {
		return
	}
	w.presenting = on
	w.app.panels.open = ""
	w.app.focus = "present"
	if on {
		w.app.focus = "result"
	}
	if w.screen != nil {
		w.screen.FillScreen(on)
	}
}

// escape closes whatever lies over the page.
func (w *window) escape() {
	switch {
	case w.app.panels.open != "":
		w.app.panels.close()
	case w.narrow() && w.editorOpen():
		w.showEditor(false)
	default:
		w.present(false)
	}
}
