package solve

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/loss"
	"github.com/sablperf/sablperf/solve/internal/uncertainty"
)

var errProfileEnded = errors.New("the run ended before all the profile intervals could be worked out")

// addProfiles replaces the intervals by the ranges over which each variable can be held, and
// the others fitted again, before the loss has risen by so much.
func (f *fitting) addProfiles(ctx context.Context, fit *FitResult, rise float64) (err error) {
	if !(rise > 0) {
		return nil
	}
	p := profiler{fitting: f, fit: fit, problem: f.LeastSquares, least: fit.Value}
	switch f.Loss {
	case Huber:
		p.problem = f.under(loss.Huber(f.corner))
	case Poisson:
		p.problem = f.under(loss.Poisson(f.Observed))
	}
	p.problem.Subset, p.problem.Predictors = nil, nil // a descent has no use for them
	var lost []string
	for _, axis := range f.space.Axes {
		ends := [...]float64{math.NaN(), math.NaN()}
		for side := 0; side < len(ends) && err == nil && axis.Kind != objectives.Integer; side++ {
			if ends[side], err = p.end(ctx, axis, float64(2*side-1), rise); err == nil && math.IsNaN(ends[side]) {
				lost = append(lost, f.space.Problem.Names()[axis.Index])
			}
		}
		fit.IntervalLower[axis.Index], fit.IntervalUpper[axis.Index] = ends[0], ends[1]
	}
	if lost != nil {
		fit.warn("the profile could not be followed to an end of the interval of: %s", listed(slices.Compact(lost)))
	}
	const notable = 0.01 // of the rise, which moves an end by half as much
	if p.least < fit.Value-float64(notable*rise) {
		fit.warn("a profile met the lower value %.10g, so these estimates are not the best fit; search again with more effort", p.least)
	}
	if errors.Is(err, errProfileEnded) {
		fit.warn("%v", err)
		return nil
	}
	return err
}

type profiler struct {
	*fitting
	fit     *FitResult
	problem LeastSquares // whose sum of squares is the loss
	least   float64      // of the values met
}

// end follows the profile of an axis down or up from its estimate.
func (p *profiler) end(ctx context.Context, axis landscape.Axis, direction, rise float64) (float64, error) {
	lower, upper := axis.Lower, axis.Upper
	if estimate := p.fit.X[axis.Index]; axis.Kind == objectives.Periodic {
		lower, upper = estimate-float64(axis.Scale()/2), estimate+float64(axis.Scale()/2)
	}
	walk := uncertainty.Profile{
		Start: landscape.Point{X: p.fit.X, F: p.fit.Value}, Axis: axis.Index, Rise: rise, Bound: upper,
		Step: p.fit.CoverageFactor * p.fit.StdErr[axis.Index], Scale: axis.Scale(),
		Hold: func(v float64, from []float64) (landscape.Point, error) { return p.hold(ctx, axis, v, from) },
	}
	if direction < 0 {
		walk.Bound = lower
	}
	return walk.End()
}

// hold descends from a point with one variable fixed.
func (p *profiler) hold(ctx context.Context, axis landscape.Axis, v float64, from []float64) (landscape.Point, error) {
	options, spent := p.optionsAfter(&p.fit.Result, true)
	if spent != "" {
		return landscape.Nowhere(), errProfileEnded
	}
	problem := p.problem.from(from)
	problem.Variables[axis.Index] = objectives.Variable{Name: axis.Name, Lower: v, Upper: v}
	j, err := problem.newJob(options)
	if err != nil {
		return landscape.Nowhere(), err
	}
	r, err := j.search(ctx, 0)
	if r == nil {
		return landscape.Nowhere(), err
	}
	p.fit.Evaluations += r.Evaluations
	_, infeasible := errors.AsType[*InfeasibleError](err)
	switch {
	case ended(r):
		return landscape.Nowhere(), errProfileEnded
	case infeasible || errors.Is(err, objectives.ErrNoFiniteValue):
		return landscape.Nowhere(), nil
	}
	p.least = min(p.least, r.Value)
	return landscape.Point{X: r.X, F: r.Value}, err
}
