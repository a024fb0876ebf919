package run

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/app/report"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
)

// posterior is the result of sample.
type posterior struct {
	Names          []string                      `json:"names"`
	Mean           output.Numbers                `json:"mean"`
	SD             output.Numbers                `json:"sd"`
	NSE            output.Numbers                `json:"nse"`
	RNE            output.Numbers                `json:"rne"`
	ESS            output.Numbers                `json:"ess"`
	RHat           output.Numbers                `json:"rhat"`
	Divergences    int                           `json:"divergences"`
	Quantiles      output.Object[output.Numbers] `json:"quantiles"` // by probability
	LogEvidence    output.Number                 `json:"log_evidence"`
	LogEvidenceNSE output.Number                 `json:"log_evidence_nse"`
	runKeys

	found *smc.Posterior
}

// earlierPosterior returns the contents of the file of --from, or nil if there is no such flag.
func earlierPosterior(j *job.Job) []byte {
	if j.From == "" {
		return nil
	}
	return append([]byte{}, j.Inputs.From...)
}

func (p *problem) compileTarget(ctx context.Context, j *job.Job) (err error) {
	if state := earlierPosterior(j); state != nil {
		p.target, err = p.model.Update(ctx, state)
	} else {
		p.target, err = p.model.Target(ctx)
	}
	return err
}

func (s *session) sample(ctx context.Context) (runResult, error) {
	options := s.options.SMC
	options.Settings, options.Hook, options.Checkpoint = s.options.Settings, s.options.Hook, s.options.Checkpoint
	options.From = earlierPosterior(s.Job)
	found, err := smc.Sample(ctx, s.problem.target, options)
	if err != nil {
		return nil, err
	}
	account := objectives.Result{Stop: found.Stop, Cycles: found.Cycles, Evaluations: found.Evaluations, Undefined: found.Undefined}
	p := &posterior{
		Names: found.Names, Mean: found.Mean, SD: found.SD, NSE: found.NSE, RNE: found.RNE,
		ESS: found.ESS, RHat: found.RHat, Divergences: found.Divergences,
		LogEvidence: output.Number(found.LogEvidence), LogEvidenceNSE: output.Number(found.LogEvidenceNSE),
		runKeys: s.keys(account, found.Warnings), found: found,
	}
	for k, probability := range found.Probabilities {
		values := make(output.Numbers, len(found.Names))
		for j := range values {
			values[j] = found.Quantiles[j][k]
		}
		p.Quantiles = append(p.Quantiles, output.Field[output.Numbers]{Key: output.Exact(probability), Value: values})
	}
	return p, nil
}

func (p *posterior) Tables() []output.Table {
	t := output.Table{Header: []string{"name", "mean", "sd", "2.5%", "50%", "97.5%", "nse", "ess", "rhat"}}
	for j, name := range p.Names {
		row := []string{name, beside(p.Mean[j], p.SD[j]), standardError(p.SD[j])}
		for _, probability := range []float64{0.025, 0.5, 0.975} {
			row = append(row, beside(p.found.Quantiles[j][slices.Index(p.found.Probabilities, probability)], p.SD[j]))
		}
		t.Add(append(row, output.Rounded(p.NSE[j], 2), output.Rounded(math.Round(p.ESS[j]), allDigits), output.Beside(p.RHat[j], 1, errorDigits))...)
	}
	var summary output.Table
	switch {
	case p.found.Stop != objectives.StopPosterior:
	case math.IsNaN(p.found.LogEvidence):
		summary.Add("log evidence", "none, since a prior is improper")
	default:
		summary.Add("log evidence", fmt.Sprintf("%.4f, with nse %s", p.LogEvidence, output.Rounded(float64(p.LogEvidenceNSE), 2)))
	}
	summary.Add("draws", fmt.Sprintf("%s in %d groups", output.Count(p.found.Draws.Len), p.found.Groups))
	if p.Divergences > 0 {
		summary.Add("divergences", output.Count(p.Divergences))
	}
	p.addTo(&summary)
	note := output.Table{Rows: [][]string{{"nse is the numerical standard error: how much a figure would vary between seeds"}}}
	return []output.Table{t, note, summary}
}

// writeFiles writes nothing for a run cut short, whose particles would pass for the posterior.
func (p *posterior) writeFiles(s *session) error {
	if p.found.Stop != objectives.StopPosterior {
		for _, role := range []string{job.Draws, job.Predictive, job.Save} {
			if hasRole(s.outputs, role) {
				s.say(fmt.Sprintf("%s: nothing is written, since the run ended before the posterior", role))
			}
		}
		return nil
	}
	return errors.Join(
		s.write(job.Draws, p.writeDraws),
		s.write(job.Predictive, func(w io.Writer) error { return p.writePredictive(w, s.problem.target.Sequence.Len()) }),
		s.write(job.Save, p.save),
	)
}

func (p *posterior) save(w io.Writer) error {
	state, err := p.found.State()
	if err == nil {
		_, err = w.Write(state)
	}
	return err
}

func (p *posterior) writeDraws(w io.Writer) error {
	draws := p.found.Draws
	columns := [][]float64{make([]float64, draws.Len), make([]float64, draws.Len)}
	for i, size := 0, draws.Len/p.found.Groups; i < draws.Len; i++ {
		columns[0][i], columns[1][i] = float64(i/size+1), float64(i%size+1)
	}
	for j := range draws.Dim {
		columns = append(columns, draws.Row(j))
	}
	return output.WriteCSV(w, append(output.Distinct(p.Names, "chain", "draw"), p.Names...), columns)
}

func (p *posterior) writePredictive(w io.Writer, observations int) error {
	numbers := make([]float64, len(p.found.Predictive))
	for i := range numbers {
		numbers[i] = float64(observations - len(numbers) + i + 1)
	}
	return output.WriteCSV(w, []string{"observation", "log_predictive"}, [][]float64{numbers, p.found.Predictive})
}

func (p *posterior) illustrate(s *session, page *report.Page) error {
	if page.Names = p.Names; p.found.Stop == objectives.StopPosterior {
		page.Draws, page.Priors = p.found.Draws, drawPriors(context.Background(), s.problem.target)
		// A model that cannot be predicted from, as with a distribution that has no tails, goes without.
		histograms, _ := s.problem.model.Predictive(context.Background(), p.found)
		for _, h := range histograms {
			page.Predictive = append(page.Predictive, report.Histogram(h))
		}
	}
	return nil
}
