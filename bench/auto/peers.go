package main

import (
	_ "embed"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"time"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize"

	"github.com/sablperf/sablperf/bench/internal/process"
)

// external runs a peer that prints its score as JSON.
func external(program string, arguments ...any) (s score, err error) {
	output, _, err := process.Time(program, arguments...)
	if err != nil {
		return s, err
	}
	return s, json.Unmarshal(output, &s)
}

// rival is a setting of the pagmo runner, with its score in one process.
type rival struct {
	program, algorithm string
	members            int
	score
}

// pagmo returns pagmo's fastest setting for the task.
func (t task) pagmo(program string, seeds int) (best rival, err error) {
	for _, algorithm := range []string{"de1220", "sade"} {
		for _, members := range []int{20, 10} {
			s, err := external(program, t.name, algorithm, seeds, timeLimit.Seconds(), members)
			if err != nil {
				return best, err
			}
			if best.program == "" || s.seconds() < best.seconds() {
				best = rival{program, algorithm, members, s}
			}
		}
	}
	return best, nil
}

//go:embed dual_annealing.py
var dualAnnealing string

func (t task) scipy(seeds int) (score, error) {
	box := t.Variables[0]
	return external("python3", "-c", dualAnnealing, t.name, len(t.Variables), box.Lower, box.Upper, t.minimum+precision, seeds, timeLimit.Seconds())
}

// gonum restarts gonum's CMA-ES with twice the population. It has no bounds, so a point
// outside them is evaluated on them and charged for the distance.
func (t task) gonum(seed uint64) (evaluations int64, success bool, err error) {
	box, source, start := t.Variables[0], rand.NewPCG(seed, 0), time.Now()
	x := make([]float64, len(t.Variables))
	over := func() bool { return success || time.Since(start) > timeLimit }
	problem := optimize.Problem{
		Func: func(free []float64) (value float64) {
			for j, v := range free {
				x[j] = min(max(v, box.Lower), box.Upper)
				value += (v - x[j]) * (v - x[j])
			}
			value += t.f(x)
			evaluations, success = evaluations+1, success || value <= t.minimum+precision
			return value
		},
		Status: func() (optimize.Status, error) {
			if over() {
				return optimize.Success, nil
			}
			return optimize.NotTerminated, nil
		},
	}
	deviation := (box.Upper - box.Lower) / 4
	var spread mat.Cholesky
	spread.Factorize(mat.NewDiagDense(len(x), slices.Repeat([]float64{deviation * deviation}, len(x))))
	for population := 12; !over() && err == nil; population *= 2 {
		first := make([]float64, len(x))
		for j := range first {
			first[j] = box.Lower + rand.New(source).Float64()*(box.Upper-box.Lower)
		}
		method := &optimize.CmaEsChol{InitCholesky: &spread, Population: population, StopLogDet: float64(len(x)) * -50, Src: source}
		_, err = optimize.Minimize(problem, first, &optimize.Settings{Converger: &optimize.FunctionConverge{Absolute: 1e-13, Iterations: 300}}, method)
	}
	return evaluations, success, err
}
