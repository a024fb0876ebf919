// Command sablperf finds global optima, fits curves and samples posteriors.
// Run "sablperf help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/sablperf/sablperf/cmd/sablperf/internal/flags"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/run"
)

// The exit codes.
const (
	exitResult      = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

func main() {
	respectMemoryLimit()
	runner := &run.Runner{Version: version(), CommandLine: flags.Repeat}
	ctx := context.Background()
	if !asksVersion(os.Args[1:]) { // watching starts two threads
		ctx = watchSignals(runner.Abandon)
	}
	err := execute(ctx, runner)
	switch {
	case ctx.Err() != nil && errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, "sablperf: interrupted")
	case err != nil:
		fmt.Fprintln(os.Stderr, "sablperf:", err)
	}
	os.Exit(exitCode(ctx, err))
}

func execute(ctx context.Context, runner *run.Runner) (err error) {
	defer job.Guard(&err)
	return newRoot(runner, os.Args[1:]).ExecuteContext(ctx)
}

func exitCode(ctx context.Context, err error) int {
	var usage *job.UsageError
	switch {
	case ctx.Err() != nil && (err == nil || errors.Is(err, context.Canceled)):
		return exitInterrupted
	case err == nil:
		return exitResult
	case errors.As(err, &usage):
		return exitUsage
	}
	return exitFailed
}
