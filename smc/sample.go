package smc

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/funnel"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/smc/internal/stored"
	"github.com/sablperf/sablperf/smc/internal/temper"
	"github.com/sablperf/sablperf/vec"
)

// Sample draws from the posterior of a target and estimates its evidence. A run
// that a limit or the context cuts short is no error: its Stop says so, and so
// does a warning.
func Sample(ctx context.Context, target Target, options Options) (*Posterior, error) {
	s, err := newSampler(target, options)
	if err != nil {
		return nil, err
	}
	defer s.ledger.Close()
	var stop objectives.Stop
	if s.earlier != nil && !s.populated {
		stop, err = s.takeUp(ctx)
	}
	if stop == "" && err == nil {
		stop, err = s.run(ctx)
	}
	if err == nil && stop == objectives.StopFlat {
		err = fmt.Errorf("%w: the likelihood is zero or NaN at all %d draws from the prior", objectives.ErrNoFiniteValue, s.ledger.Evaluations)
	}
	if err != nil {
		return nil, err
	}
	if s.leaveFunnel(); s.onShortPath() {
		s.cloud.X().CopyFrom(s.located())
	}
	return s.summarise(context.WithoutCancel(ctx), stop)
}

// sampler is the task of sampling: the cost is minus the log likelihood, and the base the log prior.
type sampler struct {
	engine
	target    Target
	support   []objectives.Variable
	density   posterior.Density
	objective switchable
	short     *shortPath // nil if the cloud must start from the prior
	earlier   *earlierRun

	evidence   temper.Evidence
	data       temper.Data // unused by PowerTempering, but for its count of observations
	rounds     rounds
	shortfalls shortfalls
}

// switchable is the objective of whichever path the run takes.
type switchable struct{ objectives.Objective }

// remoteObjective is an objective whose likelihood is objectives.Remote.
type remoteObjective struct{ objectives.Objective }

func (remoteObjective) Remote() {}

func newSampler(target Target, o Options) (s *sampler, err error) {
	if target.Prior == nil || target.LogLikelihood == nil {
		return nil, ledger.Refuse("Target", "needs a Prior and a LogLikelihood")
	}
	s = &sampler{target: target, support: target.Prior.Support()}
	s.density = posterior.Density{Prior: target.Prior, LogLikelihood: target.LogLikelihood, Sequence: target.Sequence}
	if o.From != nil {
		if s.earlier, err = readEarlier(&o, len(s.support)); err != nil {
			return nil, err
		}
	}
	o.Tempering = cmp.Or(o.Tempering, PowerTempering)
	if err := s.check(&o); err != nil {
		return nil, err
	}
	if s.short, err = planShortPath(target, &o); err != nil {
		return nil, err
	}
	if o.From == nil && len(s.support) <= largestTwoPassDim && crowded(len(s.support), o.cloudSize()) {
		o.TwoPass = true
	}
	if o, err = o.resolve(len(s.support), Mix, 2); err != nil {
		return nil, err
	}
	if hook := o.Hook; hook != nil {
		o.Hook = func(c *Cycle) {
			c.Observed, c.Particles = s.data.Observed, s.located()
			hook(c)
		}
	}
	var objective objectives.Objective = &s.objective
	if s.objective.Objective = &s.density; s.density.IsRemote() {
		objective = remoteObjective{objective}
	}
	if err := s.init(s, objective, s.support, cloud.CostAndBase, o); err != nil {
		return nil, err
	}
	if s.short != nil {
		s.short.joint.Periodic = s.cloud.Space.Periodic
		s.short.constrained = sync.OnceValues(func() (bool, error) { return isConstrained(s.short.prior, vec.ISA(s.cloud.Kernels), o.Seed) })
	}
	s.data = temper.Data{Likelihood: temper.Likelihood{Power: &s.power, Evidence: &s.evidence}, Density: &s.density}
	if s.tempering = s.data.Likelihood; o.Tempering == DataTempering {
		s.tempering = &s.data
	}
	return s, s.begin()
}

func (s *sampler) check(o *Options) error {
	t := s.target
	if err := (objectives.Problem{Objective: t.LogLikelihood, Variables: s.support}).Check(); err != nil {
		return &objectives.OptionError{Option: "Target", Err: err}
	}
	switch {
	case slices.ContainsFunc(s.support, func(v objectives.Variable) bool { return v.Kind == objectives.Integer }):
		return ledger.Refuse("Target", "particles move on a continuous scale, so the prior's support cannot be Integer")
	case t.Quantities != nil && t.Quantities.Outputs() != len(t.Variables):
		return ledger.Refuse("Target", "has %d Quantities but %d Variables", t.Quantities.Outputs(), len(t.Variables))
	case o.Tempering != PowerTempering && o.Tempering != DataTempering:
		return ledger.Refuse("Tempering", "must be power or data, not %q", o.Tempering)
	case o.Tempering == DataTempering && (t.Sequence == nil || t.Sequence.Len() == 0):
		return ledger.Refuse("Tempering", "the likelihood is not a sequence of observations")
	case o.Groups == 1:
		return ledger.Refuse("Groups", "error bars need at least 2 groups")
	case o.Target != nil:
		return ledger.Refuse("Target", "sampling has no value to reach")
	case o.Tolerance != 0:
		return ledger.Refuse("Tolerance", "applies only to minimising")
	case o.Start != nil:
		return ledger.Refuse("Start", "sampling starts from the prior")
	case t.Quantities != nil && 8*o.cloudSize()*float64(len(t.Variables)) > maxBytes:
		return ledger.Refuse("Particles", "the draws of %d quantities need more than the limit of %d GiB", len(t.Variables), maxBytes>>30)
	}
	return nil
}

func (s *sampler) beginPass() {
	s.evidence, s.shortfalls, s.rounds.last = temper.Evidence{Log: make([]float64, s.cloud.Groups)}, shortfalls{Crowded: s.shortfalls.Crowded, Funnel: s.shortfalls.Funnel}, false
	if s.data.Observed, s.data.Paired = 0, false; s.options.Tempering == DataTempering {
		s.data.Path = []float64{0}
	}
	if s.onShortPath() {
		s.installGradientMoves()
		return
	}
	// A prior is usually near enough to its Gaussian fit for Crank-Nicolson to go first.
	s.installMoves(mix{crankNicolson: 1, gains: [4]float64{0.5, 1, 0.5, 0.5}, shortWalks: true})
}

// populate draws from the prior, or from the mixture of the short path. The share of draws
// that had a finite cost is the first factor of the evidence.
func (s *sampler) populate(ctx context.Context) (stop objectives.Stop, err error) {
	if err = s.observe(); s.short != nil && !s.onShortPath() && s.design.pass == 1 {
		stop, err = s.explore(ctx)
	}
	if stop != "" || err != nil {
		return stop, err
	}
	if s.onShortPath() {
		s.settle()
	}
	tried, stop, err := s.cloud.Populate(ctx, cloud.Source{Enough: s.cloud.Size, Draw: s.draw})
	for group, draws := range tried {
		s.evidence.Log[group] = maths.Log(float64(s.cloud.Size) / float64(draws))
	}
	if tried != nil && s.onShortPath() {
		err = s.normalise()
	}
	return stop, err
}

func (s *sampler) draw(stream *vec.Stream, x vec.Batch) error {
	if s.onShortPath() {
		s.short.path.Draw(s.cloud.Kernels, stream, x)
		return nil
	}
	return posterior.Draw(s.target.Prior, s.support, vec.ISA(s.cloud.Kernels), stream, x)
}

// observe gives the density the observations that data tempering has brought in.
func (s *sampler) observe() error {
	if s.options.Tempering != DataTempering {
		return nil
	}
	if total := s.target.Sequence.Len(); s.data.Observed > total || s.data.Paired && s.data.Observed == 0 {
		return fmt.Errorf("it has seen %d observations, but the data has %d", s.data.Observed, total)
	}
	return s.density.Observe(s.data.Observed, s.data.Paired)
}

func (s *sampler) endCycle() objectives.Stop {
	if s.design.cycle == 0 {
		return ""
	}
	s.evidence.EndBridge(s.cloud)
	s.data.EndCycle()
	if s.noteShortfalls(); !s.rounds.last {
		return ""
	}
	if s.target.Sequence != nil {
		s.data.Observed = s.target.Sequence.Len()
	}
	return objectives.StopPosterior
}

func (s *sampler) store(r *stored.Run) {
	state := &r.State
	r.Identity.Sampling = true
	state.Evidence, state.Bridge, state.Shortfalls = s.evidence.Log, stored.Bridge(s.evidence.Bridge), s.storedShortfalls()
	state.Last, state.StepsWhenMixed = s.rounds.last, s.rounds.stepsWhenMixed
	state.Round = stored.Round{Funnel: stored.Funnel(s.density.Funnel), Costs: s.rounds.costs}
	state.Observed, state.Paired, state.Path = s.data.Observed, s.data.Paired, s.data.Path
	if s.onShortPath() {
		s.storeShortPath(r)
	}
}

func (s *sampler) restore(state *stored.State) error {
	s.evidence.Log, s.evidence.Bridge = state.Evidence, temper.Bridge(state.Bridge)
	s.restoreShortfalls(state.Shortfalls)
	s.rounds.last, s.rounds.stepsWhenMixed = state.Last, state.StepsWhenMixed
	s.density.Funnel, s.rounds.costs = funnel.Funnel(state.Round.Funnel), state.Round.Costs
	s.data.Observed, s.data.Paired, s.data.Path = state.Observed, state.Paired, state.Path
	if state.ShortPath != nil {
		return s.restoreShortPath(state.ShortPath)
	}
	return s.observe()
}
