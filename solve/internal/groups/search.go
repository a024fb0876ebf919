package groups

import (
	"context"
	"math"
	"slices"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/lanes"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
	"github.com/sablperf/sablperf/vec"
)

// mostIterations is several times what a descent needs that is not crawling towards infinity.
const mostIterations = 60

// Searcher fits blocks of groups. It is for one goroutine at a time.
type Searcher struct {
	*lanes.Engine
	plan     *Plan
	halted   func() bool
	attempts []attempt // one for each of the Sets
	open     []int     // the positions of those that are not settled

	descents        []lanes.Descent
	states, bests   []float64
	points, squares []float64
	x               []float64
}

// attempt is the search for one group's fit.
type attempt struct {
	*Fit
	best     lanes.Descent
	familiar float64 // the least value where the teachers would lead one to look
	moved    bool    // best has changed since it was last simplified
	regular  bool    // it has converged, and has standard errors
	shape
	// second is the least value at which a run ended elsewhere.
	second float64
}

// NewSearcher returns one that follows p.
func (p *Plan) NewSearcher(isa vec.ISA) (*Searcher, error) {
	e, err := p.NewEngine(isa)
	return &Searcher{Engine: e, plan: p, x: make([]float64, len(p.Axes))}, err
}

// Fit returns the outcome of each group, which must ascend, in the storage of earlier fits. If ctx ends it returns that error.
func (s *Searcher) Fit(ctx context.Context, groups []int, fits []Fit) ([]Fit, error) {
	fits, s.halted = s.plan.reset(fits, len(groups)), func() bool { return ctx.Err() != nil }
	if err := s.Load(ctx, groups); err != nil {
		return fits, err
	}
	size := s.StateSize()
	s.attempts, s.open, s.bests = s.attempts[:0], s.open[:0], sized(s.bests, len(s.Sets)*size)
	for i, set := range s.Sets {
		at := set.Group - groups[0]
		if at >= len(groups) || groups[at] != set.Group {
			at, _ = slices.BinarySearch(groups, set.Group)
		}
		f := &fits[at]
		f.Total, f.LogWeights, f.Runs, f.RunsAgreeing = set.Total, set.LogWeights, 0, 0
		best := lanes.Descent{Set: i, State: s.bests[i*size:][:size], Squares: math.Inf(1)}
		s.attempts, s.open = append(s.attempts, attempt{Fit: f, best: best, familiar: math.Inf(1), second: math.Inf(1)}), append(s.open, i)
	}
	if s.plan.stages == nil {
		s.descendOnce()
	} else {
		s.search()
	}
	return fits, ctx.Err()
}

func sized(values []float64, n int) []float64 { return slices.Grow(values[:0], n)[:n] }

func (s *Searcher) descendOnce() {
	// explainsLittle is the share of the total sum of squares above which a fit has missed the data.
	const explainsLittle = 0.5
	guessed := s.Linear > 0 && !s.plan.IsLinear()
	for j := range s.Linear {
		guessed = guessed && s.guess(j) != nil
	}
	s.descents = s.descents[:0]
	for i := range s.Sets {
		s.addDescent(i, s.plan.start, math.Inf(1))
		s.descents[i].Guessed = guessed
	}
	s.descend(func(int) bool { return true })
	for i := range s.attempts {
		switch a := &s.attempts[i]; {
		case s.estimate(a):
			a.Status = Settled
		case a.Status == Doubtful && !s.plan.IsLinear() && a.Value > explainsLittle*a.Total:
			a.Status = Lost
		}
	}
}

func (s *Searcher) search() {
	for stage, rounds := range s.plan.stages {
		for i := 0; i < len(rounds) && !s.halted(); i++ {
			s.run(&rounds[i])
		}
		if stage == 0 && s.plan.wary {
			continue
		}
		if s.Kinked {
			s.restartNearby()
		}
		s.simplify()
		s.estimateOpen()
		s.probe()
		s.open = slices.DeleteFunc(s.open, func(i int) bool { return s.leaves(&s.attempts[i], stage) })
	}
}

func (s *Searcher) estimateOpen() {
	for _, i := range s.open {
		s.attempts[i].regular = s.estimate(&s.attempts[i])
	}
}

// restartNearby descends again from around each best fit. A kink makes a minimum between each pair of rows.
func (s *Searcher) restartNearby() {
	points := make([]float64, 2*len(s.Axes))
	for _, distance := range [...]float64{3, 1.5, 0.6} {
		for j := s.Linear; j < len(s.Axes); j++ {
			s.estimateOpen()
			s.descents = s.descents[:0]
			for _, i := range s.open {
				if a := &s.attempts[i]; a.regular {
					s.eitherSide(a, j, distance, points)
					s.addDescent(i, points[:len(s.Axes)], math.Inf(1))
					s.addDescent(i, points[len(s.Axes):], math.Inf(1))
				}
			}
			s.descend(func(int) bool { return false })
		}
	}
}

// project makes each points for every one of some sets, a lane's worth of sets at a time, and passes on what they give.
func (s *Searcher) project(sets []int, each int, fill func(set int, points []float64), take func(set int, points, squares []float64)) {
	size := each * len(s.Axes)
	for some := range slices.Chunk(sets, lanes.Width) {
		s.points, s.squares = sized(s.points, len(some)*size), sized(s.squares, len(some)*each)
		for k, set := range some {
			fill(set, s.points[k*size:][:size])
		}
		s.Project(some, each, s.points, s.squares)
		for k, set := range some {
			take(set, s.points[k*size:][:size], s.squares[k*each:][:each])
		}
	}
}

// run makes a round of runs for each open group.
func (s *Searcher) run(r *round) {
	axes := len(s.Axes)
	s.descents = s.descents[:0]
	s.project(s.open, runsPerRound*r.draws, func(set int, points []float64) { s.fill(set, r.units, points) },
		func(set int, points, squares []float64) {
			a := &s.attempts[set]
			a.Evaluations += int64(len(squares))
			for first := 0; first < len(squares); first += r.draws {
				best := first
				for k, f := range squares[first : first+r.draws] {
					if f < squares[best] {
						best = first + k
					}
				}
				s.addDescent(set, points[best*axes:][:axes], a.best.Squares)
			}
		})
	s.descend(func(descent int) bool { return r.kinds[descent%runsPerRound] != mutate })
}

// fill turns draws into points for a group.
func (s *Searcher) fill(set int, units, points []float64) {
	axes, drawn := len(s.Axes), len(s.Axes)-s.Linear
	for k := range drawn {
		j := s.Linear + k
		origin, step := s.plan.lesson.marginals[k].units(&s.Sets[set])
		lower, upper, kept := s.Axes[j].Lower, s.Axes[j].Upper, s.attempts[set].best.State[j]
		if math.IsInf(s.attempts[set].best.Squares, 1) {
			kept = s.plan.start[j]
		}
		for from, to := k, j; from < len(units); from, to = from+drawn, to+axes {
			switch x := origin + float64(step*units[from]); {
			case x >= lower && x <= upper:
				points[to] = x
			case x < lower:
				points[to] = lower
			case x > upper:
				points[to] = upper
			default:
				points[to] = kept
			}
		}
	}
}

func (s *Searcher) addDescent(set int, start []float64, rival float64) {
	size, n := s.StateSize(), len(s.descents)
	if n == 0 {
		s.states = sized(s.states, runsPerRound*len(s.Sets)*size)
	}
	state := s.states[n*size:][:size]
	for j, a := range s.Axes {
		state[j] = min(max(start[j], a.Lower), a.Upper)
	}
	s.descents = append(s.descents, lanes.Descent{Set: set, Rival: rival, State: state})
}

// descend makes the descents, and keeps the best of each group. Of equals the first stays.
func (s *Searcher) descend(independent func(descent int) bool) {
	if s.Descend(s.descents, mostIterations, s.halted); s.halted() {
		return
	}
	for k := range s.descents {
		d := &s.descents[k]
		a, counts := &s.attempts[d.Set], 0
		if a.Evaluations += int64(2 * d.Iterations); independent(k) {
			counts = 1
		}
		a.Runs += counts
		if math.IsInf(d.Squares, 1) {
			continue
		}
		if s.plan.lesson != nil && s.within(d, false) {
			a.familiar = min(a.familiar, d.Squares)
		}
		margin := float64(leastsq.SameFit*d.Squares) + d.Resolution
		switch {
		case d.Squares < a.best.Squares-margin:
			if a.RunsAgreeing = counts; a.best.Ending == lanes.Converged {
				a.second = a.best.Squares
			}
			a.take(d)
		case d.Squares <= a.best.Squares+margin || d.Ending == lanes.Joined && d.Rival == a.best.Squares:
			if a.RunsAgreeing += counts; d.Ending == lanes.Converged && a.best.Ending != lanes.Converged {
				a.take(d)
			}
		case d.Ending != lanes.Joined:
			a.second = min(a.second, d.Squares)
		}
	}
}

func (a *attempt) take(d *lanes.Descent) {
	state := a.best.State
	copy(state, d.State)
	a.best, a.best.State, a.moved = *d, state, true
}

// estimate fills in the Fit of an attempt as Doubtful, and reports whether it is regular.
func (s *Searcher) estimate(a *attempt) bool {
	// A parameter whose error is vague times its size may run to infinity, or lie on a plateau.
	const vague = 1e3
	d := &a.best
	if math.IsInf(d.Squares, 1) {
		return false
	}
	regular := d.Ending == lanes.Converged && s.Estimate(d, s.x, a.Inverse)
	variance := s.residualsOf(d).variance
	for j := s.Linear; j < len(s.Axes) && regular; j++ {
		limit := vague * s.x[j]
		regular = variance*a.Inverse[lanes.Packed(j, j)] <= limit*limit
	}
	if !regular {
		copy(s.x, d.State)
	}
	for j, v := range s.plan.variables {
		a.X[j] = v.Lower
	}
	for j, axis := range s.Axes {
		if a.X[axis.Index] = s.x[j]; s.plan.variables[axis.Index].Kind == objectives.Periodic {
			a.X[axis.Index] = landscape.Axis{Variable: s.plan.variables[axis.Index]}.Settle(s.x[j])
		}
	}
	a.Status, a.Value = Doubtful, d.Squares
	a.resolution = float64(leastsq.SameFit*d.Squares) + float64(4*d.Resolution)
	a.margin = a.resolution
	return regular
}
