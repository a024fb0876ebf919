package auto

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/numopt/cmaes"
	"github.com/sablperf/sablperf/internal/numopt/shade"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
)

// searchInTurns follows the opening, and is short if that has confirmed its minimum.
func (r *run) searchInTurns(wide local.Normal) {
	if r.checkSmooth(); r.smooth || r.minima.confirmed() {
		r.multistart()
	}
	if !r.minima.confirmed() {
		r.takeTurns(r.methods(wide)...)
	}
	if !r.outdoneByGradients() {
		r.settle(wide, r.evolutionLimit())
	}
}

// methods returns those that take turns where the opening's descents disagree. One of the two
// evolutions leads, as if it had paid already. L-SHADE has the dearer first turn, so it leads only
// in every other run, and on a smooth function only once the runs have disagreed.
func (r *run) methods(wide local.Normal) []*method {
	const fewestRuns = 4 // that agree on a rugged landscape
	early := r.plan.index < fewestRuns
	differential := r.plan.index%2 == 1 && (!r.smooth || !early)
	patience := int64(6) // which allows two more turns that double
	if r.Gradients && early {
		patience = 0 // the interval search follows the run, and may end it all
	}
	return []*method{
		{turn: r.restartsOfCMAES(wide), claim: 2, patience: patience, cost: r.plan.share / 2, owed: !differential, paid: !differential},
		{turn: r.evolveClosely, claim: 1, patience: patience / 2, cost: r.plan.share / 2},
		{turn: r.descendAgain, claim: 1, patience: patience / 3, cost: r.plan.share * 5 / 4, owed: true},
		{turn: r.evolveDifferentially, claim: 1, patience: patience / 2, cost: r.plan.differential, owed: differential, paid: differential},
	}
}

// restartsOfCMAES returns the turns of CMA-ES, each with a larger population, which averages over
// wider ripples. A turn starts from the wide cloud, or else about the best minimum if the last one
// ended near it, but not on it: the distance between those two is the scale that is left to search.
func (r *run) restartsOfCMAES(wide local.Normal) func(int) {
	const (
		widest, narrowest = 0.2, 1e-7 // in widths of the window
		returned          = 0.1       // of the deviation: a restart that ends so near has found nothing new
	)
	first := r.plan.generation
	if r.smooth { // then the descents disagreed over true minima, which the smallest population does not escape
		first = first * 3 / 4 * 2
	}
	deviation := 0.0 // of the next start, if it is about the best
	return func(earlier int) {
		from, best, near := wide, r.minima.best, deviation > 0
		if near {
			from = r.around(best.X, r.Window.Widths(), 1/deviation)
		}
		size := min(first<<min(2*earlier, 20), r.plan.largest)
		goal := r.minima.goal
		if !r.smooth { // on a ridge it lags far behind a descent, but goes on where that stuck
			goal.Incumbent = math.Inf(1)
		}
		end := r.EvolveBriefly(from, size, r.evolutionLimit(), goal, r.smooth)
		if !end.Found() {
			deviation = 0
			return
		}
		least := max(returned*deviation, narrowest)
		if deviation = 2 * r.distance(end, best.Point); deviation < least || deviation > widest {
			deviation = 0
		}
		r.refine(end, near)
	}
}

// evolveClosely is a turn of CMA-ES with a small population, from the best minimum at a random
// scale, as in BIPOP. It follows ripples and ridges too fine for a large one.
func (r *run) evolveClosely(int) {
	const decades = 1.5 // it starts between once and twice so many under the window's width
	if best := r.minima.best; best.Found() {
		near := r.around(best.X, r.Window.Widths(), maths.Pow(10, decades+float64(decades*r.stream.Float64())))
		r.refine(r.EvolveBriefly(near, cmaes.PopulationFor(r.Dim()), r.evolutionLimit(), r.minima.goal, r.smooth), true)
	}
}

// distance is the root mean square of the differences, in widths of the window.
func (r *run) distance(p, q landscape.Point) float64 {
	if !q.Found() {
		return math.Inf(1)
	}
	sum := 0.0
	for j, width := range r.Window.Widths() {
		z := (r.Window.Coordinate(j, p.X[j]) - r.Window.Coordinate(j, q.X[j])) / width
		sum += float64(z * z)
	}
	return math.Sqrt(sum / float64(r.Dim()))
}

// descendAgain is a turn of descents: from random points, and from recombinations of the minima.
func (r *run) descendAgain(earlier int) {
	work := r.plan.share << earlier
	r.briefly(work+r.plan.brief, func() {
		r.sweep()
		if earlier > 0 || !r.smooth {
			r.multistart()
		}
		if !r.minima.confirmed() {
			r.recombine(work)
		}
	})
}

// evolveDifferentially is a turn of L-SHADE.
func (r *run) evolveDifferentially(earlier int) {
	evaluations := min(r.plan.differential<<earlier, r.plan.allowance/3)
	size := int(math.Sqrt(0.4 * float64(evaluations))) // about the paper's 180 for its 100,000
	r.refine(r.EvolveDifferentially(max(min(size, r.plan.largest), shade.Fewest), evaluations, r.minima.goal), false)
}

// refine descends from the end of an evolution, which may have come of the best minimum, and sweeps.
func (r *run) refine(end landscape.Point, related bool) {
	r.briefly(r.plan.brief/2, func() {
		if related {
			r.polish(end)
		} else {
			r.offer(r.Polish(end, r.minima.goal))
		}
		r.sweep()
	})
}

// evolutionLimit returns the most evaluations for one start of CMA-ES, which may be none. In high
// dimensions it is slow, and on a smooth function it only checks the descents.
func (r *run) evolutionLimit() int64 {
	switch {
	case r.outdoneByGradients() && r.plan.share < 100*int64(r.Dim()): // too few to settle even in a round bowl
		return 0
	case r.outdoneByGradients():
		return r.plan.share
	case r.Dim() > cmaes.FullLimit && !r.minima.kinked:
		return 5 * r.plan.share
	}
	return r.plan.allowance
}

// outdoneByGradients reports whether recombination searches near the best at far less cost than CMA-ES.
func (r *run) outdoneByGradients() bool {
	return r.Gradients && r.Dim() > cmaes.FullLimit && !r.minima.kinked
}

// settle takes a best minimum that no other search confirms down to its last digits, by CMA-ES
// close about it: descents stop short at kinks.
func (r *run) settle(wide local.Normal, evaluations int64) {
	if best := r.minima.best; r.minima.hits <= 1 && best.Found() && !r.Halted() {
		r.polish(r.Evolve(r.around(best.X, wide.Deviation, closely), cmaes.PopulationFor(r.Dim()), evaluations, r.minima.goal))
	}
}
