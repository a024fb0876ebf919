package explore

import (
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/smc/internal/cloud"
	"github.com/sablperf/sablperf/smc/internal/reference"
)

// mixture weighs the parts by their masses, but gives each a share that lets the cloud correct them.
func (e *Explorer) mixture(parts []mode) *reference.Path {
	const safetyShare = 0.05
	var components []reference.Component
	total := 0.0
	for _, m := range parts {
		if lag := parts[0].logMass - m.logMass; lag <= negligible {
			weight := maths.Exp(-lag) + safetyShare/float64(len(parts))
			components, total = append(components, reference.Component{Frame: m.frame, Weight: weight}), total+weight
		}
	}
	for k := range components {
		components[k].Weight /= total
	}
	var windows []cloud.Circle
	for _, circle := range e.Joint.Periodic {
		windows = append(windows, cut(circle, components))
	}
	return reference.NewPath(e.Joint, components, e.studentShare(parts[0]), windows)
}

// studentShare gives heavy tails to the mixture of a posterior that is not quite Gaussian. It may
// have a curved arm, which the moves are slow to fill from within, in every group alike.
func (e *Explorer) studentShare(main mode) float64 {
	const doubtfulFit = 0.45
	const fewCoordinates = 12 // in more, a draw from the tails seldom lands in an arm
	if main.misfit > doubtfulFit && e.Dim <= fewCoordinates {
		return reference.HeavyTails
	}
	return reference.LightTails
}

// cut opens a circle in the widest gap between the components, and moves them within it.
func cut(circle cloud.Circle, components []reference.Component) cloud.Circle {
	var places []float64
	for _, c := range components {
		places = append(places, c.Centre[circle.Row])
	}
	circle.Wrap(places)
	slices.Sort(places)
	widest, before := 0.0, places[len(places)-1]-circle.Period
	for _, place := range places {
		if gap := place - before; gap > widest {
			widest, circle.Lower = gap, before+gap/2
		}
		before = place
	}
	for _, c := range components {
		circle.Wrap(c.Centre[circle.Row:][:1])
	}
	return circle
}
