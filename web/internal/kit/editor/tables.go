package editor

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/sheet"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
)

// Tables shows a sheet for reading only. It leaves out columns that are empty, and rows past the first few hundred.
func Tables(layout sheet.Layout, s sheet.Sheet) g.Node {
	const mostRows = 200
	var tables g.Group
	for i := range layout {
		if len(s[i]) == 0 {
			continue
		}
		columns := filledColumns(&layout[i], s[i])
		head := []string{cmp.Or(layout[i].Label, "Settings")}
		for _, col := range columns {
			head = append(head, columnName(&layout[i], col))
		}
		var rows g.Group
		for row, cells := range s[i][:min(len(s[i]), mostRows)] {
			var texts []string
			for _, col := range columns {
				texts = append(texts, cells[col])
			}
			rows = append(rows, ui.TableRow(readersRowHead(layout, s, i, row), texts))
		}
		tables = append(tables, ui.NumberTable(head[0], head, rows))
	}
	return h.Div(h.Class("read-only"), tables)
}

// filledColumns also leaves out a row's parent, which its name shows.
func filledColumns(b *sheet.Block, rows []sheet.Row) (columns []int) {
	for col := range rows[0] {
		filled := slices.ContainsFunc(rows, func(row sheet.Row) bool { return row[col] != "" })
		if filled && b.Field(col).Kind != sheet.Parent {
			columns = append(columns, col)
		}
	}
	return columns
}

func columnName(b *sheet.Block, col int) string {
	switch {
	case b.Shape == sheet.Matrix:
		return "to " + chart.Letter(col)
	case b.Series && col == b.Fixed():
		return b.Field(col).Label + " in 1"
	case b.Series && col > b.Fixed():
		return strconv.Itoa(col - b.Fixed() + 1)
	}
	return b.Field(col).Label
}

func readersRowHead(layout sheet.Layout, s sheet.Sheet, block, row int) g.Node {
	if layout[block].Shape == sheet.Settings {
		return g.Text("value")
	}
	name, colour := rowName(layout, s, block, row)
	return swatch(colour, name)
}
