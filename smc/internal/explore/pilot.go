package explore

import (
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/hmc"
	"github.com/sablperf/sablperf/smc/internal/lanes"
	"github.com/sablperf/sablperf/smc/internal/summary"
	"github.com/sablperf/sablperf/vec"
)

// chains are Hamiltonian Markov chains in the coordinates of a frame.
type chains struct {
	frame      *gaussian.Frame
	z, g       vec.Batch
	f          []float64
	moved      []bool // in this window
	pulledIn   bool   // some did not start from the Gaussian
	stepSize   float64
	cutShort   bool // some trajectory of this window had no leaps left for a quarter turn
	trajectory hmc.Trajectory
}

// pilot fits a mode's Gaussian to the posterior round it, unless it fits already. Chains
// start from the Gaussian, and after each window of steps it is fitted to them, until it
// stays put. If it only ever grows, the posterior is improper.
func (e *Explorer) pilot(m mode) (mode, error) {
	const (
		goodFit     = 0.3 // the SD of the log ratio of the densities
		mostWindows = 24
		runaway     = 8 // growth of the log volume over the second half of the windows
	)
	c, err := e.startChains(m)
	if err != nil {
		return m, err
	}
	if _, misfit := e.logRatio(c); misfit < goodFit && m.regular && !c.pulledIn {
		return m, nil
	}
	halfway := 0.0
	for window := range mostWindows {
		sums := newMoments(e)
		clear(c.moved)
		c.cutShort = false
		for step := range 3 + min(window, 5) {
			if err := e.transition(c); err != nil {
				return m, err
			}
			if step > 0 || window > 1 {
				sums.add(c.z, c.g)
			}
		}
		x := e.colour(c.frame, c.z)
		frame, change := sums.refit(c.frame)
		if volume := frame.LogVolume(); volume-volume != 0 || !(slices.Max(frame.Scale) < 1e100) {
			return m, ErrImproper
		}
		c.frame, c.z = frame, e.whiten(frame, x)
		if err := e.replaceStragglers(c); err != nil {
			return m, err
		}
		if change < 1 && window > 0 && !c.cutShort {
			break
		}
		if window == mostWindows/2 {
			halfway = frame.LogVolume()
		} else if window == mostWindows-1 && frame.LogVolume() > halfway+runaway {
			return m, ErrImproper
		}
	}
	m.frame, m.stepSize = c.frame, c.stepSize
	m.logMass, m.misfit = e.logRatio(c)
	return m, nil
}

// logRatio returns the mean and SD of the log of the joint density over the frame's Gaussian.
// For chains that have mixed, the mean is a little above the log mass.
func (e *Explorer) logRatio(c *chains) (mean, sd float64) {
	ratios := make([]float64, c.z.Len)
	lanes.Dots(e.kernels, ratios, c.z, c.z)
	for i, square := range ratios {
		ratios[i] = c.f[i] + square/2
	}
	mean, sd = summary.MeanAndSD(ratios)
	return e.logMass(mean, c.frame), sd
}

// startChains draws them from the mode's Gaussian, and pulls in any that land far too low.
func (e *Explorer) startChains(m mode) (*chains, error) {
	n := asm.Tile * min(max(4, e.Dim/32), 16)
	c := &chains{frame: m.frame, z: vec.NewBatch(e.Dim, n), g: vec.NewBatch(e.Dim, n), f: make([]float64, n), moved: make([]bool, n), stepSize: 0.5}
	for j := range e.Dim {
		e.Stream.Normal(vec.ISA(e.kernels), c.z.Row(j))
	}
	factors, zeros := make([]float64, n), make([]float64, n)
	for round := 0; ; round++ {
		const lastRound = 12
		if err := e.gradient(c.frame, c.z, c.f, c.g); err != nil {
			return nil, err
		}
		for i, f := range c.f {
			if factors[i] = 1; f < m.value-float64(2*e.Dim+20) {
				factors[i], c.pulledIn = 0.3*float64(count(round < lastRound-1)), true
			}
		}
		if round == lastRound || slices.Min(factors) == 1 {
			return c, nil
		}
		lanes.Combine(e.kernels, c.z, factors, c.z, zeros)
	}
}

// transition takes one Hamiltonian step with every chain. It tries again with shorter leaps
// if few are accepted.
func (e *Explorer) transition(c *chains) error {
	const mostLeaps, mostTries = 32, 12
	n := c.z.Len
	z, g, f := vec.NewBatch(e.Dim, n), vec.NewBatch(e.Dim, n), make([]float64, n)
	gradient := func(z, g vec.Batch) error { return e.gradient(c.frame, z, f, g) }
	for range mostTries {
		z.CopyFrom(c.z)
		leaps, size := hmc.Plan(c.stepSize, mostLeaps)
		rises, err := c.trajectory.Run(e.kernels, &e.Stream, z, leaps, size, gradient)
		if err == nil {
			err = gradient(z, g)
		}
		if err != nil {
			return err
		}
		var accepted []int
		diverged := 0
		for i, rise := range rises {
			diverged += count(!(rise < hmc.Divergence))
			if maths.Log(e.Stream.Float64()) < f[i]-c.f[i]-rise {
				accepted, c.f[i], c.moved[i] = append(accepted, i), f[i], true
			}
		}
		for j := range e.Dim {
			for _, pair := range [2][2][]float64{{c.z.Row(j), z.Row(j)}, {c.g.Row(j), g.Row(j)}} {
				for _, i := range accepted {
					pair[0][i] = pair[1][i]
				}
			}
		}
		if c.stepSize = hmc.Adapt(c.stepSize, float64(len(accepted))/float64(n), float64(max(diverged-n/50, 0))/float64(5*n)); 4*len(accepted) > n {
			c.cutShort = c.cutShort || float64(leaps)*size < hmc.QuarterTurn/2
			break
		}
	}
	return nil
}

// replaceStragglers puts copies of other chains in the places of those that are stuck or far
// below the rest, and evaluates them all in the current frame.
func (e *Explorer) replaceStragglers(c *chains) error {
	order := ranked(c.f, nothing, len(c.f))
	if len(order) > 0 {
		upper, median := c.f[order[len(order)/4]], c.f[order[len(order)/2]]
		order = slices.DeleteFunc(order, func(i int) bool { return !c.moved[i] || c.f[i] < median-float64(8*(upper-median))-10 })
	}
	if len(order) > 0 {
		for good := len(order); len(order) < c.z.Len; {
			order = append(order, order[e.Stream.IntN(good)])
		}
		c.z = pick(c.z, order)
	}
	return e.gradient(c.frame, c.z, c.f, c.g)
}
