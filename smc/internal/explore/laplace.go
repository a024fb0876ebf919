package explore

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/linalg"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/vec"
)

// mode is a part of the posterior, with the Gaussian that fits it.
type mode struct {
	frame    *gaussian.Frame
	value    float64 // the log density at the centre
	logMass  float64
	regular  bool    // the centre is a maximum, and the frame has its curvature
	stepSize float64 // that suited the chains, if any ran
	misfit   float64 // the SD over those chains of the log of the density over the Gaussian
}

func (e *Explorer) logMass(value float64, frame *gaussian.Frame) float64 {
	return value + frame.LogVolume() + float64(float64(e.Dim)/2*maths.Log(2*math.Pi))
}

// laplace takes Newton's steps from a summit. Each measures the Hessian in the frame that the
// last one gave, so the frame comes to fit the mode however poor the first guess.
func (e *Explorer) laplace(top summit, guess *gaussian.Frame) (mode, error) {
	const settled = 0.02 // the squared Newton decrement
	n := e.Dim
	m := mode{frame: gaussian.NewFrame(top.x, guess.Scale, guess.Lower), value: top.value}
	for iteration, stalls := 0, 0; iteration < 8+400/(n+10) && stalls < 4; iteration++ {
		precision, gradient, err := e.curvature(m.frame)
		if err != nil {
			return m, err
		}
		if stretch := rescaling(precision, n); stretch != nil {
			m.frame = m.frame.Stretched(e.kernels, stretch)
			continue
		}
		factor, ridge := gaussian.CovarianceFactor(precision, n, 0), 0.0
		for ; factor == nil && ridge < 1e9; factor = gaussian.CovarianceFactor(precision, n, ridge) {
			ridge = max(8*ridge, 0.1)
		}
		if factor == nil {
			break
		}
		m.frame = m.frame.Stretched(e.kernels, factor)
		step, change := make([]float64, n), 0.0
		for j := range n {
			linalg.AddScaled(step[:j+1], gradient[j], factor[j*n:])
			change = max(change, math.Abs(maths.Log(factor[j*n+j])))
		}
		before := m.value
		if err := e.lineSearch(&m, step); err != nil {
			return m, err
		}
		// At a kink the gradient never vanishes, but no step gains.
		atRest := linalg.Dot(step, step) < settled || m.value-before < settled/100
		if m.regular = atRest && ridge == 0 && change < 0.3; m.regular {
			break
		}
		if atRest {
			stalls++
		}
	}
	m.logMass = e.logMass(m.value, m.frame)
	return m, nil
}

// tooWide is a curvature at which the frame is ten times as wide as the mode.
const tooWide = 100

// curvature returns minus the Hessian and the gradient at the centre of a frame. Its wide
// differences round off a kink.
func (e *Explorer) curvature(frame *gaussian.Frame) (precision, gradient []float64, err error) {
	const reach = 0.25
	n := e.Dim
	z, g, f := vec.NewBatch(n, 2*n+1), vec.NewBatch(n, 2*n+1), make([]float64, 2*n+1)
	for j := range n {
		z.Row(j)[j], z.Row(j)[n+j] = reach, -reach
	}
	if err := e.gradient(frame, z, f, g); err != nil {
		return nil, nil, err
	}
	precision = make([]float64, n*n)
	for j := range n {
		for k := range j + 1 {
			both := (g.Row(j)[n+k] - g.Row(j)[k]) + (g.Row(k)[n+j] - g.Row(k)[j])
			precision[j*n+k], precision[k*n+j] = both/(4*reach), both/(4*reach)
		}
		// Both gradients may come from beyond a spike, or beyond the end of the density.
		if fall := 2 * (f[2*n] - max(f[j], f[n+j])) / (reach * reach); fall > max(tooWide, precision[j*n+j]) {
			precision[j*n+j] = fall
		}
	}
	return precision, g.Point(2*n, nil), nil
}

// rescaling returns the diagonal stretch that a frame needs before its differences mean
// anything, or nil. It goes only part of the way, since a curvature measured across an
// exponential wall is far too great.
func rescaling(precision []float64, n int) (stretch []float64) {
	const mostShrinking = 1e-2
	for j := range n {
		if curvature := math.Abs(precision[j*n+j]); !(curvature < tooWide) {
			if stretch == nil {
				stretch = make([]float64, n*n)
				for k := range n {
					stretch[k*n+k] = 1
				}
			}
			if stretch[j*n+j] = 1 / math.Sqrt(curvature); !(stretch[j*n+j] > mostShrinking) {
				stretch[j*n+j] = mostShrinking
			}
		}
	}
	return stretch
}

// lineSearch moves m to the best of some multiples of a step in its frame.
func (e *Explorer) lineSearch(m *mode, step []float64) error {
	lengths := []float64{1, 0.5, 2, 0.2, 8, 0.05, 1e-2, 1e-3}
	z, g, f := vec.NewBatch(e.Dim, len(lengths)), vec.NewBatch(e.Dim, len(lengths)), make([]float64, len(lengths))
	for j, v := range step {
		e.kernels.AffineRow(z.Row(j), lengths, v, 0)
	}
	if err := e.gradient(m.frame, z, f, g); err != nil {
		return err
	}
	if best := slices.Max(f); best > m.value {
		m.frame, m.value = m.frame.Shifted(e.kernels, z.Point(slices.Index(f, best), nil)), best
	}
	return nil
}
