package simplex

import (
	"math"
	"testing"

	"batchlab/core/internal/search"
	"batchlab/core/run"
)

// A feasible solution is optimal if no column could move against its reduced cost.
func checkOptimal(t *testing.T, p *Program) {
	t.Helper()
	const allowance = 1e-6
	totals := make([]float64, len(p.B))
	for j, c := range p.Columns {
		for _, e := range c.Entries {
			totals[e.At] += e.Value * c.Value
		}
		reduced := p.ReducedCost(&c)
		inBounds := c.Value > c.Lower-allowance && c.Value < c.Upper+allowance
		shouldRise := reduced < -allowance && c.Value < c.Upper-allowance
		shouldFall := reduced > allowance && c.Value > c.Lower+allowance
		if !inBounds || shouldRise || shouldFall {
			t.Fatalf("column %d is %+v, with the reduced cost %v", j, c, reduced)
		}
	}
	for r, total := range totals {
		if math.Abs(total-p.B[r]) > allowance {
			t.Fatalf("row %d adds up to %v; want %v", r, total, p.B[r])
		}
	}
}

func newMeter(t *testing.T) *search.Meter {
	return search.NewMeter(run.NewBudget(t.Context(), run.Options{TimeLimit: run.MaxTimeLimit}), 1<<20)
}

func TestSolveAfterEachChange(t *testing.T) {
	for seed := range int64(100) {
		rng := run.NewRand(seed)
		rows := rng.Between(1, 30)
		p := New(rows, newMeter(t))
		p.WeighRows = seed%2 == 0
		for r := range int32(rows) {
			p.Add(Column{Cost: 100, Entries: []Entry{{r, 1}}, Upper: math.Inf(1), Basic: true})
		}
		for range 8 {
			for r := range p.B {
				p.B[r] = float64(rng.Between(0, 5))
			}
			kept := make([]bool, len(p.Columns))
			for j := range p.Columns {
				c := &p.Columns[j]
				kept[j] = j < rows || c.Basic || rng.Between(0, 4) > 0
				if j >= rows && rng.Between(0, 4) == 0 {
					c.Upper = float64(rng.Between(0, 2))
					c.Value = min(c.Value, c.Upper)
				}
			}
			if rng.Between(0, 1) == 0 {
				p.Keep(kept)
			}
			for range rows {
				c := Column{Cost: float64(rng.Between(-2, 20)), Upper: float64(rng.Between(1, 9))}
				for _, r := range rng.Perm(rows)[:rng.Between(1, min(rows, 5))] {
					c.Entries = append(c.Entries, Entry{int32(r), float64(rng.Between(1, 3))})
				}
				p.Add(c)
			}
			if !p.Solve() {
				t.Fatalf("seed %d: no solution", seed)
			}
			checkOptimal(t, p)
		}
	}
}

func TestSolveFailsWithTooLargeAnInverse(t *testing.T) {
	for most, want := range map[int]bool{4: false, 100: true} {
		p := New(5, newMeter(t))
		p.MostEntries = most
		for r := range int32(5) {
			p.Add(Column{Entries: []Entry{{r, 2}, {(r + 1) % 5, 1}}, Upper: math.Inf(1), Basic: true})
		}
		if p.Solve() != want {
			t.Errorf("with at most %d entries, want success to be %v", most, want)
		}
	}
}

func TestSolveFailsWithNoOptimum(t *testing.T) {
	slack := Column{Entries: []Entry{{0, 1}}, Upper: math.Inf(1), Basic: true}
	infeasible := New(1, newMeter(t))
	infeasible.Add(slack)
	infeasible.B[0] = -1
	unbounded := New(1, newMeter(t))
	unbounded.Add(slack)
	unbounded.Add(Column{Cost: -1, Entries: []Entry{{0, -1}}, Upper: math.Inf(1)})
	if infeasible.Solve() || unbounded.Solve() {
		t.Error("a program with no optimum was solved")
	}
}
