package oven

import (
	"batchlab/core/model"
	"batchlab/core/sheet"
)

// Model is this package's entry in the catalogue.
var Model = model.Define[Instance, Solution](model.Model{
	ID:   "oven",
	Name: "Oven",
	Summary: "Jobs of different sizes share an oven, and a batch takes as long as its longest job. " +
		"Which jobs should go in together?",
	Objective: "makespan",
	Source: "Husseinzadeh Kashan and Karimi, " +
		"“New lower bounds for the optimal makespan on a single batch processing machine”",
	Methods: []model.Method{
		model.Bind(model.Method{ID: "fflpt", Name: "FFLPT: first fit, longest first", Kind: model.Schedule}, FFLPT),
		model.Bind(model.Method{ID: "bflpt", Name: "BFLPT: best fit, longest first", Kind: model.Schedule}, BFLPT),
		model.Bind(model.Method{ID: "lb1", Name: "LB₁: pouring", Kind: model.Bound}, LB1),
		model.Bind(model.Method{
			ID: "lb2", Name: "LB₂: size thresholds", Kind: model.Bound, Options: model.SearchOptions,
		}, LB2),
		model.Bind(model.Method{
			ID: "lb3", Name: "LB₃: matching", Kind: model.Bound, Options: model.SearchOptions,
		}, LB3),
		model.Bind(model.Method{
			ID: "levels", Name: "Levels: a staircase of batches", Kind: model.Bound, Options: []string{"timeLimit"},
		}, Levels),
		model.Bind(model.Method{
			ID: "exact", Name: "Exact search", Kind: model.Schedule, Options: model.SearchOptions,
		}, Exact),
	},
	Examples: examples,
	Limits: []model.Limit{
		{What: "jobs", Most: MaxJobs},
		{What: "jobs over a third of the capacity, for lb3", Most: MaxMatched},
	},
	ScheduleTable: model.TableOf(scheduleTable),
	Explain:       explain,
	Generator:     generator(),
	Program:       program,
	Layout: sheet.Layout{
		{Shape: sheet.Settings, Fields: []sheet.Field{
			sheet.Title,
			{Key: "capacity", Label: "Capacity", Symbol: "B", Synonyms: []string{
				"oven capacity", "machine capacity", "batch capacity", "oven size",
			}},
		}},
		{Shape: sheet.Table, Key: "jobs", Label: "Jobs", Noun: "job", Fields: []sheet.Field{
			sheet.Name,
			{Key: "size", Label: "Size", Symbol: "s", Synonyms: []string{
				"job size", "volume", "weight", "space", "area", "load", "quantity", "qty", "length", "width",
			}},
			{Key: "time", Label: "Time", Symbol: "p", Synonyms: []string{
				"processing time", "process time", "job time", "duration",
				"burn-in time", "baking time", "hours", "minutes",
			}},
		}},
	},
})
