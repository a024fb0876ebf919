package leastsq

import (
	"math"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
)

// vast is a step along a linear axis so long that the data cost its column no digits.
const vast = 0x1p500

// separation divides the axes into those in which the residuals are jointly linear, and the rest.
type separation struct {
	linear    []int
	nonlinear []int // the other real axes
	drawn     []int // the nonlinear and the integer axes, which are those to search
}

// separate tries each axis in turn at several random points. The axis is linear if the
// residuals change in proportion to it, whatever the values of the linear axes before it.
// If some axis changes nothing at any of them, it tries again at others.
func (s *Search) separate() {
	for attempts, unsure := 3, true; attempts > 0 && unsure; attempts-- {
		s.separation, unsure = separation{}, false
		probes := s.newProbes()
		for j, a := range s.Axes {
			holds, shows := false, false
			if a.Kind == objectives.Real {
				holds, shows = s.proportional(j, probes)
			}
			if unsure = unsure || holds && !shows; holds && shows {
				s.linear = append(s.linear, j)
			} else {
				s.addDrawn(j)
			}
		}
	}
}

func (s *Search) addDrawn(j int) {
	if s.drawn = append(s.drawn, j); s.Axes[j].Kind != objectives.Integer {
		s.nonlinear = append(s.nonlinear, j)
	}
}

func (s *Search) newProbes() []probe {
	probes := make([]probe, asm.Lanes)
	rows := s.columns.Batch(4*len(probes), s.rows)
	s.arena.reset()
	for i := range probes {
		p, pair := &probes[i], s.arena.copies(s.Scale, 2)
		p.start, p.moved, p.long = pair[0].X, pair[1].X, i%2 == 1
		for j := range p.start {
			p.start[j] = s.draw(j, anyRole, s.anyPredictor())
		}
		if i < 2 {
			s.Guess(p.start)
		}
		copy(p.moved, p.start)
		p.atStart, p.atMoved, p.startOn, p.movedOn = rows.Row(4*i), rows.Row(4*i+1), rows.Row(4*i+2), rows.Row(4*i+3)
		s.ask(p.start, p.atStart)
	}
	s.flush()
	for _, p := range probes {
		copy(p.atMoved, p.atStart)
	}
	return probes
}

// probe is a point, and a copy that has moved along each linear axis found so far.
type probe struct {
	start, moved     []float64
	atStart, atMoved []float64 // the residuals there
	startOn, movedOn []float64 // and after steps along the axis on trial
	first, second    float64   // where those steps end
	long             bool
}

// proportional judges axis j by all the probes, and moves them along it if it is linear.
func (s *Search) proportional(j int, probes []probe) (holds, shows bool) {
	for i := range probes {
		p := &probes[i]
		x := p.start[j]
		size := float64(3*math.Abs(x)) + s.Scale[j]
		if p.long {
			size = vast
		}
		// The steps are unequal, so that no symmetry passes for linearity.
		up, down := min(s.Upper[j]-x, size), min(x-s.Lower[j], size)
		p.first, p.second = s.Clamp(j, x+float64(0.9*up)), s.Clamp(j, x-float64(0.7*down))
		switch {
		case down < up/100:
			p.second = s.Clamp(j, x+float64(0.4*up))
		case up < down/100:
			p.first = s.Clamp(j, x-float64(0.4*down))
		}
		s.askMoved(p.start, j, p.first, p.startOn)
		s.askMoved(p.moved, j, p.second, p.movedOn)
	}
	if !s.flush() {
		return false, false
	}
	slope := gentlestSlope(j, probes)
	for i := range probes {
		holds, showsHere, _ := probes[i].judge(j, slope)
		if shows = shows || showsHere; !holds {
			return false, shows
		}
	}
	for i := 0; i < len(probes) && shows; i++ {
		// Some long probes stay, since a vast term would hide an axis in far smaller units.
		if p := &probes[i]; i%4 != 3 {
			p.moved[j], p.atMoved, p.movedOn = p.second, p.movedOn, p.atMoved
		}
	}
	return true, shows
}

// gentlestSlope returns the least slope along axis j that a long probe finds to be constant, or else 0.
// It tells the size of the terms that may cancel at other probes, as those of d + (a - d)*u do where u is 1.
func gentlestSlope(j int, probes []probe) (least float64) {
	for i := range probes {
		if p := &probes[i]; p.long {
			if holds, shows, slope := p.judge(j, 0); holds && shows && (least == 0 || slope < least) {
				least = slope
			}
		}
	}
	return least
}

// judge reports whether the two steps changed the residuals in proportion, allowing for the rounding
// of terms with a hidden slope; whether the change was large enough to show it; and its slope.
func (p *probe) judge(j int, hidden float64) (holds, shows bool, slope float64) {
	const (
		huge     = 1e100 // a residual that a vast step could make overflow
		rounding = 1e-11 // of the residuals' size, allowing for cancellation inside them
		visible  = 1e-6  // a change that lies well above that
	)
	step := p.second - p.start[j]
	ratio := step / (p.first - p.start[j])
	size, change, miss := float64(hidden*math.Abs(step)), 0.0, 0.0
	for i, r := range p.atStart {
		if !(math.Abs(r) < huge) {
			return true, false, 0
		}
		first, second := float64(ratio*(p.startOn[i]-r)), p.movedOn[i]-p.atMoved[i]
		size += float64(math.Abs(ratio*r)) + math.Abs(p.atMoved[i]) + math.Abs(first)
		change, miss = change+math.Abs(first), miss+math.Abs(second-first)
	}
	return miss <= rounding*size && numopt.Finite(size), change > visible*size, change / math.Abs(step)
}
