// Command bench measures the method exact against its targets, natively and on
// one core, and then beside HiGHS under Node. It prints Markdown.
//
//	go run ./core/internal/bench [-cap seconds] [-v] [set...]
//
// A missed target is only reported. A wrong answer or an error makes it fail.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"
)

// set is a part of the benchmark that can be run alone.
type set struct {
	name, about string
	// public says that it reads the public benchmark files.
	public bool
	run    func(*bench) error
}

var sets = []set{
	{"lots", "the lots cases", false, (*bench).lots},
	{"oven", "the oven cases", false, (*bench).oven},
	{"trindade", "the ovens of Trindade, de Araújo and Fampa", true, (*bench).trindade},
	{"jit", "the jit cases, and generated instances", false, (*bench).jit},
	{"dlsp", "the dlsp and bsp cases", false, (*bench).lotSizing},
	{"workshops", "instances as planners have them", false, (*bench).workshops},
	{"slow", "small instances with many digits", false, (*bench).slow},
	{"csplib", "CSPLib's PSP_100 files", true, (*bench).csplib},
	{"coppe", "the instances of Coppé, Gillard and Schaus", true, (*bench).coppe},
	{"large", "the MiniZinc files, of up to 500 periods and 30 items", true, (*bench).large},
	{"values", "every public file, against values.csv", true, (*bench).values},
	{"limits", "how far the largest instances overrun a time limit", false, (*bench).limits},
	{"peer", "HiGHS beside our WebAssembly, under Node", false, (*bench).peer},
	{"flow", "the same, with HiGHS on the arc-flow program of large ovens", true, (*bench).flow},
}

func main() {
	b := newBench()
	flag.Float64Var(&b.peerCap, "cap", 5, "the time cap of each run in the set peer, in `seconds`")
	flag.IntVar(&b.peerCases, "cases", 12, "the `number` of cases for each model in the set peer")
	verbose := flag.Bool("v", false, "log every solve")
	flag.Usage = usage
	flag.Parse()
	for _, name := range flag.Args() {
		if !slices.ContainsFunc(sets, func(s set) bool { return s.name == name }) {
			fmt.Fprintf(os.Stderr, "There is no set %q.\n", name)
			usage()
			os.Exit(2)
		}
	}
	if b.peerCap <= 0 || b.peerCases < 1 {
		fmt.Fprintln(os.Stderr, "-cap and -cases must be greater than 0.")
		os.Exit(2)
	}
	if *verbose {
		b.log = os.Stderr
	}

	runtime.GOMAXPROCS(1)
	for _, s := range sets {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), s.name) {
			fmt.Fprintln(os.Stderr, "Running", s.name)
			b.runSet(s)
		}
	}
	if b.print(os.Stdout); len(b.faults) > 0 {
		os.Exit(1)
	}
}

func usage() {
	fmt.Fprintln(os.Stderr, "Usage: go run ./core/internal/bench [flags] [set...]\n\nThe sets, which all run by default:")
	for _, s := range sets {
		fmt.Fprintf(os.Stderr, "  %-9s %s\n", s.name, s.about)
	}
	fmt.Fprintln(os.Stderr, "\nThe public files are read from $BATCHLAB_PUBLIC, or ../shared/public.\n\nFlags:")
	flag.PrintDefaults()
}

// bench gathers the report.
type bench struct {
	peerCap   float64
	peerCases int
	log       io.Writer

	rows [][]string
	// races has a row for each case of the sets peer and flow.
	races [][]string
	// faults are wrong answers and errors.
	faults []string
	// solved holds the last trial of each public file, so that none is solved twice.
	solved map[string]trial
}

func newBench() *bench { return &bench{log: io.Discard, solved: map[string]trial{}} }

func (b *bench) runSet(s set) {
	if s.public && !havePublic() {
		b.rows = append(b.rows, []string{s.about, "", "the public files are absent", "skipped"})
	} else if err := s.run(b); err != nil {
		b.faults = append(b.faults, s.name+": "+err.Error())
		b.rows = append(b.rows, []string{s.about, "", "an error, given below", "**failed**"})
	}
}

func (b *bench) row(set, target string, met bool, format string, args ...any) {
	verdict := "**missed**"
	if met {
		verdict = "met"
	}
	b.rows = append(b.rows, []string{set, target, fmt.Sprintf(format, args...), verdict})
}

func (b *bench) print(w io.Writer) {
	fmt.Fprintf(w, "%s, %s/%s, one core%s.\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, processor())
	table(w, []string{"Set", "Target", "Measured", "Result"}, b.rows)
	table(w, []string{"Model", "Case", "HiGHS", "Batchlab", "Speed-up"}, b.races)
	if len(b.faults) == 0 {
		fmt.Fprintln(w, "\nNo result contradicts a known value.")
		return
	}
	fmt.Fprintf(w, "\nContradictions and errors:\n\n- %s\n", strings.Join(b.faults, "\n- "))
}

func table(w io.Writer, head []string, rows [][]string) {
	if len(rows) == 0 {
		return
	}
	fmt.Fprintf(w, "\n| %s |\n|%s\n", strings.Join(head, " | "), strings.Repeat("---|", len(head)))
	for _, row := range rows {
		fmt.Fprintf(w, "| %s |\n", strings.Join(row, " | "))
	}
}

// processor names the processor, where the system tells.
func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return " of " + strings.TrimSpace(name)
		}
	}
	return ""
}
