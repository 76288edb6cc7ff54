package cli

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"batchlab/core/api"
	"batchlab/core/link"
	"batchlab/core/model"
	"batchlab/core/table"
)

const (
	// Jobs 1 and 3 share a batch, so the optimum is 10 + 6.
	ovenTable = "name,size,time\nGears,7,10\nPins,4,6\nCams,3,9\n"
	ovenJSON  = `{"model":"oven","capacity":10,"jobs":[{"size":7,"time":10},{"size":4,"time":6},{"size":3,"time":9}]}`
	tooTight  = `{"model":"jit","jobs":[{"parts":3,"partTime":1,"due":4},{"parts":3,"partTime":1,"due":5},` +
		`{"parts":1,"partTime":1,"due":90}]}`
)

// session is a folder to run commands in.
type session struct {
	t              *testing.T
	env            Env
	stdout, stderr *strings.Builder
}

func newSession(t *testing.T, files map[string]string) *session {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	s := &session{t: t, stdout: new(strings.Builder), stderr: new(strings.Builder)}
	s.env = Env{Stdin: strings.NewReader(""), Stdout: s.stdout, Stderr: s.stderr, Interruptible: t.Context, Site: "https://example.org/"}
	return s
}

func (s *session) run(line string, want ExitCode) string {
	s.t.Helper()
	s.stdout.Reset()
	s.stderr.Reset()
	words := strings.Fields(line)
	if code := Run(s.env, words[0], words[1:]); code != want {
		s.t.Fatalf("%s ends with %d, not %d:\n%s%s", line, code, want, s.stdout, s.stderr)
	}
	return s.stdout.String()
}

// reports runs a command for CSV, and compares each row's file, model, status and objective.
func (s *session) reports(line string, code ExitCode, want ...string) {
	s.t.Helper()
	rows, err := csv.NewReader(strings.NewReader(s.run(line+" -format csv", code))).ReadAll()
	if err != nil {
		s.t.Fatal(err)
	}
	var got []string
	for _, row := range rows[1:] {
		got = append(got, strings.Join(strings.Fields(filepath.ToSlash(strings.Join(row[:4], " "))), " "))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		s.t.Errorf("%s:\n%s", line, diff)
	}
}

func (s *session) holds(text fmt.Stringer, parts ...string) {
	s.t.Helper()
	for _, part := range parts {
		if !strings.Contains(text.String(), part) {
			s.t.Errorf("no %q in:\n%s", part, text)
		}
	}
}

func TestAFolderIsSolvedInOrderPastItsBadFiles(t *testing.T) {
	s := newSession(t, map[string]string{
		"week/a.csv":              ovenTable,
		"week/b.csv":              "size,time\n7,soon\n",
		"week/.hidden":            "x",
		"week/README.md":          "x",
		"week/c/size_1.txt":       "1:7\n2:4\n",
		"week/c/processing_1.txt": "1:10\n2:6\n",
		"week/d.txt":              "2\nu1\n10 2 1\n5\n5\nu2\n10 2 2\n6\n6\n",
	})
	s.reports("solve week missing.csv -capacity 10", BadFile,
		"week/a.csv oven optimal 16", "week/b.csv error", "week/c/size_1.txt oven optimal 16",
		"week/d.txt#0 lots optimal 2", "week/d.txt#1 lots optimal 3", "missing.csv error")
	s.holds(s.stderr, "b.csv: line 2", "missing.csv: there is no such file")

	s.run("solve week/a.csv", BadFile)
	s.holds(s.stderr, "Add -set capacity=")
	s.reports("solve -set capacity=14 week/a.* -method fflpt", Done, "week/a.csv oven optimal 10")
}

func TestEveryExampleIsReadAsJSONAsCSVAndAsAWorkbook(t *testing.T) {
	for _, m := range api.Models {
		in, _ := m.Decode(m.Examples[0].Instance)
		workbook, _ := table.Workbook(m, in, nil)
		s := newSession(t, map[string]string{"a": string(model.Encode(in)), "b": string(table.Instance(m, in)), "c": string(workbook)})
		answer, err := m.Solve(t.Context(), in, model.Exact, new(settings).options, nil)
		if err != nil {
			t.Fatal(err)
		}
		result := " " + m.ID + " optimal " + number(answer.Objective)
		s.reports("solve a b c", Done, "a"+result, "b"+result, "c"+result)
	}
}

func TestStandardInputIsReadWithADashOrWithNoFile(t *testing.T) {
	s := newSession(t, nil)
	for _, line := range []string{"solve", "solve -"} {
		s.env.Stdin = strings.NewReader(ovenJSON)
		s.run(line, Done)
		s.holds(s.stdout, "stdin  oven   optimal  16         16     0 ")
	}
}

func TestAnInfeasibleInstanceIsExplained(t *testing.T) {
	s := newSession(t, map[string]string{"late.json": tooTight})
	s.run("solve late.json", Infeasible)
	s.holds(s.stdout, "These 2 jobs cannot all be on time", "from 5 to 6")
	var rows []model.Answer
	if err := json.Unmarshal([]byte(s.run("solve late.json -format json", Infeasible)), &rows); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{"jobs[0]", "jobs[1]"}, rows[0].ConflictFields); diff != "" {
		t.Error(diff)
	}
}

func hardInstance() string {
	m, _ := api.Find("jit")
	return string(model.Encode(m.Generator.Make(0, 200, 1)))
}

func TestALimitHasItsOwnExitCode(t *testing.T) {
	s := newSession(t, map[string]string{"hard.json": hardInstance()})
	s.run("solve hard.json -work-limit 50", CutShort)
	s.holds(s.stdout, "feasible", "reached its work limit")
}

// interrupter presses Ctrl-C as soon as progress shows a schedule.
type interrupter struct{ press context.CancelFunc }

func (i interrupter) Write(line []byte) (int, error) {
	if strings.Contains(string(line), ", bound ") {
		i.press()
	}
	return len(line), nil
}

func TestCtrlCKeepsTheBestSoFar(t *testing.T) {
	s := newSession(t, map[string]string{"a": hardInstance(), "b": ovenJSON})
	ctx, press := context.WithCancel(t.Context())
	s.env.Interruptible = func() context.Context { return ctx }
	s.env.Terminal = true
	s.env.Stderr = interrupter{press}
	s.run("solve a b -cores 1 -time-limit 600 -schedules out", Interrupted)
	s.holds(s.stdout, "jit    feasible", "oven   skipped", "was stopped")
	if _, err := os.Stat("out/a.schedule.csv"); err != nil {
		t.Error(err)
	}
}

func TestMistakesInTheCommand(t *testing.T) {
	s := newSession(t, map[string]string{"a": ovenJSON})
	for line, want := range map[string]string{
		"slove a":                  "no command “slove”",
		"solve a -format xml":      "table, csv or json",
		"solve a -time-limit soon": "time-limit",
		"solve a -time-limit 601":  "limit of 600",
		"solve a -method magic":    "“magic”",
		"solve a -set capcity=3":   "no setting “capcity”",
		"solve a -model stove":     "oven",
		"solve a -cores 0":         "-cores",
		"check a -method exact":    "not defined",
	} {
		s.run(line, BadUsage)
		s.holds(s.stderr, want)
	}
	s.run("solve a -method sabsp", BadFile)
	s.holds(s.stderr, "fflpt")
	s.run("link -help", Done)
	s.holds(s.stdout, "-site address")
}

func TestCheckScoresEachScheduleAgainstTheInstanceBeforeIt(t *testing.T) {
	s := newSession(t, map[string]string{
		"oven":    ovenJSON,
		"good":    "```json\n" + `{"batches":[[0],[1,2]]}` + "\n```\n",
		"full":    `{"solution":{"batches":[[0,1,2]]}}`,
		"odd":     `{"lots":[]}`,
		"request": `{"instance":` + ovenJSON + `,"solution":{"batches":[[0],[1],[2]]}}`,
	})
	s.reports("check oven good request", Done, "oven oven valid", "good oven feasible 19", "request oven feasible 25")
	s.reports("check oven full", Infeasible, "oven oven valid", "full oven infeasible 10")
	s.reports("check good oven odd", BadFile, "good error", "oven oven valid", "odd oven error")
	s.env.Stdin = strings.NewReader(s.run("solve oven -format json", Done))
	s.reports("check oven -", Done, "oven oven valid", "stdin oven feasible 16")
}

func TestALinkOpensItsInstance(t *testing.T) {
	s := newSession(t, map[string]string{"a.csv": ovenTable})
	address := strings.TrimSpace(s.run("link a.csv -capacity 10 -method lb2 -step 3 -time-limit 2", Done))
	l, err := link.Parse(address)
	if err != nil || !strings.HasPrefix(address, "https://example.org/#") || l.Method != "lb2" || *l.Step != 3 || l.Keys["timeLimit"] != "2" {
		t.Fatalf("%s: %v", address, err)
	}
	s.reports("solve "+address, Done, "link oven optimal 16")
}

func TestNamesStayText(t *testing.T) {
	s := newSession(t, map[string]string{"=1+1": ovenJSON, "a\x1b[2J": ovenJSON})
	s.reports("solve =1+1", Done, "'=1+1 oven optimal 16")
	if printed := s.run("solve .", Done); strings.Contains(printed, "\x1b") {
		t.Errorf("%q", printed)
	}
}
