// Package process builds programs and times them from outside.
package process

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"time"
)

// Build compiles a command of this module, such as "cmd/sablperf", into the directory as a
// static program, and returns its path.
func Build(directory, command string) (string, error) {
	program := filepath.Join(directory, path.Base(command))
	build := exec.Command("go", "build", "-o", program, "github.com/sablperf/sablperf/"+command)
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", command, err, output)
	}
	return program, nil
}

// Time runs a program, and returns what it printed and the seconds from its start to its exit.
func Time(program string, arguments ...any) (output []byte, seconds float64, err error) {
	var printed bytes.Buffer
	command := exec.Command(program)
	for _, argument := range arguments {
		command.Args = append(command.Args, fmt.Sprint(argument))
	}
	command.Stdout, command.Stderr = &printed, os.Stderr
	command.Env = append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1")
	start := time.Now()
	if err := command.Run(); err != nil {
		return nil, 0, fmt.Errorf("%s: %w", program, err)
	}
	return printed.Bytes(), time.Since(start).Seconds(), nil
}
