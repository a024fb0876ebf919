package auto

import (
	"cmp"
	"math"
	"reflect"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/internal/numopt/cmaes"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve/internal/landscape"
)

// plan is what sets one run apart from the others. It depends on no result.
type plan struct {
	index     int
	particles int
	starts    int   // descents from the first cloud
	members   int   // of the population of minima
	share     int64 // of evaluations, which sets the length of each stage
	view      landscape.View
	severity  float64 // of the penalty on constraints
	allowance int64   // of evaluations

	brief        int64 // the work after which a stage of descents may be cut short
	generation   int   // the size of the first population of CMA-ES
	differential int64 // the evaluations of the first turn of L-SHADE
	largest      int   // population
}

const (
	firstParticles  = 32 // four vectors: the first run should be over at once on an easy problem
	secondParticles = firstParticles * 3 / 2
	mostParticles   = 1 << 14 // the size of the cloud in the SABL paper
	mostNumbers     = 1 << 20 // in a cloud
)

// plan varies what no one choice suits: the reach of the window and the price of a violation.
// Its sizes trade the time to the optimum in bench/auto against the count solved in bench/bbob and bench/cec.
// The allowance only bounds a run that crawls; most use a small part of it.
func (s *search) plan(index int) plan {
	n := s.Space.Dim()
	first := cmp.Or(s.Cloud.Groups, 1) * cmp.Or(s.Cloud.Particles, firstParticles)
	// The size doubles in every two runs.
	particles := first << min(index/2, 20)
	particles += index % 2 * particles / 2
	largest := min(mostParticles, asm.Padded(mostNumbers/n))
	particles = max(first, min(particles, largest))
	p := plan{
		starts:    2 + particles/64,
		members:   6 + int(math.Sqrt(float64(particles/2))),
		share:     int64(particles) * int64(100+10*min(n, 50)),
		index:     index,
		particles: particles,
		view: landscape.View{
			Decades:    [...]float64{2, 3, 1.5, 2, 4, 6, 3, 9}[index%8],
			Magnitudes: index%2 == 1,
			Sample:     s.sample,
		},
		severity:  [...]float64{10, 1e3, 1, 100, 1e6}[index%5],
		allowance: 100_000 + 500*int64(n)*int64(n+100) + int64(particles)*int64(1000+100*min(n, 100)),

		// About what CMA-ES takes on a kinked bowl, so that neither method costs the other much.
		brief:        (900 + 30*int64(n) + 17*int64(n)*int64(n)) * int64(particles) / firstParticles,
		generation:   max(cmaes.PopulationFor(n), particles/4*2),
		differential: 2000 * int64(min(n, 50)) * int64(max(particles, secondParticles)) / secondParticles, // with less it seldom converges
		largest:      largest,
	}
	if s.Local || s.averaging {
		p.allowance = math.MaxInt64
	}
	return p
}

// cloudOptions favours many short cycles: descents, not mixing, do the fine work.
func (s *search) cloudOptions() smc.Options {
	o := s.Cloud
	o.Groups, o.Particles = cmp.Or(o.Groups, 1), cmp.Or(o.Particles, firstParticles)
	o.JumpGoal, o.MaxSteps = cmp.Or(o.JumpGoal, 0.5), cmp.Or(o.MaxSteps, 10)
	if o.Blocks == nil {
		o.Mutation = cmp.Or(o.Mutation, smc.Mix)
	}
	return o
}

func (s *search) cloudIsSet() bool { return !reflect.ValueOf(&s.Cloud).Elem().IsZero() }

// checkCloud refuses bad settings of the clouds before anything is evaluated.
func (s *search) checkCloud() error {
	if !s.cloudIsSet() {
		return nil
	}
	problem := objectives.Problem{Objective: landscape.MeritObjective{}, Variables: objectives.Box(s.Space.Dim(), 0, 1)}
	cloud, err := smc.NewSearch(problem, s.cloudOptions())
	if err == nil {
		cloud.Close()
	}
	return err
}
