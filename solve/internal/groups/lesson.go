package groups

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/solve/internal/lanes"
	"github.com/sablperf/sablperf/vec"
)

// lesson is what the teachers show.
type lesson struct {
	marginals  []marginal // for each nonlinear axis
	symmetries []symmetry
	hasTerms   bool   // that can change places
	periodic   []bool // for each axis: a whole turn changes nothing
	usual      residuals
}

// residuals sums up those of a fit.
type residuals struct {
	variance    float64
	unexplained float64 // their share of the total sum of squares
	pattern     float64 // the correlation of neighbours, in its standard errors
}

func (s *Searcher) residualsOf(d *lanes.Descent) residuals {
	set := &s.Sets[d.Set]
	return residuals{d.Squares / float64(set.Rows-len(s.Axes)), d.Squares / set.Total, d.Lagged / d.Squares * math.Sqrt(float64(set.Rows))}
}

// learn returns nil if too few of the teachers, which are loaded, have a regular fit.
func (s *Searcher) learn(teachers []Teacher) *lesson {
	const fewest = 6
	s.descents = s.descents[:0]
	for i, set := range s.Sets {
		if t := teachers[slices.IndexFunc(teachers, func(t Teacher) bool { return t.Group == set.Group })]; t.Regular {
			s.addDescent(i, s.plan.reduce(t.X), math.Inf(1))
		}
	}
	s.Descend(s.descents, 1, func() bool { return false })
	taught := slices.DeleteFunc(slices.Clone(s.descents), func(d lanes.Descent) bool { return math.IsInf(d.Squares, 1) })
	if len(taught) < fewest {
		return nil
	}
	l := &lesson{}
	for j := s.Linear; j < len(s.Axes); j++ {
		l.marginals = append(l.marginals, s.marginalOf(j, taught))
	}
	s.findSymmetries(l, taught[:fewest])
	upperQuartile := func(of func(residuals) float64) float64 {
		values := make([]float64, len(taught))
		for i := range taught {
			values[i] = of(s.residualsOf(&taught[i]))
		}
		slices.Sort(values)
		return values[len(values)*3/4]
	}
	l.usual = residuals{
		upperQuartile(func(r residuals) float64 { return r.variance }),
		upperQuartile(func(r residuals) float64 { return r.unexplained }),
		upperQuartile(func(r residuals) float64 { return r.pattern }),
	}
	return l
}

// A role says how a parameter follows the range of a predictor from one group to another.
type role uint8

const (
	plain role = iota // it does not
	place             // it lies among the values
	width             // it is a length along them
	rate              // it is the reciprocal of one
)

// marginal is the spread of the teachers along an axis. It is kept in units that follow the role.
type marginal struct {
	role
	predictor int
	values    []float64 // ascending; logarithms, if there is a sign
	sign      float64   // that all share, or 0
	// Those within the first pair are familiar, and those outside the second are strange.
	familiar, conceivable [2]float64
}

// units returns the value for 0 in a group, and for a step of 1.
func (m *marginal) units(set *lanes.Set) (origin, step float64) {
	if m.role == plain {
		return 0, 1
	}
	least, span := set.Ranges[m.predictor][0], set.Ranges[m.predictor][1]-set.Ranges[m.predictor][0]
	switch m.role {
	case place:
		return least, span
	case width:
		return 0, span
	}
	return 0, 1 / span
}

// marginalOf takes the role in which the teachers are most alike, by Vasicek's estimate of entropy.
func (s *Searcher) marginalOf(axis int, taught []lanes.Descent) (best marginal) {
	const window, preferPlain = 4, 0.3
	candidates := []marginal{{}}
	for predictor := range s.Predictors {
		for r := place; r <= rate; r++ {
			candidates = append(candidates, marginal{role: r, predictor: predictor})
		}
	}
	least := math.Inf(1)
	for _, m := range candidates {
		entropy := 0.0
		for _, d := range taught {
			origin, step := m.units(&s.Sets[d.Set])
			m.values, entropy = append(m.values, (d.State[axis]-origin)/step), entropy+maths.Log(step)/float64(len(taught))
		}
		slices.Sort(m.values)
		for i, v := range m.values[window:] {
			entropy += maths.Log(v-m.values[i]) / float64(len(taught)-window)
		}
		if m.role == plain {
			best, least = m, entropy-preferPlain
		} else if entropy < least && entropy-entropy == 0 {
			best, least = m, entropy
		}
	}
	best.finish()
	return best
}

// A fringe, in shares of the teachers' range, takes in nearly all the groups that are like them.
const nearFringe, farFringe = 0.25, 1.5

func (m *marginal) finish() {
	const logarithmicRatio = 4
	if low, high := m.values[0], m.values[len(m.values)-1]; m.role != place && (low > 0 && high > logarithmicRatio*low || high < 0 && low < logarithmicRatio*high) {
		m.sign = math.Copysign(1, low)
		for i, v := range m.values {
			m.values[i] = maths.Log(math.Abs(v))
		}
		slices.Sort(m.values)
	}
	ends := func(fringe float64) [2]float64 {
		a, b := m.across(0, fringe), m.across(1, fringe)
		return [2]float64{min(a, b), max(a, b)}
	}
	m.familiar, m.conceivable = ends(nearFringe), ends(farFringe)
}

func (m *marginal) natural(v float64) float64 {
	if m.sign != 0 {
		return m.sign * maths.Exp(v)
	}
	return v
}

// across returns the value at the share u of the way across the teachers' range and a fringe on each side.
func (m *marginal) across(u, fringe float64) float64 {
	low, high := m.values[0], m.values[len(m.values)-1]
	return m.natural(low + float64((float64(u*(1+float64(2*fringe)))-fringe)*(high-low)))
}

// quantile follows the teachers, with one more at each end of the near fringe.
func (m *marginal) quantile(u float64) float64 {
	last := len(m.values) - 1
	fringe := float64(nearFringe * (m.values[last] - m.values[0]))
	knots := slices.Concat([]float64{m.values[0] - fringe}, m.values, []float64{m.values[last] + fringe})
	at := float64(u * float64(last+2))
	i := min(int(at), last+1)
	return m.natural(knots[i] + float64((at-float64(i))*(knots[i+1]-knots[i])))
}

// A run screens some draws, and descends from the best. Its kind says how they are drawn.
type kind uint8

const (
	like   kind = iota // as the teachers are spread
	evenly             // over their range
	widely             // far beyond it
	mutate             // so that only one or two neighbouring axes differ from the best fit
)

// The runs of a round are made together, and those of the next know their results.
const runsPerRound = 2

// A group leaves after the first stage that settles it.
var (
	firstStage  = [][runsPerRound]kind{{like, like}, {evenly, like}}
	secondStage = [][runsPerRound]kind{{widely, mutate}, {like, evenly}, {mutate, widely}, {like, mutate}}
	thirdStage  = slices.Repeat(secondStage, 4)
)

// round has the draws of each of its runs in turn, in the units of the marginals. NaN keeps an axis as it is.
type round struct {
	kinds [runsPerRound]kind
	draws int
	units []float64
}

func (l *lesson) stages(stream *vec.Stream, draws int) (stages [][]round) {
	for _, stage := range [][][runsPerRound]kind{firstStage, secondStage, thirdStage} {
		var rounds []round
		for _, kinds := range stage {
			r := round{kinds: kinds, draws: draws}
			for _, k := range kinds {
				r.units = append(r.units, l.draw(stream, k, draws)...)
			}
			rounds = append(rounds, r)
		}
		stages = append(stages, rounds)
	}
	return stages
}

// draw returns a Latin hypercube.
func (l *lesson) draw(stream *vec.Stream, k kind, draws int) []float64 {
	axes := len(l.marginals)
	units, strata := make([]float64, draws*axes), make([]int, draws)
	first, length := stream.IntN(axes), 1+stream.IntN(2)
	for j := range l.marginals {
		for i := range strata {
			other := stream.IntN(i + 1)
			strata[i] = strata[other]
			strata[other] = i
		}
		for i, stratum := range strata {
			m, u := &l.marginals[j], (float64(stratum)+stream.Float64())/float64(draws)
			switch {
			case k == mutate && (j-first+axes)%axes >= length:
				units[i*axes+j] = math.NaN()
			case k == like:
				units[i*axes+j] = m.quantile(u)
			case k == widely:
				units[i*axes+j] = m.across(u, farFringe)
			default:
				units[i*axes+j] = m.across(u, nearFringe)
			}
		}
	}
	return units
}
