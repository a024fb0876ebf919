package run

import (
	"cmp"
	"fmt"
	"time"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/app/report"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

// Result is the outcome of a job. Its JSON encoding is the one that users are promised.
type Result interface {
	Tables() []output.Table
	fail(error)
}

// runResult is the Result of a method.
type runResult interface {
	Result
	common() *runKeys
	writeFiles(*session) error
	illustrate(*session, *report.Page) error
}

// failure marks a result as the best before an error.
type failure struct {
	Error string `json:"error,omitzero"`
}

func (f *failure) fail(err error) { f.Error = err.Error() }

// runKeys are the keys of every run.
type runKeys struct {
	Stop        *objectives.Stop `json:"stop"` // null after a failure
	Evaluations int64            `json:"evaluations"`
	Undefined   int64            `json:"undefined"`
	Cycles      int              `json:"cycles"`
	DroppedRows int              `json:"dropped_rows"`
	Read        *model.Reading   `json:"read,omitzero"`
	Seed        uint64           `json:"seed"`
	Method      solve.Method     `json:"method"`
	ISA         string           `json:"isa"`
	Device      string           `json:"device"`
	Threads     int              `json:"threads"`
	Seconds     float64          `json:"seconds"`
	Warnings    []string         `json:"warnings"`
	failure
}

func (s *session) keys(r objectives.Result, warnings []string) runKeys {
	k := runKeys{
		Evaluations: r.Evaluations, Undefined: r.Undefined, Cycles: r.Cycles, Seed: s.options.Seed, Method: s.ChosenMethod(),
		ISA: s.options.ISA.String(), Device: cmp.Or(s.Device, job.CPU), Threads: s.options.Threads, Seconds: time.Since(s.searching).Seconds(),
		Read: s.problem.reading(), Warnings: warnings,
	}
	if r.Stop != "" {
		k.Stop = &r.Stop
	}
	if s.problem.model != nil {
		k.DroppedRows = s.problem.model.DroppedRows()
	}
	return k
}

func (k *runKeys) common() *runKeys { return k }

var stopReasons = map[objectives.Stop]string{
	objectives.StopExact:       "the best points tie to the last bit",
	objectives.StopTolerance:   "what is left to gain is too small to matter",
	objectives.StopTarget:      "the target was reached",
	objectives.StopBudget:      "the evaluations or cycles allowed are spent",
	objectives.StopTime:        "the time allowed is spent",
	objectives.StopFlat:        "every point tried has the same value",
	objectives.StopStalled:     "the search no longer makes progress",
	objectives.StopInterrupted: "this is the best so far",
	objectives.StopPosterior:   "the particles represent the posterior",
}

// addTo appends how the run went to a summary.
func (k *runKeys) addTo(summary *output.Table) {
	addReading(summary, k.Read)
	if k.Stop != nil {
		summary.Add("stop", fmt.Sprintf("%s: %s", *k.Stop, stopReasons[*k.Stop]))
	} else {
		summary.Add("stop", "failed: this is the best so far")
	}
	evaluations := fmt.Sprintf("%s in %s s", output.Count(k.Evaluations), output.Rounded(k.Seconds, 3))
	if k.Undefined > 0 {
		evaluations += fmt.Sprintf(", of which %s gave NaN", output.Count(k.Undefined))
	}
	summary.Add("evaluations", evaluations)
	where := k.ISA
	if k.Device != job.CPU {
		where = k.Device
	}
	summary.Add("method", fmt.Sprintf("%s, %s, on %s with %s", k.Method, output.Plural(k.Cycles, "cycle"), where, output.Plural(k.Threads, "thread")))
	summary.Add("seed", fmt.Sprint(k.Seed))
}

func addReading(summary *output.Table, read *model.Reading) {
	if read != nil {
		summary.Add("read", read.String())
	}
}

func reportsTable(reports output.Object[output.Number], digits int) output.Table {
	t := output.Table{Header: []string{"report", "value"}}
	for _, r := range reports {
		t.Add(r.Key, output.Rounded(float64(r.Value), digits))
	}
	return t
}
