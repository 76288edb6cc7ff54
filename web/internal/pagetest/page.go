package pagetest

import (
	"context"
	"html"
	"regexp"
	"strings"
	"testing"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/web"
	"batchlab/web/host"
)

// Page is the page in a fake browser.
type Page struct {
	*Host
	Handle func(host.Event)
	t      testing.TB
}

// Start opens the page at a fragment, and answers nothing yet.
func Start(t testing.TB, h *Host, fragment string) *Page { return StartIn(t, h, h, fragment) }

// StartIn is Start in a browser that wraps h, to change some of what it does.
func StartIn(t testing.TB, browser host.Host, h *Host, fragment string) *Page {
	h.Address = fragment
	return &Page{Host: h, Handle: web.Start(browser, fragment, 1200), t: t}
}

// Open opens the page in a new browser, and answers what it asks.
func Open(t testing.TB, fragment string) *Page { return OpenWith(t, fragment, Storage{}) }

// OpenWith is Open in a browser that has stored work.
func OpenWith(t testing.TB, fragment string, stored Storage) *Page {
	h := NewHost()
	h.Stored = stored
	p := Start(t, h, fragment)
	p.Work()
	return p
}

// LinkTo returns a link to an example by its ID, or to an instance from its JSON.
func LinkTo(instance string) link.Link {
	if _, example := api.FindExample(instance); example != nil {
		return link.Link{Example: instance, Keys: link.Keys{}}
	}
	return link.Link{Packed: link.Deflate([]byte(instance)), Keys: link.Keys{}}
}

// Answer has a worker answer a request in full.
func (p *Page) Answer(r *Request) {
	web.Work(p.t.Context(), r.Request, func(m host.Message) { p.Reply(r, m) })
}

// Work answers up to twenty requests, newest first. It cuts long searches short, as these tests are about the page.
func (p *Page) Work() {
	const mostRequests, mostReports = 20, 10
	for answered := 0; len(p.Busy) > 0 && answered < mostRequests; answered++ {
		r := p.Busy[len(p.Busy)-1]
		ctx, stop := context.WithCancel(p.t.Context())
		reports := 0
		web.Work(ctx, r.Request, func(m host.Message) {
			reports++
			if reports > mostReports {
				stop()
			}
			p.Reply(r, m)
		})
		stop()
	}
}

// Finish answers every request in full, oldest first, and those that follow from them.
func (p *Page) Finish() {
	for len(p.Busy) > 0 {
		p.Answer(p.Busy[0])
	}
}

// Do sends an event as a control would: the action and its argument, and the control's value.
func (p *Page) Do(action, value string) {
	e := host.Event{Value: value}
	e.Action, e.Argument, _ = strings.Cut(action, " ")
	p.Handle(e)
}

// Resize reports the room that the window and the stage have, as the browser does.
func (p *Page) Resize(width, height float64) {
	for _, room := range []string{"window", "stage"} {
		p.Handle(host.Event{Action: "room", Argument: room, Width: width, Height: height})
	}
}

// HTML returns the whole page.
func (p *Page) HTML() string {
	return p.Regions["top"] + p.Regions["panel"] + p.Regions["stage"] + p.Regions["editor"]
}

var tags = regexp.MustCompile(`<[^>]*>`)

// Text returns what the page says.
func (p *Page) Text() string { return html.UnescapeString(tags.ReplaceAllString(p.HTML(), "")) }

// Sees fails the test unless the page says each of the texts.
func (p *Page) Sees(texts ...string) {
	p.t.Helper()
	page := p.Text()
	for _, text := range texts {
		if !strings.Contains(page, text) {
			p.t.Fatalf("no %q in: %.2000s", text, page)
		}
	}
}

// Value returns what the one-line field with an ID holds.
func (p *Page) Value(id string) string {
	p.t.Helper()
	found := regexp.MustCompile(`value="([^"]*)"[^>]* id="` + id + `"`).FindStringSubmatch(p.HTML())
	if found == nil {
		p.t.Fatalf("no field %q in: %.2000s", id, p.Text())
	}
	return html.UnescapeString(found[1])
}

// Lacks fails the test if the page's HTML has any of the texts.
func (p *Page) Lacks(texts ...string) {
	p.t.Helper()
	for _, text := range texts {
		if strings.Contains(p.HTML(), text) {
			p.t.Fatalf("%q is in: %.2000s", text, p.Text())
		}
	}
}

// Link returns what the address holds.
func (p *Page) Link() link.Link {
	p.t.Helper()
	l, err := link.Parse(p.Address)
	if err != nil {
		p.t.Fatalf("the address %s does not open: %v", p.Address, err)
	}
	return l
}
