// Package tour is a list of places in the player, each with its author's words.
// It has the format, the editor, and the view that plays one.
package tour

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"batchlab/core/link"
	"batchlab/core/num"
	"batchlab/web/internal/store"
	"batchlab/web/internal/views/player"
)

// Tour is what a link or a file holds, as JSON. Its fields are a released format.
type Tour struct {
	// Kind tells a file from an instance.
	Kind    string `json:"batchlab"`
	Version int    `json:"version"`
	Title   string `json:"title,omitempty"`
	Stops   []Stop `json:"stops"`
}

// Stop is one place in the player.
type Stop struct {
	// Solve is the fragment of a link to the instance, the method and its options.
	Solve string `json:"solve"`
	player.Place
	// Subject names the instance and the method, and Words are the author's.
	Subject string `json:"subject,omitempty"`
	Words   string `json:"words,omitempty"`
}

const (
	viewID  = "tour"
	version = 1
	// A link's keys: the tour, packed, and the stop on screen, from 1.
	tourKey = "tour"
	stopKey = "stop"

	mostStops           = 50
	mostTitleCharacters = 200
	mostWordCharacters  = 2_000
	// A tour from a file is put in the address, and browsers refuse much longer ones.
	mostBytes = 1 << 20
)

var (
	errDamaged = errors.New("this tour is damaged: part of it is missing or changed")
	errLater   = errors.New("this tour was made by a later version of Batchlab")
)

func (t Tour) encode() []byte {
	t.Kind = viewID
	t.Version = version
	data, _ := json.Marshal(t) // strings and numbers always encode
	return data
}

func (t Tour) link() link.Link {
	return link.Link{View: viewID, Keys: link.Keys{tourKey: link.Deflate(t.encode())}}
}

// decode leaves the limits to validate, so that a draft which is past one can still be mended.
func decode(data []byte) (Tour, error) {
	var t Tour
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &t)
	switch {
	case t.Version > version:
		return Tour{}, errLater
	case err != nil || t.Version != version:
		return Tour{}, errDamaged
	}
	return t, nil
}

func unpack(keys link.Keys) (Tour, error) {
	data, err := link.Inflate(keys[tourKey])
	if err != nil {
		return Tour{}, errDamaged
	}
	return decode(data)
}

func (t Tour) validate() error {
	switch {
	case len(t.Stops) == 0:
		return errors.New("this tour has no stops")
	case len(t.Stops) > mostStops:
		return fmt.Errorf("this tour has %s stops, and the limit is %d", num.Count(len(t.Stops)), mostStops)
	case len(t.encode()) > mostBytes:
		return fmt.Errorf("this tour is past the limit of %d MB: use smaller instances, or fewer stops", mostBytes>>20)
	}
	err := tooLong("the title", t.Title, mostTitleCharacters)
	for i, stop := range t.Stops {
		if stop.Step != nil && *stop.Step < 0 {
			return errDamaged
		}
		err = cmp.Or(err, tooLong("stop "+strconv.Itoa(i+1), stop.Words, mostWordCharacters))
	}
	return err
}

func tooLong(what, text string, most int) error {
	if count := utf8.RuneCountInString(text); count > most {
		return fmt.Errorf("%s has %s characters, and the limit is %s", what, num.Count(count), num.Count(most))
	}
	return nil
}

// IsFile reports whether a file starts as a tour's does.
func IsFile(data []byte) bool { return store.IsFileOf(viewID, data) }

// OpenFile returns the link that plays a file's tour.
func OpenFile(data []byte) (link.Link, error) {
	t, err := decode(data)
	if err == nil {
		err = t.validate()
	}
	return t.link(), err
}

// caption says where a stop is.
func (s Stop) caption() string {
	place := "the result"
	if s.Step != nil {
		place = "step " + num.Count(*s.Step)
	}
	if name, known := stageNames[s.Stage]; known {
		place = strings.Replace(name, "#", num.Count(max(s.Count, 1)), 1)
	}
	return strings.TrimPrefix(fmt.Sprintf("%.*s · %s", mostTitleCharacters, s.Subject, place), " · ")
}

// stageNames are for the stages of docs/exact.md. A "#" stands for the count.
var stageNames = map[string]string{
	"start":    "the start",
	"bound":    "bound #",
	"pass":     "the start of pass #",
	"layer":    "layer #",
	"schedule": "better schedule #",
	"passEnd":  "the end of pass #",
	"end":      "the end",
}
