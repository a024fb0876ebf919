// Command start times "sablperf --version" and a tiny search as processes, beside programs that
// do nothing, and prints a Markdown table. Its arguments are other builds of sablperf to
// time as well.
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

var commands = [...][]any{
	{"--version"},
	{"optimize", "--minimize", "(x-1)^2", "--var", "x=-5:5", "--target", "1e-10", "--seed", 1, "--json"},
}

func main() {
	rounds := flag.Int("rounds", 200, "timings of each program")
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

	// The programs take turns, so that a slow spell of the machine falls on all alike. Each runs
	// twice and the second counts, since a start is slower after the exit of a larger program.
	times := make([][len(commands)][]float64, len(programs))
	for range rounds {
		for i, program := range programs {
			for k, command := range commands {
				_, _, _ = process.Time(program, command...) // whose error the next gives too
				_, seconds, err := process.Time(program, command...)
				if err != nil {
					return err
				}
				times[i][k] = append(times[i][k], 1000*seconds)
			}
		}
	}
	fmt.Print("Median milliseconds from start to exit.\n\n")
	fmt.Println("| Program | `--version` | A tiny search |")
	fmt.Println("| --- | ---: | ---: |")
	for i, program := range programs {
		fmt.Printf("| %s |", filepath.Base(program))
		for _, all := range times[i] {
			slices.Sort(all)
			fmt.Printf(" %.2f |", all[rounds/2])
		}
		fmt.Println()
	}
	return nil
}
