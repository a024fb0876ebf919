// Package cloud holds the particles of a run, in independent groups: their storage, their
// first draw and their resampling.
package cloud

import (
	"context"
	"math"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Particles is a batch of points with their values. The rows are the coordinates and the
// cost, and for a posterior also the base and a scratch row.
type Particles struct {
	Rows vec.Batch
	Dim  int
}

// The numbers of rows that follow the coordinates.
const (
	CostOnly    = 1
	CostAndBase = 3
)

// X returns the coordinates.
func (p Particles) X() vec.Batch {
	p.Rows.Dim = p.Dim
	return p.Rows
}

// Cost returns the part of minus the log density that is tempered.
func (p Particles) Cost() []float64 { return p.Rows.Row(p.Dim) }

// HasBase reports whether the particles have a Base and a Scratch.
func (p Particles) HasBase() bool { return p.Rows.Dim > p.Dim+CostOnly }

// Base returns the part of the log density that is not tempered.
func (p Particles) Base() []float64 { return p.Rows.Row(p.Dim + 1) }

// Scratch returns the row that follows Base, which holds nothing between calls.
func (p Particles) Scratch() []float64 { return p.Rows.Row(p.Dim + 2) }

// Argument returns what an objective takes: one that also sets the base takes every row.
func (p Particles) Argument() vec.Batch {
	if p.HasBase() {
		return p.Rows
	}
	return p.X()
}

// Lasting returns every row but the scratch.
func (p Particles) Lasting() vec.Batch {
	p.Rows.Dim = min(p.Rows.Dim, p.Dim+2)
	return p.Rows
}

// Slice returns particles from to to-1, sharing their storage.
func (p Particles) Slice(from, to int) Particles { return Particles{p.Rows.Slice(from, to), p.Dim} }

// RuleOut gives an infinite cost, and a base of -Inf, to each particle whose base is not finite.
func RuleOut(kernels asm.Tier, base, cost []float64) {
	if kernels.Extent(base).Finite() {
		return
	}
	for i, v := range base {
		if v-v != 0 {
			base[i], cost[i] = math.Inf(-1), math.Inf(1)
		}
	}
}

// Cloud is particles that follow the density exp(base - Power·cost).
type Cloud struct {
	Particles
	Power float64
	Space Space

	Groups, Size, Len int // Len is Groups times Size
	Tiles             []Tile
	Streams           []vec.Stream // of each tile
	Spare             Particles    // scratch, with room for asm.Lanes more particles in each group

	Ledger  *ledger.Ledger
	Kernels asm.Tier
}

// Tile is a run of particles in one group, with its own random stream.
type Tile struct{ From, To, Group int }

// New returns a cloud with no particles drawn, and with CostOnly or CostAndBase values.
func New(l *ledger.Ledger, variables []objectives.Variable, values, groups, size int) *Cloud {
	c := &Cloud{Space: NewSpace(variables), Groups: groups, Size: size, Len: groups * size, Ledger: l, Kernels: asm.Tier(l.Settings.ISA)}
	for _, p := range []*Particles{&c.Particles, &c.Spare} {
		*p = Particles{vec.NewBatch(len(variables)+values, groups*(size+asm.Lanes)).Slice(0, c.Len), len(variables)}
	}
	for group := range groups {
		for from, end := group*size, (group+1)*size; from < end; from += asm.Tile {
			c.Tiles = append(c.Tiles, Tile{from, min(from+asm.Tile, end), group})
		}
	}
	c.Streams = make([]vec.Stream, len(c.Tiles))
	return c
}

// Group returns the particles of one group.
func (c *Cloud) Group(group int) Particles { return c.Slice(group*c.Size, (group+1)*c.Size) }

// Evaluate sets the values of some particles, or returns the limit that cut that short.
func (c *Cloud) Evaluate(ctx context.Context, p Particles) (objectives.Stop, error) {
	before := c.Ledger.Evaluations
	err := c.Ledger.Evaluate(ctx, p.Argument(), p.Cost())
	if err == nil && (c.Ledger.Evaluations-before < int64(p.Rows.Len) || ctx.Err() != nil) {
		return c.Ledger.Limit(ctx), nil
	}
	return "", err
}

// WorthSharing is the least time of a loop for which more threads pay.
const WorthSharing = 30 * time.Microsecond

// Each calls body for n items, on all threads if the loop is expected to take long enough.
func (c *Cloud) Each(n int, expected time.Duration, body func(worker, item int)) {
	if expected >= WorthSharing {
		c.Ledger.Team.Run(n, body)
		return
	}
	for item := range n {
		body(0, item)
	}
}

// Workers is the number of workers that Each may use.
func (c *Cloud) Workers() int { return c.Ledger.Team.Size() }

// OnePass is about the time of touching every coordinate of every particle.
func (c *Cloud) OnePass() time.Duration { return time.Duration(c.Len * (c.Dim + 4) / 2) }
