package ops

import (
	"fmt"
	"math"

	"github.com/sablperf/sablperf/asm/maths"
)

var special = []entry{
	{name: "erf", enclosure: Increasing.within(2).onto(-1, 1), unary: maths.Erf, partials: twoOverRootPi + "*exp(-a*a)"},
	{name: "erfc", enclosure: Decreasing.within(2).onto(0, 2), unary: maths.Erfc, partials: "-" + twoOverRootPi + "*exp(-a*a)"},
	{name: "lgamma", enclosure: Valley.within(3).of(8).turning(leastGammaAt).ifPositive(), unary: maths.Lgamma, partials: "digamma(a)"},
	{name: "digamma", enclosure: Increasing.within(4).of(8).ifPositive(), unary: maths.Digamma, partials: "trigamma(a)"},
	// Only a second derivative of digamma comes here. A central difference gives it to ten digits.
	{name: "trigamma", hidden: true, enclosure: Decreasing.within(5).ifPositive().approximate(), unary: maths.Trigamma, partials: "(trigamma(a + 4e-6*a) - trigamma(a - 4e-6*a))/(8e-6*a)"},
	{name: "asinh", enclosure: Increasing.within(2), unary: maths.Asinh, partials: "1/hypot(1, a)"},
	{name: "acosh", enclosure: Increasing.within(3).on(1, inf).onto(0, inf), unary: maths.Acosh, partials: "1/(sqrt(a - 1)*sqrt(a + 1))"},
	{name: "cbrt", enclosure: Increasing.within(1), unary: maths.Cbrt, partials: "1/(3*y*y)"},
	{name: "hypot", enclosure: Valley.within(2).onto(0, inf), binary: maths.Hypot, partials: "choose(y == 0, 0, a/y), choose(y == 0, 0, b/y)"},
	{name: "gamma", enclosure: Valley.within(5).turning(leastGammaAt).ifPositive(), unary: maths.Gamma, partials: "y*digamma(a)"},
	{name: "lbeta", enclosure: Decreasing.within(4).of(4).ifPositive().approximate(), binary: maths.Lbeta, partials: digammaFall("a", "b") + ", " + digammaFall("b", "a")},
	{name: "lambert_w", enclosure: Increasing.within(4).on(-1/math.E, inf), unary: maths.LambertW, partials: "exp(-y)/(1 + y)"},

	// The two terms of the derivative cancel for a large a, where its asymptotic series takes over.
	{name: "erfcx", enclosure: Decreasing.within(4).onto(0, inf).approximate(), unary: maths.Erfcx, partials: "choose(a < 30, 2*a*y - " + twoOverRootPi + ", " +
		series("square(1/max(a, 30))", "0", "-0.5", "0.75", "-1.875", "6.5625", "-29.53125", "162.421875") + "*" + twoOverRootPi + ")"},
	{name: "Phi", enclosure: Increasing.within(5).onto(0, 1), unary: maths.Phi, partials: "0.3989422804014327*exp(-0.5*a*a)"},
	{name: "log_Phi", enclosure: Increasing.within(5).onto(-inf, 0), unary: maths.LogPhi, partials: "0.7978845608028654/erfcx(-0.7071067811865476*a)"},
	{name: "inv_Phi", enclosure: Increasing.within(5).on(0, 1), unary: maths.InvPhi, partials: "2.5066282746310007*exp(0.5*y*y)"},

	// Near 0, where y/a is 0/0, those of order 1 have their Taylor series.
	{name: "bessel_j0", enclosure: Gentle.within(5).of(1).onto(-0.403, 1), unary: maths.BesselJ0, partials: "-bessel_j1(a)"},
	{name: "bessel_j1", enclosure: Gentle.within(5).of(1).onto(-0.582, 0.582).approximate(), unary: maths.BesselJ1, partials: "choose(abs(a) < 0.01, " + series("a*a", "0.5", "-3/16", "5/384") + ", bessel_j0(a) - y/a)"},
	{name: "bessel_i0", enclosure: Valley.within(5).onto(1, inf), unary: maths.BesselI0, partials: "bessel_i1(a)"},
	{name: "bessel_i1", enclosure: Increasing.within(5).approximate(), unary: maths.BesselI1, partials: "choose(abs(a) < 0.01, " + series("a*a", "0.5", "3/16", "5/384") + ", bessel_i0(a) - y/a)"},

	// With z = a + ib, w'(z) = 2i/sqrt(pi) - 2z w(z). That cancels for a large z, which voigt avoids.
	{name: "faddeeva_re", hidden: true, binary: maths.FaddeevaRe, partials: "2*(b*faddeeva_im(a, b) - a*y), 2*(a*faddeeva_im(a, b) + b*y) - " + twoOverRootPi},
	{name: "faddeeva_im", hidden: true, binary: maths.FaddeevaIm, partials: twoOverRootPi + " - 2*(a*y + b*faddeeva_re(a, b)), 2*(b*y - a*faddeeva_re(a, b))"},
}

// FaddeevaRe is the real part of Faddeeva's function of a + ib.
var FaddeevaRe = must("faddeeva_re")

// The functions that the distributions refer to.
var (
	Asin, Asinh, Atan2, Hypot    = must("asin"), must("asinh"), must("atan2"), must("hypot")
	Erf, Erfcx, LogPhi, BesselI0 = must("erf"), must("erfcx"), must("log_Phi"), must("bessel_i0")
)

const (
	twoOverRootPi = "1.1283791670955126"
	leastGammaAt  = 1.4616321449683623
)

// digammaFall writes digamma(x) - digamma(x + d). Those cancel for a large x, where their asymptotic series takes over.
func digammaFall(x, d string) string {
	return fmt.Sprintf("choose(%[1]s < 1000, digamma(%[1]s) - digamma(a + b), -log1p(%[2]s/%[1]s) - %[2]s/(a + b)/%[1]s*(0.5 + (1/%[1]s + 1/(a + b))/12))", x, d)
}

// series writes the polynomial in x that has these coefficients, lowest power first.
func series(x string, coefficients ...string) string {
	if len(coefficients) == 1 {
		return "(" + coefficients[0] + ")"
	}
	return "(" + coefficients[0] + " + " + x + "*" + series(x, coefficients[1:]...) + ")"
}
