package ledger

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Timing decides only how a batch is cut up, never what its values are.
const (
	worthSharing = 40 * time.Microsecond  // a shorter batch stays on one thread
	longestPiece = 100 * time.Millisecond // limits are checked between pieces
	slowPoint    = time.Millisecond       // a slower objective is taken to gain nothing from whole vectors
	vectorPiece  = 8 * asm.Lanes
	retimeEvery  = 32 // batches
)

// split is a batch being evaluated in pieces.
type split struct {
	batches     int
	body        func(worker, piece int)
	ctx         context.Context
	x, gradient vec.Batch // the gradient may have no coordinates
	f           []float64
	size        int
	given       atomic.Int64
	failed      atomic.Bool
	mu          sync.Mutex
	err         error
}

// PerPoint returns the measured cost of one evaluation on one thread.
func (l *Ledger) PerPoint() time.Duration { return max(l.perPoint[0], 0) }

// evaluate returns the number of points that the objective was given.
func (l *Ledger) evaluate(ctx context.Context, x *vec.Batch, f []float64, gradient *vec.Batch) (int64, error) {
	s, perPoint := &l.split, &l.perPoint[0]
	if gradient != nil {
		perPoint = &l.perPoint[1]
	}
	_, remote := l.objective.(objectives.Remote)
	quick := *perPoint >= 0 && *perPoint*time.Duration(x.Len) < worthSharing
	s.batches++
	if remote || quick && s.batches%retimeEvery != 0 {
		return int64(x.Len), l.call(ctx, x, f, gradient)
	}
	if s.body == nil {
		s.body = l.evaluatePiece
	}
	s.ctx, s.x, s.f, s.gradient, s.size, s.err = ctx, *x, f, vec.Batch{}, x.Len, nil
	if gradient != nil {
		s.gradient = *gradient
	}
	s.given.Store(0)
	s.failed.Store(false)
	if !quick {
		s.size = l.pieceSize(x.Len, *perPoint)
	}
	pieces := (x.Len + s.size - 1) / s.size
	start := time.Now()
	l.Team.Run(pieces, s.body)
	*perPoint = time.Since(start) * time.Duration(min(pieces, l.Team.Size())) / time.Duration(x.Len)
	return s.given.Load(), s.err
}

func (l *Ledger) pieceSize(n int, perPoint time.Duration) int {
	share := (n + l.Team.Size() - 1) / l.Team.Size()
	switch {
	case perPoint < 0:
		return min(share, vectorPiece)
	case perPoint > slowPoint:
		return max(1, min(share, int(longestPiece/perPoint)))
	}
	size := min(share, max(vectorPiece, int(worthSharing/(perPoint+1))/vectorPiece*vectorPiece))
	if size > asm.Lanes {
		size = (size + asm.Lanes - 1) / asm.Lanes * asm.Lanes
	}
	return size
}

func (l *Ledger) evaluatePiece(_, piece int) {
	s := &l.split
	from := piece * s.size
	to := min(from+s.size, s.x.Len)
	// The first piece of a run is always evaluated, so that there is a best point.
	if first := piece == 0 && l.Evaluations == 0; !first && (s.failed.Load() || l.Expired(s.ctx) != "") {
		Fill(s.f[from:to], math.Inf(1))
		return
	}
	s.given.Add(int64(to - from))
	var gradient *vec.Batch
	if s.gradient.Dim > 0 {
		gradient = new(s.gradient.Slice(from, to))
	}
	if err := l.call(s.ctx, new(s.x.Slice(from, to)), s.f[from:to], gradient); err != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		if !s.failed.Swap(true) {
			s.err = err
		}
	}
}

// call leaves +Inf in the values that a failing objective did not reach.
func (l *Ledger) call(ctx context.Context, x *vec.Batch, f []float64, gradient *vec.Batch) (err error) {
	defer Guard(&err)
	if Fill(f, math.Inf(1)); gradient != nil {
		return l.objective.(objectives.Differentiable).Gradient(ctx, l.Settings.ISA, *x, f, *gradient)
	}
	return l.objective.Evaluate(ctx, l.Settings.ISA, *x, f)
}
