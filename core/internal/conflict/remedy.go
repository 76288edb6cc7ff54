package conflict

// Remedy is a change that comes in steps, such as the delay of a deadline. More steps never do harm.
type Remedy struct {
	// Most is the most steps that it can take.
	Most int64
	// Apply returns the instance after some steps, and Describe says so in a sentence.
	Apply    func(steps int64) Instance
	Describe func(steps int64) string
}

// testEffort is the work that one test of a remedy may take. One that is left undecided only makes the change larger.
const testEffort = 1 << 17

// Fewest returns the fewest steps that were found to give a schedule, or 0 if none were.
// Least says that one step fewer is proved to give none.
func (s *Search) Fewest(r Remedy, test Test) (steps int64, least bool) {
	if r.Most < 1 || s.decide(test, r.Apply(r.Most), testEffort) != Feasible {
		return 0, false
	}
	steps = r.Most
	least = true
	for tooFew := int64(0); tooFew+1 < steps; {
		middle := tooFew + (steps-tooFew)/2
		verdict := s.decide(test, r.Apply(middle), testEffort)
		if verdict == Feasible {
			steps = middle
			continue
		}
		tooFew = middle
		least = verdict == Infeasible
	}
	return steps, least
}

// mostRemedies caps the single changes that are tried, since each is tested on the whole instance.
const mostRemedies = 30

// Repair gives a finding the smallest of some single changes, whose steps are of one size.
// If none of them gives a schedule, as when there are several conflicts, it falls back on a sweeping change.
func (s *Search) Repair(finding *Finding, singles []Remedy, sweeping Remedy, test Test) {
	var fewest int64
	try := func(r Remedy) {
		if fewest > 0 {
			r.Most = min(r.Most, fewest-1)
		}
		steps, least := s.Fewest(r, test)
		if steps == 0 {
			return
		}
		fewest = steps
		finding.Repaired = r.Apply(steps)
		finding.Repair = r.Describe(steps)
		if least {
			finding.Repair += " No shorter delay will do."
		}
	}
	s.Within(0.6, func() {
		for _, r := range singles[:min(len(singles), mostRemedies)] {
			try(r)
		}
	})
	if fewest == 0 {
		try(sweeping)
	}
}
