package main

import (
	"fmt"
	"math"
	"os"
	"strconv"

	"github.com/sablperf/sablperf/internal/app/compare"
	"github.com/sablperf/sablperf/internal/app/output"
)

// record is the runs of one method on one problem: an object of the JSON, or a row of the CSV.
type record = output.Object[any]

// comparison is what bench compare prints as JSON.
type comparison struct {
	Results []record `json:"results"`
}

func (c *comparer) print(summaries []compare.Summary) error {
	for _, s := range summaries {
		if s.Beaten > max(c.plan.Within, 1e-12*max(math.Abs(s.Optimum), 1)) {
			warn(fmt.Sprintf("%s beat the optimum of %.80s by %s, so that is not the optimum", s.Method, s.Problem, output.Rounded(s.Beaten, 3)))
		}
	}
	if c.asCSV {
		return c.printCSV(summaries)
	}
	var all comparison
	for _, s := range summaries {
		all.Results = append(all.Results, append(c.record(s), eachRun(s)...))
	}
	return show(c.asJSON, all, c.tables(summaries)...)
}

func field(key string, value any) output.Field[any] {
	if v, ok := value.(float64); ok {
		value = output.Number(v)
	}
	return output.Field[any]{Key: key, Value: value}
}

func (c *comparer) record(s compare.Summary) record {
	return record{
		field("problem", s.Problem), field("dim", s.Dim), field("method", s.Method),
		field("runs", len(s.Trials)), field("successes", s.Successes), field("success_rate", float64(s.Successes)/float64(len(s.Trials))),
		field("median_error", s.MedianError), field("mean_error", s.MeanError), field("sd_error", s.SDError),
		field("best_error", s.BestError), field("worst_error", s.WorstError),
		field("median_evaluations", s.Evaluations), field("median_evaluations_to_success", s.ToSuccess), field("median_seconds", s.Seconds),
		field("optimum", s.Optimum), field("optimum_known", s.OptimumKnown), field("within", c.plan.Within), field("seed", c.plan.Seed),
	}
}

// eachRun returns lists that line up with the runs.
func eachRun(s compare.Summary) record {
	var values, seconds output.Numbers
	var seeds []uint64
	var evaluations []int64
	for _, trial := range s.Trials {
		if trial.X == nil {
			trial.Value = math.NaN()
		}
		seeds, values = append(seeds, trial.Seed), append(values, trial.Value)
		evaluations, seconds = append(evaluations, trial.Evaluations), append(seconds, trial.Seconds)
	}
	return record{field("seeds", seeds), field("values", values), field("evaluations", evaluations), field("seconds", seconds)}
}

// printCSV leaves empty the cell of a number that is not finite.
func (c *comparer) printCSV(summaries []compare.Summary) error {
	var text []byte
	for i, s := range summaries {
		var keys, cells []string
		for _, f := range c.record(s) {
			cell := fmt.Sprint(f.Value)
			if v, ok := f.Value.(output.Number); ok {
				if cell = output.Exact(float64(v)); v-v != 0 {
					cell = ""
				}
			}
			keys, cells = append(keys, f.Key), append(cells, cell)
		}
		if i == 0 {
			text = output.AppendRow(text, keys...)
		}
		text = output.AppendRow(text, cells...)
	}
	_, err := os.Stdout.Write(text)
	return err
}

func (c *comparer) tables(summaries []compare.Summary) (tables []output.Table) {
	whole := func(v float64) string {
		if math.IsNaN(v) {
			return "-"
		}
		return output.Count(int64(math.Round(v)))
	}
	for _, group := range compare.ByProblem(summaries) {
		first, optimum := group[0], "optimum"
		if !first.OptimumKnown {
			optimum = "best value found"
		}
		title := fmt.Sprintf("%.80s, %s, %s %s", first.Problem, output.Plural(first.Dim, "variable"), optimum, output.Rounded(first.Optimum, 17))
		t := output.Table{Header: []string{"method", "successes", "error", "worst error", "evaluations", "to success", "seconds"}}
		for _, s := range group {
			t.Add(s.Method, fmt.Sprintf("%d of %d", s.Successes, len(s.Trials)), output.Rounded(s.MedianError, 2), output.Rounded(s.WorstError, 2),
				whole(s.Evaluations), whole(s.ToSuccess), output.Rounded(s.Seconds, 2))
		}
		tables = append(tables, output.Table{Rows: [][]string{{title}}}, t)
	}
	return append(tables, output.Table{Rows: [][]string{
		{"success", "an error of at most " + output.Exact(c.plan.Within)},
		{"figures", `medians over the runs; "to success" is evaluations, over those that succeeded`},
		{"first seed", strconv.FormatUint(c.plan.Seed, 10)},
	}})
}
