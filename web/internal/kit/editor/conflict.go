package editor

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"batchlab/core/sheet"
	"batchlab/web/internal/kit/chart"
	"batchlab/web/internal/kit/ui"
)

// Name gives the setting, row or period of demand at a cell a short name, and its colour in the charts.
func Name(layout sheet.Layout, s sheet.Sheet, c sheet.Cell) (name string, colour int) {
	block := &layout[c.Block]
	if block.Shape == sheet.Settings {
		return layout.Place(c), chart.Neutral
	}
	name, colour = rowName(layout, s, c.Block, c.Row)
	switch {
	case block.Series && c.Col >= block.Fixed():
		name += " for " + strconv.Itoa(c.Col-block.Fixed()+1)
	case !block.Nested:
		name = ui.Capital(block.Noun) + " " + name
	}
	return name, colour
}

// Legend says that letters stand for the numbers that messages use. It is "" where rows have no letters.
func Legend(layout sheet.Layout) string {
	if !lettered(layout) {
		return ""
	}
	return "A is " + layout[1].Noun + " 1, and so on."
}

func lettered(layout sheet.Layout) bool {
	return slices.ContainsFunc(layout, func(b sheet.Block) bool { return b.Shape == sheet.Matrix })
}

func rowName(layout sheet.Layout, s sheet.Sheet, block, row int) (name string, colour int) {
	rows := s[block]
	switch {
	case layout[block].Nested:
		parent, _ := strconv.Atoi(rows[row][0])
		rank := 0
		for _, other := range rows[:row+1] {
			if other[0] == rows[row][0] {
				rank++
			}
		}
		return chart.Letter(parent-1) + strconv.Itoa(rank), max(parent-1, 0)
	case lettered(layout):
		return chart.Letter(row), row
	}
	return strconv.Itoa(row + 1), row
}

const conflictNoteID = "conflict-note"

// conflictMark marks a control whose cell, or whose whole row, is in the conflict.
func (f form) conflictMark(c sheet.Cell) g.Node {
	wholeRow := sheet.Cell{Block: c.Block, Row: c.Row, Col: -1}
	if !slices.Contains(f.conflict, c) && !slices.Contains(f.conflict, wholeRow) {
		return nil
	}
	return g.Group{h.Data("conflict", ""), h.Aria("describedby", conflictNoteID)}
}

// conflictNote says what the marks mean, and leads to the first, which may be on another page.
func (f form) conflictNote() g.Node {
	if len(f.conflict) == 0 {
		return nil
	}
	first := f.conflict[0]
	first.Col = max(first.Col, 0)
	return h.P(h.Class("conflict-note"),
		h.Span(h.ID(conflictNoteID), g.Text("What is marked in red leaves no schedule. ")),
		ui.Button("Show", h.Class("link"), ui.OnClick("edit", "show", cellArgument(first))))
}
