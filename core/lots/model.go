package lots

import (
	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/core/sheet"
)

// Model is this package's entry in the catalogue.
var Model = model.Define[Instance, Solution](model.Model{
	ID:   "lots",
	Name: "Orders in lots",
	Summary: "Orders of different sizes run in lots of one capacity. Every lot takes the same time, " +
		"and an order cannot be split. Which orders should share a lot, and which lot goes first?",
	Objective: "sum of finish times",
	Source:    "Yang, Hou and Kuo, “A note on a single-machine lot scheduling problem with indivisible orders”",
	Methods: []model.Method{
		scheduler("ffr", "FFR: first fit, random order", FFR, "seed"),
		scheduler("bfr", "BFR: best fit, random order", BFR, "seed"),
		scheduler("ffn", "FFN: first fit, smallest first", FFN),
		scheduler("bfn", "BFN: best fit, smallest first", BFN),
		scheduler("improve", "Improve: move and swap after FFN", Improve),
		model.Bind(model.Method{ID: "lp", Name: "LP bound: pouring", Kind: model.Bound}, LP),
		scheduler("exact", "Exact search", Exact, model.SearchOptions...),
	},
	Examples:      examples,
	Limits:        []model.Limit{{What: "orders", Most: MaxOrders}},
	ScheduleTable: model.TableOf(scheduleTable),
	Explain:       explain,
	Generator:     generator(),
	Program:       program,
	Layout:        layout,
})

// scheduler lists a method that returns a schedule.
func scheduler(id, name string, solver run.Solver[*Instance, Solution, Event], options ...string) model.Method {
	return model.Bind(model.Method{ID: id, Name: name, Kind: model.Schedule, Options: options}, solver)
}

var layout = sheet.Layout{
	{Shape: sheet.Settings, Fields: []sheet.Field{
		sheet.Title,
		{Key: "capacity", Label: "Capacity", Symbol: "K", Synonyms: []string{
			"lot capacity", "lot size", "max lot size", "max size", "bin capacity", "bin size",
		}},
		{Key: "lotTime", Label: "Lot time", Symbol: "t", Default: "1", Synonyms: []string{
			"processing time", "time per lot", "cycle time", "run time", "time",
		}},
	}},
	{Shape: sheet.Table, Key: "orders", Label: "Orders", Noun: "order", Fields: []sheet.Field{
		sheet.Name,
		{Key: "size", Label: "Size", Symbol: "σ", Synonyms: []string{
			"order size", "quantity", "qty", "order quantity", "order qty", "amount", "units", "pieces", "pcs",
			"weight", "volume", "load", "demand", "length", "width",
		}},
	}},
}
