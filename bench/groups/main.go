// Command groups checks the fits that are made side by side against the full search of each
// group, on many variations of each curve in internal/testing/curves:
//
//	go run ./bench/groups -groups 1000 -noise 1 -spread 2
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"github.com/sablperf/sablperf/bench/internal/fits"
	"github.com/sablperf/sablperf/internal/testing/curves"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/solve"
)

var (
	count  = flag.Int("groups", 1000, "data sets of each curve")
	noise  = flag.Float64("noise", 1, "times the curve's own")
	spread = flag.Float64("spread", 2, "how far each parameter varies, in steps that would change the curve by its own size")
	only   = flag.String("only", "", "a pattern for the curves to run")
	cache  = flag.String("cache", "", "a folder in which to keep the results of the full search")
)

// mostRows leaves out the curves that are no small data sets.
const mostRows = 500

// estimate has a negative Value if the fit failed.
type estimate struct {
	Value     float64
	X, StdErr []float64
	Warned    bool
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	flag.Parse()
	fmt.Println("| Curve | Microseconds a fit | Worse | Worse, with no warning | Better | Other estimates |\n| --- | ---: | ---: | ---: | ---: | ---: |")
	var all tally
	for _, c := range curves.All() {
		if c.Rows > mostRows || !regexp.MustCompile(*only).MatchString(c.Name) {
			continue
		}
		m := must(model.Compile(model.Source{Fit: c.Formula, Variables: c.Declarations, Columns: simulate(c), By: "id"}))
		started := time.Now()
		ours := fit(m, m.Groups())
		t := tally{seconds: time.Since(started).Seconds()}
		for group, full := range reference(c.Name, m) {
			t.add(ours[group], full)
		}
		t.print(c.Name)
		all = tally{all.seconds + t.seconds, all.fits + t.fits, all.worse + t.worse, all.silent + t.silent, all.better + t.better, all.other + t.other}
	}
	all.print(fmt.Sprint("all ", all.fits))
}

type tally struct {
	seconds                            float64
	fits, worse, silent, better, other int
}

func (t *tally) add(ours, full estimate) {
	const same = 1e-6
	switch t.fits++; {
	case full.Value < 0:
	case ours.Value < 0 || ours.Value > full.Value*(1+same):
		if t.worse++; !ours.Warned {
			t.silent++
		}
	case ours.Value < full.Value*(1-same):
		t.better++
	default:
		for j, x := range full.X {
			if s := full.StdErr[j]; s > 0 && (math.Abs(ours.X[j]-x) > 0.01*s || math.Abs(ours.StdErr[j]-s) > 0.01*s) {
				t.other++
				break
			}
		}
	}
}

func (t *tally) print(name string) {
	fmt.Printf("| %s | %.0f | %d | %d | %d | %d |\n", name, 1e6*t.seconds/float64(t.fits), t.worse, t.silent, t.better, t.other)
}

// simulate varies each parameter by the spread, but by at most a factor of 2.
func simulate(c curves.Curve) map[string][]float64 {
	random := rand.New(rand.NewPCG(1, 0))
	x := c.Design(random)
	m := must(model.Compile(model.Source{Fit: c.Formula, Variables: c.Truth, Columns: map[string][]float64{"x": x, "y": x}}))
	truth, reach := c.Parameters(), []float64(nil)
	y := must(m.Curve(truth, x))
	for j := range truth {
		const step = 1e-9
		moved, change := slices.Clone(truth), 0.0
		moved[j] *= 1 + step
		for i, v := range must(m.Curve(moved, x)) {
			change = max(change, math.Abs(v-y[i])/step)
		}
		reach = append(reach, min(math.Ln2, *spread*(slices.Max(y)-slices.Min(y))/change))
	}
	columns := map[string][]float64{}
	for group := 0; group < *count; {
		point := slices.Clone(truth)
		for j := range point {
			point[j] *= math.Exp(reach[j] * (2*random.Float64() - 1))
		}
		x = c.Design(random)
		if y = must(m.Curve(point, x)); slices.ContainsFunc(y, func(v float64) bool { return v-v != 0 }) {
			continue
		}
		for i := range x {
			columns["id"], columns["x"] = append(columns["id"], float64(group)), append(columns["x"], x[i])
			columns["y"] = append(columns["y"], y[i]+*noise*c.Noise*random.NormFloat64())
		}
		group++
	}
	return columns
}

func fit(m *model.Model, table objectives.GroupTable) []estimate {
	problems := solve.Groups{Len: *count, Table: table, Problem: func(group int) (solve.LeastSquares, error) {
		return must(fits.LeastSquares(must(m.Group(group)))), nil
	}}
	estimates := make([]estimate, *count)
	options := solve.Options{Settings: objectives.Settings{Seed: 1, Threads: 1}}
	must(0, solve.FitGroups(context.Background(), problems, options, func(group int, fit *solve.FitResult, err error) error {
		if estimates[group].Value = -1; err == nil && fit.StdErr != nil {
			estimates[group] = estimate{fit.Value, slices.Clone(fit.X), slices.Clone(fit.StdErr), fit.Warnings != nil}
			for j, s := range fit.StdErr {
				if s-s != 0 {
					estimates[group].StdErr[j] = 0
				}
			}
		}
		return nil
	}))
	return estimates
}

func reference(name string, m *model.Model) (estimates []estimate) {
	path := filepath.Join(*cache, fmt.Sprint(name, " ", *count, *noise, *spread, ".json"))
	if text, err := os.ReadFile(path); *cache != "" && err == nil && json.Unmarshal(text, &estimates) == nil {
		return estimates
	}
	if estimates = fit(m, nil); *cache != "" {
		must(0, os.WriteFile(path, must(json.Marshal(estimates)), 0o600))
	}
	return estimates
}
