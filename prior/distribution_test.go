package prior_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distmv"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/sablperf/sablperf/prior"
	"github.com/sablperf/sablperf/vec"
)

var inf = math.Inf(1)

type reference interface {
	LogProb(x float64) float64
	CDF(x float64) float64
}

// truncated is a reference between two bounds. For counts, lower is just under the first.
type truncated struct {
	reference
	lower, upper float64
}

func (r truncated) below() float64 {
	if r.lower == -inf {
		return 0
	}
	return r.reference.CDF(r.lower)
}

func (r truncated) mass() float64 { return r.reference.CDF(min(r.upper, 1e9)) - r.below() }

func (r truncated) LogProb(x float64) float64 { return r.reference.LogProb(x) - math.Log(r.mass()) }

func (r truncated) CDF(x float64) float64 { return max(0, r.reference.CDF(x)-r.below()) / r.mass() }

// blend is three parts of a to seven of b.
type blend struct{ a, b reference }

func (r blend) LogProb(x float64) float64 {
	return math.Log(0.3*math.Exp(r.a.LogProb(x)) + 0.7*math.Exp(r.b.LogProb(x)))
}

func (r blend) CDF(x float64) float64 { return 0.3*r.a.CDF(x) + 0.7*r.b.CDF(x) }

// geometric is the negative binomial with mean 3 and phi 1.
type geometric struct{}

func (geometric) LogProb(k float64) float64 { return math.Log(0.25 * math.Pow(0.75, k)) }
func (geometric) CDF(k float64) float64     { return 1 - math.Pow(0.75, math.Floor(k)+1) }

// logistic stands in for gonum's, whose LogProb ignores its arguments.
type logistic struct{ distuv.Logistic }

func (l logistic) LogProb(x float64) float64 { return math.Log(l.Prob(x)) }

type example struct {
	name string
	d    prior.Distribution
	want reference
}

func examples() []example {
	normal, gamma := distuv.Normal{Mu: 1, Sigma: 2}, distuv.Gamma{Alpha: 3, Beta: 2}
	gumbel, pareto, triangle := distuv.GumbelRight{Mu: 1, Beta: 2}, distuv.Pareto{Xm: 0.2, Alpha: 1.5}, distuv.NewTriangle(0, 4, 1, nil)
	weights := []float64{3, 7}
	plain := []example{
		{"normal", prior.Normal(1, 2), normal},
		{"lognormal", prior.Lognormal(0.5, 1.5), distuv.LogNormal{Mu: 0.5, Sigma: 1.5}},
		{"student_t", prior.StudentT(1.5, 1, 2), distuv.StudentsT{Nu: 1.5, Mu: 1, Sigma: 2}},
		{"cauchy", prior.Cauchy(-1, 0.5), distuv.StudentsT{Nu: 1, Mu: -1, Sigma: 0.5}},
		{"half cauchy", prior.Cauchy(0.1, 2).In(0.1, inf), clipped{truncated{distuv.StudentsT{Nu: 1, Mu: 0.1, Sigma: 2}, 0.1, inf}}},
		{"laplace", prior.Laplace(1, 3), distuv.Laplace{Mu: 1, Scale: 3}},
		{"logistic", prior.Logistic(1, 0.5), logistic{distuv.Logistic{Mu: 1, S: 0.5}}},
		{"uniform", prior.Uniform(-3, 5), distuv.Uniform{Min: -3, Max: 5}},
		{"beta", prior.Beta(0.5, 2), distuv.Beta{Alpha: 0.5, Beta: 2}},
		{"gamma", prior.Gamma(3, 2), gamma},
		{"small gamma", prior.Gamma(0.1, 0.5), distuv.Gamma{Alpha: 0.1, Beta: 0.5}},
		{"inv_gamma", prior.InvGamma(3, 2), distuv.InverseGamma{Alpha: 3, Beta: 2}},
		{"exponential", prior.Exponential(4), distuv.Exponential{Rate: 4}},
		{"weibull", prior.Weibull(1.5, 2), distuv.Weibull{K: 1.5, Lambda: 2}},
		{"chi_square", prior.ChiSquare(5), distuv.ChiSquared{K: 5}},
		{"bernoulli", prior.Bernoulli(0.2), distuv.Bernoulli{P: 0.2}},
		{"binomial", prior.Binomial(20, 0.2), distuv.Binomial{N: 20, P: 0.2}},
		{"poisson", prior.Poisson(3.5), distuv.Poisson{Lambda: 3.5}},
		{"neg_binomial", prior.NegBinomial(3, 1), geometric{}},
		{"custom on the line", prior.From(gumbel), gumbel},
		{"custom with a floor", prior.From(pareto), pareto},
		{"custom with two ends", prior.From(triangle), triangle},
		{"mixture", prior.Mix(weights, prior.Normal(1, 2), prior.Gamma(3, 2)), blend{normal, gamma}},
		{"mixture with a custom", prior.Mix(weights, prior.From(gumbel), prior.Normal(1, 2)), blend{gumbel, normal}},
	}
	all := plain
	for _, e := range plain {
		for _, bounds := range [][2]float64{{0.5, inf}, {-inf, 0.6}, {0.3, 2.5}, {0.999, 1.001}} {
			all = append(all, example{e.name + " truncated", e.d.In(bounds[0], bounds[1]), truncated{e.want, bounds[0], bounds[1]}})
		}
	}
	return append(all, example{
		"mixture with a truncated part",
		prior.Mix(weights, prior.Normal(1, 2).In(2, 3), prior.Gamma(3, 2).In(0, 2)).In(1, inf),
		truncated{blend{clipped{truncated{normal, 2, 3}}, clipped{truncated{gamma, 0, 2}}}, 1, inf},
	})
}

// clipped extends a truncated reference beyond its bounds.
type clipped struct{ truncated }

func (r clipped) CDF(x float64) float64 { return min(1, r.truncated.CDF(x)) }

func (r clipped) LogProb(x float64) float64 {
	if x < r.lower || x > r.upper {
		return -inf
	}
	return r.truncated.LogProb(x)
}

func draw(t *testing.T, d prior.Distribution, isa vec.ISA, n int) vec.Batch {
	t.Helper()
	x, stream := vec.NewBatch(d.Dim(), n), vec.NewStream(1)
	if err := d.Draw(isa, &stream, x); err != nil {
		t.Fatal(err)
	}
	return x
}

func logDensity(t *testing.T, d prior.Distribution, x vec.Batch) []float64 {
	t.Helper()
	out := make([]float64, x.Len)
	if err := d.LogDensity(vec.Auto, x, out); err != nil {
		t.Fatal(err)
	}
	return out
}

// distance is the Kolmogorov-Smirnov statistic times √n, at the upper side of each step.
func distance(draws []float64, cdf func(float64) float64) float64 {
	draws = slices.Sorted(slices.Values(draws))
	n, worst := float64(len(draws)), 0.0
	for i, x := range draws {
		if i+1 == len(draws) || draws[i+1] != x {
			worst = max(worst, math.Abs(float64(i+1)/n-cdf(x)))
		}
	}
	return worst * math.Sqrt(n)
}

const unlikelyDistance = 2.3 // exceeded once in 20,000

func TestDrawsAndDensitiesMatchGonum(t *testing.T) {
	n := 2000
	if testing.Short() {
		n = 100
	}
	for _, e := range examples() {
		t.Run(e.name, func(t *testing.T) {
			x := draw(t, e.d, vec.Auto, n)
			if d := distance(x.Row(0), e.want.CDF); !(d < unlikelyDistance) {
				t.Errorf("the draws are %.2f from %+v", d, e.want)
			}
			for i, got := range logDensity(t, e.d, x.Slice(0, 20)) {
				if want := e.want.LogProb(x.Row(0)[i]); !(math.Abs(got-want) < 1e-7) {
					t.Fatalf("%+v at %v: got %v, want %v", e.want, x.Row(0)[i], got, want)
				}
			}
		})
	}
}

func TestDrawsAreTheSameOnEveryISA(t *testing.T) {
	if len(vec.Supported()) == 1 {
		t.Skip("the CPU has no vector tier")
	}
	for _, e := range examples() {
		want := draw(t, e.d, vec.Generic, 9).Row(0)
		for _, isa := range vec.Supported()[1:] {
			if got := draw(t, e.d, isa, 9).Row(0); !slices.Equal(got, want) {
				t.Errorf("%s on %v: got %v, want %v", e.name, isa, got, want)
			}
		}
	}
}

func TestTruncationFarInTheTail(t *testing.T) {
	for _, c := range []struct {
		d          prior.Distribution
		at, hazard float64
	}{
		{prior.Normal(0, 1).In(50, inf), 50, 50.01998403190564}, // the reciprocal of Mills' ratio
		{prior.Exponential(2).In(1000, inf), 1000, 2},
		{prior.Gamma(2, 1).In(2000, inf), 2000, 2000.0 / 2001},
	} {
		x := draw(t, c.d, vec.Auto, 500)
		excess := func(x float64) float64 { return -math.Expm1(-c.hazard * (x - c.at)) }
		if d := distance(x.Row(0), excess); !(d < unlikelyDistance) {
			t.Errorf("the draws beyond %v are %.2f from exponential", c.at, d)
		}
		x.Row(0)[0], x.Row(0)[1] = c.at, c.at-1e-9
		if got := logDensity(t, c.d, x); !(math.Abs(got[0]-math.Log(c.hazard)) < 1e-9) || got[1] != -inf {
			t.Errorf("at and below %v: got %v, want %v and -Inf", c.at, got[:2], math.Log(c.hazard))
		}
	}
}

func TestPointMassKeepsItsShareUnderTruncation(t *testing.T) {
	d := prior.Mix([]float64{0.2, 0.2, 0.6}, prior.Point(0), prior.Point(-1), prior.Normal(0, 3)).In(0, inf)
	x := draw(t, d, vec.Auto, 4000)
	cdf := func(x float64) float64 { return 0.4 + 0.6*math.Erf(x/3/math.Sqrt2) }
	if d := distance(x.Row(0), cdf); !(d < unlikelyDistance) || slices.Min(x.Row(0)) != 0 {
		t.Errorf("the draws are %.2f from the mixture, and start at %v", d, slices.Min(x.Row(0)))
	}
	copy(x.Row(0), []float64{0, 1, -1})
	want := []float64{0.4, 1.2 * distuv.Normal{Sigma: 3}.Prob(1), 0}
	for i, got := range logDensity(t, d, x)[:3] {
		if !(math.Abs(math.Exp(got)-want[i]) < 1e-14) {
			t.Errorf("at %v: got %v, want %v", x.Row(0)[i], math.Exp(got), want[i])
		}
	}
}

func TestVectorsMatchGonum(t *testing.T) {
	alpha := []float64{0.5, 2, 3, 1}
	normal, _ := distmv.NewNormal([]float64{1, -2, 0}, mat.NewSymDense(3, []float64{4, 1, -1, 1, 2, 0, -1, 0, 1}), nil)
	for name, c := range map[string]struct {
		d    prior.Distribution
		want interface {
			LogProb([]float64) float64
			Mean([]float64) []float64
			CovarianceMatrix(*mat.SymDense)
		}
	}{
		"dirichlet":    {prior.Dirichlet(alpha...), distmv.NewDirichlet(alpha, nil)},
		"multi_normal": {prior.MultiNormal([]float64{1, -2, 0}, [][]float64{{4, 1, -1}, {1, 2, 0}, {-1, 0, 1}}), normal},
	} {
		x := draw(t, c.d, vec.Auto, 10_000)
		for i, got := range logDensity(t, c.d, x)[:20] {
			if want := c.want.LogProb(x.Point(i, nil)); !(math.Abs(got-want) < 1e-12) {
				t.Errorf("%s at %v: got %v, want %v", name, x.Point(i, nil), got, want)
			}
		}
		var covariance mat.SymDense
		c.want.CovarianceMatrix(&covariance)
		for j, mean := range c.want.Mean(nil) {
			if got := stat.Mean(x.Row(j), nil); !(math.Abs(got-mean) < 0.04*math.Sqrt(covariance.At(j, j))) {
				t.Errorf("%s: mean %d is %v, want %v", name, j, got, mean)
			}
			for k := range j + 1 {
				got, size := stat.Covariance(x.Row(j), x.Row(k), nil), math.Sqrt(covariance.At(j, j)*covariance.At(k, k))
				if !(math.Abs(got-covariance.At(j, k)) < 0.08*size) {
					t.Errorf("%s: covariance %d, %d is %v, want %v", name, j, k, got, covariance.At(j, k))
				}
			}
		}
	}
}

func TestInvalidDistributionsAreRefused(t *testing.T) {
	for want, d := range map[string]prior.Distribution{
		"the sigma of normal must be positive, not -1": prior.Normal(0, -1),
		"the mu of cauchy must be finite, not NaN":     prior.Cauchy(math.NaN(), 1),
		"the upper of uniform must be finite":          prior.Uniform(0, inf),
		"the width of uniform must be positive":        prior.Uniform(1, 0),
		"between 0 and 1, not 2":                       prior.Binomial(3, 2),
		"no measurable probability between":            prior.Gamma(1, 1).In(-2, -1),
		"no measurable probability":                    prior.Normal(0, 1).In(math.NaN(), 1),
		"probability between its bounds":               prior.Poisson(1).In(1.2, 1.8),
		"1 weights for 0 parts":                        prior.Mix([]float64{1}),
		"total weight of mix must be positive":         prior.Mix(nil),
		"the weight of mix must be at least 0":         prior.Mix([]float64{-1, 2}, prior.Point(0), prior.Point(1)),
		"each alpha of dirichlet":                      prior.Dirichlet(1, 0),
		"alphas, not 1":                                prior.Dirichlet(1),
		"cannot be truncated":                          prior.Dirichlet(1, 1).In(0, 1),
		"positive definite":                            prior.MultiNormal([]float64{0, 0}, [][]float64{{1, 2}, {2, 1}}),
		"symmetric":                                    prior.MultiNormal([]float64{0, 0}, [][]float64{{1, 0.5}, {0, 1}}),
		"must be 2 by 2":                               prior.MultiNormal([]float64{0, 0}, [][]float64{{1, 0}, {1}}),
		"not set":                                      {},
		"is not set":                                   prior.From(nil),
	} {
		x, stream := vec.NewBatch(d.Dim(), 1), vec.NewStream(1)
		_, joining := prior.Join(prior.Parameter{Name: "a", Prior: d})
		for _, err := range []error{joining, d.Draw(vec.Auto, &stream, x), d.LogDensity(vec.Auto, x, make([]float64, 1))} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}
