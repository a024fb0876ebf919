package compare

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"github.com/sablperf/sablperf/internal/app/frame"
)

const (
	panelWidth, panelHeight vg.Length = 400, 260
	legendRow               vg.Length = 16
	legendWidth             vg.Length = 150
	padding                 vg.Length = 6
	curvePoints                       = 200
)

// Plot draws a panel for each problem, with each method's median error against
// the evaluations spent. A curve ends with the method's longest run.
func Plot(w io.Writer, format string, summaries []Summary) error {
	panels := ByProblem(summaries)
	var methods []string
	for _, s := range summaries {
		if !slices.Contains(methods, s.Method) {
			methods = append(methods, s.Method)
		}
	}
	columns := max(int(math.Ceil(math.Sqrt(float64(len(panels))))), 1)
	rows := max((len(panels)+columns-1)/columns, 1)
	right, top := panelWidth*vg.Length(columns), max(panelHeight*vg.Length(rows), legendRow*vg.Length(len(methods)+2))
	canvas, err := newCanvas(format, right+legendWidth, top)
	if err != nil {
		return err
	}
	page := frame.Area{Canvas: canvas, Rectangle: vg.Rectangle{Max: vg.Point{X: right + legendWidth, Y: top}}}
	page.Paint(color.White, page.Path())
	for i, group := range panels {
		corner := vg.Point{X: panelWidth * vg.Length(i%columns), Y: top - panelHeight*vg.Length(i/columns+1)}
		tile := vg.Rectangle{Min: corner.Add(vg.Point{X: padding, Y: padding}), Max: corner.Add(vg.Point{X: panelWidth - padding, Y: panelHeight - padding})}
		drawPanel(frame.Area{Canvas: canvas, Rectangle: tile}, group, methods)
	}
	for i, name := range methods {
		start := vg.Point{X: right + padding, Y: top - legendRow*vg.Length(i+2)}
		page.Line(pen(i), start, start.Add(vg.Point{X: 20}))
		page.Write(shortened(name, 24), 10, start.Add(vg.Point{X: 24}), 0)
	}
	_, err = canvas.WriteTo(w)
	return err
}

func drawPanel(tile frame.Area, group []Summary, methods []string) {
	curves := make([][]logPoint, len(group))
	for i, s := range group {
		curves[i] = s.curve()
	}
	all, first := slices.Concat(curves...), group[0]
	across, up := spanning(all, 0), spanning(all, 1)
	around := frame.Frame{
		Title: fmt.Sprintf("%s, d = %d", shortened(first.Problem, 48), first.Dim),
		X:     frame.Axis{Label: "evaluations", Ticks: across.ticks()},
		Y:     frame.Axis{Label: "median error", Ticks: up.ticks()},
	}
	if !first.OptimumKnown {
		around.Y.Label = "median distance from the best value found"
	}
	area := around.Draw(tile)
	for i, curve := range curves {
		var points []vg.Point
		for _, p := range curve {
			points = append(points, area.At(across.place(p[0]), up.place(p[1])))
		}
		if style := pen(slices.Index(methods, group[i].Method)); points != nil {
			const radius = 2.5
			end := points[len(points)-1]
			dot := frame.Through(end.Add(vg.Point{X: radius}))
			dot.Arc(end, radius, 0, 2*math.Pi)
			area.Line(style, points...)
			area.Paint(style.Colour, dot)
		}
	}
}

// logPoint is a point of a curve, as powers of ten.
type logPoint [2]float64

// curve returns the logarithms of the evaluations and of the median error, which
// is cut off at the rounding error of the optimum, or of 1 if that is 0.
func (s *Summary) curve() (points []logPoint) {
	longest, floor := 1.0, 0x1p-53*math.Abs(s.Optimum)
	if floor < 1e-300 {
		floor = 0x1p-53
	}
	for _, trial := range s.Trials {
		longest = max(longest, float64(trial.Evaluations))
	}
	errs := make([]float64, len(s.Trials))
	for k := range curvePoints + 1 {
		evaluations := math.Round(math.Pow(longest, float64(k)/curvePoints))
		for i, trial := range s.Trials {
			errs[i] = s.errorAfter(trial, int64(evaluations))
		}
		if middle := median(errs); middle <= math.MaxFloat64 {
			points = append(points, logPoint{math.Log10(evaluations), math.Log10(max(middle, floor))})
		}
	}
	return points
}

// decades is an axis from one power of ten to another.
type decades struct{ low, high float64 }

// spanning returns the axis that holds one coordinate of the points.
func spanning(points []logPoint, coordinate int) (d decades) {
	for i, p := range points {
		power := math.Floor(p[coordinate])
		if i == 0 {
			d = decades{power, power}
		}
		d = decades{min(d.low, power), max(d.high, power)}
	}
	d.high++
	return d
}

func (d decades) place(power float64) float64 { return (power - d.low) / (d.high - d.low) }

// ticks marks up to eight powers.
func (d decades) ticks() (ticks []frame.Tick) {
	step := math.Ceil((d.high - d.low + 1) / 8)
	for power := math.Ceil(d.low/step) * step; power <= d.high; power += step {
		ticks = append(ticks, frame.Tick{Place: d.place(power), Label: fmt.Sprintf("1e%d", int(power))})
	}
	return ticks
}

// pen returns the style of a method's line, in colours that colour-blind readers tell apart.
func pen(method int) frame.Pen {
	colours := []color.RGBA{
		{0, 0, 0, 255}, {0, 114, 178, 255}, {230, 159, 0, 255}, {0, 158, 115, 255},
		{213, 94, 0, 255}, {86, 180, 233, 255}, {204, 121, 167, 255}, {140, 140, 140, 255},
	}
	style := frame.Pen{Colour: colours[method%len(colours)], Width: 1.4}
	if round := vg.Length(method / len(colours)); round > 0 {
		style.Dashes = []vg.Length{6 / round, 3}
	}
	return style
}

func shortened(text string, most int) string {
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) > most {
		letters = append(letters[:most-1], '…')
	}
	return string(letters)
}
