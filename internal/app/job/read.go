package job

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/sablperf/sablperf/internal/files/table"
)

// mostModelBytes is past the compiler's limit, so it refuses a file that is cut off here.
const mostModelBytes = 16 << 20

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

// readInShares reads a large file on all threads, since faulting in its pages takes longer than
// parsing them does on two. It returns nil, having consumed nothing, unless the file has just that size.
func readInShares(f *os.File, size int64) []byte {
	const leastShare = 4 << 20
	shares := min(int64(runtime.GOMAXPROCS(0)), size/leastShare)
	if shares < 2 {
		return nil
	}
	if at, err := f.Seek(0, io.SeekCurrent); at != 0 || err != nil {
		return nil
	}
	data := make([]byte, size)
	var reading sync.WaitGroup
	var read atomic.Int64
	for i := range shares {
		reading.Go(func() {
			n, _ := f.ReadAt(data[i*size/shares:(i+1)*size/shares], i*size/shares) // reading it again in order meets any error
			read.Add(int64(n))
		})
	}
	reading.Wait()
	if more, _ := f.ReadAt(make([]byte, 1), size); more > 0 || read.Load() != size {
		return nil
	}
	return data
}
