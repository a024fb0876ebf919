// Package frame draws the axes, grid and labels around a plot, on a canvas of gonum's vg.
// Gonum's package plot would do so too, but it parses a dozen fonts when a program starts.
package frame

import (
	"image/color"
	"math"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// The colours of text and axes, and of the grid.
var (
	Ink   = color.NRGBA{0x47, 0x52, 0x5f, 0xff}
	faint = color.NRGBA{0xe8, 0xec, 0xf1, 0xff}
)

// Sizes, in points.
const (
	titleSize, labelSize, tickSize vg.Length = 11, 10.5, 9.5
	tickLength, gap                vg.Length = 3, 3
)

// Tick is a mark at a place along an axis, which runs from 0 to 1.
type Tick struct {
	Place float64
	Label string
}

// Axis is one side of a frame. With neither a label nor ticks it is not drawn.
type Axis struct {
	Label string
	Ticks []Tick
}

// Frame is what surrounds the data of a plot.
type Frame struct {
	Title  string
	X, Y   Axis
	Margin vg.Length // the least room left of the vertical axis, so that plots line up
}

// Area is a rectangle of a canvas.
type Area struct {
	vg.Canvas
	vg.Rectangle
}

// Draw draws the frame within an area, and returns the part that is left for the data.
func (f Frame) Draw(whole Area) Area {
	a := whole
	a.Min.X += max(f.Margin, room(f.Y.Label, labelSize)+f.Y.widest())
	a.Min.Y += room(f.X.Label, labelSize) + tickLength + tickSize + gap
	a.Max.Y -= max(room(f.Title, titleSize), tickSize/2)
	for _, t := range f.X.Ticks { // no label may jut out at either end
		half, place := width(t.Label, tickSize)/2, vg.Length(t.Place)
		if place > 0.5 {
			a.Max.X = min(a.Max.X, a.Min.X+(whole.Max.X-half-a.Min.X)/place)
		} else {
			a.Min.X = max(a.Min.X, a.Max.X-(a.Max.X-half-whole.Min.X)/(1-place))
		}
	}

	middle := a.At(0.5, 0.5)
	a.Write(f.Title, titleSize, vg.Point{X: middle.X, Y: whole.Max.Y - titleSize/2}, 0.5)
	a.Write(f.X.Label, labelSize, vg.Point{X: middle.X, Y: whole.Min.Y + (labelSize+gap)/2}, 0.5)
	grid, axis := Pen{Colour: faint, Width: 0.25}, Pen{Colour: Ink, Width: 0.5}
	for _, t := range f.X.Ticks {
		foot := a.At(t.Place, 0)
		a.Line(grid, foot, a.At(t.Place, 1))
		a.Line(axis, foot, foot.Sub(vg.Point{Y: tickLength}))
		a.Write(t.Label, tickSize, foot.Sub(vg.Point{Y: tickLength + gap/2 + tickSize/2}), 0.5)
	}
	a.Push()
	a.Rotate(math.Pi / 2)
	a.Write(f.Y.Label, labelSize, vg.Point{X: middle.Y, Y: f.Y.widest() - a.Min.X + (labelSize+gap)/2}, 0.5)
	a.Pop()
	for _, t := range f.Y.Ticks {
		foot := a.At(0, t.Place)
		a.Line(grid, foot, a.At(1, t.Place))
		a.Line(axis, foot, foot.Sub(vg.Point{X: tickLength}))
		a.Write(t.Label, tickSize, foot.Sub(vg.Point{X: tickLength + gap}), 1)
	}
	if a.Line(axis, a.At(0, 0), a.At(1, 0)); f.Y.Label != "" || f.Y.Ticks != nil {
		a.Line(axis, a.At(0, 0), a.At(0, 1))
	}
	return a
}

// room is the height that a line of text takes, if there is one.
func room(text string, size vg.Length) vg.Length {
	if text == "" {
		return 0
	}
	return size + 2*gap
}

// widest is how far the ticks and their labels reach from a vertical axis.
func (a Axis) widest() (most vg.Length) {
	for _, t := range a.Ticks {
		most = max(most, tickLength+gap+width(t.Label, tickSize))
	}
	return most
}

// At returns the point whose places across and up the area, from 0 to 1, are x and y.
func (a Area) At(x, y float64) vg.Point {
	size := a.Size()
	return a.Min.Add(vg.Point{X: vg.Length(x) * size.X, Y: vg.Length(y) * size.Y})
}

// Pen is the style of a line.
type Pen struct {
	Colour color.Color
	Width  vg.Length
	Dashes []vg.Length
}

// Trace strokes a path.
func (a Area) Trace(pen Pen, path vg.Path) {
	a.SetColor(pen.Colour)
	a.SetLineWidth(pen.Width)
	a.SetLineDash(pen.Dashes, 0)
	a.Stroke(path)
}

// Line joins points.
func (a Area) Line(pen Pen, points ...vg.Point) { a.Trace(pen, Through(points...)) }

// Paint fills a path.
func (a Area) Paint(colour color.Color, path vg.Path) {
	a.SetColor(colour)
	a.Fill(path)
}

// Through returns the path that joins points.
func Through(points ...vg.Point) (path vg.Path) {
	for i, p := range points {
		if i == 0 {
			path.Move(p)
		} else {
			path.Line(p)
		}
	}
	return path
}

// Write sets a line of text level with a point, with the given share of its width on the left of that.
func (a Area) Write(text string, size vg.Length, at vg.Point, share float64) {
	const halfDigit = 0.35 // in ems
	if text != "" {
		a.SetColor(Ink)
		a.FillString(sans(size), at.Sub(vg.Point{X: vg.Length(share) * width(text, size), Y: halfDigit * size}), text)
	}
}

func width(text string, size vg.Length) vg.Length { return new(sans(size)).Width(text) }

func sans(size vg.Length) font.Face {
	return font.Face{Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}, Face: typeface()}
}

var typeface = sync.OnceValue(func() *opentype.Font {
	parsed, _ := opentype.Parse(liberationsansregular.TTF) // a constant, which every plot's test parses
	return parsed
})
