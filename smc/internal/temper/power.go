// Package temper chooses the targets through which a cloud passes, and adds up the evidence.
package temper

import (
	"context"
	"fmt"
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/cloud"
)

// Tempering is the correction phase of a cycle.
type Tempering interface {
	// Correct moves on to the next target, which is the fixed one if that is not nil.
	// Unless it returns a correction, nothing has changed.
	Correct(ctx context.Context, fixed *Stage) (Correction, objectives.Stop, error)
}

// Stage describes one change of target.
type Stage struct {
	Increment float64
	Observed  int  // observations in the new target
	Paired    bool // the cost is that of the last of them alone
}

// Correction weighs each particle by exp(-Increment·Cost).
type Correction struct {
	Stage
	Cost []float64
	Last bool // the new target is the posterior
}

// Survey describes the finite ones among the costs of a cloud.
type Survey struct {
	Least, Greatest, Mean float64
	Ties, Finite          int
}

// SurveyOf returns that of c.
func SurveyOf(c *cloud.Cloud) Survey {
	s := Survey{Least: c.Kernels.Extent(c.Cost()).Least, Greatest: math.Inf(-1)}
	excess := 0.0
	for _, cost := range c.Cost() {
		if cost <= math.MaxFloat64 {
			s.Finite++
			excess += cost - s.Least
			if cost > s.Greatest {
				s.Greatest = cost
			}
			if cost == s.Least {
				s.Ties++
			}
		}
	}
	s.Mean = s.Least + excess/float64(s.Finite)
	return s
}

// Power raises a cloud's power until the relative effective sample size of the weights
// falls to RESS.
type Power struct {
	Cloud *cloud.Cloud
	RESS  float64
	// Slack is the share of RESS that is given up if that reaches the ceiling, and so saves a cycle.
	Slack  float64
	Growth float64 // the last relative rise
}

// Raise takes the power to at most ceiling.
func (p *Power) Raise(s Survey, ceiling float64, fixed *Stage) Correction {
	room := ceiling - p.Cloud.Power
	c := Correction{Cost: p.Cloud.Cost()}
	if fixed != nil {
		c.Increment = fixed.Increment
	} else {
		c.Increment = p.solveIncrement(s, room)
	}
	p.Growth = c.Increment / p.Cloud.Power
	if p.Cloud.Power += c.Increment; c.Increment == room {
		p.Cloud.Power = ceiling
	}
	return c
}

// solveIncrement bisects on the logarithm of the increment, and takes Newton's
// step instead whenever that falls inside the bracket.
func (p *Power) solveIncrement(s Survey, room float64) float64 {
	const closeEnough, mostTries = 1e-4, 200
	c, target := p.Cloud, p.RESS
	if tied := float64(s.Ties) / float64(s.Finite); s.Ties == s.Finite {
		return room
	} else if tied >= target && room > 1 {
		target = (1 + tied) / 2 // no power can push RESS below the share that ties
	}
	if p.Slack > 0 && c.Kernels.Weigh(c.Spare.Cost(), c.Cost(), s.Least, room).RESS(s.Finite) > (1-p.Slack)*target {
		return room
	}
	increment := p.Growth * c.Power
	if !(increment > 0 && increment <= math.MaxFloat64) {
		increment = max(1/(s.Mean-s.Least), 1e-300)
	}
	low, high, stride := 0.0, math.Inf(1), 16.0
	for range mostTries {
		increment = min(increment, room)
		w := c.Kernels.Weigh(c.Spare.Cost(), c.Cost(), s.Least, increment)
		ress := w.RESS(s.Finite)
		if math.Abs(ress-target) < closeEnough || ress > target && increment == room {
			break
		}
		if ress > target {
			low = increment
		} else {
			high = increment
		}
		// Near the root, log RESS is close to a power of the increment.
		logRESS, slope := maths.Log(ress), 2*(w.SquaresExcess/w.Squares-w.Excess/w.Sum)
		newton := increment * maths.Exp(maths.Log(maths.Log(target)/logRESS)*logRESS/slope)
		switch {
		case newton > max(low, increment/stride) && newton < min(high, increment*stride):
			increment = newton
		case low == 0:
			increment, stride = max(increment/stride, 1e-300), min(stride*stride, 1e32)
		case math.IsInf(high, 1):
			increment, stride = increment*stride, min(stride*stride, 1e32)
		default:
			increment = math.Sqrt(low) * math.Sqrt(high)
		}
	}
	return min(increment, room)
}

// GrowthLimit is the relative rise of the power in a cycle once the target is Gaussian.
func (p *Power) GrowthLimit() float64 {
	a := maths.Exp(-2 * maths.Log(p.RESS) / float64(max(p.Cloud.Space.Free, 1)))
	return a - 1 + math.Sqrt((a-1)*a)
}

// Likelihood brings in the whole cost, by raising its power to 1.
type Likelihood struct {
	*Power
	Evidence *Evidence
}

// leastGrowth is the relative rise of the power under which it will never reach 1.
const leastGrowth = 1e-9

// Correct implements Tempering.
func (l Likelihood) Correct(_ context.Context, fixed *Stage) (Correction, objectives.Stop, error) {
	c := l.Raise(SurveyOf(l.Cloud), 1, fixed)
	if c.Last = l.Cloud.Power == 1; !c.Last && l.Growth < leastGrowth {
		return c, "", fmt.Errorf("the posterior seems to be improper: the likelihood rises faster than the prior falls, and its power cannot pass %.3g", l.Cloud.Power)
	}
	l.Evidence.beginBridge(l.Cloud, c.Increment)
	return c, "", nil
}
