// Package rule is the view in which a student writes a scheduling rule in Starlark, and sees how good it is.
package rule

import (
	"encoding/json"
	"errors"
	"strings"

	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/web/host"
	"batchlab/web/internal/kit/badcase"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// Setup is what a model hands this view.
type Setup struct {
	// Start is a short rule that works, and can be beaten.
	Start string
	// Instance and Solution say what a rule is given and must return.
	Instance, Solution string
	// Order says what the pairs are that timed takes, where the model has that function.
	Order string
	// Drawable, if set, reports whether the Gantt chart can draw a part of a solution that the checker cannot score.
	Drawable func(model.Instance, json.RawMessage) bool
}

const (
	viewID = "rule"
	// LinkKey holds the code, packed, once that has been changed.
	LinkKey = "code"
)

// Kind returns this view for a model. Plan says where a search for a bad case starts.
func Kind(setup Setup, plan func(seed int64) badcase.Plan) pane.Kind {
	return pane.Kind{ID: viewID, Name: "Your rule", OfInstance: true, New: func(ctx *pane.Context) pane.Pane {
		d := &desk{Context: ctx, setup: setup, plan: plan, stepper: player.New(ctx)}
		d.open()
		return d
	}}
}

// desk is the view: the code, and what came of running it.
type desk struct {
	*pane.Context
	setup Setup
	plan  func(seed int64) badcase.Plan

	code string
	// linked says that the code is a link's, unchanged, and damaged that the link's could not be read.
	linked, damaged bool
	// hasOwn says that other code is saved.
	hasOwn bool

	// Each of these is nil until it has been asked for.
	trial   *trial
	study   *study
	worst   *worstCase
	stepper *player.Player
}

func (d *desk) slot() pane.Slot { return pane.Slot{View: viewID, Model: d.Model.ID} }

// open takes the link's code, or else the saved code. It runs neither.
func (d *desk) open() {
	var saved string
	if !d.InTask {
		saved = d.Saved(d.slot())[LinkKey]
	}
	if d.Keys[LinkKey] == "" && saved != "" {
		d.Keys[LinkKey] = saved
	}
	d.linked = d.Keys[LinkKey] != saved && !d.InTask
	d.hasOwn = d.linked && saved != ""
	var err error
	d.code, err = Unpack(d.Keys[LinkKey], d.setup.Start)
	d.damaged = err != nil
}

// Unpack returns the code in a link's key, or else the starting rule.
func Unpack(packed, start string) (string, error) {
	if packed == "" {
		return start, nil
	}
	code, err := link.Inflate(packed)
	if err != nil {
		return start, errors.New("the rule in this link is damaged")
	}
	// A browser's text field knows only one kind of line break.
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.ToValidUTF8(string(code), "\uFFFD")), nil
}

func (d *desk) Handle(e host.Event) {
	switch e.Argument {
	case "code":
		d.edit(e.Value, link.Keys{LinkKey: d.Keys[LinkKey]})
	case "restart":
		d.edit(d.setup.Start, nil) // edited from nothing, so that what was there is kept
	case "saved":
		own := d.Link
		own.View = viewID
		own.Keys = d.Saved(d.slot())
		d.Open(own)
	case "run":
		d.toggleTrial()
	case "study":
		d.toggleStudy()
		d.Focus("run-study")
	case "worst":
		d.toggleWorstCase()
		d.Focus("search")
	case "to-steps":
		d.Focus("inset")
	case "load-study":
		d.load(d.study.worstInstance())
	case "load-worst":
		d.load(d.worst.Instance)
	}
}

func (d *desk) edit(code string, from link.Keys) {
	d.code = code
	d.linked = false
	d.hasOwn = false
	d.damaged = false
	d.Keys[LinkKey] = link.Deflate([]byte(code))
	if !d.InTask {
		d.Save(d.slot(), from, link.Keys{LinkKey: d.Keys[LinkKey]})
	}
}

// load puts another instance beside the rule, and runs it there.
func (d *desk) load(instance json.RawMessage) {
	d.Open(link.Link{Packed: link.Deflate(instance), View: viewID, Keys: d.Keys})
	d.startTrial()
}

// InstanceChanged runs the rule again, but only if the user has already run this very code.
func (d *desk) InstanceChanged() {
	if d.trial != nil && d.trial.code == d.code {
		d.startTrial()
		return
	}
	d.trial.stop()
	d.trial = nil
	d.stepper.Pause()
}

func (d *desk) Player() *player.Player { return d.stepper }

func (d *desk) Close() {
	d.trial.stop()
	d.study.stop()
	d.worst.stop()
	d.stepper.Pause()
}
