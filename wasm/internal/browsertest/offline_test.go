//go:build browser

package browsertest

import (
	"bytes"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"batchlab/core/api"
)

// publicAddress only ever appears in links, and is never opened.
const publicAddress = "https://example.edu/batchlab/"

func call[P, R any](p *page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	result, err := chromedp.Call(p.ctx, command, params)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

// stored waits for the page to say that it needs no network.
func (p *page) stored() {
	p.t.Helper()
	p.press("Offline")
	p.sees("#release", "Batchlab is stored on this device")
	p.until(`navigator.serviceWorker.controller`)
	p.press("Close")
}

func (p *page) release() string { return eval[string](p, `document.documentElement.dataset.release`) }

// cutOff stops the server, and empties the HTTP cache so that it cannot stand in.
func (p *page) cutOff(h *staticHost) {
	h.Close()
	call(p, network.ClearBrowserCache, cdp.Empty{})
}

func (p *page) pasteLink(text string) {
	p.t.Helper()
	p.press("Offline")
	p.enter("A link from any copy of Batchlab", text)
	p.press("Open link")
}

// solvesEveryModel follows a link to each model, and steps.
func (p *page) solvesEveryModel() {
	p.t.Helper()
	for _, m := range api.Models {
		eval[string](p, `location.hash = %s`, "v=1&step=0&example="+m.Examples[0].ID)
		p.sees("h1", m.Name)
		p.solved()
		p.press("Next step")
		p.sees(".position", "step 1 of")
	}
}

func TestOfflineUnderASubPath(t *testing.T) {
	// This host forbids caching, and redirects index.html.
	plain := http.StripPrefix("/courses/or 101/", http.FileServer(http.Dir(dist)))
	host := newStaticHost(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		plain.ServeHTTP(w, r)
	}))
	p, site := newProfile(t), host.URL+"/courses/or%20101/"
	p.open(site)
	p.stored()
	if problems := call(p, cdppage.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors; len(problems) > 0 {
		t.Errorf("it cannot be installed: %+v", problems[0])
	}
	if sent, size := host.bytes("batchlab-"), len(builtModule(t)); sent != size || host.bytes("batchlab.html") > 0 {
		t.Errorf("the module has %d bytes, and a first visit took %v", size, host.sent)
	}

	p.cutOff(host)
	p.open(site + "?from=notes#v=1&example=serial-paper-2&method=exact")
	p.sees(status, "Optimal · Total finish time 384")
	p.open(site + "%23v=1&example=serial-paper-2&step=3")
	p.sees(".position", "step 3 of 8")
	p.open(site + "index.html")
	p.solvesEveryModel()
	p.importsAFile()
	p.press("Lesson")
	p.until(`location.hash.includes("view=lesson")`)

	downloads := t.TempDir()
	call(p, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: downloads})
	p.press("Offline")
	p.press("Download batchlab.html")
	want := contents(t, dist+"/batchlab.html")
	downloaded := func() bool {
		got, _ := os.ReadFile(downloads + "/batchlab.html") // it is not there at first
		return bytes.Equal(got, want)
	}
	if !poll(patience, downloaded) {
		t.Fatal("the download is not dist/batchlab.html")
	}
}

func TestUpdate(t *testing.T) {
	host, later := newStaticHost(t, siteIn(dist)), laterRelease(t, publicAddress)
	p := newProfile(t)
	p.open(host.URL + "/#v=1&example=serial-paper-2&method=exact")
	p.stored()
	old := p.release()

	// A release that is only half uploaded is neither offered nor used.
	host.deploy(withModule(later, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(builtModule(t)) }))
	if state := eval[string](p, `navigator.serviceWorker.ready.then(r => r.update()).then(({installing}) =>
		new Promise(done => installing ? installing.onstatechange = () => done(installing.state) : done("redundant")))`); state != "redundant" {
		t.Fatalf("half a release became %s", state)
	}
	if p.reload(); p.release() != old || p.text(".notice") != "" {
		t.Fatalf("half a release changed the page, which says %q", p.text(".notice"))
	}

	host.deploy(siteIn(later))
	other := p.newTab()
	other.open(host.URL + "/#v=1&example=bsp-paint")
	other.sees(".notice", "A new version")
	call(p, cdppage.BringToFront, cdp.Empty{})
	p.sees(".notice", "A new version")
	if other.release() != old {
		t.Error("the new release came in unasked")
	}
	p.enter("Title", "Mine")
	p.enter("Job time p", "two")
	p.cutOff(host)
	p.press("Update now")
	p.until(`document.documentElement.dataset.release !== %s`, old)
	p.sees(status, "Optimal · Total finish time 384")
	if title, typed := p.value("#cell-0-0-0"), p.value("#cell-0-0-2"); title != "Mine" || typed != "two" {
		t.Errorf("after the update the fields hold %q and %q", title, typed)
	}
	p.stored()
	if names := eval[[]string](p, `caches.keys().then(all => all.filter(name => !name.startsWith("unpacked ")))`); len(names) != 1 || !strings.HasSuffix(names[0], p.release()) {
		t.Errorf("the releases kept are %q", names)
	}
	const unpacked = `caches.open("unpacked " + new URL(".", location.href)).then(cache => cache.keys()).then(all => all.map(request => request.url))`
	if modules := eval[[]string](p, unpacked); len(modules) > 1 {
		t.Errorf("the unpacked modules kept are %q", modules)
	}

	// The other tab runs on as the old release until it is asked too.
	call(other, cdppage.BringToFront, cdp.Empty{})
	other.solvesEveryModel()
	other.press("Update now")
	other.until(`document.documentElement.dataset.release === %s`, p.release())
	other.sees(".position", "step 1 of")
}

func TestTwoCopiesOnOneOrigin(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/", siteIn(dist))
	mux.Handle("/next/", http.StripPrefix("/next", siteIn(laterRelease(t, publicAddress))))
	p, host, releases := newProfile(t), newStaticHost(t, mux), map[string]string{"/": "", "/next/": ""}
	for _, path := range []string{"/", "/next/"} {
		p.open(host.URL + path)
		p.stored()
		releases[path] = p.release()
	}
	p.cutOff(host)
	for path, release := range releases {
		if p.open(host.URL + path); p.release() != release {
			t.Errorf("%s opened as another release", path)
		}
	}
}

func TestSingleFile(t *testing.T) {
	const fragment = "#v=1&example=serial-paper-2&method=bisection&step=3"
	p, name := newProfile(t), t.TempDir()+"/mailed.html"
	for _, build := range []struct{ dir, site string }{{dist, "batchlab.html"}, {laterRelease(t, publicAddress), publicAddress}} {
		if build.dir == dist && os.Getenv("SITE_URL") != "" {
			continue
		}
		writeFile(t, name, contents(t, build.dir+"/batchlab.html"))
		p.open("file://" + name)
		p.solvesEveryModel()
		p.importsAFile()
		p.runsARule()
		p.pasteLink("<https://example.org/elsewhere/" + fragment + "> ")
		p.sees(".position", "step 3 of 8")
		p.press("Share")
		if link := p.value("#share-link"); link != build.site+fragment || !strings.HasSuffix(p.address(), fragment) {
			t.Errorf("at %s the link is %s", p.address(), link)
		}
	}
	p.pasteLink("#v=1&i=AAAA")
	p.sees(".notice", "damaged")
	p.sees(".position", "step 3 of 8")

	whole := contents(t, name)
	writeFile(t, name, whole[:len(whole)/2])
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate("file://"+name))
	p.sees("#loading", "damaged or incomplete")
}
