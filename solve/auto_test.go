package solve_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

// builtin returns a problem of the catalogue.
func builtin(t *testing.T, name string, dim int) objectives.Problem {
	t.Helper()
	entry, err := objectives.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := entry.Problem(dim)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func plain(f func([]float64) float64, variables ...objectives.Variable) objectives.Problem {
	return objectives.Problem{Objective: objectives.Func(f), Variables: variables}
}

func oneThread(seed int) solve.Options {
	return solve.Options{Settings: objectives.Settings{Seed: uint64(seed), Threads: 1}}
}

func mustOptimize(t *testing.T, problem objectives.Problem, options solve.Options) *solve.Result {
	t.Helper()
	result, err := solve.Optimize(t.Context(), problem, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// seeds is the number of seeds to try: one under -short.
func seeds(usual int) int {
	if testing.Short() {
		return 1
	}
	return usual
}

func TestAutoIsExactOnThePapersProblems(t *testing.T) {
	for _, c := range []struct {
		name           string
		dim            int
		minimum, slack float64
	}{
		{"dejong5", 2, 0.99800383779444933, 1e-15}, {"powell", 20, 0.01, 0}, {"rosenbrock", 20, 1, 0},
		{"griewank", 20, 0, 0}, {"trig", 10, 1, 0}, {"pinter", 10, 1e-15, 0},
	} {
		for seed := range seeds(20) {
			r := mustOptimize(t, builtin(t, c.name, c.dim), oneThread(seed))
			if math.Abs(r.Value-c.minimum) > c.slack || r.RunsAgreeing < 3 || r.Warnings != nil || r.Stop != objectives.StopExact {
				t.Errorf("%s, seed %d: %v, %s, %d of %d runs", c.name, seed, r.Value, r.Stop, r.RunsAgreeing, r.Runs)
			}
		}
	}
}

// The minima are those of the Virtual Library of Simulation Experiments, to the digits given there.
func TestAutoSolvesClassicProblems(t *testing.T) {
	for _, c := range []struct {
		name           string
		dim            int
		minimum, slack float64
	}{
		{"ackley", 10, 0, 1e-14}, {"cross-in-tray", 2, -2.06261, 1e-5}, {"drop-wave", 2, -1, 0}, {"easom", 2, -1, 0},
		{"eggholder", 2, -959.6407, 1e-4}, {"griewank", 2, 0, 0}, {"holder-table", 2, -19.2085, 1e-4}, {"levy", 10, 0, 1e-30},
		{"michalewicz", 10, -9.66015, 1e-5}, {"rastrigin", 20, 0, 0}, {"schaffer2", 2, 0, 0}, {"schwefel", 10, 0, 2e-4},
		{"shubert", 2, -186.7309, 1e-4},
	} {
		for seed := range seeds(5) {
			if r := mustOptimize(t, builtin(t, c.name, c.dim), oneThread(seed)); math.Abs(r.Value-c.minimum) > c.slack {
				t.Errorf("%s, seed %d: %v, want %v", c.name, seed, r.Value, c.minimum)
			}
		}
	}
}

// disguise hides a function that is least, with value 0, at the origin of [-5, 5]^dim. The
// minimum moves to a random place, the axes turn, and each variable gets its own unit and offset.
func disguise(f func([]float64) float64, dim, seed int) objectives.Problem {
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	variables, place, turn := make([]objectives.Variable, dim), make([]float64, dim), make([][]float64, dim)
	for j := range dim {
		unit := math.Pow(10, float64(random.IntN(13)-6))
		variables[j].Lower = unit * (20*random.Float64() - 15)
		variables[j].Upper = variables[j].Lower + 10*unit
		place[j] = 1 + 8*random.Float64()
		for range dim {
			turn[j] = append(turn[j], random.NormFloat64())
		}
		for _, earlier := range turn[:j] {
			floats.AddScaled(turn[j], -floats.Dot(turn[j], earlier), earlier)
		}
		floats.Scale(1/floats.Norm(turn[j], 2), turn[j])
	}
	z := make([]float64, dim) // the tests that disguise use one thread
	return plain(func(x []float64) float64 {
		clear(z)
		for j, v := range variables {
			floats.AddScaled(z, 10*(x[j]-v.Lower)/(v.Upper-v.Lower)-place[j], turn[j])
		}
		return f(z)
	}, variables...)
}

func sumOver(term func(j int, v float64) float64) func([]float64) float64 {
	return func(z []float64) (sum float64) {
		for j, v := range z {
			sum += term(j, v)
		}
		return sum
	}
}

var (
	sphere    = sumOver(func(_ int, v float64) float64 { return v * v })
	rastrigin = sumOver(func(_ int, v float64) float64 { return v*v + 10*(1-math.Cos(2*math.Pi*v)) })
)

func valley(z []float64) (sum float64) {
	for j, v := range z[:len(z)-1] {
		bend := z[j+1] - v*v - 2*v
		sum += 100*bend*bend + v*v
	}
	return sum
}

func TestAutoSolvesShiftedRotatedAndRescaledProblems(t *testing.T) {
	for _, c := range []struct {
		name  string
		dim   int
		f     func([]float64) float64
		slack float64
	}{
		{"valley", 10, valley, 1e-20},
		{"ripples", 4, rastrigin, 1e-20},
		{"condition 1e12", 7, sumOver(func(j int, v float64) float64 { return v * v * float64(int(1)<<(20*j/3)) }), 1e-15},
		{"kinks", 8, sumOver(func(j int, v float64) float64 { return float64(j+1) * math.Abs(v) }), 1e-12},
		{"largest coordinate", 6, func(z []float64) float64 { return floats.Norm(z, math.Inf(1)) }, 1e-13},
		{"cusps", 4, sumOver(func(_ int, v float64) float64 { return math.Sqrt(math.Abs(v)) }), 1e-6},
		{"steps", 10, sumOver(func(_ int, v float64) float64 { return math.Abs(math.Round(4 * v)) }), 0},
		{"on the edge of NaN", 5, func(z []float64) float64 { return math.Sqrt(z[0])*math.Sqrt(z[0]) + sphere(z) }, 1e-13},
		{"on the edge of a penalty", 4, func(z []float64) float64 {
			if min(z[0], z[1]) < 0 {
				return 1e30
			}
			return z[0] + 2*z[1] + sphere(z)
		}, 1e-13},
		{"in a sea of NaN", 4, func(z []float64) float64 { return 2 - math.Sqrt(4-sphere(z)) }, 1e-15},
		{"in a plain", 3, func(z []float64) float64 { return 1 - math.Exp(-10*sphere(z)) }, 1e-15},
	} {
		for seed := range seeds(4) {
			if r := mustOptimize(t, disguise(c.f, c.dim, seed), oneThread(seed)); r.Value > c.slack || r.Warnings != nil {
				t.Errorf("%s, seed %d: %s, warnings %q", c.name, seed, summary(r), r.Warnings)
			}
		}
	}
}

func TestAutoIgnoresTheUnitsOfTheObjective(t *testing.T) {
	for _, unit := range []float64{1e-100, 1e-12, 1e12, 1e100} {
		problem := disguise(func(z []float64) float64 { return unit * (1 + rastrigin(z)) }, 2, 1)
		if r := mustOptimize(t, problem, oneThread(1)); r.Value != unit || r.Stop != objectives.StopExact {
			t.Errorf("in units of %v: %v, %s", unit, r.Value, r.Stop)
		}
	}
}

func TestAutoNeverTriesTheOriginOrTheCentre(t *testing.T) {
	for _, box := range [][2]float64{{-4, 4}, {-1, 7}} {
		problem := plain(func(x []float64) float64 {
			if slices.Contains(x, 0) || slices.Contains(x, (box[0]+box[1])/2) {
				return -1
			}
			return rastrigin([]float64{x[0] - 1.3, x[1] - 2.1})
		}, objectives.Box(2, box[0], box[1])...)
		if r := mustOptimize(t, problem, oneThread(1)); r.Value != 0 {
			t.Errorf("%v at %v", r.Value, r.X)
		}
	}
}

func TestAutoStaysWithinBoundsAndReachesThem(t *testing.T) {
	const lower, upper = -0.1, 1.3
	problem := plain(sumOver(func(j int, v float64) float64 {
		if v < lower || v > upper {
			panic("out of bounds")
		}
		return (v - float64(j%4-1)) * (v - float64(j%4-1))
	}), objectives.Box(12, lower, upper)...)
	for j, x := range mustOptimize(t, problem, oneThread(1)).X {
		if want := [...]float64{lower, 0, 1, upper}[j%4]; x != want && (j%4 == 0 || j%4 == 3 || math.Abs(x-want) > 1e-7) {
			t.Errorf("x[%d] is %v, want %v", j, x, want)
		}
	}
}

func TestAutoEvaluatesTheGuess(t *testing.T) {
	const secret = 0.123456789
	needle := func(x []float64) float64 {
		if x[0] == secret {
			return -1
		}
		return x[0] * x[0]
	}
	options := oneThread(1)
	for _, options.MaxEvaluations = range []int64{1, 0} {
		if r := mustOptimize(t, plain(needle, objectives.Variable{Lower: -1, Upper: 1, Guess: new(secret)}), options); r.Value != -1 {
			t.Errorf("with a budget of %d: %v at %v", options.MaxEvaluations, r.Value, r.X)
		}
	}
}

func TestAutoSearchesWidelyAroundAGuess(t *testing.T) {
	for _, c := range []struct{ guess, answer float64 }{{3, -40}, {1e6, 3.5e6}, {1e-6, 2e-5}, {0, 25}} {
		// The guess is itself a local minimum.
		size := math.Abs(c.answer - c.guess)
		problem := plain(func(x []float64) float64 {
			near, far := (x[0]-c.guess)/size, (x[0]-c.answer)/size
			return min(1+near*near, 20*far*far)
		}, objectives.Variable{Lower: math.Inf(-1), Upper: math.Inf(1), Guess: &c.guess})
		if r := mustOptimize(t, problem, oneThread(1)); math.Abs(r.X[0]/c.answer-1) > 1e-14 {
			t.Errorf("from %v: %v, want %v", c.guess, r.X[0], c.answer)
		}
	}
}

func TestAutoStartsFromTheGivenDraws(t *testing.T) {
	const far = 3e7
	well := func(x []float64) float64 { return -math.Exp(-(x[0] - far) * (x[0] - far)) }
	options := oneThread(1)
	options.Start = func(stream *vec.Stream, x vec.Batch) error {
		for i := range x.Len {
			x.Row(0)[i] = far + 100*(stream.Float64()-0.3)
		}
		return nil
	}
	if r := mustOptimize(t, plain(well, objectives.Box(1, math.Inf(-1), math.Inf(1))...), options); r.Value != -1 {
		t.Error(summary(r))
	}
}

func TestAutoWorksInProportionToItsEffort(t *testing.T) {
	problem, options := builtin(t, "rastrigin", 4), oneThread(1)
	usual := mustOptimize(t, problem, options)
	for _, options.Effort = range []float64{0.25, 4, 16} {
		r := mustOptimize(t, problem, options)
		if ratio := float64(r.Evaluations) / float64(usual.Evaluations) / options.Effort; r.Value != 0 || ratio < 0.3 || ratio > 3 {
			t.Errorf("effort %v: %v in %d evaluations, against %d", options.Effort, r.Value, r.Evaluations, usual.Evaluations)
		}
	}
}

func TestAutoWarnsWhenRunsDisagree(t *testing.T) {
	hash := func(x []float64) float64 { return float64(rand.NewPCG(uint64(x[0]*1e9), 0).Uint64()) }
	r := mustOptimize(t, plain(hash, objectives.Box(1, 1, 2)...), oneThread(1))
	if r.Stop != objectives.StopStalled || r.RunsAgreeing >= 3 || len(r.Warnings) != 1 {
		t.Errorf("%s, %d of %d runs, warnings %q", r.Stop, r.RunsAgreeing, r.Runs, r.Warnings)
	}
}

func TestAutoWarnsOfNoise(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	noisy := func(x []float64) float64 { return sphere(x) + 0.01*random.Float64() }
	r := mustOptimize(t, plain(noisy, objectives.Box(3, -4, 6)...), oneThread(1))
	if sphere(r.X) > 0.01 || len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "two different values") {
		t.Errorf("%s, warnings %q", summary(r), r.Warnings)
	}
}

func TestAutoWarnsOfAPole(t *testing.T) {
	r := mustOptimize(t, plain(func(x []float64) float64 { return 1 / x[0] }, objectives.Box(1, -1, 2)...), oneThread(1))
	if len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "pole") {
		t.Errorf("%s, warnings %q", summary(r), r.Warnings)
	}
}

func TestAutoTellsAFlatFunctionFromAHoleInAPlateau(t *testing.T) {
	box := objectives.Box(4, -5, 5)
	if r := mustOptimize(t, plain(func([]float64) float64 { return 7 }, box...), oneThread(1)); r.Stop != objectives.StopFlat || r.Evaluations > 20_000 {
		t.Errorf("flat: %s", summary(r))
	}
	hole := disguise(func(z []float64) float64 { return min(sphere(z), 1) }, 4, 1) // a two-thousandth of the box
	if r := mustOptimize(t, hole, oneThread(1)); r.Value > 1e-20 {
		t.Errorf("hole: %s", summary(r))
	}
}

func TestAutoTakesVastBoundsForNone(t *testing.T) {
	kinks := func(x []float64) float64 { return math.Abs(x[0]+x[1]-3) + 2*math.Abs(x[0]-x[1]+1) }
	for _, reach := range []float64{1e9, 1e20, 1e100, math.MaxFloat64} {
		for i, f := range []func([]float64) float64{valley, kinks} {
			if r := mustOptimize(t, plain(f, objectives.Box(2, -reach/3, reach)...), oneThread(1)); r.Value > 1e-14 {
				t.Errorf("function %d within %v: %s", i, reach, summary(r))
			}
		}
	}
}

func TestAutoSolvesManyDimensions(t *testing.T) {
	if testing.Short() {
		t.Skip("takes seconds")
	}
	for _, dim := range []int{100, 1000} {
		// A chain of springs, each tied to its own rest point, whose energy is least when none is stretched.
		springs := func(x []float64) float64 {
			energy, before := 1.0, 0.0
			for j, v := range x {
				v -= float64(j%7) / 2
				energy, before = energy+v*v+(v-before)*(v-before), v
			}
			return energy
		}
		if r := mustOptimize(t, plain(springs, objectives.Box(dim, -5, 5)...), oneThread(1)); r.Value != 1 {
			t.Errorf("%d dimensions: %v", dim, r.Value)
		}
	}
}

// counted counts the calls of a function.
func counted(calls *atomic.Int64, f func([]float64) float64) func([]float64) float64 {
	return func(x []float64) float64 {
		calls.Add(1)
		return f(x)
	}
}

// summary spells out everything in a result that a seed fixes.
func summary(r *solve.Result) string {
	return fmt.Sprint(r.X, r.Value, r.Stop, r.Cycles, r.Evaluations, r.Undefined, r.Runs, r.RunsAgreeing)
}

// With the weight at 0 or 1 one mean has no effect, and most descents end there.
func TestAutoLooksPastAMixtureThatHasLostAComponent(t *testing.T) {
	data := []float64{52, 54, 55, 56, 58, 77, 79, 80, 81, 83}
	deviance := func(x []float64) (sum float64) {
		for _, y := range data {
			a, b := (y-x[1])/x[3], (y-x[2])/x[3]
			sum -= math.Log((x[0]*math.Exp(-a*a/2) + (1-x[0])*math.Exp(-b*b/2)) / x[3])
		}
		return sum
	}
	free := objectives.Variable{Lower: math.Inf(-1), Upper: math.Inf(1)}
	problem := plain(deviance, objectives.Variable{Upper: 1}, free, free, objectives.Variable{Upper: math.Inf(1)})
	want := 10 * (math.Log(2) + math.Log(2) + 0.5) // equal weights, and a deviation of 2 about 55 and 80
	for seed := range seeds(20) {
		if r := mustOptimize(t, problem, oneThread(seed)); math.Abs(r.Value-want) > 1e-9 {
			t.Errorf("seed %d: %s", seed, summary(r))
		}
	}
}

// The budgets are two or three times what restarts of CMA-ES alone take on such functions.
func TestAutoSoonLeavesDescentsWhereTheyFail(t *testing.T) {
	for _, c := range []struct {
		name   string
		f      func([]float64) float64
		budget int64
	}{
		{"a sharp ridge", func(z []float64) float64 { return z[0]*z[0] + 100*floats.Norm(z[1:], 2) }, 20_000},
		{"steps", sumOver(func(j int, v float64) float64 { return float64(1+j*j) * math.Pow(math.Round(4*v), 2) }), 8000},
		{"ripples", rastrigin, 130_000},
	} {
		spent := int64(0)
		for seed := range 5 {
			options := oneThread(seed)
			options.Target, options.MaxEvaluations = new(1e-8), 5*c.budget
			spent += mustOptimize(t, disguise(c.f, 10, seed), options).Evaluations
		}
		if spent/5 > c.budget {
			t.Errorf("%s: %d evaluations", c.name, spent/5)
		}
	}
}
