package asm_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/testing/testenv"
	"github.com/sablperf/sablperf/vec"
)

// trial gives a kernel the same random input on each tier, with every slice that
// is not padded ending at an unmapped page.
type trial struct {
	*testing.T
	*rand.Rand
	tier   asm.Tier
	dim, n int
}

func (c trial) normals(n int) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = float64(c.IntN(1<<20)-1<<19) / 200_003
	}
	return testenv.Guarded(c, x)
}

func (c trial) rows(dim, stride int) *asm.Rows {
	return &asm.Rows{Data: c.normals(dim * stride), Dim: dim, Len: c.n, Stride: stride}
}

func (c trial) noise() *asm.Noise {
	width := (c.n + asm.FloatLanes - 1) / asm.FloatLanes * asm.FloatLanes
	return &asm.Noise{Data: convert[float32](c.normals(c.dim * width)), Dim: c.dim, Width: width}
}

func (c trial) bounds() []float64 { return slices.Repeat([]float64{-2.5, 3}, c.dim) }

func convert[To, From float32 | float64](x []From) []To {
	y := make([]To, len(x))
	for i, v := range x {
		y[i] = To(v)
	}
	return y
}

func contents(r *asm.Rows) (all []float64) {
	for j := range r.Dim {
		all = append(all, vec.Batch(*r).Row(j)...)
	}
	return all
}

// expect fails unless got is within tolerance of a value worked out in plain arithmetic.
func (c trial) expect(got, want, tolerance float64) {
	c.Helper()
	if got != want && !(math.Abs(got-want) <= tolerance) {
		c.Fatalf("%v, %d points of %d coordinates: got %v, want %v", c.tier, c.n, c.dim, got, want)
	}
}

var stepKernels = map[string]func(c trial) []float64{
	"draws": func(c trial) []float64 {
		stream := asm.Stream(vec.NewStream(c.Uint64()))
		u, logs, z := c.normals(c.n), c.normals(c.n), make([]float32, asm.WholeBlocks(c.n))
		c.tier.Uniform(&stream, u)
		c.tier.Normal(&stream, z)
		before := stream
		c.tier.LogUniform(&stream, logs)
		c.tier.Uniform(&before, u[:1]) // the second word of a draw holds its leading bits
		if c.n > 1 {
			c.expect(logs[1], math.Log(u[0]), 1e-5)
		}
		return slices.Concat(u, logs, convert[float64](z))
	},
	"triangular": func(c trial) []float64 {
		l, z := convert[float32](c.normals(c.dim*c.dim)), c.noise()
		last, want := c.dim-1, 0.0
		for k := range c.dim {
			want += float64(l[last*c.dim+k]) * float64(z.Row(k)[c.n-1])
		}
		c.tier.Triangular(l, z)
		c.expect(float64(z.Row(last)[c.n-1]), want, 1e-4)
		return convert[float64](z.Data)
	},
	"crank-nicolson": func(c trial) []float64 {
		x, z, e := c.rows(c.dim, c.n), c.noise(), c.noise()
		centre, scale, bar := c.normals(c.dim), c.normals(c.dim), make([]float64, z.Width)
		want := 0.0
		for j := range c.dim {
			at := (x.Data[j*c.n] - centre[j]) * scale[j]
			next := 0.8*at + 0.6*float64(z.Row(j)[0])
			want += (at*at - next*next) / 2
		}
		c.tier.Narrow(e, x, centre, scale)
		c.tier.CrankNicolson(z, e, bar, 0.6)
		c.expect(bar[0], want, 1e-3)
		return slices.Concat(bar, convert[float64](z.Data), convert[float64](e.Data))
	},
	"displace": func(c trial) []float64 {
		x, y, z, bar := c.rows(c.dim, c.n), c.rows(c.dim, asm.Padded(c.n)), c.noise(), c.normals(asm.Padded(c.n))
		sources := make([]asm.Source, c.dim)
		for j := range sources {
			sources[j] = asm.Source{Row: c.IntN(c.dim+1) - 1, Scale: c.Float64()}
		}
		sources[0].Row = 0
		if c.IntN(2) == 0 {
			z.Width = (c.n + 2*asm.FloatLanes - 1) / (2 * asm.FloatLanes) * asm.FloatLanes
		}
		c.tier.Displace(y, x, z, sources, c.bounds(), bar)
		for i := range c.n {
			free := x.Data[i] + sources[0].Scale*float64(z.Data[i%z.Width])*float64(1-i/z.Width*(1-i/asm.Lanes%2)*2)
			c.expect(y.Data[i], min(max(free, -2.5), 3), 1e-15)
			if free < -2.5 || free > 3 {
				c.expect(bar[i], math.Inf(1), 0)
			}
		}
		return append(contents(y), bar[:c.n]...)
	},
	"differences": func(c trial) []float64 {
		x, y, bar := c.rows(c.dim, c.n), c.rows(c.dim, asm.Padded(c.n)), c.normals(asm.Padded(c.n))
		frozen := asm.Rows{Data: c.normals(c.dim * 20), Dim: c.dim, Len: 20, Stride: 20}
		pairs := make([]asm.Pair, asm.Padded(c.n)/asm.Lanes)
		for v := range pairs {
			pairs[v] = asm.Pair{Plus: c.IntN(13), Minus: c.IntN(13), From: v % c.dim, To: max(v%c.dim+1, v%2*c.dim), Gain: c.Float64()}
		}
		c.tier.Differences(y, x, &frozen, pairs, c.bounds(), bar)
		p := pairs[0]
		c.expect(y.Data[0], min(max(x.Data[0]+p.Gain*(frozen.Data[p.Plus]-frozen.Data[p.Minus]), -2.5), 3), 1e-15)
		return append(contents(y), bar[:c.n]...)
	},
	"accept": func(c trial) []float64 {
		x, y := c.rows(c.dim+2, c.n), c.rows(c.dim+2, asm.Padded(c.n))
		a := asm.Acceptance{Power: 0.7, Bar: c.normals(asm.Padded(c.n)), Mean: c.normals(c.dim), InverseSD: c.normals(c.dim)}
		if a.Sums, a.Jumps = c.normals(c.dim), c.normals(c.dim); c.dim%3 == 1 {
			a.Sums = nil
		} else if c.dim%3 == 2 {
			a.Jumps = nil
		}
		proposed := vec.Batch(*y).Row(c.dim)
		proposed[c.IntN(c.n)] = math.Inf(-1)
		proposed[c.IntN(c.n)] = math.NaN()
		want, accepted := slices.Clone(x.Data[:c.n]), 0
		for i, cost := range vec.Batch(*x).Row(c.dim) {
			if !math.IsInf(proposed[i], 0) && 0.7*(cost-proposed[i]) > a.Bar[i] {
				want[i], accepted = y.Data[i], accepted+1
			}
		}
		c.tier.Accept(x, y, &a)
		if !slices.Equal(x.Data[:c.n], want) || a.Accepted != accepted || a.Undefined != 1 || a.Least != slices.Min(proposed) {
			c.Fatalf("%v, %d points: accepted %d, want %d; %d undefined; least %v", c.tier, c.n, a.Accepted, accepted, a.Undefined, a.Least)
		}
		return slices.Concat(contents(x), a.Sums, a.Jumps)
	},
	"moments": func(c trial) []float64 {
		dim := (c.dim + asm.GramBlock - 1) / asm.GramBlock * asm.GramBlock
		x, z := c.rows(dim, c.n), c.rows(dim, asm.Padded(c.n))
		centre, scale, sums, products := c.normals(dim), c.normals(dim), make([]float64, dim), make([]float64, dim*dim)
		c.tier.Standardize(z, x, centre, scale, sums)
		c.tier.Gram(z, products)
		var sum, product float64
		for i := range c.n {
			first, last := (x.Data[i]-centre[0])*scale[0], (x.Data[(dim-1)*c.n+i]-centre[dim-1])*scale[dim-1]
			sum, product = sum+first, product+first*last
		}
		c.expect(sums[0], sum, 1e-11)
		c.expect(products[(dim-1)*dim], product, 1e-10)
		for j := range dim {
			sums = append(sums, products[j*dim:][:j+1]...)
		}
		return sums
	},
	"extent": func(c trial) []float64 {
		x := c.normals(c.n)
		odd := []float64{1, math.NaN(), math.Inf(1), math.Inf(-1), math.Copysign(0, -1)}[c.IntN(5)]
		x[c.IntN(c.n)] = odd
		e := c.tier.Extent(x)
		if numbers := slices.DeleteFunc(slices.Clone(x), math.IsNaN); len(numbers) > 0 {
			c.expect(e.Least, slices.Min(numbers), 0)
			c.expect(e.Greatest, slices.Max(numbers), 0)
		}
		if e.HasNaN != math.IsNaN(odd) || e.Finite() != (math.Abs(odd) <= 1) {
			c.Fatalf("%v: %+v of %d values with %v", c.tier, e, c.n, odd)
		}
		return []float64{e.Least, e.Greatest}
	},
	"stretch and difference": func(c trial) []float64 {
		a, b, stretched, sum := c.normals(c.n), c.normals(c.n), c.normals(c.n), c.normals(c.n)
		last := c.n - 1
		want := sum[last] + a[last] - b[last]
		c.tier.StretchRow(stretched, a, b, 0.3)
		c.tier.AddDifference(sum, a, b)
		c.expect(stretched[last], a[last]*b[last]+0.3, 1e-14)
		c.expect(sum[last], want, 1e-14)
		return slices.Concat(stretched, sum)
	},
	"weigh": func(c trial) []float64 {
		cost, w := c.normals(c.n), c.normals(c.n)
		cost[c.IntN(c.n)] = math.Inf(1)
		s := c.tier.Weigh(w, cost, -3, 1.5)
		want := 0.0
		for _, v := range cost {
			want += math.Exp(-1.5 * (v + 3))
		}
		c.expect(s.Sum, want, 1e-12)
		return append(w[:c.n:c.n], s.Sum, s.Squares, s.Excess, s.SquaresExcess)
	},
	"peak": func(c trial) []float64 {
		values := c.normals(asm.Lanes + asm.PeakValues)
		factor, last := values[0], values[len(values)-1]
		c.tier.Peak((*[asm.Lanes + asm.PeakValues]float64)(values), 2)
		c.expect(values[len(values)-1], last+2*factor*factor, 1e-13)
		return values
	},
	"problems": func(c trial) (all []float64) {
		for p := asm.DeJong5; p <= asm.Michalewicz; p++ {
			f, x := c.normals(c.n), c.rows(c.dim+3, c.n)
			if c.tier.Problem(p, x, f); p == asm.Rastrigin {
				want := 0.0
				for _, v := range vec.Batch(*x).Point(c.n-1, nil) {
					want += v*v + 10*(1-math.Cos(2*math.Pi*v))
				}
				c.expect(f[c.n-1], want, 1e-11)
			}
			all = append(all, f...)
		}
		return all
	},
}

func TestStepKernelsMatchTheirTwins(t *testing.T) {
	for name, kernel := range stepKernels {
		t.Run(name, func(t *testing.T) {
			for _, n := range []int{1, 3, 7, 8, 9, 16, 23, 32, 47, 63, 64, 65, 131} {
				for _, dim := range []int{1, 2, 3, 4, 9, 20} {
					var twin string
					for _, tier := range asm.Tiers() {
						got := fmt.Sprint(kernel(trial{t, rand.New(rand.NewPCG(uint64(n), uint64(dim))), tier, dim, n}))
						if tier == asm.Generic {
							twin = got
						} else if got != twin {
							t.Fatalf("%v differs from its twin on %d points of %d coordinates", tier, n, dim)
						}
					}
				}
			}
		})
	}
}

// The products here end just off a tie between two float32 values, where rounding
// twice, or not fusing at all, goes the wrong way.
func TestFloatProductsAreRoundedOnce(t *testing.T) {
	for _, tier := range asm.Tiers() {
		for _, sign := range []float32{1, -1} {
			a, b, c := sign*(1+0x1p-23), float32(1-0x1p-23), float32(0x1p24+2)
			z := asm.Noise{Data: make([]float32, 2*asm.FloatLanes), Dim: 2, Width: asm.FloatLanes}
			z.Row(0)[0], z.Row(1)[0] = c, b
			tier.Triangular([]float32{1, 0, 1, a}, &z)
			exact := new(big.Float).SetPrec(200).Mul(big.NewFloat(float64(a)), big.NewFloat(float64(b)))
			if want, _ := exact.Add(exact, big.NewFloat(float64(c))).Float32(); z.Row(1)[0] != want {
				t.Errorf("%v: got %v, want %v", tier, z.Row(1)[0], want)
			}
		}
	}
}
