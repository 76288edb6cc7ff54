package player

import (
	"cmp"
	"strconv"
	"time"

	"batchlab/web/host"
	"batchlab/web/internal/kit/figure"
)

// Page is what a player may ask of the page around it.
type Page interface {
	// After calls do once a delay has passed, unless cancel is called first.
	After(delay time.Duration, do func()) (cancel func())
	// Update makes a change from a timer or a worker's message, and draws the page.
	Update(change func())
	// Focus moves the focus to an element once the page has been drawn.
	Focus(id string)
	// Room returns the size of the element that ui.Room has named, which is zero until the browser has measured it.
	Room(name string) Room
}

// Player is the view "Step through": which step of a solve is on screen, and how it moves on.
type Player struct {
	page     Page
	viewport *figure.Viewport
	// solve is nil until there is something to show.
	solve *Solve
	// position is a step, or finished.
	position int
	// speed is in steps a second.
	speed float64
	// cancelTick is set while playing.
	cancelTick func()
	quiz       quiz
	// exam is nil unless the questions are for marks.
	exam *Exam
	// moving says that the last change was a single step, which the eye can follow.
	moving bool

	pictureTabs, noteTabs tabs
}

// finished is the position of a link with no step: the end, however many events there turn out to be.
const finished = -1

// New returns a player with nothing to show yet.
func New(page Page) *Player {
	return &Player{page: page, viewport: figure.NewViewport(0), position: finished, speed: 1}
}

// Show puts a solve on screen as it now stands, or nothing if that is nil.
func (p *Player) Show(solve *Solve) {
	if solve != p.solve {
		p.solve = solve
		p.viewport.Solved()
		p.moving = false
	}
	if solve == nil {
		return
	}
	solve.Refresh()
	if !solve.Running && solve.Err == nil && p.position > solve.Log.Len() {
		p.position = finished
	}
}

// Step returns the step for a link, which is nil at the finished result.
func (p *Player) Step() *int {
	if p.position == finished {
		return nil
	}
	return new(p.position)
}

// Seek pauses at a link's step, which the solve need not have reached yet. Nil is the finished result.
func (p *Player) Seek(step *int) {
	p.Pause()
	p.moving = false
	p.position = finished
	if step != nil {
		p.position = *step
	}
}

// Pause stops playing.
func (p *Player) Pause() {
	if p.playing() {
		p.cancelTick()
		p.cancelTick = nil
	}
}

// Handle applies an event from one of the player's controls, and ignores any other.
func (p *Player) Handle(e host.Event) {
	p.moving = false
	switch e.Action {
	case "step":
		step, _ := strconv.Atoi(cmp.Or(e.Argument, e.Value))
		p.jump(step)
	case "first":
		p.jump(0)
	case "begin":
		p.jump(0)
		p.page.Focus("next")
	case "previous":
		p.jump(p.step() - 1)
		p.moving = true
	case "previous-landmark":
		p.jump(p.landmarkBefore())
	case "next-landmark":
		p.skipAhead()
	case "next":
		p.Pause()
		p.advance()
	case "last":
		p.jump(p.steps())
	case "speed":
		p.speed, _ = strconv.ParseFloat(e.Value, 64)
	case "play":
		p.togglePlay()
	case "predict":
		p.togglePredict(e.Value == "1")
	case "answer":
		p.answer(e.Argument)
	case "look":
		p.viewport.Handle(e)
	case "picture":
		p.pictureTabs.choose(cmp.Or(e.Argument, e.Value))
	case "note":
		p.noteTabs.choose(e.Argument)
	}
}

// steps returns the number of events on screen.
func (p *Player) steps() int {
	if p.solve == nil {
		return 0
	}
	p.solve.currentReplay()
	if p.exam != nil {
		return p.exam.stepsShown()
	}
	return p.solve.steps
}

// step returns the step on screen.
func (p *Player) step() int {
	if p.position == finished {
		return p.steps()
	}
	return min(p.position, p.steps())
}

// Asking reports whether Predict has a question on screen.
func (p *Player) Asking() bool { return p.question() != nil }

// replay returns what the step on screen is drawn from. Under Predict that has no later events, so none can show.
func (p *Player) replay() Replay {
	if p.exam != nil || p.quiz.on && !p.atEnd() {
		return p.solve.pastReplay(p.step())
	}
	return p.solve.currentReplay()
}

func (p *Player) atEnd() bool   { return p.step() == p.steps() }
func (p *Player) playing() bool { return p.cancelTick != nil }

func (p *Player) moveTo(step int) {
	p.position = min(max(step, 0), p.steps())
	if p.exam != nil {
		p.position = min(p.position, p.exam.reach())
	}
	p.viewport.Stepped()
}

func (p *Player) jump(step int) {
	p.Pause()
	p.moveTo(step)
}

// advance takes a step forward, unless a question is in the way.
func (p *Player) advance() {
	if p.question() != nil {
		p.Pause()
		p.page.Focus("question")
		return
	}
	p.moveTo(p.step() + 1)
	p.moving = true
}

func (p *Player) togglePlay() {
	if p.playing() {
		p.Pause()
		return
	}
	if p.atEnd() {
		p.moveTo(0)
	}
	p.scheduleTick()
}

// mostTicksPerSecond is as many steps as the screen can show one by one. Faster speeds take several a tick.
const mostTicksPerSecond = 20

// fastestMotion is the speed above which a mark could not reach its place before the next step.
const fastestMotion = 5

func (p *Player) scheduleTick() {
	stride := max(1, int(p.speed/mostTicksPerSecond))
	delay := time.Duration(float64(stride) / p.speed * float64(time.Second))
	p.cancelTick = p.page.After(delay, func() {
		p.page.Update(func() { p.tick(stride) })
	})
}

func (p *Player) tick(stride int) {
	p.cancelTick = nil
	for range stride {
		p.advance()
	}
	p.moving = p.speed <= fastestMotion
	if !p.atEnd() && p.question() == nil {
		p.scheduleTick()
	}
}
