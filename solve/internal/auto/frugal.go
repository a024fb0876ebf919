package auto

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/trustregion"
	"github.com/sablperf/sablperf/objectives"
)

// mostAxes is the limit of a trust region: beyond it, 100 samples say little of the curvature.
const mostAxes = 30

// smallBudget is the largest under which a cloud does not pay for itself: the cost of
// fifty gradients by finite differences.
func (s *search) smallBudget() int64 { return 50 * int64(min(s.Space.Dim(), mostAxes)+1) }

// frugal reports whether the search opens with descents alone.
func (s *search) frugal() bool {
	return s.extended && s.Fit == nil && !s.cloudIsSet() && s.Start == nil && s.Hook == nil &&
		s.MaxEvaluations > 0 && s.MaxEvaluations <= s.smallBudget()
}

// keepOpening restores the best point of a frugal opening that a resumption with a larger
// budget has not made again, nor bettered.
func (s *search) keepOpening(result *Result) {
	if s.earlier.Evaluations <= s.smallBudget() && result.Stop == objectives.StopBudget && !result.Noisy && s.earlier.Best.F < result.Best.F {
		result.Best = s.earlier.Best
	}
}

// openFrugally spends a small budget on descents: from the start, and then from a sweep of the
// best minimum while that gains, or else from the best of a few random points. Its path does not
// depend on the budget, so a checkpoint replays it under any other that is small.
func (r *run) openFrugally() {
	for x, swept := r.Start(), math.Inf(1); !r.Halted(); {
		r.descendFrugally(x)
		if best := r.Best; best.F < swept && r.Evaluations > r.parent.smallBudget()/2 {
			best.X = slices.Clone(best.X)
			p, _ := r.Sweep(best)
			if swept = p.F; p.F < best.F {
				x = p.X
				continue
			}
		}
		x = r.bestOfFew()
	}
}

func (r *run) bestOfFew() []float64 {
	r.Take()
	r.Values(r.Window.Points(r.ISA(), r.scatter(r.Dim()+1), new(numopt.Buffer)), make([]float64, r.Dim()+1))
	if p := r.Take(); p.Found() {
		return p.X
	}
	return r.randomPoint()
}

// descendFrugally uses a trust region where a descent would take finite differences.
func (r *run) descendFrugally(x []float64) {
	if r.Gradients || r.Constraints() > 0 || len(r.Integers) > 0 || r.Dim() > mostAxes {
		r.Value(x) // so that the smallest budget has a point to show
		r.DescendMixed(x, r.minima.goal)
		return
	}
	trustregion.Minimize(&r.Domain, r.Evaluator, x, r.minima.goal)
}
