// Package reference is the short path to a posterior: a cloud starts from a mixture that is
// fitted to the posterior's modes, and tempering brings in only the ratio of the two.
package reference

import (
	"math"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/lanes"
	"github.com/sablperf/sablperf/vec"
)

// Component is one part of a mixture. It is the Gaussian of its frame, but for a share that
// is the Student t with that centre and scale, which keeps the weights of a posterior with
// longer tails bounded.
type Component struct {
	*gaussian.Frame
	Weight float64
}

// The shares of the Student t.
const (
	LightTails = 0.06 // costs as much of the effective sample size where it is not needed
	HeavyTails = 0.5
)

const studentDegrees = 2 // drawChiSquare relies on it

// radial is the density of a component as a function of the squared radius in its frame.
type radial struct{ normal, student, exponent float64 }

func newRadial(dim int, studentShare float64) radial {
	half := float64(dim) / 2
	return radial{
		normal: maths.Log(1-studentShare) - float64(half*maths.Log(2*math.Pi)),
		student: maths.Log(studentShare) + maths.Lgamma(studentDegrees/2+half) - maths.Lgamma(studentDegrees/2) -
			float64(half*maths.Log(studentDegrees*math.Pi)),
		exponent: studentDegrees/2 + half,
	}
}

// at sets logDensity at the points u, and pull to the factor of -u in its gradient.
// It overwrites two rows of scratch.
func (r radial) at(kernels asm.Tier, u vec.Batch, logDensity, pull []float64, scratch vec.Batch) {
	squares, student := scratch.Row(0), scratch.Row(1)
	lanes.Dots(kernels, squares, u, u)
	kernels.AffineRow(student, squares, 1.0/studentDegrees, 1)
	kernels.Log(student, student)
	kernels.AffineRow(student, student, -r.exponent, r.student)
	kernels.AffineRow(logDensity, squares, -0.5, r.normal)
	kernels.LogAddExp(logDensity, logDensity, student)
	if pull == nil {
		return
	}
	kernels.AddRows(student, logDensity, 0, []float64{-1})
	kernels.Exp(student, student)
	for i, share := range student {
		pull[i] = 1 - share + share*2*r.exponent/(studentDegrees+squares[i])
	}
}

// drawStandard fills u with draws of a component in its own frame.
func drawStandard(kernels asm.Tier, stream *vec.Stream, studentShare float64, u vec.Batch, scratch []float64) {
	stream.Uniform(vec.ISA(kernels), scratch)
	for i, chance := range scratch {
		if scratch[i] = 1; chance < studentShare {
			scratch[i] = math.Sqrt(studentDegrees / drawChiSquare(stream))
		}
	}
	for j := range u.Dim {
		stream.Normal(vec.ISA(kernels), u.Row(j))
		kernels.MultiplyRows(u.Row(j), u.Row(j), scratch)
	}
}

func drawChiSquare(stream *vec.Stream) float64 {
	return -2 * maths.Log(stream.Float64())
}
