// Package ode writes solvers of ordinary differential equations as code of a graph, which gives
// them every back end and their derivatives. Each point has its own steps and its own choice of
// method, so its bits never depend on the points that run beside it.
package ode

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/autodiff"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// MaxStates limits a system. The code that factors a dense Jacobian grows with the cube of its size.
const MaxStates = 64

var (
	zero, one = graph.Const(0), graph.Const(1)
	infinity  = graph.Const(math.Inf(1))
)

// System is an initial value problem. Inside it, time is counted from the start, so that short
// steps are possible there even on a clock that reads 1e9.
type System struct {
	Precision
	b       *graph.Builder
	scope   *graph.Scope
	start   graph.Value
	initial []graph.Value

	// The rest are expressions in the arguments of f, which are time and states.
	f        *graph.Function
	time     graph.Value
	states   []graph.Value
	slopes   []graph.Value
	jacobian [][]graph.Value // zero stands for an element that is always 0
	drift    []graph.Value   // the derivatives of the slopes by the time
	rounding []graph.Value   // bounds on the rounding errors of the slopes, in units of epsilon
	jumps

	table *table
}

// NewSystem returns a system for use until the open loop ends. The slopes are expressions in the
// arguments of f, which are the time and then the states. The start is Fixed and finite.
func NewSystem(b *graph.Builder, precision Precision, f *graph.Function, start graph.Value, initial, slopes []graph.Value) *System {
	s := &System{Precision: precision, b: b, scope: b.Open(), start: start, initial: initial, f: f, time: f.Arguments[0], states: f.Arguments[1:]}
	s.slopes = s.at(plus(start, s.time), s.states, nil).each(slopes)
	s.findJumps()
	s.jacobian = make([][]graph.Value, len(initial))
	for _, state := range s.states {
		for i, element := range s.derivatives(s.slopes, map[graph.Value]graph.Value{state: one}) {
			s.jacobian[i] = append(s.jacobian[i], element)
		}
	}
	s.drift = s.derivatives(s.slopes, map[graph.Value]graph.Value{s.time: one})
	s.rounding = s.roundingErrors()
	return s
}

// isDriven reports whether the slopes change with the time between switches, or have crossings.
func (s *System) isDriven() bool {
	return len(s.crossings) > 0 || slices.ContainsFunc(s.drift, func(x graph.Value) bool { return x != zero })
}

// derivatives differentiates expressions along the changes of some arguments.
func (s *System) derivatives(list []graph.Value, changes map[graph.Value]graph.Value) []graph.Value {
	return s.propagate(list, changes, func(_ graph.Value, terms []graph.Value) graph.Value { return sum(terms) })
}

// roundingErrors is a running error analysis: the arguments, and the result of each sum or function,
// are uncertain in their last place, and the errors add up by the chain rule.
func (s *System) roundingErrors() []graph.Value {
	known := map[graph.Value]graph.Value{s.time: s.clock(s.time)}
	for _, state := range s.states {
		known[state] = state.Abs()
	}
	return s.propagate(s.slopes, known, func(x graph.Value, terms []graph.Value) graph.Value {
		switch op, _ := x.Origin(); {
		case op == ops.Div: // a denominator is inexact only near a pole, which must not be stepped over
			terms = terms[:1]
		case op == ops.Add, op == ops.Sub, op == ops.MultiplyAdd, !op.IsPlain():
			terms = append(terms, x)
		}
		return sum(mapped(terms, graph.Value.Abs))
	})
}

// propagate works out a change of each expression from those that are known. For each operation,
// gather is given a term from each argument by the chain rule.
func (s *System) propagate(list []graph.Value, known map[graph.Value]graph.Value, gather func(x graph.Value, terms []graph.Value) graph.Value) []graph.Value {
	var changeOf func(graph.Value) graph.Value
	changeOf = func(x graph.Value) graph.Value {
		if change, done := known[x]; done || !s.f.Depends(x) {
			return change
		}
		_, args := x.Origin()
		terms := mapped(args, changeOf)
		for i, change := range terms {
			if change != zero {
				terms[i] = autodiff.Chain(x, i, change, autodiff.Fast)
			}
		}
		known[x] = gather(x, terms)
		return known[x]
	}
	return mapped(list, changeOf)
}

// point is a time and a state, at which the expressions of a System can be worked out.
type point struct {
	f      *graph.Function
	values map[graph.Value]graph.Value
}

// at returns a point at which the switches have the values given, or their own if that is nil.
func (s *System) at(t graph.Value, y, switches []graph.Value) point {
	p := point{s.f, map[graph.Value]graph.Value{s.time: t}}
	for i, x := range y {
		p.values[s.states[i]] = x
	}
	for k, x := range switches {
		p.values[s.switches[k].jump] = x
	}
	return p
}

func (p point) value(x graph.Value) graph.Value { return p.f.Substitute(x, p.values) }

func (p point) each(list []graph.Value) []graph.Value { return mapped(list, p.value) }

// finite is value with 0 for what is infinite or NaN, as the derivative of sqrt(y) is at 0.
func (p point) finite(x graph.Value) graph.Value {
	x = p.value(x)
	return x.Abs().Less(infinity).Select(x, zero)
}

func mapped(list []graph.Value, f func(graph.Value) graph.Value) []graph.Value {
	list = slices.Clone(list)
	for i, x := range list {
		list[i] = f(x)
	}
	return list
}

// plus and times leave out what is always zero, which keeps a sparse system cheap.
func plus(x, y graph.Value) graph.Value {
	switch zero {
	case x:
		return y
	case y:
		return x
	}
	return x.Add(y)
}

func times(x, y graph.Value) graph.Value {
	if x == zero || y == zero {
		return zero
	}
	return x.Mul(y)
}

func sum(terms []graph.Value) graph.Value {
	total := zero
	for _, term := range terms {
		total = plus(total, term)
	}
	return total
}

// plusProduct returns sum + x*y.
func plusProduct(sum, x, y graph.Value) graph.Value {
	if sum == zero || x == zero || y == zero {
		return plus(sum, times(x, y))
	}
	return x.MultiplyAdd(y, sum)
}

// combine adds to sum element i of the vectors, each times its weight.
func combine(sum graph.Value, weights []float64, vectors [][]graph.Value, i int) graph.Value {
	for j, w := range weights {
		sum = plusProduct(sum, vectors[j][i], graph.Const(w))
	}
	return sum
}
