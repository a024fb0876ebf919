// Package finitediff takes the derivatives of black boxes: gradients and Jacobians by a
// three-point stencil that respects bounds and missing values, and Hessians by
// extrapolated second differences.
package finitediff

import (
	"math"

	"github.com/sablperf/sablperf/internal/numopt"
)

// Stencil is the three values of one coordinate at which a function is differenced.
type Stencil struct{ Centre, A, B float64 }

// NewStencil returns a stencil of step h about the value x of axis j. It is central where
// the bounds leave room, and one-sided elsewhere.
func NewStencil(d *numopt.Domain, j int, x, h float64) Stencil {
	lower, upper := d.Lower[j], d.Upper[j]
	if least := 2 * numopt.Epsilon * math.Abs(x); h < least {
		h = least
	}
	switch {
	case lower <= x-h && x+h <= upper:
		return Stencil{x, x - h, x + h}
	case upper-x > x-lower:
		h = min(h, (upper-x)/2)
	default:
		h = -min(h, (x-lower)/2)
	}
	return Stencil{x, d.Clamp(j, x+h), d.Clamp(j, x+h+h)}
}

// centralStencil is the usual case of NewStencil, short enough to be inlined.
func centralStencil(x, h, lower, upper float64) (s Stencil, ok bool) {
	return Stencil{x, x - h, x + h}, h >= 2*numopt.Epsilon*math.Abs(x) && lower <= x-h && x+h <= upper
}

// FirstStep is the step for axis j at x while nothing is known of the curvature.
func FirstStep(d *numopt.Domain, j int, x float64) float64 {
	const (
		relative = 3e-6  // near the cube root of Epsilon, where rounding balances truncation
		nearZero = 1e-3  // of the axis's scale: a smaller x says nothing of its size
		least    = 1e-11 // of x, which leaves five digits in a narrow range far from zero
	)
	size := math.Abs(x)
	return max(relative*min(d.Reach(j, x), max(size, nearZero*d.Fine[j])), least*size)
}

// Derivatives returns the first and second derivatives at the centre, from the values at
// the three points. With a value missing, the second is NaN and the first is one-sided or 0.
func (s Stencil) Derivatives(centre, atA, atB float64) (first, second float64) {
	a, b := s.A-s.Centre, s.B-s.Centre
	return fromSecants(a, (atA-centre)/a, (atB-centre)/b, b-a)
}

func fromSecants(a, toA, toB, gap float64) (first, second float64) {
	half := (toB - toA) / gap
	switch {
	case numopt.Finite(half):
		return toA - float64(a*half), 2 * half
	case numopt.Finite(toA):
		return toA, math.NaN()
	case numopt.Finite(toB):
		return toB, math.NaN()
	}
	return 0, math.NaN()
}

// Forward returns the first derivative from the centre and A alone, corrected by an
// estimate of the second.
func (s Stencil) Forward(centre, atA, second float64) float64 {
	h := s.A - s.Centre
	return (atA-centre)/h - float64(0.5*h*second)
}

// Curvature returns the second derivative from the centre and A alone, given the first.
func (s Stencil) Curvature(centre, first, atA float64) float64 {
	h := s.A - s.Centre
	return 2 * ((atA-centre)/h - first) / h
}

// Column is Derivatives for a function of several outputs: it sets a column of the
// Jacobian. It returns the Euclidean norms of the first and of the second derivatives.
func (s Stencil) Column(column, centre, atA, atB []float64) (first, second float64) {
	a, b := s.A-s.Centre, s.B-s.Centre
	perA, perB := 1/a, 1/b
	for i, v := range centre {
		d1, d2 := fromSecants(a, float64((atA[i]-v)*perA), float64((atB[i]-v)*perB), b-a)
		column[i], first, second = d1, first+float64(d1*d1), second+float64(d2*d2)
	}
	return math.Sqrt(first), math.Sqrt(second)
}
