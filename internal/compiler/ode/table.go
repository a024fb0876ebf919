package ode

import (
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/graph"
)

// MaxTimes limits the different times at which At asks for the states of one system.
const MaxTimes = 200_000

// Solve returns the states at one time, by a solution of its own in the open loop.
// The time is finite and not before the start.
func (s *System) Solve(time graph.Value) []graph.Value { return s.newIntegrator(time).advance(time) }

// At returns a state at a Fixed time, which is finite and not before the start. All calls, from
// any loops, share one solution, which steps to each of their times in order.
func (s *System) At(state int, time graph.Value) graph.Value {
	if s.table == nil {
		s.table = &table{slots: map[float64]int{}}
		for range s.initial {
			s.table.states = append(s.table.states, s.scope.NewMemory(0))
		}
		s.scope.Postpone(s.fillTable)
	}
	return s.table.states[state].Load(s.table.slot(s.b, time))
}

// table has the states at the times that are asked for.
type table struct {
	states []*graph.Memory
	slots  map[float64]int // by time
}

// slot returns the position of a time in the memories. It is Fixed, so it is worked out before the run.
func (t *table) slot(b *graph.Builder, time graph.Value) graph.Value {
	asked := map[float64]bool{}
	b.Each(time, func(x float64) {
		if math.IsNaN(x) || math.IsInf(x, 0) { // in a pass that the caller refuses, or does not want
			return
		}
		asked[x] = true
		t.add(b, x)
	})
	if len(asked) == 0 {
		asked[0] = true
		t.add(b, 0)
	}
	sorted := slices.Sorted(maps.Keys(asked))
	times, rank := b.Data(sorted), zero
	for bit := 1 << bits.Len(uint(len(sorted)-1)) / 2; bit > 0; bit /= 2 { // a binary search
		further := rank.Add(graph.Int(bit)).Min(graph.Int(len(sorted) - 1))
		rank = times.Load(further).LessEqual(time).Select(further, rank)
	}
	return b.Data(t.slotsOf(sorted)).Load(rank)
}

func (t *table) add(b *graph.Builder, time float64) {
	if _, known := t.slots[time]; known {
		return
	}
	if t.slots[time] = len(t.slots); len(t.slots) > MaxTimes {
		b.Fail(fmt.Errorf("the states of an ode are called at more than the limit of %d different times", MaxTimes))
	}
	for _, m := range t.states {
		m.Grow()
	}
}

func (t *table) slotsOf(times []float64) []float64 {
	slots := make([]float64, len(times))
	for i, time := range times {
		slots[i] = float64(t.slots[time])
	}
	return slots
}

func (s *System) fillTable() {
	t := s.table
	s.table = nil
	sorted := slices.Sorted(maps.Keys(t.slots))
	times, slots := s.b.Data(sorted), s.b.Data(t.slotsOf(sorted))
	n := s.newIntegrator(graph.Const(sorted[len(sorted)-1]))
	intervals := len(sorted)
	if s.start == graph.Const(sorted[0]) {
		intervals--
	}
	n.countTurns(intervals)
	s.b.Passes(zero, graph.Int(len(sorted)-1), false, func(k graph.Value) {
		for i, y := range n.advance(times.Load(k)) {
			t.states[i].Store(slots.Load(k), y)
		}
	})
}
