package jit

import (
	"slices"

	"batchlab/core/model"
	"batchlab/core/sheet"
)

const keepCounts = "keepCounts"

// Model is this package's entry in the catalogue.
var Model = model.Define[Instance, Solution](model.Model{
	ID:   "jit",
	Name: "Just in time",
	Summary: "Each job is many parts due together, made in batches after a setup, " +
		"and material arrives as its batch starts. Which order and batch sizes keep parts in the shop least?",
	Objective: "total actual flow time",
	Source: "Yusriski, Astuti, Biksono and Wardani, “A single machine multi-job integer batch scheduling problem " +
		"with multi due date to minimize total actual flow time”",
	Methods: []model.Method{
		model.Bind(model.Method{ID: "ldd", Name: "P1-LDD: latest due date", Kind: model.Schedule}, LDD),
		model.Bind(model.Method{
			ID: "api", Name: "P2-API: pairwise interchange", Kind: model.Schedule, Options: []string{keepCounts},
		}, API),
		model.Bind(model.Method{
			ID: "permutation", Name: "P3-PM: every order", Kind: model.Schedule,
			Options: slices.Concat(model.SearchOptions, []string{keepCounts}),
		}, Permutation),
		model.Bind(model.Method{
			ID: "exact", Name: "Exact search", Kind: model.Schedule, Options: model.SearchOptions,
		}, Exact),
	},
	OwnControls: []model.Control{{
		Option: keepCounts, Key: keepCounts, Kind: model.UncheckedBox,
		Label: "keep the batches of the latest-due-date order",
	}},
	Examples: examples,
	Limits: []model.Limit{
		{What: "jobs", Most: MaxJobs},
		{What: "parts in a job", Most: MaxParts},
		{What: "batches in a schedule", Most: MaxBatches},
	},
	ScheduleTable: model.TableOf(scheduleTable),
	Explain:       explain,
	Sequencing:    sequencing,
	Generator:     generator,
	Layout: sheet.Layout{
		{Shape: sheet.Settings, Fields: []sheet.Field{sheet.Title}},
		{Shape: sheet.Table, Key: "jobs", Label: "Jobs", Noun: "job", Fields: []sheet.Field{
			sheet.Name,
			{
				Key: "parts", Label: "Parts", Symbol: "n", Kind: sheet.Count,
				Synonyms: []string{"quantity", "qty", "units", "pieces", "demand", "number of parts", "count"},
			},
			{
				Key: "partTime", Label: "Part time", Symbol: "t",
				Synonyms: []string{"time", "processing time", "unit time", "time per part", "cycle time"},
			},
			{
				Key: "setup", Label: "Setup", Symbol: "s", Default: "0",
				Synonyms: []string{"setup time", "changeover", "changeover time"},
			},
			{
				Key: "due", Label: "Due", Symbol: "d",
				Synonyms: []string{"due date", "due time", "deadline"},
			},
		}},
	},
})
