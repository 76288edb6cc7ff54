package conflict

import (
	"fmt"

	"batchlab/core/run"
)

// Latest returns the place of the span that overruns its limit most, and of equals the first.
func Latest(spans []run.Span) int {
	latest := 0
	for i, span := range spans {
		if span.End-span.Limit > spans[latest].End-spans[latest].Limit {
			latest = i
		}
	}
	return latest
}

// Clash opens the description of a conflict of the given number of jobs, such as "units of demand".
func Clash(count int, jobs string, best bool) string {
	switch {
	case count == 1:
		return "Even with the machine to itself,"
	case best:
		return fmt.Sprintf("These %d %s cannot all be on time. Even in their best order,", count, jobs)
	}
	return fmt.Sprintf("These %d %s cannot all be on time. In one order,", count, jobs)
}
