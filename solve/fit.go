package solve

import (
	"context"
	"maps"
	"slices"
	"time"

	"gonum.org/v1/gonum/mat"

	"github.com/sablperf/sablperf/internal/derivative"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/joint"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
	"github.com/sablperf/sablperf/solve/internal/uncertainty"
)

// LeastSquares is the problem of minimising a sum of squared residuals. Only Residuals
// and Variables are needed; the other fields make the search surer or faster.
type LeastSquares struct {
	// Residuals has an output for each observation, times the square root of its weight.
	// A variable in which they are linear may be tried at any value within its bounds.
	Residuals   objectives.Mapping
	Variables   []objectives.Variable
	Constraints objectives.Mapping // as in objectives.Problem

	// Predictors are the columns of data that the model is a function of. They say where to
	// look for a variable that is a position, width, rate or frequency and has no bounds.
	Predictors map[string][]float64
	// Subset returns the residuals of some of the observations, counted from 0, so that the
	// search can explore large data on a sample. It is called from several goroutines at once.
	Subset func(rows []int) (objectives.Mapping, error)
	// SumOfSquares is a faster way to the sum of the squares of Residuals.
	SumOfSquares objectives.Objective

	// Observed holds the values that the model is to match, for RSquared and Poisson. Weights
	// holds the weights that are already in Residuals, if they are not all 1.
	Observed, Weights []float64
	// KnownNoise says that each weight is 1 over the variance of its observation. The errors
	// then do not depend on the size of the residuals, and the sum of squares is chi-square.
	KnownNoise bool
	Loss       Loss // Squares
	// Profile asks for intervals from the profile likelihood, at several descents for each end.
	Profile bool
}

// FitResult is the outcome of Fit. Its Value is the sum of the Loss, and by default its errors
// take the variance of the noise from the residuals. Lists have an element for each variable,
// except Residuals. If the run ended too soon, StdErr is nil and the fields below are unset.
type FitResult struct {
	Result
	// IntervalLower and IntervalUpper are the ends of the 95% intervals. Like Correlation, they
	// are NaN where StdErr is, except that those of a Profile need no standard error. These end at
	// the variable's bound, which may be infinite, where the data set no limit.
	IntervalLower, IntervalUpper []float64
	// CoverageFactor is the number of standard errors in half a 95% interval: from Student's t, or
	// from the normal distribution if the size of the noise is known.
	CoverageFactor float64
	Correlation    *mat.SymDense // nil where Covariance is
	// AtBound and Unidentified say why a variable has no standard error.
	AtBound, Unidentified []bool

	Residuals        []float64
	ResidualSD       float64 // NaN with no degrees of freedom
	DegreesOfFreedom int     // observations, less the combinations of variables that they determine
	// RSquared is 1 less the residual over the total sum of squares, both weighted. It is NaN
	// without Observed.
	RSquared float64
	// AIC is Akaike's criterion, as R gives it for nls or for a Poisson glm. It is NaN for Huber.
	AIC float64
}

// Fit finds the global least-squares estimates, and their errors. Of several sets of estimates
// that fit equally well it prefers the nearest to the guesses, and otherwise positive values,
// terms in ascending order and the lowest frequency.
func Fit(ctx context.Context, problem LeastSquares, options Options) (*FitResult, error) {
	if err := problem.check(); err != nil {
		return nil, err
	}
	options.StandardErrors = true
	f := &fitting{LeastSquares: problem, options: options, started: time.Now()}
	result, err := f.minimiseLoss(ctx)
	if result == nil {
		return nil, err
	}
	fit := &FitResult{Result: *result}
	if err == nil && fit.X != nil {
		err = f.addStatistics(ctx, fit)
	}
	return fit, err
}

// fitting is one call of Fit, which may take several searches.
type fitting struct {
	LeastSquares
	options Options
	started time.Time

	*job           // the search that gave the estimates
	corner float64 // of Huber's loss there
}

// newJob returns the search for the least sum of squares of the Residuals.
func (p LeastSquares) newJob(options Options) (*job, error) {
	if p.SumOfSquares == nil {
		p.SumOfSquares = leastsq.SumOfSquares(p.Residuals)
	}
	j, err := newJob(objectives.Problem{Objective: p.SumOfSquares, Variables: p.Variables, Constraints: p.Constraints}, options)
	if err != nil {
		return nil, err
	}
	j.fit = leastsq.NewProblem(p.Residuals, p.Predictors, p.Subset)
	if err := j.chooseJoint(p); err != nil || j.joint != nil {
		return j, err
	}
	if err := derivative.CheckFitSize(p.Residuals.Outputs(), len(p.Variables)); err != nil {
		return nil, &objectives.OptionError{Option: "Problem", Err: err}
	}
	return j, j.checkEstimates()
}

// refineCost bounds the evaluations that polishing a fit with so many steps takes.
func (j *job) refineCost(steps int) int64 {
	if j.joint != nil {
		return joint.PolishCost(steps)
	}
	return j.fit.RefineCost(j.space, steps)
}

func (p LeastSquares) check() error {
	if p.Residuals == nil || p.Residuals.Outputs() < 1 {
		return ledger.Refuse("Problem", "the fit has no residuals")
	}
	rows := p.Residuals.Outputs()
	for _, name := range slices.Sorted(maps.Keys(p.Predictors)) {
		if length := len(p.Predictors[name]); length != rows {
			return ledger.Refuse("Problem", "predictor %q has %d values for %d observations", name, length, rows)
		}
	}
	if p.Observed != nil && len(p.Observed) != rows || p.Weights != nil && len(p.Weights) != rows {
		return ledger.Refuse("Problem", "Observed has %d values and Weights %d, for %d observations", len(p.Observed), len(p.Weights), rows)
	}
	return p.checkLoss()
}

// estimate polishes the fit, sets its Residuals, and reports whether float64 can barely hold it.
func (f *fitting) estimate(evaluator *landscape.Evaluator, fit *FitResult, steps int) (e *uncertainty.Estimate, rounded bool) {
	solution := f.fit.Refine(evaluator, f.space.Reduce(fit.X), steps)
	if solution == nil {
		return nil, false
	}
	fit.X, fit.Value, fit.Residuals = f.space.ExpandPoint(solution.X), solution.F, solution.Residuals
	if rounded = solution.Rounded(); f.transforms() {
		if solution = leastsq.NewProblem(f.information(evaluator, fit), nil, nil).Refine(evaluator, solution.X, 0); solution == nil {
			return nil, false
		}
		solution.F = fit.Value
	}
	return uncertainty.FromJacobian(evaluator, solution), rounded
}

func (f *fitting) addStatistics(ctx context.Context, fit *FitResult) error {
	j, rounded := f.job, false
	steps := j.stepsLeft(&fit.Result, leastsq.MostSteps, j.refineCost)
	e, err := j.afterwards(ctx, &fit.Result, func(evaluator *landscape.Evaluator) (e *uncertainty.Estimate) {
		if j.joint != nil {
			e = f.estimateJointly(evaluator, fit, steps)
		} else {
			e, rounded = f.estimate(evaluator, fit, steps)
		}
		if e != nil && f.Loss == Poisson {
			f.checkMeans(evaluator, fit, e)
		}
		return e
	})
	if e == nil {
		return err
	}
	fit.DegreesOfFreedom = len(fit.Residuals) - e.Rank
	noise := f.measureNoise(fit)
	f.judge(fit)
	fit.AtBound, fit.Unidentified = j.having(e, uncertainty.OnBound), j.having(e, uncertainty.Unidentified)
	if fit.Correlation, err = j.setErrors(ctx, &fit.Result, e, noise.deviation); err != nil {
		return err
	}
	for index, x := range fit.X {
		margin := float64(fit.CoverageFactor * fit.StdErr[index])
		fit.IntervalLower, fit.IntervalUpper = append(fit.IntervalLower, x-margin), append(fit.IntervalUpper, x+margin)
	}
	if rounded || e.Collinear && slices.Contains(fit.Unidentified, true) {
		for _, p := range j.fit.FarFromZero() {
			fit.warn("%[1]s lies far from 0 for its range, and rounding may have cost this fit its digits; centre it, by writing (%[1]s %[2]s) in its place", p.Name, p.Shift)
		}
	}
	if f.Profile {
		return f.addProfiles(ctx, fit, noise.rise)
	}
	return nil
}
