package run

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// The significant digits in a table. JSON has them all.
const (
	errorDigits     = 4  // of a standard error, and its estimate ends at the same place
	estimatedDigits = 10 // of what depends on estimates, and has no standard error
	computedDigits  = 15 // which leaves out the rounding of the last few operations
	allDigits       = 17
)

func beside(v, err float64) string { return output.Beside(v, err, errorDigits) }

func standardError(err float64) string { return beside(err, err) }

const (
	// sameValue is the relative difference that the rounding of an objective may make.
	sameValue = 4 * 0x1p-52
	// nearby is the furthest that a coordinate moves, for its size, so that it stays at the same optimum.
	nearby = 1e-3
	// With more coordinates than mostSingly, trying each alone would cost as much as a local search.
	mostSingly = 100
	// timeToShorten bounds the work for an objective that is slow.
	timeToShorten = time.Second
)

// determined rounds the point of a search that has converged to the fewest digits at which
// it is as good, and the reports to those that this leaves alone. A smooth minimum
// settles only about half the digits of a float64.
func (s *session) determined(ctx context.Context, o *optimum) ([]float64, output.Object[output.Number]) {
	p := &s.problem
	if p.local == nil || o.Stop == nil || *o.Stop != objectives.StopExact && *o.Stop != objectives.StopTolerance {
		return o.X, o.Reports
	}
	ctx, cancel := context.WithTimeout(ctx, timeToShorten)
	defer cancel()
	r := rounding{problem: p, isa: s.options.ISA, found: o.X, value: float64(o.Value), x: slices.Clone(o.X)}
	r.shorten(ctx, 0, len(r.x))
	for j := 0; j < len(r.x) && len(r.x) <= mostSingly && ctx.Err() == nil; j++ {
		r.shorten(ctx, j, j+1)
	}
	reports, err := p.reports(r.x)
	if err != nil {
		return r.x, o.Reports
	}
	for i := range reports {
		reports[i].Value = output.Number(commonDigits(float64(o.Reports[i].Value), float64(reports[i].Value)))
	}
	return r.x, reports
}

// commonDigits returns the shortest rounding of v that is about as close to it as the other is.
func commonDigits(v, other float64) float64 {
	for digits := range allDigits {
		if short := output.ToDigits(v, digits); math.Abs(short-v) <= min(2*math.Abs(other-v), nearby*max(math.Abs(v), 1)) {
			return short
		}
	}
	return v
}

// rounding is a point x near the one found, which is feasible and has its value.
type rounding struct {
	*problem
	isa      vec.ISA
	found, x []float64
	value    float64
}

// shorten rounds the coordinates from first up to end, all to the same number of digits.
// On an error it leaves them as they are.
func (r *rounding) shorten(ctx context.Context, first, end int) {
	trials, values := vec.NewBatch(len(r.x), allDigits), make([]float64, allDigits)
	for digits := range allDigits {
		trials.SetPoint(digits, r.x)
		for j := first; j < end; j++ {
			trials.Row(j)[digits] = r.rounded(j, digits)
		}
	}
	if r.local.Evaluate(ctx, r.isa, trials, values) != nil {
		return
	}
	violations := vec.NewBatch(0, allDigits)
	if r.Constraints != nil {
		if violations = vec.NewBatch(r.Constraints.Outputs(), allDigits); r.Constraints.Map(ctx, r.isa, trials, violations) != nil {
			return
		}
	}
	for digits, value := range values {
		loss := value - r.value
		if r.Maximize {
			loss = -loss
		}
		// A better value counts as the same only where both are rounding beside 1, as at a minimum of 0.
		same := loss <= sameValue*math.Abs(r.value) && -loss <= sameValue*max(math.Abs(r.value), 1)
		if same && !slices.ContainsFunc(violations.Point(digits, nil), func(v float64) bool { return !(v <= 0) }) {
			r.x = trials.Point(digits, r.x)
			return
		}
	}
}

// rounded returns coordinate j to so many digits, or the fewest more that keep it nearby and in bounds.
func (r *rounding) rounded(j, digits int) float64 {
	v, found := r.Variables[j], r.found[j]
	reach := nearby * min(max(math.Abs(found), 1), v.Upper-v.Lower)
	for ; digits < allDigits && v.Kind != objectives.Integer; digits++ {
		if short := output.ToDigits(r.x[j], digits); math.Abs(short-found) <= reach && v.Lower <= short && short <= v.Upper {
			return short
		}
	}
	return r.x[j]
}
