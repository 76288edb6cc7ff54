// Package store keeps work in the browser: each model's current instance, and a named list.
package store

import (
	"cmp"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"batchlab/core/sheet"
	"batchlab/web/host"
)

// Version is the format of a Record.
const Version = 1

// Every record has a key of its own, so that no write touches another tab's.
const (
	lastModelKey  = "batchlab.model"
	currentPrefix = "batchlab.current."
	listPrefix    = "batchlab.saved."
	damagedPrefix = "batchlab.unreadable."
)

// Record is one piece of saved work.
type Record struct {
	Version int    `json:"version"`
	Model   string `json:"model"`
	// View is "" for an instance. Otherwise it is the view that the work was written in, and Link holds only that view's keys.
	View string `json:"view,omitempty"`
	// Name is empty for current work, and for current work that other work has displaced into the list.
	Name string `json:"name,omitempty"`
	// Link is the fragment of the last valid instance, with its method and options.
	Link string `json:"link"`
	// Cells is what was typed. It is kept only while that has faults, and so differs from Link.
	Cells sheet.Sheet `json:"cells,omitempty"`
	// Blank says that Cells are a new instance which has not yet been whole, so that Link is of earlier work.
	Blank bool `json:"blank,omitempty"`
	// Draft tells one line of edits from another, and Revision one of its writes from another.
	Draft    string `json:"draft"`
	Revision int    `json:"revision"`
	// Saved is in seconds since 1970.
	Saved int64 `json:"saved"`
}

// The ways in which storage fails. Each is a notice for the user.
var (
	ErrBlocked = errors.New("this browser does not let the page store anything, so your work lasts only in its link")
	ErrFull    = errors.New("the browser’s storage is full, so your latest work is not saved: export it, or delete some saved work")
	ErrDamaged = errors.New("some saved work is damaged, or is from a later version, and could not be opened; it has been left in storage")
)

// Store is saved work in a browser's storage.
type Store struct{ host.Storage }

// NewDraft names a new line of edits.
func NewDraft() string { return strconv.FormatUint(rand.Uint64(), 36) }

// read returns nil for a key that is not there.
func (s Store) read(key string) (*Record, error) {
	text, err := s.Get(key)
	if err != nil {
		return nil, ErrBlocked
	}
	if text == "" {
		return nil, nil
	}
	var r Record
	if json.Unmarshal([]byte(text), &r) != nil || r.Version != Version || r.Link == "" {
		return nil, ErrDamaged
	}
	return &r, nil
}

func (s Store) write(key string, r Record) error {
	r.Version = Version
	data, _ := json.Marshal(r) // strings and numbers always encode
	if s.Set(key, string(data)) != nil {
		return ErrFull
	}
	return nil
}

// HasWork reports whether any work is saved. web/js/front.js asks the same before the page has started.
func (s Store) HasWork() bool {
	keys, _ := s.Keys() // blocked storage holds none
	return slices.ContainsFunc(keys, func(key string) bool {
		return strings.HasPrefix(key, currentPrefix) || strings.HasPrefix(key, listPrefix)
	})
}

// LastModel returns the ID of the model that was last on screen, or "".
func (s Store) LastModel() string {
	id, _ := s.Get(lastModelKey) // blocked storage is reported when work is read
	return id
}

// SetLastModel notes the model on screen.
func (s Store) SetLastModel(id string) { _ = s.Set(lastModelKey, id) }

// Current returns a model's current work, or nil.
func (s Store) Current(model string) (*Record, error) { return s.read(currentPrefix + model) }

func (r Record) currentKey() string {
	if r.View == "" {
		return currentPrefix + r.Model
	}
	return currentPrefix + r.View + "." + r.Model
}

// Writing returns the current work of a view, such as a model's rule, or nil.
func (s Store) Writing(view, model string) (*Record, error) {
	return s.read(Record{View: view, Model: model}.currentKey())
}

// EarlierWritings returns what other work has displaced from a view into the list, newest first.
func (s Store) EarlierWritings(view, model string) []Record {
	records, _ := s.List() // the list itself reports what cannot be read
	return slices.DeleteFunc(records, func(r Record) bool { return r.View != view || r.Model != model })
}

// SaveWriting makes r its view's current work. What is there moves to the list, unless r was edited from its link.
func (s Store) SaveWriting(r Record, editedFrom string) error {
	r.Draft = NewDraft()
	if old, _ := s.read(r.currentKey()); old != nil && old.Link == editedFrom { // SaveCurrent reports any fault
		r.Draft = old.Draft
		r.Revision = old.Revision
	}
	return s.SaveCurrent(&r)
}

// SaveCurrent makes r its model's current work, and updates its Draft and
// Revision. What is there is overwritten only if r was made from it. Work from
// another tab, or from before a link was opened, moves to the list instead.
func (s Store) SaveCurrent(r *Record) error {
	key := r.currentKey()
	old, err := s.read(key)
	switch {
	case errors.Is(err, ErrDamaged):
		text, _ := s.Get(key)
		if s.Set(damagedPrefix+NewDraft(), text) != nil {
			return ErrFull
		}
	case err != nil:
		return err
	case old == nil, old.Draft == r.Draft && old.Revision == r.Revision:
	case old.Link == r.Link && old.Cells == nil: // r holds all of it
	default:
		if err := s.write(listPrefix+old.Draft, *old); err != nil {
			return err
		}
	}
	displaced, _ := s.read(listPrefix + r.Draft)
	next := *r
	next.Revision = 1 + rand.IntN(1<<30) // two tabs that count from the same record would agree by chance
	if displaced != nil && (displaced.Revision != r.Revision || displaced.Name != "") {
		next.Draft = NewDraft() // another tab went on from the same record
	}
	if err := s.write(key, next); err != nil {
		return err
	}
	*r = next
	_ = s.Remove(listPrefix + r.Draft) // at worst an old copy stays in the list
	return nil
}

// SaveAs adds r to the list under a name.
func (s Store) SaveAs(name string, r Record) error {
	if _, err := s.Keys(); err != nil {
		return ErrBlocked
	}
	r.Name, r.Draft, r.Revision = name, NewDraft(), 0
	return s.write(listPrefix+r.Draft, r)
}

// Listed returns the record that has a Draft, or nil if it is not on the list.
func (s Store) Listed(draft string) (*Record, error) {
	r, err := s.read(listPrefix + draft)
	if r != nil {
		r.Draft = draft // the key is what Delete needs, whatever a damaged record says
	}
	return r, err
}

// Restore puts back a record that was deleted.
func (s Store) Restore(r Record) error { return s.write(listPrefix+r.Draft, r) }

// DeleteUnreadable frees the room taken by whatever List reports as damaged.
func (s Store) DeleteUnreadable() error {
	keys, err := s.Keys()
	for _, key := range keys {
		if _, bad := s.read(key); strings.HasPrefix(key, damagedPrefix) || strings.HasPrefix(key, listPrefix) && errors.Is(bad, ErrDamaged) {
			err = cmp.Or(s.Remove(key), err)
		}
	}
	if err != nil {
		return ErrBlocked
	}
	return nil
}

// Delete takes a record off the list.
func (s Store) Delete(draft string) error {
	if s.Remove(listPrefix+draft) != nil {
		return ErrBlocked
	}
	return nil
}

// List returns the list, newest first. With ErrDamaged it still returns what can be read.
func (s Store) List() (records []Record, err error) {
	keys, err := s.Keys()
	if err != nil {
		return nil, ErrBlocked
	}
	for _, key := range keys {
		draft, listed := strings.CutPrefix(key, listPrefix)
		if strings.HasPrefix(key, damagedPrefix) {
			err = ErrDamaged
		}
		if !listed {
			continue
		}
		if r, bad := s.Listed(draft); bad != nil {
			err = bad
		} else if r != nil {
			records = append(records, *r)
		}
	}
	slices.SortFunc(records, func(a, b Record) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.Draft, b.Draft)) })
	return records, err
}
