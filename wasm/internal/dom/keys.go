//go:build js && wasm

package dom

import (
	"strings"
	"syscall/js"

	"batchlab/web/host"
)

func (l *listener) key(e js.Value) {
	if action := keyAction(e); action != "" {
		e.Call("preventDefault")
		l.send(host.Event{Action: action})
	}
}

// keyAction returns what a key asks of the page, or "" if it is for the control that has the focus.
func keyAction(e js.Value) string {
	key := e.Get("key").String()
	shift := e.Get("shiftKey").Truthy()
	switch {
	case e.Get("defaultPrevented").Bool() || e.Get("altKey").Truthy():
		return ""
	case key == "Escape":
		return "escape"
	case matches(e, typedInto):
		return ""
	case e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy():
		return historyAction(strings.ToLower(key), shift)
	case playerHasKeys(e):
		return playerAction(e, key, shift)
	}
	return ""
}

// typedInto selects what takes text. A key in the code editor seems to come from the element around it.
const typedInto = "input[type=text], textarea, [data-code-editor]"

// playerHasKeys is false beside a player inside a page that scrolls, where the same keys do that.
func playerHasKeys(e js.Value) bool {
	const fillsTheWindow = `body:is([data-view~="screen"], [data-view~="fitted"])`
	return document.Call("querySelector", fillsTheWindow).Truthy() || matches(e, "#inset, #inset *")
}

func historyAction(key string, shift bool) string {
	switch {
	case key == "y" || key == "z" && shift:
		return "redo"
	case key == "z":
		return "undo"
	}
	return ""
}

func playerAction(e js.Value, key string, shift bool) string {
	// A clicker sends these, and must work wherever the focus was left on the stage.
	if !matches(e, "#editor *, #panel *") {
		switch key {
		case "PageUp":
			return "page-up"
		case "PageDown":
			return "page-down"
		}
	}
	if matches(e, "select, .scroller, .demand button, input[type=range]:not(#step)") {
		return ""
	}
	switch {
	case key == " " && !matches(e, "button, summary, input:not([type=range])"):
		return "play"
	case key == "ArrowLeft" && shift:
		return "previous-landmark"
	case key == "ArrowLeft":
		return "previous"
	case key == "ArrowRight" && shift:
		return "next-landmark"
	case key == "ArrowRight":
		return "next"
	case key == "Home":
		return "first"
	case key == "End":
		return "last"
	}
	return ""
}

// enter sends the action of a field that has data-enter.
func (l *listener) enter(e js.Value) {
	if _, event, ok := asked(e, "enter"); ok && e.Get("key").String() == "Enter" && !e.Get("isComposing").Truthy() {
		e.Call("preventDefault")
		l.send(event)
	}
}
