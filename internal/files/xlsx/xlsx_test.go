package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/sablperf/sablperf/internal/files/xlsx"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// firstSheet returns the cells by row and column.
func firstSheet(data []byte) (map[[2]int]string, error) {
	book, err := xlsx.Open(data, 1<<20)
	if err != nil || len(book.Sheets) == 0 {
		return nil, err
	}
	sheet, err := book.Read(book.Sheets[0])
	if err != nil {
		return nil, err
	}
	found := map[[2]int]string{}
	return found, sheet.Rows(func(row xlsx.Row) bool {
		for _, cell := range row.Cells {
			found[[2]int{row.Number, cell.Column}] = cell.Text
		}
		return true
	})
}

func TestCellsAreThoseThatExcelizeReads(t *testing.T) {
	text := rapid.StringMatching(`([a-c <&"\n\té日]|_x|_x0041_|_x005F_){0,6}`)
	value := rapid.OneOf(text.AsAny(), rapid.Float64().AsAny(), rapid.Int().AsAny(), rapid.Bool().AsAny())
	rapid.Check(t, func(t *rapid.T) {
		f := excelize.NewFile()
		for range rapid.IntRange(0, 20).Draw(t, "cells") {
			name := must(excelize.CoordinatesToCellName(rapid.IntRange(1, 60).Draw(t, "column"), rapid.IntRange(1, 9).Draw(t, "row")))
			must(0, f.SetCellValue("Sheet1", name, value.Draw(t, "value")))
		}
		data := must(f.WriteToBuffer()).Bytes()
		want := map[[2]int]string{}
		for i, row := range must(must(excelize.OpenReader(bytes.NewReader(data))).GetRows("Sheet1", excelize.Options{RawCellValue: true})) {
			for j, cell := range row {
				if cell != "" {
					want[[2]int{i + 1, j + 1}] = cell
				}
			}
		}
		if got, err := firstSheet(data); err != nil || !maps.Equal(got, want) {
			t.Fatalf("got %#v, %v; want %#v", got, err, want)
		}
	})
}

func TestAFormatTellsATimeFromANumberWithItsUnit(t *testing.T) {
	const number, clock = "0.5", "12:00:00.000"
	for format, want := range map[string]string{
		"0.0 Hz": number, "#,##0 ms": number, `0.0 "s"`: number, "0 days": number,
		"mm:ss.000": clock, "[ss].0": clock, "[h]:mm;-[h]:mm;0": clock, `[=0]"";h:mm`: clock, "[$-F400]h:mm:ss": clock,
	} {
		f := excelize.NewFile()
		must(0, f.SetCellValue("Sheet1", "A1", 0.5))
		must(0, f.SetCellStyle("Sheet1", "A1", "A1", must(f.NewStyle(&excelize.Style{CustomNumFmt: &format}))))
		if got := must(firstSheet(must(f.WriteToBuffer()).Bytes()))[[2]int{1, 1}]; got != want {
			t.Errorf("%s: got %s, want %s", format, got, want)
		}
	}
}

// archive returns a workbook of one sheet, spelt in the less usual ways that the format allows.
func archive(sheet string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, part := range [][2]string{
		{`xl\Workbook.xml`, `<x:workbook><x:workbookPr date1904="true"/><x:sheets><x:sheet name="Chart" sheetId="2" r:id="c"/><x:sheet name="S" sheetId="1" r:id="s"/></x:sheets></x:workbook>`},
		{"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="s" Type="a/worksheet" Target="/xl/one.xml"/>
			<Relationship Id="c" Type="a/chartsheet" Target="chart.xml"/><Relationship Id="t" Type="a/sharedStrings" Target="../texts.xml"/></Relationships>`},
		{"texts.xml", `<sst><si><r><t>CO</t></r><r><rPr/><t xml:space="preserve">2 </t></r></si><si><t>東</t><rPh><t>ひがし</t></rPh></si><si/></sst>`},
		{"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
			<cellXfs><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs><dxfs><dxf><numFmt numFmtId="9" formatCode="yy"/></dxf></dxfs></styleSheet>`},
		{"xl/one.xml", sheet},
	} {
		must(must(w.Create(part[0])).Write([]byte(part[1])))
	}
	must(0, w.Close())
	return out.Bytes()
}

func sheetOf(rows string) string { return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>" }

var sheets = map[string]string{
	sheetOf(`<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>`):                            "map[[1 1]:CO2  [1 2]:東]",
	sheetOf(`<row r="3"><c r="AA3"><v>1</v></c><c/><c><f>A1</f><v>2</v></c></row><row><c><f>B1</f></c></row>`):       "map[[3 27]:1 [3 29]:2]",
	sheetOf(`<row><c><v>0.5</v></c><c s="1"><v>1.5</v></c><c s="2"><v>1.5</v></c><c s="1" t="b"><v>1</v></c></row>`): "map[[1 1]:0.5 [1 2]:1904-01-02 12:00:00.000 [1 3]:36:00:00.000 [1 4]:1]",
	sheetOf(`<row><c s="2"><v>-0.25</v></c><c s="2"><v>43887.25</v></c></row>`):                                      "map[[1 1]:-6:00:00.000 [1 2]:2024-02-27 06:00:00.000]",
	sheetOf(`<row><c t="inlineStr"><is><t>a&lt;<![CDATA[b]]></t></is></c><c t="e"><v>#N/A</v></c></row>`):            "map[[1 1]:a<b [1 2]:#N/A]",

	`<?xml version="1.0" encoding="windows-1252"?>` + sheetOf("<row><c t='str'><v>\xb5g</v></c></row>"):                       "map[[1 1]:µg]",
	must(unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(sheetOf("<row><c t='str'><v>µ</v></c></row>"))): "map[[1 1]:µ]",

	`<?xml version="1.0" encoding="runes"?>`:           `"runes", is not known`,
	sheetOf(`<row><c t="s"><v>3</v></c></row>`):        "row 1 refers to a text",
	sheetOf(`<row r="2"/><row r="2"/>`):                "the row after row 2",
	sheetOf(`<row r="1048577"/>`):                      "the row after row 0",
	sheetOf(`<row><c r="XFE1"><v>3</v></c></row>`):     "outside the sheet",
	`<worksheet><sheetData><row><c><v>3</v></c></row>`: "cut short",
	``: "cut short",
}

func TestEachSpellingIsReadOrRefused(t *testing.T) {
	for sheet, want := range sheets {
		cells, err := firstSheet(archive(sheet))
		if err == nil && fmt.Sprint(cells) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v; want %s", sheet, cells, err, want)
		}
	}
}

func FuzzSheet(f *testing.F) {
	for sheet := range sheets {
		f.Add(sheet)
	}
	f.Fuzz(func(t *testing.T, sheet string) {
		cells, _ := firstSheet(archive(sheet))
		for place, text := range cells {
			if place[0] < 1 || place[1] < 1 || text == "" {
				t.Errorf("the cell at %v is %q", place, text)
			}
		}
	})
}
