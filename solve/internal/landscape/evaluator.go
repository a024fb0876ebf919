package landscape

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Point is a point of a space with its value. With no point the value is +Inf.
type Point = numopt.Point

// Nowhere is the absence of a point.
func Nowhere() Point { return Point{F: math.Inf(1)} }

// Account is what a search has spent and found.
type Account struct {
	Evaluations, Undefined int64
	Best                   Point     // the lowest feasible point
	Worst                  float64   // the highest finite value of any point
	Nearest                Violation // while there is no feasible point
}

// NewAccount returns the account of a search that has not begun.
func NewAccount() Account {
	return Account{Best: Nowhere(), Worst: math.Inf(-1), Nearest: Violation{Point: Nowhere()}}
}

// Add takes in the account of a later search.
func (a *Account) Add(later Account) {
	a.Evaluations += later.Evaluations
	a.Undefined += later.Undefined
	a.Worst = max(a.Worst, later.Worst)
	if later.Best.F < a.Best.F {
		a.Best = later.Best
	}
	if later.Nearest.Below(a.Nearest) {
		a.Nearest = later.Nearest
	}
}

// Evaluator evaluates points of a space for one goroutine. Once it has halted
// every value is +Inf, so a stage need only look at Halted in its outer loop.
type Evaluator struct {
	*Space
	Account
	Tier asm.Tier
	Stop objectives.Stop // the limit that was reached
	Err  error
	// G holds the constraints at the last batch evaluated.
	G vec.Batch
	// Weights prices the violation of each constraint in Merit.
	Weights []float64

	Audit    *Audit       // optional
	Journal  *Journal     // optional
	Observer func() error // optional; called after each batch that is not replayed

	ctx                       context.Context
	ledger                    *ledger.Ledger
	target                    float64
	stageEnd                  int64 // in Work, or 0
	recent                    Point
	ceiling                   float64 // stands for an undefined value at an infeasible point
	violation                 []float64
	expanded, warped, outputs numopt.Buffer
	derivatives
}

// NewEvaluator returns an evaluator, which the caller must Close. The target of
// the settings is a value of the problem's objective.
func NewEvaluator(ctx context.Context, space *Space, settings objectives.Settings) (*Evaluator, error) {
	e := &Evaluator{Space: space, Account: NewAccount(), ctx: ctx, target: math.Inf(-1), recent: Nowhere()}
	if settings.Target != nil {
		e.target = min(space.Sign()**settings.Target, math.MaxFloat64)
		settings.Target = nil
	}
	var err error
	if e.ledger, err = ledger.New(space.Problem.Objective, settings); err != nil {
		return nil, err
	}
	e.Tier = asm.Tier(e.ledger.Settings.ISA)
	return e, nil
}

// Close releases the threads.
func (e *Evaluator) Close() { e.ledger.Close() }

// Halted reports whether a limit or an error has ended the search.
func (e *Evaluator) Halted() bool { return e.Stop != "" || e.Err != nil }

// ISA returns the instruction set of the search.
func (e *Evaluator) ISA() vec.ISA { return vec.ISA(e.Tier) }

// Take returns the lowest feasible point evaluated since the last call.
func (e *Evaluator) Take() Point {
	p := e.recent
	e.recent = Nowhere()
	return p
}

// Values sets f to the values to minimise, feasible or not, with +Inf where there is none.
func (e *Evaluator) Values(x vec.Batch, f []float64) { e.evaluate(&x, f[:x.Len]) }

// evaluate takes out as objective does, and notes the best point. Batches go by pointer here
// because copying them costs as much as a small batch of a quick objective.
func (e *Evaluator) evaluate(x *vec.Batch, out []float64) {
	f, full := out[:x.Len], x
	if !e.plain {
		full = new(e.Expand(*x, &e.expanded))
	}
	if counted := e.objective(full, out); e.Problem.Constraints != nil {
		e.constrain(*x, *full, counted)
	}
	if least := e.survey(f); least >= 0 {
		lowest := f[least]
		e.recent = Point{X: e.settled(x, least, e.recent.X), F: lowest}
		if lowest < e.Best.F {
			e.Best = Point{X: append(e.Best.X[:0], e.recent.X...), F: lowest}
		}
	}
	if e.checkLimits(); e.Audit != nil {
		e.audit()
	}
}

// survey notes the highest finite value, and returns the index of the lowest feasible one
// if that is below the recent best, or else -1.
func (e *Evaluator) survey(f []float64) int {
	if extent := e.Tier.Extent(f); extent.Finite() && e.violation == nil {
		if e.Worst = max(e.Worst, extent.Greatest); extent.Least < e.recent.F {
			return slices.Index(f, extent.Least)
		}
		return -1
	}
	least, lowest := -1, e.recent.F
	for i, v := range f {
		if v < lowest && (e.violation == nil || e.violation[i] <= 0) {
			least, lowest = i, v
		}
		if v > e.Worst && v <= math.MaxFloat64 {
			e.Worst = v
		}
	}
	return least
}

// Value returns the value at one point, as Feasible does.
func (e *Evaluator) Value(x []float64) float64 {
	var f [1]float64
	e.Feasible(Single(x), f[:])
	return f[0]
}

// objective sets out to the values, and to the rows of the gradients after them if there is
// room for those. It returns the number of points that the budget had room for.
func (e *Evaluator) objective(full *vec.Batch, out []float64) int {
	f, gradient := out[:full.Len], out[full.Len:]
	if e.Halted() {
		ledger.Fill(f, math.Inf(1))
		return 0
	}
	l := e.ledger
	room := int(min(int64(len(f)), l.Remaining()))
	if room < len(f) || !e.Journal.Replaying() || !e.replay(*full, out) {
		before := l.Undefined
		if len(gradient) == 0 {
			e.Err = l.Record(e.ctx, full, f, nil)
		} else {
			e.Err = l.Record(e.ctx, full, f, &vec.Batch{Data: gradient, Dim: full.Dim, Len: full.Len, Stride: full.Len})
		}
		if e.Journal != nil && e.Err == nil && room == len(f) && l.Expired(e.ctx) == "" {
			e.Journal.record(*full, out, l.Undefined-before)
		}
	}
	if e.Problem.Maximize {
		for i, v := range f {
			if v <= math.MaxFloat64 {
				f[i] = -v
			}
		}
	}
	return room
}

func (e *Evaluator) replay(full vec.Batch, out []float64) bool {
	undefined, ok := e.Journal.replay(full, out)
	if ok {
		e.ledger.Evaluations += int64(full.Len)
		e.ledger.Undefined += undefined
	}
	return ok
}

func (e *Evaluator) checkLimits() {
	e.Evaluations, e.Undefined = e.ledger.Evaluations, e.ledger.Undefined
	switch {
	case e.Halted():
	case e.Best.F <= e.target:
		e.Stop = objectives.StopTarget
	case e.ledger.Remaining() == 0:
		e.Stop = objectives.StopBudget
	case !e.Journal.Replaying():
		if e.Stop = e.ledger.Expired(e.ctx); e.Stop == "" && e.Observer != nil {
			e.Err = e.Observer()
		}
	}
	if e.stageEnd > 0 && e.Work() >= e.stageEnd && !e.Halted() {
		e.Stop = stopStage
	}
}

func (e *Evaluator) settled(x *vec.Batch, i int, dst []float64) []float64 {
	if dst = x.Point(i, dst); dst == nil {
		return []float64{}
	}
	if !e.plain {
		for j := range dst {
			dst[j] = e.Axes[j].Settle(dst[j])
		}
	}
	return dst
}

// Charge makes a call of the user's code that counts as so many evaluations, if the budget
// has room. The role names it in an error. It reports whether the search may go on.
func (e *Evaluator) Charge(role string, evaluations int, call func(context.Context, vec.ISA) error) bool {
	if !e.Halted() && e.ledger.Remaining() < int64(evaluations) {
		e.Stop = objectives.StopBudget
	}
	if e.Halted() {
		return false
	}
	e.ledger.Evaluations += int64(evaluations)
	e.guard(role, call)
	e.checkLimits()
	return !e.Halted()
}

// apply reports whether the mapping succeeded.
func (e *Evaluator) apply(role string, mapping objectives.Mapping, full, out vec.Batch) bool {
	return e.guard(role, func(ctx context.Context, isa vec.ISA) error { return mapping.Map(ctx, isa, full, out) })
}

// guard reports whether a call of the user's code succeeded, and halts the search if not.
func (e *Evaluator) guard(role string, call func(context.Context, vec.ISA) error) bool {
	timed := e.ledger.WithDeadline(e.ctx)
	err := func() (err error) {
		defer ledger.Guard(&err)
		return call(timed, e.ISA())
	}()
	switch {
	case err == nil:
		return true
	case timed.Err() != nil:
		e.Stop = e.ledger.Expired(timed)
	case e.Err == nil:
		e.Err = fmt.Errorf("%s: %w", role, err)
	}
	return false
}
