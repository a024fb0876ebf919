package smc

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/temper"
)

// progress is what a search remembers to tell convergence from a stall.
type progress struct {
	FirstSD      []float64
	Cycle        int // the last at which the search had made progress
	Mean, Spread float64
}

func (s *search) endCycle() objectives.Stop {
	s.survey = temper.SurveyOf(s.cloud)
	v := s.survey
	if s.design.cycle == 1 {
		s.progress.FirstSD = slices.Clone(s.fit.SD)
	}
	if s.alone {
		s.measureCurvature(v)
	}
	stalled := s.stalled(v)
	switch {
	case s.design.cycle == 0 && v.Ties == v.Finite && v.Finite > 1:
		return objectives.StopFlat
	case s.design.replayed() != nil:
		return ""
	case float64(v.Ties) >= s.options.Ties*float64(s.cloud.Len):
		// A cloud that has collapsed well above a point that it once saw has proved nothing.
		const wellAbove = 1e-9 // relatively; far more than a lucky rounding
		if v.Least-s.ledger.Value > wellAbove*math.Abs(v.Least) {
			return objectives.StopStalled
		}
		return objectives.StopExact
	case s.design.cycle > 0 && (v.Greatest-v.Least < s.options.Tolerance || s.cloud.Power == highestPower || s.vanished()):
		return objectives.StopTolerance
	case v.Greatest-v.Least <= roundingNoise*math.Abs(v.Least) && (stalled || s.frozen()):
		return objectives.StopTolerance
	case stalled:
		return objectives.StopStalled
	}
	return ""
}

// roundingNoise is the relative error of a long sum, such as a log likelihood. Particles
// within it may sit on lucky roundings that no others find, and so never tie.
const roundingNoise = 1e-13

// frozen reports that neither selection nor mutation changed much in the last cycle.
func (s *search) frozen() bool {
	const mostSurvive, fewAccepted = 0.8, 1e-3 // a lively cycle has about 0.6 and 0.25
	return s.selection.Distinct > mostSurvive && s.mutation.Accepted < fewAccepted*float64(s.mutation.Steps)
}

// vanished reports that the particles have stopped mattering. At a minimum of 0
// the values keep their relative precision, and would tie only near underflow.
func (s *search) vanished() bool {
	const allShrunk, oneShrunk = 0x1p-80, 0x1p-200
	all := true
	for j, sd := range s.fit.SD {
		first := s.progress.FirstSD[j]
		if sd > 0 && sd < oneShrunk*first {
			return true
		}
		all = all && sd <= allShrunk*first
	}
	return all
}

// stalled reports that in Patience cycles the mean value has not fallen as far as
// it would in a tenth as many on a quadratic.
func (s *search) stalled(v temper.Survey) bool {
	p, patience := &s.progress, s.options.Patience
	share := 1 - maths.Exp(-float64(patience)/10*maths.Log(1+s.power.GrowthLimit()))
	if s.design.cycle == 0 || !(p.Mean-v.Mean <= share*p.Spread) {
		p.Cycle, p.Mean, p.Spread = s.design.cycle, v.Mean, v.Mean-v.Least
	}
	return s.design.cycle-p.Cycle >= patience
}

// measureCurvature averages power times covariance over the cycles in which the
// power grows as it does on a quadratic and rounding is still negligible. Later
// cycles count for more, being nearer the minimum.
func (s *search) measureCurvature(v temper.Survey) {
	const growthTolerance, weight, roundingShare = 0.15, 0.2, 1e-5
	if !s.fit.Correlated() || !(math.Abs(s.power.Growth/s.power.GrowthLimit()-1) < growthTolerance) ||
		s.cloud.Power*math.Abs(v.Least)*0x1p-52 > roundingShare {
		return
	}
	share := weight
	if s.curvature == nil {
		s.curvature, share = make([]float64, s.cloud.Dim*s.cloud.Dim), 1
	}
	for i, old := range s.curvature {
		j, k := i/s.cloud.Dim, i%s.cloud.Dim
		latest := float64(s.cloud.Power * s.fit.SD[min(j, k)] * s.fit.SD[max(j, k)] * s.fit.CorrelationOf(j, k))
		s.curvature[i] = old + float64(share*(latest-old))
	}
}
