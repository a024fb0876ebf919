// Package numopt holds what the textbook methods in its subpackages share: the function
// that they minimise, its domain, and storage for trial points. The methods evaluate in
// batches, stay within the bounds, and give the same bits on every CPU.
package numopt

import (
	"math"

	"github.com/sablperf/sablperf/vec"
)

// Epsilon is the spacing of float64 at 1.
const Epsilon = 0x1p-52

// Point is a point with its value. With no point the value is +Inf.
type Point struct {
	X []float64
	F float64
}

// Found reports whether p is a point with a value.
func (p Point) Found() bool { return p.F < math.Inf(1) }

// Function is what a method minimises. One goroutine calls it.
type Function interface {
	// Values sets f[i] to the value at point i of x, or to +Inf where there is none.
	Values(x vec.Batch, f []float64)
	// Halted reports whether a limit or an error has ended the search.
	Halted() bool
}

// Gradient returns the value of a Function at x, and sets its exact gradient there.
type Gradient func(x, gradient []float64) float64

// Goal lets a descent end before it has converged.
type Goal struct {
	// Incumbent is a value already reached, or +Inf. A descent that is settling well
	// above it gives up.
	Incumbent float64
	// Tolerance is a difference between values that does not matter.
	Tolerance float64
	// Nearest keeps a line search from looking far ahead, where it may find another valley.
	Nearest bool
}

// Converge returns the goal of a descent that goes on to the last digit.
func Converge() Goal { return Goal{Incumbent: math.Inf(1)} }

// Finite reports whether v is neither infinite nor NaN.
func Finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }

// ArgMin returns the index of the first least value.
func ArgMin(f []float64) int {
	least, lowest := 0, f[0]
	for i, v := range f {
		if v < lowest {
			least, lowest = i, v
		}
	}
	return least
}

// Vertex returns where the parabola through three points is stationary, or NaN.
func Vertex(a, b, c, fa, fb, fc float64) float64 {
	left, right := float64((b-a)*(fb-fc)), float64((b-c)*(fb-fa))
	return b - (float64((b-a)*left)-float64((b-c)*right))/(2*(left-right))
}

// Allocate points each slice at n zeros.
func Allocate(n int, slices ...*[]float64) {
	all := make([]float64, n*len(slices))
	for i, slice := range slices {
		*slice = all[i*n:][:n:n]
	}
}
