package report

import (
	"fmt"
	"html/template"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"

	"github.com/sablperf/sablperf/internal/app/frame"
)

// key is an entry of a legend.
type key struct {
	Label  string
	Colour template.CSS
}

func newKey(label string, shade color.NRGBA) key {
	return key{label, template.CSS(fmt.Sprintf("#%02x%02x%02x", shade.R, shade.G, shade.B))}
}

// level draws a dashed line across the chart.
func (ch *chart) level(y float64) {
	ch.add(func(a frame.Area) {
		a.Line(frame.Pen{Colour: ink, Width: 0.8, Dashes: []vg.Length{4, 3}}, a.At(0, ch.y.place(y)), a.At(1, ch.y.place(y)))
	})
}

// stretches returns the runs of ascending xs in which all the series can be shown, as places
// along the axis and indices. A 0 that has a place of its own is a short run by itself.
func (ch *chart) stretches(xs []float64, series ...[]float64) (runs [][]spot) {
	broken := true
	for i, x := range xs {
		place := ch.x.place(x)
		shown := 0 <= place && place <= 1
		for _, ys := range series {
			shown = shown && i < len(ys) && finite(ch.y.place(ys[i]))
		}
		switch {
		case !shown:
			broken = true
		case x == 0 && ch.x.gap > 0:
			const half = 0.025
			runs, broken = append(runs, []spot{{place - half, i}, {place + half, i}}), true
		case broken:
			runs, broken = append(runs, []spot{{place, i}}), false
		default:
			runs[len(runs)-1] = append(runs[len(runs)-1], spot{place, i})
		}
	}
	return runs
}

type spot struct {
	place float64
	index int
}

func (ch *chart) heightWithin(y float64) float64 { return min(max(ch.y.place(y), 0), 1) }

// curve is line for a function of a predictor.
func (ch *chart) curve(xs, ys []float64, shade color.Color) {
	ch.add(func(a frame.Area) {
		var path vg.Path
		for _, run := range ch.stretches(xs, ys) {
			penDown := false
			for _, s := range run {
				y := ch.y.place(ys[s.index])
				inside := 0 <= y && y <= 1
				if inside && !penDown {
					path.Move(a.At(s.place, y))
				} else if inside {
					path.Line(a.At(s.place, y))
				}
				penDown = inside
			}
		}
		a.Trace(frame.Pen{Colour: shade, Width: 1.4}, path)
	})
}

// band shades the space between two curves.
func (ch *chart) band(xs, lower, upper []float64, shade color.NRGBA) {
	shade.A = 0x30
	ch.add(func(a frame.Area) {
		for _, run := range ch.stretches(xs, lower, upper) {
			outline := make([]vg.Point, 2*len(run))
			for i, s := range run {
				outline[i], outline[len(outline)-1-i] = a.At(s.place, ch.heightWithin(lower[s.index])), a.At(s.place, ch.heightWithin(upper[s.index]))
			}
			a.Paint(shade, frame.Through(outline...))
		}
	})
}

func (ch *chart) errorBars(xs, ys, reaches []float64, shade color.Color) {
	const serif = 2
	ch.add(func(a frame.Area) {
		var path vg.Path
		for i, x := range xs {
			low, high := a.At(ch.x.place(x), ch.heightWithin(ys[i]-reaches[i])), a.At(ch.x.place(x), ch.heightWithin(ys[i]+reaches[i]))
			if math.IsNaN(float64(low.X + low.Y + high.Y)) {
				continue
			}
			across := vg.Point{X: serif}
			for _, stroke := range [...][2]vg.Point{{low, high}, {low.Sub(across), low.Add(across)}, {high.Sub(across), high.Add(across)}} {
				path.Move(stroke[0])
				path.Line(stroke[1])
			}
		}
		a.Trace(frame.Pen{Colour: shade, Width: 0.8}, path)
	})
}

// markBreak shows that the place of 0 is not to scale.
func (ch *chart) markBreak(a frame.Area) {
	middle := a.At((ch.x.zero+0.4*ch.x.gap-ch.x.low)/(ch.x.high-ch.x.low), 0)
	apart, slant := vg.Point{X: 2}, vg.Point{X: 2, Y: 4}
	a.Line(frame.Pen{Colour: color.White, Width: 3}, middle.Sub(apart.Scale(0.5)), middle.Add(apart.Scale(0.5)))
	for _, centre := range [...]vg.Point{middle.Sub(apart), middle.Add(apart)} {
		a.Line(frame.Pen{Colour: ink, Width: 0.8}, centre.Sub(slant), centre.Add(slant))
	}
}
