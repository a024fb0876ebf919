package table

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"slices"
)

// This file warns of rows that are kept, but may be summaries or belong to another table.

// deepest is how many rows are searched for a summary that is not at an end.
const deepest = 200

// warnOfSuspects gives the first warning that applies, since one row may show several signs.
func (s *Selection) warnOfSuspects() {
	if s.table.IsJSON() || len(s.Columns) == 0 {
		return
	}
	before := len(s.Warnings)
	for _, check := range [...]func(){s.warnOfLabels, s.warnOfTotal, s.warnOfSubtotals, s.warnOfMedian, s.warnOfRestart} {
		if check(); len(s.Warnings) > before {
			return
		}
	}
}

// warnOfLabels warns of a row that is kept though it is labelled as a summary: one at an
// end, or one near the top that is the total or mean of the rows just above it.
func (s *Selection) warnOfLabels() {
	t, rows := s.table, len(s.Lines)
	ends := []edge{s.edge(0, 1), s.edge(rows-1, -1)}
	hasText := len(t.numeric) < len(t.header.cells) || slices.Contains(t.numeric, noValue)
	var r record
	var clear, labelled int // counts of rows
	run := 0                // the first row since the last with a clear label
	for from, row := t.header.body, 0; hasText && row < min(rows, deepest) && from.line < 10*deepest && from.next(&r) == nil; {
		if r.line != s.Lines[row] {
			continue
		}
		l := labelOf(&r)
		if labelled += oneIf(l.statistics != nil); l.clear {
			b := block{edge: edge{Selection: s}, rest: s.momentsOf(run, row)}
			if row-run >= fewestRows && max(b.agreeing(row, total, 0), b.agreeing(row, mean, 0)) == len(s.Columns) {
				s.warnOfLabel(row, l)
				return
			}
			clear, run = clear+1, row+1
		}
		row++
	}
	// A word that many rows have is a category.
	const mostUses = 3
	for _, e := range ends {
		if depth := slices.IndexFunc(e.labels, func(l label) bool { return l.clear }); depth >= 0 && clear-len(e.labels) < mostUses {
			s.warnOfLabel(e.row(depth), e.labels[depth])
		} else if labelled <= len(e.labels) && 2*len(e.labels) < rows && e.labelsStandOut() {
			s.warnOfLabel(e.outermost, e.labels[0])
		} else if l, found := s.strayWord(e.outermost); found && e.inwards < 0 {
			s.warnOfLabel(e.outermost, l)
		}
	}
}

// labelsStandOut reports whether labels that may mean something else, such as SD or Max, are unlike the names
// of observations: there are several, or one cannot be checked, or it follows a name with a number in it.
func (e *edge) labelsStandOut() bool {
	if len(e.labels) == 0 {
		return false
	}
	l, next := e.labels[0], e.record(e.row(len(e.labels)))
	if l.at >= len(next.cells) || isValue(l.cell) && isValue(next.cells[l.at]) { // as 25% beside 20%
		return false
	}
	return len(e.labels) > 1 || l.isUncheckable() || slices.ContainsFunc(next.cells[l.at], isDigit)
}

// warnOfTotal warns of a last row that is kept though one of its cells towers over its column, and is its sum.
func (s *Selection) warnOfTotal() {
	last := len(s.Lines) - 1
	for j, values := range s.Columns {
		v := values[last]
		if last < fewestUnlabelled || lastDigit(v) > fine*v || slices.ContainsFunc(values[:last], func(x float64) bool { return x < 0 || 2*x >= v }) {
			continue
		}
		var rest moments
		if rest.add(values[:last]...); rounds(v, rest.total(), 0) {
			s.warn(s.Lines[last], s.columns[j].name, "the cell is the sum of those above it, but the row was read as an observation; if it is a total, delete it")
			return
		}
	}
}

// warnOfSubtotals warns of rows with no label that hold the sum of those since the last, if chance cannot explain them.
func (s *Selection) warnOfSubtotals() {
	const unlikely = 1e-5
	for j, values := range s.Columns {
		chance, first, run, sum := 1.0, 0, 0, 0.0
		for row, v := range values[:min(len(values), deepest)] {
			if v < 0 {
				break
			}
			// In a series that doubles, a term is also the sum of those before it, but the next is no smaller.
			if row-run < fewestRows || !isSum(v, sum) || row+1 < len(values) && values[row+1] >= v {
				sum += v
				continue
			}
			for _, column := range s.Columns {
				chance *= chanceOfSum(column[run:row], column[row])
			}
			if first = cmp.Or(first, row); chance < unlikely {
				s.warn(s.Lines[first], s.columns[j].name, "the cell is the sum of those above it, but the row was read as an observation; if it is a subtotal, delete it and any others")
				return
			}
			if run, sum = row+1, 0; run < len(values) && values[run] == values[0] {
				break // a design that repeats, such as 1, 2, 3, is no new evidence
			}
		}
	}
}

func isSum(v, sum float64) bool { return v > 0 && math.Abs(v-sum) <= 1e-9*v }

// chanceOfSum returns 1 unless v is the sum of the terms, and then the share of v that is their common unit.
func chanceOfSum(terms []float64, v float64) float64 {
	sum, unit := 0.0, v
	for _, term := range terms {
		sum += term
		for rest := math.Abs(term); rest > 1e-9*math.Abs(v); { // Euclid's algorithm
			unit, rest = rest, math.Abs(math.Remainder(unit, rest))
		}
	}
	if !isSum(v, sum) {
		return 1
	}
	return unit / v
}

// warnOfMedian warns of a last row that is the median of several columns, and no copy of an observation.
func (s *Selection) warnOfMedian() {
	last, varied, telling := len(s.Lines)-1, 0, false
	// In rows of no order, a typical observation may as well be last as anywhere.
	endsOrder := func(values []float64) bool { return risingRows(values) == last }
	if last < fewestUnlabelled || last > deepest || !slices.ContainsFunc(s.Columns, endsOrder) {
		return
	}
	for _, values := range s.Columns {
		v, rest := values[last], slices.Clone(values[:last])
		if slices.Sort(rest); !rounds(v, median(rest), 0) {
			return
		}
		varied += oneIf(rest[0] < rest[last-1])
		telling = telling || lastDigit(v) < fine*(rest[last/2+1]-rest[(last-1)/2-1])
	}
	for row := range last {
		telling = telling && slices.ContainsFunc(s.Columns, func(values []float64) bool { return values[row] != values[last] })
	}
	if varied > 1 && telling {
		s.warn(s.Lines[last], "", "the row is the median of those above it, but was read as an observation; if it is a summary, delete it")
	}
}

// risingRows counts the values up to the first that is no greater than the one before.
func risingRows(values []float64) int {
	n := 1
	for n < len(values) && values[n] > values[n-1] {
		n++
	}
	return n
}

// warnOfRestart warns of a column that rises, and starts again below an empty line or a comment,
// where no other column tells the blocks apart.
func (s *Selection) warnOfRestart() {
	const fewest = 3 // rows of a block
	if s.Skipped["blank"]+s.Skipped["comment"] == 0 {
		return
	}
	for j, values := range s.Columns {
		n := risingRows(values)
		if n < fewest || values[min(n, len(values)-1)] > values[1] || risingRows(values[n:]) < fewest || !s.isApart(n, n-1) {
			continue
		}
		first, last, next := s.record(0), s.record(n-1), s.record(n)
		var between record
		above := s.table.header.body
		if above.at = lineBefore(above.text, next.start); above.next(&between) != nil || !between.blank() && !isComment(between.text) {
			continue
		}
		for at := range min(len(first.cells), len(last.cells), len(next.cells)) {
			if bytes.Equal(first.cells[at], last.cells[at]) && !bytes.Equal(first.cells[at], next.cells[at]) {
				return
			}
		}
		s.warn(s.Lines[n], s.columns[j].name, "the values start again after a break, and the blocks were read as one table; "+
			"if they are replicates, remove the break, and if not, add a column that names each block")
		return
	}
}

// strayWord finds a word, in any language, that starts a row where the others have their serial number.
func (s *Selection) strayWord(row int) (label, bool) {
	t, r := s.table, s.record(row)
	if len(t.numeric) == 0 || t.numeric[0] == noValue || row < fewestRows || isValue(r.cells[0]) || t.missing.has(r.cells[0]) {
		return label{}, false
	}
	first := s.record(0)
	return label{cell: r.cells[0]}, isValue(first.cells[0]) && !slices.ContainsFunc(r.cells[0], isDigit)
}

func (s *Selection) warnOfLabel(row int, l label) {
	advice := "delete it"
	if cells := s.table.header.cells; l.at < len(cells) && isSimple(cells[l.at]) && isSimple(l.cell) {
		name := readable(cells[l.at])
		if slices.Contains(cells[l.at], ' ') || isDigit(name[0]) {
			name = "`" + name + "`"
		}
		advice = fmt.Sprintf(`leave it out with --where '%s != "%s"'`, name, l.cell)
	}
	s.warn(s.Lines[row], "", fmt.Sprintf("the row labelled %s was read as an observation; if it is a summary, %s", quote(l.cell), advice))
}

// isSimple reports whether text is safe to show inside a command.
func isSimple(text []byte) bool {
	return len(text) > 0 && !slices.ContainsFunc(text, func(c byte) bool { return c|0x20-'a' >= 26 && !isDigit(c) && c != ' ' && c != '_' })
}
