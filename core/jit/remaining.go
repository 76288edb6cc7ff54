package jit

import (
	"math/bits"
	"sort"
)

// remaining sums up the jobs that a label has left, latest due date first.
type remaining struct {
	// places index the LDD order.
	places []int
	jobs   []*task
	// parts and partsDue are running sums of n and n·d, from 0.
	parts, partsDue []int64
	// work is their length as one batch each; longest and flow are their length and flow time at their best counts.
	work, longest, flow int64
	// row is the prices at the label's time, if there are any, and price is the sum of theirs.
	row   []int64
	price int64
	// latestStart is the latest that one of them could begin at its best count.
	latestStart int64
}

// sumRemaining sums up the jobs of a key, which must end by the given time. The result is valid until the next call.
func (e *exact) sumRemaining(key []uint64, time int64) *remaining {
	r := &e.remaining
	*r = remaining{
		places:   r.places[:0],
		jobs:     r.jobs[:0],
		parts:    append(r.parts[:0], 0),
		partsDue: append(r.partsDue[:0], 0),
	}
	for w, word := range key {
		for ; word != 0; word &= word - 1 {
			place := 64*w + bits.TrailingZeros64(word)
			r.add(place, &e.jobs[e.ldd[place]], time)
		}
	}
	if e.prices != nil {
		r.row = e.prices.rowAt(e.prices.cellAt(time, r.places[0]))
		r.price = r.total(r.row)
	}
	return r
}

// total adds up the jobs' prices in a row.
func (r *remaining) total(row []int64) (sum int64) {
	for _, place := range r.places {
		sum += row[place]
	}
	return sum
}

func (r *remaining) add(place int, j *task, time int64) {
	count := len(r.jobs)
	r.places = append(r.places, place)
	r.jobs = append(r.jobs, j)
	r.parts = append(r.parts, r.parts[count]+j.n)
	r.partsDue = append(r.partsDue, r.partsDue[count]+j.n*j.d)
	r.work += j.work
	r.longest += j.length(j.bestCount)
	r.flow += j.leastFlow
	r.latestStart = max(r.latestStart, min(time, j.d)-j.length(j.bestCount))
}

// waiting returns how long the parts must wait in all, if every job ends by the given time.
func (r *remaining) waiting(time int64) int64 {
	dueLater := sort.Search(len(r.jobs), func(i int) bool { return r.jobs[i].d <= time })
	return r.partsDue[dueLater] - time*r.parts[dueLater]
}

// otherDues returns the latest and the earliest due date of the jobs but one, or zeros if there are none.
func (r *remaining) otherDues(without int) (latest, earliest int64) {
	first, last := 0, len(r.jobs)-1
	switch {
	case last == 0:
		return 0, 0
	case without == first:
		first++
	case without == last:
		last--
	}
	return r.jobs[first].d, r.jobs[last].d
}
