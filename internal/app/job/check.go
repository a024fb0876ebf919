package job

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/app/output"
	"github.com/sablperf/sablperf/internal/suggest"
	"github.com/sablperf/sablperf/objectives"
	"github.com/sablperf/sablperf/smc"
	"github.com/sablperf/sablperf/solve"
)

// ParseCommand returns the command of that name.
func ParseCommand(name string) (Command, error) {
	names := []string{string(Optimize), string(Fit), string(Sample), string(Eval)}
	if !slices.Contains(names, name) {
		return "", &UsageError{suggest.Unknown("command of a job", name, names)}
	}
	return Command(name), nil
}

// Complete checks that a job's settings go together, and adds those that they imply,
// such as a drawn seed. Its errors are UsageErrors. Each method checks its own values.
func (j *Job) Complete() error {
	_, err := ParseCommand(string(j.Command))
	stated, problemErr := j.statement()
	if err := cmp.Or(err, problemErr); err != nil {
		return err
	}
	for s := range j.Given(AllGroups) {
		if err := j.checkSetting(s, stated); err != nil {
			return err
		}
	}
	if err := j.checkPairs(); err != nil {
		return err
	}
	if j.Command != Eval && j.Seed == nil {
		j.Seed = new(rand.Uint64N(1 << 53)) // which any reader of JSON keeps exactly
	}
	if j.Predictive != "" {
		j.Tempering = smc.DataTempering
	}
	if j.Builtin != "" && j.At != nil && j.Dim == 0 {
		if b, err := objectives.Lookup(j.Builtin); err == nil && b.MinDim <= len(j.At) && len(j.At) <= b.MaxDim {
			j.Dim = len(j.At)
		}
	}
	return nil
}

// statement returns the one way in which optimize or eval is given its problem.
func (j *Job) statement() (way string, err error) {
	switch {
	case j.Command == Fit && j.Formula == "" && j.Model == "":
		return "", Usage("fit needs a formula, such as 'y ~ a*exp(-b*x)'")
	case j.Command == Fit && j.Data == "":
		return "", Usage("fit needs --data, a file with the formula's columns")
	case j.Command == Sample && j.Model == "":
		return "", Usage("sample needs a model file")
	case j.Formula != "" && (j.Command != Fit || j.Model != ""):
		return "", Usage("fit takes a formula or a model file, and the other commands a model file")
	case j.Command == Fit || j.Command == Sample:
		return "", nil
	}
	ways := []string{"problem", "minimize", "maximize", "exec", "model"}
	var used []string
	for i, text := range []string{j.Builtin, j.Minimize, j.Maximize, j.Exec, j.Model} {
		if text != "" {
			used = append(used, ways[i])
		}
	}
	switch {
	case len(used) == 0:
		return "", Usage("%v needs %s; see sablperf %[1]v --help", j.Command, nameWays("or", ways...))
	case len(used) > 1 && j.Model != "":
		return "", Usage("unexpected argument %.80q: --%s already states the problem; put quotes around a value that has spaces", j.Model, used[0])
	case len(used) > 1:
		return "", Usage("%s each state the problem; give one", nameWays("and", used...))
	case j.Exec != "" && j.Var == nil:
		return "", Usage("--exec needs a --var NAME=LO:HI for each number that the program reads")
	}
	return used[0], nil
}

func nameWays(conjunction string, ways ...string) string {
	names := make([]string, len(ways))
	for i, way := range ways {
		names[i] = strings.Replace("--"+way, "--model", "a model file", 1)
	}
	return output.List(names, conjunction)
}

func (j *Job) checkSetting(s *Setting, stated string) error {
	switch {
	case !s.For(j.Command):
		return s.Refuse(string(j.Command))
	case stated != "" && len(s.with) > 0 && !slices.Contains(s.with, stated):
		return Usage("--%s does not apply to %s; it goes with %s", s.Name, nameWays("", stated), nameWays("or", s.with...))
	case !s.ForMethod(string(j.ChosenMethod())):
		return Usage("--%s does not apply to the method %s; it goes with --method %s", s.Name, j.ChosenMethod(), output.List(s.Methods, "or"))
	}
	return j.CheckNeeds(s)
}

// Refuse returns the error for a setting that is given to a command that does not take it.
func (s *Setting) Refuse(command string) error {
	return Usage("--%s does not apply to %s; it is a flag of %s", s.Name, command, output.List(s.Commands, "and"))
}

// CheckNeeds refuses a setting such as exec-timeout without the one that it qualifies.
func (j *Job) CheckNeeds(s *Setting) error {
	if s.Needs != "" && Lookup(s.Needs).In(j).IsZero() {
		return Usage("--%s needs --%s", s.Name, s.Needs)
	}
	return nil
}

func (j *Job) checkPairs() error {
	switch {
	case j.Command == Eval && (j.At == nil) == (j.Emit == ""):
		return Usage("eval needs either --at, the point, or --emit ir or cuda")
	case j.Intervals != "" && j.Intervals != Wald && j.Intervals != Profile:
		return Usage("--intervals: %w", suggest.Unknown("kind of interval", j.Intervals, []string{Wald, Profile}))
	case j.Loss == solve.Poisson && (j.Sigma != "" || j.Weights != ""):
		return Usage("--loss poisson takes neither --sigma nor --weights, since the variance of a count is its mean")
	case j.Emit != "" && j.JSON:
		return Usage("--json does not apply to --emit, which prints source code")
	case j.Predictive != "" && j.Tempering == smc.PowerTempering:
		return Usage("--predictive needs --tempering data, which it implies")
	case j.By != "" && (j.Trace != "" || j.Checkpoint != "" || j.Predictions != "" || j.OnGPU()):
		return Usage("--by does not go with --trace, --checkpoint, --predictions or --device")
	case j.OnGPU() && j.Exec != "":
		return Usage("--device does not apply to --exec; a device runs only formulas, models and built-in problems")
	case j.OnGPU() && j.URL != "":
		return Usage("--device does not apply with --cluster; give it to the workers")
	}
	return nil
}
