package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"batchlab/core/model"
)

// progress is one line on a terminal, written over as the solves go on.
type progress struct {
	mutex sync.Mutex
	// terminal is nil if there is none.
	terminal    io.Writer
	done, total int
	// latest is news of the solve that reported last.
	latest string
	drawn  time.Time
}

const (
	// lineWidth is less than any usual terminal's, since a line that wraps cannot be written over.
	lineWidth    = 78
	drawInterval = 200 * time.Millisecond
)

func newProgress(env Env, total int) *progress {
	p := &progress{total: total}
	if env.Terminal {
		p.terminal = env.Stderr
	}
	return p
}

// watch returns the stream for one solve, or nil if there is nowhere to show it.
func (p *progress) watch(name string) *model.Stream {
	if p.terminal == nil {
		return nil
	}
	return &model.Stream{Progress: func(answer model.Answer) {
		news := fmt.Sprintf("%.24s: no schedule yet", filepath.Base(name))
		if answer.Objective != nil {
			news = fmt.Sprintf("%.24s: %s, bound %s", filepath.Base(name), number(answer.Objective),
				number(answer.Bound))
		}
		p.change(func() { p.latest = news })
	}}
}

func (p *progress) finishOne() {
	p.change(func() {
		p.done++
		p.latest = ""
	})
}

func (p *progress) change(change func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	change()
	if p.terminal != nil && time.Since(p.drawn) >= drawInterval {
		p.drawn = time.Now()
		line := fmt.Sprintf("%d of %d done  %s", p.done, p.total, printable(p.latest))
		fmt.Fprintf(p.terminal, "\r%-*.*s", lineWidth, lineWidth, line)
	}
}

func (p *progress) erase() {
	if p.terminal != nil {
		fmt.Fprintf(p.terminal, "\r%s\r", strings.Repeat(" ", lineWidth))
	}
}
