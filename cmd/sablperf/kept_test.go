//go:build unix

package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

var newVersion = flag.String("new-version", "", "save files for a new version of the format in this folder of testdata")

// keep copies a file to the folder of the new version. It never replaces one.
func (sh shell) keep(name string) {
	file, err := os.OpenFile(filepath.Join("testdata", *newVersion, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	sh.must(err)
	_, err = file.WriteString(sh.read(name))
	sh.must(errors.Join(err, file.Close()))
}

// eachKept puts the file of this name from each version in the shell's directory in turn.
func (sh shell) eachKept(name string, since int, test func()) {
	const latest = 2
	for version := since; version <= latest; version++ {
		content, err := os.ReadFile(filepath.Join("testdata", fmt.Sprint("version", version), name))
		sh.must(err)
		sh.write(name, string(content))
		test()
	}
}

const savesThree = "sablperf sample mean.sabl --data three.csv --groups 4 --particles 48 --seed 1 --save three.saved"

func TestSavedParticlesOfEveryVersionStillUpdate(t *testing.T) {
	sh := newShell(t)
	if *newVersion != "" {
		sh.succeeds(savesThree)
		sh.keep("three.saved")
	}
	sh.eachKept("three.saved", 1, func() {
		sh.isPosteriorOfFive(sh.json("sablperf sample mean.sabl --data five.csv --from three.saved --seed 1"))
	})
}

// The files were saved in the middle of their runs.
func TestCheckpointsOfEveryVersionStillResume(t *testing.T) {
	const (
		optimize = "optimize --problem rosenbrock --dim 2 "
		sabl     = optimize + "--method sabl --groups 2 --particles 48 --max-evals 1000 "
		sample   = "sample mean.sabl --data five.csv --groups 4 --particles 48 "
	)
	sh := newShell(t)
	isOptimum := func(found object) { sh.near("the minimum", found.number("value"), 1, 1e-15) }
	for name, saved := range map[string]struct {
		since   int
		command string
		check   func(object)
	}{
		"auto":        {1, optimize + "--max-evals 300", isOptimum},
		"constrained": {1, optimize + "--require 'x[1] <= 2' --max-evals 200", isOptimum},
		"local":       {2, optimize + "--local --max-evals 10", isOptimum},
		"turns":       {2, optimize + "--max-evals 300", isOptimum}, // auto, since its state has had Turns
		"sabl":        {1, sabl + "--mutation mix", isOptimum},
		"blocked":     {1, sabl + "--mutation blocked", isOptimum},
		"twopass":     {1, sabl + "--two-pass", isOptimum},
		"fit":         {1, "fit 'y ~ a + b*x' --data line.csv --max-evals 60", sh.isTheLine},
		"sample":      {1, sample + "--max-evals 500", sh.isPosteriorOfFive},
		"data":        {1, sample + "--tempering data --max-evals 900", sh.isPosteriorOfFive},
		"hmc":         {2, sample + "--mutation hmc --max-evals 1000", sh.isPosteriorOfFive},
		"update":      {1, "sample mean.sabl --data five.csv --from three.saved --max-evals 400", sh.isPosteriorOfFive},
		// Python saved this one. Its packed arrays have numbers, a NaN, labels, a matrix and a fault.
		"arrays": {2, "", sh.isTheLine},
	} {
		if name += ".ckpt"; *newVersion != "" && saved.command != "" {
			sh.succeeds(savesThree)
			sh.equal("stop", sh.json("sablperf " + saved.command + " --seed 1 --checkpoint " + name)["stop"], "budget")
			sh.keep(name)
		}
		sh.eachKept(name, saved.since, func() { saved.check(sh.json("sablperf resume " + name + " --max-evals 1e9")) })
	}
}
