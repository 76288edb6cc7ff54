package main

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
)

// oddNames are JSON strings that would break an LP file if they were written as they are.
var oddNames = []string{`""`, `"a b"`, `"End"`, `"x\nSubject To\n c: x_1_1 >= 9"`, `"\\ 1e3: + <= é"`, `"Größe\r\nBounds"`}

// drawer writes small random instances as JSON.
type drawer struct {
	*run.Rand
	// unit is the step of the numbers that may have decimals.
	unit num.Dec
}

func (d drawer) number(lo, hi int) num.Dec { return d.unit * num.Dec(d.Between(lo, hi)) }

func (d drawer) name() string { return oddNames[d.IntN(len(oddNames))] }

func list(count int, item func(i int) any) string {
	items := make([]string, count)
	for i := range items {
		items[i] = fmt.Sprint(item(i))
	}
	return "[" + strings.Join(items, ",") + "]"
}

func (d drawer) lots() string {
	return fmt.Sprintf(`{"model":"lots","title":%s,"capacity":%v,"lotTime":%v,"orders":%s}`, d.name(), d.number(9, 15), d.number(1, 3),
		list(d.Between(1, 8), func(int) any { return fmt.Sprintf(`{"name":%s,"size":%v}`, d.name(), d.number(1, 9)) }))
}

func (d drawer) oven() string {
	return fmt.Sprintf(`{"model":"oven","title":%s,"capacity":%v,"jobs":%s}`, d.name(), d.number(9, 15),
		list(d.Between(1, 10), func(int) any {
			return fmt.Sprintf(`{"name":%s,"size":%v,"time":%v}`, d.name(), d.number(1, 9), d.number(1, 12))
		}))
}

func (d drawer) dlsp(idle string) string {
	items, periods, longestSetup := d.Between(1, 3), d.Between(6, 13), d.Between(0, 2)
	matrix := func(cell func() any) string {
		return list(items, func(from int) any {
			return list(items, func(to int) any {
				if from == to {
					return 0
				}
				return cell()
			})
		})
	}
	return fmt.Sprintf(`{"model":"dlsp","title":%s,"idle":%q,"changeTime":%s,"changeCost":%s,"items":%s}`, d.name(), idle,
		matrix(func() any { return d.Between(0, longestSetup) }), matrix(func() any { return d.number(0, 20) }),
		list(items, func(int) any {
			return fmt.Sprintf(`{"name":%s,"holding":%v,"startTime":%d,"startCost":%v,"demand":%s}`, d.name(), d.number(0, 3), d.Between(0, longestSetup), d.number(0, 20),
				list(periods, func(period int) any { return min(period/3, d.IntN(10)/8*(1+d.IntN(5)/4)) }))
		}))
}

func TestHiGHSAgreesWithExact(t *testing.T) {
	root, err := peerRoot()
	if errors.Is(err, errNoPeer) {
		t.Skip(err)
	}
	var instances []model.Instance
	for seed := range int64(15) {
		d := drawer{run.NewRand(seed), []num.Dec{num.One, 1000, 125}[seed%3]}
		for _, text := range []string{d.lots(), d.oven(), d.dlsp("resets"), d.dlsp("keeps")} {
			_, in, err := api.Decode([]byte(text))
			if err != nil {
				t.Fatal(text, err)
			}
			instances = append(instances, in)
		}
	}
	results, err := race(root, instances, exported, run.MaxTimeLimit)
	if err != nil {
		t.Fatal(err)
	}
	statuses := map[string]int{}
	for i, in := range instances {
		b := newBench()
		got := b.solve(subject{instance: in}, "exact", run.MaxTimeLimit)
		if b.faults != nil {
			t.Fatal(b.faults)
		}
		ours := lap{Status: string(got.Status)}
		if got.Objective != nil {
			ours.Objective = got.Objective.Float()
		}
		if statuses[in.ModelID()+" "+ours.Status]++; !ours.agrees(results[i].HiGHS) {
			t.Errorf("exact says %+v, and HiGHS %+v, for %s", ours, results[i].HiGHS, model.Encode(in))
		}
	}
	if statuses["dlsp optimal"] < 15 || statuses["dlsp infeasible"] == 0 {
		t.Error("the instances are too much alike:", statuses)
	}
}

func TestACappedRunCountsAsTheCap(t *testing.T) {
	b := newBench()
	b.peerCap = 4
	b.compare("lots", make([]subject, 3), []laps{
		{lap{"capped", 0, 9}, lap{"optimal", 7, 0.5}},
		{lap{"optimal", 7, 1}, lap{"capped", 0, 4.1}},
		{lap{"optimal", 7, 2}, lap{"optimal", 8, 0.5}},
	})
	if got := fmt.Sprint(b.rows[0][2:]); got != "[2.0 times, on 3 cases; HiGHS reached the cap of 4 s on 1, and we on 1 **missed**]" || len(b.faults) != 1 {
		t.Error(got, b.faults)
	}
}

func TestContradictions(t *testing.T) {
	optimum, upper := known{value: new(10.0), optimal: true}, known{value: new(10.0)}
	found := func(objective, bound int) run.Outcome { return run.Scheduled(num.Whole(objective), num.Whole(bound)) }
	for i, c := range []struct {
		known
		got   run.Outcome
		wrong bool
	}{
		{optimum, found(10, 10), false}, {optimum, found(12, 8), false}, {optimum, found(9, 8), true}, {optimum, found(11, 11), true},
		{upper, found(9, 9), false}, {upper, found(12, 11), true}, {upper, run.Impossible(""), true},
		{known{infeasible: true}, found(1, 1), true}, {known{}, run.Impossible(""), false},
	} {
		if fault := c.contradiction(c.got); (fault != "") != c.wrong {
			t.Errorf("case %d: %q", i, fault)
		}
	}
}
