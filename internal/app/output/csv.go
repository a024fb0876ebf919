package output

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/sablperf/sablperf/internal/files/table"
)

// WriteCSV writes columns of one length under names that a spreadsheet takes as text.
// The first columns may have labels, which are written for the numbers that are their positions.
func WriteCSV(out io.Writer, names []string, columns [][]float64, labels ...[]string) error {
	w := bufio.NewWriter(out)
	if _, err := w.Write(AppendRow(nil, names...)); err != nil {
		return err
	}
	var line []byte
	for i := range columns[0] {
		line = line[:0]
		for j, column := range columns {
			if j < len(labels) && labels[j] != nil {
				line = append(AppendText(line, labels[j][int(column[i])]), ',')
			} else {
				line = append(appendExact(line, column[i]), ',')
			}
		}
		line[len(line)-1] = '\n'
		if _, err := w.Write(line); err != nil {
			return err
		}
	}
	return w.Flush()
}

// AppendRow appends a line of texts, of which there is at least one.
func AppendRow(text []byte, cells ...string) []byte {
	for _, cell := range cells {
		text = append(AppendText(text, cell), ',')
	}
	text[len(text)-1] = '\n'
	return text
}

// AppendNumber appends a CSV cell that reads back as v, and is empty for NaN.
func AppendNumber(line []byte, v float64) []byte {
	if math.IsNaN(v) {
		return line
	}
	return appendExact(line, v)
}

// AppendText appends a CSV cell that no spreadsheet takes for a formula.
func AppendText(line []byte, text string) []byte {
	if text == "" {
		return line
	}
	if guarded := table.Text(text); guarded != text && !isNegativeNumber(text) {
		text = guarded
	}
	needsQuotes := text[0] == ' ' || text[0] == '#' || text[len(text)-1] == ' '
	for i := 0; i < len(text) && !needsQuotes; i++ {
		needsQuotes = text[i] < ' ' || text[i] == ',' || text[i] == '"' || text[i] == ';'
	}
	if !needsQuotes {
		return append(line, text...)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(text, `"`, `""`)...), '"')
}

func isNegativeNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil && text[0] == '-' && strings.Trim(text, "-+.0123456789e") == ""
}

// Distinct returns the names for added columns, each with a dot before it for as long as it is taken.
func Distinct(taken []string, names ...string) []string {
	for i := range names {
		for slices.Contains(taken, names[i]) {
			names[i] = "." + names[i]
		}
	}
	return names
}
