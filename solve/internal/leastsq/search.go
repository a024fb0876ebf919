// Package leastsq is the policy of a search for the global minimum of a sum of squares. It
// finds the parameters in which the residuals are linear and solves for those, so that only
// the others are searched: by random draws, descents, and mutations of the best minimum.
//
// Its counts and thresholds are judged by internal/testing/curves and by
// bench/nist, where every seed must find the best fit.
package leastsq

import (
	"slices"
	"sync"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/levmar"
	"github.com/sablperf/sablperf/internal/numopt/qr"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/vec"
)

// Tie is the share of the sum of squares within which two minima fit equally well.
const Tie = 1e-10

// SameFit is the share of the sum of squares within which two searches agree. It is far less
// than any data can tell apart, and allows for descents that crawl towards infinity.
const SameFit = 1e-6

// ByChance is the gain in the sum of squares, in variances, that noise can give one alias over another.
const ByChance = 12

// Problem is what the searches of one fit share.
type Problem struct {
	residuals  objectives.Mapping
	subset     func(rows []int) (objectives.Mapping, error)
	predictors []predictor
	order      []int // of the rows along the predictor, if not their own
}

// NewProblem takes the fields of a solve.LeastSquares.
func NewProblem(residuals objectives.Mapping, predictors map[string][]float64, subset func([]int) (objectives.Mapping, error)) *Problem {
	return &Problem{residuals, subset, describe(predictors), orderOf(predictors)}
}

// storage is the bulk of a search's memory, which the next search takes over.
type storage struct {
	lineariser
	arena    arena
	requests []request
}

var spareStorage = sync.Pool{New: func() any { return new(storage) }}

// Search is one independent attempt on a problem.
type Search struct {
	*storage
	separation
	// Confined keeps the search among feasible points. Otherwise it ignores the constraints.
	Confined bool
	// Watch is shown the minima that each round of descents ends on.
	Watch    func(minima []point)
	Doubtful bool // the fit explains little, or its residuals show a pattern

	best   Minimum
	minima []point // the end of every descent

	problem    *Problem
	stream     *vec.Stream
	index      int // of the attempt
	effort     float64
	decades    float64   // either side of 1, that a magnitude may span
	units      []float64 // for each axis, the size at which it starts to matter, if no usual one does
	roles      [][]role
	subsampled bool // the residuals are those of some of the rows, or rough

	solver          *qr.Bounded // for the linear axes
	linearIsBounded bool
	vastSteps       []float64 // one for each linear axis

	levmar            *levmar.Problem
	descents, hopeful []descent
	trials            []point
}

// NewSearch returns attempt number index, counted from 0. Later attempts work harder.
func NewSearch(problem *Problem, e *landscape.Evaluator, stream *vec.Stream, index int) *Search {
	// Two attempts settle most fits, so they are equal. The effort then doubles in every
	// three, up to about 200 times.
	const growth, mostGrowths = 1.25, 24
	s := &Search{problem: problem, stream: stream, index: index}
	s.effort, s.decades = 1, [...]float64{4, 7, 3, 10}[index%4]
	for range min(index-1, mostGrowths) {
		s.effort *= growth
	}
	s.best.Point, s.storage = landscape.Nowhere(), spareStorage.Get().(*storage)
	s.use(e, problem.residuals)
	for j := range e.Axes {
		s.roles = append(s.roles, s.rolesOf(j))
	}
	return s
}

// Global returns the best minimum, which has no point if the search halted or found none.
// It descends first from the guess, if there is one.
func (s *Search) Global(guess []float64) Minimum {
	s.prepare()
	if guess != nil {
		s.descend([]point{{X: guess}})
	}
	tooHard := guess != nil && s.subsampled && s.problem.isDynamic() && !s.best.Found() // for a rough solution
	worst := s.scatter()
	if s.subsampled && s.index == 0 && s.best.Found() {
		s.Value(s.best.X) // to show, should the search be cut short
	}
	s.improve(worst)
	s.simplify()
	if s.confirmOnAllRows(); tooHard {
		s.useAllRows()
		s.descend([]point{{X: guess}})
	}
	if s.best.Found() && !s.best.Smooth {
		s.zoom()
	}
	return s.finish()
}

// Linear reports whether a search that has ended had only linear axes, and so one minimum.
func (s *Search) Linear() bool { return len(s.drawn) == 0 }

// Local is Global with only the descent from the guess.
func (s *Search) Local(guess []float64) Minimum {
	if s.problem.isDynamic() { // looking for linear axes would cost more than the descent
		for j := range s.Axes {
			s.addDrawn(j)
		}
		s.prepareDescents()
	} else {
		s.prepare()
		s.useAllRows()
	}
	s.descend([]point{{X: guess}})
	return s.finish()
}

// prepare chooses the rows to explore, and sets the linear axes apart.
func (s *Search) prepare() {
	s.subsample()
	s.roughen()
	s.separate()
	s.prepareDescents()
}

func (s *Search) prepareDescents() {
	s.solver, s.vastSteps = qr.NewBounded(len(s.linear)), slices.Repeat([]float64{vast}, len(s.linear))
	for _, j := range s.linear {
		s.linearIsBounded = s.linearIsBounded || s.Lower[j] > -numopt.Far || s.Upper[j] < numopt.Far
	}
	s.levmar = levmar.NewProblem(&s.Domain, slices.Concat(s.linear, s.nonlinear), len(s.linear))
	s.constant.reset(len(s.linear))
}

func (s *Search) finish() Minimum {
	if s.Halted() {
		s.best.Point = landscape.Nowhere()
	}
	s.Evaluator, s.residuals, s.exact = nil, nil, nil
	spareStorage.Put(s.storage)
	return s.best
}

// note enters a feasible point in the evaluator's account, for a search that is cut short.
func (s *Search) note(p point) {
	if !s.subsampled && (s.Confined || s.Constraints() == 0) && p.F < s.Best.F {
		s.Best = point{X: append(s.Best.X[:0], p.X...), F: p.F}
	}
}

// scatter descends from the best of some random points, and returns the value of the worst.
func (s *Search) scatter() (worst float64) {
	// Each count is for each axis and one more. Beyond a few terms no draw is likely to be
	// near the answer, and mutations do the work.
	const draws, mostDrawnFor, descents, mostDescendedFor = 16, 20, 2, 7
	q := len(s.drawn)
	count, chosen := int(s.effort*float64(draws*(1+min(q, mostDrawnFor)))), int(s.effort*float64(descents*(1+min(q, mostDescendedFor))))
	if q == 0 {
		count, chosen = 1, 1
	}
	s.arena.reset()
	points := s.arena.copies(make([]float64, s.Dim()), count)
	for i, p := range points {
		odd := min(i%2, q)
		s.drawTerm(p.X, s.drawn[:odd], nil)
		for term := range slices.Chunk(s.drawn[odd:], 2) {
			s.drawTerm(p.X, term, nil)
		}
	}
	s.constant.learning = q > 0
	s.project(points)
	s.constant.learning = false
	if s.units == nil && q > 0 && onOnePlateau(points) && s.findUnits(points[0]) {
		s.separate()
		s.prepareDescents()
		return s.scatter()
	}
	for _, p := range points {
		if p.Found() {
			worst = max(worst, p.F)
		}
	}
	s.Worst = max(s.Worst, worst)
	s.descend(pick(nil, points, chosen))
	return worst
}

// improve mutates the best minimum for as long as that helps, and tries harder once before
// it gives up on a doubtful fit.
func (s *Search) improve(worst float64) {
	const (
		progress = 1e-4 // the share of the sum of squares that shows another minimum
		poor     = 0.4  // the share of the worst draw's, above which a fit explains little
	)
	for deep := false; len(s.drawn) > 0 && s.best.Found() && !s.best.exact() && !s.Halted(); {
		before := s.best.F
		if s.mutate(deep); s.best.F < before*(1-progress) {
			deep = false
		} else if s.Doubtful = s.best.F > poor*worst || s.patterned(); s.Doubtful && !deep {
			deep = true
		} else {
			return
		}
	}
}
