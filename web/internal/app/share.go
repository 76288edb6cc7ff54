package app

import (
	"html"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/qr"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

// sharePanel offers what is on screen as a link, an iframe and a QR code.
type sharePanel struct{ app *App }

func (p sharePanel) actions() actions {
	return actions{
		"copy": func(e host.Event) {
			text := p.shareLink()
			if e.Argument == "iframe" {
				text = p.iframe()
			}
			page(p).Copy(text)
		},
		"share-file": func(host.Event) {
			p.app.host.Download(p.app.work.model.ID+".json", "application/json", p.app.work.valid.json)
		},
	}
}

func (p sharePanel) shareLink() string {
	return page(p).Address(p.app.address.link())
}

// iframe embeds a tour, or else the player at its step, whichever view is on screen.
func (p sharePanel) iframe() string {
	a := p.app
	l := a.address.playerLink()
	name := a.work.model.Name
	if a.panes.alone() {
		l = a.address.link()
		name = a.panes.current().kind.Name
	}
	l.Embed = true
	source := html.EscapeString(page{a}.Address(l))
	return `<iframe src="` + source + `" title="` + html.EscapeString("Batchlab: "+name) +
		`" width="100%" height="600"></iframe>`
}

func (p sharePanel) render() g.Node {
	address := p.shareLink()
	tooLarge := func(what string) g.Node {
		if p.app.panes.alone() {
			return h.P(g.Text("This is too large for " + what + ": its link has " + num.Count(len(address)) +
				" characters."))
		}
		text := "This instance is too large for " + what + ": its link has " + num.Count(len(address)) +
			" characters. Share it as a file, which Import opens. "
		return h.P(g.Text(text), ui.Button("Download the file", ui.OnClick("share-file")))
	}
	if len(address) > link.Longest {
		return tooLarge("a link, an iframe or a QR code")
	}
	offer := func(kind, label, text, button string) g.Node {
		return pane.Offer("share-"+kind, label, text, button, ui.OnClick("copy", kind))
	}
	code := tooLarge("a QR code")
	if picture := qr.Draw(address); picture != nil {
		code = h.Div(h.Class("qr"), g.Raw(picture.SVG("The link as a QR code")))
	}
	return g.Group{
		offer("link", "Link to what is on screen", address, "Copy link"),
		p.app.offline.singleFileAdvice(),
		g.If(p.app.workShown() || p.app.panes.embeds(p.app.panes.chosen),
			offer("iframe", "The picture and the player, for course notes", p.iframe(), "Copy iframe")),
		code,
	}
}
