package solve_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

var (
	nan = math.NaN()
	// The line through these is 0.7 + 1.9x, with Σ(x - 3)² = 10 and a sum of squares of 1.1.
	lineData  = map[string][]float64{"x": {1, 2, 3, 4, 5}, "y": {3, 4, 6, 9, 10}}
	decayData = map[string][]float64{
		"x": {0, 1, 2, 3, 4, 5, 6, 7}, "y": {5.1, 3, 1.8, 1.2, 0.6, 0.45, 0.2, 0.17}, "s": {0.3, 0.2, 0.2, 0.1, 0.1, 0.05, 0.05, 0.02},
	}
	decay = model.Source{Fit: "y ~ a*exp(-k*x)", Weights: "1/s^2", Columns: decayData}
)

func fitLine(t *testing.T, formula string, variables ...string) *solve.FitResult {
	t.Helper()
	return fitFormula(t, model.Source{Fit: formula, Variables: variables, Columns: lineData}, seeded(1))
}

func warns(r solve.Result, text string) bool {
	return slices.ContainsFunc(r.Warnings, func(w string) bool { return strings.Contains(w, text) })
}

func TestFitOfALineMatchesTheTextbook(t *testing.T) {
	const variance, student = 1.1 / 3, 3.1824463052837078
	r := fitLine(t, "y ~ a + b*x")
	errorA, errorB := math.Sqrt(variance*1.1), math.Sqrt(variance/10)
	switch {
	case !agreesTo(1e-13, []float64{r.X[0], r.X[1], r.Value, r.ResidualSD}, 0.7, 1.9, 1.1, math.Sqrt(variance)):
	case !agreesTo(1e-10, r.StdErr, errorA, errorB):
	case !agreesTo(1e-10, []float64{r.Covariance.At(0, 1), r.Correlation.At(1, 0), r.Correlation.At(1, 1)}, -0.3*variance, -3/math.Sqrt(11), 1):
	case !agreesTo(1e-8, r.IntervalLower, 0.7-student*errorA, 1.9-student*errorB):
	case !agreesTo(1e-8, r.IntervalUpper, 0.7+student*errorA, 1.9+student*errorB):
	case !agreesTo(1e-12, r.Residuals, 0.4, -0.5, -0.4, 0.7, -0.2) || r.DegreesOfFreedom != 3 || r.Warnings != nil:
	default:
		return
	}
	t.Errorf("%+v", r)
}

// The answers are those of SciPy's curve_fit with sigma and an exact Jacobian.
func TestFitWithWeightsMatchesSciPy(t *testing.T) {
	for _, method := range []solve.Method{solve.Auto, solve.SABL, solve.CE} {
		options := seeded(1)
		options.Method = method
		source := decay
		source.Variables = []string{"a=0:20", "k=0:5"}
		r := fitFormula(t, source, options)
		if !agreesTo(1e-8, slices.Concat(r.X, r.StdErr, []float64{r.Correlation.At(0, 1)}), 5.0135513226, 0.493680073985, 0.175645219242, 0.011746867557, 0.6959744458) {
			t.Errorf("%s: %v ± %v", method, r.X, r.StdErr)
		}
	}
}

// The answers are from the normal equations in 60 digits.
func TestFitOfACubicInYearsKeepsItsDigits(t *testing.T) {
	var x, y []float64
	for year := 1990; year <= 2020; year++ {
		x, y = append(x, float64(year)), append(y, float64(7*year*year%13)+float64((year-2000)*(year-2000))/8)
	}
	r := fitFormula(t, model.Source{Fit: "y ~ a + b*x + c*x^2 + d*x^3", Columns: map[string][]float64{"x": x, "y": y}}, seeded(1))
	if !agreesTo(1e-9, []float64{r.Value}, 302.967506231) || !agreesTo(1e-4, r.X, -1577436.8702, 2614.99882495, -1.43188695996, 0.000259374151117) ||
		!agreesTo(1e-4, r.StdErr, 8676311.87493, 12982.2674744, 6.47500714757, 0.00107647575582) {
		t.Errorf("%v at %v ± %v", r.Value, r.X, r.StdErr)
	}
}

func TestFitNamesWhatIsNotIdentified(t *testing.T) {
	errorOfIntercept := math.Sqrt(1.1 / 3 * 1.1)
	for _, formula := range []string{"y ~ a + b*c*x", "y ~ a + (b + c)*x", "y ~ a + exp(b - c)*x", "y ~ a + x/(b^2 + c^2)"} {
		for seed := range uint64(seeds(5)) {
			r := fitFormula(t, model.Source{Fit: formula, Columns: lineData}, seeded(seed))
			if !slices.Equal(r.Unidentified, []bool{false, true, true}) || !agreesTo(1e-6, r.StdErr, errorOfIntercept, nan, nan) ||
				!agreesTo(1e-9, []float64{r.Value}, 1.1) || r.DegreesOfFreedom != 3 || !warns(r.Result, "not identified") {
				t.Errorf("%s, seed %d: %+v", formula, seed, r)
			}
		}
	}
	if r := fitLine(t, "y ~ a + b*x + 0*c"); !slices.Equal(r.Unidentified, []bool{false, false, true}) {
		t.Errorf("%+v", r)
	}
}

func TestFitHoldsWhatIsOnABoundFixedOrWhole(t *testing.T) {
	// With a slope of 1 the intercept is the mean of y - x, and the sum of squares is 9.2.
	want := math.Sqrt(9.2 / 4 / 5)
	for _, c := range []struct {
		formula, slope string
		stdErr         float64
		atBound        bool
	}{
		{"y ~ a + b*x", "b=-5:1", nan, true},
		{"y ~ a + b^3*x", "b=0:1", nan, true},
		{"y ~ a + x/b", "b=1:inf", nan, true},
		{"y ~ a + b*x", "b=1:1", 0, false},
		{"y ~ a + b^3*x", "b=-4:4:integer", nan, false},
	} {
		r := fitLine(t, c.formula, "a=0", c.slope)
		if r.X[1] != 1 || !agreesTo(1e-9, []float64{r.X[0], r.StdErr[0], r.StdErr[1]}, 3.4, want, c.stdErr) ||
			r.AtBound[1] != c.atBound || warns(r.Result, "on a bound") != c.atBound {
			t.Errorf("%s with %s: %+v", c.formula, c.slope, r)
		}
	}
}

func TestFitOfExactData(t *testing.T) {
	if r := fitLine(t, "2*x + 1 + 0*y ~ a + b*x"); !agreesTo(1e-14, r.X, 1, 2) || slices.Max(r.StdErr) > 1e-14 || r.Warnings != nil {
		t.Errorf("%+v", r)
	}
	if r := fitLine(t, "3*exp(-x/2) ~ a*exp(-k*x) + c"); !agreesTo(1e-13, r.X[:2], 3, 0.5) || !(slices.Max(r.StdErr) < 1e-13) || r.Warnings != nil {
		t.Errorf("%+v", r)
	}
}

func TestFitWithNoDegreesOfFreedom(t *testing.T) {
	for _, formula := range []string{"y ~ a*exp(k*x)", "y ~ a*exp(k*x) + c"} {
		r := fitFormula(t, model.Source{Fit: formula, Columns: map[string][]float64{"x": {1, 2}, "y": {3, 4}}}, seeded(1))
		if r.Value > 1e-25 || r.DegreesOfFreedom != 0 || !agreesTo(0, []float64{r.ResidualSD, r.StdErr[0], r.IntervalLower[1]}, nan, nan, nan) ||
			!warns(r.Result, "cannot be estimated") {
			t.Errorf("%s: %+v", formula, r)
		}
	}
}

func TestFitKeepsToConstraints(t *testing.T) {
	// On a + b = 2 the slope is Σ(x-1)(y-2) / Σ(x-1)² = 63/30.
	source := model.Source{Fit: "y ~ a + b*x", Require: []string{"a + b <= 2"}, Columns: lineData}
	if r := fitFormula(t, source, seeded(1)); !agreesTo(1e-6, r.X, -0.1, 2.1) || r.X[0]+r.X[1] > 2 || !warns(r.Result, "boundary of constraint 1") {
		t.Errorf("%+v", r)
	}
	source, truth, _ := curveNamed("two-decays").simulate(t, 1)
	source.Require = []string{"k >= l"}
	if r := fitFormula(t, source, seeded(1)); !recovers(r, slices.Concat(truth[2:], truth[:2])) || r.Warnings != nil {
		t.Errorf("%+v", r.Result)
	}
	source.Require = []string{"k >= l + 1", "l >= k"}
	if _, err := solve.Fit(t.Context(), leastSquaresOf(t, source), seeded(1)); !errors.As(err, new(*solve.InfeasibleError)) {
		t.Errorf("error %v", err)
	}
}

func TestFitOrdersTermsAsTheGuessesDo(t *testing.T) {
	source, truth, _ := curveNamed("two-peaks").simulate(t, 1)
	source.Variables = []string{"a=1", "m=9", "s=0.1", "b=1", "n=1", "t=-0.1"}
	want := slices.Concat(truth[3:], truth[:2], []float64{-truth[2]})
	for seed := range uint64(seeds(8)) {
		if r := fitFormula(t, source, seeded(seed)); !recovers(r, want) {
			t.Errorf("seed %d: %v, want %v", seed, r.X, want)
		}
	}
}

// Rounded times give each frequency endless aliases, some of which fit the noise a little better.
func TestFitPrefersAFrequencyToItsAliases(t *testing.T) {
	c := curve{Formula: "y ~ a*exp(-k*x)*cos(w*x)", Truth: []string{"a=3", "k=0.2", "w=2.5"}, Rows: 40, To: 10, Noise: 0.05}
	for seed := range uint64(seeds(12)) {
		source, truth, _ := c.simulate(t, seed)
		for i, x := range source.Columns["x"] {
			source.Columns["x"][i] = math.Round(x*1e4) / 1e4
		}
		if r := fitFormula(t, source, seeded(seed)); !recovers(r, truth) || r.Warnings != nil {
			t.Errorf("seed %d: %+v", seed, r.Result)
		}
	}
}

// These look linear in a over much of its range, or in each of two variables alone.
func TestFitIsNotFooledByWhatIsNearlyLinear(t *testing.T) {
	for _, formula := range []string{"y ~ c + max(a, -100)*x", "y ~ c + min(a*x, 1000)", "y ~ c + abs(a)*x", "y ~ c*(1 + a*x)", "y ~ c + a*x + 1e-9*a^2*x"} {
		if r := fitLine(t, formula); !agreesTo(1e-12, []float64{r.Value}, 1.1) {
			t.Errorf("%s: %v at %v", formula, r.Value, r.X)
		}
	}
}

func TestFitCallsAFunctionOnlyWithinItsBounds(t *testing.T) {
	variables := []objectives.Variable{{Lower: 1, Upper: 4}, {Lower: 0.1, Upper: math.Inf(1)}, {Upper: 9, Kind: objectives.Integer}}
	r, err := solve.FitCurve(t.Context(), func(x float64, b []float64) float64 {
		if !(1 <= b[0] && b[0] <= 4 && b[1] >= 0.1 && 0 <= b[2] && b[2] <= 9) || b[2] != math.Round(b[2]) {
			panic(fmt.Sprint("called at ", b))
		}
		return b[0]*math.Exp(-b[1]*x) + 10*b[2]
	}, decayData["x"], decayData["y"], variables)
	if err != nil || r.X[0] != 4 || r.X[2] != 0 {
		t.Errorf("%+v, %v", r, err)
	}
}

func TestFitNeedsOnlyResidualsAndVariables(t *testing.T) {
	whole := leastSquaresOf(t, decay)
	bare := solve.LeastSquares{Residuals: struct{ objectives.Mapping }{whole.Residuals}, Variables: whole.Variables}
	if r, err := solve.Fit(t.Context(), bare, seeded(1)); err != nil || !agreesTo(1e-8, r.X, 5.0135513226, 0.493680073985) {
		t.Errorf("%+v, %v", r, err)
	}
}

// The cosines are orthogonal on these points, so each has an error of √(2·variance/rows).
func TestFitOfManyBlocksOfRows(t *testing.T) {
	const rows, terms = 20_000, 30
	x, y, formula := make([]float64, rows), make([]float64, rows), "y ~ 0"
	for i := range x {
		x[i] = math.Pi * (float64(i) + 0.5) / rows
		y[i] = 2*math.Cos(7*x[i]) + math.Cos(99*x[i])
	}
	for j := range terms {
		formula += fmt.Sprintf(" + b%d*cos(%[1]d*x)", j+1)
	}
	r := fitFormula(t, model.Source{Fit: formula, Columns: map[string][]float64{"x": x, "y": y}}, seeded(1))
	if !agreesTo(1e-10, []float64{r.X[6], r.Value, r.StdErr[terms-1]}, 2, rows/2, math.Sqrt(1.0/(rows-terms))) || r.Warnings != nil {
		t.Errorf("%+v", r.Result)
	}
}

func TestFitRefusesBadProblems(t *testing.T) {
	line, x := func(x float64, b []float64) float64 { return b[0] * x }, lineData["x"]
	short := leastSquaresOf(t, decay)
	short.Predictors = lineData
	for want, fit := range map[string]func() (*solve.FitResult, error){
		"no residuals": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), line, nil, nil, objectives.Box(1, 0, 1))
		},
		"no function": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), nil, x, x, objectives.Box(1, 0, 1))
		},
		"no variables": func() (*solve.FitResult, error) { return solve.FitCurve(t.Context(), line, x, x, nil) },
		"y has 4": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), line, x, x[1:], objectives.Box(1, 0, 1))
		},
		"y[1] is NaN": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), line, x[:2], []float64{1, nan}, nil)
		},
		"1000 variables": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), line, x, x, objectives.Box(1001, 0, 1))
		},
		"limited to 871543 rows": func() (*solve.FitResult, error) {
			return solve.FitCurve(t.Context(), line, make([]float64, 1e6), make([]float64, 1e6), objectives.Box(300, 0, 1))
		},
		"5 values for 8": func() (*solve.FitResult, error) { return solve.Fit(t.Context(), short, seeded(1)) },
	} {
		if r, err := fit(); r != nil || !errors.As(err, new(*objectives.OptionError)) || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestFitReportsFailures(t *testing.T) {
	source := model.Source{Fit: "y ~ a*sqrt(-1 - (k*x)^2)", Columns: lineData}
	if _, err := solve.Fit(t.Context(), leastSquaresOf(t, source), seeded(1)); !errors.Is(err, objectives.ErrNoFiniteValue) {
		t.Errorf("error %v", err)
	}
	_, err := solve.FitCurve(t.Context(), func(x float64, b []float64) float64 { return b[int(x)] }, lineData["x"], lineData["y"], objectives.Box(2, 0, 1))
	if err == nil || !strings.Contains(err.Error(), "index out of range") {
		t.Errorf("error %v", err)
	}
}

func TestFitKeepsToItsBudget(t *testing.T) {
	for _, name := range []string{"two-peaks", "many-rows-of-a-sine"} {
		source, _, _ := curveNamed(name).simulate(t, 1)
		problem := leastSquaresOf(t, source)
		for _, budget := range []int64{1, 30, 100, 1000} {
			options := seeded(1)
			options.MaxEvaluations = budget
			r, err := solve.Fit(t.Context(), problem, options)
			if err != nil || r.Evaluations > budget || r.Stop != objectives.StopBudget || r.Warnings == nil {
				t.Errorf("%s within %d: %+v, %v", name, budget, r.Result, err)
			}
		}
	}
}

func fitSummary(r *solve.FitResult) string {
	return fmt.Sprint(summary(&r.Result), r.StdErr, r.IntervalLower, r.Residuals[0])
}

func TestFitGivesTheSameBitsOnAnyThreadsAndTier(t *testing.T) {
	for _, name := range []string{"hill", "sine-at-random-times", "step", "thousands-of-rows"} {
		source, _, _ := curveNamed(name).simulate(t, 1)
		var want string
		for _, options := range everyMachine() {
			got := fitSummary(fitFormula(t, source, options))
			if want = cmp.Or(want, got); got != want {
				t.Errorf("%s with %+v: %s, want %s", name, options.Settings, got, want)
			}
		}
	}
}

func TestFitResumesToTheSameBits(t *testing.T) {
	source, _, _ := curveNamed("two-peaks").simulate(t, 1)
	problem, cycles := leastSquaresOf(t, source), 0
	options := seeded(1)
	options.Hook = func(*smc.Cycle) { cycles++ }
	want := fitSummary(fitFormula(t, source, options))
	if cycles < 4 {
		t.Fatalf("the hook saw %d cycles", cycles)
	}
	for _, last := range []int{1, cycles - 1} {
		ctx, cancel := context.WithCancel(t.Context())
		first, second := seeded(1), seeded(1)
		first.Hook = func(c *smc.Cycle) {
			if c.Index == last {
				cancel()
			}
		}
		first.Checkpoint.Save = func(state []byte) error { second.Checkpoint.Resume = state; return nil }
		r, err := solve.Fit(ctx, problem, first)
		if cancel(); err != nil || r.Stop != objectives.StopInterrupted || r.X == nil || r.StdErr != nil {
			t.Fatalf("%+v, %v", r, err)
		}
		if got := fitSummary(fitFormula(t, source, second)); got != want {
			t.Errorf("after cycle %d: %s, want %s", last, got, want)
		}
	}
}

// The first release saved this state when its budget ended in the second run.
func TestFitResumesAStateOfVersion1(t *testing.T) {
	state, err := os.ReadFile("testdata/fit-1.state")
	if err != nil {
		t.Fatal(err)
	}
	options, first := seeded(1), 0
	options.Checkpoint.Resume = state
	options.Hook = func(c *smc.Cycle) { first = cmp.Or(first, c.Index) }
	if r := fitFormula(t, decay, options); !agreesTo(1e-8, r.X, 5.0135513226, 0.493680073985) || r.RunsAgreeing != 2 || first < 2 {
		t.Errorf("from cycle %d: %+v", first, r.Result)
	}
}
