package bsp

import "slices"

// The core of a large network is its cells of least regret. Rounds on it are many times quicker,
// and move the multipliers much as the whole would, but their values are no bounds.

const (
	coreCellsPerJob = 40
	// Regrets are counted in so many bands, up to four typical multipliers.
	regretBands = 256
)

// coreSize is about how many cells a core should have.
func (l *lagrangian) coreSize() int {
	size := coreCellsPerJob * l.jobCount
	if !l.keeps {
		// No cell is needless, and a batch holds together only if all its cells are there.
		size = max(size, len(l.cells)/8)
	}
	return size * l.coreGrowth
}

// hasCore reports whether a core would be enough smaller than the network.
func (l *lagrangian) hasCore() bool { return l.coreSize() <= len(l.cells)/4 }

// coreCells returns the cells of a core, by the present regrets, or nil if it would gain too little.
// The last epoch ran on last.
func (l *lagrangian) coreCells(last *network) []cell {
	if !l.hasCore() {
		return nil
	}
	bands := l.regretBands(last)
	var counts [regretBands]int
	for _, band := range bands[origin+1:] {
		counts[band]++
	}
	taken := 0
	size := 0
	for ; taken < regretBands-1 && size < l.coreSize(); taken++ {
		size += counts[taken]
	}
	if size > len(l.cells)/3 {
		return nil
	}
	cells := make([]cell, origin+1, origin+1+size)
	for c := origin + 1; c < len(l.cells); c++ {
		if int(bands[c]) < taken {
			cells = append(cells, l.cells[c])
		}
	}
	return cells
}

// regretBands grades each cell by its regret beyond the least of its job, so that every job has a place in the core.
func (l *lagrangian) regretBands(last *network) []uint8 {
	least := slices.Repeat([]int64{unreached}, l.jobCount)
	for c := origin + 1; c < len(l.cells); c++ {
		job := l.cells[c].job
		least[job] = min(least[job], l.regrets[c])
	}
	width := int64(4*l.typical/regretBands) + 1
	bandOf := func(c int32) uint8 {
		return uint8(min((l.regrets[c]-least[l.cells[c].job])/width, regretBands-1))
	}
	bands := make([]uint8, len(l.cells))
	for c := int32(origin + 1); int(c) < len(l.cells); c++ {
		bands[c] = bandOf(c)
		// A cell is needless if its job can end later, and go on as cheaply.
		earlier := l.cells[c].earlier
		if l.keeps && l.onward.at[earlier] >= l.onward.at[c] {
			bands[earlier] = regretBands - 1
		}
	}
	// Those of the last core are spared that test, or the multipliers would swing back to where they are needed.
	if last != l.network {
		for _, old := range last.cells[origin+1:] {
			c := l.cellAt(int(old.job), int(old.end))
			bands[c] = bandOf(c)
		}
	}
	return bands
}

// coreOf returns the network of some of the cells. It shares the windows and the paths.
func (n *network) coreOf(cells []cell) *network {
	core := *n
	core.cells = cells
	core.entries = nil
	core.latestCell = nil
	if core.index(len(n.latestCell)) {
		core.link()
	}
	return &core
}
