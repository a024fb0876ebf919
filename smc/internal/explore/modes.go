package explore

import (
	"cmp"
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/linalg"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/vec"
)

const (
	screenSize   = 1024 // points looked at in one round
	fewestClimbs = 8
	rugged       = 2 // new modes in one round
	mostModes    = 4 * mostComponents
)

func sortByMass(modes []mode) {
	slices.SortStableFunc(modes, func(a, b mode) int { return cmp.Compare(b.logMass, a.logMass) })
}

// findModes fills e.modes, and returns the frame of the prior.
//
// Climbing from every draw would cost too much. But wherever a density has only the known
// modes, its gradient points towards the nearest. So each round screens many draws by their
// gradients, and climbs only from those that point away: from more of them while that goes on
// finding new modes.
func (e *Explorer) findModes() (prior *gaussian.Frame, err error) {
	size := max(64, min(screenSize, e.Effort/4, 1<<17/e.Dim))
	x, f, frame, err := e.firstScreen(size)
	if err != nil {
		return prior, err
	}
	e.priorRESS = e.weigh(x, f)
	if prior = frame; e.Dim > largestDense {
		return prior, nil
	}
	if _, err := e.visit(frame, e.firstStarts(prior, x, f)); err != nil {
		return prior, err
	}
	if err := e.visitBranches(prior); err != nil {
		return prior, err
	}
	mostClimbs := max(fewestClimbs-1, min(size, 1<<15/(e.Dim*e.Dim))) // many coordinates leave no hope of covering them
	quota := min(4*fewestClimbs, mostClimbs)
	breadth := e.breadth(prior)
	rounds := 12 * e.Effort / screenSize / (e.Dim + 10) * breadth
	if e.priorRESS > weakData && e.MayDecline && e.PriorSuits { // the cloud itself will search the whole prior
		rounds /= 4
	}
	space := newScreen(e.Dim, size)
	for range max(1, rounds) {
		heaviest := slices.IndexFunc(e.modes, func(m mode) bool { return m.regular })
		if heaviest >= 0 {
			frame = e.modes[heaviest].frame
		}
		if x, err = e.suspects(space, frame, size/(2*breadth), quota); err != nil {
			return prior, err
		}
		novel, err := e.visit(frame, x)
		if err != nil {
			return prior, err
		}
		if quota = max(quota/2, fewestClimbs-1); novel >= rugged {
			quota = min(8*quota, mostClimbs)
		}
	}
	return prior, nil
}

// breadth is the factor by which the screening grows where the prior is many orders wider than
// the first mode. Only in few coordinates can more points make up for that.
func (e *Explorer) breadth(prior *gaussian.Frame) int {
	const few, greatest = 6, 4
	if e.Dim > few || len(e.modes) == 0 {
		return 1
	}
	logRatio := (prior.LogVolume() - e.modes[0].frame.LogVolume()) / float64(e.Dim)
	return int(max(1, min(greatest, logRatio/2)))
}

// visit climbs from the points x, and adds the modes that it finds. It counts the regular ones.
func (e *Explorer) visit(frame *gaussian.Frame, x vec.Batch) (novel int, err error) {
	summits, err := e.climb(frame, x)
	// A climb that does not settle may be running down the neck of a funnel.
	slices.SortStableFunc(summits, func(a, b summit) int {
		return cmp.Or(cmp.Compare(count(b.settled), count(a.settled)), cmp.Compare(b.value, a.value))
	})
	useless, tries := 0, max(1, min(mostComponents, 1<<14/(e.Dim*e.Dim)))
	for _, top := range summits {
		if err != nil || tries <= 0 || !(top.value > nothing) || e.known(top.x, top.value) {
			continue
		}
		// A lower mode can be the heavier by its width. Those too low even for that still show
		// that the density is rugged.
		if len(e.modes) > 0 && top.value < e.modes[0].value-negligible-float64(5*e.Dim) && (!top.settled || novel >= rugged || useless > novel) {
			continue
		}
		if e.first.frame == nil {
			e.first = mode{frame: gaussian.NewFrame(top.x, frame.Scale, nil), value: top.value}
		}
		var m mode
		m, err = e.laplace(top, frame)
		if tries--; !e.known(m.frame.Centre, m.value) && m.logMass-m.logMass == 0 {
			e.modes = append(e.modes, m)
			novel += count(m.regular)
			sortByMass(e.modes)
			if e.modes = e.modes[:min(len(e.modes), mostModes)]; m.regular && m.logMass > e.modes[0].logMass-negligible {
				continue
			}
		}
		useless, tries = useless+1, tries-mostComponents/4 // that was of no use, and the rest are lower
	}
	return novel, err
}

// known reports whether a point lies within one of the modes: it is near the centre, or not so
// far off as to be higher than the mode's Gaussian says.
func (e *Explorer) known(x []float64, value float64) bool {
	const near = 2 // standard deviations
	return slices.ContainsFunc(e.modes, func(m mode) bool {
		if value > m.value+1 || len(e.Joint.Periodic) == 0 && math.Abs(x[0]-m.frame.Centre[0]) > 10*near*m.frame.Scale[0] {
			return false
		}
		z := e.whiten(m.frame, gaussian.Column(x)).Point(0, nil)
		square := linalg.Dot(z, z)
		return square < near*near || m.regular && m.value-value > square/4
	})
}
