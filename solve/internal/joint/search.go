package joint

import (
	"math"
	"slices"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/internal/numopt/levmar"
	"github.com/sablperf/sablperf/internal/numopt/qr"
	"github.com/sablperf/sablperf/solve/internal/landscape"
	"github.com/sablperf/sablperf/solve/internal/leastsq"
	"github.com/sablperf/sablperf/vec"
)

// Config is the settings of a search.
type Config struct {
	Seed    uint64
	Threads int
	Local   bool // only descend from the guesses
	Effort  float64
}

// Outcome is how a search went. Its best point is in the evaluator's account.
type Outcome struct {
	Rounds, Agreeing int
	Settled          bool // enough rounds agree, or the one descent converged
}

type search struct {
	*solver
	Config
	Outcome
	stream vec.Stream
	best   landscape.Point
	noise  float64 // the rounding error in the norm of its residuals
	// wanted counts, for each block, the searches in a row that must yet find nothing better.
	wanted []int
}

// Search goes round until nothing changes. In each round it looks for the shared variables
// on a sample of the groups, searches each group given those, and descends in all together.
func (p *Problem) Search(e *landscape.Evaluator, config Config) Outcome {
	const fewestAgreeing, mostAgreeing, mostRounds = 2, 4, 12
	s := &search{solver: p.newSolver(e, config.Threads), Config: config, stream: vec.NewStream(config.Seed), best: landscape.Nowhere()}
	e.Value(p.space.Start()) // even the smallest budget then has a point to show
	if config.Local {
		return s.descendOnly()
	}
	extra := int(math.Round(2 * maths.Log(config.Effort) / math.Ln2)) // as in auto
	for !s.Settled && s.Rounds < max(mostRounds+extra, 1) && !e.Halted() {
		before := s.best.F
		if s.best.Found() {
			s.improve(s.best.X, s.wanted)
		}
		confirmed := s.challenge()
		if s.Rounds++; before-s.best.F > s.resolution() {
			s.Agreeing = 1
		} else if confirmed {
			s.Agreeing++
		}
		needed := min(fewestAgreeing+(s.Rounds-s.Agreeing+1)/2, mostAgreeing) + extra
		s.Settled = s.Agreeing >= needed && !slices.ContainsFunc(s.wanted, func(n int) bool { return n > 0 })
	}
	if s.Settled = s.Settled || s.Agreeing > fewestAgreeing; s.best.Found() && !e.Halted() {
		e.Best = p.inSpace(s.best)
	}
	return s.Outcome
}

func (s *search) descendOnly() Outcome {
	x := s.space.ExpandPoint(s.space.Start())
	s.sweep(s.blocks, x, nil)
	return Outcome{Rounds: 1, Agreeing: 1, Settled: !s.descend(s.blocks, x).Exhausted()}
}

func (s *search) resolution() float64 {
	if !s.best.Found() {
		return 0
	}
	return levmar.Resolution(s.best.F, s.noise, leastsq.SameFit)
}

// improve searches the blocks that want it and descends from there. It keeps what is no worse than the best.
func (s *search) improve(from []float64, wanted []int) {
	x := slices.Clone(from)
	s.sweep(s.blocks, x, wanted)
	s.sweepShared(s.blocks, x)
	if d := s.descend(s.blocks, x); d.F < s.best.F+s.resolution() && !s.account.Halted() {
		s.best, s.wanted, s.noise = landscape.Point{X: d.X, F: d.F}, wanted, d.Noise
		for _, b := range s.blocks {
			s.noise += b.descent.Noise
		}
	}
}

// sweep searches the own coordinates of some blocks in x. Unless wanted is nil, it leaves out
// those that want no search, and counts down for the others.
func (s *search) sweep(blocks []*block, x []float64, wanted []int) {
	const perTask = 4
	seed := s.stream.Uint64()
	s.each(len(blocks), perTask, func(w *worker, i int) {
		if w.block = blocks[i]; wanted != nil && len(w.own) == 0 {
			wanted[i] = 0
		}
		if len(w.own) == 0 || wanted != nil && wanted[i] == 0 {
			return
		}
		before := w.SumOfSquares(pick(x, w.coordinates))
		found, err := s.searchPart(w.ctx, w.isa, &w.part, w.own, x, attempt{stream: vec.NewStream(seed, uint64(i)), index: s.Rounds, local: s.Local})
		if w.work, w.err = w.work+found.work, err; wanted == nil {
			return
		}
		// A gain is to be confirmed, and twice if it shows that an earlier search was wrong.
		if wanted[i]--; found.linear {
			wanted[i] = 0
		} else if !(before-found.F <= found.Resolution(leastsq.SameFit)) && found.Found() {
			if wanted[i] = 1; found.doubtful || s.Rounds > 0 {
				wanted[i] = 2
			}
		}
	})
}

// sweepShared searches each variable that only some of the blocks share, such as a plate's
// among those of wells, on a few of those blocks. It keeps a value that suits them all better.
func (s *search) sweepShared(blocks []*block, x []float64) {
	const few = 3
	readers := make([][]*block, len(s.shared))
	for _, b := range blocks {
		for _, k := range b.shared {
			readers[k] = append(readers[k], b)
		}
	}
	for k, index := range s.shared {
		if len(readers[k]) == 0 || len(readers[k]) == len(blocks) {
			continue
		}
		chosen, variables := s.sample(readers[k], few), []int{index}
		for _, b := range chosen {
			variables = append(variables, pick(b.coordinates, b.own)...)
		}
		t, trial := s.partOf(chosen), slices.Clone(x)
		var free []int
		for position, index := range t.coordinates {
			if slices.Contains(variables, index) {
				free = append(free, position)
			}
		}
		near := s.searchAlone(&t, free, trial, attempt{local: true})
		if far := s.searchAlone(&t, free, trial, attempt{}); far.F < near.F-far.Resolution(leastsq.SameFit) {
			var before, after qr.Factor
			if s.reduce(readers[k], x, false, &before) && s.reduce(readers[k], trial, false, &after) && after.Total < before.Total {
				copy(x, trial)
			}
		}
	}
}

// partOf returns enough of the rows of some blocks to tell one minimum from another.
func (s *search) partOf(blocks []*block) part {
	const most = 512 // rows of each
	var rows []int
	for _, b := range blocks {
		for i, kept := 0, min(len(b.rows), most); i < kept; i++ {
			rows = append(rows, b.rows[i*len(b.rows)/kept])
		}
	}
	return s.newPart(rows)
}

func (s *search) searchAlone(t *part, free []int, x []float64, a attempt) (found finding) {
	a.stream, a.index = vec.NewStream(s.stream.Uint64()), s.Rounds%4 // each range of magnitudes in turn
	s.each(1, 1, func(w *worker, _ int) {
		found, w.err = s.searchPart(w.ctx, w.isa, t, free, x, a)
		w.work += found.work
	})
	return found
}

// challenge finds the shared variables afresh, and judges them on a sample of the blocks. If
// they do better there than the best so far, it tries them on all. It reports whether they did as well.
func (s *search) challenge() bool {
	const (
		sampled = 16
		// Shares of the noise's variance: a gain that is worth a sweep, and a loss that may be one group's bad luck.
		gain, luck = 0.01, 4
	)
	start, everyBlock := s.space.ExpandPoint(s.space.Start()), slices.Repeat([]int{2}, len(s.blocks))
	if len(s.shared) == 0 {
		if !s.best.Found() {
			s.improve(start, everyBlock)
		}
		return true
	}
	sample, rows := s.sample(s.blocks, sampled*(1+s.Rounds/2)), 0
	for _, b := range sample {
		rows += len(b.rows)
	}
	winner := landscape.Nowhere()
	for _, count := range s.seedCounts(sample) {
		if x := s.seed(sample[:count], start); x != nil {
			s.sweep(sample, x, nil)
			s.sweepShared(sample, x)
			if d := s.descend(sample, x); d.F < winner.F*(1-leastsq.SameFit) {
				winner = landscape.Point{X: d.X, F: d.F}
			}
		}
	}
	holder := math.Inf(1)
	if s.best.Found() {
		holder = s.descend(sample, s.best.X).F
	}
	variance, rounding := winner.F/float64(rows), s.resolution()
	if margin := float64(gain*variance) + rounding; winner.Found() && winner.F < holder-margin {
		// The gain may be only that of some groups' own variables, which the best can take over.
		if mixed := s.withOwn(sample, winner.X); mixed != nil && s.descend(sample, mixed).F < winner.F+margin && s.suits(sample, mixed) {
			s.improve(mixed, s.wanted)
		} else {
			s.improve(winner.X, everyBlock)
		}
	}
	return winner.Found() && winner.F <= holder+float64(luck*variance)+rounding
}

// withOwn returns the best point, if there is one, with the own variables of some blocks from x.
func (s *search) withOwn(blocks []*block, x []float64) []float64 {
	mixed := slices.Clone(s.best.X)
	for i := 0; i < len(blocks) && mixed != nil; i++ {
		for _, index := range pick(blocks[i].coordinates, blocks[i].own) {
			mixed[index] = x[index]
		}
	}
	return mixed
}

// suits reports whether some blocks fit better near x than near the best point, with the shared variables held.
func (s *search) suits(blocks []*block, x []float64) bool {
	var best, other qr.Factor
	return s.reduce(blocks, slices.Clone(s.best.X), false, &best) && s.reduce(blocks, x, false, &other) && other.Total <= best.Total
}

// sample returns some of the blocks, in a random order.
func (s *search) sample(blocks []*block, count int) []*block {
	blocks, count = slices.Clone(blocks), min(count, len(blocks))
	for i := range count {
		other := i + s.stream.IntN(len(blocks)-i)
		blocks[i], blocks[other] = blocks[other], blocks[i]
	}
	return blocks[:count]
}

// seedCounts returns how many blocks to search together. One alone is the easiest to search, but
// it may take several to determine the shared variables, or to see them through the noise.
func (s *search) seedCounts(sample []*block) []int {
	parameters := 6 * min(1+s.Rounds/2, 3) // of the blocks' own; the cost grows with their cube
	several := max(2, parameters/max(len(sample[0].own), 1))
	return []int{1, min(several, len(sample))}
}

// seed returns the global fit of a few blocks, with the variables of the others like those of the first.
func (s *search) seed(blocks []*block, start []float64) []float64 {
	var free []int
	t, found := s.partOf(blocks), slices.Clone(start)
	for position := range t.coordinates {
		free = append(free, position)
	}
	if !s.searchAlone(&t, free, found, attempt{fresh: true}).Found() || s.account.Halted() {
		return nil
	}
	x := slices.Clone(start)
	for _, list := range s.pattern {
		for _, index := range list {
			x[index] = s.domain.Clamp(int(index), found[list[t.rows[0]]])
		}
	}
	for _, index := range t.coordinates {
		x[index] = found[index]
	}
	return x
}
