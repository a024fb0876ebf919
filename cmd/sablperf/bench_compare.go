package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/cmd/sablperf/internal/progress"
	"github.com/sablperf/sablperf/internal/app/compare"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/run"
	"github.com/sablperf/sablperf/internal/files/atomicfile"
	"github.com/sablperf/sablperf/objectives"
)

// comparer is one use of bench compare.
type comparer struct {
	runner        *run.Runner
	plan          compare.Plan
	optimum       *float64
	plot          string
	asJSON, asCSV bool

	problems, methods []flags.Variant
}

func newCompare(runner *run.Runner) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare [MODEL]",
		Short: "Compare methods on built-in problems or your own, over many seeds",
		Long: `Run each method on each problem with the same seeds, and report the success rate, the error, the
evaluations and the time. Each run has one thread. A setting goes to every method that takes it.
Every method sees only values, so auto goes without the gradients and bounds that it has in optimize.
Methods run to their own ends, which can take minutes in 20 variables; --max-evals evens them.`,
		Example: `sablperf bench compare --problem ackley,rastrigin:5 --max-evals 50000 --plot errors.svg
sablperf bench compare --problem shifted-rastrigin:5 --method ce,rasa:alpha=0.25,rasa:alpha=0.75 --csv
sablperf bench compare --minimize 'abs(x) - cos(9*x)' --var x=-9:9 --optimum -1 --until-success`,
	}
	c, set := comparer{runner: runner}, cmd.Flags()
	set.IntVar(&c.plan.Runs, "runs", 10, "make `N` runs of each method on each problem")
	set.Float64Var(&c.plan.Within, "within", 1e-6, "a run succeeds if it ends within `X` of the optimum")
	optimum := set.Float64("optimum", 0, "the optimal value `V` (default: a built-in problem's, or else the best found)")
	set.BoolVar(&c.plan.UntilSuccess, "until-success", false, "end each run as soon as it succeeds")
	set.StringVar(&c.plot, "plot", "", "draw the median error against evaluations in a `FILE` that ends in .svg, .png or .pdf")
	set.BoolVar(&c.asCSV, "csv", false, "print CSV instead of a table")
	asJSON := jsonFlag(cmd)
	given := flags.Declare(set, job.Optimize, job.ResultGroups, "threads", "isa")
	set.Lookup("problem").Usage = "built-in problems, each NAME or NAME:DIM, separated by commas"
	set.Lookup("method").Usage = "methods, each NAME or NAME:SETTING=VALUE:..., separated by commas (default: all)"
	set.Lookup("seed").Usage = "the seed of the first run; the others count up from it (default: drawn, and reported)"
	set.Lookup("prove").Hidden = true // a proof needs the formula
	set.Lookup("threads").Usage = "runs at a time (default: one for each core)"
	cmd.RunE = func(cmd *cobra.Command, operands []string) (err error) {
		if c.asJSON = *asJSON; set.Changed("optimum") {
			c.optimum = optimum
		}
		if c.problems, c.methods, err = flags.Grid(operands, *given); err != nil {
			return err
		}
		if err := c.check(); err != nil {
			return err
		}
		return c.run(cmd.Context())
	}
	return cmd
}

func (c *comparer) plotFormat() string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(c.plot), "."))
}

func (c *comparer) check() error {
	switch {
	case c.asJSON && c.asCSV:
		return job.Usage("--json and --csv each choose what is printed; give one")
	case c.plot != "" && !slices.Contains(compare.PlotFormats(), c.plotFormat()):
		return job.Usage("--plot: the name %.80q must end in .svg, .png or .pdf", c.plot)
	case c.optimum != nil && (math.IsNaN(*c.optimum) || math.IsInf(*c.optimum, 0)):
		return job.Usage("--optimum: must be a finite number, not %v", *c.optimum)
	case c.optimum != nil && len(c.problems) > 1:
		return job.Usage("--optimum goes with one problem, and there are %d", len(c.problems))
	case c.plan.UntilSuccess && slices.ContainsFunc(c.methods, func(m flags.Variant) bool { return m.Target != nil }):
		return job.Usage("--until-success and --target each say when to stop; give one")
	}
	return nil
}

func (c *comparer) run(ctx context.Context) (err error) {
	for _, p := range c.problems {
		release, refusal := c.addProblem(ctx, p)
		if release != nil {
			defer func() { err = cmp.Or(err, release()) }()
		}
		if refusal != nil {
			return refusal
		}
	}
	for _, m := range c.methods {
		options, err := m.Options(c.plan.Cases[0].Problem.Names)
		if err != nil {
			return err
		}
		c.plan.Methods = append(c.plan.Methods, compare.Method{Name: m.Name, Options: options})
	}
	c.plan.Seed, c.plan.Threads = *c.methods[0].Seed, c.methods[0].Threads

	var done atomic.Int64
	c.plan.Progress = func(runs, _ int) { done.Store(int64(runs)) }
	total := len(c.plan.Cases) * len(c.plan.Methods) * c.plan.Runs
	erase := progress.Show(func() string { return fmt.Sprintf("%d of %d runs", done.Load(), total) })
	summaries, err := compare.Run(ctx, c.plan)
	erase()
	err = c.explain(err)
	if _, refused := errors.AsType[*job.UsageError](err); refused || len(summaries) == 0 {
		return err
	}
	return errors.Join(err, c.print(summaries), c.draw(summaries))
}

// addProblem opens a problem and puts it in the plan.
func (c *comparer) addProblem(ctx context.Context, p flags.Variant) (release func() error, err error) {
	if c.plot != "" {
		if err := job.CheckOutput(job.Path{Role: "--plot", Name: c.plot}, p.InputPaths()...); err != nil {
			return nil, err
		}
	}
	if err := p.Load(ctx); err != nil {
		return nil, err
	}
	problem, options, release, err := c.runner.Problem(ctx, p.Job, warn)
	if err != nil {
		return release, err
	}
	added := compare.Case{Name: p.Name, Problem: problem, Optimum: c.optimum, Start: options.Start}
	if builtin, err := objectives.Lookup(p.Builtin); err == nil && c.optimum == nil && p.Bounds == "" && p.Require == nil {
		if minimum, known := builtin.Minimum(len(problem.Variables)); known {
			added.Optimum = &minimum
		}
	}
	if c.plan.UntilSuccess && added.Optimum == nil {
		return release, job.Usage("--until-success needs --optimum, because that of %.80s is not known", p.Name)
	}
	c.plan.Cases = append(c.plan.Cases, added)
	return release, nil
}

// explain names the flag behind a refusal.
func (c *comparer) explain(err error) error {
	if failed, ok := errors.AsType[*compare.RunError](err); ok {
		failed.Err = c.methods[0].Explain(failed.Err)
	} else if refusal, ok := errors.AsType[*objectives.OptionError](err); ok {
		return job.Usage("--%s: %w", strings.ToLower(refusal.Option), refusal.Err)
	}
	return err
}

func (c *comparer) draw(summaries []compare.Summary) error {
	if c.plot == "" {
		return nil
	}
	file, err := atomicfile.Create(c.plot)
	if err != nil {
		return err
	}
	defer file.Discard()
	if err := compare.Plot(file, c.plotFormat(), summaries); err != nil {
		return err
	}
	return file.Commit()
}
