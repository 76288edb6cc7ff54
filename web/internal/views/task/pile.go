package task

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"batchlab/core/link"
	"batchlab/core/num"
)

const mostLinks = 2_000

// pile is the links that have been handed in, as found in any text.
type pile struct {
	entries []*entry
	// tasks are those that the links are for, the one with most links first.
	tasks []*Task
	// linkless lists the lines that have text but no link, from 1.
	linkless []int
}

// entry is one link.
type entry struct {
	line int
	// beside is the rest of its line, such as the student's name.
	beside string
	// The hand-in has no task if the link holds none. Err says why the link cannot be marked.
	handIn
	err error
}

func (c Course) readPile(text string) (*pile, error) {
	p := new(pile)
	opened := map[string]*Task{}
	lines := strings.Split(text, "\n")
	for i := range lines {
		addresses, beside := findLinks(lines[i])
		if addresses == nil && beside != "" {
			p.linkless = append(p.linkless, i+1)
		}
		for k, address := range addresses {
			if len(p.entries) == mostLinks {
				return nil, fmt.Errorf("there are more than %s links, which is the limit: mark them in parts",
					num.Count(mostLinks))
			}
			e := &entry{line: i + 1, beside: beside}
			e.handIn, e.err = c.readLink(address, opened)
			if e.Task == nil && k+1 == len(addresses) {
				c.unwrap(e, address, lines[i+1:], opened)
			}
			p.entries = append(p.entries, e)
		}
	}
	if p.entries == nil {
		return nil, errors.New("there is no link here to mark")
	}
	p.listTasks()
	return p, nil
}

// unwrap mends a link that mail has wrapped, if the lines after it make it whole. It clears the lines that it takes.
func (c Course) unwrap(e *entry, address string, after []string, opened map[string]*Task) {
	const shortestWrap = 50
	for i, line := range after {
		words := strings.Fields(strings.TrimLeft(line, "> "))
		if len(words) == 0 || len(address) > link.Longest {
			return
		}
		if _, another, _ := cutLink(words[0]); another != "" {
			return
		}
		address += words[0]
		if in, err := c.readLink(address, opened); in.Task != nil {
			e.handIn = in
			e.err = err
			clear(after[:i+1])
			return
		}
		if len(words) > 1 || len(words[0]) < shortestWrap {
			return
		}
	}
}

// readLink gives links to one task the same *Task, through opened.
func (c Course) readLink(address string, opened map[string]*Task) (handIn, error) {
	l, err := link.Parse(address)
	if err != nil {
		return handIn{}, err
	}
	if l.View != studentsView {
		return handIn{}, errors.New("this link is not of a task")
	}
	t, err := c.open(l.Keys[taskKey])
	if err != nil {
		return handIn{student: l.Keys[studentKey]}, err
	}
	opened[t.text] = cmp.Or(opened[t.text], t)
	in := opened[t.text].handIn(l.Keys)
	if in.student == "" {
		return in, errors.New("this is the task’s own link, with no ID and no work")
	}
	return in, cmp.Or(in.verify(l.Keys), checkID(in.student))
}

func (p *pile) listTasks() {
	for _, e := range p.entries {
		if e.Task != nil && !slices.Contains(p.tasks, e.Task) {
			p.tasks = append(p.tasks, e.Task)
		}
	}
	counts := map[*Task]int{}
	for _, t := range p.tasks {
		counts[t] = p.count(t)
	}
	slices.SortStableFunc(p.tasks, func(a, b *Task) int { return counts[b] - counts[a] })
}

func (p *pile) count(t *Task) (links int) {
	for _, e := range p.entries {
		if e.Task == t {
			links++
		}
	}
	return links
}

// findLinks returns the addresses in a line of text or CSV, and the start of what else it says.
func findLinks(line string) (addresses []string, beside string) {
	const mostBeside = 500
	var words []string
	for field := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(" \t\r\"<>|", r) }) {
		for field != "" {
			var before, address string
			before, address, field = cutLink(field)
			if word := strings.Trim(before, ",;"); word != "" {
				words = append(words, word)
			}
			if address != "" && !slices.Contains(addresses, address) {
				addresses = append(addresses, address)
			}
		}
	}
	return addresses, fmt.Sprintf("%.*s", mostBeside, strings.Join(words, " "))
}

// cutLink finds the first address in text without spaces. A comma may be inside one,
// so a student's is known to end with its task.
func cutLink(text string) (before, address, after string) {
	start := -1
	for _, opening := range []string{"https://", "http://", "file://", "#v=1"} {
		if at := strings.Index(text, opening); at >= 0 && (start < 0 || at < start) {
			start = at
		}
	}
	if start < 0 {
		return text, "", ""
	}
	address = text[start:]
	if _, packed, found := strings.Cut(address, taskKey+"="); found {
		after = strings.TrimLeft(packed, base64URL)
	}
	if strings.HasPrefix(after, "&") || strings.HasPrefix(after, "%") {
		after = "" // something has put the keys in another order, or wrapped the link in one of its own
	}
	return text[:start], strings.TrimSuffix(address, after), after
}

const base64URL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
