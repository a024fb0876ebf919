package leastsq

import (
	"math"

	"github.com/sablperf/sablperf/solve/internal/landscape"
)

// unalias brings axis j as near its guess, or 0, as it can be, should it be a frequency or
// a period that the spacing of the data cannot tell from others.
func (s *Search) unalias(j int) {
	home := s.guessOr(j, 0)
	for i := range s.problem.predictors {
		p := &s.problem.predictors[i]
		for _, grid := range p.grids {
			for _, repeat := range [...]float64{1 / grid, 2 * math.Pi / grid} {
				if v := s.best.X[j]; math.Abs(v-home) > repeat/2 {
					s.tryAlias(j, rate, p, wrap(v, home, repeat), repeat)
				}
				if v := 1 / s.best.X[j]; math.Abs(v) > repeat/2 && (home == 0 || math.Abs(v-1/home) > repeat/2) {
					s.tryAlias(j, width, p, wrap(v, 0, repeat), repeat)
				}
			}
		}
	}
}

// tryAlias moves axis j to a frequency that fits as well, once the phases have followed.
// Where times are nearly even, as when they have been rounded, an endless line of aliases
// differ by chance, and the best of them means nothing. So an axis without bounds also
// takes a frequency that the noise cannot tell from its own.
func (s *Search) tryAlias(j int, r role, p *predictor, frequency, repeat float64) {
	const plainly = 60 // in variances of a residual
	before, alias := s.best, asRole(r, frequency)
	if alias != s.Clamp(j, alias) {
		return
	}
	tries := s.arena.copies(before.X, 4)
	between, beside := asRole(r, frequency+repeat/3), asRole(r, asRole(r, before.X[j])+4/p.span)
	for i, v := range [...]float64{alias, -alias, between, beside} {
		tries[i].X[j] = s.Clamp(j, v)
	}
	if s.project(tries); s.ties(tries[0]) {
		copy(s.best.X, tries[0].X)
		return
	}
	variance, allowed := before.F/float64(max(s.rows-s.Dim(), 1)), float64(4*before.Resolution(Tie))
	if !s.Axes[j].Bounded() {
		allowed += float64(ByChance * variance)
	}
	// A frequency matters, and most of its fit is lost within one turn across the data.
	loss := tries[2].F - before.F
	if !(loss > plainly*variance && tries[3].F-before.F > loss/20) {
		return
	}
	s.best.Point = landscape.Nowhere()
	s.descendBelow(before.F+loss/plainly+allowed, tries[:2])
	if !(s.best.F <= before.F+allowed && math.Abs(math.Abs(asRole(r, s.best.X[j]))-math.Abs(frequency))*p.span < math.Pi) {
		s.best = before
		return
	}
	s.minima = nil // they are other aliases
}

// periods returns for each axis a shift that changes nothing, or 0: a whole turn, or if asked
// for, also a period that a neighbouring axis sets.
func (s *Search) periods(ofNeighbours bool) []float64 {
	periods := make([]float64, s.Dim())
	for k, j := range s.nonlinear {
		shifts := []float64{2 * math.Pi}
		for _, other := range s.nonlinear[max(k-1, 0):min(k+2, len(s.nonlinear))] {
			if v := math.Abs(s.best.X[other]); ofNeighbours && other != j {
				shifts = append(shifts, v, 1/v, 2*math.Pi/v)
			}
		}
		moved := s.arena.copies(s.best.X, len(shifts)+1)
		for i, shift := range shifts {
			moved[i].X[j] = s.Clamp(j, moved[i].X[j]+shift)
		}
		s.project(moved[:len(shifts)])
		for i, shift := range shifts {
			if quarter := moved[len(shifts):]; periods[j] == 0 && s.ties(moved[i]) && moved[i].X[j] == s.best.X[j]+shift {
				// A shift can also be too small to matter.
				quarter[0].X[j] = s.best.X[j] + float64(shift/4)
				if s.project(quarter); quarter[0].F > 1.001*s.best.F {
					periods[j] = shift
				}
			}
		}
	}
	return periods
}

// wrapped returns the value of a periodic axis, of those that are the same as v, nearest to
// its guess. Without one an angle goes near 0, and a shift into the first period of the data.
func (s *Search) wrapped(j int, v, period float64) float64 {
	home := 0.0
	if period != 2*math.Pi && len(s.problem.predictors) == 1 {
		home = s.problem.predictors[0].quantiles[0] + float64(period/2)
	}
	return wrap(v, s.guessOr(j, home), period)
}

func (s *Search) guessOr(j int, otherwise float64) float64 {
	if guess := s.Axes[j].Guess; guess != nil {
		return *guess
	}
	return otherwise
}

// wrap returns the value nearest to home that is a whole number of periods from v.
func wrap(v, home, period float64) float64 { return v - float64(math.Round((v-home)/period)*period) }
