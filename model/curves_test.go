package model_test

import (
	"math"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/model"
)

func TestCurvesHoldTheOtherColumnsAsInARow(t *testing.T) {
	m, err := model.Compile(model.Source{Fit: "y ~ a[g] + b*x*z", Columns: map[string][]float64{"g": {7, 9}, "x": {1, 2}, "z": {3, 4}, "y": {0, 0}}})
	if err != nil {
		t.Fatal(err)
	}
	weighted := func(gradient []float64) float64 { return gradient[0] + 2*gradient[1] + 10*gradient[2] }
	values, stdErr, err := m.CurveAlong([]float64{100, 200, 2}, model.Sweep{Predictor: "x", Grid: []float64{0.5, 5}, Rows: []int{1, 0}}, weighted)
	if err != nil || !slices.Equal(values, []float64{204, 130}) || !slices.Equal(stdErr, []float64{22, 151}) {
		t.Errorf("%v ± %v, %v", values, stdErr, err)
	}
	if _, _, err := m.CurveAlong([]float64{1, 2, 3}, model.Sweep{Predictor: "x", Grid: []float64{math.Pi}, Rows: []int{2}}, weighted); err == nil {
		t.Error("a row beyond the data was taken")
	}
}
