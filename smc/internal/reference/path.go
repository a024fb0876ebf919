package reference

import (
	"context"
	"math"
	"sync"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/lanes"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/vec"
)

// Path is the objective of a cloud that starts from a mixture. The base is the mixture's log
// density, and the cost is that less the joint log density. The particles are in the frame of
// the first component, where the moves need no matrix; the densities are those of x.
type Path struct {
	Components   []Component
	StudentShare float64        // of each component
	Windows      []cloud.Circle // each periodic coordinate is cut open at the ends of one of these

	joint   *posterior.Joint
	radial  radial
	offsets []float64 // of each component's log density
	spaces  sync.Pool
}

// NewPath takes components whose weights add up to 1.
func NewPath(joint *posterior.Joint, components []Component, studentShare float64, windows []cloud.Circle) *Path {
	p := &Path{Components: components, StudentShare: studentShare, Windows: windows, joint: joint, radial: newRadial(len(components[0].Centre), studentShare)}
	for _, c := range components {
		if p.offsets = append(p.offsets, maths.Log(c.Weight)-c.LogVolume()); len(components) > 1 {
			c.Invert()
		}
	}
	return p
}

// space is scratch for a batch.
type space struct{ x, u, spare, sum, rows vec.Batch }

// The rows of a space that follow the two of radial.at.
const (
	totalRow = 2 + iota
	partRow
	pullRow
	keepRow
	spaceRows
)

func (p *Path) borrow(z vec.Batch) *space {
	s, _ := p.spaces.Get().(*space)
	if s == nil || s.rows.Stride < z.Len {
		batch := func() vec.Batch { return vec.NewBatch(z.Dim, z.Len) }
		s = &space{x: batch(), u: batch(), rows: vec.NewBatch(spaceRows, z.Len)}
		if len(p.Components) > 1 {
			s.spare, s.sum = batch(), batch()
		}
	}
	s.x.Len, s.u.Len, s.spare.Len, s.sum.Len, s.rows.Len = z.Len, z.Len, z.Len, z.Len, z.Len
	return s
}

// Locate sets x to the points with the coordinates z, on the prior's scale.
func (p *Path) Locate(kernels asm.Tier, x, z vec.Batch) {
	p.Components[0].Colour(kernels, x, z)
	for _, circle := range p.joint.Periodic {
		circle.Wrap(x.Row(circle.Row))
	}
}

// Draw fills z from the mixture.
func (p *Path) Draw(kernels asm.Tier, stream *vec.Stream, z vec.Batch) {
	s := p.borrow(z)
	defer p.spaces.Put(s)
	chances := s.rows.Row(0)
	if drawStandard(kernels, stream, p.StudentShare, z, chances); len(p.Components) == 1 {
		return
	}
	stream.Uniform(vec.ISA(kernels), chances)
	for _, c := range p.Components[1:] {
		coloured := false
		for i, chance := range chances {
			if chances[i] -= c.Weight; chance < 0 || chances[i] >= 0 {
				continue
			}
			if !coloured {
				c.Colour(kernels, s.x, z)
				p.Components[0].Whiten(kernels, s.u, s.x, s.x)
				coloured = true
			}
			for j := range z.Dim {
				z.Row(j)[i] = s.u.Row(j)[i]
			}
		}
	}
}

// LogDensity sets out to that of the mixture.
func (p *Path) LogDensity(kernels asm.Tier, z vec.Batch, out []float64) {
	s := p.borrow(z)
	defer p.spaces.Put(s)
	if len(p.Components) > 1 {
		p.Components[0].Colour(kernels, s.x, z)
	}
	p.mix(kernels, s, z, out[:z.Len], vec.Batch{})
}

// mix sets total to the mixture's log density at z, whose points are in s.x if there are
// several components. It sets any rows of gradient too, as derivatives by z.
func (p *Path) mix(kernels asm.Tier, s *space, z vec.Batch, total []float64, gradient vec.Batch) {
	part, keep := s.rows.Row(partRow), s.rows.Row(keepRow)
	var pull []float64
	if gradient.Dim > 0 {
		pull = s.rows.Row(pullRow)
	}
	p.radial.at(kernels, z, total, pull, s.rows)
	kernels.AffineRow(total, total, 1, p.offsets[0])
	kernels.AffineRow(pull, pull, -1, 0)
	for j := range gradient.Dim {
		kernels.MultiplyRows(gradient.Row(j), z.Row(j), pull)
	}
	for k, c := range p.Components[1:] {
		c.Whiten(kernels, s.u, s.x, s.spare)
		p.radial.at(kernels, s.u, part, pull, s.rows)
		kernels.AffineRow(part, part, 1, p.offsets[k+1])
		if kernels.LogAddExp(total, total, part); pull == nil {
			continue
		}
		kernels.AddRows(part, total, 0, []float64{-1})
		kernels.Exp(part, part)
		for i, share := range part {
			keep[i], pull[i] = 1-share, -share*pull[i]
		}
		c.Push(kernels, s.spare, s.u)
		p.Components[0].Pull(kernels, s.u, s.spare)
		lanes.Combine(kernels, gradient, keep, s.u, pull)
	}
}

// Evaluate implements objectives.Objective, for whole particles.
func (p *Path) Evaluate(ctx context.Context, isa vec.ISA, rows vec.Batch, cost []float64) error {
	particles, kernels := cloud.Particles{Rows: rows, Dim: rows.Dim - cloud.CostAndBase}, asm.Tier(isa)
	z, base, logJoint := particles.X(), particles.Base(), particles.Scratch()
	s := p.borrow(z)
	defer p.spaces.Put(s)
	p.Components[0].Colour(kernels, s.x, z)
	p.mix(kernels, s, z, base, vec.Batch{})
	for _, w := range p.Windows {
		for i, v := range s.x.Row(w.Row) {
			if !(v >= w.Lower && v < w.Lower+w.Period) {
				base[i] = math.Inf(-1)
			}
		}
	}
	if err := p.joint.Value(ctx, kernels, s.x, logJoint, s.rows.Row(0)); err != nil {
		return err
	}
	clear(cost[:z.Len])
	kernels.AddDifference(cost[:z.Len], base, logJoint)
	cloud.RuleOut(kernels, base, cost)
	return nil
}

// gradient sets that of base - power·cost.
func (p *Path) gradient(ctx context.Context, kernels asm.Tier, power float64, z, gradient vec.Batch) error {
	s := p.borrow(z)
	defer p.spaces.Put(s)
	first, total := p.Components[0], s.rows.Row(totalRow)
	first.Colour(kernels, s.x, z)
	ofMixture := s.sum
	if len(p.Components) == 1 {
		ofMixture = s.x // once the joint density has read it
	} else if power < 1 {
		p.mix(kernels, s, z, total, ofMixture)
	}
	if err := p.joint.Gradient(ctx, kernels, s.x, total, s.u, gradient, s.rows.Row(0)); err != nil {
		return err
	}
	if first.Pull(kernels, gradient, s.u); power == 1 {
		return nil
	}
	if len(p.Components) == 1 {
		p.mix(kernels, s, z, total, ofMixture)
	}
	own, other := s.rows.Row(0), s.rows.Row(1)
	for i := range own {
		own[i], other[i] = power, 1-power
	}
	lanes.Combine(kernels, gradient, own, ofMixture, other)
	return nil
}
