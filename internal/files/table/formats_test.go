package table_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/zstd"
	"github.com/xuri/excelize/v2"

	"github.com/sablperf/sablperf/internal/files/table"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(w.Write(data))
	must(0, w.Close())
	return packed.Bytes()
}

func zstdPacked(data []byte) []byte { return must(zstd.NewWriter(nil)).EncodeAll(data, nil) }

func wantRefusal(t *testing.T, data []byte, o table.Options, want string) {
	t.Helper()
	if _, err := table.Parse("d", data, o); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestPackedFilesAreToldByContent(t *testing.T) {
	for _, pack := range []func([]byte) []byte{gzipped, zstdPacked} {
		joined := append(pack([]byte(clean[:10])), pack([]byte(clean[10:]))...)
		for _, data := range [][]byte{joined, pack([]byte(`{"y": [2.5, -1234.5]}`))} {
			if got, err := read(string(data), false, "y"); err != nil || !reflect.DeepEqual(got.Columns, [][]float64{{2.5, -1234.5}}) {
				t.Errorf("got %v, %v", got.Columns, err)
			}
			wantRefusal(t, data[:len(data)-3], table.Options{}, "cannot be unpacked")
		}
	}
}

func TestTheLimitCountsUnpackedBytes(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes 1 GiB of memory")
	}
	mebibyte := zstdPacked(bytes.Repeat([]byte("1,2\n"), 1<<18))
	wantRefusal(t, bytes.Repeat(mebibyte, 2000), table.Options{}, "unpacked, the file is larger than the limit of 1024 MiB")
}

func TestALineOrATablePastItsLimitIsRefused(t *testing.T) {
	wantRefusal(t, []byte("y\n1\n"+strings.Repeat("7", table.MaxLine+1)), table.Options{}, "d:3: the line is longer than the limit of 16 MiB")
	var names []string
	for j := range 1000 {
		names = append(names, fmt.Sprint("x", j))
	}
	text := strings.Join(names, ",") + "\n" + strings.Repeat(strings.Repeat("1,", 999)+"1\n", 3) + strings.Repeat("\n", 400_000)
	if _, err := read(text, false, names...); err == nil || !strings.Contains(err.Error(), "more than the limit of 2304 MiB") {
		t.Error(err)
	}
}

// workbookOf has a sheet for each name, with its rows from B2 on.
func workbookOf(sheets map[string][][]any, change func(*excelize.File)) []byte {
	f := excelize.NewFile()
	for name, rows := range sheets {
		must(f.NewSheet(name))
		for i, row := range rows {
			must(0, f.SetSheetRow(name, fmt.Sprint("B", i+2), &row))
		}
	}
	if change != nil {
		change(f)
	}
	return must(f.WriteToBuffer()).Bytes()
}

func TestAWorkbookGivesStoredValues(t *testing.T) {
	day := time.Date(2024, 2, 28, 6, 0, 0, 0, time.UTC)
	for _, from1904 := range []bool{false, true} {
		data := workbookOf(map[string][][]any{
			"Notes": {{"Made on", day}},
			"Run": {
				{"Cooling, run 2"}, {},
				{"id", "day", "clock", "share", "mass\n(kg)", "y"},
				{"#1", nil, 0.25, 0.51234, 5.125, 0.3, nil, "a \"note\"\tto the side"},
				{"#2", nil, 1.5, 0.5, 640},
			},
		}, func(f *excelize.File) {
			must(0, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}))
			must(0, f.SetCellValue("Run", "C5", day))
			must(0, f.SetCellValue("Run", "C6", day.Add(60*time.Hour)))
			must(0, f.SetCellDefault("Run", "G6", "1.0000000000000002"))
			for column, format := range map[string]string{"C": "dd/mm/yy", "D": "[h]:mm", "E": "0%", "F": `0.0 "days";[Red]0`} {
				must(0, f.SetCellStyle("Run", column+"5", column+"6", must(f.NewStyle(&excelize.Style{CustomNumFmt: &format}))))
			}
		})
		got, err := read(string(data), false, "day", "clock", "share", "mass (kg)", "y")
		want := [][]float64{{0, 2.5}, {21600, 129600}, {0.51234, 0.5}, {5.125, 640}, {0.3, 1.0000000000000002}}
		if err != nil || !reflect.DeepEqual(got.Columns, want) || got.HeaderLine != 4 || got.Lines[1] != 6 || got.Unit(0) != "days since 2024-02-28 06:00:00" {
			t.Errorf("got %v, %v", got, err)
		}
	}
}

func TestAFormulaWithNoSavedValueIsNeitherZeroNorLostUnseen(t *testing.T) {
	for _, c := range []struct {
		stale      bool
		x, y, want string
	}{
		{true, "<c><f>A1</f><v/></c>", "<c><f>A1</f><v/></c>", "[1 2] [d.xlsx:5: the row's formulas were saved without values"}, // openpyxl
		{true, "<c><v>3</v></c>", "<c><f>A1</f><v>0</v></c>", "d.xlsx:5: column y: the cell is empty, or a formula"},            // XlsxWriter
		{true, "<c><f>A1</f><v>3</v></c>", "<c><f>A1</f><v>0</v></c>", "[1 2 3] []"},
		{false, "<c><v>3</v></c>", "<c><f>A1</f><v>0</v></c>", "[1 2 3] []"},
		{false, `<c t="str"><f>""</f><v/></c>`, "", "[1 2] []"},
	} {
		data := workbookOf(map[string][][]any{"Sheet1": {{"x", "y"}, {1, 5}, {2, 7}}}, func(f *excelize.File) {
			must(0, f.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: &c.stale}))
		})
		data = rezip(data, func(w io.Writer, xml []byte) {
			must(io.WriteString(w, strings.Replace(string(xml), "</sheetData>", "<row><c/>"+c.x+c.y+"</row></sheetData>", 1)))
		})
		s, err := must(table.Parse("d.xlsx", data, table.Options{})).Select([]string{"x", "y"}, false)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(s.Columns[0], s.Warnings)
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestASheetIsChosenOnlyIfNoOtherHasData(t *testing.T) {
	sheets := map[string][][]any{"A": {{"y"}, {1}, {2}}, "B": {{"y"}, {3}, {4}}}
	data := workbookOf(sheets, nil)
	wantRefusal(t, data, table.Options{}, "have data; choose one with --sheet")
	wantRefusal(t, data, table.Options{Sheet: "C"}, `no sheet is named "C"`)
	wantRefusal(t, data[:len(data)/2], table.Options{}, "damaged or cut short")
	wantRefusal(t, []byte(clean), table.Options{Sheet: "A"}, "not one")
	hidden := workbookOf(sheets, func(f *excelize.File) { must(0, f.SetSheetVisible("A", false)) })
	for _, parsed := range []*table.Table{must(table.Parse("d", data, table.Options{Sheet: "b"})), must(table.Parse("d", hidden, table.Options{}))} {
		if got := must(parsed.Select([]string{"y"}, false)); parsed.Sheet() != "B" || got.Columns[0][0] != 3 {
			t.Errorf("got %v from %s", got.Columns, parsed.Sheet())
		}
	}
}

// rezip changes the first sheet of a workbook.
func rezip(data []byte, change func(w io.Writer, xml []byte)) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range must(zip.NewReader(bytes.NewReader(data), int64(len(data)))).File {
		if f.Name == "xl/worksheets/sheet1.xml" {
			change(must(archive.Create(f.Name)), must(io.ReadAll(must(f.Open()))))
		} else {
			must(0, archive.Copy(f))
		}
	}
	must(0, archive.Close())
	return out.Bytes()
}

func TestADamagedOrHugeWorkbookIsRefused(t *testing.T) {
	data := workbookOf(map[string][][]any{"Sheet1": {{"y"}, {1}, {2}, {4}}}, nil)
	wantRefusal(t, rezip(data, func(w io.Writer, xml []byte) { must(w.Write(xml[:bytes.LastIndex(xml, []byte("<row"))])) }), table.Options{}, "cut short")
	var huge bytes.Buffer
	archive := zip.NewWriter(&huge)
	must(archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: 300 << 20}))
	must(0, archive.Close())
	wantRefusal(t, huge.Bytes(), table.Options{}, "unpacked, the workbook is larger than the limit of 256 MiB")
}

func TestJSONValuesHaveShapes(t *testing.T) {
	parsed := must(table.Parse("d", []byte(`{"n": 2, "v": [1,2 ,3], "m": [[1, 2, 3], [4, 5, 6]], "a": [[1], [2, 3]], "b": [1, [2]], "c": [[], 1]}`), table.Options{}))
	for name, want := range map[string]string{"n": "[] [2]", "v": "[3] [1 2 3]", "m": "[2 3] [1 2 3 4 5 6]"} {
		if got := fmt.Sprint(must(parsed.Shape(name)), must(parsed.Array(name))); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
	for _, name := range []string{"a", "b", "c"} {
		if _, err := parsed.Array(name); err == nil || !strings.Contains(err.Error(), "differ in length or depth") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestThreadsDoNotChangeWhatIsRead(t *testing.T) {
	const rows = 60_000
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	// The long note has lines that look like rows, and is where the file is cut in two.
	for _, note := range []string{"", `"a` + strings.Repeat("\nb,1,c", 20_000) + "\nd\""} {
		text := []byte("well,y,note\n")
		want := table.Labels{}
		var values []float64
		for i := range rows {
			level, y, extra := i*i%1009, float64(i%977)/8, ""
			if i == rows/2 {
				extra = note
			}
			if i%1000 == 999 {
				text = append(text, "\n# a comment\nlost,NA,\r\n"...)
			}
			text, values = fmt.Appendf(text, "w%d,%.4f,%s\n", level, y, extra), append(values, y)
			if i <= 504 { // the squares differ up to half of a prime
				want.Levels = append(want.Levels, fmt.Sprint("w", level))
			}
			want.Codes = append(want.Codes, int32(min(i%1009, 1009-i%1009)))
		}
		for _, threads := range []int{1, 2, 3} {
			runtime.GOMAXPROCS(threads)
			got := must(must(table.Parse("d", text, table.Options{})).Read([]string{"y"}, []string{"well"}))
			must(0, got.Complete(true))
			if !reflect.DeepEqual(got.Columns[0], values) || !reflect.DeepEqual(got.Labels[0], want) ||
				fmt.Sprint(got.Skipped) != "map[blank:60 comment:60 missing:60]" || got.Lines[rows-1] != bytes.Count(text, []byte("\n")) {
				t.Errorf("%d threads: %d rows, %d levels, skipped %v", threads, len(got.Lines), len(got.Labels[0].Levels), got.Skipped)
			}
		}
	}
}

func TestACellMergedDownAColumnHoldsInEachRow(t *testing.T) {
	data := workbookOf(map[string][][]any{"Data": {{"dose", "y"}, {5, 1.5}, {nil, 2.5}, {7, 3.5}, {nil, 4.25}}}, func(f *excelize.File) {
		_ = f.MergeCell("Data", "B3", "B4")
		_ = f.MergeCell("Data", "B5", "B6")
	})
	s := must(must(table.Parse("d.xlsx", data, table.Options{})).Select([]string{"dose"}, false))
	if got := fmt.Sprint(s.Columns[0]); got != "[5 5 7 7]" {
		t.Errorf("got %s", got)
	}
}

func TestGroupsNamedOnlyInTheirFirstRowsBringAWarning(t *testing.T) {
	for text, want := range map[string]int{"g,y\nA,1\n,2\nB,4\n,9\n": 1, "g,y\nA,1\n,2\nA,4\nB,9\n": 0} {
		s := must(must(table.Parse("d.csv", []byte(text), table.Options{})).Read([]string{"y"}, []string{"g"}))
		if len(s.Warnings) != want {
			t.Errorf("%q: got the warnings %q", text, s.Warnings)
		}
	}
}
