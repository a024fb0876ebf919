package local_test

import (
	"math"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
	"github.com/sablperf/sablperf/vec"
)

// searcherAt returns a searcher of the problem, and its point x.
func searcherAt(t *testing.T, problem objectives.Problem, x ...float64) (*local.Searcher, landscape.Point) {
	space := landscape.NewSpace(problem)
	e, err := landscape.NewEvaluator(t.Context(), space, objectives.Settings{Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(e.Close)
	return new(local.NewSearcher(e, space.Window(landscape.View{}), new(vec.NewStream(1)), true)), landscape.Point{X: x, F: e.Value(x)}
}

func inSquare(f objectives.Func) objectives.Problem {
	return objectives.Problem{Objective: f, Variables: objectives.Box(2, -5, 5)}
}

// rippled has a minimum near each point of whole numbers, and the lowest at (1, 1).
func rippled(x []float64) (sum float64) {
	for _, v := range x {
		sum += (v-1)*(v-1) + 2 - 2*math.Cos(2*math.Pi*v)
	}
	return sum
}

func TestASweepLeapsBetweenMinima(t *testing.T) {
	s, p := searcherAt(t, inSquare(rippled), -3, 4)
	if p, _ = s.Sweep(p); p.F > 1e-3 {
		t.Errorf("%v", p)
	}
}

func TestTheTrendIgnoresRipples(t *testing.T) {
	s, p := searcherAt(t, inSquare(rippled), -3, 4)
	if x := s.FollowTrend(p.X); math.Hypot(x[0]-1, x[1]-1) > 0.5 {
		t.Errorf("%v", x)
	}
}

func TestFinishSettlesTheLastBitsAndReachesBounds(t *testing.T) {
	s, p := searcherAt(t, inSquare(func(x []float64) float64 { return math.Abs(x[0]-0.3) + (5 - x[1]) }), 0.3+3e-16, 4.9)
	if p = s.Finish(p); !slices.Equal(p.X, []float64{0.3, 5}) {
		t.Errorf("%v", p)
	}
}

func TestResolutionIsTheRoundingErrorAndNotAStep(t *testing.T) {
	s, p := searcherAt(t, inSquare(func(x []float64) float64 { return (1e4 + x[0]*1e3) - 1e4 }), 0.3, 0)
	if r := s.Resolution(p, 1e-11); r < 1e-12 || r > 1e-10 {
		t.Errorf("%v where the last bit is 2e-12", r)
	}
	s, p = searcherAt(t, inSquare(func(x []float64) float64 { return math.Floor(x[0]) }), 2, 0)
	if r := s.Resolution(p, 1e-13); r != 0 {
		t.Errorf("%v on a step", r)
	}
}

func TestIntegersMoveTogetherUnderAConstraint(t *testing.T) {
	item := objectives.Variable{Upper: 1, Kind: objectives.Integer}
	s, p := searcherAt(t, objectives.Problem{
		Objective:   objectives.Func(func(x []float64) float64 { return -10*x[0] - 4*x[1] - 4*x[2] - 4*x[3] }),
		Constraints: objectives.Funcs{func(x []float64) float64 { return 6*x[0] + 2*x[1] + 2*x[2] + 2*x[3] - 6 }},
		Variables:   []objectives.Variable{item, item, item, item},
	}, 1, 0, 0, 0)
	if p = s.StepIntegers(p, numopt.Converge()); p.F != -12 {
		t.Errorf("%v", p)
	}
}

func TestOnlyTheBottomOfASmoothBowlIsQuadratic(t *testing.T) {
	for _, c := range []struct {
		name string
		f    objectives.Func
		x, y float64
		want bool
	}{
		{"a rippled bowl", rippled, 1, 1, true},
		{"its side", rippled, 1.001, 1, false},
		{"a bowl against a bound", func(x []float64) float64 { return x[0] + x[1]*x[1] }, -5, 0, true},
		{"a kink", func(x []float64) float64 { return math.Abs(x[0]-x[1]) + x[1]*x[1] }, 0, 0, false},
		{"a step", func(x []float64) float64 { return math.Floor(x[0]) + math.Floor(x[1]) }, 0.5, 0.5, false},
	} {
		if s, p := searcherAt(t, inSquare(c.f), c.x, c.y); s.Quadratic(p) != c.want {
			t.Errorf("%s: not %v", c.name, c.want)
		}
	}
}

func TestAStageThatIsCutShortLeavesTheSearchGoing(t *testing.T) {
	s, p := searcherAt(t, inSquare(rippled), -3, 4)
	cut := s.Within(500, func() {
		for s.Prolong(250); !s.Halted(); {
			s.Value(p.X)
		}
	})
	if !cut || s.Evaluations != 751 || s.Halted() || s.Value(p.X) != p.F {
		t.Errorf("cut: %v, after %d evaluations, with the stop %q", cut, s.Evaluations, s.Stop)
	}
}

func TestOnlyASumOfTermsInOneVariableIsSeparable(t *testing.T) {
	for _, c := range []struct {
		name string
		f    objectives.Func
		want bool
	}{
		{"ripples along the axes", rippled, true},
		{"kinks along the axes", func(x []float64) float64 { return 1e3 + math.Abs(x[0]) + math.Sqrt(math.Abs(x[1])) }, true},
		{"a weak coupling", func(x []float64) float64 { return rippled(x) + 1e-4*x[0]*x[1] }, false},
		{"a plateau", func([]float64) float64 { return 1 }, false},
	} {
		if s, p := searcherAt(t, inSquare(c.f), 1, 2); s.Separable(p) != c.want {
			t.Errorf("%s: not %v", c.name, c.want)
		}
	}
}
