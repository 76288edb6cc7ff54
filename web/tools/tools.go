//go:build !slim

// Package tools is the page's second module: the file readers and writers, and the interpreter of users' rules.
// They run in a worker, and are fetched apart from the page so that it starts without them.
package tools

import (
	"context"
	"encoding/json"
	"errors"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/sheet"
	"batchlab/core/table"
	"batchlab/web/host"
	"batchlab/web/internal/kit/toolbox"
)

// Work answers a request whose path starts with host.ToolsPrefix.
func Work(ctx context.Context, request api.Request, post func(host.Message)) {
	response := api.Fail(errors.New("there is no such tool"))
	switch request.Path {
	case toolbox.ImportPath:
		response = api.Respond(importFiles(request.Body, func(share float64) {
			post(host.Message{Kind: host.Progress, Response: api.Respond(share, nil)})
		}))
	case toolbox.WorkbookPath:
		response = writeWorkbook(request.Body)
	case toolbox.TextPath:
		response = api.Respond(table.Text(request.Body))
	case toolbox.RulePath:
		response = api.Respond(runRule(ctx, request.Body, post))
	case toolbox.WorstCasePath:
		response = api.Respond(findWorstCase(ctx, request.Body, post))
	}
	post(host.Message{Kind: host.Done, Response: response})
}

func importFiles(body []byte, progress func(float64)) (answer toolbox.ImportAnswer, err error) {
	request, err := toolbox.DecodeImport(body)
	if err != nil {
		return answer, err
	}
	result, err := api.Import(request.Files, api.ImportOptions{
		Given:    request.Given,
		Current:  request.Current,
		Editor:   func(m *model.Model) sheet.Sheet { return m.Layout.FromJSON(request.Edited[m.ID]) },
		Progress: progress,
	})
	if fault, ok := errors.AsType[*api.ImportError](err); ok {
		answer.Fault = fault
		answer.Preview, fault.Preview = fault.Preview, nil
		return answer, nil
	}
	if err != nil {
		return answer, err
	}
	instance := model.Encode(result.Instance)
	return toolbox.ImportAnswer{
		Model:    result.Model.ID,
		Instance: instance,
		Packed:   link.Deflate(instance),
		Format:   result.Format,
		Warnings: result.Warnings,
		Preview:  result.Preview,
	}, nil
}

func writeWorkbook(body []byte) api.Response {
	var request toolbox.WorkbookRequest
	if err := json.Unmarshal(body, &request); err != nil {
		return api.Fail(err)
	}
	m, in, err := api.Decode(request.Instance)
	if err != nil {
		return api.Fail(err)
	}
	file, err := table.Workbook(m, in, request.Solution)
	if err != nil {
		return api.Fail(err)
	}
	return api.Response{Status: 200, Body: file}
}
