package run

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

// problem is a job's problem, compiled. Jobs share what it refers to.
type problem struct {
	objectives.Problem                    // of optimize, fit and eval
	residuals          objectives.Mapping // of fit
	observed, weights  []float64          // of fit
	target             smc.Target         // of sample

	local    objectives.Objective // the Objective before it was placed; nil for an external program
	model    *model.Model         // nil for a built-in problem with no constraints
	warnings []string
	hosted   bool // the functions are those of a Host, and the model has only the variables and data
}

func (r *Runner) compile(ctx context.Context, j *job.Job) (p problem, err error) {
	switch {
	case r.Reuse:
		p, err = r.cache.get(ctx, j)
	case j.Builtin != "" && j.Require == nil: // nothing to wait for
		p, err = compile(ctx, j)
	default:
		p, err = job.Await(ctx, func() (problem, error) { return compile(ctx, j) })
	}
	switch {
	case err == nil:
		return p, nil
	case ctx.Err() != nil:
		return p, fmt.Errorf("%w while compiling the model", context.Cause(ctx))
	}
	if strings.HasPrefix(err.Error(), "--var:") && slices.ContainsFunc(j.Var, hasOtherBounds) {
		err = fmt.Errorf("%w\nwrite the bounds as LO:HI, as in x=-5:5", err)
	}
	return p, &job.UsageError{Err: j.Explain(err)}
}

// hasOtherBounds reports whether a --var seems to write its range as 0..5 or 0,5.
func hasOtherBounds(variable string) bool {
	return !strings.Contains(variable, ":") && (strings.Contains(variable, "..") || strings.Contains(variable, ","))
}

func compile(ctx context.Context, j *job.Job) (problem, error) {
	source := j.Source()
	switch {
	case j.Builtin != "":
		return compileBuiltin(ctx, j, source)
	case j.Exec != "":
		source.Minimize = "0"
		return compileDomain(ctx, source)
	}
	m, err := model.Compile(source)
	if err != nil {
		return problem{}, err
	}
	p := problem{model: m, warnings: m.Warnings()}
	if dropped := m.DroppedRows(); dropped > 0 {
		p.warnings = append(p.warnings, fmt.Sprintf("dropped %s of %s with a missing value", output.Plural(dropped, "row"), source.DataName))
	}
	if j.By != "" {
		p.Variables = p.groupTable().Variables
		return p, nil
	}
	if j.Command == job.Sample {
		err = p.compileTarget(ctx, j)
		return p, err
	}
	if err := m.Prepare(ctx); err != nil {
		return p, err
	}
	if j.MAP {
		p.Problem, err = m.MAP()
	} else {
		p.Problem, err = m.Problem()
	}
	if err == nil && j.Command == job.Fit {
		err = p.takeResiduals()
	}
	return p, err
}

// compileDomain gives the variables and constraints for an objective that is no model.
func compileDomain(ctx context.Context, source model.Source) (p problem, err error) {
	if p.model, err = model.Compile(source); err == nil {
		err = p.model.Prepare(ctx)
	}
	if err == nil {
		p.Problem, err = p.model.Problem()
	}
	return p, err
}

func compileBuiltin(ctx context.Context, j *job.Job, source model.Source) (p problem, err error) {
	builtin, err := objectives.Lookup(j.Builtin)
	if err != nil {
		return p, fmt.Errorf("--problem: %w", err)
	}
	plain, err := builtin.Problem(cmp.Or(j.Dim, builtin.Dim))
	if err != nil {
		return p, err
	}
	dim := len(plain.Variables)
	if j.Bounds != "" {
		v, err := model.ParseVariable("x=" + j.Bounds)
		if err != nil || strings.Count(j.Bounds, ":") != 1 {
			return p, fmt.Errorf("--bounds: %.40q is not a lower and an upper bound, such as -5:5", j.Bounds)
		}
		plain.Variables = objectives.Box(dim, v.Lower, v.Upper)
	}
	if source.Require != nil {
		source.Text = fmt.Sprintf("param x[%d]; minimize 0", dim)
		p, err = compileDomain(ctx, source)
		plain.Constraints = p.Constraints
	}
	p.Problem = plain
	return p, err
}

// options returns the job's settings for this problem.
func (p *problem) options(j *job.Job) (solve.Options, error) {
	if j.Command == job.Sample {
		return j.Options(func() []string { return objectives.Problem{Variables: p.target.Prior.Support()}.Names() })
	}
	options, err := j.Options(p.Names)
	if p.model != nil && options.Anneal == nil && j.By == "" {
		options.Start = p.model.Start() // the first cloud comes from the priors
	}
	return options, err
}

// reading returns what was read from the data file, or nil.
func (p *problem) reading() *model.Reading {
	if p.model == nil {
		return nil
	}
	return p.model.Reading()
}

// reports returns the model's reported quantities at x.
func (p *problem) reports(x []float64) (output.Object[output.Number], error) {
	if p.model == nil {
		return nil, nil
	}
	names, values, err := p.model.Reports(x)
	reports := make(output.Object[output.Number], len(values))
	for i, value := range values {
		reports[i] = output.Field[output.Number]{Key: names[i], Value: output.Number(value)}
	}
	return reports, err
}
