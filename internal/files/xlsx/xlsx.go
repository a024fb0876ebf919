// Package xlsx reads the stored values of an Excel workbook (Office Open XML). The
// libraries that do so build tables when a program starts, which takes longer than a small fit.
package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
	"time"
)

// Magic is how the file begins.
const Magic = "PK\x03\x04"

// Workbook is an open file.
type Workbook struct {
	Sheets []Sheet // without those that hold only a chart

	parts  map[string]*zip.File // by name in lower case
	texts  []string             // that cells share
	styles []display
	epoch  time.Time // day 0
	stale  bool      // the program that wrote it asks for its formulas to be calculated anew
}

// Sheet names a table of cells.
type Sheet struct {
	Name   string
	Hidden bool

	part string
}

// Open reads all of a workbook but its sheets. Unpacked, it may have limit bytes, and its
// texts and its styles, which stay in memory, a quarter of that.
func Open(data []byte, limit uint64) (*Workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the Excel workbook or zip archive is damaged or cut short: %w", err)
	}
	w := &Workbook{parts: map[string]*zip.File{}, epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	var size uint64
	book := ""
	for _, f := range archive.File {
		name := partName(f.Name)
		w.parts[name], size = f, size+min(f.UncompressedSize64, limit+1)
		if found, _ := path.Match("xl/workbook*.xml", name); found && (book == "" || name < book) {
			book = name
		}
	}
	switch {
	case book == "":
		return nil, errors.New("the file is a zip archive but not an .xlsx workbook; unpack it, or save the table as .xlsx or CSV")
	case size > limit:
		return nil, fmt.Errorf("unpacked, the workbook is larger than the limit of %d MiB; save the sheet as CSV", limit>>20)
	}
	l, err := w.readLinks(book)
	for _, name := range []string{l.texts, l.styles} {
		if f := w.parts[name]; f != nil && f.UncompressedSize64 > limit/4 {
			return nil, fmt.Errorf("unpacked, the workbook's texts or styles are larger than the limit of %d MiB; save the sheet as CSV", limit/4>>20)
		}
	}
	if err = cmp.Or(err, w.readSheetList(book, l.sheets), w.readTexts(l.texts), w.readStyles(l.styles)); err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	return w, nil
}

// partName evens out the ways in which programs spell a path in the archive.
func partName(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/"))[1:])
}

// read returns the XML of a part, in UTF-8.
func (w *Workbook) read(name string) ([]byte, error) {
	f := w.parts[name]
	if f == nil {
		return nil, fmt.Errorf("it has no part %.80q", name)
	}
	packed, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = packed.Close() }()
	var content bytes.Buffer
	content.Grow(int(f.UncompressedSize64) + bytes.MinRead)
	if _, err := io.Copy(&content, packed); err != nil {
		return nil, err
	}
	return inUTF8(content.Bytes())
}

// scan visits the tags of a part.
func (w *Workbook) scan(name string, visit func(tag) error) error {
	content, err := w.read(name)
	if err == nil {
		err = scan(content, visit)
	}
	if err != nil {
		return fmt.Errorf("%.80s: %w", name, err)
	}
	return nil
}

// links are the names of the parts that a workbook refers to.
type links struct {
	sheets        map[string]string // by the link's identifier
	texts, styles string
}

func (w *Workbook) readLinks(book string) (links, error) {
	l := links{sheets: map[string]string{}, texts: "xl/sharedstrings.xml", styles: "xl/styles.xml"}
	err := w.scan("xl/_rels/"+path.Base(book)+".rels", func(t tag) error {
		target := t.attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = "xl/" + target
		}
		switch target = partName(target); path.Base(t.attribute("Type")) {
		case "worksheet":
			l.sheets[t.attribute("Id")] = target
		case "sharedStrings":
			l.texts = target
		case "styles":
			l.styles = target
		}
		return nil
	})
	return l, err
}

func (w *Workbook) readSheetList(book string, parts map[string]string) error {
	listed := map[string]bool{}
	return w.scan(book, func(t tag) error {
		switch part := parts[t.attribute("id")]; {
		case t.opens("workbookPr") && t.says("date1904"):
			w.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
		case t.opens("calcPr"):
			w.stale = t.says("fullCalcOnLoad")
		case !t.opens("sheet") || part == "":
		case listed[part]:
			return errors.New("two sheets have the same cells")
		default:
			listed[part] = true
			hidden := cmp.Or(t.attribute("state"), "visible") != "visible"
			w.Sheets = append(w.Sheets, Sheet{unescape(t.attribute("name")), hidden, part})
		}
		return nil
	})
}

func (w *Workbook) readTexts(name string) error {
	if w.parts[name] == nil {
		return nil
	}
	var text richText
	return w.scan(name, func(t tag) error {
		if text.add(t); t.closes("si") {
			w.texts = append(w.texts, text.take())
		}
		return nil
	})
}
