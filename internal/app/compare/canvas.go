package compare

import (
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

// PlotFormats lists the formats of Plot.
func PlotFormats() []string { return []string{"svg", "png", "pdf"} }

func newCanvas(format string, width, height vg.Length) (vg.CanvasWriterTo, error) {
	switch format {
	case "svg":
		return svgCanvas{vgsvg.New(width, height)}, nil
	case "png":
		return vgimg.PngCanvas{Canvas: vgimg.New(width, height)}, nil
	case "pdf":
		return pdfCanvas{vgpdf.New(width, height)}, nil
	}
	return nil, fmt.Errorf("%q is not a format of plots", format)
}

// svgCanvas names other fonts of the same widths, since few computers have the one that text is measured in.
type svgCanvas struct{ *vgsvg.Canvas }

func (c svgCanvas) WriteTo(w io.Writer) (int64, error) {
	const family = `style="font-family:Liberation Sans`
	var svg strings.Builder
	_, _ = c.Canvas.WriteTo(&svg) // a Builder does not fail
	n, err := io.WriteString(w, strings.ReplaceAll(svg.String(), family, family+",Arial,Helvetica,sans-serif;font-size-adjust:ch-width 0.556"))
	return int64(n), err
}

// pdfCanvas writes text in the encoding that vgpdf gives its fonts, with ? for a letter that it lacks.
type pdfCanvas struct{ *vgpdf.Canvas }

func (c pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	var encoded []byte
	for _, letter := range text {
		b, found := charmap.Windows1252.EncodeRune(letter)
		if !found {
			b = '?'
		}
		encoded = append(encoded, b)
	}
	c.Canvas.FillString(face, at, string(encoded))
}
