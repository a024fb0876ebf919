//go:build unix

package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/sablperf/sablperf/vec"
)

// resumable are runs of some tens of milliseconds, in a shell with waves.
var resumable = map[string]string{
	"auto":   "optimize --problem pinter --dim 6 --require 'x[1] + x[2] >= 1' --effort 2",
	"sabl":   "optimize --problem trig --dim 3 --method sabl --mutation mix --groups 4 --particles 75 --two-pass",
	"fit":    "fit 'y ~ a*sin(w*x) + b' --data waves.csv --var a=1 --var w=0:9 --var b=0",
	"sample": "sample waves.sabl --data waves.csv --groups 4 --particles 203 --tempering data",
}

func newShellWithWaves(t *testing.T) shell {
	sh, rows := newShell(t), "x,y\n"
	for x := 0.0; x < 20; x += 0.25 {
		rows += fmt.Sprintf("%v,%.3f\n", x, 1+2*math.Sin(1.3*x)+math.Sin(x*x))
	}
	sh.write("waves.csv", rows)
	sh.write("waves.sabl", "data x, y\nparam a ~ normal(0, 3)\nparam w ~ uniform(1, 2)\nparam s ~ exponential(1)\ny ~ normal(1 + a*sin(w*x), s)\n")
	return sh
}

func TestKilledAtRandomMomentsARunEndsOnTheSameBits(t *testing.T) {
	t.Parallel()
	for name, command := range resumable {
		t.Run(name, func(t *testing.T) {
			sh, random, kills := newShellWithWaves(t), rand.New(rand.NewPCG(1, 2)), 50
			if testing.Short() {
				kills = 5
			}
			first := "sablperf " + command + " --seed 3"
			want := sh.json(first)
			longest := 4 * time.Millisecond // grows until the kills are spread over whole runs
			for finished := false; kills > 0 || !finished; longest += longest / 12 {
				next := "sablperf resume run.ckpt"
				if finished {
					sh.must(os.Remove(sh.path("run.ckpt")))
					longest /= 3
				}
				before, _ := os.ReadFile(sh.path("run.ckpt"))
				if before == nil {
					next = first + " --checkpoint run.ckpt"
				}
				isa, every := vec.Supported()[random.IntN(len(vec.Supported()))], time.Microsecond<<random.IntN(13)
				if kills == 0 {
					isa, every = vec.Auto, time.Minute
				}
				p := sh.start(fmt.Sprintf("exec %s --json --threads %d --isa %v --checkpoint-every %v", next, 1+random.IntN(7), isa, every))
				if kills > 0 {
					sh.await("a new checkpoint", func() bool {
						now, _ := os.ReadFile(sh.path("run.ckpt"))
						return string(now) != string(before) || p.ended()
					})
					time.Sleep(time.Duration(random.Float64() * float64(longest)))
					_ = p.Kill() // it may have ended
				}
				<-p.done
				if finished = p.code != -1; finished {
					sh.sameBits(p.expect(exitResult).object(), want)
					t.Log(name, "ended with", kills, "kills to go")
				} else {
					kills--
				}
			}
		})
	}
}

func TestABudgetMayChangeOnResuming(t *testing.T) {
	sh := newShellWithWaves(t)
	for name, command := range resumable {
		whole := sh.json("sablperf " + command + " --seed 4 --trace whole")
		half := fmt.Sprintf(" --max-evals %.0f", math.Floor(whole.number("evaluations")/2))
		part := sh.json("sablperf " + command + " --seed 4 --checkpoint " + name + half)
		sh.equal("stop", part["stop"], "budget")
		sh.equal("the stop under the saved budget", sh.json("sablperf resume " + name)["stop"], "budget")
		if lower := sh.json("sablperf resume " + name + " --max-evals 10"); lower.number("value") > part.number("value") ||
			lower.number("evaluations") < part.number("evaluations")/2 {
			t.Errorf("a lower budget turned %v into %v", part, lower)
		}
		sh.sameBits(sh.json("sablperf resume "+name+" --max-evals 1e12 --trace rest"), whole)
		if rest := sh.read("rest"); name != "auto" && name != "fit" && (len(rest) >= len(sh.read("whole")) || !strings.HasSuffix(sh.read("whole"), rest)) {
			t.Errorf("%s did not go on from where it was:\n%s", name, rest)
		}
		sh.sameBits(sh.json("sablperf resume "+name), whole)
	}
}

func TestASignalSavesFirstAndAProgramMustBeGivenAgain(t *testing.T) {
	t.Parallel()
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) {
			sh := newShell(t)
			const problem = "sablperf optimize --var a=0:3 --var b=0:3 --seed 1 --threads 1"
			whole := sh.json(problem + " --exec cost")
			const stalling = `i=0; while [ $i -lt 300 ]; do read x; echo $x; i=$((i+1)); done | cost; read x; : > stalled; sleep 100000`
			p := sh.start("exec " + problem + " --json --checkpoint run.ckpt --exec-timeout none --exec '" + stalling + "'")
			sh.await("the program to stall", func() bool { return sh.exists("stalled") })
			sh.must(p.Signal(signal))
			best := p.expect(exitInterrupted).object()
			sh.equal("stop", best["stop"], "interrupted")
			sh.near("the best so far", best.number("value"), 1.5, 0.5)

			sh.must(os.Remove(sh.path("stalled")))
			sh.refuses("sablperf resume run.ckpt", "give --exec again")
			sh.equal("whether the checkpoint started its command", sh.exists("stalled"), false)
			sh.sameBits(sh.json("sablperf resume run.ckpt --threads 1 --exec 'cost rest'"), whole)
			if repeated := 300 + strings.Count(sh.read("rest"), "\n") - int(whole.number("evaluations")); repeated > 200 {
				t.Errorf("%d evaluations were made again", repeated)
			}
		})
	}
}

func TestACheckpointNeedsNothingElseAndWritesNothingElse(t *testing.T) {
	sh := newShell(t)
	const command = "sablperf sample mean.sabl --data five.csv --seed 1 --predictive next.csv"
	whole := sh.json(command)
	predictive := sh.read("next.csv")
	sh.succeeds(command + " --checkpoint run.ckpt --max-cycles 1")
	sh.succeeds("rm mean.sabl five.csv next.csv; mkdir elsewhere; mv run.ckpt elsewhere/moved")
	p := sh.start("sablperf resume elsewhere/moved --max-cycles 1000 --json").expect(exitResult, `had --predictive "next.csv"; give it again`)
	sh.sameBits(p.object(), whole)
	sh.equal("whether a path in the checkpoint was written", sh.exists("next.csv") || sh.exists("run.ckpt"), false)
	sh.succeeds("sablperf resume elsewhere/moved --predictive next.csv")
	sh.equal("the file written afterwards", sh.read("next.csv"), predictive)
}

func TestAnUnsoundFileIsRefusedWithTheReason(t *testing.T) {
	sh := newShell(t)
	sh.succeeds("sablperf sample mean.sabl --data three.csv --particles 16 --checkpoint run.ckpt --save p.saved")
	for name, use := range map[string]string{"run.ckpt": "sablperf resume bad", "p.saved": "sablperf sample mean.sabl --data five.csv --from bad"} {
		sound := sh.read(name)
		const versionAt = 8
		for reason, content := range map[string]string{
			"truncated":                    sound[:len(sound)-1],
			"checksum does not match":      sound[:999] + string([]byte{sound[999] ^ 4}) + sound[1000:],
			"newer sablperf":               sound[:versionAt] + "\x02" + sound[versionAt+1:],
			"not a file saved by sablperf": inputs["line.csv"],
		} {
			sh.write("bad", content)
			sh.refuses(use, reason)
			sh.equal("whether the file is unchanged", sh.read("bad") == content, true)
		}
	}
	sh.refuses("sablperf resume p.saved", "give it to sample --from")
	sh.refuses("sablperf sample mean.sabl --data five.csv --from run.ckpt", "--from")
	sh.refuses("sablperf resume run.ckpt --exec cost", "has no external program")
	sh.refuses("sablperf resume run.ckpt --predictive next.csv", "needs --tempering data")
}

func TestAFailedWriteKeepsTheEarlierCheckpoint(t *testing.T) {
	sh := newShell(t)
	sh.succeeds("sablperf sample mean.sabl --data five.csv --seed 1 --max-cycles 1 --checkpoint run.ckpt")
	earlier := sh.read("run.ckpt")
	sh.start("ulimit -f 8; sablperf resume run.ckpt --max-cycles 100").expect(exitFailed, "cannot write run.ckpt", "too large")
	left, _ := filepath.Glob(sh.path(".*"))
	if sh.read("run.ckpt") != earlier || left != nil {
		t.Errorf("the checkpoint changed, or files are left: %v", left)
	}
	sh.isPosteriorOfFive(sh.json("sablperf resume run.ckpt --max-cycles 100"))
}
