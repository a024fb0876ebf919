package cloud

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm"
	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/vec"
)

// Selection replaces each group by a draw from its own weighted particles, so that the
// groups stay independent.
type Selection struct {
	Residual bool // and otherwise multinomial
	// Rescue gives up a group that is stranded in a local minimum which most have avoided,
	// since it would widen the common proposal until nothing could move.
	Rescue bool

	// What the last resampling found.
	Weights        []Weights // of each group
	RESS, Distinct float64   // the relative effective sample size, and the share that survived
	Best           []float64 // the particle of least cost

	cloud             *Cloud
	cost              []float64
	increment         float64
	body              func(worker, group int)
	weights, spacings []float64
	copies, parents   []int32
	survivors         []int
}

// Weights sums exp(-increment·(cost - Least)) over a group.
type Weights struct {
	asm.WeightSums
	Least float64
}

// Resample weighs each particle by exp(-increment·cost).
func (s *Selection) Resample(c *Cloud, cost []float64, increment float64) {
	if s.cloud == nil {
		floats, counts := asm.Aligned(2*c.Len+c.Groups), make([]int32, 2*c.Len)
		s.weights, s.spacings, s.copies, s.parents = floats[:c.Len], floats[c.Len:], counts[:c.Len], counts[c.Len:]
		s.cloud, s.Weights, s.survivors, s.body = c, make([]Weights, c.Groups), make([]int, c.Groups), s.resampleGroup
	}
	best := max(slices.Index(cost, c.Kernels.Extent(cost).Least), 0)
	s.cost, s.increment, s.Best = cost, increment, c.X().Point(best, s.Best)
	c.Each(c.Groups, c.OnePass(), s.body)
	s.replaceLostGroups(best / c.Size)

	distinct := 0
	for _, count := range s.survivors {
		distinct += count
	}
	s.RESS, s.Distinct = PooledRESS(s.Weights, increment, c.Len), float64(distinct)/float64(c.Len)
}

// replaceLostGroups copies the best group over any that has no weight left, or is rescued.
func (s *Selection) replaceLostGroups(best int) {
	const abreast, stranded = 5, 30 // in the logarithm of the target's density
	c, level := s.cloud, 0
	lag := func(w Weights) float64 { return c.Power * (w.Least - s.Weights[best].Least) }
	for _, w := range s.Weights {
		if lag(w) < abreast {
			level++
		}
	}
	for group, w := range s.Weights {
		if s.survivors[group] == 0 || s.Rescue && 4*level >= 3*c.Groups && lag(w) > stranded {
			c.Group(group).Rows.CopyFrom(c.Group(best).Rows)
		}
	}
}

// PooledRESS is the relative effective sample size of the n weights of all the groups together.
func PooledRESS(groups []Weights, increment float64, n int) float64 {
	var all asm.WeightSums
	least := math.Inf(1)
	for _, g := range groups {
		least = min(least, g.Least)
	}
	for _, g := range groups {
		share := maths.Exp(increment * (least - g.Least))
		all.Sum += float64(share * g.Sum)
		all.Squares += float64(share * share * g.Squares)
	}
	return all.RESS(n)
}

func (s *Selection) resampleGroup(_, group int) {
	c, size := s.cloud, s.cloud.Size
	w, from := &s.Weights[group], group*size
	cost, weights, copies := s.cost[from:][:size], s.weights[from:][:size], s.copies[from:][:size]
	if *w, s.survivors[group] = (Weights{Least: c.Kernels.Extent(cost).Least}), 0; math.IsInf(w.Least, 1) {
		return
	}
	w.WeightSums = c.Kernels.Weigh(weights, cost, w.Least, s.increment)

	rest := size - splitShares(copies, weights, float64(size)/w.Sum, s.Residual)
	stream := &c.Streams[group*len(c.Tiles)/c.Groups]
	drawCopies(copies, weights, sortedUniforms(c.Kernels, stream, s.spacings[from+group:][:rest+1]))
	vacant, parents := matchVacancies(copies, s.parents[from:][:size])
	s.survivors[group] = size - len(vacant)
	fillVacancies(c.Group(group).Rows, vacant, parents)
}

// splitShares gives each particle the whole part of its share, if whole is set,
// and leaves in weights the running total of what remains.
func splitShares(copies []int32, weights []float64, scale float64, whole bool) (placed int) {
	total := 0.0
	for i, w := range weights {
		share, count := float64(w*scale), 0
		if whole {
			count = int(share)
		}
		total += share - float64(count)
		copies[i], weights[i] = int32(count), total
		placed += count
	}
	return placed
}

// sortedUniforms returns one draw fewer than buffer holds, in rising order: the
// partial sums of exponential draws, over their total.
func sortedUniforms(kernels asm.Tier, stream *vec.Stream, buffer []float64) []float64 {
	kernels.LogUniform((*asm.Stream)(stream), buffer)
	total := 0.0
	for i, v := range buffer {
		total -= v
		buffer[i] = total
	}
	scale := 1 / total
	for i, v := range buffer {
		buffer[i] = v * scale
	}
	return buffer[:len(buffer)-1]
}

// drawCopies adds a copy of the particle that each uniform falls on.
func drawCopies(copies []int32, cumulative, sortedUniforms []float64) {
	total, i := cumulative[len(cumulative)-1], 0
	for _, u := range sortedUniforms {
		for reach := min(u, 1) * total; cumulative[i] < reach; {
			i++
		}
		copies[i]++
	}
}

// matchVacancies lists the places of the particles that have no copy, and for each
// a particle with a copy to spare. It has no branch that depends on the data, and overwrites copies.
func matchVacancies(copies, buffer []int32) (vacant, parents []int32) {
	clear(buffer)
	spares, vacancies := int32(0), int32(0)
	for i, count := range copies {
		buffer[spares], copies[vacancies] = int32(i), int32(i)
		dead := int32(uint32(count-1) >> 31)
		spares, vacancies = spares+count-1+dead, vacancies+dead
	}
	latest := int32(0)
	for i, parent := range buffer[:vacancies] {
		latest = max(latest, parent)
		buffer[i] = latest
	}
	return copies[:vacancies], buffer[:vacancies]
}

// fillVacancies leaves the survivors where they are, which halves the memory traffic.
func fillVacancies(particles vec.Batch, vacant, parents []int32) {
	parents = parents[:len(vacant)]
	for j := 0; j < particles.Dim; j += 3 { // three rows share each pair of indices; the last may repeat
		a := particles.Row(j)
		b, c := particles.Row(min(j+1, particles.Dim-1))[:len(a)], particles.Row(min(j+2, particles.Dim-1))[:len(a)]
		for k, to := range vacant {
			from := parents[k]
			a[to], b[to], c[to] = a[from], b[from], c[from]
		}
	}
}
