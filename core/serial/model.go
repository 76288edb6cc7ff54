package serial

import (
	"batchlab/core/model"
	"batchlab/core/sheet"
)

// Model is this package's entry in the catalogue.
var Model = model.Define[Instance, Solution](model.Model{
	ID:   "serial",
	Name: "Identical jobs",
	Summary: "Identical jobs run in batches, each after a setup, and a job is done only when its batch is. " +
		"How large should each batch be?",
	Objective: "sum of finish times",
	Source: "Muthusamy, Ishii, Masuda and Mohri, “Single machine batching problem " +
		"to minimize the sum of completion times with number of batches and batch size limitations”",
	Methods: []model.Method{
		model.Bind(model.Method{ID: "bisection", Name: "Algorithm 1: bisection", Kind: model.Bound}, Bisection),
		model.Bind(model.Method{ID: "rounding", Name: "Algorithm 2: rounding", Kind: model.Schedule}, Rounding),
		model.Bind(model.Method{ID: "exact", Name: "Exact: largest fractions first", Kind: model.Schedule}, Exact),
	},
	Examples:      examples,
	Limits:        []model.Limit{{What: "jobs", Most: MaxJobs}, {What: "batches", Most: MaxJobs}},
	ScheduleTable: model.TableOf(scheduleTable),
	Explain:       explain,
	Generator:     generator,
	Layout:        sheet.Layout{{Shape: sheet.Settings, Fields: fields}},
})

var fields = []sheet.Field{
	sheet.Title,
	{Key: "jobs", Label: "Jobs", Symbol: "d", Kind: sheet.Count, Synonyms: []string{"number of jobs"}},
	{Key: "jobTime", Label: "Job time", Symbol: "p", Synonyms: []string{"processing time", "time"}},
	{Key: "setup", Label: "Setup time", Symbol: "s", Default: "0"},
	{
		Key: "maxSize", Label: "Largest batch", Symbol: "Q", Kind: sheet.Count,
		Optional: true, Hint: "no limit", Synonyms: []string{"max batch size"},
	},
	{Key: "maxBatches", Label: "Most batches", Symbol: "R", Kind: sheet.Count, Optional: true, Hint: "no limit"},
}
