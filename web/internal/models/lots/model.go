// Package lots shows the model of indivisible orders in lots.
package lots

import (
	_ "embed"

	"batchlab/core/lots"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/compare"
	"batchlab/web/internal/views/player"
)

// scene is one solve, which a replay is made from.
type scene = player.Scene[*lots.Instance, lots.Solution, lots.Event]

//go:embed lesson.txt
var lessonText string

// Model is this model's parts, as the page lists them.
var Model = catalogue.Define(catalogue.Parts[*lots.Instance, lots.Solution, lots.Event]{
	Core:      lots.Model,
	Tab:       "Lots",
	About:     about,
	Showcases: showcases,
	Gantt:     schedule,
	Replays: map[string]func(scene) player.Replay{
		"ffr":     firstFit(atRandom),
		"bfr":     bestFit(atRandom),
		"ffn":     firstFit(smallestFirst),
		"bfn":     bestFit(smallestFirst),
		"improve": newImprove,
		"lp":      newLP,
		"exact":   newExact,
	},
	Board:   newBoard,
	Compare: compare.Setup{BadCaseSize: 7, BadCaseClasses: 6},
	Study:   study,
	Rule:    ruleSetup,
	Lesson:  lessonText,
})
