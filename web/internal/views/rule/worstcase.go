package rule

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/badcase"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
)

// worstCase is a search for the small instance on which the rule does worst.
type worstCase struct {
	badcase.Case
	code    string
	seed    int64
	failure string
	// cancel is set while the search runs.
	cancel func()
}

func (w *worstCase) running() bool { return w != nil && w.cancel != nil }

func (w *worstCase) stop() {
	if w.running() {
		w.cancel()
		w.cancel = nil
	}
}

// toggleWorstCase takes a new seed only for the same code, so that two rules meet the same search.
func (d *desk) toggleWorstCase() {
	if d.worst.running() {
		d.worst.stop()
		return
	}
	w := &worstCase{code: d.code, seed: 1}
	if d.worst != nil && d.worst.code == d.code {
		w.seed = d.worst.seed + 1
	}
	d.worst = w
	request := toolbox.WorstCaseRequest{Code: d.code, Model: d.Model.ID, Plan: d.plan(w.seed)}
	w.cancel = send(d, workers.Waiting, workers.Post(toolbox.WorstCasePath, request), func(m host.Message) {
		d.Update(func() { w.hear(m) })
	})
}

func (w *worstCase) hear(m host.Message) {
	if err := workers.Decode(m.Response, &w.Case); err != nil {
		w.failure = faultOf(err).Message
	}
	if m.Kind == host.Done {
		w.cancel = nil
	}
}

func (w *worstCase) finding(costName string) string {
	switch {
	case w.failure != "" || w.Tried == 0:
		return w.failure
	case w.Failed:
		return "There is an instance on which your rule gives no feasible schedule, though it has one. Load it to see why."
	case w.Instance == nil:
		return "Your rule matched the optimum on every instance that has one, of " + num.Count(w.Tried) + " tried."
	}
	return fmt.Sprintf("The worst of %s instances: your rule’s %s is %s, which is %s above the optimum, %s.",
		num.Count(w.Tried), strings.ToLower(costName), ui.Rat(w.Value), ui.Gap(w.Value, w.Optimum), ui.Rat(w.Optimum))
}

func (d *desk) worstCaseFigure() figure.Figure {
	w := d.worst
	action := "Search for its worst case"
	var progress, load g.Node
	finding := ""
	if w.running() {
		action = "Stop the search"
		progress = h.Progress(h.Max(strconv.Itoa(badcase.Tries)), h.Value(strconv.Itoa(w.Tried)),
			ui.Label("Instances tried"))
	}
	if w != nil {
		finding = w.finding(d.CostName) + d.staleNote(w.code)
		load = g.If(w.Instance != nil, ui.Button("Load this case", ui.OnClick("pane", "load-worst")))
	}
	return figure.Figure{ID: "worst-case", Title: "How wrong can it be?", Body: g.Group{
		figure.Key("This tries small instances, and changes one number at a time " +
			"to push your rule further from the optimum. There may be worse ones than it finds."),
		h.P(h.ID("finding"), h.Aria("live", "polite"), ui.Flag("busy", w.running()), g.Text(finding)),
		h.Div(h.Class("row"), ui.Button(action, h.ID("search"), ui.OnClick("pane", "worst")), load, progress),
	}}
}
