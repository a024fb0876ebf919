package ode

import "github.com/sablperf/sablperf/internal/compiler/graph"

// turns counts the peaks and troughs of one state. A free oscillation with more of them than there
// are intervals between the times is an alias: on an even grid, a slower one has the same values.
type turns struct{ direction, count *graph.Variable }

// note takes in a step from one value to the next.
func (t turns) note(from, to graph.Value) {
	const visible = 1e-3 // a share of the state that the errors of a rough solution do not reach
	change, direction := to.Sub(from).Frozen(), t.direction.Get()
	moved := from.Abs().Mul(graph.Const(visible)).Less(change.Abs())
	t.count.Add(moved.Select(change.Mul(direction).Less(zero), zero))
	t.direction.Set(moved.Select(change, direction))
}

// countTurns makes the integrator give up on an alias of so many intervals, if its Precision says so.
func (n *integrator) countTurns(intervals int) {
	if !n.shunsAliases || n.isDriven() || len(n.switches) > 0 {
		return
	}
	n.mostTurns = graph.Int(intervals)
	for range n.y {
		n.turns = append(n.turns, turns{n.b.Open().NewVariable(zero), n.b.Open().NewVariable(zero)})
	}
}

func (n *integrator) isAlias() graph.Value {
	alias := zero
	for _, t := range n.turns {
		alias = n.mostTurns.Less(t.count.Get()).Select(one, alias)
	}
	return alias
}
