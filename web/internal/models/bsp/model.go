// Package bsp shows the batch sequencing and lot-sizing models.
package bsp

import (
	_ "embed"

	"batchlab/core/bsp"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/player"
)

// scene is one solve, which a replay is made from.
type scene = player.Scene[*bsp.Instance, bsp.Solution, bsp.Event]

//go:embed lesson.txt
var lessonText string

// planScene is scene for the lot-sizing form.
type planScene = player.Scene[*bsp.DLSP, bsp.Plan, bsp.Event]

// Model is this model's parts, as the page lists them.
var Model = catalogue.Define(catalogue.Parts[*bsp.Instance, bsp.Solution, bsp.Event]{
	Core:       bsp.Model,
	Tab:        "Lot-sizing",
	About:      about,
	Showcases:  showcases,
	Invitation: "Step through a search tree",
	Gantt:      schedule,
	Replays: map[string]func(scene) player.Replay{
		"sabsp":     newSABSP,
		"timetable": newTimetable,
		"exact":     newExact,
	},
	Board:   newSequence,
	Compare: comparison,
	Study:   sabspStudy(bsp.Model),
	Rule:    ruleSetup,
	Lesson:  lessonText,
})

// PlanModel is this model's parts, as the page lists them.
var PlanModel = catalogue.Define(catalogue.Parts[*bsp.DLSP, bsp.Plan, bsp.Event]{
	Core:      bsp.PlanModel,
	Tab:       "Lot-sizing",
	About:     planAbout,
	Showcases: planShowcases,
	Gantt:     planSchedule,
	Replays: map[string]func(planScene) player.Replay{
		"sabsp":     newPlanSABSP,
		"timetable": newPlanTimetable,
		"exact":     newPlanExact,
	},
	Board:   newPlan,
	Compare: comparison,
	Study:   sabspStudy(bsp.PlanModel),
	Rule:    planRuleSetup,
	Lesson:  lessonText,
})
