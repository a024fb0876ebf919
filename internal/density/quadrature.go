package density

import (
	"math"
	"sync"

	"github.com/sablperf/sablperf/asm/maths"
)

// A tail that has no closed form is the integral of a falling function, by a rule with a fixed
// number of nodes. Unlike a series or a continued fraction, that costs the same for every shape
// and in every lane, needs no loop, and has derivatives that converge as soon as its value does.
//
// Of the constants tried on gamma and beta densities with shapes from 0.001 to 300, these need
// the fewest nodes for a relative error of 1e-14.
const (
	nodes      = 28
	crowding   = 3.0  // the nodes lie e³ times closer at the start than Gauss and Legendre's would at the end
	negligible = 34.0 // a fall in the log of the integrand
)

type node struct{ at, weight float64 }

// rule integrates from 0 to 1.
var rule = sync.OnceValue(func() (all [nodes]node) {
	for i := range all {
		x, weight := gaussLegendre(i)
		rise := maths.Expm1(crowding * (1 + x) / 2)
		all[i] = node{rise / maths.Expm1(crowding), weight * crowding / 2 * (1 + rise) / maths.Expm1(crowding)}
	}
	return all
})

// gaussLegendre returns a root of the Legendre polynomial, by Newton's method, and its weight.
func gaussLegendre(i int) (x, weight float64) {
	x, slope := maths.Cos(math.Pi*(float64(i)+0.75)/(nodes+0.5)), 0.0
	for range 6 {
		p, previous := x, 1.0
		for n := 2.0; n <= nodes; n++ {
			p, previous = (float64((n+n-1)*x*p)-float64((n-1)*previous))/n, p
		}
		slope = nodes * (previous - float64(x*p)) / ((1 - x) * (1 + x))
		x -= p / slope
	}
	return x, 2 / ((1 - x) * (1 + x) * slope * slope)
}

// integral integrates f from 0 to width.
func integral(width Value, f func(Value) Value) Value {
	sum := zero
	for _, n := range rule() {
		sum = plus(sum, f(width.Mul(number(n.at))).Mul(number(n.weight)))
	}
	return sum.Mul(width)
}

// reach returns the d at which slope·d + curvature·d²/2 makes an integrand negligible.
func reach(slope, curvature Value) Value {
	return number(2 * negligible).Div(slope.Add(hypot(slope, curvature.Mul(number(2*negligible)).Sqrt())))
}

// integralOfExp integrates exp(f) from 0 until it is negligible, which is at about width.
// f is 0 at 0, falls from there, and is concave or nearly so.
func integralOfExp(width Value, f func(Value) Value) Value {
	// If f has not fallen far enough by then, it still lies under the continuation of its chord.
	width = width.Mul(number(-negligible).Div(f(width)).Max(one))
	return integral(width.Frozen(), func(d Value) Value { return f(d).Exp() })
}
