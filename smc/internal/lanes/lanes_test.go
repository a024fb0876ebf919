package lanes_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/smc/internal/lanes"
	"github.com/sablperf/sablperf/vec"
)

// random returns a batch whose rows have a few more numbers than points, which must not change.
func random(stream *vec.Stream, dim, n int) vec.Batch {
	x := vec.Batch{Data: make([]float64, dim*(n+3)), Dim: dim, Len: n, Stride: n + 3}
	stream.Normal(vec.Auto, x.Data)
	return x
}

func triangle(stream *vec.Stream, dim int) (lower, upper []float64) {
	lower, upper = make([]float64, dim*dim), make([]float64, dim*dim)
	for j := range dim {
		for k := range j + 1 {
			lower[j*dim+k] = stream.Float64()
			upper[k*dim+j] = lower[j*dim+k]
		}
	}
	return lower, upper
}

func TestEveryTierGivesTheTwinsBits(t *testing.T) {
	if len(vec.Supported()) == 1 {
		t.Skip("this CPU has no vector tier")
	}
	for _, dim := range []int{1, 3, 4, 11} {
		for _, n := range []int{1, 8, 45, 64, 75} {
			var want []float64
			for _, tier := range asm.Tiers() {
				stream := vec.NewStream(1)
				a, b, c, s := random(&stream, dim, n), random(&stream, dim, n), random(&stream, dim, n), random(&stream, 3, n)
				lower, upper := triangle(&stream, dim)
				lanes.Lower(tier, b, lower, a)
				lanes.Upper(tier, c, upper, b)
				lanes.Dots(tier, s.Row(0), a, c)
				lanes.Combine(tier, a, s.Row(0), c, s.Row(1))
				lanes.Leap(tier, a, b, c, s.Row(0), s.Row(1), s.Row(2))
				if got := slices.Concat(a.Data, b.Data, c.Data, s.Data); want == nil {
					want = got
				} else if !slices.Equal(got, want) {
					t.Errorf("%v differs for %d points of %d coordinates", tier, n, dim)
				}
			}
		}
	}
}

func TestProductsMatchGonum(t *testing.T) {
	const dim, n = 10, 37
	stream := vec.NewStream(2)
	x, y, z := random(&stream, dim, n), random(&stream, dim, n), random(&stream, dim, n)
	lower, upper := triangle(&stream, dim)
	lanes.Lower(asm.Best(), y, lower, x)
	lanes.Upper(asm.Best(), z, upper, y)
	var want mat.Dense
	want.Product(mat.NewDense(dim, dim, upper), mat.NewDense(dim, dim, lower), mat.NewDense(dim, x.Stride, x.Data))
	for j := range dim {
		for i, got := range z.Row(j) {
			if math.Abs(got-want.At(j, i)) > 1e-12 {
				t.Fatalf("element (%d, %d) is %v, not %v", j, i, got, want.At(j, i))
			}
		}
	}
}
