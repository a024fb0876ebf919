package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/model/internal/syntax"
	"github.com/sablperf/sablperf/objectives"
)

var errNotAFit = errors.New("the model is not a fit formula")

// Residuals returns, for a fit, the left side minus the right in each row, times the
// square root of the row's weight. The objective of the Problem is the sum of their squares.
func (m *Model) Residuals() (objectives.Mapping, error) {
	p, err := m.fit()
	if err != nil {
		return nil, err
	}
	return p.Residuals, nil
}

// Subset returns the Residuals of some of the rows, counted from 0.
func (m *Model) Subset(rows []int) (objectives.Mapping, error) {
	if _, err := m.fit(); err != nil {
		return nil, err
	}
	if len(rows) == 0 || slices.Min(rows) < 0 || slices.Max(rows) >= m.data.Rows {
		return nil, fmt.Errorf("a subset needs rows from 0 to %d", m.data.Rows-1)
	}
	return lower.Subset(m.resolved, m.data, rows)
}

// Predictions returns the left and right sides of a fit in each row, at a point of the Problem.
func (m *Model) Predictions(x []float64) (observed, fitted []float64, err error) {
	p, err := m.fit()
	if err != nil {
		return nil, nil, err
	}
	if observed, err = outputsAt(p.Observed, x); err != nil {
		return nil, nil, err
	}
	fitted, err = outputsAt(p.Fitted, x)
	return observed, fitted, err
}

// Observations returns the left side of a fit in each row, or nil if that depends on a
// parameter, and the weight of each row, or nil if there are none.
func (m *Model) Observations() (observed, weights []float64, err error) {
	p, err := m.fit()
	if err != nil {
		return nil, nil, err
	}
	anywhere := make([]float64, len(p.Variables))
	if name, ok := m.resolved.Fit.Left.(*syntax.Name); ok && p.FixedLeft && len(m.data.Columns[name.Text]) == m.data.Rows {
		observed = slices.Clone(m.data.Columns[name.Text]) // which spares a small fit the compiling
	} else if p.FixedLeft {
		observed, err = outputsAt(p.Observed, anywhere)
	}
	if p.Weights != nil && err == nil {
		weights, err = outputsAt(p.Weights, anywhere)
	}
	return observed, weights, err
}

// Response returns the left side of a fit as it is written, or "" if the model is not a fit.
func (m *Model) Response() string {
	fit := m.resolved.Fit
	if fit == nil {
		return ""
	}
	if name, ok := fit.Left.(*syntax.Name); ok {
		return name.Text
	}
	left, _, _ := strings.Cut(fit.Text.Content[fit.Offset:], "~")
	return strings.TrimSpace(left)
}

// Predictors returns a copy of each column that the right side of a fit reads by row.
// One of text has positions among its Levels, from 0.
func (m *Model) Predictors() map[string][]float64 {
	columns := map[string][]float64{}
	if p, err := m.fit(); err == nil {
		for _, name := range p.Predictors {
			columns[name] = slices.Clone(m.data.Columns[name])
		}
	}
	return columns
}

// Levels returns the texts in a column that the model reads as text, and nil for any other.
func (m *Model) Levels(column string) []string { return slices.Clone(m.data.Texts[column]) }

// Curve returns the right side of a fit, at a point of the Problem, for each value in
// grid of its only predictor.
func (m *Model) Curve(x, grid []float64) ([]float64, error) {
	p, err := m.fit()
	if err != nil {
		return nil, err
	}
	if len(p.Predictors) != 1 {
		return nil, fmt.Errorf("a curve needs one predictor, but the formula has %d", len(p.Predictors))
	}
	curve, err := lower.Curve(m.resolved, m.data, p.Predictors[0], grid, nil)
	if err != nil {
		return nil, err
	}
	return outputsAt(curve, x)
}

// Sweep varies one of the Predictors over a grid. Beside each of its values stands a row of the data,
// counted from 0, which gives the other predictors theirs.
type Sweep struct {
	Predictor string
	Grid      []float64
	Rows      []int
}

// CurveAlong is Curve for a fit with any number of Predictors. Its errors are as for ReportErrors,
// and nil if stdErrOf is.
func (m *Model) CurveAlong(x []float64, s Sweep, stdErrOf func(gradient []float64) float64) (values, stdErr []float64, err error) {
	p, err := m.fit()
	switch {
	case err != nil:
		return nil, nil, err
	case !slices.Contains(p.Predictors, s.Predictor):
		return nil, nil, fmt.Errorf("the formula has no predictor %q", s.Predictor)
	case len(s.Rows) != len(s.Grid) || len(s.Rows) == 0 || slices.Min(s.Rows) < 0 || slices.Max(s.Rows) >= m.data.Rows:
		return nil, nil, fmt.Errorf("each value of the grid needs a row from 0 to %d", m.data.Rows-1)
	}
	curve, err := lower.Curve(m.resolved, m.data, s.Predictor, s.Grid, s.Rows)
	if err == nil {
		values, err = outputsAt(curve, x)
	}
	if err == nil && stdErrOf != nil {
		stdErr, err = stdErrorsAt(curve, x, stdErrOf)
	}
	return values, stdErr, err
}

func (m *Model) fit() (*lower.Problem, error) {
	p, err := m.search()
	if err == nil && p.Residuals == nil {
		return nil, errNotAFit
	}
	return p, err
}
