package cli

import (
	"context"
	"flag"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"batchlab/core/model"
	"batchlab/core/run"
	"batchlab/core/table"
)

func defineSolve(flags *flag.FlagSet, s *settings) {
	defineFormat(flags, s)
	defineMethod(flags, s, model.Exact)
	flags.BoolVar(&s.explain, "explain", true, "where there is no schedule, find the jobs at fault and a repair")
	flags.IntVar(&s.cores, "cores", s.cores, "the `number` of instances to solve at once")
	flags.StringVar(&s.schedules, "schedules", "", "a `folder` to write each schedule into, as CSV")
}

// solved is a row of solve's report.
type solved struct {
	origin
	Method string `json:"method"`
	// Answer is nil if there is an error, or if the instance was skipped after Ctrl-C.
	*model.Answer
	Skipped bool `json:"skipped,omitempty"`
}

var solveHead = []string{"file", "model", "status", "objective", "bound", "gap %", "seconds", "note"}

func solve(env Env, s *settings, sources []source) ExitCode {
	inputs := readAll(s, sources)
	ctx := env.Interruptible()
	rows := make([]solved, len(inputs))
	progress := newProgress(env, len(inputs))
	inParallel(s.cores, len(inputs), func(i int) {
		rows[i] = solveOne(ctx, s, inputs[i], progress.watch(inputs[i].name))
		progress.finishOne()
	})
	progress.erase()
	return report(env, s.format, solveHead, rows)
}

func solveOne(ctx context.Context, s *settings, in input, stream *model.Stream) solved {
	result := solved{origin: originOf(in), Method: s.method}
	if in.err != nil {
		return result
	}
	if ctx.Err() != nil {
		result.Skipped = true
		return result
	}
	answer, err := answerTo(ctx, s, in, stream)
	if err == nil {
		result.Answer = &answer
		err = saveSchedule(s.schedules, in, answer)
	}
	result.Error = faultOf(err)
	return result
}

func answerTo(ctx context.Context, s *settings, in input, stream *model.Stream) (answer model.Answer, err error) {
	defer survive(&err)
	return in.model.Solve(ctx, in.instance, s.method, s.options, stream)
}

const scheduleSuffix = ".schedule.csv"

// saveSchedule names the file for the instance's whole path, as two folders may hold files of one name.
func saveSchedule(folder string, in input, answer model.Answer) error {
	if folder == "" || answer.Solution == nil {
		return nil
	}
	file, err := table.Schedule(in.model, in.instance, answer.Solution)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	name := strings.NewReplacer("/", "_", `\`, "_", ":", "_").Replace(in.name)
	return os.WriteFile(filepath.Join(folder, strings.TrimLeft(name, "._")+scheduleSuffix), file, 0o644)
}

func (r solved) cells() []string {
	switch {
	case r.Error != nil:
		return []string{r.File, r.Model, failed, "", "", "", "", r.Error.Message}
	case r.Skipped:
		return []string{r.File, r.Model, "skipped", "", "", "", "", ""}
	}
	seconds := strconv.FormatFloat(r.Stats.Ms/1000, 'f', 3, 64)
	return []string{r.File, r.Model, string(r.Status), number(r.Objective), number(r.Bound), gap(r.Outcome), seconds,
		r.note()}
}

// gap says how far the schedule is above the bound, in percent. It rounds up, so that only a proof shows as 0.
func gap(o run.Outcome) string {
	switch {
	case o.Status == run.Optimal:
		return "0"
	case o.Objective == nil || o.Bound == nil || o.Bound.Sign() <= 0:
		return ""
	}
	hundredths := math.Ceil(10_000 * o.Objective.Sub(*o.Bound).Quo(*o.Bound).Float())
	return strconv.FormatFloat(hundredths/100, 'f', 2, 64)
}

func (r solved) note() string {
	switch {
	case r.Overrun != nil:
		return explanation(r.Explanation)
	case r.Reason == "" && r.Stats.Limit != "":
		return "The search " + r.Stats.Limit.Phrase() + " before it had a proof."
	}
	return r.Reason
}

func explanation(e run.Explanation) string {
	const mostNamed = 12
	text := "At fault: " + strings.Join(e.ConflictFields[:min(len(e.ConflictFields), mostNamed)], ", ")
	if more := len(e.ConflictFields) - mostNamed; more > 0 {
		text += " and " + strconv.Itoa(more) + " more"
	}
	text += ". " + e.Overrun.Description
	if e.Repair != nil {
		text += " A repair that works: " + e.Repair.Description
	}
	return text
}

func (r solved) code() ExitCode {
	switch {
	case r.Error != nil:
		return BadFile
	case r.Skipped || r.Stats.Limit == run.Stopped:
		return Interrupted
	case r.Status == run.Infeasible:
		return Infeasible
	case r.Status == run.Unknown || r.Stats.Limit != "":
		return CutShort
	}
	return Done
}
