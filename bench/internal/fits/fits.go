// Package fits poses a compiled fit formula to package solve.
package fits

import (
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

// LeastSquares returns the problem of m, with all that guides the search.
func LeastSquares(m *model.Model) (solve.LeastSquares, error) {
	sum, err := m.Problem()
	if err != nil {
		return solve.LeastSquares{}, err
	}
	residuals, err := m.Residuals()
	return solve.LeastSquares{Residuals: residuals, Variables: sum.Variables, Predictors: m.Predictors(), Subset: m.Subset, SumOfSquares: sum.Objective}, err
}
