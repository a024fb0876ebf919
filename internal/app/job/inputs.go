package job

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/sablperf/sablperf/internal/files/checkpoint"
	"github.com/sablperf/sablperf/internal/files/table"
)

// Stdin is the path of standard input.
const Stdin = "-"

// mostModelBytes is past the compiler's limit, so it refuses a file that is cut off here.
const mostModelBytes = 16 << 20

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

// Open opens a file, or standard input, and returns what closes it.
func Open(path string) (_ *os.File, done func(), err error) {
	if path == Stdin {
		return os.Stdin, func() {}, nil
	}
	f, err := os.Open(path)
	return f, func() { _ = f.Close() }, err
}

func readModel(path string) ([]byte, error) {
	f, done, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer done()
	return io.ReadAll(io.LimitReader(f, mostModelBytes))
}

func readData(path string) (data []byte, err error) {
	f, done, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer done()
	expected := int64(0)
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		expected = info.Size()
	}
	if expected <= table.MaxBytes {
		if data = readInShares(f, expected); data != nil {
			return data, nil
		}
	}
	if data, err = readAtMost(f, expected, table.MaxBytes); errors.Is(err, errTooLarge) {
		err = fmt.Errorf("%s is larger than the limit of %d GiB", inputName(path), table.MaxBytes>>30)
	}
	return data, err
}

var errTooLarge = errors.New("too large")

// The pieces in which input of unknown length is read. A pipe holds about the least,
// and the largest is the memory that joining them takes beyond the input's own.
const leastPiece, largestPiece = 64 << 10, 32 << 20

// readAtMost reads all of r without ever holding it twice, as a growing buffer would.
func readAtMost(r io.Reader, expected, limit int64) ([]byte, error) {
	var pieces [][]byte
	total := int64(0)
	for size, ended := expected+1, false; !ended && max(total, expected) <= limit; size = min(max(total, leastPiece), largestPiece) {
		piece := make([]byte, min(size, limit+1-total))
		n, err := io.ReadFull(r, piece)
		if ended = errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF); err != nil && !ended {
			return nil, err
		}
		pieces, total = append(pieces, piece[:n]), total+int64(n)
	}
	switch {
	case max(total, expected) > limit:
		return nil, errTooLarge
	case len(pieces) == 1:
		return pieces[0], nil
	}
	whole := make([]byte, 0, total) // its pages take no memory until they are written
	for i := range pieces {
		large := len(pieces[i]) >= largestPiece
		if whole, pieces[i] = append(whole, pieces[i]...), nil; large {
			debug.FreeOSMemory()
		}
	}
	return whole, nil
}
