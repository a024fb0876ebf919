package table_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestHonestDataAreSeldomTakenForSummaries(t *testing.T) {
	const tables = 3000
	random, alarms := rand.New(rand.NewPCG(1, 2)), 0
	designs := []func(i int) float64{
		func(i int) float64 { return float64(i) },
		func(i int) float64 { return float64(i / 3) },
		func(i int) float64 { return float64(25 * (1 + i%3)) },
		func(i int) float64 { return math.Ldexp(1, i%8) },
		func(int) float64 { return float64(random.IntN(20)) },
	}
	for range tables {
		text, design, decimals, noise := "t,y\n", designs[random.IntN(len(designs))], random.IntN(3), math.Pow(10, 2*random.Float64()-1)
		for i := range 5 + random.IntN(20) {
			x := design(i)
			text += fmt.Sprintf("%v,%.*f\n", x, decimals, 100*x/(5+x)+math.Abs(noise*random.NormFloat64()))
		}
		got, err := read(text, false, "t", "y")
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(fmt.Sprint(got.Warnings), "observation") {
			alarms++
			t.Log(text, got.Warnings)
		}
	}
	if alarms > tables/1000 {
		t.Errorf("%d of %d tables gave a warning", alarms, tables)
	}
}
