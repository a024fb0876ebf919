package leastsq

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
)

// mutate descends from points that differ from the best minimum in one axis, or in a few
// neighbouring ones, which are likely to belong to one term of the model. A deep round makes
// only the second kind of change, and many more of them.
func (s *Search) mutate(deep bool) {
	s.arena.reset()
	var starts []point
	periods := s.periods(false)
	for k, j := range s.drawn {
		if !deep {
			starts = pick(starts, s.valleys(j, periods[j] > 0), 2)
		}
		for range s.batches(deep) * min(k, 1) {
			starts = pick(starts, s.redraw(k), 1)
		}
		if k > 0 {
			starts = pick(starts, s.splits(k), 1)
		}
	}
	if !deep {
		starts = pick(starts, s.flips(), 1)
	}
	s.descend(starts)
}

// flips returns the best minimum with each sign changed in turn, where that changes the fit. A model
// that is almost symmetric, as a skewed logistic is in its slope, has a second minimum near one of them.
func (s *Search) flips() (points []point) {
	for _, j := range s.nonlinear {
		if v, ok := s.allowed(j, -s.best.X[j]); ok {
			p := s.arena.copies(s.best.X, 1)[0]
			p.X[j], points = v, append(points, p)
		}
	}
	s.project(points)
	return slices.DeleteFunc(points, s.ties)
}

func (s *Search) batches(deep bool) int {
	if deep {
		return int(3 * s.effort)
	}
	return int(s.effort + 0.5)
}

// redraw returns points with new values for drawn axis k and one or two before it.
func (s *Search) redraw(k int) []point {
	const draws = 24 // of which only the best is followed downhill
	points := s.arena.copies(s.best.X, draws)
	for _, p := range points {
		s.drawTerm(p.X, s.drawn[max(k-1-s.stream.IntN(4)/3, 0):k+1], s.best.X)
	}
	s.project(points)
	return points
}

// splits returns points where drawn axes k-1 and k take half of what another pair of axes
// does, as if each pair were the place and width of a peak and that peak were really two.
func (s *Search) splits(k int) (points []point) {
	for other := 1; other < len(s.drawn); other++ {
		for turn := 0; turn < 2 && (other < k-1 || other > k+1); turn++ {
			p := s.arena.copies(s.best.X, 1)[0]
			place, width := s.drawn[other-turn], s.drawn[other-1+turn]
			centre, size := p.X[place], p.X[width]
			// Two peaks about a width apart, and two thirds as wide, look like the one.
			shift := float64(size * (0.3 + float64(0.4*s.stream.Float64())))
			set := func(j int, v float64) { p.X[j], _ = s.allowed(j, v) }
			set(place, centre-shift)
			set(s.drawn[k-turn], centre+shift)
			set(width, 0.65*size)
			set(s.drawn[k-1+turn], 0.65*size)
			points = append(points, p)
		}
	}
	s.project(points)
	return points
}

// finePoints is the fewest of a fine scan. It meets a peak that is 2% of the range wide.
const finePoints = 48

// valleys scans axis j in each of its roles, and returns the bottoms of the valleys other
// than that of the best minimum. Where a scan is rugged it looks more finely.
func (s *Search) valleys(j int, angle bool) (bottoms []point) {
	const (
		rugged         = 4      // turning points, which is most of those that a coarse scan can show
		coarse, finest = 8, 256 // points of a scan
		perStep        = 4      // rows between them; a narrower feature is hardly resolved
	)
	count, p, x := int(coarse*s.effort), s.anyPredictor(), s.best.X[j]
	scan := func(count int, quantile func(float64) float64) (turns int) {
		line := s.scan(j, count, quantile)
		bottoms = s.bottoms(bottoms, j, line)
		return turningPoints(line)
	}
	if angle {
		scan(count, func(u float64) float64 { return x + float64(2*math.Pi*(u-0.5)) })
		return bottoms
	}
	fine, size := finePoints, math.Abs(x)
	if p != nil {
		fine, size = min(max(fine, p.count/perStep), finest), min(size, p.span)
	}
	scan(count, func(u float64) float64 { // nearby, from e⁻⁵ of the size to all of it
		return x + math.Copysign(float64(size*maths.Exp(float64(10*math.Abs(u-0.5))-5)), u-0.5)
	})
	for _, r := range s.roles[j] {
		quantile := func(u float64) float64 { return s.value(j, r, p, u) }
		turns := scan(count, quantile)
		if (r == rate || r == width) && (turns > 1 || s.Axes[j].Bounded()) && s.oscillates(j, r, p) {
			scan(s.harmonics(j, r, p))
		} else if turns >= rugged || r == place && turns > 1 {
			scan(int(s.effort*float64(fine)), quantile)
		}
	}
	return bottoms
}

// zoom scans ever shorter stretches of each axis about the best minimum, down to the spacing
// of the data. It places a break that has no gradient to follow.
func (s *Search) zoom() {
	p := s.anyPredictor()
	if p == nil {
		return
	}
	for reach := p.span / 16; reach*float64(p.count) > p.span/16 && !s.Halted(); reach /= 4 {
		s.arena.reset()
		for _, j := range s.nonlinear {
			x := s.best.X[j]
			line := s.scan(j, finePoints, func(u float64) float64 { return x + float64(reach*(float64(2*u)-1)) })
			if starts := pick(nil, line, 1); starts != nil && starts[0].F < s.best.F {
				s.descend(starts)
			}
		}
	}
}

// asRole turns a frequency into a value of a rate, or of a width, which is then a period.
func asRole(r role, frequency float64) float64 {
	if r == width {
		return 1 / frequency
	}
	return frequency
}

// highestFrequency is what the bounds of axis j allow it in a role.
func (s *Search) highestFrequency(j int, r role) float64 {
	if r == width {
		return 1 / max(s.Lower[j], 0)
	}
	return s.Upper[j]
}

// oscillates reports whether the fit still ripples where axis j is a high frequency.
func (s *Search) oscillates(j int, r role, p *predictor) bool {
	top := min(2*float64(p.count)/p.span, s.highestFrequency(j, r))
	reach := min(17/p.span, top/2) // under three turns in radians, and no whole number of either kind
	return turningPoints(s.scan(j, 6, func(u float64) float64 { return asRole(r, top-float64(u*reach)) })) > 0
}

// harmonics returns a scan of every number of turns across the predictor that its values
// can show. The first half is spaced for a frequency in turns, and the second in radians.
func (s *Search) harmonics(j int, r role, p *predictor) (count int, quantile func(float64) float64) {
	// Uneven times can show higher frequencies than their count suggests.
	const perValue, most = 8, 1000
	half := min(4+p.span/slices.Min(p.grids), float64(perValue*p.count), most*s.effort)
	if top := s.highestFrequency(j, r); top < vast {
		half = min(max(half, 2*top*p.span), most*s.effort)
	}
	return int(2 * half), func(u float64) float64 {
		return asRole(r, half*max(u, float64(2*math.Pi*u)-(math.Pi-0.5))/p.span)
	}
}

// scan returns the best minimum moved to evenly spaced quantiles of axis j, within its bounds.
func (s *Search) scan(j, count int, quantile func(float64) float64) []point {
	points, offset, kept := s.arena.copies(s.best.X, count), s.stream.Float64(), 0
	for i := range points {
		if v, ok := s.allowed(j, quantile((float64(i)+offset)/float64(count))); ok && (kept == 0 || v != points[kept-1].X[j]) {
			points[kept].X[j] = v
			kept++
		}
	}
	s.project(points[:kept])
	return points[:kept]
}

// level is the ratio within which two values of a scan differ only by rounding.
const level = 1 + 1e-9

func turningPoints(line []point) (turns int) {
	for i := 1; i < len(line)-1; i++ {
		before, f, after := line[i-1].F, line[i].F, line[i+1].F
		if level*f < min(before, after) || f > level*max(before, after) {
			turns++
		}
	}
	return turns
}

// bottoms appends the lowest point of each valley of a line that may hold another minimum.
func (s *Search) bottoms(found []point, j int, line []point) []point {
	x := s.best.X[j]
	for i, p := range line {
		before, after := line[max(i-1, 0)], line[min(i+1, len(line)-1)]
		elsewhere := (before.X[j]-x)*(after.X[j]-x) > 0
		if lower := min(before.F, after.F); p.F <= lower && p.F < s.best.F || elsewhere && level*p.F < lower {
			found = append(found, p)
		}
	}
	return found
}
