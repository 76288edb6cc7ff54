package app

import (
	"encoding/json"
	"time"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/store"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// page is the App as a view sees it.
type page struct{ app *App }

func (p page) Workers() *workers.Pool { return p.app.pool }
func (p page) Update(change func())   { p.app.update(change) }
func (p page) Focus(id string)        { p.app.focus = id }
func (p page) Optimum() *workers.Job  { return p.app.solver.findOptimum() }
func (p page) Open(l link.Link)       { p.app.address.visit(l.String()) }

func (p page) Draw()  { p.app.draw() }
func (p page) Print() { p.app.host.Print() }

func (p page) Room(name string) player.Room { return p.app.window.rooms[name] }
func (p page) Address(l link.Link) string   { return p.app.host.Site() + "#" + l.String() }

func (p page) After(delay time.Duration, do func()) (cancel func()) {
	return p.app.host.After(delay, do)
}

func (p page) Download(name, mediaType string, data []byte) {
	p.app.host.Download(name, mediaType, data)
}

func (p page) Gantt(in model.Instance, solution json.RawMessage) *chart.Gantt {
	return p.app.models.Find(in.ModelID()).Gantt(in, solution)
}

func (p page) Copy(text string) {
	a := p.app
	a.host.Copy(text, func(ok bool) {
		a.update(func() {
			if ok {
				a.notices.inform("Copied.")
			} else {
				a.notices.warn("The browser did not allow copying. Select the text and copy it yourself.")
			}
		})
	})
}

func (p page) Solve(l link.Link, priority workers.Priority, done func()) (*player.Solve, error) {
	m, d, err := linkDraft(p.app.models, l)
	if err != nil {
		return nil, err
	}
	options, _ := d.options.Options() // the link has been checked
	options.Trace = true
	options.Explain = true
	solve := playerSolve(m, d.valid, d.method, options)
	request := api.SolveRequest{Instance: d.valid.json, Method: d.method, Options: options}
	solve.Job = p.app.pool.Solve(priority, request, workers.Listener{
		Events: func(part json.RawMessage) { p.app.notices.report(solve.Log.Append(part)) },
		Done: func() {
			if solve.Overrun != nil {
				solve.Ending = conflictEnding(solve.Overrun, m.Layout, d.valid.cells)
			}
			done()
		},
	})
	return solve, nil
}

func (p page) Saved(slot pane.Slot) link.Keys {
	record, _ := p.app.store.Writing(slot.View, slot.Model) // faults in storage are reported when work is saved
	if record == nil {
		return nil
	}
	l, _ := link.Parse(record.Link) // a damaged one has no keys, and moves to the list at the next save
	return l.Keys
}

func (p page) Displaced(slot pane.Slot) []link.Keys {
	var all []link.Keys
	for _, record := range p.app.store.EarlierWritings(slot.View, slot.Model) {
		l, _ := link.Parse(record.Link) // a damaged one has no keys
		all = append(all, l.Keys)
	}
	return all
}

func (p page) Save(slot pane.Slot, editedFrom, keys link.Keys) {
	a := p.app
	if a.window.embedded {
		return
	}
	fragment := func(keys link.Keys) string { return link.Link{View: slot.View, Keys: keys}.String() }
	record := store.Record{View: slot.View, Model: slot.Model, Link: fragment(keys), Saved: time.Now().Unix()}
	a.notices.report(a.store.SaveWriting(record, fragment(editedFrom)))
	a.askToKeepStorage()
}
