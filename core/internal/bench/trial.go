package main

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"time"

	"batchlab/core/api"
	"batchlab/core/internal/cases"
	"batchlab/core/model"
	"batchlab/core/run"
)

// subject is an instance to solve, and what is known of it.
type subject struct {
	name     string
	instance model.Instance
	known
}

// known is what others have found. The zero value is nothing.
type known struct {
	// value is the cost of some schedule, where there is one; optimal says that none costs less.
	value               *float64
	optimal, infeasible bool
	published           bool
}

// contradiction says how an outcome disagrees with what is known, or is "".
func (k known) contradiction(got run.Outcome) string {
	const tolerance = 1e-6
	switch {
	case k.infeasible && got.Objective != nil:
		return fmt.Sprintf("it has a schedule of %v, but is known to be infeasible", got.Objective)
	case k.value == nil:
	case got.Status == run.Infeasible:
		return fmt.Sprintf("it is called infeasible, but a schedule of %v is known", *k.value)
	case got.Bound != nil && got.Bound.Float() > *k.value+tolerance:
		return fmt.Sprintf("the bound %v is above the known %v", got.Bound, *k.value)
	case k.optimal && got.Objective != nil && got.Objective.Float() < *k.value-tolerance:
		return fmt.Sprintf("the schedule of %v is below the known optimum %v", got.Objective, *k.value)
	}
	return ""
}

// readCases returns the cases in a file whose names hold the given text.
func readCases(file, text string) ([]subject, error) {
	all, err := cases.Read(file)
	var subjects []subject
	for _, c := range all {
		if !strings.Contains(c.Name, text) {
			continue
		}
		_, in, err := api.Decode(c.Instance)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.Name, err)
		}
		s := subject{c.Name, in, known{value: c.Expect.BestKnown, infeasible: c.Infeasible()}}
		if optimum, ok := c.Optimum(); ok {
			s.value, s.optimal = &optimum, true
		}
		subjects = append(subjects, s)
	}
	if err == nil && subjects == nil {
		err = fmt.Errorf("no %s case has %q in its name", file, text)
	}
	return subjects, err
}

// generated draws one instance of each of a model's classes for each seed.
func generated(m *model.Model, size int, seeds ...int64) (subjects []subject) {
	for class, c := range m.Generator.Classes {
		for _, seed := range seeds {
			subjects = append(subjects, subject{name: fmt.Sprintf("%s, size %d, seed %d", c.ID, size, seed), instance: m.Generator.Make(class, size, seed)})
		}
	}
	return subjects
}

// trial is one timed solve.
type trial struct {
	subject
	run.Outcome
	seconds float64
}

func (t trial) proved() bool { return t.Status == run.Optimal || t.Status == run.Infeasible }

func (t trial) bracketed() bool { return t.Objective != nil && t.Bound != nil }

// gap returns how far the schedule is above the bound, in percent. With no schedule it is infinite.
func (t trial) gap() float64 {
	switch {
	case t.proved():
		return 0
	case !t.bracketed():
		return math.Inf(1)
	}
	return t.above(t.Bound.Float())
}

// above returns how far the schedule is above a value, in percent.
func (t trial) above(value float64) float64 {
	if t.Objective == nil {
		return math.Inf(1)
	}
	return 100 * (t.Objective.Float() - value) / max(value, math.SmallestNonzeroFloat64)
}

// solve times a method from the decoded instance to the checked answer, and notes any contradiction.
func (b *bench) solve(s subject, method string, timeLimit float64) trial {
	m, _ := api.Find(s.instance.ModelID())
	runtime.GC()
	start := time.Now()
	answer, err := m.Solve(context.Background(), s.instance, method, run.Options{TimeLimit: timeLimit}, nil)
	t := trial{s, answer.Outcome, time.Since(start).Seconds()}
	fault := s.contradiction(t.Outcome)
	if err != nil {
		fault = err.Error()
	}
	if fault != "" {
		b.faults = append(b.faults, fmt.Sprintf("%s %s: %s", m.ID, s.name, fault))
	}
	fmt.Fprintf(b.log, "%s %s: %s %s, objective %v, bound %v, %d nodes, %s\n", m.ID, s.name, method, t.Status, t.Objective, t.Bound, t.Stats.Nodes, seconds(t.seconds))
	return t
}

func (b *bench) solveAll(subjects []subject, timeLimit float64) (trials []trial) {
	for _, s := range subjects {
		trials = append(trials, b.solve(s, "exact", timeLimit))
	}
	return trials
}

// peakMemory returns the most megabytes that the process held while work ran.
// Go gives memory back slowly, so sampling does not miss a peak.
func peakMemory(work func()) float64 {
	debug.FreeOSMemory()
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	done, peak := make(chan struct{}), make(chan uint64)
	go func() {
		var most uint64
		for running := true; running; {
			select {
			case <-done:
				running = false
			case <-time.After(10 * time.Millisecond):
			}
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
		}
		peak <- most
	}()
	work()
	close(done)
	return float64(<-peak) / (1 << 20)
}

// allowed returns how long a run with a time limit may take: 10% or 0.1 s more.
func allowed(timeLimit float64) float64 { return timeLimit + max(0.1, timeLimit/10) }

func seconds(s float64) string {
	if s < 0.1 {
		return fmt.Sprintf("%.1f ms", 1000*s)
	}
	return fmt.Sprintf("%.2f s", s)
}

func filter[T any](list []T, keep func(T) bool) (kept []T) {
	for _, item := range list {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
