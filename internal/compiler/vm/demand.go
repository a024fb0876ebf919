package vm

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// maxOffset is the largest constant part of an index that an operand holds.
const maxOffset = 1 << 28

// index is a whole number as the machine holds it: the counter of an instruction, or of
// none if that is 0, plus a constant.
type index struct {
	counter ir.Ref
	offset  int32
}

// affine is how a counter is made from others: scale times one, plus another. With a scale of 0 it is made from a number.
type affine struct {
	scaled, added ir.Ref
	scale         int32
}

// usage says how an instruction's value is needed.
type usage struct {
	reads int32  // as a number
	last  ir.Ref // up to where
}

// demand finds out which values are needed in registers, for how long, and which in counters.
type demand struct {
	*ir.Program
	ir.Nesting
	uses       []usage
	indices    map[ir.Ref]index
	counted    map[ir.Ref]affine // the values with a counter of their own
	magnitudes map[ir.Ref]float64
	stores     map[ir.Ref][]ir.Ref // by array, the last first
}

func newDemand(p *ir.Program) *demand {
	d := &demand{
		Program: p, Nesting: p.Nesting(), uses: make([]usage, len(p.Code)),
		indices: map[ir.Ref]index{}, counted: map[ir.Ref]affine{}, magnitudes: map[ir.Ref]float64{}, stores: map[ir.Ref][]ir.Ref{},
	}
	for at := ir.Ref(len(p.Code) - 1); at >= 0; at-- {
		switch in := &p.Code[at]; {
		case in.Kind == ir.End:
			for _, carry := range d.Blocks[in.Args[0]].Carries {
				d.read(p.Code[carry].Args[1], in.Args[0], at)
			}
		case in.Kind == ir.Carry:
			d.read(in.Args[0], d.Parent[d.Parent[at]], d.Parent[at])
		case in.Kind == ir.Result:
		case in.Kind == ir.Lane:
			d.read(in.Args[0], d.Parent[at], d.Blocks[d.Parent[at]].End)
		case in.Kind != ir.Compute && in.Kind != ir.Load && in.Kind != ir.Gather || d.uses[at].reads > 0:
			d.readArguments(at)
		}
	}
	return d
}

func (d *demand) readArguments(at ir.Ref) {
	in := &d.Code[at]
	for i, arg := range in.Operands() {
		if in.IsIndex(i) {
			d.index(arg)
		} else if !d.Code[arg].IsArray() {
			d.read(arg, d.Parent[at], at)
		}
	}
	if array := in.Stores(); array != ir.Root {
		d.stores[array] = append(d.stores[array], at)
	}
}

// read notes a use of x inside a loop. A value from outside a loop lasts to its end.
func (d *demand) read(x, loop, at ir.Ref) {
	for scope := d.Scope(d.Program, x); loop != scope; loop = d.Parent[loop] {
		at = d.Blocks[loop].End
	}
	d.uses[x] = usage{d.uses[x].reads + 1, max(d.uses[x].last, at)}
}

// index takes constants into the offset, and makes sums and multiples from other counters.
func (d *demand) index(x ir.Ref) index {
	i, known := d.indices[x]
	if known {
		return i
	}
	switch in := &d.Code[x]; {
	case in.Kind == ir.Constant && d.magnitude(x) <= maxOffset:
		i = index{offset: int32(in.Number)}
	case in.Kind == ir.Loop:
		i = index{counter: x}
	default:
		if i, known = d.affineIndex(x); !known {
			i, d.counted[x] = index{counter: x}, affine{}
			d.read(x, d.Parent[x], x)
		}
	}
	d.indices[x] = i
	return i
}

func (d *demand) affineIndex(x ir.Ref) (index, bool) {
	const exact = 1 << 53
	in := &d.Code[x]
	switch _, shifts := d.Constant(in.Args[1]); {
	case in.Kind != ir.Compute || d.magnitude(x) > exact:
	case in.Op == ops.Add || in.Op == ops.Sub && shifts:
		return d.indexOfSum(x, in)
	case in.Op == ops.Mul:
		return d.indexOfMultiple(x, in)
	}
	return index{}, false
}

func (d *demand) indexOfMultiple(x ir.Ref, in *ir.Instruction) (index, bool) {
	for k, arg := range in.Operands() {
		if scale, constant := d.Constant(arg); constant && scale != 0 && math.Abs(scale) <= maxOffset {
			a := d.index(in.Args[1-k])
			if offset := scale * float64(a.offset); math.Abs(offset) <= maxOffset {
				d.counted[x] = affine{scaled: a.counter, scale: int32(scale)}
				return index{x, int32(offset)}, true
			}
		}
	}
	return index{}, false
}

func (d *demand) indexOfSum(x ir.Ref, in *ir.Instruction) (index, bool) {
	a, b := d.index(in.Args[0]), d.index(in.Args[1])
	if in.Op == ops.Sub {
		b.offset = -b.offset
	}
	offset := a.offset + b.offset
	switch {
	case offset < -maxOffset || offset > maxOffset || in.Op == ops.Sub && b.counter != 0:
		return index{}, false
	case a.counter != 0 && b.counter != 0:
		d.counted[x] = affine{a.counter, b.counter, 1}
		return index{x, offset}, true
	}
	return index{a.counter + b.counter, offset}, true
}

// magnitude bounds a value that is known to be a whole number, and is infinite for any other.
func (d *demand) magnitude(x ir.Ref) float64 {
	const largestPass = 1e15
	whole := func(v float64) float64 {
		if v != math.Floor(v) {
			return math.Inf(1)
		}
		return math.Abs(v)
	}
	size, known := d.magnitudes[x]
	switch in := &d.Code[x]; {
	case known:
		return size
	case in.Kind == ir.Constant:
		return whole(in.Number)
	case in.Kind == ir.Loop:
		size = min(max(d.magnitude(in.Args[0]), d.magnitude(in.Args[1])), largestPass)
	case in.Kind == ir.Data:
		for _, v := range d.Columns[in.Size] {
			size = max(size, whole(v))
		}
	case in.Kind == ir.Load:
		size = d.magnitude(in.Args[0])
	case in.Kind == ir.Compute && (in.Op == ops.Add || in.Op == ops.Sub):
		size = d.magnitude(in.Args[0]) + d.magnitude(in.Args[1])
	case in.Kind == ir.Compute && in.Op == ops.Mul:
		size = max(1, d.magnitude(in.Args[0])) * max(1, d.magnitude(in.Args[1]))
	default:
		size = math.Inf(1)
	}
	d.magnitudes[x] = size
	return size
}

// isOverwritten reports whether the element that a load reads may change while it is still needed.
func (d *demand) isOverwritten(load ir.Ref) bool {
	const patience = 64
	stores, here := d.stores[d.Code[load].Args[0]], d.indices[d.Code[load].Args[1]]
	later, _ := slices.BinarySearchFunc(stores, load, func(store, load ir.Ref) int { return int(load - store) })
	for k := later - 1; k >= 0 && stores[k] < d.uses[load].last; k-- {
		if there := d.indices[d.Code[stores[k]].Args[1]]; later-k > patience || d.Code[stores[k]].Kind != ir.Store || there.counter != here.counter || there == here {
			return true
		}
	}
	return false
}
