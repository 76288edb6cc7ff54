package app

import (
	"cmp"
	"maps"

	"batchlab/core/link"
	"batchlab/web/internal/models/catalogue"
)

// address keeps the browser's address and the page in step.
type address struct {
	app *App
	// written is the fragment that the browser has.
	written string
	// held keeps a link that could not be opened in the address bar, until the user does something.
	held bool
	// newEntry makes the next write add to Back's history.
	newEntry bool
	// frontIsEmpty says that the front page was shown for no fragment, so that Back returns to it whatever is saved later.
	frontIsEmpty bool
}

const (
	// frontFragment is the front page's own address. web/js/front.js knows it too.
	frontFragment = "home"
	// foldKey is set to 0 in a link whose editor is folded away.
	foldKey = "editor"
)

// open shows what a fragment holds. It stores nothing: a link's instance
// becomes the user's work only when they change it.
func (ad *address) open(fragment string) {
	a := ad.app
	a.settle()
	a.notices.clear()
	if a.work != nil {
		a.panes.pause()
	}
	if fragment == "" && !a.store.HasWork() {
		ad.frontIsEmpty = true
	}
	if fragment == frontFragment || fragment == "" && ad.frontIsEmpty {
		ad.openFront()
		return
	}
	a.window.showFront(false)
	l, err := link.Parse(fragment)
	if err != nil {
		ad.refuse(fragment, err)
		return
	}
	if a.panes.standsAlone(l.View) {
		ad.openAlone(fragment, l)
		return
	}
	m, d, err := linkDraft(a.models, l)
	if err != nil {
		ad.refuse(fragment, err)
		return
	}
	a.window.embedded = l.Embed
	a.window.folded = l.Keys[foldKey] == "0"
	delete(l.Keys, foldKey)
	ad.written = fragment
	a.show(ad.linkedWork(m, l, d))
	a.panes.openLinked(l)
	a.player.SetPredicting(l.Keys["predict"] == "1")
	a.player.Seek(l.Step)
}

// openAlone shows a view that needs no instance. Behind it is the work that a model's tab leads to.
func (ad *address) openAlone(fragment string, l link.Link) {
	a := ad.app
	a.window.embedded = l.Embed && a.panes.embeds(l.View)
	ad.refuse("", nil)
	ad.written = fragment
	a.editorStale = true
	a.panes.openLinked(l)
	a.host.SetTitle(a.panes.find(l.View).Name + " · Batchlab")
}

// openFront shows the front page. Behind it is the work that a model's tab leads to.
func (ad *address) openFront() {
	ad.refuse("", nil)
	ad.app.window.present(false)
	ad.app.window.showFront(true)
	ad.app.editorStale = true
}

// refuse leaves the work on screen as it is. If there is none, it shows the last that was.
func (ad *address) refuse(fragment string, err error) {
	a := ad.app
	ad.held = fragment != ""
	ad.written = ""
	if ad.held {
		a.notices.warn(err.Error() + ". Your saved work is untouched")
	}
	if a.work == nil {
		a.show(a.workOf(cmp.Or(a.models.Find(a.store.LastModel()), a.models[0])))
	}
}

// linkedWork returns the work that has a link's instance, set to the link's method and options.
func (ad *address) linkedWork(m *catalogue.Model, l link.Link, d draft) *work {
	a := ad.app
	w := a.works[m.ID]
	if w == nil || !w.valid.same(d.valid) {
		if w != nil {
			a.history.note(w, "")
		}
		w = a.resume(m, l, d)
	}
	w.method = d.method
	w.options = d.options
	return w
}

// follow opens the address that the browser has gone to, and brings what it shows into sight.
func (ad *address) follow(fragment string) {
	ad.open(fragment)
	ad.app.focus = "result"
	if ad.app.window.front {
		ad.app.focus = "front"
		return
	}
	if current := ad.app.panes.current(); current != nil && current.Resume != "" {
		ad.app.focus = current.Resume
	}
}

// visit goes to an address, as a new entry in Back's history.
func (ad *address) visit(fragment string) {
	ad.follow(fragment)
	ad.written = ""
	ad.newEntry = true
}

// link holds what is on screen.
func (ad *address) link() link.Link {
	current := ad.app.panes.current()
	if current == nil {
		return ad.playerLink()
	}
	if current.kind.Alone {
		return link.Link{View: current.kind.ID, Keys: current.Keys, Embed: ad.app.window.embedded}
	}
	l := ad.app.work.link()
	l.View = ad.app.panes.chosen
	maps.Copy(l.Keys, current.Keys)
	return ad.withFold(l)
}

// playerLink holds the player at its step, whichever view is on screen.
func (ad *address) playerLink() link.Link {
	a := ad.app
	l := a.work.link()
	l.Embed = a.window.embedded
	l.Step = a.player.Step()
	if a.player.Predicting() {
		l.Keys["predict"] = "1"
	}
	return ad.withFold(l)
}

func (ad *address) withFold(l link.Link) link.Link {
	if ad.app.window.folded {
		l.Keys[foldKey] = "0"
	}
	return l
}

func (ad *address) write() {
	if ad.app.window.front {
		return
	}
	fragment := ad.link().String()
	if fragment != ad.written && !ad.held {
		ad.app.host.SetAddress(fragment, ad.newEntry)
		ad.written = fragment
	}
	ad.newEntry = false
}
