// Package jit turns each run of plain arithmetic in a listing into machine code for the CPU.
package jit

import (
	"math"
	"math/bits"
	"runtime"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/jit/x86"
	"github.com/sablperf/sablperf/internal/compiler/ops"
	"github.com/sablperf/sablperf/internal/compiler/vm"
)

// Translated prepares code for a Machine of this tier and width. It makes machine code on a vector tier of x86,
// if the system allows that, which is freed with the steps.
func Translated(t asm.Tier, width int, code []vm.Instruction) []vm.Step {
	if t = t.Usable(); t != asm.AVX2 && t != asm.AVX512 {
		return vm.Interpreted(code)
	}
	n := native{Assembler: x86.Assembler{Wide: t == asm.AVX512, RowShift: byte(bits.TrailingZeros(8 * uint(width)))}}
	n.magnitude, n.zero, n.one = n.Constant(math.MaxInt64), n.Constant(0), n.Constant(math.Float64bits(1))
	steps := vm.Link(code, n.routine)
	address, remove, err := x86.Install(n.Code)
	if err != nil {
		return vm.Interpreted(code)
	}
	for i := range steps {
		if steps[i].Routine != 0 {
			steps[i].Routine += address
		}
	}
	runtime.AddCleanup(&steps[0], func(remove func()) { remove() }, remove)
	return steps
}

// native writes routines, which keep intermediate results in the CPU's registers.
type native struct {
	x86.Assembler
	magnitude x86.Operand // the bits of a float64 but its sign
	zero, one x86.Operand
	afterLoop bool // the last instruction that was offered starts a loop
}

var (
	opcodes   = [...]x86.Opcode{ops.Add: x86.Add, ops.Sub: x86.Sub, ops.Mul: x86.Mul, ops.Div: x86.Div, ops.Min: x86.Min, ops.Max: x86.Max}
	relations = [...]x86.Relation{ops.Less: x86.Less, ops.LessEqual: x86.LessEqual, ops.Equal: x86.Equal, ops.NotEqual: x86.NotEqual}
)

// longestRoutine keeps a routine in the CPU's cache of decoded instructions while it loops.
const longestRoutine = 1024

// tenant is what a register of the CPU holds, up to the last instruction that may read it.
type tenant struct {
	value vm.Operand
	last  int
}

func (n *native) routine(code []vm.Instruction) (position uintptr, taken int) {
	// On AVX2 a routine makes half of the lanes at a time, so it cannot read across those that it makes.
	for taken < min(len(code), longestRoutine) && n.takes(code[taken]) && (code[taken].Action != vm.Lane || code[0].Action == vm.Lane) {
		taken++
	}
	wholeBody, next := n.afterLoop && code[taken].Action == vm.Next, code[min(taken, len(code)-1)]
	if n.afterLoop = code[0].Action == vm.Loop; taken == 0 {
		return 0, 0
	}
	code, position = code[:taken], uintptr(n.Begin())
	var held [32]tenant
	lasts := lastReads(code)
	busy := allocate(code, lasts, held[:n.Registers()], func(int, int32) {})
	clear(held[:])
	n.KeepRows()
	pass := len(n.Code)
	n.setCounters(code)
	n.holdData(code, held[:n.Registers()], busy)

	n.Loop()
	allocate(code, lasts, held[:busy], func(i int, dst int32) {
		source := func(o vm.Operand) x86.Operand {
			if r := slices.IndexFunc(held[:], func(t tenant) bool { return t.value == o && i <= t.last }); r >= 0 {
				return x86.Operand{At: int32(r)}
			}
			return n.inMemory(o)
		}
		in := code[i]
		switch a := n.inMemory(in.A); in.Action {
		case vm.Compute:
			n.compute(in.Op, dst, source(in.A), source(in.B), source(in.C))
		case vm.Lane:
			n.Load(dst, x86.Operand{Kind: x86.Lane, At: a.At + 8*in.C.Offset})
		case vm.Gather:
			a.Kind = x86.Numbers
			n.Load(dst, a)
		default:
			return
		}
		if dst == 0 || i+int(in.Life) >= len(code) {
			n.Store(n.inMemory(in.Dst), dst)
		}
	})
	if n.NextVector(); wholeBody {
		n.NextPass(pass, next.Dst.Counter, next.B.Counter, next.B.Offset, next.Stride)
	}
	n.End()
	return position, taken
}

// lastReads returns the last instruction of a routine that reads each result with a Life, or 0.
// A result that only waits for a later routine must not keep a register of the CPU.
func lastReads(code []vm.Instruction) []int {
	lasts, setters := make([]int, len(code)), map[vm.Operand]int{}
	for i, in := range code {
		for _, o := range [...]vm.Operand{in.A, in.B, in.C} {
			if setter, set := setters[o]; set && i <= setter+int(code[setter].Life) {
				lasts[setter] = i
			}
		}
		if in.Life > 0 {
			setters[in.Dst] = i
		}
	}
	return lasts
}

// A few registers take only results that are soon done with. Those that a gradient needs much
// later would otherwise fill them all, and send every step of a formula through memory.
const (
	keptForShortLives = 4
	shortLife         = 12
)

// allocate gives each instruction a register for its result, and returns how many it needed.
// Register 0 is scratch, and for results that go straight to memory.
func allocate(code []vm.Instruction, lasts []int, held []tenant, emit func(i int, dst int32)) (busy int) {
	for i, in := range code {
		dst := 0
		if lasts[i] > i {
			first := 1
			if lasts[i] > i+shortLife {
				first += keptForShortLives
			}
			if free := slices.IndexFunc(held[min(first, len(held)):], func(t tenant) bool { return t.last <= i }); free >= 0 {
				dst = first + free
			}
		}
		if emit(i, int32(dst)); dst > 0 {
			held[dst] = tenant{in.Dst, lasts[i]}
		}
		busy = max(busy, dst+1)
	}
	return busy
}

// setCounters does the work on indices first, since that is the same for every vector. Nothing
// earlier in a routine reads a counter that it sets.
func (n *native) setCounters(code []vm.Instruction) {
	for _, in := range code {
		switch in.Action {
		case vm.AddIndex:
			n.SetCounter(in.Dst.Counter, in.A.Counter, in.C.Offset, in.B.Counter)
		case vm.ToIndex:
			n.SetCounterTo(in.Dst.Counter, n.inMemory(in.A))
		}
	}
}

// holdData loads data, which are the same for every vector, into the registers from next on.
func (n *native) holdData(code []vm.Instruction, held []tenant, next int) {
	for _, in := range code {
		for _, o := range []vm.Operand{in.A, in.B, in.C} {
			if datum := (tenant{o, len(code)}); in.Action == vm.Compute && o.Space == vm.InData && next < len(held) && !slices.Contains(held, datum) {
				n.Load(int32(next), n.inMemory(o))
				held[next], next = datum, next+1
			}
		}
	}
}

// takes is false also where a distance in bytes would not fit an instruction.
func (n *native) takes(in vm.Instruction) bool {
	near := func(o vm.Operand) bool { return o.Offset<<n.shift(o)>>n.shift(o) == o.Offset }
	switch in.Action {
	case vm.AddIndex:
		return in.A.Offset == 0 && in.B.Offset == 0
	case vm.ToIndex, vm.Gather:
		return in.A.Space == vm.InData && near(in.A) && near(in.Dst)
	case vm.Lane:
		return near(in.A) && near(in.Dst)
	}
	return in.Action == vm.Compute && in.Op.IsPlain() && near(in.Dst) && near(in.A) && near(in.B) && near(in.C)
}

func (n *native) shift(o vm.Operand) byte {
	if o.Space == vm.InData {
		return 3
	}
	return n.RowShift
}

func (n *native) inMemory(o vm.Operand) x86.Operand {
	x := x86.Operand{Kind: x86.Row, Counter: o.Counter, At: o.Offset << n.shift(o)}
	if o.Space == vm.InData {
		x.Kind = x86.Number
	}
	return x
}

func (n *native) compute(op ops.Op, dst int32, x, y, z x86.Operand) {
	switch op {
	case ops.Move, ops.Proxy:
		n.Load(dst, x)
	case ops.Square:
		n.Apply(x86.Mul, dst, x, x)
	case ops.Abs:
		n.Apply(x86.And, dst, x, n.magnitude)
	case ops.Sqrt:
		n.Apply(x86.Sqrt, dst, x86.Operand{}, x)
	case ops.Floor:
		n.Floor(dst, x)
	case ops.Min, ops.Max: // the CPU's own gives y if x is NaN
		n.Apply(opcodes[op], 0, x, y)
		n.Choose(dst, x, x86.Unordered, x, x, x86.Operand{})
	case ops.Less, ops.LessEqual, ops.Equal, ops.NotEqual:
		n.Choose(dst, x, relations[op], y, n.one, n.zero)
	case ops.Select:
		n.Choose(dst, x, x86.NotEqual, n.zero, y, z)
	case ops.MultiplyAdd:
		n.Load(0, z)
		if n.Apply(x86.MultiplyAdd, 0, x, y); dst != 0 {
			n.Load(dst, x86.Operand{})
		}
	case ops.Scale:
		n.Apply(x86.Mul, 0, x, y)
		n.Choose(0, x, x86.NotEqual, n.zero, x86.Operand{}, n.zero)
		n.Choose(dst, y, x86.NotEqual, n.zero, x86.Operand{}, n.zero)
	case ops.Add, ops.Sub, ops.Mul, ops.Div:
		n.Apply(opcodes[op], dst, x, y)
	default:
		panic("no machine code for the plain operation " + op.String())
	}
}
