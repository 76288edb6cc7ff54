package bsp

// A label's prefix is the jobs that it has left, which run before it. A path bounds what they cost.

// longestPull is how many cells pathInto tries before it bounds all earlier ones at once.
const longestPull = 12

// prepareLabelBounds leaves what a pass reads: the paths and sums of the best multipliers. Each cell
// gets the least regret and the dearest way on that its job has at that time or before.
func (l *lagrangian) prepareLabelBounds() {
	if l.tuned != l.network && l.chargePaths(1) {
		l.evaluate(l.network, l.tuner.Multipliers)
	}
	if !l.findRegrets(l.best) {
		return
	}
	for c := origin + 1; c < len(l.cells); c++ {
		here := &l.cells[c]
		job := int(here.job)
		// A schedule through this cell also has the family's job before, and that one's regret.
		if l.spans[job].rank > 0 && !l.mayBeEarly(job-1) {
			before := l.cellBy(job-1, int(here.end)-l.windows[job].time)
			l.regrets[c] = max(l.regrets[c], l.regrets[before])
		}
		if here.earlier != nowhere {
			l.regrets[c] = min(l.regrets[c], l.regrets[here.earlier])
			l.onward.at[c] = max(l.onward.at[c], l.onward.at[here.earlier])
		}
	}
}

// front is what the paths say of a family's last job in a prefix that ends by some time.
type front struct {
	job int
	// regret is how much more than the cheapest path the whole schedule then costs. It is tooDear
	// or more if the job cannot end in time. urgency is its part in a rank.
	regret  int64
	urgency float64
	// path is the least that the prefix costs if it ends with this job.
	path int64
}

func (l *lagrangian) frontOf(job int, time int64) front {
	c := l.cellBy(job, l.stepOf(time))
	f := front{job: job, regret: l.regrets[c], path: l.by[c]}
	likely := f.regret
	if l.mayBeEarly(job) && time >= l.spans[job].earliest {
		// Before its window the job has no regret that is known, only a guess.
		if likely >= tooDear {
			likely = l.earlyCost(job, time) - l.multipliers[job] + l.standIn
		}
		f.regret = 0
		f.path = min(f.path, l.earlyPath(job, time))
	}
	// A large regret must count for more than it costs to place the job, or that is put off for ever.
	f.urgency = float64(likely)
	if f.urgency > l.typical {
		f.urgency += float64(3 * (f.urgency - l.typical))
	}
	return f
}

// earlyPath is the least that a prefix costs if it ends with a job before its window, and by a time.
func (l *lagrangian) earlyPath(job int, time int64) int64 {
	before := l.least[l.stepOf(min(time, l.beforeWindow(job)))]
	return before + l.earlyCost(job, time) - l.multipliers[job]
}

// pathInto bounds a prefix that ends with a job and leads into an option of the next family, with the setup
// between them and any pulling left. The prefix holds a job of the given regret. It returns at most best.
func (l *lagrangian) pathInto(job, next int, o *option, regret, best int64) int64 {
	s := &l.spans[job]
	if l.mayBeEarly(job) && o.start >= s.earliest {
		best = min(best, l.earlyPath(job, o.start))
	}
	// The prefix and any way on from its last cell make a whole path, which costs at least this much.
	whole := l.cheapestPath + regret
	by := func(c int32) int64 { return max(l.by[c], whole-l.onward.at[c]) }

	join := o.start - l.changeTime[s.family][next]
	change := l.changeCost[s.family][next]
	c := l.cellBy(job, l.stepOf(join))
	if l.keeps {
		return min(best, by(c)+l.fixed(change))
	}
	beforeIdle := l.cellBy(job, l.stepOf(o.start-l.startTime[next]))
	best = min(best, by(beforeIdle)+l.idleStart[next])
	for tried := 0; c != nowhere; tried++ {
		pulled := max(join-l.lastTick(int(l.cells[c].end)), 0)
		setup := l.fixed(change + o.weight*pulled)
		rest := by(c) + setup
		if rest >= best || tried == longestPull {
			return min(best, rest)
		}
		best = min(best, max(l.at[c]+setup, rest))
		c = l.cells[c].earlier
	}
	return best
}
