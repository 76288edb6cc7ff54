// Package oven shows the oven model.
package oven

import (
	_ "embed"

	"batchlab/core/oven"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/compare"
	"batchlab/web/internal/views/player"
)

// scene is one solve, which a replay is made from.
type scene = player.Scene[*oven.Instance, oven.Solution, oven.Event]

//go:embed lesson.txt
var lessonText string

// Model is this model's parts, as the page lists them.
var Model = catalogue.Define(catalogue.Parts[*oven.Instance, oven.Solution, oven.Event]{
	Core:      oven.Model,
	Tab:       "Oven",
	About:     about,
	Showcases: showcases,
	Gantt:     schedule,
	Replays: map[string]func(scene) player.Replay{
		"fflpt":  annotated(newFirstFit),
		"bflpt":  annotated(newBestFit),
		"lb1":    annotated(newLB1),
		"lb2":    annotated(newLB2),
		"lb3":    annotated(newLB3),
		"levels": annotated(newLevels),
		"exact":  annotated(newExact),
	},
	Board:   newBoard,
	Compare: compare.Setup{BadCaseSize: 7, BadCaseClasses: 6},
	Study:   study,
	Rule:    ruleSetup,
	Lesson:  lessonText,
})
