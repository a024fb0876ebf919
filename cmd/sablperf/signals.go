package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// echo is how soon a repeated signal is taken to be the same one. The timeout
// command, for one, signals both its child and the child's group.
const echo = 100 * time.Millisecond

// watchSignals returns a context that the first signal ends, so that a run can
// save its state and print its best. A second signal calls abandon and exits.
func watchSignals(abandon func()) context.Context {
	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go func() {
		<-signals
		cancel()
		first := time.Now()
		for range signals {
			if time.Since(first) > echo {
				abandon()
				os.Exit(exitInterrupted)
			}
		}
	}()
	return ctx
}
