package cmaes

import "math"

// Futility is a quicker test than Stagnation, for a strategy that a restart will follow. It
// may give up on one that would have converged in the end.
type Futility struct {
	toNarrow, toLearn int // generations
	best, spread      float64
	wide, beaten      int // generations in a row
}

// NewFutility allows the generations that a strategy needs on a sharp ridge, the slowest of the
// shapes that it masters.
func NewFutility(dim, size int) Futility {
	n := float64(dim)
	return Futility{
		toNarrow: 80 + int(16*n*math.Sqrt(n/float64(size))), toLearn: 5 + 8*dim*dim/size,
		best: math.Inf(1), spread: math.Inf(1),
	}
}

// Over notes a generation. It reports whether the spread of the values has taken too long to
// narrow tenfold, or has long been small beside their height above the incumbent.
func (f *Futility) Over(best, median, incumbent float64) bool {
	const prospect = 100 // times its spread: more than a population gains once it has learnt the shape
	f.best = min(f.best, best)
	if f.wide++; 10*(median-best) < f.spread {
		f.spread, f.wide = median-best, 0
	}
	if f.beaten++; !(prospect*(median-f.best) < f.best-incumbent) {
		f.beaten = 0
	}
	return f.wide > f.toNarrow || f.beaten > f.toLearn
}
