package local

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

const (
	evenSamples  = 32  // across the window
	nearSamples  = 12  // on each side of the point, at distances that shrink geometrically
	nearRatio    = 0.6 // so that a ripple of any period in their span gets a sample
	lineSamples  = evenSamples + 2*nearSamples
	refinements  = 3 // enough to rank the valleys; a descent does the rest
	valleysTried = asm.Lanes
)

// line holds samples of the objective along one axis, in order.
type line struct {
	even    [evenSamples]float64
	near    [2 * nearSamples]float64
	at      [lineSamples]float64
	valleys [lineSamples]valley
}

// valley is three samples of which the middle is lowest.
type valley struct{ a, b, c, fa, fb, fc float64 }

// Sweep searches the whole window along each axis in turn, and moves p to the
// lowest point of each line. It leaps between minima that differ in one variable.
// It also reports whether some variable had no effect at all.
func (s *Searcher) Sweep(p point) (lowest point, idle bool) { return s.sweep(p, false) }

// SweepIntegers is Sweep that leaves the real variables alone.
func (s *Searcher) SweepIntegers(p point) point {
	p, _ = s.sweep(p, true)
	return p
}

func (s *Searcher) sweep(p point, integers bool) (lowest point, idle bool) {
	s.Take()
	batch, f := s.trials.Copies(p.X, lineSamples)
	for j := range s.Axes {
		if s.Halted() {
			break
		}
		if integers && s.Axes[j].Kind != objectives.Integer {
			continue
		}
		row := batch.Row(j)
		n := copy(row, s.sampleLine(j, p.X[j]))
		s.Feasible(batch.Slice(0, n), f)
		idle = idle || !slices.ContainsFunc(f[:n], func(v float64) bool { return v != p.F })
		s.refineValleys(batch, f, j, s.findValleys(row[:n], f, p.X[j], p.F))
		p = s.better(p)
		for i := range row {
			row[i] = p.X[j]
		}
	}
	return p, idle
}

// sampleLine returns distinct values of axis j in increasing order.
func (s *Searcher) sampleLine(j int, x float64) []float64 {
	l, box, axis := &s.line, s.Window.Box[j], &s.Axes[j]
	if axis.Kind == objectives.Integer && axis.Upper-axis.Lower < lineSamples {
		at := l.at[:int(axis.Upper-axis.Lower)+1]
		for i := range at {
			at[i] = axis.Lower + float64(i)
		}
		return at
	}
	width, offset := box.Upper-box.Lower, s.stream.Float64()
	for i := range l.even {
		l.even[i] = min(box.Lower+float64((float64(i)+offset)/evenSamples*width), box.Upper)
	}
	s.Window.Values(s.ISA(), j, l.even[:], l.even[:])
	// Most lines look just under the spacing of the even samples, and some far under it.
	depth := s.stream.Float64()
	distance := width / 12 * s.Window.Slope(j, x) * maths.Exp(float64(-0.5*offset)-float64(8*depth*depth*depth*depth))
	for i := range nearSamples {
		if axis.Kind == objectives.Integer {
			distance = max(distance, float64(nearSamples-i))
		}
		l.near[i], l.near[len(l.near)-1-i] = s.Clamp(j, x-distance), s.Clamp(j, x+distance)
		distance = float64(distance * nearRatio)
	}
	even, near := l.even[:], l.near[:]
	for i := range l.at {
		if len(near) == 0 || len(even) > 0 && even[0] < near[0] {
			l.at[i], even = even[0], even[1:]
		} else {
			l.at[i], near = near[0], near[1:]
		}
		if axis.Kind == objectives.Integer {
			l.at[i] = axis.Settle(l.at[i])
		}
	}
	return slices.Compact(l.at[:])
}

// findValleys returns the lowest valleys of a line, without the one that holds x.
func (s *Searcher) findValleys(at, f []float64, x, fx float64) []valley {
	valleys := s.line.valleys[:0]
	for i := 1; i < len(at)-1; i++ {
		if f[i] < f[i-1] && f[i] <= f[i+1] && (f[i] < fx || x < at[i-1] || x > at[i+1]) {
			valleys = append(valleys, valley{at[i-1], at[i], at[i+1], f[i-1], f[i], f[i+1]})
		}
	}
	for len(valleys) > valleysTried {
		highest, last := 0, len(valleys)-1
		for i := range valleys {
			if valleys[i].fb > valleys[highest].fb {
				highest = i
			}
		}
		valleys[highest], valleys = valleys[last], valleys[:last]
	}
	return valleys
}

// refineValleys narrows all the valleys at once by parabolic interpolation.
func (s *Searcher) refineValleys(batch vec.Batch, f []float64, j int, valleys []valley) {
	if len(valleys) == 0 {
		return
	}
	batch = batch.Slice(0, len(valleys))
	row := batch.Row(j)
	for range refinements {
		for i := range valleys {
			row[i] = valleys[i].next()
		}
		s.Feasible(batch, f)
		for i := range valleys {
			valleys[i].narrow(row[i], f[i])
		}
	}
}

func (v *valley) next() float64 {
	t := numopt.Vertex(v.a, v.b, v.c, v.fa, v.fb, v.fc)
	switch {
	case v.a < t && t < v.c && math.Abs(t-v.b) > 0.01*(v.c-v.a):
		return t
	case v.b-v.a > v.c-v.b:
		return v.b - float64(0.3*(v.b-v.a))
	}
	return v.b + float64(0.3*(v.c-v.b))
}

func (v *valley) narrow(t, f float64) {
	switch {
	case f < v.fb && t < v.b:
		v.b, v.c, v.fb, v.fc = t, v.b, f, v.fb
	case f < v.fb:
		v.a, v.b, v.fa, v.fb = v.b, t, v.fb, f
	case t < v.b:
		v.a, v.fa = t, f
	default:
		v.c, v.fc = t, f
	}
}
