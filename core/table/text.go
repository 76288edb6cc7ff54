//go:build !slim

package table

import (
	"strings"

	"batchlab/core/internal/format"
	"batchlab/core/internal/format/codepage"
	"batchlab/core/internal/format/draft"
	"batchlab/core/internal/format/textfile"
	"batchlab/core/internal/format/workbook"
	"batchlab/core/run"
)

// Text returns a text file in any encoding, or an .xlsx workbook, as UTF-8 with a line for each row.
func Text(file []byte) (string, error) {
	if len(file) > run.MaxBytes {
		return "", run.TooLarge("the file")
	}
	reading := draft.NewReading(nil, format.Options{})
	if !workbook.IsArchive(file) {
		text, err := codepage.Decode(reading, file)
		return textfile.UnixLines(text), err
	}
	lines, err := workbook.Lines(reading, file)
	size := 0
	for _, line := range lines {
		size += len(line)
	}
	if size > run.MaxBytes {
		return "", run.TooLarge("the workbook’s text")
	}
	return strings.Join(lines, "\n"), err
}
