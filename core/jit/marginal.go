package jit

import "slices"

// marginalCosts estimates what each job adds to the optimum, which is where the multipliers start.
//
// The jobs' lengths decide how scarce time is, and that decides their batch counts, and so their lengths.
// So each round moves the lengths part of the way to the latest answer, as in the Frank–Wolfe method.
func (p *problem) marginalCosts() []float64 {
	const rounds = 32
	lengths := p.works()
	costs := make([]float64, len(p.jobs))
	for round := int64(0); round < rounds && p.meter.Charge(0); round++ {
		for h, latest := range p.answerTo(lengths) {
			lengths[h] += (latest.length - lengths[h]) * 2 / (round + 2)
			costs[h] += (latest.cost - costs[h]) * 2 / float64(round+2)
		}
	}
	return costs
}

// answer is a job's best length, and its cost with the time that it takes from the others.
type answer struct {
	length int64
	cost   float64
}

// answerTo takes the worth of time from the dual values of preempt's schedule. A unit of
// time is worth the parts that it delays: none after idle time, and more with each piece that runs.
// It returns nil if the budget ends.
func (p *problem) answerTo(lengths []int64) []answer {
	answers := make([]answer, len(p.jobs))
	// A job's worthAtDue is what the worth would reach if the job ran on to its due date.
	worthAtDue := make([]float64, len(p.jobs))
	var worth float64
	var time int64
	for _, piece := range slices.Backward(p.preempt(lengths)) {
		if !p.meter.Charge(8) {
			return nil
		}
		h := piece.job
		j := &p.jobs[h]
		density := float64(j.n) / float64(lengths[h])
		if piece.start > time {
			worth = 0
		}
		// The job's earliest piece settles its answer.
		if answers[h].length == 0 {
			worthAtDue[h] = worth + float64(density*float64(j.d-piece.start))
			batches := p.countFor(j, int64(worth), j.bestCount)
			length := j.length(batches)
			waiting := float64(float64(lengths[h]) * (worthAtDue[h] - float64(float64(j.n)/2)))
			change := float64(worth * float64(length-lengths[h]))
			answers[h] = answer{length: length, cost: float64(j.bestFlow(batches)) + waiting + change}
		}
		worth = worthAtDue[h] - float64(density*float64(j.d-piece.end))
		time = piece.end
	}
	return answers
}
