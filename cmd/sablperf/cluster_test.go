//go:build unix

package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/sablperf/sablperf/cluster"
	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/internal/testing/testenv"
	"github.com/sablperf/sablperf/vec"
)

// startServer returns the URL of a NATS server on loopback.
func (sh shell) startServer(flags string) string {
	sh.write("server.log", "")
	server := sh.start("exec " + testenv.Program(sh.T, "nats-server") + " -js -a 127.0.0.1 -p -1 -sd store -l server.log " + flags)
	sh.await("the server", func() bool { return strings.Contains(sh.read("server.log"), "Server is ready") || server.ended() })
	return "nats://" + regexp.MustCompile(`127\.0\.0\.1:\d+`).FindString(sh.read("server.log"))
}

// startWorker returns a worker whose directory, which is empty, has this name.
func (sh shell) startWorker(dir, flags string) *process {
	sh.must(os.Mkdir(sh.path(dir), 0o700))
	worker := sh.start("cd " + dir + " && exec sablperf worker " + flags)
	sh.Cleanup(func() {
		if <-worker.done; sh.Failed() {
			sh.Logf("the worker %s exited with %d, and said:\n%s", dir, worker.code, &worker.stderr)
		}
	})
	return worker
}

func TestAClusterGivesTheBitsOfALocalRun(t *testing.T) {
	sh := newShell(t)
	through := " --cluster-wait 5m --cluster " + sh.startServer("")
	plain := sh.startWorker("plain", "--threads 2 --isa generic"+through)
	sh.startWorker("external", "--threads 1 --exec 'cost points'"+through)
	sh.succeeds("sablperf sample mean.sabl --data three.csv --particles 32 --save p.saved")
	for _, command := range []string{
		"optimize --problem rosenbrock --dim 2 --require 'x[1] <= 0.5' --max-evals 1500",
		"optimize --exec 'cost points' --var x=0:3 --max-evals 500",
		"fit 'y ~ a*x^b' --data line.csv --max-evals 1500",
		"sample mean.sabl --data five.csv --particles 32",
		"sample mean.sabl --data five.csv --from p.saved",
	} {
		sh.sameBits(sh.json("sablperf "+command+" --seed 1"+through), sh.json("sablperf "+command+" --seed 1"))
	}
	sh.equal("whether the worker's program was used", sh.exists("external/points"), true)

	sh.write("jobs", jobLine("a", "fit,y ~ a + b*x,--data,line.csv,--seed,1,--predictions,p.csv")+
		jobLine("b", "sample,mean.sabl,--data,five.csv,--seed,1")+
		jobLine("c", "optimize,--minimize,log(x),--var,x=-2:-1,--seed,1"))
	remote := sh.objects(sh.start("sablperf batch jobs" + through).expect(exitFailed).stdout.String())
	predictions := sh.read("p.csv")
	for i, local := range sh.objects(sh.start("sablperf batch jobs").expect(exitFailed).stdout.String()) {
		sh.sameBits(remote[i], local)
	}
	sh.equal("the job's file", predictions, sh.read("p.csv"))
	sh.must(plain.Signal(syscall.SIGTERM))
	plain.expect(exitInterrupted)
}

func TestAnUnusableClusterSaysWhy(t *testing.T) {
	sh := newShell(t)
	url := sh.startServer("--user ada --pass sesame")
	const user, run = "SABLPERF_CLUSTER_USER=ada SABLPERF_CLUSTER_PASSWORD=", " sablperf optimize --problem trig --cluster-wait 2s --cluster "
	sh.start(user+"sesame"+run+url).expect(exitFailed, "no worker is connected")
	sh.start(user+"barley"+run+url).expect(exitFailed, "password")
	sh.start(user+"barley sablperf worker --cluster "+url).expect(exitFailed, "password")
	sh.write("jobs", strings.Repeat(jobLine("a", "optimize,--problem,trig"), 1000))
	sh.start(user+"sesame sablperf batch jobs --cluster-wait 2s --cluster "+url).expect(exitFailed, "no worker is connected")
}

// The messages are those that the coordinator would send if it left out its own checks.
func TestAMessageCannotMakeAWorkerStartACommandOrTouchAPath(t *testing.T) {
	sh := newShell(t)
	url := sh.startServer("")
	sh.startWorker("worker", "--cluster-wait 5m --cluster "+url)
	client, err := cluster.Dial(t.Context(), cluster.Options{URL: url, Version: version(), Wait: patience})
	sh.must(err)
	defer client.Close()
	message := func(data string, args ...string) []byte {
		j, err := flags.Parse(args)
		sh.must(err)
		if data != "" {
			j.Inputs.Data = []byte(data)
		}
		encoded, err := j.Encode(nil)
		sh.must(err)
		return encoded
	}
	for cause, refused := range map[string][]byte{
		"--exec cannot":                message("", "optimize", "--var", "x=0:1", "--exec", ": > started"),
		"--checkpoint cannot":          message("", "optimize", "--problem", "levy", "--checkpoint", "written"),
		"--cpuprofile cannot":          message("", "optimize", "--problem", "levy", "--cpuprofile", "written"),
		"--cluster cannot":             message("", "optimize", "--problem", "levy", "--cluster", url),
		"lacks the contents of --data": message("", "fit", "y ~ a*x", "--data", sh.path("line.csv")),
		"lacks the contents of the":    message("", "optimize", sh.path("mean.sabl")),
	} {
		_, jobErr := client.Do(t.Context(), refused)
		problemErr := client.Problem("", refused).Objective("objective").Evaluate(t.Context(), vec.Auto, vec.NewBatch(1, 1), make([]float64, 1))
		sh.contains(fmt.Sprint(jobErr), cause)
		sh.contains(fmt.Sprint(problemErr), cause)
	}
	answer, err := client.Do(t.Context(), message("x,y\n1,7\n2,14\n", "fit", "y ~ a*x", "--data", sh.path("line.csv"),
		"--report", "written", "--trace", "written too", "--predictions", sh.path("line.csv")))
	sh.must(err)
	sh.contains(string(answer), "<!DOCTYPE html>", "\n2,14,")
	made, err := os.ReadDir(sh.path("worker"))
	if len(made) > 0 || err != nil || sh.read("line.csv") != inputs["line.csv"] {
		t.Errorf("the worker changed the data, or made %v, %v", made, err)
	}
}
