//go:build browser

package browsertest

import (
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"batchlab/core/link"
)

func TestTasksFromStartToEnd(t *testing.T) {
	lecturer := visit(t, "#v=1&example=oven-paper")
	lecturer.pressByKeys("Tasks")
	lecturer.enter("Jobs", "12")
	lecturer.enter("Your instructions", "Due on <u>Friday</u>.")
	student := newProfile(t)
	work := map[string]func(){
		"build": func() {
			student.sees(status, "Feasible")
			before := student.value("#hand-in")
			eval[bool](student, `document.querySelector(".piece").focus(), true`)
			student.keys(kb.ArrowRight)
			student.until(`document.getElementById("hand-in").value !== %s`, before)
		},
		"predict": func() {
			student.sees(status, "0 of 10 questions")
			student.tabTo(student.text("#choice-0"))
			student.keys("\r")
			student.sees(status, "1 of 10 questions")
			student.pressByKeys("Last step")
		},
		"rule": func() {
			student.runRule(eachAlone)
			student.sees(status, "Feasible")
		},
	}
	for _, kind := range []string{"build", "predict", "rule"} {
		lecturer.choose("The students will", kind)
		lecturer.pressByKeys("Make the link")
		student.open(lecturer.value("#task-link"))
		student.sees("#instructions", "<u>Friday</u>")
		if kind == "build" {
			student.audit("a task's start")
		}
		student.tabTo("Your ID")
		student.keys("s17\r")
		work[kind]()
		student.audit("a task to " + kind)
		handedIn := student.value("#hand-in")

		lecturer.enter("The students’ links", "")
		lecturer.drop(file{"class.csv", []byte("Name,Link\nAnn,\"" + handedIn + "\"\nBo," + handedIn[:len(handedIn)-9] + "\n")})
		lecturer.until(`document.activeElement.id === "mark"`)
		lecturer.keys("\r")
		lecturer.sees("#marking[aria-busy=false]", "1 of 2 links marked")
		lecturer.sees("#marks", "is damaged")
		lecturer.pressByKeys("s17")
		lecturer.sees(".student", "s17")
		eval[bool](lecturer, `history.back(), true`)
		lecturer.until(`document.activeElement.textContent === "s17"`)
	}
	lecturer.audit("marks")
}

// BenchmarkMarking times 300 schedules for ovens of 20 jobs, from the press of Mark until the table is painted.
func BenchmarkMarking(b *testing.B) {
	const students = 300
	p := visit(b, "#v=1&example=oven-paper&view=tasks")
	p.choose("Their instances", "p20-s1to10")
	p.press("Make the link")
	task, err := link.Parse(p.value("#task-link"))
	if err != nil {
		b.Fatal(err)
	}
	// Each hands in the board's plain schedule. The work is in proving the optimum of each student's instance.
	var links strings.Builder
	for student := range students {
		task.Keys["student"] = strconv.Itoa(student)
		links.WriteString("https://example.org/#" + task.String() + "\n")
	}
	p.drop(file{"class.txt", []byte(links.String())})
	p.until(`document.activeElement.id === "mark"`)
	for b.Loop() {
		p.press("Mark")
		p.sees("#marking[aria-busy=false]", "300 of 300 links marked")
		p.painted()
	}
}
