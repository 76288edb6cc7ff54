package serial

import (
	_ "embed"

	"batchlab/web/internal/views/rule"
)

//go:embed rule.star
var startingRule string

var ruleSetup = rule.Setup{
	Start:    startingRule,
	Instance: `A dict with "jobs", "jobTime" and "setup". It has "maxSize" and "maxBatches" only if they are limited.`,
	Solution: `The batch sizes in running order, as in {"sizes": [8, 7]}.`,
}
