package leastsq

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/sablperf/sablperf/solve/internal/landscape"
)

var errSubset = errors.New("a subset of the residuals must have an output for each of its rows")

// subsample takes a random row from each of many stretches, if the data are far more than
// it takes to tell one minimum from another.
func (s *Search) subsample() {
	const least, perAxis = 512, 32 // rows; the least still has several on a peak 1% wide
	count := int(s.effort * float64(max(least, perAxis*s.Dim())))
	if s.problem.subset == nil || s.rows < 2*count {
		return
	}
	rows, order := make([]int, count), s.problem.order
	for i := range rows {
		from, to := int64(i)*int64(s.rows)/int64(count), int64(i+1)*int64(s.rows)/int64(count)
		if rows[i] = int(from) + s.stream.IntN(int(to-from)); order != nil {
			rows[i] = order[rows[i]]
		}
	}
	subset, err := s.problem.subset(rows)
	if err == nil && subset.Outputs() != count {
		err = errSubset
	}
	if s.Err = cmp.Or(s.Err, err); err == nil {
		s.subsampled = true
		s.use(s.Evaluator, subset)
	}
}

func (s *Search) useAllRows() {
	s.subsampled = false
	s.use(s.Evaluator, s.problem.residuals)
	s.constant.reset(len(s.linear))
}

// confirmOnAllRows descends again from the best minima of a subsample: those that are
// distinct, and within what sampling could reverse.
func (s *Search) confirmOnAllRows() {
	const most, distinct, variances = 3, 1.002, 10
	if !s.subsampled || !s.best.Found() {
		return
	}
	starts := []point{s.best.Point}
	for _, p := range pick(nil, s.minima, len(s.minima)) {
		if len(starts) < most && p.F > distinct*starts[len(starts)-1].F && p.F < s.best.F*(1+variances/float64(s.rows)) {
			starts = append(starts, p)
		}
	}
	s.best.Point = landscape.Nowhere()
	s.useAllRows()
	s.descend(starts)
}

// patterned reports whether neighbouring residuals of the best minimum are more alike than
// noise would be, which hints that a better fit exists.
func (s *Search) patterned() bool {
	const lags, deviations = 3, 3 // of the autocorrelation, whose deviation is 1/√rows for noise
	if !s.best.Found() || s.best.exact() {
		return false
	}
	both := s.columns.Batch(2, s.rows)
	r := both.Row(0)
	if s.ask(s.best.X, r); !s.flush() {
		return false
	}
	if order := s.problem.order; order != nil && s.rows == len(order) {
		for i, row := range order {
			both.Row(1)[i] = r[row]
		}
		r = both.Row(1)
	}
	if len(r) <= lags {
		return false
	}
	var products [lags]float64
	s.Tier.DotRows(products[:], r[1:], 1, r[:len(r)-lags])
	// A smooth misfit raises every lag a little, which their sum shows best.
	together := (products[0] + products[1] + products[2]) / math.Sqrt(lags)
	return max(slices.Max(products[:]), -slices.Min(products[:]), together)*math.Sqrt(float64(len(r))) > deviations*s.best.F
}

// orderOf returns the rows in the order of the only predictor, or nil to leave them as they are.
func orderOf(predictors map[string][]float64) (order []int) {
	for _, column := range predictors {
		if len(predictors) > 1 || slices.IsSorted(column) {
			break
		}
		order = make([]int, len(column))
		for i := range order {
			order[i] = i
		}
		slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(column[a], column[b]), a-b) })
	}
	return order
}
