// Package landscape reduces any problem to the minimisation of a function of its
// free variables, and evaluates that function for the stages of a search.
package landscape

import (
	"math"

	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Far stands in for an infinite bound.
const Far = numopt.Far

// Axis is a variable that is not fixed.
type Axis struct {
	objectives.Variable     // an integer's bounds are whole numbers
	Index               int // in the problem's variables
}

// Bounded reports whether the axis can be searched uniformly.
func (a Axis) Bounded() bool { return -Far < a.Lower && a.Upper < Far }

// Scale is a rough size of the region to search.
func (a Axis) Scale() float64 {
	switch {
	case a.Bounded():
		return a.Upper - a.Lower
	case a.Guess != nil && *a.Guess != 0:
		return min(math.Abs(*a.Guess), Far)
	}
	return max(1, math.Abs(a.nearestZero()))
}

func (a Axis) nearestZero() float64 { return min(max(0, a.Lower), a.Upper) }

// Settle returns the value that the variable takes for the coordinate v.
func (a Axis) Settle(v float64) float64 {
	switch {
	case a.Kind == objectives.Integer:
		v = math.Round(v) + 0 // never -0
	case a.Kind == objectives.Periodic && (v < a.Lower || v > a.Upper):
		period := a.Upper - a.Lower
		v -= float64(math.Floor((v-a.Lower)/period) * period)
	}
	return min(max(v, a.Lower), a.Upper)
}

// Space is the set of a problem's free variables. Its points have one coordinate for each.
type Space struct {
	Problem objectives.Problem
	Axes    []Axis
	// Domain bounds a local search, which may cross the seam of a periodic axis. Such an
	// axis counts as real.
	numopt.Domain
	Integers []int // indices of the axes

	fixed []float64 // a point of the problem that holds the fixed values
	plain bool      // points need no expansion
}

// NewSpace reduces a problem that has passed its Check.
func NewSpace(problem objectives.Problem) *Space {
	n := len(problem.Variables)
	s := &Space{Problem: problem, Axes: make([]Axis, 0, n), fixed: make([]float64, n), plain: true}
	s.Domain = numopt.EmptyDomain(n)
	for index, v := range problem.Variables {
		if v.Kind == objectives.Integer {
			v.Lower, v.Upper = math.Ceil(v.Lower)+0, math.Floor(v.Upper)
		}
		s.plain = s.plain && v.Kind == objectives.Real && v.Lower < v.Upper
		if s.fixed[index] = v.Lower; v.Lower < v.Upper {
			s.add(Axis{v, index})
		}
	}
	return s
}

func (s *Space) add(a Axis) {
	lower, upper := a.Lower, a.Upper
	if a.Kind == objectives.Periodic || math.IsInf(lower, 0) {
		lower = min(-Far, upper)
	}
	if a.Kind == objectives.Periodic || math.IsInf(upper, 0) {
		upper = max(Far, lower)
	}
	if a.Kind == objectives.Integer {
		s.Integers = append(s.Integers, len(s.Axes))
	} else {
		s.Reals = append(s.Reals, len(s.Axes))
	}
	s.Axes = append(s.Axes, a)
	s.AddAxis(lower, upper, a.Scale(), a.Bounded())
}

// Constraints returns the number of constraints.
func (s *Space) Constraints() int {
	if s.Problem.Constraints == nil {
		return 0
	}
	return s.Problem.Constraints.Outputs()
}

// HasEqualities reports whether the constraints are those of a model that requires an equality.
func (s *Space) HasEqualities() bool {
	constraints, ok := s.Problem.Constraints.(interface{ HasEqualities() bool })
	return ok && constraints.HasEqualities()
}

// Sign turns a value of the objective into one to minimise, and back.
func (s *Space) Sign() float64 {
	if s.Problem.Maximize {
		return -1
	}
	return 1
}

// Expand returns the problem's points for those of x: x itself, or storage in spare.
func (s *Space) Expand(x vec.Batch, spare *numopt.Buffer) vec.Batch {
	if s.plain {
		return x
	}
	full := spare.Batch(len(s.fixed), x.Len)
	next := 0
	for index, value := range s.fixed {
		row := full.Row(index)
		if next == len(s.Axes) || s.Axes[next].Index != index {
			ledger.Fill(row, value)
			continue
		}
		copy(row, x.Row(next))
		if a := &s.Axes[next]; a.Kind != objectives.Real {
			for i, v := range row {
				row[i] = a.Settle(v)
			}
		}
		next++
	}
	return full
}

// ExpandPoint returns the problem's point for x.
func (s *Space) ExpandPoint(x []float64) []float64 {
	return s.Expand(Single(x), new(numopt.Buffer)).Point(0, nil)
}

// Reduce returns the free coordinates of a point of the problem.
func (s *Space) Reduce(full []float64) []float64 {
	x := make([]float64, s.Dim())
	for j, a := range s.Axes {
		x[j] = full[a.Index]
	}
	return x
}

// Guess overwrites the coordinates of x that have a guess.
func (s *Space) Guess(x []float64) {
	for j, a := range s.Axes {
		if a.Guess != nil {
			x[j] = a.Settle(*a.Guess)
		}
	}
}

// Start returns where a local search begins: at the guesses, or else in the middle of the
// bounds, or at the value nearest zero.
func (s *Space) Start() []float64 {
	x := make([]float64, s.Dim())
	for j, a := range s.Axes {
		if x[j] = a.nearestZero(); a.Bounded() {
			x[j] = a.Settle(a.Lower + float64(a.Scale()/2))
		}
	}
	s.Guess(x)
	return x
}
