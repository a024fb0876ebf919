// Package ledger evaluates an objective for a method and keeps the accounts: the
// evaluations spent, the best point, and whether a limit has been reached.
package ledger

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/team"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// MaxThreads is the largest number of threads in a run.
const MaxThreads = 4096

// Ledger is the account of one minimisation, for one goroutine at a time.
type Ledger struct {
	// Result holds the best point and the counts so far. A method may set Cycles.
	objectives.Result
	Settings objectives.Settings // with Threads and ISA resolved
	Team     *team.Team

	objective objectives.Objective
	started   time.Time
	perPoint  [2]time.Duration // the last measured cost of a value, and of one with its gradient
	split     split
	timed     timed
}

// Resolve checks s and fills in its defaults.
func Resolve(s objectives.Settings) (objectives.Settings, error) {
	var err error
	if s.ISA, err = s.ISA.Resolve(); err != nil {
		return s, &objectives.OptionError{Option: "ISA", Err: err}
	}
	switch {
	case s.Threads < 0 || s.Threads > MaxThreads:
		return s, Refuse("Threads", "must be between 1 and %d, not %d", MaxThreads, s.Threads)
	case s.MaxEvaluations < 0:
		return s, Refuse("MaxEvaluations", "must be positive, not %d", s.MaxEvaluations)
	case s.MaxTime < 0:
		return s, Refuse("MaxTime", "must be positive, not %v", s.MaxTime)
	case s.Target != nil && math.IsNaN(*s.Target):
		return s, Refuse("Target", "must be a number")
	case s.Threads == 0:
		s.Threads = runtime.GOMAXPROCS(0)
	}
	return s, nil
}

// Refuse returns an *objectives.OptionError for the named option.
func Refuse(option, format string, args ...any) error {
	return &objectives.OptionError{Option: option, Err: fmt.Errorf(format, args...)}
}

// New opens an account and starts its clock. The caller must Close it.
func New(objective objectives.Objective, s objectives.Settings) (*Ledger, error) {
	s, err := Resolve(s)
	if err != nil {
		return nil, err
	}
	l := &Ledger{Settings: s, Team: team.New(s.Threads), objective: objective, started: time.Now(), perPoint: [2]time.Duration{-1, -1}}
	l.Value = math.Inf(1)
	return l, nil
}

// Close releases the threads.
func (l *Ledger) Close() {
	if l.Team.Close(); l.timed.cancel != nil {
		l.timed.cancel()
	}
}

// timed is a caller's context with the run's deadline.
type timed struct {
	done   <-chan struct{} // the caller's
	ctx    context.Context
	cancel context.CancelFunc
}

// errOutOfTime is the cause of the end of a context from WithDeadline.
var errOutOfTime = errors.New("out of time")

// WithDeadline returns ctx, to end a little after MaxTime. That stops one long evaluation, and
// lets a short one finish.
func (l *Ledger) WithDeadline(ctx context.Context) context.Context {
	const grace = 250 * time.Millisecond
	if l.Settings.MaxTime == 0 {
		return ctx
	}
	if t := &l.timed; t.ctx == nil || t.done != ctx.Done() {
		if t.cancel != nil {
			t.cancel()
		}
		t.done = ctx.Done()
		t.ctx, t.cancel = context.WithDeadlineCause(ctx, l.started.Add(l.Settings.MaxTime).Add(grace), errOutOfTime)
	}
	return l.timed.ctx
}

// Remaining returns the number of evaluations left in the budget.
func (l *Ledger) Remaining() int64 {
	if l.Settings.MaxEvaluations == 0 {
		return math.MaxInt64
	}
	return max(l.Settings.MaxEvaluations-l.Evaluations, 0)
}

// Evaluate sets f to the objective's values at x, on several threads when that
// pays. It sets +Inf where the value is not finite, and for the points that a
// limit leaves unevaluated; Limit then says which.
func (l *Ledger) Evaluate(ctx context.Context, x vec.Batch, f []float64) error {
	return l.Record(ctx, &x, f, nil)
}

// Differentiable reports whether the objective has its own gradient.
func (l *Ledger) Differentiable() bool {
	_, ok := l.objective.(objectives.Differentiable)
	return ok
}

// Record is Evaluate that also sets the gradient, unless that is nil, at each point whose value
// is finite. A value with its gradient counts as one evaluation. Batches go by pointer
// because copying them costs as much as a small batch of a quick objective.
func (l *Ledger) Record(ctx context.Context, x *vec.Batch, f []float64, gradient *vec.Batch) error {
	if left := l.Remaining(); left < int64(x.Len) {
		if Fill(f[left:x.Len], math.Inf(1)); left == 0 {
			return nil
		}
		x = new(x.Slice(0, int(left)))
		if gradient != nil {
			gradient = new(gradient.Slice(0, x.Len))
		}
	}
	f = f[:x.Len]
	if len(f) == 0 {
		return nil
	}
	timed := l.WithDeadline(ctx)
	given, err := l.evaluate(timed, x, f, gradient)
	if err != nil && errors.Is(context.Cause(timed), errOutOfTime) { // the values are unfinished
		Fill(f, math.Inf(1))
		return nil
	}
	l.Evaluations += given
	if least := l.screen(f); least < l.Value {
		i := slices.Index(f, least)
		l.X, l.Value = x.Point(i, l.X), f[i]
	}
	if ctx.Err() != nil {
		return nil // Limit reports it
	}
	return err
}

// screen sets +Inf where a value is not finite, counts the NaNs, and returns the least value.
func (l *Ledger) screen(f []float64) float64 {
	tier := asm.Tier(l.Settings.ISA)
	if extent := tier.Extent(f); extent.Finite() {
		return extent.Least
	}
	for i, v := range f {
		if v != v {
			l.Undefined++
		}
		if v-v != 0 {
			f[i] = math.Inf(1)
		}
	}
	return tier.Extent(f).Least
}

// Limit returns the limit that has been reached, or "".
func (l *Ledger) Limit(ctx context.Context) objectives.Stop {
	switch {
	case l.Settings.Target != nil && l.X != nil && l.Value <= *l.Settings.Target:
		return objectives.StopTarget
	case l.Remaining() == 0:
		return objectives.StopBudget
	}
	return l.Expired(ctx)
}

// Expired returns StopInterrupted, StopTime or "". Any goroutine may call it.
func (l *Ledger) Expired(ctx context.Context) objectives.Stop {
	switch {
	case ctx.Err() != nil && !errors.Is(context.Cause(ctx), errOutOfTime):
		return objectives.StopInterrupted
	case l.Settings.MaxTime > 0 && time.Since(l.started) >= l.Settings.MaxTime:
		return objectives.StopTime
	}
	return ""
}

// Finish returns the result of a run that ended for the reason stop or with err.
// An interrupted run is no error; one that saw no finite value is.
func (l *Ledger) Finish(stop objectives.Stop, err error) (objectives.Result, error) {
	l.Stop = stop
	if err == nil && l.X == nil && stop != objectives.StopInterrupted {
		err = fmt.Errorf("%w: %d of %d were NaN", objectives.ErrNoFiniteValue, l.Undefined, l.Evaluations)
	}
	return l.Result, err
}

// Guard turns a panic into an error. Defer it around a call of users' code.
func Guard(err *error) {
	if cause := recover(); cause != nil {
		*err = errors.Join(*err, fmt.Errorf("objective panicked: %v", cause))
	}
}

// Fill sets every element of f to v.
func Fill(f []float64, v float64) {
	for i := range f {
		f[i] = v
	}
}
