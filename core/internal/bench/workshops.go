package main

import (
	"fmt"
	"slices"
)

// workshopGaps is the widest gap, in percent, that each model should leave on a workshop's data.
var workshopGaps = []struct {
	model string
	most  float64
}{{"lots", 1}, {"oven", 1}, {"jit", 5}, {"bsp", 5}, {"dlsp", 1}}

// workshops solves instances as planners have them: with decimals, and from tens to over a thousand rows.
func (b *bench) workshops() error {
	const timeLimit, leastProved = 5, 10
	all, err := readCases("workshops", "")
	if err != nil {
		return err
	}
	trials := b.solveAll(all, timeLimit)
	for _, target := range workshopGaps {
		// The file lists each model's instances from the smallest up.
		own := filter(trials, func(t trial) bool { return t.instance.ModelID() == target.model })
		met := own[0].proved() && slices.Max(gaps(own)) <= target.most
		b.row("`"+target.model+"`, workshops",
			fmt.Sprintf("the smallest proved, and gaps of at most %v%% in %d s", target.most, timeLimit),
			met, "%s", listOutcomes(own))
	}
	proved := len(filter(trials, trial.proved))
	b.row("All workshops", fmt.Sprintf("%d proved", leastProved), proved >= leastProved, "%d of %d", proved, len(trials))
	return nil
}

// slow solves small instances whose many digits must not slow the search down.
func (b *bench) slow() error {
	all, err := readCases("slow", "")
	if err == nil {
		b.eachProved("Small instances with many digits", all, 0.2)
	}
	return err
}
