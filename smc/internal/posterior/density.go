// Package posterior turns a prior and a likelihood into the costs and bases of particles.
package posterior

import (
	"context"
	"sync"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/funnel"
	"github.com/sablperf/sablperf/vec"
)

// Sequence is smc.Sequence.
type Sequence interface {
	Len() int
	Cumulative(from, to int) (objectives.Mapping, error)
}

// Density is the objective of a cloud that starts from the prior. It takes whole particles,
// returns the cost and fills in the base, in one of three forms:
//
//	                cost                          base
//	at first        -log likelihood               log prior
//	observed        -that of the first k          log prior
//	observed pair   -that of observation k alone  log prior + that of the first k-1
type Density struct {
	Prior         Prior
	LogLikelihood objectives.Objective
	Sequence      Sequence
	Funnel        funnel.Funnel // the particles are in its straight coordinates

	observed objectives.Mapping
	spaces   sync.Pool
}

// IsRemote reports whether the likelihood is objectives.Remote.
func (d *Density) IsRemote() bool {
	_, remote := d.LogLikelihood.(objectives.Remote)
	return remote
}

// Observe chooses the form with the first k observations.
func (d *Density) Observe(k int, paired bool) (err error) {
	from := k
	if paired {
		from--
	}
	d.observed, err = d.Sequence.Cumulative(from, k)
	return err
}

// Evaluate implements objectives.Objective.
func (d *Density) Evaluate(ctx context.Context, isa vec.ISA, rows vec.Batch, cost []float64) (err error) {
	p := cloud.Particles{Rows: rows, Dim: rows.Dim - cloud.CostAndBase}
	kernels, x, base, scratch := asm.Tier(isa), p.X(), p.Base(), p.Scratch()
	clear(base)
	if len(d.Funnel.Rows) > 0 {
		space, _ := d.spaces.Get().(*vec.Batch)
		if space == nil || space.Len < x.Len {
			space = new(vec.NewBatch(x.Dim, x.Len))
		}
		defer d.spaces.Put(space)
		bent := space.Slice(0, x.Len)
		d.Funnel.Bend(kernels, bent, x, scratch)
		x = bent
	}
	if d.observed == nil {
		err = d.LogLikelihood.Evaluate(ctx, isa, x, scratch)
	} else { // one output lands in scratch, and two in base and scratch
		results := rows
		results.Dim = d.observed.Outputs()
		results.Data = rows.Data[(rows.Dim-results.Dim)*rows.Stride:]
		err = d.observed.Map(ctx, isa, x, results)
	}
	if err != nil {
		return err
	}
	clear(cost[:len(base)])
	kernels.AddDifference(cost[:len(base)], base, scratch)
	d.Prior.LogDensity(isa, x, scratch)
	if len(d.Funnel.Rows) > 0 {
		d.Funnel.AddLogJacobian(kernels, scratch, x, 1)
	}
	kernels.AddRows(base, scratch, 0, []float64{1})
	cloud.RuleOut(kernels, base, cost)
	return nil
}
