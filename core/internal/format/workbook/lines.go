package workbook

import (
	"strings"

	"batchlab/core/internal/format/draft"
)

// Lines returns a line for each row of each sheet, hidden or not, with tabs between its cells.
// A cell that only links to an address is followed by that address.
func Lines(r *draft.Reading, data []byte) ([]string, error) {
	w, err := openWorkbook(r, data)
	if err != nil {
		return nil, err
	}
	var lines []string
	for _, sheet := range w.sheets {
		stored, err := w.readSheet(sheet.part)
		if err != nil {
			return nil, sheet.blame(err)
		}
		targets, err := w.hyperlinks(sheet.part)
		if err != nil {
			return nil, sheet.blame(err)
		}
		for _, row := range stored.rows {
			line := strings.Join(row.Cells, "\t")
			if !strings.Contains(line, "://") {
				line += targets[row.Line]
			}
			lines = append(lines, strings.ReplaceAll(line, "\n", " "))
		}
	}
	return lines, nil
}

// hyperlinks returns the addresses that each row links to, each after a tab.
// Excel stores a fragment apart, as "location".
func (w *workbook) hyperlinks(part string) (byRow map[int]string, err error) {
	related, err := w.relations(part)
	if err != nil {
		return nil, err
	}
	targets := map[string]string{}
	for _, r := range related {
		targets[r.id] = r.target
	}
	byRow = map[int]string{}
	err = w.eachTag(part, func(t tag) {
		const mostBytes = 1 << 16 // for a row, since many cells may share one long target
		row := placeOf(strings.Split(t.text("ref"), ":")[0]).row
		if !t.is("hyperlink") || len(byRow) == mostRelations || len(byRow[row])+len(targets[t.text("id")]) > mostBytes {
			return
		}
		byRow[row] += "\t" + targets[t.text("id")]
		if location := t.text("location"); location != "" {
			byRow[row] += "#" + location
		}
	})
	return byRow, err
}
