package jit

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"batchlab/core/model"
	"batchlab/core/num"
)

var sequencing = &model.Sequencing{Timed: timedAsLateAsPossible}

// timedAsLateAsPossible is the cheapest timing, since every part waits from its batch's start until its due date.
func timedAsLateAsPossible(_ context.Context, instance model.Instance, order []model.Piece) (json.RawMessage, error) {
	in := instance.(*Instance)
	batches := make([]Batch, len(order))
	for k, piece := range order {
		batches[k] = Batch{Job: piece[0], Size: piece[1]}
		if piece[0] < 0 || piece[0] >= len(in.Jobs) {
			return nil, fmt.Errorf("there is no job %d: they run from 0 to %d", piece[0], len(in.Jobs)-1)
		}
		if parts := in.Jobs[piece[0]].Parts; piece[1] < 1 || piece[1] > parts {
			return nil, fmt.Errorf("a batch of job %d must have from 1 to %d parts, not %d", piece[0], parts, piece[1])
		}
	}
	freeUntil := num.Max
	for k, batch := range slices.Backward(batches) {
		job := in.Jobs[batch.Job]
		end := min(freeUntil, job.Due)
		// Dividing cannot overflow, as multiplying could.
		if job.PartTime > (end-job.Setup)/num.Dec(batch.Size) {
			return nil, nil
		}
		batches[k].Start = end - num.Dec(batch.Size)*job.PartTime
		freeUntil = batches[k].Start - job.Setup
	}
	return json.Marshal(Solution{Batches: batches})
}
