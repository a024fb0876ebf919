package vm_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler/ops"
	"github.com/sablperf/sablperf/internal/compiler/vm"
	"github.com/sablperf/sablperf/internal/testing/testenv"
)

func same(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

// oddNumbers are those on which the minimum, maximum and comparisons of CPUs differ. The last is a signalling NaN.
var oddNumbers = []float64{0, math.Copysign(0, -1), 1, -2.5, math.Inf(1), math.Inf(-1), math.NaN(), -math.NaN(), math.Float64frombits(0x7ff0000000000001)}

// arguments returns three rows: every triple of odd numbers, and then awkward ones.
func arguments() (rows [3][]float64) {
	random, n := rand.New(rand.NewPCG(1, 2)), len(oddNumbers)
	for j, period := range []int{1, n, n * n} {
		for i := range n * n * n {
			rows[j] = append(rows[j], oddNumbers[i/period%n])
		}
		rows[j] = append(rows[j], testenv.Awkward(random, 1000, 0.3)...)
	}
	return rows
}

// The counts of points take each way through partial vectors, and through NEON's machine for a few points.
func TestEachOperationMatchesItsTwinOnAnyCountOfPoints(t *testing.T) {
	rows := arguments()
	n := len(rows[0])
	in, out := testenv.Guarded(t, append(append(rows[0][:n:n], rows[1]...), rows[2]...)), testenv.Guarded(t, make([]float64, n))
	register := func(i int32) vm.Operand { return vm.Operand{Offset: i, Space: vm.InRegister} }
	for op := range ops.All() {
		m := vm.NewMachine(&vm.Listing{Registers: 4, Counters: 1})
		m.Code = vm.Interpreted([]vm.Instruction{
			{Action: vm.Input, A: vm.Operand{Offset: 3, Space: vm.InCounter}},
			{Op: op, Dst: register(3), A: register(0), B: register(1), C: register(2)},
			{Action: vm.Output, A: register(3)},
		})
		for _, tier := range asm.Tiers() {
			clear(out)
			for start, count := 0, 0; start < n; start += m.Points {
				count = count%17 + 1
				m.Points = min(count, n-start)
				m.In, m.InStride, m.Out, m.Width = in[start:], n, out[start:], vm.Width(m.Points)
				m.Next, m.Output, m.Outputs, m.Patience = 0, 0, 1, 1
				m.Run(tier)
			}
			for i, got := range out {
				if a, b, c := rows[0][i], rows[1][i], rows[2][i]; !same(got, op.Apply(a, b, c)) {
					t.Fatalf("%v: %v of %v, %v and %v is %v, want %v", tier, op, a, b, c, got, op.Apply(a, b, c))
				}
			}
		}
	}
}

// An invalid operation gives a negative NaN on x86 and a positive one on Arm, and they pass on different
// payloads. One seed gives one result on both only if no number depends on that.
func TestNoOperationTellsOneNaNFromAnother(t *testing.T) {
	plain := func(v float64) float64 {
		if math.IsNaN(v) {
			return math.NaN()
		}
		return v
	}
	rows := arguments()
	for op := range ops.All() {
		for i, a := range rows[0] {
			b, c := rows[1][i], rows[2][i]
			if got, want := op.Apply(a, b, c), op.Apply(plain(a), plain(b), plain(c)); !same(got, want) {
				t.Fatalf("%v of %x, %x and %x is %v, but %v with other NaNs", op, math.Float64bits(a), math.Float64bits(b), math.Float64bits(c), got, want)
			}
		}
	}
}
