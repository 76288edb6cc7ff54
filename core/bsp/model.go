package bsp

import (
	"slices"

	"batchlab/core/model"
)

const source = "Jordan and Drexl, “Discrete lotsizing and scheduling by batch sequencing”"

func sabspMethod(moreOptions ...string) model.Method {
	return model.Method{
		ID:      "sabsp",
		Name:    "SABSP: branch and bound",
		Kind:    model.Schedule,
		Options: slices.Concat([]string{"rules"}, moreOptions, model.SearchOptions),
	}
}

func timetableMethod(moreOptions ...string) model.Method {
	return model.Method{
		ID:      "timetable",
		Name:    "Timetable for one sequence",
		Kind:    model.Schedule,
		Options: append(moreOptions, "sequence"),
	}
}

var exactMethod = model.Method{ID: "exact", Name: "Exact search", Kind: model.Schedule, Options: model.SearchOptions}

// Model is the batch sequencing problem's entry in the catalogue.
var Model = model.Define[Instance, Solution](model.Model{
	ID:   "bsp",
	Name: "Batch sequencing",
	Summary: "Jobs with deadlines belong to families, and changing family needs a setup. " +
		"In what order should they run, when finishing early costs too?",
	Objective: "earliness and setup costs",
	Source:    source,
	Methods: []model.Method{
		model.Bind(sabspMethod(), SABSP),
		model.Bind(timetableMethod(), Timetable),
		model.Bind(exactMethod, Exact),
	},
	Examples:      jobExamples,
	Limits:        []model.Limit{{What: "families", Most: MaxFamilies}, {What: "jobs", Most: MaxJobs}},
	OwnControls:   controls,
	ScheduleTable: model.TableOf(scheduleTable),
	Explain:       explain,
	Sequencing:    &model.Sequencing{Timed: timedJobs, Fitting: fittingJobs},
	Generator: generator("Horizon", func(in *DLSP) model.Instance {
		merged, _ := in.MergedJobs()
		return merged
	}),
	Layout: jobLayout,
})

// PlanModel is the lot-sizing problem's entry in the catalogue.
var PlanModel = model.Define[DLSP, Plan](model.Model{
	ID:   "dlsp",
	Name: "Lot-sizing",
	Summary: "One machine makes one unit a period, and changing item needs a setup. " +
		"When should each unit be made, when stock costs too?",
	Objective: "stock and setup costs",
	Source:    source,
	Methods: []model.Method{
		model.Bind(sabspMethod("merge"), PlanSABSP),
		model.Bind(timetableMethod("merge"), PlanTimetable),
		model.Bind(exactMethod, PlanExact),
	},
	Examples: planExamples,
	Limits: []model.Limit{
		{What: "items", Most: MaxFamilies},
		{What: "periods", Most: MaxPeriods},
		{What: "units of demand", Most: MaxJobs},
	},
	Program:       func(in model.Instance) ([]byte, error) { return in.(*DLSP).Program() },
	OwnControls:   controls,
	ScheduleTable: model.TableOf(planTable),
	Explain:       explainPlan,
	Sequencing:    &model.Sequencing{Timed: timedUnits, Fitting: fittingUnits},
	Generator:     generator("Periods", func(in *DLSP) model.Instance { return in }),
	Layout:        planLayout,
})
