//go:build browser

package browsertest

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"batchlab/core/link"
)

func TestATourFromStartToEnd(t *testing.T) {
	p := visit(t, "#v=1&example=oven-paper&method=fflpt&step=5")
	p.pressByKeys("Add this step to a tour")
	p.until(`document.activeElement.id === "tour-words-0"`)
	p.keys("Job 1 fits in <b>neither</b> batch, so it opens a third." + kb.Escape)
	p.press("Lot-sizing")
	p.choose("Method", "exact")
	p.sees(status, "Optimal")
	p.press("First step")
	p.press("Next step")
	p.press("Next step")
	p.pressByKeys("Add this step to a tour")
	p.until(`document.activeElement.id === "tour-words-1"`)
	p.keys("The search sets out.")
	p.pressByKeys("Move stop 2 earlier")
	p.enter("Title of the tour", "Two ways to a schedule")
	p.audit("a tour's editor")
	address := p.value("#tour-link")

	p = newProfile(t)
	p.open(address)
	p.sees("#tour-words", "The search sets out.")
	p.sees(".position", "step 2 of")
	p.pressByKeys("Next")
	p.sees("#tour-words", "<b>neither</b>")
	p.sees("#narration", "opens batch 3")
	p.audit("a tour")
	p.keys(kb.ArrowRight)
	p.sees(".position", "step 6 of")
	p.press("Present")
	p.keys(kb.PageUp)
	p.sees("#stop-position", "Stop 1 of 2")
	p.press("Stop presenting")

	p.pressByKeys("Handout")
	p.until(`document.querySelectorAll(".handout figure svg").length === 4`)
	p.audit("a handout")
	p.printed(func() {
		const seen = `[...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).length`
		if eval[int](p, seen, "button, #editor") > 0 || eval[int](p, seen, ".handout svg.chart, .authors") != 6 {
			t.Error("the printed handout has controls, or lacks some figures or words")
		}
		pdf, err := chromedp.Call(p.ctx, cdppage.PrintToPDF, cdppage.PrintToPDFParams{})
		if err != nil {
			t.Fatal(err)
		}
		keepForReview(file{"handout.pdf", pdf.Data})
	})

	p.window(size{900, 600}, "light")
	p.open(address + "&embed=1")
	p.press("Next")
	p.sees("#narration", "opens batch 3")
	if eval[bool](p, `document.documentElement.scrollHeight > innerHeight || inset.scrollHeight > inset.clientHeight + 1`) {
		t.Error("an embedded tour does not fit 900 × 600")
	}
}

// printed runs a check while the page is laid out for paper.
func (p *page) printed(check func()) {
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	check()
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{})
}

func TestALessonShowsItsStepsBesideItsText(t *testing.T) {
	p := visit(t, "#v=1&example=oven-paper&view=lesson")
	p.window(laptopScreen, "light")
	p.pressByKeys("has to open a batch")
	p.sees("#narration", "opens batch 3")
	p.pressByKeys("Next")
	p.sees("#narration", "split")
	p.until(`(box => box.top > 0 && box.bottom < innerHeight)(document.querySelector(".to-step[aria-current]").getBoundingClientRect())`)
	if l, _ := link.Parse(p.address()); l.View != "lesson" {
		t.Errorf("the reader has left for %s", p.address())
	}
	p.audit("a lesson's step")
	p.window(phoneScreen, "light")
	p.press("the first batch with room")
	p.sees("#narration", "so it goes there")
	p.pressByKeys("Close the step")
	p.until(`document.activeElement.textContent === "the first batch with room"`)
}
