package solve_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

// study has groups of different lengths, whose rows are shuffled together. u holds a group's own uniform numbers.
type study struct {
	source model.Source
	curve  func(group int, t float64, u [3]float64) float64
}

const studyGroups = 100

func (s study) compile(t testing.TB) *model.Model {
	t.Helper()
	random, columns := rand.New(rand.NewPCG(3, 4)), map[string][]float64{}
	var parameters [studyGroups][3]float64
	for row := range 36 * studyGroups {
		group := row
		if row < studyGroups {
			parameters[group] = [3]float64{random.Float64(), random.Float64(), random.Float64()}
		} else if group = row % studyGroups; row > 24*studyGroups {
			group = random.IntN(studyGroups)
		}
		x, sd := 10*random.Float64(), 0.02+0.03*random.Float64()
		for name, v := range map[string]float64{"id": float64(group), "t": x, "sd": sd, "y": s.curve(group, x, parameters[group]) + sd*random.NormFloat64()} {
			columns[name] = append(columns[name], v)
		}
	}
	s.source.Columns, s.source.By = columns, "id"
	m, err := model.Compile(s.source)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// groupsOf counts in alone the groups whose own problem is asked for.
func groupsOf(m *model.Model, knownNoise bool, alone *atomic.Int64) solve.Groups {
	table := m.Groups()
	return solve.Groups{Len: table.Len(), Table: table, Problem: func(group int) (l solve.LeastSquares, err error) {
		alone.Add(1)
		one, err := m.Group(group)
		if err != nil {
			return l, err
		}
		p, err := one.Problem()
		if err != nil {
			return l, err
		}
		l = solve.LeastSquares{Variables: p.Variables, Constraints: p.Constraints, Predictors: one.Predictors(), KnownNoise: knownNoise}
		l.Residuals, _ = one.Residuals()
		l.Observed, l.Weights, err = one.Observations()
		return l, err
	}}
}

func decayOf(_ int, t float64, u [3]float64) float64 {
	return (1+4*u[0])*math.Exp(-(0.2+u[1])*t) + u[2] - 0.3
}

func waveOf(_ int, t float64, u [3]float64) float64 {
	return (1 + u[0]) * math.Sin((0.5+3*u[1])*t+6*u[2])
}

var studies = map[string]study{
	"decay":   {model.Source{Fit: "y ~ a*exp(-k*t) + c"}, decayOf},
	"bounds":  {model.Source{Fit: "y ~ a*exp(-k*t) + c", Variables: []string{"a=0:100", "k=0:1", "c=0:5"}}, decayOf},
	"fixed":   {model.Source{Fit: "y ~ a*exp(-k*t^p) + c", Variables: []string{"a=1", "k=1", "p=1:1", "c=0"}}, decayOf},
	"weights": {model.Source{Fit: "y ~ a*exp(-t/tau) + c", Weights: "1/sd^2"}, decayOf},
	"sigma":   {model.Source{Fit: "y ~ a*exp(-k*t) + c", Sigma: "sd"}, decayOf},
	"phase":   {model.Source{Fit: "y ~ a*sin(w*t + p)"}, waveOf},
	"linear":  {model.Source{Fit: "y ~ a + b*log(1 + t) + c*sd"}, decayOf},
	"strangers": {model.Source{Fit: "y ~ a*sin(w*t + p)"}, func(group int, t float64, u [3]float64) float64 {
		if group%45 == 44 {
			return math.Sin(11 * t)
		}
		return math.Sin((1 + u[0]/10) * t)
	}},
}

func TestGroupsInLanesGetTheirSingleFits(t *testing.T) {
	for name, s := range studies {
		t.Run(name, func(t *testing.T) {
			var alone, compared atomic.Int64
			m, next := s.compile(t), 0
			single := groupsOf(m, s.source.Sigma != "", &compared)
			err := solve.FitGroups(t.Context(), groupsOf(m, s.source.Sigma != "", &alone), solve.Options{}, func(group int, got *solve.FitResult, err error) error {
				if next++; err != nil || group != next-1 {
					return fmt.Errorf("group %d came as number %d: %w", group, next-1, err)
				}
				if group%3 != 2 {
					return nil
				}
				problem, _ := single.Problem(group)
				want, err := solve.Fit(t.Context(), problem, solve.Options{})
				if err == nil && !sameFits(got, want) {
					t.Errorf("group %d: %+v\nbut alone: %+v", group, got, want)
				}
				return err
			})
			if err != nil || next != studyGroups || alone.Load() > studyGroups/2 {
				t.Errorf("%d groups, %d of them alone: %v", next, alone.Load(), err)
			}
		})
	}
}

func sameFits(a, b *solve.FitResult) bool {
	numbers := func(f *solve.FitResult) []float64 {
		return slices.Concat(f.X, f.StdErr, f.IntervalLower, f.IntervalUpper,
			[]float64{f.Value, f.ResidualSD, f.RSquared, f.AIC, f.CoverageFactor, f.Covariance.At(0, 1), f.Correlation.At(0, 2), float64(f.DegreesOfFreedom)})
	}
	return slices.Equal(a.AtBound, b.AtBound) && slices.Equal(a.Warnings, b.Warnings) && slices.EqualFunc(numbers(a), numbers(b), func(x, y float64) bool {
		return math.Abs(x-y) <= 1e-4*math.Abs(y)+1e-8 || math.IsNaN(x) && math.IsNaN(y)
	})
}

// The mean of a group is no function of one row, so the lanes must not take it for the row's own value.
func TestGroupsOfACentredLineHaveItsClosedForm(t *testing.T) {
	for _, formula := range []string{"y ~ a + b*t", "y ~ a + b*(t - mean(t))"} {
		m := study{model.Source{Fit: formula}, decayOf}.compile(t)
		err := solve.FitGroups(t.Context(), groupsOf(m, false, new(atomic.Int64)), solve.Options{}, func(group int, fit *solve.FitResult, err error) error {
			if err != nil {
				return err
			}
			one, _ := m.Group(group)
			y, _, _ := one.Observations()
			var n, sx, sy, sxx, sxy float64
			for i, x := range one.Predictors()["t"] {
				n, sx, sy, sxx, sxy = n+1, sx+x, sy+y[i], sxx+x*x, sxy+x*y[i]
			}
			slope, intercept := (n*sxy-sx*sy)/(n*sxx-sx*sx), sy/n
			if !strings.Contains(formula, "mean") {
				intercept -= slope * sx / n
			}
			stdErr := math.Sqrt(fit.Value / (n - 2) / (sxx - sx*sx/n))
			if math.Abs(fit.X[0]-intercept)+math.Abs(fit.X[1]-slope)+math.Abs(fit.StdErr[1]-stdErr) > 1e-10 {
				return fmt.Errorf("group %d: %v ± %v, not %v and %v ± %v", group, fit.X, fit.StdErr, intercept, slope, stdErr)
			}
			return nil
		})
		if err != nil {
			t.Errorf("%s: %v", formula, err)
		}
	}
}

func TestGroupsHaveTheSameBitsOnAnyThreadsAndTier(t *testing.T) {
	for _, local := range []bool{false, true} {
		s := studies["phase"]
		s.source.Variables = []string{"a=1", "w=2", "p=0"}
		m, first := s.compile(t), ""
		for threads, isa := range []vec.ISA{vec.Generic, vec.AVX2, vec.Auto, vec.Auto} {
			if _, err := isa.Resolve(); err != nil {
				continue
			}
			var all strings.Builder
			options := solve.Options{Local: local, Settings: objectives.Settings{Seed: 5, Threads: 1 + threads, ISA: isa}}
			err := solve.FitGroups(t.Context(), groupsOf(m, false, new(atomic.Int64)), options, func(_ int, fit *solve.FitResult, err error) error {
				if err == nil {
					fmt.Fprintln(&all, fit.X, fit.StdErr, fit.Value, fit.Evaluations, fit.Warnings)
				}
				return err
			})
			if first == "" {
				first = all.String()
			}
			if err != nil || all.String() != first {
				t.Errorf("local %v on %v with %d threads differs: %v", local, isa, 1+threads, err)
			}
		}
	}
}

func TestALocalDescentThatMissesTheDataSaysSo(t *testing.T) {
	m := study{model.Source{Fit: "y ~ a*exp(-((t - m)/w)^2)", Variables: []string{"a=1", "m=100", "w=1"}}, decayOf}.compile(t)
	err := solve.FitGroups(t.Context(), groupsOf(m, false, new(atomic.Int64)), solve.Options{Local: true}, func(group int, fit *solve.FitResult, err error) error {
		if err == nil && (fit.Warnings == nil || !math.IsNaN(fit.StdErr[1])) {
			return fmt.Errorf("group %d: %+v", group, fit)
		}
		return err
	})
	if err != nil {
		t.Error(err)
	}
}

func TestFitGroupsEndsWithItsContextOrItsTaker(t *testing.T) {
	m, enough := studies["decay"].compile(t), errors.New("enough")
	for _, threads := range []int{1, 3} {
		options, problems := solve.Options{Settings: objectives.Settings{Threads: threads}}, groupsOf(m, false, new(atomic.Int64))
		if err := solve.FitGroups(t.Context(), problems, options, func(int, *solve.FitResult, error) error { return enough }); !errors.Is(err, enough) {
			t.Errorf("the taker's error became %v", err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		problems.Table = nil
		taken := 0
		err := solve.FitGroups(ctx, problems, options, func(_ int, fit *solve.FitResult, err error) error {
			if cancel(); err == nil && fit.Stop != objectives.StopInterrupted && fit.StdErr != nil {
				taken++
				return nil
			}
			return fmt.Errorf("an unfinished fit was passed on: %w", err)
		})
		if err != nil || taken == 0 || taken == studyGroups {
			t.Errorf("%d groups after an interruption: %v", taken, err)
		}
	}
}

func TestBoundsThatTheTableLacksAreKept(t *testing.T) {
	const count, most = 60, 1.5
	columns := map[string][]float64{}
	for row := range 5 * count {
		x := float64(row % 5)
		columns["id"], columns["x"], columns["y"] = append(columns["id"], float64(row/5)), append(columns["x"], x), append(columns["y"], 2*x)
	}
	m, err := model.Compile(model.Source{Fit: "y ~ a*x", Columns: columns, By: "id"})
	if err != nil {
		t.Fatal(err)
	}
	problems := groupsOf(m, false, new(atomic.Int64))
	unbounded := problems.Problem
	problems.Problem = func(group int) (solve.LeastSquares, error) {
		p, err := unbounded(group)
		p.Variables[0].Upper = most
		return p, err
	}
	fitted := 0
	err = solve.FitGroups(t.Context(), problems, solve.Options{}, func(group int, fit *solve.FitResult, err error) error {
		if fitted++; err == nil && fit.X[0] != most {
			t.Errorf("group %d has the slope %v", group, fit.X[0])
		}
		return err
	})
	if err != nil || fitted != count {
		t.Errorf("%d groups, %v", fitted, err)
	}
}
