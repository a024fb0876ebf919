package cmaes_test

import (
	"math"
	"testing"

	"github.com/sablperf/sablperf/internal/numopt/cmaes"
)

func TestFutility(t *testing.T) {
	const generations = 1000
	for _, c := range []struct {
		why                    string
		floor, rate, incumbent float64 // the values near their floor by this factor in each generation
		from, to               int     // the generations in which it should give up
	}{
		{"it converges", 0, 0.95, math.Inf(1), generations, generations},
		{"it converges under the incumbent", 0, 0.95, 1, generations, generations},
		{"it crawls", 0, 0.999, math.Inf(1), 100, 400},
		{"it settles above the incumbent", 2, 0.9, 1, 50, 150},
	} {
		futility, height, generation := cmaes.NewFutility(10, 16), 1.0, 0
		for ; generation < generations && !futility.Over(c.floor+height, c.floor+2*height, c.incumbent); generation++ {
			height *= c.rate
		}
		if generation < c.from || generation > c.to {
			t.Errorf("%s: it ended in generation %d", c.why, generation)
		}
	}
}
