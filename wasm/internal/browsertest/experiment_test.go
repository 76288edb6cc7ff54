//go:build browser

package browsertest

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"batchlab/core/api"
	"batchlab/core/model"
)

func studyLink(m *model.Model, preset string) string {
	return "#v=1&example=" + m.Examples[0].ID + "&view=experiment&study=" + preset + "&studySeed=1"
}

// studyEnds waits for a study, which is many solves and so is given more patience than one.
func (p *page) studyEnds() {
	p.t.Helper()
	p.untilWithin(5*patience, `document.querySelector("#pane-experiment [role=status][aria-busy=false]")`)
	if text := p.text(status); !strings.HasPrefix(text, "Finished") {
		p.t.Fatalf("the study says: %s", text)
	}
}

func TestRunAStudyByKeyboardAndShareIt(t *testing.T) {
	p := visit(t, "#v=1&example=serial-paper-2")
	p.press("Experiment")
	p.sees(status, "Not run yet")
	p.enter("Study seed", "x")
	p.keys("\t\r")
	p.sees("[role=alert]", "The seed must be a whole number")
	p.enter("Study seed", "42")
	p.keys("\t\r")
	p.studyEnds()
	p.until(`location.hash.endsWith("view=experiment&study=quick&studySeed=42")`)
	address, results := p.address(), p.text("#figure-loss")

	p.tabTo("Little room to spare, d = 20")
	p.keys("\r")
	p.until(`document.activeElement.id === "instances"`)
	p.tabTo("Open instance 2")
	cost := eval[string](p, `document.activeElement.closest("tr").cells[1].textContent.replace("*", "")`)
	p.keys("\r")
	p.until(`document.querySelector("#player")`)
	p.sees(status, cost)
	p.until(`document.querySelector('#editor input[value="20"]')`)
	if method := p.value("#method"); method != "rounding" {
		t.Errorf("the player has the method %s", method)
	}

	// The open list shows that the study was kept, and not run again.
	eval[bool](p, `history.back(), true`)
	p.sees("#instances", "Open instance 2")
	p.press("Open instance 3")
	p.until(`document.querySelector("#player")`)
	p.press("Experiment")
	p.press("Close the instances")
	p.until(`document.activeElement.textContent === "Little room to spare, d = 20"`)

	classmate := newProfile(t)
	classmate.do(chromedp.Navigate(address))
	classmate.studyEnds()
	if theirs := classmate.text("#figure-loss"); theirs != results {
		t.Errorf("the link gives\n%s\nand not\n%s", theirs, results)
	}
}

func TestStopAStudyAndExportIt(t *testing.T) {
	p := visit(t, "#v=1&example=dlsp-bakery&view=experiment")
	p.choose("Preset", "full")
	p.press("Run")
	p.until(`document.querySelector("#pane-experiment progress")?.value > 0`)
	p.keys("\r") // Run has become Stop, and has kept the focus
	p.sees(status, "Stopped after")
	p.sees("#figure-classes", "1 of 1")

	eval[bool](p, `(make => { URL.createObjectURL = blob => make(window.exported = blob); return true })(URL.createObjectURL)`)
	eval[bool](p, `addEventListener("click", e => e.target.download && e.preventDefault(), true), true`)
	p.press("Export CSV")
	p.until(`window.exported`)
	lines := strings.Split(strings.TrimSpace(eval[string](p, `exported.text()`)), "\n")
	if !strings.HasPrefix(lines[0], "class,size,instance,instance seed,sabsp status") || len(lines) < 2 {
		t.Errorf("the file is %q", lines)
	}
	if want := "Stopped after " + strconv.Itoa(len(lines)-1) + " of"; !strings.Contains(p.text(status), want) {
		t.Errorf("the file has %d rows, but the page says %s", len(lines)-1, p.text(status))
	}
	p.press("Continue")
	p.sees(status, "Running")
}

func TestEveryStudyFinishesAndIsAccessible(t *testing.T) {
	p, site := newProfile(t), serve(t)
	for _, m := range api.Models {
		p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(site+studyLink(m, "quick")))
		p.studyEnds()
		p.click(".findings .link")
		p.click(".findings .tools .quiet")
		p.audit("the study of " + m.ID)
		p.press("Open instance 1")
		p.until(`document.querySelector("#player")`)
	}
}

// BenchmarkQuickStudies times each quick preset, from Run to the finished report. The target is 15 s on two cores.
func BenchmarkQuickStudies(b *testing.B) {
	p, site := newProfile(b), serve(b)
	for _, m := range api.Models {
		p.open(site + studyLink(m, ""))
		start := time.Now()
		p.press("Run")
		p.until(`!document.querySelector("[role=status]").textContent.includes("Not run")`)
		p.studyEnds()
		b.ReportMetric(time.Since(start).Seconds(), m.ID+"-s")
	}
}
