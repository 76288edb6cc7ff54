package run

import (
	"encoding/json"

	"batchlab/core/num"
)

// Explanation says why an instance has no schedule. An infeasible answer has one under the option explain.
type Explanation struct {
	// Conflict is an instance of just the jobs at fault. It is infeasible, and is not so with any one job fewer.
	Conflict json.RawMessage `json:"conflict,omitempty"`
	// ConflictFields are those jobs' places in the user's instance, spelt as errors spell fields.
	ConflictFields []string `json:"conflictFields,omitempty"`
	// ConflictCutShort says that a limit came first: the conflict is infeasible, but may not be the least.
	ConflictCutShort bool `json:"conflictCutShort,omitempty"`
	// Overrun shows why those jobs do not fit.
	Overrun *Overrun `json:"overrun,omitempty"`
	// Repair is nil if none was found within the limits.
	Repair *Repair `json:"repair,omitempty"`
}

// Overrun is the jobs of a conflict laid end to end, with at least one past its limit.
type Overrun struct {
	Description string `json:"description"`
	// Axis is what the spans measure: "time", "size" or "jobs".
	Axis  string `json:"axis"`
	Spans []Span `json:"spans"`
}

// Span is one job of an overrun. Its setup ends at Start, and it should end by Limit.
type Span struct {
	Field string  `json:"field"`
	Setup num.Dec `json:"setup,omitzero"`
	Start num.Dec `json:"start"`
	End   num.Dec `json:"end"`
	Limit num.Dec `json:"limit"`
}

// Repair is a change after which the whole instance has a schedule.
type Repair struct {
	Description string          `json:"description"`
	Instance    json.RawMessage `json:"instance"`
}
