package table

import (
	"strings"

	"batchlab/core/internal/format/grid"
	"batchlab/core/internal/format/textfile"
)

func asCSV(rows []grid.Row) []byte {
	cells := make([][]string, len(rows))
	for i, row := range rows {
		cells[i] = row.Cells
	}
	return CSV(cells)
}

// CSV writes rows for a spreadsheet: UTF-8 with a byte-order mark, and CRLF.
// A cell that would be taken for a formula, or for a negative number, is kept as text.
func CSV(rows [][]string) []byte {
	out := []byte(textfile.ByteOrderMark)
	for _, row := range rows {
		for i, cell := range row {
			if i > 0 {
				out = append(out, ',')
			}
			// Semicolons and tabs are quoted too, for spreadsheets that split at them.
			if guarded := textfile.Guard(cell); guarded != cell || strings.ContainsAny(cell, "\",;\t\r\n") {
				cell = `"` + strings.ReplaceAll(guarded, `"`, `""`) + `"`
			}
			out = append(out, cell...)
		}
		out = append(out, '\r', '\n')
	}
	return out
}
