package ode

import (
	"math"

	"github.com/sablperf/sablperf/internal/compiler/graph"
)

const (
	// roundLength is the number of steps for which a point keeps its method. Reverse mode tapes
	// the steps of one round, and the start of each round.
	roundLength = 25
	// blownUp is the magnitude of a state at which a point is given up.
	blownUp = 1e100
	// stableUpTo bounds an explicit step times the fastest rate.
	stableUpTo = 3
)

// integrator builds the code that takes a System through times that do not decrease.
type integrator struct {
	*System
	span graph.Value // up to the last time
	t    *graph.Variable
	y    []*graph.Variable
	h    *graph.Variable // the next step to try, or 0 once the point is given up
	// seen is the time up to which the switches have been taken. It lies just before t, or just after
	// if the last step ended at one, so that every switch ends a step, even if that has no length.
	seen  *graph.Variable
	steps *graph.Variable

	turns     []turns // of each state, if they are counted
	mostTurns graph.Value
}

func (s *System) newIntegrator(last graph.Value) *integrator {
	scope := s.b.Open()
	n := &integrator{System: s, span: s.elapsed(last), t: scope.NewVariable(zero), steps: scope.NewVariable(zero)}
	for _, y := range s.initial {
		n.y = append(n.y, scope.NewVariable(y))
	}
	n.seen = scope.NewVariable(s.instant(zero).Neg())
	rate := s.fastestRate(s.at(zero, s.initial, nil))
	n.h = scope.NewVariable(graph.Const(s.firstStep).Div(rate.Add(one.Div(n.span))))
	return n
}

func (s *System) elapsed(time graph.Value) graph.Value { return time.Sub(s.start) }

// instant is a length of time that outweighs the rounding of a switch near t.
func (s *System) instant(t graph.Value) graph.Value {
	const roundings, nearZero = 64, 1e-200
	return s.clock(t).Frozen().Mul(graph.Const(roundings * epsilon)).Add(graph.Const(nearZero))
}

func (n *integrator) state() []graph.Value {
	y := make([]graph.Value, len(n.y))
	for i, v := range n.y {
		y[i] = v.Get()
	}
	return y
}

// advance returns the state at a time, or NaN at a point that does not get there.
func (n *integrator) advance(time graph.Value) []graph.Value {
	b, target := n.b, n.elapsed(time)
	b.Passes(zero, graph.Const(n.maxSteps/roundLength), false, func(graph.Value) {
		b.While(n.pending(target))
		rate := n.fastestRate(n.at(n.t.Get(), n.state(), nil))
		stiff := graph.Const(n.stiffFrom).Less(n.h.Get().Mul(rate))
		n.round(dormandPrince, one.Sub(stiff), target, graph.Const(stableUpTo).Div(rate))
		n.round(rodas, stiff, target, infinity)
		n.giveUpIfHopeless(target)
	})
	late := n.isAlias().Select(one, n.t.Get().Less(target))
	return mapped(n.state(), func(y graph.Value) graph.Value { return late.Select(graph.Const(math.NaN()), y) })
}

func (n *integrator) pending(target graph.Value) graph.Value {
	return n.t.Get().Less(target).Select(zero.Less(n.h.Get()), zero)
}

// round makes steps, no longer than longest, at the chosen points, and changes nothing at the others.
func (n *integrator) round(m method, chosen, target, longest graph.Value) {
	// A pulse that is a smooth function of the time is seen only if a stage falls on it.
	const fewestDrivenSteps = 50
	if n.isDriven() {
		longest = longest.Min(n.span.Mul(graph.Const(1. / fewestDrivenSteps)))
	}
	n.b.Passes(one, graph.Int(roundLength), false, func(graph.Value) {
		moving := chosen.Select(n.pending(target), zero)
		n.b.While(moving)

		t, h := n.t.Get(), n.h.Get().Min(longest)
		end, switchTime := t.Add(h).Min(target), n.nextSwitch(n.seen.Get())
		switching := switchTime.Less(end)
		if len(n.switches) > 0 {
			end = switching.Select(switchTime, end)
		}
		st := &step{System: n.System, t: t, y: n.state(), h: moving.Select(end.Sub(t), zero)}
		st.held = n.switchesAt(n.seen.Get().Add(end).Mul(graph.Const(0.5)))
		st.origin = n.at(t, st.y, st.held)
		result := m(st)
		excess := st.excess(result)

		accepted := moving.Select(excess.LessEqual(one), zero)
		for i, y := range st.acrossJumps(result.next) {
			n.y[i].Set(accepted.Select(y, st.y[i]))
		}
		for i, t := range n.turns {
			t.note(st.y[i], n.y[i].Get())
		}
		n.t.Set(accepted.Select(end, t))
		seen := switching.Select(end.Add(n.instant(end)), end.Sub(n.instant(end)).Max(n.seen.Get()))
		n.seen.Set(accepted.Select(seen.Frozen(), n.seen.Get()))

		next := st.h.Mul(growth(excess)).Frozen()
		cutShort := accepted.Select(end.Less(t.Add(h)), zero)
		n.h.Set(moving.Select(cutShort.Select(next.Max(h), next), n.h.Get()))
	})
}

func (n *integrator) giveUpIfHopeless(target graph.Value) {
	// shortest, as a share of the span, ends the search for a first step that has a value.
	const shortest = 1e-60
	t, h, pending := n.t.Get().Frozen(), n.h.Get(), n.pending(target)
	n.steps.Add(pending.Mul(graph.Const(roundLength)))
	hopeful := n.steps.Get().Less(t.Div(n.span).Mul(graph.Const(n.maxSteps - n.freeSteps)).Add(graph.Const(n.freeSteps)))
	hopeful = hopeful.Mul(t.Mul(graph.Const(4 * epsilon)).Add(n.span.Mul(graph.Const(shortest))).Less(h))
	for _, y := range n.state() {
		hopeful = hopeful.Mul(y.Abs().Less(graph.Const(blownUp)))
	}
	n.h.Set(n.isAlias().Select(zero, hopeful.Less(pending).Select(zero, h)))
}
