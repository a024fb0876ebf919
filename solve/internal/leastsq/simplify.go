package leastsq

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/objectives"
)

// simplify moves the best minimum among those that give the same fit: from an alias to
// the frequency itself, and to the signs and order of terms that are nearest to the
// guesses, or without guesses are positive and ascending.
func (s *Search) simplify() {
	if !s.best.Found() || len(s.nonlinear) == 0 {
		return
	}
	s.arena.reset()
	for _, j := range s.nonlinear {
		if s.Axes[j].Kind == objectives.Real {
			s.unalias(j)
		}
	}
	periods := s.periods(true)
	for range 4 * len(s.nonlinear) {
		if s.arena.reset(); !s.moveToTie(s.mirrors(periods), periods) {
			break
		}
	}
}

// moveToTie makes the best minimum the first of the points that is as good, and simpler.
func (s *Search) moveToTie(points []point, periods []float64) bool {
	points = slices.DeleteFunc(points, func(p point) bool {
		return slices.ContainsFunc(s.nonlinear, func(j int) bool { return p.X[j] != s.Clamp(j, p.X[j]) })
	})
	s.project(points)
	for _, p := range points {
		if s.ties(p) && s.simpler(p.X, periods) {
			copy(s.best.X, p.X)
			return true
		}
	}
	return false
}

func (s *Search) ties(p point) bool { return math.Abs(p.F-s.best.F) <= 4*s.best.Resolution(Tie) }

// mirrors returns the points that the usual symmetries would make of the best minimum.
func (s *Search) mirrors(periods []float64) (points []point) {
	const longestTerm, farthest = 3, 12
	add := func(change func(x []float64)) {
		p := s.arena.copies(s.best.X, 1)[0]
		change(p.X)
		for j, period := range periods {
			if period > 0 && s.Axes[j].Kind == objectives.Real {
				if v := s.wrapped(j, p.X[j], period); v == s.Clamp(j, v) {
					p.X[j] = v
				}
			}
		}
		if !slices.Equal(p.X, s.best.X) {
			points = append(points, p)
		}
	}
	add(func([]float64) {})
	for k, j := range s.nonlinear {
		add(func(x []float64) { x[j] += float64(periods[j] / 2) })
		for size := 1; size <= longestTerm && k+size <= len(s.nonlinear); size++ {
			add(func(x []float64) { negate(x, s.nonlinear[k:k+size]) })
			for gap := size; gap <= farthest && k+gap+size <= len(s.nonlinear); gap += size {
				some, others := s.nonlinear[k:k+size], s.nonlinear[k+gap:][:size]
				add(func(x []float64) { swap(x, some, others) })
				// The signs of widths may already suit the guesses, though their terms do not.
				if slices.ContainsFunc(slices.Concat(some, others), func(j int) bool { return s.best.X[j] < 0 }) {
					add(func(x []float64) { swapSizes(x, some, others) })
				}
			}
		}
	}
	return points
}

func negate(x []float64, axes []int) {
	for _, j := range axes {
		x[j] = -x[j]
	}
}

func swap(x []float64, some, others []int) {
	for i, j := range some {
		x[j], x[others[i]] = x[others[i]], x[j]
	}
}

func swapSizes(x []float64, some, others []int) {
	for i, j := range some {
		x[j], x[others[i]] = math.Copysign(x[others[i]], x[j]), math.Copysign(x[j], x[others[i]])
	}
}

// simpler reports whether x is to be preferred to the best minimum.
func (s *Search) simpler(x, periods []float64) bool {
	if gain := s.oddity(s.best.X, periods) - s.oddity(x, periods); math.Abs(gain) > 1e-6 {
		return gain > 0
	}
	for _, j := range s.nonlinear {
		switch v, now := x[j], s.best.X[j]; {
		case v == now:
		case periods[j] > 0 && s.wrapped(j, now, periods[j]) != now:
			return true
		case v == -now:
			return v > 0
		default:
			return v < now
		}
	}
	return false
}

func (s *Search) oddity(x, periods []float64) (sum float64) {
	for j, a := range s.Axes {
		sum += Oddity(x[j], a.Guess, periods[j] > 0, slices.Contains(s.linear, j))
	}
	return sum
}

// Oddity ranks the values that a parameter has in equally good fits: by the distance from its
// guess, or else by its sign. A negative amplitude is less odd than a negative width.
func Oddity(v float64, guess *float64, periodic, linear bool) float64 {
	switch {
	case guess != nil && v != *guess:
		distance := (v - *guess) / (math.Abs(v) + math.Abs(*guess))
		return float64(distance * distance)
	case guess != nil || v >= 0 || periodic:
		return 0
	case linear:
		return 0.25
	}
	return 1
}
