package asm_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/vec"
)

// profiled returns the CPU profile of work, which holds the name of each function that a signal met.
func profiled(t *testing.T, work func()) []byte {
	var packed bytes.Buffer
	if err := pprof.StartCPUProfile(&packed); err != nil {
		t.Skip(err)
	}
	work()
	pprof.StopCPUProfile()
	reader, err := gzip.NewReader(&packed)
	if err != nil {
		t.Fatal(err)
	}
	profile, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return profile
}

// Pinter's kernel has the largest frame, for which the stack of each new goroutine must grow.
func TestKernelsSurviveSignalsCollectionsAndGrowingStacks(t *testing.T) {
	if asm.Best() == asm.Generic {
		t.Skip("this CPU has no vector tier")
	}
	x, stream := asm.Rows(vec.NewBatch(20, 512)), vec.NewStream(1)
	stream.Normal(vec.Auto, x.Data)
	want, traces := make([]float64, x.Len), make([]byte, 1<<14)
	asm.Generic.Problem(asm.Pinter, &x, want)
	for _, tier := range asm.Tiers()[1:] {
		rounds := func() {
			for range 20 {
				var kernels sync.WaitGroup
				for range 3 {
					kernels.Go(func() {
						var got [512]float64 // on the stack, so it moves with it
						for start := time.Now(); time.Since(start) < 2*time.Millisecond; {
							if tier.Problem(asm.Pinter, &x, got[:]); !slices.Equal(got[:], want) {
								t.Errorf("%v: the values changed", tier)
							}
						}
					})
				}
				runtime.GC()
				runtime.Stack(traces, true)
				kernels.Wait()
			}
		}
		kernel := []byte("asm.pinter" + strings.ToUpper(tier.String()))
		for tries := 0; !bytes.Contains(profiled(t, rounds), kernel); tries++ {
			if tries == 20 {
				t.Fatalf("no signal met %s", kernel)
			}
		}
	}
}
