package task_test

import (
	"encoding/csv"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"batchlab/core/link"
	"batchlab/web/host"
	"batchlab/web/internal/models"
	"batchlab/web/internal/pagetest"
)

const office = "v=1&example=oven-paper&view=tasks"

func do(p *pagetest.Page, actions ...string) {
	for _, action := range actions {
		action, value, _ := strings.Cut(action, "=")
		p.Do(action, value)
		p.Finish()
		p.FireTimers()
	}
}

// set returns the link of a task made by filling in the form.
func set(t *testing.T, fragment string, fields ...string) string {
	p := pagetest.Open(t, fragment)
	do(p, append(fields, "pane make")...)
	return p.Value("task-link")
}

func sit(t *testing.T, task, student string) *pagetest.Page {
	p := pagetest.Open(t, task)
	do(p, "pane student="+student, "pane begin")
	return p
}

// marks returns each row's ID, mark and flags.
func marks(t *testing.T, p *pagetest.Page) (rows []string) {
	do(p, "pane mark", "pane export")
	records, err := csv.NewReader(strings.NewReader(string(p.Downloaded))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range records[1:] {
		rows = append(rows, strings.TrimSpace(r[1]+": "+r[2]+" "+r[4]))
	}
	return rows
}

func marksOf(t *testing.T, text string) []string {
	p := pagetest.Open(t, office)
	p.Do("pane links", text)
	return marks(t, p)
}

func withKey(t *testing.T, address, key, value string) string {
	l, err := link.Parse(address)
	if err != nil {
		t.Fatal(err)
	}
	l.Keys[key] = value
	return "https://example.org/#" + l.String()
}

func TestAPileIsMarkedPastItsBadLinks(t *testing.T) {
	task := set(t, office, "pane class=", "pane instructions=Beat <b>70</b>.")
	p := sit(t, task, "@ann")
	p.Sees("Beat <b>70</b>.", "for practice", "Feasible")
	p.Lacks("<b>70", "Start from", "the optimum,", "Compare")

	// On the paper's example the optimum is 51, and a batch for each job takes 70.
	handIn := func(student, attempt string) string {
		return pagetest.Open(t, withKey(t, withKey(t, task, "student", student), "attempt", attempt)).Value("hand-in")
	}
	best := handIn("@ann", "0,6-1,2-3-4-5x21")
	got := marksOf(t, strings.Join([]string{
		"Name,Link",
		`Ann,"` + best + `",late`,
		"Bo," + handIn("bo", "0-1-2-3-4-5-6x53") + "," + handIn("cy", "0,1,2,3,4,5,6x69"),
		"see <" + strings.ReplaceAll(handIn("BO", "0,6-1,2-3-4-5x21"), "&", "&amp;") + ">.",
		best[:len(best)-12],
		strings.Replace(best, "ann", "anne", 1),
		withKey(t, withKey(t, task, "student", "di"), "attempt", "0,6-1,2x00"),
		withKey(t, handIn("ed", "0-1-2-3-4-5-6x53"), "mark", "100"),
		sit(t, set(t, office), "flo").Value("hand-in"),
		task,
		"https://example.org/#" + office,
	}, "\r\n"))
	want := []string{
		"'@ann: 100",
		"bo: 72.8 This ID is repeated: lines 3, 4.",
		"cy: 0",
		"BO: 100 This ID is repeated: lines 3, 4.",
		"'@ann:  The task in this link is damaged: part of it is missing or changed.",
		"'@anne:  This link is damaged: it has changed since it was copied.",
		"di:  The schedule in this link is damaged, or is for another ID.",
		"ed: 72.8",
		"flo:  This link is for another task.",
		":  This is the task’s own link, with no ID and no work.",
		":  This link is not of a task.",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAnIDPicksTheInstance(t *testing.T) {
	task := set(t, office)
	numbers := func(student string) string {
		_, text, _ := strings.Cut(sit(t, task, student).Text(), "your instance’s numbers")
		return text
	}
	if numbers("Ab 1") != numbers(" aB1 ") || numbers("ab 1") == numbers("ab 2") {
		t.Error("case and spacing must make no difference, and another ID must")
	}
	sit(t, task, "Ann <a@example.org>").Sees("only letters, digits")
	sit(t, task, " ").Sees("Type your ID")
	sit(t, task, strings.Repeat("x", 65)).Sees("at most 64")
}

func TestEveryKindOfTaskWorksForEveryModel(t *testing.T) {
	for _, m := range models.All {
		for _, kind := range []string{"build", "predict", "rule"} {
			task := set(t, "v=1&view=tasks&example="+m.Examples[0].ID, "pane kind="+kind)
			p := sit(t, task, "s1")
			p.Lacks("Something went wrong", "There are no questions", "Too large")
			got := marksOf(t, p.Value("hand-in"))[0]
			if !strings.HasSuffix(got, " Handed in as it was given, with no work.") || kind == "rule" && strings.HasPrefix(got, "s1: 0") {
				t.Errorf("%s, %s: %s", m.ID, kind, got)
			}
		}
	}
}

func TestPredictionsAreMarkedAsThePlayerJudgedThem(t *testing.T) {
	task := set(t, office, "pane kind=predict")
	p := sit(t, task, "s1")
	right := 0
	for asked := range 10 {
		// No key or control gets past the question, and an answer stands.
		do(p, "last", "next", "step 999", "next-landmark")
		p.Sees(strconv.Itoa(asked) + " of 10 questions answered")
		do(p, "answer 0")
		if strings.Contains(p.Text(), "Right. ") {
			right++
		}
		do(p, "previous", "answer 1")
		if asked == 4 {
			p = pagetest.OpenWith(t, task, p.Stored)
			do(p, "pane begin")
		}
	}
	p.Sees("10 of 10 questions answered")
	p.Lacks(`id="predict"`)
	want := []string{"s1: " + strconv.Itoa(10*right)}
	if got := marksOf(t, p.Value("hand-in")); right == 0 || right == 10 || !cmp.Equal(got, want) {
		t.Errorf("%d right, and marked %q", right, got)
	}
}

func TestARuleIsMarkedOnTenInstances(t *testing.T) {
	task := set(t, office, "pane kind=rule")
	var links []string
	for _, code := range []string{"def schedule(instance):\n    return 1 // 0", "def schedule(i):\n    return {'batches': [[j] for j in range(20)]}"} {
		p := sit(t, task, strconv.Itoa(len(links)))
		p.Do("pane code", code)
		do(p, "pane run")
		p.Lacks("Beside the other methods", "above the optimum", "30 instances")
		links = append(links, p.Value("hand-in"))
	}
	p := pagetest.Open(t, office)
	p.Do("pane links", strings.Join(links, "\n"))
	got := marks(t, p)
	p.Sees("the mean of 0, 0, 0, 0, 0, 0, 0, 0, 0, 0. The first 0: Line 2: This divides by zero.")
	if mark, _ := strconv.ParseFloat(strings.TrimPrefix(got[1], "1: "), 64); got[0] != "0: 0" || mark <= 40 || mark >= 100 {
		t.Errorf("%q", got)
	}
}

// Each line of the file is a link, a tab, and its ID and mark. It is frozen: a mark must never change.
func TestReleasedLinksKeepTheirMarks(t *testing.T) {
	data, err := os.ReadFile("testdata/version1.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		address, want, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if got := marksOf(t, address); got[0] != want {
			t.Errorf("%s is marked %q, not %q", address, got, want)
		}
	}
}

func TestLinksAreReadFromASpreadsheet(t *testing.T) {
	task := set(t, office)
	book := excelize.NewFile()
	err := errors.Join(
		book.SetSheetRow("Sheet1", "A1", &[]string{"Ann", sit(t, task, "a").Value("hand-in")}),
		book.SetSheetRow("Sheet1", "A2", &[]string{"Bo", "my work"}),
		book.SetCellHyperLink("Sheet1", "B2", sit(t, task, "b").Value("hand-in"), "External"),
		book.SetSheetRow("Sheet1", "A3", &[]string{"Cy", "forgot"}))
	file, writeErr := book.WriteToBuffer()
	if err != nil || writeErr != nil {
		t.Fatal(err, writeErr)
	}
	p := pagetest.Open(t, office)
	drop := func(data []byte) {
		p.Handle(host.Event{Action: "files", Files: []host.File{{Name: "class", Data: data}}})
		p.Finish()
	}
	drop(file.Bytes()[:200])
	p.Sees("Could not read class")
	drop([]byte("size,time\n1,2\n"))
	p.Sees("There is no link in class")
	drop(file.Bytes())
	do(p, "pane mark")
	p.Sees("2 of 2 links marked", "no link on line 3", "Bo my work")
}

func TestStopKeepsTheMarksSoFar(t *testing.T) {
	task := set(t, office)
	var links []string
	for student := range 9 {
		links = append(links, withKey(t, task, "student", strconv.Itoa(student)))
	}
	p := pagetest.Open(t, office)
	p.Do("pane links", strings.Join(links, " "))
	p.Do("pane mark", "")
	p.Answer(p.Busy[0])
	p.Sees("Marking: 1 of 9")
	p.Do("pane mark", "")
	if p.Sees("1 of 9 links marked", "the marking was stopped"); len(p.Busy) > 0 {
		t.Error("workers go on")
	}
}

func TestATaskThatCannotBeDoneIsNotSet(t *testing.T) {
	const jit = "v=1&example=jit-paper-4&view=tasks"
	for want, c := range map[string][]string{
		"from 1 to 60":        {office, "pane size=many"},
		"2,001 characters":    {office, "pane instructions=" + strings.Repeat("é", 2001)},
		"try another size":    {"v=1&example=lots-small&view=tasks", "pane kind=predict", "pane method=improve", "pane size=8"},
		"A board takes up to": {jit, "pane size=16"},
		"has no schedule":     {pagetest.LinkTo(`{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":2}]}`).String() + "&view=tasks", "pane class="},
	} {
		p := pagetest.Open(t, c[0])
		do(p, append(c[1:], "pane make")...)
		p.Sees("This task cannot be set", want)
	}
	pagetest.Open(t, "v=1&view=task&task="+link.Deflate([]byte(`{"version":2}`))).Sees("later version")
	pagetest.Open(t, "v=1&view=task").Sees("damaged")
}

func TestEveryStudentGetsTenQuestions(t *testing.T) {
	// Rounding decides little on one instance, and on some nothing.
	task := set(t, "v=1&view=tasks&example=serial-paper-2", "pane kind=predict", "pane method=rounding")
	for student := range 12 {
		p := sit(t, task, "s"+strconv.Itoa(student))
		right := 0
		for range 10 {
			do(p, "pane question", "answer 0")
			right += strings.Count(p.Text(), "Right. ")
		}
		p.Sees("10 of 10 questions answered")
		if got := marksOf(t, p.Value("hand-in"))[0]; !strings.HasSuffix(got, ": "+strconv.Itoa(10*right)) {
			t.Errorf("%d right, and marked %q", right, got)
		}
	}
}

func TestNoHandleWorksAnAnswerOut(t *testing.T) {
	p := sit(t, set(t, "v=1&view=tasks&example=serial-paper-2", "pane kind=predict", "pane method=bisection"), "s")
	p.Lacks("look slide")
	do(p, "picture g")
	p.Lacks("look slide")
}

func TestAnotherTaskDoesNotHideTheFirstOnesWork(t *testing.T) {
	first := set(t, office, "pane kind=rule")
	p := sit(t, first, "s")
	do(p, "pane code=# old")
	older := p.Address
	do(p, "pane code=# mine", "address="+set(t, office, "pane kind=predict"), "pane student=s", "pane begin", "answer 0")
	do(p, "address="+first, "pane begin")
	p.Sees("# mine")
	do(p, "address="+older)
	p.Sees("# old", "saved other work")
	do(p, "pane other-work")
	p.Sees("# mine")
}

func TestALinkWrappedByMailIsMarked(t *testing.T) {
	address := sit(t, set(t, office), "s").Value("hand-in")
	var wrapped strings.Builder
	for piece := range slices.Chunk([]byte(address), 72) {
		wrapped.WriteString("> " + string(piece) + "\r\n")
	}
	got := marksOf(t, address[:80]+"\n"+wrapped.String()+"Thanks")
	if want := marksOf(t, address); len(got) != 2 || got[1] != want[0] {
		t.Errorf("got %q, not %q", got, want)
	}
}
