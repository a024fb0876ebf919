package local

import (
	"math"

	"github.com/sablperf/sablperf/internal/linalg"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/cmaes"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/vec"
)

// Normal is a distribution on the window whose coordinates are independent.
type Normal struct{ Mean, Deviation []float64 }

// Evolve runs CMA-ES to the last digit, with limits on the size of a generation and on the evaluations of
// all. It ends when descents show that one basin is left.
func (s *Searcher) Evolve(from Normal, size int, evaluations int64, goal numopt.Goal) point {
	s.Take()
	best, handover := landscape.Nowhere(), handover{spread: math.Inf(1), end: math.Inf(1)}
	strategy, stagnation := cmaes.New(s.Tier, from.Mean, from.Deviation, size), cmaes.NewStagnation(s.Dim(), size)
	u, f := vec.NewBatch(s.Dim(), size), make([]float64, size)
	for left := min(cmaes.MaxGenerations(s.Dim(), size), evaluations/int64(size)); left > 0 && !s.Halted(); left-- {
		strategy.Sample(s.stream, u)
		s.fold(u)
		s.Merit(s.Window, u, f)
		order := strategy.Update(f)
		s.Reprice(order[:size/2])
		least, median := f[order[0]], f[order[size/2]]
		if stagnation.Over(least, median, goal) || !s.restrain(strategy) {
			break
		}
		if handover.due(median - least) {
			if best = s.better(best); !best.Found() {
				continue
			}
			end := s.Descend(s.Window.Point(s.ISA(), u, order[0]), goal)
			if end.F < best.F {
				best = end.Point
			}
			if handover.done(end, median-least) {
				break
			}
		}
	}
	return s.better(best)
}

// EvolveBriefly is one of a series of restarts of CMA-ES. It gives up as soon as another start
// is the better bet. If the function seems smooth, one descent tries to finish the work.
func (s *Searcher) EvolveBriefly(from Normal, size int, evaluations int64, goal numopt.Goal, smooth bool) point {
	const narrowing = 1e4 // of the spread of the values, by when a population has chosen its basin
	s.Take()
	strategy := cmaes.New(s.Tier, from.Mean, from.Deviation, size)
	stagnation, futility := cmaes.NewStagnation(s.Dim(), size), cmaes.NewFutility(s.Dim(), size)
	u, f, outside := vec.NewBatch(s.Dim(), size), make([]float64, size), make([]float64, size)
	best, spread, widest := landscape.Nowhere(), 0.0, 0.0
	for left := evaluations / int64(size); left > 0 && !s.Halted(); left-- {
		strategy.Sample(s.stream, u)
		// Mirror images of the window would blur its large shape, so a point out there has a penalty.
		reflected := s.measureOutside(u, strategy, outside)
		if reflected {
			s.fold(u)
		}
		if s.Merit(s.Window, u, f); reflected && numopt.Finite(spread) {
			linalg.AddScaled(f, spread, outside)
		}
		order := strategy.Update(f)
		s.Reprice(order[:size/2])
		least, median := f[order[0]], f[order[size/2]]
		if stagnation.Over(least, median, goal) || futility.Over(least, median, goal.Incumbent) || !s.restrain(strategy) {
			break
		}
		if spread = median - least; widest == 0 && numopt.Finite(spread) {
			widest = spread
		}
		if smooth && narrowing*spread < widest {
			if best, smooth = s.Polish(s.better(best), goal), false; best.Found() && s.Quadratic(best) {
				break
			}
		}
	}
	return s.better(best)
}

// measureOutside sets the squared distance of each point from the window, in deviations,
// and reports whether any is outside.
func (s *Searcher) measureOutside(u vec.Batch, strategy *cmaes.Strategy, squares []float64) (some bool) {
	const farthest = 1e3 // so that a square is finite
	clear(squares)
	for j, box := range s.Window.Box {
		if box.Kind == objectives.Periodic {
			continue
		}
		for i, v := range u.Row(j) {
			if !(box.Lower <= v && v <= box.Upper) {
				z := min(max(v-box.Upper, box.Lower-v)/strategy.Deviation(j), farthest)
				squares[i], some = squares[i]+float64(z*z), true
			}
		}
	}
	return some
}

// handover times the descents from a population, which test whether it has settled in a basin.
type handover struct {
	spread, end float64 // of the population's values at the last descent, and where that ended
}

// due reports whether the spread has shrunk enough since the last descent, or the start.
func (h *handover) due(spread float64) bool {
	const shrinkage = 300 // about six descents on the way to the last digit
	if math.IsInf(h.spread, 1) && spread > 0 {
		h.spread = spread
	}
	return spread > 0 && shrinkage*spread < h.spread
}

// done notes a descent, and reports whether it ended as the last did. A kinked one is the last.
func (h *handover) done(end Descent, spread float64) bool {
	same := math.Abs(end.F-h.end) < 1e-6*spread
	if h.spread, h.end = spread, end.F; end.Kinked {
		h.spread = 0
	}
	return same
}

// fold reflects points into the window, so that the distribution itself needs no bounds.
func (s *Searcher) fold(u vec.Batch) {
	for j, box := range s.Window.Box {
		if box.Kind == objectives.Periodic {
			continue
		}
		row := u.Row(j)
		for i, v := range row {
			if box.Lower <= v && v <= box.Upper {
				continue
			}
			period := 2 * (box.Upper - box.Lower)
			v -= float64(math.RoundToEven((v-box.Lower)/period) * period)
			if row[i] = box.Lower + math.Abs(v-box.Lower); !(row[i] <= box.Upper) {
				row[i] = box.Upper
			}
		}
	}
}

// restrain keeps the distribution from outgrowing the window, and reports whether it
// is still wide enough to matter.
func (s *Searcher) restrain(strategy *cmaes.Strategy) (alive bool) {
	const narrowest = 1e-19 // of the width: it ends a search for zero
	for j, box := range s.Window.Box {
		width, deviation := box.Upper-box.Lower, strategy.Deviation(j)
		if !numopt.Finite(deviation) {
			return false
		}
		if deviation > width/2 {
			strategy.Shrink(j, width/2/deviation)
		}
		alive = alive || deviation > numopt.Epsilon/4*math.Abs(strategy.Mean(j)) && deviation > narrowest*min(width, 1e3)
	}
	return alive
}
