package run

import (
	"math/rand/v2"
	"time"
)

// The limits that hold for every model.
const (
	MaxBytes         = 8 << 20   // a request, a file, or a link once inflated
	MaxEvents        = 50_000    // a trace
	MaxMemory        = 512 << 20 // a search, in bytes
	DefaultTimeLimit = 10        // seconds
	MaxTimeLimit     = 600       // seconds
)

// Options steer a method. The zero value gives every default, and a method
// ignores the options that it has no use for.
type Options struct {
	// TimeLimit is in seconds.
	TimeLimit float64 `json:"timeLimit,omitzero" strict:"positive"`
	// WorkLimit counts nodes or labels. Unlike TimeLimit, it cuts a search at the same place on every machine.
	WorkLimit int64  `json:"workLimit,omitzero" strict:"positive"`
	Seed      *int64 `json:"seed,omitzero"`
	// Trace asks the dispatcher for the events. A Go caller passes a Watch instead.
	Trace bool  `json:"trace,omitzero"`
	Rules Rules `json:"rules,omitzero"`
	// Merge makes one job of each run of demand. Nil leaves the choice to the method.
	Merge *bool `json:"merge,omitzero"`
	// Sequence is the family of each job, first job first, for the timetable method.
	Sequence []int `json:"sequence,omitzero"`
	// KeepCounts has the just-in-time methods reorder the jobs without sizing their batches afresh.
	KeepCounts bool `json:"keepCounts,omitzero"`
	// Explain asks the dispatcher for an Explanation, if there is no schedule. It shares the limits with the solve.
	Explain bool `json:"explain,omitzero"`
	// MemoryLimit is in bytes; 0 means MaxMemory. The host sets it, not the request.
	MemoryLimit int64 `json:"-"`
}

// Rules switch the rules of SABSP. Nil leaves a rule at its default.
type Rules struct {
	Feasibility  *bool `json:"feasibility,omitzero"`
	Cost         *bool `json:"cost,omitzero"`
	Theorem5     *bool `json:"theorem5,omitzero"`
	Theorem6     *bool `json:"theorem6,omitzero"`
	Regenerative *bool `json:"regenerative,omitzero"`
}

// RuleNames lists the rules as requests and links name them.
var RuleNames = [...]string{"feasibility", "cost", "theorem5", "theorem6", "regenerative"}

// Switches returns the rules' switches in the order of RuleNames.
func (r *Rules) Switches() [len(RuleNames)]**bool {
	return [...]**bool{&r.Feasibility, &r.Cost, &r.Theorem5, &r.Theorem6, &r.Regenerative}
}

// Validate reports options that are out of range.
func (o Options) Validate() error {
	var errs Errors
	if !(o.TimeLimit >= 0) {
		errs.Addf("options.timeLimit", "must be greater than 0")
	}
	if o.TimeLimit > MaxTimeLimit {
		errs.Addf("options.timeLimit", "is past the limit of %d seconds", MaxTimeLimit)
	}
	if o.WorkLimit < 0 {
		errs.Addf("options.workLimit", "must be greater than 0")
	}
	if o.Seed != nil && *o.Seed < 0 {
		errs.Addf("options.seed", "must not be negative")
	}
	return errs.Err()
}

// Duration returns the time limit in force.
func (o Options) Duration() time.Duration {
	if o.TimeLimit == 0 {
		return DefaultTimeLimit * time.Second
	}
	return time.Duration(o.TimeLimit * float64(time.Second))
}

// Memory returns the memory limit in force, in bytes.
func (o Options) Memory() int64 {
	if o.MemoryLimit == 0 {
		return MaxMemory
	}
	return o.MemoryLimit
}

// Rand returns the random numbers for the seed in force, which is 1 by default.
func (o Options) Rand() *Rand {
	if o.Seed == nil {
		return NewRand(1)
	}
	return NewRand(*o.Seed)
}

// Rand gives the same numbers for a seed on every platform. Links depend on
// them, so a test holds them fixed.
type Rand struct{ *rand.Rand }

// NewRand starts the stream for a seed.
func NewRand(seed int64) *Rand { return &Rand{rand.New(rand.NewPCG(uint64(seed), 0x62617463686c6162))} }

// Between returns a whole number from lo to hi, both included.
func (r *Rand) Between(lo, hi int) int { return lo + r.IntN(hi-lo+1) }
