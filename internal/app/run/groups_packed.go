package run

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/sablperf/sablperf/internal/grouped"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

// packedFit is a groupFit as plain data.
type packedFit struct {
	Error string
	Found objectives.Result

	Runs, RunsAgreeing, DegreesOfFreedom      int
	CoverageFactor, ResidualSD, RSquared, AIC float64
	Unbounded                                 bool
	Warnings                                  []string
	Infinite, AtBound, Unidentified           []bool
	StdErr, IntervalLower, IntervalUpper      []float64
	Covariance, Correlation                   []float64
	Reports, ReportsStdErr                    []float64
}

func pack(f groupFit) packedFit {
	if f.err != nil {
		return packedFit{Error: f.err.Error()}
	}
	elements := func(m *mat.SymDense) []float64 {
		if m == nil {
			return nil
		}
		return mat.DenseCopyOf(m).RawMatrix().Data
	}
	return packedFit{
		"", f.Result.Result, f.Runs, f.RunsAgreeing, f.DegreesOfFreedom, f.CoverageFactor, f.ResidualSD, f.RSquared, f.AIC, f.Unbounded, f.Warnings,
		f.Infinite, f.AtBound, f.Unidentified, f.StdErr, f.IntervalLower, f.IntervalUpper, elements(f.Covariance), elements(f.Correlation), f.reports, f.reportsStdErr,
	}
}

func (p *packedFit) suits(t *grouped.Table) bool {
	n := len(t.Variables)
	wrong := func(length int, lists ...[]float64) bool {
		return slices.ContainsFunc(lists, func(list []float64) bool { return list != nil && len(list) != length })
	}
	return p.Error != "" || len(p.Found.X) == n && len(p.Reports) == len(t.Reports) && len(p.ReportsStdErr) == len(t.Reports) &&
		!wrong(n, p.StdErr, p.IntervalLower, p.IntervalUpper) && !wrong(n*n, p.Covariance, p.Correlation)
}

func (p *packedFit) unpack() groupFit {
	if p.Error != "" {
		return groupFit{err: errors.New(p.Error)}
	}
	matrix := func(elements []float64) *mat.SymDense {
		if elements == nil {
			return nil
		}
		return mat.NewSymDense(len(p.Found.X), elements)
	}
	return groupFit{reports: p.Reports, reportsStdErr: p.ReportsStdErr, FitResult: &solve.FitResult{
		Result: solve.Result{
			Result: p.Found, Runs: p.Runs, RunsAgreeing: p.RunsAgreeing, StdErr: p.StdErr, Covariance: matrix(p.Covariance),
			Infinite: p.Infinite, Unbounded: p.Unbounded, Warnings: p.Warnings,
		},
		IntervalLower: p.IntervalLower, IntervalUpper: p.IntervalUpper, CoverageFactor: p.CoverageFactor, Correlation: matrix(p.Correlation),
		AtBound: p.AtBound, Unidentified: p.Unidentified, ResidualSD: p.ResidualSD, DegreesOfFreedom: p.DegreesOfFreedom, RSquared: p.RSquared, AIC: p.AIC,
	}}
}
