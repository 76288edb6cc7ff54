//go:build js && wasm

package dom

import (
	"strings"
	"syscall/js"

	"batchlab/web/host"
)

// listener passes the browser's events to the page. They are all delegated from the document.
type listener struct {
	handle func(host.Event)
	// queue holds events that the browser fires while the page is being patched, such as a removed field's change.
	queue []host.Event
	drag  *drag
}

// Listen sends everything that the user does to handle.
func Listen(handle func(host.Event)) {
	l := &listener{handle: handle}
	on := func(target js.Value, name string, f func(js.Value)) {
		target.Call("addEventListener", name, callback(f))
	}
	on(document, "click", l.click)
	on(document, "input", func(e js.Value) { l.field(e, "input") })
	on(document, "change", l.change)
	on(document, "keydown", l.key)
	on(document, "keydown", l.enter)
	on(document, "paste", l.paste)
	on(window, "storage", func(js.Value) { l.send(host.Event{Action: "storage"}) })
	on(document, "pointerdown", l.startDrag)
	on(document, "pointermove", l.moveDrag)
	on(document, "panemove", func(e js.Value) { // from board.js
		l.send(host.Event{Action: "pane", Argument: e.Get("detail").String()})
	})
	on(document, "dragover", func(e js.Value) { hoverFiles(e, true) })
	on(document, "dragleave", func(e js.Value) { hoverFiles(e, false) })
	on(document, "drop", func(e js.Value) {
		if hoverFiles(e, false) {
			l.readFiles(e.Get("dataTransfer").Get("files"), "")
		}
	})
	on(window, "hashchange", func(js.Value) { l.send(host.Event{Action: "address", Value: Fragment()}) })
	on(window, "pagehide", func(js.Value) { l.send(host.Event{Action: "leave"}) })
	on(document, "room", l.room)
	on(document, "fullscreenchange", func(js.Value) {
		if !document.Get("fullscreenElement").Truthy() {
			l.send(host.Event{Action: "present", Argument: "off"})
		}
	})
}

// room passes on a size from rooms.js.
func (l *listener) room(e js.Value) {
	size := e.Get("detail")
	l.send(host.Event{
		Action:   "room",
		Argument: size.Get("name").String(),
		Width:    size.Get("width").Float(),
		Height:   size.Get("height").Float(),
	})
}

func (l *listener) send(e host.Event) {
	l.queue = append(l.queue, e)
	if len(l.queue) > 1 {
		return
	}
	for ; len(l.queue) > 0; l.queue = l.queue[1:] {
		l.handle(l.queue[0])
	}
}

// asked finds the element around an event's target that has data-<kind>, and the event that it asks for.
func asked(e js.Value, kind string) (element js.Value, event host.Event, ok bool) {
	target := e.Get("target")
	if !target.Get("closest").Truthy() {
		return target, event, false
	}
	element = target.Call("closest", "[data-"+kind+"]")
	if !element.Truthy() {
		return element, event, false
	}
	event.Action, event.Argument, _ = strings.Cut(element.Call("getAttribute", "data-"+kind).String(), " ")
	return element, event, true
}

func matches(e js.Value, selector string) bool {
	target := e.Get("target")
	return target.Get("matches").Truthy() && target.Call("matches", selector).Bool()
}

func (l *listener) click(e js.Value) {
	dragged := l.drag != nil && l.drag.moved && e.Get("detail").Truthy()
	l.drag = nil
	if matches(e, "a[data-stay]") {
		if e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy() || e.Get("shiftKey").Truthy() {
			return // the link opens in a new tab or window
		}
		e.Call("preventDefault")
	}
	if element, event, ok := asked(e, "click"); ok && !dragged && element.Get("ariaDisabled").String() != "true" {
		l.send(event)
	}
}

func (l *listener) field(e js.Value, kind string) {
	element, event, ok := asked(e, kind)
	if !ok {
		return
	}
	switch {
	case element.Get("type").String() != "checkbox":
		event.Value = element.Get("value").String()
	case element.Get("checked").Bool():
		event.Value = "1"
	default:
		event.Value = "0"
	}
	l.send(event)
}

func (l *listener) change(e js.Value) {
	if input := e.Get("target"); matches(e, "input[type=file]") {
		l.readFiles(input.Get("files"), input.Get("id").String())
		input.Set("value", "") // so that the same file can be picked again
		return
	}
	l.field(e, "change")
}
