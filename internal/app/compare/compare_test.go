package compare_test

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/anneal"
	"github.com/sablperf/sablperf/internal/app/compare"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

// hill has its maximum 3 at x = 1.
func hill(optimum *float64) compare.Case {
	f := objectives.Func(func(x []float64) float64 { return 3 - math.Abs(x[0]-1) })
	return compare.Case{Name: "<hill>", Optimum: optimum, Problem: objectives.Problem{Objective: f, Variables: objectives.Box(1, -5, 5), Maximize: true}}
}

var (
	rough = compare.Method{Name: "rough", Options: solve.Options{Method: solve.CE, Anneal: anneal.CE{Gaussian: anneal.Gaussian{Particles: 10, MaxCycles: 3}}}}
	sharp = compare.Method{Name: "sharp", Options: solve.Options{Method: solve.Simplex, Anneal: anneal.Simplex{Temperature: new(0.0), Moves: 2}}}
)

func run(t *testing.T, plan compare.Plan) []compare.Summary {
	t.Helper()
	summaries, err := compare.Run(t.Context(), plan)
	if err != nil || len(summaries) != len(plan.Cases)*len(plan.Methods) {
		t.Fatalf("got %d summaries and the error %v", len(summaries), err)
	}
	return summaries
}

func TestSummaryAgreesWithSeparateRuns(t *testing.T) {
	var errs []float64
	for seed := range uint64(5) {
		options := rough.Options
		options.Seed = 40 + seed
		result, err := solve.Optimize(t.Context(), hill(nil).Problem, options)
		if err != nil {
			t.Fatal(err)
		}
		errs = append(errs, 3-result.Value)
	}
	slices.Sort(errs)
	mean := (errs[0] + errs[1] + errs[2] + errs[3] + errs[4]) / 5
	for _, optimum := range []*float64{new(3.0), nil} { // sharp finds the optimum when it is not given
		plan := compare.Plan{Cases: []compare.Case{hill(optimum)}, Methods: []compare.Method{rough, sharp}, Runs: 5, Seed: 40, Threads: 3, Within: (errs[1] + errs[2]) / 2}
		s := run(t, plan)[0]
		got := []float64{s.Optimum, float64(s.Successes), s.BestError, s.MedianError, s.WorstError, s.MeanError, s.Evaluations}
		want := []float64{3, 2, errs[0], errs[2], errs[4], mean, 30}
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-14 }) || s.OptimumKnown != (optimum != nil) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestUntilSuccess(t *testing.T) {
	plan := compare.Plan{Cases: []compare.Case{hill(new(3.0))}, Methods: []compare.Method{sharp}, Runs: 3, Within: 1e-3}
	whole := run(t, plan)[0]
	plan.UntilSuccess = true
	cut := run(t, plan)[0]
	if cut.Successes != 3 || cut.ToSuccess != cut.Evaluations || whole.ToSuccess != cut.Evaluations || whole.Evaluations < cut.Evaluations+20 {
		t.Errorf("stopping at success took %v evaluations; whole runs succeeded after %v of %v", cut.Evaluations, whole.ToSuccess, whole.Evaluations)
	}
}

// The hill's top is infeasible, and runs evaluate it all the same.
func TestOnlyFeasibleValuesCount(t *testing.T) {
	fenced := hill(new(2.0))
	fenced.Problem.Constraints = objectives.Funcs{func(x []float64) float64 { return x[0] }}
	plan := compare.Plan{Cases: []compare.Case{fenced}, Methods: []compare.Method{{Name: "auto"}, sharp}, Runs: 3, Within: 1e-9}
	whole := run(t, plan)
	plan.UntilSuccess = true
	for m, cut := range run(t, plan) {
		// A run stops only between batches.
		if s := whole[m]; s.Successes != 3 || s.ToSuccess < 0.5*cut.Evaluations || s.ToSuccess > 1.02*cut.Evaluations {
			t.Errorf("%s: %d runs succeeded after %v evaluations, and stopping at success took %v", s.Method, s.Successes, s.ToSuccess, cut.Evaluations)
		}
	}
}

func TestRunsWithoutAValueAreFailuresAndStillPlot(t *testing.T) {
	empty := hill(nil)
	empty.Name, empty.Problem.Objective = "empty", objectives.Func(func([]float64) float64 { return math.NaN() })
	summaries := run(t, compare.Plan{Cases: []compare.Case{empty, hill(nil)}, Methods: []compare.Method{rough, sharp}, Runs: 2})
	if s := summaries[0]; s.Successes != 0 || !math.IsInf(s.MedianError, 1) || s.Evaluations != 30 {
		t.Errorf("got %+v", s)
	}
	for _, format := range compare.PlotFormats() {
		var picture strings.Builder
		if err := compare.Plot(&picture, format, summaries); err != nil || !strings.Contains(strings.ToLower(picture.String()[:300]), format) {
			t.Fatalf("%s: %v", format, err)
		}
		if format == "svg" {
			expectTexts(t, picture.String(), "<hill>, d = 1", "empty, d = 1", "rough", "sharp")
		}
	}
}

func TestAPDFHasItsTextInTheEncodingOfItsFont(t *testing.T) {
	named := hill(nil)
	named.Name = "µ…θ"
	var picture, content bytes.Buffer
	if err := compare.Plot(&picture, "pdf", run(t, compare.Plan{Cases: []compare.Case{named}, Methods: []compare.Method{rough}, Runs: 1})); err != nil {
		t.Fatal(err)
	}
	for part := range bytes.SplitSeq(picture.Bytes(), []byte("\nstream\n")) {
		if stream, err := zlib.NewReader(bytes.NewReader(part)); err == nil {
			_, _ = content.ReadFrom(stream)
		}
	}
	if !bytes.Contains(content.Bytes(), []byte("(\xb5\x85?, d = 1)")) {
		t.Error("the title is not in Windows-1252")
	}
}

func expectTexts(t *testing.T, svg string, want ...string) {
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if err != nil {
			if !errors.Is(err, io.EOF) || len(want) > 0 {
				t.Errorf("the picture lacks %q: %v", want, err)
			}
			return
		}
		if text, ok := token.(xml.CharData); ok {
			want = slices.DeleteFunc(want, func(s string) bool { return s == string(text) })
		}
	}
}

func TestInterruptKeepsCompleteRuns(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	plan := compare.Plan{Cases: []compare.Case{hill(nil)}, Methods: []compare.Method{rough}, Runs: 100, Threads: 1}
	plan.Progress = func(done, _ int) {
		if done == 4 {
			cancel()
		}
	}
	if summaries, err := compare.Run(ctx, plan); err != nil || len(summaries[0].Trials) != 4 {
		t.Errorf("got %+v, %v", summaries, err)
	}
}

func TestRefusalNamesTheMethod(t *testing.T) {
	bad := compare.Method{Name: "bad", Options: solve.Options{Method: solve.RASA, Anneal: anneal.RASA{Alpha: 2}}}
	_, err := compare.Run(t.Context(), compare.Plan{Cases: []compare.Case{hill(nil)}, Methods: []compare.Method{rough, bad}, Runs: 100_000})
	if err == nil || !strings.HasPrefix(err.Error(), "bad on <hill>: Alpha") {
		t.Errorf("got %v", err)
	}
}
