package rule

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"batchlab/core/api"
	"batchlab/core/run"
	"batchlab/web/host"
	"batchlab/web/internal/kit/toolbox"
	"batchlab/web/internal/kit/ui"
	"batchlab/web/internal/kit/workers"
	"batchlab/web/internal/views/pane"
)

// mostSeconds ends a run that is slow in few steps, as when each step copies a huge list.
const mostSeconds = 15

var errTooSlow = errors.New("it took more than " + strconv.Itoa(mostSeconds) + " seconds")

// Run has a worker run a rule. A worker that dies or takes too long gives an answer with a fault.
func Run(
	page pane.Page, priority workers.Priority, request toolbox.RuleRequest, done func(*toolbox.RuleAnswer),
) (cancel func()) {
	return send(page, priority, workers.Post(toolbox.RulePath, request), func(m host.Message) {
		answer := new(toolbox.RuleAnswer)
		if err := workers.Decode(m.Response, answer); err != nil {
			answer.Fault = faultOf(err)
		}
		done(answer)
	})
}

// send starts a clock each time that the worker starts the rule. Waiting for the worker does not count.
func send(page pane.Page, priority workers.Priority, request api.Request, receive func(host.Message)) (cancel func()) {
	stopClock := func() {}
	var endWorker func()
	timeIsUp := func() {
		endWorker()
		receive(host.Message{Kind: host.Done, Response: api.Fail(errTooSlow)})
	}
	endWorker = page.Workers().Send(priority, request, func(m host.Message) {
		switch m.Kind {
		case host.Events:
			stopClock()
			stopClock = page.After(mostSeconds*time.Second, timeIsUp)
			return
		case host.Done:
			stopClock()
		}
		receive(m)
	})
	return func() {
		stopClock()
		endWorker()
	}
}

// faultOf knows the ways in which a rule can end its worker. Browsers word the last differently.
func faultOf(err *run.Error) *toolbox.RuleFault {
	stopped := func(why string) *toolbox.RuleFault {
		return &toolbox.RuleFault{Message: "The rule was stopped, as " + why + "."}
	}
	switch cause := err.Error(); {
	case cause == errTooSlow.Error():
		return stopped(cause)
	case strings.Contains(cause, "out of memory"):
		return stopped("it needed more than " + strconv.Itoa(run.MaxMemory>>20) + " MB of memory")
	case strings.Contains(cause, "call stack") || strings.Contains(cause, "too much recursion"):
		return stopped("its lists or brackets are nested too deep")
	default:
		return &toolbox.RuleFault{Message: ui.Sentence(cause), Ours: true}
	}
}
