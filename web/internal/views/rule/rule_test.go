package rule_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/web/host"
	"batchlab/web/internal/models"
	"batchlab/web/internal/pagetest"
)

const (
	start = "v=1&example=oven-paper&view=rule"
	// On the paper's example, the times add up to 70 and the optimum is 51.
	eachAlone = "def schedule(instance):\n    print('<b>')\n" +
		"    return {'batches': [[j] for j in range(len(instance['jobs']))]}\n"
	// releasedLink is frozen. It holds eachAlone.
	releasedLink = "v=1&example=oven-paper&view=rule&code=PYwxDoAgDAB3X9Gt8AVi_AhhAKwKIcUUnIx_lzh44yV3K23Q4kHrVUglbt1zJG0mGJySuCucw4L6E0L9EoYbg--jaWjA2uxgqwIZEoN43kkV4n9lMdfQ0GntnukF"
)

func press(p *pagetest.Page, verb string) {
	p.Do("pane "+verb, "")
	p.Finish()
}

func TestALinksCodeRunsOnlyWhenRunIsPressed(t *testing.T) {
	p := pagetest.Open(t, releasedLink)
	p.Do("edit cell 0.0.1", "11")
	p.Do("undo", "")
	p.Finish()
	p.Sees("This code came with the link", eachAlone)
	p.Lacks("What it printed")
	press(p, "run")
	p.Sees("Feasible · Makespan 70", "37.25% above the optimum, 51", "FFLPT", "What it printed")
	p.Lacks("<b>")

	// Code that has been run is run again on an edited instance.
	p.Do("edit cell 1.0.2", "11")
	p.Finish()
	p.Sees("Feasible · Makespan 71")
}

func TestEveryStartingRuleCanBeSteppedThroughAndStudied(t *testing.T) {
	for _, m := range models.All {
		p := pagetest.Open(t, "v=1&view=rule&example="+m.Examples[0].ID)
		press(p, "run")
		p.Sees("Your rule’s schedule", "step 1 of")
		p.Do("last", "")
		p.Lacks("too far from a schedule", "No schedule yet", "Something went wrong")
		press(p, "study")
		p.Sees("of 30 instances", "on average")
		p.Lacks("gives no feasible")
	}
}

func TestTheWorstCaseIsAsBadAsItSays(t *testing.T) {
	p := pagetest.Open(t, start)
	press(p, "worst")
	found := regexp.MustCompile(`makespan is (\d+), which is (\S+ above the optimum, \d+)`).FindStringSubmatch(p.Text())
	if found == nil {
		t.Fatal(p.Text())
	}
	press(p, "load-worst")
	p.Sees("Feasible · Makespan "+found[1], "That is "+found[2])

	p.Do("pane code", "def schedule(instance):\n    return {'batches': [range(len(instance['jobs']))]}\n")
	press(p, "worst")
	p.Sees("gives no feasible schedule, though it has one")
	press(p, "load-worst")
	p.Sees("✕ Not feasible")
}

func TestARuleThatEndsItsWorkerIsStoppedWithTheReason(t *testing.T) {
	p := pagetest.Open(t, start)
	for cause, want := range map[string]string{
		"it ran out of memory":                         "more than 512 MB",
		"RangeError: Maximum call stack size exceeded": "nested too deep",
	} {
		p.Do("pane run", "")
		p.Reply(p.Busy[0], host.Message{Kind: host.Done, Response: api.Fail(errors.New(cause))})
		p.Sees(want)
	}
	p.Do("pane run", "")
	p.FireTimers()
	p.Sees("Running…") // the clock starts only with the rule
	slow := p.Busy[0]
	p.Reply(slow, host.Message{Kind: host.Events})
	p.FireTimers()
	p.Sees("more than 15 seconds")
	if slices.Contains(p.Busy, slow) {
		t.Error("the worker goes on")
	}
}

func TestCodeIsNeverLost(t *testing.T) {
	p := pagetest.Open(t, start)
	p.Do("pane code", "# mi")
	p.Do("pane code", "# mine")
	p = pagetest.OpenWith(t, start, p.Stored)
	p.Sees("# mine")

	// Editing a link's code, and starting again, each move what was saved to the list.
	p.Do("address", releasedLink)
	p.Do("pane code", "# theirs, changed")
	p.Do("pane restart", "")
	p.Do("panel Saved", "")
	p.Do("saved-backup", "")
	restored := pagetest.Open(t, start)
	restored.Handle(host.Event{Action: "files", Files: []host.File{{Data: p.Downloaded}}})
	restored.Sees("Restored 3 pieces")

	var kept []string
	for _, open := range regexp.MustCompile(`data-click="(saved-open \w+)"`).FindAllStringSubmatch(p.HTML(), -1) {
		p.Do(open[1], "")
		code, _ := link.Inflate(p.Link().Keys["code"])
		kept = append(kept, string(code))
	}
	if all := strings.Join(kept, "|"); all != "# mine|# theirs, changed" && all != "# theirs, changed|# mine" {
		t.Errorf("the list has %q", kept)
	}
}

func TestDamagedOrOverlongCodeIsRefusedClearly(t *testing.T) {
	p := pagetest.Open(t, releasedLink[:len(releasedLink)-9])
	p.Sees("The rule in this link is damaged")
	long := strings.Repeat("#", 20_001)
	p.Do("pane code", long)
	press(p, "run")
	p.Sees("20,001 characters, and the limit is 20,000", long)
}

func TestBackToOlderCodeOffersTheNewer(t *testing.T) {
	p := pagetest.Open(t, start)
	p.Do("pane code", "# one")
	older := p.Address
	p.Do("pane code", "# two")
	p.Do("address", older)
	p.Sees("# one", "not the rule that you last wrote")
	press(p, "saved")
	p.Sees("# two")
}

func TestARuleIsNotBlamedForAnInfeasibleInstance(t *testing.T) {
	p := pagetest.Open(t, pagetest.LinkTo(`{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":2}]}`).String()+"&view=rule")
	press(p, "run")
	p.Sees("This instance has no schedule")
}
