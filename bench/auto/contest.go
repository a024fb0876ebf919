package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"time"

	"github.com/sablperf/sablperf/bench/internal/plain"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

const (
	precision = 1e-10       // how near to the minimum a success comes
	timeLimit = time.Second // of a run
)

// task is one of the eight problems.
type task struct {
	objectives.Problem
	name    string
	f       objectives.Func // the objective in plain Go
	minimum float64
}

// newTask takes a dimension of 0 for the usual one.
func newTask(name string, dim int) (task, error) {
	builtin, err := objectives.Lookup(name)
	if err != nil {
		return task{}, err
	}
	dim = cmp.Or(dim, builtin.Dim)
	problem, err := builtin.Problem(dim)
	minimum, _ := builtin.Minimum(dim)
	return task{problem, name, plain.Functions[name], minimum}, err
}

func tasks() (all []task, err error) {
	for _, name := range []string{"dejong5", "powell", "rosenbrock", "griewank", "trig", "pinter", "rastrigin", "michalewicz"} {
		t, err := newTask(name, 0)
		if err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	return all, nil
}

// score is the cost of all runs divided by the successes, as the peers print it.
type score struct {
	Runs, Successes      int
	Seconds, Evaluations float64
}

// attempt is one run, which gives up after the time limit.
type attempt func(seed uint64) (evaluations int64, success bool, err error)

// measure repeats a quick set of runs, so that no single stall of the machine counts for much.
func measure(run attempt, seeds int) (s score, err error) {
	total, passes := 0.0, 0.0
	for start := time.Now(); time.Since(start) < 300*time.Millisecond && err == nil; passes++ {
		s, err = measureOnce(run, seeds)
		total += s.Seconds
	}
	s.Seconds = total / passes
	return s, err
}

func measureOnce(run attempt, seeds int) (score, error) {
	s, start := score{Runs: seeds}, time.Now()
	for seed := range seeds {
		evaluations, success, err := run(uint64(seed + 1))
		if err != nil {
			return s, err
		}
		if s.Evaluations += float64(evaluations); success {
			s.Successes++
		}
	}
	s.Seconds, s.Evaluations = time.Since(start).Seconds()/float64(s.Successes), s.Evaluations/float64(s.Successes)
	return s, nil
}

func (s score) seconds() float64 {
	if s.Successes == 0 {
		return math.Inf(1)
	}
	return s.Seconds
}

func (s score) String() string {
	switch s.Successes {
	case 0:
		return fmt.Sprintf("none of %d", s.Runs)
	case s.Runs:
		return fmt.Sprintf("%.3f (%.0f)", 1000*s.Seconds, s.Evaluations)
	}
	return fmt.Sprintf("%.3f (%.0f), %d of %d", 1000*s.Seconds, s.Evaluations, s.Successes, s.Runs)
}

// auto attempts the task with the default method on one thread.
func (t task) auto(objective objectives.Objective) attempt {
	return func(seed uint64) (int64, bool, error) {
		problem, target := objectives.Problem{Objective: objective, Variables: t.Variables}, t.minimum+precision
		ctx, cancel := context.WithTimeout(context.Background(), timeLimit)
		defer cancel()
		r, err := solve.Optimize(ctx, problem, solve.Options{Settings: objectives.Settings{Seed: seed, Threads: 1, Target: &target}})
		if err != nil {
			return 0, false, err
		}
		return r.Evaluations, r.Value <= target, nil
	}
}
