//go:build unix

package main

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/sablperf/sablperf/internal/testing/testenv"
)

func TestTraceHasALineForEachCycle(t *testing.T) {
	sh := newShell(t)
	for _, command := range []string{
		"optimize --maximize '5 - x^2' --var x=-1:3",
		"optimize --maximize '5 - x^2' --var x=-1:3 --method sabl --particles 32",
		"sample mean.sabl --data five.csv",
		"fit 'y ~ a*x^b' --data line.csv",
	} {
		result := sh.json("sablperf " + command + " --seed 1 --trace trace")
		sh.sameBits(result, sh.json("sablperf "+command+" --seed 1"))
		lines := sh.objects(sh.read("trace"))
		sh.equal("the number of lines", len(lines), result["cycles"])
		for i, line := range lines[1:] {
			before, gain := lines[i], line.number("best")-lines[i].number("best")
			if strings.HasPrefix(command, "fit") {
				gain = -gain
			}
			if line.number("cycle") != float64(i+2) || !(line.number("evaluations") > before.number("evaluations")) || !(gain >= 0) {
				t.Errorf("%s: %v is followed by %v", command, before, line)
			}
		}
	}
}

func TestReportsHaveTheirPlotsAndACommandThatRepeatsTheRun(t *testing.T) {
	sh := newShellWithWaves(t)
	for command, plots := range map[string][]string{
		"optimize --problem dejong5 --method sabl --particles 32":             {"Temperature", "Acceptance rate", "(RNE)</figcaption>", "distinct particles", "Best value", "Cycle 0"},
		"fit 'y ~ a*x^b' --data line.csv --weights '1/x' --intervals profile": {"Data and fitted curve", "Residuals against x"},
		resumable["sample"]: {"Marginal posteriors", "Pairs", "Observations brought in", "Greatest log likelihood"},
	} {
		result := sh.json("sablperf " + command + " --report page.html")
		page := sh.read("page.html")
		sh.contains(page, plots...)
		repeat := regexp.MustCompile(`<pre id="command">(.*)</pre>`).FindStringSubmatch(page)
		sh.sameBits(sh.json(html.UnescapeString(repeat[1])), result)
		sh.equal("whether the intervals are repeated", strings.Contains(repeat[1], "--intervals"), strings.Contains(command, "--intervals"))
	}
}

func TestNamesStayText(t *testing.T) {
	sh := newShell(t)
	sh.write("<script>", strings.Replace(inputs["line.csv"], "x,y", "=1+1,<script>", 1))
	sh.write("=1+1", "data `<script>`\nparam `=1+1` ~ normal(0, 1)\n`<script>` ~ normal(`=1+1`, 1)\nreport `<script>x` = 2*`=1+1`\n")
	for _, command := range []string{
		"fit '`<script>` ~ a + b*`=1+1`' --predictions out.csv",
		"sample =1+1 --particles 32 --draws out.csv",
		"optimize =1+1",
	} {
		sh.succeeds("sablperf " + command + " --data '<script>' --report page.html")
		page := sh.read("page.html")
		if sh.contains(html.UnescapeString(page), "<script>", "=1+1"); strings.Contains(page, "<script") {
			t.Errorf("%s: the report has a script", command)
		}
		header := sh.csv("out.csv")[0]
		sh.contains(strings.Join(header, ","), "'=1+1")
		for _, name := range header {
			if strings.HasPrefix(name, "=") {
				t.Errorf("%s: a spreadsheet would compute %s", command, name)
			}
		}
	}
}

func TestTheProgressLineComesAndGoesOnATerminal(t *testing.T) {
	sh := newShell(t)
	tmux := testenv.Program(t, "tmux") + " -f /dev/null -S socket "
	sh.write("run.sh", "trap : INT; sablperf optimize --var x=0:2 --effort 1e6 --threads 1 --exec 'while read x; do sleep 0.01; echo $x; done'; echo code $?; sleep 1000")
	sh.succeeds(tmux + "new-session -d -x 100 -y 30 sh run.sh")
	defer func() { sh.succeeds(tmux + "kill-server") }()
	var screen string
	shows := func(text string) func() bool {
		return func() bool {
			screen = strings.TrimSpace(sh.succeeds("sleep 0.2; " + tmux + "capture-pane -p").stdout.String())
			return strings.Contains(screen, text)
		}
	}
	sh.await("the progress line", shows("evaluations, best"))
	sh.equal("the number of line ends", strings.Count(screen, "\n"), 0)
	sh.succeeds(tmux + "send-keys C-c")
	sh.await("the end", shows("code"))
	if sh.contains(screen, "interrupted", "code 130"); !strings.HasPrefix(screen, "variable") {
		t.Errorf("the line was not erased:\n%s", screen)
	}
}
