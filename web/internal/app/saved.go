package app

import (
	"cmp"
	"errors"
	"maps"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/store"
)

// savedPanel lists the named copies of work that the browser keeps.
type savedPanel struct {
	app *App
	// name is as typed, for the next copy.
	name string
	// deleted is the record last taken off the list, which can be put back.
	deleted *store.Record
}

func (p *savedPanel) actions() actions {
	return actions{
		"storage":    func(host.Event) {}, // another tab wrote, and the list is drawn again
		"saved-name": func(e host.Event) { p.name = e.Value },
		"saved-add": func(host.Event) {
			p.app.settle()
			p.app.notices.clear()
			name := cmp.Or(strings.TrimSpace(p.name), p.defaultName())
			if err := p.app.store.SaveAs(name, p.app.work.currentRecord()); err != nil {
				p.app.notices.report(err)
				return
			}
			p.app.askToKeepStorage()
			p.name = ""
			p.deleted = nil
			p.app.notices.inform("Saved as “" + name + "”.")
		},
		"saved-backup": func(host.Event) { p.app.downloadBackup() },
		"saved-open":   func(e host.Event) { p.app.notices.report(p.openSaved(e.Argument)) },
		"saved-delete": func(e host.Event) {
			r, _ := p.app.store.Listed(e.Argument) // what cannot be read cannot be put back
			p.app.notices.report(p.app.store.Delete(e.Argument))
			p.deleted = r
			p.app.focus = "saved-restore"
		},
		"saved-restore": func(host.Event) {
			if r := p.deleted; r != nil {
				err := p.app.store.Restore(*r)
				p.app.notices.report(err)
				if err == nil {
					p.deleted = nil
					p.app.focus = "panel-body"
				}
			}
		},
		"saved-purge": func(host.Event) {
			p.app.notices.clear()
			p.app.focus = "panel-body"
			p.app.notices.report(p.app.store.DeleteUnreadable())
		},
	}
}

func (p *savedPanel) defaultName() string {
	w := p.app.work
	name := strings.TrimSpace(w.title())
	if name == "" && w.valid.example != nil {
		name = w.valid.example.Title
	}
	return cmp.Or(name, contents(w.model.Layout, w.cells))
}

// openSaved loads a copy of a record, so that later edits leave the list as it is.
func (p *savedPanel) openSaved(draft string) error {
	r, err := p.app.store.Listed(draft)
	if r == nil {
		return cmp.Or(err, errors.New("that work is no longer in the list: another tab has deleted it or gone on with it"))
	}
	if r.View != "" {
		return p.openWriting(r)
	}
	m, d, err := recordDraft(p.app.models, r)
	if err != nil {
		return err
	}
	p.app.load(m, d)
	p.app.panels.close()
	p.app.notices.inform("Opened “" + recordName(*r) + "”. Undo takes it back.")
	return nil
}

// openWriting opens a view's own work as its link would, beside the instance that its model has now.
func (p *savedPanel) openWriting(r *store.Record) error {
	saved, err := link.Parse(r.Link)
	if err != nil {
		return store.ErrDamaged
	}
	if m := p.app.models.Find(r.Model); m != nil && !p.app.panes.standsAlone(r.View) {
		l := p.app.workOf(m).link()
		l.View = saved.View
		maps.Copy(l.Keys, saved.Keys)
		saved = l
	}
	p.app.panels.close()
	p.app.address.visit(saved.String())
	return nil
}

func recordName(r store.Record) string { return cmp.Or(r.Name, "Earlier work") }

func age(saved int64) string {
	switch minutes := (time.Now().Unix() - saved) / 60; {
	case minutes < 1:
		return "just now"
	case minutes < 60:
		return num.Plural(minutes, "minute") + " ago"
	case minutes < 48*60:
		return num.Plural(minutes/60, "hour") + " ago"
	default:
		return num.Plural(minutes/(24*60), "day") + " ago"
	}
}

func (p *savedPanel) render() g.Node {
	records, err := p.app.store.List()
	var rows g.Group
	for _, r := range records {
		name, note := recordName(r), r.Model
		if m := p.app.models.Find(r.Model); m != nil {
			note = m.Name
		}
		if kind := p.app.panes.find(r.View); kind != nil {
			note = strings.TrimSuffix(kind.Name+" · "+note, " · ")
		}
		note += " · " + age(r.Saved)
		if r.Name == "" {
			note += " · kept when other work took its place"
		}
		rows = append(rows, entry(name, note,
			ui.Button("Open", ui.Label("Open "+name), ui.OnClick("saved-open", r.Draft)),
			ui.Button("Delete", h.Class("quiet"), ui.Label("Delete "+name), ui.OnClick("saved-delete", r.Draft))))
	}
	var fault, deleted g.Node
	if err != nil {
		fault = h.P(h.Class("fault"), g.Text(ui.Sentence(err.Error())+" "),
			g.If(errors.Is(err, store.ErrDamaged), ui.Button("Delete what cannot be read", ui.OnClick("saved-purge"))))
	}
	if r := p.deleted; r != nil {
		deleted = h.P(g.Text("Deleted “"+recordName(*r)+"”. "), ui.Button("Put it back", h.ID("saved-restore"), ui.OnClick("saved-restore")))
	}
	name := ui.TextInput(p.name, h.ID("saved-name"), h.Placeholder(p.defaultName()), h.MaxLength("200"),
		ui.OnInput("saved-name"), ui.Attr{Name: "data-enter", Value: "saved-add"})
	return g.Group{
		h.P(h.Class("note"), g.Text("Your current instances, rules, tour and tasks are kept by themselves. "+
			"Save a copy of the instance under a name to come back to it.")),
		h.Div(h.Class("row"), ui.Field("saved-name", g.Text("Name for this instance"), name, ""), ui.Button("Save a copy", h.Class("primary"), ui.OnClick("saved-add"))),
		h.Div(fault, deleted),
		g.If(rows != nil, h.Ul(h.Class("entries"), rows)),
		p.app.safekeeping.render(),
	}
}
