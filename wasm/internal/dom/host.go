//go:build js && wasm

// Package dom is the page's only way to the browser.
package dom

import (
	"fmt"
	"math"
	"strings"
	"syscall/js"
	"time"

	"batchlab/web/host"
)

var (
	window   = js.Global()
	document = window.Get("document")
)

// try turns a JavaScript exception into an error.
func try(call func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	call()
	return nil
}

// callback wraps a function of one argument. It must not block, which would end the program.
// So would a panic, which therefore goes to the console.
func callback(f func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		argument := append(args, js.Undefined())[0]
		if err := try(func() { f(argument) }); err != nil {
			window.Get("console").Call("error", "panic: "+err.Error())
		}
		return nil
	})
}

// await calls done when a promise has settled.
func await(promise js.Value, done func(value js.Value, ok bool)) {
	var kept, broken js.Func
	settle := func(ok bool) js.Func {
		return callback(func(value js.Value) {
			kept.Release()
			broken.Release()
			done(value, ok)
		})
	}
	kept, broken = settle(true), settle(false)
	promise.Call("then", kept, broken)
}

func toJS(data []byte) js.Value {
	array := window.Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func fromJS(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func byID(id string) js.Value { return document.Call("getElementById", id) }

// Fragment returns the address's fragment, without its "#".
func Fragment() string { return strings.TrimPrefix(window.Get("location").Get("hash").String(), "#") }

// WindowWidth returns the width that the page has.
func WindowWidth() int { return window.Get("innerWidth").Int() }

type browser struct {
	solvers, tools spares
	address        addressBar
}

// NewHost returns the browser as the page sees it.
func NewHost() host.Host {
	return &browser{
		solvers: spares{script: "spawn", mostMemory: math.Inf(1)},
		tools:   spares{script: "spawnTools", mostMemory: 48 << 20},
	}
}

func (*browser) Patch(id, html string) { window.Get("batchlab").Call("patch", id, html) }
func (*browser) SetTitle(title string) { document.Set("title", title) }
func (*browser) Storage() host.Storage { return storage{} }

func (b *browser) SetAddress(fragment string, newEntry bool) { b.address.set(fragment, newEntry) }

func (*browser) Focus(id string) {
	if element := byID(id); element.Truthy() {
		element.Call("focus")
	}
}

func (*browser) Cores() int {
	if cores := window.Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return cores.Int()
	}
	return 1
}

func (*browser) After(delay time.Duration, do func()) (cancel func()) { return after(delay, do) }

func after(delay time.Duration, do func()) (cancel func()) {
	var fire js.Func
	fire = callback(func(js.Value) {
		fire.Release()
		do()
	})
	timer := window.Call("setTimeout", fire, delay.Milliseconds())
	return func() {
		window.Call("clearTimeout", timer)
		fire.Release()
	}
}

func (*browser) Copy(text string, done func(ok bool)) {
	clipboard := window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		after(0, func() { done(false) })
		return
	}
	await(clipboard.Call("writeText", text), func(_ js.Value, ok bool) { done(ok) })
}

func (*browser) Download(name, mediaType string, data []byte) {
	save(name, window.Get("Blob").New([]any{toJS(data)}, map[string]any{"type": mediaType}))
}

func save(name string, blob js.Value) {
	url := window.Get("URL").Call("createObjectURL", blob)
	anchor := document.Call("createElement", "a")
	anchor.Set("href", url)
	anchor.Set("download", name)
	anchor.Call("click")
	after(time.Minute, func() { window.Get("URL").Call("revokeObjectURL", url) })
}

// addressBar spaces its writes once they come fast, since browsers refuse more than a few a second for long.
type addressBar struct {
	// busyUntil grows by addressInterval with each write, and writes are free while it is less than addressBurst ahead.
	busyUntil time.Time
	// asked is when a write was last asked for.
	asked  time.Time
	cancel func()
}

const (
	addressInterval = 500 * time.Millisecond
	addressBurst    = 35 * addressInterval
	// scrubPause is how long the slider must rest before its step is written. A write costs the browser much of a frame.
	scrubPause = 100 * time.Millisecond
)

// scrubbing reports whether the event being handled is from the player's slider.
func scrubbing() bool {
	e := window.Get("event")
	return e.Truthy() && e.Get("type").String() == "input" && matches(e, "#step")
}

func (a *addressBar) set(fragment string, newEntry bool) {
	if a.cancel != nil {
		a.cancel()
		a.cancel = nil
	}
	ahead := max(time.Until(a.busyUntil), 0)
	wait := ahead - addressBurst
	if time.Since(a.asked) < scrubPause && scrubbing() {
		wait = max(wait, scrubPause)
	}
	a.asked = time.Now()
	if wait > 0 && !newEntry {
		current := Fragment()
		a.cancel = after(wait+time.Millisecond, func() {
			a.cancel = nil
			if Fragment() == current { // else the user has gone to another address
				a.set(fragment, false)
			}
		})
		return
	}
	a.busyUntil = time.Now().Add(ahead + addressInterval)
	method := "replaceState"
	if newEntry {
		method = "pushState"
	}
	// A sandboxed frame may refuse, and Share still has the link.
	_ = try(func() { window.Get("history").Call(method, nil, "", "#"+fragment) })
}

var _ host.StorageKeeper = (*browser)(nil)

func (*browser) KeepStorage(answered func(granted bool)) {
	// Plain HTTP and sandboxed frames have no storage manager, or refuse to show it.
	_ = try(func() {
		manager := window.Get("Reflect").Call("get", window.Get("navigator"), "storage")
		await(manager.Call("persist"), func(granted js.Value, ok bool) { answered(ok && granted.Truthy()) })
	})
}

type storage struct{}

// local goes through Reflect, since an exception in a getter cannot be caught from Go.
func local() js.Value { return window.Get("Reflect").Call("get", window, "localStorage") }

func (storage) Get(key string) (value string, err error) {
	err = try(func() {
		if item := local().Call("getItem", key); !item.IsNull() {
			value = item.String()
		}
	})
	return value, err
}

func (storage) Set(key, value string) error {
	return try(func() { local().Call("setItem", key, value) })
}
func (storage) Remove(key string) error { return try(func() { local().Call("removeItem", key) }) }

func (storage) Keys() (keys []string, err error) {
	err = try(func() {
		for i := range local().Length() {
			keys = append(keys, local().Call("key", i).String())
		}
	})
	return keys, err
}
