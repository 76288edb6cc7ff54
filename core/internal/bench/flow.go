package main

import (
	"fmt"
	"slices"

	"batchlab/core/internal/lp"
	"batchlab/core/model"
	"batchlab/core/num"
	"batchlab/core/oven"
)

// flow races exact against HiGHS on the best program known for large ovens with few sizes and times.
func (b *bench) flow() error {
	const timeCap, target = 20, 5
	var patterns []string
	for _, capacity := range []int{20, 50} {
		for _, jobs := range []int{500, 1000, 5000} {
			patterns = append(patterns, fmt.Sprintf("trindade/%dB-%d/size_p1*", capacity, jobs))
		}
	}
	subjects, err := readPublic(patterns...)
	if err != nil {
		return err
	}
	root, err := peerRoot()
	if err != nil {
		return err
	}
	wasm, err := buildWasm(root)
	if err != nil {
		return err
	}
	// Each solver first runs a small oven untimed, so that compiling is not measured.
	instances := []model.Instance{oven.Model.Generator.Make(0, 100, 1)}
	for _, s := range subjects {
		instances = append(instances, s.instance)
	}
	results, err := race(root, instances, flowProgram, timeCap, wasm...)
	if err != nil {
		return err
	}
	t := b.tally("oven", subjects, results[1:], timeCap)
	b.row("`oven` beside HiGHS on the arc-flow program, under Node",
		fmt.Sprintf("all that HiGHS proves, and %d times faster by geometric mean", target),
		t.onlyTheirs == 0 && t.speedUp >= target, "%v; %d proved by HiGHS alone", t, t.onlyTheirs)
	return nil
}

// An arc puts a job of some size into a batch that has a load so far.
type arc struct{ load, size num.Dec }

// flowProgram writes the arc-flow program of Trindade, de Araújo and Fampa (2021). Each time has a graph
// whose nodes are loads, and a batch of that time is a path from the load 0. Jobs that the batches of
// their own time do not take pass on to the next longer time.
func flowProgram(instance model.Instance) ([]byte, error) {
	in := instance.(*oven.Instance)
	var sizes, times []num.Dec
	jobs := map[oven.Job]int{}
	for _, job := range in.Jobs {
		sizes = append(sizes, job.Size)
		times = append(times, job.Time)
		jobs[oven.Job{Size: job.Size, Time: job.Time}]++
	}
	sizes = distinct(sizes)
	times = distinct(times)

	w := lp.New("The arc-flow program of an oven")
	w.Minimize()
	for t, time := range times {
		w.Add(time, lp.Name("batches", t))
		w.Integer(lp.Name("batches", t))
	}
	available := map[num.Dec]int{}
	for t, time := range times {
		for _, size := range sizes {
			available[size] += jobs[oven.Job{Size: size, Time: time}]
		}
		arcs := flowArcs(in.Capacity, sizes, available)
		writeBalances(w, t, arcs)
		for s, size := range sizes {
			w.Row(lp.Name("jobs", t, s))
			for a, arc := range arcs {
				if arc.size == size {
					w.Add(num.One, lp.Name("flow", t, a))
				}
			}
			if t > 0 {
				w.Add(-num.One, lp.Name("passed", t-1, s))
			}
			if t+1 < len(times) {
				w.Add(num.One, lp.Name("passed", t, s))
			}
			w.Equal(num.Int(jobs[oven.Job{Size: size, Time: time}]))
		}
	}
	return w.Bytes()
}

// flowArcs lists the arcs of one graph, with the reductions of Valério de Carvalho (1999):
// a batch takes its jobs largest first, and no more of a size than are available.
func flowArcs(capacity num.Dec, sizes []num.Dec, available map[num.Dec]int) (arcs []arc) {
	loads := []num.Dec{0}
	for _, size := range slices.Backward(sizes) {
		var starts []num.Dec
		for _, load := range loads {
			for taken := 0; taken < available[size] && load+size <= capacity; taken++ {
				starts = append(starts, load)
				load += size
			}
		}
		for _, load := range distinct(starts) {
			arcs = append(arcs, arc{load, size})
			loads = append(loads, load+size)
		}
		loads = distinct(loads)
	}
	return arcs
}

// writeBalances lets no more batches leave a load than reach it. A batch may end at any load.
func writeBalances(w *lp.Writer, t int, arcs []arc) {
	var loads []num.Dec
	for a, arc := range arcs {
		loads = append(loads, arc.load)
		w.Integer(lp.Name("flow", t, a))
	}
	for l, load := range distinct(loads) {
		w.Row(lp.Name("balance", t, l))
		if load == 0 {
			w.Add(num.One, lp.Name("batches", t))
		}
		for a, arc := range arcs {
			switch load {
			case arc.load + arc.size:
				w.Add(num.One, lp.Name("flow", t, a))
			case arc.load:
				w.Add(-num.One, lp.Name("flow", t, a))
			}
		}
		w.AtLeast(0)
	}
}

// distinct sorts the numbers in place, and drops repeats.
func distinct(numbers []num.Dec) []num.Dec {
	slices.Sort(numbers)
	return slices.Compact(numbers)
}
