package oven

import (
	"slices"

	"batchlab/core/internal/fit"
	"batchlab/core/internal/search"
	"batchlab/core/num"
)

// problem is the jobs that are not settled, as the search sees them. Sizes
// and times are whole numbers, each divided by their greatest common divisor.
type problem struct {
	capacity int64
	// A class is the jobs of one size, smallest size first. Of one class the
	// longest job left always goes first, so a state is a count for each.
	sizes   []int64
	members [][]int
	// A level is a time, longest first. Its width is how far it is above the next, or above 0.
	times, widths []int64
	// volumes sums the sizes at each level and above.
	volumes []int64
	// groups are in the search's order: longest first, and then largest first.
	groups []group
	jobs   int

	// grid is the time that one unit of cost stands for.
	grid num.Dec
	// settled has the batches that the search leaves out, since some optimal schedule has them all.
	settled     [][]int
	settledTime num.Dec
}

// A group is the jobs of one size and one time: those of its class from end − count up to end.
type group struct{ class, level, count, end int32 }

// newProblem settles the jobs that run alone and, if asked, pairs of jobs that have one time and fill the oven.
func newProblem(in *Instance, settlePairs bool) *problem {
	p := &problem{}
	alone := in.Alone()
	var sharing []int // largest first
	var sizeUnit num.Dec
	for _, j := range fit.Descending(in.sizes()) {
		job := in.Jobs[j]
		if alone[j] {
			p.settle(in, j)
			continue
		}
		sharing = append(sharing, j)
		sizeUnit = num.GCD(sizeUnit, job.Size)
		p.grid = num.GCD(p.grid, job.Time)
	}
	if settlePairs {
		sharing = p.settlePairs(in, sharing)
	}
	p.jobs = len(sharing)
	if p.jobs == 0 {
		p.grid = 1
		return p
	}
	p.capacity = int64(in.Capacity / sizeUnit)

	classes := make([]int32, p.jobs)
	times := make([]num.Dec, p.jobs)
	for i, j := range slices.Backward(sharing) {
		size := int64(in.Jobs[j].Size / sizeUnit)
		if len(p.sizes) == 0 || size > p.sizes[len(p.sizes)-1] {
			p.sizes = append(p.sizes, size)
		}
		classes[i] = int32(len(p.sizes) - 1)
		times[i] = in.Jobs[j].Time / p.grid
	}
	p.members = make([][]int, len(p.sizes))
	for _, i := range fit.Descending(times) {
		p.addJob(sharing[i], classes[i], int64(times[i]))
	}
	p.widths = slices.Clone(p.times)
	for level, next := range p.times[1:] {
		p.widths[level] -= next
	}
	p.volumes = make([]int64, len(p.times))
	var volume int64
	for _, g := range p.groups {
		volume += int64(g.count) * p.sizes[g.class]
		p.volumes[g.level] = volume
	}
	return p
}

// settle takes a batch, longest job first, out of the search.
func (p *problem) settle(in *Instance, batch ...int) {
	p.settled = append(p.settled, batch)
	p.settledTime += in.Jobs[batch[0]].Time
}

// settlePairs returns the jobs that it leaves, in order. If two jobs have one time and fill the oven, the second
// can change places with whatever is beside the first, and the two batches together take no longer.
func (p *problem) settlePairs(in *Instance, jobs []int) []int {
	paired := make([]bool, len(in.Jobs))
	left := len(jobs)
	waiting := map[Job][]int{}
	for _, j := range jobs {
		job := Job{Size: in.Jobs[j].Size, Time: in.Jobs[j].Time}
		wanted := Job{Size: in.Capacity - job.Size, Time: job.Time}
		partners := waiting[wanted]
		// The last two stay, so that the search has a job to start from.
		if len(partners) > 0 && left > 2 {
			waiting[wanted] = partners[1:]
			p.settle(in, partners[0], j)
			paired[partners[0]] = true
			paired[j] = true
			left -= 2
		} else if job.Size >= wanted.Size {
			waiting[job] = append(waiting[job], j)
		}
	}
	return slices.DeleteFunc(jobs, func(j int) bool { return paired[j] })
}

// addJob puts a job in its class, level and group. Jobs must come in the search's order.
func (p *problem) addJob(job int, class int32, time int64) {
	if len(p.times) == 0 || time < p.times[len(p.times)-1] {
		p.times = append(p.times, time)
	}
	level := int32(len(p.times) - 1)
	last := len(p.groups) - 1
	if last < 0 || p.groups[last].class != class || p.groups[last].level != level {
		p.groups = append(p.groups, group{class: class, level: level})
		last++
	}
	p.members[class] = append(p.members[class], job)
	p.groups[last].count++
	p.groups[last].end = int32(len(p.members[class]))
}

func (p *problem) jobsOf(g group) []int { return p.members[g.class][g.end-g.count : g.end] }

func (p *problem) makespan(cost int64) num.Rat { return (p.settledTime + num.Dec(cost)*p.grid).Rat() }

// cost is the least cost on the search's grid whose makespan is at least the one given.
func (p *problem) cost(makespan num.Dec) int64 {
	return int64(ceilDiv(max(makespan-p.settledTime, 0), p.grid))
}

// batches turns moves, each the classes of a batch's jobs, into batches, and adds the settled ones.
func (p *problem) batches(path []search.Move) [][]int {
	batches := make([][]int, len(path))
	taken := make([]int, len(p.sizes))
	free := make([]int, p.jobs) // one allocation for all the batches
	for b, move := range path {
		batches[b] = free[:len(move):len(move)]
		free = free[len(move):]
		for i, class := range move {
			batches[b][i] = p.members[class][taken[class]]
			taken[class]++
		}
	}
	return append(batches, p.settled...)
}
