package density

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// StudentT is student_t(nu, mu, sigma).
var StudentT = register(&Family{
	Name: "student_t", Args: slices.Concat([]Arg{arg("nu", positive)}, locationAndScale),
	standard: byLocationAndScale, axis: sinhAxis, halves: true,
	terms: func(y variate, args []Value) Sum {
		nu, mu, sigma := args[0], args[1], args[2]
		return Sum{
			plain(logStudentPeak(nu)),
			{number(-1), logOf(sigma)},
			{number(-0.5).Mul(nu.Add(one)), y.x.Sub(mu).Square().Mul(one.Div(nu.Mul(squareOf(sigma)))).Log1p()},
		}
	},
	tails: symmetric(func(z Value, shapes []Value) Value {
		// The beta function's argument has no derivatives at 0, so Taylor's series serves near there.
		const central = 1e-4
		nu := shapes[0]
		logOdds := logOf(nu).Sub(number(2).Mul(z.Max(number(central)).Log()))
		both, _ := betaTails(logistic(logOdds), half.Mul(nu), half)
		secondTerm := one.Div(nu).Add(one).Mul(z.Square()).Div(number(6))
		middle := logStudentPeak(nu).Exp().Mul(z).Mul(one.Sub(secondTerm))
		return z.Less(number(central)).Select(half.Sub(middle).Log(), both.Sub(number(math.Ln2)))
	}),
	draw: func(random *source, args []float64) float64 {
		half := float64(args[0] / 2)
		return random.normal() * maths.Exp((maths.Log(half)-random.logGamma(half))/2)
	},
})

// logStudentPeak is the log of the standard density at 0.
func logStudentPeak(nu Value) Value { return logRising(half.Mul(nu), half).Sub(number(logRoot2Pi)) }

// Cauchy is cauchy(mu, sigma).
var Cauchy = register(&Family{
	Name: "cauchy", Args: locationAndScale, standard: byLocationAndScale, axis: sinhAxis, halves: true,
	terms: func(y variate, args []Value) Sum {
		mu, sigma := args[0], args[1]
		return Sum{
			plain(number(-logPi)),
			{number(-1), logOf(sigma)},
			{number(-1), y.x.Sub(mu).Square().Mul(one.Div(squareOf(sigma))).Log1p()},
		}
	},
	tails: symmetric(func(z Value, _ []Value) Value { return graph.Apply(ops.Atan2, one, z).Log().Sub(number(logPi)) }),
	draw:  func(random *source, _ []float64) float64 { return random.normal() / random.normal() },
})
