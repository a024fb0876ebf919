package interval

import (
	"math"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

type value = graph.Value

var (
	zero, one          = graph.Const(0), graph.Const(1)
	minusInf, infinity = graph.Const(math.Inf(-1)), graph.Const(math.Inf(1))
)

const (
	epsilon = 0x1p-52
	// underflow covers the error of any result that is too small to have all its digits.
	underflow = 0x1p-1000
)

// interval holds every number that an expression takes in a box, whether it is computed in
// float64 or exactly. Neither end is NaN, lo is not +Inf, and hi is not -Inf.
type interval struct {
	lo, hi value
	// These are flags, 0 or 1.
	gap  value // some point of the box may have no value, or be a pole
	void value // no point has a value
	jump value // the last operation may be discontinuous in the box

	// The rest holds for every box of the domain, and so can simplify the code.
	least, most float64 // bounds on lo and hi
	whole       bool    // lo and hi are whole numbers
	unsigned    bool    // the sign bit is never set, even on a zero
}

func between(least, most float64) interval {
	return interval{lo: graph.Const(least), hi: graph.Const(most), least: least, most: most}
}

func constant(c float64) interval {
	if math.IsNaN(c) {
		return interval{gap: one, void: one}
	}
	x := between(min(c, math.MaxFloat64), max(c, -math.MaxFloat64))
	x.whole, x.unsigned = c == math.Floor(c), !math.Signbit(c)
	return x
}

// everywhere returns x for the whole domain.
func (x interval) everywhere() interval {
	x.lo, x.hi, x.void = graph.Const(x.least), graph.Const(x.most), zero
	if x.gap != zero {
		x.gap = one
	}
	return x
}

func (x interval) hasOneSign() bool { return x.least >= 0 || x.most <= 0 }

func (x interval) contains(c float64) value {
	if c < x.least || c > x.most {
		return zero
	}
	return both(x.lo.LessEqual(graph.Const(c)), graph.Const(c).LessEqual(x.hi))
}

func (x interval) negated() interval {
	x.lo, x.hi, x.least, x.most, x.unsigned = x.hi.Neg(), x.lo.Neg(), -x.most, -x.least, false
	return x
}

func either(flags ...value) value {
	some := zero
	for _, flag := range flags {
		switch {
		case some == zero || flag == one:
			some = flag
		case some != one && flag != zero && flag != some:
			some = some.Max(flag)
		}
	}
	return some
}

func both(a, b value) value {
	if a == zero || b == zero {
		return zero
	}
	return a.Mul(b)
}

func not(flag value) value { return one.Sub(flag) }

func lesser(a, b value) value {
	if a == b {
		return a
	}
	return a.Min(b)
}

func greater(a, b value) value {
	if a == b {
		return a
	}
	return a.Max(b)
}

// extremes returns the least and the greatest of the values at four corners.
func extremes(p, q, r, s value) (lo, hi value) {
	return lesser(lesser(p, q), lesser(r, s)), greater(greater(p, q), greater(r, s))
}

// estimate is an interval whose ends are yet to be rounded outwards.
type estimate struct {
	interval
	ops.Enclosure       // of which ULP, Unit, Least and Most count
	unknown       value // a flag: the ends mean nothing
}

// apply returns the enclosure of an operation. It first follows the operation's rule on
// constants, to learn what holds over the whole domain.
func apply(op ops.Op, args ...interval) interval {
	switch op {
	case ops.Move, ops.Proxy:
		return args[0]
	case ops.MultiplyAdd:
		return apply(ops.Add, apply(ops.Mul, args[0], args[1]), args[2])
	}
	var wide [3]interval
	for i, x := range args {
		wide[i] = x.everywhere()
	}
	over := rule(op, wide[:len(args)])
	exact := over.whole && max(-number(over.lo), number(over.hi)) < 1<<53
	if exact {
		over.ULP = 0
	}
	all := over.rounded(op, between(over.Least, over.Most))

	e := rule(op, args)
	e.ULP = over.ULP
	y := e.rounded(op, between(number(all.lo), number(all.hi)))
	y.whole, y.unsigned = exact, over.unsigned
	if all.gap == zero {
		y.gap, y.void = zero, zero
	}
	if all.jump == zero {
		y.jump = zero
	}
	if y.least == y.most {
		y.lo, y.hi = all.lo, all.hi
	}
	return y
}

func number(x value) float64 {
	c, _ := x.Constant()
	return c
}

// rounded moves the ends outwards by the operation's error, but keeps them within limits.
func (e estimate) rounded(op ops.Op, limits interval) interval {
	y := e.interval
	if y.least, y.most = limits.least, limits.most; e.ULP > 0 {
		// A kernel may err one way at an end, and the other way just inside it.
		relative, absolute := epsilon, underflow
		if e.ULP > 0.5 {
			relative = float64((float64(2*e.ULP) + 1) * epsilon)
			absolute += float64(relative * e.Unit)
		}
		if op == ops.Add || op == ops.Sub { // which never underflow
			absolute = 0
		}
		down, up := graph.Const(-absolute), graph.Const(absolute)
		shrink, grow := graph.Const(1-relative), graph.Const(1+relative)
		switch {
		case y.least >= 0:
			y.lo, y.hi = y.lo.MultiplyAdd(shrink, down), y.hi.MultiplyAdd(grow, up)
		case y.most <= 0:
			y.lo, y.hi = y.lo.MultiplyAdd(grow, down), y.hi.MultiplyAdd(shrink, up)
		default:
			y.lo = y.lo.MultiplyAdd(shrink, down).Min(y.lo.MultiplyAdd(grow, down))
			y.hi = y.hi.MultiplyAdd(shrink, up).Max(y.hi.MultiplyAdd(grow, up))
		}
	}
	// Plain operations round monotonically, and so keep within the limits by themselves.
	if !op.IsPlain() || y.least == e.Least && e.ULP > 0 {
		y.lo = limits.lo.Max(y.lo)
	}
	if !op.IsPlain() || y.most == e.Most && e.ULP > 0 {
		y.hi = limits.hi.Min(y.hi)
	}
	if y.most > math.MaxFloat64 { // what overflows is finite in exact arithmetic
		y.lo = y.lo.Min(graph.Const(math.MaxFloat64))
	}
	if y.least < -math.MaxFloat64 {
		y.hi = y.hi.Max(graph.Const(-math.MaxFloat64))
	}
	y.lo, y.hi = e.unknown.Select(limits.lo, y.lo), e.unknown.Select(limits.hi, y.hi)
	return y
}

// product leaves out the corners that the signs rule out.
func (e *estimate) product(op ops.Op, a, b interval) {
	if e.ULP = 0.5; !b.hasOneSign() || a.lo == a.hi && a.hasOneSign() {
		a, b = b, a
	}
	times := ops.Mul
	if max(-a.least, a.most, -b.least, b.most) > math.MaxFloat64 {
		times = ops.Scale
	}
	corner := func(x, y value) value { return graph.Apply(times, x, y) }
	if b.most <= 0 {
		a.lo, a.hi = a.hi, a.lo
	}
	switch {
	case !b.hasOneSign():
		p, q, r, s := corner(a.lo, b.lo), corner(a.lo, b.hi), corner(a.hi, b.lo), corner(a.hi, b.hi)
		e.lo, e.hi = extremes(p, q, r, s)
	case a.least >= 0:
		e.lo, e.hi = corner(a.lo, b.lo), corner(a.hi, b.hi)
	case a.most <= 0:
		e.lo, e.hi = corner(a.lo, b.hi), corner(a.hi, b.lo)
	default:
		e.lo, e.hi = lesser(corner(a.lo, b.lo), corner(a.lo, b.hi)), greater(corner(a.hi, b.lo), corner(a.hi, b.hi))
	}
	if a.hasOneSign() && b.hasOneSign() {
		if (a.most <= 0) == (b.most <= 0) {
			e.Least = 0
		} else {
			e.Most = 0
		}
	}
	if op == ops.Scale { // 0 outweighs NaN
		e.lo, e.hi, e.void = e.gap.Select(e.lo.Min(zero), e.lo), e.gap.Select(e.hi.Max(zero), e.hi), zero
	}
}

// quotient takes the extremes of the corners. Where the divisor may be 0, only its sign can save it.
func (e *estimate) quotient(a, b interval) {
	pole := b.contains(0)
	if e.ULP, e.gap = 0.5, either(e.gap, pole); b.unsigned {
		b.lo, b.hi = b.lo.Abs(), b.hi.Abs()
	} else {
		e.unknown = pole
	}
	corner := func(x, y value) value {
		if pole == zero && max(-b.least, b.most) <= math.MaxFloat64 {
			return x.Div(y)
		}
		// The other corners span whatever 0/0 or Inf/Inf may stand for, if this one is taken as 0.
		q := x.Div(y)
		return q.Equal(q).Select(q, zero)
	}
	p, q, r, s := corner(a.lo, b.lo), corner(a.lo, b.hi), corner(a.hi, b.lo), corner(a.hi, b.hi)
	switch positive := b.unsigned || b.least > 0; {
	case positive && a.least >= 0:
		e.lo, e.hi, e.Least = q, greater(r, s), 0
	case positive:
		e.lo, e.hi = lesser(p, q), greater(r, s)
	default:
		e.lo, e.hi = extremes(p, q, r, s)
	}
}
