package jit

import (
	_ "embed"

	"batchlab/web/internal/views/rule"
)

//go:embed rule.star
var startingRule string

var ruleSetup = rule.Setup{
	Start:    startingRule,
	Instance: `A dict with a list of "jobs". Each job has "parts", "partTime", "setup" and "due".`,
	Solution: `The batches, as in {"batches": [{"job": 0, "size": 2, "start": 56}]}. A batch starts when its setup ends.`,
	Order:    "An order is a list of batches, each a pair (job, size).",
}
