package density

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// von_mises(mu, kappa) is an angle in radians. Its tails start from the angle opposite mu.
var _ = register(&Family{
	Name: "von_mises", Args: []Arg{arg("mu", anyNumber), arg("kappa", nonNegative)}, circular: true,
	terms: vonMisesTerms,
	tails: func(y variate, args []Value) (below, above Value) {
		z, kappa := y.x.Sub(args[0]), args[1]
		z = z.Abs().LessEqual(pi).Select(z, z.Sub(turn.Mul(z.Div(turn).Add(half).Floor())))
		h := z.Abs().Min(pi)
		end := graph.Apply(ops.Asin, haversine(h).Add(number(negligible/2).Div(kappa)).Min(one).Sqrt()).Mul(number(2))
		area := integral(end.Frozen().Sub(h), func(d Value) Value {
			return number(-2).Mul(kappa).Mul(h.Add(half.Mul(d)).Sin()).Mul(half.Mul(d).Sin()).Exp()
		})
		outer := vonMisesTerms(variate{x: h}, []Value{zero, kappa}).Total().Add(area.Log())
		return oriented(z.Less(zero), outer, outer.Exp().Neg().Log1p())
	},
	// Rejection from a uniform, or from a normal since sin(x/2) >= x/π, accepts more than 2 in 5.
	draw: func(random *source, args []float64) float64 {
		kappa := args[1]
		for kappa >= 0 && kappa <= math.MaxFloat64 {
			x, envelope := math.Pi*(float64(2*random.uniform())-1), 0.0
			if kappa > 0.5 {
				z := random.normal()
				x, envelope = z*math.Pi/2/math.Sqrt(kappa), float64(z*z/2)
			}
			if math.Abs(x) <= math.Pi && maths.Log(random.uniform()) < envelope-float64(2*maths.SinSquared(x/2)*kappa) {
				return args[0] + x
			}
		}
		return math.NaN()
	},
})

func vonMisesTerms(y variate, args []Value) Sum {
	mu, kappa := args[0], args[1]
	return Sum{plain(number(-2 * logRoot2Pi)), {number(-1), logScaledI0(kappa)}, {number(-2).Mul(kappa), haversine(y.x.Sub(mu))}}
}

// haversine is (1 - cos x)/2.
func haversine(x Value) Value { return graph.Apply(ops.SinSquared, half.Mul(x)) }

// logScaledI0 is log(I₀(x)·exp(-x)). Twelve terms of the asymptotic series give it to rounding from 50 on.
func logScaledI0(x Value) Value {
	coefficients := []float64{1}
	for k := 1.0; k < 12; k++ {
		coefficients = append(coefficients, coefficients[int(k)-1]*(k+k-1)*(k+k-1)/(8*k))
	}
	const large = 50
	near, far := x.Min(number(large)), x.Max(number(large))
	series := polynomial(one.Div(far), coefficients...).Div(turn.Mul(far).Sqrt()).Log()
	return x.Less(number(large)).Select(graph.Apply(ops.BesselI0, near).Log().Sub(near), series)
}
