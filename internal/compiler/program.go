// Package compiler takes a graph through the passes to something that runs on batches:
//
//	graph -> ir -> opt -> autodiff -> opt -> vm and jit
//
// Package cudac is another back end of the same form.
package compiler

import (
	"context"
	"fmt"
	"sync"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/opt"
	"github.com/sablperf/sablperf/vec"
)

// MaxRegisters limits the values that a point holds at once. A derivative may hold a few times as many.
const MaxRegisters = 1 << 20

// Program is compiled code. It is an objectives.Mapping and, if it has one output, an
// objectives.Differentiable. Its derivatives are compiled when they are first wanted.
// It is safe for concurrent use.
type Program struct {
	source           *ir.Program
	values           func() (*executable, error)
	skipped, outputs int
	derivatives
}

// Compile returns the Program for some outputs. No loop may be open.
func Compile(outputs *graph.Outputs) (*Program, error) {
	p, err := Lazy(outputs)
	if err == nil && p.outputs > 0 {
		_, err = p.values()
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

// Lazy is Compile for a program that may never run. Until it does, it holds no copy of its data.
func Lazy(outputs *graph.Outputs) (*Program, error) {
	source, err := outputs.Extract()
	if err == nil {
		source, err = opt.Source(outputs.Builder().Context(), source)
	}
	if err != nil {
		return nil, err
	}
	return New(source), nil
}

// New returns the Program that runs source as it stands.
func New(source *ir.Program) *Program {
	blocked := sync.OnceValue(func() *ir.Program { return opt.Multiply(source) })
	values := sync.OnceValues(func() (*executable, error) { return newExecutable(blocked(), MaxRegisters) })
	return &Program{source: source, values: values, outputs: source.Outputs, derivatives: newDerivatives(source, blocked)}
}

// Source returns what p runs, and the number of its outputs that come before those of p.
func (p *Program) Source() (source *ir.Program, skipped int) { return opt.Finish(p.source), p.skipped }

// IR returns what p runs, as text.
func (p *Program) IR() string { return opt.Finish(p.source).String() }

// SkipWarmUp makes p's values use machine code from now on, where that is possible. The bits stay the same.
func (p *Program) SkipWarmUp() {
	if e, err := p.values(); err == nil {
		e.warmUp.Store(0)
		e.loneWork.Store(0)
	}
}

// Inputs returns the number of coordinates of a point.
func (p *Program) Inputs() int { return p.source.Inputs() }

// Outputs returns the number of outputs.
func (p *Program) Outputs() int { return p.outputs }

// Window returns the program for outputs from to to-1, which does none of the work after them.
func (p *Program) Window(from, to int) (*Program, error) {
	if from < 0 || from > to || to > p.outputs {
		return nil, fmt.Errorf("outputs %d to %d are not among the %d of the model", from, to, p.outputs)
	}
	window := *p
	window.skipped, window.outputs = p.skipped+from, to-from
	return &window, nil
}

// Evaluate sets f[i] to the first output at point i of x.
func (p *Program) Evaluate(ctx context.Context, isa vec.ISA, x vec.Batch, f []float64) error {
	if p.outputs == 0 {
		return errNoRoom
	}
	return p.run(ctx, isa, x, rowOf(f, x.Len))
}

// Map sets point i of out to the outputs at point i of x.
func (p *Program) Map(ctx context.Context, isa vec.ISA, x, out vec.Batch) error {
	if out.Dim < p.outputs {
		return errNoRoom
	}
	out.Dim = p.outputs
	return p.run(ctx, isa, x, out)
}

func (p *Program) run(ctx context.Context, isa vec.ISA, x, out vec.Batch) error {
	e, err := p.values()
	if err != nil {
		return err
	}
	return e.run(ctx, isa, x, p.skipped, out)
}

func rowOf(f []float64, n int) vec.Batch { return vec.Batch{Data: f, Dim: 1, Len: n} }
