package shade

import (
	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/vec"
)

// rates are the differential weight F and the rate of crossover CR.
type rates struct{ weight, crossover float64 }

// history holds the means of the rates that succeeded in each of the last few generations.
type history struct {
	means        [4]rates
	next         int
	sum, squares rates // in this generation, weighted by the gains
}

// newHistory starts with short steps in most coordinates at once, as jSO does.
func newHistory() (h history) {
	for i := range h.means {
		h.means[i] = rates{weight: 0.3, crossover: 0.8}
	}
	return h
}

const normalsPerDraw = 3

// draw returns a Cauchy weight and a normal rate of crossover about one of the means.
func (h *history) draw(stream *vec.Stream, normals []float64) rates {
	const spread = 0.1
	mean, cauchy := h.means[stream.IntN(len(h.means))], spread*normals[0]/normals[1]
	weight := mean.weight + cauchy
	if weight <= 0 {
		weight = mean.weight - cauchy
	}
	if !(weight < 1) {
		weight = 1
	}
	return rates{weight, min(max(mean.crossover+float64(spread*normals[2]), 0), 1)}
}

// note takes in the rates of a trial that beat its member.
func (h *history) note(r rates, gain float64) {
	if gain < numopt.Far {
		weight, crossover := float64(gain*r.weight), float64(gain*r.crossover)
		h.sum = rates{h.sum.weight + weight, h.sum.crossover + crossover}
		h.squares = rates{h.squares.weight + float64(weight*r.weight), h.squares.crossover + float64(crossover*r.crossover)}
	}
}

// learn ends a generation. Its means are Lehmer's, which lean to the larger rates.
func (h *history) learn() {
	if h.sum.weight > 0 {
		mean := rates{weight: h.squares.weight / h.sum.weight}
		if h.sum.crossover > 0 {
			mean.crossover = h.squares.crossover / h.sum.crossover
		}
		h.means[h.next], h.next = mean, (h.next+1)%len(h.means)
	}
	h.sum, h.squares = rates{}, rates{}
}
