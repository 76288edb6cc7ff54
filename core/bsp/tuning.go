package bsp

import (
	"math"
	"slices"

	"batchlab/core/internal/search"
)

// tuning is the state of the search for good multipliers. It runs in epochs of many rounds.
type tuning struct {
	// tuned is the network that the rounds run on: the whole one, or its core.
	tuned *network
	rule  *search.Momentum
	tuner *search.Tuner
	// stride is the rule's first, in shares of a job.
	stride float64
	// effort is the cells left to spend before the next pass.
	effort int64
	// warm says that some rounds have run, on this network or another.
	warm bool
	// stalled says that the last full epoch gained little.
	stalled bool
	// coreGrowth multiplies the size of a core. It doubles when one has led the multipliers astray.
	coreGrowth int
	// restartedAt is the best value when the rule last started afresh on this network.
	restartedAt int64
	// epochRounds counts the last epoch's rounds, and standInsUsed the stand-ins on their paths.
	epochRounds, standInsUsed int
}

const (
	// The rule's first stride on the first network, on a finer one, and when it starts afresh.
	firstStride   = 0.1
	refinedStride = 0.015
	restartStride = 0.3

	// A network is made so fine that the effort before a pass pays for pathsPerPass shortest paths.
	pathsPerPass = 40
	// Building a network takes as long as pathsToBuild of them, and finding its core as pathsToReview.
	pathsToBuild  = 8
	pathsToReview = 5

	roundsPerCore = 40
	// worthwhile is the share of the gap that an epoch, or a fresh start, must close for another to follow.
	worthwhile = 0.02
	// The rule starts afresh only if the effort pays for this many paths. The pass then takes longer than that does.
	pathsToRestart = 12_000
	// The windows are too short if one job in cappedShare is at its cap,
	// or a path has a stand-in for every standInShare jobs.
	cappedShare  = 30
	standInShare = 500
)

// tune runs rounds for about the given effort, in cells, before a pass of the given width.
func (l *lagrangian) tune(width int, effort int64) {
	l.effort = effort
	size := effort / pathsPerPass
	if l.warm && !l.refine(size) && effort >= pathsToRestart*int64(l.size()) {
		l.restartIfStuck()
	}
	for goOn := true; goOn && l.open(); {
		l.widenIfCramped(size)
		if l.warm && l.open() {
			l.review()
		}
		goOn = l.runEpoch(width)
	}
	if l.open() {
		l.prepareLabelBounds()
	}
	l.raise()
}

// build replaces the network, and starts to tune it from the best multipliers.
func (l *lagrangian) build(o *outline, stride float64) {
	l.network = newNetwork(o, l.progress.Budget)
	l.tuning = tuning{tuned: l.network, effort: l.effort, warm: l.warm, coreGrowth: 1}
	l.regrets = nil
	l.bestValue = -tooDear
	l.progress.Reserve(o.bytes())
	l.startRule(stride)
	if !l.meter.Charge(pathsToBuild*int(o.size())) || !l.fill() {
		return
	}
	if !l.keep(func(int) bool { return true }) {
		l.bestValue = unreached
	}
}

func (l *lagrangian) startRule(stride float64) {
	// On a busy machine it is time that is scarce, so the multipliers of jobs that are due together move together.
	byDeadline := sortedBy(l.spans, func(s *span) int64 { return s.deadline })
	l.stride = stride
	l.rule = search.NewMomentum(byDeadline, stride*l.jobShare(), float64(l.limit))
	l.tuner = search.NewTuner(l, l.rule, l.best)
}

// jobShare is a typical multiplier, or a job's share of the best schedule if that is less, as it is in long batches.
func (l *lagrangian) jobShare() float64 {
	if l.progress.Best() == search.Infinity {
		return l.typical
	}
	return min(l.typical, float64(l.fixed(l.progress.Best()/int64(l.jobCount)+1)+1))
}

// roundingMatters reports whether the step, and not the multipliers, may be to blame for much of the gap.
func (l *lagrangian) roundingMatters() bool {
	gap := float64(l.progress.Best()-l.bound()) / float64(l.progress.Best())
	return l.stalled || l.settled(1) || gap < 2*float64(l.step)/float64(l.meanTime)
}

// refine builds a network of a new size if that takes a third off the step, or does away with stand-ins.
// It reports whether it did.
func (l *lagrangian) refine(size int64) bool {
	o := l.outline(l.best, l.standInPrice(), size, l.step)
	if o == nil || o.step > l.step {
		return false
	}
	better := 3*o.step <= 2*l.step && l.roundingMatters() || o.whole && l.standIns
	if better {
		l.build(o, refinedStride)
	}
	return better
}

func (l *lagrangian) standInPrice() float64 { return max(float64(l.standIn), usualStandIn*l.typical) }

// widenIfCramped builds wider windows if the caps hold many multipliers down, or paths often take a stand-in.
func (l *lagrangian) widenIfCramped(size int64) {
	capped := l.capped()
	tooCheap := standInShare*l.standInsUsed > l.epochRounds*l.jobCount
	if l.epochRounds == 0 || !tooCheap && cappedShare*len(capped) <= l.jobCount {
		return
	}
	standIn := l.standInPrice()
	if tooCheap {
		standIn *= 1.5
	}
	wanted := slices.Clone(l.tuner.Multipliers)
	for _, job := range capped {
		wanted[job] += max(math.Abs(wanted[job]), l.typical)
	}
	o := l.outline(wanted, standIn, size, l.step)
	if o != nil {
		l.effort -= pathsToBuild * o.size()
		l.build(o, l.stride)
	}
}

// capped lists the jobs whose multipliers are at their caps, or nearly.
func (l *lagrangian) capped() (jobs []int) {
	for job, multiplier := range l.tuner.Multipliers {
		if l.mayBeEarly(job) && multiplier+float64(l.typical/16) >= float64(l.multiplierCap(job)) {
			jobs = append(jobs, job)
		}
	}
	return jobs
}

// restartIfStuck gives the rule long strides again, unless that gained little the last time.
// On a full machine they can shrink to nothing on a ridge, well below the top.
func (l *lagrangian) restartIfStuck() {
	if (l.stalled || l.settled(1)) && l.shareOfGap(l.bestValue-l.restartedAt) > worthwhile {
		l.restartedAt = l.bestValue
		l.startRule(restartStride)
	}
}

// shareOfGap sets a change in value beside the gap to the best schedule. It is 0 while there is none.
func (l *lagrangian) shareOfGap(change int64) float64 {
	if l.progress.Best() == search.Infinity {
		return 0
	}
	return float64(change) / float64(max(l.fixed(l.progress.Best()-l.bound()), 1))
}

// settled reports whether the strides are now too short to gain much. A wider pass repays finer multipliers.
func (l *lagrangian) settled(width int) bool {
	return l.strideBelow(firstStride / float64(min(max(width, 100), 5000)))
}

func (l *lagrangian) strideBelow(share float64) bool { return l.rule.ShrunkBy(l.stride / share) }

// review solves the whole network at the tuner's multipliers, drops cells, and chooses what the next epoch runs on.
func (l *lagrangian) review() {
	last := l.tuned
	l.tuned = l.network
	found := l.findRegrets(l.tuner.Multipliers)
	if found && last != l.network && l.value() < l.bestValue {
		// The core misled the tuner. If it did so badly, the tuner goes back, with shorter strides.
		l.coreGrowth *= 2
		if l.shareOfGap(l.bestValue-l.value()) > 0.5 {
			l.startRule(l.stride / 2)
			found = l.findRegrets(l.tuner.Multipliers)
		}
	}
	if !found || !l.chargePaths(4) {
		return
	}
	// The same multipliers may give more now that cells have been dropped, or less than on a core.
	l.tuner.Bound = l.value()
	cells := l.coreCells(last)
	l.dropCells()
	l.raise()
	if cells != nil && l.open() {
		l.tuned = l.coreOf(cells)
		l.effort -= pathsToReview * int64(l.size())
	}
}

// runEpoch runs some rounds, and reports whether another epoch should follow.
func (l *lagrangian) runEpoch(width int) bool {
	rounds := 100 + l.tuner.Rounds/8
	if l.tuned != l.network || l.hasCore() {
		rounds = roundsPerCore
	}
	before := l.tuner.Bound
	l.standInsUsed = 0
	for l.epochRounds = 0; l.epochRounds < rounds; l.epochRounds++ {
		if l.effort <= 0 || l.settled(width) || !l.open() {
			return false
		}
		l.tuner.Round()
		l.warm = true
		l.effort -= int64(l.tuned.size())
		// The bound rises fastest at first, so it is passed on at each power of two.
		if done := l.tuner.Rounds; done&(done-1) == 0 {
			l.raise()
		}
	}
	// The first rounds say little, and nor do those with long strides.
	early := l.tuner.Rounds <= 100 || !l.strideBelow(firstStride/10)
	l.stalled = !early && l.shareOfGap(l.tuner.Bound-before) <= worthwhile
	return !l.stalled
}
