package bfgs

import (
	"math"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/finitediff"
	"github.com/sablperf/sablperf/vec"
)

// The steps aim at a second difference this many times the rounding error. The narrow
// margin is a last resort, for a function that is smooth only over short steps.
const wideMargin, narrowMargin = 1e5, 100

// estimate is an iterate whose gradient comes of differences, with steps that follow the curvature.
type estimate struct {
	iterate
	axes      finitediff.Axes
	curvature []float64
	margin    float64
	age       int     // of the curvature, in gradients
	trace     float64 // of the Hessian, in units of the scales
	kinks     int     // leaps in the trace, as when a difference comes to straddle a kink
	central   bool    // forward differences are not to be trusted
}

func (e *estimate) begin(x []float64) {
	copy(e.x, x)
	e.axes.Reset(x)
	e.margin, e.central, e.trace, e.kinks = wideMargin, false, math.Inf(1), 0
	e.differentiate(0)
}

// differentiate evaluates x and its derivatives, after a step that gained so much. While
// gains are far above the rounding error, most gradients take one point an axis, not two.
func (e *estimate) differentiate(gain float64) {
	const (
		oldest    = 5  // gradients for which a curvature is good enough to correct forward differences
		steepRise = 30 // a smooth function's curvature seldom grows so much in as many steps
	)
	if e.age++; e.age <= oldest && !e.central && gain > 100*wideMargin*numopt.Epsilon*math.Abs(e.f) && e.axes.Forward(e.x, e.forward) {
		e.tuneSteps(gain)
		return
	}
	e.age = 0
	e.axes.Central(e.x, e.bothSides)
	e.tuneSteps(gain)
	before := e.trace
	e.trace = 0
	for _, j := range e.Reals {
		e.trace += float64(math.Abs(e.curvature[j]) * e.Scale[j] * e.Scale[j])
	}
	if e.trace > steepRise*before {
		e.kinks++
	}
}

func (e *estimate) bothSides(batch vec.Batch, f []float64, axes []int) bool {
	if e.function.Values(batch, f); len(f) > 2*len(axes) {
		e.f = f[len(f)-1]
	}
	for k, j := range axes {
		e.gradient[j], e.curvature[j] = e.axes.Stencils[j].Derivatives(e.f, f[2*k], f[2*k+1])
	}
	return !e.function.Halted()
}

// forward reports whether every derivative is finite.
func (e *estimate) forward(batch vec.Batch, f []float64, axes []int) bool {
	if e.function.Values(batch, f); len(f) > len(axes) {
		e.f = f[len(f)-1]
	}
	centre, gradient := e.f, e.gradient
	stencils, curvature := e.axes.Stencils[:len(gradient)], e.curvature[:len(gradient)]
	for k, j := range axes {
		if gradient[j] = stencils[j].Forward(centre, f[k], curvature[j]); !numopt.Finite(gradient[j]) {
			return false
		}
	}
	return true
}

// tuneSteps scales the axes, and aims the next steps at a second difference well above
// the rounding error and well under the last gain.
func (e *estimate) tuneSteps(gain float64) {
	const (
		ofGain = 1e-7 // the truncation error then spoils no step
		// One gradient may change a step by these factors, since its curvature may be noise.
		shrink, grow = 1e-3, 30
		widest       = 1e-2 // of the reach
	)
	wanted := float64(e.margin*e.rounding()) + float64(ofGain*gain)
	steps, fresh := e.axes.Steps, e.age == 0
	curvatures, fine := e.curvature[:len(steps)], e.Fine[:len(steps)]
	for _, j := range e.Reals {
		h, curvature := steps[j], math.Abs(curvatures[j])
		switch {
		case curvature != curvature: // a point of the stencil has no value
			curvature, h, e.central = 0, h/8, true
		case curvature*h*h > wanted:
			h = max(math.Sqrt(wanted/curvature), h*shrink)
		case fresh && math.Abs(e.gradient[j])*h < wideMargin*wanted:
			h = min(math.Sqrt(wanted/(curvature+math.SmallestNonzeroFloat64)), grow*h, widest*e.Reach(j, e.x[j]))
		}
		if least := numopt.Negligible * fine[j]; !(h > least) {
			h = least
		}
		if steps[j] = h; fresh {
			e.scaleAxis(j, curvature)
		}
	}
	e.project()
}
