package main

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/sablperf/sablperf/bench/internal/process"
)

// coldScore adds up runs that each had a process of their own.
type coldScore struct {
	search, process float64 // seconds by the program's own clock, and from its start to its exit
	successes       int
}

func (s *coldScore) add(search, process float64, success bool) {
	if s.search, s.process = s.search+search, s.process+process; success {
		s.successes++
	}
}

// milliseconds returns the two costs of a success.
func (s coldScore) milliseconds() [2]float64 {
	return [2]float64{1000 * s.search / float64(s.successes), 1000 * s.process / float64(s.successes)}
}

// coldRuns is the contest with pagmo in which both sides start a process for each run.
func coldRuns(all []task, rivals []rival, sablperf string, seeds int) error {
	fmt.Print("A fresh process for each run. Milliseconds for each success: of the search by the program's own clock, and of the whole process.\n\n")
	fmt.Println("| Problem | Search: pagmo | auto | Times sooner | Process: pagmo | sablperf | Times sooner |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
	means := [2]float64{1, 1}
	for i, t := range all {
		var theirs, ours coldScore
		for seed := 1; seed <= seeds; seed++ {
			if err := rivals[i].runCold(t, seed, &theirs); err != nil {
				return err
			}
			if err := t.runCold(sablperf, seed, &ours); err != nil {
				return err
			}
		}
		fmt.Printf("| %s |", t.name)
		for k, peer := range theirs.milliseconds() {
			own := ours.milliseconds()[k]
			means[k] *= math.Pow(peer/own, 1/float64(len(all)))
			fmt.Printf(" %.3f | %.3f | %.1f |", peer, own, peer/own)
		}
		fmt.Println()
	}
	fmt.Printf("| Geometric mean | | | %.1f | | | %.1f |\n", means[0], means[1])
	return nil
}

func (t task) runCold(sablperf string, seed int, total *coldScore) error {
	target := t.minimum + precision
	output, seconds, err := process.Time(sablperf, "optimize", "--problem", t.name, "--target", target, "--seed", seed, "--threads", 1, "--json")
	if err != nil {
		return err
	}
	var result struct{ Value, Seconds float64 }
	err = json.Unmarshal(output, &result)
	total.add(result.Seconds, seconds, result.Value <= target)
	return err
}

func (r rival) runCold(t task, seed int, total *coldScore) error {
	output, seconds, err := process.Time(r.program, t.name, r.algorithm, 1, timeLimit.Seconds(), r.members, seed)
	if err != nil {
		return err
	}
	var s score
	if err = json.Unmarshal(output, &s); s.Successes == 0 {
		s.Seconds = timeLimit.Seconds()
	}
	total.add(s.Seconds, seconds, s.Successes == 1)
	return err
}
