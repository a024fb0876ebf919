package dynamics

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

type fitted struct {
	*solve.FitResult
	Names []string
}

func fit(t *testing.T, source model.Source, options solve.Options) fitted {
	t.Helper()
	m, problem := problemOf(t, source)
	residuals, err := m.Residuals()
	check(t, err)
	options.Seed = 1
	result, err := solve.Fit(t.Context(), solve.LeastSquares{
		Residuals: residuals, Variables: problem.Variables, Predictors: m.Predictors(), Subset: m.Subset, SumOfSquares: problem.Objective,
	}, options)
	check(t, err)
	if len(result.Warnings) > 0 {
		t.Errorf("warnings: %q", result.Warnings)
	}
	var names []string
	for _, v := range problem.Variables {
		names = append(names, v.Name)
	}
	return fitted{result, names}
}

func TestSmallSystemsAreFittedAsSciPyDoesFromTheTruth(t *testing.T) {
	var studies map[string]struct {
		Formula, Data string
		Best          map[string][2]float64 // an estimate and its error
	}
	check(t, json.Unmarshal([]byte(contents(t, "fits.json")), &studies))
	for name, study := range studies {
		for _, local := range []bool{false, true} {
			t.Run(fmt.Sprint(name, " local ", local), func(t *testing.T) {
				source := model.Source{Fit: study.Formula, Data: []byte(study.Data)}
				for parameter, best := range study.Best {
					if local {
						source.Variables = append(source.Variables, fmt.Sprintf("%s=%v", parameter, 1.1*best[0]))
					}
				}
				slices.Sort(source.Variables)
				result := fit(t, source, solve.Options{Local: local})
				for j, parameter := range result.Names {
					best := study.Best[parameter]
					near(t, parameter, result.X[j], best[0], 1e-3*best[1])
					near(t, "the error of "+parameter, result.StdErr[j], best[1], 1e-3*best[1])
				}
			})
		}
	}
}

func table(header string, rows int, row func(i float64) string) []byte {
	for i := range rows {
		header += "\n" + row(float64(i))
	}
	return []byte(header)
}

func TestEachRowMayHaveItsOwnDose(t *testing.T) {
	data := table("dose,t,y", 24, func(i float64) string {
		dose, time := 1+math.Floor(i/8), math.Mod(i, 8)
		return fmt.Sprint(dose, ",", time, ",", dose/(1+0.3*dose*time))
	})
	result := fit(t, model.Source{Fit: "ode t { c' = -k*c^2; c(0) = dose }; y ~ c(t)", Data: data}, solve.Options{})
	near(t, "k", result.X[0], 0.3, 1e-7)
}

func TestAnOscillationIsNotTakenForItsAlias(t *testing.T) {
	for _, frequency := range []float64{0.7, 2.5, 2.7, 2.9} { // the data can show up to π
		data := table("t,y", 16, func(i float64) string { return fmt.Sprintf("%v,%.2f", i, 2*math.Cos(frequency*i)) })
		result := fit(t, model.Source{Fit: "ode t { x' = v; v' = -k*x; x(0) = 2; v(0) = 0 }; y ~ x(t)", Data: data}, solve.Options{})
		near(t, "k", result.X[0], frequency*frequency, 1e-2)
	}
}

func TestAGuessIsFollowedWhereARoughSolutionGivesUp(t *testing.T) {
	data := table("t,y", 12, func(i float64) string {
		time := 3*i + math.Sin(i*i)
		return fmt.Sprintf("%v,%.3f", time, 2*math.Cos(9*time))
	})
	source := model.Source{Fit: "ode t { x' = v; v' = -k*x; x(0) = 2; v(0) = 0 }; y ~ x(t)", Data: data, Variables: []string{"k=81.2"}}
	m, problem := problemOf(t, source)
	residuals, err := m.Residuals()
	check(t, err)
	options := solve.Options{}
	options.Seed, options.MaxEvaluations = 1, 500
	result, err := solve.Fit(t.Context(), solve.LeastSquares{Residuals: residuals, Variables: problem.Variables}, options)
	check(t, err)
	near(t, "k", result.X[0], 81, 1e-3)
}

func example(t *testing.T, name string) (text string, data []byte) {
	return contents(t, "../../../../examples/"+name+".sabl"), []byte(contents(t, "../../../../examples/"+name+".csv"))
}

func TestTheExampleOfADrug(t *testing.T) {
	text, data := example(t, "drug")
	result := fit(t, model.Source{Fit: text, Data: data}, solve.Options{})
	for name, truth := range map[string]float64{"lag": 0.3, "ka": 1.1, "volume": 35, "vmax": 1.4, "km": 4} {
		j := slices.Index(result.Names, name)
		near(t, name, result.X[j], truth, min(3*result.StdErr[j], 0.1*truth))
	}
}

func TestASmallBudgetStillGivesAPoint(t *testing.T) {
	text, data := example(t, "drug")
	m, problem := problemOf(t, model.Source{Fit: text, Data: data})
	residuals, err := m.Residuals()
	check(t, err)
	for seed := range uint64(4) {
		var options solve.Options
		options.Seed, options.MaxEvaluations = seed, 100
		result, err := solve.Fit(t.Context(), solve.LeastSquares{Residuals: residuals, Variables: problem.Variables}, options)
		if err != nil || result.X == nil {
			t.Errorf("seed %d: no point: %v", seed, err)
		}
	}
}

func TestTheExampleOfAnEpidemic(t *testing.T) {
	text, data := example(t, "epidemic")
	m, err := model.Compile(model.Source{Text: text, Data: data})
	check(t, err)
	target, err := m.Target(t.Context())
	check(t, err)
	p, err := smc.Sample(t.Context(), target, smc.Options{Particles: 128})
	check(t, err)
	// The share that is never infected solves s = exp(-2.2*(1 - s)).
	for name, truth := range map[string]float64{"R0": 2.2, "reported": 0.4, "never_infected": 0.156} {
		j := slices.Index(p.Names, name)
		near(t, name, p.Mean[j], truth, min(3*p.SD[j], 0.2*truth))
	}
}
