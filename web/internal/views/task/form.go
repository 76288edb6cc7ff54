package task

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// formKey holds the form's fields in the lecturer's own link, packed.
const formKey = "form"

// fields are the form as typed. Links and saved work hold them as JSON.
type fields struct {
	Kind   Kind   `json:"kind"`
	Method string `json:"method"`
	// Class is "" for the instance on screen.
	Class        string `json:"class"`
	Size         string `json:"size"`
	Instructions string `json:"instructions"`
}

// form makes a task's link. It first tries the task on a made-up student.
type form struct {
	*pane.Context
	course Course
	fields

	// made is the task as the fields are now, or nil.
	made *Task
	// trial marks the task as handed in untouched, and sample is that mark.
	trial  *workers.Lanes
	sample mark
}

func newForm(ctx *pane.Context, course Course) *form {
	f := &form{Context: ctx, course: course}
	generator := ctx.Model.Generator
	f.fields = fields{Kind: Build, Method: predictable(ctx.Model)[0].ID, Class: generator.Classes[0].ID,
		Size: strconv.Itoa(generator.DefaultSize)}
	if saved := ctx.Saved(f.slot())[formKey]; ctx.Keys[formKey] == "" && saved != "" {
		ctx.Keys[formKey] = saved
	}
	if data, err := link.Inflate(ctx.Keys[formKey]); err == nil {
		_ = json.Unmarshal(data, &f.fields) // what cannot be read stays as it starts
	}
	return f
}

func (f *form) slot() pane.Slot { return pane.Slot{View: lecturersView, Model: f.Model.ID} }

func (f *form) checking() bool { return f.trial.Running() }

func (f *form) forgetLink() {
	f.trial.Stop()
	f.made = nil
	f.sample = mark{}
}

func (f *form) instanceChanged() {
	if f.Class == "" {
		f.forgetLink()
	}
}

func (f *form) handle(verb, value string) {
	switch verb {
	case "make":
		f.makeLink()
		return
	case "copy":
		f.Copy(f.Address(f.made.link()))
		return
	case "kind":
		f.Kind = Kind(value)
	case "method":
		f.Method = value
	case "class":
		f.Class = value
	case "size":
		f.Size = value
	case "instructions":
		f.Instructions = value
	}
	f.forgetLink()
	before := link.Keys{formKey: f.Keys[formKey]}
	data, _ := json.Marshal(f.fields) // strings always encode
	f.Keys[formKey] = link.Deflate(data)
	f.Save(f.slot(), before, link.Keys{formKey: f.Keys[formKey]})
}

func (f *form) terms() Terms {
	terms := Terms{Model: f.Model.ID, Kind: f.Kind, Class: f.Class, Instructions: strings.TrimSpace(f.Instructions)}
	if f.Kind == Predict {
		terms.Method = f.Method
	}
	if f.Class == "" {
		terms.Instance = f.JSON
	} else {
		terms.Size, _ = strconv.Atoi(strings.TrimSpace(f.Size)) // the task refuses a size of 0
	}
	return terms
}

func (f *form) makeLink() {
	f.forgetLink()
	f.made, f.sample.err = f.course.open(f.terms().pack())
	if f.made == nil {
		return
	}
	tryOut := func(_ int, lane *workers.Lane) {
		newMarker(f).mark(handIn{Task: f.made, student: "sample"}, lane, func(result mark) {
			f.sample = result
			tooFew := f.Kind == Predict && f.Class != "" && result.questions < questionsAsked
			if result.err == nil && tooFew {
				f.sample.err = errors.New("this method decides too little on such instances: try another size")
			}
			lane.Finish()
		})
	}
	f.trial = f.Workers().NewLanes(1, tryOut, f.Draw)
	f.trial.Start()
}

func (f *form) render() g.Node {
	choice := func(name, label string, options g.Group) g.Node {
		id := "task-" + name
		return ui.Field(id, g.Text(label), h.Select(h.ID(id), ui.OnInput("pane", name), options), "")
	}
	var kinds, methods g.Group
	for _, kind := range []Kind{Build, Predict, Rule} {
		kinds = append(kinds, ui.Option(string(kind), kindNames[kind], kind == f.Kind))
	}
	for _, method := range predictable(f.Model) {
		methods = append(methods, ui.Option(method.ID, method.Name, method.ID == f.Method))
	}
	classes := g.Group{ui.Option("", "The one under Instance, for everyone", f.Class == "")}
	for _, class := range f.Model.Generator.Classes {
		classes = append(classes, ui.Option(class.ID, "One each: "+class.Name, class.ID == f.Class))
	}
	size := ui.TextInput(f.Size, h.ID("task-size"), ui.Numeric, ui.OnInput("pane", "size"))
	instructions := ui.TextArea(f.Instructions, h.ID("task-instructions"), h.Rows("4"),
		ui.OnInput("pane", "instructions"))
	return h.Section(h.Class("card"), h.H2(g.Text("1. Set a task")),
		h.Div(h.Class("row"), choice("kind", "The students will", kinds),
			g.If(f.Kind == Predict, choice("method", "Method to predict", methods))),
		h.Div(h.Class("row"), choice("class", "Their instances", classes),
			g.If(f.Class != "", ui.Field("task-size", g.Text(f.Model.Generator.SizeName), size, ""))),
		ui.Field("task-instructions", g.Text("Your instructions"), instructions, ""),
		h.Div(ui.Button("Make the link", h.ID("make"), h.Class("primary"), ui.OnClick("pane", "make"))),
		h.Div(h.ID("made"), h.Aria("live", "polite"), f.outcome()))
}

func (f *form) outcome() g.Node {
	switch {
	case f.sample.err != nil:
		return h.P(h.Class("fault"), g.Text("This task cannot be set. "+ui.Sentence(f.sample.err.Error())))
	case f.made == nil:
		return nil
	case f.checking():
		return h.P(g.Text("Trying it on a sample student…"))
	}
	note := fmt.Sprintf("A sample student who changed nothing would get %s (%s).", f.sample.text(),
		strings.TrimSuffix(f.sample.basis, "."))
	if f.Kind == Predict {
		note = "A sample student is asked " + num.Plural(f.sample.questions, "question") + "."
	}
	if f.sample.unproved {
		note += " The optimum was not proved in time, so marking will be slow and rough. Choose a smaller size."
	}
	return g.Group{
		pane.Offer("task-link", "The link for your class", f.Address(f.made.link()), "Copy the task’s link",
			ui.OnClick("pane", "copy")),
		pane.SingleFileAdvice(f.Address(f.made.link())),
		h.P(h.Class("note"), g.Text(note+" "), h.A(h.Href("#"+f.made.link().String()), g.Text("Try it as a student"))),
	}
}
