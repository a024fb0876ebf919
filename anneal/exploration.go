package anneal

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/linalg"
	"github.com/sablperf/sablperf/vec"
)

// The paper gives the first of these and leaves the rest open.
const (
	addedAtOnce    = 10   // components added between two updates
	newcomerPart   = 20   // a new component draws N/newcomerPart points
	newcomerSize   = 0.25 // its shape, relative to that of the component it grows from
	degenerate     = 0.1  // a relative effective sample size too low to fit to
	longSteps      = 0.25 // the share of Metropolis steps that are longer than the tuned one
	acceptanceGoal = 0.35
)

// exploration is the state of PESMC, with the operators of its posterior exploration.
type exploration struct {
	PESMC
	*run
	q          *mixture
	room       vec.Batch // for N points, the least covered one, and the points of new components
	x          vec.Batch // the sample: those drawn that lie in the box
	drawn      int       // with those that fell outside
	f, logQ, w []float64
	ess        float64

	steps          []float64 // the tuned Metropolis step along each axis
	old, fy, draws []float64
	indices        []int
}

func newExploration(m PESMC, r *run) *exploration {
	dim, n := len(r.box), m.Particles+1+addedAtOnce*(m.Particles/newcomerPart)
	e := &exploration{
		PESMC: m, run: r, room: vec.NewBatch(dim, n), f: asm.Aligned(n), logQ: asm.Aligned(n), w: asm.Aligned(n),
		steps: make([]float64, dim), old: asm.Aligned(n), fy: asm.Aligned(n), draws: asm.Aligned(n), indices: make([]int, n),
	}
	centre := make([]float64, dim)
	for j, side := range r.box {
		centre[j], e.steps[j] = side.Lower+float64(side.width/2), side.width/4
	}
	e.q = newMixture(r, newStudent(newEllipsoid(r.box, centre, 0.25), 1), m.DegreesOfFreedom)
	return e
}

func (e *exploration) values() []float64 { return e.f[:e.x.Len] }

func (e *exploration) weigh(power, exponent float64) float64 {
	return weigh(e.tier, e.w, e.values(), e.logQ, power, exponent)
}

// coverage is the paper's normalised effective sample size.
func (e *exploration) coverage() float64 { return e.ess / float64(max(e.x.Len, 1)) }

func (e *exploration) heaviest() int { return slices.Index(e.w, slices.Max(e.w[:e.x.Len])) }

// explore improves the mixture from a sample, and leaves a weighted sample from the new one.
func (e *exploration) explore() (acceptance float64, err error) {
	if e.x.Len == 0 {
		return math.NaN(), nil
	}
	e.weighForFit()
	if acceptance, err = e.sweep(); err != nil {
		return 0, err
	}
	e.q.logDensity(e.logQ, e.x)
	if err := e.refit(); err != nil {
		return 0, err
	}
	// A point keeps its weight as it moves, so the fit overlooks one that found a
	// better basin. The point least covered joins the next sample to get a component.
	e.weigh(e.Power, 1)
	uncovered := e.heaviest()
	point, value := e.x.Point(uncovered, nil), e.f[uncovered]
	if err := e.sample(); err != nil {
		return 0, err
	}
	e.room.SetPoint(e.x.Len, point)
	e.f[e.x.Len] = value
	if err := e.include(1); err != nil {
		return 0, err
	}
	return acceptance, e.extend()
}

// sample replaces the points by N drawn from the mixture.
func (e *exploration) sample() error {
	e.x, e.drawn = e.room.Slice(0, 0), 0
	fresh := e.room.Slice(0, e.Particles)
	e.q.draw(fresh)
	return e.admit(fresh)
}

// admit evaluates and includes those of the points after the sample that lie in the box.
func (e *exploration) admit(fresh vec.Batch) error {
	if err := e.expired(); err != nil {
		return err // the points may be only partly drawn
	}
	e.drawn += fresh.Len
	fresh = e.box.keepInside(fresh, e.indices)
	if err := e.evaluate(fresh, e.f[e.x.Len:]); err != nil {
		return err
	}
	return e.include(fresh.Len)
}

// include extends the sample over the next n points, which have values, and weighs it.
func (e *exploration) include(n int) error {
	e.q.logDensity(e.logQ[e.x.Len:], e.room.Slice(e.x.Len, e.x.Len+n))
	e.x = e.room.Slice(0, e.x.Len+n)
	e.ess = e.weigh(e.Power, 1)
	return e.expired()
}

// weighForFit sets the importance weights, raised to a power below 1 if they are degenerate.
func (e *exploration) weighForFit() {
	goal := degenerate * float64(e.x.Len)
	e.weigh(e.Power, e.bisect(1e-9, 1, 10, func(exponent float64) bool { return e.weigh(e.Power, exponent) > goal }))
}

// refit updates the mixture. Each old shape counts as one effective point for each variable.
func (e *exploration) refit() error {
	w := e.w[:e.x.Len]
	e.q.update(e.x, w, e.logQ, float64(e.x.Dim)*linalg.Dot(w, w))
	e.q.prune(1/float64(e.Particles), e.MaxComponents)
	return e.expired()
}

// sweep moves each point by one Metropolis step in each coordinate in turn.
func (e *exploration) sweep() (acceptance float64, err error) {
	n := e.x.Len
	old, fy, draws := e.old[:n], e.fy[:n], e.draws[:n]
	for j := range e.box {
		row := e.x.Row(j)
		copy(old, row)
		e.displace(j)
		if err := e.evaluate(e.x, fy); err != nil {
			return 0, err
		}
		e.exponentials(draws)
		moved := 0
		for i, v := range fy {
			if accepts(e.f[i], v, e.Power, draws[i]) {
				e.f[i] = v
				moved++
			} else {
				row[i] = old[i]
			}
		}
		rate := float64(moved) / float64(n)
		e.steps[j] = min(max(e.steps[j]*maths.Exp(3*(rate-acceptanceGoal)), 1e-200), e.box[j].width)
		acceptance += rate
	}
	return acceptance / float64(len(e.box)), nil
}

// displace adds a normal step to coordinate j of each point. Most have the tuned
// size; the sizes of the rest are spread from it up to the side, evenly in their logarithm.
func (e *exploration) displace(j int) {
	row := e.x.Row(j)
	sizes, steps := e.fy[:len(row)], e.draws[:len(row)]
	e.stream.Uniform(e.isa, sizes)
	for i, u := range sizes {
		sizes[i] = max(u-(1-longSteps), 0)
	}
	e.tier.AffineRow(sizes, sizes, maths.Log(e.box[j].width/e.steps[j])/longSteps, maths.Log(e.steps[j]))
	e.tier.Exp(sizes, sizes)
	e.stream.Normal(e.isa, steps)
	e.tier.MultiplyRows(steps, steps, sizes)
	addRow(e.tier, row, steps)
	e.box[j].fold(row)
}

// extend adds components at the heaviest points until the mixture covers the
// target. After as many as are added at once, it refits and samples afresh.
func (e *exploration) extend() error {
	for range addedAtOnce {
		if e.coverage() >= e.Coverage {
			return nil
		}
		centre, n := e.x.Point(e.heaviest(), nil), e.Particles/newcomerPart
		shape := newEllipsoid(e.box, centre, 0)
		e.tier.AffineRow(shape.shape, e.q.owner(centre).shape, newcomerSize, 0)
		// With its share of all the draws as its mass, the whole sample is one from the new mixture.
		added := newStudent(shape, float64(n)/float64(e.drawn+n))
		e.q.add(added, e.logQ, e.x)
		fresh := e.room.Slice(e.x.Len, e.x.Len+n)
		e.q.drawFrom(added, fresh)
		if err := e.admit(fresh); err != nil {
			return err
		}
	}
	e.weighForFit()
	if err := e.refit(); err != nil {
		return err
	}
	return e.sample()
}
