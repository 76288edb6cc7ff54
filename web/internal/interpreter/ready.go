package interpreter

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"

	starlarkmath "go.starlark.net/lib/math"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/web/internal/kit/toolbox"
)

// call is one call of a ready function.
type call struct {
	thread *starlark.Thread
	name   string
	args   starlark.Tuple
	named  []starlark.Tuple
}

// readyNames are what a rule has beyond Starlark's own functions.
func (e *execution) readyNames() starlark.StringDict {
	names := starlark.StringDict{"math": starlarkmath.Module}
	define := func(name string, do func(call) (starlark.Value, error)) {
		names[name] = starlark.NewBuiltin(name, func(
			thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple,
		) (starlark.Value, error) {
			return do(call{thread, name, args, named})
		})
	}
	define("sum", sum)
	define("round", round)
	define("show", e.show)
	define("cost", e.cost)
	if sequencing := e.model.Sequencing; sequencing != nil {
		define("timed", e.timed)
		if sequencing.Fitting != nil {
			define("fitting_order", e.fittingOrder)
		}
	}
	return names
}

// charge counts a function's work on so many bytes of JSON towards the limit of steps.
func (c call) charge(bytes int) {
	const stepsPerCall, stepsPerByte = 200, 4
	c.thread.Steps += uint64(stepsPerCall + stepsPerByte*bytes)
}

func sum(c call) (starlark.Value, error) {
	var values starlark.Iterable
	var total starlark.Value = starlark.MakeInt(0)
	if err := starlark.UnpackArgs(c.name, c.args, c.named, "values", &values, "start?", &total); err != nil {
		return nil, err
	}
	for value := range starlark.Elements(values) {
		var err error
		total, err = starlark.Binary(syntax.PLUS, total, value)
		c.thread.Steps++
		if err != nil || c.thread.Steps >= toolbox.MostRuleSteps {
			return total, err
		}
	}
	return total, nil
}

// round is Python's: a half goes to the even side, and with no decimals asked for the result is an int.
func round(c call) (starlark.Value, error) {
	var number starlark.Value
	decimals := math.MinInt
	if err := starlark.UnpackArgs(c.name, c.args, c.named, "number", &number, "ndigits?", &decimals); err != nil {
		return nil, err
	}
	x, isNumber := starlark.AsFloat(number)
	switch {
	case !isNumber:
		return nil, fmt.Errorf("round needs a number, not a %s", number.Type())
	case decimals == math.MinInt:
		return starlark.NumberToInt(starlark.Float(math.RoundToEven(x)))
	case decimals < 0:
		return nil, errors.New("round takes no fewer than 0 decimals")
	}
	const mostDecimals = 20
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'f', min(decimals, mostDecimals), 64), 64)
	return starlark.Float(rounded), err
}

// check has the checker read a solution that a function has been given.
func (e *execution) check(c call, value starlark.Value) (solution json.RawMessage, verdict run.Verdict, err error) {
	solution, err = toJSON(value)
	if err == nil {
		c.charge(len(solution))
		verdict, err = e.model.Check(e.instance, solution)
	}
	if err != nil {
		return nil, verdict, fmt.Errorf("“%s” was not given a solution: %w", c.name, err)
	}
	return solution, verdict, nil
}

// cost returns None for None, so that it can take whatever timed returns.
func (e *execution) cost(c call) (starlark.Value, error) {
	var value starlark.Value
	if err := starlark.UnpackArgs(c.name, c.args, c.named, "solution", &value); err != nil || value == starlark.None {
		return starlark.None, err
	}
	_, verdict, err := e.check(c, value)
	if err != nil || !verdict.Feasible {
		return starlark.None, err
	}
	return fromJSON(c.thread, []byte(verdict.Objective.String()))
}

const (
	mostShownBytes      = 4 << 20
	mostShownCharacters = 500
)

func (e *execution) show(c call) (starlark.Value, error) {
	var partial starlark.Value
	var text string
	if err := starlark.UnpackArgs(c.name, c.args, c.named, "partial", &partial, "text?", &text); err != nil {
		return nil, err
	}
	shown := toolbox.Shown{Text: fmt.Sprintf("%.*s", mostShownCharacters, text),
		Line: int(c.thread.CallFrame(1).Pos.Line)}
	if partial != starlark.None {
		var err error
		if shown.Partial, _, err = e.check(c, partial); err != nil {
			return nil, err
		}
	}
	e.shownBytes += len(shown.Partial)
	switch {
	case !e.watched:
	case len(e.answer.Shown) == toolbox.MostShown || e.shownBytes > mostShownBytes:
		e.answer.ShownCutShort = true
	default:
		e.answer.Shown = append(e.answer.Shown, shown)
	}
	return starlark.None, nil
}

func (e *execution) timed(c call) (starlark.Value, error) {
	var value starlark.Value
	if err := starlark.UnpackArgs(c.name, c.args, c.named, "order", &value); err != nil || value == starlark.None {
		return starlark.None, err
	}
	order, err := orderOf(value)
	if err != nil {
		return nil, err
	}
	const bytesPerPiece = 30
	c.charge(bytesPerPiece * len(order))
	solution, err := e.model.Sequencing.Timed(e.ctx, e.instance, order)
	if err != nil || solution == nil {
		return starlark.None, err
	}
	return fromJSON(c.thread, solution)
}

func orderOf(value starlark.Value) ([]model.Piece, error) {
	notPairs := errors.New("“timed” needs a list of pairs of whole numbers, such as [(0, 1), (1, 2)]")
	var pairs [][]int
	data, err := toJSON(value)
	if err != nil || json.Unmarshal(data, &pairs) != nil {
		return nil, notPairs
	}
	order := make([]model.Piece, len(pairs))
	for k, pair := range pairs {
		if len(pair) != len(order[k]) {
			return nil, notPairs
		}
		order[k] = model.Piece(pair)
	}
	return order, nil
}

func (e *execution) fittingOrder(c call) (starlark.Value, error) {
	if err := starlark.UnpackArgs(c.name, c.args, c.named); err != nil {
		return nil, err
	}
	// It is a search, so a rule can afford only a few.
	c.thread.Steps += toolbox.MostRuleSteps / 20
	order := e.model.Sequencing.Fitting(e.ctx, e.instance)
	if order == nil {
		return starlark.None, nil
	}
	pairs := make([]starlark.Value, len(order))
	for k, piece := range order {
		pairs[k] = starlark.Tuple{starlark.MakeInt(piece[0]), starlark.MakeInt(piece[1])}
	}
	return starlark.NewList(pairs), nil
}
