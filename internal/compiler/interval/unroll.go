package interval

import (
	"context"
	"errors"
	"fmt"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// ErrTooLong is the refusal of programs that take more steps than were allowed.
var ErrTooLong = errors.New("the formula is too long")

// Unroll joins programs of the same inputs into one that has all their outputs, and no loops
// or arrays. It takes at most so many steps, and fails if an operation has no enclosure.
func Unroll(steps int, programs ...*ir.Program) (*ir.Program, error) {
	b, inputs := newBuilder(programs[0].Inputs())
	u := unrolling{left: steps, outputs: b.NewOutputs()}
	for _, p := range programs {
		u.p, u.Nesting = p, p.Nesting()
		u.values, u.arrays = make([]graph.Value, len(p.Code)), map[ir.Ref][]graph.Value{0: inputs}
		if err := u.body(ir.Root); err != nil {
			return nil, err
		}
	}
	p, err := u.outputs.Extract()
	if err != nil {
		return nil, err
	}
	for _, in := range p.Code {
		if in.Kind == ir.Compute && in.Op.Enclosure().Shape == ops.Unknown {
			return nil, fmt.Errorf("no bounds are known for the function %v", in.Op)
		}
	}
	return p, nil
}

func newBuilder(inputs int) (*graph.Builder, []graph.Value) {
	b := graph.NewBuilder(context.Background())
	return b, b.Inputs(inputs).Values()
}

// unrolling runs a program on expressions in place of numbers.
type unrolling struct {
	p *ir.Program
	ir.Nesting
	values  []graph.Value
	arrays  map[ir.Ref][]graph.Value
	outputs *graph.Outputs
	left    int // steps
}

func (u *unrolling) index(x ir.Ref) int {
	i, _ := u.values[x].Constant()
	return int(i)
}

func (u *unrolling) body(loop ir.Ref) error {
	for _, at := range u.Blocks[loop].Body {
		in := &u.p.Code[at]
		if in.Kind == ir.Array {
			u.left -= int(in.Size)
		}
		if u.left--; u.left < 0 {
			return ErrTooLong
		}
		switch in.Kind {
		case ir.Inputs, ir.Data:
		case ir.Constant:
			u.values[at] = graph.Const(in.Number)
		case ir.Array:
			u.arrays[at] = make([]graph.Value, in.Size)
		case ir.Compute:
			args := [...]graph.Value{u.values[in.Args[0]], u.values[in.Args[1]], u.values[in.Args[2]]}
			u.values[at] = graph.Apply(in.Op, args[:in.Op.Arity()]...)
		case ir.Load:
			if array, i := &u.p.Code[in.Args[0]], u.index(in.Args[1]); array.Kind == ir.Data {
				u.values[at] = graph.Const(u.p.Columns[array.Size][i])
			} else {
				u.values[at] = u.arrays[in.Args[0]][i]
			}
		case ir.Store:
			u.arrays[in.Args[0]][u.index(in.Args[1])] = u.values[in.Args[2]]
		case ir.Loop:
			if err := u.loop(at); err != nil {
				return err
			}
		case ir.Result:
			u.values[at] = u.values[in.Args[0]]
		case ir.Output:
			u.outputs.Add(u.values[in.Args[0]])
		default:
			return errors.New("no bounds are known for what is computed by iterating, such as a differential equation")
		}
	}
	return nil
}

func (u *unrolling) loop(at ir.Ref) error {
	in, carries := &u.p.Code[at], u.Blocks[at].Carries
	next := make([]graph.Value, len(carries))
	carry := func(argument int) {
		for k, c := range carries {
			next[k] = u.values[u.p.Code[c].Args[argument]]
		}
		for k, c := range carries {
			u.values[c] = next[k]
		}
	}
	carry(0)
	from, to := u.index(in.Args[0]), u.index(in.Args[1])
	for i := from; i <= to; i++ {
		if u.left -= 1 + len(carries); u.left < 0 {
			return ErrTooLong
		}
		if u.values[at] = graph.Int(i); in.Down {
			u.values[at] = graph.Int(from + to - i)
		}
		if err := u.body(at); err != nil {
			return err
		}
		carry(1)
	}
	return nil
}

// Negated returns a program from Unroll with minus its first output.
func Negated(p *ir.Program) *ir.Program {
	r, first := graph.NewReplay(p, p.Inputs()), true
	r.Body(ir.Root, func(at ir.Ref) {
		if in := &p.Code[at]; in.Kind == ir.Output && first {
			r.Output(r.Values[in.Args[0]].Neg())
			first = false
		} else {
			r.Copy(at)
		}
	})
	return r.Finish(p.Outputs)
}
