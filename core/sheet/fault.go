package sheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"batchlab/core/run"
)

// Fault is what is wrong at a place in a sheet. Message reads on from the name of the place.
type Fault struct {
	Cell
	Message string
}

const maxFaults = 100

// Locate adds the faults in err to known, each at the cell that its field came from.
func (l Layout) Locate(s Sheet, err error, known []Fault) []Fault {
	for _, e := range run.AllErrors(err) {
		c := l.CellOf(s, e.Field)
		if c.Col < 0 || !slices.ContainsFunc(known, func(f Fault) bool { return f.Cell == c }) {
			known = append(known, Fault{c, e.Message})
		}
	}
	return known
}

// CellOf follows a path such as "families[1].jobs[0].time" as far as it can. What it does not reach is −1.
func (l Layout) CellOf(s Sheet, path string) Cell {
	c := Cell{-1, -1, -1}
	for part := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' || r == '[' || r == ']' }) {
		index, err := strconv.Atoi(part)
		block := slices.IndexFunc(l, func(b Block) bool { return b.Key == part })
		switch {
		case err != nil && block >= 0:
			c = Cell{block, -1, c.Row} // Col carries the parent until the row is known
		case err != nil && c.Block < 0:
			if col := l[0].Column(part); col >= 0 {
				return Cell{0, 0, col}
			}
		case err != nil:
			c.Col = l[c.Block].Column(part)
		case c.Row < 0 && l[c.Block].Nested:
			c = Cell{c.Block, nthChild(s[c.Block], l[c.Block].ParentColumn(), c.Col+1, index), -1}
		case c.Row < 0:
			c.Row = index
		default:
			c.Col = max(c.Col, 0) + index
		}
	}
	if c.Row < 0 {
		c.Col = -1
	}
	return c
}

func nthChild(rows []Row, col, parent, n int) int {
	for i, row := range rows {
		if p, _ := strconv.Atoi(row[col]); p == parent {
			if n--; n < 0 {
				return i
			}
		}
	}
	return -1
}

// Place names a cell for a reader: "Size of job 3".
func (l Layout) Place(c Cell) string {
	if c.Block < 0 {
		return ""
	}
	b := &l[c.Block]
	switch {
	case b.Shape == Settings && c.Col >= 0:
		return b.Fields[c.Col].Label
	case c.Row < 0:
		return "“" + b.Label + "”"
	case c.Col < 0:
		return fmt.Sprintf("Row %d of “%s”", c.Row+1, b.Label)
	case b.Shape == Matrix:
		return fmt.Sprintf("%s from %s %d to %d", b.Fields[0].Label, l[1].Noun, c.Row+1, c.Col+1)
	case c.Col >= b.Fixed():
		return fmt.Sprintf("%s of %s %d in period %d", b.Field(c.Col).Label, b.Noun, c.Row+1, c.Col-b.Fixed()+1)
	}
	return fmt.Sprintf("%s of %s %d", b.Fields[c.Col].Label, b.Noun, c.Row+1)
}

// Describe gives a fault as a sentence.
func (l Layout) Describe(f Fault) string {
	text := strings.TrimSpace(l.Place(f.Cell) + " " + f.Message)
	if strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}
