package tour_test

import (
	"encoding/base64"
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/run"
	"batchlab/web/host"
	"batchlab/web/internal/pagetest"
	"batchlab/web/internal/views/tour"
)

// The files in testdata are frozen.
func sample(t *testing.T, name string) []byte {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func do(p *pagetest.Page, actions ...string) {
	for _, action := range actions {
		p.Do(action, "")
		p.Finish()
	}
}

func drop(p *pagetest.Page, data []byte) {
	p.Handle(host.Event{Action: "files", Files: []host.File{{Name: "tour.json", Data: data}}})
	p.Finish()
}

func TestAReleasedTourPlaysFromItsLinkAndItsFile(t *testing.T) {
	linked := pagetest.Open(t, string(sample(t, "version1.link")))
	linked.Sees("Stop 2 of 4")
	do(linked, "pane back")
	dropped := pagetest.Open(t, "v=1&example=lots-small")
	drop(dropped, sample(t, "version1.json"))
	for _, p := range []*pagetest.Page{linked, dropped} {
		p.Sees("Ovens <b>& more", "A new batch: <i>why</i>?", "opens batch 3")
		p.Lacks("<b>", "<i>")
		do(p, "next", "pane next")
		p.Sees("Now a bound.", "must bake alone")
		if !strings.Contains(p.HTML(), `id="figure-nlb"`) {
			t.Error("the stop's picture is not on screen")
		}
		do(p, "page-down")
		p.Sees("the start of pass 1", "This first pass")
		do(p, "pane next", "pane next")
		p.Sees("Stop 4 of 4", "385")
		do(p, "pane handout")
		p.Sees("1. The paper’s example · FFLPT · step 5", "opens batch 3", "must bake alone", "A pass begins.", "385")
		if charts := strings.Count(p.HTML(), `<svg class="chart"`); charts != 8 {
			t.Errorf("the handout has %d charts", charts)
		}
	}
}

func TestAnEmbeddedTourStoresNothing(t *testing.T) {
	p := pagetest.Open(t, strings.TrimSpace(string(sample(t, "version1.link")))+"&embed=1")
	do(p, "pane next")
	p.Sees("A pass begins.")
	p.Lacks("Edit a copy", "Share")
	if !p.Link().Embed || p.Link().Keys["stop"] != "3" || strings.Contains(strings.Join(keysOf(p), " "), "current") {
		t.Errorf("%s, %v", p.Address, p.Stored)
	}
}

func keysOf(p *pagetest.Page) []string {
	keys, _ := p.Stored.Keys()
	return keys
}

func draftOf(t *testing.T, p *pagetest.Page) (draft tour.Tour) {
	do(p, "tour file")
	if err := json.Unmarshal(p.Downloaded, &draft); err != nil {
		t.Fatal(err)
	}
	return draft
}

func TestATourIsMadeReorderedAndKept(t *testing.T) {
	p := pagetest.Open(t, "v=1&example=oven-paper&method=fflpt&step=5")
	do(p, "tour-add")
	p.Do("tour words 0", "first")
	do(p, "model serial", "tour-add")
	p.Do("tour words 1", "second")
	do(p, "tour earlier 1", "tour remove 1", "tour restore")

	p = pagetest.OpenWith(t, "v=1&example=lots-small", p.Stored)
	do(p, "panel Tour")
	player := pagetest.Open(t, p.Value("tour-link"))
	player.Sees("Stop 1 of 2", "second")
	do(player, "pane next")
	player.Sees("first", "step 5 of")

	// Editing a copy of another tour keeps this one under Saved.
	p.Do("address", string(sample(t, "version1.link")))
	do(p, "tour-adopt")
	if stops := draftOf(t, p).Stops; len(stops) != 4 {
		t.Errorf("the copy has %d stops", len(stops))
	}
	do(p, "panel Saved")
	p.Sees("Tour · just now · kept when")
}

func TestAStopInExactsSearchNamesItsStage(t *testing.T) {
	for _, m := range api.Models {
		for step := range 7 {
			p := pagetest.Open(t, "v=1&method=exact&example="+m.Examples[0].ID+"&step="+strconv.Itoa(step))
			_, position, _ := strings.Cut(p.HTML(), `<span class="position">`)
			position, _, _ = strings.Cut(position, "<")
			do(p, "tour-add")
			stop := draftOf(t, p).Stops[0]
			searches := m.ID != "serial" && step > 0
			if searches && stop.Step != nil || !searches && stop.Stage != "" {
				t.Errorf("%s, step %d: %+v", m.ID, step, stop)
			}
			do(p, "tour play")
			p.Sees("Stop 1 of 1", position)
		}
	}
}

func play(t *testing.T, text string) *pagetest.Page {
	return pagetest.Open(t, "v=1&view=tour&tour="+link.Deflate([]byte(text)))
}

func TestAStageThatHasMovedStillHasAPlace(t *testing.T) {
	for _, place := range []string{`"stage":"pass","count":999`, `"stage":"gone"`, `"step":99999`} {
		p := play(t, `{"version":1,"stops":[{"solve":"v=1&example=bsp-paint&method=exact",`+place+`}]}`)
		p.Sees("step ")
		do(p, "pane handout")
		p.Lacks("Something went wrong", "cannot be shown")
	}
}

func TestWhatCannotBePlayedIsRefusedClearly(t *testing.T) {
	const stop = `{"solve":"v=1&example=oven-paper"}`
	for text, want := range map[string]string{
		`{"version":2,"stops":7}`:             "later version",
		`{"version":1,"stops":[`:              "damaged",
		`{"version":1,"stops":[]}`:            "no stops",
		`{"version":1,"stops":[{"step":-4}]}`: "damaged",
		`{"version":1,"stops":[` + strings.Repeat(stop+",", 50) + stop + `]}`:   "51 stops, and the limit is 50",
		`{"version":1,"stops":[{"words":"` + strings.Repeat("é", 2001) + `"}]}`: "Stop 1 has 2,001 characters",
	} {
		play(t, text).Sees("This tour cannot be played", want)
	}
	p := play(t, `{"version":1,"stops":[{"solve":"v=1&example=gone"},`+stop+`]}`)
	p.Sees("This stop cannot be shown")
	do(p, "pane handout")
	p.Sees("This stop cannot be shown", "LB₃ = 51")
}

func TestALongTourIsOfferedAsAFile(t *testing.T) {
	noise := make([]byte, 1400)
	p := pagetest.Open(t, "v=1&example=oven-paper")
	random := run.NewRand(1)
	for stop := range 51 {
		do(p, "tour-add")
		for i := range noise {
			noise[i] = byte(random.Uint32())
		}
		if stop < 20 {
			p.Do("tour words "+strconv.Itoa(stop), base64.StdEncoding.EncodeToString(noise))
		}
	}
	p.Sees("The step was not added", "too long for a link")
	do(p, "tour file")
	drop(p, p.Downloaded)
	p.Sees("Stop 1 of 50")
}

func TestTwoTabsAddToOneTour(t *testing.T) {
	first := pagetest.Open(t, "v=1&example=oven-paper")
	second := pagetest.OpenWith(t, "v=1&example=lots-small", first.Stored)
	for _, tab := range []*pagetest.Page{first, second, first} {
		do(tab, "tour-add")
	}
	if stops := draftOf(t, first).Stops; len(stops) != 3 {
		t.Errorf("the tour has %d stops", len(stops))
	}
}

func TestAStopShowsWhyThereIsNoSchedule(t *testing.T) {
	p := pagetest.Open(t, pagetest.LinkTo(`{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":2}]}`).String())
	do(p, "tour-add", "tour play")
	p.Sees("Stop 1 of 1", "Why there is no schedule", "1 late")
}
