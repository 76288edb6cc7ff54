//go:build js && wasm

package dom

import (
	"strings"
	"syscall/js"

	"batchlab/web/host"
)

// paste passes on pasted files, and text that is more than one value. The
// event's argument is the ID of what has the focus. Other fields paste as usual.
func (l *listener) paste(e js.Value) {
	data, focused := e.Get("clipboardData"), document.Get("activeElement")
	if !data.Truthy() || !focused.Truthy() {
		return
	}
	text, id := data.Call("getData", "text/plain").String(), focused.Get("id").String()
	inField := focused.Call("matches", typedInto).Bool()
	value := strings.TrimSpace(text)
	switch files := data.Get("files"); {
	case value == "" && files.Length() > 0 && !inField:
		l.readFiles(files, "")
	case inField && !strings.HasPrefix(id, "cell-"):
		return
	case strings.ContainsAny(value, "\t\r\n"), !inField && strings.HasPrefix(value, "{"):
		l.send(host.Event{Action: "paste", Argument: id, Value: text})
	default:
		return
	}
	e.Call("preventDefault")
}
