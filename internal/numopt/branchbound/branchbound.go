// Package branchbound is interval branch and bound. It keeps the boxes that may hold a global
// minimiser, and leaves it to its caller to evaluate points and to say how low a value must be.
package branchbound

import (
	"context"
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler"
	"github.com/sablperf/sablperf/internal/compiler/interval"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/vec"
)

const (
	lanes  = compiler.Lanes // boxes that are bounded at once, at most
	memory = 32 << 20       // bytes of boxes in order of their bounds; more would only be slower
)

// Tree is the state of a search. It starts with the natural extension alone, which is quick to compile.
type Tree struct {
	// Multipliers has one for each constraint. Those of the optimum give the best bounds.
	Multipliers []float64
	Boxes       int64 // that have been bounded

	formula     *ir.Program
	domain      []interval.Range
	scale       []float64 // one over the width of each range
	program     *compiler.Program
	discrete    bool // every variable is whole or fixed, so a box of one point stands for no other
	contracts   bool
	queue       queue
	dropped     float64 // the lowest bound of anything left out of the queue
	stuck       float64 // that of any box that could not be split
	pending     float64 // that of the boxes of one point whose centres await evaluation
	in, out     vec.Batch
	centres     vec.Batch
	parents     []entry // of each lane
	box, slopes []float64
}

// New takes a formula as interval.Contract does.
func New(formula *ir.Program, domain []interval.Range) (*Tree, error) {
	enclosure, err := interval.Enclose(formula, domain)
	if err != nil {
		return nil, err
	}
	n := len(domain)
	t := &Tree{
		Multipliers: make([]float64, formula.Outputs-1), formula: formula, domain: domain, program: compiler.New(enclosure),
		queue: queue{width: 2 * n, room: memory / (16*n + 16)}, dropped: math.Inf(1), stuck: math.Inf(1), pending: math.Inf(1),
		in: vec.NewBatch(2*n, asm.Lanes), out: vec.NewBatch(enclosure.Outputs, asm.Lanes), centres: vec.NewBatch(n, asm.Lanes),
		scale: make([]float64, n), box: make([]float64, 2*n), slopes: make([]float64, n),
	}
	for j, r := range domain {
		if t.box[j], t.box[n+j] = r.Lower, r.Upper; r.Lower < r.Upper {
			t.scale[j] = min(1/(r.Upper-r.Lower), math.MaxFloat64)
		}
	}
	t.discrete = !slices.ContainsFunc(domain, func(r interval.Range) bool { return !r.Whole && r.Lower < r.Upper })
	t.queue.push(entry{bound: math.Inf(-1), axis: uint16(max(t.widest(t.box), 0))}, t.box)
	return t, nil
}

// Strengthen adds constraint propagation, the monotonicity test and the mean-value form.
func (t *Tree) Strengthen() error {
	if t.contracts {
		return nil
	}
	p, err := interval.Contract(t.formula, t.domain)
	if err != nil {
		return err
	}
	t.program, t.contracts = compiler.New(p), true
	t.in, t.out, t.centres = vec.NewBatch(p.Inputs(), lanes), vec.NewBatch(p.Outputs, lanes), vec.NewBatch(len(t.domain), lanes)
	return nil
}

// Bound returns a value that no feasible point is below, unless it is a centre that has been Evaluated.
func (t *Tree) Bound() float64 { return min(t.dropped, t.stuck, t.pending, t.queue.least()) }

// Stuck returns the lowest bound of any box that cannot be split, which Bound never exceeds.
func (t *Tree) Stuck() float64 { return t.stuck }

// Evaluated says that the caller has seen the value at each centre from the last Step.
func (t *Tree) Evaluated() { t.pending = math.Inf(1) }

// Open reports whether any box is left that may have a value under the ceiling.
func (t *Tree) Open(ceiling float64) bool {
	for t.queue.len() > 0 && t.queue.next().bound >= ceiling {
		if len(t.queue.stack) == 0 {
			return false
		}
		t.dropped = min(t.dropped, t.queue.pop().bound)
	}
	return t.queue.len() > 0
}

// Promising returns the centre of the box that is next to be split. The tree must be Open.
func (t *Tree) Promising() []float64 {
	box, x := t.queue.box(t.queue.next()), make([]float64, len(t.domain))
	for j := range x {
		x[j] = t.centre(box, j)
	}
	return x
}

// Step splits the next few boxes, and drops the parts with no value under the ceiling. It returns the
// centres of the rest, which last until the next call.
// After an error the bound stands, but can rise no further.
func (t *Tree) Step(ctx context.Context, isa vec.ISA, ceiling float64) (vec.Batch, error) {
	n := len(t.domain)
	t.stuck = min(t.stuck, t.pending)
	for t.parents = t.parents[:0]; len(t.parents) < t.in.Len && t.Open(ceiling); {
		cuts := 1
		if !t.contracts { // a dive into one box fills the lanes, and soonest finds a narrow well
			cuts = 3
		}
		if len(t.parents)+1<<cuts > t.in.Len {
			break
		}
		e := t.queue.pop()
		t.split(e, t.queue.box(e), int(e.axis), cuts)
	}
	in := t.in.Slice(0, len(t.parents))
	for k := 2 * n; k < in.Dim; k++ {
		v := ceiling
		if k > 2*n {
			v = min(t.Multipliers[k-2*n-1], interval.MostMultiplier)
		}
		for i := range in.Row(k) {
			in.Row(k)[i] = v
		}
	}
	if err := t.program.Map(ctx, isa, in, t.out); err != nil {
		for _, e := range t.parents {
			t.stuck = min(t.stuck, e.bound)
		}
		return vec.Batch{}, err
	}
	if t.Boxes += int64(in.Len); t.contracts && in.Len > 0 {
		t.dropped = min(t.dropped, ceiling)
	}
	kept := 0
	for i, e := range t.parents {
		if e.bound = max(e.bound, t.boundOf(i)); e.bound >= ceiling {
			t.dropped = min(t.dropped, e.bound)
			continue
		}
		t.keep(e, i)
		for j := range n {
			t.centres.Data[j*t.centres.Stride+kept] = t.centre(t.box, j)
		}
		kept++
	}
	return t.centres.Slice(0, kept), nil
}

// split puts the parts of a box in the next lanes, after so many rounds of cutting it in two.
func (t *Tree) split(e entry, box []float64, axis, cuts int) {
	if cuts == 0 || axis < 0 {
		for k, end := range box {
			t.in.Data[k*t.in.Stride+len(t.parents)] = end
		}
		t.parents = append(t.parents, e)
		return
	}
	n := len(t.domain)
	lo, hi := box[axis], box[n+axis]
	end, start := cut(t.domain[axis], lo, hi)
	e.depth = max(e.depth, e.depth+1)
	for _, part := range [...][2]float64{{lo, end}, {start, hi}} {
		if box[axis], box[n+axis] = part[0], part[1]; cuts > 1 {
			t.split(e, box, t.widest(box), cuts-1)
		} else {
			t.split(e, box, -1, 0)
		}
	}
	box[axis], box[n+axis] = lo, hi
}

// boundOf returns the bound of the box in a lane, or +Inf if it is infeasible.
func (t *Tree) boundOf(lane int) float64 {
	row := 0
	if t.contracts {
		row = t.out.Dim - 1
	} else {
		for k := 2; k < t.out.Dim; k += 2 {
			if t.out.Data[k*t.out.Stride+lane] > 0 {
				return math.Inf(1)
			}
		}
	}
	if bound := t.out.Data[row*t.out.Stride+lane]; !math.IsNaN(bound) {
		return bound
	}
	return math.Inf(-1)
}

// keep queues the box in a lane, and leaves it in t.box.
func (t *Tree) keep(e entry, lane int) {
	n, from := len(t.domain), &t.in
	if t.contracts {
		from = &t.out
	}
	for k := range t.box {
		t.box[k] = from.Data[k*from.Stride+lane] + 0 // never -0
	}
	axis := t.widest(t.box)
	if axis < 0 {
		if t.discrete && t.isPoint(t.box) {
			t.pending = min(t.pending, e.bound)
		} else {
			t.stuck = min(t.stuck, e.bound)
		}
		return
	}
	if t.contracts {
		for j := range t.slopes {
			t.slopes[j] = t.out.Data[(2*n+j)*t.out.Stride+lane]
		}
		axis = t.steepest(t.box, axis)
	}
	e.axis = uint16(axis)
	t.queue.push(e, t.box)
}
