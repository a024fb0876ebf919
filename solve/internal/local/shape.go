package local

import "math"

// Quadratic reports whether p lies at the bottom of a smooth bowl, from one vector of points on
// two lines through it. It does not at a kink, on a step, among fine ripples, or where a descent
// ended short of the minimum. Variables that are near a bound stay where they are.
func (s *Searcher) Quadratic(p point) bool {
	const (
		ofReach = 1e-5 // far above rounding, and far within a basin
		slack   = 0.02
	)
	lengths := [...]float64{1, -1, 3, -3}
	x, f := s.trials.Copies(p.X, 2*len(lengths))
	moved := false
	for k, j := range s.Reals {
		step := float64(ofReach * s.Reach(j, p.X[j]))
		if p.X[j]-float64(3*step) < s.Lower[j] || p.X[j]+float64(3*step) > s.Upper[j] {
			continue
		}
		row, sign := x.Row(j), float64(1-k%2*2)
		for i, t := range lengths {
			row[i] += float64(t * step)
			row[len(lengths)+i] += float64(t * step * sign)
		}
		moved = true
	}
	if !moved {
		return true
	}
	s.Values(x, f)
	for i, v := range f {
		t, curvature := lengths[i%len(lengths)], f[i-i%len(lengths)]-p.F
		if !(math.Abs((v-p.F)/(t*t)-curvature) < slack*curvature) {
			return false
		}
	}
	return true
}

// Separable reports whether the objective seems to be a sum of terms in one variable each. Then
// two points can swap any of their coordinates, and keep the sum of their values.
func (s *Searcher) Separable(p point) bool {
	const swaps, slack = 3, 1e-9
	other := s.Window.Point(s.ISA(), s.Window.Uniform(s.ISA(), s.stream, 1), 0)
	x, f := s.trials.Copies(p.X, 2*swaps+1)
	for j, v := range other {
		row := x.Row(j)
		for k := range swaps {
			row[2*k+(j>>k)%2] = v // by a bit of j
		}
		row[2*swaps] = v
	}
	s.Values(x, f)
	rise := f[2*swaps] - p.F
	for k := range swaps {
		if !(math.Abs((f[2*k]-p.F)+(f[2*k+1]-p.F)-rise) < slack*math.Abs(rise)) {
			return false
		}
	}
	return true
}
