// Command start times "sablperf --version" as a process, beside programs that do nothing,
// and prints a Markdown table. Its arguments are other builds of sablperf to time as well.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"

	"github.com/sablperf/sablperf/bench/internal/process"
)

func main() {
	rounds := flag.Int("rounds", 300, "starts of each program")
	flag.Parse()
	if err := compare(flag.Args(), max(*rounds, 1)); err != nil {
		log.Fatal(err)
	}
}

func compare(others []string, rounds int) error {
	directory, err := os.MkdirTemp("", "start")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(directory) }()
	programs := []string{"/usr/bin/true"}
	for _, command := range []string{"bench/start/empty", "cmd/sablperf"} {
		program, err := process.Build(directory, command)
		if err != nil {
			return err
		}
		programs = append(programs, program)
	}
	programs = append(programs, others...)

	// The programs take turns, so that a slow spell of the machine falls on all alike.
	times := make([][]float64, len(programs))
	for range rounds {
		for i, program := range programs {
			_, seconds, err := process.Time(program, "--version")
			if err != nil {
				return err
			}
			times[i] = append(times[i], 1000*seconds)
		}
	}
	fmt.Println("| Program | Median, ms | Least, ms |")
	fmt.Println("| --- | ---: | ---: |")
	for i, program := range programs {
		slices.Sort(times[i])
		fmt.Printf("| %s | %.2f | %.2f |\n", filepath.Base(program), times[i][rounds/2], times[i][0])
	}
	return nil
}
