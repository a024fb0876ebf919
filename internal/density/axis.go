package density

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// axis maps the real line onto the support of a standard variable, so that its
// density there has one mode and tails no heavier than exponential.
type axis int

const (
	plainAxis axis = iota
	sinhAxis
	logAxis
	logitAxis
)

// at returns the variable at point t of the axis, and the log of its derivative.
func (a axis) at(t Value) (variate, Sum) {
	switch a {
	case sinhAxis:
		x := graph.Apply(ops.Sinh, t)
		return variateOf(x), Sum{{half, x.Square().Log1p()}}
	case logAxis:
		return variateOf(t.Exp()), Sum{plain(t)}
	case logitAxis:
		y := logistic(t)
		return y, Sum{plain(y.log), plain(y.log1m)}
	}
	return variateOf(t), nil
}

// number is the variable of at, for a plain number.
func (a axis) number(t float64) float64 {
	switch a {
	case sinhAxis:
		return maths.Sinh(t)
	case logAxis:
		return maths.Exp(t)
	case logitAxis:
		return maths.InvLogit(t)
	}
	return t
}

// position is the inverse of at. It is infinite beyond the ends of the support.
func (a axis) position(x Value) Value {
	switch a {
	case sinhAxis:
		return graph.Apply(ops.Asinh, x)
	case logAxis:
		return x.Max(zero).Log()
	case logitAxis:
		return graph.Apply(ops.Logit, x.Max(zero).Min(one))
	}
	return x
}

// confine maps the real line onto the interval from lower to upper, and returns the log of
// the derivative too. It is the identity far inside the interval and exponential near an
// end, so a bound that hardly matters does not bend the scale.
func confine(z, lower, upper Value) (Value, Sum) {
	t, logJacobian := smaller(larger(z, lower), upper), Sum(nil)
	if !isInfinite(lower) {
		gap := z.Sub(lower)
		t, logJacobian = t.Add(bump(gap)), append(logJacobian, plain(gap.Min(zero).Sub(bump(gap))))
	}
	if !isInfinite(upper) {
		gap := upper.Sub(z)
		t, logJacobian = t.Sub(bump(gap)), append(logJacobian, plain(gap.Min(zero).Sub(bump(gap))))
	}
	if len(logJacobian) == 2 {
		logJacobian = append(logJacobian, plain(lower.Sub(upper).Expm1().Neg().Log()))
	}
	return t, logJacobian
}

// release is the inverse of confine.
func release(t, lower, upper float64) float64 {
	z := t
	if !math.IsInf(lower, 0) {
		z += maths.Log(-maths.Expm1(min(lower-t, 0)))
	}
	if !math.IsInf(upper, 0) {
		z -= maths.Log(-maths.Expm1(min(t-upper, 0)))
	}
	return z
}
