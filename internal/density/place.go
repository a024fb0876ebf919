package density

import (
	"errors"
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/objectives"
)

// Place adds a parameter with the prior d, and returns its value. It moves as a standard
// variable, so the parameters that set its location and scale can change without it.
func (j *Joint) Place(d Distribution) Value {
	lower, upper := d.Bounds()
	var x Value
	switch {
	case d.family == Point || lower == upper:
		x = lower
		j.Require(between(d.lower, x, d.upper))
	case d.family == nil:
		x, j.discrete = j.placeMixture(d), true
	case d.family.circular:
		x = j.placeItself(d, d.Variable())
	case d.family == Lognormal:
		x = j.Place(d.logged()).Exp()
	case d.family == Uniform && d.truncated():
		x = j.Place(Uniform.Of(lower, upper))
	default:
		x = j.placeStandard(d).x
	}
	j.requireAll(d.Conditions())
	if d.truncated() || d.family == Uniform {
		x = smaller(larger(x, lower), upper) // against rounding
	}
	return x
}

func (d Distribution) logged() Distribution {
	return Normal.Of(d.args...).In(logAxis.position(d.lower), logAxis.position(d.upper))
}

// standard writes d as shift + scale·s, and returns the distribution of s.
func (d Distribution) standard() (shift, scale Value, s Distribution) {
	shift, scale, args := d.family.standardised(d.args)
	bound := func(x Value) Value {
		switch {
		case isInfinite(x):
			return x
		case x == shift:
			return zero
		}
		return x.Sub(shift).Div(scale)
	}
	return shift, scale, d.family.Of(args...).In(bound(d.lower), bound(d.upper))
}

// ends returns the bounds of a standard distribution on its axis. A count k stands for the interval up to k+1.
func (d Distribution) ends() (from, to Value) {
	lower, upper := d.Bounds()
	if d.family.counts() {
		upper = upper.Add(one)
	}
	return d.family.axis.position(lower), d.family.axis.position(upper)
}

func (j *Joint) placeStandard(d Distribution) variate {
	shift, scale, s := d.standard()
	if s.family.halves && s.lower == zero && s.upper == infinity {
		s = s.family.half().Of(s.args...)
		j.logNormaliser += math.Ln2
	}
	from, to := s.ends()
	z, row := j.free()
	t, confinement := confine(z, from, to)
	y, logJacobian := s.family.axis.at(t)
	if s.family.counts() {
		y, j.discrete = variateOf(y.x.Floor()), true
	}
	x := plus(y.x.Mul(scale), shift)
	if own := s.family.own; own != nil {
		j.addOwn(own, x)
	} else {
		j.add(s.family.terms(y, s.args))
	}
	j.add(slices.Concat(logJacobian, confinement))
	j.normalise(s)
	y.x = x
	if s.family == Normal && !s.truncated() {
		j.addSampler(sampler{row: row})
		return y
	}
	j.addSampler(standardSampler(row, s, nil, func(t, from, to float64, _ []float64) float64 { return release(t, from, to) }))
	return y
}

// Centrable reports whether d has a location or scale that depends on parameters, so
// that Place and PlaceCentred give working scales of different shapes.
func (d Distribution) Centrable() bool {
	if d.family == Lognormal {
		d = d.logged()
	}
	if d.family == nil || d.family.own != nil || d.family.axis > sinhAxis || d.family == Point || d.truncated() {
		return false
	}
	shift, scale, _ := d.standard()
	return !shift.Fixed() || !scale.Fixed()
}

// Spread returns what a Centrable distribution locates and scales, which is x or its log, and that scale.
func (d Distribution) Spread(x Value) (position, scale Value) {
	if d.family == Lognormal {
		x, d = logOf(x), d.logged()
	}
	_, scale, _ = d.family.standardised(d.args)
	return x, scale
}

// PlaceCentred is Place for a Centrable distribution whose variable the data pin down. The
// variable then moves as itself, or its log does.
func (j *Joint) PlaceCentred(d Distribution) Value {
	if d.family == Lognormal {
		return j.PlaceCentred(d.logged()).Exp()
	}
	return j.placeItself(d, unbounded())
}

// PlacePeriodic is Place for a variable that wraps around between d's bounds.
func (j *Joint) PlacePeriodic(d Distribution) (Value, error) {
	from, to := d.Bounds()
	lower, lowerKnown := from.Constant()
	upper, upperKnown := to.Constant()
	if d.family == nil || d.isDiscrete() || !lowerKnown || !upperKnown || math.IsInf(upper-lower, 0) {
		return zero, errors.New("a periodic parameter needs constant, finite bounds and a continuous prior that is not a mixture")
	}
	return j.placeItself(d, objectives.Variable{Lower: lower, Upper: upper, Kind: objectives.Periodic}), nil
}

func (j *Joint) placeItself(d Distribution, support objectives.Variable) Value {
	x, row := j.coordinate(support)
	if own := d.family.own; own != nil {
		j.addOwn(own, x)
		j.normalise(d)
	} else {
		j.Score(d, x)
	}
	shift, scale, s := d.standard()
	j.addSampler(standardSampler(row, s, []Value{shift, scale}, func(t, _, _ float64, by []float64) float64 {
		x := by[0] + float64(by[1]*s.family.axis.number(t))
		if s.family.circular {
			x = support.Lower + maths.Mod(x-support.Lower, 2*math.Pi)
		}
		return min(max(x, support.Lower), support.Upper)
	}))
	return x
}

func unbounded() objectives.Variable { return Between(logZero, infinity) }
