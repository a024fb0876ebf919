package compiler

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/jit"
	"github.com/sablperf/sablperf/internal/compiler/opt"
	"github.com/sablperf/sablperf/internal/compiler/vm"
	"github.com/sablperf/sablperf/vec"
)

// patience is the number of instructions in loops between two looks at the context.
const patience = 1 << 15

// abreastCost is that of compiling a program again for a lone point, in units of making its machine code.
const abreastCost = 50

var errNoRoom = errors.New("the model's outputs do not match the space given")

// executable is a listing with its machines. It is interpreted at first, and then becomes machine code.
type executable struct {
	listing     *vm.Listing
	inputs      int
	interpreted func() []vm.Step
	translated  [][2]translation // by tier, for narrow and wide registers
	warmUp      atomic.Int64     // instructions still to be interpreted
	machines    sync.Pool

	abreast  func() *executable // for a lone point; nil if that gains nothing
	loneWork atomic.Int64       // instructions that lone points have yet to run before it is made
}

type translation struct {
	once  sync.Once
	steps []vm.Step
}

func newExecutable(source *ir.Program, maxRegisters int) (*executable, error) {
	source = opt.Finish(source)
	l, err := vm.Compile(source, maxRegisters)
	if err != nil {
		return nil, err
	}
	e := &executable{listing: l, inputs: source.Inputs(), translated: make([][2]translation, asm.Best()+1)}
	e.interpreted = sync.OnceValue(func() []vm.Step { return vm.Interpreted(l.Code) })
	// Interpreting so many takes about as long as making machine code, which a short job is spared.
	// A run takes a few for each datum, so much data makes no short job.
	translating := int64(4000 + 10*len(l.Code))
	e.warmUp.Store(translating - int64(2*len(l.Data)))
	e.loneWork.Store(abreastCost * translating)
	e.abreast = sync.OnceValue(func() (lone *executable) {
		if p := opt.Abreast(source, asm.Lanes); p != source {
			lone, _ = newExecutable(p, maxRegisters) // past a limit, e serves
		}
		return lone
	})
	return e, nil
}

// forLonePoint returns what runs one point fastest. The kernels of x86 repeat it in every lane.
func (e *executable) forLonePoint(tier asm.Tier) *executable {
	if tier != asm.AVX2 && tier != asm.AVX512 || e.loneWork.Load() > 0 {
		return e
	}
	return cmp.Or(e.abreast(), e)
}

// run drops so many outputs, and then fills the rows of each batch of outs in turn.
func (e *executable) run(ctx context.Context, isa vec.ISA, x vec.Batch, skipped int, outs ...vec.Batch) error {
	if x.Len == 0 {
		return nil
	}
	if x.Dim != e.inputs || !holds(x, x.Len) {
		return fmt.Errorf("the model takes points of %d coordinates, not %d", e.inputs, x.Dim)
	}
	for _, out := range outs {
		if !holds(out, x.Len) {
			return errNoRoom
		}
	}
	tier := asm.Tier(isa).Usable()
	if x.Len == 1 {
		e = e.forLonePoint(tier)
	}
	m, _ := e.machines.Get().(*vm.Machine)
	if m == nil {
		m = vm.NewMachine(e.listing)
	}
	var err error
	m.Width, m.InStride, m.Patience = vm.Width(x.Len), x.Stride, patience
	for start := 0; start < x.Len && err == nil; start += vm.Block {
		m.In, m.Points, m.Next, m.Output = x.Slice(start, x.Len).Data, min(vm.Block, x.Len-start), 0, -skipped
		err = e.block(ctx, tier, m, start, outs)
	}
	m.In, m.Out = nil, nil
	e.machines.Put(m)
	return err
}

func (e *executable) block(ctx context.Context, tier asm.Tier, m *vm.Machine, start int, outs []vec.Batch) (err error) {
	cold, work := e.warmUp.Load() > 0, len(e.listing.Code)
	if cold {
		m.Code = e.interpreted()
	} else {
		t := &e.translated[tier][m.Width/vm.Block]
		t.once.Do(func() { t.steps = jit.Translated(tier, m.Width, e.listing.Code) })
		m.Code = t.steps
	}
	for _, out := range outs {
		if out.Dim == 0 {
			continue
		}
		m.Out, m.OutStride, m.Outputs = out.Data[start:], out.Stride, out.Dim
		for m.Output < m.Outputs && err == nil {
			before := m.Patience
			m.Run(tier)
			if work += before - m.Patience; m.Patience <= 0 {
				m.Patience, err = patience, ctx.Err()
			}
		}
		m.Output = 0
	}
	if cold {
		e.warmUp.Add(int64(-work))
	}
	if m.Points == 1 && e.loneWork.Load() > 0 {
		e.loneWork.Add(int64(-work))
	}
	return err
}

// holds reports whether the kernel can safely touch so many points of b.
func holds(b vec.Batch, points int) bool {
	return b.Dim == 0 || b.Len >= points && b.Stride >= 0 && (b.Dim-1)*b.Stride+points <= len(b.Data)
}
