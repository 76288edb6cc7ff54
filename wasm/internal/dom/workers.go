//go:build js && wasm

package dom

import (
	"context"
	"errors"
	"slices"
	"strings"
	"syscall/js"

	"batchlab/core/api"
	"batchlab/web/host"
)

// InWorker reports whether the program is running in a Web Worker.
func InWorker() bool { return document.IsUndefined() }

// ServeWorker has work answer each request that the worker's script passes on.
func ServeWorker(work func(context.Context, api.Request, func(host.Message))) {
	// A panic here must end the worker, which the page then reports, so this is no callback.
	window.Set("batchlabWork", js.FuncOf(func(_ js.Value, args []js.Value) any {
		work(context.Background(), readRequest(args[0]), func(m host.Message) {
			body := toJS(m.Body)
			message := map[string]any{"kind": int(m.Kind), "status": m.Status, "body": body}
			window.Call("batchlabPost", message, []any{body.Get("buffer")})
		})
		return nil
	}))
}

// ServeEdge has a dispatcher answer each request that the edge worker's script passes on.
func ServeEdge(dispatcher api.Dispatcher) {
	window.Set("batchlabServe", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request := readRequest(args[0])
		response := dispatcher.Serve(context.Background(), request, nil)
		return map[string]any{"status": response.Status, "allow": api.Allowed(request.Path), "body": toJS(response.Body)}
	}))
}

func readRequest(r js.Value) api.Request {
	return api.Request{
		Method: r.Get("method").String(), Path: r.Get("path").String(), Query: r.Get("query").String(),
		ContentType: r.Get("contentType").String(), Body: fromJS(r.Get("body")),
	}
}

// spares keeps the workers that have finished their requests. How many run at once is for the page to say.
type spares struct {
	idle []*worker
	// script is the function of the page's script that starts one.
	script string
	// mostMemory is the most bytes that a worker may have and still be kept, since its memory never shrinks.
	mostMemory float64
}

type worker struct {
	js.Value
	listeners []js.Func
	// receive is nil while the worker is idle.
	receive func(host.Message)
}

const mostIdle = 8

// Send passes a request to a worker of the module that it is for.
func (b *browser) Send(r api.Request, receive func(host.Message)) (cancel func()) {
	if !strings.HasPrefix(r.Path, host.ToolsPrefix) {
		return b.solvers.send(r, receive)
	}
	return b.tools.send(r, receive)
}

// send uses a worker to itself, because a busy one reads no messages: the only way to stop it is to end it.
func (p *spares) send(r api.Request, receive func(host.Message)) (cancel func()) {
	if len(p.idle) == 0 {
		p.idle = append(p.idle, p.spawn())
	}
	w := p.idle[len(p.idle)-1]
	over := false
	p.idle = p.idle[:len(p.idle)-1]
	w.receive = func(m host.Message) {
		over = m.Kind == host.Done
		receive(m)
	}
	w.Call("postMessage", map[string]any{"method": r.Method, "path": r.Path, "query": r.Query, "contentType": r.ContentType, "body": toJS(r.Body)})
	return func() {
		if !over {
			over = true
			w.end()
		}
	}
}

func (p *spares) spawn() *worker {
	w := &worker{Value: window.Get("batchlab").Call(p.script)}
	w.listeners = []js.Func{
		callback(func(event js.Value) { p.deliver(w, event.Get("data")) }),
		callback(func(js.Value) { p.crashed(w, "its worker could not run") }),
	}
	w.Set("onmessage", w.listeners[0])
	w.Set("onerror", w.listeners[1])
	return w
}

func (p *spares) deliver(w *worker, data js.Value) {
	if cause := data.Get("crashed"); cause.Truthy() {
		p.crashed(w, cause.String())
		return
	}
	if reason := data.Get("missing"); reason.Truthy() {
		p.lose(w, "the tools could not be loaded. "+reason.String())
		return
	}
	response := api.Response{Status: data.Get("status").Int(), Body: fromJS(data.Get("body"))}
	m := host.Message{Kind: host.MessageKind(data.Get("kind").Int()), Response: response}
	receive := w.receive
	if m.Kind == host.Done {
		w.receive = nil
		if len(p.idle) < mostIdle && data.Get("memory").Float() <= p.mostMemory {
			p.idle = append(p.idle, w)
		} else {
			w.end()
		}
	}
	receive(m)
}

func (p *spares) crashed(w *worker, cause string) {
	p.lose(w, "the solver crashed: "+cause+". Your instance is intact")
}

// lose ends a worker, and fails its request with a message.
func (p *spares) lose(w *worker, message string) {
	w.end()
	p.idle = slices.DeleteFunc(p.idle, func(other *worker) bool { return other == w })
	if w.receive != nil {
		w.receive(host.Message{Kind: host.Done, Response: api.Fail(errors.New(message))})
	}
}

func (w *worker) end() {
	w.Set("onmessage", nil)
	w.Set("onerror", nil)
	w.Call("terminate")
	for _, listener := range w.listeners {
		listener.Release()
	}
}
