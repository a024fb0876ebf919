package opt

import (
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

const (
	longestBody = 400 // which is copied for each lane
	fewestTurns = 2
	dispatch    = 4 // the cost of an instruction outside the machine code, in plain operations for each pass
)

// role is what becomes of an instruction when several passes of its loop run abreast.
type role uint8

const (
	outside role = iota
	early        // an index, or a load of what the loop leaves alone: made for each pass, before the rest
	abreast      // arithmetic on those: made once, with a pass in each lane
	inTurn       // whatever waits for the pass before: made for each pass, in order
)

// Abreast is for a lone point, which must be in all the lanes. Where the passes of a loop do much that
// is independent, it gives each lane a pass. Sums still add their terms in order, so the bits stay.
func Abreast(p *ir.Program, lanes int) *ir.Program {
	w := widening{Nesting: p.Nesting(), fixed: p.Fixed(), roles: make([]role, len(p.Code)), lanes: lanes}
	w.Program = ir.Program{Code: slices.Clone(p.Code), Columns: p.Columns, Outputs: p.Outputs}
	for at := ir.Ref(1); int(at) < len(p.Code); at++ {
		if p.Code[at].Kind == ir.Loop && w.isWorthwhile(at) {
			w.peel(at)
		}
		w.order = append(w.order, at)
	}
	if w.constants == nil {
		return p
	}
	return w.Rearranged(slices.Concat([]ir.Ref{0}, w.constants, w.order))
}

type widening struct {
	ir.Program
	ir.Nesting
	fixed            []bool
	lanes            int
	constants, order []ir.Ref

	loop    ir.Ref // the one in hand, for which the rest are
	roles   []role
	scalars []map[ir.Ref]ir.Ref // the copy of each value, by lane
	vectors map[ir.Ref]ir.Ref
}

// isWorthwhile assigns the roles in a loop, and weighs what it would save against moving values between lanes.
func (w *widening) isWorthwhile(loop ir.Ref) bool {
	from, known := w.Constant(w.Code[loop].Args[0])
	to, alsoKnown := w.Constant(w.Code[loop].Args[1])
	if known && alsoKnown && to-from+1 < float64(fewestTurns*w.lanes) || w.Blocks[loop].End-loop > longestBody || !w.assignRoles(loop) {
		return false
	}
	gain, moved := -dispatch, map[ir.Ref]bool{}
	for at := loop + 1; at < w.Blocks[loop].End; at++ {
		if w.roles[at] == abreast {
			gain += weight(w.Code[at].Op)
		}
		for _, arg := range w.Code[at].Operands() {
			if !moved[arg] && w.roles[arg] != outside && w.roles[at] == w.roles[arg]+1 {
				gain, moved[arg] = gain-w.costOfMoving(arg), true
			}
		}
	}
	return gain > 0
}

// weight is about the time of op, in plain operations.
func weight(op ops.Op) int {
	switch {
	case !op.IsPlain():
		return 30
	case op == ops.Div || op == ops.Sqrt:
		return 6
	}
	return 1
}

// costOfMoving is that of gathering an early value, or of taking apart one that is made abreast.
func (w *widening) costOfMoving(x ir.Ref) int {
	switch in := &w.Code[x]; {
	case w.roles[x] == abreast:
		return 1
	case !w.isConsecutive(in):
		return 2 * dispatch
	case w.Code[in.Args[0]].Kind != ir.Data:
		return dispatch
	}
	return 0
}

// assignRoles reports false for a loop that holds more than arithmetic, loads, stores and outputs.
func (w *widening) assignRoles(loop ir.Ref) bool {
	clear(w.roles[w.loop:loop])
	block, stored := w.Blocks[loop], map[ir.Ref]bool{}
	for _, at := range block.Body {
		switch in := &w.Code[at]; in.Kind {
		case ir.Compute, ir.Load, ir.Output, ir.Store:
			stored[in.Stores()] = true
		default:
			return false
		}
	}
	w.loop, w.roles[loop] = loop, early
	for at := loop + 1; at < block.End; at++ {
		in, latest := &w.Code[at], outside
		for _, arg := range in.Operands() {
			latest = max(latest, w.roles[arg])
		}
		switch {
		case w.fixed[at], in.Kind == ir.Load && !stored[in.Args[0]] && latest <= early:
			w.roles[at] = early
		case in.Kind == ir.Compute && latest <= abreast:
			w.roles[at] = abreast
		default:
			w.roles[at] = inTurn
		}
	}
	return true
}

// isConsecutive reports whether in loads the next element of its array in each pass.
func (w *widening) isConsecutive(in *ir.Instruction) bool {
	return in.Kind == ir.Load && w.isPassPlusOffset(in.Args[1])
}

func (w *widening) isPassPlusOffset(x ir.Ref) bool {
	in := &w.Code[x]
	if x <= w.loop || in.Kind != ir.Compute {
		return x == w.loop
	}
	a, b := in.Args[0], in.Args[1]
	return (in.Op == ops.Add || in.Op == ops.Sub) && b < w.loop && w.isPassPlusOffset(a) || in.Op == ops.Add && a < w.loop && w.isPassPlusOffset(b)
}

// peel puts before a loop one that makes its passes abreast, and leaves it those that are left over.
func (w *widening) peel(loop ir.Ref) {
	original, carries := w.Code[loop], w.Blocks[loop].Carries
	from, to, lanes := original.Args[0], original.Args[1], w.constant(float64(w.lanes))
	passes := w.compute(ops.Max, w.compute(ops.Add, w.compute(ops.Sub, to, from), w.constant(1)), w.constant(0))
	turns := w.compute(ops.Floor, w.compute(ops.Div, passes, lanes))
	side, lowest, step := 0, from, lanes
	if original.Down {
		side, lowest, step = 1, w.compute(ops.Sub, to, w.constant(float64(w.lanes-1))), w.constant(float64(-w.lanes))
	}
	rest := w.compute(ops.Add, original.Args[side], w.compute(ops.Mul, turns, step))
	w.Code[loop].Args[side] = rest

	turn := w.emit(ir.Loop, w.constant(0), w.compute(ops.Sub, turns, w.constant(1)))
	state := make([]ir.Ref, len(carries))
	for k, carry := range carries {
		state[k] = w.emit(ir.Carry, w.Code[carry].Args[0])
	}
	w.startTurn(w.compute(ops.Add, lowest, w.compute(ops.Mul, turn, step)))
	for k, next := range w.finishTurn(slices.Clone(state), original.Down) {
		w.Code[state[k]].Args[1] = next
	}
	w.emit(ir.End, turn)
	for k, carry := range carries {
		result := w.emit(ir.Result, state[k])
		w.Code[carry].Args[0] = result
	}
}

// startTurn makes what is independent in the passes from the lowest on.
func (w *widening) startTurn(lowest ir.Ref) {
	w.scalars, w.vectors = make([]map[ir.Ref]ir.Ref, w.lanes), map[ir.Ref]ir.Ref{}
	for lane := range w.scalars {
		w.scalars[lane] = map[ir.Ref]ir.Ref{w.loop: w.compute(ops.Add, lowest, w.constant(float64(lane)))}
		w.copyAll(early, w.scalars[lane], func(x ir.Ref) ir.Ref { return w.scalar(lane, x) })
	}
	w.copyAll(abreast, w.vectors, w.vector)
}

// finishTurn makes the rest of each pass, and returns the carries after the last.
func (w *widening) finishTurn(state []ir.Ref, down bool) []ir.Ref {
	carries := w.Blocks[w.loop].Carries
	for lane := range w.lanes {
		if down {
			lane = w.lanes - 1 - lane
		}
		for k, carry := range carries {
			w.scalars[lane][carry] = state[k]
		}
		w.copyAll(inTurn, w.scalars[lane], func(x ir.Ref) ir.Ref { return w.scalar(lane, x) })
		for k, carry := range carries {
			state[k] = w.scalar(lane, w.Code[carry].Args[1])
		}
	}
	return state
}

func (w *widening) copyAll(r role, copies map[ir.Ref]ir.Ref, argument func(ir.Ref) ir.Ref) {
	for _, at := range w.Blocks[w.loop].Body {
		if in := w.Code[at]; w.roles[at] == r {
			for i, arg := range in.Operands() {
				in.Args[i] = argument(arg)
			}
			copies[at] = w.add(in)
		}
	}
}

// scalar returns x as it is in the pass of one lane.
func (w *widening) scalar(lane int, x ir.Ref) ir.Ref {
	if x < w.loop {
		return x
	}
	if _, made := w.scalars[lane][x]; !made {
		w.scalars[lane][x] = w.emit(ir.Lane, w.vectors[x], w.constant(float64(lane)))
	}
	return w.scalars[lane][x]
}

// vector returns x with each lane as it is in its own pass.
func (w *widening) vector(x ir.Ref) ir.Ref {
	if x < w.loop {
		return x
	}
	if _, made := w.vectors[x]; made {
		return w.vectors[x]
	}
	if in := w.Code[x]; w.isConsecutive(&in) {
		w.vectors[x] = w.emit(ir.Gather, in.Args[0], w.scalar(0, in.Args[1]))
		return w.vectors[x]
	}
	list := w.add(ir.Instruction{Kind: ir.Array, Size: int32(w.lanes)})
	for lane := range w.lanes {
		w.emit(ir.Store, list, w.constant(float64(lane)), w.scalar(lane, x))
	}
	w.vectors[x] = w.emit(ir.Gather, list, w.constant(0))
	return w.vectors[x]
}

func (w *widening) add(in ir.Instruction) ir.Ref {
	w.order = append(w.order, ir.Ref(len(w.Code)))
	w.Code = append(w.Code, in)
	return ir.Ref(len(w.Code) - 1)
}

func (w *widening) emit(kind ir.Kind, args ...ir.Ref) ir.Ref {
	in := ir.Instruction{Kind: kind}
	copy(in.Args[:], args)
	return w.add(in)
}

func (w *widening) constant(c float64) ir.Ref {
	w.constants = append(w.constants, ir.Ref(len(w.Code)))
	w.Code = append(w.Code, ir.Instruction{Kind: ir.Constant, Number: c})
	return ir.Ref(len(w.Code) - 1)
}

// compute folds constants, so that the range of a loop stays known.
func (w *widening) compute(op ops.Op, args ...ir.Ref) ir.Ref {
	in := ir.Instruction{Kind: ir.Compute, Op: op}
	copy(in.Args[:], args)
	a, known := w.Constant(args[0])
	if b, alsoKnown := w.Constant(args[len(args)-1]); known && alsoKnown {
		return w.constant(op.Apply(a, b, 0))
	}
	return w.add(in)
}
