package api_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"batchlab/core/api"
	"batchlab/core/bsp"
	"batchlab/core/jit"
	"batchlab/core/lots"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/oven"
	"batchlab/core/run"
	"batchlab/core/serial"
)

// crowded draws a small instance of each model, which often has no schedule.
func crowded(r *run.Rand) []model.Instance {
	unit := []num.Dec{num.One, num.One / 4}[r.IntN(2)]
	number := func(lo, hi int) num.Dec { return unit * num.Dec(r.Between(lo, hi)) }
	packing := &lots.Instance{Capacity: number(6, 9)}
	baking := &oven.Instance{Capacity: number(6, 9)}
	due := &jit.Instance{}
	for range r.Between(1, 7) {
		packing.Orders = append(packing.Orders, lots.Order{Size: number(1, 9)})
		baking.Jobs = append(baking.Jobs, oven.Job{Size: number(1, 9), Time: number(1, 9)})
		due.Jobs = append(due.Jobs, jit.Job{Parts: r.Between(1, 4), PartTime: number(1, 2), Setup: number(0, 3), Due: number(5, 30)})
	}
	idle := []bsp.Idle{bsp.Resets, bsp.Keeps}[r.IntN(2)]
	sequencing := &bsp.Instance{Idle: idle}
	sizing := &bsp.DLSP{Idle: idle}
	families := r.Between(2, 4)
	for i := range families {
		family := bsp.Family{Holding: num.One, StartTime: number(0, 3), Jobs: []bsp.Job{}}
		item := bsp.Item{Holding: num.One, StartTime: r.Between(0, 2), Demand: make([]int, 14)}
		for range r.Between(0, 3) {
			family.Jobs = append(family.Jobs, bsp.Job{Time: number(1, 3), Deadline: number(5, 22)})
			item.Demand[r.Between(3, 13)] += r.Between(1, 4)/4 + 1
		}
		sequencing.Families = append(sequencing.Families, family)
		sizing.Items = append(sizing.Items, item)
		// Changeovers are drawn freely, so that a job can be the bridge between two others.
		times := make([]num.Dec, families)
		periods := make([]num.Dec, families)
		for to := range families {
			if to != i {
				times[to] = number(0, 2) * num.Dec(r.Between(1, 5))
				periods[to] = num.Int(r.Between(0, 2) * r.Between(1, 3))
			}
		}
		sequencing.ChangeTime = append(sequencing.ChangeTime, times)
		sizing.ChangeTime = append(sizing.ChangeTime, periods)
	}
	identical := &serial.Instance{Jobs: r.Between(1, 20), JobTime: num.One, MaxSize: r.Between(1, 4), MaxBatches: r.Between(1, 4)}
	return []model.Instance{identical, packing, baking, due, sequencing, sizing}
}

// job is one job of an instance: its field, what it is, and how to take it out.
type job struct {
	field, value string
	remove       func()
}

func rowsOf[T any](list *[]T, field string) (jobs []job) {
	for i, row := range *list {
		jobs = append(jobs, job{fmt.Sprintf("%s[%d]", field, i), fmt.Sprint(row), func() { *list = slices.Delete(*list, i, i+1) }})
	}
	return jobs
}

func jobsOf(instance model.Instance) (jobs []job) {
	switch in := instance.(type) {
	case *serial.Instance:
		return []job{{field: "jobs", remove: func() { in.Jobs-- }}}
	case *lots.Instance:
		return rowsOf(&in.Orders, "orders")
	case *oven.Instance:
		return rowsOf(&in.Jobs, "jobs")
	case *jit.Instance:
		return rowsOf(&in.Jobs, "jobs")
	case *bsp.Instance:
		for i := range in.Families {
			jobs = append(jobs, rowsOf(&in.Families[i].Jobs, fmt.Sprintf("families[%d].jobs", i))...)
		}
	case *bsp.DLSP:
		for i, item := range in.Items {
			for t, demand := range item.Demand {
				if field := fmt.Sprintf("items[%d].demand[%d]", i, t); demand > 0 {
					jobs = append(jobs, job{field, field, func() { item.Demand[t]-- }})
				}
			}
		}
	}
	return jobs
}

func decoded(t *testing.T, data json.RawMessage) model.Instance {
	t.Helper()
	_, in, err := api.Decode(data)
	if err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	return in
}

func exactly(t *testing.T, in model.Instance, options run.Options) model.Answer {
	t.Helper()
	m, _ := api.Find(in.ModelID())
	options.TimeLimit = run.MaxTimeLimit
	answer, err := m.Solve(t.Context(), in, model.Exact, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

// hasSchedule takes it that an instance with no jobs left has one.
func hasSchedule(t *testing.T, in model.Instance) bool {
	return len(jobsOf(in)) == 0 || exactly(t, in, run.Options{}).Status == run.Optimal
}

func TestAConflictIsInfeasibleAndLeastAndItsRepairWorks(t *testing.T) {
	explained := map[string]int{}
	for seed := range int64(400) {
		for _, in := range crowded(run.NewRand(seed)) {
			before := string(model.Encode(in))
			answer := exactly(t, in, run.Options{Explain: true})
			if answer.Status != run.Infeasible {
				if answer.Conflict != nil {
					t.Fatal("a feasible instance has a conflict:", before)
				}
				continue
			}
			explained[in.ModelID()]++
			if string(model.Encode(in)) != before {
				t.Fatal("explaining changed", before)
			}
			checkConflict(t, in, answer)
			if answer.Repair == nil || !hasSchedule(t, decoded(t, answer.Repair.Instance)) {
				t.Fatalf("the repair %+v does not mend %s", answer.Repair, before)
			}
		}
	}
	for _, m := range api.Models {
		if explained[m.ID] < 50 {
			t.Errorf("only %d instances of %s were infeasible", explained[m.ID], m.ID)
		}
	}
}

func checkConflict(t *testing.T, in model.Instance, answer model.Answer) {
	t.Helper()
	if answer.ConflictCutShort || hasSchedule(t, decoded(t, answer.Conflict)) {
		t.Fatalf("%s is no proved conflict of %s", answer.Conflict, model.Encode(in))
	}
	atFault := jobsOf(decoded(t, answer.Conflict))
	if len(atFault) != len(answer.ConflictFields) {
		t.Fatalf("%s has the fields %v", answer.Conflict, answer.ConflictFields)
	}
	for k, field := range answer.ConflictFields {
		if !slices.ContainsFunc(jobsOf(in), func(j job) bool { return j.field == field && j.value == atFault[k].value }) {
			t.Fatalf("%s of %s is not %s", field, model.Encode(in), atFault[k].value)
		}
		fewer := decoded(t, answer.Conflict)
		jobsOf(fewer)[k].remove()
		if !hasSchedule(t, fewer) {
			t.Fatalf("%s needs no %s", answer.Conflict, atFault[k].field)
		}
	}
	overruns := func(span run.Span) bool { return span.End > span.Limit }
	if !slices.ContainsFunc(answer.Overrun.Spans, overruns) || strings.Contains(answer.Reason, "In one order") {
		t.Fatalf("%+v does not show why %s fails", answer.Overrun, answer.Conflict)
	}
}

// Each family alone fits, and so do the totals: only the search sees that the changeovers do not.
const tangled = `{"model":"bsp","idle":"keeps","changeTime":[[0,5,1],[5,0,1],[1,1,0]],"families":[
	{"holding":1,"jobs":[{"time":2,"deadline":40},{"time":2,"deadline":6}]},
	{"holding":1,"jobs":[{"time":2,"deadline":7}]},
	{"holding":1,"jobs":[{"time":9,"deadline":30}]}]}`

func TestTheExplanationNamesTheJobsAndTheLeastDelay(t *testing.T) {
	answer := exactly(t, decoded(t, []byte(tangled)), run.Options{Explain: true})
	got := fmt.Sprint(answer.ConflictFields, " ", answer.Overrun.Description, " ", answer.Repair.Description)
	const want = "[families[0].jobs[1] families[1].jobs[0]] These 2 jobs cannot all be on time. Even in their best order, " +
		"job 1 of family 2 ends at 9. Its deadline is 7. " +
		"Put off the deadline of job 1 of family 2 from 7 to 9. No shorter delay will do."
	if got != want {
		t.Error(got)
	}
	if plain := exactly(t, decoded(t, []byte(tangled)), run.Options{}); plain.Conflict != nil {
		t.Error("a conflict was not asked for")
	}
}

func TestAnExplanationThatIsCutShortSaysSo(t *testing.T) {
	in := decoded(t, []byte(tangled))
	proof := exactly(t, in, run.Options{}).Stats.Nodes
	answer := exactly(t, in, run.Options{Explain: true, WorkLimit: proof + 3})
	if !answer.ConflictCutShort || !strings.Contains(answer.Reason, "may not be the least") || answer.Stats.Nodes > proof+3 {
		t.Errorf("%+v", answer)
	}
	if hasSchedule(t, decoded(t, answer.Conflict)) {
		t.Errorf("%s has a schedule", answer.Conflict)
	}
}
