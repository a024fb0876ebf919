package model_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

const matches = `home,away,year,y
Oak,Ash,2020,1
Ash,"Elm, N.",2018,2
Oak,Ash,2020,4
"Elm, N.",Oak,2019,8
`

func TestLevelsIndexAndNameParameters(t *testing.T) {
	for _, c := range []struct {
		text, names string
		want        float64 // where the parameters are 1, 10, 100
	}{
		{"param a[levels(home)]; minimize dot(a[home], y)", "a[Oak] a[Ash] a[Elm, N.]", 825},
		{"param a[levels(home)]; minimize dot(a[away], y)", "a[Oak] a[Ash] a[Elm, N.]", 258},
		{"param a[levels(year)]; minimize dot(a[year], y) + year[1]", "a[2018] a[2019] a[2020]", 2602},
		{"const J = levels(year); param a[J]; minimize sum(t in 1..rows, a[year[t]]*y[t])", "a[2018] a[2019] a[2020]", 582},
		{"param a[3]; const J = levels(away); minimize dot(a[away], y)", "a[1] a[2] a[3]", 825},
		{`param a[levels(away, home)]; b = 2*a; report b; minimize b["Oak"] + sum(y*(home == "Oak")) + sum(y*("Ash" != away))`, "a[Ash] a[Elm, N.] a[Oak] b[Ash] b[Elm, N.] b[Oak]", 215},
		{"param a[3]; const J = levels(home); minimize sum(t in 1..rows, (home[t] == away[4])*y[t])", "a[1] a[2] a[3]", 5},
		{"function of(v, g) = v[g]; param a[levels(home)]; minimize dot(of(a, away), y)", "a[Oak] a[Ash] a[Elm, N.]", 258},
		{"param a[levels(home)]; home ~ categorical(a/111)", "a[Oak] a[Ash] a[Elm, N.]", math.Log(1000) - 4*math.Log(111)},
	} {
		columns := slices.DeleteFunc([]string{"home", "away", "year", "y"}, func(name string) bool { return !strings.Contains(c.text, name) })
		source := model.Source{Text: "data " + strings.Join(columns, ", ") + "; " + c.text, Data: []byte(matches)}
		m := mustCompile(t, source)
		problem, _ := m.Problem()
		reports, _, _ := m.Reports(make([]float64, 3))
		if names, got := strings.Join(append(problem.Names(), reports...), " "), evaluate(t, source, 1, 10, 100)[0]; names != c.names || !near(got, c.want) {
			t.Errorf("%s\ngives %v for %s, not %v for %s", c.text, got, names, c.want, c.names)
		}
	}
}

func TestLevelsAreThoseOfTheRowsThatAreKept(t *testing.T) {
	source := model.Source{Fit: "y ~ a[g] + b*(g == \"z\")", DataName: "d.csv", Data: []byte("g,y\nz,1\n,2\nu,NA\nv,3\nNA,4\nw,5\nv,6\n")}
	wantError(t, source, "d.csv:3: column g: the cell is empty")
	source.DropMissing, source.Where = true, `g != "z"`
	m := mustCompile(t, source)
	if problem, _ := m.Problem(); !slices.Equal(problem.Names(), []string{"a[v]", "a[w]", "b"}) || m.DroppedRows() != 3 {
		t.Errorf("the parameters are %v, with %d rows dropped", problem.Names(), m.DroppedRows())
	}
	var labels []string
	for _, position := range m.Predictors()["g"] {
		labels = append(labels, m.Levels("g")[int(position)])
	}
	if !slices.Equal(labels, []string{"v", "w", "v"}) {
		t.Errorf("the predictor is %v", labels)
	}
}

func TestMistakesWithLevels(t *testing.T) {
	data := []byte(strings.Replace(matches, `"Elm, N.",2018`, "Yew,2018", 1))
	for text, message := range map[string]string{
		"data home; param a; minimize sum(a*home); const J = levels(home)":                 `model:1:36: "home" is a column of text`,
		`data home; param a; minimize sum(a*(home == "Oka"))`:                              `model:1:45: "Oka" is not among levels(home); did you mean "Oak"?`,
		`data year; param a; minimize sum(a*(year == "2020"))`:                             `model:1:45: a text can only be compared with a column of text`,
		"data home, away; param a[levels(home)]; minimize sum(a[away])":                    `model:1:56: "Yew", at line 3 of data, is not among levels(home); declare the size as levels(home, away)`,
		"data home, away; param a[levels(home)]; param b[levels(away)]; minimize sum(a-b)": "model:1:78: the elements do not match: these are for levels(home), and those for levels(away)",
		"data home; param a[levels(home)]; param b[4]; minimize sum(b[home])":              `model:1:62: "home" is a column of text, which can index only what has the size levels(home)`,
		"data y; param a[levels(2*y)]; minimize a[1]":                                      "model:1:24: levels takes the name of a column",
		"data X = columns(y..year); param a; minimize a":                                   "model:1:18: the run must go from left to right",
		"data X = columns(y, yaer); param a; minimize a":                                   `model:1:21: data has no column "yaer"; did you mean "year"?`,
	} {
		wantError(t, model.Source{Text: text, Data: data}, message)
	}
	wantError(t, model.Source{Fit: "y ~ a[hom]*year", Data: data}, `formula:1:7: data has no column "hom"; did you mean "home"?`)
	wantError(t, model.Source{Fit: "y ~ sum(k in 1..2, a[k]*year^k)", Data: data}, `formula:1:20: "a" has no size`)
	mustCompile(t, model.Source{Fit: "function first(a) = a[1]; y ~ a*first(year)", Data: data})
	wantError(t, model.Source{Fit: "y ~ a[home]", By: "year", Data: data}, "formula:1:7: with --by every group has the same parameters")
}

func fitOf(t *testing.T, source model.Source) (*model.Model, *solve.FitResult) {
	t.Helper()
	m := mustCompile(t, source)
	problem, _ := m.Problem()
	residuals, err := m.Residuals()
	if err != nil {
		t.Fatal(err)
	}
	result, err := solve.Fit(t.Context(), solve.LeastSquares{
		Residuals: residuals, Variables: problem.Variables, Constraints: problem.Constraints, Predictors: m.Predictors(), Subset: m.Subset,
	}, solve.Options{Settings: objectives.Settings{Seed: 1, Threads: 1}})
	if err != nil {
		t.Fatal(err)
	}
	return m, result
}

// The answer is SciPy's.
func TestAFitWithASharedRate(t *testing.T) {
	data := []byte(readFile(t, "testdata/files/shared-rate.csv"))
	for _, source := range []model.Source{
		{Fit: "y ~ a[name]*exp(-k*t)"},
		{Fit: "y ~ a[name]*exp(-k*t)", Variables: []string{"a=0:10", "k=1"}},
		{Fit: "data name; decay = exp(-k*t); y ~ a[name]*decay"},
	} {
		source.Data = data
		m, r := fitOf(t, source)
		problem, _ := m.Problem()
		a, k := slices.Index(problem.Names(), "a[A]"), slices.Index(problem.Names(), "k")
		if len(r.X) != 4 || math.Abs(r.X[a]-4.981738) > 1e-6 || math.Abs(r.X[k]-0.398707) > 1e-6 || math.Abs(r.StdErr[k]-0.003630) > 1e-6 {
			t.Errorf("%s gives %v = %v ± %v", source.Fit, problem.Names(), r.X, r.StdErr)
		}
	}
}
