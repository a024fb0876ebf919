package report

import (
	"html/template"
	"image/color"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/sablperf/sablperf/internal/app/frame"
)

var (
	blue   = color.NRGBA{0x1f, 0x63, 0xb0, 0xff}
	sky    = color.NRGBA{0x6f, 0xa3, 0xd9, 0xff}
	pale   = color.NRGBA{0xcf, 0xdc, 0xec, 0xff}
	orange = color.NRGBA{0xd9, 0x5f, 0x0e, 0xff}
	ink    = frame.Ink
)

// size is that of a figure, at which its text looks the same as in the others.
type size struct {
	width, height vg.Length
	margin        vg.Length // left of the vertical axis, so that figures line up
}

var (
	panel = size{290, 180, 34}
	cloud = size{290, 230, 52}
	wide  = size{440, 280, 52}
	tile  = size{190, 170, 48}
)

// chart is one plot in the making.
type chart struct {
	x, y   axis
	layers []layer
}

// layer draws on the area within the axes.
type layer func(frame.Area)

func (ch *chart) add(l layer) { ch.layers = append(ch.layers, l) }

// trace strokes the points that lie in the chart as one path, which keeps the
// page small. A point that is not joined to another shows as a round dot.
func (ch *chart) trace(xs, ys []float64, joined bool, pen frame.Pen) {
	ch.add(func(a frame.Area) {
		var path vg.Path
		penDown := false
		for i := range xs {
			x, y := ch.x.place(xs[i]), ch.y.place(ys[i])
			inside := 0 <= x && x <= 1 && 0 <= y && y <= 1
			if inside && !penDown {
				path.Move(a.At(x, y))
			}
			if inside {
				path.Line(a.At(x, y))
			}
			penDown = inside && joined
		}
		a.Trace(pen, path)
	})
}

func (ch *chart) line(xs, ys []float64, shade color.Color) {
	ch.trace(xs, ys, true, frame.Pen{Colour: shade, Width: 1.4})
}

func (ch *chart) dashes(xs, ys []float64) {
	ch.trace(xs, ys, true, frame.Pen{Colour: orange, Width: 1, Dashes: []vg.Length{4, 3}})
}

// dots draws many small and pale, in several coats, so that density shows.
func (ch *chart) dots(xs, ys []float64) { ch.colouredDots(xs, ys, blue, len(xs)) }

// colouredDots draws dots that are among a crowd of so many.
func (ch *chart) colouredDots(xs, ys []float64, shade color.NRGBA, crowd int) {
	const few, coats = 150, 8
	if crowd <= few {
		ch.trace(xs, ys, false, frame.Pen{Colour: shade, Width: 4})
		return
	}
	shade.A = 0x60
	for k := range coats {
		from, to := k*len(xs)/coats, (k+1)*len(xs)/coats
		ch.trace(xs[from:to], ys[from:to], false, frame.Pen{Colour: shade, Width: 2.6})
	}
}

func (ch *chart) bar(from, to, height float64, shade color.Color) {
	ch.add(func(a frame.Area) {
		box := vg.Rectangle{Min: a.At(from, 0), Max: a.At(to, height)}
		box.Max.X -= 0.4
		a.Paint(shade, box.Path())
	})
}

func (ch *chart) figure(title string, s size) figure {
	const tickWidth, tickHeight = 48, 28
	across := ch.x.ticks(int(s.width / tickWidth))
	if crowded(across, s.width-s.margin) {
		across = ch.x.ticks(len(across) / 2)
	}
	around := frame.Frame{X: frame.Axis{Label: ch.x.title(), Ticks: across}}
	if !ch.y.bare {
		around.Y, around.Margin = frame.Axis{Label: ch.y.title(), Ticks: ch.y.ticks(int(s.height / tickHeight))}, s.margin
	}
	canvas := vgsvg.New(s.width, s.height)
	area := around.Draw(frame.Area{Canvas: canvas, Rectangle: vg.Rectangle{Max: vg.Point{X: s.width - 6, Y: s.height}}})
	for _, draw := range ch.layers {
		draw(area)
	}
	if ch.x.gap > 0 {
		ch.markBreak(area)
	}
	var svg strings.Builder
	_, _ = canvas.WriteTo(&svg) // a Builder does not fail
	_, element, _ := strings.Cut(svg.String(), "<svg")
	return figure{Title: title, SVG: template.HTML(`<svg role="img"` + element)} // vgsvg escapes text
}

// crowded reports whether labels along an axis of this length would touch.
func crowded(ticks []frame.Tick, length vg.Length) bool {
	const letterWidth = 6
	for i := 1; i < len(ticks); i++ {
		letters := vg.Length(utf8.RuneCountInString(ticks[i-1].Label+ticks[i].Label)) / 2
		if (letters+1)*letterWidth > length*vg.Length(ticks[i].Place-ticks[i-1].Place) {
			return len(ticks) > 2
		}
	}
	return false
}

// thin returns at most n of the values, evenly spaced.
func thin[T any](values []T, n int) []T {
	kept := make([]T, min(n, len(values)))
	for k := range kept {
		kept[k] = values[k*(len(values)-1)/max(len(kept)-1, 1)]
	}
	return kept
}
