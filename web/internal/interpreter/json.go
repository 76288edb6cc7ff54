package interpreter

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"go.starlark.net/starlark"
)

const (
	// No solution is nested so deep. The limit also ends a list that holds itself.
	mostDepth = 8
	// A list can hold another many times over, and so be far larger as JSON than in memory.
	mostSolutionBytes = 2 << 20
)

// toJSON writes a rule's value. Starlark's own encoder has no limits, and would keep the
// noise in 0.1 + 0.2, where a solution may have only four decimals.
func toJSON(value starlark.Value) (json.RawMessage, error) {
	var w jsonWriter
	err := w.write(value, 0)
	return w.out, err
}

type jsonWriter struct{ out []byte }

func (w *jsonWriter) text(text string) { w.out = append(w.out, text...) }

func (w *jsonWriter) write(value starlark.Value, depth int) error {
	switch {
	case depth > mostDepth:
		return errors.New("its lists are nested too deep")
	case len(w.out) > mostSolutionBytes:
		return errors.New("it is too large")
	}
	switch v := value.(type) {
	case starlark.NoneType:
		w.text("null")
	case starlark.Bool, starlark.Int:
		w.text(strings.ToLower(v.String()))
	case starlark.Float:
		if math.IsInf(float64(v), 0) || math.IsNaN(float64(v)) {
			return fmt.Errorf("it holds %v, which is no number", v)
		}
		const tenThousandths = 1e4
		w.text(strconv.FormatFloat(math.Round(float64(v)*tenThousandths)/tenThousandths, 'f', -1, 64))
	case starlark.String:
		quoted, _ := json.Marshal(string(v)) // a string always encodes
		w.text(string(quoted))
	case *starlark.Dict:
		return w.dict(v, depth)
	case starlark.Iterable:
		return w.list(v, depth)
	default:
		return fmt.Errorf("it holds a %s", value.Type())
	}
	return nil
}

func (w *jsonWriter) dict(dict *starlark.Dict, depth int) error {
	w.text("{")
	for i, entry := range dict.Items() {
		if i > 0 {
			w.text(",")
		}
		if _, isString := entry[0].(starlark.String); !isString {
			return errors.New("the keys of its dicts must be strings")
		}
		if err := w.write(entry[0], depth+1); err != nil {
			return err
		}
		w.text(":")
		if err := w.write(entry[1], depth+1); err != nil {
			return err
		}
	}
	w.text("}")
	return nil
}

func (w *jsonWriter) list(list starlark.Iterable, depth int) error {
	w.text("[")
	separator := ""
	for element := range starlark.Elements(list) {
		w.text(separator)
		separator = ","
		if err := w.write(element, depth+1); err != nil {
			return err
		}
	}
	w.text("]")
	return nil
}
