package bsp

import (
	"math"
	"slices"
)

// outline is a network before it is built.
type outline struct {
	*relaxation
	step int64
	// standIn is what a path pays for a run of jobs that end before their windows.
	standIn int64
	// from has the first tick of each job's window, and ticks sums the windows' lengths.
	from  []int64
	ticks int64
	// whole says that every window is its job's whole span.
	whole bool
}

const (
	// What each part of a network takes, with its share of the paths and of the core.
	cellBytes  = 40 + 4 + 4*8 + 8
	entryBytes = 8 + 4 + 1
	nodeBytes  = 8

	// A window lets its multiplier grow by this factor, and then by this share of a typical one.
	multiplierGrowth = 1.2
	multiplierMargin = 0.5
	// A stand-in first costs this many typical multipliers. A cheaper one lets paths repeat jobs too freely.
	usualStandIn = 1.6
	// Multipliers from fewer rounds than this do not repay building a network.
	fewestRounds = 16
)

// firstOutline returns nil if no network fits in memory, or an effort, in cells, is too little for one.
func (r *relaxation) firstOutline(effort int64) *outline {
	var o *outline
	// Shorter windows give a weaker bound, but a far better one than none.
	for share := 1.0; o == nil && share > 0.1; share *= 0.75 {
		guess := slices.Repeat([]float64{share * r.typical}, r.jobCount)
		o = r.outline(guess, share*usualStandIn*r.typical, effort/pathsPerPass, r.coarsest)
	}
	if o == nil || effort < fewestRounds*o.size() {
		return nil
	}
	return o
}

// outline returns the finest network of about the given size, with windows that suit some multipliers.
// Only the memory limit can make its step coarser than the one given. It is nil if no network fits in memory.
func (r *relaxation) outline(multipliers []float64, standIn float64, size, coarsest int64) *outline {
	o := r.windowsFor(multipliers, standIn)
	bySize := min(o.size()/max(size, 1)+1, coarsest)
	byMemory := o.bytes()/max(r.memory, 1) + 1
	o.step = max(bySize, byMemory, r.finest)
	if o.step > r.coarsest {
		return nil
	}
	// Whole spans need no stand-ins, which is worth some more cells.
	whole := r.windowsFor(multipliers, math.Inf(1))
	whole.step = o.step
	if whole.size() <= max(size, o.size()*3/2) && whole.bytes() <= r.memory {
		return whole
	}
	return o
}

// windowsFor opens each job's window where its earliness comes to its multiplier and a stand-in. The step is one tick.
func (r *relaxation) windowsFor(multipliers []float64, standIn float64) *outline {
	o := &outline{relaxation: r, step: 1, from: make([]int64, len(r.spans)), whole: true}
	for job, s := range r.spans {
		worth := float64(multiplierGrowth*multipliers[job]) - float64(r.fixed(s.earliness(s.latest)))
		worth = max(worth, 0) + float64(multiplierMargin*r.typical)
		allowed := worth + standIn + float64(r.fixed(r.cheapest[s.family]))
		length := s.latest - s.earliest
		if dearest := float64(r.fixed(s.weight * length)); dearest > allowed {
			length = int64(allowed / dearest * float64(length))
			o.standIn = int64(standIn)
			o.whole = false
		}
		o.from[job] = s.latest - length
		o.ticks += length
	}
	return o
}

func (o *outline) cellCount() int64 { return o.ticks/o.step + int64(o.jobCount) }

func (o *outline) size() int64 {
	steps := o.horizon / o.step
	return o.sizeOf(o.cellCount(), steps*int64(len(o.jobs)), steps)
}

func (o *outline) bytes() int64 {
	perStep := len(o.jobs)*entryBytes + (o.nodesPerStep()+1)*nodeBytes
	return o.cellCount()*cellBytes + o.horizon/o.step*int64(perStep)
}
