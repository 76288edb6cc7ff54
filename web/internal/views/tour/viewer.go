package tour

import (
	g "maragu.dev/gomponents"

	"batchlab/core/link"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// Viewer shows one stop at a time, in a player of its own. Tours and lessons both use it.
type Viewer struct {
	page   pane.Page
	player *player.Player
	stop   Stop
	// solve is the stop's. It is kept for the next stop, if that is in the same one.
	solve *player.Solve
	// fault says why the stop cannot be shown.
	fault error
	// arrived, if set, is called once the stop is ready.
	arrived func()
}

// NewViewer returns a viewer with nothing to show yet.
func NewViewer(page pane.Page) *Viewer { return &Viewer{page: page, player: player.New(page)} }

// Player returns the viewer's player.
func (v *Viewer) Player() *player.Player { return v.player }

// Show goes to a stop.
func (v *Viewer) Show(stop Stop) {
	sameSolve := v.solve != nil && stop.Solve == v.stop.Solve
	v.stop = stop
	if sameSolve {
		v.arrive()
		return
	}
	v.Close()
	l, err := link.Parse(stop.Solve)
	if err == nil {
		v.solve, err = v.page.Solve(l, workers.Waiting, func() { v.page.Update(v.arrive) })
	}
	v.fault = err
	v.arrive()
}

func (v *Viewer) arrive() {
	switch {
	case v.solve == nil:
	case v.solve.Running:
		return
	case v.solve.Err != nil:
		v.fault = v.solve.Err
	default:
		v.player.GoTo(v.solve, v.stop.Place)
	}
	if v.arrived != nil {
		v.arrived()
	}
}

// Close ends the solve, and clears the player.
func (v *Viewer) Close() {
	if v.solve != nil {
		v.solve.Stop()
	}
	v.solve = nil
	v.player.Pause()
	v.player.Show(nil)
}

// Busy reports whether the stop is still being solved.
func (v *Viewer) Busy() bool { return v.solve != nil && v.solve.Running }

func (v *Viewer) excuse() string {
	if v.fault != nil {
		return "This stop cannot be shown. " + ui.Sentence(v.fault.Error())
	}
	return "Solving…"
}

// Render shows the player.
func (v *Viewer) Render(withNotes bool) g.Node { return v.player.Inset(withNotes, v.excuse()) }

// PlayerLink opens what is on screen in the page's own player, where the instance can be changed.
func (v *Viewer) PlayerLink() string {
	l, _ := link.Parse(v.stop.Solve) // a damaged stop leads to a link that says so
	l.Step = v.player.Step()
	return "#" + l.String()
}
