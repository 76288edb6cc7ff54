package tour

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/views/pane"
)

const addName = "Add this step to a tour"

// AddButton is for the player's controls.
func AddButton() g.Node {
	const flagWithPlus = "M3 1h10v14l-5-3-5 3zM7 4v2H5v2h2v2h2V8h2V6H9V4z"
	return ui.IconButton(addName, flagWithPlus, h.ID("add-stop"), ui.OnClick(AddAction))
}

// Render shows the editor. CanAdd says that there is a step on screen to add.
func (ed *Editor) Render(canAdd bool) g.Node {
	ed.refresh()
	add := ui.Button(addName, h.ID("tour-add"), h.Class("primary"), ui.OnClick(AddAction), ui.Flag("disabled", !canAdd))
	advice := "A tour leads others through steps that you choose, each with your own words. " +
		"It is kept in this browser as you go."
	if !canAdd {
		advice += " To add a stop, go to “Step through”."
	}
	var restore, stops g.Node
	if ed.removed != nil {
		restore = h.P(g.Text("A stop was removed. "),
			ui.Button("Put it back", h.ID("tour-restore"), ui.OnClick(EditAction, "restore")))
	}
	if len(ed.draft.Stops) > 0 {
		stops = g.Group{ed.titleField(), ed.stopList(), ed.sharing()}
	}
	return g.Group{
		h.P(h.Class("note"), g.Text(advice)),
		h.Div(add, ui.Fault("tour-add", ui.ErrorSentence(ed.refusal))),
		h.Div(restore),
		stops,
	}
}

func (ed *Editor) titleField() g.Node {
	const id = "tour-title"
	fault := ui.ErrorSentence(tooLong("the title", ed.draft.Title, mostTitleCharacters))
	return ui.Field(id, g.Text("Title of the tour"),
		ui.TextInput(ed.draft.Title, ui.Invalid(id, fault), ui.OnInput(EditAction, "title")), fault)
}

func (ed *Editor) stopList() g.Node {
	var items g.Group
	for i, stop := range ed.draft.Stops {
		at := strconv.Itoa(i)
		name := "stop " + strconv.Itoa(i+1)
		button := func(label, icon, verb string, off bool) g.Node {
			return ui.IconButton(label, icon, h.ID(controlID(verb, i)), ui.OnClick(EditAction, verb, at),
				ui.Flag("disabled", off))
		}
		id := controlID("words", i)
		fault := ui.ErrorSentence(tooLong(name, stop.Words, mostWordCharacters))
		items = append(items, h.Li(
			h.Div(h.Class("stop-head"),
				h.Span(h.Strong(g.Text(strconv.Itoa(i+1)+". ")), g.Text(stop.caption())),
				button("Move "+name+" earlier", ui.IconUp, "earlier", i == 0),
				button("Move "+name+" later", ui.IconDown, "later", i+1 == len(ed.draft.Stops)),
				button("Remove "+name, ui.IconRemove, "remove", false)),
			ui.TextArea(stop.Words, ui.Invalid(id, fault), ui.Label("Your words for "+name), h.Rows("2"),
				h.Placeholder("What should they notice here?"), ui.OnInput(EditAction, "words", at)),
			ui.Fault(id, fault)))
	}
	return h.Ol(h.Class("stops"), items)
}

func (ed *Editor) sharing() g.Node {
	fault := ed.draft.validate()
	var offer g.Node
	switch address := ed.page.Address(ed.link); {
	case fault != nil:
		offer = h.P(h.Class("fault"), g.Text("The tour cannot be played or shared yet. "+ui.ErrorSentence(fault)))
	case len(address) > link.Longest:
		offer = h.P(g.Text("This tour is too long for a link: " + num.Count(len(address)) +
			" characters, where the limit is " +
			num.Count(link.Longest) + ". Share it as a file, which Import opens."))
	default:
		offer = pane.Offer("tour-link", "Link that plays the tour", address, "Copy the tour’s link",
			ui.OnClick(EditAction, "copy"))
	}
	off := ui.Flag("disabled", fault != nil)
	return g.Group{offer, pane.SingleFileAdvice(ed.page.Address(ed.link)), h.Div(h.Class("row"),
		ui.Button("Play the tour", ui.OnClick(EditAction, "play"), off),
		ui.Button("Download as a file", ui.OnClick(EditAction, "file"), off),
		h.Span(h.Class("spacer")),
		ui.Button("New tour", h.Class("quiet"), h.Title("This one is kept under Saved."),
			ui.OnClick(EditAction, "new")))}
}
