// Command sabl times the paper's recipe against the C version in bench/peers, and
// against itself on two threads and with ten times the particles. Run it
// from the repository's root; it needs make and gcc.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/sablperf/sablperf/internal/app/speed"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/vec"
)

var (
	rounds  = flag.Int("rounds", 3, "times to repeat each measurement; the quickest counts")
	useAVX2 = flag.Bool("avx2", false, "keep both versions from using AVX-512")
)

func main() {
	flag.Parse()
	dir, err := os.MkdirTemp("", "sabl")
	check(err)
	defer func() { _ = os.RemoveAll(dir) }()
	build, isa := exec.Command("make", "-s", "-C", "bench/peers", "OUT="+dir, "sabl"), vec.Auto
	if *useAVX2 {
		build.Args, isa = append(build.Args, "CFLAGS=-mno-avx512f"), vec.AVX2
	}
	isa, err = isa.Resolve()
	check(err)
	build.Stderr = os.Stderr
	check(build.Run())

	// Memory comes first, before the larger clouds raise the process's high-water mark.
	run(speed.Recipes()[2], smc.Options{MaxCycles: 5})
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	fmt.Printf("Instruction set %v. A run of 16,384 particles in 20 dimensions takes %d MB from the system.\n\n", isa, memory.Sys/1e6)

	fmt.Println("| Problem | Evaluations | C, ns | sablperf, ns | C / sablperf | Speed on 2 threads | Speed of 2 separate runs | Cost at 10 times the particles |")
	fmt.Println("| --- | --- | --- | --- | --- | --- | --- | --- |")
	product, count := 1.0, 0.0
	for _, recipe := range speed.Recipes() {
		if recipe.Mutation != smc.Mix { // the C version's walk does not solve griewank
			product, count = product*compare(recipe, filepath.Join(dir, "sabl"), isa), count+1
		}
	}
	fmt.Printf("| Geometric mean | | | | %.2f | | | |\n", math.Pow(product, 1/count))
}

// compare prints a problem's row, and returns how many times the C version's cost is ours.
func compare(recipe speed.Recipe, peer string, isa vec.ISA) float64 {
	const fewCycles = 20
	one := objectives.Settings{Seed: 1, Threads: 1, ISA: isa}
	var evaluations int64
	var c, ours, two, apart, small, large []float64
	for range *rounds {
		c = append(c, runPeer(peer, recipe))
		cost, count := run(recipe, smc.Options{Settings: one})
		ours, evaluations = append(ours, cost), count
		add := func(costs *[]float64, o smc.Options) {
			cost, _ := run(recipe, o)
			*costs = append(*costs, cost)
		}
		add(&two, smc.Options{Settings: objectives.Settings{Seed: 1, Threads: 2, ISA: isa}})
		apart = append(apart, sideBySide(recipe, smc.Options{Settings: one}))
		add(&small, smc.Options{Settings: one, MaxCycles: fewCycles})
		add(&large, smc.Options{Settings: one, MaxCycles: fewCycles, Particles: 10240})
	}
	cost := slices.Min(ours)
	fmt.Printf("| %s | %.1e | %.1f | %.1f | %.2f | %.2f | %.2f | %+.0f%% |\n", recipe.Problem, float64(evaluations), slices.Min(c), cost,
		slices.Min(c)/cost, cost/slices.Min(two), cost/slices.Min(apart), 100*(slices.Min(large)/slices.Min(small)-1))
	return slices.Min(c) / cost
}

func run(recipe speed.Recipe, options smc.Options) (nanoseconds float64, evaluations int64) {
	options.Mutation = recipe.Mutation
	start := time.Now()
	result, err := smc.Minimize(context.Background(), speed.Builtin(recipe.Problem), options)
	check(err)
	return float64(time.Since(start)) / float64(result.Evaluations), result.Evaluations
}

// sideBySide times two runs at once that share nothing: the most that the machine gives two threads.
func sideBySide(recipe speed.Recipe, options smc.Options) (nanoseconds float64) {
	other := make(chan float64)
	go func() {
		cost, _ := run(recipe, options)
		other <- cost
	}()
	cost, _ := run(recipe, options)
	return (cost + <-other) / 4
}

func runPeer(peer string, recipe speed.Recipe) (nanoseconds float64) {
	output, err := exec.Command(peer, recipe.Problem, string(recipe.Mutation)).Output()
	check(err)
	var result struct {
		Nanoseconds float64 `json:"ns_per_evaluation"`
	}
	check(json.Unmarshal(output, &result))
	return result.Nanoseconds
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
