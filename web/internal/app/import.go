package app

import (
	"cmp"
	"errors"
	"strings"

	"batchlab/core/api"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/core/sheet"
	"batchlab/web/host"
	"batchlab/web/internal/kit/editor"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/store"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/tour"
)

// importer reads files and pasted cells into the work.
type importer struct {
	app *App
	// reading is the one that is under way or waits for the user, or nil.
	reading *reading
}

// reading is an import or a paste. It is tried again with each answer and each choice.
type reading struct {
	// name is what is being read, for a sentence.
	name  string
	try   func()
	given map[string]string
	// answer is from the last try.
	answer toolbox.ImportAnswer
	// typed is what has been entered for the answer's question.
	typed string
	// reviewed says that the user has changed how it is read, and so must see the result before it is taken.
	reviewed bool

	// cancel is set while a worker reads, and share is how far it has got.
	cancel func()
	share  float64
}

func (im *importer) actions() actions {
	with := func(do func(*reading, host.Event)) func(host.Event) {
		return func(e host.Event) {
			if im.reading != nil {
				do(im.reading, e)
			}
		}
	}
	return actions{
		"files":         func(e host.Event) { im.importFiles(e.Files, e.Argument == "import") },
		"paste":         im.paste,
		"import-answer": with(func(r *reading, e host.Event) { r.typed = e.Value }),
		"import-option": with(func(r *reading, e host.Event) { r.setOption(e.Argument, e.Value) }),
		"import-column": with(func(r *reading, e host.Event) { r.setColumn(im.previewModel(r), e.Argument, e.Value) }),
		"import-go":     with(func(r *reading, _ host.Event) { im.proceed(r) }),
		"import-cancel": func(host.Event) {
			im.start(nil)
			im.app.focus = cmp.Or(im.app.window.editorControl("import"), "result")
		},
	}
}

// start ends any reading before it. The work on screen stays as it is until one is taken.
func (im *importer) start(r *reading) {
	im.reading.stop()
	im.reading = r
	if r != nil {
		im.app.settle()
		r.given = map[string]string{}
		r.try()
	}
}

func (r *reading) stop() {
	if r != nil && r.cancel != nil {
		r.cancel()
		r.cancel = nil
	}
}

// importFiles takes files that were dropped or picked. ForImport says that the button Import picked them.
func (im *importer) importFiles(picked []host.File, forImport bool) {
	if len(picked) == 0 || im.app.window.embedded {
		return
	}
	if store.IsBackup(picked[0].Data) {
		im.app.restoreBackup(picked[0].Data)
		return
	}
	if tour.IsFile(picked[0].Data) {
		im.app.openTourFile(picked[0])
		return
	}
	if taker, ok := im.app.panes.currentPane().(pane.FileTaker); ok && !forImport {
		taker.TakeFiles(picked)
		return
	}
	var files []api.File
	var names []string
	for _, file := range picked {
		files = append(files, api.File(file))
		names = append(names, file.Name)
	}
	r := &reading{name: strings.Join(names, " and ")}
	r.try = func() { im.send(r, files) }
	im.start(r)
}

// send has the tools module read files.
func (im *importer) send(r *reading, files []api.File) {
	a := im.app
	a.notices.clear()
	r.stop()
	request := toolbox.ImportRequest{Files: files, Given: r.given, Current: a.work.model.ID, Edited: map[string][]byte{}}
	for _, file := range files {
		if len(file.Data) > run.MaxBytes {
			im.fail(r, run.TooLarge("the file"))
			return
		}
	}
	for _, m := range a.models {
		request.Edited[m.ID] = a.workOf(m).valid.json
	}
	r.share = 0
	r.cancel = a.pool.Send(workers.Waiting, request.Encode(), func(m host.Message) {
		a.update(func() { im.hear(r, m) })
	})
}

func (im *importer) hear(r *reading, m host.Message) {
	if m.Kind == host.Progress {
		_ = workers.Decode(m.Response, &r.share) // at worst the bar stands still
		return
	}
	r.cancel = nil
	var answer toolbox.ImportAnswer
	if err := workers.Decode(m.Response, &answer); err != nil {
		im.fail(r, err)
		return
	}
	im.receive(r, answer)
}

func (im *importer) fail(r *reading, err error) {
	im.reading = nil
	im.warn(r, err)
}

func (im *importer) warn(r *reading, err error) {
	im.app.notices.warn("Could not read " + r.name + ": " + err.Error())
	if !r.reviewed {
		im.app.focus = "notices"
	}
}

// receive takes what was read, unless there is something to ask, to mend or to look over first.
func (im *importer) receive(r *reading, answer toolbox.ImportAnswer) {
	before := r.answer.Fault
	r.answer = answer
	switch fault := answer.Fault; {
	case fault != nil && fault.Question:
		if before == nil || before.Field != fault.Field {
			r.typed = ""
		}
		if fault.Choices != nil {
			r.typed = fault.Choices[0].Value
		}
		im.app.focus = "import-answer"
	case fault != nil && answer.Preview == nil:
		im.fail(r, fault)
	case fault != nil:
		im.warn(r, fault)
	case r.reviewed:
	case answer.Preview != nil && answer.Preview.Doubtful:
		im.app.focus = "import-go"
	default:
		im.take(r)
	}
}

// proceed answers the question, or takes what has been looked over.
func (im *importer) proceed(r *reading) {
	switch fault := r.answer.Fault; {
	case r.cancel != nil:
	case fault == nil:
		im.take(r)
	case fault.Question:
		r.given[fault.Field] = r.typed
		r.try()
	}
}

func (im *importer) take(r *reading) {
	a := im.app
	m := a.models.Find(r.answer.Model)
	in, err := m.Decode(r.answer.Instance)
	if err != nil {
		im.fail(r, err)
		return
	}
	im.reading = nil
	valid := &instance{Instance: in, json: r.answer.Instance, packed: r.answer.Packed}
	a.load(m, draftOf(m, valid, a.workOf(m).method))
	summary := m.Name + ": " + contents(m.Layout, a.work.cells)
	a.notices.inform("Read " + r.name + " as " + r.answer.Format + ". " + summary + ". Undo takes it back.")
	for _, warning := range r.answer.Warnings {
		a.notices.inform(warning)
	}
	a.focus = "notices"
}

// contents sums a sheet up: "12 orders, capacity 15".
func contents(layout sheet.Layout, cells sheet.Sheet) string {
	var parts []string
	for i, b := range layout {
		if b.Shape != sheet.Table {
			continue
		}
		parts = append(parts, num.Plural(len(cells[i]), b.Noun))
		if b.Series && len(cells[i]) > 0 {
			parts = append(parts, num.Plural(len(cells[i][0])-b.Fixed(), "period"))
		}
	}
	for col, f := range layout[0].Fields {
		if text := cells[0][0][col]; f.Kind < sheet.Text && text != "" {
			parts = append(parts, strings.ToLower(f.Label)+" "+text)
		}
	}
	return strings.Join(parts, ", ")
}

// paste takes cells into the table or matrix that has the focus. Anywhere else they are read like a file.
func (im *importer) paste(e host.Event) {
	const name = "what was pasted"
	at, inCell := editor.CellOf(e.Argument)
	if !inCell || at.Block == 0 {
		im.importFiles([]host.File{{Name: name, Data: []byte(e.Value)}}, true)
		return
	}
	r, w := &reading{name: name}, im.app.work
	r.try = func() { im.pasteInto(r, w, at, e.Value) }
	im.start(r)
}

func (im *importer) pasteInto(r *reading, w *work, at sheet.Cell, text string) {
	a := im.app
	a.notices.clear()
	cells, warnings, err := api.Paste(w.model.Model, w.cells, at, text, r.given)
	fault, _ := errors.AsType[*api.ImportError](err)
	switch {
	case fault != nil:
		im.receive(r, toolbox.ImportAnswer{Fault: fault})
	case err != nil:
		im.fail(r, err)
	case a.work == w:
		im.reading = nil
		a.edit(cells, "")
		for _, warning := range warnings {
			a.notices.inform(warning)
		}
	default: // the user has gone to another model since it asked
		im.reading = nil
	}
}
