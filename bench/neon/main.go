// Command neon counts the instructions of whole runs on an emulated arm64 CPU, with the NEON
// kernels and with their twins in plain Go. A count is not a time. Run it from the
// repository's root; it needs gcc, and qemu-aarch64 of version 7 or 8.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
)

var (
	only      = flag.String("run", "", "count only the runs whose name contains this")
	functions = flag.Int("functions", 0, "list so many of the functions that take most of each run with NEON")
)

var runs = []struct {
	name      string
	arguments []string
}{
	{"Default search, griewank in 20 dimensions", strings.Fields("optimize --problem griewank --dim 20")},
	{"Default search, pinter in 10 dimensions", strings.Fields("optimize --problem pinter --dim 10")},
	{"The paper's recipe, trig in 10 dimensions", strings.Fields("optimize --problem trig --dim 10 --method sabl --max-evals 1000000")},
	{"The paper's recipe, rosenbrock in 20 dimensions", strings.Fields("optimize --problem rosenbrock --dim 20 --method sabl --max-evals 500000")},
	{"The paper's recipe, trig as a formula", strings.Fields("optimize examples/problems/trig.sabl --set d=10 --method sabl --max-evals 500000")},
	{"Default search, the formulas of `spring.sabl`", strings.Fields("optimize examples/spring.sabl")},
	{"Default search, the sum over data of `peak.sabl`", strings.Fields("optimize examples/peak.sabl --data examples/peak.csv --max-evals 5000")},
	{"A fit of a Gaussian to `peak.csv`", []string{"fit", "y ~ a*exp(-((x-m)/s)^2) + c", "--data", "examples/peak.csv"}},
	{"A fit, `dose.sabl`", strings.Fields("fit examples/dose.sabl --data examples/dose.csv")},
	{"A sample, `schools.sabl`", strings.Fields("sample examples/schools.sabl --data examples/schools.csv")},
}

func main() {
	flag.Parse()
	if err := compare(); err != nil {
		log.Fatal(err)
	}
}

// unsettled matches what may differ between two runs with one seed.
var unsettled = regexp.MustCompile(`"(isa|seconds)": ?[^,}]+`)

func compare() error {
	dir, err := os.MkdirTemp("", "neon")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	e, err := newEmulator(dir)
	if err != nil {
		return err
	}
	fmt.Println("| Run | Plain Go, millions | NEON, millions | Plain Go / NEON |\n| --- | --- | --- | --- |")
	for _, run := range runs {
		if !strings.Contains(run.name, *only) {
			continue
		}
		arguments := slices.Concat(run.arguments, strings.Fields("--seed 1 --threads 1 --json --isa"))
		plain, err := e.count(append(arguments, "generic"))
		if err != nil {
			return err
		}
		neon, err := e.count(append(arguments, "neon"))
		if err != nil {
			return err
		}
		if unsettled.ReplaceAllString(plain.output, "") != unsettled.ReplaceAllString(neon.output, "") {
			return fmt.Errorf("%s: the results differ", run.name)
		}
		fmt.Printf("| %s | %.0f | %.0f | %.1f |\n", run.name, plain.total/1e6, neon.total/1e6, plain.total/neon.total)
		names := slices.SortedFunc(maps.Keys(neon.byFunction), func(a, b string) int { return cmp.Compare(neon.byFunction[b], neon.byFunction[a]) })
		for _, name := range names[:min(*functions, len(names))] {
			fmt.Printf("| %s | | %.1f | |\n", name, neon.byFunction[name]/1e6)
		}
	}
	return nil
}
