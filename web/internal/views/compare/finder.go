package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/kit/badcase"
	"batchlab/web/internal/kit/figure"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// The link's keys for a search that has been run.
const (
	methodKey = "bad"
	seedKey   = "badSeed"
)

// badCaseFinder is the figure "Find a bad case", and the search that it starts.
type badCaseFinder struct {
	*pane.Context
	setup Setup
	// methods are all but exact: the heuristics, and then the bounds.
	methods []model.Method
	chosen  model.Method
	seed    int64
	worst   *badcase.Case
	failure string
	// cancel is set while a search runs.
	cancel func()
}

func (f *badCaseFinder) open(ctx *pane.Context, setup Setup) {
	f.Context = ctx
	f.setup = setup
	for _, kind := range []model.Kind{model.Schedule, model.Bound} {
		for _, m := range ctx.Model.Methods {
			if m.Kind == kind && m.ID != model.Exact {
				f.methods = append(f.methods, m)
			}
		}
	}
	f.chosen = f.methods[0]
	linked := f.choose(ctx.Keys[methodKey])
	if linked {
		f.seed, _ = strconv.ParseInt(ctx.Keys[seedKey], 10, 64)
		f.start()
	}
}

// choose selects a method by its ID, if there is one.
func (f *badCaseFinder) choose(id string) (known bool) {
	at := slices.IndexFunc(f.methods, func(m model.Method) bool { return m.ID == id })
	if at >= 0 {
		f.chosen = f.methods[at]
	}
	return at >= 0
}

func (f *badCaseFinder) handle(e host.Event) {
	running := f.cancel != nil
	f.stop()
	switch e.Argument {
	case "method":
		f.choose(e.Value)
		f.worst = nil
		f.seed = 0
		f.failure = ""
		clear(f.Keys)
	case "search":
		if !running {
			f.seed++
			f.start()
		}
	case "load":
		if f.found() {
			f.Open(f.link())
		}
	}
}

func (f *badCaseFinder) found() bool { return f.worst != nil && f.worst.Instance != nil }

func (f *badCaseFinder) link() link.Link {
	id := f.chosen.ID
	return link.Link{Packed: link.Deflate(f.worst.Instance), Method: id, Keys: f.setup.badCaseKeys(id)}
}

func (f *badCaseFinder) start() {
	f.worst = new(badcase.Case)
	f.failure = ""
	f.Keys[methodKey] = f.chosen.ID
	f.Keys[seedKey] = strconv.FormatInt(f.seed, 10)
	request := workers.Post(BadCasePath, badCaseRequest{
		Model:   f.Model.ID,
		Method:  f.chosen.ID,
		Options: optionsOf(f.setup.badCaseKeys(f.chosen.ID)),
		Plan:    f.setup.BadCasePlan(f.seed),
	})
	f.cancel = f.Workers().Send(workers.Waiting, request, func(m host.Message) {
		f.Update(func() {
			fault := workers.Decode(m.Response, f.worst)
			if fault != nil {
				f.failure = ui.Sentence(fault.Error())
			}
			if m.Kind == host.Done {
				f.cancel = nil
			}
		})
	})
}

func (f *badCaseFinder) stop() {
	if f.cancel != nil {
		f.cancel()
		f.cancel = nil
	}
}

func (f *badCaseFinder) finding() string {
	switch w := f.worst; {
	case f.failure != "" || w == nil:
		return f.failure
	case w.Instance == nil:
		return "It matched the optimum on every instance that it solved, of " + num.Count(w.Tried) + " tried."
	default:
		return fmt.Sprintf("The worst of %s instances: its %s is %s, which is %s the optimum, %s.",
			num.Count(w.Tried), f.valueName(), ui.Rat(w.Value), signedGap(w.Value, w.Optimum), ui.Rat(w.Optimum))
	}
}

func (f *badCaseFinder) valueName() string {
	if f.chosen.Kind == model.Bound {
		return "lower bound"
	}
	return strings.ToLower(f.CostName)
}

func (f *badCaseFinder) figure() figure.Figure {
	var options g.Group
	for _, m := range f.methods {
		if f.setup.badCaseKeys(m.ID) != nil {
			m.Name = f.setup.Forced.Name
		}
		options = append(options, ui.Option(m.ID, m.Name, m.ID == f.chosen.ID))
	}
	running := f.cancel != nil
	search := "Search"
	var progress, load g.Node
	if running {
		search = "Stop the search"
		progress = h.Progress(h.Max(strconv.Itoa(badcase.Tries)), h.Value(strconv.Itoa(f.worst.Tried)),
			ui.Label("Instances tried"))
	} else if f.worst != nil {
		search = "Search again"
	}
	if f.found() {
		load = ui.Button("Load this case", h.Class("primary"), ui.OnClick("pane", "load"))
	}
	return figure.Figure{ID: "bad-case", Title: "Find a bad case", Body: g.Group{
		figure.Key("How wrong can a method be? This tries small instances, " +
			"and changes one number at a time to push it further from the optimum."),
		h.Div(h.Class("row"),
			h.Select(ui.Label("Method to search against"), ui.OnInput("pane", "method"), options),
			ui.Button(search, h.ID("search"), ui.OnClick("pane", "search")), load, progress),
		h.P(h.ID("finding"), h.Aria("live", "polite"), ui.Flag("busy", running), g.Text(f.finding())),
	}}
}
