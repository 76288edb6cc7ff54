package badcase

import (
	"strconv"

	"batchlab/core/run"
	"batchlab/core/sheet"
)

// variable is a number that the search for a bad case may change, and the most that it may become.
type variable struct {
	sheet.Cell
	most int
}

// leastRange is how far even a small number may grow.
const leastRange = 12

// variablesOf lists an instance's whole numbers. Each may double, but a series, such as demand, holds only 0 and 1.
func variablesOf(layout sheet.Layout, cells sheet.Sheet) []variable {
	var variables []variable
	for block, rows := range cells {
		b := &layout[block]
		for row := range rows {
			for col, text := range rows[row] {
				n, err := strconv.Atoi(text)
				kind := b.Field(col).Kind
				numeric := err == nil && (kind == sheet.Decimal || kind == sheet.Count)
				diagonal := b.Shape == sheet.Matrix && row == col
				if !numeric || diagonal {
					continue
				}
				v := variable{Cell: sheet.Cell{Block: block, Row: row, Col: col}, most: max(2*n, leastRange)}
				if b.Series && col >= b.Fixed() {
					v.most = 1
				}
				variables = append(variables, v)
			}
		}
	}
	return variables
}

// mutate returns the cells with this number flipped, drawn afresh, or moved a little.
func (v variable) mutate(cells sheet.Sheet, random *run.Rand) sheet.Sheet {
	n, _ := strconv.Atoi(cells.At(v.Cell))
	switch {
	case v.most == 1:
		n = 1 - n
	case random.IntN(3) == 0:
		n = random.Between(0, v.most)
	default:
		distance := random.Between(1, 1+v.most/leastRange)
		sign := 2*random.IntN(2) - 1
		n += sign * distance
	}
	return cells.Set(v.Cell, strconv.Itoa(min(max(n, 0), v.most)))
}
