package explore

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc/internal/gaussian"
	"github.com/sablperf/sablperf/vec"
)

// tileSpace is the scratch space of one worker of gradient.
type tileSpace struct {
	x, gradient vec.Batch
	row         []float64
	err         error
}

// gradient sets the joint log density and its gradient at points with the coordinates z in a frame.
func (e *Explorer) gradient(frame *gaussian.Frame, z vec.Batch, f []float64, gradient vec.Batch) error {
	if stop := e.Ledger.Expired(e.ctx); stop != "" || e.Ledger.Remaining() < int64(z.Len) {
		return Stopped(cmp.Or(stop, objectives.StopBudget))
	}
	e.Ledger.Evaluations += int64(z.Len)
	e.Ledger.Team.Run((z.Len+asm.Tile-1)/asm.Tile, func(worker, tile int) {
		s, from, to := &e.spaces[worker], tile*asm.Tile, min((tile+1)*asm.Tile, z.Len)
		if s.row == nil {
			s.x, s.gradient, s.row = vec.NewBatch(z.Dim, asm.Tile), vec.NewBatch(z.Dim, asm.Tile), make([]float64, asm.Tile)
		}
		if s.err != nil {
			return
		}
		defer ledger.Guard(&s.err)
		x, byX, byZ := s.x.Slice(0, to-from), s.gradient.Slice(0, to-from), gradient.Slice(from, to)
		frame.Colour(e.kernels, x, z.Slice(from, to))
		s.err = e.Joint.Gradient(e.ctx, e.kernels, x, f[from:to], byX, byZ, s.row)
		frame.Pull(e.kernels, byZ, byX)
	})
	if e.ctx.Err() != nil {
		return Stopped(e.Ledger.Expired(e.ctx))
	}
	for _, s := range e.spaces {
		if s.err != nil {
			return s.err
		}
	}
	return nil
}

// whiten returns the coordinates in a frame of the points x, each taken the short way round
// any circle.
func (e *Explorer) whiten(frame *gaussian.Frame, x vec.Batch) vec.Batch {
	z := vec.NewBatch(x.Dim, x.Len)
	e.whitenInto(z, frame, x, vec.NewBatch(x.Dim, x.Len))
	return z
}

// whitenInto is whiten with its result, and scratch of the same shape, supplied.
func (e *Explorer) whitenInto(z vec.Batch, frame *gaussian.Frame, x, near vec.Batch) {
	near.CopyFrom(x)
	for _, circle := range e.Joint.Periodic {
		circle.Lower = frame.Centre[circle.Row] - circle.Period/2
		circle.Wrap(near.Row(circle.Row))
	}
	frame.Invert().Whiten(e.kernels, z, near, near)
}

func (e *Explorer) colour(frame *gaussian.Frame, z vec.Batch) vec.Batch {
	x := vec.NewBatch(z.Dim, z.Len)
	frame.Colour(e.kernels, x, z)
	return x
}

// pick returns the listed points of x.
func pick(x vec.Batch, list []int) vec.Batch {
	picked := vec.NewBatch(x.Dim, len(list))
	for j := range x.Dim {
		from, to := x.Row(j), picked.Row(j)
		for k, i := range list {
			to[k] = from[i]
		}
	}
	return picked
}

// ranked lists the places of at most so many values above floor, greatest first.
func ranked(values []float64, floor float64, most int) (list []int) {
	for i, v := range values {
		if !(v > floor) {
			continue
		}
		list = slices.Insert(list, sort.Search(len(list), func(k int) bool { return values[list[k]] < v }), i)
		if len(list) > most {
			list, floor = list[:most], values[list[most]]
		}
	}
	return list
}

// nothing is the logarithm of no density or mass.
var nothing = math.Inf(-1)

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
