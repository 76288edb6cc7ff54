package cli

import (
	"errors"
	"flag"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/run"
)

// settings are what the flags say.
type settings struct {
	// given is what the files lack, with the keys of an import.
	given map[string]string
	// keys are the method's options as a link has them, and options the same once read.
	keys    link.Keys
	options run.Options

	method, format string
	explain        bool
	cores          int
	schedules      string
	site, view     string
	step           int
}

// importKeys steer the reading of a file. Any other key of an import names a field of an instance.
var importKeys = []string{"model", "index", "decimal", "sizes", "sheet", "encoding", "columns", api.KeepHidden,
	api.KeepSums}

// newSettings defines the flags that every command has.
func newSettings(flags *flag.FlagSet, site string) *settings {
	s := &settings{given: map[string]string{}, keys: link.Keys{}, format: "table", cores: runtime.GOMAXPROCS(0),
		site: site}
	s.shortcut(flags, "model", "model", "the `ID` of the model, where a file leaves it open")
	s.shortcut(flags, "capacity", "capacity", "the `size` of a lot or an oven, where a file lacks it")
	flags.Func("set", "`KEY=VALUE`: any other setting that a file lacks, or option of the method; may be repeated",
		func(pair string) error {
			key, value, found := strings.Cut(pair, "=")
			if !found {
				return errors.New("write KEY=VALUE")
			}
			return s.set(key, value)
		})
	return s
}

// shortcut defines a flag that sets one key.
func (s *settings) shortcut(flags *flag.FlagSet, name, key, usage string) {
	flags.Func(name, usage, func(value string) error { return s.set(key, value) })
}

func (s *settings) set(key, value string) error {
	if link.IsOption(key) {
		s.keys[key] = value
		_, err := link.Keys{key: value}.Options()
		return err
	}
	if !slices.Contains(importKeys, key) && !slices.ContainsFunc(api.Models, hasField(key)) {
		return fmt.Errorf("there is no setting “%s”", key)
	}
	if key == "model" {
		if _, err := api.Find(value); err != nil {
			return err
		}
	}
	s.given[key] = value
	return nil
}

func hasField(key string) func(*model.Model) bool {
	return func(m *model.Model) bool {
		for i := range m.Layout {
			if m.Layout[i].Column(key) >= 0 {
				return true
			}
		}
		return false
	}
}

func defineFormat(flags *flag.FlagSet, s *settings) {
	flags.StringVar(&s.format, "format", s.format, "`table`, csv or json")
}

func defineMethod(flags *flag.FlagSet, s *settings, method string) {
	flags.StringVar(&s.method, "method", method, "the `ID` of the method")
	s.shortcut(flags, "time-limit", "timeLimit",
		fmt.Sprintf("`seconds` for each instance (default %d)", run.DefaultTimeLimit))
	s.shortcut(flags, "work-limit", "workLimit", "`nodes` for each instance, which cuts a search alike on every machine")
	s.shortcut(flags, "seed", "seed", "the `seed` of a method that draws at random")
}

// parse reads the flags, which may stand before, among or after the files, and returns the files.
func (s *settings) parse(flags *flag.FlagSet, args []string) (files []string, err error) {
	var afterFlags []string
	if at := slices.Index(args, "--"); at >= 0 {
		afterFlags = args[at+1:]
		args = args[:at]
	}
	for {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			return append(files, afterFlags...), s.validate()
		}
		files = append(files, flags.Arg(0))
		args = flags.Args()[1:]
	}
}

func (s *settings) validate() (err error) {
	hasMethod := func(m *model.Model) bool {
		_, err := m.Method(s.method)
		return err == nil
	}
	switch {
	case !slices.Contains([]string{"table", "csv", "json"}, s.format):
		return errors.New("-format must be table, csv or json")
	case s.cores < 1:
		return errors.New("-cores must be 1 or more")
	case s.method != "" && !slices.ContainsFunc(api.Models, hasMethod):
		return fmt.Errorf("no model has the method “%s”", s.method)
	}
	s.options, err = s.keys.Options()
	s.options.Explain = s.explain
	return err
}
