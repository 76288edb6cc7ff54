package jit

import "slices"

// Running the densest job last, the one with most parts for its work, gives both a first schedule and a first bound.

// densest returns the index, in a list with the latest due date first, of the densest job
// that is not due before the given time, and how many such jobs there are. The lengths are by job.
func (p *problem) densest(list []int, lengths []int64, time int64) (index, waiting int) {
	for waiting < len(list) && p.jobs[list[waiting]].d >= time {
		a, b := list[waiting], list[index]
		// Each product is at most 10^19.
		if uint64(p.jobs[a].n)*uint64(lengths[b]) > uint64(p.jobs[b].n)*uint64(lengths[a]) {
			index = waiting
		}
		waiting++
	}
	return index, waiting
}

// works returns each job's length as a single batch.
func (p *problem) works() []int64 {
	works := make([]int64, len(p.jobs))
	for h := range p.jobs {
		works[h] = p.jobs[h].work
	}
	return works
}

// dispatch builds a schedule backward. It takes the densest job that is waiting,
// and adds batches while each saves more than its setup costs the others.
func (p *problem) dispatch() []slot {
	works := p.works()
	var workLeft int64
	for _, work := range works {
		workLeft += work
	}
	slots := make([]slot, 0, len(p.jobs))
	left := slices.Clone(p.ldd)
	free := p.jobs[left[0]].d
	for len(left) > 0 {
		free = min(free, p.jobs[left[0]].d)
		index, waiting := p.densest(left, works, free)
		j := &p.jobs[left[index]]
		delayedParts := -j.n
		for _, h := range left[:waiting] {
			delayedParts += p.jobs[h].n
		}
		workLeft -= j.work
		most := min(j.bestCount, j.batchesWithin(free-workLeft))
		batches := p.countFor(j, delayedParts, most)
		slots = append(slots, slot{job: left[index], batches: batches})
		free -= j.length(batches)
		left = slices.Delete(left, index, index+1)
	}
	return slots
}

// piece is a part of a job that runs without interruption.
type piece struct {
	job        int
	start, end int64
}

// preempt returns the best schedule, last piece first, if jobs of the given lengths could be interrupted
// and each piece were charged for its share of the parts. The densest job then always runs next.
func (p *problem) preempt(lengths []int64) []piece {
	var pieces []piece
	left := slices.Clone(p.ldd)
	undone := slices.Clone(lengths)
	time := p.jobs[left[0]].d
	for len(left) > 0 {
		time = min(time, p.jobs[left[0]].d)
		index, waiting := p.densest(left, lengths, time)
		p.meter.Owe(waiting)
		h := left[index]
		length := undone[h]
		if waiting < len(left) {
			length = min(length, time-p.jobs[left[waiting]].d)
		}
		pieces = append(pieces, piece{job: h, start: time - length, end: time})
		time -= length
		undone[h] -= length
		if undone[h] == 0 {
			left = slices.Delete(left, index, index+1)
		}
	}
	return pieces
}

// preemptiveWaiting bounds how long parts wait between the end of their job and its due date.
func (p *problem) preemptiveWaiting() (total int64) {
	done := make([]int64, len(p.jobs))
	for _, piece := range p.preempt(p.works()) {
		j := &p.jobs[piece.job]
		length := piece.end - piece.start
		total += mulDiv(j.n*(j.d-done[piece.job]-piece.end), length, j.work)
		done[piece.job] += length
	}
	return total
}
