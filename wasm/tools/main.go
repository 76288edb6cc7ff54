//go:build js && wasm

// Command tools is the second program that the browser loads. It runs only in Web Workers, where it reads and writes files
// and runs users' rules.
package main

import (
	"runtime/debug"

	"batchlab/wasm/internal/dom"
	"batchlab/web/tools"
)

func main() {
	// WebAssembly never gives memory back, so garbage must go before the heap grows far.
	debug.SetMemoryLimit(110 << 20)
	dom.ServeWorker(tools.Work)
	select {}
}
