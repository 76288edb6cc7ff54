package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
)

// backup is all saved work as one file.
type backup struct {
	// Kind tells the file from an instance.
	Kind    string   `json:"batchlab"`
	Version int      `json:"version"`
	Current []Record `json:"current"`
	Listed  []Record `json:"listed"`
}

const backupKind = "saved work"

// ErrBadBackup refuses a file that cannot be restored.
var ErrBadBackup = errors.New("this file of saved work is damaged, or is from a later version: nothing was restored")

// Backup returns all current work, and the list. What cannot be read is left out.
func (s Store) Backup() ([]byte, error) {
	listed, err := s.List()
	if errors.Is(err, ErrBlocked) {
		return nil, err
	}
	all := backup{Kind: backupKind, Version: Version, Listed: listed}
	keys, _ := s.Keys() // List has read them
	slices.Sort(keys)
	for _, key := range keys {
		if !strings.HasPrefix(key, currentPrefix) {
			continue
		}
		if r, _ := s.read(key); r != nil {
			all.Current = append(all.Current, *r)
		}
	}
	return json.Marshal(all)
}

// IsBackup reports whether a file starts as Backup's do.
func IsBackup(data []byte) bool { return IsFileOf(backupKind, data) }

// IsFileOf reports whether a JSON file starts by naming its kind, however it has been indented since.
func IsFileOf(kind string, data []byte) bool {
	start := bytes.Join(bytes.Fields(data[:min(len(data), 100)]), nil)
	return bytes.Contains(start, []byte(`"batchlab":"`+strings.ReplaceAll(kind, " ", "")+`"`))
}

// RestoreBackup adds a file's work to the list, and counts what it added. It replaces nothing, and skips what is here already.
func (s Store) RestoreBackup(data []byte) (added int, err error) {
	var all backup
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if json.Unmarshal(data, &all) != nil || all.Version != Version {
		return 0, ErrBadBackup
	}
	records := slices.Concat(all.Current, all.Listed)
	if slices.ContainsFunc(records, func(r Record) bool { return r.Link == "" || r.Version != Version }) {
		return 0, ErrBadBackup
	}
	here, err := s.List()
	if errors.Is(err, ErrBlocked) {
		return 0, err
	}
	for _, r := range records {
		if current, _ := s.read(r.currentKey()); current != nil && r.sameWork(*current) || slices.ContainsFunc(here, r.sameWork) {
			continue
		}
		r.Draft = NewDraft()
		if err := s.Restore(r); err != nil {
			return added, err
		}
		added++
	}
	return added, nil
}

func (r Record) sameWork(other Record) bool {
	return r.Model == other.Model && r.Name == other.Name && r.Link == other.Link && reflect.DeepEqual(r.Cells, other.Cells)
}
