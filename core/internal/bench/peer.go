package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"batchlab/core/api"
	"batchlab/core/model"
)

// peerModels are the models with an integer program, and the sizes of case that
// the peer is given. On larger ones HiGHS would only reach the cap.
var peerModels = []struct {
	id          string
	least, most int
}{{"lots", 50, 120}, {"oven", 50, 120}, {"dlsp", 40, 120}}

// entry is one instance for web/bench/peer.mjs.
type entry struct {
	Instance json.RawMessage `json:"instance"`
	Program  string          `json:"program"`
}

// lap is how one solver did on an entry.
type lap struct {
	// Status is "optimal", "infeasible", or "capped".
	Status    string  `json:"status"`
	Objective float64 `json:"objective"`
	Seconds   float64 `json:"seconds"`
}

type laps struct {
	HiGHS lap `json:"highs"`
	Ours  lap `json:"ours"`
}

// counted returns the time that a lap counts as: the cap, if it did not finish within it.
func (l lap) counted(timeCap float64) float64 {
	if l.Status == "capped" {
		return timeCap
	}
	return min(l.Seconds, timeCap)
}

func (l lap) text(timeCap float64) string {
	if l.counted(timeCap) == timeCap {
		return "capped"
	}
	return seconds(l.Seconds)
}

// agrees reports whether two finished laps have the same answer, within HiGHS's tolerances.
func (l lap) agrees(other lap) bool {
	return l.Status == other.Status && math.Abs(l.Objective-other.Objective) <= 1e-5+1e-7*math.Abs(l.Objective)
}

func goEnv(name string) (string, error) {
	value, err := exec.Command("go", "env", name).Output()
	return strings.TrimSpace(string(value)), err
}

// errNoPeer means that Node or its packages are not installed.
var errNoPeer = errors.New("HiGHS needs Node and the npm packages: run ./build.sh first")

// peerRoot returns the project's folder, if HiGHS can run there.
func peerRoot() (string, error) {
	module, err := goEnv("GOMOD")
	if err != nil {
		return "", err
	}
	root := filepath.Dir(module)
	_, noNode := exec.LookPath("node")
	if _, noHiGHS := os.Stat(filepath.Join(root, "web", "node_modules", "highs")); noNode != nil || noHiGHS != nil {
		return "", errNoPeer
	}
	return root, nil
}

// buildWasm builds the page's program, and returns it and its runtime as arguments for race.
func buildWasm(root string) ([]string, error) {
	module := filepath.Join(root, ".build", "peer.wasm")
	build := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", module, "./wasm/page")
	build.Dir, build.Env, build.Stderr = root, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	goRoot, err := goEnv("GOROOT")
	return []string{module, filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")}, errors.Join(err, build.Run())
}

// A formulation writes an instance's integer program.
type formulation func(model.Instance) ([]byte, error)

// exported is the program that a user can download.
func exported(in model.Instance) ([]byte, error) {
	m, _ := api.Find(in.ModelID())
	return m.Program(in)
}

// race has one Node process solve the instances by HiGHS and, given wasm, by our build too.
func race(root string, instances []model.Instance, write formulation, timeCap float64, wasm ...string) ([]laps, error) {
	var entries []entry
	for _, in := range instances {
		program, err := write(in)
		if err != nil {
			return nil, err
		}
		entries = append(entries, entry{model.Encode(in), string(program)})
	}
	input, err := json.Marshal(entries)
	if err != nil {
		return nil, err
	}
	node := exec.Command("node", append([]string{filepath.Join(root, "web", "bench", "peer.mjs"), fmt.Sprint(timeCap)}, wasm...)...)
	node.Stdin, node.Stderr = bytes.NewReader(input), os.Stderr
	output, err := node.Output()
	if err != nil {
		return nil, fmt.Errorf("node: %w", err)
	}
	var results []laps
	if err := json.Unmarshal(output, &results); err != nil || len(results) != len(entries) {
		return nil, fmt.Errorf("node gave %d results for %d instances: %w", len(results), len(entries), err)
	}
	return results, nil
}

// size counts an instance's rows, or its periods.
func size(in model.Instance) int {
	m, _ := api.Find(in.ModelID())
	rows := m.Sheet(in)[1]
	if m.Layout[1].Series {
		return len(rows[0]) - m.Layout[1].Fixed()
	}
	return len(rows)
}

// pick takes the cases whose names have the lowest SHA-256, a rule that favours neither solver nor any class.
func pick(subjects []subject, count int) []subject {
	slices.SortFunc(subjects, func(a, b subject) int {
		x, y := sha256.Sum256([]byte(a.name)), sha256.Sum256([]byte(b.name))
		return bytes.Compare(x[:], y[:])
	})
	subjects = subjects[:min(count, len(subjects))]
	slices.SortFunc(subjects, func(a, b subject) int { return strings.Compare(a.name, b.name) })
	return subjects
}

func (b *bench) peer() error {
	root, err := peerRoot()
	if err != nil {
		return err
	}
	wasm, err := buildWasm(root)
	if err != nil {
		return err
	}
	var subjects [][]subject
	var instances []model.Instance
	for _, m := range peerModels {
		all, err := readCases(m.id, "")
		if err != nil {
			return err
		}
		picked := pick(filter(all, func(s subject) bool { return size(s.instance) >= m.least && size(s.instance) <= m.most }), b.peerCases)
		// Each solver first runs a small case untimed, so that compiling is not measured.
		subjects, instances = append(subjects, picked), append(instances, all[0].instance)
		for _, s := range picked {
			instances = append(instances, s.instance)
		}
	}
	results, err := race(root, instances, exported, b.peerCap, wasm...)
	if err != nil {
		return err
	}
	for i, m := range peerModels {
		b.compare(m.id, subjects[i], results[1:])
		results = results[1+len(subjects[i]):]
	}
	return nil
}

// compare reports one model's laps.
func (b *bench) compare(modelID string, subjects []subject, results []laps) {
	const target = 20
	t := b.tally(modelID, subjects, results, b.peerCap)
	b.row("`"+modelID+"` beside HiGHS, under Node", fmt.Sprintf("%d times faster, by geometric mean", target),
		t.speedUp >= target, "%v", t)
}

// A score sums up the laps of one race.
type score struct {
	// speedUp is the geometric mean.
	speedUp, timeCap                float64
	cases, theirsCapped, oursCapped int
	// onlyTheirs counts the cases that HiGHS proved and we did not.
	onlyTheirs int
}

func (s score) String() string {
	return fmt.Sprintf("%.1f times, on %d cases; HiGHS reached the cap of %v s on %d, and we on %d",
		s.speedUp, s.cases, s.timeCap, s.theirsCapped, s.oursCapped)
}

// tally lists each case's laps, notes where the solvers disagree, and returns the score.
func (b *bench) tally(modelID string, subjects []subject, results []laps, timeCap float64) score {
	total := score{timeCap: timeCap, cases: len(subjects)}
	var logs float64
	for i, s := range subjects {
		theirs, ours := results[i].HiGHS, results[i].Ours
		if theirs.Status != "capped" && ours.Status != "capped" && !theirs.agrees(ours) {
			b.faults = append(b.faults, fmt.Sprintf("%s %s: HiGHS says %s %v, and exact %s %v",
				modelID, s.name, theirs.Status, theirs.Objective, ours.Status, ours.Objective))
		}
		theirsCapped := theirs.counted(timeCap) == timeCap
		if theirsCapped {
			total.theirsCapped++
		}
		if ours.counted(timeCap) == timeCap {
			total.oursCapped++
			if !theirsCapped {
				total.onlyTheirs++
			}
		}
		ratio := theirs.counted(timeCap) / ours.counted(timeCap)
		logs += math.Log(ratio)
		b.races = append(b.races, []string{
			"`" + modelID + "`", s.name, theirs.text(timeCap), ours.text(timeCap), fmt.Sprintf("%.1f", ratio),
		})
	}
	total.speedUp = math.Exp(logs / float64(len(subjects)))
	return total
}
