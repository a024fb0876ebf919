package interval

import (
	"math"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// rule returns the extremes of an operation, before rounding.
func rule(op ops.Op, args []interval) estimate {
	e := estimate{Enclosure: op.Enclosure()}
	a, b := args[0], args[len(args)-1]
	switch op {
	case ops.Less, ops.LessEqual, ops.Equal, ops.NotEqual:
		e.compare(op, a, b)
		return e
	case ops.Select:
		e.choose(a, args[1], args[2])
		return e
	}
	e.gap, e.void = either(a.gap, b.gap, a.overflows(), b.overflows()), either(a.void, b.void)
	switch op {
	case ops.Add, ops.Sub, ops.Mul, ops.Square, ops.Abs, ops.Min, ops.Max:
		e.whole = a.whole && b.whole
	}
	switch op {
	case ops.Add, ops.Mul, ops.Div, ops.Sqrt:
		e.unsigned = a.unsigned && b.unsigned
	case ops.Square, ops.Abs, ops.Exp, ops.Hypot:
		e.unsigned = true
	}
	switch {
	case e.Shape != ops.Own:
		e.follow(op, a, b)
	case op == ops.Sub:
		e.lo, e.hi, e.ULP = a.lo.Sub(b.hi), a.hi.Sub(b.lo), 0.5
	case op == ops.Mul || op == ops.Scale:
		e.product(op, a, b)
	case op == ops.Div:
		e.quotient(a, b)
	case op == ops.Pow:
		e.power(a, b)
	case op == ops.Atan2:
		e.angle(a, b)
	case op == ops.Mod:
		e.remainder(a, b)
	case op == ops.Tan:
		e.unknown = a.meets(math.Pi/2, math.Pi)
		e.lo, e.hi, e.gap = graph.Apply(op, a.lo), graph.Apply(op, a.hi), either(e.gap, e.unknown)
	default:
		e.unknown, e.gap = one, one
	}
	return e
}

// overflows flags an infinite end, from which many operations can make a NaN.
func (x interval) overflows() value {
	if max(-x.least, x.most) <= math.MaxFloat64 {
		return zero
	}
	return either(x.lo.Equal(minusInf), x.hi.Equal(infinity))
}

// follow applies the shape that the table declares. For one argument, b is a.
func (e *estimate) follow(op ops.Op, a, b interval) {
	at := func(x, y value) value { return graph.Apply(op, []value{x, y}[:op.Arity()]...) }
	a, b = e.confine(a), e.confine(b)
	switch e.Shape {
	case ops.Increasing:
		e.lo, e.hi = at(a.lo, b.lo), at(a.hi, b.hi)
	case ops.Decreasing:
		e.lo, e.hi = at(a.hi, b.hi), at(a.lo, b.lo)
	case ops.Steps:
		e.lo, e.hi, e.whole = at(a.lo, b.lo), at(a.hi, b.hi), true
		e.jump = e.lo.Less(e.hi)
	case ops.Valley:
		if e.lo = at(a.nearest(e.Turn), b.nearest(e.Turn)); e.Turn == 0 {
			e.hi = at(a.magnitude(), b.magnitude())
		} else {
			e.hi = greater(at(a.lo, b.lo), at(a.hi, b.hi))
		}
		if op == ops.Hypot { // which is infinite if either argument is, even beside a NaN
			e.void = zero
		}
	case ops.Wave:
		left, right := at(a.lo, b.lo), at(a.hi, b.hi)
		e.lo = a.meets(e.Turn+float64(e.Period/2), e.Period).Select(graph.Const(e.Least), lesser(left, right))
		e.hi = a.meets(e.Turn, e.Period).Select(graph.Const(e.Most), greater(left, right))
	case ops.Gentle:
		left, width := at(a.lo, b.lo), a.hi.Sub(a.lo)
		e.lo, e.hi, e.unknown = left.Sub(width), left.Add(width), one.Less(width)
	}
	if !op.IsPlain() && op.Arity() == 2 { // infinite arguments may give a NaN
		e.unknown = either(e.unknown, e.lo.NotEqual(e.lo), e.hi.NotEqual(e.hi))
	}
}

// confine cuts x to where the shape holds, and flags what that loses.
func (e *estimate) confine(x interval) interval {
	if e.From <= x.least && x.most <= e.To {
		return x
	}
	from, to := graph.Const(e.From), graph.Const(e.To)
	outside := either(x.lo.Less(from), to.Less(x.hi))
	if e.gap = either(e.gap, outside); e.Partial {
		e.unknown = either(e.unknown, outside)
	} else {
		e.void = either(e.void, x.hi.Less(from), to.Less(x.lo))
	}
	x.lo, x.hi = to.Min(from.Max(x.lo)), to.Min(from.Max(x.hi))
	x.least, x.most = min(max(x.least, e.From), e.To), min(max(x.most, e.From), e.To)
	return x
}

// nearest returns the number of x that is nearest to c.
func (x interval) nearest(c float64) value {
	switch {
	case x.least >= c || x.lo == x.hi:
		return x.lo
	case x.most <= c:
		return x.hi
	}
	return x.lo.Max(x.hi.Min(graph.Const(c)))
}

// magnitude returns a number of x, or minus one, that is farthest from 0.
func (x interval) magnitude() value {
	switch {
	case x.least >= 0 || x.lo == x.hi:
		return x.hi
	case x.most <= 0:
		return x.lo
	}
	return x.lo.Neg().Max(x.hi)
}

// meets flags whether x may hold phase plus a whole number of periods.
func (x interval) meets(phase, period float64) value {
	const doubt = 8 * epsilon // of the count of periods: the constants are rounded too
	margin := x.magnitude().Abs().MultiplyAdd(graph.Const(doubt/period), graph.Const(doubt))
	count := func(end value) value { return end.MultiplyAdd(graph.Const(1/period), graph.Const(-phase/period)) }
	return count(x.lo).Sub(margin).LessEqual(count(x.hi).Add(margin).Floor())
}

// compare gives 0 or 1. A NaN is unequal to everything, and neither less nor greater.
func (e *estimate) compare(op ops.Op, a, b interval) {
	var always, sometimes value
	if op == ops.Less || op == ops.LessEqual {
		always, sometimes = graph.Apply(op, a.hi, b.lo), graph.Apply(op, a.lo, b.hi)
	} else {
		always, sometimes = both(a.hi.LessEqual(b.lo), b.hi.LessEqual(a.lo)), both(a.lo.LessEqual(b.hi), b.lo.LessEqual(a.hi))
	}
	if e.lo, e.hi = both(always, not(either(a.gap, b.gap))), sometimes; op == ops.NotEqual {
		e.lo, e.hi = not(e.hi), not(e.lo)
	}
	e.jump, e.whole, e.unsigned = e.lo.Less(e.hi), true, true
}

// choose spans the branches that the condition may take. A NaN takes the first.
func (e *estimate) choose(condition, yes, no interval) {
	first, second := either(condition.lo.Less(zero), zero.Less(condition.hi), condition.gap), condition.contains(0)
	e.lo = first.Select(yes.lo, infinity).Min(second.Select(no.lo, infinity))
	e.hi = first.Select(yes.hi, minusInf).Max(second.Select(no.hi, minusInf))
	e.gap = either(both(first, yes.gap), both(second, no.gap))
	e.void = either(both(not(second), yes.void), both(not(first), no.void))
	e.jump, e.whole, e.unsigned = both(first, second), yes.whole && no.whole, yes.unsigned && no.unsigned
}

// power is monotonic in each argument where the base is positive. A negative base has a
// value only at a whole exponent, and it is that of its magnitude but for the sign.
func (e *estimate) power(a, b interval) {
	near, far := a.nearest(0).Abs(), a.magnitude().Abs()
	c, fixed := b.least, b.least == b.most
	fraction, odd := fixed && c != math.Floor(c), fixed && math.Abs(math.Mod(c, 2)) == 1
	negative := a.lo.Less(zero)
	if a.least >= 0 {
		negative = zero
	}
	if fraction && a.least >= -math.MaxFloat64 {
		near, far, e.void = a.lo.Max(zero), a.hi.Max(zero), either(e.void, a.hi.Less(zero))
	} else if !fixed || c == 0 {
		// 1 to the power NaN, and NaN to the power 0, are 1.
		e.void, e.unknown = zero, either(a.gap, b.gap)
	}
	if odd && c > 0 {
		e.lo, e.hi = graph.Apply(ops.Pow, a.lo, b.lo), graph.Apply(ops.Pow, a.hi, b.lo)
		return
	}
	p, q := graph.Apply(ops.Pow, near, b.lo), graph.Apply(ops.Pow, far, b.lo)
	r, s := graph.Apply(ops.Pow, near, b.hi), graph.Apply(ops.Pow, far, b.hi)
	e.lo, e.hi = extremes(p, q, r, s)
	if e.gap = either(e.gap, both(a.contains(0), b.lo.LessEqual(zero))); !fixed || fraction {
		e.gap = either(e.gap, negative)
	}
	if fixed && !odd || a.unsigned || a.least > 0 {
		e.Least = 0
	} else {
		e.lo = a.lo.LessEqual(zero).Select(e.hi.Neg(), e.lo)
	}
	// A constant power may be built as a product, which rounds once for each factor.
	e.ULP = 16
}

// angle has its extremes at the corners, in a box that is clear of the cut along the negative axis.
func (e *estimate) angle(y, x interval) {
	e.unknown = both(y.contains(0), x.lo.LessEqual(zero))
	at := func(y, x value) value { return graph.Apply(ops.Atan2, y, x) }
	p, q, r, s := at(y.lo, x.lo), at(y.lo, x.hi), at(y.hi, x.lo), at(y.hi, x.hi)
	e.lo, e.hi = extremes(p, q, r, s)
	e.jump = e.unknown
}

// remainder lies between 0 and the divisor. By one divisor, it rises with the dividend until it wraps.
func (e *estimate) remainder(a, b interval) {
	left, right := graph.Apply(ops.Mod, a.lo, b.lo), graph.Apply(ops.Mod, a.hi, b.lo)
	short := a.hi.Sub(a.lo).Less(b.lo.Abs().Mul(graph.Const(0.5)))
	rises := both(both(b.lo.Equal(b.hi), short), either(left.Less(right), both(a.lo.Equal(a.hi), left.Equal(right))))
	e.lo, e.hi = rises.Select(left, b.lo.Min(zero)), rises.Select(right, b.hi.Max(zero))
	e.gap, e.jump, e.whole = either(e.gap, b.contains(0)), not(rises), a.whole && b.whole
}
