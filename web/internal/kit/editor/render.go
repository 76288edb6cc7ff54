package editor

import (
	"cmp"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/sheet"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
)

// form is one rendering of a sheet.
type form struct {
	*Editor
	sheet  sheet.Sheet
	faults []sheet.Fault
	// conflict has the cells that leave a valid instance without a schedule. A column of −1 is a whole row.
	conflict []sheet.Cell
	// shown notes the faults whose cells are on screen.
	shown map[sheet.Cell]bool
}

// Render shows a sheet, with each fault where it stands, and marks the cells of a conflict.
func (ed *Editor) Render(s sheet.Sheet, faults []sheet.Fault, conflict []sheet.Cell) g.Node {
	f := form{ed, s, faults, conflict, map[sheet.Cell]bool{}}
	var blocks g.Group
	for i := range ed.layout {
		switch b := &ed.layout[i]; b.Shape {
		case sheet.Settings:
			blocks = append(blocks, f.settings())
		case sheet.Matrix:
			blocks = append(blocks, f.matrix(i))
		case sheet.Table:
			blocks = append(blocks, f.table(i))
			if b.Series && len(s[i]) > 0 {
				blocks = append(blocks, f.series(i))
			}
		}
	}
	return g.Group{h.Div(f.elsewhere(), f.conflictNote()), blocks}
}

func (f form) fault(c sheet.Cell) string {
	for _, fault := range f.faults {
		if fault.Cell == c {
			f.shown[c] = true
			return ui.Sentence(f.layout.Describe(fault))
		}
	}
	return ""
}

// elsewhere lists the faults that have no cell on screen, with a way to reach those that have one.
func (f form) elsewhere() g.Node {
	var nodes g.Group
	for _, fault := range f.faults {
		if !f.shown[fault.Cell] && len(nodes) < 5 {
			nodes = append(nodes, h.P(h.Class("fault"), h.Role("alert"), g.Text(ui.Sentence(f.layout.Describe(fault))+" "),
				g.If(f.sheet.Has(fault.Cell), ui.Button("Show", ui.OnClick("edit", "show", cellArgument(fault.Cell))))))
		}
	}
	return nodes
}

func fieldLabel(field *sheet.Field) g.Node {
	return g.Group{g.Text(field.Label), g.If(field.Symbol != "", g.Group{g.Text(" "), h.Var(ui.Math(field.Symbol))})}
}

func (f form) control(c sheet.Cell, fault string, more ...g.Node) g.Node {
	field, text := f.layout[c.Block].Field(c.Col), f.sheet.At(c)
	attrs := g.Group{ui.Invalid(cellID(c), fault), ui.OnInput("edit", "cell", cellArgument(c)), f.conflictMark(c), g.Group(more)}
	switch field.Kind {
	case sheet.Choice:
		for _, choice := range field.Choices {
			attrs = append(attrs, ui.Option(choice.Value, choice.Label, choice.Value == text))
		}
		return h.Select(attrs)
	case sheet.Parent:
		if parent, _ := strconv.Atoi(text); parent < 1 || parent > len(f.sheet[1]) {
			attrs = append(attrs, ui.Option(text, "?", true))
		}
		for i, row := range f.sheet[1][:min(len(f.sheet[1]), 100)] {
			value := strconv.Itoa(i + 1)
			attrs = append(attrs, ui.Option(value, strings.TrimSpace(chart.Letter(i)+" "+row[0]), value == text))
		}
		return h.Select(attrs)
	case sheet.Text:
		return ui.TextInput(text, attrs, h.Class("text"))
	}
	hint := cmp.Or(field.Hint, field.Default)
	return ui.TextInput(text, attrs, ui.Numeric, g.If(hint != "", h.Placeholder(hint)))
}

func (f form) settings() g.Node {
	var fields g.Group
	for col := range f.layout[0].Fields {
		c := sheet.Cell{Col: col}
		fault := f.fault(c)
		fields = append(fields, ui.Field(cellID(c), fieldLabel(&f.layout[0].Fields[col]), f.control(c, fault), fault))
	}
	return h.Div(h.Class("settings"), fields)
}

// row makes a line of cells, and a line under it for their faults. Cell makes one control.
func (f form) row(head g.Node, first, end sheet.Cell, cell func(c sheet.Cell, fault string) g.Node, tail g.Node) g.Node {
	var cells, faults g.Group
	for c := first; c.Col < end.Col; c.Col++ {
		fault := f.fault(c)
		cells = append(cells, h.Td(cell(c, fault)))
		if fault != "" {
			faults = append(faults, ui.Fault(cellID(c), fault))
		}
	}
	line := h.Tr(h.Th(h.Scope("row"), head), cells, tail)
	if faults == nil {
		return line
	}
	return g.Group{line, h.Tr(h.Td(h.ColSpan(strconv.Itoa(len(cells)+2)), faults))}
}

func (f form) labelled(c sheet.Cell, fault string) g.Node {
	return f.control(c, fault, ui.Label(f.layout.Place(c)))
}

func swatch(colour int, text string) g.Node {
	return h.Span(h.Class("swatch "+chart.Fill(colour)), g.Text(text))
}

// family heads a row or column of a model whose first table is lettered families.
func family(i int) g.Node { return swatch(i, chart.Letter(i)) }

// rowHead gives a row the colour and name that the charts give it.
func (f form) rowHead(block, row int) g.Node {
	name, colour := rowName(f.layout, f.sheet, block, row)
	return swatch(colour, name)
}

func (f form) table(block int) g.Node {
	b, number := &f.layout[block], strconv.Itoa(block)
	head := g.Group{h.Td()}
	for col := range b.Fixed() {
		head = append(head, h.Th(h.Scope("col"), g.If(b.Fields[col].Kind >= sheet.Text, h.Class("text")), fieldLabel(&b.Fields[col])))
	}
	page := ui.NewPage(f.pages[block], rowsPerPage, len(f.sheet[block]))
	var body g.Group
	for row := page.First(); row < page.End(); row++ {
		first := sheet.Cell{Block: block, Row: row}
		remove := ui.IconButton("Remove "+b.Noun+" "+strconv.Itoa(row+1), ui.IconRemove, ui.OnClick("edit", "remove", cellArgument(first)))
		body = append(body, f.row(f.rowHead(block, row), first, sheet.Cell{Col: b.Fixed()}, f.labelled, h.Td(remove)))
	}
	return h.Section(h.H2(g.Text(b.Label)),
		page.Pager("rows", "edit", "page "+number),
		h.Table(h.Class("cells"), h.THead(h.Tr(head, h.Td())), h.TBody(body)),
		ui.Button("Add "+b.Noun, h.ID("add-"+number), ui.OnClick("edit", "add", number)))
}

func (f form) series(block int) g.Node {
	b, rows := &f.layout[block], f.sheet[block]
	page := ui.NewPage(f.seriesPage, periodsPerPage, len(rows[0])-b.Fixed())
	head := g.Group{h.Td()}
	for t := page.First(); t < page.End(); t++ {
		head = append(head, h.Th(h.Scope("col"), g.Text(strconv.Itoa(t+1))))
	}
	entry := sheet.Cell{Block: block, Col: b.Fixed() + page.First()}
	cell := func(c sheet.Cell, fault string) g.Node {
		text := f.sheet.At(c)
		if f.typing || fault != "" || text != "0" && text != "1" {
			return f.labelled(c, fault)
		}
		// The grid is one tab stop; the arrow keys move within it.
		return h.Button(h.Type("button"), h.ID(cellID(c)), ui.Label(f.layout.Place(c)), ui.Flag("pressed", text == "1"),
			g.If(c != entry, h.TabIndex("-1")), ui.OnClick("edit", "toggle", cellArgument(c)),
			g.If(text == "1", h.Class(chart.Fill(c.Row))), f.conflictMark(c))
	}
	var body g.Group
	for row := range min(len(rows), rowsPerPage) {
		body = append(body, f.row(family(row), sheet.Cell{Block: block, Row: row, Col: entry.Col}, sheet.Cell{Col: b.Fixed() + page.End()}, cell, nil))
	}
	length := ui.TextInput(cmp.Or(f.length, strconv.Itoa(page.Len)), ui.Numeric, ui.Invalid("periods", f.lengthFault),
		ui.OnInput("edit", "length"), ui.Attr{Name: "data-change", Value: "edit resize " + strconv.Itoa(block)})
	return h.Section(h.H2(g.Text(b.Field(b.Fixed()).Label+" by period")),
		h.Div(h.Class("row"), ui.Field("periods", g.Text("Periods"), length, f.lengthFault),
			h.Label(h.Class("check"), h.Input(h.Type("checkbox"), g.If(f.typing, h.Checked()), ui.OnInput("edit", "typing")), g.Text("Type quantities"))),
		page.Pager("periods", "edit", "periods"),
		h.Div(h.Class("scroller"), h.Table(h.Class("cells demand"), h.THead(h.Tr(head)), h.TBody(body))))
}

func (f form) matrix(block int) g.Node {
	b, size := &f.layout[block], len(f.sheet[block])
	if size < 2 {
		return nil
	}
	title := h.H2(g.Text(b.Label), h.Small(g.Text(" from row to column")))
	if size > largeMatrix && !f.opened[block] {
		return h.Section(title, ui.Button("Show the "+strings.ToLower(b.Label), ui.OnClick("edit", "open", strconv.Itoa(block))))
	}
	cell := func(c sheet.Cell, fault string) g.Node {
		if c.Row == c.Col && f.sheet.At(c) == "0" {
			return h.Span(h.Class("diagonal"), g.Text("0"))
		}
		return f.labelled(c, fault)
	}
	head, body := g.Group{h.Td()}, g.Group{}
	for i := range size {
		head = append(head, h.Th(h.Scope("col"), family(i)))
		body = append(body, f.row(family(i), sheet.Cell{Block: block, Row: i}, sheet.Cell{Col: size}, cell, nil))
	}
	return h.Section(title, h.Div(h.Class("scroller"), h.Table(h.Class("cells matrix"), h.THead(h.Tr(head)), h.TBody(body))))
}
