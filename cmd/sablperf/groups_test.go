//go:build unix

package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
)

// wells has exact decays whose rate is 1 + well/100, a time at a time, so that no well's rows are adjacent.
func wells(count int) string {
	text := "well,t,y\n"
	for t := range 8 {
		for well := range count {
			text += fmt.Sprintf("w%d,%v,%v\n", well, float64(t)/4, 3*math.Exp(-(1+float64(well)/100)*float64(t)/4))
		}
	}
	return text
}

const (
	fitWells = "sablperf fit 'y ~ a*exp(-k*t); report half = log(2)/k' --data wells.csv --by well --seed 1"
	badWells = "007,0,1\n=1+1,0,1\n=1+1,1,NA\n=1+1,2,2\n\"a,\"\"b\",1,\n,1,1\n"
)

func TestEachGroupGetsARowOrAnError(t *testing.T) {
	sh := newShell(t)
	sh.write("wells.csv", wells(60)+badWells)
	result := sh.start(fitWells+" --output fits.csv --json --report fits.html").expect(exitFailed, "4 of 64 groups failed").object()
	rows, groups := sh.csv("fits.csv"), result["groups"].([]any)
	sh.equal("the header", strings.Join(rows[0], " "), "well a a_stderr k k_stderr half half_stderr value rows stop warnings error")
	sh.equal("the groups", fmt.Sprint(len(rows), len(groups), result["fitted"], result["failed"]), "65 64 60 4")
	for well, row := range rows[1:61] {
		half, _ := strconv.ParseFloat(row[5], 64)
		sh.near("the half-life", half, math.Ln2/(1+float64(well)/100), 1e-12)
		sh.near("the rate", object(groups[well].(map[string]any)).number("x", 1), 1+float64(well)/100, 1e-12)
		sh.equal("the rest", row[0]+" "+strings.Join(row[8:], " "), fmt.Sprintf("w%d 8 tolerance  ", well))
	}
	for i, want := range [][2]string{{"007", "too few rows"}, {"'=1+1", "wells.csv:484: column y"}, {`a,"b`, "--drop-missing"}, {"", "wells.csv:487: column well"}} {
		sh.equal("the label", rows[61+i][0], want[0])
		sh.contains(rows[61+i][11], want[1])
	}
	sh.contains(sh.read("fits.html"), "Spread over the groups", "Typical fits", "Worst fits")
	single := sh.json("sablperf fit 'y ~ a*exp(-k*t)' --data wells.csv --where 'well == \"w0\"'")
	for key := range single {
		if _, has := groups[0].(map[string]any)[key]; !has && key != "read" {
			t.Errorf("a group lacks the key %s", key)
		}
	}

	sh.start(fitWells+" --drop-missing --output fits.csv").expect(exitFailed, "2 of 63 groups failed", "dropped 3 rows")
	sh.equal("the rows left to a group with a gap", sh.csv("fits.csv")[62][8], "2")
	sh.contains(sh.succeeds(fitWells+` --where 'well == "w1" or well == "w2"'`).stdout.String(), "w2", "2 of 2 fitted")
	sh.refuses(strings.Replace(fitWells, "by well", "by wel", 1), `did you mean "well"`)
	sh.refuses(fitWells+" --trace t.jsonl", "--by does not go with --trace")
	sh.refuses("sablperf fit 'y ~ a*exp(-k*t)' --data wells.csv --output fits.csv", "--output needs --by")
}

func TestAClusterSharesOutTheGroups(t *testing.T) {
	sh := newShell(t)
	through := " --cluster-wait 5m --cluster " + sh.startServer("")
	sh.startWorker("plain", "--threads 2"+through)
	for count, flags := range map[int]string{300: "", 5: " --loss huber", 3: " --intervals profile", 40: " --intervals wald"} {
		sh.write("wells.csv", wells(count)+"w0,2,0.5\n"+badWells) // w0 is no exact fit
		sh.start(fitWells + flags + " --output here.csv").expect(exitFailed)
		sh.start(fitWells+flags+" --output there.csv"+through).expect(exitFailed, "4 of")
		sh.equal("the fits", sh.read("there.csv"), sh.read("here.csv"))
		first := sh.csv("there.csv")[:2]
		sh.equal("whether there are intervals", first[0][3] == "a_lower" && first[1][3] != "", strings.Contains(flags, "--intervals"))
	}
}
