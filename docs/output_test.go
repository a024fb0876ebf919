package docs_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	number = regexp.MustCompile(`-?\d+(,\d{3})*(\.\d+)?(e[-+]\d+)?`)

	// The numbers of these lines depend on the seed, the machine or the course of the search.
	varyingLine = regexp.MustCompile(`^(proof|runs|evaluations|time|seed) `)
)

const (
	// lastDigits is the relative difference between figures that only their rounding explains.
	lastDigits = 1e-3
	// samplingErrors is how many of its mean's nse a sampled figure may be off. A far quantile's own error is up to 6 of them.
	samplingErrors = 40
)

func lines(text string) (found []string) {
	for line := range strings.Lines(text) {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			found = append(found, line)
		}
	}
	return found
}

// shows reports whether a page's lines are those printed. A line "..." stands for any number of lines.
func shows(shown, printed []string) bool {
	switch {
	case len(shown) == 0:
		return len(printed) == 0
	case shown[0] == "...":
		return shows(shown[1:], printed) || len(printed) > 0 && shows(shown, printed[1:])
	}
	return len(printed) > 0 && sameLine(shown[0], printed[0]) && shows(shown[1:], printed[1:])
}

func sameLine(shown, printed string) bool {
	if number.ReplaceAllString(shown, "0") != number.ReplaceAllString(printed, "0") {
		return false
	}
	want, got, nse := numbers(shown), numbers(printed), 0.0
	switch {
	case varyingLine.MatchString(shown):
		return true
	case strings.HasPrefix(shown, "log evidence "):
		nse = want[1]
	case isPosteriorRow(want):
		const nseColumn, essColumn = 3, 2 // from the end
		nse, got[len(got)-essColumn] = want[len(want)-nseColumn], want[len(want)-essColumn]
	}
	return slices.EqualFunc(want, got, func(a, b float64) bool { return math.Abs(a-b) <= lastDigits*math.Abs(a)+samplingErrors*nse })
}

// isPosteriorRow knows a row of sample's table by its eight figures, of which the last is an R-hat.
func isPosteriorRow(figures []float64) bool {
	return len(figures) >= 8 && math.Abs(figures[len(figures)-1]-1) < 0.01
}

func numbers(line string) (found []float64) {
	for _, text := range number.FindAllString(line, -1) {
		x, _ := strconv.ParseFloat(strings.ReplaceAll(text, ",", ""), 64)
		found = append(found, x)
	}
	return found
}

func TestStaleOutputIsNoticed(t *testing.T) {
	const shown = "k 0.51273\n...\nld50 4.91 0.79 3.58 4.85 6.69 0.0056 16384 1.000\nlog evidence -12.4115, with nse 0.0013\nruns 2 of 2 agree\n"
	for _, change := range []struct {
		from, to  string
		isCurrent bool
	}{
		{"0.51273", "0.512731", true}, {"6.69 0.0056 16384", "6.73 0.008 9000", true}, {"2 of 2", "5 of 7", true}, {"...", "a\nb", true},
		{"0.51273", "0.514", false}, {"k ", "rate ", false}, {"4.91", "5.3", false}, {"-12.4115", "-12.5", false}, {"1.000", "1.3", false},
		{"agree", "agree\nseed 1", false}, {"k ", "warning: this\nk ", false}, {"runs 2 of 2 agree", "", false},
	} {
		if shows(lines(shown), lines(strings.Replace(shown, change.from, change.to, 1))) != change.isCurrent {
			t.Errorf("%+v is misjudged", change)
		}
	}
}
