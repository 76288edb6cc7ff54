package oven

import "slices"

// wasteTable is a bound for ovens with no small jobs. The batches at a level and above hold the jobs of
// those levels, some shorter jobs, and waste. Room that no shorter job fits in is waste for good, so it
// counts at every level below, which the staircase forgets.
type wasteTable struct {
	*problem
	// least has a row for each level and one past the last, with an entry for each amount of waste so
	// far, up to a whole batch. The entry bounds the area under the staircase from that level down.
	least []int64
}

// wasteCells is the size of the table, or 0 if that would be over a limit or the table of no use.
func (p *problem) wasteCells(most int64) int64 {
	rows := int64(len(p.times) + 1)
	if p.sizes[0] == 1 || p.capacity > most/rows {
		return 0
	}
	return rows * p.capacity
}

func newWasteTable(p *problem) *wasteTable {
	t := &wasteTable{problem: p, least: make([]int64, int64(len(p.times)+1)*p.capacity)}
	for level, time := range slices.Backward(p.times) {
		row := t.row(level)
		for waste, below := range t.row(level + 1) {
			row[waste] = t.batchesWith(level, int64(waste))*p.widths[level] + below
		}
		// The level may add any waste. A whole batch more of it costs the level's time.
		least := slices.Min(row) + time
		for waste, area := range slices.Backward(row) {
			least = min(least, area)
			row[waste] = least
		}
	}
	return t
}

func (t *wasteTable) row(level int) []int64 { return t.least[int64(level)*t.capacity:][:t.capacity] }

// batchesWith returns the fewest batches at a level and above that can have just so much waste.
func (t *wasteTable) batchesWith(level int, waste int64) int64 {
	used := t.volumes[level] + waste
	batches := ceilDiv(used, t.capacity)
	if room := batches*t.capacity - used; room > 0 && room < t.sizes[0] {
		batches++
	}
	return batches
}

// area is the table's entry for any amount of waste.
func (t *wasteTable) area(level int, waste int64) int64 {
	if level == len(t.times) {
		return 0
	}
	return t.row(level)[waste%t.capacity] + waste/t.capacity*t.times[level]
}

// bound is the least cost of the jobs left, given their volume and the level of the longest.
func (t *wasteTable) bound(level int32, volumeLeft int64) int64 {
	// Each batch so far adds the level's time to the area, so any count of them gives the same bound.
	placed := t.volumes[len(t.volumes)-1] - volumeLeft
	batches := ceilDiv(placed, t.capacity)
	return t.area(int(level), batches*t.capacity-placed) - batches*t.times[level]
}

// counts returns the batches at each level and above in a staircase that has the least area.
func (t *wasteTable) counts() (counts []int64) {
	var waste int64
	for level, width := range t.widths {
		least := t.area(level, waste)
		for t.batchesWith(level, waste)*width+t.area(level+1, waste) > least {
			waste++
		}
		counts = append(counts, t.batchesWith(level, waste))
	}
	return counts
}
