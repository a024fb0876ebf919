package jit

import (
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"runtime/pprof"
	"slices"
	"testing"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/ops"
	"github.com/sablperf/sablperf/internal/compiler/vm"
)

const machineCells = 8 // the inputs, and as many registers that counters reach

var translates = asm.Best() != asm.Generic && runtime.GOARCH == "amd64" && (runtime.GOOS == "linux" || runtime.GOOS == "windows")

// randomArithmetic returns a loop whose results are read up to reach instructions later,
// so a long reach needs more registers than the CPU has.
func randomArithmetic(random *rand.Rand, length, reach int) []vm.Instruction {
	code := []vm.Instruction{
		{Action: vm.Input, A: vm.Operand{Offset: machineCells, Space: vm.InCounter}},
		{Action: vm.Loop, Stride: 1, Dst: vm.Operand{Counter: 1, Space: vm.InCounter}, A: vm.Operand{Offset: 1, Space: vm.InCounter}, B: vm.Operand{Offset: 3, Space: vm.InCounter}},
		// For counter 1 at 1, 2 and 3, counter 3 is -1, 0 and 1, and counter 2 is 3, 2 and 1.
		{Action: vm.ToIndex, Dst: vm.Operand{Counter: 3, Space: vm.InCounter}, A: vm.Operand{Counter: 1, Offset: machineCells - 1, Space: vm.InData}},
		{Action: vm.AddIndex, Dst: vm.Operand{Counter: 2, Space: vm.InCounter}, A: vm.Operand{Counter: 3, Space: vm.InCounter}, B: vm.Operand{Counter: 1, Space: vm.InCounter}, C: vm.Operand{Offset: -2}},
	}
	first := len(code)
	cell := func(space vm.Space) vm.Operand {
		counter := random.Int32N(3)
		return vm.Operand{Offset: random.Int32N(machineCells-4) - min(counter, 1), Counter: uint16(counter), Space: space}
	}
	argument := func() vm.Operand {
		back := 1 + random.IntN(reach)
		if from := len(code) - back; random.IntN(4) > 0 && from >= first && code[from].Dst.Offset >= machineCells {
			code[from].Life = int32(back)
			return code[from].Dst
		}
		return cell(vm.InRegister + vm.Space(random.IntN(2)))
	}
	for i := range length {
		in := vm.Instruction{Op: ops.Op(random.IntN(int(ops.Proxy) + 1)), A: argument(), Dst: vm.Operand{Offset: int32(machineCells + i), Space: vm.InRegister}}
		if in.Op.Arity() >= 2 {
			in.B = argument()
		}
		if in.Op.Arity() == 3 {
			in.C = argument()
		}
		if in.Op == ops.Sqrt && random.IntN(4) > 0 { // too many NaNs would hide mistakes
			in.Op = ops.Abs
		}
		if random.IntN(10) == 0 {
			in.Dst = cell(vm.InRegister)
		}
		code = append(code, in)
	}
	for range reach {
		code = append(code, vm.Instruction{Action: vm.Output, A: argument()})
	}
	return append(code, vm.Instruction{Action: vm.Next, Stride: 1, Dst: code[1].Dst, B: code[1].B})
}

func runMachine(tier asm.Tier, steps []vm.Step, registers, outputs, points int) []float64 {
	m := &vm.Machine{
		Code: steps, Registers: asm.Aligned(registers * vm.Block), Counters: make([]int, 4), Scratch: asm.Aligned(3 * vm.Block),
		Width: vm.Block, Points: points, In: make([]float64, machineCells*points), Out: make([]float64, outputs*points),
		InStride: points, OutStride: points, Outputs: outputs, Patience: math.MaxInt,
		Data: []float64{0.3, 1.7, -0.9, 1.1, 0.6, -1.3, 2.1, 0.8, -1, 0, 1},
	}
	for i := range m.In {
		m.In[i] = 0.5 + float64(i*i%97)/71
	}
	m.Run(tier)
	return m.Out
}

func sameNumbers(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool {
		return math.Float64bits(x) == math.Float64bits(y) || math.IsNaN(x) && math.IsNaN(y)
	})
}

func TestMachineCodeAndTheInterpreterMatchTheTwin(t *testing.T) {
	if asm.Best() == asm.Generic {
		t.Skip("this CPU has no vector tier")
	}
	numbers, all := 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		length, reach, points := 1+random.IntN(150), 1+random.IntN(100), 1+random.IntN(vm.Block)
		if seed == 0 {
			length, reach = 3*longestRoutine, 300
		}
		code := randomArithmetic(random, length, reach)
		want := runMachine(asm.Generic, vm.Interpreted(code), machineCells+length, 3*reach, points)
		for _, tier := range asm.Tiers()[1:] {
			native := Translated(tier, vm.Block, code)
			if len(native) > 8+reach && translates {
				t.Fatalf("seed %d: %v made no machine code", seed, tier)
			}
			for name, steps := range map[string][]vm.Step{"machine code": native, "interpreter": vm.Interpreted(code)} {
				if !sameNumbers(runMachine(tier, steps, machineCells+length, 3*reach, points), want) {
					t.Fatalf("seed %d: the %s of %v differs", seed, name, tier)
				}
			}
		}
		all += len(want)
		numbers += len(slices.DeleteFunc(want, math.IsNaN))
	}
	if numbers < all/2 {
		t.Errorf("only %d of %d results were numbers", numbers, all)
	}
}

func TestDistantOperandsAreLeftToTheInterpreter(t *testing.T) {
	if !translates {
		t.Skip("no machine code is made for this CPU and system")
	}
	for _, distant := range []vm.Operand{{Offset: 1 << 28, Space: vm.InData}, {Offset: -1<<22 - 1, Counter: 1, Space: vm.InRegister}} {
		if Translated(asm.Best(), vm.Block, []vm.Instruction{{Op: ops.Move, Dst: vm.Operand{Space: vm.InRegister}, A: distant}})[0].Routine != 0 {
			t.Errorf("%+v became machine code", distant)
		}
	}
}

// Go knows nothing of a routine, and may meet it in any signal.
func TestMachineCodeSurvivesTheProfilerAndTheCollector(t *testing.T) {
	if pprof.StartCPUProfile(io.Discard) == nil {
		defer pprof.StopCPUProfile()
	}
	const length = 500
	code := randomArithmetic(rand.New(rand.NewPCG(1, 1)), length, 5)
	want := runMachine(asm.Generic, vm.Interpreted(code), machineCells+length, 15, vm.Block)
	for start := time.Now(); time.Since(start) < 300*time.Millisecond; {
		steps := Translated(asm.Best(), vm.Block, code)
		go runtime.GC()
		for range 20 {
			if !sameNumbers(runMachine(asm.Best(), steps, machineCells+length, 15, vm.Block), want) {
				t.Fatal("the results changed")
			}
		}
	}
}
