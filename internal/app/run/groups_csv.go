package run

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/grouped"
)

// outputBuffer is the number of bytes of results that are gathered for one write.
const outputBuffer = 256 << 10

// groupsCSV writes a row for each group.
type groupsCSV struct {
	to     io.Writer
	table  *grouped.Table
	text   []byte
	failed bool
	// intervals says that the ends of each parameter's interval follow its standard error.
	intervals bool
	numbers   int // in a row, before its length
}

func newGroupsCSV(to io.Writer, by string, names []string, table *grouped.Table, intervals bool) *groupsCSV {
	var header []string
	add := func(names ...string) {
		for _, name := range names {
			header = append(header, output.Distinct(header, name)...)
		}
	}
	add(by)
	for j, name := range slices.Concat(names, table.Reports) {
		if add(name, name+"_stderr"); intervals && j < len(names) {
			add(name+"_lower", name+"_upper")
		}
	}
	c := &groupsCSV{to: to, table: table, intervals: intervals, numbers: len(header)}
	add("value", "rows", "stop", "warnings", "error")
	c.text = output.AppendRow(nil, header...)
	return c
}

func (c *groupsCSV) write(f groupFit) error {
	c.text = append(output.AppendText(c.text, c.table.Labels[f.group]), ',')
	if f.err != nil {
		c.text = append(c.text, strings.Repeat(",", c.numbers)...)
		c.text = append(strconv.AppendInt(c.text, int64(c.table.Rows(f.group)), 10), ",,,"...)
		c.text = output.AppendText(c.text, f.err.Error())
	} else {
		if c.intervals {
			c.interleave(f.X, f.StdErr, f.IntervalLower, f.IntervalUpper)
		} else {
			c.interleave(f.X, f.StdErr)
		}
		c.interleave(f.reports, f.reportsStdErr)
		c.text = append(output.AppendNumber(c.text, f.Value), ',')
		c.text = append(strconv.AppendInt(c.text, int64(c.table.Rows(f.group)), 10), ',')
		c.text = append(append(c.text, f.Stop...), ',')
		c.text = append(output.AppendText(c.text, strings.Join(f.Warnings, " | ")), ',')
	}
	if c.text = append(c.text, '\n'); len(c.text) >= outputBuffer {
		return c.flush()
	}
	return nil
}

// interleave adds the first number of each list, then the second, and so on. A nil list gives empty cells.
func (c *groupsCSV) interleave(lists ...[]float64) {
	for j := range lists[0] {
		for _, list := range lists {
			if list != nil {
				c.text = output.AppendNumber(c.text, list[j])
			}
			c.text = append(c.text, ',')
		}
	}
}

func (c *groupsCSV) flush() error {
	_, err := c.to.Write(c.text)
	c.text, c.failed = c.text[:0], err != nil
	return err
}
