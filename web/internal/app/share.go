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
			p.app.host.Copy(text, func(ok bool) {
				p.app.update(func() {
					if ok {
						p.app.notices.inform("Copied.")
					} else {
						p.app.notices.warn("The browser did not allow copying. Select the text and copy it yourself.")
					}
				})
			})
		},
		"share-file": func(host.Event) {
			p.app.host.Download(p.app.work.model.ID+".json", "application/json", p.app.work.valid.json)
		},
	}
}

func (p sharePanel) shareLink() string {
	return p.app.host.Site() + "#" + p.app.address.link().String()
}

// iframe embeds the player at its step, whichever view is on screen.
func (p sharePanel) iframe() string {
	l := p.app.address.playerLink()
	l.Embed = true
	source := html.EscapeString(p.app.host.Site() + "#" + l.String())
	title := html.EscapeString("Batchlab: " + p.app.work.model.Name)
	return `<iframe src="` + source + `" title="` + title + `" width="100%" height="600"></iframe>`
}

func (p sharePanel) render() g.Node {
	address := p.shareLink()
	tooLarge := func(what string) g.Node {
		text := "This instance is too large for " + what + ": its link has " + num.Count(len(address)) +
			" characters. Share it as a file, which Import opens. "
		return h.P(g.Text(text), ui.Button("Download the file", ui.OnClick("share-file")))
	}
	if len(address) > link.Longest {
		return tooLarge("a link, an iframe or a QR code")
	}
	offer := func(kind, label, text, button string) g.Node {
		id := "share-" + kind
		field := ui.Field(id, g.Text(label), ui.TextInput(text, h.ID(id), h.ReadOnly()), "")
		return h.Div(h.Class("row"), field, ui.Button(button, ui.OnClick("copy", kind)))
	}
	code := tooLarge("a QR code")
	if picture := qr.Draw(address); picture != nil {
		code = h.Div(h.Class("qr"), g.Raw(picture.SVG("The link as a QR code")))
	}
	return g.Group{
		offer("link", "Link to what is on screen", address, "Copy link"),
		p.app.offline.singleFileAdvice(),
		offer("iframe", "The picture and the player, for course notes", p.iframe(), "Copy iframe"),
		code,
	}
}
