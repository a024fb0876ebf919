package run

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/report"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/vec"
)

// Host is the part that another program takes in a job. Each field may be left out.
type Host struct {
	// An Objective, or the Residuals of a fit, replaces the model's, and then so do any Constraints.
	Objective              objectives.Objective
	Residuals, Constraints objectives.Mapping

	// Probed is given the model's outputs at each of the Probes, before the search: the
	// residuals of a fit or else the objective, and then the reports.
	Probes [][]float64
	Probed func(outputs []float64)

	// Cycle is called after each cycle of a search.
	Cycle func(*smc.Cycle)
	// DrawAfter asks for a Page of figures from a run that takes at least so long.
	DrawAfter *time.Duration

	// The job leaves here what is too long for JSON.
	Numbers map[string][]float64
	Texts   map[string][]string
	Page    strings.Builder

	groups groupColumns
}

func (h *Host) prepare(ctx context.Context, s *session) error {
	if h == nil {
		return nil
	}
	p := &s.problem
	if h.Objective != nil || h.Residuals != nil {
		p.Problem = objectives.Problem{Variables: p.Variables, Objective: h.Objective, Constraints: cmp.Or(h.Constraints, p.Constraints)}
		p.residuals, p.local, p.warnings, p.hosted = h.Residuals, nil, nil, true
	}
	if h.Probes == nil {
		return nil
	}
	outputs, err := p.outputsAt(ctx, h.Probes...)
	if err == nil {
		h.Probed(outputs)
	}
	return err
}

// outputsAt returns, for each point in turn, the residuals or the objective, and the reports.
func (p *problem) outputsAt(ctx context.Context, points ...[]float64) (outputs []float64, err error) {
	x := vec.NewBatch(len(p.Variables), len(points))
	for i, point := range points {
		if len(point) != x.Dim {
			return nil, job.Usage("a point has %d numbers for %d variables", len(point), x.Dim)
		}
		x.SetPoint(i, point)
	}
	var values vec.Batch
	if p.residuals != nil {
		values = vec.NewBatch(p.residuals.Outputs(), x.Len)
		err = p.residuals.Map(ctx, vec.Auto, x, values)
	} else {
		values = vec.NewBatch(1, x.Len)
		err = p.Objective.Evaluate(ctx, vec.Auto, x, values.Row(0))
	}
	for i := 0; i < len(points) && err == nil; i++ {
		var reports []float64
		_, reports, err = p.model.Reports(points[i])
		outputs = append(append(outputs, values.Point(i, nil)...), reports...)
	}
	return outputs, err
}

func (h *Host) watch(s *session) {
	if h == nil {
		return
	}
	if h.DrawAfter != nil && *h.DrawAfter == 0 && s.Command == job.Optimize { // which has no other figures
		s.recorder, s.options.Hook = new(report.Recorder), s.onCycle
	}
	if earlier := s.options.Hook; h.Cycle != nil {
		s.options.Hook = func(c *smc.Cycle) {
			if earlier != nil {
				earlier(c)
			}
			h.Cycle(c)
		}
	}
}

func (h *Host) conclude(ctx context.Context, s *session, result runResult) (err error) {
	if h == nil {
		return nil
	}
	h.Numbers, h.Texts = map[string][]float64{}, map[string][]string{}
	var best []float64
	switch r := result.(type) {
	case *optimum:
		best = r.X
	case *fitted:
		best = r.X
	case *groupsFitted:
		h.groups.publish(h, r)
	case *posterior:
		draws := r.found.Draws
		all := make([]float64, 0, draws.Dim*draws.Len)
		for j := range draws.Dim {
			all = append(all, draws.Row(j)...)
		}
		h.Numbers["draws"], h.Numbers["chains"] = all, []float64{float64(r.found.Groups)}
	}
	if best != nil && h.Probes != nil {
		h.Numbers["outputs"], err = s.problem.outputsAt(context.WithoutCancel(ctx), best)
	}
	if err != nil || h.DrawAfter == nil || time.Since(s.searching) < *h.DrawAfter || ctx.Err() != nil {
		return err
	}
	page := report.Page{Run: s.recorder}
	if err := result.illustrate(s, &page); err != nil {
		return err
	}
	return report.Write(&h.Page, page)
}
