package oven

import (
	"math"
	"slices"

	"batchlab/core/internal/fit"
	"batchlab/core/internal/keyset"
	"batchlab/core/num"
)

// roomSearch is a heuristic for large ovens: a beam search that places the jobs one at a time, longest
// first. It judges a partial schedule by its cost, less what the later jobs would pay for the rooms left open.
type roomSearch struct {
	*prices
	beam, spare []opened
	// history has every placement kept. The first stands for none.
	history []placement
	// These hold the ways to place one job.
	options []option
	scores  []num.Dec
	seen    *keyset.Set
}

// opened is a partial schedule.
type opened struct {
	cost int64
	// rooms are what its batches have left, where some job could fit. Their hash ignores their order.
	rooms []int64
	hash  uint64
	last  int32
}

// A placement puts a job in a batch with some room. The capacity stands for a new batch.
type placement struct {
	before int32
	room   int64
}

// An option is a placement that extends one of the beam.
type option struct {
	from int32
	room int64
}

const (
	// roomSearchBytes bounds the memory for each job and unit of width.
	roomSearchBytes = 64
	// Extending a partial schedule takes about so many steps, and so many more for each of its rooms.
	stepsPerPartial, stepsPerRoom = 256, 16
)

// searchRooms keeps as many partial schedules as so many steps for each job allow, up to a width. It returns
// batches, each with its longest job first, or nil if the budget runs out or even one is far too much to keep.
func searchRooms(pr *prices, width, stepsPerJob int) [][]int {
	if !pr.fill() {
		return nil
	}
	s := &roomSearch{prices: pr, beam: []opened{{}}, history: []placement{{}}, seen: keyset.New(1)}
	for i, g := range pr.groups {
		for later := g.count - 1; later >= 0; later-- {
			steps := stepsPerPartial + stepsPerRoom*len(s.beam[0].rooms)
			if steps > 4*stepsPerJob || !pr.meter.Charge(1024+steps*len(s.beam)) {
				return nil
			}
			s.listOptions(g, max(pr.first[i+1]-later, pr.first[i]))
			s.keepBest(g, min(ceilDiv(stepsPerJob, steps), width))
		}
	}
	return s.replay(s.beam[0].last)
}

// worth is what the jobs from an item on would pay for a room. It takes off a trifle, so
// that of equal choices the one that fills a room now wins.
func (s *roomSearch) worth(item int32, room int64) int64 {
	most := s.most(item, room)
	return most - most>>13
}

// listOptions scores each way to place a job of a group. The jobs after it begin at an item.
func (s *roomSearch) listOptions(g group, item int32) {
	size := s.sizes[g.class]
	s.options = s.options[:0]
	s.scores = s.scores[:0]
	newBatch := s.times[g.level]<<s.shift - s.worth(item, s.capacity-size)
	for from, partial := range s.beam {
		first := len(s.options)
		score := partial.cost << s.shift
		s.options = append(s.options, option{int32(from), s.capacity})
		s.scores = append(s.scores, num.Dec(newBatch))
		for _, room := range partial.rooms {
			worth := s.worth(item, room)
			score -= worth
			if room >= size {
				s.options = append(s.options, option{int32(from), room})
				s.scores = append(s.scores, num.Dec(worth-s.worth(item, room-size)))
			}
		}
		for i := first; i < len(s.scores); i++ {
			s.scores[i] += num.Dec(score)
		}
	}
}

// keepBest makes the next beam from the options with the least scores, and no two with the same rooms.
func (s *roomSearch) keepBest(g group, width int) {
	least := slices.Min(s.scores)
	for i, score := range s.scores {
		s.scores[i] = (score - least) & math.MaxInt64 // the sort takes no negative key
	}
	size := s.sizes[g.class]
	next := s.spare[:0]
	s.seen.Clear()
	for _, i := range fit.Ascending(s.scores) {
		o := s.options[i]
		from := &s.beam[o.from]
		hash := from.hash - s.hashRoom(o.room) + s.hashRoom(o.room-size)
		if _, added := s.seen.Add([]uint64{hash}); !added {
			continue
		}
		// Growing into the spare beam reuses its slices of rooms.
		next = slices.Grow(next, 1)[:len(next)+1]
		to := &next[len(next)-1]
		*to = opened{cost: from.cost, rooms: append(to.rooms[:0], from.rooms...), hash: hash, last: int32(len(s.history))}
		to.rooms, _ = s.place(to.rooms, o.room, size)
		if o.room == s.capacity {
			to.cost += s.times[g.level]
		}
		s.history = append(s.history, placement{from.last, o.room})
		if len(next) == width {
			break
		}
	}
	s.spare = s.beam
	s.beam = next
}

// hashRoom is 0 for a room that is not listed.
func (s *roomSearch) hashRoom(room int64) uint64 {
	if room < s.sizes[0] || room == s.capacity {
		return 0
	}
	hash := uint64(room) * 0x9e3779b97f4a7c15
	return (hash ^ hash>>31) * 0xbf58476d1ce4e5b9
}

// place takes a size from a room, which moves to the end of the list or leaves it. It returns where it was, or −1.
func (s *roomSearch) place(rooms []int64, room, size int64) (after []int64, at int) {
	at = slices.Index(rooms, room)
	if at >= 0 {
		rooms = slices.Delete(rooms, at, at+1)
	}
	if room-size >= s.sizes[0] {
		rooms = append(rooms, room-size)
	}
	return rooms, at
}

// replay turns the placements that end with one into batches.
func (s *roomSearch) replay(last int32) (batches [][]int) {
	chosen := make([]int64, s.jobs)
	for i := range slices.Backward(chosen) {
		chosen[i] = s.history[last].room
		last = s.history[last].before
	}
	var rooms []int64
	var owners []int // the batch of each room
	for _, g := range s.groups {
		for _, job := range s.jobsOf(g) {
			var at int
			rooms, at = s.place(rooms, chosen[0], s.sizes[g.class])
			chosen = chosen[1:]
			batch := len(batches)
			if at < 0 {
				batches = append(batches, nil)
			} else {
				batch = owners[at]
				owners = slices.Delete(owners, at, at+1)
			}
			batches[batch] = append(batches[batch], job)
			owners = append(owners, batch)[:len(rooms)]
			if !s.meter.Charge(len(rooms)) {
				return nil
			}
		}
	}
	return batches
}
