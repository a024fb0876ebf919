package ops

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
)

var elementary = []entry{
	{name: "exp", enclosure: Increasing.within(2).onto(0, inf), unary: maths.Exp, partials: "y"},
	{name: "log", enclosure: Increasing.within(2).on(0, inf), unary: maths.Log, partials: "1/a"},
	{name: "log1p", enclosure: Increasing.within(2).on(-1, inf), unary: maths.Log1p, partials: "1/(1 + a)"},
	{name: "sin", enclosure: wave(2, math.Pi/2, 2*math.Pi).onto(-1, 1), unary: maths.Sin, partials: "cos(a)"},
	{name: "cos", enclosure: wave(2, 0, 2*math.Pi).onto(-1, 1), unary: maths.Cos, partials: "-sin(a)"},
	{name: "sin_squared", enclosure: wave(5, math.Pi/2, math.Pi).onto(0, 1), unary: maths.SinSquared, partials: "sin(2*a)"},
	{name: "expm1", enclosure: Increasing.within(2).onto(-1, inf), unary: maths.Expm1, partials: "exp(a)"},
	{name: "log2", enclosure: Increasing.within(1).on(0, inf), unary: maths.Log2, partials: "1.4426950408889634/a"},
	{name: "log10", enclosure: Increasing.within(1).on(0, inf), unary: maths.Log10, partials: "0.4342944819032518/a"},
	{name: "tan", enclosure: Own.within(2), unary: maths.Tan, partials: "1 + y*y"},
	{name: "asin", enclosure: Increasing.within(2).on(-1, 1), unary: maths.Asin, partials: "1/sqrt((1 - a)*(1 + a))"},
	{name: "acos", enclosure: Decreasing.within(2).on(-1, 1).onto(0, inf), unary: maths.Acos, partials: "-1/sqrt((1 - a)*(1 + a))"},
	{name: "atan", enclosure: Increasing.within(2).onto(-overHalfPi, overHalfPi), unary: maths.Atan, partials: "1/(1 + a*a)"},
	{name: "atan2", enclosure: Own.within(2).onto(-overPi, overPi), binary: maths.Atan2, partials: "b/hypot(a, b)/hypot(a, b), -a/hypot(a, b)/hypot(a, b)"},
	{name: "sinh", enclosure: Increasing.within(2), unary: maths.Sinh, partials: "cosh(a)"},
	{name: "cosh", enclosure: Valley.within(2).onto(1, inf), unary: maths.Cosh, partials: "sinh(a)"},
	{name: "tanh", enclosure: Increasing.within(2).onto(-1, 1), unary: maths.Tanh, partials: "square(1/cosh(a))"},
	{name: "atanh", enclosure: Increasing.within(2).on(-1, 1), unary: maths.Atanh, partials: "1/((1 - a)*(1 + a))"},
	{name: "ceil", enclosure: Steps.within(0), unary: math.Ceil, partials: "0"},
	{name: "round", enclosure: Steps.within(0), unary: math.Round, partials: "0"},
	{name: "sign", enclosure: Steps.within(0), unary: maths.Sign, partials: "0"},
	{name: "mod", enclosure: Own.within(0.5), binary: maths.Mod, partials: "1, round((y - a)/b)"},
	{name: "pow", enclosure: Own.within(1), binary: maths.Pow, partials: "b*pow(a, b - 1), y*log(a)"},
	{name: "logaddexp", enclosure: Increasing.within(2).of(1), binary: maths.LogAddExp, partials: "inv_logit(a - b), inv_logit(b - a)"},
	{name: "logit", enclosure: Increasing.within(2).on(0, 1), unary: maths.Logit, partials: "1/(a*(1 - a))"},
	{name: "inv_logit", enclosure: Increasing.within(2).onto(0, 1), unary: maths.InvLogit, partials: "y*inv_logit(-a)"},
}

// The functions that the compiler and the distributions refer to.
var (
	Exp, Expm1, Log, Log1p     = must("exp"), must("expm1"), must("log"), must("log1p")
	Sin, Cos, SinSquared       = must("sin"), must("cos"), must("sin_squared")
	Sinh, Pow, Lgamma          = must("sinh"), must("pow"), must("lgamma")
	Tan, Mod                   = must("tan"), must("mod")
	Ceil, Round, Sign          = must("ceil"), must("round"), must("sign")
	LogAddExp, Logit, InvLogit = must("logaddexp"), must("logit"), must("inv_logit")
)

func must(name string) Op {
	op, ok := Named(name)
	if !ok {
		panic("the table has no operation " + name)
	}
	return op
}
