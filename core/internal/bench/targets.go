package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"batchlab/core/jit"
	"batchlab/core/oven"
	"batchlab/core/run"
)

func slowest(trials []trial) trial {
	return slices.MaxFunc(trials, func(a, b trial) int { return cmp.Compare(a.seconds, b.seconds) })
}

// proofs says how many trials were proved in time, and describes them all.
func proofs(trials []trial, target float64) (inTime int, text string) {
	proved := filter(trials, trial.proved)
	inTime = len(filter(proved, func(t trial) bool { return t.seconds <= target }))
	sorted := slices.SortedFunc(slices.Values(trials), func(a, b trial) int { return cmp.Compare(a.seconds, b.seconds) })
	text = fmt.Sprintf("%d of %d; median %s", inTime, len(trials), seconds(sorted[len(sorted)/2].seconds))
	if len(proved) > 0 {
		text += fmt.Sprintf("; slowest proof %s (%s)", seconds(slowest(proved).seconds), slowest(proved).name)
	}
	if open := filter(trials, func(t trial) bool { return !t.proved() }); len(open) > 0 {
		text += fmt.Sprintf("; %d open after %s, %s", len(open), seconds(slowest(open).seconds), widestGap(open))
	}
	return inTime, text
}

func gaps(trials []trial) []float64 {
	list := make([]float64, len(trials))
	for i, t := range trials {
		list[i] = t.gap()
	}
	return list
}

func widestGap(trials []trial) string {
	worst := slices.MaxFunc(trials, func(a, b trial) int { return cmp.Compare(a.gap(), b.gap()) })
	if !worst.proved() && !worst.bracketed() {
		return worst.name + " with no schedule"
	}
	return fmt.Sprintf("gap at most %.2f%%", worst.gap())
}

// listOutcomes gives the time of each trial's proof, or else its gap.
func listOutcomes(trials []trial) string {
	var outcomes []string
	for _, t := range trials {
		if t.proved() {
			outcomes = append(outcomes, t.name+" proved in "+seconds(t.seconds))
		} else {
			outcomes = append(outcomes, fmt.Sprintf("%s gap %.2f%%", t.name, t.gap()))
		}
	}
	return strings.Join(outcomes, "; ")
}

// eachProved gives a run more time than its target, so that a miss still has a figure.
func (b *bench) eachProved(set string, subjects []subject, target float64) []trial {
	trials := b.solveAll(subjects, min(5*target, 10))
	inTime, text := proofs(trials, target)
	b.row(set, fmt.Sprintf("each proved within %v s", target), inTime == len(trials), "%s", text)
	return trials
}

func (b *bench) eachBracketed(set string, subjects []subject, timeLimit float64) []trial {
	trials := b.solveAll(subjects, timeLimit)
	good := filter(trials, func(t trial) bool { return t.bracketed() && t.seconds <= allowed(timeLimit) })
	b.row(set, fmt.Sprintf("a schedule and a bound within a limit of %v s", timeLimit), len(good) == len(trials), "%d of %d; %d proved; %s; slowest %s",
		len(good), len(trials), len(filter(trials, trial.proved)), widestGap(trials), seconds(slowest(trials).seconds))
	return trials
}

func (b *bench) remember(trials []trial) {
	for _, t := range trials {
		b.solved[t.name] = t
	}
}

func (b *bench) lots() error {
	paper, err1 := readCases("lots", "paper-")
	thousand, err2 := readCases("lots", "-n1000-")
	roomy, err3 := readCases("lots", "-k100-")
	if err := errors.Join(err1, err2, err3); err != nil {
		return err
	}
	b.eachProved("`lots`, `paper-` cases", paper, 1)
	trials := b.solveAll(thousand, 2)
	var excess []float64
	for _, t := range trials {
		excess = append(excess, t.above(*t.value))
	}
	b.row("`lots`, 1,000 orders", "within 0.3% of the optimum or best known in 2 s", slices.Max(excess) <= 0.3 && slowest(trials).seconds <= allowed(2),
		"at worst %+.3f%%; %d of %d proved; slowest %s", slices.Max(excess), len(filter(trials, trial.proved)), len(trials), seconds(slowest(trials).seconds))
	b.eachBracketed("`lots`, capacity 100", roomy, 2)
	return nil
}

func (b *bench) oven() error {
	classic, err := readCases("oven", "classic-")
	if err != nil {
		return err
	}
	small := func(s subject) bool { return len(s.instance.(*oven.Instance).Jobs) <= 100 }
	b.eachProved("`oven`, `classic-` cases up to 100 jobs", filter(classic, small), 0.2)
	b.eachProved("`oven`, `classic-` cases of 500 jobs", slices.DeleteFunc(classic, small), 5)
	return nil
}

const trindadeFiles = "trindade/*/size_*"

func (b *bench) trindade() error {
	const timeLimit, leastProved, mostGap = 5, 105, 1
	all, err := readPublic(trindadeFiles)
	if err != nil {
		return err
	}
	known := func(s subject) bool { return s.optimal }
	trials := b.eachProved("`oven`, Trindade et al., known optima", filter(all, known), timeLimit)
	trials = append(trials, b.solveAll(slices.DeleteFunc(all, known), timeLimit)...)
	b.remember(trials)
	inTime, text := proofs(trials, timeLimit)
	b.row("`oven`, Trindade et al., every class",
		fmt.Sprintf("%d proved within %d s each, and gaps of at most %d%%", leastProved, timeLimit, mostGap),
		inTime >= leastProved && slices.Max(gaps(trials)) <= mostGap, "%s", text)
	return nil
}

func (b *bench) jit() error {
	all, err := readCases("jit", "")
	if err != nil {
		return err
	}
	b.eachProved("`jit` cases", all, 1)
	trials, better := b.solveAll(generated(jit.Model, 50, 1, 2), 2), 0
	var gains []float64
	for _, t := range trials {
		gain := -t.above(b.solve(t.subject, "api", 2).Objective.Float())
		if gains = append(gains, gain); gain > 0 && t.seconds <= allowed(2) {
			better++
		}
	}
	b.row("`jit`, 50 generated jobs", "better than `api` within 2 s", better == len(trials), "%d of %d, by %.1f–%.1f%%; %d proved; %s",
		better, len(trials), slices.Min(gains), slices.Max(gains), len(filter(trials, trial.proved)), widestGap(trials))
	return nil
}

func (b *bench) lotSizing() error {
	for _, id := range []string{"dlsp", "bsp"} {
		all, err := readCases(id, "")
		if err != nil {
			return err
		}
		b.eachProved("`"+id+"` cases", all, 1)
	}
	return nil
}

func (b *bench) csplib() error {
	all, err := readPublic("csplib/PSP_100_*")
	if err == nil {
		b.remember(b.eachProved("CSPLib `PSP_100_*`", all, 2))
	}
	return err
}

func (b *bench) coppe() error {
	const target, least = 10, 106
	all, err := readPublic("coppe/*")
	if err != nil {
		return err
	}
	trials := b.solveAll(all, target)
	b.remember(trials)
	published := filter(trials, func(t trial) bool { return t.optimal && t.published })
	inTime, text := proofs(trials, target)
	publishedInTime, _ := proofs(published, target)
	b.row("Coppé et al.", fmt.Sprintf("%d proved within %d s each, and all with a published optimum", least, target), inTime >= least && publishedInTime == len(published),
		"%s; published optima %d of %d", text, publishedInTime, len(published))
	return nil
}

func (b *bench) large() error {
	const timeLimit, mostGap = 10, 1
	all, err := readPublic("dzn/*")
	if err != nil {
		return err
	}
	var trials []trial
	peak := peakMemory(func() { trials = b.solveAll(all, timeLimit) })
	b.remember(trials)
	inLimits := slowest(trials).seconds <= allowed(timeLimit) && peak <= run.MaxMemory>>20
	b.row("The MiniZinc files", fmt.Sprintf("gaps of at most %d%% within %d s each, and 512 MB", mostGap, timeLimit),
		inLimits && slices.Max(gaps(trials)) <= mostGap, "%s; peak %.0f MB", listOutcomes(trials), peak)
	return nil
}

// values solves briefly whatever the other sets have not.
func (b *bench) values() error {
	const timeLimit = 3
	all, err1 := readPublic("csplib/*", "dzn/*", "ddo/*", "coppe/*", "binpacking/*", trindadeFiles)
	listed, err2 := readValues()
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	b.remember(b.solveAll(filter(all, func(s subject) bool { return b.solved[s.name].instance == nil }), timeLimit))
	var checked, wrong, proved int
	var bettered []string
	for _, s := range all {
		t := b.solved[s.name]
		if t.proved() {
			proved++
		}
		if t.value == nil {
			continue
		}
		if checked++; t.Status == "" || t.contradiction(t.Outcome) != "" {
			wrong++
		} else if t.above(*t.value) < 0 {
			bettered = append(bettered, fmt.Sprintf("%s %v", t.name, t.Objective))
		}
	}
	text := fmt.Sprintf("%d contradictions in %d of its %d values; %d of %d files proved", wrong, checked, len(listed), proved, len(all))
	if bettered != nil {
		text += "; upper bounds bettered: " + strings.Join(bettered, ", ")
	}
	b.row("Every public file", "nothing contradicts values.csv", wrong == 0 && checked == len(listed), "%s", text)
	return nil
}
