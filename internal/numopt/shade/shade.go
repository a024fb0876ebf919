// Package shade is L-SHADE (Tanabe and Fukunaga, 2014): differential evolution that learns its
// rates from a history of successes, and whose population shrinks as its evaluations run out.
// Crossover can change a few coordinates at a time, which suits a sum of unlike parts. A member
// yields only to its own trial, so several basins last until late.
package shade

import (
	"math"
	"slices"
	"sort"

	"github.com/sablperf/sablperf/internal/numopt"
	"github.com/sablperf/sablperf/vec"
)

// Fewest is the least size of a population: a mutation takes a member and three more points.
const Fewest = 4

// Population is one evolution within a box.
type Population struct {
	isa          vec.ISA
	lower, upper []float64
	members      []numopt.Point // from the lowest
	trials       []trial        // one for each member
	archive      [][]float64    // members that lost to their trials, and still lend differences
	history      history
	draws        []float64
	spent, limit int64
}

type trial struct {
	x []float64
	rates
}

// New returns the population of the points u, whose values are f, with so many evaluations to spend.
func New(isa vec.ISA, lower, upper []float64, u vec.Batch, f []float64, evaluations int64) *Population {
	p := &Population{isa: isa, lower: lower, upper: upper, limit: evaluations, history: newHistory()}
	for i := range u.Len {
		p.members = append(p.members, numopt.Point{X: u.Point(i, nil), F: f[i]})
		p.trials = append(p.trials, trial{x: make([]float64, u.Dim)})
	}
	p.draws = make([]float64, max(u.Dim, normalsPerDraw)*u.Len)
	p.sort()
	return p
}

// Size returns the size of the next generation, or 0 once the evaluations are spent.
func (p *Population) Size() int {
	if p.spent >= p.limit {
		return 0
	}
	return len(p.members)
}

// Value returns the value of a member, counting from the lowest.
func (p *Population) Value(rank int) float64 { return p.members[rank].F }

// Sample overwrites the first Size points of u with a trial for each member.
func (p *Population) Sample(stream *vec.Stream, u vec.Batch) {
	size := len(p.members)
	stream.Normal(p.isa, p.draws[:normalsPerDraw*size])
	for i := range size {
		p.trials[i].rates = p.history.draw(stream, p.draws[normalsPerDraw*i:])
	}
	stream.Uniform(p.isa, p.draws[:u.Dim*size])
	for i := range size {
		p.mutate(stream, i, p.draws[i*u.Dim:][:u.Dim])
		u.SetPoint(i, p.trials[i].x)
	}
}

// mutate is current-to-pbest/1 with binomial crossover, given a uniform for each coordinate.
func (p *Population) mutate(stream *vec.Stream, i int, uniforms []float64) {
	const bestPercent = 15 // of the members, one of which draws the trial towards it
	n, t := len(uniforms), p.trials[i]
	own, good := p.members[i].X[:n], p.members[stream.IntN(max(2, len(p.members)*bestPercent/100))].X[:n]
	plus, minus := p.difference(stream, i)
	plus, minus, trial, lower, upper := plus[:n], minus[:n], t.x[:n], p.lower[:n], p.upper[:n]
	uniforms[stream.IntN(n)] = -1 // at least one coordinate changes
	weights := [2]float64{0, t.weight}
	for j, x := range own {
		crossed := math.Float64bits(uniforms[j]-t.crossover) >> 63 // a branch here would be a toss of a coin
		v := x + float64(weights[crossed]*((good[j]-x)+(plus[j]-minus[j])))
		if v < lower[j] {
			v = (x + lower[j]) / 2
		} else if v > upper[j] {
			v = (x + upper[j]) / 2
		}
		trial[j] = v
	}
}

// difference draws a member other than i, and a third point that may come from the archive.
func (p *Population) difference(stream *vec.Stream, i int) (plus, minus []float64) {
	size := len(p.members)
	a, b := i, i
	for a == i {
		a = stream.IntN(size)
	}
	for b == i || b == a {
		b = stream.IntN(size + len(p.archive))
	}
	if b >= size {
		return p.members[a].X, p.archive[b-size]
	}
	return p.members[a].X, p.members[b].X
}

// Update replaces each member by its trial if that is no higher, given the values of the trials.
func (p *Population) Update(stream *vec.Stream, f []float64) {
	for i := range p.members {
		member, t := &p.members[i], &p.trials[i]
		if f[i] < member.F {
			p.history.note(t.rates, member.F-f[i])
			p.retire(stream, member.X)
		}
		if f[i] <= member.F {
			member.X, member.F, t.x = t.x, f[i], member.X
		}
	}
	p.history.learn()
	p.spent += int64(len(p.members))
	p.sort()
	p.shrink()
}

// retire copies x to the archive, which is no larger than the population.
func (p *Population) retire(stream *vec.Stream, x []float64) {
	if len(p.archive) < len(p.members) {
		p.archive = append(p.archive, slices.Clone(x))
	} else {
		copy(p.archive[stream.IntN(len(p.archive))], x)
	}
}

// shrink drops the highest members. The paper's size is linear in the evaluations left. Their
// square gives more generations, which does better on budgets a fifth of the paper's.
func (p *Population) shrink() {
	left := max(0, 1-float64(p.spent)/float64(p.limit))
	size := Fewest + int(left*left*float64(len(p.trials)-Fewest))
	p.members, p.archive = p.members[:size], p.archive[:min(size, len(p.archive))]
}

// sort is by insertion, since few members move in a generation.
func (p *Population) sort() {
	for i, member := range p.members {
		if i > 0 && member.F < p.members[i-1].F {
			place := sort.Search(i, func(k int) bool { return member.F < p.members[k].F })
			copy(p.members[place+1:], p.members[place:i])
			p.members[place] = member
		}
	}
}
