package run

import (
	"bufio"
	"cmp"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/grouped"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

// groupFit is the outcome of one group. Its lists are valid only until the next group's.
type groupFit struct {
	group                  int
	*solve.FitResult       // nil after an error
	err                    error
	reports, reportsStdErr []float64
}

// groupRun takes the fits of --by in order, and passes each on to the outputs.
type groupRun struct {
	*session
	table   *grouped.Table
	result  *groupsFitted
	derived *derivedValues
	csv     *groupsCSV
	json    *bufio.Writer // nil unless the job asks for JSON
	part    *gob.Encoder  // on a worker, takes the place of the outputs
	done    atomic.Int64
}

// groupTable returns nil for a job without --by.
func (p *problem) groupTable() *grouped.Table {
	t, _ := p.model.Groups().(*grouped.Table)
	return t
}

// group returns the problem of one group.
func (p *problem) group(group int) (one problem, err error) {
	if one.model, err = p.model.Group(group); err != nil {
		return one, err
	}
	if one.Problem, err = one.model.Problem(); err != nil {
		return one, err
	}
	if len(one.Variables) != len(p.Variables) {
		return one, fmt.Errorf("the group has %s, and the others %d", output.Plural(len(one.Variables), "parameter"), len(p.Variables))
	}
	err = one.takeResiduals()
	return one, err
}

func (s *session) fitGroups(ctx context.Context) (runResult, error) {
	g := &groupRun{session: s, table: s.problem.groupTable()}
	g.result = newGroupsFitted(s, g.table)
	g.derived = newDerivedValues(&s.problem, g.table, s.options.ISA)
	if s.Leading != nil {
		return nil, g.fitPart(ctx)
	}
	var file File
	if s.Results != "" {
		var err error
		if file, err = s.create(job.Results); err != nil {
			return nil, err
		}
		defer file.Discard()
		g.csv = newGroupsCSV(file, s.By, s.problem.Names(), g.table, s.Intervals != "")
	}
	if s.JSON {
		g.json = bufio.NewWriterSize(g.result.listTo(s.Stream), outputBuffer)
	}
	s.setStatus(g.progress)

	fit := g.fitHere
	if s.URL != "" {
		fit = g.fitOnCluster
	}
	err := fit(ctx)
	if g.done.Load() == 0 {
		if err == nil && ctx.Err() == nil {
			err = fmt.Errorf("%w before any group was fitted", s.OutOfTime())
		}
		return nil, err
	}
	if g.json != nil {
		err = cmp.Or(err, g.json.Flush())
	}
	if file != nil && !g.csv.failed {
		err = errors.Join(err, g.csv.flush(), file.Commit())
	}
	return g.result, cmp.Or(err, g.conclude(ctx))
}

func (g *groupRun) fitHere(ctx context.Context) error {
	problems := solve.Groups{Len: g.table.Len(), Table: g.table, Problem: func(group int) (solve.LeastSquares, error) {
		one, err := g.problem.group(group)
		if err != nil {
			return solve.LeastSquares{}, err
		}
		return one.leastSquares(g.Job), nil
	}}
	options := g.options
	options.Hook = nil
	return solve.FitGroups(ctx, problems, options, func(group int, fit *solve.FitResult, err error) error {
		if refused, ok := errors.AsType[*objectives.OptionError](err); ok && refused.Option != "Problem" && refused.Option != "Loss" {
			return err // no other option is refused for what a group holds
		}
		return g.take(groupFit{group: group, FitResult: fit, err: g.explainGroup(group, err)})
	})
}

func (g *groupRun) explainGroup(group int, err error) error {
	if err == nil {
		return nil
	}
	if _, infeasible := errors.AsType[*solve.InfeasibleError](err); infeasible {
		one := session{Job: g.Job}
		one.problem, _ = g.problem.group(group) // it has compiled before
		return one.explain(err)
	}
	return errors.New(g.Explain(err).Error())
}

func (g *groupRun) take(f groupFit) error {
	if f.err == nil && len(g.table.Reports) > 0 && f.reports == nil {
		if f.reports, f.reportsStdErr, f.err = g.derived.at(f.group, f.FitResult); f.err != nil {
			f.FitResult = nil
		}
	}
	if g.part != nil {
		return g.part.Encode(pack(f))
	}
	g.result.add(f)
	g.Host.addGroup(g.table, f, g.Intervals != "")
	if g.csv != nil {
		if err := g.csv.write(f); err != nil {
			return err
		}
	}
	if g.json != nil {
		if err := g.writeJSON(g.json, f); err != nil {
			return err
		}
	}
	g.done.Add(1)
	return nil
}

func (g *groupRun) progress() string {
	done, all := g.done.Load(), int64(g.table.Len())
	text := fmt.Sprintf("%s of %s", output.Count(done), output.Plural(all, "group"))
	if done > 0 {
		left := time.Duration(float64(time.Since(g.searching)) * float64(all-done) / float64(done))
		text += ", about " + left.Round(time.Second).String() + " to go"
	}
	return text
}

// conclude completes the result, and returns an error if any group has one.
func (g *groupRun) conclude(ctx context.Context) error {
	r := g.result
	total := objectives.Result{Evaluations: r.Evaluations, Undefined: r.Undefined, Cycles: r.Cycles, Stop: objectives.StopTolerance}
	var warnings []string
	if r.Unfinished = g.table.Len() - int(g.done.Load()); r.Unfinished > 0 {
		if total.Stop = objectives.StopTime; ctx.Err() != nil {
			total.Stop = objectives.StopInterrupted
		}
		warnings = append(warnings, fmt.Sprintf("the run ended before %s of the %s groups, which have no row", output.Count(r.Unfinished), output.Count(g.table.Len())))
	}
	if r.Warned > 0 {
		warnings = append(warnings, fmt.Sprintf("%s with a warning; the first is %s", output.Plural(r.Warned, "group"), r.firstWarning))
	}
	if r.runKeys = g.keys(total, warnings); r.Failed > 0 {
		return fmt.Errorf("%s of %s failed; the first is %s", output.Count(r.Failed), output.Plural(g.table.Len(), "group"), r.firstError)
	}
	return nil
}
