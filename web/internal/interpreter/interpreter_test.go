package interpreter

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"batchlab/core/api"
	"batchlab/web/internal/kit/toolbox"
)

const (
	oven = `{"model":"oven","capacity":10,"jobs":[{"size":7,"time":10},{"size":4,"time":6},{"size":3,"time":9.5}]}`
	jit  = `{"model":"jit","jobs":[{"parts":3,"partTime":0.1,"setup":0.2,"due":1},{"parts":2,"partTime":1,"due":9}]}`
	bsp  = `{"model":"bsp","families":[{"holding":1,"jobs":[{"time":1,"deadline":9},{"time":2,"deadline":4}]},` +
		`{"holding":1,"startTime":1,"jobs":[{"time":1,"deadline":2}]}]}`
	dlsp = `{"model":"dlsp","items":[{"holding":1,"demand":[0,0,0,2]},{"holding":2,"demand":[1,0,0,0]}]}`
)

// runBody runs some lines as the body of schedule, so that the first of them is line 2.
func runBody(t *testing.T, instance, body string) toolbox.RuleAnswer {
	return runCode(t, instance, "def schedule(instance):\n    "+strings.ReplaceAll(body, "\n", "\n    ")+"\n")
}

func runCode(t *testing.T, instance, code string) toolbox.RuleAnswer {
	m, in, err := api.Decode([]byte(instance))
	if err != nil {
		t.Fatal(err)
	}
	return Compile(m, code).Run(t.Context(), in, true)
}

func TestARuleIsScoredAndWatched(t *testing.T) {
	answer := runBody(t, oven, `print(instance["jobs"][2]["time"], instance["capacity"])
show({"batches": [(0, 2)]}, "first")
show(None, "words")
return {"batches": [[0, 2], range(1, 2)]}`)
	want := []toolbox.Shown{{Partial: []byte(`{"batches":[[0,2]]}`), Text: "first", Line: 3}, {Text: "words", Line: 4}}
	if diff := cmp.Diff(want, answer.Shown); diff != "" || answer.Cost().String() != "16" || answer.Log[0] != "9.5 10" {
		t.Errorf("%+v\n%s", answer, diff)
	}
	if full := runBody(t, oven, `return {"batches": [[0, 1, 2]]}`); full.Fault != nil || full.Cost() != nil {
		t.Errorf("an overfull batch gives %+v", full)
	}
}

func TestReadyFunctions(t *testing.T) {
	for _, c := range []struct{ instance, expression, want string }{
		{oven, `sum([1, 2.5]), sum([[1], [2]], []), round(2.5), round(3.5), round(1.256, 2), math.ceil(1.2)`, "3.5 [1, 2] 2 4 1.26 2"},
		{oven, `cost({"batches": [[0, 1]]}), cost({"batches": [[0], [1, 2]]}), cost(None)`, "None 19.5 None"},
		{jit, `instance["jobs"][1]["setup"]`, "0"},
		{jit, `[b["start"] for b in timed([(0, 2), (0, 1), (1, 2)])["batches"]]`, "[0.5, 0.9, 7]"},
		{jit, `timed([(1, 2), (0, 3)]), timed([])`, `None {"batches": []}`},
		// Sums of tenths are not exact as floats.
		{jit, `cost({"batches": [{"job": 0, "size": 3, "start": 0.1 + 0.2 + 0.4}, {"job": 1, "size": 2.0, "start": 7}]})`, "4.9"},
		{bsp, `timed([(0, 0)])`, `{"jobs": [{"family": 0, "job": 0, "end": 9}]}`},
		{bsp, `timed([(0, 1)])`, `{"jobs": [{"family": 0, "job": 1, "end": 4}]}`},
		{bsp, `timed([(0, 1), (1, 0)]), fitting_order()`, "None [(1, 0), (0, 1), (0, 0)]"},
		{dlsp, `timed([(0, 3)]), fitting_order()`, `{"production": [None, None, None, 0]} [(1, 0), (0, 3), (0, 3)]`},
		{dlsp, `cost(timed(fitting_order())), timed([(0, 3), (1, 0)]), instance["changeCost"]`, "1 None [[0, 0], [0, 0]]"},
	} {
		if answer := runBody(t, c.instance, "print("+c.expression+")"); !cmp.Equal(answer.Log, []string{c.want}) {
			t.Errorf("%s gives %q, not %s: %v", c.expression, answer.Log, c.want, answer.Fault)
		}
	}
}

func TestAFaultHasItsLineAndPlainWords(t *testing.T) {
	for body, want := range map[string]string{
		"x = 1\nimport math":                    "Line 3: Unlike Python, a rule cannot import",
		"class A:\n    pass":                    "Line 2: Unlike Python, there are no classes",
		"try:\n    pass":                        "Line 2: Unlike Python, there is no “try”",
		"global x":                              "no “global”",
		"x = [1]\ndel x[0]":                     "Line 3: Unlike Python, there is no “del”",
		"assert 1 == 1":                         "no “assert”",
		"if instance is None:\n    pass":        "Line 2: Unlike Python, there is no “is”",
		"x = 2 ** 3":                            "no “**”",
		`x = f"{instance}"`:                     "no f-strings",
		`x = sum(j["size"] for j in instance)`:  "needs square brackets",
		"x = {1, 2}":                            "set([1, 2])",
		"x = 1 < 2 < 3":                         "do not chain",
		"x = [1]\nx[0:1] = []":                  "Line 3: Unlike Python, a slice",
		"if True\n    pass":                     "Line 2: This line needs a “:”",
		"if instance = 1:\n    pass":            "Line 2: To compare",
		"x = 1\n  y = 2":                        "Line 3: This line’s indentation",
		"if True:\npass":                        "Line 3: This line’s indentation",
		"x = [1, 2":                             "bracket",
		"x = 1 +":                               "Line 2: A value is missing",
		`x = "this is open`:                     "Line 2: A string has no closing",
		`x = "it is" 5`:                         "This cannot be read",
		"print(instanse)":                       "Did you mean “instance”?",
		"map(len, [])":                          "no “map”",
		"timed([])":                             "Nothing is called “timed”",
		"[2, 1].sort()":                         "sorted(xs",
		"instance.jobs":                         `write ["jobs"]`,
		`instance["job"]`:                       `no key "job"`,
		`instance["jobs"][3]`:                   "The list has no index 3",
		"[][0]":                                 "The list is empty",
		"x = [1]\nfor y in x:\n    x.remove(y)": "Line 4: Unlike Python, a list or dict cannot be changed",
		"for x in 3:\n    pass":                 "range(n)",
		"range(4 / 2)":                          "A whole number is needed",
		`"%.2f" % 1`:                            "takes no width",
		"math.inf":                              `float("inf")`,
		"1 // 0":                                "divides by zero",
		`"a" + 1`:                               "“+” does not work between values of type string and int",
		"None < 1":                              "“<” cannot compare values of type NoneType and int",
		`fail("no room")`:                       "gave up: no room",
		"sorted([1], key=lambda x:\n    x[0])":  "Line 3",
		"pass":                                  "Line 1: “schedule” returned None",
		"return [[0, 1]]":                       "did not return a solution",
		`return {"batches": [[0.5]]}`:           "batches[0][0]",
		`return {"batches": len}`:               "holds a builtin",
		`show({"lots": []}, "")`:                "Line 2: “show” was not given a solution",

		"while True:\n    pass":                    "steps. Does this loop ever end?",
		"sum(range(1 << 60))":                      "steps",
		"while True:\n    cost({\"batches\": []})": "steps",
		"while True:\n    print(1)":                "Line 3: The rule was stopped, as it printed",
		`print("x" * 300000)`:                      "printed",
		"schedule(instance)":                       "“schedule” calls itself",
		"x = []\nx.append(x)\nreturn x":            "nested too deep",
		"return [[0] * 9000] * 9000":               "too large",
		"return range(1 << 60)":                    "too large",
		`"x" * (1 << 40)`:                          "too large",
		"# " + strings.Repeat("é", 20_000):         "the limit is 20,000",
	} {
		if fault := runBody(t, oven, body).Fault; fault == nil || !strings.Contains(fault.Error(), want) {
			t.Errorf("%.60q gives %v, not %q", body, fault, want)
		}
	}
	for code, want := range map[string]string{
		"":                           "needs a function",
		`load("os", "x")`:            "cannot load",
		"def schedule(x: int): pass": "no type hints",
		"def schedule(): pass":       "argument",
	} {
		if fault := runCode(t, oven, code).Fault; fault == nil || !strings.Contains(fault.Error(), want) {
			t.Errorf("%q gives %v, not %q", code, fault, want)
		}
	}
}

func TestTimedRefusesWhatIsNotInTheInstance(t *testing.T) {
	for _, c := range []struct{ instance, order, want string }{
		{jit, "[(2, 1)]", "no job 2"},
		{jit, "[(0, 0)]", "from 1 to 3 parts"},
		{jit, "[0, 1]", "list of pairs"},
		{bsp, "[(0, 0, 0)]", "list of pairs"},
		{bsp, "[(-1, 0)]", "no family -1"},
		{bsp, "[(1, 1)]", "has no job 1"},
		{bsp, "[(1, 0), (1, 0)]", "twice"},
		{dlsp, "[(0, 4)]", "no period 4"},
		{dlsp, "[(1, 0), (1, 0)]", "than is wanted"},
	} {
		if fault := runBody(t, c.instance, "timed("+c.order+")").Fault; fault == nil || !strings.Contains(fault.Error(), c.want) {
			t.Errorf("%s gives %v, not %q", c.order, fault, c.want)
		}
	}
}

func TestShowingTooMuchIsNoFault(t *testing.T) {
	answer := runBody(t, oven, "for i in range(600):\n    show(None, str(i))\n"+`return {"batches": [[0], [1], [2]]}`)
	if len(answer.Shown) != toolbox.MostShown || !answer.ShownCutShort || answer.Cost() == nil {
		t.Errorf("%d shown, %v", len(answer.Shown), answer.Fault)
	}
}

func TestRunsShareNothing(t *testing.T) {
	m, in, _ := api.Decode([]byte(oven))
	rule := Compile(m, "seen = []\ndef schedule(instance):\n    seen.append(instance.pop(\"jobs\"))\n    print(len(seen))\n")
	for range 2 {
		if answer := rule.Run(t.Context(), in, true); !cmp.Equal(answer.Log, []string{"1"}) {
			t.Errorf("%+v", answer)
		}
	}
}
