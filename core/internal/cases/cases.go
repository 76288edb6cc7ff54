// Package cases gives tests the instances with known values, the public
// benchmark files where they are present, and seeded property checks.
package cases

import (
	"bytes"
	"encoding/json"
	"flag"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// Case is an instance and what is known of it.
type Case struct {
	Name     string          `json:"name"`
	Instance json.RawMessage `json:"instance"`
	Expect   struct {
		// Optimum is proved; null means infeasible, and it is absent where unknown.
		Optimum   json.RawMessage     `json:"optimum"`
		BestKnown *float64            `json:"bestKnown"`
		Methods   map[string]*float64 `json:"methods"`
		Bounds    map[string]*float64 `json:"bounds"`
	} `json:"expect"`
}

// Infeasible reports whether the case is known to have no schedule.
func (c Case) Infeasible() bool { return string(c.Expect.Optimum) == "null" }

// Optimum returns the proved optimum, if one is known.
func (c Case) Optimum() (float64, bool) {
	value, err := strconv.ParseFloat(string(c.Expect.Optimum), 64)
	return value, err == nil
}

func dir() string {
	if _, file, _, _ := runtime.Caller(0); filepath.IsAbs(file) {
		return filepath.Dir(file)
	}
	// Built with -trimpath: look upward from the working directory.
	for d, _ := os.Getwd(); ; d = filepath.Dir(d) {
		if _, err := os.Stat(filepath.Join(d, "go.mod")); err == nil || d == filepath.Dir(d) {
			return filepath.Join(d, "core", "internal", "cases")
		}
	}
}

// Read returns the cases in a file: a model's ID, "workshops" or "slow".
func Read(name string) ([]Case, error) {
	data, err := os.ReadFile(filepath.Join(dir(), "testdata", name+".jsonl"))
	var all []Case
	for line := range bytes.Lines(data) {
		var c Case
		if err := json.Unmarshal(line, &c); err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, err
}

// Each runs a subtest for each case of a model, with its instance decoded.
func Each[I model.Instance](t *testing.T, m *model.Model, test func(*testing.T, Case, I)) {
	all, err := Read(m.ID)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range all {
		t.Run(c.Name, func(t *testing.T) { test(t, c, Decode[I](t, m, c.Instance)) })
	}
}

// Decode reads an instance that must be valid.
func Decode[I model.Instance](t testing.TB, m *model.Model, data []byte) I {
	t.Helper()
	in, err := m.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return in.(I)
}

// Near reports whether got is present and equals want to six decimals.
func Near(got *num.Rat, want float64) bool { return got != nil && math.Abs(got.Float()-want) <= 1e-6 }

// CheckMethods holds each method and bound that the case names to its value.
func (c Case) CheckMethods(t *testing.T, m *model.Model, in model.Instance) {
	t.Helper()
	for _, values := range []map[string]*float64{c.Expect.Methods, c.Expect.Bounds} {
		for method, want := range values {
			answer, err := m.Solve(t.Context(), in, method, run.Options{TimeLimit: run.MaxTimeLimit}, nil)
			got := answer.Value()
			if err != nil || want == nil && answer.Status != run.Infeasible || want != nil && !Near(got, *want) {
				t.Errorf("%s: %s %v, error %v; want %s", method, answer.Status, got, err, marshal(want))
			}
		}
	}
}

// CheckProved holds an outcome to the case's optimum, or to its infeasibility.
func (c Case) CheckProved(t *testing.T, got run.Outcome, err error) {
	t.Helper()
	want, _ := c.Optimum()
	switch {
	case err != nil:
		t.Fatal(err)
	case c.Infeasible() && (got.Status != run.Infeasible || got.Reason == ""):
		t.Errorf("got %s; want infeasible, with a reason", marshal(got))
	case !c.Infeasible() && (got.Status != run.Optimal || !Near(got.Objective, want) || !Near(got.Bound, want)):
		t.Errorf("got %s; want optimal %v", marshal(got), want)
	}
}

func marshal(v any) []byte {
	data, _ := json.Marshal(v)
	return data
}

// Turn returns count of the rows, other ones at each turn. A benchmark of growth
// needs that: one small instance, solved again and again, stays in the processor's
// cache and branch predictor, and so runs faster than a user's would.
func Turn[T any](rows []T, count, turn int) []T { return rows[turn*count%len(rows):][:count] }

// PublicDir is where the public benchmark files are: $BATCHLAB_PUBLIC, or
// shared/public beside the checkout. They are not part of the project.
func PublicDir() string {
	if d := os.Getenv("BATCHLAB_PUBLIC"); d != "" {
		return d
	}
	return filepath.Join(dir(), "..", "..", "..", "..", "shared", "public")
}

// Public returns a public benchmark file, and skips the test where they are absent.
func Public(t testing.TB, name string) []byte {
	t.Helper()
	if _, err := os.Stat(PublicDir()); err != nil {
		t.Skip("the public benchmark files are absent")
	}
	data, err := os.ReadFile(filepath.Join(PublicDir(), name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Property checks a property on the given number of seeded draws. The flags
// -rapid.seed and -rapid.checks override the seed and the number.
func Property(t *testing.T, checks int, property func(*rapid.T)) {
	t.Helper()
	given := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { given[f.Name] = true })
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": strconv.Itoa(checks), "rapid.nofailfile": "true"} {
		if !given[name] {
			if err := flag.Lookup(name).Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}
