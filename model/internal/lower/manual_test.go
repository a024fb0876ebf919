package lower

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// tableRows returns, for each row of a page's tables, the names in the code of each cell.
func tableRows(t *testing.T, page string) (rows [][][]string) {
	t.Helper()
	text, err := os.ReadFile("../../../docs/" + page)
	if err != nil {
		t.Fatal(err)
	}
	code, arguments, name := regexp.MustCompile("`[^`]*`"), regexp.MustCompile(`\([^)]*\)`), regexp.MustCompile(`\w+`)
	for line := range strings.Lines(string(text)) {
		if row, ok := strings.CutPrefix(line, "|"); ok {
			var cells [][]string
			for cell := range strings.SplitSeq(row, "|") {
				written := strings.Join(code.FindAllString(cell, -1), " ")
				cells = append(cells, name.FindAllString(arguments.ReplaceAllString(written, " "), -1))
			}
			rows = append(rows, cells)
		}
	}
	return rows
}

func TestTheManualHasEveryFunction(t *testing.T) {
	rows := tableRows(t, "language.md")
	for _, name := range slices.Concat(slices.Collect(maps.Keys(elementwise)), slices.Collect(maps.Keys(reductions)), slices.Collect(maps.Keys(builtins))) {
		if !slices.ContainsFunc(rows, func(row [][]string) bool { return slices.Contains(row[0], name) }) {
			t.Errorf("no row of language.md is about %s", name)
		}
	}
}

func TestTheManualHasEveryOtherName(t *testing.T) {
	documented := map[string]string{}
	for _, row := range tableRows(t, "language.md") {
		if len(row[0]) > 0 && otherNames[row[0][0]] != "" && len(row[0]) == len(row[1]) {
			for i, other := range row[0] {
				documented[other] = row[1][i]
			}
		}
	}
	if !maps.Equal(documented, otherNames) {
		t.Errorf("language.md has %v, but the language has %v", documented, otherNames)
	}
}

func TestTheManualHasEveryDistribution(t *testing.T) {
	names := distributionNames()
	for _, function := range probabilities {
		names = append(names, "normal"+function.suffix)
	}
	documented := slices.Concat(slices.Concat(tableRows(t, "distributions.md")...)...)
	for _, name := range names {
		if !slices.Contains(documented, name) {
			t.Errorf("no table of distributions.md has %s", name)
		}
	}
}
