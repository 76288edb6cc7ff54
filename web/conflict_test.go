package web_test

import (
	"strings"
	"testing"

	"batchlab/web/internal/pagetest"
)

// Marks counts the editor's fields that are at fault.
var conflicts = []struct {
	instance, names, repair string
	marks                   int
}{
	{`{"model":"serial","jobs":9,"jobTime":1,"setup":1,"maxSize":2,"maxBatches":3}`, "room for 6: 3 over", "Allow 5 batches", 1},
	{`{"model":"lots","capacity":5,"lotTime":1,"orders":[{"size":2},{"size":7}]}`, "Order 2", "from 5 to 7", 2},
	{`{"model":"oven","capacity":5,"jobs":[{"size":6,"time":1},{"size":2,"time":1}]}`, "room for 5: 1 over", "from 5 to 6", 3},
	{`{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":4},{"parts":3,"partTime":1,"due":5},` +
		`{"parts":1,"partTime":1,"due":90}]}`, "due 5: 1 late", "from 5 to 6", 10},
	{`{"model":"bsp","changeTime":[[0,3],[3,0]],"changeCost":[[0,1],[1,0]],"families":[` +
		`{"holding":1,"startTime":2,"startCost":1,"jobs":[{"time":2,"deadline":4},{"time":1,"deadline":40}]},` +
		`{"holding":1,"startTime":2,"startCost":1,"jobs":[{"time":2,"deadline":7}]}]}`, "due 7: 1 late", "from 7 to 8", 8},
}

func TestAConflictIsDrawnMarkedAndRepaired(t *testing.T) {
	for _, c := range conflicts {
		p := pagetest.Open(t, pagetest.LinkTo(c.instance).String())
		p.Sees("Infeasible", "Why there is no schedule", c.names, c.repair)
		if marks := strings.Count(p.HTML(), "data-conflict"); marks != c.marks {
			t.Errorf("%s has %d cells marked, not %d", c.instance, marks, c.marks)
		}
		p.Do("repair", "")
		p.Work()
		if page := p.HTML(); strings.Contains(page, "Infeasible") || strings.Contains(page, "data-conflict") {
			t.Errorf("%s is not repaired", c.instance)
		}
		p.Do("undo", "")
		p.Work()
		p.Sees("Infeasible", c.repair)
	}
}
