// Package jit shows the just-in-time model.
package jit

import (
	_ "embed"

	"batchlab/core/jit"
	"batchlab/web/internal/models/catalogue"
	"batchlab/web/internal/views/compare"
	"batchlab/web/internal/views/player"
)

// scene is one solve, which a replay is made from.
type scene = player.Scene[*jit.Instance, jit.Solution, jit.Event]

//go:embed lesson.txt
var lessonText string

// Model is this model's parts, as the page lists them.
var Model = catalogue.Define(catalogue.Parts[*jit.Instance, jit.Solution, jit.Event]{
	Core:      jit.Model,
	Tab:       "Just in time",
	About:     about,
	Showcases: showcases,
	Gantt:     schedule,
	Replays: map[string]func(scene) player.Replay{
		"ldd":         newLDD,
		"api":         newAPI,
		"permutation": newPermutation,
		"exact":       newExact,
	},
	Board:   newBoard,
	Compare: compare.Setup{BadCaseSize: 3, BadCaseClasses: 4},
	Study:   study,
	Rule:    ruleSetup,
	Lesson:  lessonText,
})
