package run

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/grouped"
)

const (
	// mostListed groups, a plate of 384 wells, are printed when there is no --output.
	mostListed = 384
	// mostSampled groups, evenly spaced, give the spread of each parameter.
	mostSampled = 4000
)

// groupsFitted is the result of fit --by. It keeps only a bounded account of the groups.
type groupsFitted struct {
	List       json.RawMessage `json:"groups,omitzero"` // unless it has been streamed
	By         string          `json:"by"`
	Names      []string        `json:"names"`
	Fitted     int             `json:"fitted"`
	Warned     int             `json:"warned"`
	Failed     int             `json:"failed"`
	Unfinished int             `json:"unfinished"`
	runKeys

	table                    *grouped.Table
	firstWarning, firstError string
	listing                  output.Table
	lists                    bool
	sample                   [][]float64 // for each parameter, each report, and the residual sd
	exhibits
	buffer   *bytes.Buffer
	streamed bool
}

func newGroupsFitted(s *session, t *grouped.Table) *groupsFitted {
	r := &groupsFitted{By: s.By, Names: s.problem.Names(), table: t, lists: s.Results == "" && !s.JSON}
	r.illustrated = s.Report != ""
	r.sample, r.listing.Header = make([][]float64, len(r.Names)+len(t.Reports)+1), []string{s.By}
	for _, name := range slices.Concat(r.Names, t.Reports) {
		r.listing.Header = append(r.listing.Header, name, "std. error")
	}
	r.listing.Header = append(r.listing.Header, "residual sd", "rows")
	return r
}

func (r *groupsFitted) add(f groupFit) {
	if r.lists && len(r.listing.Rows) < mostListed {
		r.list(f)
	}
	if f.err != nil {
		if r.Failed++; r.Failed == 1 {
			r.firstError = fmt.Sprintf("%.80q: %v", r.table.Labels[f.group], f.err)
		}
		return
	}
	r.Fitted++
	r.Evaluations, r.Undefined, r.Cycles = r.Evaluations+f.Evaluations, r.Undefined+f.Undefined, r.Cycles+f.Cycles
	if len(f.Warnings) > 0 {
		if r.Warned++; r.Warned == 1 {
			r.firstWarning = fmt.Sprintf("%.80q: %s", r.table.Labels[f.group], f.Warnings[0])
		}
	}
	all := int64(r.table.Len())
	sampled := int64(f.group)*mostSampled%all < mostSampled
	if r.illustrated {
		r.consider(f, sampled)
	}
	if sampled {
		j := 0
		for _, values := range [...][]float64{f.X, f.reports, {f.residualSD()}} {
			for _, x := range values {
				if j++; x-x == 0 {
					r.sample[j-1] = append(r.sample[j-1], x)
				}
			}
		}
	}
}

func (f groupFit) residualSD() float64 {
	if f.StdErr == nil {
		return math.NaN()
	}
	return f.ResidualSD
}

func (r *groupsFitted) list(f groupFit) {
	const digits = 2 // of a standard error, so that a row fits a terminal
	row := []string{r.table.Labels[f.group]}
	if f.err != nil {
		row = append(row, slices.Repeat([]string{"-"}, len(r.listing.Header)-2)...)
		message, _, _ := strings.Cut(f.err.Error(), "\n")
		r.listing.Add(append(row, output.Count(r.table.Rows(f.group)), "error: "+message)...)
		return
	}
	stdErr := slices.Concat(f.StdErr, f.reportsStdErr)
	for j, x := range slices.Concat(f.X, f.reports) {
		switch {
		case f.StdErr == nil || !(stdErr[j] > 0):
			row = append(row, output.Rounded(x, errorDigits), "-")
		case math.Abs(x) < stdErr[j]/10: // at the place of its error, it might show as 0
			row = append(row, output.Rounded(x, digits), output.Beside(stdErr[j], stdErr[j], digits))
		default:
			row = append(row, output.Beside(x, stdErr[j], digits), output.Beside(stdErr[j], stdErr[j], digits))
		}
	}
	row = append(row, output.Rounded(f.residualSD(), 3), output.Count(r.table.Rows(f.group)))
	if len(f.Warnings) > 0 {
		row = append(row, "warning: "+strings.Join(f.Warnings, " | "))
	}
	r.listing.Add(row...)
}

func (r *groupsFitted) sampleNames() []string {
	return slices.Concat(r.Names, r.table.Reports, []string{"residual sd"})
}

func (r *groupsFitted) Tables() []output.Table {
	spread := output.Table{Header: []string{"over the groups", "5%", "25%", "median", "75%", "95%"}}
	for j, name := range r.sampleNames() {
		values, row := slices.Sorted(slices.Values(r.sample[j])), []string{name}
		if len(values) < 2 {
			continue
		}
		for _, share := range [...]float64{0.05, 0.25, 0.5, 0.75, 0.95} {
			at, part := math.Modf(share * float64(len(values)-1))
			row = append(row, output.Rounded(values[int(at)]+part*(values[int(at)+1]-values[int(at)]), errorDigits))
		}
		spread.Add(row...)
	}
	var summary output.Table
	counts := fmt.Sprintf("%s of %s fitted", output.Count(r.Fitted), output.Count(r.table.Len()))
	for i, n := range [...]int{r.Warned, r.Failed, r.Unfinished} {
		if n > 0 {
			counts += ", " + output.Count(n) + [...]string{" with a warning", " failed", " unfinished"}[i]
		}
	}
	if r.lists && r.Fitted+r.Failed > mostListed {
		counts += fmt.Sprintf("; the first %d are shown, and --output FILE writes them all", mostListed)
	}
	summary.Add("groups", counts)
	addReading(&summary, r.Read)
	summary.Add("time", fmt.Sprintf("%s s, on %s with %s", output.Rounded(r.Seconds, 3), r.ISA, output.Plural(r.Threads, "thread")))
	summary.Add("seed", fmt.Sprint(r.Seed))
	return []output.Table{r.listing, spread, summary}
}
