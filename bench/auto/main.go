// Command auto times the default method against its peers, on one thread, and prints
// Markdown tables. Run it from the root of the repository, with any of these arguments
// or with none for all:
//
//	pagmo   time to the optimum against pagmo, in one process and then in a fresh one for
//	        each run; needs make and libpagmo-dev
//	others  the same against SciPy and gonum; needs python3 with SciPy
//	whole   whole default runs, which know no target
//	large   whole default runs in 100 and 1,000 dimensions
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/sablperf/sablperf/bench/internal/process"
	"github.com/sablperf/sablperf/objectives"
)

func main() {
	seeds := flag.Int("seeds", 30, "runs of each problem; a tenth as many for SciPy and gonum")
	runner := flag.String("pagmo", "", "a built pagmo_peers; by default it is built from bench/peers")
	flag.Parse()
	runtime.GOMAXPROCS(1) // the garbage collector gets no core of its own
	all, err := tasks()
	parts := flag.Args()
	if len(parts) == 0 {
		parts = []string{"pagmo", "others", "whole", "large"}
	}
	for ; len(parts) > 0 && err == nil; parts = parts[1:] {
		switch parts[0] {
		case "pagmo":
			err = againstPagmo(all, *runner, *seeds)
		case "others":
			err = againstOthers(all, *seeds)
		case "whole":
			err = wholeRuns(all, *seeds)
		case "large":
			err = largeRuns()
		default:
			err = fmt.Errorf("choose among pagmo, others, whole and large, not %q", parts[0])
		}
		fmt.Println()
	}
	if err != nil {
		log.Fatal(err)
	}
}

const units = "Milliseconds (evaluations) for each success, to within 1e-10 of the minimum.\n\n"

func againstPagmo(all []task, runner string, seeds int) error {
	directory, err := os.MkdirTemp("", "auto")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(directory) }()
	if runner == "" {
		if output, err := exec.Command("make", "-C", "bench/peers", "OUT="+directory, "pagmo_peers").CombinedOutput(); err != nil {
			return fmt.Errorf("building the pagmo runner: %w\n%s", err, output)
		}
		runner = filepath.Join(directory, "pagmo_peers")
	}
	sablperf, err := process.Build(directory, "cmd/sablperf")
	if err != nil {
		return err
	}
	rivals := make([]rival, len(all))
	for i, t := range all {
		if rivals[i], err = t.pagmo(runner, seeds); err != nil {
			return err
		}
	}
	if err := warmRuns(all, rivals, seeds); err != nil {
		return err
	}
	fmt.Println()
	return coldRuns(all, rivals, sablperf, seeds)
}

// warmRuns is the contest with pagmo in which each side makes all its runs in one process.
func warmRuns(all []task, rivals []rival, seeds int) error {
	fmt.Print("One process for all runs. ", units)
	fmt.Println("| Problem | pagmo's best | Its setting | auto | Times sooner | auto, plain Go function | Times sooner |")
	fmt.Println("| --- | ---: | --- | ---: | ---: | ---: | ---: |")
	means := [2]float64{1, 1}
	for i, t := range all {
		peer := rivals[i]
		fmt.Printf("| %s | %v | %s %d |", t.name, peer.score, peer.algorithm, peer.members)
		for k, objective := range []objectives.Objective{t.Objective, t.f} {
			ours, err := measure(t.auto(objective), seeds)
			if err != nil {
				return err
			}
			ratio := peer.seconds() / ours.seconds()
			means[k] *= math.Pow(ratio, 1/float64(len(all)))
			fmt.Printf(" %v | %.1f |", ours, ratio)
		}
		fmt.Println()
	}
	fmt.Printf("| Geometric mean | | | | %.1f | | %.1f |\n", means[0], means[1])
	return nil
}

func againstOthers(all []task, seeds int) error {
	fmt.Print(units)
	fmt.Println("| Problem | auto, plain Go function | SciPy dual_annealing, NumPy function | gonum CMA-ES, plain Go function |")
	fmt.Println("| --- | ---: | ---: | ---: |")
	for _, t := range all {
		ours, err := measure(t.auto(t.f), seeds)
		if err != nil {
			return err
		}
		scipy, err := t.scipy((seeds + 9) / 10)
		if err != nil {
			return err
		}
		gonum, err := measure(t.gonum, (seeds+9)/10)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %v | %v | %v |\n", t.name, ours, scipy, gonum)
	}
	return nil
}
