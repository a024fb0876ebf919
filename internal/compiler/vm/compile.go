package vm

import (
	"fmt"
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

const (
	maxCounters = 1 << 16
	maxData     = 1 << 29
)

// Compile returns the listing of p, which may use so many registers.
func Compile(p *ir.Program, maxRegisters int) (*Listing, error) {
	c := compiler{demand: newDemand(p), places: make([]Operand, len(p.Code)), counters: map[ir.Ref]uint16{}, nextCounter: 1}
	c.followers, c.madeEarly = c.pairAngles(), map[ir.Ref]bool{}
	size := 0
	for _, column := range p.Columns {
		size += len(column)
	}
	if size > maxData {
		return nil, fmt.Errorf("the model uses more than the limit of %d numbers of data", maxData)
	}
	for _, in := range p.Code {
		if in.Kind == ir.Constant {
			size++
		}
	}
	c.listing = Listing{Code: make([]Instruction, 0, len(p.Code)), Data: make([]float64, 0, size), Counters: 1}
	c.expiring = make([][]lease, len(p.Code)+1)
	for at := range p.Code {
		if c.emit(ir.Ref(at)); c.listing.Registers > maxRegisters {
			return nil, fmt.Errorf("the model holds more than the limit of %d values that depend on parameters", maxRegisters)
		}
	}
	if c.listing.Counters > maxCounters {
		return nil, fmt.Errorf("the model has more than the limit of %d loops and computed indices at once", maxCounters)
	}
	return &c.listing, nil
}

// compiler turns a program into instructions, and assigns registers and counters as it goes.
type compiler struct {
	*demand
	listing     Listing
	places      []Operand // of each value, or of the start of an array
	counters    map[ir.Ref]uint16
	followers   map[ir.Ref]ir.Ref // from pairAngles
	madeEarly   map[ir.Ref]bool
	nextCounter int
	free        []int32
	expiring    [][]lease // by the instruction that reads them for the last time
	latest      ir.Ref    // the result of the last instruction, if it has a register of its own
}

// lease is a register, and the position in the listing of the instruction that sets it, or -1 if several do.
type lease struct {
	register int32
	setter   int
}

func (c *compiler) emit(at ir.Ref) {
	in, needed := &c.Code[at], c.uses[at].reads > 0
	if in.Kind != ir.Loop && in.Kind != ir.End { // those copy values first
		c.expire(at)
	}
	switch {
	case in.Kind == ir.Constant && needed:
		c.places[at] = c.addData(in.Number)
	case in.Kind == ir.Data:
		c.places[at] = c.addData(c.Columns[in.Size]...)
	case in.IsArray():
		c.places[at] = Operand{Offset: int32(min(c.listing.Registers, math.MaxInt32)), Space: InRegister}
		if c.listing.Registers += int(in.Size); in.Kind == ir.Inputs {
			c.append(Instruction{Action: Input, A: Operand{Offset: in.Size, Space: InCounter}})
		} else if in.Kind == ir.Product {
			c.multiply(Product, in.Op, at, in)
		}
	case in.Kind == ir.AddTransposed:
		c.multiply(AddTransposed, ops.MultiplyAdd, in.Stores(), in)
	case in.Kind == ir.Compute && needed && !c.madeEarly[at]:
		var args [3]Operand
		for i, arg := range in.Operands() {
			args[i] = c.places[arg]
		}
		c.compute(at, c.withFollower(at, Instruction{Op: in.Op, A: args[0], B: args[1], C: args[2]}))
	case in.Kind == ir.Load && needed && c.isOverwritten(at):
		c.compute(at, Instruction{Op: ops.Move, A: c.element(in)})
	case in.Kind == ir.Load && needed:
		c.places[at] = c.element(in)
	case in.Kind == ir.Lane && needed:
		c.compute(at, Instruction{Action: Lane, A: c.places[in.Args[0]], C: Operand{Offset: int32(c.Code[in.Args[1]].Number)}})
	case in.Kind == ir.Gather && needed:
		c.compute(at, Instruction{Action: Gather, A: c.element(in)})
	case in.Kind == ir.Store:
		c.store(c.element(in), in.Args[2])
	case in.Kind == ir.Loop:
		c.begin(at)
	case in.Kind == ir.While:
		c.append(Instruction{Action: While, A: c.places[in.Args[0]]})
	case in.Kind == ir.End:
		c.end(in.Args[0])
	case in.Kind == ir.Output:
		c.append(Instruction{Action: Output, A: c.places[in.Args[0]]})
	}
	if how, has := c.counted[at]; how.scale != 0 {
		a, b := c.counter(index{counter: how.scaled}), c.counter(index{counter: how.added})
		c.append(Instruction{Action: AddIndex, Dst: c.newCounter(at), A: a, B: b, C: Operand{Offset: how.scale}})
	} else if has {
		c.append(Instruction{Action: ToIndex, Dst: c.newCounter(at), A: c.places[at]})
	}
}

func (c *compiler) append(in Instruction) { c.listing.Code, c.latest = append(c.listing.Code, in), 0 }

func (c *compiler) addData(numbers ...float64) Operand {
	place := Operand{Offset: int32(len(c.listing.Data)), Space: InData}
	c.listing.Data = append(c.listing.Data, numbers...)
	return place
}

// expire frees the registers that the next instruction reads for the last time.
func (c *compiler) expire(at ir.Ref) {
	for _, l := range c.expiring[at] {
		if c.free = append(c.free, l.register); l.setter >= 0 {
			c.listing.Code[l.setter].Life = int32(len(c.listing.Code) - l.setter)
		}
	}
	c.expiring[at] = nil
}

// newRegister returns one that is free again once the instruction last has read it.
func (c *compiler) newRegister(last ir.Ref, setter int) Operand {
	register := int32(c.listing.Registers)
	if n := len(c.free) - 1; n >= 0 {
		register, c.free = c.free[n], c.free[:n]
	} else {
		c.listing.Registers++
	}
	c.expiring[last] = append(c.expiring[last], lease{register, setter})
	return Operand{Offset: register, Space: InRegister}
}

// compute appends in, with a place for its result, unless that has been given a carry's.
func (c *compiler) compute(at ir.Ref, in Instruction) {
	own := c.places[at].Space == Unused
	if own {
		c.places[at] = c.newRegister(max(c.uses[at].last, at+1), len(c.listing.Code))
	}
	in.Dst = c.places[at]
	if c.append(in); own {
		c.latest = at
	}
}

// store redirects the instruction that made x, if nothing else reads it.
func (c *compiler) store(element Operand, x ir.Ref) {
	if last := &c.listing.Code[len(c.listing.Code)-1]; x == c.latest && c.uses[x].reads == 1 {
		last.Dst, last.Life, c.latest = element, 0, 0
		return
	}
	c.move(element, c.places[x])
}

func (c *compiler) multiply(action Action, op ops.Op, sums ir.Ref, in *ir.Instruction) {
	c.append(Instruction{
		Action: action, Op: op, Dst: c.places[sums], A: c.element(in), B: c.places[in.Loads()],
		C: Operand{Offset: int32(c.Len(sums))}, Life: int32(c.Len(in.Loads())),
	})
}

func (c *compiler) move(to, from Operand) {
	if to != from {
		c.append(Instruction{Op: ops.Move, Dst: to, A: from})
	}
}

func (c *compiler) newCounter(at ir.Ref) Operand {
	c.counters[at] = uint16(c.nextCounter)
	c.nextCounter++
	c.listing.Counters = max(c.listing.Counters, c.nextCounter)
	return c.counter(index{counter: at})
}

func (c *compiler) counter(i index) Operand {
	return Operand{Offset: i.offset, Counter: c.counters[i.counter], Space: InCounter}
}

// element returns what a Load or Store reads or writes.
func (c *compiler) element(in *ir.Instruction) Operand {
	array, i := c.places[in.Args[0]], c.counter(c.indices[in.Args[1]])
	return Operand{Offset: array.Offset + i.Offset, Counter: i.Counter, Space: array.Space}
}

// bounds returns the instruction that starts or repeats a loop.
func (c *compiler) bounds(action Action, loop ir.Ref) Instruction {
	in := &c.Code[loop]
	from, to := c.counter(c.indices[in.Args[0]]), c.counter(c.indices[in.Args[1]])
	if in.Down {
		return Instruction{Action: action, Stride: -1, Dst: c.counter(index{counter: loop}), A: to, B: from}
	}
	return Instruction{Action: action, Stride: 1, Dst: c.counter(index{counter: loop}), A: from, B: to}
}

// begin gives each carry a register, which its Result shares, and starts the loop.
func (c *compiler) begin(loop ir.Ref) {
	block := c.Blocks[loop]
	results := map[ir.Ref][]ir.Ref{}
	for at := block.End + 1; int(at) < len(c.Code) && c.Code[at].Kind == ir.Result; at++ {
		results[c.Code[at].Args[0]] = append(results[c.Code[at].Args[0]], at)
	}
	for _, carry := range block.Carries {
		last := block.End + 1
		for _, result := range results[carry] {
			last = max(last, c.uses[result].last, result+1)
		}
		c.places[carry] = c.newRegister(last, -1)
		c.move(c.places[carry], c.places[c.Code[carry].Args[0]])
		for _, result := range results[carry] {
			c.places[result] = c.places[carry]
		}
		if next := c.Code[carry].Args[1]; c.canUpdateInPlace(loop, carry, next) {
			c.places[next] = c.places[carry]
		}
	}
	c.expire(loop)
	c.newCounter(loop)
	if c.append(c.bounds(Loop, loop)); c.uses[loop].reads > 0 {
		c.compute(loop, Instruction{Action: FromIndex, A: c.counter(index{counter: loop})})
	}
}

// canUpdateInPlace reports whether the next value of a carry can be computed into its register.
func (c *compiler) canUpdateInPlace(loop, carry, next ir.Ref) bool {
	block := c.Blocks[loop]
	return c.Code[next].Kind == ir.Compute && c.Parent[next] == loop && c.places[next].Space == Unused && c.uses[carry].last <= next &&
		!(block.Exits && slices.ContainsFunc(c.Code[next:block.End], func(in ir.Instruction) bool { return in.Kind == ir.While }))
}

// end sets all the carries at once, and repeats the loop.
func (c *compiler) end(loop ir.Ref) {
	block := c.Blocks[loop]
	nexts := make([]Operand, len(block.Carries))
	for k, carry := range block.Carries {
		next := c.Code[carry].Args[1]
		if nexts[k] = c.places[next]; c.Code[next].Kind == ir.Carry && loop < next && next < carry {
			nexts[k] = c.newRegister(block.End, -1)
			c.move(nexts[k], c.places[next])
		}
	}
	for k, carry := range block.Carries {
		c.move(c.places[carry], nexts[k])
	}
	c.expire(block.End)
	c.append(c.bounds(Next, loop))
	c.nextCounter = int(c.counters[loop])
}
