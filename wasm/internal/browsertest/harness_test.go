//go:build browser

package browsertest

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"batchlab/wasm/internal/httpapi"
)

const (
	root = "../../.."
	dist = root + "/dist"
	// patience is how long a test waits for the page. It is no speed limit: a busy machine must pass too.
	patience = 60 * time.Second
)

// serve starts the local server on a free loopback port, and returns its address.
func serve(t testing.TB) string {
	server := httptest.NewServer(httpapi.Handler(os.DirFS(dist)))
	t.Cleanup(server.Close)
	return server.URL + "/"
}

// page is a tab, driven as a user would.
type page struct {
	t   testing.TB
	ctx context.Context
}

// newProfile starts Chromium with a fresh profile, and returns its blank tab.
func newProfile(t testing.TB) *page {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(cmp.Or(os.Getenv("CHROMIUM"), "chromium")), chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start as root otherwise
	}
	ctx, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	return (&page{t, ctx}).newTab()
}

// newTab opens another tab of the same profile. An uncaught error in it fails the test.
func (p *page) newTab() *page {
	ctx, cancel := chromedp.NewContext(p.ctx)
	tab := &page{p.t, ctx}
	tab.do(chromedp.EmulateViewport(1440, 900))
	tab.beforeEachLoad(countBusyWorkers)
	messages, done := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(done)
		for m, err := range messages {
			if err == nil && (m.IsException() || strings.Contains(m.Text, "panic:") || strings.Contains(m.Text, "Content Security Policy")) {
				p.t.Errorf("the console says: %s", m.Text)
			}
		}
	}()
	p.t.Cleanup(func() { cancel(); <-done })
	return tab
}

// visit opens the site at a fragment in a fresh profile, and waits for the result.
func visit(t testing.TB, fragment string) *page {
	p := newProfile(t)
	p.open(serve(t) + fragment)
	return p
}

func (p *page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.t.Fatal(err)
	}
}

// open loads an address anew, and waits for the result.
func (p *page) open(address string) {
	p.t.Helper()
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	p.solved()
}

func (p *page) reload() {
	p.t.Helper()
	p.do(chromedp.Reload())
	p.solved()
}

// eval returns the value of a script, in which each %s stands for an argument as JSON.
func eval[T any](p *page, script string, args ...any) T {
	p.t.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](fill(script, args), chromedp.EvalAwaitPromise))
	if err != nil {
		p.t.Fatalf("%.200s: %v", fill(script, args), err)
	}
	return value
}

func fill(script string, args []any) string {
	if len(args) == 0 {
		return script
	}
	quoted := make([]any, len(args))
	for i, arg := range args {
		quoted[i], _ = json.Marshal(arg)
	}
	return fmt.Sprintf(script, quoted...)
}

// poll is the tests' one way to wait: it asks until a condition holds, and reports whether it did in time.
func poll(limit time.Duration, holds func() bool) bool {
	deadline := time.Now().Add(limit)
	ticker := time.NewTicker(15 * time.Millisecond)
	defer ticker.Stop()
	for !holds() {
		if (<-ticker.C).After(deadline) {
			return false
		}
	}
	return true
}

// until waits for a script to be true.
func (p *page) until(script string, args ...any) {
	p.t.Helper()
	p.untilWithin(patience, fill(script, args))
}

func (p *page) untilWithin(limit time.Duration, script string) {
	p.t.Helper()
	isTrue := func() bool {
		value, _ := chromedp.Run(p.ctx, chromedp.Evaluate[bool]("!!("+script+")")) // it fails while a page loads
		return value
	}
	if !poll(limit, isTrue) {
		p.t.Fatalf("never true: %s\nThe page says: %.1500s", script, p.text("body"))
	}
}

// solved waits for a result, or for the front page to come alive.
func (p *page) solved() {
	p.t.Helper()
	p.until(`document.querySelector("[role=status][aria-busy=false], .at-front #top button")`)
}

// sees waits for an element to hold some text.
func (p *page) sees(selector, text string) {
	p.t.Helper()
	p.until(`[...document.querySelectorAll(%s)].some(e => e.textContent.includes(%s))`, selector, text)
}

func (p *page) text(selector string) string {
	return eval[string](p, `document.querySelector(%s)?.innerText ?? ""`, selector)
}

func (p *page) value(selector string) string {
	p.t.Helper()
	p.until(`document.querySelector(%s)`, selector)
	return eval[string](p, `document.querySelector(%s).value`, selector)
}

func (p *page) address() string { return eval[string](p, `location.href`) }

// named is a script for the control whose accessible name is its argument.
const named = `[...document.querySelectorAll("button, a, input, select, textarea")].find(e => (e.ariaLabel ?? e.labels?.[0]?.textContent ?? e.textContent).trim() === %s)`

type point struct{ X, Y float64 }

// centre scrolls to the element that a script gives, and returns its middle.
func (p *page) centre(script string, args ...any) point {
	p.t.Helper()
	p.until(script, args...)
	return eval[point](p, `(e => { e.scrollIntoView({block: "nearest"}); const b = e.getBoundingClientRect(); return {X: b.x + b.width/2, Y: b.y + b.height/2} })(`+script+`)`, args...)
}

// press clicks the control with an accessible name.
func (p *page) press(name string) {
	p.t.Helper()
	at := p.centre(named, name)
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

func (p *page) click(selector string) {
	p.t.Helper()
	at := p.centre(`document.querySelector(%s)`, selector)
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

// enter types over the text of the field with an accessible name.
func (p *page) enter(name, text string) {
	p.t.Helper()
	p.until(named, name)
	eval[bool](p, `(e => { e.focus(); e.select(); return true })(`+named+`)`, name)
	p.keys(cmp.Or(text, "\b"))
}

func (p *page) keys(keys string) { p.do(chromedp.KeyEvent(keys)) }

// choose picks a value in the select with an accessible name.
func (p *page) choose(name, value string) {
	p.t.Helper()
	p.until(named, name)
	eval[bool](p, `(e => { e.value = %s; return e.dispatchEvent(new Event("input", {bubbles: true})) })(`+named+`)`, value, name)
}

// file is something to drop on the page.
type file struct {
	Name string
	Data []byte
}

func (p *page) drop(files ...file) {
	eval[bool](p, `(files => {
		const dataTransfer = new DataTransfer();
		for (const f of files) dataTransfer.items.add(new File([Uint8Array.from(atob(f.Data), c => c.charCodeAt(0))], f.Name));
		return document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})(%s)`, files)
}

// public returns a public benchmark file, and skips the test where they are absent.
func public(t testing.TB, name string) file {
	data, err := os.ReadFile(filepath.Join(cmp.Or(os.Getenv("BATCHLAB_PUBLIC"), root+"/../shared/public"), name))
	if err != nil {
		t.Skip("the public benchmark files are absent")
	}
	return file{filepath.Base(name), data}
}

// screen sets the window's width and its colour scheme, "light" or "dark".
func (p *page) screen(width int64, scheme string) {
	p.t.Helper()
	p.window(size{width, 900}, scheme)
}

// size is a window's, in pixels.
type size struct{ width, height int64 }

func (p *page) window(s size, scheme string) {
	p.t.Helper()
	p.do(chromedp.EmulateViewport(s.width, s.height))
	p.prefer("prefers-color-scheme", scheme)
	p.until(`innerWidth === %s && innerHeight === %s`, s.width, s.height)
	p.painted()
}

// prefer sets a media feature, and clears the others.
func (p *page) prefer(feature, value string) {
	features := []*emulation.MediaFeature{{Name: feature, Value: value}}
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
}

// painted waits until the page has been measured, drawn to its size and shown, with its marks at rest.
func (p *page) painted() {
	eval[bool](p, `(async () => {
		for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
		await Promise.allSettled(document.getAnimations().map(a => a.finished));
		return true;
	})()`)
}

// idle waits until no worker has anything to do. It needs countBusyWorkers to have run before the page.
func (p *page) idle() {
	p.t.Helper()
	p.until(`busyWorkers.size === 0`)
	p.painted()
}

// countBusyWorkers keeps the set of workers that have a request and have not answered it in full.
const countBusyWorkers = `globalThis.busyWorkers = new Set();
	globalThis.Worker = class extends Worker {
		constructor(address) {
			super(address);
			this.addEventListener("message", e => (e.data.kind === 2 || e.data.crashed) && busyWorkers.delete(this));
		}
		postMessage(request) {
			if (request.path) busyWorkers.add(this);
			super.postMessage(request);
		}
		terminate() {
			busyWorkers.delete(this);
			super.terminate();
		}
	}`
