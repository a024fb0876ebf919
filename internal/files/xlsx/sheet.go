package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The size of a sheet.
const maxRows, maxColumns = 1 << 20, 1 << 14

// Cell is a cell that is not empty. Rows and columns count from 1.
type Cell struct {
	Column int
	// Text is the stored value: a formula's last result, 0.51 for 51%, and 1 for TRUE.
	// A date is like 2006-01-02 15:04:05.000, and a time like 36:04:05.000.
	Text string
}

// Row is a stored row.
type Row struct {
	Number  int
	Cells   []Cell
	Unsaved bool // it also has a formula that was saved without a value
}

// Range is a rectangle of cells.
type Range struct{ Top, Left, Bottom, Right int }

// Cells is the content of a sheet.
type Cells struct {
	Merged []Range

	book    *Workbook
	name    string
	content []byte
}

// Read unpacks a sheet.
func (w *Workbook) Read(sheet Sheet) (*Cells, error) {
	content, err := w.read(sheet.part)
	c := &Cells{book: w, name: sheet.Name, content: content}
	// The ranges follow the rows, which need not be parsed for them.
	if end := bytes.LastIndex(content, []byte("sheetData>")); end >= 0 {
		err = scan(append([]byte("<rest>"), content[end:]...), c.noteMerge) // which the end of the sheet closes
	}
	return c, c.damaged(err)
}

func (c *Cells) damaged(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the sheet %q is damaged: %w", c.name, err)
}

func (c *Cells) noteMerge(t tag) error {
	if first, last, _ := strings.Cut(t.attribute("ref"), ":"); t.opens("mergeCell") {
		top, left := locate(first)
		if bottom, right := locate(last); top > 0 && bottom > 0 {
			c.Merged = append(c.Merged, Range{top, left, bottom, right})
		}
	}
	return nil
}

// locate returns the place of a cell such as AB12, or zeros.
func locate(name string) (row, column int) {
	name = strings.ToUpper(strings.ReplaceAll(name, "$", ""))
	for ; name != "" && 'A' <= name[0] && name[0] <= 'Z' && column <= maxColumns; name = name[1:] {
		column = 26*column + int(name[0]-'A') + 1
	}
	if row, _ = strconv.Atoi(name); row < 1 || row > maxRows || column < 1 || column > maxColumns {
		return 0, 0
	}
	return row, column
}

var errStopped = errors.New("the visitor has seen enough")

// hasPlaceholders reports whether no formula was calculated, and each was given the value 0, as XlsxWriter does.
func (c *Cells) hasPlaceholders() bool {
	return c.book.stale && bytes.Count(c.content, []byte("</f>")) == bytes.Count(c.content, []byte("</f><v>0</v>"))
}

// Rows visits the stored rows from the top, until the visit returns false. The cells are
// valid during the visit.
func (c *Cells) Rows(visit func(Row) bool) error {
	r := rowReader{placeholders: c.hasPlaceholders()}
	err := scan(c.content, func(t tag) error {
		if t.closes("row") && r.open && !visit(r.row) {
			return errStopped
		}
		return r.add(t, c.book)
	})
	if errors.Is(err, errStopped) {
		return nil
	}
	return c.damaged(err)
}

// rowReader gathers a row from its tags. A row or a cell that gives no place follows the last.
type rowReader struct {
	placeholders bool
	open         bool
	row          Row
	column       int

	kind, value string // of the open cell
	formula     bool
	style       int
	inline      richText
}

func (r *rowReader) add(t tag, book *Workbook) error {
	switch place := t.attribute("r"); {
	case t.opens("row"):
		above := r.row.Number
		r.open = true
		if r.row, r.column = (Row{Number: above + 1, Cells: r.row.Cells[:0]}), 0; place != "" {
			r.row.Number, _ = strconv.Atoi(place)
		}
		if r.row.Number <= above || r.row.Number > maxRows {
			return fmt.Errorf("the row after row %d has the number %.20q", above, place)
		}
	case t.closes("row"), !r.open:
		r.open = false
	case t.opens("c"):
		if r.column++; place != "" {
			_, r.column = locate(place)
		}
		if r.column < 1 || r.column > maxColumns || len(r.row.Cells) == maxColumns {
			return fmt.Errorf("row %d has a cell outside the sheet, %.20q", r.row.Number, place)
		}
		r.kind, r.value, r.formula = t.attribute("t"), "", false
		r.style, _ = strconv.Atoi(t.attribute("s"))
	case t.opens("f"):
		r.formula = true
	case t.closes("v"):
		r.value = string(t.text)
	case t.closes("is"):
		r.kind, r.value = "inlineStr", r.inline.take()
	case t.closes("c") && r.formula && (r.value == "" && r.kind != "str" || r.value == "0" && r.placeholders):
		r.row.Unsaved = true
	case t.closes("c") && r.value != "" && r.column > 0:
		text, err := r.text(book)
		if r.value = ""; text != "" {
			r.row.Cells = append(r.row.Cells, Cell{r.column, text})
		}
		return err
	default:
		r.inline.add(t)
	}
	return nil
}

func (r *rowReader) text(book *Workbook) (string, error) {
	switch r.kind {
	case "", "n":
		return book.spell(r.value, r.style), nil
	case "str":
		return unescape(r.value), nil
	case "s":
		index, err := strconv.Atoi(strings.TrimSpace(r.value))
		if err != nil || index < 0 || index >= len(book.texts) {
			return "", fmt.Errorf("row %d refers to a text, %.20q, that the workbook lacks", r.row.Number, r.value)
		}
		return book.texts[index], nil
	}
	return r.value, nil
}
