package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/sablperf/sablperf/internal/grouped"
	"github.com/sablperf/sablperf/internal/ledger"
	"github.com/sablperf/sablperf/internal/team"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve/internal/groups"
	"github.com/sablperf/sablperf/solve/internal/lanes"
)

// Groups is many separate fits.
type Groups struct {
	Len int
	// Problem returns the fit of a group, counted from 0, or why it has none. It is called from
	// several goroutines at once.
	Problem func(group int) (LeastSquares, error)
	// Table is optional, and says that each Problem is that of the same group of this model's Groups.
	// Most groups are then fitted side by side, about a hundred times as fast, with no call of Problem.
	Table objectives.GroupTable
}

// FitGroups fits each group, and calls each with its result or its error, in order and on the
// caller's goroutine. A result has no Residuals, and is valid only during that call. An error from
// each ends the run, and is returned. MaxTime is for all the groups together, and the other limits
// for each. When the time or the context ends, the groups that are unfinished are left out.
func FitGroups(ctx context.Context, problems Groups, options Options, each func(group int, fit *FitResult, err error) error) error {
	options, err := options.resolve()
	switch {
	case err != nil:
		return err
	case problems.Len < 0 || problems.Problem == nil || each == nil:
		return ledger.Refuse("Problem", "the groups need a length, a Problem and a function to take their results")
	case options.Hook != nil:
		return ledger.Refuse("Hook", "groups are fitted side by side, and have no cycles in common")
	case options.Checkpoint.Save != nil || options.Checkpoint.Resume != nil:
		return ledger.Refuse("Checkpoint", "a fit of many groups cannot be saved")
	}
	if options.MaxTime > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, options.MaxTime)
		defer cancel()
	}
	r := &groupRun{Groups: problems, options: options, threads: options.Threads}
	r.options.MaxTime, r.options.Progress, r.options.Threads = 0, nil, max(1, r.threads/max(problems.Len, 1))
	if err = r.prepare(ctx); err == nil {
		err = r.fitAll(ctx, each)
	}
	if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		return nil
	}
	return err
}

// groupRun is one call of FitGroups.
type groupRun struct {
	Groups
	options Options // of a group that is fitted alone
	threads int
	first   int // the groups before it only teach
	table   *grouped.Table
	plan    *groups.Plan // nil if every group is fitted alone
	results *laneResults
}

// prepare makes the plan for the lanes, if they can be used.
func (r *groupRun) prepare(ctx context.Context) error {
	if r.table, _ = r.Table.(*grouped.Table); r.Table == nil {
		return nil
	} else if r.table == nil || r.table.Len() != r.Len {
		return ledger.Refuse("Problem", "the table is not that of a model with %d groups", r.Len)
	}
	r.first = r.table.Leading
	teachers, o := r.table.Teachers(), &r.options
	if teachers == nil || o.Method != Auto || o.Target != nil || o.MaxEvaluations > 0 || o.Start != nil || firstSet(o.SMC) != "" {
		return nil
	}
	form := lanes.NewForm(r.table)
	if form == nil {
		return nil
	}
	example, found := r.example(teachers)
	if !found {
		return nil
	}
	plan := groups.NewPlan(form, r.table.Variables)
	if !o.Local && !plan.IsLinear() {
		if learnt, err := plan.Learn(ctx, r.teach(ctx, teachers), o.Settings, o.Effort); !learnt {
			return cmp.Or(err, ctx.Err())
		}
	}
	r.plan, r.results = plan, newLaneResults(plan, example)
	return nil
}

// example returns the problem of one of some groups, if it is of a kind that the lanes take.
func (r *groupRun) example(among []int) (LeastSquares, bool) {
	for _, group := range among {
		if p, err := r.Problem(group); err == nil {
			return p, p.Constraints == nil && cmp.Or(p.Loss, Squares) == Squares && !p.Profile && reflect.DeepEqual(p.Variables, r.table.Variables)
		}
	}
	return LeastSquares{}, false
}

// teach gives some groups the full search.
func (r *groupRun) teach(ctx context.Context, some []int) (teachers []groups.Teacher) {
	outcomes := make([]outcome, len(some))
	_ = team.InOrder(ctx, len(some), r.threads, len(some),
		func(ctx context.Context, _, i int) {
			if r.table.Rows(some[i]) <= lanes.MostRows {
				outcomes[i] = r.fitAlone(ctx, some[i], nil)
			}
		},
		func(i int) error {
			if fit := outcomes[i].fit; fit != nil && fit.StdErr != nil {
				regular := fit.Stop != objectives.StopStalled && !slices.Contains(fit.Infinite, true) && !slices.Contains(fit.Unidentified, true)
				teachers = append(teachers, groups.Teacher{Group: some[i], X: fit.X, Value: fit.Value, Regular: regular})
			}
			return nil
		})
	return teachers
}

// A block of groups has enough to keep the lanes full, and few enough rows to stay in the second-level cache.
const leastInBlock, mostInBlock, rowsInBlock = 32, 512, 1 << 14

// block is the groups that a thread takes at once.
type block struct {
	groups []int
	fits   []groups.Fit // from the lanes, if they are used
	alone  []outcome
	err    error
}

func (r *groupRun) fitAll(ctx context.Context, each func(group int, fit *FitResult, err error) error) error {
	const blocksPerThread = 4 // so that one slow block holds up no thread
	ends, blocks := r.blockEnds(), make([]block, blocksPerThread*r.threads)
	searchers := make([]*groups.Searcher, r.threads)
	if r.threads == 1 {
		blocks = blocks[:1]
	}
	return team.InOrder(ctx, len(ends)-1, r.threads, len(blocks),
		func(ctx context.Context, thread, i int) {
			b := &blocks[i%len(blocks)]
			b.groups = b.groups[:0]
			for group := ends[i]; group < ends[i+1]; group++ {
				b.groups = append(b.groups, group)
			}
			b.err = r.fitBlock(ctx, &searchers[thread], b)
		},
		func(i int) error { return r.deliver(&blocks[i%len(blocks)], each) })
}

// blockEnds returns where the first block starts, and where each ends.
func (r *groupRun) blockEnds() []int {
	const blocksPerThread = 8
	ends, rows := []int{r.first}, 0
	most := min(max(r.Len/(blocksPerThread*r.threads), leastInBlock), mostInBlock)
	for end := r.first + 1; end <= r.Len; end++ {
		if r.plan != nil {
			rows += r.table.Rows(end - 1)
		}
		if size := end - ends[len(ends)-1]; r.plan == nil || end == r.Len || size == most || size >= lanes.Width && rows >= rowsInBlock {
			ends, rows = append(ends, end), 0
		}
	}
	return ends
}

func (r *groupRun) fitBlock(ctx context.Context, searcher **groups.Searcher, b *block) (err error) {
	defer ledger.Guard(&err)
	b.alone = append(b.alone[:0], make([]outcome, len(b.groups))...)
	if r.plan == nil {
		b.alone[0] = r.fitAlone(ctx, b.groups[0], nil)
		return nil
	}
	if *searcher == nil {
		if *searcher, err = r.plan.NewSearcher(r.options.ISA); err != nil {
			return err
		}
	}
	if b.fits, err = (*searcher).Fit(ctx, b.groups, b.fits); err != nil {
		return err
	}
	for i := 0; i < len(b.fits) && ctx.Err() == nil; i++ {
		if f := &b.fits[i]; f.Status <= groups.Doubtful {
			b.alone[i] = r.fitAlone(ctx, b.groups[i], nil)
			if full := b.alone[i].fit; full != nil && f.Beats(full.Value) {
				b.alone[i] = r.fitAlone(ctx, b.groups[i], f.X).improves(b.alone[i])
			}
		}
	}
	return nil
}

func (r *groupRun) deliver(b *block, each func(group int, fit *FitResult, err error) error) error {
	if errors.Is(b.err, context.Canceled) || errors.Is(b.err, context.DeadlineExceeded) {
		return nil // later blocks may have been finished
	}
	for i := 0; i < len(b.groups) && b.err == nil; i++ {
		switch group, o := b.groups[i], b.alone[i]; {
		case o.fit != nil || o.err != nil:
			b.err = each(group, o.fit, o.err)
		case r.plan != nil && b.fits[i].Status > groups.Doubtful:
			b.err = each(group, r.results.of(&b.fits[i], r.table.Rows(group)), nil)
		}
	}
	return b.err
}

// outcome has neither a fit nor an error if it is unfinished.
type outcome struct {
	fit *FitResult
	err error
}

// improves returns the outcome of a descent in place of that of the full search, if it is better.
func (o outcome) improves(full outcome) outcome {
	if o.fit == nil || !(o.fit.Value < full.fit.Value) {
		return full
	}
	o.fit.Evaluations, o.fit.Runs = o.fit.Evaluations+full.fit.Evaluations, o.fit.Runs+full.fit.Runs
	return o
}

// fitAlone makes the single fit of a group, or only a descent if it is given a start.
func (r *groupRun) fitAlone(ctx context.Context, group int, start []float64) (o outcome) {
	defer ledger.Guard(&o.err)
	problem, err := r.Problem(group)
	options := r.options
	if err == nil && start != nil {
		options.Local, options.Effort, problem = true, 1, problem.from(start)
	}
	if err == nil {
		err = problem.checkRows()
	}
	if err == nil {
		o.fit, err = Fit(ctx, problem, options)
	}
	switch {
	case ctx.Err() != nil:
		return outcome{}
	case err != nil:
		return outcome{err: err}
	}
	o.fit.Residuals = nil
	return o
}

func (p LeastSquares) checkRows() error {
	free := 0
	for _, v := range p.Variables {
		if v.Lower != v.Upper {
			free++
		}
	}
	if p.Residuals != nil && p.Residuals.Outputs() < free {
		return fmt.Errorf("too few rows: %d for %d parameters", p.Residuals.Outputs(), free)
	}
	return nil
}
