// Command gradients times a value with its gradient beside the value alone, for every example
// model, and the kernel for a matrix of data times a vector beside the CPU's peak.
// Run it from the repository's root.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"math"
	"path/filepath"
	"strings"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/compiler"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/testing/examples"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/vec"
)

const points = 64

func main() {
	name := flag.String("isa", "auto", "the instruction set")
	flag.Parse()
	isa, err := vec.ParseISA(*name)
	check(err)
	paths := flag.Args()
	if len(paths) == 0 {
		own, _ := filepath.Glob("examples/*.sabl")
		problems, _ := filepath.Glob("examples/problems/*.sabl")
		paths = append(own, problems...)
	}
	fmt.Println("| Model | Parameters | Value, ns | With its gradient | Ratio |\n| --- | ---: | ---: | ---: | ---: |")
	logs := 0.0
	for _, path := range paths {
		objective, x := load(path)
		value, both := costs(isa, objective, x)
		logs += math.Log(both / value)
		fmt.Printf("| %s | %d | %.1f | %.1f | %.2f |\n", strings.TrimSuffix(filepath.Base(path), ".sabl"), x.Dim, value, both, both/value)
	}
	fmt.Printf("| Geometric mean | | | | %.2f |\n\n", math.Exp(logs/float64(len(paths))))
	products(isa)
}

// load returns a model's objective, and points near its guesses, its priors or the middle of its bounds.
func load(path string) (objectives.Differentiable, vec.Batch) {
	m, err := examples.Compile(path)
	check(err)
	problem, err := m.Problem()
	check(err)
	x, stream := vec.NewBatch(len(problem.Variables), points), vec.NewStream(1)
	if start := m.Start(); start != nil {
		check(start(&stream, x))
		return problem.Objective.(objectives.Differentiable), x
	}
	for j, v := range problem.Variables {
		centre := 1.0
		if v.Guess != nil {
			centre = *v.Guess
		}
		lower, upper := v.Lower, v.Upper
		if math.IsInf(upper-lower, 0) {
			lower, upper = max(lower, centre-math.Abs(centre)/2), min(upper, centre+math.Abs(centre)/2)
		}
		for i := range points {
			x.Row(j)[i] = lower + (upper-lower)*stream.Float64()
		}
	}
	return problem.Objective.(objectives.Differentiable), x
}

// costs returns the nanoseconds for each point of a value, and of a value with its gradient.
func costs(isa vec.ISA, objective objectives.Differentiable, x vec.Batch) (value, both float64) {
	f, gradient := make([]float64, x.Len), vec.NewBatch(x.Dim, x.Len)
	return quickest(func() { check(objective.Evaluate(context.Background(), isa, x, f)) }) / points,
		quickest(func() { check(objective.Gradient(context.Background(), isa, x, f, gradient)) }) / points
}

// quickest returns the nanoseconds of a call, in the best of several rounds.
func quickest(call func()) float64 {
	best := math.Inf(1)
	for range 12 {
		calls, start := 0, time.Now()
		for ; time.Since(start) < 5*time.Millisecond; calls += 4 {
			call()
			call()
			call()
			call()
		}
		best = min(best, float64(time.Since(start))/float64(calls))
	}
	return best
}

// products times the whole of sum((X @ beta)^2), of which the gradient has two products.
func products(isa vec.ISA) {
	const rows, columns, rounds = 1000, 50, 10_000
	stream, data := vec.NewStream(2), make([]float64, rows*columns)
	stream.Normal(isa, data)
	b := graph.NewBuilder(context.Background())
	beta, matrix, squares := b.Inputs(columns), b.Column(data), b.NewVariable(0)
	b.Loop(rows, nil, func(row graph.Value) {
		squares.Add(b.Fold(graph.Int(0), graph.Int(columns-1), graph.Const(0).Neg(), func(sum, j graph.Value) graph.Value {
			return matrix.At(row.Mul(graph.Int(columns)).Add(j)).MultiplyAdd(beta.At(j), sum)
		}).Square())
	})
	p, err := compiler.Compile(b.OutputsOf(squares.Get()))
	check(err)
	x := vec.NewBatch(columns, points)
	stream.Normal(isa, x.Data)
	value, both := costs(isa, p, x)
	var room [asm.Lanes + asm.PeakValues]float64
	peak := rounds * asm.PeakValues / quickest(func() { asm.Tier(isa).Peak(&room, rounds) })
	fmt.Printf("X @ beta, %d by %d: %.0f%% of peak for the value, and %.0f%% with the gradient\n",
		rows, columns, 100*rows*columns/value/peak, 200*rows*columns/both/peak)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
