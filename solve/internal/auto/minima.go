package auto

import (
	"math"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/diffevo"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
)

// minimum is the end of a local search, with the precision of its value.
type minimum struct {
	landscape.Point
	Resolution float64
}

func noMinimum() minimum { return minimum{Point: landscape.Nowhere()} }

// agrees reports whether two minima are one point, or have values that cannot be told
// apart. Nothing here depends on the objective's units or on a constant added to it.
func (a minimum) agrees(b minimum, space *landscape.Space, tolerance float64) bool {
	const (
		ofValue         = 4e-15        // the rounding of a short formula, which a Resolution may miss
		ofSize, ofScale = 1e-10, 1e-12 // of a coordinate: as near as two descents to a kink come
	)
	if !a.Found() || !b.Found() {
		return false
	}
	blur := float64(4*max(a.Resolution, b.Resolution)) + float64(ofValue*math.Abs(a.F))
	if math.Abs(a.F-b.F) <= max(blur, tolerance) {
		return true
	}
	for j, x := range a.X {
		if math.Abs(x-b.X[j]) > float64(ofSize*math.Abs(x))+float64(ofScale*space.Fine[j]) {
			return false
		}
	}
	return true
}

// minima is the evidence of a run: where its local searches have ended.
type minima struct {
	best       minimum
	goal       numopt.Goal // of the next search: to beat the best
	population diffevo.Population
	space      *landscape.Space
	magnitude  float64 // of the objective's values away from any minimum, once known

	descents int  // from independent starts
	hits     int  // searches that ended at the best minimum
	rugged   bool // searches have ended at different values
	kinked   bool // a descent that might have led lower gave up among kinks
	swept    bool // the best minimum has resisted sweeps
	// Some variable has no effect at the best minimum, as when a mixture has lost a component. Descents
	// agree on such ground merely because it is wide.
	degenerate bool
}

func newMinima(space *landscape.Space, tolerance float64, members int) minima {
	return minima{
		best: noMinimum(), goal: numopt.Goal{Incumbent: math.Inf(1), Tolerance: tolerance},
		population: diffevo.Population{Size: members, Scale: space.Scale}, space: space,
	}
}

// count notes a descent from an independent start, before it is added.
func (m *minima) count(end local.Descent) {
	m.descents++
	m.kinked = m.kinked || end.Kinked && end.F <= m.goal.Incumbent
}

// measurer finds the precision of a value, which costs evaluations.
type measurer func(p landscape.Point, magnitude float64) minimum

// add reports whether p is a new and lower minimum. In the population it competes with the target.
func (m *minima) add(p landscape.Point, target int, measure measurer) bool {
	// So far above the best, a point is not worth measuring.
	const resolutions, ofValue = 1e3, 1e-6
	if !p.Found() {
		return false
	}
	m.population.Select(p, target, m.goal.Incumbent)
	if m.rugged && p.F-m.best.F > max(resolutions*m.best.Resolution, ofValue*math.Abs(p.F), m.goal.Tolerance) {
		return false
	}
	found := measure(p, m.magnitude)
	if found.agrees(m.best, m.space, m.goal.Tolerance) {
		if m.hits++; found.F < m.best.F {
			m.best = found
		}
		return false
	}
	m.rugged = m.rugged || m.best.Found()
	if found.F > m.best.F {
		return false
	}
	m.best, m.hits, m.swept, m.goal.Incumbent = found, 1, false, found.F
	return true
}

// addRelated is add for a point that came of the best minimum, and so does not confirm it.
func (m *minima) addRelated(p landscape.Point, measure measurer) bool {
	hits := m.hits
	lower := m.add(p, diffevo.NoTarget, measure)
	if !lower {
		m.hits = hits
	}
	return lower
}

// confirmed reports whether all the descents, or most of many, have ended at the best minimum.
func (m *minima) confirmed() bool {
	return !m.degenerate && (m.hits > 1 && !m.rugged || m.hits > 2 && 2*m.hits > m.descents)
}
