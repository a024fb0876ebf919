package solve

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"gonum.org/v1/gonum/mat"

	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/uncertainty"
	"github.com/sablperf/sablperf/vec"
)

// afterwards spends what the search has left of its limits on an estimate. It returns
// nil, with a warning, if that is too little.
func (j *job) afterwards(ctx context.Context, r *Result, estimate func(*landscape.Evaluator) *uncertainty.Estimate) (e *uncertainty.Estimate, err error) {
	settings := objectives.Settings{Threads: j.Threads, ISA: j.ISA}
	if j.MaxEvaluations > 0 {
		settings.MaxEvaluations = j.MaxEvaluations - r.Evaluations
	}
	if j.MaxTime > 0 {
		const grace = time.Second
		settings.MaxTime = max(j.MaxTime-time.Since(j.started), 0) + min(j.MaxTime, grace)
	}
	if ctx.Err() == nil && (j.MaxEvaluations == 0 || settings.MaxEvaluations > 0) {
		evaluator, err := landscape.NewEvaluator(ctx, j.space, settings)
		if err != nil {
			return nil, err
		}
		defer evaluator.Close()
		e = estimate(evaluator)
		if r.Evaluations += evaluator.Evaluations; evaluator.Err != nil {
			return nil, evaluator.Err
		}
	}
	switch {
	case e == nil:
		r.warn("the run ended before the standard errors could be worked out")
	case cutShort(r):
		r.warn("the search was cut short, and the standard errors hold only if this point is the optimum")
	}
	return e, nil
}

func (j *job) addLikelihoodErrors(ctx context.Context, r *Result) error {
	at := landscape.Point{X: j.space.Reduce(r.X), F: j.space.Sign() * r.Value}
	if j.covariance != nil {
		derivatives := make([]float64, len(at.X))
		for a, v := range at.X {
			derivatives[a] = j.window.Slope(a, v)
		}
		_, err := j.setErrors(ctx, r, uncertainty.FromCloud(j.space, at, j.covariance, derivatives), 1)
		return err
	}
	steps := j.stepsLeft(r, uncertainty.MostNewtonSteps, func(steps int) int64 { return int64(1+steps) * uncertainty.HessianCost(j.space) })
	e, err := j.afterwards(ctx, r, func(evaluator *landscape.Evaluator) *uncertainty.Estimate {
		return uncertainty.FromHessian(evaluator, at, steps)
	})
	if e == nil {
		return err
	}
	r.X, r.Value, r.Unbounded = j.space.ExpandPoint(e.X), j.space.Sign()*e.F, e.Unbounded
	_, err = j.setErrors(ctx, r, e, 1)
	switch {
	case e.Unbounded:
		r.warn("the likelihood is unbounded, so it has no maximum and these are no estimates; bound the parameters more tightly, or give them priors and sample")
	case e.Unresolved:
		r.warn("the likelihood is narrower than the rounding of the estimates: it is unbounded if the model fits the data exactly, and otherwise %s", centringAdvice)
	case e.Sloping && !cutShort(r) && !slices.Contains(e.Status, uncertainty.Infinite):
		r.warn("the gradient does not vanish here, as at a kink or an edge of the support, so the standard errors may not hold")
	case e.Collinear && slices.Contains(e.Status, uncertainty.Unidentified):
		r.warn("rounding may have hidden a parameter: %s", centringAdvice)
	}
	return err
}

const (
	centringAdvice = "centre any data that lie far from 0, by subtracting a typical value"
	onBoundWarning = "on a bound, and held there for the other standard errors: %s"
)

func cutShort(r *Result) bool {
	return r.Stop == objectives.StopBudget || r.Stop == objectives.StopTime || r.Stop == objectives.StopTarget
}

// stepsLeft returns how many of the most steps the limits leave for polishing the search's point.
func (j *job) stepsLeft(r *Result, most int, cost func(steps int) int64) int {
	if r.Stop == objectives.StopTime || r.Stop == objectives.StopTarget {
		return 0
	}
	for j.MaxEvaluations > 0 && most > 0 && r.Evaluations+cost(most) > j.MaxEvaluations {
		most--
	}
	return most
}

// setErrors gives the result an estimate's errors times the deviation of the noise, and its
// caveats. It returns the correlations, which are NaN for a variable with no standard error.
func (j *job) setErrors(ctx context.Context, r *Result, e *uncertainty.Estimate, deviation float64) (*mat.SymDense, error) {
	n := len(r.X)
	r.StdErr, r.Infinite = make([]float64, n), j.having(e, uncertainty.Infinite)
	r.estimate, r.deviation, r.axisOf = e, deviation, slices.Repeat([]int{-1}, n)
	stdErr := e.Errors()
	for a, axis := range j.space.Axes {
		r.StdErr[axis.Index], r.axisOf[axis.Index] = deviation*stdErr[a], a
	}
	var correlation *mat.SymDense
	if j.space.Dim() <= maxEstimates {
		correlation = j.setCovariance(r, e.Correlations(stdErr))
	}
	for _, caveat := range [...]struct {
		status uncertainty.Status
		text   string
	}{
		{uncertainty.Pole, "the likelihood grows without limit towards the value shown of: %s"},
		{uncertainty.Infinite, "the estimate runs to infinity, and the value shown is only where the search stopped: %s"},
		{uncertainty.Unidentified, "not identified, since other values do just as well: %s"},
		{uncertainty.Irregular, "at a kink, an edge or a flat top of the likelihood, so without a standard error, and held for the others: %s"},
		{uncertainty.Vanishing, "the best value is 0, where its effect vanishes, so it has no standard error and is held for the others; a profile interval gives its range: %s"},
		{uncertainty.OnBound, onBoundWarning},
	} {
		if flags := j.having(e, caveat.status); slices.Contains(flags, true) && (!e.Unbounded || caveat.status >= uncertainty.Infinite) {
			r.warn(caveat.text, listFlagged(j.space.Problem.Names(), flags))
		}
	}
	return correlation, j.warnOfConstraints(ctx, r, e)
}

// setCovariance takes the correlations of the axes, and returns those of the variables.
func (j *job) setCovariance(r *Result, between [][]float64) *mat.SymDense {
	n := len(r.X)
	r.Covariance = mat.NewSymDense(n, nil)
	correlation := mat.NewSymDense(n, slices.Repeat([]float64{math.NaN()}, n*n))
	for a, axis := range j.space.Axes {
		for b, other := range j.space.Axes[:a+1] {
			covariance := r.StdErr[axis.Index] * r.StdErr[other.Index]
			if covariance != 0 {
				covariance *= between[a][b]
			}
			r.Covariance.SetSym(axis.Index, other.Index, covariance)
			correlation.SetSym(axis.Index, other.Index, between[a][b])
		}
	}
	return correlation
}

// listed joins the first few of some names.
func listed(names []string) string {
	const most = 20
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

func listFlagged(names []string, flags []bool) string {
	var flagged []string
	for index, name := range names {
		if flags[index] {
			flagged = append(flagged, name)
		}
	}
	return listed(flagged)
}

// having flags the problem's variables that have a status.
func (j *job) having(e *uncertainty.Estimate, status uncertainty.Status) []bool {
	flags := make([]bool, len(j.space.Problem.Variables))
	for a, axis := range j.space.Axes {
		flags[axis.Index] = e.Status[a] == status
	}
	return flags
}

// warnOfConstraints looks for infeasible points a sliver of a standard error away.
func (j *job) warnOfConstraints(ctx context.Context, r *Result, e *uncertainty.Estimate) (err error) {
	m := j.space.Constraints()
	if m == 0 || j.space.Dim() == 0 {
		return nil
	}
	x, g := vec.NewBatch(len(r.X), 2), vec.NewBatch(m, 2)
	defer ledger.Guard(&err)
	for _, a := range j.space.Axes {
		v, sliver := r.X[a.Index], float64(1e-4*r.StdErr[a.Index])
		if !(sliver > 0) {
			continue
		}
		x.SetPoint(0, r.X)
		x.SetPoint(1, r.X)
		copy(x.Row(a.Index), []float64{a.Settle(v - sliver), a.Settle(v + sliver)})
		if err := j.space.Problem.Constraints.Map(context.WithoutCancel(ctx), j.ISA, x, g); err != nil {
			return err
		}
		for c := range m {
			if slices.Max(g.Row(c)) > 0 && !e.Respects(c) {
				r.warn("the optimum lies on the boundary of constraint %d, which the standard errors ignore", c+1)
				return nil
			}
		}
	}
	return nil
}
