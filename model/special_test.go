package model_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/derivative"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

func compileProblem(t testing.TB, source model.Source) (*model.Model, objectives.Problem) {
	t.Helper()
	m, err := model.Compile(source)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := m.Problem()
	if err != nil {
		t.Fatal(err)
	}
	return m, problem
}

// expand returns the value of a function of the language, its gradient and the diagonal of its Hessian.
func expand(t *testing.T, name string, at []float64) []float64 {
	n := len(at)
	names := []string{"a", "b", "c"}[:n]
	text := "param " + strings.Join(names, "; param ") + "; minimize " + name + "(" + strings.Join(names, ", ") + ")"
	_, problem := compileProblem(t, model.Source{Text: text})
	x, axes, gradient, hessian := vec.NewBatch(n, n), vec.NewBatch(n, n), vec.NewBatch(n, n), vec.NewBatch(n, n)
	for j := range n {
		x.SetPoint(j, at)
		axes.Row(j)[j] = 1
	}
	values := make([]float64, n)
	if err := problem.Objective.(objectives.Differentiable).Gradient(t.Context(), vec.Auto, x, values, gradient); err != nil {
		t.Fatal(err)
	}
	if err := problem.Objective.(derivative.SecondOrder).HessianProduct(t.Context(), vec.Auto, x, axes, hessian); err != nil {
		t.Fatal(err)
	}
	results := slices.Concat(values[:1], gradient.Point(0, nil))
	for j := range n {
		results = append(results, hessian.Row(j)[j])
	}
	return results
}

func TestSpecialFunctionsAndTheirDerivativesMatchMpmath(t *testing.T) {
	for line := range strings.Lines(readFile(t, "testdata/special.txt")) {
		fields := strings.Fields(line)
		numbers := make([]float64, len(fields)-1)
		for i := range numbers {
			numbers[i], _ = strconv.ParseFloat(fields[i+1], 64)
		}
		n := len(numbers) / 3
		for i, got := range expand(t, fields[0], numbers[:n]) {
			order, want := (i+n-1)/n, numbers[n+i]
			if tolerance := []float64{1e-13, 1e-9, 1e-5}[order]; !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
				t.Errorf("%s%v: result %d, of order %d, is %v, want %v", fields[0], numbers[:n], i, order, got, want)
			}
		}
	}
}

func TestVoigtHasNoNegativeWidths(t *testing.T) {
	for _, at := range [][]float64{{0, -1, 1}, {0, 1, -1}, {100, -1, 1}, {100, 1, -1}} {
		if y := expand(t, "voigt", at)[0]; !math.IsNaN(y) {
			t.Errorf("voigt%v = %v", at, y)
		}
	}
}

// The expected estimates are SciPy's, from good starting values.
func TestPeaksAreFittedWithNoStartingValues(t *testing.T) {
	for _, c := range []struct {
		data, formula string
		want          map[string]float64
	}{
		{"voigt", "y ~ A*voigt(x - m, s, g)", map[string]float64{"A": 9.998149, "m": 0.502952, "s": 0.796505, "g": 0.601692}},
		{"tailing-peak", "y ~ A*k*exp(k*(k*s^2/2 - (x - m)) + log_Phi((x - m)/s - k*s))", map[string]float64{"A": 5.00288, "m": 15.00031}},
	} {
		m, problem := compileProblem(t, model.Source{Fit: c.formula, Data: []byte(readFile(t, "testdata/"+c.data+".csv"))})
		residuals, err := m.Residuals()
		if err != nil {
			t.Fatal(err)
		}
		fit, err := solve.Fit(t.Context(), solve.LeastSquares{
			Residuals: residuals, Variables: problem.Variables, Predictors: m.Predictors(), Subset: m.Subset,
		}, solve.Options{Settings: objectives.Settings{Seed: 1, Threads: 1}})
		if err != nil {
			t.Fatal(err)
		}
		for name, want := range c.want {
			if got := fit.X[slices.Index(problem.Names(), name)]; !(math.Abs(got-want) < 1e-5) {
				t.Errorf("%s: %s is %v, want %v", c.data, name, got, want)
			}
		}
	}
}

func TestTheExampleOfATailingPeak(t *testing.T) {
	_, problem := compileProblem(t, model.Source{Text: readFile(t, "../examples/peak.sabl"), Data: []byte(readFile(t, "testdata/tailing-peak.csv"))})
	result, err := solve.Optimize(t.Context(), problem, solve.Options{Settings: objectives.Settings{Seed: 1, Threads: 1}})
	if err != nil || !(math.Abs(result.Value-2.091932) < 1e-6) {
		t.Errorf("got %+v, %v", result, err)
	}
}

// BenchmarkSpecialFunctions is the other half of bench/peers/special.py.
func BenchmarkSpecialFunctions(b *testing.B) {
	const points = 4096
	for _, call := range []string{
		"gamma(20*u)", "digamma(20*u)", "lbeta(20*u, 3)", "erfcx(10*u - 2)", "Phi(10*u - 5)", "log_Phi(10*u - 5)", "inv_Phi(u)",
		"lambert_w(10*u)", "bessel_j0(20*u)", "bessel_i0(20*u)", "voigt(16*u - 8, 0.8, 0.6)",
	} {
		_, problem := compileProblem(b, model.Source{Text: "param u; minimize " + call})
		x, f := vec.NewBatch(1, points), make([]float64, points)
		stream := vec.NewStream(1)
		stream.Uniform(vec.Auto, x.Row(0))
		b.Run(call[:strings.Index(call, "(")], func(b *testing.B) {
			for b.Loop() {
				if err := problem.Objective.Evaluate(b.Context(), vec.Auto, x, f); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*points), "ns/point")
		})
	}
}

func TestTheGradientOfAnAngleOutlastsItsSquares(t *testing.T) {
	for _, scale := range []float64{1e-200, 1e200} {
		if got := expand(t, "atan2", []float64{3 * scale, 4 * scale}); !near(got[1]*scale, 0.16) || !near(got[2]*scale, -0.12) {
			t.Errorf("at the scale %v the gradient is %v", scale, got[1:3])
		}
	}
}
