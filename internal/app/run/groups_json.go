package run

import (
	"bytes"
	"context"
	"io"
	"slices"
	"time"

	"github.com/sablperf/sablperf/internal/app/output"
)

// writeJSON adds a group to the list.
func (g *groupRun) writeJSON(w io.Writer, f groupFit) error {
	entry := struct {
		Group string `json:"group"`
		*fitted
		Rows  int    `json:"rows"`
		Error string `json:"error,omitzero"`
	}{Group: g.table.Labels[f.group], Rows: g.table.Rows(f.group)}
	if f.err != nil {
		entry.Error = f.err.Error()
	} else {
		entry.fitted = g.groupKeys(f)
	}
	text, err := output.JSON(entry)
	if err != nil {
		return err
	}
	if g.done.Load() > 0 {
		_, _ = io.WriteString(w, ",") // the next write reports a failure
	}
	_, err = w.Write(text)
	return err
}

// groupKeys returns a group's result as that of a single fit.
func (g *groupRun) groupKeys(f groupFit) *fitted {
	one := session{Job: g.Job, options: g.options, searching: time.Now()}
	one.problem.Variables = g.problem.Variables
	keys, _ := one.newFitted(context.Background(), f.FitResult) // with no model it has no reports, which alone can fail
	keys.Names, keys.Seconds, keys.Warnings = g.result.Names, 0, append([]string{}, f.Warnings...)
	for i, name := range g.table.Reports {
		keys.Reports = append(keys.Reports, output.Field[output.Number]{Key: name, Value: output.Number(f.reports[i])})
		keys.ReportsStdErr = append(keys.ReportsStdErr, output.Field[output.Number]{Key: name, Value: output.Number(f.reportsStdErr[i])})
	}
	return keys
}

// opening writes the start of the JSON object before anything else.
type opening struct {
	io.Writer
	written bool
}

func (o *opening) Write(p []byte) (int, error) {
	if !o.written {
		o.written = true
		if _, err := io.WriteString(o.Writer, `{"groups":[`); err != nil {
			return 0, err
		}
	}
	return o.Writer.Write(p)
}

// listTo returns where the elements of the key "groups" go: to the stream, if there is one.
func (r *groupsFitted) listTo(stream io.Writer) io.Writer {
	if stream == nil {
		r.buffer = new(bytes.Buffer)
		return r.buffer
	}
	r.streamed = true
	return &opening{Writer: stream}
}

// RestOfJSON returns the JSON of a result, less any start of it that has gone to Surroundings.Stream.
func RestOfJSON(result Result) ([]byte, error) {
	text, err := output.JSON(result)
	if r, isGroups := result.(*groupsFitted); isGroups && r.streamed && err == nil {
		return append([]byte("],"), text[1:]...), nil // a result has at least one group
	}
	return text, err
}

func (r *groupsFitted) writeFiles(*session) error {
	if r.buffer != nil {
		r.List, r.buffer = slices.Concat([]byte("["), r.buffer.Bytes(), []byte("]")), nil
	}
	return nil
}
