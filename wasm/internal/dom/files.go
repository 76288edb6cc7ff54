//go:build js && wasm

package dom

import (
	"syscall/js"

	"batchlab/core/run"
	"batchlab/web/host"
)

// hoverFiles shows or hides the drop target, and reports whether it is files that are being dragged.
func hoverFiles(e js.Value, over bool) bool {
	transfer := e.Get("dataTransfer")
	if !transfer.Truthy() || !transfer.Get("types").Call("includes", "Files").Bool() {
		return false
	}
	e.Call("preventDefault")
	document.Get("body").Get("classList").Call("toggle", "dropping", over)
	return true
}

// readFiles reads no further than shows a file to be too large. One that cannot be read arrives empty.
// The event's argument is the ID of the control that picked them, if one did.
func (l *listener) readFiles(list js.Value, pickedBy string) {
	files := make([]host.File, min(list.Length(), 8))
	waiting := len(files)
	for i := range files {
		files[i].Name = list.Index(i).Get("name").String()
		await(list.Index(i).Call("slice", 0, run.MaxBytes+1).Call("arrayBuffer"), func(buffer js.Value, ok bool) {
			if ok {
				files[i].Data = fromJS(window.Get("Uint8Array").New(buffer))
			}
			waiting--
			if waiting == 0 {
				l.send(host.Event{Action: "files", Argument: pickedBy, Files: files})
			}
		})
	}
}
