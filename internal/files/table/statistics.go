package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// moments summarise the numbers of a column.
type moments struct {
	count           float64
	shift           float64 // the first number, which the sums leave out for accuracy
	sum, squares    float64
	least, greatest float64
}

func (m *moments) add(values ...float64) {
	if m.count == 0 {
		if first := slices.IndexFunc(values, func(v float64) bool { return !math.IsNaN(v) }); first >= 0 {
			m.shift, m.least, m.greatest = values[first], values[first], values[first]
		}
	}
	count, shift, sum, squares, least, greatest := len(values), m.shift, m.sum, m.squares, m.least, m.greatest
	for _, v := range values {
		if !(least <= v && v <= greatest) {
			if math.IsNaN(v) {
				count--
				continue
			}
			least, greatest = min(least, v), max(greatest, v)
		}
		d := v - shift
		sum, squares = sum+d, squares+float64(d*d)
	}
	m.count, m.sum, m.squares, m.least, m.greatest = m.count+float64(count), sum, squares, least, greatest
}

func (m *moments) mean() float64  { return m.shift + m.sum/m.count }
func (m *moments) total() float64 { return float64(m.shift*m.count) + m.sum }
func (m *moments) span() float64  { return m.greatest - m.least }

// variance is that of a sample if lost is 1, and of a population if it is 0.
func (m *moments) variance(lost float64) float64 {
	return (m.squares - m.sum*m.sum/m.count) / (m.count - lost)
}

func (m *moments) sd() float64 { return math.Sqrt(m.variance(1)) }

// statistic is something that people work out below a column.
type statistic struct {
	words string // any of which, in a cell, says so
	names string // that may mean something else, and say so only as the whole of a cell
	// of gives its value by each of two conventions. It is nil where moments do not give it.
	of func(*moments) (float64, float64)
	// spread is set for a measure of it, which an observation is unlikely to equal.
	spread bool
}

func same(x float64) (float64, float64) { return x, x }

// The statistics that the rules single out.
const (
	total = iota
	mean
	middle
	deviation
)

var statistics = []statistic{
	total: {
		words: "total totals subtotal sum summe gesamt insgesamt gesamtergebnis somme totale totaal totalt suma summa soma somma totalen totais totaux totales gesamtsumme zwischensumme razem ogółem celkem spolu összesen yhteensä toplam jumlah σύνολο разом итог итого всего сумма 合计 总计 合計 합계",
		names: "all overall σ", of: func(m *moments) (float64, float64) { return same(m.total()) },
	},
	mean: {
		words: "mean means average averages avg mittelwert durchschnitt moyenne promedio média gemiddelde gemiddeld medel medelvärde gennemsnit gjennomsnitt keskiarvo średnia průměr átlag ortalama середнє среднее 均值 平均 平均值 평균",
		names: "all overall media ave av mw mittel moy snitt xbar", of: func(m *moments) (float64, float64) { return same(m.mean()) },
	},
	middle: {words: "median médiane mediana mediaan mediaani медиана 中位数 中央値"},
	deviation: {
		words:  "stdev stddev deviation standardabweichung stabw écart ecart desviación desvest desvio deviazione standaarddeviatie standardavvikelse odchylenie отклонение 标准差 標準偏差 표준편차",
		names:  "sd std stdv σ",
		spread: true, of: func(m *moments) (float64, float64) { return m.sd(), math.Sqrt(m.variance(0)) },
	},
	{words: "stderr standardfehler", names: "se sem standarderror stderror", spread: true, of: func(m *moments) (float64, float64) { return same(m.sd() / math.Sqrt(m.count)) }},
	{words: "variance varianz", names: "var", spread: true, of: func(m *moments) (float64, float64) { return m.variance(1), m.variance(0) }},
	{names: "cv rsd", spread: true, of: func(m *moments) (float64, float64) { return m.sd() / m.mean(), 100 * m.sd() / m.mean() }},
	{words: "minimum mínimo minimo минимум 最小 最小值 最小値", names: "min lowest", of: func(m *moments) (float64, float64) { return same(m.least) }},
	{words: "maximum máximo massimo maksimum максимум 最大 最大值 最大値", names: "max highest", of: func(m *moments) (float64, float64) { return same(m.greatest) }},
	{words: "spannweite peaktopeak difference differenz différence diferencia differenza", names: "range pkpk pp vpp diff", of: func(m *moments) (float64, float64) { return same(m.span()) }},
	{words: "rms", of: func(m *moments) (float64, float64) {
		return same(math.Sqrt(m.variance(0) + float64(m.mean()*m.mean())))
	}},
	{words: "quartile quantile percentile skewness kurtosis geomean iqr confidence slope intercept auc", names: "mode ci lower upper error err mad"},
	{words: "anzahl", names: "n count", of: func(m *moments) (float64, float64) { return same(m.count) }},
}

// label is what the text in a row says that the row is.
type label struct {
	statistics []int
	clear      bool // it can hardly mean anything else
	at         int  // its column
	cell       []byte
}

// isUncheckable reports whether l names a statistic that is not worked out here, such as a percentile.
func (l label) isUncheckable() bool {
	return slices.ContainsFunc(l.statistics, func(i int) bool { return statistics[i].of == nil })
}

var percentile = pattern(`^(25%|50%|75%|q[13]|9\d ?% ?ci.*|ci ?9\d.*)$`)

func labelOf(r *record) (l label) {
	const longest = 60
	for j, cell := range r.cells {
		if _, f := parsePlain(cell); f != notNumber || len(cell) == 0 || len(cell) > longest {
			continue
		}
		text := strings.ToLower(readable(cell))
		words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
		joined := strings.Join(words, "")
		if (strings.Contains(text, "%") || joined == "q" || joined == "ci") && percentile().MatchString(text) {
			joined, text = "mode", "" // another statistic that is known only by its name
		}
		for i, s := range statistics {
			clear := hasWord(s.words, joined) || slices.ContainsFunc(words, func(word string) bool { return hasWord(s.words, word) })
			if clear || hasWord(s.names, joined) && !strings.ContainsAny(text, "0123456789") {
				l = label{append(l.statistics, i), l.clear || clear, j, cell}
			}
		}
	}
	return l
}

func hasWord(words, word string) bool {
	return strings.Contains(words, word) && slices.Contains(strings.Fields(words), word)
}

// rounds reports whether shown is exact, rounded to the digits that it has, or within a share slack of it.
func rounds(shown, exact, slack float64) bool {
	const roughest = 0.05 // no one rounds more than this share away
	miss := math.Abs(shown - exact)
	if !(miss <= roughest*math.Abs(exact)) {
		return miss <= 1e-12
	}
	miss -= 1e-9 * math.Abs(exact)
	return miss <= slack*math.Abs(exact) || miss <= 0.5 && miss <= lastDigit(shown)/2
}

// lastDigit returns the unit of the last decimal of x, which is 1 for a whole number.
func lastDigit(x float64) float64 {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	return math.Pow10(-len(decimals))
}

func median(values []float64) float64 {
	sorted := slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	if len(sorted) == 0 {
		return math.NaN()
	}
	slices.Sort(sorted)
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
