package flags

import (
	"cmp"
	"errors"
	"io"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/pflag"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/suggest"
)

// HeadingAnnotation is the key of the annotation that holds a flag's heading in the help.
const HeadingAnnotation = "heading"

// Headings are those of the groups of settings, in order.
var Headings = []string{"Problem", "Method", "Limits", "Output", "Machine", "Cluster", "Tuning, which is rarely needed"}

// AnyRun stands for the commands that use a method.
const AnyRun job.Command = ""

// Declare adds to set the flags of the groups that the command takes, and the other
// flags named. Parsing the set fills the list returned.
func Declare(set *pflag.FlagSet, command job.Command, groups job.Group, others ...string) *[]Flag {
	given := new([]Flag)
	set.SortFlags = false
	set.SetNormalizeFunc(americanSpelling)
	for _, s := range job.Settings() {
		taken := s.For(command) || command == AnyRun && slices.ContainsFunc([]job.Command{job.Optimize, job.Fit, job.Sample}, s.For)
		if (!taken || s.Group&groups == 0) && !slices.Contains(others, s.Name) || s.Needs != "" && set.Lookup(s.Needs) == nil {
			continue
		}
		e := entries[s.Name]
		if len(s.Methods) > 0 && command != job.Sample {
			e.usage = strings.Join(s.Methods, ", ") + ": " + e.usage
		}
		flag := set.VarPF(recorder{s, given}, s.Name, "", e.usage)
		flag.Annotations = map[string][]string{HeadingAnnotation: Headings[bits.TrailingZeros8(uint8(s.Group)):][:1]}
		if e.value == "" {
			flag.NoOptDefVal = "true"
		}
	}
	return given
}

func americanSpelling(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	return pflag.NormalizedName(strings.Replace(name, "imise", "imize", 1))
}

// recorder is the pflag.Value that notes a flag's text for Read to judge.
type recorder struct {
	setting *job.Setting
	given   *[]Flag
}

func (r recorder) Set(value string) error {
	*r.given = append(*r.given, Flag{r.setting, value})
	return nil
}

func (r recorder) String() string { return "" }

func (r recorder) Type() string { return cmp.Or(entries[r.setting.Name].value, "bool") }

// Parse returns the job of a command line that starts with its command.
func Parse(args []string) (*job.Job, error) {
	command, err := job.ParseCommand(strings.Replace(args[0], "optimise", "optimize", 1))
	if err != nil {
		return nil, err
	}
	d, _ := declarations[command].Get().(*declaration)
	if d == nil {
		d = &declaration{set: pflag.NewFlagSet(string(command), pflag.ContinueOnError)}
		d.set.SetOutput(io.Discard)
		d.given = Declare(d.set, command, job.AllGroups)
	}
	defer declarations[command].Put(d)
	*d.given = nil
	if err := d.set.Parse(args[1:]); err != nil {
		return nil, ExplainError(d.set, err)
	}
	return Job(command, d.set.Args(), *d.given)
}

// declaration is kept for its command's next job, since declaring flags takes longer than parsing them.
type declaration struct {
	set   *pflag.FlagSet
	given *[]Flag
}

var declarations = map[job.Command]*sync.Pool{job.Optimize: {}, job.Fit: {}, job.Sample: {}, job.Eval: {}}

// ExplainError adds to the error of parsing set where an unknown flag belongs,
// or what it may stand for.
func ExplainError(set *pflag.FlagSet, err error) error {
	var unknown *pflag.NotExistError
	if !errors.As(err, &unknown) {
		return &job.UsageError{Err: err}
	}
	name := unknown.GetSpecifiedName()
	var names []string
	set.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
	switch letters := unknown.GetSpecifiedShortnames(); {
	case letters != "":
		hint := suggest.Hint("--"+letters, names)
		if hint == "" {
			hint = "; put -- before a formula or file name that starts with a minus sign"
		}
		return job.Usage("unknown flag -%.80s%s", letters, hint)
	case job.Lookup(name) != nil:
		return job.Lookup(name).Refuse(set.Name())
	}
	return job.Usage("unknown flag --%.80s%s", name, suggest.Hint("--"+name, names))
}
