// Package link reads and writes the fragment of a Batchlab address, which holds
// an instance, a method and a step.
package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/run"
)

// Version is the format that links are written in.
const Version = 1

// Longest is the most characters that a link should have. Browsers take more, but mail and course sites cut it.
const Longest = 32_000

// The two ways in which a link cannot be opened, apart from a limit.
var (
	ErrDamaged = errors.New("this link is damaged")
	ErrLater   = errors.New("this link was made by a later version of Batchlab")
)

// Link is what a fragment holds.
type Link struct {
	// Example is an example's ID. If it is empty, Packed holds the instance.
	Example string
	// Packed is the result of Pack.
	Packed string
	Method string
	// Step is nil for the finished result.
	Step  *int
	View  string
	Embed bool
	// Keys holds every other key: the options, and what a view keeps in the link.
	Keys Keys
}

// Keys are a link's further keys, as text.
type Keys map[string]string

// Pack compresses an instance for a link.
func Pack(in model.Instance) string { return Deflate(model.Encode(in)) }

// Deflate gives data as raw deflate in base64url without padding.
func Deflate(data []byte) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.DefaultCompression) // the level is valid, and a buffer never fails
	_, _ = w.Write(data)
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// Inflate undoes Deflate, and gives up at the size limit.
func Inflate(packed string) ([]byte, error) {
	raw, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(packed, "="))
	if err != nil {
		return nil, fmt.Errorf("%w: part of it is missing or changed", ErrDamaged)
	}
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(raw)), run.MaxBytes+1))
	switch {
	case len(data) > run.MaxBytes:
		return nil, run.TooLarge("this link, once inflated,")
	case err != nil:
		return nil, fmt.Errorf("%w: part of it is missing or changed", ErrDamaged)
	}
	return data, nil
}

// String writes the fragment, without its "#".
func (l Link) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "v=%d", Version)
	add := func(key, value string) {
		if value != "" {
			b.WriteString("&" + url.QueryEscape(key) + "=" + strings.ReplaceAll(url.QueryEscape(value), "%2C", ","))
		}
	}
	if l.Example != "" {
		add("example", l.Example)
	} else {
		add("i", l.Packed)
	}
	add("method", l.Method)
	if l.Step != nil {
		add("step", strconv.Itoa(*l.Step))
	}
	add("view", l.View)
	for _, key := range slices.Sorted(maps.Keys(l.Keys)) {
		add(key, l.Keys[key])
	}
	if l.Embed {
		add("embed", "1")
	}
	return b.String()
}

// Parse reads a fragment, or a whole address, and undoes what mail and chat do to one. It leaves the instance packed.
func Parse(address string) (Link, error) {
	values, err := url.ParseQuery(fragmentOf(address))
	switch version, badVersion := strconv.Atoi(values.Get("v")); {
	case badVersion == nil && version > Version:
		return Link{}, ErrLater
	case badVersion != nil || version < 1:
		return Link{}, fmt.Errorf("%w: it does not say its version", ErrDamaged)
	case err != nil:
		return Link{}, fmt.Errorf("%w: it has a “%%” or a “;” where none can be", ErrDamaged)
	}
	take := func(key string) string {
		defer values.Del(key)
		return values.Get(key)
	}
	take("v")
	l := Link{Example: take("example"), Packed: take("i"), Method: take("method"), View: take("view"), Embed: take("embed") == "1", Keys: Keys{}}
	if text := take("step"); text != "" {
		step, err := strconv.Atoi(text)
		if err != nil || step < 0 {
			return Link{}, fmt.Errorf("%w: its step is not a whole number from 0 up", ErrDamaged)
		}
		l.Step = &step
	}
	for key := range values {
		l.Keys[key] = values.Get(key)
	}
	return l, nil
}

// Open returns the link's instance, having checked its method and options too.
func (l Link) Open() (*model.Model, model.Instance, error) {
	data, err := l.instance()
	if err != nil {
		return nil, nil, err
	}
	m, in, err := api.Decode(data)
	if err == nil && l.Method != "" {
		_, err = m.Method(l.Method)
	}
	if err == nil {
		_, err = l.Keys.Options()
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return m, in, nil
}

func (l Link) instance() ([]byte, error) {
	if l.Example == "" && l.Packed == "" {
		return nil, fmt.Errorf("%w: it holds no instance", ErrDamaged)
	}
	if l.Example == "" {
		return Inflate(l.Packed)
	}
	if _, example := api.FindExample(l.Example); example != nil {
		return example.Instance, nil
	}
	return nil, fmt.Errorf("%w, or is from a later version: there is no such example", ErrDamaged)
}
