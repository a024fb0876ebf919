package auto

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"hash/fnv"
	"reflect"
	"slices"
	"time"

	"github.com/sablperf/sablperf/internal/files/checkpoint"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/landscape"
)

// section names the state in a checkpoint. Its number changes with the layout.
const section = "auto/1"

type state struct {
	Fingerprint uint64
	Runs        []savedRun
	SoFar       *Result // for a resumption whose budget is already spent
	// Gradients is missing from the states of releases whose descents took only differences.
	// Such a search goes on as it began, or its journals would not replay.
	Gradients bool
	// Extended is missing likewise from those with no audit for noise, frugal opening or basin hopping.
	Extended bool
	// Turns is missing likewise from those whose runs had a fixed order of stages.
	Turns bool
}

type savedRun struct {
	Outcome *outcome
	Journal []uint64
}

// fingerprint covers what the runs depend on, apart from the functions themselves.
func (s *search) fingerprint() uint64 {
	hash, problem := fnv.New64a(), s.Space.Problem
	fmt.Fprintln(hash, s.Seed, s.Tolerance, problem.Maximize, s.Space.Constraints(), s.Fit != nil, s.Start != nil)
	if s.Local {
		fmt.Fprintln(hash, "Local")
	}
	for field, value := range reflect.ValueOf(s.Cloud).Fields() {
		if !value.IsZero() { // so that a new option leaves old states valid
			fmt.Fprintln(hash, field.Name, value)
		}
	}
	for _, v := range problem.Variables {
		fmt.Fprintln(hash, v.Lower, v.Upper, int(v.Kind))
		if v.Guess != nil {
			fmt.Fprintln(hash, *v.Guess)
		}
	}
	return hash.Sum64()
}

// save needs the lock while any run is going.
func (s *search) save() error {
	if s.Checkpoint.Save == nil {
		return nil
	}
	saved := state{s.fingerprint(), make([]savedRun, len(s.slots)), new(s.soFar()), s.gradients, s.extended, s.turns}
	for i, slot := range s.slots {
		if saved.Runs[i].Outcome = slot.outcome; slot.journal != nil {
			saved.Runs[i].Journal = slot.journal.Words()
		}
	}
	var data bytes.Buffer
	if err := gob.NewEncoder(&data).Encode(saved); err != nil {
		return err
	}
	err := s.Checkpoint.Save(checkpoint.Encode(map[string][]byte{section: data.Bytes()}))
	s.saved = time.Now()
	return err
}

func (s *search) resume() error {
	if s.Checkpoint.Resume == nil {
		return nil
	}
	saved, err := s.decode(s.Checkpoint.Resume)
	if err != nil {
		return &objectives.OptionError{Option: "Checkpoint", Err: err}
	}
	if s.gradients, s.extended, s.turns = saved.Gradients, saved.Extended, saved.Turns; saved.SoFar != nil {
		s.earlier = *saved.SoFar
	}
	for _, run := range saved.Runs {
		slot := slot{outcome: run.Outcome, account: landscape.NewAccount()}
		if run.Outcome == nil {
			slot.journal = landscape.NewJournal(run.Journal)
		}
		s.slots = append(s.slots, slot)
	}
	return nil
}

func (s *search) decode(data []byte) (saved state, err error) {
	sections, err := checkpoint.Decode(data)
	if err != nil {
		return saved, err
	}
	if sections[section] == nil {
		return saved, errors.New("the state was not saved by this version of the auto method")
	}
	if err := gob.NewDecoder(bytes.NewReader(sections[section])).Decode(&saved); err != nil {
		return saved, fmt.Errorf("the state is damaged: %w", err)
	}
	if saved.Fingerprint != s.fingerprint() {
		return saved, errors.New("the state was saved with another problem, seed, tolerance or kind of cloud")
	}
	if !saved.fits(s.Space) {
		return saved, errors.New("the state is damaged: a point does not fit the problem")
	}
	return saved, nil
}

func (saved state) fits(space *landscape.Space) bool {
	var points []landscape.Point
	if r := saved.SoFar; r != nil {
		points = append(points, r.Best, r.Nearest.Point)
	}
	for _, run := range saved.Runs {
		if o := run.Outcome; o != nil {
			if points = append(points, o.Best, o.Minimum.Point, o.Nearest.Point); o.Evaluations <= 0 {
				return false
			}
		}
	}
	return !slices.ContainsFunc(points, func(p landscape.Point) bool {
		return len(p.X) != space.Dim() && (p.X != nil || p.Found())
	})
}
