package workers

import "time"

// Lanes works through numbered tasks, as many at once as there are workers to share.
// A task may make several requests, one after another.
type Lanes struct {
	// Done counts the tasks that are finished, of Count.
	Done, Count int

	work    func(task int, lane *Lane)
	changed func()
	lanes   []*Lane
	next    int
	stopped bool
	// told is when changed was last called.
	told time.Time
}

// Lane does one task at a time.
type Lane struct {
	// Cancel ends the request that the task is waiting for. The task sets it.
	Cancel func()

	lanes         *Lanes
	busy, filling bool
}

// tellInterval spaces the calls of changed, each of which draws the page.
const tellInterval = 150 * time.Millisecond

// NewLanes prepares count tasks. Work starts one, and must call Finish on its lane when that is over.
// Changed is called now and then as tasks finish, and after the last.
func (p *Pool) NewLanes(count int, work func(task int, lane *Lane), changed func()) *Lanes {
	l := &Lanes{Count: count, work: work, changed: changed}
	for range p.shared {
		l.lanes = append(l.lanes, &Lane{lanes: l})
	}
	return l
}

// Start gives each lane its first task.
func (l *Lanes) Start() {
	for _, lane := range l.lanes {
		lane.fill()
	}
}

// Running reports whether there is more to come. Nil lanes have not started.
func (l *Lanes) Running() bool { return l != nil && !l.stopped && l.Done < l.Count }

// Stop ends the tasks under way, and starts no more.
func (l *Lanes) Stop() {
	if !l.Running() {
		return
	}
	l.stopped = true
	for _, lane := range l.lanes {
		if lane.busy && lane.Cancel != nil {
			lane.Cancel()
		}
	}
}

// Finish ends the lane's task.
func (lane *Lane) Finish() {
	l := lane.lanes
	l.Done++
	lane.busy = false
	if lane.filling {
		return
	}
	lane.fill()
	if !l.Running() || time.Since(l.told) >= tellInterval {
		l.told = time.Now()
		l.changed()
	}
}

// fill is a loop, since many tasks that each finish at once would otherwise overflow the stack.
func (lane *Lane) fill() {
	l := lane.lanes
	lane.filling = true
	for !lane.busy && !l.stopped && l.next < l.Count {
		lane.busy = true
		l.next++
		l.work(l.next-1, lane)
	}
	lane.filling = false
}
