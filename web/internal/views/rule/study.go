package rule

import (
	"encoding/json"

	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/workers"
)

const studyInstances = 30

// study is a run of the rule and its rivals on seeded instances, which are the same every time.
type study struct {
	*workers.Lanes
	code string
	// samples has nil for an instance that is not done.
	samples [studyInstances]*sample
}

type sample struct {
	instance json.RawMessage
	answer   *toolbox.RuleAnswer
	rivals   rivals
}

func (s *study) running() bool { return s != nil && s.Running() }

func (s *study) stop() {
	if s != nil {
		s.Stop()
	}
}

func (d *desk) toggleStudy() {
	if d.study.running() {
		d.study.stop()
		return
	}
	d.study = &study{code: d.code}
	d.study.Lanes = d.Workers().NewLanes(studyInstances, d.takeSample, d.Draw)
	d.study.Start()
}

// takeSample takes the classes in turn.
func (d *desk) takeSample(index int, lane *workers.Lane) {
	s := d.study
	generator := d.Model.Generator
	in := generator.Make(index%d.plan(0).ClassCount, generator.DefaultSize, int64(index+1))
	one := &sample{instance: model.Encode(in)}
	request := toolbox.RuleRequest{Code: s.code, Instance: one.instance}
	lane.Cancel = Run(d, workers.Batch, request, func(answer *toolbox.RuleAnswer) {
		one.answer = answer
		one.rivals = startRivals(d.Context, one.instance, workers.Batch, func() {
			if !one.rivals.running() {
				s.samples[index] = one
				lane.Finish()
			}
		})
		lane.Cancel = one.rivals.stop
	})
}

// series is one method's results. A gap is in percent of the optimum.
type series struct {
	name string
	gaps []float64
	// failures counts the instances on which it gave no feasible schedule.
	failures int
}

func (s *series) add(cost *num.Rat, optimum num.Rat) {
	if cost == nil {
		s.failures++
		return
	}
	s.gaps = append(s.gaps, gap(*cost, optimum))
}

func gap(cost, optimum num.Rat) float64 { return 100 * cost.Sub(optimum).Quo(optimum).Float() }

// measured returns the samples that have a proved optimum above 0 to measure from.
func (s *study) measured() []*sample {
	var samples []*sample
	for _, one := range s.samples {
		if one != nil && one.rivals.exact().Status == run.Optimal && one.optimum().Sign() > 0 {
			samples = append(samples, one)
		}
	}
	return samples
}

func (one *sample) optimum() num.Rat { return *one.rivals.exact().Objective }

// series returns the rule's, and then that of each rival but exact. It is nil until there is a sample.
func (s *study) series() []series {
	if s == nil {
		return nil
	}
	samples := s.measured()
	if samples == nil {
		return nil
	}
	all := []series{{name: ruleName}}
	for _, one := range samples {
		all[0].add(one.answer.Cost(), one.optimum())
	}
	for k, r := range samples[0].rivals {
		if r.method.ID == model.Exact {
			continue
		}
		rival := series{name: r.method.Name}
		for _, one := range samples {
			rival.add(one.rivals[k].Objective, one.optimum())
		}
		all = append(all, rival)
	}
	return all
}

// worstInstance returns the first on which the rule fails, or else the one with its widest gap, or else nil.
func (s *study) worstInstance() json.RawMessage {
	var worst json.RawMessage
	widest := 0.0
	for _, one := range s.measured() {
		cost := one.answer.Cost()
		if cost == nil {
			return one.instance
		}
		if g := gap(*cost, one.optimum()); g > widest {
			worst = one.instance
			widest = g
		}
	}
	return worst
}
