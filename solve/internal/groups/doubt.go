package groups

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/solve/internal/lanes"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
)

// ruggedGap is the same for a second minimum that explains the data about as well, to the eye.
const ruggedGap = 100

// Of the independent runs, the first stage has 4, and the first two have 9.
const fewAgreeing, manyAgreeing = 3, 6

// leaves reports whether an attempt is over after a stage, and if it is beyond doubt marks it Settled.
func (s *Searcher) leaves(a *attempt, stage int) bool {
	if a.Status == Untried {
		return stage > 0
	}
	r, usual := s.residualsOf(&a.best), &s.plan.lesson.usual
	familiar, conceivable := s.within(&a.best, false), s.within(&a.best, true)
	if !conceivable {
		a.margin += float64(leastsq.ByChance * r.variance)
	}
	// Residuals are odd if they could hide a better fit, and gross if they are unlike the teachers' too.
	// Those of an exact fit are only rounding.
	const (
		oddPattern, grossPattern   = 2, 3.5
		oddVariance, grossVariance = 1.5, 3
		oddShare                   = 0.3
	)
	exact := a.exact()
	above := func(times float64) bool {
		return r.variance > times*usual.variance && r.unexplained > times*usual.unexplained
	}
	odd := !exact && (r.pattern > oddPattern || r.unexplained > oddShare || above(oddVariance))
	gross := !exact && (r.pattern > max(grossPattern, usual.pattern+oddPattern) || above(grossVariance))
	// A fit that is strange, and little better than a familiar one, may be its alias.
	ambiguous := !familiar && a.familiar < a.best.Squares+float64(leastsq.ByChance*r.variance)

	// Where one other minimum is nearly as good there tend to be several. Those of a kink have all been tried.
	gap := (a.second - a.best.Squares) / r.variance
	contested := gap < leastsq.ByChance && !s.Kinked && !exact
	rugged := a.shallow || a.curved && len(s.Axes) > s.Linear+1 || gap < ruggedGap && !s.Kinked && !exact
	// Terms that overlap can share out the data in many ways, of which few runs may find the best.
	entangled := (a.curved || a.shallow) && s.plan.lesson.hasTerms

	sound := a.regular && !a.faint && conceivable && !ambiguous && !gross && !contested && !entangled
	switch {
	case !sound:
	case stage == 0 && a.RunsAgreeing >= fewAgreeing && !odd && !rugged && familiar,
		stage == 1 && !rugged && (a.RunsAgreeing >= fewAgreeing && !odd || a.RunsAgreeing >= manyAgreeing),
		stage == 2 && a.RunsAgreeing >= fewAgreeing:
		a.Status = Settled
	}
	// More runs in the lanes would not clear up a fit that most of them reach.
	return a.Status == Settled || !sound && stage > 0 && a.RunsAgreeing >= manyAgreeing
}

// within reports whether the end of a descent is familiar, or only conceivable.
func (s *Searcher) within(d *lanes.Descent, conceivable bool) bool {
	for k := range s.plan.lesson.marginals {
		m := &s.plan.lesson.marginals[k]
		origin, step := m.units(&s.Sets[d.Set])
		u, ends := (d.State[s.Linear+k]-origin)/step, m.familiar
		if conceivable {
			ends = m.conceivable
		}
		if !(u >= ends[0] && u <= ends[1]) && !s.plan.lesson.periodic[s.Linear+k] {
			return false
		}
	}
	return true
}

// shape is what the sum of squares does along the nonlinear axes of a regular fit.
type shape struct {
	curved  bool // nearby it is unlike a linear model's, as where terms overlap
	shallow bool // it is hardly higher far away on some side, as for a curve that could be a step
	faint   bool // or on both: some term explains so little that another place for it, in the noise, could do better
}

// The distances of the probes, in standard errors.
var probeDistances = [...]float64{3, 6, 20}

const probesPerAxis = 2 * len(probeDistances)

// probe finds the shape of each regular fit.
func (s *Searcher) probe() {
	axes := len(s.Axes)
	regular := slices.DeleteFunc(slices.Clone(s.open), func(i int) bool { return !s.attempts[i].regular })
	s.project(regular, probesPerAxis*(axes-s.Linear), func(set int, points []float64) {
		for j := s.Linear; j < axes; j++ {
			for _, distance := range probeDistances {
				s.eitherSide(&s.attempts[set], j, distance, points)
				points = points[2*axes:]
			}
		}
	}, func(set int, _, squares []float64) {
		a := &s.attempts[set]
		a.Evaluations, a.shape = a.Evaluations+int64(len(squares)), shape{}
		variance := s.residualsOf(&a.best).variance
		for j := s.Linear; j < axes && !a.exact(); j, squares = j+1, squares[probesPerAxis:] {
			var rises [probesPerAxis]float64
			for k := range rises {
				rises[k] = (squares[k] - a.Value) / variance
			}
			if a.Inverse[lanes.Packed(j, j)] > 0 {
				a.addRises(rises)
			}
		}
	})
}

// addRises takes those along one axis, in variances.
func (s *shape) addRises(rises [probesPerAxis]float64) {
	const deep, unlike = 25, 2
	linear := float64(probeDistances[0] * probeDistances[0])
	s.curved = s.curved || max(rises[0], rises[1]) > float64(unlike*linear) || min(rises[0], rises[1]) < linear/unlike
	s.shallow = s.shallow || min(rises[probesPerAxis-2], rises[probesPerAxis-1]) < deep
	s.faint = s.faint || !slices.ContainsFunc(rises[:], func(rise float64) bool { return rise >= deep && !math.IsInf(rise, 1) })
}

// exact reports whether the residuals are too small for a projection to tell apart.
func (a *attempt) exact() bool {
	return a.best.Squares <= max(100*a.best.Resolution, 1e-12*a.Total)
}

// eitherSide sets two points, so many standard errors along an axis from a regular fit. The other axes follow as in a linear model.
func (s *Searcher) eitherSide(a *attempt, axis int, distance float64, points []float64) {
	length := 0.0
	if inverse := a.Inverse[lanes.Packed(axis, axis)]; inverse > 0 {
		length = distance * math.Sqrt(s.residualsOf(&a.best).variance/inverse)
	}
	for k, x := range a.best.State[:len(s.Axes)] {
		step := float64(length * a.Inverse[lanes.Packed(axis, k)])
		points[k], points[len(s.Axes)+k] = x+step, x-step
	}
}
