package solve

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/sablperf/sablperf/asm/maths"
	"github.com/sablperf/sablperf/solve/internal/loss"
)

// normalQuantile has 97.5% of the standard normal distribution below it.
const normalQuantile = 1.959963984540054

// studentQuantile is the same for Student's t.
func studentQuantile(freedom int) float64 {
	// gonum's last bits may differ between CPUs.
	return math.Round(distuv.StudentsT{Sigma: 1, Nu: float64(freedom)}.Quantile(0.975)*1e9) / 1e9
}

// noise is what the errors of a fit need to know of it.
type noise struct {
	deviation float64 // times the root of the inverse of JᵀJ
	rise      float64 // of the loss, at the end of a profile interval
}

// measureNoise sets ResidualSD and CoverageFactor, given the Residuals and DegreesOfFreedom.
func (f *fitting) measureNoise(fit *FitResult) noise {
	fit.ResidualSD, fit.CoverageFactor = math.NaN(), math.NaN()
	if fit.DegreesOfFreedom > 0 {
		fit.ResidualSD = math.Sqrt(fit.Value / float64(fit.DegreesOfFreedom))
	}
	deviation, curvature := fit.ResidualSD, 1.0
	switch {
	case f.Loss != Huber && (f.KnownNoise || f.Loss == Poisson):
		deviation, fit.CoverageFactor = 1, normalQuantile
	case fit.DegreesOfFreedom <= 0:
		fit.warn("with no more observations than parameters, the errors cannot be estimated")
	case f.Loss != Huber:
		fit.CoverageFactor = studentQuantile(fit.DegreesOfFreedom)
	default:
		deviation, curvature = loss.HuberDeviation(fit.Residuals, f.corner, len(fit.Residuals)-fit.DegreesOfFreedom)
		if fit.ResidualSD, fit.CoverageFactor = loss.Spread(fit.Residuals), studentQuantile(fit.DegreesOfFreedom); f.KnownNoise {
			deviation, curvature, fit.CoverageFactor = loss.NormalHuberDeviation, loss.NormalInside, normalQuantile
		}
	}
	margin := fit.CoverageFactor * deviation
	return noise{deviation, margin * margin * curvature}
}

// judge sets RSquared and AIC.
func (p LeastSquares) judge(fit *FitResult) {
	rows, logWeights := len(fit.Residuals), 0.0
	fit.RSquared = rSquared(weightedSquares(fit.Residuals, nil, 0), totalSquares(p.Observed, p.Weights))
	switch rank := rows - fit.DegreesOfFreedom; p.Loss {
	case Huber:
		fit.AIC = math.NaN()
	case Poisson:
		fit.AIC = fit.Value + float64(2*rank)
		for _, y := range p.Observed {
			if y > 0 { // minus twice the log likelihood of a mean that is the count itself
				fit.AIC += float64(2 * (y - float64(y*maths.Log(y)) + maths.Lgamma(y+1)))
			}
		}
	default:
		for _, w := range p.Weights {
			logWeights += maths.Log(w)
		}
		fit.AIC = normalAIC(fit.Value, logWeights, rows, rank)
	}
}

func rSquared(residual, total float64) float64 {
	if !(total > 0) {
		return math.NaN()
	}
	return 1 - residual/total
}

// normalAIC counts the variance of the noise as one more parameter.
func normalAIC(sumOfSquares, sumOfLogWeights float64, rows, rank int) float64 {
	n := float64(rows)
	return float64(n*(maths.Log(2*math.Pi*sumOfSquares/n)+1)) - sumOfLogWeights + float64(2*(rank+1))
}

// totalSquares is the sum of squares about the mean. Nil weights are all 1.
func totalSquares(values, weights []float64) float64 {
	var sum, total float64
	for i, v := range values {
		sum, total = sum+float64(weightOf(weights, i)*(v-values[0])), total+weightOf(weights, i)
	}
	if total == 0 {
		return 0
	}
	return weightedSquares(values, weights, values[0]+sum/total)
}

func weightedSquares(values, weights []float64, centre float64) (sum float64) {
	for i, v := range values {
		sum += float64(weightOf(weights, i) * (v - centre) * (v - centre))
	}
	return sum
}

func weightOf(weights []float64, row int) float64 {
	if weights == nil {
		return 1
	}
	return weights[row]
}
