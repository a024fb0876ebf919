package smc

import (
	"math"

	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/move"
	"github.com/sablperf/sablperf/smc/internal/stored"
	"github.com/sablperf/sablperf/smc/internal/temper"
)

// design makes a run's adaptive choices. The first of two passes records them, and the
// second replays them.
type design struct {
	twoPass     bool
	pass, cycle int // the cycle within the pass
	cycles      []stored.Cycle
}

func (d *design) recording() bool { return d.twoPass && d.pass == 1 }

// replayed returns the choices of the current cycle during a second pass, and else nil.
func (d *design) replayed() *stored.Cycle {
	if d.pass == 2 && d.cycle < len(d.cycles) {
		return &d.cycles[d.cycle]
	}
	return nil
}

func (d *design) fixedStage() *temper.Stage {
	if c := d.replayed(); c != nil {
		return &temper.Stage{Increment: c.Increment, Observed: c.Observed, Paired: c.Paired}
	}
	return nil
}

// fitCycle fits the cloud that selection has left, about one of its particles.
func (d *design) fitCycle(fit *gaussian.Fit, s temper.Stage, origin []float64) {
	if c := d.replayed(); c != nil {
		fit.Set(gaussian.Shape(c.Shape).Clone())
		return
	}
	if fit.Measure(origin); d.recording() {
		d.cycles = append(d.cycles, stored.Cycle{Increment: s.Increment, Observed: s.Observed, Paired: s.Paired, Shape: stored.Shape(fit.Clone())})
	}
}

func (d *design) planStep(m *move.Mutation) {
	if c := d.replayed(); c != nil {
		m.Next = move.Step(c.Steps[m.Steps])
		return
	}
	if m.Next = m.Plan(); d.recording() {
		d.cycles[d.cycle].Steps = append(d.cycles[d.cycle].Steps, stored.Step(m.Next))
	}
}

// crowded reports whether so many moments are fitted to the particles that moves made from
// them favour those very particles. That biases the evidence by more than its NSE, alike in
// every group. A second pass, whose particles are new, has no such bias.
func crowded(dim int, particles float64) bool {
	return float64(dim)*float64(dim) > 5*math.Sqrt(particles)
}

// largestTwoPassDim bounds the memory of a second pass that was not asked for, which keeps
// a matrix for each round.
const largestTwoPassDim = 256
