package model_test

import (
	"math"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/model"
)

func readFile(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// errorCases returns the models of testdata/errors.txt with their messages.
func errorCases(t testing.TB) map[string]string {
	cases := map[string]string{}
	for _, chunk := range strings.Split(readFile(t, "testdata/errors.txt"), "\n\n")[1:] {
		text, message, _ := strings.Cut(chunk, "\n-> ")
		cases[text] = strings.TrimSpace(message)
	}
	return cases
}

func wantError(t *testing.T, source model.Source, start string) {
	t.Helper()
	if _, err := problemOf(source); err == nil || !strings.HasPrefix(err.Error(), start) {
		t.Errorf("%.200s\ngot  %.400v\nwant %s", source.Text+source.Minimize+source.Fit, err, start)
	}
}

func TestEachMistakeHasItsPlaceAndCause(t *testing.T) {
	data := []byte(readFile(t, "testdata/errors.csv"))
	for text, message := range errorCases(t) {
		source := model.Source{Name: "m.sabl", Text: text}
		if strings.HasPrefix(text, "data ") {
			source.DataName, source.Data = "errors.csv", data
		}
		wantError(t, source, message)
	}
}

func TestAnErrorShowsItsLineWithACaret(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		_, err := problemOf(model.Source{Name: "m.sabl", Text: "param θ" + lineEnd + "minimize\tθ + zz # \x1b[2J" + lineEnd})
		want := "m.sabl:2:14: unknown name \"zz\"\n  minimize θ + zz # \ufffd[2J\n               ^"
		if err == nil || err.Error() != want {
			t.Errorf("got\n%v\nwant\n%s", err, want)
		}
	}
}

func TestMistakesInFormulasNameTheirFlag(t *testing.T) {
	columns := map[string][]float64{"time": {0, 1, 2}, "y": {1, 0, 3}}
	x := []string{"x=0:1"}
	for message, source := range map[string]model.Source{
		`--minimize:1:5: unknown name "z"; declare each variable with --var`:                                 {Minimize: "x + z", Variables: x},
		`--maximize:1:4: expected a value, but found the end`:                                                {Maximize: "x +", Variables: x},
		`--require:1:3: a requirement takes`:                                                                 {Minimize: "x", Variables: x, Require: []string{"x != 1"}},
		`--var:1:1: variable x: no number lies between the bounds 5 and 1`:                                   {Minimize: "x", Variables: []string{"x=5:1"}},
		`--var:1:7: expected "integer" or "periodic", but found "int"`:                                       {Minimize: "x", Variables: []string{"x=1:5:int"}},
		`--var:1:1: "x" is already a parameter`:                                                              {Minimize: "x", Variables: []string{"x=1", "x=2"}},
		`--var is for formulas`:                                                                              {Text: "minimize x", Variables: x},
		`--set: the model has no constant "dims"; did you mean "dim"?`:                                       {Text: "const dim = 1", Set: map[string]string{"dims": "2"}},
		`--set d:1:3: expected an operator or the end`:                                                       {Text: "const d = 1", Set: map[string]string{"d": "2 3"}},
		`model:1:6: the model needs data with a column "y"`:                                                  {Text: "data y; param x; minimize x"},
		`--data: the model uses no column of data; the columns are "y"`:                                      {Minimize: "x", Variables: x, Data: []byte("y\n1\n")},
		`--drop-missing needs --data`:                                                                        {Minimize: "x", Variables: x, DropMissing: true},
		`give exactly one`:                                                                                   {Minimize: "x", Maximize: "x"},
		`formula:1:1: a fit needs data`:                                                                      {Fit: "y ~ a*time"},
		`formula:1:3: expected "~"`:                                                                          {Fit: "y = a*time", Columns: columns},
		`formula:1:5: the right side uses no column; the columns are "time",`:                                {Fit: "y ~ a*tme", Columns: columns},
		"formula:1:1: the left side uses no column; the columns are \"t\", \"Rate (uM)\"; write `Rate (uM)`": {Fit: "Rate (uM) ~ a*t", Data: []byte("t,Rate (uM)\n1,2\n2,5\n")},
		`formula:1:1: the left side uses no column`:                                                          {Fit: "yy ~ a*time", Columns: columns},
		`formula:1:7: unknown name "tme"; did you mean "time"?`:                                              {Fit: "y ~ x*tme", Variables: x, Columns: columns},
		`formula:1:7: unknown name "e"; write exp(x)`:                                                        {Fit: "y ~ a*e^(b*time)", Columns: columns},
		`formula:1:1: the left side must be finite, but it is -Inf at row 2`:                                 {Fit: "log(y) ~ a*time", Columns: columns},
		`--weights:1:1: a weight must be positive and finite, but it is +Inf`:                                {Fit: "y ~ a*time", Weights: "1/time", Columns: columns},
		`--weights:1:1: a weight must be built from`:                                                         {Fit: "y ~ a*time", Weights: "a", Columns: columns},
		`--weights:1:1: unknown name "w"; the columns are`:                                                   {Fit: "y ~ a*time", Weights: "w", Columns: columns},
		`column "t" has 1 rows, but "y" has 2`:                                                               {Fit: "y ~ a*t", Columns: map[string][]float64{"y": {1, 2}, "t": {1}}},
		`column "t" has NaN in row 1`:                                                                        {Fit: "y ~ a*t", Columns: map[string][]float64{"y": {1}, "t": {math.NaN()}}},
	} {
		wantError(t, source, message)
	}
}

func TestAnUnusedParameterIsAWarning(t *testing.T) {
	m, err := model.Compile(model.Source{Name: "m.sabl", Text: "param x\nparam y\nminimize x^2"})
	if err != nil {
		t.Fatal(err)
	}
	if w := m.Warnings(); len(w) != 1 || !strings.HasPrefix(w[0], `m.sabl:2:7: the parameter "y" is never used`) {
		t.Errorf("warnings are %q", w)
	}
	if _, err := m.Problem(); err != nil {
		t.Error(err)
	}
}

func TestHugeModelsAreRefusedWithLittleMemory(t *testing.T) {
	const deep = 200_000
	for _, c := range []struct{ text, message string }{
		{"minimize " + strings.Repeat("(", deep) + "1" + strings.Repeat(")", deep), "model:1:210: nested more deeply"},
		{"minimize " + strings.Repeat("-", deep) + "1", "model:1:210: nested more deeply"},
		{"minimize " + strings.Repeat("2^", deep) + "1", "model:1:410: nested more deeply"},
		{"minimize " + strings.Repeat("not ", deep) + "1", "model:1:814: nested more deeply"},
		{"const c = " + strings.Repeat("[", deep), "model:1:211: nested more deeply"},
		{strings.Repeat("for i in 1..2 {\n", deep), "model:200:10: nested more deeply"},
		{strings.Repeat(" ", 5<<20), "model: longer than the limit of 4 MiB"},
		{"param x; array v[1e6, 1e6] = 0; minimize x", "model:1:23: 1e+12 elements"},
		{"param x[2]; k = 1; for i in 1..1e12 { k += 0*x[k] }; minimize k", "model:1:20: the loops make more"},
		{"param x; minimize sum(i in 1..1e12, x*i)", "model:1:10: the loops make more"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		wantError(t, model.Source{Text: c.text}, c.message)
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 16<<20 {
			t.Errorf("%.40s... allocated %d bytes", c.text, after.TotalAlloc-before.TotalAlloc)
		}
	}
}
