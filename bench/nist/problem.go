package main

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/sablperf/sablperf/bench/internal/fits"
	"github.com/sablperf/sablperf/model"
	"github.com/sablperf/sablperf/solve"
)

// problem is one of NIST's, with its certified answers.
type problem struct {
	Name    string
	Formula string    `json:"formula"`
	Start   []float64 `json:"start1"`
	Values  []float64 `json:"certified_values"`
	StdErr  []float64 `json:"certified_sd"`
	RSS     float64   `json:"rss"`
	data    []byte
}

func load(directory string) ([]problem, error) {
	text, err := os.ReadFile(filepath.Join(directory, "certified.json"))
	if err != nil {
		return nil, err
	}
	var byName map[string]problem
	if err := json.Unmarshal(text, &byName); err != nil {
		return nil, err
	}
	var problems []problem
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		p := byName[name]
		p.Name = name
		if p.data, err = os.ReadFile(filepath.Join(directory, name+".csv")); err != nil {
			return nil, err
		}
		problems = append(problems, p)
	}
	return problems, nil
}

// way is how a problem is fitted.
type way int

const (
	guided way = iota // the default search, with Start 1 as the guess
	blind             // the same with no guess
	local             // one descent from Start 1
)

func (p problem) fit(w way, seed uint64) (*solve.FitResult, error) {
	source := model.Source{Fit: p.Formula, Data: p.data, DataName: p.Name}
	for j, start := range p.Start {
		if w != blind {
			source.Variables = append(source.Variables, fmt.Sprintf("b%d=%v", j+1, start))
		}
	}
	m, err := model.Compile(source)
	if err != nil {
		return nil, err
	}
	posed, err := fits.LeastSquares(m)
	if err != nil {
		return nil, err
	}
	options := solve.Options{Local: w == local}
	options.Seed, options.Threads = seed, 1
	return solve.Fit(context.Background(), posed, options)
}

// exactData is the sum of squares under which residuals are rounding error, so that
// float64 gives only two or three digits of it. Only Lanczos1 is.
const exactData = 1e-24

// solved reports whether the sum of squares is the certified one.
func (p problem) solved(sum float64) bool {
	return digits([]float64{sum}, []float64{p.RSS}) >= 8 || sum < exactData
}

// digits returns the significant digits on which the worst pair agrees, up to NIST's 11.
func digits(got, want []float64) float64 {
	least := 11.0
	for j := range want {
		least = min(least, -math.Log10(math.Abs(got[j]/want[j]-1)))
	}
	return least
}
