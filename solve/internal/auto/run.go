package auto

import (
	"cmp"
	"context"
	"math"

	"github.com/sablperf/sablperf/internal/numopt/diffevo"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
	"github.com/sablperf/sablperf/vec"
)

// run is one independent attempt on the whole problem.
type run struct {
	local.Searcher
	plan    plan
	parent  *search
	before  *tally // read only, and only for the hook
	stream  vec.Stream
	minima  minima // to which every stage offers what it finds
	smooth  bool   // descents can be trusted to converge, or to say that they have not
	hopped  bool   // basin hopping has stood in for the other methods
	outcome outcome
	proving bool // it is a turn of the interval search that goes on to the end
}

func newRun(s *search, p plan, e *landscape.Evaluator) *run {
	r := &run{plan: p, parent: s, before: s.tally, stream: vec.NewStream(s.Seed, uint64(p.index))}
	r.Searcher = local.NewSearcher(e, s.Space.Window(p.view), &r.stream, s.gradients)
	r.minima = newMinima(s.Space, s.Tolerance, p.members)
	r.smooth = !r.limitsStages()
	return r
}

func (r *run) search(ctx context.Context) *outcome {
	var err error
	switch {
	case r.parent.averaging:
		r.average()
	case r.parent.Fit != nil && r.fit():
	case r.parent.Local:
		r.outcome.Unfinished = r.descendLocally().Unfinished
	default:
		err = r.explore(ctx)
	}
	o := r.outcome
	if r.Audit != nil && r.Audit.Noisy {
		o.Noisy, o.Random = true, true
	}
	if o.Minimum, o.Rugged = r.minima.best, r.minima.rugged || r.minima.degenerate; r.Best.F < o.Minimum.F {
		o.Minimum.Point = r.Best
	}
	o.Account, o.Work, o.stop, o.err = r.Account, r.Work(), r.Stop, cmp.Or(r.Err, err)
	return &o
}

// explore is the global search. A stage that finds the evaluator halted returns at once.
func (r *run) explore(ctx context.Context) error {
	if r.plan.index == 0 && r.parent.frugal() {
		r.openFrugally()
	} else if r.plan.index == 0 {
		r.descendFromGuess()
		r.probe()
	}
	if r.Constraints() > 0 {
		r.Price(r.Window, r.scatter(firstParticles), r.plan.severity)
	}
	var wide local.Normal
	var err error
	r.briefly(r.plan.brief, func() { wide, err = r.temper(ctx) })
	if err != nil || r.Halted() || r.flat() {
		return err
	}
	if !r.parent.turns {
		r.searchInOrder(wide)
	} else if !r.hopped {
		r.searchInTurns(wide)
	}
	r.seekFeasible()
	r.finish()
	return nil
}

// descend offers the end of the descent from an independent start, and reports whether it
// is a new and lower minimum.
func (r *run) descend(x []float64) bool { return r.descendAgainst(x, diffevo.NoTarget) }

// descendAgainst is descend for an end that competes with one member of the population.
func (r *run) descendAgainst(x []float64, target int) bool {
	end := r.DescendMixed(x, r.minima.goal)
	r.minima.count(end)
	return !r.Halted() && r.minima.add(end.Point, target, r.measure)
}

// offer takes in the end of a search, and reports whether it is a new and lower minimum.
func (r *run) offer(p landscape.Point) bool {
	return !r.Halted() && r.minima.add(p, diffevo.NoTarget, r.measure)
}

// polish offers the descent from a point that came of the best minimum, and so does not confirm it.
func (r *run) polish(p landscape.Point) bool {
	p = r.Polish(p, r.minima.goal)
	return !r.Halted() && r.minima.addRelated(p, r.measure)
}

// rounding is the share of the magnitude of its values that an objective of a few hundred operations may lose.
const rounding = 1e-13

// measure finds the precision of the value of p, given the size of the objective's values.
func (r *run) measure(p landscape.Point, magnitude float64) minimum {
	return minimum{p, r.Resolution(p, rounding*max(math.Abs(p.F), magnitude))}
}

func (r *run) randomPoint() []float64 { return r.Window.Point(r.ISA(), r.scatter(1), 0) }

// scatter returns n uniform points of the window.
func (r *run) scatter(n int) vec.Batch { return r.Window.Uniform(r.ISA(), &r.stream, n) }
