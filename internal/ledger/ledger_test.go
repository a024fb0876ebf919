package ledger_test

import (
	"context"
	"math"
	"testing"
	"time"

	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

type square struct{ objectives.Objective }

func (s square) Gradient(ctx context.Context, isa vec.ISA, x vec.Batch, f []float64, gradient vec.Batch) error {
	for i, v := range x.Row(0) {
		gradient.Row(0)[i] = 2 * v
	}
	return s.Evaluate(ctx, isa, x, f)
}

func TestAValueWithItsGradientIsOneEvaluationOfTheBudget(t *testing.T) {
	objective := square{objectives.Func(func(x []float64) float64 { return x[0] * x[0] })}
	l, err := ledger.New(objective, objectives.Settings{MaxEvaluations: 150, Threads: 2})
	if err != nil {
		t.Fatal(err)
	}
	defer l.Close()
	x, gradient, f := vec.NewBatch(1, 200), vec.NewBatch(1, 200), make([]float64, 200)
	for i := range f {
		x.Row(0)[i] = float64(200 - i)
	}
	if err := l.Record(t.Context(), &x, f, &gradient); err != nil || !l.Differentiable() {
		t.Fatal(err)
	}
	for i, v := range x.Row(0) {
		if i < 150 && (f[i] != v*v || gradient.Row(0)[i] != 2*v) || i >= 150 && !math.IsInf(f[i], 1) {
			t.Fatalf("point %d has value %v and gradient %v", i, f[i], gradient.Row(0)[i])
		}
	}
	if l.Evaluations != 150 || l.X[0] != 51 || l.Limit(t.Context()) != objectives.StopBudget {
		t.Errorf("the account is %+v", l.Result)
	}
}

// endless waits for its context to end.
type endless struct{}

func (endless) Evaluate(ctx context.Context, _ vec.ISA, _ vec.Batch, _ []float64) error {
	<-ctx.Done()
	return ctx.Err()
}

func TestMaxTimeEndsOneLongEvaluation(t *testing.T) {
	l, err := ledger.New(endless{}, objectives.Settings{MaxTime: time.Millisecond})
	if err != nil {
		t.Fatal(err)
	}
	defer l.Close()
	f := make([]float64, 1)
	if err := l.Evaluate(t.Context(), vec.NewBatch(1, 1), f); err != nil || !math.IsInf(f[0], 1) || l.Limit(t.Context()) != objectives.StopTime {
		t.Errorf("value %v, error %v, stop %q", f[0], err, l.Limit(t.Context()))
	}
}
