// Package vm is the register machine that runs programs on the CPU. A register holds a value
// for each of a block of points, so an instruction is decoded once for all of them.
package vm

import (
	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

//go:generate go run ./generate
//go:generate go run github.com/sablperf/sablperf/asm/generator

// Block is the number of points in a register.
const Block = 8 * asm.Lanes

// Width returns the values in a register for a batch of so many points. A few points get narrow
// registers, since their own corners of wide ones would crowd an eighth of the caches.
func Width(points int) int {
	if points <= asm.Lanes {
		return asm.Lanes
	}
	return Block
}

// Action is what an Instruction does. The order matches c/machine.c.
type Action uint8

// The actions.
const (
	Compute       Action = iota // Dst = Op of A, B and C, at each point
	Input                       // registers from 0 on = the first A.Offset coordinates
	Output                      // the next output = A
	Loop                        // counter Dst = A; if that is past B, go on after the matching Next
	Next                        // step counter Dst; unless that is past B, go back to the start of the body
	While                       // if A is 0 at every point, go on after the Next of the innermost loop
	ToIndex                     // counter Dst = A, which is the same at every point
	AddIndex                    // counter Dst = counter A times C.Offset + counter B
	FromIndex                   // Dst = counter A
	SineAndCosine               // Dst = Op of A, which is one of the two, and register B = the other
	// These two are those of package ir, for narrow registers. A pass sets what every Lane reads
	// before the first of them, and then leaves that alone.
	Lane   // Dst = lane C.Offset of A
	Gather // each lane of Dst = the first lane of what is so far after A
	// The last two are those of package ir, with the sums in the C.Offset registers from Dst,
	// the matrix at A, and the vector in the Life registers from B.
	Product
	AddTransposed
)

// Space is where an Operand lies.
type Space uint8

// The spaces. With n = counters[Counter] + Offset, an operand is register n, which
// has a value for each point, or element n of the read-only data, or n itself.
const (
	Unused Space = iota
	InRegister
	InData
	InCounter
)

// Operand is an argument or the destination of an Instruction. Counter 0 is always 0.
type Operand struct {
	Offset  int32
	Counter uint16
	Space   Space
}

// Instruction is one step of the machine, applied to a block of points.
type Instruction struct {
	Action Action
	Op     ops.Op
	Stride int8 // of a Loop and its Next: 1 or -1
	// Life, unless it is 0, says that the result is read only as Dst, which has no counter,
	// and only by the next so many instructions, and that none but the last of them changes it.
	Life         int32
	Dst, A, B, C Operand
}

// Listing is a program in the machine's own terms.
type Listing struct {
	Code                []Instruction
	Data                []float64
	Registers, Counters int
}

// Step is what a Machine runs: one Instruction, or several as a routine of machine code.
type Step struct {
	Instruction
	jump int32 // the steps between it and the other end of its loop
	cost int32 // the instructions in the loop
	// Routine is the address of machine code, or 0. It is called as a C function of the System V
	// convention, with the registers, the data, the counters, and the end of the points in register 0.
	// One that is the whole body of a loop may make further passes itself.
	Routine uintptr
}

// Interpreted prepares code for a Machine of any tier.
func Interpreted(code []Instruction) []Step {
	return Link(code, func([]Instruction) (uintptr, int) { return 0, 0 })
}

// Link makes steps. It offers routine each rest of the code, and skips what that takes.
func Link(code []Instruction, routine func([]Instruction) (address uintptr, taken int)) []Step {
	type loop struct {
		step, instruction int
		exits             []int
	}
	steps := make([]Step, 0, min(len(code), 32))
	var open []loop
	for i := 0; i < len(code); {
		address, taken := routine(code[i:])
		step, innermost := Step{Instruction: code[i], Routine: address}, len(open)-1
		switch step.Action {
		case Loop:
			open = append(open, loop{len(steps), i, []int{len(steps)}})
		case While:
			open[innermost].exits = append(open[innermost].exits, len(steps))
		case Next:
			l := open[innermost]
			open, step.jump, step.cost = open[:innermost], int32(len(steps)-l.step), int32(i-l.instruction)
			for _, exit := range l.exits {
				steps[exit].jump = int32(len(steps) - exit)
			}
		}
		steps, i = append(steps, step), i+max(taken, 1)
	}
	return steps
}
