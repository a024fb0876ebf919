package auto

import "github.com/sablperf/sablperf/solve/internal/local"

// searchInOrder stands for searchInTurns in a search that was saved without state.Turns.
// It must do what was done then, or the journal would not replay.
func (r *run) searchInOrder(wide local.Normal) {
	if r.hop() {
		return
	}
	r.multistart()
	evaluations, outdone := r.evolutionLimit(), r.outdoneByGradients()
	if r.minima.hits > 1 && !outdone {
		evaluations = 5 * r.plan.share
	}
	if !r.minima.confirmed() && evaluations > 0 {
		if p := r.Evolve(wide, r.plan.generation, evaluations, r.minima.goal); p.Found() {
			r.offer(r.Polish(p, r.minima.goal))
			r.sweep()
		}
		if !outdone {
			r.settle(wide, evaluations)
		}
	}
	if !r.minima.confirmed() {
		r.recombine(r.plan.share)
	}
}
