package inference

import (
	"math"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
)

// unsaturated is a Michaelis-Menten curve whose data stop far short of its plateau, so V and K
// rise together along a thin, bent ridge.
var unsaturated = model.Source{
	Text:    "data x, y; param V ~ lognormal(2, 2); param K ~ lognormal(0, 2); y ~ normal(V*x/(K + x), 0.1)",
	Columns: map[string][]float64{"x": {0.1, 0.2, 0.4, 0.8, 1.6}, "y": {0.0535, 0.2251, 0.6531, 1.0811, 1.7522}},
}

func TestTheFarEndOfARidgeIsFilled(t *testing.T) {
	slow(t)
	const h, runs = 0.02, 8
	var mass, moment float64
	for logK := -4.0; logK < 14; logK += h {
		for logV := logK - 1; logV < logK+4; logV += h {
			density := normalDensity(logV, 2, 2) * normalDensity(logK, 0, 2)
			for i, x := range unsaturated.Columns["x"] {
				density *= normalDensity(unsaturated.Columns["y"][i], math.Exp(logV)*x/(math.Exp(logK)+x), 0.1)
			}
			mass, moment = mass+density, moment+density*math.Exp(logK)
		}
	}
	target := targetFor(t, unsaturated)
	for seed := range uint64(runs) {
		p := sampleTarget(t, target, smc.Options{Settings: objectives.Settings{Seed: seed}, Mutation: smc.HMC})
		within(t, "the mean of K", p.Mean[1], p.NSE[1], moment/mass, 0)
	}
}

func TestAMixtureWithHeavyTailsKeepsThemWhenResumed(t *testing.T) {
	var states [][]byte
	target, options := targetFor(t, unsaturated), smc.Options{Particles: 64, Mutation: smc.HMC}
	options.Checkpoint = smc.Checkpoint{Every: 1, Save: func(state []byte) error {
		states = append(states, slices.Clone(state))
		return nil
	}}
	want := sampleTarget(t, target, options)
	options.Checkpoint = smc.Checkpoint{Resume: states[0]}
	if got := sampleTarget(t, target, options); !slices.Equal(got.Mean, want.Mean) {
		t.Errorf("the means are %v, not %v", got.Mean, want.Mean)
	}
}
