// Package move is the mutation phase of a cycle: the kinds of proposal, the Metropolis step
// that takes one with every particle, and the choice among them.
package move

import (
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/vec"
)

// Move is a kind of proposal, which tunes itself.
type Move interface {
	// Plan designs the next step. It returns false if the move does not suit the cloud.
	Plan(control *vec.Stream) (Step, bool)
	// Prepare readies a step that follows so many others.
	Prepare(s Step, taken int)
	// Propose fills in the worker's proposals, and adds to each of its bars the log ratio of
	// the forward to the backward proposal density. It runs on several threads at once.
	Propose(w *Worker, stream *vec.Stream) error
	// Adapt learns from the share of a step's proposals that was accepted.
	Adapt(s Step, accepted float64)
	// Tuned returns the scale that Adapt changes.
	Tuned() *float64
}

// Step is the design of one Metropolis step.
type Step struct {
	Move  int // its place in the mutation's list
	Scale float64
	Short bool // it is a short walk, whose scale is not the tuned one
	Leaps int  // leapfrog steps, each of which takes a gradient
}

// Tuner moves the logarithm of a scale towards a target rate of acceptance.
type Tuner struct{ Scale, Target, Largest float64 }

// Plan implements Move.
func (t *Tuner) Plan(*vec.Stream) (Step, bool) { return Step{Scale: t.Scale}, true }

// Adapt implements Move.
func (t *Tuner) Adapt(_ Step, accepted float64) {
	const smallest = 1e-4
	t.Scale = max(smallest, min(t.Largest, t.Scale*maths.Exp(accepted-t.Target)))
}

// Tuned implements Move.
func (t *Tuner) Tuned() *float64 { return &t.Scale }
