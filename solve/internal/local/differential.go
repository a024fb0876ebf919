package local

import (
	"math"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/shade"
)

// EvolveDifferentially runs L-SHADE from so many random points of the window. It ends early if
// most members have one value, or have settled far above the incumbent.
func (s *Searcher) EvolveDifferentially(size int, evaluations int64, goal numopt.Goal) point {
	const prospect = 1e3 // a population gains less than this many times its spread
	s.Take()
	u, f := s.Window.Uniform(s.ISA(), s.stream, size), make([]float64, size)
	s.Merit(s.Window, u, f)
	lower, upper := s.Window.Bounds()
	population := shade.New(s.ISA(), lower, upper, u, f, evaluations)
	for ; size > 0 && !s.Halted(); size = population.Size() {
		least := population.Value(0)
		spread := population.Value(size*3/4) - least
		if !(spread > max(4*numopt.Epsilon*math.Abs(least), goal.Tolerance/100)) || prospect*spread < least-goal.Incumbent {
			break
		}
		population.Sample(s.stream, u)
		s.Merit(s.Window, u.Slice(0, size), f[:size])
		population.Update(s.stream, f)
	}
	return s.Take()
}
