package task

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"batchlab/core/num"
	"batchlab/core/table"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// marking is one press of Mark: a pile of links, held to one task.
type marking struct {
	*workers.Lanes
	*pile
	// task is nil if no link holds one.
	task *Task
	// marks has nil for an entry whose turn has not come.
	marks []*mark
	// linesByID has the lines on which each ID has handed this task in.
	linesByID map[string][]int
}

func startMarking(page pane.Page, p *pile, t *Task) *marking {
	m := &marking{pile: p, task: t, marks: make([]*mark, len(p.entries)), linesByID: map[string][]int{}}
	for _, e := range p.entries {
		if e.Task == t && e.err == nil {
			m.linesByID[sameID(e.student)] = append(m.linesByID[sameID(e.student)], e.line)
		}
	}
	marker := newMarker(page)
	markOne := func(i int, lane *workers.Lane) {
		done := func(result mark) {
			m.marks[i] = &result
			lane.Finish()
		}
		switch e := p.entries[i]; {
		case e.err != nil:
			done(mark{err: e.err})
		case e.Task != t:
			done(mark{err: errors.New("this link is for another task")})
		default:
			marker.mark(e.handIn, lane, done)
		}
	}
	m.Lanes = page.Workers().NewLanes(len(p.entries), markOne, page.Draw)
	m.Start()
	return m
}

func (m *marking) running() bool { return m != nil && m.Running() }

func (m *marking) stop() {
	if m != nil {
		m.Stop()
	}
}

// row is what the table says of an entry.
type row struct{ mark, basis, flags string }

func (m *marking) row(i int) row {
	e, result := m.entries[i], m.marks[i]
	switch {
	case result == nil:
		return row{flags: "Not marked: the marking was stopped."}
	case result.err != nil:
		return row{flags: ui.Sentence(result.err.Error())}
	}
	var flags []string
	if lines := m.linesByID[sameID(e.student)]; len(lines) > 1 {
		flags = append(flags, "This ID is repeated: "+listLines(lines)+".")
	}
	if e.work == "" {
		flags = append(flags, "Handed in as it was given, with no work.")
	}
	if result.unproved {
		flags = append(flags, "The optimum is not proved, so the mark may be too high.")
	}
	return row{result.text(), result.basis, strings.Join(flags, " ")}
}

func listLines(lines []int) string {
	const mostNamed = 8
	var names []string
	for _, line := range lines[:min(len(lines), mostNamed)] {
		names = append(names, strconv.Itoa(line))
	}
	text := strings.Join(names, ", ")
	if more := len(lines) - mostNamed; more > 0 {
		text += " and " + num.Count(more) + " more"
	}
	if len(lines) == 1 {
		return "line " + text
	}
	return "lines " + text
}

// summary counts the marks and the flags.
func (m *marking) summary() string {
	marked, flagged, total := 0, 0, 0.0
	for i, result := range m.marks {
		if result != nil && result.err == nil {
			marked++
			total += result.points
		}
		if m.row(i).flags != "" {
			flagged++
		}
	}
	text := num.Count(marked) + " of " + num.Plural(len(m.entries), "link") + " marked"
	if marked > 0 {
		text += ", with a mean of " + ui.Float(total/float64(marked), 1)
	}
	text += "; " + num.Count(flagged) + " flagged."
	if m.linkless != nil {
		text += " There is no link on " + listLines(m.linkless) + "."
	}
	return text
}

var markHeads = []string{"Line", "ID", "Mark", "From", "Flags", "Beside the link"}

func (m *marking) csv(page pane.Page) []byte {
	rows := [][]string{slices.Concat(markHeads, []string{"Link"})}
	for i, e := range m.entries {
		r := m.row(i)
		address := ""
		if e.opens() {
			address = page.Address(e.handIn.link())
		}
		rows = append(rows, []string{strconv.Itoa(e.line), e.student, r.mark, r.basis, r.flags, e.beside, address})
	}
	return table.CSV(rows)
}

// opens reports whether there is work in the link to look at.
func (e *entry) opens() bool { return e.err == nil }
