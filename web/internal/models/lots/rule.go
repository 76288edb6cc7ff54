package lots

import (
	_ "embed"

	"batchlab/web/internal/views/rule"
)

//go:embed rule.star
var startingRule string

var ruleSetup = rule.Setup{
	Start:    startingRule,
	Instance: `A dict with "capacity", "lotTime" and a list of "orders". Each order has a "size".`,
	Solution: `The lots in running order, each a list of orders, as in {"lots": [[0, 2], [1]]}.`,
}
