package finitediff

import (
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/vec"
)

// batchSize keeps a batch of differences in the cache.
const batchSize = 128

// Axes lays out the points that difference a function along each real axis.
type Axes struct {
	Steps    []float64 // which the caller may tune between calls
	Stencils []Stencil // of the last call

	trials *numopt.Trials
}

// NewAxes returns the differences over the domain of the trials, whose storage they use.
func NewAxes(trials *numopt.Trials) Axes {
	return Axes{make([]float64, trials.Dim()), make([]Stencil, trials.Dim()), trials}
}

// Reset sets each step to its FirstStep at x.
func (d *Axes) Reset(x []float64) {
	for _, j := range d.trials.Reals {
		d.Steps[j] = FirstStep(d.trials.Domain, j, x[j])
	}
}

// Visitor evaluates a batch that moves the given axes, for whose values f has room. The
// first batch ends with the centre. It returns false to stop.
type Visitor func(batch vec.Batch, f []float64, axes []int) bool

// Central visits the whole stencils about x: points 2k and 2k+1 are A and B of axes[k].
// It reports whether the visitor accepted every batch.
func (d *Axes) Central(x []float64, visit Visitor) bool { return d.visit(x, 2, visit) }

// Forward is Central with only A, which is point k.
func (d *Axes) Forward(x []float64, visit Visitor) bool { return d.visit(x, 1, visit) }

func (d *Axes) visit(x []float64, each int, visit Visitor) bool {
	n := len(x)
	steps, stencils, lower, upper := d.Steps[:n], d.Stencils[:n], d.trials.Lower[:n], d.trials.Upper[:n]
	for rest, centre := d.trials.Reals, 1; len(rest)+centre > 0; centre = 0 {
		axes := rest[:min(len(rest), batchSize/each-centre)]
		rest = rest[len(axes):]
		batch, f := d.trials.Copies(x, each*len(axes)+centre)
		for k, j := range axes {
			s, central := centralStencil(x[j], steps[j], lower[j], upper[j])
			if !central {
				s = NewStencil(d.trials.Domain, j, x[j], steps[j])
			}
			moved := batch.Data[j*batch.Stride+each*k:][:each]
			moved[each-1] = s.B
			moved[0], stencils[j] = s.A, s
		}
		if !visit(batch, f, axes) {
			return false
		}
	}
	return true
}
