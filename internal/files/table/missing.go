package table

import (
	"bytes"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"
)

// marks are the ways to write "no value" that the user has added to the usual ones.
type marks struct {
	texts   []string
	numbers []float64 // those of the texts that are numbers, so that -99 stands for -99.0 too
}

func newMarks(texts []string) (m marks) {
	for _, text := range texts {
		text = strings.TrimSpace(text)
		m.texts = append(m.texts, text)
		if value, f := parseNumber([]byte(text)); f != notNumber {
			m.numbers = append(m.numbers, value)
		}
	}
	return m
}

var (
	spreadsheetError = pattern(`^#(N/A|NV\b|NA\b|NAME\?|[\pL/0¡¿_]{3,12}[!?]|\pL/\pL)`)
	usualMarks       = []string{"", "na", "n/a", "n.a.", "<na>", "nan", "-nan", "null", "none", "missing", "-", "--", ".", "?", "\\n"}
)

func startsWithError(text []byte) bool {
	return len(text) > 2 && text[0] == '#' && text[1] != ' ' && spreadsheetError().Match(text[:min(len(text), 32)])
}

// isOverflow reports whether cell is what a spreadsheet shows in a column too narrow for its number.
func isOverflow(cell []byte) bool { return len(cell) > 1 && len(bytes.TrimLeft(cell, "#")) == 0 }

// has reports whether the text of cell says "no value".
func (m marks) has(cell []byte) bool {
	is := func(mark string) bool { return len(mark) == len(cell) && strings.EqualFold(mark, string(cell)) }
	return slices.ContainsFunc(usualMarks, is) || slices.ContainsFunc(m.texts, is) || startsWithError(cell) || isOverflow(cell)
}

func (m marks) hasNumber(value float64) bool { return slices.Contains(m.numbers, value) }

// Complete leaves out the rows that lack a number if drop is set, and else refuses the first.
// It then warns of what is left that looks like a mark of a missing value, or like a summary.
func (s *Selection) Complete(drop bool) error {
	var keep []bool
	for j, values := range s.Columns {
		if s.columns[j].gaps == 0 {
			continue
		}
		if keep == nil {
			keep = slices.Repeat([]bool{true}, len(values))
		}
		for i, v := range values {
			keep[i] = keep[i] && !math.IsNaN(v)
		}
	}
	if first := slices.Index(keep, false); first >= 0 {
		if some := slices.Contains(keep, true); !some || !drop {
			return s.table.named(s.refuseGap(first, some))
		}
		s.Dropped = s.Keep(keep, "missing")
	}
	ends, threads := make([][2]float64, len(s.Columns)), min(runtime.GOMAXPROCS(0), len(s.Columns), 1+len(s.Lines)/leastPart)
	inParallel(threads, func(first int) {
		for j := first; j < len(ends); j += threads {
			ends[j][0], ends[j][1] = extremes(s.Columns[j])
		}
	})
	for j := range s.Columns {
		s.warnOfSentinel(j, ends[j][0], ends[j][1])
	}
	s.warnOfSuspects()
	return nil
}

// refuseGap explains a row that lacks a number. It advises dropping such rows only if others would be left.
func (s *Selection) refuseGap(row int, othersLeft bool) *Error {
	empty := slices.IndexFunc(s.Columns, func(values []float64) bool {
		return !slices.ContainsFunc(values, func(v float64) bool { return !math.IsNaN(v) })
	})
	err := s.Gap(row)
	if empty >= 0 && !s.table.IsJSON() {
		err = s.gapIn(row, empty)
	}
	switch {
	case othersLeft:
		err.Cause += " (--drop-missing leaves such rows out)"
	case empty >= 0 && err.Column != "":
		err.Cause += ", and no row has a number in this column"
	default:
		err.Cause += fmt.Sprintf(", and none of the %d rows has a number in every column that is used", len(s.Lines))
	}
	return err
}

// Gap says why a row has a NaN. It takes time in proportion to the file.
func (s *Selection) Gap(row int) *Error {
	if s.table.IsJSON() {
		return s.missingItem(row)
	}
	return s.gapIn(row, 0)
}

// gapIn blames the first column from the one given whose cell has no number, or else the shape of the row.
func (s *Selection) gapIn(row, from int) *Error {
	t, r := s.table, s.record(row)
	for _, c := range s.columns[from:len(s.Columns)] {
		err := &Error{File: t.file, Line: r.line, Column: c.name}
		if c.at >= len(r.cells) {
			err.Cause = "the row ends before this column"
			return err
		}
		cell := r.cells[c.at]
		switch value, f := c.parse(cell); {
		case len(cell) == 0 && t.grid:
			err.Cause = "the cell is empty, or a formula whose value was not saved"
		case len(cell) == 0:
			err.Cause = "the cell is empty"
		case t.missing.has(cell) || f != notNumber && c.isMark(value, cell):
			err.Cause = quote(cell) + " marks a missing value"
		case f != notNumber || c.coded:
			continue
		case c.kind == calendarDate:
			err.Cause = quote(cell) + " is not a date"
		default:
			err.Cause = quote(cell) + " is not a finite number"
		}
		return err
	}
	return t.wrongWidth(&r, "")
}
