package table

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// header is a row of column names.
type header struct {
	cells   [][]byte
	line    int     // 0 if the names are not from the file, and take the place of none
	lines   int     // that it spans
	body    scanner // at the first row of data
	comment bool
	// fault refuses, and doubt warns of, names that may not stand over their own columns.
	fault, doubt string
}

const nameThem = "name the columns in order with --columns"

// findHeader picks the row above the data that names the most numeric columns.
// Among equals it takes the last, since titles and notes come first.
func (l *layout) findHeader(rows []row, body []*row) {
	var best []int
	at, inData := -1, false
	for i := range rows {
		r := &rows[i]
		if (!r.comment || l.marked) && (best != nil && r.extent() <= len(l.header.cells) || l.names != nil && len(body) > 0 && r.line >= body[0].line) && l.isData(r.cells) {
			inData = true
		}
		h := newHeader(r, body)
		numbers, words := l.count(h.cells)
		if best != nil && !inData && i > 0 && rows[i-1].line == l.header.line && numbers == 0 && isSubheading(r) {
			l.header.body = r.after
			l.rivals = append(l.rivals, h)
			continue
		}
		if words == 0 {
			continue
		}
		l.rivals = append(l.rivals, h)
		rank := []int{words, -numbers, oneIf(len(h.cells) == len(l.numeric)), oneIf(!h.comment)}
		// What passed for data under a worse header may have been a note such as "Samples,12".
		if !inData && slices.Compare(rank, best) >= 0 || inData && best != nil && words > best[0] && !r.comment && r.line < body[0].line {
			l.header, best, at, inData = h, rank, i, false
		}
	}
	if best != nil {
		l.findHeadings(rows, at, body)
		l.skipSettings(rows[at+1:], body)
		return
	}
	first := &rows[max(0, slices.IndexFunc(rows, func(r row) bool { return (!r.comment || l.marked) && len(r.cells) >= len(l.numeric) }))]
	l.header, l.wordless = newHeader(first, body), true
	if l.names != nil && len(body) > 0 && !strings.EqualFold(string(first.cells[0]), l.names[0]) {
		l.header.line, l.header.lines, l.header.body.at, l.header.body.line = 0, 0, first.start, first.line
	}
}

// findHeadings gathers the rows next to rows[at] that also have words over the columns of numbers,
// and starts the data below the last. Over a lone such column, a word may just be its first cell.
func (l *layout) findHeadings(rows []row, at int, body []*row) {
	const most = 8 // on each side
	isHeading := func(r *row) bool {
		numbers, words := l.count(r.cells)
		return r.comment == l.header.comment && numbers == 0 && (words > 0 || isSubheading(r))
	}
	if numbers, _ := l.count(body[0].cells); numbers < 2 {
		return
	}
	first, last := at, at
	for first > max(0, at-most) && rows[first-1].after.line == rows[first].line && len(rows[first-1].cells) >= len(l.numeric) && isHeading(&rows[first-1]) {
		first--
	}
	for last+1 < min(len(rows), at+most) && rows[last].after.line == rows[last+1].line && isHeading(&rows[last+1]) {
		last++
	}
	if rows[last].after.line > l.header.body.line {
		l.header.body = rows[last].after
	}
	// Names above an empty line may head the same data, if the model asks for them.
	if first > 0 && isHeading(&rows[first-1]) {
		if i := slices.IndexFunc(l.rivals, func(h header) bool { return h.line == rows[first-1].line }); i >= 0 {
			l.rivals[i].body = l.header.body
		}
	}
	for i := first; i <= last && first < last; i++ {
		h := newHeader(&rows[i], body)
		// Between spaces, only as many words as the header has can be trusted to stand over their columns.
		if h.body = l.header.body; h.body.separator != spaces || len(h.cells) == len(l.header.cells) {
			l.headings = append(l.headings, h)
		}
	}
}

// skipSettings starts the data below settings such as "Gain,1,100" that follow the header, where a row of
// units ends them. With names given, a lone word such as XYDATA does too.
func (l *layout) skipSettings(below []row, body []*row) {
	const most = 40
	end := slices.IndexFunc(below, func(r row) bool { return r.line == body[0].line })
	if end < 1 || end > most || below[end-1].line < l.header.body.line {
		return
	}
	last := &below[end-1]
	_, words := l.count(last.cells)
	data := slices.IndexFunc(below[:end], func(r row) bool { return l.isData(r.cells) })
	units := words > 1 && isSubheading(&row{record: record{cells: last.cells[oneIf(l.numeric[0] == noValue):]}})
	if units && end <= 4 || l.names != nil && data < 0 && words == 1 && last.extent() == 1 {
		if l.header.body = last.after; data >= 0 {
			l.doubts = append(l.doubts, &Error{Line: below[data].line, Cause: "the row was left out as a part of the header, since a row of units follows it"})
		}
	}
}

// rename puts the names that were given in place of those of the header.
func (l *layout) rename(body []*row) {
	if numbers, _ := l.count(l.header.cells); numbers > 0 && l.header.line > 0 {
		l.doubts = append(l.doubts, &Error{Line: l.header.line, Cause: "the line holds numbers, but was taken for the header that --columns replaces"})
	}
	if l.header.line == 0 && numbersColumns(body) {
		l.doubts = append(l.doubts, &Error{Line: body[0].line, Cause: "the line was read as data, but seems to number the columns as pandas does; if so, delete it"})
	}
	l.header, l.headings, l.rivals = header{line: l.header.line, lines: l.header.lines, body: l.header.body}, nil, nil
	for _, name := range l.names {
		l.header.cells = append(l.header.cells, []byte(name))
	}
	for _, r := range body {
		if l.misnamed == nil && (r.extent() > len(l.names) || len(r.cells) < len(l.names)) {
			l.misnamed = &Error{Line: r.line, Cause: fmt.Sprintf(
				"--columns gives %d names and the row has %d cells; give a name, or an empty one, for each", len(l.names), len(r.cells))}
		}
	}
}

// numbersColumns reports whether the first row is 0, 1, 2 and so on, and does not lead into the second.
func numbersColumns(body []*row) bool {
	if len(body) < 2 || len(body[0].cells) < 2 {
		return false
	}
	for j, cell := range body[0].cells {
		if string(cell) != strconv.Itoa(j) {
			return false
		}
	}
	next, _ := parsePlain(body[1].cells[0])
	return next == 0 || len(body[0].cells) > 2
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// newHeader lines the cells of r up with those of the body.
func newHeader(r *row, body []*row) header {
	h := header{cells: r.cells, line: r.line, lines: r.after.line - r.line, body: r.after, comment: r.comment}
	if len(body) == 0 {
		return h
	}
	extra, label := len(r.cells)-len(body[0].cells), r.cells[0]
	switch {
	case extra == 1 && r.after.separator <= spaces && (r.comment && len(withoutMark(label)) == 0 || bytes.HasSuffix(label, []byte(":"))):
		h.cells = h.cells[1:] // "# x y" or "Data: x y"
	case extra == 0 && r.after.separator == spaces && r.comment && len(withoutMark(label)) == 0:
		h.judgeMark(body)
	case extra == 0 && r.after.separator == spaces && r.line < body[0].line:
		h.judgeSpacing(r, body[0])
	case extra == -1 && bytes.HasPrefix(r.text, []byte{'"'}) && bytes.HasPrefix(body[0].text, []byte{'"'}) && r.after.separator != ',':
		h.cells = append([][]byte{nil}, h.cells...) // R's write.table gives row names no heading
	}
	return h
}

func withoutMark(cell []byte) []byte { return bytes.TrimLeft(cell, "#%/` ") }

var unitOrRule = pattern(`^([(\[].*[)\]]|[-=+:]{3,}|(?i:units?)|[%°].?|` +
	`([kMGcmµun]?([smglLAVWJNKM]|Hz|Pa|mol|eV|Wh|bar)|sec|min|h|hr|days?|deg|rad|ppm|USD|EUR)([²³]|\^?[23])?(/\S+)?)$`)

// isSubheading reports whether r holds only units, or is a ruled line.
func isSubheading(r *row) bool {
	found := false
	for _, cell := range r.cells {
		if len(cell) > 0 {
			if found = string(cell) == "-" || unitOrRule().MatchString(readable(cell)); !found {
				return false
			}
		}
	}
	return found
}

// isHeaderless reports whether the first row has nothing but values like those below it.
func (l *layout) isHeaderless() bool {
	numbers, _ := l.count(l.header.cells)
	return l.wordless && numbers > 0 && !slices.ContainsFunc(l.header.cells, func(cell []byte) bool { return len(cell) > 0 && !isValue(cell) })
}

func (h header) names() []string {
	var names []string
	for j, cell := range h.cells {
		if j == 0 && h.comment && len(withoutMark(cell)) > 0 {
			cell = withoutMark(cell)
		}
		if name := tidy(readable(cell)); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// tidy undoes what saving does to a name: padding, line breaks and doubled quotes.
func tidy(name string) string {
	if isBare(name) {
		return name
	}
	name = strings.ReplaceAll(strings.ReplaceAll(name, byteOrderMark, ""), `""`, `"`)
	return strings.Join(strings.Fields(name), " ")
}
