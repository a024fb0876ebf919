package numopt

import (
	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/vec"
)

// Buffer is reusable storage for batches of any shape.
type Buffer struct{ batch vec.Batch }

// Batch returns n points with padded rows and undefined contents. It overwrites
// the batch returned before.
func (b *Buffer) Batch(dim, n int) vec.Batch { return *b.reshape(dim, n) }

// reshape sets the fields in place: to copy a batch that was just written stalls the CPU.
func (b *Buffer) reshape(dim, n int) *vec.Batch {
	stride := asm.Padded(n)
	if stride > 8*asm.Lanes {
		stride |= asm.Lanes // as vec.NewBatch, to spread the rows over the cache
	}
	if len(b.batch.Data) < dim*stride {
		b.batch.Data = asm.Aligned(dim * stride)
	}
	b.batch.Dim, b.batch.Len, b.batch.Stride = dim, n, stride
	return &b.batch
}

// Trials makes batches of points in a domain. A batch, and the room for its values that
// comes with it, is valid until the next.
type Trials struct {
	*Domain
	Tier asm.Tier

	points Buffer
	values []float64
}

// Copies returns n copies of x.
func (t *Trials) Copies(x []float64, n int) (vec.Batch, []float64) {
	batch, f := t.copies(x, n)
	return *batch, f
}

func (t *Trials) copies(x []float64, n int) (*vec.Batch, []float64) {
	if len(t.values) < n {
		t.values = make([]float64, max(n, 7*asm.Lanes)) // so that storage seldom grows twice
		t.points.Batch(len(x), len(t.values))
	}
	batch := t.points.reshape(len(x), n)
	t.Tier.RepeatPoint((*asm.Rows)(batch), x)
	return batch, t.values[:n]
}

// Along returns the points x + length·direction for each length, moved within the bounds.
func (t *Trials) Along(x, direction, lengths []float64) (vec.Batch, []float64) {
	batch, f := t.copies(x, len(lengths))
	t.Tier.AddOuter((*asm.Rows)(batch), direction, lengths)
	t.Tier.ClampRows((*asm.Rows)(batch), t.Lower, t.Upper)
	return *batch, f
}

// Confine moves the points of a batch within the bounds.
func (t *Trials) Confine(batch vec.Batch) { t.Tier.ClampRows((*asm.Rows)(&batch), t.Lower, t.Upper) }
