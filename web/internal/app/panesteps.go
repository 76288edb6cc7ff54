package app

import (
	"batchlab/web/host"
	"batchlab/web/internal/views/pane"
	"batchlab/web/internal/views/player"
)

// player returns the one on screen: the page's own, or a pane's. It may be nil.
func (p *panes) player() *player.Player {
	current := p.current()
	if current == nil {
		return p.app.player
	}
	if stepper, ok := current.Pane.(pane.Stepper); ok {
		return stepper.Player()
	}
	return nil
}

func (p *panes) toPlayer(e host.Event) {
	if onScreen := p.player(); onScreen != nil {
		onScreen.Handle(e)
	}
}

// pause stops the player on screen, which is about to leave it.
func (p *panes) pause() {
	if onScreen := p.player(); onScreen != nil {
		onScreen.Pause()
	}
}

// turn is for a clicker. It turns a pane's pages, or else has the player take a step.
func (p *panes) turn(by int, step string) {
	if turner, ok := p.currentPane().(pane.Turner); ok {
		turner.Turn(by)
		return
	}
	p.toPlayer(host.Event{Action: step})
}
