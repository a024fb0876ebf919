package groups

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/lanes"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
)

// A symmetry changes the nonlinear axes of a point and leaves its fit as good, once the linear ones have followed.
type symmetry func(x []float64)

// usualSymmetries returns those that a formula may have: of signs, and of the order of its terms.
func (s *Searcher) usualSymmetries() (signs, swaps []symmetry) {
	const longestTerm = 3
	for j, end := s.Linear, len(s.Axes); j < end; j++ {
		for size := 1; size <= longestTerm && j+size <= end; size++ {
			signs = append(signs, func(x []float64) {
				for k := j; k < j+size; k++ {
					x[k] = -x[k]
				}
			})
			for other := j + size; other+size <= end; other += size {
				swaps = append(swaps, func(x []float64) {
					for k := range size {
						x[j+k], x[other+k] = x[other+k], x[j+k]
					}
				})
			}
		}
	}
	return signs, swaps
}

func shift(axis int, by float64) symmetry { return func(x []float64) { x[axis] += by } }

// findSymmetries gives a lesson those that hold for all of some fits, and the axes that are angles.
func (s *Searcher) findSymmetries(l *lesson, fits []lanes.Descent) {
	holds := func(change symmetry) bool {
		all := true
		for _, d := range fits {
			s.project([]int{d.Set}, 1, func(_ int, point []float64) { change(point[:copy(point, d.State)]) },
				func(_ int, _, squares []float64) { all = all && s.ties(&d, squares[0]) })
		}
		return all
	}
	fails := func(change symmetry) bool { return !holds(change) }
	signs, swaps := s.usualSymmetries()
	signs, swaps = slices.DeleteFunc(signs, fails), slices.DeleteFunc(swaps, fails)
	found, periodic := append(signs, swaps...), make([]bool, len(s.Axes))
	for j := s.Linear; j < len(s.Axes); j++ {
		// A shift can also be too small to matter.
		if periodic[j] = holds(shift(j, 2*math.Pi)) && !holds(shift(j, 1)); periodic[j] && holds(shift(j, math.Pi)) {
			found = append(found, shift(j, math.Pi))
		}
		periodic[j] = periodic[j] || s.plan.variables[s.Axes[j].Index].Kind == objectives.Periodic
	}
	l.symmetries, l.periodic, l.hasTerms = found, periodic, len(swaps) > 0
}

// ties reports whether a projection is as good as a fit, within the errors of normal equations.
func (s *Searcher) ties(d *lanes.Descent, squares float64) bool {
	size := d.Squares // about that of the data
	for j := range s.Linear {
		size += float64(d.State[j] * d.State[j] * d.State[2*len(s.Axes)+lanes.Packed(j, j)])
	}
	return math.Abs(squares-d.Squares) <= float64(1e-9*d.Squares)+float64(1e-12*size)+float64(4*d.Resolution)
}

// simplify moves each best fit among those that are the same, to the one that a single fit prefers:
// the nearest to the guesses, and otherwise with positive values and its terms in ascending order.
func (s *Searcher) simplify() {
	l, axes := s.plan.lesson, len(s.Axes)
	changes := l.symmetries
	if slices.Contains(l.periodic, true) {
		changes = append([]symmetry{func([]float64) {}}, changes...)
	}
	if changes == nil {
		return
	}
	pending := slices.DeleteFunc(slices.Clone(s.open), func(i int) bool { return !s.attempts[i].moved })
	for _, i := range pending {
		s.attempts[i].moved = false
	}
	for range 4 * (axes - s.Linear) {
		var again []int
		s.project(pending, len(changes), func(set int, points []float64) {
			for k, change := range changes {
				x := points[k*axes:][:axes]
				copy(x, s.attempts[set].best.State)
				change(x)
				s.wrap(x)
			}
		}, func(set int, points, squares []float64) {
			a := &s.attempts[set]
			a.Evaluations += int64(len(squares))
			for k, f := range squares {
				if x := points[k*axes:][:axes]; s.simpler(x, a.best.State[:axes]) && s.ties(&a.best, f) {
					copy(a.best.State, x)
					a.moved, again = true, append(again, set)
					return
				}
			}
		})
		pending = again
	}
	s.descents = s.descents[:0]
	for _, i := range s.open {
		if a := &s.attempts[i]; a.moved {
			s.addDescent(i, a.best.State[:axes], math.Inf(1))
		}
	}
	s.Descend(s.descents, mostIterations, s.halted) // for the normal equations there
	for k := range s.descents {
		a := &s.attempts[s.descents[k].Set]
		a.take(&s.descents[k])
		a.Evaluations, a.moved = a.Evaluations+int64(2*a.best.Iterations), false
	}
}

func (s *Searcher) guess(axis int) *float64 { return s.plan.variables[s.Axes[axis].Index].Guess }

// wrap brings each angle as near as it can to its guess, or to 0.
func (s *Searcher) wrap(x []float64) {
	for j, periodic := range s.plan.lesson.periodic {
		if !periodic || s.plan.variables[s.Axes[j].Index].Kind == objectives.Periodic {
			continue
		}
		home := 0.0
		if guess := s.guess(j); guess != nil {
			home = *guess
		}
		if v := x[j] - float64(math.Round((x[j]-home)/(2*math.Pi))*(2*math.Pi)); v >= s.Axes[j].Lower && v <= s.Axes[j].Upper {
			x[j] = v
		}
	}
}

func (s *Searcher) simpler(x, than []float64) bool {
	for j := s.Linear; j < len(x); j++ {
		if !(x[j] >= s.Axes[j].Lower && x[j] <= s.Axes[j].Upper) {
			return false
		}
	}
	if gain := s.oddity(than) - s.oddity(x); math.Abs(gain) > 1e-6 {
		return gain > 0
	}
	for j := s.Linear; j < len(x); j++ {
		switch v, now := x[j], than[j]; {
		case v == now:
		case v == -now:
			return v > 0
		case s.plan.lesson.periodic[j] && math.Abs(now) > math.Pi:
			return math.Abs(v) < math.Abs(now)
		default:
			return v < now
		}
	}
	return false
}

func (s *Searcher) oddity(x []float64) (sum float64) {
	for j, v := range x {
		sum += leastsq.Oddity(v, s.guess(j), s.plan.lesson.periodic[j], j < s.Linear)
	}
	return sum
}
