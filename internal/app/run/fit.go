package run

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/solve"
)

// widestCorrelations is the most parameters whose correlations fit across a page.
const widestCorrelations = 12

// fitted is the result of fit. Its statistics are null if the run ended too soon for them.
type fitted struct {
	optimum
	Lower            output.Numbers   `json:"interval_lower"`
	Upper            output.Numbers   `json:"interval_upper"`
	Correlation      []output.Numbers `json:"correlation"`
	ResidualSD       *output.Number   `json:"residual_sd"`
	DegreesOfFreedom *int             `json:"degrees_of_freedom"`
	ChiSquare        *output.Number   `json:"chi_square,omitzero"` // with --sigma
	RSquared         output.Number    `json:"r_squared"`
	AIC              output.Number    `json:"aic"`
	Loss             solve.Loss       `json:"loss"`
	Intervals        string           `json:"intervals"`
	Rows             int              `json:"rows"`
	AtBound          []bool           `json:"at_bound"`
	Unidentified     []bool           `json:"unidentified"`

	found *solve.FitResult
}

func (p *problem) takeResiduals() (err error) {
	if p.residuals, err = p.model.Residuals(); err == nil {
		p.observed, p.weights, err = p.model.Observations()
	}
	return err
}

func (p *problem) leastSquares(j *job.Job) solve.LeastSquares {
	return solve.LeastSquares{
		Residuals: p.residuals, Variables: p.Variables, Constraints: p.Constraints,
		Predictors: p.model.Predictors(), Subset: p.model.Subset, SumOfSquares: p.Objective,
		Observed: p.observed, Weights: p.weights, KnownNoise: j.Sigma != "", Loss: j.Loss, Profile: j.Intervals == job.Profile,
	}
}

func (s *session) fit(ctx context.Context) (runResult, error) {
	squares := s.problem.leastSquares(s.Job)
	if s.problem.hosted {
		squares.Subset = nil
	}
	found, err := solve.Fit(ctx, squares, s.options)
	if found == nil || found.X == nil {
		return nil, s.noPoint(err)
	}
	f, reportsErr := s.newFitted(ctx, found)
	f.Rows = s.problem.residuals.Outputs()
	return f, cmp.Or(err, reportsErr)
}

// newFitted also serves each group of --by, for which the session has no model or residuals.
func (s *session) newFitted(ctx context.Context, found *solve.FitResult) (*fitted, error) {
	o, err := s.newOptimum(ctx, &found.Result, true)
	f := &fitted{
		optimum: *o, Lower: found.IntervalLower, Upper: found.IntervalUpper, Correlation: rowsOf(found.Correlation),
		AtBound: found.AtBound, Unidentified: found.Unidentified, RSquared: output.Number(math.NaN()), AIC: output.Number(math.NaN()),
		Loss: cmp.Or(s.Loss, solve.Squares), Intervals: cmp.Or(s.Intervals, job.Wald), found: found,
	}
	if found.StdErr != nil {
		f.ResidualSD, f.DegreesOfFreedom = new(output.Number(found.ResidualSD)), &found.DegreesOfFreedom
		f.RSquared, f.AIC = output.Number(found.RSquared), output.Number(found.AIC)
	}
	if s.Sigma != "" && f.Loss == solve.Squares {
		f.ChiSquare = &f.Value
	}
	return f, err
}

func (f *fitted) Tables() []output.Table {
	f.valueName = map[solve.Loss]string{solve.Squares: "sum of squares", solve.Huber: "Huber loss", solve.Poisson: "deviance"}[f.Loss]
	if f.ChiSquare != nil {
		f.valueName = "chi-square"
	}
	if f.StdErr == nil {
		return f.optimum.Tables()
	}
	estimates, reports := f.estimates(), f.reportEstimates()
	if estimates.Header = append(estimates.Header, "95% interval"); f.Intervals == job.Profile {
		estimates.Header[len(estimates.Header)-1] = "95% profile interval"
	}
	for j := range estimates.Rows {
		estimates.Rows[j] = append(estimates.Rows[j], f.interval(j))
	}
	reports.Header = append(reports.Header, "95% interval")
	for i, r := range f.ReportsStdErr {
		value, stdErr, interval := float64(f.Reports[i].Value), float64(r.Value), "-"
		if margin := f.found.CoverageFactor * stdErr; stdErr > 0 {
			interval = beside(value-margin, stdErr) + " to " + beside(value+margin, stdErr)
		}
		reports.Rows[i] = append(reports.Rows[i], interval)
	}
	return []output.Table{estimates, reports, f.correlations(), f.summary()}
}

func (f *fitted) summary() (t output.Table) {
	t.Add(f.valueName, output.Rounded(float64(f.Value), estimatedDigits))
	freedom, sd := float64(*f.DegreesOfFreedom), float64(*f.ResidualSD)
	counts := fmt.Sprintf("from %s with %s of freedom", output.Plural(f.Rows, "row"), output.Plural(*f.DegreesOfFreedom, "degree"))
	switch {
	case f.ChiSquare != nil && freedom > 0:
		t.Add("reduced", standardError(sd*sd)+", "+counts)
		t.Add("p-value", output.Rounded(distuv.ChiSquared{K: freedom}.Survival(float64(f.Value)), 2)+", the chance of so large a chi-square if the formula and --sigma are right")
	case f.Loss == solve.Poisson:
		t.Add("dispersion", standardError(sd*sd)+", "+counts)
	case f.Loss == solve.Huber:
		t.Add("robust sd", standardError(sd)+", "+counts)
	default:
		t.Add("residual sd", standardError(sd)+", "+counts)
	}
	if r := float64(f.RSquared); !math.IsNaN(r) {
		t.Add("R squared", beside(r, max(1-r, 1e-12)))
	}
	if aic := float64(f.AIC); aic-aic == 0 {
		t.Add("AIC", beside(aic, 10))
	}
	f.addTo(&t)
	return t
}

func (f *fitted) interval(j int) string {
	lower, upper, stdErr := f.Lower[j], f.Upper[j], f.StdErr[j]
	end := func(v float64) string {
		switch {
		case math.IsNaN(v):
			return "?"
		case math.IsInf(v, 0):
			return strings.Replace(fmt.Sprint(v), "Inf", "inf", 1)
		case !(stdErr > 0) || math.Abs(v-f.X[j]) > 100*stdErr || math.Abs(v-f.X[j]) < stdErr/10:
			return output.Rounded(v, errorDigits+digitsShared(v, f.X[j]))
		}
		return beside(v, stdErr)
	}
	switch {
	case f.Intervals == job.Profile && lower != upper && (lower == lower || upper == upper):
	case f.Infinite != nil && f.Infinite[j]:
		return "-"
	case f.AtBound[j]:
		return "on a bound"
	case f.Unidentified[j]:
		return "not identified"
	case !(f.StdErr[j] > 0):
		return "-"
	}
	return end(lower) + " to " + end(upper)
}

// digitsShared counts the leading digits of v that say nothing of how far it lies from the other.
func digitsShared(v, other float64) int {
	if v == other || v == 0 {
		return 0
	}
	return int(max(0, math.Log10(math.Abs(v/(v-other)))))
}

// correlations returns the lower triangle, for the parameters that have standard errors.
func (f *fitted) correlations() output.Table {
	t := output.Table{Header: []string{"correlation"}}
	var shown []int
	for i, row := range f.Correlation {
		if !math.IsNaN(row[i]) {
			shown = append(shown, i)
		}
	}
	for k := 1; k < len(shown) && len(shown) <= widestCorrelations; k++ {
		row := []string{f.Names[shown[k]]}
		for _, j := range shown[:k] {
			row = append(row, output.Beside(f.Correlation[shown[k]][j], 0.1, errorDigits))
		}
		t.Header = append(t.Header, f.Names[shown[k-1]])
		t.Add(row...)
	}
	return t
}

func (f *fitted) writeFiles(s *session) error {
	return s.write(job.Predictions, func(w io.Writer) error {
		observed, fitted, err := s.problem.model.Predictions(f.X)
		if err != nil {
			return err
		}
		residuals := make([]float64, len(observed))
		for i := range residuals {
			residuals[i] = observed[i] - fitted[i]
		}
		data := s.problem.model.Predictors()
		names := slices.Sorted(maps.Keys(data))
		var columns [][]float64
		var labels [][]string
		for _, name := range names {
			columns, labels = append(columns, data[name]), append(labels, s.problem.model.Levels(name))
		}
		names = append(names, output.Distinct(names, "observed", "fitted", "residual")...)
		return output.WriteCSV(w, names, append(columns, observed, fitted, residuals), labels...)
	})
}
