package smc

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/derivative"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/explore"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/move"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/smc/internal/reference"
	"github.com/sablperf/sablperf/smc/internal/stored"
	"github.com/sablperf/sablperf/vec"
)

// shortPath is the state of a sampler whose cloud may start from a mixture at the posterior's
// modes, in place of the prior.
type shortPath struct {
	prior       posterior.Compiled
	joint       posterior.Joint
	required    bool                 // the cloud cannot start from the prior
	twoPass     bool                 // as the options asked: fresh particles need no second pass
	finalRNE    float64              // as the options asked
	constrained func() (bool, error) // isConstrained, asked once

	path        *reference.Path // nil until it is taken
	stepSize    float64
	hamiltonian *move.Hamiltonian
}

// planShortPath returns nil if the run must start from the prior.
func planShortPath(t Target, o *Options) (*shortPath, error) {
	prior, compiled := t.Prior.(posterior.Compiled)
	priorGradient, _ := t.Prior.(derivative.Density)
	likelihood, _ := t.LogLikelihood.(objectives.Differentiable)
	improper, forced := compiled && prior.Improper(), o.Mutation == HMC
	option, obstacle := "Mutation", ""
	switch {
	case o.Mutation != "" && !forced || o.Blocks != nil:
		obstacle = "this mutation starts from draws of the prior"
	case o.From != nil && !forced:
		return nil, nil
	case o.Tempering == DataTempering:
		option, obstacle = "Tempering", "data tempering starts from draws of the prior"
	case likelihood == nil:
		obstacle = "the likelihood has no gradient"
	case !compiled || priorGradient == nil || !prior.Smooth():
		obstacle = "the prior has no gradient"
	case forced || improper || !prior.Discrete():
		return &shortPath{prior: prior, joint: posterior.Joint{Prior: t.Prior, PriorGradient: priorGradient, LogLikelihood: likelihood}, required: forced || improper, twoPass: o.TwoPass, finalRNE: o.FinalRNE}, nil
	}
	switch {
	case forced:
		return nil, ledger.Refuse("Mutation", "hmc cannot be used: %s", obstacle)
	case improper:
		return nil, ledger.Refuse(option, "a flat prior cannot be drawn from, so it needs the default moves and their gradients, but %s; give every parameter a proper prior", obstacle)
	}
	return nil, nil
}

// isConstrained reports whether the prior is truncated, as it also is where it gives invalid arguments.
func isConstrained(prior posterior.Compiled, isa vec.ISA, seed uint64) (bool, error) {
	const trials = 4096
	if prior.Constrained() {
		return true, nil
	}
	stream := vec.NewStream(seed, exploreStream, 0)
	share, err := posterior.AdmittedShare(prior, isa, &stream, trials, false)
	return share < 1, err
}

// explore looks for a mixture to start from. Unless the path is required, it gives way to the
// prior wherever that is the safer start.
func (s *sampler) explore(ctx context.Context) (objectives.Stop, error) {
	p, stream := s.short, vec.NewStream(s.options.Seed, exploreStream)
	constrained, err := p.constrained()
	if err != nil {
		return "", err
	}
	explorer := explore.Explorer{
		Joint: &p.joint, Ledger: s.ledger, Stream: stream, Dim: s.cloud.Dim, Effort: s.cloud.Len, Improper: p.prior.Improper(), Constrained: constrained,
		MayDecline: !p.required, PriorSuits: !crowded(s.cloud.Dim, float64(s.cloud.Len)),
	}
	found, err := explorer.Run(ctx)
	var stopped explore.Stopped
	switch unfit := errors.Is(err, explore.ErrNowhere) || errors.Is(err, explore.ErrImproper); {
	case errors.As(err, &stopped):
		return objectives.Stop(stopped), nil
	case !p.required && unfit || err == nil && found.Path == nil:
		return "", nil
	case errors.Is(err, explore.ErrNowhere):
		return objectives.StopFlat, nil
	case err != nil:
		return "", err
	}
	s.takeShortPath(found.Path, found.StepSize)
	s.shortfalls.Crowded, s.shortfalls.Funnel = found.Crowded, found.Funnel
	return "", nil
}

// savedCycleSlack suits a path of one to three cycles, where one fewer is a large saving.
const savedCycleSlack = 0.4

func (s *sampler) takeShortPath(path *reference.Path, stepSize float64) {
	p := s.short
	p.path, p.stepSize, s.objective.Objective = path, stepSize, path
	s.cloud.Space.Periodic, s.fit.Diagonal, s.design.twoPass = nil, true, p.twoPass
	s.power.Slack, s.mutation.SpareIsFree = savedCycleSlack, true
	s.installGradientMoves()
}

func (s *sampler) onShortPath() bool { return s.short != nil && s.short.path != nil }

// installGradientMoves is installMoves for the short path.
func (s *sampler) installGradientMoves() {
	p, m := s.short, s.mutation
	p.hamiltonian = &move.Hamiltonian{Tuner: move.Tuner{Scale: p.stepSize}, Cloud: s.cloud, Path: p.path}
	m.Moves, m.Gains, m.InTurn, m.ShortWalksUnder = []move.Move{p.hamiltonian}, make([]float64, 2), true, 0
	if s.options.Mutation != HMC {
		m.Moves = append(m.Moves, &move.Independent{Tuner: move.Tuner{Scale: 1}, Cloud: s.cloud, Path: p.path})
	}
}

// normalise adds to each group's evidence what the prior's log density leaves out.
func (s *sampler) normalise() error {
	const admittedPerParticle = 2 // draws that measure the share which a constraint keeps
	p := s.short
	constrained, err := p.constrained()
	if err != nil {
		return err
	}
	for group := range s.evidence.Log {
		if s.evidence.Log[group] += p.prior.LogNormaliser(); !constrained || p.prior.Improper() {
			continue
		}
		stream := vec.NewStream(s.options.Seed, exploreStream, uint64(s.design.pass), uint64(group))
		share, err := posterior.AdmittedShare(p.prior, vec.ISA(s.cloud.Kernels), &stream, admittedPerParticle*s.cloud.Size, true)
		if err != nil {
			return err
		}
		s.evidence.Log[group] -= maths.Log(share)
	}
	return nil
}

// located returns the cloud on the prior's scale, which may overwrite its Spare.
func (s *sampler) located() vec.Batch {
	c := s.cloud
	if !s.onShortPath() {
		return c.X()
	}
	c.Each(len(c.Tiles), c.OnePass(), func(_, tile int) {
		t := c.Tiles[tile]
		s.short.path.Locate(c.Kernels, c.Spare.X().Slice(t.From, t.To), c.X().Slice(t.From, t.To))
	})
	return c.Spare.X()
}

func (s *sampler) storeShortPath(r *stored.Run) {
	p := s.short
	kept := &stored.ShortPath{StudentShare: p.path.StudentShare, StepSize: p.stepSize, TwoPass: p.twoPass, Divergent: p.hamiltonian.Divergent}
	for _, c := range p.path.Components {
		kept.Components = append(kept.Components, stored.Component{Centre: c.Centre, Scale: c.Scale, Lower: c.Lower, Weight: c.Weight})
	}
	for _, w := range p.path.Windows {
		kept.Cuts = append(kept.Cuts, w.Lower)
	}
	r.State.ShortPath, r.Identity.Mutation = kept, r.Identity.Mutation+stored.OnShortPath
}

func (s *sampler) restoreShortPath(kept *stored.ShortPath) error {
	p := s.short
	if p == nil || len(kept.Cuts) != len(p.joint.Periodic) {
		return errors.New("it was saved by a run with gradient moves, which this one does not have")
	}
	var components []reference.Component
	for _, c := range kept.Components {
		components = append(components, reference.Component{Frame: gaussian.NewFrame(c.Centre, c.Scale, c.Lower), Weight: c.Weight})
	}
	windows := slices.Clone(p.joint.Periodic)
	for k, lower := range kept.Cuts {
		windows[k].Lower = lower
	}
	p.twoPass = kept.TwoPass
	s.takeShortPath(reference.NewPath(&p.joint, components, cmp.Or(kept.StudentShare, reference.LightTails), windows), kept.StepSize)
	p.hamiltonian.Divergent = kept.Divergent
	return nil
}
