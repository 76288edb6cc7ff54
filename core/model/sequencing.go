package model

import (
	"context"
	"encoding/json"
)

// Sequencing does the chores of a model whose solutions have times, for a rule that chooses only an order.
type Sequencing struct {
	// Timed returns the cheapest solution that runs the pieces in order, or nil if they cannot all be on time.
	// They need not be all of the instance.
	Timed func(ctx context.Context, in Instance, order []Piece) (json.RawMessage, error)
	// Fitting returns all the pieces in an order that is on time, whatever it costs, or nil if it finds none.
	// It is nil where the order of the due dates will always do.
	Fitting func(ctx context.Context, in Instance) []Piece
}

// Piece is an entry of an order: a job and a batch's size (jit), a family and one of its jobs (bsp),
// or an item and the period of a unit of its demand (dlsp). Indexes count from 0.
type Piece [2]int
