package auto

import "slices"

// On a function that is not smooth, descents by finite differences and the sweeps between them can
// gain a little at a time for ever. So their stages have a limit of work, which is smoothFactor
// times as long once a descent has ended in a smooth bowl.
const smoothFactor = 4

// limitsStages reports whether the run's descents are of that kind. Others notice a kink for themselves.
func (r *run) limitsStages() bool {
	return r.parent.turns && !r.Gradients && r.Constraints() == 0 && len(r.Integers) == 0
}

// briefly cuts a stage short after so much work, and then keeps the lowest point that it reached.
func (r *run) briefly(work int64, stage func()) {
	if !r.limitsStages() {
		stage()
		return
	}
	if r.smooth {
		work *= smoothFactor
	}
	if r.Within(work, stage) && r.Best.F < r.minima.best.F {
		lowest := r.Best
		lowest.X = slices.Clone(lowest.X)
		r.minima.addRelated(lowest, r.measure)
	}
}

// checkSmooth looks for a smooth bowl at the best minimum, and then lets the opening go on longer.
// A separable function counts as smooth, since sweeps resolve its kinks.
func (r *run) checkSmooth() {
	if best := r.minima.best; !r.smooth && best.Found() && !r.Halted() && (r.Quadratic(best.Point) || r.Separable(best.Point)) {
		r.smooth = true
		r.Prolong((smoothFactor - 1) * r.plan.brief)
	}
}
