package oven

import "batchlab/core/internal/search"

// prover runs the passes, and between them the methods that help: each with effort in
// proportion to what the next pass will take. Most small problems are proved before any starts.
type prover struct {
	*search.Search[Solution]
	in       *Instance
	expander *expander
	pack     *knapsack
	// staircase has the fewest batches at each level and above.
	staircase []int64
	// passStart is the work done when the last pass began.
	passStart int64

	// These are what memory allows. Each is 0 or false if its method is not to be used.
	mostRooms, mostWidth, wasteCells, programRows, pairedJobs int64
	mayProbe                                                  bool

	// These are nil until they have been started.
	lagrangian *lagrangian
	relaxation *relaxation
	tree       *tree
	pairing    *pairing
}

const (
	// leastEffort keeps the bounds of a small example simple enough to check by hand.
	leastEffort = 64
	// The knapsack's table is of little use with fewer rooms than coarsest, and gains little from more than finest.
	coarsest, finest = 100, 5000
	// roomsPerItem keeps the table cheap on a small oven, whose batches are seldom full to the last digit.
	roomsPerItem = 20
	// mostRows is the largest linear program that is solved.
	mostRows = 2500
	// With jobsPerLevel or more to a level, the tree is grown, with treeShare times the effort of a pass.
	jobsPerLevel, treeShare = 4, 6
	// leastTreeEffort lets the passes go first while they are quick, since they often end the search.
	leastTreeEffort = 16_000
)

func newProver(s *search.Search[Solution], in *Instance, p *problem) *prover {
	e := newExpander(p, s.Budget)
	return &prover{Search: s, in: in, expander: e, pack: newKnapsack(p, e.meter), staircase: e.staircase()}
}

// allot decides which methods fit in a memory limit, and returns the bytes that they will hold during a pass.
func (v *prover) allot(memory int64) (reserved int64) {
	p := v.pack.problem
	v.wasteCells = p.wasteCells(min(memory/256, 1<<21))
	v.mostWidth = memory / 8 / roomSearchBytes / int64(p.jobs)
	reserved = v.expander.bytes() + 8*v.wasteCells

	items := int64(len(v.pack.items) + 1)
	rooms := min(memory/8/8/items-1, finest, coarsest+roomsPerItem*items, p.capacity)
	if rooms >= min(coarsest, p.capacity) {
		v.mostRooms = rooms
		reserved += 8 * items * (rooms + 16)
	}
	rows := int64(p.relaxationRows())
	if p.pairsOnly() && reserved+p.pairingBytes() <= memory/3 {
		v.pairedJobs = int64(p.jobs)
		reserved += p.pairingBytes()
	}
	if v.mostRooms > 0 && rows <= mostRows && reserved+rows*bytesPerRow <= memory/3 {
		v.programRows = rows
		reserved += rows * bytesPerRow
	}
	// A probe holds two copies of the program, which together take what it does with the tree's nodes.
	probeBytes := (rows + mostTallies) * bytesPerRow
	if v.programRows > 0 && p.fewLevels() && reserved+probeBytes <= memory/3 {
		v.mayProbe = true
		reserved += probeBytes
	}
	return reserved
}

func (v *prover) prove(memory int64) {
	e := v.expander
	area, _ := e.load(e.root(), 0)
	v.Raise(area)
	if len(v.in.Jobs) <= mostDescribed {
		v.DescribeBy(func(path []search.Move) search.Description[Solution] { return e.describe(v.in, path) })
	}
	m := search.Model{Root: e.root(), Layers: e.jobs, Expand: e.expand, Before: v.beforePass, Reserved: v.allot(memory)}
	v.Prove(m, v.build)
}

func (v *prover) build(path []search.Move) (*Solution, int64) {
	batches := v.pack.batches(path)
	return &Solution{batches}, v.pack.cost(v.in.makespan(batches))
}

// offerBatches adds the settled batches to some, or does nothing with nil.
func (v *prover) offerBatches(batches [][]int) {
	if batches != nil {
		batches = append(batches, v.pack.settled...)
		v.Offer(&Solution{batches}, v.pack.cost(v.in.makespan(batches)))
	}
}

func (v *prover) beforePass(width int) {
	effort := 4 * (v.Work() - v.passStart)
	if width == 1 {
		effort = int64(v.pack.jobs) * int64(len(v.pack.groups)) / 64
	}
	if effort >= leastEffort {
		v.help(effort)
	}
	if v.Open() && v.expander.prices != nil {
		v.expander.prices.fill()
	}
	v.passStart = v.Work()
}

func (v *prover) help(effort int64) {
	for _, method := range []func(int64){v.tabulateWaste, v.tunePrices, v.searchRooms, v.branchAndPrice, v.pairJobs} {
		if v.Open() {
			method(effort)
		}
	}
}

// within returns a test of whether the search is open and has done less than so much more work.
func (v *prover) within(effort int64) func() bool {
	end := v.Work() + effort
	return func() bool { return v.Open() && v.Work() < end }
}

func (v *prover) tabulateWaste(effort int64) {
	e := v.expander
	steps := 4 * v.wasteCells
	if e.waste == nil && steps > 0 && steps <= effort*stepsPerWork && e.meter.Charge(int(steps)) {
		e.waste = newWasteTable(e.problem)
		v.Raise(e.waste.area(0, 0))
	}
}

// tunePrices runs whenever the effort allows a much finer table than the last, or the finest.
func (v *prover) tunePrices(effort int64) {
	k := v.pack
	tuningPerRoom := int64(k.tuningRounds()) * int64(len(k.items)) / 8
	rooms := min(effort*stepsPerWork/tuningPerRoom-coarsest, v.mostRooms)
	if rooms < min(coarsest, k.capacity) || k.unit > 0 && ceilDiv(k.capacity, rooms) >= k.unit {
		return
	}
	if rooms < 3*int64(k.room) && rooms < v.mostRooms {
		return
	}
	if v.lagrangian == nil {
		v.lagrangian = newLagrangian(k)
	}
	k.resize(rooms)
	v.lagrangian.tune()
	v.offerPrices(v.lagrangian.prices())
}

// offerPrices makes prices valid, and gives them to the passes if their bound is the best so far.
func (v *prover) offerPrices(pr *prices) {
	pr.orderRents()
	if !pr.makeValid(nil) {
		return
	}
	within := pr.atLeast(v.staircase)
	bound := pr.bound(within)
	if old := v.expander.prices; old == nil || bound >= old.bound(within) {
		v.expander.prices = pr
		v.RaiseByPrices(pr.roundUp(bound), pr.total()>>pr.shift)
	}
}

func (v *prover) searchRooms(effort int64) {
	if v.lagrangian != nil && v.mostWidth > 0 {
		stepsPerJob := effort * stepsPerWork / 2 / int64(v.pack.jobs)
		v.offerBatches(searchRooms(v.lagrangian.prices(), int(v.mostWidth), int(min(stepsPerJob, 1<<28))))
	}
}

func (v *prover) pairJobs(effort int64) {
	if v.pairedJobs == 0 || effort < v.pairedJobs*v.pairedJobs/128 {
		return
	}
	if v.pairing == nil {
		v.pairing = newPairing(v.in, v.pack.problem)
	}
	if batches := v.pairing.advance(v.pack.meter, v.within(4*effort)); batches != nil {
		v.offerBatches(batches)
		v.Raise(v.Best())
	}
}

// branchAndPrice solves the linear program, whose prices also know the staircase, and then grows the tree.
// Where many jobs share each time the passes are at their weakest and the tree has few counts to branch on.
func (v *prover) branchAndPrice(effort int64) {
	briefly := v.within(effort / 2)
	if v.pack.fewLevels() {
		effort *= treeShare
	}
	if v.programRows == 0 || v.lagrangian == nil || effort < v.programRows*v.programRows/8 {
		return
	}
	more := v.within(effort)
	if v.relaxation == nil {
		v.relaxation = newRelaxation(v.pack, v.pack.atLeast(v.staircase))
	}
	v.solveRoot(more)
	if v.tree != nil && v.pack.fewLevels() && effort >= treeShare*leastTreeEffort {
		v.mostWidth = 0 // dives find better schedules than the room search does
		v.tree.grow(func() bool { return more() && (briefly() || !v.tree.stuck()) })
	}
}

func (p *problem) fewLevels() bool { return p.jobs >= jobsPerLevel*len(p.times) }

// solveRoot generates batches while more says to. Once none helps, it offers the prices and starts the tree.
func (v *prover) solveRoot(more func() bool) {
	r := v.relaxation
	for v.tree == nil && more() && r.solve() {
		if added, _ := r.generate(); added == 0 {
			v.offerPrices(r.duals())
			v.tree = newTree(r, &v.Progress, v.expander.waste, func(path []search.Move) { v.Offer(v.build(path)) })
			if v.mayProbe {
				v.tree.prober = newProber()
			}
		}
	}
}
