package asm

import "math"

// PeakValues is the number of multiply-adds in each round of Peak.
const PeakValues = 12 * Lanes

// Peak adds factor·factor to each value after the first vector, rounds times,
// where factor is the first element. It runs at the core's highest rate of arithmetic.
func (t Tier) Peak(values *[Lanes + PeakValues]float64, rounds int) {
	if t.vector() {
		peakKernel(t, &values[0], rounds)
		return
	}
	factor := values[0]
	for v := values[Lanes:]; len(v) > 0; v = v[8:] {
		a, b, c, d, e, f, g, h := v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]
		for range rounds {
			a, b, c, d = math.FMA(factor, factor, a), math.FMA(factor, factor, b), math.FMA(factor, factor, c), math.FMA(factor, factor, d)
			e, f, g, h = math.FMA(factor, factor, e), math.FMA(factor, factor, f), math.FMA(factor, factor, g), math.FMA(factor, factor, h)
		}
		v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7] = a, b, c, d, e, f, g, h
	}
}
