package leastsq

import (
	"context"
	"sync"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/derivative"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// SumOfSquares returns the objective of some residuals.
func SumOfSquares(residuals objectives.Mapping) objectives.Objective { return squares{residuals} }

var spareOutputs = sync.Pool{New: func() any { return new(numopt.Buffer) }}

// squares sums the squares of residuals, a few points at a time to bound its memory.
type squares struct{ residuals objectives.Mapping }

func (s squares) Evaluate(ctx context.Context, isa vec.ISA, x vec.Batch, f []float64) error {
	spare := spareOutputs.Get().(*numopt.Buffer)
	defer spareOutputs.Put(spare)
	m := s.residuals.Outputs()
	const cached = 1 << 14 // residuals
	size := asm.Padded(1 + cached/m)
	for from := 0; from < x.Len; from += size {
		to := min(from+size, x.Len)
		out, sums := spare.Batch(m, to-from), f[from:to]
		if err := s.residuals.Map(ctx, isa, x.Slice(from, to), out); err != nil {
			return err
		}
		clear(sums)
		for row := range m {
			for i, r := range out.Row(row) {
				sums[i] += float64(r * r)
			}
		}
	}
	return nil
}

// ResidualsAt returns the residuals at one point.
func ResidualsAt(ctx context.Context, isa vec.ISA, residuals objectives.Mapping, x []float64) ([]float64, error) {
	point := vec.NewBatch(len(x), 1)
	point.SetPoint(0, x)
	if exact, ok := residuals.(derivative.Residuals); ok {
		out := vec.NewBatch(1, residuals.Outputs())
		return out.Row(0), exact.Jacobian(ctx, isa, point, nil, 0, out)
	}
	out := vec.NewBatch(residuals.Outputs(), 1)
	err := residuals.Map(ctx, isa, point, out)
	return out.Point(0, nil), err
}
