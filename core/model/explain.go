package model

import (
	"context"

	"batchlab/core/internal/conflict"
	"batchlab/core/run"
)

// explain adds to an infeasible answer the jobs at fault and a repair, within what is left of the limits.
func (m *Model) explain(ctx context.Context, in Instance, opt run.Options, answer *Answer) {
	search := conflict.NewSearch(ctx, opt, answer.Stats)
	finding := m.Explain(in, search)
	if finding.CutShort {
		finding.Overrun.Description += " The search for the jobs at fault was cut short, so this set may not be the least."
	}
	answer.Stats = search.Stats()
	answer.Reason += " " + finding.Overrun.Description
	answer.Explanation = run.Explanation{
		Conflict:         Encode(finding.Conflict),
		ConflictFields:   finding.Fields,
		ConflictCutShort: finding.CutShort,
		Overrun:          &finding.Overrun,
	}
	if finding.Repaired != nil && finding.Repaired.Validate() == nil {
		answer.Repair = &run.Repair{Description: finding.Repair, Instance: Encode(finding.Repaired)}
	}
}
