package oven

import (
	_ "embed"

	"batchlab/web/internal/views/rule"
)

//go:embed rule.star
var startingRule string

var ruleSetup = rule.Setup{
	Start:    startingRule,
	Instance: `A dict with "capacity" and a list of "jobs". Each job has a "size" and a "time".`,
	Solution: `The batches, each a list of jobs, as in {"batches": [[0, 2], [1]]}.`,
}
