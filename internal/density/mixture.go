package density

import (
	"math"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/vec"
)

// placeMixture gives every component coordinates of its own, which follow the prior while
// it is not in use, and adds one that chooses among them.
func (j *Joint) placeMixture(d Distribution) Value {
	d = d.withoutEmptyParts()
	u, row := j.coordinate(unbounded())
	share, logJacobian := logitAxis.at(u)
	n := float64(len(d.parts))
	chosen := share.x.Mul(number(n)).Floor().Min(number(n - 1))
	var values, logShares []Value
	kept := d.logKept()
	for k, part := range d.parts {
		if part.family != Point {
			part = part.In(d.lower, d.upper)
		}
		values, logShares = append(values, j.Place(part)), append(logShares, d.logKeptOfPart(k).Sub(kept))
	}
	j.add(append(logJacobian, plain(graph.Pick(chosen, logShares))))
	j.logNormaliser += maths.Log(n)
	j.addSampler(sampler{row, logShares, drawComponents})
	return graph.Pick(chosen, values)
}

func drawComponents(random *source, logShares vec.Batch, out []float64) error {
	for i := range out {
		k := 0
		for left := random.uniform(); k < logShares.Dim-1; k++ {
			if left -= maths.Exp(logShares.Row(k)[i]); left < 0 {
				break
			}
		}
		out[i] = maths.Logit((float64(k) + random.uniform()) / float64(logShares.Dim))
	}
	return nil
}

// withoutEmptyParts drops the components that are known to lie outside the bounds.
func (d Distribution) withoutEmptyParts() Distribution {
	kept := Mix(nil, nil).In(d.lower, d.upper)
	for k, part := range d.parts {
		if !part.In(d.lower, d.upper).isEmpty() {
			kept.args, kept.parts = append(kept.args, d.args[k]), append(kept.parts, part)
		}
	}
	if len(kept.parts) == 0 {
		return d
	}
	return kept
}

// isEmpty reports whether truncation is known to keep no probability.
func (d Distribution) isEmpty() bool {
	mass, known := d.logKept().Constant()
	return known && !(mass > math.Inf(-1))
}
