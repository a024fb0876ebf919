package run

import (
	"math"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/grouped"
)

// groupColumns are the fits of --by. A row of numbers has the estimates and reports, their
// standard errors, the sum of squares and the number of rows.
type groupColumns struct {
	numbers, intervals      []float64 // a row of intervals has the lower ends, then the upper
	stops, warnings, errors []string
}

func (h *Host) addGroup(table *grouped.Table, f groupFit, withIntervals bool) {
	if h == nil {
		return
	}
	c, parameters := &h.groups, len(table.Variables)
	names := parameters + len(table.Reports)
	if c.numbers == nil {
		c.numbers = slices.Repeat([]float64{math.NaN()}, table.Len()*(2*names+2))
		c.stops, c.warnings, c.errors = make([]string, table.Len()), make([]string, table.Len()), make([]string, table.Len())
	}
	if withIntervals && c.intervals == nil {
		c.intervals = slices.Repeat([]float64{math.NaN()}, table.Len()*2*parameters)
	}
	row := c.numbers[f.group*(2*names+2):]
	if row[2*names+1] = float64(table.Rows(f.group)); f.err != nil {
		c.errors[f.group] = f.err.Error()
		return
	}
	if withIntervals {
		copy(c.intervals[2*f.group*parameters:], f.IntervalLower)
		copy(c.intervals[(2*f.group+1)*parameters:], f.IntervalUpper)
	}
	copy(row, f.X)
	copy(row[parameters:], f.reports)
	copy(row[names:], f.StdErr)
	copy(row[names+parameters:], f.reportsStdErr)
	row[2*names], c.stops[f.group], c.warnings[f.group] = f.Value, string(f.Stop), strings.Join(f.Warnings, " | ")
}

func (c *groupColumns) publish(h *Host, r *groupsFitted) {
	h.Numbers["groups"], h.Numbers["intervals"] = c.numbers, c.intervals
	h.Texts = map[string][]string{"label": r.table.Labels, "reports": r.table.Reports, "stop": c.stops, "warnings": c.warnings, "error": c.errors}
}
