package report

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/sablperf/sablperf/internal/app/frame"
)

// axis maps values onto [0, 1]. Those of a run may span 600 orders of magnitude
// or differ only in the last bit.
type axis struct {
	label     string
	log       bool
	whole     bool    // ticks fall on integers
	bare      bool    // it has no ticks
	low, high float64 // less the origin, or as powers of ten
	origin    float64
	// With a gap, a logarithmic axis shows 0 at the power zero, so far below its other values.
	zero, gap float64
}

const largest = 1e300 // values are clamped to this, so that differences stay finite

func finite(v float64) bool { return !math.IsNaN(v - v) }

func (a *axis) shows(v float64) bool { return finite(v) && (!a.log || v > 0 || v == 0 && a.gap > 0) }

func (a *axis) transform(v float64) float64 {
	if a.log && v == 0 {
		return a.zero
	}
	if a.log {
		return math.Log2(v) * (math.Ln2 / math.Ln10) // Log10 is wrong for subnormal numbers
	}
	return max(-largest, min(v, largest)) - a.origin
}

// place is NaN for a value that the axis cannot show.
func (a *axis) place(v float64) float64 {
	if !a.shows(v) {
		return math.NaN()
	}
	return (a.transform(v) - a.low) / (a.high - a.low)
}

// spanning returns a with a range that holds all the values that it can show.
func (a axis) spanning(series ...[]float64) axis {
	a.origin, a.low, a.high = 0, math.Inf(1), math.Inf(-1)
	for _, values := range series {
		for _, v := range values {
			if a.shows(v) {
				a.low, a.high = min(a.low, a.transform(v)), max(a.high, a.transform(v))
			}
		}
	}
	const leastWidth = 1e-300
	switch width := a.high - a.low; {
	case width < 0:
		a.low, a.high = 0, 1
	case a.log && width < 2:
		a.log = false
		return a.spanning(series...)
	case width < leastWidth:
		half := max(math.Abs(a.low)/10, leastWidth)
		if a.low == 0 || a.whole {
			half = max(half, 1)
		}
		a.low, a.high = a.low-half, a.high+half
	case !a.log && width < 1e-4*math.Abs(a.low):
		a.origin = shortestBetween(a.low, a.high)
		a.low, a.high = a.low-a.origin, a.high-a.origin
	}
	return a.withMargins()
}

func (a axis) withMargins() axis {
	margin := (a.high - a.low) * 0.04
	a.low, a.high = a.low-margin, a.high+margin
	return a
}

func shortestBetween(low, high float64) float64 {
	for digits := 0; ; digits++ {
		v, _ := strconv.ParseFloat(strconv.FormatFloat(low+(high-low)/2, 'e', digits, 64), 64)
		if low <= v && v <= high {
			return v
		}
	}
}

// title names the axis, and the origin from which its ticks count.
func (a *axis) title() string {
	const longest = 32
	name := []rune(strings.Join(strings.Fields(a.label), " "))
	if len(name) > longest {
		name = append(name[:longest-1], '…')
	}
	switch {
	case a.origin > 0:
		return fmt.Sprintf("%s − %v", cmp.Or(string(name), "value"), a.origin)
	case a.origin < 0:
		return fmt.Sprintf("%s + %v", cmp.Or(string(name), "value"), -a.origin)
	}
	return string(name)
}

// ticks returns up to about the given number, at round values.
func (a *axis) ticks(most int) (ticks []frame.Tick) {
	if a.bare {
		return nil
	}
	step := roundUp((a.high - a.low) / float64(most))
	if math.Floor(a.high/step) <= math.Ceil(a.low/step) {
		step = roundUp(step / 2.6) // one tick gives no scale
	}
	if a.log || a.whole {
		step = max(step, 1)
	}
	first := a.low
	if a.gap > 0 {
		first, ticks = a.zero+0.55*a.gap, append(ticks, frame.Tick{Place: a.place(0), Label: "0"})
	}
	for k := math.Ceil(first / step); k*step <= a.high; k++ {
		label := shortNumber(k * step)
		if a.log {
			label = powerOfTen(int(k * step))
		}
		ticks = append(ticks, frame.Tick{Place: (k*step - a.low) / (a.high - a.low), Label: strings.ReplaceAll(label, "-", "−")})
	}
	return ticks
}

// roundUp returns the least of 1, 2 or 5 times a power of ten that is at least v.
func roundUp(v float64) float64 {
	decade := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*decade >= v {
			return factor * decade
		}
	}
	return 10 * decade
}

func shortNumber(v float64) string {
	if v == 0 {
		return "0"
	}
	digits, exponent, found := strings.Cut(strconv.FormatFloat(v, 'g', 6, 64), "e")
	if power, _ := strconv.Atoi(exponent); found {
		return fmt.Sprintf("%se%d", digits, power)
	}
	return digits
}

func powerOfTen(power int) string {
	if -3 <= power && power <= 3 {
		return shortNumber(math.Pow10(power))
	}
	return fmt.Sprintf("1e%d", power)
}
