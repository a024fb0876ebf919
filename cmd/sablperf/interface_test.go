//go:build unix

package main

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/sablperf/sablperf/internal/testing/testenv"
)

var recording = flag.Bool("record", false, "add new flags and JSON keys to testdata/interface.txt")

// A recorded line that no longer holds is an incompatible change. Recording only adds lines.
func TestTheRecordedFlagsAndKeysStillHold(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the benchmark")
	}
	sh, path := newShell(t), filepath.Join("testdata", "interface.txt")
	current := slices.Sorted(slices.Values(slices.Concat(describeFlags(), sh.describeKeys())))
	text, err := os.ReadFile(path)
	sh.must(err)
	recorded := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range recorded {
		if !slices.Contains(current, line) {
			t.Errorf("removed or changed: %s", line)
		}
	}
	if *recording && !t.Failed() {
		sh.must(os.WriteFile(path, []byte(strings.Join(current, "\n")+"\n"), 0o644))
		return
	}
	for _, line := range current {
		if !slices.Contains(recorded, line) {
			t.Errorf("new, and promised for good once recorded with -record: %s", line)
		}
	}
}

func describeFlags() (lines []string) {
	for _, cmd := range commands() {
		for _, name := range append([]string{cmd.Name()}, cmd.Aliases...) {
			lines = append(lines, strings.TrimSuffix(cmd.CommandPath(), cmd.Name())+name)
		}
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			line := cmd.CommandPath() + " --" + f.Name
			if f.NoOptDefVal == "" {
				line += " VALUE"
			}
			if !f.Hidden {
				lines = append(lines, line)
			}
		})
	}
	return lines
}

func (sh shell) describeKeys() []string {
	sh.write("jobs", jobLine("a", "optimize,--var,x=0:1,--exec,read x; echo 1"))
	sh.write("wells.csv", wells(2)+badWells)
	keys := map[string]bool{}
	for name, script := range map[string]string{
		"optimize":               "sablperf optimize --problem levy --json",
		"optimize, a likelihood": "sablperf optimize mean.sabl --data five.csv --json",
		"fit":                    "sablperf fit 'y ~ a + b*x' --data line.csv --json",
		"fit, known noise":       "sablperf fit 'y ~ a + b*x' --data line.csv --sigma 0.1 --json",
		"fit by group":           "sablperf fit 'y ~ a + b*t' --data wells.csv --by well --json || true",
		"optimize, with noise":   `sablperf optimize --var x=0:1 --exec 'n=1; while read x; do n=$((n*75%65537)); echo $((n%100)); done' --threads 1 --max-evals 300 --seed 1 --json`,
		"sample":                 "sablperf sample mean.sabl --data five.csv --json",
		"eval":                   "sablperf eval --problem levy --at 1,2 --gradient --json",
		"batch, a failed job":    "sablperf batch jobs || true",
		"trace":                  "sablperf sample mean.sabl --data five.csv --tempering data --seed 1 --trace t > /dev/null; tail -n 1 t",
		"info":                   "sablperf info --json",
		"problems":               "sablperf problems --json",
		"bench":                  "sablperf bench --isa auto --json",
		"bench compare":          "sablperf bench compare --problem levy --method auto --runs 2 --json",
	} {
		addKeys(keys, "JSON of "+name+": ", map[string]any(sh.succeeds(script).object()))
	}
	return slices.Collect(maps.Keys(keys))
}

// addKeys adds the path and type of each value that is not null.
func addKeys(keys map[string]bool, path string, value any) {
	switch v := value.(type) {
	case nil:
	case map[string]any:
		if len(v) == 0 {
			keys[path+" object"] = true
		}
		for key, member := range v {
			addKeys(keys, path+"."+key, member)
		}
	case []any:
		keys[path+" list"] = true
		for _, element := range v {
			if _, isObject := element.(map[string]any); isObject {
				addKeys(keys, path+"[]", element)
			}
		}
	default:
		keys[fmt.Sprintf("%s %T", path, v)] = true
	}
}

func TestTheManualHasEveryFlag(t *testing.T) {
	pages, err := filepath.Glob(filepath.Join(testenv.Root(t), "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	name, documented := regexp.MustCompile(`--[a-z-]+`), map[string]bool{"": true}
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, flag := range name.FindAllString(string(text), -1) {
			documented[flag] = true
		}
	}
	for _, line := range describeFlags() {
		if !documented[name.FindString(line)] {
			t.Errorf("no page has %s", line)
		}
	}
}
