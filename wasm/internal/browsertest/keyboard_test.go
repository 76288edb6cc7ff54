//go:build browser

package browsertest

import (
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tabTo presses Tab until the control with a name has the focus.
func (p *page) tabTo(name string) {
	p.t.Helper()
	const mostTabs = 200
	const focused = `(e => (e.ariaLabel ?? e.labels?.[0]?.textContent ?? e.textContent).trim())(document.activeElement)`
	for range mostTabs {
		if eval[string](p, focused) == name {
			return
		}
		if eval[bool](p, `document.activeElement.id === "code-editor"`) {
			p.keys(kb.Escape)
		}
		p.keys("\t")
	}
	p.t.Fatalf("Tab never reaches %q", name)
}

// pressByKeys is press with the keyboard alone.
func (p *page) pressByKeys(name string) {
	p.t.Helper()
	p.until(named, name)
	p.tabTo(name)
	p.keys("\r")
}

// insert puts text where the caret is, as a paste does.
func (p *page) insert(text string) {
	call(p, input.InsertText, input.InsertTextParams{Text: text})
}

func (p *page) withControl(key string) {
	p.do(chromedp.KeyEvent(key, chromedp.KeyModifiers(kb.ModifierCtrl)))
}
