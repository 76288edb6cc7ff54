package jit

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
)

// relaxation is a Lagrangian bound. Drop "each job exactly once", and pay back a multiplier for each
// job that runs. The cheapest schedule is then a shortest path through time. The multipliers are
// tuned on a quick estimate of that path, and then turned into prices that are proved.
//
// Its lists are by place in the LDD order.
type relaxation struct {
	*problem
	// Its timeline leaves out the idle times that no job would reach back to.
	// A job's shift is how much is left out before its due date.
	shifts []int64
	// meanLength is that of the jobs at their best counts.
	meanLength int64
	// mostCells is what the memory limit allows.
	mostCells int64
	// The tuner works on the multipliers divided by their scales, so that a longer job takes longer steps.
	scaled, scales []float64
	// level counts the calls of refine.
	level int
}

const (
	// A job of the mean length first spans this many cells. Each level doubles them, for the estimate up to a limit.
	firstPriceCells    = 128
	firstEstimateCells = 8
	mostEstimateCells  = 32

	roundsPerLevel = 40

	// bytesPerCell covers its paths and its share of the prices, and bytesPerJob a job's arcs.
	bytesPerCell = 48
	bytesPerJob  = 10_000
)

// cellLimit gives the cells a tenth of the memory limit, and keeps their ticks within an int32.
func (p *problem) cellLimit() int64 { return min(1+p.Options.Memory()/10/bytesPerCell, 1<<21) }

func (p *problem) relaxationBytes() int64 {
	return bytesPerCell*p.cellLimit() + bytesPerJob*int64(len(p.jobs))
}

func newRelaxation(p *problem) *relaxation {
	count := len(p.jobs)
	var totalLength int64
	for h := range p.jobs {
		totalLength += p.jobs[h].length(p.jobs[h].bestCount)
	}
	r := &relaxation{
		problem:    p,
		shifts:     make([]int64, count),
		meanLength: totalLength / int64(count),
		mostCells:  p.cellLimit(),
		scaled:     make([]float64, count),
		scales:     make([]float64, count),
	}
	costs := p.marginalCosts()
	var shift, earlierDue int64
	for place, h := range slices.Backward(p.ldd) {
		j := &p.jobs[h]
		shift += max(0, j.d-totalLength-earlierDue)
		earlierDue = j.d
		r.shifts[place] = shift
		r.scales[place] = math.Sqrt(float64(j.work) / float64(r.meanLength))
		r.scaled[place] = costs[h] / r.scales[place]
	}
	return r
}

// due returns a job's due date on the timeline.
func (r *relaxation) due(place int) int64 { return r.jobs[r.ldd[place]].d - r.shifts[place] }

func (r *relaxation) horizon() int64 { return r.due(0) }

// costAlone returns the least that a job costs, if it must end by a time on the timeline.
func (r *relaxation) costAlone(place int, time int64) int64 {
	j := &r.jobs[r.ldd[place]]
	return j.leastFlow + j.n*max(0, r.due(place)-time)
}

// multipliers undoes the scaling, in whole numbers. A job of less than the shortest work gets its least flow time.
func (r *relaxation) multipliers(scaled []float64, shortest int64) []int64 {
	// A path may earn a multiplier at every step, and its cost must fit an int64.
	most := float64(min(mostPrice, 1<<60/(1+r.horizon()/shortest)))
	multipliers := make([]int64, len(scaled))
	for place, h := range r.ldd {
		multipliers[place] = r.jobs[h].leastFlow
		if r.jobs[h].work >= shortest {
			multipliers[place] = int64(min(max(scaled[place]*r.scales[place], 0), most))
		}
	}
	return multipliers
}

// cellLength returns the length of a cell, if a job of the mean length is to span some number of them.
// It is longer where the machine mostly stands idle, so that the effort depends on the jobs alone.
func (r *relaxation) cellLength(cellsPerJob int64) int64 {
	const idleFactor = 4
	mostCells := min(r.mostCells, idleFactor*cellsPerJob*int64(len(r.jobs)))
	return max(r.meanLength/cellsPerJob, 1+r.horizon()/mostCells)
}

// refine tunes the multipliers further, and prices them on finer cells than the last time.
// The gap is between the best schedule and the bound. It returns nil if the budget ends.
func (r *relaxation) refine(gap int64) *prices {
	coarse := r.cellLength(min(int64(firstEstimateCells)<<r.level, mostEstimateCells))
	fine := r.cellLength(firstPriceCells << r.level)
	r.level++
	r.tune(r.newEstimate(coarse), gap)
	return r.newPrices(fine, coarse)
}

// tune improves the multipliers, with a first stride of half a job's share of the gap.
func (r *relaxation) tune(e *estimate, gap int64) {
	places := make([]int, len(r.jobs))
	for place := range places {
		places[place] = place
	}
	stride := float64(gap) / float64(2*len(r.jobs))
	tuner := search.NewTuner(e, search.NewMomentum(places, stride, mostPrice), r.scaled)
	for range roundsPerLevel {
		_, ok := tuner.Round()
		if !ok {
			break
		}
	}
	r.scaled = tuner.Multipliers
}
