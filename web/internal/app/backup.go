package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/ui"
)

// safekeeping is what stands between saved work and a browser that clears it out.
type safekeeping struct {
	// keeper is nil where the host cannot ask.
	keeper         host.StorageKeeper
	asked, granted bool
}

// askToKeepStorage asks once, when there is first something to keep.
func (a *App) askToKeepStorage() {
	k := &a.safekeeping
	if k.keeper != nil && !k.asked {
		k.asked = true
		k.keeper.KeepStorage(func(granted bool) { a.update(func() { k.granted = granted }) })
	}
}

func (a *App) downloadBackup() {
	a.settle()
	data, err := a.store.Backup()
	a.notices.report(err)
	if err == nil {
		a.host.Download("batchlab-saved-work.json", "application/json", data)
	}
}

func (a *App) restoreBackup(data []byte) {
	a.notices.clear()
	added, err := a.store.RestoreBackup(data)
	a.notices.report(err)
	switch {
	case added > 0:
		a.notices.inform("Restored " + num.Plural(added, "piece") + " of work to the list under Saved.")
		a.askToKeepStorage()
	case err == nil:
		a.notices.inform("All of that work is here already.")
	}
	a.focus = "notices"
}

func (k safekeeping) render() g.Node {
	warning := "A browser may clear this out, and Safari does after seven days without a visit. " +
		"Batchlab asks it not to, but it has not agreed."
	if k.granted {
		warning = "This browser has agreed to keep it until you clear the site’s data."
	}
	restore := h.Label(h.Class("button"), g.Text("Restore from a file"), h.Input(h.Type("file"), h.Class("unseen")))
	return g.Group{
		h.P(h.Class("note"), h.ID("safekeeping"), g.Text("Saved work stays in this browser. "+warning)),
		h.Div(h.Class("row"), ui.Button("Download all saved work", ui.OnClick("saved-backup")), restore),
	}
}
