package model

import (
	"context"
	"slices"

	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
)

// chooseCentred decides how to move each parameter whose prior has a location or scale that
// depends on others. Where its own data say little, it must follow those others, as a standard
// variable does; where they pin it down, it must stay put. A rough run tells which holds.
func chooseCentred(ctx context.Context, p *lower.Posterior, threads int) ([]bool, error) {
	const (
		interquartile = 1.349 // of the standard normal
		pinned        = 0.7   // posterior spread over prior scale: the data then outweigh the prior
		few           = 16    // coordinates, for which a run from the prior is the quicker
	)
	if p.Hierarchy.Outputs() == 0 || p.Observations == 0 {
		return nil, nil
	}
	target := targetOf(p)
	target.Quantities, target.Variables = p.Hierarchy, make([]objectives.Variable, p.Hierarchy.Outputs())
	options := smc.Options{Groups: 2, Particles: 192, MaxSteps: 40, FinalRNE: 1e-6, MaxCycles: 300}
	options.Threads = threads
	if len(p.Prior.Support()) <= few && !p.Prior.Improper() {
		options.Mutation = smc.Mix
	}
	rough, err := smc.Sample(ctx, target, options)
	if err != nil || ctx.Err() != nil {
		return nil, ctx.Err() // any other fault is for the real run to report
	}
	lower, upper := slices.Index(rough.Probabilities, 0.25), slices.Index(rough.Probabilities, 0.75)
	var centred []bool
	for pair := range slices.Chunk(rough.Quantiles, 2) {
		value, scale := pair[0], pair[1]
		centred = append(centred, (value[upper]-value[lower])/interquartile < pinned*scale[lower])
	}
	return centred, nil
}
