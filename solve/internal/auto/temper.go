package auto

import (
	"context"
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/local"
	"github.com/sablperf/sablperf/vec"
)

// temper cools a cloud by SMC. It descends from several particles of the first cloud,
// and then from the best at intervals, until those descents keep ending alike. It returns
// the spread of the cloud while it was still wide. Basin hopping may take over after the first descents.
func (r *run) temper(ctx context.Context) (wide local.Normal, err error) {
	const agreeingDescents, wideCycle = 2, 2 // by that cycle the cloud has left the worst ground, and no more
	if r.Halted() {
		return wide, nil
	}
	cloud, err := smc.NewSearch(
		objectives.Problem{Objective: landscape.MeritObjective{Evaluator: r.Evaluator, Window: r.Window}, Variables: r.Window.Box},
		r.cloudOptions())
	if err != nil {
		return wide, err
	}
	defer cloud.Close()
	// The evaluator alone watches the context, so that a replay is never cut short.
	ctx = context.WithoutCancel(ctx)
	for cycle, streak, next := 0, 0, 3; streak < agreeingDescents && !r.Halted(); cycle++ {
		stop, err := cloud.Cycle(ctx)
		if err != nil && cloud.Result().Evaluations == 0 {
			return wide, err
		}
		r.outcome.Cycles++
		ended := stop != "" || err != nil
		if cycle <= wideCycle {
			wide = r.describe(cloud.Particles())
		}
		switch {
		case r.Halted():
		case cycle == 0:
			if least := slices.Min(cloud.Values()); least < math.Inf(1) {
				r.minima.magnitude = math.Abs(least)
			}
			r.descendFromBest(cloud, r.plan.starts)
			if r.hopped = r.parent.turns && r.hop(); r.hopped {
				return wide, nil
			}
		case cycle >= wideCycle && r.beaten(cloud.Values()):
			return wide, nil
		case cycle == next || ended:
			next *= 3
			hits := r.minima.hits
			if r.descendFromBest(cloud, 1); r.minima.hits > hits {
				streak++
			} else {
				streak = 0
			}
		}
		if ended {
			break
		}
	}
	return wide, nil
}

// beaten reports whether a cloud has settled too far above the best minimum to lead under it.
// In a bowl the mean excess of its values is about the depth that is left; the factor is a wide margin.
func (r *run) beaten(values []float64) bool {
	least, sum := slices.Min(values), 0.0
	for _, v := range values {
		sum += v - least
	}
	return (10+math.Sqrt(float64(25*r.Dim())))*sum < float64(len(values))*(least-r.minima.goal.Incumbent)
}

func (r *run) cloudOptions() smc.Options {
	options := r.parent.cloudOptions()
	options.Particles, options.Start = r.plan.particles/options.Groups, r.Window.Start(r.parent.Start)
	options.Settings = objectives.Settings{
		Seed: r.stream.Uint64(), Threads: 1, ISA: r.ISA(),
		MaxEvaluations: r.plan.share / 2,
	}
	if hook := r.parent.Hook; hook != nil {
		options.Hook = func(c *smc.Cycle) {
			if r.Journal.Replaying() || r.Halted() && r.outcome.Cycles > 0 {
				return
			}
			whole := *c
			whole.Index, whole.Evaluations = r.before.Cycles+r.outcome.Cycles+1, r.before.Evaluations+r.Evaluations
			whole.Best = min(r.before.Best.F, r.Best.F)
			hook(&whole, r.Window)
		}
	}
	return options
}

// describe returns the mean and deviation of each coordinate.
func (r *run) describe(u vec.Batch) (normal local.Normal) {
	const leastVariance = 1e-6 // in widths, for a cloud that has collapsed
	numopt.Allocate(u.Dim, &normal.Mean, &normal.Deviation)
	for j, box := range r.Window.Box {
		row, width := u.Row(j), box.Upper-box.Lower
		var sum, squares float64
		for _, v := range row {
			z := (v - row[0]) / width
			sum, squares = sum+z, squares+float64(z*z)
		}
		mean := sum / float64(u.Len)
		normal.Mean[j] = row[0] + float64(mean*width)
		normal.Deviation[j] = width * math.Sqrt(max(squares/float64(u.Len)-float64(mean*mean), leastVariance))
	}
	return normal
}

// descendFromBest descends from the cloud's lowest particles. It sweeps after the first,
// which most often ends the search, and again after the last.
func (r *run) descendFromBest(cloud *smc.Search, count int) {
	values := slices.Clone(cloud.Values())
	for k := 0; k < count && !r.Halted(); k++ {
		i := slices.Index(values, slices.Min(values))
		if k > 0 && math.IsInf(values[i], 1) {
			break
		}
		values[i] = math.Inf(1)
		x := r.Window.Point(r.ISA(), cloud.Particles(), i)
		if k == 0 && count > 1 && r.Constraints() == 0 {
			x = r.FollowTrend(x)
		}
		if r.descend(x); k == 0 {
			r.checkSmooth()
			r.sweep()
		}
	}
	r.sweep()
}
