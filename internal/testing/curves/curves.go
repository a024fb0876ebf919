// Package curves has curves that people fit, by which the search of a fit is judged.
package curves

import (
	_ "embed"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
)

//go:embed curves.txt
var listing string

// Curve is a formula of x with its true parameters, and the design of its data.
type Curve struct {
	Name, Formula, Spacing string
	Truth, Declarations    []string // as for model.Source.Variables
	Rows                   int
	From, To, Noise        float64
}

// All returns those of curves.txt.
func All() (all []Curve) {
	for line := range strings.Lines(listing) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		fields := strings.Split(line+" | ", " | ")
		c := Curve{Name: fields[0], Formula: "y ~ " + fields[1], Truth: strings.Fields(fields[2]), Declarations: strings.Fields(fields[5])}
		if _, err := fmt.Sscan(fields[3]+" "+fields[4], &c.Rows, &c.From, &c.To, &c.Spacing, &c.Noise); err != nil {
			panic(line + err.Error())
		}
		all = append(all, c)
	}
	return all
}

// Parameters returns the values of the Truth.
func (c Curve) Parameters() (values []float64) {
	for _, assignment := range c.Truth {
		_, text, _ := strings.Cut(assignment, "=")
		v, err := strconv.ParseFloat(text, 64)
		if err != nil {
			panic(err)
		}
		values = append(values, v)
	}
	return values
}

// Design returns the values of x.
func (c Curve) Design(random *rand.Rand) []float64 {
	x := make([]float64, c.Rows)
	for i := range x {
		u := float64(i) / float64(c.Rows-1)
		if c.Spacing == "random" {
			u = random.Float64()
		}
		if x[i] = c.From + u*(c.To-c.From); c.Spacing == "log" {
			x[i] = c.From * math.Pow(c.To/c.From, u)
		}
	}
	return x
}
