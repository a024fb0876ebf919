package solve_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

// curve is a line of testdata/curves.txt.
type curve struct {
	name, formula, spacing string
	truth, declarations    []string
	rows                   int
	from, to, noise        float64
}

func curves(t testing.TB) (all []curve) {
	t.Helper()
	data, err := os.ReadFile("testdata/curves.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		fields := strings.Split(line+" | ", " | ")
		c := curve{name: fields[0], formula: "y ~ " + fields[1], truth: strings.Fields(fields[2]), declarations: strings.Fields(fields[5])}
		if _, err := fmt.Sscan(fields[3]+" "+fields[4], &c.rows, &c.from, &c.to, &c.spacing, &c.noise); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		all = append(all, c)
	}
	return all
}

func curveNamed(t testing.TB, name string) curve {
	all := curves(t)
	return all[slices.IndexFunc(all, func(c curve) bool { return c.name == name })]
}

// simulate returns the fit of noisy data, with the true parameters and their sum of squares.
func (c curve) simulate(t testing.TB, seed uint64) (source model.Source, truth []float64, squares float64) {
	t.Helper()
	random, x := rand.New(rand.NewPCG(seed, 0)), make([]float64, c.rows)
	for i := range x {
		u := float64(i) / float64(c.rows-1)
		if c.spacing == "random" {
			u = random.Float64()
		}
		if x[i] = c.from + u*(c.to-c.from); c.spacing == "log" {
			x[i] = c.from * math.Pow(c.to/c.from, u)
		}
	}
	for _, assignment := range c.truth {
		_, text, _ := strings.Cut(assignment, "=")
		v, _ := strconv.ParseFloat(text, 64)
		truth = append(truth, v)
	}
	m, _ := compileModel(t, model.Source{Fit: c.formula, Variables: c.truth, Columns: map[string][]float64{"x": x, "y": x}})
	_, y, err := m.Predictions(truth)
	if err != nil {
		t.Fatal(err)
	}
	for i := range y {
		noise := c.noise * random.NormFloat64()
		y[i], squares = y[i]+noise, squares+noise*noise
	}
	return model.Source{Fit: c.formula, Variables: c.declarations, Columns: map[string][]float64{"x": x, "y": y}}, truth, squares
}

// recovers reports whether each estimate that has a standard error is within a few of the truth.
func recovers(r *solve.FitResult, truth []float64) bool {
	for j, v := range truth {
		if !(math.Abs(r.X[j]-v) <= 6*r.StdErr[j] || math.IsNaN(r.StdErr[j]) && math.Abs(r.X[j]-v) <= 1e-3*math.Abs(v)) {
			return false
		}
	}
	return true
}

// The estimates must be the natural ones too: positive widths, terms in order, no alias.
func TestFitRecoversCurvesWithoutGuesses(t *testing.T) {
	for _, c := range curves(t) {
		t.Run(c.name, func(t *testing.T) {
			source, truth, squares := c.simulate(t, 1)
			bothWays(t, func(t *testing.T, w way) {
				if r := w.fit(source); r.Value > squares || !recovers(r, truth) {
					t.Errorf("%v at %v ± %v, but the truth has %v at %v", r.Value, r.X, r.StdErr, squares, truth)
				}
			})
		})
	}
}

// About half of the runs end with the two time scales exchanged, where the misfit is slight but smooth.
func TestASlightSmoothMisfitIsSearchedFurther(t *testing.T) {
	c := curve{
		formula: "y ~ 1/n/(1 + x/d)/sqrt(1 + x/(25*d))*(1 + a*exp(-x/t))", truth: []string{"n=4", "d=2e-4", "a=0.25", "t=3e-6"},
		rows: 100, from: 1e-7, to: 1, spacing: "log", noise: 0.0035,
	}
	for seed := range uint64(40) {
		source, _, squares := c.simulate(t, seed)
		if r := fitFormula(t, source, seeded(seed)); r.Value > squares {
			t.Errorf("seed %d: %v at %v, but the truth has %v", seed, r.Value, r.X, squares)
		}
	}
}
