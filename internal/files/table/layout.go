package table

import (
	"bytes"
	"slices"
)

// The layout is judged from the start of the file, up to these counts.
const (
	sampleRows  = 1000
	sampleCells = 4 * MaxColumns
	sampleBytes = MaxLine
)

// hints are what is known of a table before its text is looked at.
type hints struct {
	names   []string // of the columns, in place of any header
	missing marks
	grid    bool // it is from a workbook: tabs separate, and no cell can have slipped
}

// layout is how a file arranges its table.
type layout struct {
	hints
	header   header
	headings []header // all the rows of a header that has several
	rivals   []header // other rows that could be the header
	original [][]byte // the names in the file, even if others were given
	wordless bool     // no row has words over the columns of numbers
	misnamed error    // the names given do not fit the rows
	doubts   []*Error // warnings

	numeric []kind // by column: how most of its cells are numbers, if they are
	forms   forms  // those seen in such columns
	marked  bool   // most rows start with a comment mark, so it is part of the data
	filled  int    // the cells that every sampled row has, up to its last that is not empty
	fit     int    // sampled numbers under a name, less the rows that do not fit the header
	widest  int    // the most cells in a sampled row that does
}

// row is a record of the sample.
type row struct {
	record
	forms   []form
	comment bool
	after   scanner
}

func (r *row) hasNumber() bool {
	return slices.ContainsFunc(r.forms, func(f form) bool { return f != notNumber })
}

func (r *row) hasValue() bool { return r.hasNumber() || slices.ContainsFunc(r.cells, isValue) }

var separatorLine = pattern(`^"?(?i:sep)=([[:punct:]\t])"?[\r\n]`)

// findLayout tries each separator, and takes the first that fits best.
func findLayout(text []byte, h hints) (layout, error) {
	if err := checkLines(text); err != nil {
		return layout{}, err
	}
	start, separators, most := candidates(text, h)
	var best layout
	for _, separator := range separators {
		// One column fits at most one number for each line.
		if separator == oneColumn && best.header.cells != nil && len(h.names) != 1 && (h.names != nil || best.fit >= most || best.fit > lineEnds(text[:min(len(text), sampleBytes)])) {
			continue
		}
		start.separator = separator
		rows, err := sample(start, most)
		if len(rows) == 0 {
			if err != nil && best.header.cells == nil {
				return layout{}, err
			}
			continue
		}
		if l := arrange(rows, h); (len(l.header.cells) > 1 || separator == oneColumn || h.grid) && (best.header.cells == nil || l.beats(&best)) {
			best = l
		}
	}
	switch {
	case best.header.cells == nil:
		return best, &Error{Cause: "the file is empty"}
	case h.names == nil && best.isHeaderless():
		return best, &Error{Line: best.header.line, Cause: "the table has no header; " + nameThem}
	}
	return best, best.misnamed
}

func (l *layout) beats(other *layout) bool {
	if (l.misnamed == nil) != (other.misnamed == nil) && l.fit > 0 {
		return l.misnamed == nil
	}
	// Taking tabs for spaces would move each name of a table with an unnamed index, as pandas writes it.
	if h := other.header; h.body.separator == '\t' && len(h.cells) == len(other.numeric) && len(h.cells[0]) == 0 && other.numeric[0] != noValue && other.fit > 0 {
		return false
	}
	return l.fit > other.fit && (l.fit > 0 || len(l.header.cells) > 1)
}

// candidates returns where the rows start, the separators to try, and how many rows to judge them by.
func candidates(text []byte, h hints) (start scanner, separators []byte, rows int) {
	start = scanner{text: text, line: 1}
	head := text[:min(len(text), sampleBytes)]
	if h.grid {
		return start, []byte{'\t'}, sampleRows
	}
	if h.names == nil && isCleanCSV(head) {
		return start, []byte{','}, 3
	}
	if declared := separatorLine().FindSubmatch(head[:min(len(head), 16)]); declared != nil {
		start.at = len(declared[0]) - 1
		return start, []byte{declared[1][0], oneColumn}, sampleRows
	}
	for _, separator := range []byte{'\t', ';', ',', '|', spaces} {
		if bytes.IndexByte(head, separator) >= 0 || separator == spaces && bytes.IndexByte(head, '\t') >= 0 {
			separators = append(separators, separator)
		}
	}
	return start, append(separators, oneColumn), sampleRows
}

// isCleanCSV reports whether text starts with one line, then many rows of as many cells that hold only the
// characters of numbers. A few rows then show as much as the sample, which spares a small file a second reading.
func isCleanCSV(text []byte) bool {
	const many = 64
	first, rest, _ := bytes.Cut(text, []byte{'\n'})
	width := bytes.Count(first, []byte{','})
	if width == 0 || lineEnds(first) > oneIf(bytes.HasSuffix(first, []byte{'\r'})) || bytes.ContainsAny(first, ";\t|") {
		return false
	}
	for rows := 0; len(rest) > 0 && rows < many; rows++ {
		var line []byte
		line, rest, _ = bytes.Cut(rest, []byte{'\n'})
		line = bytes.TrimSuffix(line, []byte{'\r'})
		var foreign byte
		for _, c := range line {
			foreign |= notInNumbers[c]
		}
		if foreign != 0 || bytes.Count(line, []byte{','}) != width || line[len(line)-1] == ',' || rows < 2 && !allPlain(line) {
			return false
		}
	}
	return true
}

var notInNumbers = func() (table [256]byte) {
	for c := range table {
		table[c] = byte(oneIf(bytes.IndexByte([]byte("0123456789.,+-eE"), byte(c)) < 0))
	}
	return table
}()

func allPlain(line []byte) bool {
	for cell := range bytes.SplitSeq(line, []byte{','}) {
		if _, f := parsePlain(cell); f == notNumber {
			return false
		}
	}
	return true
}

// sample returns the first rows that are not blank, up to any fault.
func sample(s scanner, most int) (rows []row, err error) {
	var r record
	cells, forms := make([][]byte, 0, 16), make([]form, 0, 16)
	rows = make([]row, 0, min(most, 1+lineEnds(s.text[:min(len(s.text), 64*most)])))
	for !s.done() && len(rows) < most && len(cells) < sampleCells && s.at < 2*sampleBytes {
		if err := s.next(&r); err != nil {
			return rows, err
		}
		if r.blank() {
			continue
		}
		first := len(cells)
		for _, cell := range r.cells {
			_, f := parseNumber(cell)
			cells, forms = append(cells, cell), append(forms, f)
		}
		next := row{record: r, forms: forms[first:], comment: isComment(r.text), after: s}
		next.cells = slices.Clip(cells[first:])
		rows = append(rows, next)
	}
	return rows, nil
}

func arrange(rows []row, h hints) layout {
	l := layout{hints: h}
	body := longestRun(rows, false, (*row).hasNumber)
	// Notes have dates and units too, so rows with nothing else must far outnumber those with plain numbers.
	if 2*len(body) < len(rows) {
		if values := longestRun(rows, false, (*row).hasValue); len(values) > 2*len(body) {
			body = values
		}
	}
	if marked := longestRun(rows, true, (*row).hasNumber); len(body) == 0 && len(marked) > 0 {
		body, l.marked = marked, true
	}
	l.findNumeric(body)
	l.findHeader(rows, body)
	if l.header.line > 0 {
		l.original = l.header.cells
	}
	if h.names != nil {
		l.rename(body)
	}
	l.filled = len(l.header.cells)
	above := 0 // rows of numbers in a run above the header
	for _, r := range rows {
		switch {
		case r.comment && !l.marked:
		case r.line < l.header.body.line:
			const table = 3 // rows
			if above = (above + 1) * oneIf(r.isMostlyNumbers()); above == table {
				l.doubts = append(l.doubts, &Error{Line: r.line, Cause: "rows of numbers here were skipped, as they are above the header; if they are the data, give them a file of their own"})
			}
		default:
			l.score(&r)
		}
	}
	return l
}

func (r *row) isMostlyNumbers() bool {
	numbers := 0
	for _, f := range r.forms {
		numbers += oneIf(f != notNumber)
	}
	return numbers >= max(2, r.extent()-1)
}

// score adds what a row of the body shows about the layout.
func (l *layout) score(r *row) {
	values, named := 0, 0
	for j, f := range r.forms[:min(r.extent(), len(l.header.cells))] {
		if f != notNumber || j < len(l.numeric) && l.numeric[j] > plain && isValue(r.cells[j]) {
			values, named = values+1, named+oneIf(len(l.header.cells[j]) > 0 || l.names != nil)
		}
	}
	if values == 0 || r.extent() > len(l.header.cells) {
		l.fit--
		return
	}
	l.fit, l.widest, l.filled = l.fit+named, max(l.widest, len(r.cells)), min(l.filled, r.extent())
}

// longestRun returns the longest run of rows with numbers and equally many cells,
// among the comments or among the rest. It is taken as typical of the data.
func longestRun(rows []row, comments bool, hasNumber func(*row) bool) (longest []*row) {
	var run []*row
	for i := range rows {
		r := &rows[i]
		switch {
		case r.comment != comments:
		case !hasNumber(r):
			run = nil
		case len(run) > 0 && len(run[0].cells) != len(r.cells):
			run = []*row{r}
		default:
			run = append(run, r)
		}
		if len(run) >= len(longest) {
			longest = run
		}
	}
	return longest
}

func (l *layout) findNumeric(body []*row) {
	const mostTried = 20 // cells that are not plain numbers, which take longer to tell
	if len(body) == 0 {
		return
	}
	l.numeric = make([]kind, len(body[0].cells))
	for j := range l.numeric {
		var numbers, words, others int
		var seen forms
		other := noValue
		for _, r := range body {
			if f := r.forms[j]; f != notNumber {
				numbers++
				seen |= 1 << f
			} else if !l.missing.has(r.cells[j]) {
				if words++; words > mostTried {
					continue
				}
				if k, _ := classify(r.cells[j]); k != noValue {
					other, others = k, others+1
				}
			}
		}
		if numbers > 0 && numbers >= words {
			l.numeric[j], l.forms = plain, l.forms|seen
		} else if 2*others > min(words, mostTried) {
			l.numeric[j] = other
		}
	}
}

// count returns how many cells of the numeric columns are numbers, and how many are words.
func (l *layout) count(cells [][]byte) (numbers, words int) {
	for j, cell := range cells[:min(len(cells), len(l.numeric))] {
		if l.numeric[j] == noValue {
			continue
		}
		if _, f := parseNumber(cell); f != notNumber || l.numeric[j] > plain && isValue(cell) {
			numbers++
		} else if !l.missing.has(cell) {
			words++
		}
	}
	return numbers, words
}

// isData reports whether cells are a sound row of the table.
func (l *layout) isData(cells [][]byte) bool {
	numbers, words := l.count(cells)
	return numbers > 0 && words == 0 && len(cells) >= len(l.numeric)
}
