// Package stored is the form in which runs and posteriors are saved. The names of its
// sections and of its exported fields are the file format: they may be added to, and
// never changed.
package stored

import (
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/files/checkpoint"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Run is a run between two Metropolis steps.
type Run struct {
	Identity Identity
	State    State
}

// Identity has the settings that a resumed run must share.
type Identity struct {
	Sampling, TwoPass      bool
	Dim, Groups, Particles int
	Seed                   uint64
	Mutation, Tempering    string
}

// OnShortPath ends the Mutation of a run with a ShortPath, so that a release which does not
// know that field refuses it.
const OnShortPath = " on the short path"

// State is all that a run needs beside its particles.
type State struct {
	Account objectives.Result
	Pass    int
	Design  []Cycle

	Streams []vec.Stream
	Control vec.Stream

	Populated, Mutating bool
	Finished            objectives.Stop
	Cycle               int
	Power, Growth       float64
	RESS, Distinct      float64
	Shape               Shape

	Scales, Gains    [4]float64 // of the walk, Crank-Nicolson, and differences in one coordinate and in all
	StepsEver, Steps int
	Next             Step
	Travel           []float64 // summed squared jumps
	Accepted, RNE    float64

	// Of a search.
	Anchors   []Anchor
	Progress  Progress
	Curvature []float64

	// Of a posterior.
	Evidence       []float64
	Bridge         Bridge
	Last           bool
	StepsWhenMixed int
	Round          Round
	Observed       int
	Paired         bool
	Path           []float64
	Shortfalls     Shortfalls
	ShortPath      *ShortPath // nil if the cloud started from the prior
}

// ShortPath is the mixture that a cloud started from. The particles are in the frame of its
// first component, and the moves are the Hamiltonian and the independent one.
type ShortPath struct {
	Components   []Component
	StudentShare float64   // 0 for light tails, in a file from before there were others
	Cuts         []float64 // the lower end of each periodic coordinate
	StepSize     float64
	TwoPass      bool // in place of the identity's
	Divergent    int
}

// Component is a part of a mixture.
type Component struct {
	Centre, Scale, Lower []float64
	Weight               float64
}

// These are the stored forms of the live types of the same names.
type (
	Shape struct{ Mean, SD, PlainSD, Correlation []float64 }
	Step  struct {
		Move  int
		Scale float64
		Short bool
		Leaps int
	}
	Anchor struct {
		Row           int
		Centre, Scale float64
	}
	Progress struct {
		FirstSD      []float64
		Cycle        int
		Mean, Spread float64
	}
	Bridge struct {
		Increment float64
		Evidence  []float64
	}
	Funnel struct {
		Rows          []int
		Centre        []float64
		Driver        int
		Slope, Middle float64
	}
	Round struct {
		Funnel Funnel
		Costs  []float64
	}
	Shortfalls struct {
		Unmixed         int
		LastUnmixed     bool
		Depleted        int
		Crowded, Funnel bool
		Lag             float64
	}
)

// Cycle holds every adaptive choice of one cycle of a first pass.
type Cycle struct {
	Increment float64
	Observed  int
	Paired    bool
	Shape     Shape
	Steps     []Step
	Rounds    []Refit
}

// Refit is what a round of a first pass fitted, before the step with this index.
type Refit struct {
	Step   int
	Funnel Funnel
	Shape  *Shape // nil if it kept the cycle's
}

// The sections of a saved run.
const (
	stateSection = "smc.state" // a gob of Run
	cloudSection = "smc.cloud" // Rows
)

// Encode returns the file of r and its particles.
func (r *Run) Encode(particles vec.Batch) ([]byte, error) {
	return encode(stateSection, r, map[string][]byte{cloudSection: rowsOf(particles)})
}

func encode(section string, value any, others map[string][]byte) ([]byte, error) {
	var described bytes.Buffer
	if err := gob.NewEncoder(&described).Encode(value); err != nil {
		return nil, err
	}
	others[section] = described.Bytes()
	return checkpoint.Encode(others), nil
}

// DecodeRun is the inverse of Encode.
func DecodeRun(data []byte) (r Run, particles Rows, err error) {
	sections, err := checkpoint.Decode(data)
	if err != nil {
		return r, nil, err
	}
	if err := gob.NewDecoder(bytes.NewReader(sections[stateSection])).Decode(&r); err != nil {
		return r, nil, fmt.Errorf("it is not the state of a SABL run: %w", err)
	}
	r.Identity.Mutation = strings.TrimSuffix(r.Identity.Mutation, OnShortPath)
	return r, sections[cloudSection], nil
}

// Rows is a batch, row after row, as little-endian float64.
type Rows []byte

func rowsOf(x vec.Batch) Rows {
	rows := make(Rows, 0, 8*x.Len*x.Dim)
	for j := range x.Dim {
		for _, v := range x.Row(j) {
			rows = binary.LittleEndian.AppendUint64(rows, math.Float64bits(v))
		}
	}
	return rows
}

// ErrMisfit is the error of a file whose lengths or indices contradict each other.
var ErrMisfit = errors.New("its parts do not fit together")

// Read fills x.
func (r Rows) Read(x vec.Batch) error {
	if len(r) != 8*x.Len*x.Dim {
		return ErrMisfit
	}
	for j := range x.Dim {
		for i := range x.Len {
			x.Row(j)[i] = math.Float64frombits(binary.LittleEndian.Uint64(r[8*(j*x.Len+i):]))
		}
	}
	return nil
}

// Fits checks every length and index that a kernel or a loop relies on, for a run with
// so many tiles and moves.
func (r *Run) Fits(tiles, moves int) bool {
	s, id, d := &r.State, r.Identity, r.Identity.Dim
	n, matrix := id.Groups*id.Particles, 0
	if p := s.ShortPath; p != nil {
		if id.TwoPass = p.TwoPass; len(p.Components) == 0 || slices.ContainsFunc(p.Components, func(c Component) bool {
			return len(c.Centre) != d || len(c.Scale) != d || c.Lower != nil && len(c.Lower) != d*d
		}) {
			return false
		}
		if moves = 2; id.Mutation == "hmc" {
			moves = 1
		}
	} else if n > 2*d {
		matrix = d * d
	}
	outside := func(j int) bool { return j < 0 || j >= d }
	unknown := func(s Step) bool { return s.Move < 0 || s.Move >= moves || s.Leaps < 0 }
	shaped := func(s *Shape) bool {
		return len(s.Mean) == d && len(s.SD) == d && len(s.PlainSD) == d && len(s.Correlation) == matrix
	}
	sound := func(f Funnel) bool {
		return len(f.Centre) == len(f.Rows) && !outside(f.Driver) && !slices.ContainsFunc(f.Rows, outside)
	}
	misfit := func(r Refit) bool { return r.Shape != nil && !shaped(r.Shape) || !sound(r.Funnel) }
	for _, c := range s.Design {
		if !shaped(&c.Shape) || len(c.Steps) == 0 || slices.ContainsFunc(c.Steps, unknown) || slices.ContainsFunc(c.Rounds, misfit) {
			return false
		}
	}
	begun, cycles := s.Mutating || s.Cycle > 0 || s.Shape.Mean != nil || s.Shape.SD != nil || s.Shape.Correlation != nil, s.Cycle
	if s.Mutating {
		cycles++
	}
	switch {
	case min(s.Cycle, s.Steps, s.StepsEver, s.Observed) < 0 || unknown(s.Next) || begun && !shaped(&s.Shape),
		id.TwoPass && s.Pass == 1 && len(s.Design) != cycles,
		s.Mutating && s.Pass == 2 && s.Cycle < len(s.Design) && s.Steps >= len(s.Design[s.Cycle].Steps),
		len(s.Streams) != tiles || len(s.Travel) != d:
		return false
	case id.Sampling:
		return len(s.Evidence) == id.Groups && len(s.Bridge.Evidence) <= id.Groups && sound(s.Round.Funnel) &&
			(s.Mutating && len(s.Round.Costs) == n || !s.Mutating && len(s.Round.Funnel.Rows) == 0)
	}
	return !slices.ContainsFunc(s.Anchors, func(a Anchor) bool { return outside(a.Row) }) && (s.Cycle == 0 || len(s.Progress.FirstSD) == d) &&
		(s.Curvature == nil || len(s.Curvature) == d*d) && (s.Account.X == nil || len(s.Account.X) == d)
}
