package task

import (
	"errors"
	"fmt"
	"hash/fnv"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"batchlab/core/model"
)

// sameID is the form in which IDs are compared, and seed instances: case and spaces do not count.
func sameID(student string) string {
	return strings.ToLower(strings.Join(strings.Fields(student), ""))
}

// idSigns leaves out those that are taken out of a link, in mending what mail has done to it.
const idSigns = "-_.,@+/'’"

func unfitForID(r rune) bool {
	return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number) && !strings.ContainsRune(idSigns, r)
}

func checkID(student string) error {
	switch count := utf8.RuneCountInString(sameID(student)); {
	case count == 0:
		return errors.New("type your ID")
	case count > mostIDLength:
		return fmt.Errorf("an ID may have at most %d characters", mostIDLength)
	case strings.ContainsFunc(sameID(student), unfitForID):
		return errors.New("an ID may have only letters, digits, spaces and " + idSigns)
	}
	return nil
}

// digest is 64-bit FNV-1a of texts, each followed by a zero byte. Handed-in links depend on it.
func digest(texts ...string) uint64 {
	hash := fnv.New64a()
	for _, text := range texts {
		hash.Write([]byte(text + "\x00"))
	}
	return hash.Sum64()
}

// instanceCount is how many instances a mark is the mean of. The student works on the first.
func (t *Task) instanceCount() int {
	if t.Kind == Rule && t.fixed == nil {
		return rulesInstances
	}
	return 1
}

// instance returns one of a student's instances, counted from 0.
func (t *Task) instance(student string, index int) model.Instance {
	if t.fixed != nil {
		return t.fixed
	}
	seed := digest(t.text, sameID(student), strconv.Itoa(index)) >> 1
	return t.Core.Generator.Make(t.class, t.Size, int64(seed))
}
