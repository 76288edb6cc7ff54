package serial

import (
	"fmt"

	"batchlab/core/internal/conflict"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// explain keeps one job more than there is room for, and allows as many batches as all the jobs need.
func explain(instance model.Instance, _ *conflict.Search) conflict.Finding {
	in := instance.(*Instance)
	room := in.Cap() * in.Batches()
	fewer := *in
	fewer.Jobs = room + 1
	roomier := *in
	roomier.MaxBatches = (in.Jobs + in.Cap() - 1) / in.Cap()
	return conflict.Finding{
		Conflict: &fewer,
		Fields:   []string{"jobs"},
		Overrun: run.Overrun{
			Description: fmt.Sprintf("Once every batch is full, job %s has nowhere to go.", num.Count(room+1)),
			Axis:        "jobs",
			Spans:       []run.Span{{Field: "jobs", End: num.Int(in.Jobs), Limit: num.Int(room)}},
		},
		Repaired: &roomier,
		Repair: fmt.Sprintf("Allow %s in place of %s. No fewer will do.",
			num.Plural(roomier.MaxBatches, "batch"), num.Count(in.Batches())),
	}
}
