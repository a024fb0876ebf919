package auto

import (
	"slices"

	"github.com/sablperf/sablperf/internal/numopt/cmaes"
	"github.com/sablperf/sablperf/internal/numopt/diffevo"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
)

// descendFromGuess gives random values to the variables that have no guess.
func (r *run) descendFromGuess() {
	if !slices.ContainsFunc(r.Axes, func(a landscape.Axis) bool { return a.Guess != nil }) {
		return
	}
	x := r.randomPoint()
	r.Guess(x)
	r.Value(x)
	r.descend(x)
}

// flat reports whether every point so far, and a wide sample besides, has one value.
func (r *run) flat() bool {
	level := func() bool { return r.Best.F == r.Worst && r.Constraints() == 0 }
	if !level() {
		return false
	}
	f := make([]float64, r.plan.particles)
	for clouds := 16 * min(r.Dim(), 20); clouds > 0 && level() && !r.Halted(); clouds-- {
		r.Merit(r.Window, r.scatter(len(f)), f)
	}
	if level() {
		return true
	}
	r.descend(slices.Clone(r.Best.X))
	return false
}

// sweep leaps from the best minimum to lower ones for as long as it can. Success shows
// that the landscape suits it, and buys it more attempts.
func (r *run) sweep() {
	const afterSuccess = 3
	for attempts := 1; !r.minima.swept && r.minima.best.Found() && !r.Halted(); {
		from := r.minima.best
		p, idle := r.Sweep(from.Point)
		r.minima.degenerate, p = idle && r.parent.turns, r.StepIntegers(p, r.minima.goal)
		if attempts--; p.F < from.F && r.polish(p) {
			attempts = afterSuccess
		}
		r.minima.swept = attempts == 0
	}
}

// multistart descends from random points, and so finds basins that are deep but lie in high ground.
func (r *run) multistart() {
	work := r.plan.share / 4
	if r.minima.confirmed() { // the later stages have nothing to do, and in few dimensions luck can help
		work = max(work, 200*int64(r.plan.particles)/int64(r.Dim()+1))
	}
	r.repeat(work, func() bool { return r.descend(r.randomPoint()) })
}

// recombine is differential evolution on the minima so far.
func (r *run) recombine(work int64) {
	population := &r.minima.population
	if len(population.Members) < 2 {
		return
	}
	lower, upper := r.Window.Bounds()
	inWindow := func(p landscape.Point) landscape.Point { return landscape.Point{X: r.Window.Coordinates(p.X), F: p.F} }
	r.repeat(work, func() bool {
		target, donor := population.Pick(&r.stream)
		trial := inWindow(population.Members[target])
		diffevo.Trial(r.ISA(), &r.stream, trial, inWindow(population.Members[donor]), inWindow(r.minima.best.Point), lower, upper)
		return r.descendAgainst(r.Window.Point(r.ISA(), landscape.Single(trial.X), 0), target)
	})
}

// repeat makes one descent after another, and sweeps from each new best minimum, while
// descents succeed and the work allowed lasts.
func (r *run) repeat(work int64, descend func() (lower bool)) {
	const leastCost = 16 // so that descents that end at once, as on a plateau, are not too many
	end := r.Work() + work
	for left := work / leastCost; left > 0 && r.Work() < end && !r.minima.kinked && !r.Halted(); left-- {
		if descend() {
			r.sweep()
		}
	}
}

// closely is how much narrower than the wide cloud, or the window, a search about one point starts.
const closely = 30

// around returns the distribution about x whose deviations are so many times less than the widths.
func (r *run) around(x, widths []float64, times float64) local.Normal {
	near := local.Normal{Mean: r.Window.Coordinates(x), Deviation: make([]float64, len(x))}
	for j, width := range widths {
		near.Deviation[j] = width / times
	}
	return near
}

// seekFeasible minimises the largest violation alone, in a run that has seen no feasible point.
// It finds one after all, or else the nearest to show.
func (r *run) seekFeasible() {
	if r.Nearest.X == nil || r.Nearest.F == 0 || r.Halted() {
		return
	}
	r.Weights = nil
	r.polish(r.Evolve(r.around(r.Nearest.X, r.Window.Widths(), closely), cmaes.PopulationFor(r.Dim()), r.plan.allowance, r.minima.goal))
}

// finish settles the last bits of the best point, and evaluates it again to see if there is noise.
func (r *run) finish() {
	if r.Best.Found() && !r.Halted() && r.parent.Tolerance == 0 {
		p := r.Finish(landscape.Point{X: slices.Clone(r.Best.X), F: r.Best.F})
		r.minima.best = r.measure(p, r.minima.magnitude)
		again := r.Value(p.X)
		r.outcome.Noisy = again != p.F && !r.Halted()
		r.outcome.Random = r.outcome.Noisy && r.Audit != nil && landscape.Differ(again, p.F)
	}
}
