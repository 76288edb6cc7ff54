package oven

import (
	"batchlab/core/internal/conflict"
	"batchlab/core/model"
)

// explain blames the largest job, and makes the oven large enough for it.
func explain(instance model.Instance, _ *conflict.Search) conflict.Finding {
	in := instance.(*Instance)
	finding, largest := conflict.Oversized("jobs", in.sizes(), in.Capacity, in.jobName)
	alone := *in
	alone.Jobs = in.Jobs[largest : largest+1]
	finding.Conflict = &alone
	roomier := *in
	roomier.Capacity = in.Jobs[largest].Size
	finding.Repaired = &roomier
	return finding
}
