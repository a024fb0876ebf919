// Package ir is the compiler's intermediate form: a function from a point to a list of
// numbers, in static single assignment form with structured loops. It knows no machine.
//
// Every value is a float64. An index, or the end of a loop's range, is a whole number that is
// the same at every point. Whoever makes a program sees to it that indices lie within their
// arrays, and that no element is loaded before it is stored.
package ir

import "github.com/sablperf/sablperf/internal/compiler/ops"

// Ref is the position of an instruction, and stands for its value.
type Ref int32

// Root stands for the whole program where a loop is expected.
const Root Ref = -1

// Kind is what an instruction does.
type Kind uint8

// The kinds, with their arguments. A value is in scope to the end of the loop that holds it.
const (
	Constant Kind = iota // Number; outside all loops
	Inputs               // the point, as an array of Size elements; the first instruction
	Data                 // Columns[Size], as an array; outside all loops
	Array                // Size elements to store to, which are new in each pass of its loop
	Compute              // Op of its arguments
	Load                 // (array, index)
	Store                // (array, index, value)
	Loop                 // (from, to): starts a pass for each number of the range, and is that number
	Carry                // (first, next): follows Loop; it is first, and then the last pass's next
	While                // (condition): ends the loop, unless that holds at any point that runs beside this one
	End                  // (loop)
	Result               // (carry): follows End, and is what the carry would be in one more pass
	Output               // (value): the next number of the list

	// The vm alone runs the rest. Only opt.Abreast makes the first two, which cross the lanes.

	Lane   // (value, index): what the value is in that lane, which is a constant
	Gather // (array, index): in each lane, the element so much further on

	// Only opt.Multiply and the gradients of its programs have the last two.
	// The matrix is Data, whose rows lie end to end from the offset on.

	// Product (matrix, offset, vector) is a read-only array of Size sums. Each adds in order the
	// products of a row and the vector, which are rounded first unless Op is MultiplyAdd.
	Product
	// AddTransposed (matrix, offset, vector, array) adds to the array each row times an element of the vector.
	AddTransposed
)

var arities = [...]int{Load: 2, Store: 3, Loop: 2, Carry: 2, While: 1, End: 1, Result: 1, Output: 1, Lane: 2, Gather: 2, Product: 3, AddTransposed: 4}

// Instruction is one step of a Program.
type Instruction struct {
	Kind   Kind
	Op     ops.Op
	Down   bool // a Loop runs from the top of its range
	Size   int32
	Args   [4]Ref
	Number float64
}

// Operands returns the arguments that the instruction has.
func (in *Instruction) Operands() []Ref {
	if in.Kind == Compute {
		return in.Args[:in.Op.Arity()]
	}
	return in.Args[:arities[in.Kind]]
}

// IsIndex reports whether an argument is an index or an end of a range.
func (in *Instruction) IsIndex(argument int) bool {
	return in.Kind == Loop || argument == 1 && (in.Kind == Load || in.Kind == Store || in.Kind >= Lane)
}

// IsArray reports whether the instruction stands for an array.
func (in *Instruction) IsArray() bool {
	return in.Kind == Inputs || in.Kind == Data || in.Kind == Array || in.Kind == Product
}

// TakesArray reports whether an argument is an array.
func (in *Instruction) TakesArray(argument int) bool {
	return argument == 0 && (in.Kind == Load || in.Kind == Store) || argument != 1 && in.Kind >= Gather
}

// Loads returns the array that the instruction reads, other than a matrix, or the Root.
func (in *Instruction) Loads() Ref {
	switch in.Kind {
	case Load, Gather:
		return in.Args[0]
	case Product, AddTransposed:
		return in.Args[2]
	}
	return Root
}

// Stores returns the array that the instruction changes, or the Root.
func (in *Instruction) Stores() Ref {
	switch in.Kind {
	case Store:
		return in.Args[0]
	case AddTransposed:
		return in.Args[3]
	}
	return Root
}

// Program is a list of instructions. Nothing changes it once it is made.
type Program struct {
	Code    []Instruction
	Columns [][]float64
	Outputs int // in one run, through all the passes
}

// Inputs returns the number of coordinates of a point.
func (p *Program) Inputs() int { return int(p.Code[0].Size) }

// Len returns the number of elements of an array.
func (p *Program) Len(array Ref) int {
	if in := &p.Code[array]; in.Kind == Data {
		return len(p.Columns[in.Size])
	}
	return int(p.Code[array].Size)
}

// Constant returns the value of x, if it is a constant.
func (p *Program) Constant(x Ref) (float64, bool) {
	return p.Code[x].Number, p.Code[x].Kind == Constant
}

// Rearranged returns the program that has only the instructions listed, in that order.
func (p *Program) Rearranged(order []Ref) *Program {
	moved := make([]Ref, len(p.Code))
	for to, from := range order {
		moved[from] = Ref(to)
	}
	q := &Program{Code: make([]Instruction, len(order)), Outputs: p.Outputs}
	for to, from := range order {
		in := &q.Code[to]
		*in = p.Code[from]
		for i, arg := range in.Operands() {
			in.Args[i] = moved[arg]
		}
		if in.Kind == Data {
			in.Size, q.Columns = int32(len(q.Columns)), append(q.Columns, p.Columns[in.Size])
		}
	}
	return q
}
