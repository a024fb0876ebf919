// Package x86 encodes the few instructions that compiled models need, and makes them executable.
package x86

import "encoding/binary"

// Opcode is an instruction on packed float64s.
type Opcode uint16

// The low byte is the opcode, and the high one its map: 1 for 0F, 2 for 0F38 and 3 for 0F3A.
const (
	load        Opcode = 0x110
	store       Opcode = 0x111
	broadcast   Opcode = 0x219
	compare     Opcode = 0x1c2
	blendByMask Opcode = 0x265
	blendBySign Opcode = 0x34b
	round       Opcode = 0x309
	Min         Opcode = 0x15d
	Max         Opcode = 0x15f
	Sqrt        Opcode = 0x151
	And         Opcode = 0x154
	Add         Opcode = 0x158
	Mul         Opcode = 0x159
	Sub         Opcode = 0x15c
	Div         Opcode = 0x15e
	MultiplyAdd Opcode = 0x2b8 // adds to its destination
)

// Relation is a comparison of two vectors. Only NotEqual and Unordered hold for a NaN.
type Relation byte

// The relations.
const (
	Equal Relation = iota
	Less
	LessEqual
	Unordered
	NotEqual
)

// Kind is where an Operand lies. A routine gets its rows, numbers, counters and the end of
// its first row as the arguments of a C function of the System V convention.
type Kind uint8

// The kinds. A Number, Lane or Constant is one float64, for every lane.
const (
	Register Kind = iota
	Row           // At bytes into the rows
	Numbers       // a Number for each lane of the rows, one after another
	Number        // At bytes into the numbers
	Lane          // At bytes into the rows, whichever vector the routine has reached
	Constant      // At bytes into the code
)

// Operand is a vector. The counter, unless it is 0, moves it by so many rows or numbers.
type Operand struct {
	Kind    Kind
	Counter uint16
	At      int32
}

func (x Operand) isIndexed() bool { return x.Counter != 0 || x.Kind == Numbers || x.Kind == Lane }

const maskRegister = 1

// Assembler writes routines that loop over the vectors of a row.
type Assembler struct {
	Code     []byte
	Wide     bool // AVX-512, not AVX2
	RowShift byte // a row has 1<<RowShift bytes

	top   int     // of the loop
	index Operand // the kind and counter whose offset is in rax
}

// Registers returns how many vector registers the caller may use. Three more are the Assembler's own.
func (a *Assembler) Registers() int32 {
	if a.Wide {
		return 29
	}
	return 13
}

// Constant places the bits of a float64 in the code, outside any routine.
func (a *Assembler) Constant(bits uint64) Operand {
	a.Code = binary.LittleEndian.AppendUint64(a.Code, bits)
	return Operand{Kind: Constant, At: int32(len(a.Code) - 8)}
}

// Begin starts a routine and returns its position.
func (a *Assembler) Begin() int {
	const breakpoint, fetchBlock = 0xcc, 64
	for len(a.Code)%fetchBlock != 0 {
		a.Code = append(a.Code, breakpoint)
	}
	a.index = Operand{}
	return len(a.Code)
}

// Loop starts the part of a routine that runs for each vector.
func (a *Assembler) Loop() { a.top, a.index = len(a.Code), Operand{} }

// NextVector goes on to the next vector of each row, unless that was the last.
func (a *Assembler) NextVector() {
	bytes := byte(32)
	if a.Wide {
		bytes = 64
	}
	a.Code = append(a.Code,
		0x48, 0x83, 0xc7, bytes, // add rdi, bytes
		0x48, 0x39, 0xcf, // cmp rdi, rcx
		0x0f, 0x82) // jb top
	a.relative(a.top)
}

// KeepRows notes where the rows start.
func (a *Assembler) KeepRows() { a.Code = append(a.Code, 0x49, 0x89, 0xf8) } // mov r8, rdi

// NextPass steps a counter by 1 or -1 and goes back to a position, unless the counter stands at
// the end plus an offset. It also stops at each multiple of 64, so that the caller can be interrupted.
func (a *Assembler) NextPass(position int, counter, end uint16, offset int32, stride int8) {
	a.word(8*int32(end), 0x4c, 0x8b, 0x8a) // mov r9, [rdx + 8*end]
	a.word(offset, 0x49, 0x81, 0xc1)       // add r9, offset
	a.loadCounter(counter)
	a.Code = append(a.Code,
		0x4c, 0x39, 0xc8, // cmp rax, r9
		0x74, 23, // je over the rest
		0xa8, 63, // test al, 63
		0x74, 19, // jz over the rest
		0x48, 0x83, 0xc0, byte(stride), // add rax, stride
		0x4c, 0x89, 0xc7) // mov rdi, r8
	a.storeCounter(counter)
	a.Code = append(a.Code, 0xe9) // jmp position
	a.relative(position)
}

// SetCounter sets one counter to scale times another, plus a third.
func (a *Assembler) SetCounter(dst, scaled uint16, scale int32, added uint16) {
	a.word(8*int32(scaled), 0x48, 0x69, 0x82) // imul rax, [rdx + 8*scaled], scale
	a.word(scale)
	a.word(8*int32(added), 0x48, 0x03, 0x82) // add rax, [rdx + 8*added]
	a.storeCounter(dst)
}

// SetCounterTo sets a counter to a Number that is whole.
func (a *Assembler) SetCounterTo(dst uint16, x Operand) {
	a.loadCounter(x.Counter)
	a.word(x.At, 0xc4, 0xe1, 0xfb, 0x2c, 0x84, 0xc6) // vcvttsd2si rax, [rsi + 8*rax + At]
	a.storeCounter(dst)
}

func (a *Assembler) loadCounter(c uint16) { a.word(8*int32(c), 0x48, 0x8b, 0x82) } // mov rax, [rdx + 8*c]

func (a *Assembler) storeCounter(c uint16) {
	a.index = Operand{}
	a.word(8*int32(c), 0x48, 0x89, 0x82) // mov [rdx + 8*c], rax
}

// End returns from the routine.
func (a *Assembler) End() { a.Code = append(a.Code, 0xc3) }

// Load sets register dst to x.
func (a *Assembler) Load(dst int32, x Operand) {
	if x.Kind >= Number {
		a.encode(broadcast, dst, 0, x)
	} else {
		a.encode(load, dst, 0, x)
	}
}

// Store sets a Row to register x.
func (a *Assembler) Store(dst Operand, x int32) { a.encode(store, x, 0, dst) }

// inRegister returns the register of x, which if need be is one of the Assembler's own.
func (a *Assembler) inRegister(x Operand, own int32) Operand {
	if x.Kind == Register {
		return x
	}
	a.Load(a.Registers()+own, x)
	return Operand{At: a.Registers() + own}
}

// asLast returns x in a form that can be the last operand of an instruction.
func (a *Assembler) asLast(x Operand, own int32) Operand {
	if x.Kind >= Number && !a.Wide {
		return a.inRegister(x, own)
	}
	return x
}

// Apply sets register dst to x op y, or to the Sqrt of y.
func (a *Assembler) Apply(op Opcode, dst int32, x, y Operand) {
	if x.Kind != Register && y.Kind == Register && (op == Add || op == Mul) {
		x, y = y, x
	}
	first := a.inRegister(x, 0)
	if x == y {
		y = first
	}
	a.encode(op, dst, first.At, a.asLast(y, 1))
}

// Floor sets register dst to x, rounded down.
func (a *Assembler) Floor(dst int32, x Operand) {
	const downwards = 9
	a.encode(round, dst, 0, a.inRegister(x, 0))
	a.Code = append(a.Code, downwards)
}

// Choose sets register dst to yes where x has the relation to y, and else to no.
func (a *Assembler) Choose(dst int32, x Operand, relation Relation, y, yes, no Operand) {
	mask, blend := a.Registers(), blendBySign
	if a.Wide {
		mask, blend = maskRegister, blendByMask
	}
	a.encode(compare, mask, a.inRegister(x, 0).At, a.inRegister(y, 1))
	a.Code = append(a.Code, byte(relation))
	a.encode(blend, dst, a.inRegister(no, 1).At, a.asLast(yes, 2))
	if !a.Wide {
		a.Code = append(a.Code, byte(mask)<<4)
	}
}

// encode writes a VEX or EVEX instruction. Those that have no second register take 0.
func (a *Assembler) encode(op Opcode, first, second int32, last Operand) {
	const rdi, rsi, rip, withIndex, direct, displaced = 7, 6, 5, 4, 0xc0, 0x80
	a.prepareIndex(last)
	r, v, b := byte(first), byte(second), byte(0)
	if last.Kind == Register {
		b = byte(last.At)
	}
	high := (r&8<<4 | b&16<<2 | b&8<<2) ^ 0xe0 | byte(op>>8) // the fourth and fifth bits go inverted
	if a.Wide {
		length := 0x40 | ^v&16>>1
		if op == blendByMask {
			length |= maskRegister
		}
		if last.Kind >= Number && op != broadcast {
			length |= 0x10
		}
		a.Code = append(a.Code, 0x62, high|^r&16, 0x85|^v&15<<3, length, byte(op))
	} else {
		doubles := byte(0) // the others have it in their opcode
		if op == MultiplyAdd {
			doubles = 0x80
		}
		a.Code = append(a.Code, 0xc4, high, doubles|0x05|^v&15<<3, byte(op))
	}
	field, base, scale := r&7<<3, byte(rdi), byte(0)
	if last.Kind > Row {
		base = rsi
	}
	if last.Kind == Number {
		scale = 3 << 6
	}
	switch {
	case last.Kind == Register:
		a.Code = append(a.Code, direct|field|b&7)
	case last.Kind == Constant:
		a.Code = append(a.Code, field|rip)
		a.relative(int(last.At))
	case !last.isIndexed():
		a.word(last.At, displaced|field|base)
	default:
		a.word(last.At, displaced|field|withIndex, scale|base)
	}
}

func (a *Assembler) prepareIndex(x Operand) {
	if x.At = 0; !x.isIndexed() || x == a.index {
		return
	}
	a.index = x
	if x.Kind != Lane {
		a.loadCounter(x.Counter)
	}
	switch x.Kind {
	case Row:
		a.Code = append(a.Code, 0x48, 0xc1, 0xe0, a.RowShift) // shl rax, RowShift
	case Numbers:
		a.Code = append(a.Code, 0x48, 0x8d, 0x04, 0xc7, 0x4c, 0x29, 0xc0) // lea rax, [rdi + 8*rax]; sub rax, r8
	case Lane:
		a.Code = append(a.Code, 0x4c, 0x89, 0xc0, 0x48, 0x29, 0xf0) // mov rax, r8; sub rax, rsi
	}
}

// relative ends an instruction with the distance from there to a position.
func (a *Assembler) relative(position int) { a.word(int32(position - len(a.Code) - 4)) }

func (a *Assembler) word(n int32, before ...byte) {
	a.Code = binary.LittleEndian.AppendUint32(append(a.Code, before...), uint32(n))
}
