package jit

import "batchlab/core/num"

// task is a job in units of the grid, in the paper's letters. Its work fits
// before its due date, so n·t is at most 10^13 and sums of times cannot overflow.
type task struct {
	n, t, s, d int64
	// work is W = n·t + s.
	work int64
	// nMax is the paper's limit on the number of batches.
	nMax int64
	// bestCount is the number of batches that the job would have alone, and leastFlow its flow time then.
	bestCount, leastFlow int64
	// icsmFlows and bestFlows remember the flow time of each batch count.
	icsmFlows, bestFlows flowCache
}

func newTask(job Job, grid num.Dec) task {
	j := task{n: int64(job.Parts), t: int64(job.PartTime / grid), s: int64(job.Setup / grid), d: int64(job.Due / grid)}
	j.icsmFlows = make(flowCache, firstCacheLength)
	j.bestFlows = make(flowCache, firstCacheLength)
	j.work = j.n*j.t + j.s
	j.nMax = j.mostBatches()
	j.bestCount = j.findBestCount()
	j.leastFlow = j.bestFlow(j.bestCount)
	return j
}

// length returns the time that the job takes in the given number of batches.
func (j *task) length(batches int64) int64 { return j.work + (batches-1)*j.s }

// batchesWithin returns the most batches that a length of time has room for, up to n.
func (j *task) batchesWithin(length int64) int64 {
	if j.s == 0 {
		return j.n
	}
	return min(j.n, (length-j.n*j.t)/j.s)
}

// flow returns the flow time of some batches, last to run first, if the job ends at its due date.
func (j *task) flow(sizes []int) (total int64) {
	stay := -j.s
	for _, size := range sizes {
		stay += j.s + int64(size)*j.t
		total += int64(size) * stay
	}
	return total
}

// flowCache holds flow times by batch count. Its length is a power of two, and counts up to that never collide.
type flowCache []cachedFlow

const firstCacheLength = 64

type cachedFlow struct{ batches, flow int64 }

// entry returns the place for a count, which may hold another count's flow time.
func (c flowCache) entry(batches int64) *cachedFlow { return &c[batches&int64(len(c)-1)] }

// widenCaches makes room for the best flow time of every count, within a megabyte for all the jobs.
func (p *problem) widenCaches() {
	const mostEntries = 1 << 16
	for h := range p.jobs {
		j := &p.jobs[h]
		length := len(j.bestFlows)
		for int64(length) < j.bestCount && 2*length*len(p.jobs) <= mostEntries {
			length *= 2
		}
		if length > len(j.bestFlows) {
			j.bestFlows = make(flowCache, length)
		}
	}
}
