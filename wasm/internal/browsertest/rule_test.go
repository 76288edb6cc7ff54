//go:build browser

package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const (
	ruleView   = "#v=1&example=oven-paper&view=rule"
	codeEditor = `document.getElementById("code-editor")?.shadowRoot`
	eachAlone  = "def schedule(instance):\n    print(\"<i>hello\")\n" +
		"    return {\"batches\": [[j] for j in range(len(instance[\"jobs\"]))]}\n"
)

// runRule types over the code in the editor, and runs it by its key.
func (p *page) runRule(code string) {
	p.t.Helper()
	p.until(codeEditor + `?.querySelector(".cm-content")`)
	eval[bool](p, codeEditor+`.querySelector(".cm-content").focus(), true`)
	p.withControl("a")
	p.insert(code)
	p.until(`document.getElementById("rule-code").value === %s`, code)
	p.withControl("\r")
}

// runsARule needs both the interpreter and the code editor, which come with the tools.
func (p *page) runsARule() {
	p.t.Helper()
	eval[string](p, `location.hash = %s`, ruleView)
	p.runRule(eachAlone)
	p.sees(status, "Makespan 70")
}

func TestARuleFromStartToEnd(t *testing.T) {
	p := visit(t, "#v=1&example=oven-paper")
	p.pressByKeys("Your rule")
	p.until(codeEditor + `?.querySelector(".cm-lineNumbers")`)
	colours := `new Set([...` + codeEditor + `.querySelectorAll(".cm-line span")].map(e => getComputedStyle(e).color)).size`
	if count := eval[int](p, colours); count < 4 {
		t.Errorf("the code has %d colours", count)
	}
	p.pressByKeys("Run")
	p.sees(status, "Feasible · Makespan 57")
	p.sees("#figure-rivals", "11.76%")
	p.audit("a rule")
	p.pressByKeys("Step through it ↓")
	p.keys(kb.ArrowRight)
	p.sees(".position", "step 2 of 7")
	p.sees("#code [aria-current]", "show(")
	p.audit("a rule's steps")

	p.runRule("def schedule(instance):\n    x = [2, 1]\n    x.sort()\n")
	p.sees(status, "Line 3: Unlike Python")
	p.until(codeEditor + `.querySelector(".cm-fault").textContent.includes("x.sort()")`)
	p.audit("a rule's fault")
	p.runRule(eachAlone)
	p.sees(status, "Makespan 70")
	p.sees("#figure-log", "<i>hello")
	p.pressByKeys("On 30 instances ↓")
	p.sees("#study-finding[aria-busy=false]", "of 30 instances")
	p.pressByKeys("Search for its worst case")
	p.sees("#finding[aria-busy=false]", "The worst of 1,800")
	p.audit("a rule's study")
	p.pressByKeys("Load this case")
	p.sees(status, "above the optimum")

	address := p.address()
	p.open(strings.Split(address, "#")[0] + ruleView)
	p.until(`document.getElementById("rule-code").value === %s`, eachAlone)
	other := newProfile(t)
	other.open(address)
	other.sees(status, "It runs only when you press Run")
}

func TestARuleThatRunsAwayIsStoppedWithTheReason(t *testing.T) {
	p := visit(t, ruleView)
	for _, c := range []struct{ body, reason string }{
		{"while True:\n        pass", "Does this loop ever end?"},
		{"schedule(instance)", "calls itself"},
		{"while True:\n        print(1)", "printed more than"},
		{"x = []\n    while True:\n        x.append(\"x\" * 40000000)", "more than 512 MB"},
		{"x = []\n    for i in range(100000):\n        x = [x]\n    str(x)", "nested too deep"},
		{"x = \"x\" * 600000000", "more than 512 MB"},
	} {
		p.runRule("def schedule(instance):\n    " + c.body + "\n")
		p.sees(status, c.reason)
	}
	p.runRule(eachAlone)
	p.sees(status, "Makespan 70")
}
