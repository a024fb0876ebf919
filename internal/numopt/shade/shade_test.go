package shade_test

import (
	"math"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/internal/numopt/shade"
	"github.com/sablperf/sablperf/vec"
)

// evolve minimises f over [-5, 5]ⁿ, and returns the least value and the size of each generation.
func evolve(t *testing.T, n, size int, evaluations int64, f func(x []float64) float64) (least float64, sizes []int) {
	stream, u, values := vec.NewStream(1), vec.NewBatch(n, size), make([]float64, size)
	evaluate := func(count int) {
		for i := range count {
			x := u.Point(i, nil)
			if !(slices.Min(x) >= -5 && slices.Max(x) <= 5) {
				t.Fatalf("%v is out of bounds", x)
			}
			values[i] = f(x)
		}
	}
	for i := range u.Data {
		u.Data[i] = 10*stream.Float64() - 5
	}
	evaluate(size)
	population := shade.New(vec.Generic, slices.Repeat([]float64{-5}, n), slices.Repeat([]float64{5}, n), u, values, evaluations)
	for population.Size() > 0 {
		sizes = append(sizes, population.Size())
		population.Sample(&stream, u)
		evaluate(population.Size())
		population.Update(&stream, values)
	}
	return population.Value(0), sizes
}

// Only a low rate of crossover solves the first half, and only a high one the second.
func TestASumOfUnlikePartsIsSolved(t *testing.T) {
	least, _ := evolve(t, 8, 100, 30_000, func(x []float64) (sum float64) {
		running := 0.0
		for j, v := range x {
			if v--; j < 4 {
				sum += v*v + 10 - 10*math.Cos(2*math.Pi*v)
			} else {
				running += v
				sum += math.Pow(10, float64(j-4)) * running * running
			}
		}
		return sum
	})
	if least > 1e-8 {
		t.Errorf("the least value is %v", least)
	}
}

func TestThePopulationShrinksAsItsEvaluationsRunOut(t *testing.T) {
	_, sizes := evolve(t, 3, 40, 2000, func(x []float64) float64 { return x[0] })
	total := 0
	for i, size := range sizes {
		if total += size; i > 0 && size > sizes[i-1] {
			t.Fatalf("it grew: %v", sizes)
		}
	}
	if sizes[0] != 40 || sizes[len(sizes)-1] != shade.Fewest || total < 2000 || total >= 2000+shade.Fewest {
		t.Errorf("%d evaluations in %v", total, sizes)
	}
}

func TestACornerIsReachedPastPointsWithNoValue(t *testing.T) {
	least, _ := evolve(t, 3, 40, 5000, func(x []float64) float64 {
		if x[0] > -2 {
			return math.Inf(1)
		}
		return 15 + x[0] + x[1] - x[2]
	})
	if !(least < 1e-6) {
		t.Errorf("the least value is %v", least)
	}
}
