package reference_test

import (
	"context"
	"math"
	"testing"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/smc/internal/reference"
	"github.com/sablperf/sablperf/vec"
)

// halfNormal is half the log density of the standard normal, as both prior and likelihood.
type halfNormal struct{ posterior.Prior }

func (halfNormal) LogDensityGradient(_ vec.ISA, x vec.Batch, out []float64, gradient vec.Batch) {
	for i := range x.Len {
		a, b := x.Row(0)[i], x.Row(1)[i]
		out[i], gradient.Row(0)[i], gradient.Row(1)[i] = -(a*a+b*b)/4-math.Log(2*math.Pi)/2, -a/2, -b/2
	}
}

func (h halfNormal) LogDensity(isa vec.ISA, x vec.Batch, out []float64) {
	h.LogDensityGradient(isa, x, out, vec.NewBatch(2, x.Len))
}

func (h halfNormal) Evaluate(ctx context.Context, isa vec.ISA, x vec.Batch, f []float64) error {
	return h.Gradient(ctx, isa, x, f, vec.NewBatch(2, x.Len))
}

func (h halfNormal) Gradient(_ context.Context, isa vec.ISA, x vec.Batch, f []float64, gradient vec.Batch) error {
	h.LogDensityGradient(isa, x, f, gradient)
	return nil
}

func twoComponents() *reference.Path {
	return reference.NewPath(&posterior.Joint{Prior: halfNormal{}, PriorGradient: halfNormal{}, LogLikelihood: halfNormal{}}, []reference.Component{
		{Frame: gaussian.NewFrame([]float64{0.5, 0}, []float64{1.5, 1.2}, []float64{1, 0, 0.6, 0.8}), Weight: 0.6},
		{Frame: gaussian.NewFrame([]float64{-1, 0.3}, []float64{0.7, 2}, []float64{1, 0, -0.28, 0.96}), Weight: 0.4},
	}, reference.HeavyTails, nil)
}

func TestTheWeightsOfDrawsAverageToTheEvidence(t *testing.T) {
	path, stream := twoComponents(), vec.NewStream(1)
	p := cloud.Particles{Rows: vec.NewBatch(2+cloud.CostAndBase, 50_000), Dim: 2}
	path.Draw(asm.Best(), &stream, p.X())
	err := path.Evaluate(t.Context(), vec.Auto, p.Rows, p.Cost())
	mean := 0.0
	for _, cost := range p.Cost() {
		mean += math.Exp(-cost) / 50_000
	}
	if err != nil || math.Abs(mean-1) > 0.015 {
		t.Errorf("the mean weight is %v, with error %v", mean, err)
	}
}

func TestTheGradientInEachViewMatchesDifferences(t *testing.T) {
	const power, h = 0.3, 1e-5
	path, stream := twoComponents(), vec.NewStream(1)
	for range 8 {
		view, p, gradient := path.RandomView(&stream), cloud.Particles{Rows: vec.NewBatch(2+cloud.CostAndBase, 5), Dim: 2}, vec.NewBatch(2, 5)
		a, b := 6*stream.Float64()-3, 6*stream.Float64()-3
		copy(p.X().Row(0), []float64{a + h, a - h, a, a, a})
		copy(p.X().Row(1), []float64{b, b, b + h, b - h, b})
		if err := view.Gradient(t.Context(), asm.Best(), power, p.X(), gradient); err != nil {
			t.Fatal(err)
		}
		view.Leave(asm.Best(), p.X())
		if err := path.Evaluate(t.Context(), vec.Auto, p.Rows, p.Cost()); err != nil {
			t.Fatal(err)
		}
		at := func(i int) float64 { return p.Base()[i] - power*p.Cost()[i] }
		for j := range 2 {
			if got, want := gradient.Row(j)[4], (at(2*j)-at(2*j+1))/(2*h); math.Abs(got-want) > 1e-7 {
				t.Errorf("derivative %d at (%v, %v) is %v, not %v", j, a, b, got, want)
			}
		}
	}
}
