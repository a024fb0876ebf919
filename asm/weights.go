package asm

import (
	"unsafe"

	"github.com/sablperf/sablperf/asm/maths"
)

// A weight of exp(-negligible) or less is 0, which keeps its square clear of subnormals.
const negligible = 300

// WeightSums are sums over the weights w = exp(-t).
type WeightSums struct {
	Sum, Squares          float64 // of w and w²
	Excess, SquaresExcess float64 // of w·t and w²·t
}

// RESS is the relative effective sample size of n weights.
func (s WeightSums) RESS(n int) float64 { return s.Sum * s.Sum / (s.Squares * float64(n)) }

// Weigh sets weights to exp(-t), where t = increment·(cost - least), and to 0 where t is NaN.
func (t Tier) Weigh(weights, cost []float64, least, increment float64) (s WeightSums) {
	weights = weights[:len(cost)]
	if t.vector() {
		tilt := [2]float64{least, increment}
		weighKernel(t, unsafe.SliceData(weights), unsafe.SliceData(cost), len(cost), &tilt[0], &s.Sum)
		return s
	}
	var sum, squares, excess, squaresExcess laneSums
	for i, c := range cost {
		weights[i] = 0
		if exponent := float64((c - least) * increment); exponent < negligible {
			w := maths.Exp(-exponent)
			weights[i] = w
			sum.add(i, w)
			squares.add(i, float64(w*w))
			excess.addProduct(i, w, exponent)
			squaresExcess.addProduct(i, w*w, exponent)
		}
	}
	return WeightSums{sum.total(), squares.total(), excess.total(), squaresExcess.total()}
}
