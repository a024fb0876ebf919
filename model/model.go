// Package model compiles the model language, and formulas written in it, to problems
// that run on the vector kernels. The language is described in docs/language.md.
package model

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/sablperf/sablperf/internal/compiler"
	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/model/internal/resolve"
	"github.com/sablperf/sablperf/model/internal/syntax"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

// Model is a parsed model with its data. It is safe for concurrent use.
type Model struct {
	text     *syntax.Text
	wording  []string // of the text, the requirements and the constants that were set
	resolved *resolve.Model
	data     lower.Data
	threads  int
	dropped  int
	reading  *Reading
	groups   *groups  // nil without Source.By
	warnings []string // about the data, and the names in a formula

	compiling sync.Mutex
	problem   *lower.Problem
	mistake   error // that compiling the problem met
}

// Compile parses a model and reads its data. Mistakes that depend on values, such as an
// index out of range, come from the method that first needs the compiled code. An error
// in the text starts with name:line:column and shows the line.
func Compile(source Source) (*Model, error) {
	if err := source.check(); err != nil {
		return nil, err
	}
	data, err := source.openData()
	if err != nil {
		return nil, err
	}
	m := &Model{text: source.mainText(), threads: source.Threads}
	m.wording = source.wording(m.text)
	body, err := source.parse(m.text, data)
	if err != nil {
		return nil, err
	}
	if m.resolved, err = resolve.Resolve(body); err != nil {
		return nil, err
	}
	if err := m.checkComplete(source); err != nil {
		return nil, err
	}
	if err = m.load(data, source); err == nil && m.groups != nil {
		m.mistake, err = errGrouped, m.compileGroups(context.Background(), source, data)
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Prepare compiles the Problem now, so that ctx can end what may take seconds. Otherwise the
// first method that needs the Problem compiles it.
func (m *Model) Prepare(ctx context.Context) error {
	m.compiling.Lock()
	defer m.compiling.Unlock()
	if m.problem == nil && m.mistake == nil {
		p, err := lower.ForSearch(ctx, m.resolved, m.data)
		if err != nil && ctx.Err() != nil {
			return ctx.Err()
		}
		m.problem, m.mistake = p, err
	}
	return m.mistake
}

func (m *Model) search() (*lower.Problem, error) {
	err := m.Prepare(context.Background())
	return m.problem, err
}

func (m *Model) checkComplete(source Source) error {
	body := m.resolved.Body
	hasPrior := slices.ContainsFunc(body, func(s syntax.Stmt) bool {
		param, ok := s.(*syntax.Param)
		return ok && param.Prior != nil
	})
	switch {
	case source.Text != "" && !hasPrior && m.resolved.Objective == nil && m.resolved.Likelihood == nil:
		return m.refuseAimless()
	case len(m.resolved.Of(resolve.Parameter)) == 0 && source.Text != "":
		return syntax.Errorf(m.end(), `the model has no parameter; declare one, as in "param x in [0, 1]"`)
	}
	return nil
}

// end returns the place of the last statement.
func (m *Model) end() syntax.Pos {
	for _, s := range slices.Backward(m.resolved.Body) {
		if s.Position().Text == m.text {
			return s.Position()
		}
	}
	return syntax.Pos{Text: m.text}
}

func (m *Model) refuseAimless() error {
	return syntax.Errorf(m.end(), `the model has no objective; add "minimize", "maximize", or a likelihood with "~" or "loglik +="`)
}

// Warnings returns what looks like a mistake but does not stop a run.
func (m *Model) Warnings() []string { return append(m.resolved.Warnings(), m.warnings...) }

// DroppedRows returns the number of rows that Source.DropMissing removed.
func (m *Model) DroppedRows() int { return m.dropped }

// IsLikelihood reports whether the model's objective is a log likelihood.
func (m *Model) IsLikelihood() bool { return m.resolved.Likelihood != nil }

// Problem returns the search for the model's optimum: of its objective, its log likelihood,
// or the weighted sum of squares of a fit.
func (m *Model) Problem() (objectives.Problem, error) {
	p, err := m.search()
	if err != nil {
		return objectives.Problem{}, err
	}
	if m.resolved.Objective == nil && m.resolved.Likelihood == nil && p.Residuals == nil {
		return objectives.Problem{}, m.refuseAimless()
	}
	if fit := m.resolved.Fit; fit != nil && len(p.Variables) == 0 {
		return objectives.Problem{}, m.refuseFixed(fit)
	}
	return problemOf(p), nil
}

func problemOf(p *lower.Problem) objectives.Problem {
	problem := objectives.Problem{Objective: p.Objective, Variables: slices.Clone(p.Variables), Maximize: p.Maximize}
	if p.Constraints.Outputs() > 0 {
		problem.Constraints = p.Constraints
	}
	return problem
}

// Reports returns the name and the value of each reported number at a point of the Problem.
func (m *Model) Reports(x []float64) (names []string, values []float64, err error) {
	p, err := m.search()
	if err != nil {
		return nil, nil, err
	}
	values, err = outputsAt(p.Reports, x)
	return slices.Clone(p.ReportNames), values, err
}

// Requirement returns the place and text of the statement behind an output of the
// Problem's Constraints, or "" if there is no such output.
func (m *Model) Requirement(constraint int) string {
	p, err := m.search()
	if err != nil {
		return ""
	}
	one, err := p.Origins.Window(constraint, constraint+1)
	if err != nil {
		return ""
	}
	origin, err := outputsAt(one, make([]float64, len(p.Variables)))
	if err != nil {
		return ""
	}
	pos := p.Requirements[int(origin[0])]
	return fmt.Sprintf("%s:%d: %s", pos.Text.Name, pos.Line(), pos.Excerpt())
}

func outputsAt(p *compiler.Program, x []float64) ([]float64, error) {
	out := vec.Batch{Data: make([]float64, p.Outputs()), Dim: p.Outputs(), Len: 1, Stride: 1}
	if err := p.Map(context.Background(), vec.Auto, vec.Batch{Data: x, Dim: len(x), Len: 1, Stride: 1}, out); err != nil {
		return nil, err
	}
	return out.Data, nil
}
