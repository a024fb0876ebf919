package bfgs

import (
	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/linalg"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/vec"
)

// inverseHessian is an estimate of the inverse of the second derivatives.
type inverseHessian interface {
	// reset starts again from a diagonal matrix, whose later changes it may follow.
	reset(diagonal []float64)
	apply(dst, v []float64)
	// update learns that the step s changed the gradient by y, if that shows a positive curvature.
	update(s, y []float64)
}

func positive(curvature float64) bool { return curvature > 0 && numopt.Finite(1/curvature) }

// dense is the whole matrix.
type dense struct {
	tier   asm.Tier
	matrix vec.Batch
	hy     []float64
	// selfScaling enlarges the whole matrix when a step shows it too small, as Al-Baali proposed.
	// BFGS alone mends that fault slowly, unless its line search is nearly exact.
	selfScaling bool
}

func newDense(tier asm.Tier, n int, selfScaling bool) *dense {
	return &dense{tier, vec.NewBatch(n, n), make([]float64, n), selfScaling}
}

func (d *dense) reset(diagonal []float64) {
	clear(d.matrix.Data)
	for j, v := range diagonal {
		d.matrix.Row(j)[j] = v
	}
}

func (d *dense) apply(dst, v []float64) { linalg.MulVec(d.tier, d.matrix, v, dst) }

func (d *dense) update(s, y []float64) {
	const mostGrowth = 4 // in one step, which may only have crossed an inflection
	sy := linalg.Dot(s, y)
	if !positive(sy) {
		return
	}
	d.apply(d.hy, y)
	yhy := linalg.Dot(y, d.hy)
	if factor := min(sy/yhy, mostGrowth); d.selfScaling && factor > 1 {
		d.tier.AffineRow(d.matrix.Data, d.matrix.Data, factor, 0)
		d.tier.AffineRow(d.hy, d.hy, factor, 0)
		yhy = float64(factor * yhy)
	}
	half, hy := (1+yhy/sy)/2, d.hy[:len(s)]
	for j, v := range hy {
		hy[j] = (float64(half*s[j]) - v) / sy
	}
	linalg.AddOuter(d.tier, d.matrix, s, d.hy)
	linalg.AddOuter(d.tier, d.matrix, d.hy, s)
}

// limited keeps the latest updates in a ring, over the current diagonal, and applies them by
// Nocedal's two-loop recursion.
type limited struct {
	tier         asm.Tier
	s, y         vec.Batch
	sy, alpha    []float64
	diagonal, dy []float64
	count        int
	// fused uses the vector kernels. Beside finite differences they would gain nothing, and
	// their rounding would keep a checkpoint of version 1 from replaying.
	fused bool
}

func newLimited(tier asm.Tier, n, memory int, fused bool) *limited {
	l := &limited{tier: tier, fused: fused, s: vec.NewBatch(memory, n), y: vec.NewBatch(memory, n), dy: make([]float64, n)}
	numopt.Allocate(memory, &l.sy, &l.alpha)
	return l
}

func (l *limited) reset(diagonal []float64) { l.diagonal, l.count = diagonal, 0 }

func (l *limited) update(s, y []float64) {
	if k, sy := l.count%len(l.sy), l.dot(s, y); positive(sy) {
		copy(l.s.Row(k), s)
		copy(l.y.Row(k), y)
		l.sy[k] = sy
		l.count++
	}
}

func (l *limited) apply(dst, v []float64) {
	copy(dst, v)
	memory := len(l.sy)
	oldest := max(l.count-memory, 0)
	for age := l.count - 1; age >= oldest; age-- {
		k := age % memory
		l.alpha[k] = l.dot(l.s.Row(k), dst) / l.sy[k]
		l.addScaled(dst, -l.alpha[k], l.y.Row(k))
	}
	l.applyDiagonal(dst)
	for age := oldest; age < l.count; age++ {
		k := age % memory
		l.addScaled(dst, l.alpha[k]-l.dot(l.y.Row(k), dst)/l.sy[k], l.s.Row(k))
	}
}

// applyDiagonal multiplies by the diagonal, fitted to the latest update.
func (l *limited) applyDiagonal(dst []float64) {
	scale := 1.0
	if k := (l.count - 1) % len(l.sy); l.count > 0 {
		scale = l.sy[k] / l.weightedSquares(l.y.Row(k))
	}
	l.tier.AffineRow(l.dy, l.diagonal, scale, 0)
	l.tier.MultiplyRows(dst, dst, l.dy)
}

func (l *limited) weightedSquares(y []float64) (sum float64) {
	if l.tier.MultiplyRows(l.dy, y, y); l.fused {
		return l.dot(l.dy, l.diagonal)
	}
	for j, square := range l.dy {
		sum += float64(square * l.diagonal[j])
	}
	return sum
}

func (l *limited) dot(a, b []float64) float64 {
	if l.fused {
		return linalg.FusedDot(l.tier, a, b)
	}
	return linalg.Dot(a, b)
}

func (l *limited) addScaled(dst []float64, scale float64, x []float64) {
	if l.fused {
		l.tier.AddRows(dst, x, 0, []float64{scale})
		return
	}
	linalg.AddScaled(dst, scale, x)
}
