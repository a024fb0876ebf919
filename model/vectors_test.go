package model_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/vec"
)

// vectorCases have x = 2, y = [1, 4, 9] and g = [2, 1, 2]. The answers are worked by hand.
var vectorCases = map[string]float64{
	"minimize sum(x*y - 1)":                                       25,
	"minimize sum(sqrt(y)^x) + sum(-y)":                           0,
	"minimize sum(y > x) + sum(not y > x) + sum(1 < y < 9 and x)": 4,
	"minimize sum(max(y, x, 3)) + max(y)":                         25,
	"minimize sum(if(y > x, y, -x))":                              11,
	"minimize sum(if(g > 1, y[g - 1], x))":                        4,
	"minimize mean(x*y) + sd([x, 4, 6]) + mean(i in 1..3, i*x)":   28.0/3 + 6,
	"minimize dot(y, cumsum(x*y))":                                2 + 40 + 252,
	"minimize softmax(1000 + log(x*y))[2]":                        4.0 / 14,
	"minimize sum(y[2..]) + sum(y[..2]) + size(y[3..2]) + 0*x":    18,
	"minimize y[2..3][1]*x + sum([2..4])":                         17,
	"v = [x, 10]; minimize sum(v[g])":                             22,
	"array v[2] = 0; v[g] += x*y; minimize v[1] - v[2]":           -12,
	"v = x*y; v[2..3] = v[1..2]; minimize v @ [100, 10, 1]":       228,
	"v = x*y; w = v + 1; v[1] = 0; minimize w[1]":                 3,
	"s = x; w = sum(k in 1..2, s*y); s = 0; minimize sum(w)":      56,

	"M = [[1, x], [3, 4]]; minimize (M @ [1, 10]) @ [1, 100]":            4321,
	"M = [[1, x], [3, 4]]; minimize ([1, 10] @ M) @ [1, 100]":            4231,
	"M = [[1, x], [3, 4]]; minimize (M @ M)[1, 2] + (M*M)[1, 2]":         14,
	"M = [[1, x], [3, 4]]; minimize sum(M[.., 2]) + transpose(M)[1, 2]":  9,
	"M = [[1, x], [3, 4]]; minimize sum(M[g, g]) + sum(M[g])":            26,
	"M = [[1, x], [3, 4]]; minimize sum(diag(M)) + sum(diag(y) @ y)":     103,
	"minimize size(columns(1, y, x*y), 2) + sum(columns(1, y) @ [x, 1])": 23,
	"minimize sum(cholesky([[4, x], [x, 10]]))":                          6,
	"minimize solve([[4, x], [x, 10]], [8, 22]) @ [10, 1]":               12,
	"minimize log_det(x*identity(3))":                                    3 * math.Ln2,
	"minimize log_det([[1, x], [x, 1]])":                                 math.NaN(),
	"minimize cholesky([[1, x], [x, 1]])[1, 1]":                          math.NaN(),
	"minimize solve([[9, x], [1, 9]], [1, 1])[1]":                        math.NaN(),
	"data z = (y - mean(y))*g; minimize x*z[2]":                          -4.0 / 3,

	"function f(a, b) = a^b; minimize f(x, 3) + sum(f(y, x))":                                                  106,
	"function f(x) = x + y[1]; minimize f(f(10))*x":                                                            24,
	"function f() = x; f = 3; minimize f*f()":                                                                  6,
	"function exp(v) = 7; minimize exp(x)":                                                                     7,
	"s = 1; function f(a) { s = a; s *= 2; return s }; minimize f(x) + s":                                      5,
	"function f(v) { v[1] = 0; return sum(v) }; w = x*y; minimize f(w) + w[1]":                                 28,
	"function f(t, c) { s = 0; for k in 1..size(c) { s = s*t + c[k] }\nreturn s }\nminimize sum(f(y, [x, 1]))": 31,
	"function f(v) = sum(k in 1..2, k*v); minimize sum(f(f(x*y)))":                                             252,
	"function at(v, i) = v[i]; k = 0; s = 0; for i in 1..3 { k += 1; s += at(y, k)*x }; minimize s":            28,
	"function = 2; return = 3; flat = 4; dot = 5; ode = 6; minimize function*return*flat*dot*ode*x":            1440,

	"minimize ln(x) + np.exp(0) + numpy.cos(np.pi) + math.sqrt(4) + EXP(0) + Sqrt(9) + cos(π)": math.Ln2 + 5,
	"minimize arctan(x - 1) + np.arctan2(1, 1) + arcsinh(0) + np.maximum(x, 3) + SUM(y)":       math.Pi/2 + 17,

	"y ~ normal(x*g, 1)":                                                        -19 - 1.5*math.Log(2*math.Pi),
	"y[2..3] - 1 ~ normal(x*y[1..2], 1)":                                        -0.5 - math.Log(2*math.Pi),
	"columns(y, g) ~ exponential(x)":                                            6*math.Ln2 - 38,
	"if(1, 1, y) ~ exponential(x)":                                              3*math.Ln2 - 6,
	"loglik += x + exponential_lpdf(y*(0 and g) + (1 or g), x)":                 3*math.Ln2 - 4,
	"const M = [[1, 2], [3, 4]]; y + max(M[g]) ~ exponential(x)":                3*math.Ln2 - 48,
	"y - min(y) ~ exponential(x)":                                               3*math.Ln2 - 22,
	"y @ g ~ exponential(x)":                                                    math.Ln2 - 48,
	"loglik += -x*y":                                                            -28,
	"loglik += g*exponential_lpdf(y, x)":                                        5*math.Ln2 - 48,
	"loglik += 2*exponential_lpdf(y, x)":                                        6*math.Ln2 - 56,
	"loglik += sum(1 + exponential_lpdf(y, x))":                                 3*math.Ln2 - 25,
	"loglik += if(g == 1, exponential_lccdf(y, x), 1 + exponential_lpdf(y, x))": 2*math.Ln2 - 26,
	"loglik += exponential_cdf(y, log(x))":                                      3 - 1.0/2 - 1.0/16 - 1.0/512,
}

func TestVectorsMatricesAndFunctions(t *testing.T) {
	columns := map[string][]float64{"y": {1, 4, 9}, "g": {2, 1, 2}}
	for text, want := range vectorCases {
		t.Run(text, func(t *testing.T) {
			got := evaluate(t, model.Source{Text: "data y, g; param x; " + text, Columns: columns}, 2)[0]
			if !same(got, want) && !(math.Abs(got-want) <= 1e-12*(1+math.Abs(want))) {
				t.Errorf("got %v, want %v", got, want)
			}
		})
	}
}

func TestARequirementAppliesToEachElement(t *testing.T) {
	got := evaluate(t, model.Source{Text: "param x[2]; require 0 <= x <= [3, 4]; minimize 0"}, 1, 5)
	if want := []float64{-1, -5, -2, 1, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func mustCompile(t testing.TB, source model.Source) *model.Model {
	t.Helper()
	m, err := model.Compile(source)
	if err == nil {
		err = m.Prepare(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// In a fit or an observation of a column, these have always been taken row by row.
func TestWhatIsTakenRowByRow(t *testing.T) {
	columns := map[string][]float64{"y": {1, 4, 9}, "g": {2, 1, 2}}
	for right, want := range map[string][]float64{
		"sum([a*g, 1])":                        {5, 3, 5},
		"g + exponential_lpdf(M[g], a - 1)":    {-5, -2, -5},
		"exponential_lpdf(M[1], g) - a*log(g)": {-6, -3, -6},
		"a*max(M[g])":                          {8, 4, 8},
		"a*g/sum(g)":                           {0.8, 0.4, 0.8},
		"sum(k in 1..g, a*y[k])":               {10, 2, 10},
		"exp(exponential_lpdf(g, log(a)))":     {math.Ln2 / 4, math.Ln2 / 2, math.Ln2 / 4},
		"exp(bernoulli_lpmf(1, g/(2*a)))":      {0.5, 0.25, 0.5},
		"g + exponential_lpdf(M[1], a - 1)":    {-1, -2, -1},
	} {
		source := model.Source{Fit: "const M = [[1, 2], [3, 4]]; y ~ " + right, Columns: columns}
		if _, got, err := mustCompile(t, source).Predictions([]float64{2}); err != nil || !slices.EqualFunc(got, want, near) {
			t.Errorf("%s gives %v, %v, not %v", right, got, err, want)
		}
		source = model.Source{Text: "data y, g; param a; const M = [[1, 2], [3, 4]]; y ~ normal(" + right + ", 1)", Columns: columns}
		total := -1.5 * math.Log(2*math.Pi)
		for i, y := range columns["y"] {
			total -= (y - want[i]) * (y - want[i]) / 2
		}
		if got := evaluate(t, source, 2)[0]; !near(got, total) {
			t.Errorf("with the mean %s the log likelihood is %v, not %v", right, got, total)
		}
	}
}

func TestStatementsAroundAFitFormula(t *testing.T) {
	columns := map[string][]float64{"y": {5, 6, 7}, "t": {1, 2, 6}}
	m := mustCompile(t, model.Source{Columns: columns, Fit: `
		function line(x) { s = a; s += b*x; return s }
		centred = t - mean(t)
		y ~ line(centred) + 0*centred
		report spread = sd(centred)*b`})
	x := []float64{10, 2}
	if got, err := m.Curve(x, []float64{0, 3.5}); err != nil || !slices.Equal(got, []float64{4, 11}) {
		t.Errorf("the curve is %v, %v", got, err)
	}
	if _, got, err := m.Reports(x); err != nil || !near(got[0], 2*math.Sqrt(7)) {
		t.Errorf("the report is %v, %v", got, err)
	}

	m = mustCompile(t, model.Source{Columns: columns, Fit: "y ~ a*t + b*cumsum(t)"})
	if got, err := m.Curve(x, []float64{0, 1}); err == nil {
		t.Errorf("a cumulative sum has no curve, but got %v", got)
	}
	subset, err := m.Subset([]int{2, 0})
	if err != nil {
		t.Fatal(err)
	}
	out := vec.NewBatch(2, 1)
	if err := subset.Map(t.Context(), vec.Auto, vec.Batch{Data: x, Dim: 2, Len: 1, Stride: 1}, out); err != nil || !slices.Equal(out.Point(0, nil), []float64{-71, -7}) {
		t.Errorf("the residuals of two rows are %v, %v", out.Point(0, nil), err)
	}

	// A column may be named like a keyword.
	mustCompile(t, model.Source{Columns: map[string][]float64{"report": {1}, "data": {2}}, Fit: "report - 1 ~ a*data"})
}

// regression returns a file with the columns y and x1 to xk.
func regression(rows, k int) []byte {
	random, text := rand.New(rand.NewPCG(1, 2)), []byte("y")
	for j := range k {
		text = fmt.Appendf(text, ",x%d", j+1)
	}
	for range rows {
		text = fmt.Appendf(text, "\n%d", random.IntN(2))
		for range k {
			text = fmt.Appendf(text, ",%.2f", random.NormFloat64())
		}
	}
	return text
}

func programOf(t *testing.T, source model.Source) string {
	t.Helper()
	problem, err := problemOf(source)
	if err != nil {
		t.Fatal(err)
	}
	return problem.Objective.(interface{ IR() string }).IR()
}

func TestProgramsDoNotGrowWithTheDataAndHoldNoTemporaries(t *testing.T) {
	for _, aim := range []string{
		"eta = b[1] + X @ b; y ~ bernoulli_logit(eta); report top = max(eta)",
		"function f(v) = v*exp(v); minimize sum((y - f(X @ b)/2)^2) + dot(y, sin(b[1]*y))",
	} {
		text := "data y; data X = columns(x1..x5); param b[5]; " + aim
		small, large := programOf(t, model.Source{Text: text, Data: regression(500, 5)}), programOf(t, model.Source{Text: text, Data: regression(5000, 5)})
		if a, b := strings.Count(small, "\n"), strings.Count(large, "\n"); b > a+20 || b > 200 || strings.Contains(large, "array 5000") {
			t.Errorf("%s takes %d lines, and %d with more rows:\n%s", aim, a, b, large)
		}
	}
}

func TestANormalRegressionOnAMatrixNeedsNoLoop(t *testing.T) {
	const k = 50
	data, point := regression(400, k), make([]float64, k+1)
	var terms, names []string
	for j := range k {
		point[j], terms, names = math.Sin(float64(j)), append(terms, fmt.Sprintf("b[%d]*x%[1]d[t]", j+1)), append(names, fmt.Sprint("x", j+1))
	}
	point[k] = 3
	want := evaluate(t, model.Source{Data: data, Text: "data y, " + strings.Join(names, ", ") + "; param b[50]; param s\n" +
		"minimize sum(t in 1..rows, normal_lpdf(y[t], " + strings.Join(terms, " + ") + ", s))"}, point...)[0]
	for _, likelihood := range []string{"y ~ normal(X @ b, s)", "mu = X @ b; report m = mu[1]; y ~ normal(mu, s)", "for t in 1..rows { y[t] ~ normal(dot(X[t], b), s) }"} {
		source := model.Source{Data: data, Text: "data y; data X = columns(x1..x50); param b[50]; param s; " + likelihood}
		if got := evaluate(t, source, point...)[0]; !(math.Abs(got-want) <= 1e-12*math.Abs(want)) || strings.Contains(programOf(t, source), "loop") {
			t.Errorf("%s has a loop, or gives %v, not %v", likelihood, got, want)
		}
	}
}

func TestJSONGivesNumbersListsAndMatrices(t *testing.T) {
	source := model.Source{Data: []byte(`{"K": 2, "X": [[1, 2], [3, 4], [5, 6]], "y": [1, 1, 1], "w": [10, 100], "A": [[[1, 2]], [[3, 4]]]}`),
		Text: "data K, X, y, w, A; param b[K]; minimize sum(X @ b - y) + dot(w, b) + A[2, 1, 2] + sum(j in 1..K, X[3, j])"}
	if got := evaluate(t, source, 1, 2)[0]; got != 255 {
		t.Errorf("got %v", got)
	}
}

func TestHugeTensorsAndFunctionsAreRefusedWithLittleMemory(t *testing.T) {
	doubling, chain := "function f0(x) = x\n", "function f0(x) = x\n"
	for k := range 100 {
		doubling += fmt.Sprintf("function f%d(x) = f%d(x) + f%[2]d(2*x)\n", k+1, k)
		chain += fmt.Sprintf("function f%d(x) = f%d(x)\n", k+1, k)
	}
	for _, c := range []struct{ text, message string }{
		{"param x; minimize sum(x*identity(1e5))", "model:1:34: the size must be a whole number within the limit of 3162"},
		{"param x; minimize log_det(x*identity(3000))", "model:1:27: this is a matrix of 3000 by 3000, but log_det needs a square matrix within the limit"},
		{"param x; minimize sum(x*[1..1e12])", "model:1:26: 1e+12 elements are more than the limit"},
		{"param x[1e4]; M = columns(x) @ transpose(columns(x)); minimize M[1, 1]", "model:1:15: a matrix of 10000 by 10000 must be stored"},
		{"param x; v = cumsum(x*[1..9e6]); minimize v[1]", "the model holds more than the limit"},
		{"param x; report r = x*[1..9e6]; minimize x", "model:1:10: the model reports more than the limit"},
		{doubling + "param x; minimize f100(x)", "model:21:28: with the functions that it calls"},
		{chain + "param x; minimize f100(x)", "model:51:19: more than the limit of 50 calls"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		wantError(t, model.Source{Text: c.text}, c.message)
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 16<<20 {
			t.Errorf("%.60s... allocated %d bytes", c.text, after.TotalAlloc-before.TotalAlloc)
		}
	}
}
