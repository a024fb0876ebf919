package solve_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/internal/testing/curves"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

type curve curves.Curve

func curveNamed(name string) curve {
	all := curves.All()
	return curve(all[slices.IndexFunc(all, func(c curves.Curve) bool { return c.Name == name })])
}

// simulate returns the fit of noisy data, with the true parameters and their sum of squares.
func (c curve) simulate(t testing.TB, seed uint64) (source model.Source, truth []float64, squares float64) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 0))
	x, truth := curves.Curve(c).Design(random), curves.Curve(c).Parameters()
	m, _ := compileModel(t, model.Source{Fit: c.Formula, Variables: c.Truth, Columns: map[string][]float64{"x": x, "y": x}})
	_, y, err := m.Predictions(truth)
	if err != nil {
		t.Fatal(err)
	}
	for i := range y {
		noise := c.Noise * random.NormFloat64()
		y[i], squares = y[i]+noise, squares+noise*noise
	}
	return model.Source{Fit: c.Formula, Variables: c.Declarations, Columns: map[string][]float64{"x": x, "y": y}}, truth, squares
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
	for _, c := range curves.All() {
		t.Run(c.Name, func(t *testing.T) {
			source, truth, squares := curve(c).simulate(t, 1)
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
		Formula: "y ~ 1/n/(1 + x/d)/sqrt(1 + x/(25*d))*(1 + a*exp(-x/t))", Truth: []string{"n=4", "d=2e-4", "a=0.25", "t=3e-6"},
		Rows: 100, From: 1e-7, To: 1, Spacing: "log", Noise: 0.0035,
	}
	for seed := range uint64(40) {
		source, _, squares := c.simulate(t, seed)
		if r := fitFormula(t, source, seeded(seed)); r.Value > squares {
			t.Errorf("seed %d: %v at %v, but the truth has %v", seed, r.Value, r.X, squares)
		}
	}
}

// Either sign of the slope has a minimum, and at such doses d cancels at most of the points that test its linearity.
func TestASkewedLogisticInMolesHasOneAnswer(t *testing.T) {
	c := curve{
		Formula: "y ~ d + (a - d)/(1 + (x/c)^b)^g", Truth: []string{"d=3.1", "a=0.05", "c=3e-9", "b=1.2", "g=0.6"},
		Rows: 24, From: 1e-12, To: 1e-5, Spacing: "log", Noise: 0.03,
	}
	const seeds, mostMisses, mostEvaluations = 100, 2, 18_000
	source, _, _ := c.simulate(t, 1)
	var values []float64
	var evaluations int64
	for seed := range uint64(seeds) {
		r := fitFormula(t, source, seeded(seed))
		values, evaluations = append(values, r.Value), evaluations+r.Evaluations
	}
	if slices.Sort(values); values[seeds-1-mostMisses] > values[0]*(1+1e-6) || evaluations > seeds*mostEvaluations {
		t.Errorf("%d evaluations a fit, and the sums of squares %.6g", evaluations/seeds, values)
	}
}
