package auto

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
	"github.com/sablperf/sablperf/vec"
)

// fit searches through the residuals, and reports whether that has settled the run. If
// not, the general search takes over from what it found.
func (r *run) fit() bool {
	var guess []float64
	if r.parent.Local {
		return r.fitLocally()
	}
	if r.plan.index == 0 {
		guess = r.firstPoint()
	}
	if !slices.ContainsFunc(r.Axes, func(a landscape.Axis) bool { return a.Guess != nil }) {
		guess = nil
	}
	m := r.searchResiduals(guess, false)
	if !m.Found() {
		return r.Halted()
	}
	if r.Constraints() > 0 && r.Violations(landscape.Single(m.X))[0] > 0 {
		// A constraint that only tells the terms of a sum apart costs the fit nothing.
		free := m
		if m = r.searchResiduals(guess, true); !(m.F <= free.F+free.Resolution(leastsq.SameFit)) {
			r.descend(free.X)
			r.polish(m.Point)
			return r.Halted()
		}
	}
	if !m.Smooth || len(r.Integers) > 0 {
		f := r.Value(m.X) // the objective's own, whose last bits may differ
		r.Best = landscape.Point{X: slices.Clone(m.X), F: min(f, m.F+m.Resolution(leastsq.SameFit))}
		if len(r.Integers) > 0 {
			r.offer(m.Point)
			r.sweep()
		}
		// Of the points that fit equally well, the search has chosen the simplest.
		if r.finish(); r.Best.F < m.F-m.Resolution(leastsq.Tie) {
			m.Point = r.Best
		}
	}
	r.Best, r.minima.best = m.Point, minimum{m.Point, m.Resolution(leastsq.SameFit) / 4}
	if r.parent.Start != nil || r.parent.cloudIsSet() {
		r.Best.X = slices.Clone(m.X)
		return r.Halted()
	}
	return true
}

// firstPoint evaluates the guesses, so that even the smallest budget has a point to show. Many points
// of a differential equation have no value, and a rough search gives none, so there it tries others.
func (r *run) firstPoint() (guess []float64) {
	const tries = 32
	guess = r.randomPoint()
	r.Guess(guess)
	r.Value(guess)
	for try := 0; try < tries && r.parent.Fit.ExploresRoughly(0) && !r.Best.Found() && !r.Halted(); try++ {
		r.Value(r.randomPoint())
	}
	return guess
}

// fitLocally makes one descent. It leaves to the general one a start that has no value,
// and a minimum that breaks a constraint.
func (r *run) fitLocally() bool {
	start := r.Start()
	r.Value(start)
	m := r.searchResiduals(start, false)
	if !m.Found() || r.Constraints() > 0 && r.Violations(landscape.Single(m.X))[0] > 0 {
		return r.Halted()
	}
	r.Best, r.minima.best = m.Point, minimum{m.Point, m.Resolution(leastsq.SameFit) / 4}
	r.outcome.Unfinished = m.Unfinished
	return true
}

func (r *run) searchResiduals(guess []float64, confined bool) leastsq.Minimum {
	search := leastsq.NewSearch(r.parent.Fit, r.Evaluator, &r.stream, r.plan.index)
	search.Confined, search.Watch = confined, r.show
	run := search.Global
	if r.parent.Local {
		run = search.Local
	}
	m := run(guess)
	r.minima.rugged = search.Doubtful
	return m
}

// show presents the minima of a stage to the hook as a cycle.
func (r *run) show(minima []landscape.Point) {
	if r.outcome.Cycles++; r.parent.Hook == nil || r.Journal.Replaying() {
		return
	}
	x, values, none := vec.NewBatch(r.Dim(), len(minima)), make([]float64, len(minima)), math.NaN()
	for i, p := range minima {
		x.SetPoint(i, p.X)
		values[i] = p.F
	}
	r.parent.Hook(&smc.Cycle{
		Index: r.before.Cycles + r.outcome.Cycles, Evaluations: r.before.Evaluations + r.Evaluations, Best: min(r.before.Best.F, r.Best.F),
		Power: none, Growth: none, GrowthLimit: none, RESS: none, Distinct: none, Acceptance: none, RNE: none,
		Particles: x, Values: values,
	}, r.Space.Window(landscape.View{Open: true}))
}

// preferEarliest chooses, among the runs that fit equally well, the first: it alone
// starts from the guess, and the choice then does not hang on rounding.
// Those that explore roughly come before the others, since they find no aliases.
func (t *tally) preferEarliest(r *Result) {
	const aliasGain = 1e-4 // the share of the sum of squares that the errors of a long solution may win
	for _, roughly := range [...]bool{true, false} {
		for i, o := range t.outcomes {
			m := o.Minimum
			tie := float64(4*m.Resolution) - float64((leastsq.SameFit-leastsq.Tie)*m.F)
			if roughly && !t.search.Fit.ExploresRoughly(t.bestRun()) {
				tie += float64(aliasGain * m.F)
			}
			if t.search.Fit.ExploresRoughly(i) == roughly && r.Stop != objectives.StopTarget && m.F-r.Best.F <= tie {
				r.Best = m.Point
				return
			}
		}
	}
}

func (t *tally) bestRun() int {
	return slices.IndexFunc(t.outcomes, func(o *outcome) bool { return o.Minimum.F <= t.Best.F })
}
