//go:build unix

package main

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/sablperf/sablperf/internal/app/run"
	"github.com/sablperf/sablperf/solve"
	"github.com/sablperf/sablperf/vec"
)

func TestOptimize(t *testing.T) {
	sh := newShell(t)
	found := sh.json("sablperf optimise --maximize '3 - (x - 1)^2 - abs(n - 7.2)' --var x=-5:5 --var n=0:20:integer --require 'n <= 5'")
	sh.equal("names", found["names"], "[x n]")
	sh.near("value", found.number("value"), 0.8, 1e-15)
	sh.near("x", found.number("x", 0), 1, 1e-7)
	sh.equal("n", found.number("x", 1), 5)

	found = sh.json("echo 'const K = 1; param x in [0, 9]; minimize (x - K)^2; report twice = 2*x' | sablperf optimize - --set K=3")
	sh.near("the report", object(found["reports"].(map[string]any)).number("twice"), 6, 1e-7)

	found = sh.json("sablperf optimize mean.sabl --data - < five.csv")
	sh.near("the maximum likelihood estimate", found.number("x", 0), 2.4, 1e-6)
	sh.near("its standard error", found.number("stderr", 0), math.Sqrt(1.0/5), 1e-5)
	sh.near("the mode", sh.json("sablperf optimize mean.sabl --data five.csv --map").number("x", 0), 2, 1e-6)

	table := sh.succeeds("sablperf optimize --problem rosenbrock --seed 1")
	if !regexp.MustCompile(`(?m)^x\[20\] +[01]\S*\n\nminimum +1\n`).Match(table.stdout.Bytes()) || table.stderr.Len() > 0 {
		t.Errorf("got\n%s%s", &table.stdout, &table.stderr)
	}
}

func TestTheReportedSeedRepeatsARunOnAnyMachine(t *testing.T) {
	sh := newShell(t)
	for _, command := range []string{"optimize --problem trig --dim 3", "fit 'y ~ a*x^b' --data line.csv", "sample mean.sabl --data five.csv --particles 37"} {
		want := sh.json("sablperf " + command)
		for i, isa := range vec.Supported() {
			got := sh.json(fmt.Sprintf("sablperf %s --seed %.0f --isa %v --threads %d", command, want.number("seed"), isa, 3*i+1))
			sh.sameBits(got, want)
			sh.equal("the machine", fmt.Sprint(got["isa"], got["threads"]), fmt.Sprint(isa.String(), 3*i+1))
		}
	}
}

func TestEveryMethodRunsWithinABudget(t *testing.T) {
	sh := newShell(t)
	for _, method := range solve.Methods() {
		found := sh.json("sablperf optimize --problem levy --seed 1 --max-evals 40000 --trace trace --report report --method " + string(method))
		sh.equal("the method", found["method"], method)
		if !(found.number("value") < 0.1 && found.number("evaluations") <= 40000) || sh.read("trace") == "" {
			t.Errorf("got %v, and the trace %q", found, sh.read("trace"))
		}
		sh.contains(sh.read("report"), "Best value so far")
	}
}

func TestLimitsGiveTheBestSoFar(t *testing.T) {
	sh := newShell(t)
	for flags, stop := range map[string]string{
		"--max-evals 500":                 "budget",
		"--method sabl --max-cycles 1":    "budget",
		"--max-time 1ms --effort 1e6":     "time",
		"--target 50":                     "target",
		"--tolerance 0 --dim 2 --seed 1":  "exact",
		"--method sabl --tolerance 1e300": "tolerance",
	} {
		found := sh.json("sablperf optimize --problem rosenbrock " + flags)
		sh.equal(flags, found["stop"], stop)
		at := strings.ReplaceAll(fmt.Sprint(found["x"]), " ", ",")
		sh.equal("the value at x", sh.json("sablperf eval --problem rosenbrock --at " + at)["value"], found["value"])
	}
	sh.equal("stop", sh.json("sablperf optimize --minimize '0*x + 4' --var x=0:1")["stop"], "flat")
}

func TestEval(t *testing.T) {
	sh := newShell(t)
	sh.equal("the table", sh.succeeds("sablperf eval --problem rosenbrock --at -1,2,3").stdout.String(), "value  206\n")
	outside := sh.start("sablperf eval --minimize 'log(x)' --var x=0:1 --at -1 --json").expect(exitResult, "x is outside its bounds").object()
	sh.equal("value and feasible", []any{outside["value"], outside["feasible"]}, "[<nil> false]")
	sh.contains(sh.succeeds("sablperf eval --problem trig --emit cuda").stdout.String(), "__global__")
	sh.contains(sh.succeeds("sablperf eval --minimize 'exp(x)' --var x=0:1 --emit ir").stdout.String(), "exp")
	sh.refuses("sablperf eval --problem trig --emit ir", "needs a formula or a model file")
}

func TestEvalGradient(t *testing.T) {
	sh := newShell(t)
	exact := sh.json("sablperf eval --minimize 'x^3*y' --var x=0:9 --var y=0:9 --at 2,5 --gradient")
	sh.equal("the gradient and the warnings", []any{exact["gradient"], exact["warnings"]}, "[[60 8] []]")
	// The program is 1 + (a - 1)^2 + (b - 2)^2 + (n - 3)^2, and b is on its bound.
	p := sh.start("sablperf eval --exec cost --var a=0:9 --var b=5:9 --var n=0:9:integer --at 3,5,1 --gradient --json")
	differenced := p.expect(exitResult, "finite differences").object()
	sh.near("the first derivative", differenced.number("gradient", 0), 4, 1e-7)
	sh.near("that on a bound", differenced.number("gradient", 1), 6, 1e-7)
	sh.equal("that by an integer", differenced.number("gradient", 2), math.NaN())
	sh.near("a built-in problem's", sh.json("sablperf eval --problem rosenbrock --at 1,2 --gradient").number("gradient", 0), -400, 1e-5)
}

func TestLocalStaysInTheValleyOfItsGuess(t *testing.T) {
	sh := newShell(t)
	const command = "sablperf optimize --minimize 'min((x - 10)^2 - 5, (x + 10)^2 - 32)' --var x=9 --seed 1"
	sh.near("the local minimum", sh.json(command+" --local").number("value"), -5, 1e-12)
	sh.near("the global minimum", sh.json(command).number("value"), -32, 1e-12)
	sh.isTheLine(sh.json("sablperf fit 'y ~ a + b*x' --data line.csv --local"))
	sh.refuses(command+" --local --method ce", "--local does not apply to the method ce")
}

func TestAnEquality(t *testing.T) {
	sh := newShell(t)
	const problem = " --minimize 'x + y' --var x=-5:5 --var y=-5:5 --require 'x^2 + y^2 == 2'"
	found := sh.json("sablperf optimize --seed 1" + problem)
	sh.near("the minimum on the circle", found.number("value"), -2, 1e-12)
	sh.equal("the warnings", found["warnings"], "[]")
	sh.equal("whether a point on it is feasible", sh.json("sablperf eval --at 1,1" + problem)["feasible"], true)
	sh.start("sablperf eval --at 0,0"+problem).expect(exitResult, "it breaks", "x^2 + y^2 == 2")
}

func TestFit(t *testing.T) {
	sh := newShell(t)
	fit := sh.json("sablperf fit 'y ~ a + b*x' --data line.csv --predictions p.csv")
	sh.isTheLine(fit)
	const student = 3.182446305 // the 97.5% point with 3 degrees of freedom
	sh.near("the slope's standard error", fit.number("stderr", 1), math.Sqrt(0.08), 1e-7)
	sh.near("the end of its interval", fit.number("interval_upper", 1), 0.6+student*math.Sqrt(0.08), 1e-6)
	rows := sh.csv("p.csv")
	sh.equal("the header", rows[0], "[x observed fitted residual]")
	residual, _ := strconv.ParseFloat(rows[1][3], 64)
	sh.near("the first residual", residual, -0.8, 1e-6)

	sh.near("the ratio of the sums", sh.json("sablperf fit 'y ~ a*x' --weights 1/x --data line.csv").number("x", 0), 20.0/15, 1e-6)
	sh.write("gaps.csv", inputs["line.csv"]+"6,\n")
	sh.refuses("sablperf fit 'y ~ a + b*x' --data gaps.csv", "gaps.csv:7", "--drop-missing")
	fit = sh.start("sablperf fit 'y ~ a + b*x' --data gaps.csv --drop-missing --json").expect(exitResult, "dropped 1 row").object()
	sh.isTheLine(fit)
	sh.equal("dropped_rows", fit["dropped_rows"], 1)
	sh.contains(sh.succeeds("sablperf fit 'y ~ a*b*x' --data line.csv").stdout.String(), "not identified")
	sh.contains(sh.succeeds("sablperf fit 'y ~ a*x' --var a=0:1 --data line.csv").stdout.String(), "on a bound")
}

func TestEveryResultSaysWhatWasRead(t *testing.T) {
	sh := newShell(t)
	sh.write("bare.csv", "1,2\n2,4\n3,5\n4,4\n5,5\n6,-99\n70,1\n")
	const data = " --data bare.csv --columns x,y --missing -99 --drop-missing --where 'x < 9'"
	for _, command := range []string{"fit 'y ~ a + b*x'", "optimize mean.sabl", "sample mean.sabl --particles 32", "eval mean.sabl --at 1"} {
		read, _ := sh.json("sablperf " + command + data)["read"].(map[string]any)
		sh.equal("the header's line and the rows", []any{read["header_line"], read["rows"]}, "[0 5]")
		sh.prints("sablperf "+command+data, `read +5 rows of .*y.*`)
	}
	sh.succeeds("sablperf fit 'y ~ a + b*x' --checkpoint run.ckpt --max-evals 1" + data)
	sh.isTheLine(sh.json("sablperf resume run.ckpt --max-evals 1e9"))
}

func TestAnEstimateThatRunsToInfinityIsCalledThat(t *testing.T) {
	sh := newShell(t)
	sh.write("all.sabl", "data y; param a; y ~ bernoulli_logit(a)")
	sh.write("ones.csv", "y\n1\n1\n1\n")
	sh.prints("sablperf optimize all.sabl --data ones.csv --seed 1", `a +\S+ +runs to infinity`)
	sh.equal("infinite", sh.json("sablperf optimize all.sabl --data ones.csv --seed 1")["infinite"], "[true]")
}

func TestSampleSaveAndUpdate(t *testing.T) {
	sh := newShell(t)
	first := sh.json("sablperf sample mean.sabl --data three.csv --seed 1 --save p.saved --draws draws.csv --groups 8 --particles 500")
	draws, sum := sh.csv("draws.csv"), 0.0
	sh.equal("the layout", []any{len(draws), draws[0], draws[1][:2], draws[4000][:2]}, "[4001 [chain draw mu] [1 1] [8 500]]")
	for _, row := range draws[1:] {
		mu, _ := strconv.ParseFloat(row[2], 64)
		sum += mu
	}
	sh.near("the mean of the draws", sum/4000, first.number("mean", 0), 1e-12)
	sh.near("the mean", first.number("mean", 0), 1.5, 0.05)

	sh.isPosteriorOfFive(sh.json("sablperf sample mean.sabl --data five.csv --seed 2 --from p.saved --save p.saved --predictive next.csv"))
	next := sh.csv("next.csv")
	sh.equal("the observations", []string{next[0][1], next[1][0], next[len(next)-1][0]}, "[log_predictive 4 5]")
	last, _ := strconv.ParseFloat(next[len(next)-1][1], 64)
	sh.near("the last log predictive likelihood", last, logEvidence(1, 2, 3, 4, 2)-logEvidence(1, 2, 3, 4), 0.03)

	sh.write("other.csv", "y\n1\n2\n3\n4\n7\n5\n")
	sh.refuses("sablperf sample mean.sabl --data other.csv --from p.saved", "--from", "changed")
	sh.write("other.sabl", strings.Replace(inputs["mean.sabl"], "(0, 1)", "(0, 2)", 1))
	sh.refuses("sablperf sample other.sabl --data five.csv --from p.saved", "--from", "model")

	sh.start("sablperf sample mean.sabl --data five.csv --max-evals 100 --draws early.csv").expect(exitResult, "--draws: nothing is written")
	sh.equal("whether particles short of the posterior were written", sh.exists("early.csv"), false)
}

func TestBadInputNamesItsCause(t *testing.T) {
	sh := newShell(t)
	sh.write("bad.sabl", "param x in [0, 1]\nminimize sqr(x)\n")
	for command, cause := range map[string]string{
		"optimize --problem rosenbrock --dim 0":                      "--dim: must be at least 1",
		"optimize --problem rosenbrock --dim 1e9":                    "--dim: rosenbrock has 2 to",
		"optimize --problem rosenbrok":                               `did you mean "rosenbrock"`,
		"optimize --problem trig --isa mmx":                          "--isa: unknown instruction set",
		"optimize --problem trig --particles 1e9":                    "GiB",
		"optimize --problem trig --groups 1e18 --particles 1e18":     "GiB",
		"sample mean.sabl --data five.csv --particles 1e9":           "GiB",
		"optimize --problem trig --threads 1e6":                      "--threads: must be at most",
		"optimize --problem trig --max-time soon":                    `--max-time: "soon" is not a duration`,
		"optimize --problem trig --seed -1":                          "--seed",
		"optimize --problem trig --device tpu":                       "--device",
		"optimize --problem trig --methd sabl":                       `did you mean "--method"`,
		"optimize --problem trig --dim":                              "--dim",
		"optimize --problem trig --draws d.csv":                      "it is a flag of sample",
		"optimize --problem trig --method ce --checkpoint c":         "does not apply to the method ce",
		"optimize --problem trig --method sabl --ress 2":             "--ress: must be",
		"optimize --problem trig --method pe-smc --ress 2":           "--ress: must be",
		"optimize --problem trig --method sabl --blocks 1..11":       "--blocks",
		"optimize --problem trig --checkpoint-every 1s":              "needs --checkpoint",
		"optimize --problem trig --minimize x":                       "give one",
		"optimize":                                                   "needs --problem",
		"optimize --minimize x + 1 --var x=0:1":                      "put quotes around",
		"optimize --minimize x+y --var x=0:1":                        `unknown name "y"`,
		"optimize --minimize x --var x=1:0":                          "--var",
		"optimize --minimize x --var x=0..5":                         "write the bounds as LO:HI",
		"optimize --minimize x --var x=-5,5":                         "write the bounds as LO:HI",
		"fit 'y ~ a*x' line.csv":                                     "give a table as --data line.csv",
		"sample 'y ~ a*x' --data line.csv":                           "sample takes a model file",
		"optimize x^2":                                               "give a formula with --minimize",
		"optimize bad.sabl":                                          "bad.sabl:2:10",
		"optimize - --data -":                                        "cannot both come from standard input",
		"fit 'y ~ a*x' --data absent.csv":                            "cannot read absent.csv",
		"fit 'y ~ a*x' --data line.csv --predictions ./line.csv":     "would overwrite --data",
		"fit 'y ~ a*x' --data line.csv --report same --trace ./same": "would overwrite --report",
		"eval --problem dejong5 --at 1,2,3":                          "--at has 3 numbers",
		"optimze":                                                    `did you mean "optimize"`,
		"help optimze":                                               `did you mean "optimize"`,
		"completion csh":                                             "csh",
		"info more":                                                  "unexpected argument",
		"worker":                                                     "needs --cluster",
		"worker --cluster 'not a URL://'":                            "--cluster: the URL is malformed",
		"resume":                                                     "resume needs",
		"batch absent.jsonl":                                         "cannot read absent.jsonl",
	} {
		sh.refuses("sablperf "+command, cause)
	}
	sh.equal("the data", sh.read("line.csv"), inputs["line.csv"])
}

func TestATierThatTheCPULacksIsRefused(t *testing.T) {
	sh := newShell(t)
	foreign := "avx2"
	if runtime.GOARCH == "amd64" {
		foreign = "neon"
	}
	sh.refuses("sablperf optimize --problem trig --isa "+foreign, "--isa", foreign)
}

func TestFailedRuns(t *testing.T) {
	sh := newShell(t)
	sh.start("sablperf optimize --minimize 'log(x)' --var x=-2:-1").expect(exitFailed, "finite value")
	sh.start("sablperf optimize --minimize x --var x=0:1 --require 'x >= 3'").expect(exitFailed, "least violation is 2", "x >= 3")
	for _, flag := range []string{"report", "trace", "checkpoint", "cpuprofile"} {
		sh.start("sablperf optimize --exec 'cost points' --var x=0:2 --"+flag+" absent/file").expect(exitFailed, "--"+flag+": cannot write absent/file")
	}
	sh.equal("whether a run began with an output that cannot be written", sh.exists("points"), false)
	if _, err := os.Stat("/dev/full"); err == nil {
		sh.start("sablperf eval --problem trig --at 1,2 > /dev/full").expect(exitFailed, "no space left")
		p := sh.start("sablperf fit 'y ~ a + b*x' --data line.csv --json --predictions /dev/full").expect(exitFailed, "cannot write /dev/full")
		sh.isTheLine(p.object())
	}
}

func TestAClosedPipeEndsTheRunQuietly(t *testing.T) {
	sh := newShell(t)
	p := sh.succeeds(`yes '{"args": ["eval", "--problem", "trig", "--at", "1,2"]}' 2>/dev/null | sablperf batch | head -n 1`)
	sh.equal("the error output", p.stderr.String(), "")
	sh.equal("id", p.object()["id"], "line 1")
}

func TestInfoProblemsAndBench(t *testing.T) {
	sh := newShell(t)
	sh.equal("the tier chosen", sh.json("sablperf info")["isa"], sh.json("sablperf optimize --problem levy --max-evals 10")["isa"])
	sh.contains(sh.succeeds("sablperf problems").stdout.String(), "dejong5", "powell", "rosenbrock", "griewank", "trig", "pinter")
	sh.contains(sh.succeeds("sablperf --version").stdout.String(), "sablperf version")
	if !testing.Short() {
		sh.contains(sh.succeeds("sablperf bench --isa auto").stdout.String(), "\nkernel ", "\nstep ", "\nrun ", "% of peak")
	}
}

// commands returns every command that the help lists.
func commands() (all []*cobra.Command) {
	all = append(all, newRoot(new(run.Runner), nil))
	for i := 0; i < len(all); i++ {
		for _, sub := range all[i].Commands() {
			if sub.IsAvailableCommand() && all[i].Name() != "completion" {
				all = append(all, sub)
			}
		}
	}
	return all
}

func TestTheExamplesInTheHelpRun(t *testing.T) {
	t.Parallel()
	for _, cmd := range commands() {
		t.Run(cmd.Name(), func(t *testing.T) {
			sh := newShell(t)
			_, examples, _ := strings.Cut(sh.succeeds(cmd.CommandPath()+" --help").stdout.String(), "\nExamples:\n")
			examples, _, _ = strings.Cut(examples, "\n\n")
			sh.contains(examples, cmd.CommandPath())
			// The cluster tests start workers, and one tier of the benchmark is enough.
			if cmd.Name() != "worker" && cmd.Name() != "bench" && !testing.Short() {
				sh.succeeds("set -e\n" + examples)
			}
		})
	}
}
