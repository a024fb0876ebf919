package graph

import (
	"errors"
	"fmt"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/ir"
)

// Array is a list of values, indexed from 0 by Fixed values, which it checks. While every
// index is a constant it is only bookkeeping, and costs nothing when the program runs.
type Array struct {
	builder *Builder
	length  int
	home    *Scope  // the loop that may write it; nil if none may
	items   []Value // nil once the values are in memory alone
	memory  *Memory
	start   int // in memory
}

// Column returns a read-only array of data, which must not change afterwards.
func (b *Builder) Column(data []float64) *Array {
	return &Array{builder: b, length: len(data), memory: b.Data(data)}
}

// Pack returns an array that takes over values as its own.
func (b *Builder) Pack(values []Value) *Array {
	return &Array{builder: b, length: len(values), home: b.open, items: values}
}

// Len returns the number of elements.
func (a *Array) Len() int { return a.length }

// Values returns every element.
func (a *Array) Values() []Value {
	values := make([]Value, a.length)
	for i := range values {
		values[i] = a.At(Int(i))
	}
	return values
}

// At returns element i.
func (a *Array) At(i Value) Value {
	i, ok := a.checked(i)
	switch {
	case !ok:
		return Value{}
	case i.node == nil && a.items != nil:
		return a.items[int(i.number())]
	case a.memory == nil && !slices.ContainsFunc(a.items, func(x Value) bool { return x.node != nil }):
		a.count()
		a.memory = a.builder.Data(numbers(a.items))
	case a.memory == nil:
		a.store()
	}
	if a.start > 0 {
		i = i.Add(Int(a.start))
	}
	if a.memory.kind != ir.Array {
		return a.memory.Load(i)
	}
	return a.memory.load(i, a.home)
}

// Set replaces element i.
func (a *Array) Set(i, x Value) {
	if a.home != a.builder.open {
		a.builder.Fail(errors.New("an array is written that is read-only, or is not listed by its loop"))
		return
	}
	i, ok := a.checked(i)
	if !ok {
		return
	}
	if i.node != nil {
		a.moveTo(a.home)
	} else if a.items != nil {
		a.items[int(i.number())] = x
	}
	if a.memory != nil && a.memory.kind == ir.Data {
		a.memory = nil
	}
	if a.memory != nil {
		a.memory.Store(i, x)
	}
}

// checked returns an index that is safe to use in place of i, if there is one.
func (a *Array) checked(i Value) (Value, bool) {
	last := float64(a.length - 1)
	if i.Within(0, last) {
		return i, a.builder.err == nil
	}
	b := a.builder
	b.CheckWhole(i, 0, last, func(at func(Value) float64) error {
		return fmt.Errorf("index %v is outside an array of %d elements", at(i), a.length)
	})
	if i.node == nil || a.length == 0 || b.err != nil {
		return i, false
	}
	return b.guard.Select(i, Const(0)), true
}

// moveTo puts the values in memory alone, and lets s write them.
func (a *Array) moveTo(s *Scope) {
	if a.memory == nil || a.memory.kind == ir.Data {
		a.store()
	}
	a.items, a.home = nil, s
	a.memory.version++
}

func (a *Array) count() {
	if a.builder.copied += a.length; a.builder.copied > maxCopied {
		a.builder.Fail(fmt.Errorf("the model indexes arrays of more than the limit of %d elements in all", maxCopied))
	}
}

// store gives the items a memory, which is filled before any loop that is open inside home.
func (a *Array) store() {
	b, open := a.builder, a.builder.open
	a.count()
	a.memory, b.open = a.home.NewMemory(a.length), a.home
	for start, end := 0, 0; start < a.length && b.err == nil; start = end {
		for end < a.length && a.items[end].node == a.items[start].node {
			end++
		}
		a.memory.Fill(start, end, a.run(start, end))
	}
	b.open = open
}

// run returns the item at each index of a stretch of equal values, or of constants.
func (a *Array) run(start, end int) func(i Value) Value {
	items := a.items[start:end]
	if !slices.ContainsFunc(items, func(x Value) bool { return x != items[0] }) {
		return func(Value) Value { return items[0] }
	}
	column := a.builder.Data(numbers(items))
	return func(i Value) Value { return column.Load(i.Sub(Int(start))) }
}

func numbers(constants []Value) []float64 {
	column := make([]float64, len(constants))
	for i, c := range constants {
		column[i] = c.number()
	}
	return column
}

// Blank returns an array in memory alone. Each element must be set before it is read.
func (b *Builder) Blank(n int) *Array {
	return &Array{builder: b, length: n, home: b.open, memory: b.open.NewMemory(n)}
}

// Unchecked is At for the Inputs, where the caller sees to it that i lies within the array.
func (a *Array) Unchecked(i Value) Value { return a.memory.Load(i.Add(Int(a.start))) }
