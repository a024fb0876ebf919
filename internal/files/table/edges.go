package table

import (
	"fmt"
	"math"
	"slices"
)

// This file has the rules for the rows at the ends of a table that are not observations.

const (
	longestFooter     = 100
	longestSummary    = 12
	longestUnlabelled = 4
	fewestRows        = 2 // that can be summarised
	// A row with no label must sum up so many rows, and show digits so fine beside its size or their spread,
	// that an observation matches by chance about once in a hundred for each column.
	fewestUnlabelled, fine = 4, 0.01
	// labelledSlack allows for a sum of numbers that were rounded afterwards, where more than the sum speaks for it.
	labelledSlack = 0.005
)

// isApart reports whether more lines lie between two adjacent rows than between the next two inwards.
func (s *Selection) isApart(outer, inner int) bool {
	gap := func(a, b int) int { return max(s.Lines[a]-s.Lines[b], s.Lines[b]-s.Lines[a]) }
	next := 2*inner - outer
	return 0 <= next && next < len(s.Lines) && gap(outer, inner) > gap(inner, next)
}

// numbersIn counts the selected cells of a row that have one.
func (s *Selection) numbersIn(row int) (n int) {
	for _, values := range s.Columns {
		n += oneIf(!math.IsNaN(values[row]))
	}
	return n
}

// trimFooter leaves out the notes that end a file, below an empty line or as lines of one cell.
func (s *Selection) trimFooter() {
	t, rows := s.table, len(s.Lines)
	end, lone := rows, len(t.header.cells) > 1
	for i := rows - 1; i >= max(fewestRows, rows-longestFooter) && s.numbersIn(i) < len(s.Columns); i-- {
		r := s.record(i)
		_, words := t.count(r.cells)
		isNote := r.extent() == 1 && !isValue(r.cells[0]) && !t.missing.has(r.cells[0])
		if !isNote && (words == 0 || isValue(r.cells[0])) {
			break
		}
		if lone = lone && isNote && (len(r.cells) == 1 || words > 0 || labelOf(&r).clear); lone || s.isApart(i, i-1) {
			end = i
		}
	}
	for i := end; i < rows; i++ {
		if s.numbersIn(i) > 0 {
			s.warn(s.Lines[i], "", "the row was left out, with the other notes or summaries below the table")
			break
		}
	}
	if end < rows {
		s.keepRange(0, end, "footer")
	}
}

// trimSummaries leaves out the totals, means and the like at either end, and warns of others.
func (s *Selection) trimSummaries() {
	rows := len(s.Lines)
	if len(s.Columns) == 0 || rows <= fewestRows {
		return
	}
	top, bottom := s.edge(0, 1), s.edge(rows-1, -1)
	// All but the ends is summed once, for both.
	margin := min(max(len(top.labels), len(bottom.labels), longestUnlabelled), rows/2)
	core := s.momentsOf(margin, rows-margin)
	last := bottom.summary(core, margin, len(top.labels))
	if last == 0 && len(top.labels) > 0 {
		last = bottom.summary(core, margin, 0)
	}
	first := top.summary(core, margin, last)
	if first+last > 0 {
		for _, block := range [][]int{s.Lines[:first], s.Lines[rows-last:]} {
			if len(block) == 1 {
				s.warn(block[0], "", "the row was left out: it is a total, mean or other summary of the rest, not an observation")
			} else if len(block) > 1 {
				s.warn(block[0], "", fmt.Sprintf("the rows from here to line %d were left out: they are totals, means or other summaries of the rest, not observations", block[len(block)-1]))
			}
		}
		s.keepRange(first, rows-last, "summary")
	}
}

func (s *Selection) momentsOf(first, end int) []moments {
	all := make([]moments, len(s.Columns))
	for j, values := range s.Columns {
		all[j].add(values[first:end]...)
	}
	return all
}

// edge is an end of the table.
type edge struct {
	*Selection
	outermost, inwards int
	labels             []label // of the run of rows there that have the name of a statistic
}

func (s *Selection) edge(outermost, inwards int) edge {
	e := edge{Selection: s, outermost: outermost, inwards: inwards}
	for depth := range min(longestSummary, len(s.Lines)-fewestRows) {
		r := s.record(e.row(depth))
		l := labelOf(&r)
		if l.statistics == nil {
			break
		}
		e.labels = append(e.labels, l)
	}
	return e
}

// row returns the row that has so many outside it.
func (e *edge) row(depth int) int { return e.outermost + depth*e.inwards }

// summary returns the size of the largest block at the edge that summarises the other rows, leaving
// aside so many at the far edge. core has the moments of all but a margin at each end.
func (e *edge) summary(core []moments, margin, aside int) int {
	rows := len(e.Lines)
	deepest := min(max(len(e.labels), longestUnlabelled), rows-aside-fewestRows)
	rest, covered := slices.Clone(core), [2]int{margin, rows - margin} // by depth
	if deepest > margin || aside > margin {
		rest, covered = make([]moments, len(core)), [2]int{rows - aside, rows - aside}
	}
	include := func(from, to int) {
		for j, values := range e.Columns {
			for depth := from; depth < to; depth++ {
				rest[j].add(values[e.row(depth)])
			}
		}
	}
	include(covered[1], rows-aside)
	for size := deepest; size > 0; size-- {
		include(size, covered[0])
		covered[0] = size
		if (&block{*e, size, rows - aside, rest}).isSummary() {
			return size
		}
	}
	return 0
}

// block is the rows at an edge, on trial as a summary of those from there to a depth.
type block struct {
	edge
	size, end int
	rest      []moments
}

// isSummary requires, from the inside out, that each row holds a statistic until one does
// so beyond chance. For the rows outside that one, the name of a statistic is enough.
func (b *block) isSummary() bool {
	convinced := false
	for depth := b.size - 1; depth >= 0; depth-- {
		row, labelled := b.row(depth), depth < len(b.labels)
		switch {
		case labelled && (convinced || b.holdsWhatItSays(row, b.labels[depth])), b.givesItselfAway(row):
			convinced = true
		case convinced && b.numbersIn(row) == 0, b.holdsAny(row, convinced || labelled):
		default:
			return false
		}
	}
	return convinced
}

func (b *block) holdsWhatItSays(row int, l label) bool {
	numbers := b.numbersIn(row)
	return slices.ContainsFunc(l.statistics, func(i int) bool {
		n := b.agreeing(row, i, labelledSlack)
		return n > 0 && (n == numbers || l.clear && (i == total || 2*n >= numbers))
	})
}

// agreeing counts the cells of a row that hold a statistic of their columns.
func (b *block) agreeing(row, statistic int, slack float64) (n int) {
	for j, values := range b.Columns {
		var x, y float64
		if of := statistics[statistic].of; of != nil {
			x, y = of(&b.rest[j])
		} else if x, y = same(math.NaN()); statistic == middle {
			from, to := b.row(b.size), b.row(b.end-1)
			x, y = same(median(values[min(from, to) : max(from, to)+1]))
		}
		n += oneIf(rounds(values[row], x, slack) || y != x && rounds(values[row], y, slack))
	}
	return n
}

// holdsAny reports whether a row has the same statistic of every column. In a block that is not set
// apart, only a measure of spread counts, in a row that is suspect: an observation may equal the others.
func (b *block) holdsAny(row int, suspect bool) bool {
	apart := b.isApart(b.row(b.size-1), b.row(b.size))
	for i := 0; i < len(statistics) && (apart || suspect); i++ {
		if s := &statistics[i]; (s.spread || apart && s.of != nil) && b.agreeing(row, i, 0) == len(b.Columns) {
			return true
		}
	}
	return false
}

// givesItselfAway reports whether a row with no label is a total, mean or deviation of every column, beyond
// chance. An observation that is the sum of the others is common among a few small counts, and one
// that is their mean is common in a designed experiment, so a row that is not set apart must show more.
func (b *block) givesItselfAway(row int) bool {
	var count, varied, beyond, detailed int
	var precise, towering bool
	for j, values := range b.Columns {
		m, v := &b.rest[j], values[row]
		if !(m.span() > 0) || math.IsNaN(v) {
			continue
		}
		count, varied, beyond = max(count, int(m.count)), varied+1, beyond+oneIf(v > m.greatest || v < m.least)
		precise = precise || math.Abs(v-m.mean()) < fine*m.span() && lastDigit(v) < fine*m.span()
		detailed += oneIf(lastDigit(v) < fine*v)
		towering = towering || m.least >= 0 && v > 2*m.greatest && lastDigit(v) < fine*v
	}
	holds := func(statistic int, slack float64) bool { return b.agreeing(row, statistic, slack) == b.numbersIn(row) }
	if count >= fewestUnlabelled && detailed > 1 && holds(deviation, 0) {
		return true
	}
	if b.isApart(b.row(b.size-1), b.row(b.size)) && count > fewestRows {
		return beyond > 0 && holds(total, labelledSlack) || precise && holds(mean, 0)
	}
	return count >= fewestUnlabelled && ((beyond > 1 || towering) && holds(total, 0) || varied > 1 && precise && holds(mean, 0))
}
