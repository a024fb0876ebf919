package asm

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
)

// Problem is a test problem with a hand-written kernel.
type Problem int

// The problems. DeJong5 takes 2 coordinates, Powell at least 4, and the others at least 1.
const (
	DeJong5 Problem = iota
	Powell
	Rosenbrock
	Griewank
	Trig
	Pinter
	Rastrigin
	Michalewicz
)

var problems = [...]struct {
	name string
	twin func(x column) float64
}{
	DeJong5: {"dejong5", dejong5}, Powell: {"powell", powell}, Rosenbrock: {"rosenbrock", rosenbrock},
	Griewank: {"griewank", griewank}, Trig: {"trig", trig}, Pinter: {"pinter", pinter},
	Rastrigin: {"rastrigin", rastrigin}, Michalewicz: {"michalewicz", michalewicz},
}

// String returns the name that, followed by _at, is the problem's function in c/problems.h.
func (p Problem) String() string { return problems[p].name }

// Problem sets f[i] to the value of p at point i of x.
func (t Tier) Problem(p Problem, x *Rows, f []float64) {
	if x.Len == 0 {
		return
	}
	_, _ = x.row(x.Dim-1), f[x.Len-1]
	if !t.vector() {
		for i := range x.Len {
			f[i] = problems[p].twin(column{x.Data[i:], x.Dim, x.Stride})
		}
		return
	}
	switch p {
	case DeJong5:
		dejong5Kernel(t, x.pointer(), &f[0])
	case Powell:
		powellKernel(t, x.pointer(), &f[0])
	case Rosenbrock:
		rosenbrockKernel(t, x.pointer(), &f[0])
	case Griewank:
		griewankKernel(t, x.pointer(), &f[0])
	case Trig:
		trigKernel(t, x.pointer(), &f[0])
	case Pinter:
		pinterKernel(t, x.pointer(), &f[0])
	case Rastrigin:
		rastriginKernel(t, x.pointer(), &f[0])
	case Michalewicz:
		michalewiczKernel(t, x.pointer(), &f[0])
	}
}

// column is one point of a batch.
type column struct {
	data        []float64
	dim, stride int
}

func (c column) at(j int) float64 { return c.data[j*c.stride] }

func squared(v float64) float64 { return float64(v * v) }

func addSquare(sum, v float64) float64 { return math.FMA(v, v, sum) }

func dejong5(x column) float64 {
	part := func(number, j, k int) float64 {
		square := squared(max(-1e6, min(1e6, x.at(j))) - float64(16*(k-2)))
		return math.FMA(squared(square), square, float64(number))
	}
	foxhole := func(hole int) float64 { return part(hole%5+1, 0, hole%5) + part(hole/5*5, 1, hole/5) }
	sum := 0.002 + 1/foxhole(0)
	for hole := 1; hole < 25; hole += 4 {
		a, b, c, d := foxhole(hole), foxhole(hole+1), foxhole(hole+2), foxhole(hole+3)
		all := 1 / ((a * b) * (c * d))
		overAB, overCD := all*(c*d), all*(a*b)
		sum = math.FMA(c, overCD, math.FMA(d, overCD, math.FMA(a, overAB, math.FMA(b, overAB, sum))))
	}
	return 1 / sum
}

func powell(x column) float64 {
	var ones, fives float64
	for j := 3; j < x.dim; j++ {
		a, b, c, d := x.at(j-3), x.at(j-2), x.at(j-1), x.at(j)
		ones = addSquare(addSquare(ones, math.FMA(10, b, a)), squared(b-(c+c)))
		fourth := squared(a - d)
		fives = math.FMA(fourth+fourth, fourth, addSquare(fives, c-d))
	}
	return math.FMA(5, fives, ones) + 0.01
}

func rosenbrock(x column) float64 {
	var across, along float64
	for j := 1; j < x.dim; j++ {
		a := x.at(j - 1)
		across, along = addSquare(across, math.FMA(-a, a, x.at(j))), addSquare(along, a-1)
	}
	return math.FMA(100, across, along) + 1
}

func griewank(x column) float64 {
	sum, product := 0.0, 1.0
	for j := range x.dim {
		a := x.at(j)
		sum = addSquare(sum, a)
		product = float64(product * maths.Cos(float64(a*(1/math.Sqrt(float64(j+1))))))
	}
	return sum/4000 - product + 1
}

func trig(x column) (sum float64) {
	for j := range x.dim {
		u := squared(x.at(j) - 0.9)
		s := maths.SinSquared(float64(7 * u))
		sum += math.FMA(s, math.FMA(-24, s, 32), u)
	}
	return sum + 1
}

func pinter(x column) (sum float64) {
	for j := range x.dim {
		before, at, after, k := x.at((j+x.dim-1)%x.dim), x.at(j), x.at((j+1)%x.dim), float64(j+1)
		a := maths.SinSquared(math.FMA(before, maths.Sin(at), -at) + maths.Sin(after))
		b := math.FMA(3, after, math.FMA(before, before, -2*at)) - maths.Cos(at) + 1
		sum = math.FMA(k, math.FMA(math.Log10E, maths.Log(math.FMA(k, squared(b), 1)), math.FMA(20, a, squared(at))), sum)
	}
	return sum + 1e-15
}

func rastrigin(x column) (sum float64) {
	for j := range x.dim {
		sum += math.FMA(-10, maths.Cos(float64(2*math.Pi*x.at(j))), squared(x.at(j)))
	}
	return sum + float64(10*x.dim)
}

func michalewicz(x column) (sum float64) {
	for j := range x.dim {
		fourth := squared(maths.SinSquared(float64(float64(j+1) * (1 / math.Pi) * squared(x.at(j)))))
		sum = math.FMA(-maths.Sin(x.at(j)), squared(squared(fourth))*fourth, sum)
	}
	return sum
}
