package landscape

import (
	"context"
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/vec"
)

// Violation is an infeasible point. Its F is the largest output of the
// constraints there, +Inf if one is NaN, and Constraint is the index of that output.
type Violation struct {
	Point
	Constraint int
}

// Below reports whether v is a point, and nearer to feasible than other.
func (v Violation) Below(other Violation) bool {
	return v.X != nil && (other.X == nil || v.F < other.F)
}

// violations sets out[i] to the largest output of point i of g, or to 0 if none is
// positive. It changes each NaN in g to +Inf.
func violations(g vec.Batch, out []float64) {
	clear(out)
	for c := range g.Dim {
		row := g.Row(c)
		for i, v := range row {
			if v != v {
				v, row[i] = math.Inf(1), math.Inf(1)
			}
			if v > out[i] {
				out[i] = v
			}
		}
	}
}

// leastViolation returns the best of the points x, whose constraints are g.
func leastViolation(x, g vec.Batch, violation []float64) Violation {
	i := slices.Index(violation, slices.Min(violation))
	return Violation{Point{X: append([]float64{}, x.Point(i, nil)...), F: violation[i]}, slices.Index(g.Point(i, nil), violation[i])}
}

// constrain evaluates the constraints at the first count points; the rest are infeasible.
func (e *Evaluator) constrain(x, full vec.Batch, count int) {
	m := e.Constraints()
	if m == 0 {
		return
	}
	e.G = e.outputs.Batch(m, x.Len)
	e.violation = slices.Grow(e.violation[:0], x.Len)[:x.Len]
	if count > 0 && !e.apply("constraints", e.Problem.Constraints, full.Slice(0, count), e.G.Slice(0, count)) {
		count = 0
	}
	for c := range m {
		ledger.Fill(e.G.Row(c)[count:], math.Inf(1))
	}
	violations(e.G, e.violation)
	if count > 0 && (e.Nearest.X == nil || e.Nearest.F > 0 && slices.Min(e.violation) < e.Nearest.F) {
		e.Nearest = leastViolation(x, e.G, e.violation[:count])
	}
}

// Excess returns the constraints at the last batch evaluated.
func (e *Evaluator) Excess() vec.Batch { return e.G }

// Violations returns the largest violation at each point, without evaluating the objective.
func (e *Evaluator) Violations(x vec.Batch) []float64 {
	e.constrain(x, e.Expand(x, &e.expanded), x.Len)
	return e.violation
}

// Feasible is Values with +Inf at the infeasible points.
func (e *Evaluator) Feasible(x vec.Batch, f []float64) {
	e.Values(x, f)
	for i, v := range e.violation {
		if v > 0 {
			f[i] = math.Inf(1)
		}
	}
}

// Merit sets f to the values at the window's points u, plus the price of their violations.
// Where the constraints have no Weights, it is the largest violation alone.
func (e *Evaluator) Merit(w *Window, u vec.Batch, f []float64) {
	e.Values(w.Points(e.ISA(), u, &e.warped), f)
	if e.Weights == nil {
		copy(f, e.violation)
		return
	}
	for i, v := range e.violation {
		if v > 0 && f[i] > math.MaxFloat64 {
			f[i] = e.ceiling
		}
	}
	for c, weight := range e.Weights {
		for i, v := range e.G.Row(c) {
			if v > 0 {
				f[i] += float64(weight * v)
			}
		}
	}
}

// Price sets the Weights so that, over the window's points u, each constraint
// varies severity times as much as the objective.
func (e *Evaluator) Price(w *Window, u vec.Batch, severity float64) {
	f := make([]float64, u.Len)
	e.Values(w.Points(e.ISA(), u, &e.warped), f)
	median, spread := medianAndSpread(f)
	e.ceiling = median + spread
	e.Weights = make([]float64, e.G.Dim)
	for c := range e.Weights {
		_, size := medianAndSpread(e.G.Row(c))
		e.Weights[c] = min(max(severity*spread/size, 1/Far), Far)
	}
}

// Reprice raises the weight of each constraint that most of the chosen points of
// the last batch violate, and lowers the others that some point of it violates. A
// population then straddles the boundary, where the merit is best conditioned.
func (e *Evaluator) Reprice(chosen []int) {
	const raise, lower = 1.3, 1.1 // slowly, so that CMA-ES keeps up; a price too low is the worse fault
	for c := range e.Weights {
		row, outside := e.G.Row(c), 0
		for _, i := range chosen {
			if row[i] > 0 {
				outside++
			}
		}
		switch {
		case 2*outside > len(chosen):
			e.Weights[c] = min(e.Weights[c]*raise, Far)
		case outside == 0 && slices.Max(row) > 0:
			e.Weights[c] = max(e.Weights[c]/lower, 1/Far)
		}
	}
}

// MeritObjective is Merit as an objective that takes whole batches, one at a time.
type MeritObjective struct {
	Evaluator *Evaluator
	Window    *Window
}

// Evaluate implements objectives.Objective.
func (m MeritObjective) Evaluate(_ context.Context, _ vec.ISA, u vec.Batch, f []float64) error {
	m.Evaluator.Merit(m.Window, u, f)
	return nil
}

// Remote implements objectives.Remote.
func (MeritObjective) Remote() {}
