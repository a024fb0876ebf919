package run

import (
	"context"
	"fmt"
	"math"

	"github.com/sablperf/sablperf/cuda"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/internal/numopt/finitediff"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// evaluation is the result of eval.
type evaluation struct {
	Value    output.Number                `json:"value"`
	Names    []string                     `json:"names"`
	X        output.Numbers               `json:"x"`
	Gradient output.Numbers               `json:"gradient,omitzero"`
	Reports  output.Object[output.Number] `json:"reports"`
	Feasible bool                         `json:"feasible"`
	Read     *model.Reading               `json:"read,omitzero"`
	Warnings []string                     `json:"warnings"`
	failure
}

func (s *session) evaluate(ctx context.Context) (Result, error) {
	p := &s.problem
	if len(s.At) != len(p.Variables) {
		return nil, s.refusePoint()
	}
	x, value := vec.NewBatch(len(s.At), 1), make([]float64, 1)
	for j, v := range s.At {
		x.Row(j)[0] = float64(v)
	}
	if err := p.Objective.Evaluate(ctx, s.options.ISA, x, value); err != nil {
		return nil, err
	}
	breach, err := s.firstBreach(ctx, x)
	if err != nil {
		return nil, err
	}
	if breach != "" {
		s.warn("the point is not feasible: " + breach)
	}
	e := &evaluation{Value: output.Number(value[0]), Names: p.Names(), X: x.Point(0, nil), Feasible: breach == "", Read: p.reading()}
	if s.Gradient {
		if e.Gradient, err = s.gradient(ctx, x, value[0]); err != nil {
			return nil, err
		}
	}
	e.Warnings = s.warnings
	e.Reports, err = p.reports(e.X)
	return e, err
}

func (s *session) gradient(ctx context.Context, x vec.Batch, value float64) ([]float64, error) {
	objective, exact := s.problem.local.(objectives.Differentiable)
	if !exact {
		s.warn("the gradient comes from finite differences, since this objective has no exact derivatives")
		return s.differences(ctx, x.Point(0, nil), value)
	}
	gradient := vec.NewBatch(x.Dim, 1)
	err := objective.Gradient(ctx, s.options.ISA, x, make([]float64, 1), gradient)
	return gradient.Point(0, nil), err
}

// differences stays within the bounds where x does. It gives NaN for a variable
// that cannot move, and beside a point with no value.
func (s *session) differences(ctx context.Context, x []float64, value float64) ([]float64, error) {
	lower, upper, gradient := make([]float64, len(x)), make([]float64, len(x)), make([]float64, len(x))
	for j, v := range s.problem.Variables {
		lower[j], upper[j] = min(v.Lower, x[j]), max(v.Upper, x[j])
	}
	domain, pair, values := numopt.NewDomain(lower, upper, x), vec.NewBatch(len(x), 2), make([]float64, 2)
	for j, v := range s.problem.Variables {
		if gradient[j] = math.NaN(); v.Kind == objectives.Integer || lower[j] == upper[j] {
			continue
		}
		stencil := finitediff.NewStencil(domain, j, x[j], finitediff.FirstStep(domain, j, x[j]))
		pair.SetPoint(0, x)
		pair.SetPoint(1, x)
		pair.Row(j)[0], pair.Row(j)[1] = stencil.A, stencil.B
		if err := s.problem.Objective.Evaluate(ctx, s.options.ISA, pair, values); err != nil {
			return nil, s.explain(err)
		}
		if first, second := stencil.Derivatives(value, values[0], values[1]); !math.IsNaN(second) {
			gradient[j] = first
		}
	}
	return gradient, nil
}

func (s *session) refusePoint() error {
	names := s.problem.Names()
	hint := fmt.Sprintf(", %s to %s", names[0], names[len(names)-1])
	if len(names) == 1 {
		hint = ""
	}
	return job.Usage("--at has %s, but the problem has %s%s", output.Plural(len(s.At), "number"), output.Plural(len(names), "variable"), hint)
}

// firstBreach says what makes the point infeasible, if anything does.
func (s *session) firstBreach(ctx context.Context, x vec.Batch) (string, error) {
	p := &s.problem
	for j, v := range p.Variables {
		switch at := x.Row(j)[0]; {
		case at < v.Lower || at > v.Upper:
			return fmt.Sprintf("%s is outside its bounds, %v to %v", p.Names()[j], v.Lower, v.Upper), nil
		case v.Kind == objectives.Integer && at != math.Trunc(at):
			return p.Names()[j] + " is not an integer", nil
		}
	}
	if p.Constraints == nil {
		return "", nil
	}
	out := vec.NewBatch(p.Constraints.Outputs(), 1)
	if err := p.Constraints.Map(ctx, s.options.ISA, x, out); err != nil {
		return "", err
	}
	for i, violation := range out.Point(0, nil) {
		if !(violation <= 0) {
			return "it breaks " + p.model.Requirement(i), nil
		}
	}
	return "", nil
}

func (e *evaluation) Tables() []output.Table {
	summary := output.Table{Rows: [][]string{{"value", output.Exact(float64(e.Value))}}}
	addReading(&summary, e.Read)
	gradient := output.Table{Header: []string{"variable", "gradient"}}
	for j, g := range e.Gradient {
		gradient.Add(e.Names[j], output.Exact(g))
	}
	return []output.Table{summary, gradient, reportsTable(e.Reports, allDigits)}
}

// Emit returns the objective of a job whose inputs are loaded in the form that it names.
func (r *Runner) Emit(ctx context.Context, j *job.Job) (string, error) {
	p, err := r.compile(ctx, j)
	if err != nil {
		return "", err
	}
	if j.Emit == "cuda" {
		return cuda.Source(p.Objective)
	}
	if program, ok := p.Objective.(interface{ IR() string }); ok {
		return program.IR(), nil
	}
	return "", job.Usage("--emit ir needs a formula or a model file; a built-in problem is a kernel, which is not compiled")
}
