package output

import (
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Table is rows of cells, to be set in aligned columns.
type Table struct {
	Header []string // optional
	Rows   [][]string
}

// Add appends a row.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, cells) }

// WriteTables writes the tables that have rows, with an empty line between them.
func WriteTables(w io.Writer, tables ...Table) error {
	var parts []string
	for _, t := range tables {
		if len(t.Rows) > 0 {
			parts = append(parts, t.text())
		}
	}
	_, err := io.WriteString(w, strings.Join(parts, "\n"))
	return err
}

func (t Table) text() string {
	rows := t.Rows
	if t.Header != nil {
		rows = append([][]string{t.Header}, rows...)
	}
	var widths []int
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], utf8.RuneCountInString(cell))
		}
	}
	var text, line strings.Builder
	for _, row := range rows {
		line.Reset()
		for j, cell := range row {
			line.WriteString(strings.Map(printable, cell))
			line.WriteString(strings.Repeat(" ", widths[j]-utf8.RuneCountInString(cell)+2))
		}
		text.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	}
	return text.String()
}

// printable keeps a name from moving the cursor or changing the terminal.
func printable(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// Exact returns the shortest digits that read back as v.
func Exact(v float64) string { return string(appendExact(nil, v)) }

// ToDigits rounds v to so many significant digits.
func ToDigits(v float64, digits int) float64 {
	if digits == 0 {
		return 0
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64) // overflow gives Inf
	return rounded
}

// Rounded returns v to so many significant digits, or "-" for NaN.
func Rounded(v float64, digits int) string {
	if math.IsNaN(v) {
		return "-"
	}
	rounded := ToDigits(v, digits)
	if math.Abs(rounded) >= 1e9 && digits < 17 {
		return strconv.FormatFloat(v, 'g', digits, 64)
	}
	return Exact(rounded)
}

// Count returns n with commas between the thousands.
func Count[N int | int64](n N) string {
	text := strconv.FormatInt(int64(n), 10)
	for i := len(text) - 3; i > 0 && text[i-1] != '-'; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

// Plural returns a count of things, such as "1 row" or "1,000 rows".
func Plural[N int | int64](n N, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return Count(n) + " " + thing
}

// Beside returns v to the decimal place of the last of so many digits of its error.
// With no error to go by, it gives the digits that arithmetic usually leaves right.
func Beside(v, err float64, digits int) string {
	const fewest, usual, most = 2, 10, 17
	if !(err > 0) || math.IsInf(err, 0) || math.IsNaN(v-v) {
		return Rounded(v, usual)
	}
	place := exponent(err, digits) - digits + 1
	size := exponent(max(math.Abs(v), err), most)
	switch {
	case size-place+1 >= most:
		return Exact(v)
	case size >= -4 && place <= 0:
		if math.Abs(v) < math.Pow10(place)/2 {
			v = 0 // with no sign
		}
		return strconv.FormatFloat(v, 'f', -place, 64)
	}
	shown := max(exponent(v, most)-place+1, fewest)
	if size >= 0 && size < 9 || v == 0 {
		return Rounded(v, shown)
	}
	return strconv.FormatFloat(v, 'e', shown-1, 64)
}

// exponent returns the power of ten of v's first digit, after rounding it to so many.
func exponent(v float64, digits int) int {
	text := strconv.FormatFloat(v, 'e', digits-1, 64)
	power, _ := strconv.Atoi(text[strings.IndexByte(text, 'e')+1:]) // v is finite
	return power
}

// List joins words as in "a, b and c".
func List(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
