package job

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/sablperf/sablperf/internal/files/checkpoint"
)

// Stdin is the path of standard input.
const Stdin = "-"

// Path is a file that a command reads or writes.
type Path struct {
	Role string // as a message names it
	Name string
}

type input struct {
	Path
	key     string
	content *[]byte
	read    func(path string) ([]byte, error)
}

func (j *Job) inputs() []input {
	all := []input{
		{Path{"the model", j.Model}, "model", &j.Inputs.Model, readModel},
		{Path{"--data", j.Data}, "data", &j.Inputs.Data, readData},
		{Path{"--from", j.From}, "from", &j.Inputs.From, checkpoint.ReadFile},
	}
	return slices.DeleteFunc(all, func(in input) bool { return in.Name == "" || in.key == "data" && j.Inputs.Columns != nil })
}

// InputPaths returns the files that the job reads.
func (j *Job) InputPaths() (paths []Path) {
	for _, in := range j.inputs() {
		paths = append(paths, in.Path)
	}
	return paths
}

func inputName(path string) string {
	if path == Stdin {
		return "stdin"
	}
	return path
}

// Load checks the job's output paths against its inputs and the other files
// that the command reads, and then reads the inputs that it does not hold already.
func (j *Job) Load(ctx context.Context, others ...Path) error {
	if j.Model == Stdin && j.Data == Stdin {
		return Usage("the model and --data cannot both come from standard input")
	}
	if err := j.CheckOutputs(append(others, j.InputPaths()...)...); err != nil {
		return err
	}
	ctx, cancel := j.Preparing(ctx, time.Now())
	defer cancel()
	for _, in := range j.inputs() {
		if *in.content != nil {
			continue
		}
		content, err := Await(ctx, func() ([]byte, error) { return in.read(in.Name) })
		switch {
		case ctx.Err() != nil:
			return fmt.Errorf("%w while reading %s", context.Cause(ctx), in.Role)
		case errors.Is(err, fs.ErrNotExist) && in.key == "model" && j.Command != Fit && looksLikeFormula(in.Name):
			return Usage("there is no model file %.80q; %s", in.Name, j.placeOfFormula(in.Name))
		case err != nil:
			return CannotRead(in.Path, err)
		}
		*in.content = content
	}
	return nil
}

func looksLikeFormula(name string) bool {
	return strings.ContainsAny(name, "^*+(") || strings.Contains(name, " ~")
}

// placeOfFormula advises on a formula that was given in place of a model file.
func (j *Job) placeOfFormula(formula string) string {
	switch {
	case j.Command == Sample:
		return "sample takes a model file, which gives each parameter a prior; see sablperf sample --help"
	case strings.Index(formula, "~") > 0:
		return "a formula with ~ is for sablperf fit"
	}
	return "give a formula with --minimize or --maximize"
}

// CannotRead returns the UsageError for an input that could not be read.
func CannotRead(p Path, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return Usage("%s: cannot read %s: %w", p.Role, p.Name, pathErr.Err)
	}
	return Usage("%s: %w", p.Role, err)
}

// Await returns what work does, or leaves it behind when ctx ends: nothing else
// interrupts the read of a terminal, or of a pipe that has nothing to say.
func Await[T any](ctx context.Context, work func() (T, error)) (none T, _ error) {
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		defer func() { done <- err }()
		defer Guard(&err)
		result, err = work()
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}
