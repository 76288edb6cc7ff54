//go:build browser

package browsertest

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"batchlab/core/api"
	"batchlab/core/bsp"
	"batchlab/core/link"
	"batchlab/wasm/internal/httpapi"
)

func TestCompare(t *testing.T) {
	p := visit(t, firstExample)
	p.press("Compare")
	p.sees(status, "Optimum · Total finish time 384")
	p.sees("#figure-methods", "0.26% above")
	p.sees("#figure-line", "383.75")
	p.sees("#figure-schedule-rounding", "Total finish time 385")
	p.press("Algorithm 2: rounding")
	p.sees(status, "Feasible · Total finish time 385")
	eval[bool](p, `history.back(), true`)
	p.sees(status, "Optimum · Total finish time 384")

	p = visit(t, "#v=1&example=bsp-paint&view=compare")
	p.sees("#figure-rules", "Every rule: 32 nodes")
	p.sees("#figure-rules", "Without feasibility")
}

func TestFindABadCase(t *testing.T) {
	p := visit(t, "#v=1&example=serial-paper-2&view=compare")
	p.press("Search")
	p.sees("#finding[aria-busy=false]", "above the optimum")
	finding := p.text("#finding")
	fresh := newProfile(t)
	fresh.open(p.address())
	fresh.sees("#finding", finding)
	fresh.press("Load this case")
	_, gap, _ := strings.Cut(finding, "which is ")
	fresh.sees(status, gap)
}

func TestPredictByKeyboard(t *testing.T) {
	p := visit(t, "#v=1&example=serial-paper-2&method=bisection&step=2")
	answer := func(choice string) {
		p.keys(kb.ArrowRight + kb.ArrowRight) // the player stops, and gives the question the focus
		p.sees(".question", "Level 45 holds 14 jobs")
		p.sees(".position", "step 2 of")
		p.tabTo(choice)
		p.keys(kb.Enter)
	}
	p.press("Predict")
	answer("Higher")
	p.sees("#narration[aria-live=polite]", "Right. Level 45 holds only 14 jobs")
	p.keys(kb.ArrowLeft)
	answer("Lower")
	p.sees("#narration", "Not this time. The answer: Higher.")
	p.keys(kb.End)
	p.sees(".narration", "1 right of 2")
	p.until(`location.hash.includes("predict=1")`)
}

func TestALesson(t *testing.T) {
	p := visit(t, firstExample)
	p.screen(390, "light")
	p.choose("Views", "lesson")
	p.press("Answer 3")
	p.sees(".answer", "With no cap the optimum is 383")
	eval[bool](p, `document.querySelector(".lesson a[href$='step=3']").focus(), true`)
	p.keys(kb.Enter)
	p.sees("#narration", "the level must rise")
	p.until(`(top => top > 0 && top < innerHeight)(document.querySelector("#narration").getBoundingClientRect().top)`)

	// Only a link to another view leaves the lesson.
	p.press("Example 4")
	p.sees("#try-score", "Feasible")
	eval[bool](p, `history.back(), true`)
	p.until(`document.activeElement.textContent === "Example 4" && scrollY > 0`)
	p.sees(".answer", "With no cap")
}

func TestShareAndEmbed(t *testing.T) {
	var snippet string
	mux := http.NewServeMux()
	mux.Handle("/", httpapi.Handler(os.DirFS(dist)))
	mux.HandleFunc("/notes", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("<!doctype html>" + snippet)) })
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)

	p := newProfile(t)
	p.open(server.URL + "/#v=1&example=bsp-paint&method=sabsp&step=5")
	p.press("Share")
	p.until(`document.querySelector(".qr path") && document.querySelector("#share-link").value === location.href`)
	snippet = p.value("#share-iframe")
	notes := newProfile(t)
	notes.do(chromedp.Navigate(server.URL + "/notes"))
	notes.until(`frames[0].document.querySelector(".position")?.textContent === "step 5 of 65"`)
	notes.until(`frames[0].document.querySelector("#figure-tree") && !frames[0].document.querySelector("nav, #method, #examples")`)

	p.open(server.URL + "/" + linkTo(bsp.PlanModel.Generator.Make(13, 2000, 1), "timetable"))
	p.press("Share")
	p.sees(".panel", "too large for a QR code")
	p.sees(".panel button", "Download the file")
}

func TestEveryViewIsAccessible(t *testing.T) {
	p := visit(t, firstExample)
	show := func(fragment string) {
		t.Helper()
		p.follow(fragment)
		p.audit(fragment)
	}
	for _, m := range api.Models {
		example := "v=1&example=" + m.Examples[0].ID
		for _, method := range m.Methods {
			show(example + "&method=" + method.ID + "&step=4&predict=1")
		}
		for _, view := range []string{"compare", "try", "experiment", "lesson"} {
			show(example + "&view=" + view)
			p.until(`document.querySelector("#pane-" + %s)`, view)
		}
	}
	show("v=1&example=dlsp-bakery&embed=1")
	show("v=1&example=serial-paper-2&step=3&editor=0")
	p.press("Present")
	p.audit("Present")
	p.press("Stop presenting")
	show("v=1&example=dlsp-bakery")
	p.enter("Holding of item 1", "x")
	p.click("#pictures .tools .quiet") // its table
	p.press("Options")
	p.press("Random")
	for _, panel := range eval[[]string](p, `[...document.querySelectorAll("#top [aria-expanded]")].map(e => e.textContent)`) {
		p.press(panel)
		p.audit("the panel " + panel)
	}
}

func TestAnInfeasibleInstanceIsExplainedAndRepaired(t *testing.T) {
	const clash = `{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":4},{"parts":3,"partTime":1,"due":5}]}`
	p := visit(t, "#v=1&i="+link.Deflate([]byte(clash)))
	p.sees("#figure-conflict", "due 5: 1 late")
	p.audit("a conflict")
	p.press("Make this change")
	p.sees(status, "Total flow time 15")
	if due := p.value(`[aria-label="Due of job 2"]`); due != "6" {
		t.Errorf("the due date is %s", due)
	}

	// An oven that becomes infeasible has, for a moment, no picture but the schedule.
	p.press("Oven")
	p.sees(status, "Makespan")
	p.enter("Size of job 1", "99")
	p.sees("#figure-conflict", "over")
	p.press("Make this change")
	p.sees(status, "Makespan")
	p.press("Undo")
	p.sees("#figure-conflict", "over")
	if notices := p.text("#notices"); notices != "" {
		t.Error(notices)
	}
}
