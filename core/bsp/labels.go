package bsp

import "batchlab/core/internal/search"

// remainder is what the label being expanded has left to schedule.
type remainder struct {
	// jobs counts them by family, and families lists those that have any.
	jobs, families []int
	// time is what they take, with the shortest setup into each family.
	time int64
	// multipliers is the sum of theirs.
	multipliers int64
	// fronts has one for each of families, and regret and urgency are the largest and the sum of theirs.
	fronts  []front
	regret  int64
	urgency float64
	// bound is the label's own, which holds for its children too.
	bound int64
}

// encodeMove notes a step of the search: the family put in front, and whether it joined the block after it.
func encodeMove(family int, joined bool) int32 {
	if joined {
		return int32(family)<<1 | 1
	}
	return int32(family) << 1
}

func decodeMove(move int32) (family int, joined bool) { return int(move >> 1), move&1 == 1 }

func optionOf(l *search.Label) option { return option{start: l.Time, cost: l.Cost, weight: l.Weight} }

func (x *exactSearch) beats(key []uint64, a, b *search.Label) bool {
	if x.keeps {
		return a.Time >= b.Time && a.Cost <= b.Cost
	}
	first, second := optionOf(a), optionOf(b)
	return x.problem.beats(&first, &second, x.packing.Get(key, len(x.jobs)))
}

// expand puts each family's last unscheduled job in front of a label.
func (x *exactSearch) expand(pass *search.Pass, key []uint64, layer int, from search.Label) {
	firstField := len(x.jobs)
	first := x.packing.Get(key, firstField)
	atRoot := first == len(x.jobs)
	after := optionOf(&from)
	if atRoot {
		after.start = x.horizon
	}
	x.readRemainder(key, after.start)
	x.rest.bound = from.Bound
	if x.splicing.wants(layer, from.Rank) {
		x.splice(pass, first, after)
	}
	screening := x.lagrangian != nil && !atRoot && !x.bySpareTime
	var ceiling int64
	if screening {
		ceiling = x.pathCeiling(pass, after.cost, x.rest.multipliers)
	}
	for k, family := range x.rest.families {
		if screening {
			// This much of the label's own bound and rank holds for its children in the family, and is quicker to find.
			f := &x.rest.fronts[k]
			path := f.path
			if path < ceiling {
				path = x.lagrangian.pathInto(f.job, first, &after, x.rest.regret, ceiling)
			}
			bound, rank := x.boundAndRank(after.cost, x.rest.multipliers+path, x.rest.urgency-f.urgency)
			if !pass.Admits(layer-1, bound, rank) {
				x.showScreened(pass, layer-1, family, first, &after, bound)
				continue
			}
		}
		x.childKey = append(x.childKey[:0], key...)
		x.packing.Add(x.childKey, family, -1)
		x.packing.Add(x.childKey, firstField, family-first)
		x.rest.jobs[family]--
		j := x.jobs[family][x.rest.jobs[family]]
		if atRoot {
			x.push(pass, layer-1, family, x.lastJob(j))
		} else {
			x.push(pass, layer-1, family, x.join(j, family, first, &after))
			if !x.keeps {
				x.push(pass, layer-1, family, x.newBlock(j, first, &after))
			}
		}
		x.rest.jobs[family]++
	}
	x.meter.Charge(0) // pays what the children owe
}

// readRemainder sets x.rest from a state, whose jobs must end by a time.
func (x *exactSearch) readRemainder(key []uint64, end int64) {
	rest := &x.rest
	*rest = remainder{jobs: rest.jobs, families: rest.families[:0], fronts: rest.fronts[:0]}
	for family := range rest.jobs {
		count := x.packing.Get(key, family)
		rest.jobs[family] = count
		if count == 0 {
			continue
		}
		rest.families = append(rest.families, family)
		rest.time += x.chains[family].work[count] + x.shortest[family]
		if x.lagrangian != nil {
			first := x.chains[family].first
			rest.multipliers += x.lagrangian.sums[first+count] - x.lagrangian.sums[first]
			f := x.lagrangian.frontOf(x.nextJob(family), end)
			rest.fronts = append(rest.fronts, f)
			rest.regret = max(rest.regret, f.regret)
			rest.urgency += f.urgency
		}
	}
}

// nextJob returns the number of a family's last unscheduled job.
func (x *exactSearch) nextJob(family int) int {
	return x.chains[family].first + x.rest.jobs[family] - 1
}

// push bounds an option whose first job, of the given family, has just been taken from x.rest.jobs.
func (x *exactSearch) push(pass *search.Pass, layer, family int, o option) {
	spare := o.start - x.rest.time + x.jobs[family][x.rest.jobs[family]].time
	if spare < 0 || layer == 0 && o.start < x.startTime[family] {
		return
	}
	x.meter.Owe(len(x.rest.families))
	child := search.Label{Cost: o.cost, Time: o.start, Weight: o.weight}
	switch {
	case layer == 0:
		child.Cost += x.startCost[family]
	case x.lagrangian == nil:
		child.Bound = x.plainBound(&o)
		child.Rank = float64(child.Bound)
	default:
		rest, urgency, possible := x.relaxedRest(pass, family, &o)
		if !possible {
			return
		}
		child.Bound, child.Rank = x.boundAndRank(o.cost, rest, urgency)
	}
	if x.bySpareTime {
		child.Rank = -float64(spare)
	}
	pass.Push(x.childKey, layer, child, encodeMove(family, o.joined))
}

// relaxedRest is the Lagrangian bound, in fixed point, on the jobs that must precede an option of the
// family first, and the urgency of each family's next job. It fails if one of those cannot end in time.
func (x *exactSearch) relaxedRest(pass *search.Pass, first int, o *option) (rest int64, urgency float64, ok bool) {
	l := x.lagrangian
	fronts := x.childFronts[:0]
	var regret int64
	for k, family := range x.rest.families {
		if x.rest.jobs[family] == 0 {
			continue
		}
		// A job that is due before the option stands as it did for the label.
		f := x.rest.fronts[k]
		if family == first || o.start < l.spans[f.job].latest {
			f = l.frontOf(x.nextJob(family), o.start)
		}
		fronts = append(fronts, f)
		regret = max(regret, f.regret)
		urgency += f.urgency
	}
	x.childFronts = fronts
	if regret >= tooDear {
		return 0, 0, false
	}
	multipliers := x.rest.multipliers - l.multipliers[x.nextJob(first)+1]
	path := x.pathCeiling(pass, o.cost, multipliers)
	for k := range fronts {
		if fronts[k].path < path {
			path = l.pathInto(fronts[k].job, first, o, regret, path)
		}
	}
	return path + multipliers, urgency, true
}

// pathCeiling is the cost of a path that is enough to prune a label, so that dearer ones need not be told apart.
func (x *exactSearch) pathCeiling(pass *search.Pass, cost, multipliers int64) int64 {
	if pass.Cutoff() == search.Infinity {
		return unreached
	}
	return x.relaxation.fixed(pass.Cutoff()-cost) + 1 - multipliers
}

// boundAndRank adds a bound on the rest, in fixed point, to a cost. Of the jobs that
// are put off and off, the bound sees only the worst, since its path may skip them.
// So the rank adds the urgency of all the jobs that are next in their families.
func (x *exactSearch) boundAndRank(cost, rest int64, urgency float64) (bound int64, rank float64) {
	if rest >= tooDear {
		return search.Infinity, 0
	}
	bound = max(cost+x.relaxation.units(rest), x.rest.bound)
	return bound, float64(x.relaxation.fixed(cost)+rest) + float64(x.regretWeight*urgency)
}

// plainBound is SABSP's cost rule, with the earliness that each family would have on its own.
func (x *exactSearch) plainBound(o *option) int64 {
	bound := o.cost
	for _, family := range x.rest.families {
		bound += x.cheapest[family]
		if count := x.rest.jobs[family]; count > 0 {
			bound += x.chains[family].earliness(count, o.start)
		}
	}
	return bound
}
