package vm

import (
	"slices"
	"unsafe"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// Machine runs instructions on one block of points. Its layout matches c/machine.c.
// The kernel checks no address: the code must keep within Registers, Counters and Data.
type Machine struct {
	Code      []Step // from Link
	Data      []float64
	Registers []float64 // Width values each, from asm.Aligned
	Counters  []int
	Scratch   []float64 // three registers, from asm.Aligned

	Width               int
	Points              int       // from 1 to Width
	In, Out             []float64 // one row for each coordinate or output
	InStride, OutStride int

	Next     int // the position in Code
	Output   int // the row of the next output; outputs before row 0 are dropped
	Outputs  int // the run is over when Output reaches this
	Patience int // falls by the length of each pass of a loop
}

// NewMachine returns a machine with room for l, and no Code yet.
func NewMachine(l *Listing) *Machine {
	memory := asm.Aligned((3 + l.Registers) * Block)
	// Spare counters keep those of two threads off one cache line.
	return &Machine{Data: l.Data, Scratch: memory[:3*Block], Registers: memory[3*Block:], Counters: make([]int, l.Counters+16)}
}

// fewPoints fill at most half of the four NEON registers of a vector, so they go a register at a time.
const fewPoints = 4

// Run continues m, which is not over, until it is or has no Patience left.
func (m *Machine) Run(t asm.Tier) {
	if t = t.Usable(); t == asm.NEON && m.Points <= fewPoints {
		machineRunPairsKernel(t, unsafe.Pointer(m))
		return
	}
	if t != asm.Generic {
		machineRunKernel(t, unsafe.Pointer(m))
		return
	}
	for m.Output < m.Outputs && m.Patience > 0 {
		in := &m.Code[m.Next]
		m.Next++
		if in.Action == Compute {
			m.compute(in)
		} else {
			m.control(in)
		}
	}
}

func (m *Machine) address(o Operand) int { return m.Counters[o.Counter] + int(o.Offset) }

// row returns an operand's value at each point, spreading a datum over a scratch register.
func (m *Machine) row(o Operand, scratch int) []float64 {
	if o.Space == InRegister {
		return m.Registers[m.address(o)*m.Width:][:m.Points]
	}
	return spread(m.Scratch[scratch*Block:][:m.Points], m.Data[m.address(o)])
}

func spread(row []float64, x float64) []float64 {
	for i := range row {
		row[i] = x
	}
	return row
}

func (m *Machine) control(in *Step) {
	counter := &m.Counters[in.Dst.Counter]
	switch in.Action {
	case Input:
		for j := range int(in.A.Offset) {
			copy(m.Registers[j*m.Width:], m.In[j*m.InStride:][:m.Points])
		}
	case Output:
		if m.Output >= 0 {
			copy(m.Out[m.Output*m.OutStride:], m.row(in.A, 0))
		}
		m.Output++
	case Loop:
		if *counter = m.address(in.A); m.isPast(in) {
			m.Next += int(in.jump)
		}
	case Next:
		m.Patience -= int(in.cost)
		if *counter += int(in.Stride); !m.isPast(in) {
			m.Next -= int(in.jump)
		}
	case Product, AddTransposed:
		m.product(in)
	case SineAndCosine:
		sines, cosines := m.row(in.Dst, 0), m.row(in.B, 0)
		if in.Op == ops.Cos {
			sines, cosines = cosines, sines
		}
		for i, x := range m.row(in.A, 0) {
			sines[i], cosines[i] = ops.Sin.Apply(x, 0, 0), ops.Cos.Apply(x, 0, 0)
		}
	case Lane:
		spread(m.row(in.Dst, 0), m.row(in.A, 0)[in.C.Offset])
	case Gather:
		for i, from := 0, in.A; i < m.Points; i, from.Offset = i+1, from.Offset+1 {
			m.row(in.Dst, 0)[i] = m.row(from, 0)[0]
		}
	case While:
		if !slices.ContainsFunc(m.row(in.A, 0), func(x float64) bool { return x != 0 }) {
			m.Next += int(in.jump)
		}
	case ToIndex:
		*counter = int(m.row(in.A, 0)[0])
	case AddIndex:
		*counter = m.address(in.A)*int(in.C.Offset) + m.address(in.B)
	case FromIndex:
		spread(m.row(in.Dst, 0), float64(m.address(in.A)))
	}
}

func (m *Machine) isPast(in *Step) bool {
	return (m.Counters[in.Dst.Counter]-m.address(in.B))*int(in.Stride) > 0
}

func (m *Machine) compute(in *Step) {
	var args [3][]float64
	for i, o := range [...]Operand{in.A, in.B, in.C} {
		if o.Space != Unused {
			args[i] = m.row(o, i)
		}
	}
	in.Op.ApplyEach(m.row(in.Dst, 0), args[0], args[1], args[2])
}
