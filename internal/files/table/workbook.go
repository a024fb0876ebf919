package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/files/xlsx"
	"github.com/sablperf/sablperf/internal/suggest"
)

const zipMagic = xlsx.Magic

// readWorkbook returns the named sheet, or else the only one with data, as tab-separated text
// with a line for each row. So one set of rules serves both, and a line's number is its row's.
func (t *Table) readWorkbook(data []byte, wanted string) ([]byte, error) {
	book, err := xlsx.Open(data, maxMarkup)
	if err != nil {
		return nil, err
	}
	sheet, err := chooseSheet(book, wanted)
	if err != nil {
		return nil, err
	}
	cells, err := book.Read(sheet)
	if err != nil {
		return nil, err
	}
	t.sheet = sheet.Name
	return t.sheetText(cells)
}

// chooseSheet prefers visible sheets to hidden ones, and sheets with rows of numbers to notes.
func chooseSheet(book *xlsx.Workbook, wanted string) (none xlsx.Sheet, err error) {
	if wanted != "" {
		if i := slices.IndexFunc(book.Sheets, func(s xlsx.Sheet) bool { return strings.EqualFold(tidy(s.Name), tidy(wanted)) }); i >= 0 {
			return book.Sheets[i], nil
		}
		names := sheetNames(book.Sheets)
		return none, fmt.Errorf("no sheet is named %q; the sheets are %s%s", wanted, list(names), suggest.Hint(wanted, names))
	}
	if len(book.Sheets) == 1 {
		return book.Sheets[0], nil
	}
	var best []xlsx.Sheet
	bestRank := 0
	for _, sheet := range book.Sheets {
		rank, err := sheetContent(book, sheet)
		if err != nil {
			return none, err
		}
		if rank > 0 {
			rank = 2*rank + oneIf(!sheet.Hidden)
		}
		if rank > bestRank {
			best, bestRank = nil, rank
		}
		if rank == bestRank {
			best = append(best, sheet)
		}
	}
	switch {
	case bestRank == 0:
		return none, errors.New("the workbook is empty")
	case len(best) > 1:
		return none, fmt.Errorf("the sheets %s have data; choose one with --sheet", list(sheetNames(best)))
	}
	return best[0], nil
}

func sheetNames(sheets []xlsx.Sheet) (names []string) {
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	return names
}

// sheetContent is 0 for an empty sheet, 2 for one with numbers in two rows or more, and else 1.
func sheetContent(book *xlsx.Workbook, sheet xlsx.Sheet) (rank int, err error) {
	cells, err := book.Read(sheet)
	if err != nil {
		return 0, err
	}
	numeric := 0
	err = cells.Rows(func(row xlsx.Row) bool {
		numeric += oneIf(hasValue(row.Cells))
		rank = max(rank, oneIf(len(row.Cells) > 0), numeric)
		return rank < 2
	})
	return rank, err
}

func hasValue(row []xlsx.Cell) bool {
	const longest = 1024 // a longer text is no number, and every cell may share it
	return slices.ContainsFunc(row, func(cell xlsx.Cell) bool { return len(cell.Text) <= longest && isValue([]byte(cell.Text)) })
}

var errSheetTooLarge = fmt.Errorf("as text, the sheet is larger than the limit of %d MiB", maxMarkup>>20)

func (t *Table) sheetText(sheet *xlsx.Cells) (text []byte, err error) {
	var tooLarge error
	var line []string
	width, lines, size, merged := 0, 0, 0, mergedDown(sheet.Merged)
	err = sheet.Rows(func(row xlsx.Row) bool {
		if row.Unsaved && t.unsaved == 0 && !hasValue(row.Cells) {
			t.unsaved = row.Number
		}
		line = line[:0]
		for _, cell := range merged.fill(row.Number, row.Cells) {
			line = append(line, make([]string, max(0, cell.Column-len(line)))...)
			line[cell.Column-1], size = cell.Text, size+len(cell.Text)
		}
		if size += len(line); size > maxMarkup {
			tooLarge = errSheetTooLarge
			return false
		}
		for lines++; lines < row.Number; lines++ {
			text = append(text, '\n')
		}
		text, width = appendRow(text, line), max(width, len(line))
		return true
	})
	if err := cmp.Or(err, tooLarge); err != nil {
		return nil, err
	}
	return padRows(text, width)
}

// appendRow quotes what would not be read back as it is, but lets "# " start a comment.
func appendRow(text []byte, cells []string) []byte {
	for j, cell := range cells {
		if j > 0 {
			text = append(text, '\t')
		}
		if strings.ContainsAny(cell, "\t\r\n\"") || j == 0 && isComment([]byte(cell)) && !strings.HasPrefix(cell, "# ") {
			cell = `"` + strings.ReplaceAll(strings.Join(strings.Fields(cell), " "), `"`, `""`) + `"`
		}
		text = append(text, cell...)
	}
	return append(text, '\n')
}

// padRows gives width cells to each line that is not empty.
func padRows(text []byte, width int) ([]byte, error) {
	tabs := bytes.Repeat([]byte{'\t'}, width)
	padded := make([]byte, 0, len(text))
	for line := range bytes.Lines(text) {
		if padded = append(padded, line[:len(line)-1]...); len(line) > 1 {
			padded = append(padded, tabs[1+bytes.Count(line, tabs[:1]):]...)
		}
		if padded = append(padded, '\n'); len(padded) > maxMarkup {
			return nil, errSheetTooLarge
		}
	}
	return padded, nil
}
