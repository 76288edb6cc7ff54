package main

import (
	"errors"
	"testing"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/oven"
	"batchlab/core/run"
)

func TestTheFlowProgramAgreesWithExact(t *testing.T) {
	root, err := peerRoot()
	if errors.Is(err, errNoPeer) {
		t.Skip(err)
	}
	var instances []model.Instance
	for seed := range int64(18) {
		d := drawer{run.NewRand(seed), []num.Dec{num.One, 1000, 125}[seed%3]}
		in := &oven.Instance{Capacity: d.number(9, 15)}
		for range d.Between(1, 25) {
			in.Jobs = append(in.Jobs, oven.Job{Size: d.number(1, 9), Time: d.number(1, 6)})
		}
		instances = append(instances, in)
	}
	results, err := race(root, instances, flowProgram, run.MaxTimeLimit)
	if err != nil {
		t.Fatal(err)
	}
	for i, in := range instances {
		got := newBench().solve(subject{instance: in}, "exact", run.MaxTimeLimit)
		ours := lap{Status: string(got.Status), Objective: got.Objective.Float()}
		if !ours.agrees(results[i].HiGHS) {
			t.Errorf("exact says %+v, and HiGHS %+v, for %s", ours, results[i].HiGHS, model.Encode(in))
		}
	}
}

func TestTallyCountsWhatOnlyHiGHSProves(t *testing.T) {
	got := newBench().tally("oven", make([]subject, 3), []laps{
		{lap{"optimal", 7, 1}, lap{"capped", 0, 4}},
		{lap{"capped", 0, 4}, lap{"capped", 0, 4}},
		{lap{"capped", 0, 4}, lap{"optimal", 7, 1}},
	}, 4)
	if got.onlyTheirs != 1 {
		t.Errorf("%+v", got)
	}
}
