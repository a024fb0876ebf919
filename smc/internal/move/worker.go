package move

import (
	"context"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/hmc"
	"github.com/sablperf/sablperf/vec"
)

// Worker is one thread's scratch space, which fits the first-level cache.
type Worker struct {
	asm.Acceptance
	cloud  *cloud.Cloud
	memory []float64
	pairs  [asm.Tile / asm.Lanes]asm.Pair

	ctx        context.Context
	mayAbandon bool // the step is staged
	trajectory hmc.Trajectory

	// Views of the current tile.
	tile                 cloud.Tile
	particles, proposals cloud.Particles
	x, y                 asm.Rows  // their coordinates
	argument             vec.Batch // the proposals as the objective takes them
	costs                []float64 // and their row of costs
	noise, whitened      asm.Noise
	turns                []float64 // the periodic coordinates before the step

	// The best proposal of the current step, if it beats the ledger's.
	best       []float64
	least      float64
	leastIndex int
	undefined  int
	err        error
	errTile    int
	_          [64]byte // keeps neighbours off this cache line
}

func newWorker(c *cloud.Cloud) *Worker {
	width := noiseWidth(min(asm.Tile, c.Size))
	w := &Worker{cloud: c, memory: asm.Aligned((c.Rows.Dim + 1) * width), best: make([]float64, c.Dim), leastIndex: -1}
	floats := asm.AlignedFloats(asm.WholeBlocks(c.Dim*width) + c.Dim*width)
	w.noise.Data, w.whitened.Data = floats, floats[asm.WholeBlocks(c.Dim*width):]
	return w
}

func noiseWidth(n int) int { return (n + asm.FloatLanes - 1) &^ (asm.FloatLanes - 1) }

// point lays the worker's views over a tile.
func (w *Worker) point(t cloud.Tile) {
	c := w.cloud
	if n := t.To - t.From; n != w.y.Len {
		width := noiseWidth(n)
		w.particles = c.Slice(t.From, t.To)
		w.proposals = cloud.Particles{Rows: vec.Batch{Data: w.memory[width:], Dim: c.Rows.Dim, Len: n, Stride: asm.Padded(n)}, Dim: c.Dim}
		w.x, w.y, w.Bar = asm.Rows(w.particles.X()), asm.Rows(w.proposals.X()), w.memory[:width]
		w.argument, w.costs = w.proposals.Argument(), w.proposals.Cost()
		w.whitened.Width, w.whitened.Dim = width, c.Dim
	}
	w.tile, w.particles.Rows.Data, w.x.Data = t, c.Rows.Data[t.From:], c.Rows.Data[t.From:]
}

// normal draws at least n standard normal points.
func (w *Worker) normal(stream *vec.Stream, dim, n int) *asm.Noise {
	z := &w.noise
	z.Dim, z.Width = dim, noiseWidth(n)
	w.cloud.Kernels.NormalAndPrefetch((*asm.Stream)(stream), z.Data[:asm.WholeBlocks(dim*z.Width)], &w.x)
	return z
}
