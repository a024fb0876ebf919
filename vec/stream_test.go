package vec_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/sablperf/sablperf/vec"
)

func TestDrawsAreTheSameOnEveryTier(t *testing.T) {
	if len(vec.Supported()) == 1 {
		t.Skip("this CPU has no vector tier")
	}
	draw := func(isa vec.ISA) []float64 {
		stream := vec.NewStream(7, 1, 2)
		var all []float64
		for n := range 100 {
			row := make([]float64, 2*n)
			stream.Uniform(isa, row[:n])
			stream.Normal(isa, row[n:])
			all = append(all, row...)
		}
		return all
	}
	want := draw(vec.Generic)
	for _, isa := range vec.Supported()[1:] {
		if !slices.Equal(draw(isa), want) {
			t.Errorf("%v differs from generic", isa)
		}
	}
}

func TestDrawsFollowTheirDistributions(t *testing.T) {
	const n = 200_000
	for name, c := range map[string]struct {
		fill     func(*vec.Stream, vec.ISA, []float64)
		cdf      func(float64) float64
		kurtosis float64
	}{
		"uniform": {(*vec.Stream).Uniform, distuv.UnitUniform.CDF, -1.2},
		"normal":  {(*vec.Stream).Normal, distuv.UnitNormal.CDF, 0},
	} {
		stream, x := vec.NewStream(1), make([]float64, n)
		c.fill(&stream, vec.Auto, x)
		for _, lag := range []int{1, 2, 8, 16, 32} {
			if r := stat.Correlation(x[lag:], x[:n-lag], nil); math.Abs(r) > 4/math.Sqrt(n) {
				t.Errorf("%s: correlation %g at lag %d", name, r, lag)
			}
		}
		if k := stat.ExKurtosis(x, nil); math.Abs(k-c.kurtosis) > 4*math.Sqrt(24.0/n) {
			t.Errorf("%s: excess kurtosis %g", name, k)
		}
		slices.Sort(x)
		for i, v := range x {
			if gap := math.Abs(c.cdf(v) - float64(i)/n); gap > 1.95/math.Sqrt(n) { // Kolmogorov-Smirnov at 0.1%
				t.Fatalf("%s: the distribution function is off by %g at %g", name, gap, v)
			}
		}
	}
}

func TestStreamsWithDifferentPathsDiffer(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(8) {
		for _, path := range [][]uint64{{}, {0}, {1}, {0, 0}, {0, 1}, {1, 0}} {
			stream := vec.NewStream(seed, path...)
			first := stream.Uint64()
			if seen[first] {
				t.Errorf("seed %d, path %v repeats another stream", seed, path)
			}
			seen[first] = true
		}
	}
}

func TestARestoredStreamCarriesOn(t *testing.T) {
	stream, restored := vec.NewStream(3), vec.Stream{}
	stream.Normal(vec.Auto, make([]float64, 5))
	data, _ := stream.MarshalBinary()
	if err := restored.UnmarshalBinary(data); err != nil || restored != stream {
		t.Errorf("the stream changed, with error %v", err)
	}
	if restored.UnmarshalBinary(data[1:]) == nil {
		t.Error("a short state was accepted")
	}
}
