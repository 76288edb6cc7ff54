//go:build !slim

package tools

import (
	"context"
	"encoding/json"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/web/host"
	"batchlab/web/internal/interpreter"
	"batchlab/web/internal/kit/badcase"
	"batchlab/web/internal/kit/toolbox"
)

// started tells the page that a rule's time begins.
var started = host.Message{Kind: host.Events}

func runRule(ctx context.Context, body []byte, post func(host.Message)) (answer toolbox.RuleAnswer, err error) {
	var request toolbox.RuleRequest
	if err := json.Unmarshal(body, &request); err != nil {
		return answer, err
	}
	m, in, err := api.Decode(request.Instance)
	if err != nil {
		return answer, err
	}
	post(started)
	return interpreter.Compile(m, request.Code).Run(ctx, in, request.Watched), nil
}

func findWorstCase(ctx context.Context, body []byte, post func(host.Message)) (worst badcase.Case, err error) {
	var request toolbox.WorstCaseRequest
	if err := json.Unmarshal(body, &request); err != nil {
		return worst, err
	}
	m, err := api.Find(request.Model)
	if err != nil {
		return worst, err
	}
	rule := interpreter.Compile(m, request.Code)
	method := func(in model.Instance) (cost *num.Rat, failed bool) {
		post(started)
		answer := rule.Run(ctx, in, false)
		return answer.Cost(), answer.Cost() == nil
	}
	report := func(c badcase.Case) { post(host.Message{Kind: host.Progress, Response: api.Respond(c, nil)}) }
	return badcase.Search(ctx, m, request.Plan, method, report), ctx.Err()
}
