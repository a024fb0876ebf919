package compiler_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/autodiff"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/jit"
	"github.com/sablperf/sablperf/internal/compiler/opt"
	"github.com/sablperf/sablperf/internal/compiler/vm"
	"github.com/sablperf/sablperf/vec"
)

const longest = 60 // of the ranges and the arrays of randomLoops

// randomLoops has loops over data, which read their arrays in every way and may carry a state.
func randomLoops(t *testing.T, random *rand.Rand) *ir.Program {
	b := graph.NewBuilder(t.Context())
	numbers, places := make([]float64, 2*longest), make([]float64, longest)
	for i := range numbers {
		numbers[i], places[i/2] = random.NormFloat64(), float64(random.IntN(longest))
	}
	inputs, data, picks, room := b.Inputs(longest), b.Data(numbers), b.Data(places), b.Open().NewMemory(longest)
	sum, state := b.NewVariable(0), b.NewVariable(0.5)
	b.Loop(longest, nil, func(i graph.Value) { room.Store(i, inputs.At(i).Cos()) })
	var value func(i graph.Value, depth int) graph.Value
	value = func(i graph.Value, depth int) graph.Value {
		if depth == 0 {
			return []graph.Value{
				data.Load(i), data.Load(i.Add(number(3))), data.Load(i.Mul(number(2))), inputs.Unchecked(i), inputs.Unchecked(picks.Load(i)),
				inputs.At(number(1)), room.Load(i), room.Load(number(2)), i.Div(number(longest)), state.Get(),
			}[random.IntN(10)]
		}
		x, y := value(i, depth-1), value(i, random.IntN(depth))
		return []graph.Value{x.Add(y), x.Mul(y).Sin(), x.Cos().Sub(y), x.Div(y.Square().Add(number(1)))}[random.IntN(4)]
	}
	body := func(i graph.Value) {
		sum.Add(value(i, 3))
		if random.IntN(3) == 0 {
			state.Set(value(i, 2).Sin())
		}
		if random.IntN(4) == 0 {
			room.Store(i, value(i, 2).Sin())
		}
	}
	b.Passes(graph.Int(random.IntN(9)), graph.Int(longest-1-random.IntN(30)), random.IntN(3) == 0, body)
	b.Passes(number(0), number(4), false, func(k graph.Value) { // from 35 passes to none
		b.Passes(k.Mul(number(11)), number(34), random.IntN(3) == 0, body)
	})
	p, err := b.OutputsOf(sum.Get().Mul(state.Get())).Extract()
	if err == nil {
		p, err = opt.Source(t.Context(), p)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// inEveryLane runs p on one point, and returns its outputs in all the lanes.
func inEveryLane(t *testing.T, p *ir.Program, tier asm.Tier, translated bool, point []float64) []float64 {
	listing, err := vm.Compile(p, 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	m := vm.NewMachine(listing)
	if m.Code = vm.Interpreted(listing.Code); translated {
		m.Code = jit.Translated(tier, asm.Lanes, listing.Code)
	}
	for _, x := range point {
		m.In = append(m.In, slices.Repeat([]float64{x}, asm.Lanes)...)
	}
	m.Width, m.Points, m.InStride, m.OutStride = asm.Lanes, asm.Lanes, asm.Lanes, asm.Lanes
	m.Out, m.Outputs, m.Patience = make([]float64, p.Outputs*asm.Lanes), p.Outputs, math.MaxInt
	m.Run(tier)
	return m.Out
}

func TestPassesAbreastKeepEveryBit(t *testing.T) {
	programs, changed := 100, 0
	if testing.Short() {
		programs = 5
	}
	for seed := range uint64(programs) {
		random := rand.New(rand.NewPCG(seed, 7))
		source, point := randomLoops(t, random), make([]float64, longest)
		for j := range point {
			point[j] = random.NormFloat64()
		}
		for _, p := range []*ir.Program{opt.Finish(source), opt.Finish(opt.Derived(autodiff.Gradient(source, nil, autodiff.Fast)))} {
			abreast := opt.Abreast(p, asm.Lanes)
			if abreast == p {
				continue
			}
			if changed++; abreast.Check() != nil {
				t.Fatalf("seed %d: %v", seed, abreast.Check())
			}
			want := inEveryLane(t, p, asm.Best(), false, point)
			if math.IsNaN(want[0]) {
				t.Fatalf("seed %d has no value to compare", seed)
			}
			for _, tier := range asm.Tiers() {
				for _, translated := range []bool{false, true} {
					if !slices.EqualFunc(inEveryLane(t, abreast, tier, translated, point), want, same) {
						t.Fatalf("seed %d differs on %v, with machine code %v", seed, tier, translated)
					}
				}
			}
		}
	}
	if changed < programs {
		t.Errorf("only %d of %d programs were changed", changed, 2*programs)
	}
}

func TestALonePointHasTheBitsOfABatchOnceItsProgramIsHot(t *testing.T) {
	const rows, calls = 1003, 300
	random, b := rand.New(rand.NewPCG(8, 9)), graph.NewBuilder(t.Context())
	inputs, sum, level := b.Inputs(elements), b.NewVariable(0), b.NewVariable(0)
	times, groups := make([]float64, rows), make([]float64, rows)
	for i := range times {
		times[i], groups[i] = random.NormFloat64(), float64(random.IntN(elements))
	}
	time, group := b.Column(times), b.Column(groups)
	b.Loop(rows, nil, func(i graph.Value) {
		wave := inputs.At(group.At(i)).Mul(time.At(i)).Sin().Exp()
		level.Set(level.Get().Mul(number(0.5)).Add(wave))
		sum.Add(level.Get().Mul(wave))
	})
	p, x := must(compile(b, sum.Get())), randomBatch(random, calls)
	want, wanted, got, gradient := make([]float64, calls), vec.NewBatch(elements, calls), make([]float64, 1), vec.NewBatch(elements, 1)
	if err := p.Gradient(t.Context(), vec.Auto, x, want, wanted); err != nil {
		t.Fatal(err)
	}
	for i := range calls {
		err := p.Gradient(t.Context(), vec.Auto, x.Slice(i, i+1), got, gradient)
		if err != nil || got[0] != want[i] || !slices.Equal(gradient.Point(0, nil), wanted.Point(i, nil)) {
			t.Fatalf("point %d has the value %v alone and %v in a batch, or another gradient; %v", i, got, want[i], err)
		}
	}
}
