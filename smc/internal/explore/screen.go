package explore

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/smc/internal/lanes"
	"github.com/sablperf/sablperf/smc/internal/posterior"
	"github.com/sablperf/sablperf/smc/internal/summary"
	"github.com/sablperf/sablperf/vec"
)

// weigh returns the relative effective sample size of the likelihood at draws from the prior.
func (e *Explorer) weigh(x vec.Batch, f []float64) float64 {
	cost := make([]float64, x.Len)
	e.Joint.Prior.LogDensity(vec.ISA(e.kernels), x, cost)
	for i, v := range f {
		if cost[i] -= v; v == nothing {
			cost[i] = math.Inf(1)
		}
	}
	return e.kernels.Weigh(cost, cost, slices.Min(cost), 1).RESS(x.Len)
}

// firstStarts returns the best of the prior's draws x, and as many from its Gaussian. Those lie
// in the mouth of any funnel, from where a climb comes to the bulk before the neck.
func (e *Explorer) firstStarts(prior *gaussian.Frame, x vec.Batch, f []float64) vec.Batch {
	z := vec.NewBatch(e.Dim, 2*fewestClimbs)
	for j := range e.Dim {
		e.Stream.Normal(vec.ISA(e.kernels), z.Row(j))
	}
	starts, best := e.colour(prior, z), ranked(f, nothing, fewestClimbs)
	starts.Slice(0, len(best)).CopyFrom(pick(x, best))
	return starts
}

func (e *Explorer) drawPrior(x vec.Batch) error {
	return posterior.Draw(e.Joint.Prior, e.Joint.Prior.Support(), vec.ISA(e.kernels), &e.Stream, x)
}

// firstScreen returns draws from the prior, of which some have a finite density f, and the
// frame of the prior's quartiles.
func (e *Explorer) firstScreen(size int) (x vec.Batch, f []float64, frame *gaussian.Frame, err error) {
	const interquartile = 1.349 // of the standard normal
	x, f, g := vec.NewBatch(e.Dim, size), make([]float64, size), vec.NewBatch(e.Dim, size)
	unit := gaussian.NewFrame(make([]float64, e.Dim), slices.Repeat([]float64{1}, e.Dim), nil)
	for range 16 * e.Effort / size {
		if err = e.drawPrior(x); err == nil {
			err = e.gradient(unit, x, f, g)
		}
		if err != nil {
			return x, f, nil, err
		}
		if slices.Max(f) == nothing {
			continue
		}
		for j := range e.Dim {
			var q [3]float64
			summary.Quantiles(q[:], []float64{0.25, 0.5, 0.75}, slices.Clone(x.Row(j)), 0, 1)
			if unit.Centre[j] = q[1]; q[2] > q[0] && q[2]-q[0] <= math.MaxFloat64 {
				unit.Scale[j] = (q[2] - q[0]) / interquartile
			}
		}
		return x, f, unit, nil
	}
	return x, f, nil, ErrNowhere
}

// screen is the scratch space of suspects, which its rounds share.
type screen struct {
	x, z, u       vec.Batch // the points; in the frame of the round; in that of a mode
	byX, byZ, byU vec.Batch // their gradients
	rows          vec.Batch
}

func newScreen(dim, size int) *screen {
	batch := func() vec.Batch { return vec.NewBatch(dim, size) }
	return &screen{batch(), batch(), batch(), batch(), batch(), batch(), vec.NewBatch(6, size)}
}

// suspects screens new points, of which so many are plain draws from the prior. It returns the
// highest of those, and up to quota whose gradients point most directly away from the nearest mode.
func (e *Explorer) suspects(s *screen, frame *gaussian.Frame, drawn, quota int) (vec.Batch, error) {
	x, z, g, rows := s.x, s.z, s.byZ, s.rows
	if err := e.drawPrior(x); err != nil {
		return x, err
	}
	e.whitenInto(z, frame, x, s.byX)
	f, nearest, away, squares, along, lengths := rows.Row(0), rows.Row(1), rows.Row(2), rows.Row(3), rows.Row(4), rows.Row(5)
	e.spreadOut(z.Slice(drawn, z.Len), squares, along, lengths)
	if err := e.gradient(frame, z, f, g); err != nil {
		return x, err
	}
	frame.Colour(e.kernels, x, z)
	clear(away)
	for k, m := range e.modes[:min(len(e.modes), fewestClimbs)] {
		u, byU := z, g
		if m.frame != frame {
			u, byU = s.u, s.byU
			e.whitenInto(u, m.frame, x, s.byX)
			frame.Push(e.kernels, s.byX, g)
			m.frame.Pull(e.kernels, byU, s.byX)
		}
		lanes.Dots(e.kernels, squares, u, u)
		lanes.Dots(e.kernels, along, u, byU)
		lanes.Dots(e.kernels, lengths, byU, byU)
		for i, square := range squares {
			if k == 0 || square < nearest[i] {
				nearest[i], away[i] = square, along[i]/math.Sqrt(square*lengths[i])
			}
		}
	}
	const inward = -0.8 // a cosine that raises no doubt
	list := ranked(away, inward, quota)
	if highest := slices.Max(f[:drawn]); highest > nothing {
		list = append(list, slices.Index(f, highest))
	}
	return pick(x, list), nil
}

// spreadOut moves draws from the prior to every distance from the frame's centre, since a very
// wide prior has none near the modes.
func (e *Explorer) spreadOut(z vec.Batch, factors, ratios, powers []float64) {
	const nearest, beyondImproper = 2.5, 100
	factors, ratios, powers = factors[:z.Len], ratios[:z.Len], powers[:z.Len]
	lanes.Dots(e.kernels, factors, z, z)
	widest := 1.0
	if e.Improper {
		widest = beyondImproper
	}
	for i, square := range factors {
		least := min(widest, nearest*math.Sqrt(float64(e.Dim)/square))
		u := e.Stream.Float64()
		factors[i], ratios[i], powers[i] = least, widest/least, u*u
	}
	e.kernels.Pow(ratios, ratios, powers)
	e.kernels.MultiplyRows(factors, factors, ratios)
	for j := range z.Dim {
		e.kernels.MultiplyRows(z.Row(j), z.Row(j), factors)
	}
}
