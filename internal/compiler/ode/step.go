package ode

import "github.com/sablperf/sablperf/internal/compiler/graph"

// The error that a step may make in a state y is tolerance*(|y| + negligible), and what rounding
// makes unavoidable. Being relative, it holds in any units and for the logarithm of a small state.
const (
	negligible = 1e-30
	epsilon    = 0x1p-52
)

// step is one attempt to advance from y at time t by h.
type step struct {
	*System
	t, h   graph.Value
	y      []graph.Value
	held   []graph.Value // the values of the switches
	origin point
}

// method makes a step. Where h is 0 its values are finite, so that they spoil no derivative.
type method func(*step) trial

// trial is what a method gives, for each state.
type trial struct {
	next, errors []graph.Value
	lastSlopes   []graph.Value // at the end of the step
	damping      []graph.Value // the share of an error in a slope that reaches the state
}

// slopesAt returns the slopes at a fraction of the step.
func (st *step) slopesAt(node float64, y []graph.Value) []graph.Value {
	return st.at(plus(st.t, times(st.h, graph.Const(node))), y, st.held).each(st.slopes)
}

// excess returns the largest ratio of an error to what is allowed, or NaN.
func (st *step) excess(result trial) graph.Value {
	// A crossing cannot be placed more exactly than so many roundings of the time.
	const blur = 16
	worst := infinity.Neg()
	for i, y := range st.y {
		noise := times(st.origin.finite(st.rounding[i]), st.h)
		if len(st.crossings) > 0 {
			jump := result.lastSlopes[i].Sub(st.origin.value(st.slopes[i])).Abs()
			noise = plus(noise, jump.Mul(st.clock(st.t).Mul(graph.Const(blur))))
		}
		size := y.Abs().Max(result.next[i].Abs()).Add(graph.Const(negligible))
		size = plus(size, times(noise, result.damping[i].Mul(graph.Const(epsilon/st.tolerance))))
		worst = worst.Max(result.errors[i].Abs().Div(size))
	}
	return worst.Mul(graph.Const(1 / st.tolerance))
}

// clock returns a magnitude whose rounding bounds that of the time t.
func (s *System) clock(t graph.Value) graph.Value { return plus(s.start.Abs(), t) }

// growth returns the factor by which the next step should differ from one with this excess.
func growth(excess graph.Value) graph.Value {
	const (
		safety      = 0.8
		least, most = 0.1, 5
		// A system at rest shows no error, though its sensitivities move. Steps that stay
		// within a tenth of the time at rest follow any decay to the tolerance.
		atRest, creep = 1e-7, 1.1
	)
	// The fourth root is far cheaper than the fifth that the orders suggest, and as stable.
	factor := graph.Const(safety).Div(excess.Sqrt().Sqrt())
	factor = graph.Const(least).Less(factor).Select(factor.Min(graph.Const(most)), graph.Const(least))
	return excess.Less(graph.Const(atRest)).Select(graph.Const(creep), factor)
}

// fastestRate estimates the largest magnitude of an eigenvalue of the Jacobian, from the terms of
// the trace of its square. Unlike a norm, it does not depend on the units of the states.
func (s *System) fastestRate(p point) graph.Value {
	sum := zero
	for i, row := range s.jacobian {
		for j := range i {
			sum = plus(sum, times(times(p.finite(row[j]), p.finite(s.jacobian[j][i])).Abs(), graph.Const(2)))
		}
		sum = plus(sum, p.finite(row[i]).Square())
	}
	return sum.Sqrt().Frozen()
}
