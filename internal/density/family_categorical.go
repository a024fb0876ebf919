package density

import "github.com/sablperf/sablperf/internal/compiler/graph"

// categorical(theta) is k with the probability theta[k], counted from 1.
var _ = register(&Family{
	Name: "categorical", Args: []Arg{{Name: "theta", Rank: 1, domain: nonNegative}},
	domain: count, axis: logAxis, limits: categories,
	requires: func(theta []Value) Condition { return addsUpToOne(theta, "the theta of categorical") },
	terms:    func(y variate, theta []Value) Sum { return Sum{plain(graph.Pick(y.x.Sub(one), each(theta, logOf)))} },
	tails:    func(y variate, theta []Value) (below, above Value) { return categoricalTails(y.x, each(theta, logOf)) },
})

// categorical_logit(beta) has probabilities in proportion to exp(beta).
var _ = register(&Family{
	Name: "categorical_logit", Args: []Arg{{Name: "beta", Rank: 1, domain: anyNumber}},
	domain: count, axis: logAxis, limits: categories,
	terms: func(y variate, beta []Value) Sum {
		return Sum{{number(-1), logSumExp(beta)}, plain(graph.Pick(y.x.Sub(one), beta))}
	},
	tails: func(y variate, beta []Value) (below, above Value) { return categoricalTails(y.x, beta) },
})

func categories(args []Value) (lower, upper Value) { return one, graph.Int(len(args)) }

// categoricalTails takes the logs of weights, which it divides by their sum.
func categoricalTails(k Value, logWeights []Value) (below, above Value) {
	n := len(logWeights)
	upTo, from := make([]Value, n), make([]Value, n)
	upTo[0], from[n-1] = logZero, logWeights[n-1]
	for j := 1; j < n; j++ {
		upTo[j], from[n-1-j] = logAdd(upTo[j-1], logWeights[j-1]), logAdd(from[n-j], logWeights[n-1-j])
	}
	return byTheSmaller(graph.Pick(k.Sub(one), upTo).Sub(from[0]), graph.Pick(k.Sub(one), from).Sub(from[0]))
}

func logSumExp(values []Value) Value {
	greatest := logZero
	for _, x := range values {
		greatest = greatest.Max(x)
	}
	greatest = greatest.Frozen()
	return total(each(values, func(x Value) Value { return x.Sub(greatest).Exp() })).Log().Add(greatest)
}
