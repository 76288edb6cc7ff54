package models_test

import (
	"testing"

	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/internal/interpreter"
	"batchlab/web/internal/models"
)

func TestEachStartingRulePassesItsCheckerAndCanBeBeaten(t *testing.T) {
	for _, m := range models.All {
		rule := interpreter.Compile(m.Model, m.StartingRule())
		var instances []model.Instance
		for _, example := range m.Examples {
			in, _ := m.Decode(example.Instance)
			instances = append(instances, in)
		}
		for class := range m.Generator.Classes {
			for seed, size := range []int{1, 2, 5, m.Generator.DefaultSize, m.Generator.DefaultSize, 60} {
				instances = append(instances, m.Generator.Make(class, size, int64(seed)))
			}
		}
		beaten := 0
		for _, in := range instances {
			answer := rule.Run(t.Context(), in, true)
			exact, _ := m.Solve(t.Context(), in, model.Exact, run.Options{WorkLimit: 2000}, nil)
			switch {
			case exact.Status == run.Infeasible:
				continue // one example is meant to be
			case answer.Cost() == nil || len(answer.Shown) == 0:
				t.Errorf("%s: %v, %v", model.Encode(in), answer.Fault, answer.Verdict.Violations)
			case exact.Objective != nil && exact.Objective.Cmp(*answer.Cost()) < 0:
				beaten++
			}
		}
		first, _ := m.Decode(m.Showcase(m.Methods[0].ID).Instance)
		answer := rule.Run(t.Context(), first, false)
		if exact, _ := m.Solve(t.Context(), first, model.Exact, run.Options{}, nil); exact.Objective.Equal(*answer.Cost()) {
			t.Errorf("%s: the starting rule cannot be beaten on the first instance that a student sees", m.ID)
		}
		if beaten < len(instances)/4 {
			t.Errorf("%s: the starting rule is beaten on only %d of %d instances", m.ID, beaten, len(instances))
		}
	}
}
