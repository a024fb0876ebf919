package solve

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/groups"
	"github.com/sablperf/sablperf/solve/internal/lanes"
)

// laneResults turns what the lanes find into a FitResult, which it uses again for each group.
type laneResults struct {
	axes       []lanes.Axis
	names      []string
	knownNoise bool
	fit        FitResult
	roots      []float64       // for each axis, its standard error for noise of size 1
	quantiles  map[int]float64 // by the degrees of freedom
}

func newLaneResults(plan *groups.Plan, example LeastSquares) *laneResults {
	n := len(example.Variables)
	r := &laneResults{axes: plan.Axes, names: objectives.Problem{Variables: example.Variables}.Names(), roots: make([]float64, len(plan.Axes)), quantiles: map[int]float64{}}
	f := &r.fit
	r.knownNoise = example.KnownNoise
	f.Method, f.Covariance, f.Correlation = Auto, mat.NewSymDense(n, nil), mat.NewSymDense(n, slices.Repeat([]float64{math.NaN()}, n*n))
	f.StdErr, f.IntervalLower, f.IntervalUpper = make([]float64, n), make([]float64, n), make([]float64, n)
	f.Infinite, f.AtBound, f.Unidentified = make([]bool, n), make([]bool, n), make([]bool, n)
	return r
}

func (r *laneResults) of(found *groups.Fit, rows int) *FitResult {
	f, rank, lost := &r.fit, 0, found.Status == groups.Lost
	f.X, f.Value, f.Stop, f.Warnings = found.X, found.Value, objectives.StopTolerance, nil
	f.Evaluations, f.Runs, f.RunsAgreeing = found.Evaluations, found.Runs, found.RunsAgreeing
	for a, axis := range r.axes {
		variance := found.Inverse[lanes.Packed(a, a)]
		f.AtBound[axis.Index], f.Unidentified[axis.Index], r.roots[a] = !lost && variance == 0, lost, math.NaN()
		if f.AtBound[axis.Index] {
			continue
		}
		if rank++; !lost {
			r.roots[a] = math.Sqrt(variance)
		}
	}
	f.DegreesOfFreedom = rows - rank
	f.ResidualSD = math.Sqrt(f.Value / float64(f.DegreesOfFreedom))
	deviation := 1.0
	if f.CoverageFactor = normalQuantile; !r.knownNoise {
		deviation, f.CoverageFactor = f.ResidualSD, r.quantile(f.DegreesOfFreedom)
	}
	f.RSquared, f.AIC = rSquared(f.Value, found.Total), normalAIC(f.Value, found.LogWeights, rows, rank)
	r.setErrors(found.Inverse, deviation)
	if lost {
		f.Stop, f.Warnings = objectives.StopStalled, lostWarning
	} else if rank < len(r.axes) {
		f.warn(onBoundWarning, listFlagged(r.names, f.AtBound))
	}
	return f
}

var lostWarning = []string{"the descent ended where the model explains little of the data, so these are no estimates; give nearer guesses, or search globally"}

func (r *laneResults) setErrors(inverse []float64, deviation float64) {
	f := &r.fit
	for a, axis := range r.axes {
		i := axis.Index
		f.StdErr[i] = deviation * r.roots[a]
		for b, other := range r.axes[:a] {
			correlation := inverse[lanes.Packed(a, b)] / r.roots[a] / r.roots[b]
			f.Correlation.SetSym(i, other.Index, correlation)
			f.Covariance.SetSym(i, other.Index, f.StdErr[i]*f.StdErr[other.Index]*correlation)
		}
		f.Correlation.SetSym(i, i, r.roots[a]/r.roots[a])
		f.Covariance.SetSym(i, i, f.StdErr[i]*f.StdErr[i])
	}
	for j, x := range f.X {
		margin := float64(f.CoverageFactor * f.StdErr[j])
		f.IntervalLower[j], f.IntervalUpper[j] = x-margin, x+margin
	}
}

func (r *laneResults) quantile(freedom int) float64 {
	q, known := r.quantiles[freedom]
	if !known {
		q = studentQuantile(freedom)
		r.quantiles[freedom] = q
	}
	return q
}
