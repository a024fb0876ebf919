package run

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/app/report"
	"github.com/sablperf/sablperf/internal/derivative"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

func (f *fitted) illustrate(s *session, page *report.Page) (err error) {
	m := s.problem.model
	fit := &report.Fit{Response: m.Response(), Predictors: m.Predictors(), Labels: map[string][]string{}, Known: s.Sigma != ""}
	if fit.Observed, fit.Fitted, err = m.Predictions(f.X); err != nil {
		return err
	}
	for name, column := range fit.Predictors {
		if texts := m.Levels(name); texts != nil || s.problem.goesByGroup(column) {
			fit.Labels[name] = texts
		}
	}
	for _, w := range s.problem.weights {
		fit.Spread = append(fit.Spread, 1/math.Sqrt(w))
	}
	for i := 0; i < len(fit.Fitted) && f.Loss == solve.Poisson; i++ {
		fit.Spread = append(fit.Spread, math.Sqrt(fit.Fitted[i]))
	}
	fit.Curves = func(predictor string, grid []float64, rows []int) (values, margins []float64, err error) {
		return m.CurveAlong(f.X, model.Sweep{Predictor: predictor, Grid: grid, Rows: rows}, func(gradient []float64) float64 { return f.found.CoverageFactor * f.found.StdErrOf(gradient) })
	}
	if page.Names, page.Fit = f.Names, fit; f.Method == solve.Auto {
		page.Run = nil // its cycles end on one minimum, and differ only by rounding
	}
	return nil
}

// goesByGroup reports whether a column is the same in all the rows that read the same parameter of some group.
func (p *problem) goesByGroup(column []float64) bool {
	sparse, ok := p.residuals.(derivative.Sparse)
	return ok && slices.ContainsFunc(sparse.Pattern(), func(coordinates []int32) bool {
		first := map[int32]float64{}
		for row, j := range coordinates {
			if v, seen := first[j]; seen && v != column[row] {
				return false
			}
			first[j] = column[row]
		}
		return true
	})
}
