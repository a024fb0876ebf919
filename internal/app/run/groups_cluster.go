package run

import (
	"bytes"
	"cmp"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/sablperf/sablperf/cluster"
	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/files/checkpoint"
	"github.com/sablperf/sablperf/internal/grouped"
	"github.com/sablperf/sablperf/internal/team"
	"github.com/sablperf/sablperf/solve"
)

// partColumn numbers the groups of a part. No formula can have the name.
const partColumn = "`group"

// fitOnCluster sends the groups to the workers in parts. Each part is led by the same teachers, so the bits are those of a local run.
func (g *groupRun) fitOnCluster(ctx context.Context) error {
	if g.table.Partial {
		return job.Usage("--by with --cluster takes only columns of numbers, and the formula reads a text or an array")
	}
	client, err := g.runner.Dial(ctx, g.Job, g.say)
	if err != nil {
		return err
	}
	defer client.Close()
	if g.options.MaxTime > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, g.options.MaxTime)
		defer cancel()
	}
	var teachers []int
	if g.table.Formula != nil {
		teachers = g.table.Teachers()
	}
	// The spare parts are for workers that join later.
	const spare, mostInFlight = 8, 256
	ends := g.partEnds(max(client.Threads(), 1), teachers != nil)
	answers := make([]answer, min(2*client.Threads()+spare, mostInFlight))
	return team.InOrder(ctx, len(ends)-1, len(answers), len(answers),
		func(ctx context.Context, _, i int) {
			answers[i%len(answers)] = g.send(ctx, client, teachers, ends[i], ends[i+1])
		},
		func(i int) error {
			if a := answers[i%len(answers)]; a.err == nil || ctx.Err() == nil {
				return g.takePart(a, ends[i], ends[i+1])
			}
			return nil
		})
}

// partEnds returns 0, and where each part ends. A part for the lanes is large enough to repay its teachers.
func (g *groupRun) partEnds(threads int, inLanes bool) []int {
	const partsPerThread, mostAlone, leastInLanes, mostInLanes, mostRows = 4, 32, 256, 20_000, 1 << 19
	size := g.table.Len() / (partsPerThread * threads)
	if size = min(max(size, leastInLanes), mostInLanes); !inLanes || g.Intervals == job.Profile || cmp.Or(g.Loss, solve.Squares) != solve.Squares {
		size = min(max(g.table.Len()/(partsPerThread*threads), 1), mostAlone)
	}
	ends, rows := []int{0}, 0
	for end := 1; end <= g.table.Len(); end++ {
		if rows += g.table.Rows(end - 1); end == g.table.Len() || end-ends[len(ends)-1] == size || rows >= mostRows {
			ends, rows = append(ends, end), 0
		}
	}
	return ends
}

// answer is the fits of a part, each a packedFit in the encoding of gob.
type answer struct {
	fits []byte
	err  error
}

func (g *groupRun) isSent(group int) bool { return !g.table.IsFaulty(group) && g.table.Rows(group) > 0 }

func (g *groupRun) send(ctx context.Context, client *cluster.Client, teachers []int, first, end int) answer {
	groups := slices.Clone(teachers)
	for group := first; group < end; group++ {
		if g.isSent(group) {
			groups = append(groups, group)
		}
	}
	if len(groups) == len(teachers) {
		return answer{}
	}
	columns := map[string][]float64{}
	for i, group := range groups {
		for j, name := range g.table.Names {
			columns[name] = grouped.AppendRows(columns[name], g.table, group, g.table.Columns[j])
		}
		columns[partColumn] = append(columns[partColumn], slices.Repeat([]float64{float64(i)}, g.table.Rows(group))...)
	}
	part := g.Only(job.ResultGroups)
	part.Inputs.Data, part.Inputs.Columns, part.By, part.Leading, part.Results = nil, columns, partColumn, new(len(teachers)), "part"
	part.Sheet, part.Header, part.Missing, part.DropMissing, part.Where, part.MaxTime = "", nil, nil, false, "", 0
	message, err := part.Encode(nil)
	if err == nil {
		message, err = client.Do(ctx, message)
	}
	if err != nil {
		return answer{err: err}
	}
	sections, err := checkpoint.Decode(message)
	if text := sections[errorSection]; len(text) > 0 {
		err = errors.New(string(text))
	}
	return answer{sections[job.Results], err}
}

func (g *groupRun) takePart(a answer, first, end int) error {
	decoder := gob.NewDecoder(bytes.NewReader(a.fits))
	for group := first; group < end; group++ {
		f := groupFit{err: a.err}
		if a.err == nil && g.isSent(group) {
			var packed packedFit
			if err := decoder.Decode(&packed); err != nil || !packed.suits(g.table) {
				return fmt.Errorf("a worker's answer: %w", cmp.Or(err, errors.New("a fit has the wrong number of values")))
			}
			f = packed.unpack()
		}
		// A fault in the data is found again here, where the lines of the file are known.
		if f.group = group; f.FitResult == nil {
			if _, err := g.problem.group(group); err != nil {
				f.err = g.explainGroup(group, err)
			} else if a.err != nil {
				return a.err
			}
		}
		if err := g.take(f); err != nil {
			return err
		}
	}
	return nil
}

// fitPart is a worker's side of send.
func (g *groupRun) fitPart(ctx context.Context) error {
	part := *g.table
	part.Leading, g.table = min(max(*g.Leading, 0), part.Len()), &part
	return g.write(job.Results, func(w io.Writer) error {
		g.part = gob.NewEncoder(w)
		return g.fitHere(ctx)
	})
}
