package oven

import (
	"math"
	"slices"
)

// An entry is a number in a sparse row or column.
type entry struct {
	at    int32
	value float64
}

// inverse is the inverse of a sparse basis, as the row operations that turn the basis into
// the identity: those of its LU factors, and then those of each column that has entered since.
type inverse struct {
	operations []operation

	// While it is factored, the basis has the entries still to be eliminated and those above
	// the diagonal, both by column, and the columns that each row still has an entry in.
	active, upper [][]entry
	columnsOf     [][]int32
	// byLength files each column c, and each row r as ^r, under its length. Stale places are skipped.
	byLength [longLine + 1][]int32
}

// An operation subtracts a multiple of one row from another.
type operation struct {
	from, to int32
	multiple float64
}

const (
	// negligible is the size of an entry that is taken as 0.
	negligible = 1e-11
	// longLine is the length from which rows and columns are not told apart.
	longLine = 24
	// stablePivot is the least share of its column's largest entry that a pivot may be.
	stablePivot = 0.05
)

// solve turns a column into its terms in the basis.
func (v *inverse) solve(column []float64) {
	for _, op := range v.operations {
		column[op.to] -= float64(op.multiple * column[op.from])
	}
}

// solveRow multiplies a row by the inverse.
func (v *inverse) solveRow(row []float64) {
	for i := len(v.operations) - 1; i >= 0; i-- {
		op := v.operations[i]
		row[op.from] -= float64(op.multiple * row[op.to])
	}
}

// eliminate adds the operations that leave a column with just a 1, in the pivot's row.
func (v *inverse) eliminate(pivot entry, column []entry) {
	for _, e := range column {
		if e.at != pivot.at {
			v.operations = append(v.operations, operation{pivot.at, e.at, e.value / pivot.value})
		}
	}
	if pivot.value != 1 {
		v.operations = append(v.operations, operation{pivot.at, pivot.at, 1 - 1/pivot.value})
	}
}

// factor inverts a basis afresh, and reorders it so that each column is at its pivot's row.
// It fails if the basis is singular, or charge says to stop.
func (v *inverse) factor(basis []int32, columns []column, charge func(steps int) bool) bool {
	v.load(basis, columns)
	type step struct {
		column int32
		pivot  entry
	}
	steps := make([]step, 0, len(basis))
	for range basis {
		c, pivot := v.choosePivot()
		if c < 0 || !charge(32+4*len(v.active[c])*len(v.columnsOf[pivot.at])) {
			return false
		}
		steps = append(steps, step{c, pivot})
		v.clearPivot(c, pivot)
	}
	unordered := slices.Clone(basis)
	for i := len(steps) - 1; i >= 0; i-- {
		s := steps[i]
		v.eliminate(s.pivot, v.upper[s.column])
		basis[s.pivot.at] = unordered[s.column]
	}
	return true
}

func (v *inverse) load(basis []int32, columns []column) {
	if v.active == nil {
		v.active = make([][]entry, len(basis))
		v.upper = make([][]entry, len(basis))
		v.columnsOf = make([][]int32, len(basis))
	}
	v.operations = v.operations[:0]
	for length := range v.byLength {
		v.byLength[length] = v.byLength[length][:0]
	}
	for r := range v.columnsOf {
		v.columnsOf[r] = v.columnsOf[r][:0]
	}
	for c, j := range basis {
		v.active[c] = append(v.active[c][:0], columns[j].entries...)
		v.upper[c] = v.upper[c][:0]
		for _, e := range v.active[c] {
			v.columnsOf[e.at] = append(v.columnsOf[e.at], int32(c))
		}
	}
	for i := range int32(len(basis)) {
		v.file(i)
		v.file(^i)
	}
}

func (v *inverse) length(line int32) int {
	if line < 0 {
		return min(len(v.columnsOf[^line]), longLine)
	}
	return min(len(v.active[line]), longLine)
}

func (v *inverse) file(line int32) {
	length := v.length(line)
	v.byLength[length] = append(v.byLength[length], line)
}

// choosePivot takes the shortest row or column, and in it the stable entry that causes
// least fill, after Markowitz. It returns the column −1 if there is none.
func (v *inverse) choosePivot() (best int32, pivot entry) {
	best = -1
	leastFill := math.MaxInt
	for length := 1; length <= longLine; length++ {
		for len(v.byLength[length]) > 0 {
			last := len(v.byLength[length]) - 1
			line := v.byLength[length][last]
			v.byLength[length] = v.byLength[length][:last]
			if v.length(line) != length {
				continue
			}
			candidates := []int32{line}
			if line < 0 {
				candidates = v.columnsOf[^line]
			}
			for _, c := range candidates {
				var largest float64
				for _, e := range v.active[c] {
					largest = max(largest, math.Abs(e.value))
				}
				for _, e := range v.active[c] {
					fill := len(v.active[c]) * len(v.columnsOf[e.at])
					inLine := line >= 0 || e.at == ^line
					if inLine && fill < leastFill && math.Abs(e.value) >= stablePivot*largest {
						best, pivot, leastFill = c, e, fill
					}
				}
			}
			if best >= 0 {
				return best, pivot
			}
		}
	}
	return best, pivot
}

// clearPivot takes the pivot's row and column out of the active entries.
func (v *inverse) clearPivot(c int32, pivot entry) {
	below := v.active[c]
	v.active[c] = below[:0]
	first := len(v.operations)
	for _, e := range below {
		v.unlink(e.at, c)
		if e.at != pivot.at {
			v.operations = append(v.operations, operation{pivot.at, e.at, e.value / pivot.value})
		}
	}
	for _, other := range v.columnsOf[pivot.at] {
		value := v.extract(other, pivot.at)
		v.upper[other] = append(v.upper[other], entry{pivot.at, value})
		for _, op := range v.operations[first:] {
			v.add(other, op.to, -float64(op.multiple*value))
		}
		v.file(other)
	}
	v.columnsOf[pivot.at] = v.columnsOf[pivot.at][:0]
	for _, op := range v.operations[first:] {
		v.file(^op.to)
	}
}

// add changes an active entry.
func (v *inverse) add(c, row int32, change float64) {
	old := v.extract(c, row)
	if math.Abs(old+change) <= negligible {
		v.unlink(row, c)
		return
	}
	v.active[c] = append(v.active[c], entry{row, old + change})
	if old == 0 {
		v.columnsOf[row] = append(v.columnsOf[row], c)
	}
}

// extract removes a column's entry in a row, and returns it or 0.
func (v *inverse) extract(c, row int32) float64 {
	entries := v.active[c]
	for i, e := range entries {
		if e.at == row {
			entries[i] = entries[len(entries)-1]
			v.active[c] = entries[:len(entries)-1]
			return e.value
		}
	}
	return 0
}

func (v *inverse) unlink(row, c int32) {
	list := v.columnsOf[row]
	if i := slices.Index(list, c); i >= 0 {
		list[i] = list[len(list)-1]
		v.columnsOf[row] = list[:len(list)-1]
	}
}
