package asm

import (
	"math"
	"unsafe"
)

// Tile is the number of points for which Accept is fastest.
const Tile = 8 * Lanes

// Acceptance holds the further arguments and the results of Accept. c/accept.c has the same layout.
type Acceptance struct {
	Power           float64
	Bar             []float64 // padded; destroyed
	Mean, InverseSD []float64 // of each coordinate

	// Sums and Jumps get, for each coordinate, the sum of the distances from Mean
	// and of the squared moves in standard deviations. One of them may be nil.
	Sums, Jumps         []float64
	Accepted, Undefined int     // proposals taken, and those whose cost is NaN
	Least               float64 // the least cost proposed
}

// Accept overwrites each point of x whose proposal in the padded y clears its bar.
// The first len(a.Mean) rows are coordinates and the next is the cost; any others
// are carried along. Its one change to y is to set a cost that is not finite to +Inf.
func (t Tier) Accept(x, y *Rows, a *Acceptance) {
	if !t.vector() {
		a.decide(x.row(len(a.Mean)), y.row(len(a.Mean)))
		a.merge(x, y)
		return
	}
	acceptKernel(t, x.pointer(), y.pointer(), unsafe.Pointer(a))
}

// decide sets each bar to 1 if its proposal is accepted, and else to 0.
func (a *Acceptance) decide(cost, proposed []float64) {
	a.Accepted, a.Undefined, a.Least = 0, 0, math.Inf(1)
	for i, value := range proposed {
		if math.IsNaN(value) {
			a.Undefined++
		}
		if value-value != 0 {
			proposed[i] = math.Inf(1)
		}
		a.Least = min(a.Least, proposed[i])
		if a.Power*(cost[i]-proposed[i]) > a.Bar[i] {
			a.Bar[i] = 1
			a.Accepted++
		} else {
			a.Bar[i] = 0
		}
	}
}

func (a *Acceptance) merge(x, y *Rows) {
	for j := range x.Dim {
		var sum, jump laneSums
		row, proposed := x.row(j), y.row(j)
		for i, before := range row {
			if a.Bar[i] != 0 {
				row[i] = proposed[i]
			}
			if j >= len(a.Mean) {
				continue
			}
			sum.add(i, row[i]-a.Mean[j])
			move := (row[i] - before) * a.InverseSD[j]
			jump.addProduct(i, move, move)
		}
		if j < len(a.Mean) && a.Sums != nil {
			a.Sums[j] = sum.total()
		}
		if j < len(a.Mean) && a.Jumps != nil {
			a.Jumps[j] = jump.total()
		}
	}
}
