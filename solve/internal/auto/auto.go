// Package auto is the default method: independent runs of growing size, each a
// tempered cloud whose best particles are polished, until enough of them agree.
package auto

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
	"github.com/sablperf/sablperf/vec"
)

// Config is a search whose settings have been checked and resolved.
type Config struct {
	objectives.Settings
	Space     *landscape.Space
	Fit       *leastsq.Problem // if the objective is its sum of squares
	Local     bool             // one descent from the guesses, and no global search
	Prove     bool             // go on until the optimum is proved
	Effort    float64
	Tolerance float64
	Cloud     smc.Options // overrides the settings of the clouds; its size is the first run's
	Start     landscape.Sampler

	Hook       func(*smc.Cycle, *landscape.Window)
	Progress   func(Result) // called by one goroutine at a time
	Checkpoint smc.Checkpoint
}

// Result is the state of a search.
type Result struct {
	landscape.Account
	Stop                   objectives.Stop
	Cycles, Runs, Agreeing int
	Noisy                  bool     // the objective gave one point two values
	Bound                  *float64 // that no feasible point is below, if one is known
	StdErr                 *float64 // of Best.F, if that is the mean of noisy values
	Spike                  bool     // runs that ended on one point differ widely in value
}

// search is defined by its runs taken in order. They run side by side only where
// that cannot change the result.
type search struct {
	Config
	sample    vec.Batch
	gradients bool     // descents may use the objective's own
	bounder   *bounder // nil if there is no interval search
	extended  bool     // it may use the stages that old states lack
	turns     bool     // its global methods take turns
	averaging bool     // the runs are over, and found noise
	started   time.Time

	mu              sync.Mutex
	slots           []slot // one for each run begun, here or before a checkpoint
	tally           *tally // changed only between waves
	saved, reported time.Time
	earlier         Result // what the search had come to when it was saved
}

// slot is a run's place in a checkpoint: its outcome, or its journal until it has one.
type slot struct {
	outcome *outcome
	journal *landscape.Journal
	account landscape.Account // so far
}

// Search returns the best point so far beside any error.
func Search(ctx context.Context, config Config) (Result, error) {
	s := &search{Config: config, gradients: true, extended: true, turns: true, started: time.Now(), earlier: Result{Account: landscape.NewAccount()}}
	s.saved, s.reported = s.started, s.started
	s.Checkpoint.Every = cmp.Or(s.Checkpoint.Every, time.Minute)
	err := cmp.Or(s.checkCloud(), s.resume())
	if err == nil {
		s.bounder, err = s.newBounder()
	}
	if err == nil {
		s.sample, err = s.Space.Sample(s.Start, s.Seed)
	}
	if err != nil {
		return Result{Account: landscape.NewAccount()}, err
	}
	if s.MaxEvaluations > 0 && s.MaxEvaluations < s.earlier.Evaluations {
		s.earlier.Stop = objectives.StopBudget
		return s.earlier, nil
	}
	s.tally = s.newTally()
	for s.tally.Stop == "" && err == nil {
		err = s.takeIn(ctx, s.wave(ctx))
	}
	if err == nil {
		err = s.average(ctx)
	}
	if saveErr := s.save(); err == nil {
		err = saveErr
	}
	result := s.tally.result()
	s.keepOpening(&result)
	if cutShort := result.Stop == objectives.StopTime || result.Stop == objectives.StopInterrupted; cutShort && result.StdErr == nil && s.earlier.Best.F < result.Best.F {
		result.Best = s.earlier.Best
	}
	return s.withBound(result), err
}

// takeIn adds the runs of a wave in order. After a proof the rest are as if they had not been made.
func (s *search) takeIn(ctx context.Context, wave []*outcome) (err error) {
	for _, o := range wave {
		s.tally.add(o)
		if err = cmp.Or(err, o.err); err != nil {
			continue
		}
		var settled bool
		if settled, err = s.bound(ctx, o); settled {
			s.slots = s.slots[:s.tally.Runs]
			break
		}
	}
	return err
}

// wave makes the next run, and beside it any more that are sure to be needed.
func (s *search) wave(ctx context.Context) []*outcome {
	first, count := s.tally.Runs, 1
	if s.Target == nil && s.Hook == nil {
		left := s.budgetLeft() - s.plan(first).allowance
		for ; count < min(s.tally.planned-first, s.Threads); count++ {
			if left -= s.plan(first + count).allowance; left <= 0 {
				break
			}
		}
	}
	for len(s.slots) < first+count {
		s.slots = append(s.slots, slot{account: landscape.NewAccount()})
	}
	outcomes := make([]*outcome, count)
	if count == 1 {
		outcomes[0] = s.run(ctx, first, s.Threads)
		return outcomes
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var runs sync.WaitGroup
	for i := range outcomes {
		runs.Go(func() {
			if outcomes[i] = s.run(ctx, first+i, (s.Threads+i)/count); outcomes[i].err != nil {
				cancel()
			}
		})
	}
	runs.Wait()
	return outcomes
}

func (s *search) budgetLeft() int64 {
	if s.MaxEvaluations == 0 {
		return math.MaxInt64
	}
	return s.MaxEvaluations - s.tally.Evaluations
}

// run makes one run after those of the tally, unless a checkpoint has its outcome.
func (s *search) run(ctx context.Context, index, threads int) *outcome {
	budget, place := s.budgetLeft(), &s.slots[index]
	if o := place.outcome; o != nil && o.Evaluations < budget {
		if s.Target != nil && o.Best.F <= s.Space.Sign()**s.Target {
			o.stop = objectives.StopTarget
		}
		return o
	}
	plan, settings := s.plan(index), s.Settings
	settings.Threads, settings.MaxEvaluations = threads, min(budget, plan.allowance)
	if s.MaxTime > 0 {
		settings.MaxTime = max(s.MaxTime-time.Since(s.started), 1)
	}
	e, err := landscape.NewEvaluator(ctx, s.Space, settings)
	if err != nil {
		return &outcome{Account: landscape.NewAccount(), err: err}
	}
	defer e.Close()
	s.mu.Lock()
	if place.journal == nil && s.Checkpoint.Save != nil {
		place.journal = landscape.NewJournal(nil)
	}
	s.mu.Unlock()
	e.Journal, e.Audit = place.journal, s.newAudit()
	if s.Checkpoint.Save != nil || s.Progress != nil {
		e.Observer = s.observer(index, e)
	}

	o := newRun(s, plan, e).search(ctx)
	if o.stop == objectives.StopBudget && plan.allowance < budget {
		o.stop = ""
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if place.account = o.Account; o.stop == "" && o.err == nil {
		place.outcome, place.journal = o, nil
	}
	return o
}

// soFar includes the runs that are still going, and needs the lock while any is.
func (s *search) soFar() Result {
	now := s.tally.Result
	for _, slot := range s.slots[now.Runs:] {
		now.Add(slot.account)
	}
	if now.Evaluations < s.earlier.Evaluations { // the journals are not yet replayed
		return s.earlier
	}
	return now
}

const reportEvery = 50 * time.Millisecond

// observer returns what a run calls after each batch, to save and to report when due.
func (s *search) observer(index int, e *landscape.Evaluator) func() error {
	look := min(reportEvery, s.Checkpoint.Every) / 4
	var next time.Duration
	return func() error {
		elapsed := time.Since(s.started)
		if elapsed < next {
			return nil
		}
		next = elapsed + look
		s.mu.Lock()
		defer s.mu.Unlock()
		s.slots[index].account = e.Account
		s.slots[index].account.Best.X = slices.Clone(e.Best.X)
		if s.Progress != nil && time.Since(s.reported) >= reportEvery {
			s.reported = time.Now()
			s.Progress(s.soFar())
		}
		if time.Since(s.saved) < s.Checkpoint.Every {
			return nil
		}
		return s.save()
	}
}
