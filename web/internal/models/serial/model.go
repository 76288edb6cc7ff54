// Package serial shows the model of identical jobs.
package serial

import (
	_ "embed"

	"batchlab/core/serial"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/compare"
	"batchlab/web/internal/views/player"
)

// scene is one solve, which a replay is made from.
type scene = player.Scene[*serial.Instance, serial.Solution, serial.Event]

//go:embed lesson.txt
var lessonText string

// Model is this model's parts, as the page lists them.
var Model = catalogue.Define(catalogue.Parts[*serial.Instance, serial.Solution, serial.Event]{
	Core:       serial.Model,
	Tab:        "Identical jobs",
	About:      about,
	Showcases:  showcases,
	Invitation: "Step through a bisection",
	Gantt:      schedule,
	Replays: map[string]func(scene) player.Replay{
		"bisection": newBisection,
		"rounding":  newRounding,
		"exact":     newExact,
	},
	Board:   newBoard,
	Compare: compare.Setup{BadCaseSize: 12, BadCaseClasses: 3},
	Study:   study,
	Rule:    ruleSetup,
	Lesson:  lessonText,
})
