package density

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// skew_normal(xi, omega, alpha) has location xi, scale omega and slant alpha.
var _ = register(&Family{
	Name: "skew_normal", Args: []Arg{arg("xi", anyNumber), arg("omega", spread), arg("alpha", anyNumber)},
	standard: func(args []Value) (shift, scale Value, standard []Value) {
		return args[0], args[1], []Value{zero, one, args[2]}
	},
	terms: func(y variate, args []Value) Sum {
		slanted := args[2].Mul(standardScore(y.x, args[0], args[1]))
		return append(Normal.terms(y, args), plain(number(math.Ln2)), plain(logPhi(slanted)))
	},
	tails: func(y variate, args []Value) (below, above Value) {
		z, alpha := standardScore(y.x, args[0], args[1]), args[2]
		h, left := z.Abs(), z.Less(zero)
		thin := logThinTail(h, alpha.Abs())
		// The thin and the thick tail add up to those of the normal.
		both, centre := logPhi(h.Neg()).Add(number(math.Ln2)), graph.Apply(ops.Erf, h.Mul(number(1/math.Sqrt2)))
		isThin := left.NotEqual(alpha.Less(zero))
		outer, inner := isThin.Select(thin, logSubExp(both, thin)), isThin.Select(zero, centre.Add(thin.Exp()).Log())
		return byTheSmaller(oriented(left, outer, inner))
	},
	draw: func(random *source, args []float64) float64 {
		return (float64(args[2]*math.Abs(random.normal())) + random.normal()) / maths.Hypot(1, args[2])
	},
})

// logThinTail is the log of the integral of 2·φ(z)·Φ(-alpha·z) from h on, where h and alpha are at least 0.
func logThinTail(h, alpha Value) Value {
	precision := alpha.Square().Add(one)
	area := integral(reach(precision.Mul(h), precision).Frozen(), func(d Value) Value {
		fall := precision.Mul(d).Mul(h.Add(half.Mul(d)))
		return fall.Neg().Exp().Mul(graph.Apply(ops.Erfcx, alpha.Mul(number(1/math.Sqrt2)).Mul(h.Add(d))))
	})
	return area.Log().Sub(half.Mul(precision).Mul(h.Square())).Sub(number(logRoot2Pi))
}
