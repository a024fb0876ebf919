package density

import (
	"math"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

const (
	logRoot2Pi = 0.91893853320467274178032973640562
	logPi      = 1.1447298858494001741434273513531
)

var pi, turn = number(math.Pi), number(2 * math.Pi)

// Term is Factor times Value. In a loop over data the factor is the part that
// usually stays the same, so that the loop need only add up the values.
type Term struct{ Factor, Value Value }

// Sum is a log density. The terms that seldom change in a loop come first.
type Sum []Term

// Total adds the terms from the left.
func (s Sum) Total() Value {
	sum := zero
	for _, term := range s {
		sum = plus(sum, term.Value.Mul(term.Factor))
	}
	return sum
}

// plus is a + b, at no cost if either is 0.
func plus(a, b Value) Value {
	if c, ok := a.Constant(); ok && c == 0 {
		return b
	}
	if c, ok := b.Constant(); ok && c == 0 {
		return a
	}
	return a.Add(b)
}

func plain(v Value) Term { return Term{one, v} }

// power is the log of a power, given the log of its base. 0^0 is 1.
func power(exponent, logBase Value) Term {
	if c, ok := exponent.Constant(); ok && c != 0 {
		return Term{exponent, logBase}
	}
	return plain(graph.Apply(ops.Scale, exponent, logBase))
}

// variate is a value with the logs of itself and of its complement, which a
// working scale can supply where the value has underflowed.
type variate struct{ x, log, log1m Value }

func variateOf(x Value) variate { return variate{x, logOf(x), x.Neg().Log1p()} }

// exponential is the variate whose log is t.
func exponential(t Value) variate { return variate{t.Exp(), t, log1mExp(t)} }

// logistic is the variate whose logit is t.
func logistic(t Value) variate {
	return variate{graph.Apply(ops.InvLogit, t), t.Min(zero).Sub(bump(t)), softplus(t).Neg()}
}

// times scales a positive variate, and leaves out its complement.
func (y variate) times(factor Value) variate {
	return variate{x: y.x.Mul(factor), log: y.log.Add(logOf(factor))}
}

// logOf is log(x), without undoing an exponential or a square root.
func logOf(x Value) Value {
	switch op, args := x.Origin(); op {
	case ops.Exp:
		return args[0]
	case ops.Sqrt:
		return half.Mul(logOf(args[0]))
	}
	return x.Log()
}

// isExponential reports whether x is exp of something, and so is never negative.
func isExponential(x Value) bool {
	op, _ := x.Origin()
	return op == ops.Exp
}

// squareOf is x², without undoing a square root.
func squareOf(x Value) Value {
	if op, args := x.Origin(); op == ops.Sqrt {
		return args[0]
	}
	return x.Square()
}

// softplus is log(1 + exp(x)).
func softplus(x Value) Value { return x.Max(zero).Add(bump(x)) }

// bump is log(1 + exp(-|x|)).
func bump(x Value) Value { return x.Abs().Neg().Exp().Log1p() }

// log1mExp is log(1 - exp(x)), and -Inf where that is not positive.
func log1mExp(x Value) Value {
	x = x.Min(zero)
	return x.Less(number(-math.Ln2)).Select(x.Exp().Neg().Log1p(), x.Expm1().Neg().Log())
}

// logAdd is log(exp(a) + exp(b)), at no cost if either is known to be -Inf.
func logAdd(a, b Value) Value { return tighter(a, b, logZero, Value.LogAddExp) }

// logSubExp is log(exp(a) - exp(b)), and -Inf where that is not positive.
func logSubExp(a, b Value) Value { return a.LessEqual(b).Select(logZero, a.Add(log1mExp(b.Sub(a)))) }

func ceil(x Value) Value { return graph.Apply(ops.Ceil, x) }

func hypot(a, b Value) Value { return graph.Apply(ops.Hypot, a, b) }

// polynomial takes its coefficients from the lowest power up.
func polynomial(x Value, coefficients ...float64) Value {
	if len(coefficients) == 1 {
		return number(coefficients[0])
	}
	return polynomial(x, coefficients[1:]...).Mul(x).Add(number(coefficients[0]))
}

func each(values []Value, f func(Value) Value) []Value {
	results := make([]Value, len(values))
	for i, x := range values {
		results[i] = f(x)
	}
	return results
}

// logRising is log(Γ(a+n) / (Γ(a)·aⁿ)), which tends to 0 as a grows. Stirling's
// series takes over where the difference of two lgammas would be rounding noise.
func logRising(a, n Value) Value {
	sum := a.Add(n)
	direct := sum.Lgamma().Sub(a.Lgamma()).Sub(n.Mul(logOf(a)))
	series := sum.Sub(half).Mul(n.Div(a).Log1p()).Sub(n).Sub(n.Div(number(12).Mul(a).Mul(sum)))
	return a.Less(number(1000)).Select(direct, series)
}

func logFactorial(n Value) Value { return n.Add(one).Lgamma() }

func total(values []Value) Value {
	sum := zero
	for _, v := range values {
		sum = plus(sum, v)
	}
	return sum
}

func isInfinite(v Value) bool {
	c, ok := v.Constant()
	return ok && math.IsInf(c, 0)
}

// larger and smaller cost nothing where a bound is absent.
func larger(a, b Value) Value  { return tighter(a, b, logZero, Value.Max) }
func smaller(a, b Value) Value { return tighter(a, b, infinity, Value.Min) }

func tighter(a, b, absent Value, pick func(a, b Value) Value) Value {
	switch absent {
	case a:
		return b
	case b:
		return a
	}
	return pick(a, b)
}
