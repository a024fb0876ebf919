// Package table reads columns from delimited text, workbooks and JSON as people and
// instruments save them. It reports what it skips, and refuses what could be read in two ways.
//
// Parse unpacks and decodes a file and finds its layout. Read then takes the columns that
// are asked for: a plain row directly, and any other through the rules in rules.go.
package table

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// The limits of a data file.
const (
	MaxBytes   = 1 << 30 // unpacked
	MaxColumns = 100_000
	MaxLine    = 16 << 20  // bytes
	MaxLevels  = 5_000_000 // different labels in a column

	// maxMarkup is the limit for JSON and for the XML in a workbook, whose parsers keep copies.
	maxMarkup = 256 << 20
	// maxMemory is for a file with the columns read from it. It leaves room for the
	// runtime in an address space of 4 GiB.
	maxMemory int64 = 2304 << 20
)

// Options say what a file does not say itself.
type Options struct {
	Sheet   string   // of a workbook
	Names   []string // of the columns in order, in place of any header
	Missing []string // further marks of a missing value
}

// Table is a data file whose header has been found. Cells are read only by
// Read, so the other columns may hold anything. It is safe for concurrent use.
type Table struct {
	file, sheet string
	memory      int64 // that the file takes, packed and unpacked
	unsaved     int   // the first row of a sheet that has no number, but a formula whose value was not saved
	index       index
	members     []member // of a JSON file, which has no layout but its names and marks
	layout
}

// Error is a fault in a data file, or a warning about one.
type Error struct {
	File   string
	Line   int    // 0 if no one line is at fault
	Column string // "" if no one column is
	Cause  string
}

func (e *Error) Error() string {
	place := e.File
	if e.Line > 0 {
		place += fmt.Sprintf(":%d", e.Line)
	}
	if e.Column != "" {
		place += ": column " + e.Column
	}
	return place + ": " + e.Cause
}

// named returns err as an Error in t's file.
func (t *Table) named(err error) error {
	fault, ok := errors.AsType[*Error](err)
	if !ok {
		fault = &Error{Cause: err.Error()}
	}
	fault.File = t.file
	return fault
}

// Parse finds the format, encoding, separator and header of data, which it keeps and
// does not change. Errors call the file name.
func Parse(name string, data []byte, o Options) (*Table, error) {
	if name == "-" {
		name = "standard input"
	}
	t := &Table{file: name, memory: int64(len(data))}
	if err := t.parse(data, o); err != nil {
		return nil, t.named(err)
	}
	t.index = newIndex(t.header)
	return t, nil
}

func (t *Table) parse(data []byte, o Options) error {
	if len(data) > MaxBytes {
		return errTooLarge
	}
	if packed, ok := bytes.CutPrefix(data, []byte(packedMagic)); ok {
		return t.parsePacked(packed, o)
	}
	text, err := unpack(data)
	if err != nil {
		return err
	}
	hints := hints{names: o.Names, missing: newMarks(o.Missing), grid: bytes.HasPrefix(text, []byte(zipMagic))}
	switch {
	case hints.grid:
		text, err = t.readWorkbook(text, o.Sheet)
	case o.Sheet != "":
		err = errors.New("--sheet is for a workbook, and the file is not one")
	default:
		text, err = decode(text)
	}
	if err != nil {
		return err
	}
	if len(text) > 0 && &text[len(text)-1] != &data[len(data)-1] {
		t.memory += int64(cap(text))
	}
	if !hints.grid && isJSON(text) {
		return t.parseJSON(text, hints)
	}
	t.layout, err = findLayout(text, hints)
	return err
}

// Names returns the name of each column that has one.
func (t *Table) Names() []string { return t.header.names() }

// Has reports whether a column has this name, in any letter case.
func (t *Table) Has(name string) bool { return t.index.find(name) != nil }

// HasExactly reports whether a column has this name in this letter case.
func (t *Table) HasExactly(name string) bool { return t.index.count([]string{name})[1] > 0 }

// MayLackHeader reports whether the row that was taken for the header has numbers where the rest do.
func (t *Table) MayLackHeader() bool {
	return t.names == nil && (t.wordless || len(t.header.cells) == 1 && t.forms.has(comma, commaOrGroup))
}

// Spelling returns how the file writes a name that it Has.
func (t *Table) Spelling(name string) string { return t.index.find(name)[0].name }

// Sheet returns the name of the sheet that was taken from a workbook.
func (t *Table) Sheet() string { return t.sheet }

// pattern compiles an expression at its first use, which spares every command's start-up.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Text returns s as the content of a CSV cell that no spreadsheet takes for a formula.
func Text(s string) string {
	if start := strings.TrimLeft(s, " \t\r\n"); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + s
	}
	return s
}
