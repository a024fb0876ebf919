// Command models times the six problems as model files against the built-in kernels,
// plain Go functions and vectorised NumPy, on one thread. Run it from the repository root:
//
//	go run ./bench/models
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/sablperf/sablperf/bench/internal/plain"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/vec"
)

var (
	python      = flag.String("python", "python3", "a Python with NumPy")
	evaluations = flag.Int64("evaluations", 1_000_000, "in each timed run")
	repeats     = flag.Int("repeats", 5, "timings, of which the least counts")
)

// oneSine marks the row that tells the compiler's cost from that of the formula's algebra.
const oneSine = ", with one sine"

func main() {
	log.SetFlags(0)
	flag.Parse()
	fmt.Println("Nanoseconds for one evaluation: in a whole run of SABL at the paper's size, and alone.")
	fmt.Println()
	fmt.Println("| Problem | Run: built-in | Model | Model / built-in | Go function | Alone: built-in | Model | Go function | NumPy |")
	fmt.Println("| --- | --: | --: | --: | --: | --: | --: | --: | --: |")
	names := []string{"dejong5", "powell", "rosenbrock", "griewank", "trig", "trig" + oneSine, "pinter"}
	least := map[string][]float64{}
	// The problems take turns, so that a busy spell of the machine spoils no figure.
	for range *repeats {
		for _, name := range names {
			times, err := measure(name)
			if err != nil {
				log.Fatalf("%s: %v", name, err)
			}
			for i, before := range least[name] {
				times[i] = min(times[i], before)
			}
			least[name] = times
		}
	}
	for _, name := range names {
		t := least[name]
		fmt.Printf("| %s | %.1f | %.1f | %.2f | %.1f | %.1f | %.1f | %.1f | %.1f |\n", name, t[0], t[2], t[2]/t[0], t[4], t[1], t[3], t[5], t[6])
	}
}

// measure returns each form's time in a run and alone, and then NumPy's.
func measure(name string) (times []float64, err error) {
	path := "examples/problems/" + name + ".sabl"
	name, rewritten := strings.CutSuffix(name, oneSine)
	if rewritten {
		path = "bench/models/trig_one_sine.sabl"
	}
	forms, err := formsOf(name, path)
	if err != nil {
		return nil, err
	}
	x := vec.NewBatch(len(forms[0].Variables), 64)
	for i := range x.Data {
		x.Data[i] = 50 * math.Sin(float64(1+i*i))
	}
	value, numpy, err := timeNumPy(name, x.Point(0, nil))
	if err != nil {
		return nil, err
	}
	for _, problem := range forms {
		run, runErr := timeRun(problem)
		alone, err := timeAlone(problem, x, value)
		if err := errors.Join(runErr, err); err != nil {
			return nil, err
		}
		times = append(times, run, alone)
	}
	return append(times, numpy), nil
}

// formsOf returns a problem as the built-in, the model file and the Go function.
func formsOf(name, path string) ([]objectives.Problem, error) {
	entry, err := objectives.Lookup(name)
	if err != nil {
		return nil, err
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	m, err := model.Compile(model.Source{Name: name, Text: string(text)})
	if err != nil {
		return nil, err
	}
	builtin, builtinErr := entry.Problem(entry.Dim)
	compiled, err := m.Problem()
	function := objectives.Problem{Objective: plain.Functions[name], Variables: builtin.Variables}
	return []objectives.Problem{builtin, compiled, function}, errors.Join(builtinErr, err)
}

func timeRun(problem objectives.Problem) (float64, error) {
	start := time.Now()
	settings := objectives.Settings{Seed: 1, Threads: 1, MaxEvaluations: *evaluations}
	result, err := smc.Minimize(context.Background(), problem, smc.Options{Settings: settings})
	return float64(time.Since(start)) / float64(result.Evaluations), err
}

// timeAlone also checks that the first point has the value that NumPy gave it.
func timeAlone(problem objectives.Problem, x vec.Batch, want float64) (float64, error) {
	const calls = 1000
	f, start := make([]float64, x.Len), time.Now()
	for range calls {
		if err := problem.Objective.Evaluate(context.Background(), vec.Auto, x, f); err != nil {
			return 0, err
		}
	}
	if !(math.Abs(f[0]-want) <= 1e-11*want) {
		return 0, fmt.Errorf("%T gives %v, but NumPy gives %v", problem.Objective, f[0], want)
	}
	return float64(time.Since(start)) / float64(calls*x.Len), nil
}

func timeNumPy(name string, point []float64) (value, ns float64, err error) {
	command := exec.CommandContext(context.Background(), *python, "bench/models/vectorised.py", name)
	for _, v := range point {
		command.Args = append(command.Args, fmt.Sprint(v))
	}
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err == nil {
		_, err = fmt.Sscan(string(out), &value, &ns)
	}
	return value, ns, err
}
