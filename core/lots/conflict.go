package lots

import (
	"batchlab/core/internal/conflict"
	"batchlab/core/model"
)

// explain blames the largest order, and makes the lots large enough for it.
func explain(instance model.Instance, _ *conflict.Search) conflict.Finding {
	in := instance.(*Instance)
	finding, largest := conflict.Oversized("orders", in.Sizes(), in.Capacity, in.orderName)
	alone := *in
	alone.Orders = in.Orders[largest : largest+1]
	finding.Conflict = &alone
	roomier := *in
	roomier.Capacity = in.Orders[largest].Size
	finding.Repaired = &roomier
	return finding
}
