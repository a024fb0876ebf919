package smc

import (
	"cmp"
	"math"
	"slices"

	"github.com/sablperf/sablperf/smc/internal/funnel"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/reference"
	"github.com/sablperf/sablperf/smc/internal/stored"
	"github.com/sablperf/sablperf/smc/internal/temper"
)

// When sampling, a mutation runs in rounds. Each fits the moves to the cloud, keeps them
// fixed, and lasts until the particles have forgotten where they were. If the mean cost
// has drifted meanwhile, the cloud was lagging behind its target, and another round
// follows. Such a lag is the same in every group, so no error bar would show it.
const mostDrift = 2.5 // standard errors

// forgetting is the correlation of the costs at a round's two ends that is low enough, and the
// number of jump goals after which any will do.
type forgetting struct{ memory, goals float64 }

// Where the short path's mixture needs heavy tails, the few particles in an arm of the
// posterior are the last to forget, and until they have it is too empty in most runs.
var usualForgetting, thoroughForgetting = forgetting{0.15, 4}, forgetting{0.05, 16}

// rounds is the state of a sampler's mutation.
type rounds struct {
	last           bool      // the cycle's target is the posterior
	stepsWhenMixed int       // in that cycle
	costs          []float64 // of the particles when the round began
	funnels        funnel.Fitter
}

func (s *sampler) beginMutation(c temper.Correction) {
	s.evidence.Add(s.selection.Weights, c.Increment, s.cloud.Size)
	s.rounds.last, s.rounds.stepsWhenMixed = c.Last, 0
	if c := s.design.replayed(); c != nil {
		s.replayRound(c)
	} else {
		s.beginRound()
	}
}

func (s *sampler) mixed() (done bool) {
	if c := s.design.replayed(); c == nil {
		done = s.converged()
	} else if done = s.mutation.Steps == len(c.Steps); !done {
		s.replayRound(c)
	}
	if done {
		s.leaveFunnel()
	}
	return done
}

func (s *sampler) converged() bool {
	r, steps := &s.rounds, s.mutation.Steps
	if !r.last {
		return s.settled(s.options.RNE) || steps >= s.mostSteps()
	}
	// The final cloud gives the error bars. Stopping on a step where the groups
	// happen to agree would shrink them, so as many steps again follow. A cloud that mixes
	// soon on the short path has waited for no such step, and needs only one more.
	const soon = 12
	rne := s.options.FinalRNE
	if s.onShortPath() {
		rne = cmp.Or(s.short.finalRNE, s.options.RNE)
	}
	if r.stepsWhenMixed == 0 && s.settled(rne) {
		r.stepsWhenMixed = steps
	}
	if s.onShortPath() && r.stepsWhenMixed > 0 && r.stepsWhenMixed <= soon && steps > r.stepsWhenMixed {
		return true
	}
	return steps >= s.mostSteps() || steps == 2*r.stepsWhenMixed
}

func (s *sampler) mostSteps() int {
	if s.rounds.last {
		return 3 * s.options.MaxSteps
	}
	return s.options.MaxSteps
}

// settled reports whether the cloud has mixed and stopped drifting. If it has only
// mixed, another round begins.
func (s *sampler) settled(rne float64) bool {
	_, least := s.mutation.Jumped()
	if math.IsInf(least, 1) { // nothing can move
		return true
	}
	// Distant modes keep their particles, so the groups may never agree, nor the costs forget.
	const goalsWithoutAgreement = 8
	goals := least / s.options.JumpGoal
	agreed := s.mutation.RNE > rne || (s.options.Mutation == Mix || s.onShortPath()) && goals >= goalsWithoutAgreement
	if goals < 1 || !agreed {
		return false
	}
	memory, drift := compareCosts(s.rounds.costs, s.cloud.Cost())
	enough := usualForgetting
	if s.onShortPath() { // its first cloud is nearly right, and what looks like drift is the noise of resampling
		drift *= math.Sqrt(s.selection.RESS / (1 + s.selection.RESS))
		if s.short.path.StudentShare == reference.HeavyTails {
			enough = thoroughForgetting
		}
	}
	if memory > enough.memory && goals < enough.goals {
		return false
	}
	if drift > mostDrift && s.mutation.Steps < s.mostSteps() {
		s.beginRound()
	}
	return !(drift > mostDrift)
}

// compareCosts returns the correlation of the costs at two times, and the size of their mean
// change in standard errors. Both are 0 if the changes are as small as rounding errors.
func compareCosts(before, after []float64) (memory, drift float64) {
	var level, levels, change, changes float64
	for i, cost := range after {
		x, dx := cost-after[0], cost-before[i]
		level, levels = level+x, levels+float64(x*x)
		change, changes = change+dx, changes+float64(dx*dx)
	}
	n := float64(len(after))
	levels, changes = levels-level*level/n, changes-change*change/n
	if !(math.Sqrt(changes/n) > 1e-12*math.Abs(after[0])) {
		return 0, 0
	}
	return 1 - changes/(2*levels), math.Abs(change) / math.Sqrt(changes)
}

// beginRound fits the moves to the cloud.
func (s *sampler) beginRound() {
	s.leaveFunnel()
	var f funnel.Funnel
	if !s.onShortPath() {
		f = s.rounds.funnels.Fit(s.cloud)
	}
	s.enterRound(f)
	refit := s.mutation.Steps > 0 || len(f.Rows) > 0
	if refit {
		s.fit.Measure(s.cloud.X().Point(0, nil))
		f.Widen(&s.fit.Shape)
	}
	if d := &s.design; d.recording() {
		round := stored.Refit{Step: s.mutation.Steps, Funnel: stored.Funnel(f)}
		if refit {
			round.Shape = new(stored.Shape(s.fit.Clone()))
		}
		d.cycles[d.cycle].Rounds = append(d.cycles[d.cycle].Rounds, round)
	}
}

// replayRound begins the round that the first pass began at this step, if it began one.
func (s *sampler) replayRound(c *stored.Cycle) {
	k := slices.IndexFunc(c.Rounds, func(r stored.Refit) bool { return r.Step == s.mutation.Steps })
	if k < 0 {
		return
	}
	s.leaveFunnel()
	s.enterRound(funnel.Funnel(c.Rounds[k].Funnel))
	if fitted := c.Rounds[k].Shape; fitted != nil {
		s.fit.Set(gaussian.Shape(*fitted).Clone())
	}
}

func (s *sampler) enterRound(f funnel.Funnel) {
	f.Enter(s.cloud.Kernels, s.cloud.Particles)
	s.density.Funnel, s.rounds.costs = f, append(s.rounds.costs[:0], s.cloud.Cost()...)
	clear(s.mutation.Jumps)
}

func (s *sampler) leaveFunnel() { s.density.Funnel.Leave(s.cloud.Kernels, s.cloud.Particles) }
