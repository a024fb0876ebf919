package main

import (
	"context"
	"fmt"
	"runtime"
	"time"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

// wholeRuns times runs that know no target, and so go on until they agree.
func wholeRuns(all []task, seeds int) error {
	fmt.Print("Means of whole runs. The floor is the time of as many evaluations in full batches.\n\n")
	fmt.Println("| Problem | Within 1e-15 | Evaluations | ms | Times the floor |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: |")
	for _, t := range all {
		exact, evaluations, start := 0, 0.0, time.Now()
		for seed := range seeds {
			r, err := t.whole(uint64(seed + 1))
			if err != nil {
				return err
			}
			if evaluations += float64(r.Evaluations) / float64(seeds); r.Value-t.minimum <= 1e-15 {
				exact++
			}
		}
		seconds := time.Since(start).Seconds() / float64(seeds)
		cost, err := t.evaluationCost()
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d of %d | %.0f | %.1f | %.1f |\n", t.name, exact, seeds, evaluations, 1000*seconds, seconds/(evaluations*cost))
	}
	return nil
}

func largeRuns() error {
	fmt.Println("| Problem | Dimensions | Error | Runs agreeing | Evaluations | Seconds | MB from the system |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
	for _, dim := range []int{100, 1000} {
		for _, name := range []string{"powell", "rosenbrock"} {
			t, err := newTask(name, dim)
			if err != nil {
				return err
			}
			start := time.Now()
			r, err := t.whole(1)
			if err != nil {
				return err
			}
			elapsed := time.Since(start)
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			fmt.Printf("| %s | %d | %.2g | %d of %d | %d | %.2f | %d |\n", name, dim, r.Value-t.minimum,
				r.RunsAgreeing, r.Runs, r.Evaluations, elapsed.Seconds(), memory.Sys>>20)
		}
	}
	return nil
}

func (t task) whole(seed uint64) (*solve.Result, error) {
	return solve.Optimize(context.Background(), t.Problem, solve.Options{Settings: objectives.Settings{Seed: seed, Threads: 1}})
}

// evaluationCost returns the seconds for each point of a batch that stays in the cache.
func (t task) evaluationCost() (float64, error) {
	const points, repeats = 128, 2000
	isa, err := vec.Auto.Resolve()
	x, f, stream := vec.NewBatch(len(t.Variables), points), make([]float64, points), vec.NewStream(1)
	stream.Uniform(isa, x.Data)
	start := time.Now()
	for i := 0; i < repeats && err == nil; i++ {
		err = t.Objective.Evaluate(context.Background(), isa, x, f)
	}
	return time.Since(start).Seconds() / (points * repeats), err
}
