package compiler_test

import (
	"math/rand/v2"
	"testing"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ops"
	"github.com/sablperf/sablperf/internal/testing/testenv"
	"github.com/sablperf/sablperf/vec"
)

func TestEachFunctionMatchesItsTwinOverItsWholeRange(t *testing.T) {
	random, n := rand.New(rand.NewPCG(1, 2)), 10_000
	if testing.Short() {
		n = 300
	}
	for _, wild := range []float64{0.9, 0.1, 0} {
		x, y := vec.Batch{Data: testenv.Awkward(random, 3*n, wild), Dim: 3, Len: n, Stride: n}, make([]float64, n)
		for op := range ops.All() {
			if op.IsPlain() {
				continue
			}
			b := graph.NewBuilder(t.Context())
			p := must(compile(b, graph.Apply(op, b.Inputs(3).Values()[:op.Arity()]...)))
			for _, isa := range vec.Supported() {
				if err := p.Evaluate(t.Context(), isa, x, y); err != nil {
					t.Fatal(err)
				}
				for i, got := range y {
					if want := op.Apply(x.Row(0)[i], x.Row(1)[i], x.Row(2)[i]); !same(got, want) {
						t.Fatalf("%v: %v at %v is %v, want %v", isa, op, x.Point(i, nil), got, want)
					}
				}
			}
		}
	}
}

// The machine makes a sine and a cosine of one angle together, in either order, also where they replace it.
func TestASineAndACosineOfOneAngle(t *testing.T) {
	const n, passes = 300, 200
	x := vec.Batch{Data: testenv.Awkward(rand.New(rand.NewPCG(3, 4)), 2*n, 0.2), Dim: 2, Len: n, Stride: n}
	for _, order := range [][2]ops.Op{{ops.Sin, ops.Cos}, {ops.Cos, ops.Sin}} {
		b := graph.NewBuilder(t.Context())
		inputs := b.Inputs(2).Values()
		state := b.Pack([]graph.Value{inputs[0], inputs[1]})
		b.For(graph.Const(1), graph.Const(passes), []*graph.Array{state}, func(graph.Value) {
			u, v := state.At(graph.Const(0)), state.At(graph.Const(1))
			sum := v.Add(graph.Apply(order[0], u)).Add(graph.Apply(order[0], v))
			state.Set(graph.Const(0), graph.Apply(order[1], u))
			state.Set(graph.Const(1), sum.Mul(graph.Apply(order[1], v)))
		})
		p := must(compile(b, state.Values()...))
		for _, isa := range vec.Supported() {
			y := vec.NewBatch(2, n)
			if err := p.Map(t.Context(), isa, x, y); err != nil {
				t.Fatal(err)
			}
			for i := range n {
				u, v := x.Row(0)[i], x.Row(1)[i]
				for range passes {
					u, v = order[1].Apply(u, 0, 0), (v+order[0].Apply(u, 0, 0)+order[0].Apply(v, 0, 0))*order[1].Apply(v, 0, 0)
				}
				if !same(y.Row(0)[i], u) || !same(y.Row(1)[i], v) {
					t.Fatalf("%v: %v gives %v, want %v and %v", isa, x.Point(i, nil), y.Point(i, nil), u, v)
				}
			}
		}
	}
}
