package speed

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/sablperf/sablperf/internal/app/machine"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/vec"
)

// timeForACase is how long each case is repeated.
const timeForACase = 20 * time.Millisecond

// Speeds is what bench prints. The lists of a case line up with ISAs.
type Speeds struct {
	CPU        string      `json:"cpu"`
	ISAs       []string    `json:"isas"`
	PeakGFLOPS float64     `json:"peak_gflops"`
	Cases      []timedCase `json:"cases"`
}

type timedCase struct {
	Group        string         `json:"group"`
	Name         string         `json:"name"`
	Unit         string         `json:"unit"`
	Nanoseconds  output.Numbers `json:"nanoseconds"`
	PeakFraction output.Numbers `json:"peak_fraction"` // null where arithmetic is not the main cost
}

// FastestFirst lists the instruction sets that the CPU has.
func FastestFirst() []vec.ISA {
	isas := slices.Clone(vec.Supported())
	slices.Reverse(isas)
	return isas
}

// Survey times every case on each instruction set.
func Survey(ctx context.Context, isas []vec.ISA, progress func(status func() string) (erase func())) (*Speeds, error) {
	s, cases := &Speeds{CPU: machine.CPU()}, Cases(isas[0])
	for _, c := range cases {
		s.Cases = append(s.Cases, timedCase{Group: c.Group, Name: c.Name, Unit: c.Unit})
	}
	var done atomic.Int64
	defer progress(func() string { return fmt.Sprintf("%d of %d cases", done.Load(), len(isas)*len(cases)) })()
	for _, isa := range isas {
		s.ISAs = append(s.ISAs, isa.String())
		for i, c := range Cases(isa) {
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if c.Flops > 0 { // measured beside each such case, so that both see the same load
				s.PeakGFLOPS = max(s.PeakGFLOPS, Peak(FastestFirst()[0]))
			}
			s.Cases[i].Nanoseconds = append(s.Cases[i].Nanoseconds, c.Measure(timeForACase))
			done.Add(1)
		}
	}
	for i, c := range cases {
		for _, nanoseconds := range s.Cases[i].Nanoseconds {
			if c.Flops > 0 {
				s.Cases[i].PeakFraction = append(s.Cases[i].PeakFraction, c.Flops/nanoseconds/s.PeakGFLOPS)
			}
		}
	}
	return s, nil
}

// Tables returns the times as text.
func (s *Speeds) Tables() []output.Table {
	times := output.Table{Header: append([]string{"group", "name", "ns per"}, s.ISAs...)}
	for _, c := range s.Cases {
		row := []string{c.Group, c.Name, c.Unit}
		for i, nanoseconds := range c.Nanoseconds {
			cell := output.Rounded(nanoseconds, 3)
			if c.PeakFraction != nil {
				cell += fmt.Sprintf(" (%.0f%% of peak)", 100*c.PeakFraction[i])
			}
			row = append(row, cell)
		}
		times.Add(row...)
	}
	core := output.Table{Rows: [][]string{{"cpu", s.CPU}}}
	core.Add("peak", output.Rounded(s.PeakGFLOPS, 3)+" GFLOP/s on one core")
	return []output.Table{times, core}
}
