package compare

import (
	"context"
	"encoding/json"

	"batchlab/core/api"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/run"
	"batchlab/web/internal/kit/badcase"
)

// BadCasePath is the route that the page's workers answer with ServeBadCase.
const BadCasePath = "/page/bad-case"

// badCaseRequest names the method to search against.
type badCaseRequest struct {
	Model, Method string
	Options       run.Options
	badcase.Plan
}

// ServeBadCase searches for a method's bad case. It reports the worst so far now and then.
func ServeBadCase(ctx context.Context, body []byte, report func(api.Response)) api.Response {
	var request badCaseRequest
	if err := json.Unmarshal(body, &request); err != nil {
		return api.Fail(err)
	}
	m, err := api.Find(request.Model)
	if err != nil {
		return api.Fail(err)
	}
	method := func(in model.Instance) (*num.Rat, bool) {
		answer, _ := m.Solve(ctx, in, request.Method, request.Options, nil) // a refusal has no value
		return answer.Value(), false
	}
	worst := badcase.Search(ctx, m, request.Plan, method, func(c badcase.Case) { report(api.Respond(c, nil)) })
	return api.Respond(worst, ctx.Err())
}
