package conflict

import "slices"

// Shrink is a deletion filter. It takes jobs that have no schedule together, most urgent first, and drops
// jobs for as long as the rest still have none. Equal numbers stand for jobs that are alike, and lie side by side.
// The function only makes the instance of some of the jobs. Least says that no single job can go.
func (s *Search) Shrink(jobs []int, only func([]int) Instance, test Test) (kept []int, least bool) {
	f := filter{Search: s, jobs: jobs, only: only, test: test, effort: firstEffort}
	f.keepMostUrgent()
	for size := len(f.jobs) / 2; size > 1 && s.open(); size /= 2 {
		f.dropRuns(size)
	}
	// A job can be the bridge between two others whose changeover is long. Once it has gone,
	// a job that was needed may be needed no more, so the last round must drop nothing.
	for s.open() && f.effort <= mostWork {
		dropped, undecided := f.dropRuns(1)
		if !dropped && !undecided {
			return f.jobs, true
		}
		if !dropped {
			f.effort *= effortGrowth
		}
	}
	return f.jobs, len(f.jobs) == 1
}

type filter struct {
	*Search
	jobs   []int
	only   func([]int) Instance
	test   Test
	effort int64
}

// keepMostUrgent cuts the jobs down to a short head that is proved infeasible.
// That leads to the earliest conflict, which tends to be small and is the one to mend first.
func (f *filter) keepMostUrgent() {
	tooFew := 0
	for tooFew+1 < len(f.jobs) && f.open() {
		count := min(2*tooFew+1, (tooFew+len(f.jobs))/2)
		if f.decide(f.test, f.only(f.jobs[:count]), f.effort) == Infeasible {
			f.jobs = f.jobs[:count]
		} else {
			tooFew = count
		}
	}
}

// dropRuns tries to do without each run of jobs, the least urgent first.
func (f *filter) dropRuns(size int) (dropped, undecided bool) {
	for end := len(f.jobs); end > 0 && size < len(f.jobs); end -= size {
		if !f.open() {
			return dropped, true
		}
		likeTheLastKept := size == 1 && end < len(f.jobs) && f.jobs[end-1] == f.jobs[end]
		if likeTheLastKept {
			continue
		}
		rest := slices.Concat(f.jobs[:max(end-size, 0)], f.jobs[end:])
		switch f.decide(f.test, f.only(rest), f.effort) {
		case Infeasible:
			f.jobs = rest
			dropped = true
		case Undecided:
			undecided = true
		}
	}
	return dropped, undecided
}
