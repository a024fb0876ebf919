package model

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/model/internal/syntax"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/vec"
)

// Target returns the model's posterior, for smc.Sample. A hierarchical model takes a short
// trial run, which ctx can end.
func (m *Model) Target(ctx context.Context) (smc.Target, error) {
	if err := m.checkBayesian("sample"); err != nil {
		return smc.Target{}, err
	}
	b := m.bayesian()
	p, err := b.ForSampling(ctx)
	if err != nil {
		return smc.Target{}, err
	}
	if b.Centred, err = chooseCentred(ctx, p, m.threads); err == nil && slices.Contains(b.Centred, true) {
		p, err = b.ForSampling(ctx)
	}
	if err != nil {
		return smc.Target{}, err
	}
	return m.labelled(b, p, sequence{b, p.Observations})
}

func (m *Model) bayesian() lower.Bayesian { return lower.Bayesian{Model: m.resolved, Data: m.data} }

func (m *Model) checkBayesian(use string) error {
	switch {
	case m.resolved.Objective != nil:
		return syntax.Errorf(m.resolved.Objective, `%s needs a likelihood, not an objective; write it with "~" or "loglik +="`, use)
	case m.resolved.Likelihood == nil && !lower.HasPriors(m.resolved):
		return fmt.Errorf("%s needs a model with priors or a likelihood", use)
	}
	return nil
}

func targetOf(p *lower.Posterior) smc.Target {
	return smc.Target{Prior: p.Prior, LogLikelihood: p.LogLikelihood, Quantities: p.Quantities, Variables: p.Variables}
}

// sequence is the model's observations in order.
type sequence struct {
	model  lower.Bayesian
	length int
}

func (s sequence) Len() int { return s.length }

func (s sequence) Cumulative(from, to int) (objectives.Mapping, error) {
	if err := checkRange(from, to, s.length); err != nil {
		return nil, err
	}
	p, err := s.model.Cumulative(from, to)
	if err != nil {
		return nil, err
	}
	return p, nil
}

func checkRange(from, to, length int) error {
	if from < 0 || from > to || to > length {
		return fmt.Errorf("observations %d to %d are not among the %d of the model", from, to, length)
	}
	return nil
}

// MAP returns the search for the mode of the posterior: Problem, with the log prior
// density of the parameters added to its objective.
func (m *Model) MAP() (objectives.Problem, error) {
	if err := m.checkBayesian("--map"); err != nil {
		return objectives.Problem{}, err
	}
	p, err := m.search()
	if err != nil {
		return objectives.Problem{}, err
	}
	problem := problemOf(p)
	problem.Maximize = true
	if problem.Objective, err = m.bayesian().ForMode(); err != nil {
		return objectives.Problem{}, err
	}
	return problem, nil
}

// Start returns the function that fills a batch with points of the Problem drawn from the
// priors, for the first cloud of a search. It returns nil if the model has no prior.
func (m *Model) Start() func(*vec.Stream, vec.Batch) error {
	if !lower.HasPriors(m.resolved) {
		return nil
	}
	compiled := sync.OnceValues(m.bayesian().ForStart)
	return func(stream *vec.Stream, x vec.Batch) error {
		start, err := compiled()
		if err != nil {
			return err
		}
		return drawFinite(start, stream, x)
	}
}

// drawFinite draws again wherever a value has overflowed, or an argument was invalid.
func drawFinite(start *lower.Posterior, stream *vec.Stream, x vec.Batch) error {
	const hopeless = 1000
	working, drawn := vec.NewBatch(len(start.Prior.Support()), x.Len), vec.NewBatch(len(start.Variables), x.Len)
	var point []float64
	filled := 0
	for round := 0; filled < x.Len; round++ {
		if round == hopeless {
			return errors.New("hardly any draw from the priors is finite")
		}
		if err := start.Prior.Draw(vec.Auto, stream, working); err != nil {
			return err
		}
		if err := start.Quantities.Map(context.Background(), vec.Auto, working, drawn); err != nil {
			return err
		}
		for i := 0; i < drawn.Len && filled < x.Len; i++ {
			point = drawn.Point(i, point)[:min(x.Dim, drawn.Dim)]
			if !slices.ContainsFunc(point, func(v float64) bool { return !(math.Abs(v) <= math.MaxFloat64) }) {
				x.SetPoint(filled, point)
				filled++
			}
		}
	}
	return nil
}
