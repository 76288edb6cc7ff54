package conflict

import (
	"fmt"
	"slices"

	"batchlab/core/num"
	"batchlab/core/run"
)

// Oversized explains a packing problem, which is infeasible only if something is larger than the capacity.
// It blames the largest thing in the list with the given field. The model fills in the two instances.
func Oversized(list string, sizes []num.Dec, capacity num.Dec, name func(int) string) (f Finding, largest int) {
	size := slices.Max(sizes)
	largest = slices.Index(sizes, size)
	field := fmt.Sprintf("%s[%d]", list, largest)
	f.Fields = []string{field}
	f.Overrun = run.Overrun{
		Description: fmt.Sprintf("Even alone, %s is too large by %s, and it cannot be split.",
			name(largest), num.Grouped((size - capacity).String())),
		Axis:  "size",
		Spans: []run.Span{{Field: field, End: size, Limit: capacity}},
	}
	f.Repair = fmt.Sprintf("Raise the capacity from %s to %s. No less will do.",
		num.Grouped(capacity.String()), num.Grouped(size.String()))
	return f, largest
}
