// Command ode times a local fit of the Lotka-Volterra equations beside SciPy and, if its
// program is given, beside SUNDIALS inside MINPACK.
//
//	go run ./bench/ode [-sundials PROGRAM]
package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/sablperf/sablperf/bench/internal/fits"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

//go:embed peers.py
var peers string

const (
	system = `ode t { u' = (alpha - beta*v)*u; u(0) = u0; v' = (delta*u - gamma)*v; v(0) = v0 }
count ~ if(predator, v(year), u(year))`
	years = 21
)

var (
	names = []string{"alpha", "beta", "gamma", "delta", "u0", "v0"}
	truth = []float64{0.55, 0.028, 0.8, 0.024, 34, 6}
	start = []float64{0.7, 0.035, 0.65, 0.02, 30, 4}
)

// study is what the peers are given.
type study struct {
	Counts, Start, Estimates []float64 // the counts of the prey in each year, and then of the predator
	Milliseconds, Again      float64   // from the text of the model, and for a second fit with it
	Sundials                 string
}

func main() {
	var s study
	flag.StringVar(&s.Sundials, "sundials", "", "the program built from bench/peers/sundials_fit.c")
	flag.Parse()
	if err := s.run(); err != nil {
		log.Fatal(err)
	}
}

func (s *study) run() error {
	if err := s.simulate(); err != nil {
		return err
	}
	if err := s.measure(); err != nil {
		return err
	}
	input, err := json.Marshal(s)
	if err != nil {
		return err
	}
	command := exec.Command("python3", "-c", peers)
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(input), os.Stdout, os.Stderr
	command.Env = append(os.Environ(), "OPENBLAS_NUM_THREADS=1")
	return command.Run()
}

func (s *study) compile() (*model.Model, error) {
	source := model.Source{Fit: system, Data: []byte("year,predator,count\n")}
	for row, count := range s.Counts {
		source.Data = fmt.Appendf(source.Data, "%d,%d,%v\n", row%years, row/years, count)
	}
	for j, name := range names {
		source.Variables = append(source.Variables, fmt.Sprintf("%s=%v", name, start[j]))
	}
	return model.Compile(source)
}

// simulate gives each count an error of a fifth.
func (s *study) simulate() error {
	s.Counts = make([]float64, 2*years)
	m, err := s.compile()
	if err != nil {
		return err
	}
	_, s.Counts, err = m.Predictions(truth)
	random := rand.New(rand.NewPCG(1, 1))
	for row := range s.Counts {
		s.Counts[row] *= math.Exp(0.2 * random.NormFloat64())
	}
	return err
}

func (s *study) measure() error {
	const repeats = 101
	var times [2][]float64
	for range repeats {
		began := time.Now()
		m, err := s.compile()
		if err != nil {
			return err
		}
		for k := range times {
			result, err := fit(m)
			if err != nil {
				return err
			}
			s.Estimates, times[k] = result.X, append(times[k], time.Since(began).Seconds()*1000)
			began = time.Now()
		}
	}
	slices.Sort(times[0])
	slices.Sort(times[1])
	s.Start, s.Milliseconds, s.Again = start, times[0][repeats/2], times[1][repeats/2]
	return nil
}

// fit goes as far as the standard errors, on one thread.
func fit(m *model.Model) (*solve.FitResult, error) {
	problem, err := fits.LeastSquares(m)
	if err != nil {
		return nil, err
	}
	options := solve.Options{Local: true}
	options.Seed, options.Threads = 1, 1
	return solve.Fit(context.Background(), problem, options)
}
