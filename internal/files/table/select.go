package table

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"time"
)

// Selection is some columns of a table, with an account of the lines that gave no row.
type Selection struct {
	Columns [][]float64 // NaN where a cell has no finite number, until Complete
	Labels  []Labels
	Lines   []int // where each row starts in the file; in JSON, its place in the lists

	HeaderLine int            // 0 if there is none
	Skipped    map[string]int // lines, by the reason
	Dropped    int            // rows that Complete left out
	Warnings   []string

	table   *Table
	columns []column // of Columns, then of Labels
	end     scanner  // after the last line
}

// Select reads the named columns as finite numbers. A row that lacks one is an error, unless dropMissing is set.
func (t *Table) Select(names []string, dropMissing bool) (*Selection, error) {
	s, err := t.Read(names, nil)
	if err == nil {
		err = s.Complete(dropMissing)
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

// Read reads some columns as numbers and some as text, on all threads. The Selection has at least one row.
func (t *Table) Read(numbers, labels []string) (*Selection, error) {
	names := slices.Concat(numbers, labels)
	t, err := t.For(names)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(names, func(name string) bool { return !t.Has(name) }) {
		t.adoptRival(names, len(names))
	}
	s := &Selection{table: t, HeaderLine: t.header.line, Columns: make([][]float64, len(numbers)), Labels: make([]Labels, len(labels))}
	if err := s.read(names); err != nil {
		return nil, t.named(err)
	}
	return s, nil
}

func (s *Selection) read(names []string) error {
	t := s.table
	if err := t.checkHeader(); err != nil {
		return err
	}
	for j, name := range names {
		at, err := t.find(name)
		if err != nil {
			return err
		}
		if s.columns = append(s.columns, column{name: name, at: at, missing: t.missing}); j < len(s.Columns) {
			s.columns[j].notation = t.notation(at)
		}
	}
	readAll := s.readRows
	if t.IsJSON() {
		readAll = s.readLists
	}
	for again := true; again; {
		s.Skipped, s.Warnings = map[string]int{}, nil
		err := readAll()
		if err == nil {
			again, err = s.settle()
		}
		if err != nil {
			return err
		}
	}
	switch {
	case len(s.Lines) == 0 && t.IsJSON():
		return &Error{Cause: "the lists are empty"}
	case len(s.Lines) == 0:
		return &Error{Line: t.header.line, Cause: "there are no rows below the header"}
	case !t.IsJSON():
		s.accountForHeader()
		s.trimFooter()
		s.trimSummaries()
	}
	s.finishTimes()
	s.warnOfUnfilled()
	return nil
}

// notation returns how a column is written.
func (t *Table) notation(at int) notation {
	if at < len(t.numeric) && t.numeric[at] == plain {
		return notation{kind: plain}
	}
	return survey(t.cells(at), t.missing)
}

// cells yields those of a column, up to any fault.
func (t *Table) cells(at int) iter.Seq[[]byte] {
	if t.IsJSON() {
		if _, err := t.members[at].shape(); err == nil {
			return t.members[at].cells()
		}
	}
	return func(yield func([]byte) bool) {
		var r record
		for s := t.header.body; !s.done() && s.next(&r) == nil; {
			if at < len(r.cells) && (t.marked || !isComment(r.text)) && !yield(r.cells[at]) {
				return
			}
		}
	}
}

// HoldsTimes reports whether a column that t Has is of dates or clock times.
func (t *Table) HoldsTimes(name string) bool {
	return t.notation(t.index.find(name)[0].at).kind >= clockTime
}

func (s *Selection) settle() (again bool, err error) {
	numeric, elsewhere := s.columns[:len(s.Columns)], s.table.forms
	for j := range numeric {
		elsewhere |= numeric[j].seen
	}
	for j := range numeric {
		changed, err := numeric[j].settle(&s.table.layout, elsewhere)
		if err != nil {
			return false, err
		}
		again = again || changed
	}
	return again, nil
}

func (s *Selection) accountForHeader() {
	h := s.table.header
	if h.line == 0 {
		s.skip("preamble", h.body.line-1)
	} else {
		s.skip("preamble", h.line-1)
		s.skip("subheading", h.body.line-h.line-h.lines)
	}
	if h.doubt != "" {
		s.warn(h.line, "", h.doubt)
	}
	if s.table.unsaved > 0 {
		s.warn(s.table.unsaved, "", "the row's formulas were saved without values, and such rows are left out; to read them, open the workbook in a spreadsheet program, recalculate it and save it")
	}
	for _, doubt := range s.table.doubts {
		if doubt.Line < h.body.line || h.line == 0 {
			s.warn(doubt.Line, "", doubt.Cause)
		}
	}
}

func (s *Selection) finishTimes() {
	for j, values := range s.Columns {
		switch c := &s.columns[j]; c.kind {
		case calendarDate:
			c.values = values
			c.countDays()
		case plain:
			if arePackedDates(values) {
				s.warn(s.Lines[0], c.name, "the numbers look like dates, but were read as numbers, which jump at the end of a month; if they are dates, write them as YYYY-MM-DD")
			}
		case clockTime:
			for i := 1; i < len(values); i++ {
				// The elapsed times of a second run go back too, but not to before the first.
				back := values[i-1] - values[i]
				if values[i-1] < secondsPerDay && (back > secondsPerDay*3/4 && values[i] > 0 || back >= secondsPerDay/2 && values[i] < values[0] && slices.IsSorted(values[:i]) && slices.Max(values[i:]) > 0) {
					s.warn(s.Lines[i], c.name, "the time goes back, as if past midnight, and no day was added; if it is the next day, write the dates too")
					break
				}
			}
		}
	}
}

// warnOfUnfilled finds groups that are named only in their first rows, as merged cells are when saved as text.
func (s *Selection) warnOfUnfilled() {
	for j, l := range s.Labels {
		empty := slices.Index(l.Levels, "")
		if empty != 1 || len(l.Levels) < 3 {
			continue
		}
		named := 0
		for _, code := range l.Codes {
			named += oneIf(int(code) != empty)
		}
		if named == len(l.Levels)-1 && 2*named <= len(l.Codes) && int(l.Codes[len(l.Codes)-1]) == empty {
			s.warn(s.Lines[1], s.columns[len(s.Columns)+j].name, fmt.Sprintf(
				"the cell is empty, so the row is not taken for one of %s above it; if it is, repeat each label in all its rows", quote([]byte(l.Levels[0]))))
		}
	}
}

// Unit says what the numbers of one of the Columns count, or is "" if its cells are plain numbers.
func (s *Selection) Unit(column int) string {
	switch c := &s.columns[column]; c.kind {
	case clockTime:
		return "seconds"
	case calendarDate:
		earliest := time.Unix(c.origin+int64(math.Floor(c.earliest)), 0).UTC()
		if earliest.Unix()%secondsPerDay == 0 {
			return "days since " + earliest.Format(time.DateOnly)
		}
		return "days since " + earliest.Format(time.DateTime)
	default:
		return readable([]byte(c.unit))
	}
}

// Time returns the number that a date or a clock time would have in one of the Columns.
func (s *Selection) Time(column int, text string) (value float64, ok bool) {
	c := &s.columns[column]
	value, f := c.parse([]byte(text))
	if c.kind == calendarDate {
		value = (value - c.earliest) / secondsPerDay
	}
	return value, f != notNumber && f != hoursOrMinutes && (f != dayOrMonthFirst || c.seen.has(dayFirst) || c.settled.has(monthFirst))
}

// Keep leaves out the rows that are not to be kept, counts them under a reason, and returns their number.
func (s *Selection) Keep(keep []bool, reason string) int {
	before := len(s.Lines)
	s.Lines = filter(s.Lines, keep)
	for j := range s.Columns {
		s.Columns[j] = filter(s.Columns[j], keep)
	}
	for j := range s.Labels {
		s.Labels[j].Codes = filter(s.Labels[j].Codes, keep)
		s.Labels[j].compact()
	}
	s.skip(reason, before-len(s.Lines))
	return before - len(s.Lines)
}

// keepRange is Keep for the rows from first up to end.
func (s *Selection) keepRange(first, end int, reason string) {
	keep := make([]bool, len(s.Lines))
	for i := first; i < end; i++ {
		keep[i] = true
	}
	s.Keep(keep, reason)
}

func filter[T any](values []T, keep []bool) []T {
	n := 0
	for i, v := range values {
		values[n] = v
		n += oneIf(keep[i])
	}
	return slices.Clip(values[:n])
}

func (s *Selection) skip(reason string, lines int) {
	if lines > 0 {
		s.Skipped[reason] += lines
	}
}

func (s *Selection) warn(line int, column, cause string) {
	const most = 20
	if s.table.IsJSON() {
		line, cause = 0, fmt.Sprintf("value %d: %s", line, cause)
	}
	if len(s.Warnings) < most {
		s.Warnings = append(s.Warnings, (&Error{File: s.table.file, Line: line, Column: column, Cause: cause}).Error())
	}
}

// record reads a row again, counting lines from the nearer end of the file.
func (s *Selection) record(row int) (r record) {
	line, from := s.Lines[row], s.table.header.body
	if s.end.line-line < line-from.line {
		from = s.end
		for from.at = min(from.at, len(from.text)); from.line > line; from.line-- {
			from.at = lineBefore(from.text, from.at)
		}
	}
	for from.line < line {
		for !from.atLineEnd() {
			from.at++
		}
		from.skipLineEnd()
	}
	_ = from.next(&r) // it has been read once
	return r
}

// HasGaps reports whether any of the Columns may have a NaN.
func (s *Selection) HasGaps() bool {
	return slices.ContainsFunc(s.columns[:len(s.Columns)], func(c column) bool { return c.gaps > 0 })
}
