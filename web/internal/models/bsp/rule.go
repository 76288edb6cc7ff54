package bsp

import (
	_ "embed"
	"encoding/json"
	"slices"

	"batchlab/core/bsp"
	"batchlab/core/model"
	"batchlab/web/internal/views/player"
	"batchlab/web/internal/views/rule"
)

//go:embed rule.star
var startingRule string

var ruleSetup = rule.Setup{
	Start: startingRule,
	Instance: `A dict with a list of "families". Each has "holding", "startTime", "startCost" and a list of "jobs", ` +
		`each with a "time" and a "deadline". ` + changeovers,
	Solution: `When each job ends, as in {"jobs": [{"family": 0, "job": 0, "end": 8}]}.`,
	Order:    "An order is a list of pairs (family, job). A family’s jobs always run in the order of their deadlines.",
	Drawable: namesOnlyItsJobs,
}

//go:embed planrule.star
var startingPlanRule string

var planRuleSetup = rule.Setup{
	Start: startingPlanRule,
	Instance: `A dict with a list of "items". Each has "holding", "startTime", "startCost" ` +
		`and a list of its "demand" in each period. ` + changeovers,
	Solution: `The item made in each period, or None, as in {"production": [None, 0, 0]}.`,
	Order:    "An order is a list of pairs (item, period), one for each unit of demand.",
}

const changeovers = `"changeTime" and "changeCost" are read as [from][to].`

// namesOnlyItsJobs lets a rule show a schedule that still lacks some jobs.
func namesOnlyItsJobs(instance model.Instance, data json.RawMessage) bool {
	in := instance.(*bsp.Instance)
	solution := player.DecodeSolution[bsp.Solution](data)
	unknown := func(p bsp.Placed) bool {
		return p.Family < 0 || p.Family >= len(in.Families) || p.Job < 0 || p.Job >= len(in.Families[p.Family].Jobs)
	}
	return solution != nil && !slices.ContainsFunc(solution.Jobs, unknown)
}
