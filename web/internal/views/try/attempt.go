package try

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Attempt is a student's schedule as groups of whole numbers. Each board says
// what they mean. Links hold them, so those meanings never change.
type Attempt [][]int

// String writes an attempt for a link: commas between numbers, hyphens between
// groups, and then "x" and two check digits, as in "0,2-1x75". A link that lost
// its end could otherwise be marked as another schedule.
func (a Attempt) String() string {
	groups := make([]string, len(a))
	for i, group := range a {
		groups[i] = Join(group, ",")
	}
	text := strings.Join(groups, "-")
	check := 0
	for _, c := range []byte(text) {
		check = (check*31 + int(c)) % 97
	}
	return fmt.Sprintf("%sx%02d", text, check)
}

// parseAttempt takes only what String writes.
func parseAttempt(text string) (a Attempt, ok bool) {
	body, _, _ := strings.Cut(text, "x")
	for group := range strings.SplitSeq(body, "-") {
		var numbers []int
		for word := range strings.SplitSeq(group, ",") {
			n, err := strconv.Atoi(word)
			if err != nil {
				return nil, false
			}
			numbers = append(numbers, n)
		}
		a = append(a, numbers)
	}
	return a, a.String() == text
}

// LinkKey holds the attempt in a link, once the student has made a move.
const LinkKey = "attempt"

// ReadAttempt returns the attempt in a link's text, or with no text the plain start.
// It is not ok if the board cannot hold the attempt.
func ReadAttempt(board Board, text string) (a Attempt, ok bool) {
	if text == "" {
		return board.Start(), true
	}
	a, ok = parseAttempt(text)
	if !ok || !board.Holds(a) {
		return board.Start(), false
	}
	return a, true
}

func (a Attempt) clone() Attempt {
	b := make(Attempt, len(a))
	for i := range a {
		b[i] = slices.Clone(a[i])
	}
	return b
}
