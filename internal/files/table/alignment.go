package table

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"
)

// This file checks that names parted by spaces stand over their own columns.

func (l *layout) checkHeader() error {
	switch h := l.header; {
	case h.fault != "":
		return &Error{Line: h.line, Cause: h.fault + "; " + nameThem}
	case h.body.separator == spaces && 0 < l.widest && l.widest < len(h.cells):
		return &Error{Line: h.line, Cause: fmt.Sprintf(
			"the header has %d names and the rows have %d cells; put quotes around a name with a space in it, or %s", len(h.cells), l.widest, nameThem)}
	}
	return nil
}

// judgeMark decides whether the # of "# t y" names the first of three columns, or starts a comment
// that lacks a name. It can only name a column that tells the rows apart.
func (h *header) judgeMark(body []*row) {
	const enough, firstYear, lastYear = 10, 1800, 2100
	counts, rises, last := true, true, -1.0
	for i, r := range body[:min(len(body), enough)] {
		n, f := parsePlain(r.cells[0])
		counts = counts && (r.comment || f == whole && n == float64(i+1))
		rises, last = rises && (f == notNumber || f == whole && n > last && (n < firstYear || n > lastYear)), n
	}
	switch mark := quote(h.cells[0]); {
	case counts:
	case rises:
		h.doubt = mark + " was taken for the name of the first column; if it starts a comment, " + nameThem
	default:
		h.fault = fmt.Sprintf("the header has %d names after its %s and the rows have %d cells", len(h.cells)-1, mark, len(h.cells))
	}
}

// judgeSpacing finds a name with a space in it, whose second word makes up for a column that has no name.
func (h *header) judgeSpacing(names, data *row) {
	hasUnit := slices.ContainsFunc(names.cells[1:], func(cell []byte) bool { return len(cell) > 0 && (cell[0] == '(' || cell[0] == '[') })
	if hasUnit && !bytes.Contains(names.text, []byte{'"'}) || linesUpWithFewer(names.text, data.text) {
		h.doubt = "each word was taken for the name of a column, but some seem to make one name; if so, " + nameThem
	}
}

var (
	phrase = pattern(`\S+( \S+)*`)
	word   = pattern(`\S+`)
)

// linesUpWithFewer reports whether both lines are padded into columns, each phrase of the names
// stands over one cell of its own, and some cell is left over.
func linesUpWithFewer(names, data []byte) bool {
	isPadded := func(line []byte) bool { return bytes.Contains(line, []byte("  ")) && !bytes.ContainsAny(line, "\t\"") }
	if !isPadded(names) || !isPadded(data) || utf8.RuneCount(names) != len(names) {
		return false
	}
	phrases, cells := phrase().FindAllIndex(names, -1), word().FindAllIndex(data, -1)
	next := 0 // the first cell that no phrase has reached
	for _, p := range phrases {
		for next < len(cells) && cells[next][1] <= p[0] {
			next++
		}
		if next == len(cells) || cells[next][0] >= p[1] || next+1 < len(cells) && cells[next+1][0] < p[1] {
			return false
		}
		next++
	}
	return 1 < len(phrases) && len(phrases) < len(cells)
}
