package task

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/api"
	"batchlab/web/host"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

const lecturersView = "tasks"

// LecturersKind returns the view in which a task is set, and marked.
func LecturersKind(course Course) pane.Kind {
	return pane.Kind{ID: lecturersView, Name: "Tasks", OfInstance: true, New: func(ctx *pane.Context) pane.Pane {
		return &office{Context: ctx, course: course, form: newForm(ctx, course)}
	}}
}

// office is the lecturer's view.
type office struct {
	*pane.Context
	course Course
	form   *form

	// pasted is the text that holds the students' links, and fault what is wrong with it.
	pasted string
	fault  error
	// reading counts the files that are being read.
	reading int
	// marking is nil until Mark has been pressed.
	marking *marking
}

func (o *office) InstanceChanged() { o.form.instanceChanged() }

func (o *office) Close() {
	o.form.forgetLink()
	o.marking.stop()
}

func (o *office) Handle(e host.Event) {
	verb, id, _ := strings.Cut(e.Argument, " ")
	switch verb {
	case "links":
		o.pasted = e.Value
		o.fault = nil
	case "mark":
		o.toggleMarking()
	case "against":
		at, _ := strconv.Atoi(e.Value)
		o.marking.stop()
		o.marking = startMarking(o, o.marking.pile, o.marking.tasks[at])
	case "export":
		o.Download("marks.csv", "text/csv", o.marking.csv(o))
	case "follow":
		o.Resume = id
	default:
		o.form.handle(verb, e.Value)
	}
}

// toggleMarking holds the links to the task just made, if any is for that.
// Otherwise it takes the task that most are for.
func (o *office) toggleMarking() {
	if o.marking.running() {
		o.marking.stop()
		return
	}
	var p *pile
	p, o.fault = o.course.readPile(o.pasted)
	if o.fault != nil {
		o.Focus("links")
		return
	}
	var against *Task
	if p.tasks != nil {
		own := slices.IndexFunc(p.tasks, func(t *Task) bool { return o.form.made != nil && t.text == o.form.made.text })
		against = p.tasks[max(own, 0)]
	}
	o.marking = startMarking(o, p, against)
}

// TakeFiles adds each file's text to what has been pasted.
func (o *office) TakeFiles(files []host.File) {
	o.fault = nil
	for _, file := range files {
		o.reading++
		request := api.Request{Method: "POST", Path: toolbox.TextPath, Body: file.Data}
		o.Workers().Send(workers.Waiting, request, func(m host.Message) {
			o.Update(func() { o.addText(file.Name, m.Response) })
		})
	}
}

func (o *office) addText(name string, response api.Response) {
	o.reading--
	var text string
	if err := workers.Decode(response, &text); err != nil {
		o.fault = fmt.Errorf("could not read %s: %w", name, err)
	} else if _, address, _ := cutLink(text); address == "" {
		o.fault = fmt.Errorf("there is no link in %s. To open an instance, use Import", name)
	} else {
		o.pasted = strings.TrimLeft(strings.TrimRight(o.pasted, "\n")+"\n", "\n") + text
	}
	o.Focus("mark")
}

func (o *office) Render() g.Node {
	return h.Div(h.Class("office"),
		pane.Status(o.form.checking() || o.reading > 0, "Work for a class", practiceNote),
		h.Div(h.Class("office-cards"), o.form.render(), o.markCard()),
		h.Div(o.marks()))
}
