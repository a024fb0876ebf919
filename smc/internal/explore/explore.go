// Package explore fits the mixture from which the short path starts. It climbs to the modes of
// a posterior from many draws of the prior, takes the Laplace approximation at each, and lets
// a few short chains correct that where it is poor.
//
// Nothing here needs to be exact: the cloud is drawn afresh from the mixture, so only a mode
// that is missed altogether can bias the result.
package explore

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/hmc"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/smc/internal/reference"
	"github.com/sablperf/sablperf/vec"
)

// Explorer is one exploration.
type Explorer struct {
	Joint       *posterior.Joint
	Ledger      *ledger.Ledger // it is charged for every gradient
	Stream      vec.Stream
	Dim         int
	Effort      int  // the number of particles that will follow
	Improper    bool // the prior's draws are only places to start from
	Constrained bool // the prior has walls, which gradients do not see
	// MayDecline allows a finding with no path, where tempering from the prior is the safer.
	// PriorSuits allows it also where that is the quicker.
	MayDecline, PriorSuits bool

	ctx       context.Context
	kernels   asm.Tier
	spaces    []tileSpace // of each worker
	first     mode        // the first summit, with the frame of the prior
	priorRESS float64     // of the likelihood, at draws from the prior
	modes     []mode      // heaviest first
}

// Finding is the outcome of an exploration.
type Finding struct {
	Path     *reference.Path
	StepSize float64 // that suits Hamiltonian moves on the heaviest component
	Crowded  bool    // the modes are too many for the mixture to have them all
	Funnel   bool    // the density rises without end down a neck, near which the chains went
}

// Stopped is the error of an exploration that a limit cut short.
type Stopped objectives.Stop

func (s Stopped) Error() string { return string(s) }

// The errors of a posterior to which no mixture can be fitted.
var (
	ErrNowhere  = errors.New("no draw from the prior has a finite density and gradient")
	ErrImproper = errors.New("the posterior is improper: its density does not fall off in every direction; give the parameters that the data leave free a proper prior")
)

const (
	mostComponents = 32
	mostPilots     = 8
	// negligible is how far the logarithm of a mode's mass may lie below the heaviest's. It
	// allows for the error of the Laplace approximation.
	negligible = 14
	// largestDense is the most coordinates whose correlations are fitted.
	largestDense = 1200
	// A posterior that needs leaps as short as shortLeap, or whose misfit is over poorFit, is far
	// from Gaussian. It may have arms that a cloud reaches more surely from without than from within.
	shortLeap, poorFit = 0.35, 1.1
	weakData           = 0.05 // a RESS at which the prior is about three cycles from the posterior
)

// Run explores.
func (e *Explorer) Run(ctx context.Context) (found Finding, err error) {
	e.ctx, e.kernels, e.spaces = e.Ledger.WithDeadline(ctx), asm.Tier(e.Ledger.Settings.ISA), make([]tileSpace, e.Ledger.Team.Size())
	prior, err := e.findModes()
	if err != nil {
		return found, err
	}
	found.Crowded = e.keepHeaviest()
	regular := 0
	for _, m := range e.modes {
		regular += count(m.regular)
	}
	// With one mode, the short path is taken only where it is sure to pay.
	optional := e.MayDecline && regular <= 1 && (e.PriorSuits || e.Constrained)
	if found.Crowded && e.MayDecline || optional && (e.priorRESS > weakData || regular == 0 && (len(e.modes) <= 1 || e.Constrained)) {
		return found, nil
	}
	if err := e.checkProper(); err != nil {
		return found, err
	}
	if optional && e.Constrained { // the mode may press on a wall
		if c, err := e.startChains(e.modes[0]); err != nil || c.pulledIn {
			return found, err
		}
	}
	neck := false
	if regular == 0 {
		if neck, err = e.addBulk(prior); err != nil {
			return found, err
		}
	}
	parts, err := e.refine()
	if err != nil {
		return found, err
	}
	main := parts[0]
	found.StepSize = cmp.Or(main.stepSize, hmc.QuarterTurn)
	poor := found.StepSize < shortLeap || main.misfit > poorFit
	if poor && (optional || e.MayDecline && e.Constrained) {
		return found, nil
	}
	if found.Path, found.Funnel = e.mixture(parts), neck && poor; len(found.Path.Components) > 1 {
		found.StepSize = min(found.StepSize, hmc.QuarterTurn) / 2 // the moves will not tune it
	}
	return found, nil
}

// keepHeaviest drops the modes that the mixture will not have, and reports whether that loses mass.
func (e *Explorer) keepHeaviest() (crowded bool) {
	const harmless = 1e-3 // of the heaviest's mass
	if kept := slices.IndexFunc(e.modes, func(m mode) bool { return m.logMass < e.modes[0].logMass-negligible }); kept >= 0 {
		e.modes = e.modes[:kept]
	}
	kept, lost := min(len(e.modes), mostComponents), 0.0
	for _, m := range e.modes[kept:] {
		lost += maths.Exp(m.logMass - e.modes[0].logMass)
	}
	e.modes = e.modes[:kept]
	return lost > harmless
}

// addBulk puts a variational fit before modes of which none is regular. It drops those that are
// far above the bulk, down the neck of a funnel, and reports whether there were any.
func (e *Explorer) addBulk(prior *gaussian.Frame) (neck bool, err error) {
	bulk, err := e.variational(prior, thoroughFit)
	if err != nil || bulk.value == nothing {
		if len(e.modes) == 0 {
			err = cmp.Or(err, ErrNowhere)
		}
		return false, err
	}
	before := len(e.modes)
	e.modes = slices.DeleteFunc(e.modes, func(m mode) bool { return m.value > bulk.value+float64(2*e.Dim+10) })
	neck, e.modes = len(e.modes) < before, append([]mode{bulk}, e.modes...)
	return neck, nil
}

// refine returns the parts of the mixture, heaviest first.
func (e *Explorer) refine() ([]mode, error) {
	parts := slices.Clone(e.modes)
	for k, m := range e.modes[:min(len(e.modes), mostPilots)] {
		if k > 0 && !m.regular && m.logMass < parts[0].logMass-negligible {
			continue
		}
		refined, err := e.pilot(m)
		if k > 0 && errors.Is(err, ErrImproper) { // its chains are only on their way to the bulk
			continue
		} else if err != nil {
			return nil, err
		}
		// Chains can leave a narrow mode for a wider one, so with several its own fit stays too.
		if parts[k] = refined; refined.frame != m.frame && m.regular && len(e.modes) > 1 {
			m.logMass -= 2
			parts = append(parts, m)
		}
	}
	sortByMass(parts)
	return parts, nil
}
