package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"batchlab/core/api"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/core/table"
)

// origin is what every row of a report says of its file.
type origin struct {
	File     string   `json:"file"`
	Model    string   `json:"model,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
	Error    *fault   `json:"error,omitempty"`
}

// fault is an error as the API gives one.
type fault struct {
	Message string `json:"message"`
	Field   string `json:"field,omitempty"`
	Line    int    `json:"line,omitempty"`
}

func originOf(in input) origin {
	o := origin{File: in.name, Warnings: in.warnings, Error: faultOf(in.err)}
	if in.model != nil {
		o.Model = in.model.ID
	}
	return o
}

func faultOf(err error) *fault {
	if err == nil {
		return nil
	}
	f := &fault{Message: err.Error()}
	if e, ok := errors.AsType[*api.ImportError](err); ok {
		f.Field = e.Field
		f.Line = e.Line
	} else if e, ok := errors.AsType[*run.Error](err); ok {
		f.Field = e.Field
		f.Line = e.Line
	}
	return f
}

// complain writes the file's warnings and its error to standard error.
func (o origin) complain(env Env) {
	for _, warning := range o.Warnings {
		env.warn("%s: %s", o.File, warning)
	}
	if o.Error != nil {
		env.warn("%s: %s", o.File, o.Error.Message)
	}
}

// row is the outcome of a command for one file.
type row interface {
	complain(Env)
	// cells starts with the file, and ends with a note that may be long.
	cells() []string
	code() ExitCode
}

// report prints the rows under their headings, and returns the gravest of their codes.
func report[R row](env Env, format string, head []string, rows []R) ExitCode {
	code := Done
	lines := [][]string{head}
	for _, r := range rows {
		r.complain(env)
		lines = append(lines, r.cells())
		code = graver(code, r.code())
	}
	var err error
	switch format {
	case "json":
		err = writeJSON(env.Stdout, rows)
	case "csv":
		_, err = env.Stdout.Write(table.CSV(lines))
	default:
		err = writeTable(env.Stdout, lines)
	}
	if err != nil {
		env.warn("%v", err)
		return graver(code, BadFile)
	}
	return code
}

// writeJSON writes one array, with a line for each row.
func writeJSON[R row](w io.Writer, rows []R) error {
	lines := make([]string, len(rows))
	for i, r := range rows {
		line, err := json.Marshal(r)
		if err != nil {
			return err
		}
		lines[i] = string(line)
	}
	_, err := fmt.Fprintf(w, "[\n%s\n]\n", strings.Join(lines, ",\n"))
	return err
}

// writeTable lines up the columns. The notes follow the table, as they would not fit in it.
func writeTable(w io.Writer, lines [][]string) error {
	const gap = 2
	columns := tabwriter.NewWriter(w, 0, 0, gap, ' ', 0)
	var notes strings.Builder
	for i, line := range lines {
		var cells []string
		for _, cell := range line[:len(line)-1] {
			cells = append(cells, printable(cell))
		}
		fmt.Fprintln(columns, strings.Join(cells, "\t"))
		if note := line[len(line)-1]; i > 0 && note != "" && line[statusColumn] != failed {
			fmt.Fprintf(&notes, "\n%s: %s\n", cells[0], printable(note))
		}
	}
	if err := columns.Flush(); err != nil {
		return err
	}
	_, err := io.WriteString(w, notes.String())
	return err
}

const (
	// Every report starts with the file, the model and the status.
	statusColumn = 2
	// failed is the status of a file with an error, which has already gone to standard error.
	failed = "error"
)

// number writes a cost to at most four decimals, or nothing if there is none.
func number(x *num.Rat) string {
	if x == nil {
		return ""
	}
	return x.Round(4)
}
