package model

import (
	"context"
	"fmt"
	"slices"

	"github.com/sablperf/sablperf/internal/compiler"
	"github.com/sablperf/sablperf/vec"
)

// ReportErrors returns the standard error of each of the Reports at a point of the Problem.
// It passes the exact gradient of each to stdErrOf, such as the method of a solve.Result.
func (m *Model) ReportErrors(x []float64, stdErrOf func(gradient []float64) float64) (stdErr []float64, err error) {
	p, err := m.search()
	if err != nil {
		return nil, err
	}
	return stdErrorsAt(p.Reports, x, stdErrOf)
}

// stdErrorsAt returns stdErrOf the gradient of each output.
func stdErrorsAt(p *compiler.Program, x []float64, stdErrOf func(gradient []float64) float64) (stdErr []float64, err error) {
	const mostNumbers, mostLanes = 1 << 22, 64
	if len(x) != p.Inputs() {
		return nil, fmt.Errorf("the point has %d values for %d variables", len(x), p.Inputs())
	}
	n, lanes := len(x), max(min(len(x), mostLanes), 1)
	points, directions := vec.NewBatch(n, lanes), vec.NewBatch(n, lanes)
	for j, v := range x {
		copy(points.Row(j), slices.Repeat([]float64{v}, lanes))
	}
	for first, size := 0, 1+mostNumbers/(n+1); first < p.Outputs(); first += size {
		window, err := p.Window(first, min(first+size, p.Outputs()))
		if err != nil {
			return nil, err
		}
		values, gradients := vec.NewBatch(window.Outputs(), lanes), vec.NewBatch(window.Outputs(), n)
		for from := 0; from < n; from += lanes {
			to := min(from+lanes, n)
			clear(directions.Data)
			for j := from; j < to; j++ {
				directions.Row(j)[j-from] = 1
			}
			if err := window.Tangent(context.Background(), vec.Auto, points.Slice(0, to-from), directions, values, gradients.Slice(from, to)); err != nil {
				return nil, err
			}
		}
		for i := range window.Outputs() {
			stdErr = append(stdErr, stdErrOf(gradients.Row(i)))
		}
	}
	return stdErr, nil
}
