package tour

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

// paperWidth is what a chart may take of a printed page, in pixels.
const paperWidth = 660

// handout is every stop of a tour as figures and text. It solves them one after another.
type handout struct {
	tour   Tour
	viewer *Viewer
	// stops has the HTML of those that are ready.
	stops g.Group
}

func newHandout(page pane.Page, t Tour) *handout {
	out := &handout{tour: t, viewer: NewViewer(page)}
	out.viewer.arrived = out.addStop
	out.viewer.Show(t.Stops[0])
	return out
}

func (out *handout) ready() bool { return len(out.stops) == len(out.tour.Stops) }

func (out *handout) addStop() {
	v := out.viewer
	figures := h.P(g.Text(v.excuse()))
	if v.fault == nil {
		figures = v.solve.Still(v.stop.Place, paperWidth)
	}
	heading := strconv.Itoa(len(out.stops)+1) + ". " + v.stop.caption()
	section := h.Section(h.H3(g.Text(heading)), h.P(h.Class("authors"), g.Text(v.stop.Words)), figures)
	out.stops = append(out.stops, g.Raw(ui.HTML(section)))
	if out.ready() {
		v.Close()
		return
	}
	v.Show(out.tour.Stops[len(out.stops)])
}

func (out *handout) render() g.Node {
	details := "Each stop has its words and its pictures."
	if !out.ready() {
		details = num.Count(len(out.stops)) + " of " + num.Plural(len(out.tour.Stops), "stop") + " ready…"
	}
	return h.Div(h.Class("handout"),
		pane.Status(!out.ready(), "Handout", details,
			ui.Button("Print", h.Class("primary"), ui.OnClick("pane", "print"), ui.Flag("disabled", !out.ready())),
			ui.Button("Back to the tour", ui.OnClick("pane", "resume"))),
		h.Article(h.H2(g.Text(out.tour.title())), out.stops))
}
