package ode

import (
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// jumps are the comparisons and floors in the slopes. Error control alone could step over a short
// pulse, and would miss how the solution depends on the moment of a jump.
type jumps struct {
	// switches depend on the time alone, and linearly between one and the next, as t > lag and
	// mod(t, 24) < 1 do. Steps end at them, and they keep one value throughout a step.
	switches []threshold
	// crossings are all the others, which error control finds.
	crossings []threshold
}

// threshold is a jump that happens when level passes 0, or any whole number if the jump is a floor.
type threshold struct {
	jump, level graph.Value
	rate        graph.Value // of the level, along the solution
}

// course is how an expression changes with the time.
type course int

const (
	stepwise course = iota // constant between switches
	linear                 // between switches
	curved                 // or dependent on a state
)

// findJumps writes the slopes with no other jumps than comparisons and floors, and lists those.
func (s *System) findJumps() {
	r := rewriting{System: s, done: map[graph.Value]graph.Value{}, courses: map[graph.Value]course{s.time: linear}}
	for _, state := range s.states {
		r.courses[state] = curved
	}
	s.slopes = mapped(s.slopes, r.rewrite)
	motion := map[graph.Value]graph.Value{s.time: one}
	for i, state := range s.states {
		motion[state] = s.slopes[i]
	}
	for _, list := range [][]threshold{s.switches, s.crossings} {
		for k := range list {
			list[k].rate = s.derivatives([]graph.Value{list[k].level}, motion)[0]
		}
	}
}

type rewriting struct {
	*System
	done    map[graph.Value]graph.Value
	courses map[graph.Value]course
}

func (r *rewriting) rewrite(x graph.Value) graph.Value {
	op, args := x.Origin()
	if args == nil || !r.f.Depends(x) {
		return x
	}
	if _, done := r.done[x]; !done {
		r.done[x] = r.apply(op, mapped(args, r.rewrite))
		r.course(r.done[x])
	}
	return r.done[x]
}

func (r *rewriting) apply(op ops.Op, args []graph.Value) graph.Value {
	a, b := args[0], args[len(args)-1]
	kinkInTime := max(r.course(a), r.course(b)) == linear
	switch {
	case op == ops.Ceil:
		return a.Neg().Floor().Neg()
	case op == ops.Round:
		return a.Add(graph.Const(0.5)).Floor()
	case op == ops.Sign:
		return zero.Less(a).Sub(a.Less(zero))
	case op == ops.Mod:
		return a.Sub(b.Mul(a.Div(b).Floor()))
	case op == ops.Abs && kinkInTime:
		return a.Less(zero).Select(a.Neg(), a)
	case op == ops.Min && kinkInTime:
		return a.Less(b).Select(a, b)
	case op == ops.Max && kinkInTime:
		return a.Less(b).Select(b, a)
	}
	return graph.Apply(op, args...)
}

// course classifies a rewritten expression, and lists the jumps in it that are new.
func (r *rewriting) course(x graph.Value) course {
	c, known := r.courses[x]
	if known || !r.f.Depends(x) {
		return c
	}
	op, args := x.Origin()
	var of [3]course
	for i, arg := range args {
		of[i] = r.course(arg)
	}
	switch c = slices.Max(of[:]); {
	case c == stepwise, op == ops.Add, op == ops.Sub:
	case op == ops.Mul && min(of[0], of[1]) == stepwise, op == ops.Div && of[1] == stepwise, op == ops.Select && of[0] == stepwise:
	case op == ops.MultiplyAdd && min(of[0], of[1]) == stepwise:
	case op == ops.Less, op == ops.LessEqual, op == ops.Floor:
		jump := threshold{jump: x, level: args[0]}
		if op != ops.Floor {
			jump.level = args[0].Sub(args[1])
		}
		if c == linear {
			r.switches, c = append(r.switches, jump), stepwise
		} else {
			r.crossings = append(r.crossings, jump)
		}
	default:
		c = curved
	}
	r.courses[x] = c
	return c
}

// switchesAt returns the value of each switch.
func (s *System) switchesAt(t graph.Value) (values []graph.Value) {
	p := s.at(t, nil, nil)
	for _, w := range s.switches {
		values = append(values, p.value(w.jump))
	}
	return values
}

// nextSwitch returns the time of the first switch after t, with its derivatives, or else infinity.
func (s *System) nextSwitch(t graph.Value) graph.Value {
	p, first := s.at(t, nil, nil), infinity
	for _, w := range s.switches {
		level, rate, goal := p.value(w.level), p.value(w.rate), zero
		if op, _ := w.jump.Origin(); op == ops.Floor {
			goal = zero.Less(rate).Select(level.Floor().Add(one), level.Neg().Floor().Add(one).Neg())
		}
		wait := goal.Sub(level).Div(rate)
		first = first.Min(zero.Less(wait).Select(t.Add(wait), infinity))
	}
	return first
}

// acrossJumps returns the state at the end of a step with the derivatives that it gains from each
// crossing: the change in slope there, times the derivative of its moment.
func (st *step) acrossJumps(next []graph.Value) []graph.Value {
	end, shifted := st.at(st.t.Add(st.h), next, st.held), slices.Clone(next)
	for _, c := range st.crossings {
		after := st.at(st.t, st.y, st.held)
		after.values[c.jump] = end.value(c.jump)
		crossed := st.origin.value(c.jump).NotEqual(end.value(c.jump))
		lead := st.origin.value(c.level).Mul(crossed.Select(one.Div(st.origin.value(c.rate)), zero).Frozen())
		for i, slope := range st.slopes {
			if after.value(slope) != st.origin.value(slope) {
				change := crossed.Select(after.value(slope).Sub(st.origin.value(slope)), zero).Frozen()
				shifted[i] = shifted[i].Add(change.Mul(lead.Sub(lead.Frozen())))
			}
		}
	}
	for i := range next {
		if shifted[i] != next[i] {
			shifted[i] = next[i].Proxy(shifted[i])
		}
	}
	return shifted
}
