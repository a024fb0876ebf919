// Package flags turns a command line into a job, and a job back into a command line.
package flags

import (
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/sablperf/sablperf/internal/app/job"
	"github.com/sablperf/sablperf/internal/files/checkpoint"
)

// Flag is a flag as it was given.
type Flag struct {
	*job.Setting
	Value string
}

// Job returns the complete job of a command's operands and flags. Its errors are UsageErrors.
func Job(command job.Command, operands []string, given []Flag) (*job.Job, error) {
	j, err := Read(given)
	if err != nil {
		return nil, err
	}
	switch operand := strings.Join(operands, ""); {
	case len(operands) == 2 && j.Data == "" && isFile(operands[1]):
		return nil, job.Usage("unexpected argument %.80q; give a table as --data %[1]s", operands[1])
	case len(operands) > 1:
		return nil, job.Usage("unexpected argument %.80q; put quotes around a formula or a path that has spaces", operands[1])
	case strings.ContainsRune(operand, 0):
		return nil, job.Usage("%.80q holds a NUL character", operand)
	default:
		state(j, command, operand)
	}
	return j, j.Complete()
}

func state(j *job.Job, command job.Command, operand string) {
	if j.Command = command; command == job.Fit && !isModelFile(operand) {
		j.Formula = operand
	} else {
		j.Model = operand
	}
}

// isModelFile reports whether the operand of fit is a path rather than a formula.
func isModelFile(operand string) bool {
	return operand == job.Stdin || strings.HasSuffix(operand, ".sabl") || isFile(operand) && !strings.Contains(operand, "~")
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// Settings checks flags that are not a whole job, such as those of a worker.
func Settings(given []Flag) (*job.Job, error) {
	j, err := Read(given)
	if err != nil {
		return nil, err
	}
	for s := range j.Given(job.AllGroups) {
		if err := j.CheckNeeds(s); err != nil {
			return nil, err
		}
	}
	return j, nil
}

// Version1 is the job.Version1 that reads the flags in a checkpoint of that version.
func Version1(command, operand string, saved []string) (*job.Job, error) {
	var given []Flag
	for _, flag := range saved {
		name, value, _ := strings.Cut(flag, "=")
		if job.Lookup(name) == nil {
			return nil, fmt.Errorf("%w: it has the flag --%.80s", checkpoint.ErrNewer, name)
		}
		given = append(given, Flag{job.Lookup(name), value})
	}
	j, err := Read(given)
	if err == nil {
		state(j, job.Command(command), operand)
	}
	return j, err
}

// Read returns the settings that the flags give. A later flag replaces an earlier
// one, unless that would drop part of the problem.
func Read(given []Flag) (*job.Job, error) {
	j := new(job.Job)
	for _, f := range given {
		e, field := entries[f.Name], f.In(j)
		value, err := e.parse(f.Value)
		switch {
		case strings.ContainsRune(f.Value, 0):
			return nil, job.Usage("--%s: the value holds a NUL character", f.Name)
		case err != nil:
			return nil, job.Usage("--%s: %w", f.Name, err)
		case !e.repeats() && f.Group == job.ProblemGroup && !field.IsZero():
			return nil, job.Usage("--%s is given twice", f.Name)
		}
		e.store(field, value)
	}
	_, err := j.Tier()
	return j, err
}

func (e entry) repeats() bool { return strings.HasSuffix(e.usage, repeatable) }

// store puts a parsed value in a setting's field, or adds it to a flag's earlier values.
func (e entry) store(field reflect.Value, value any) {
	if field.Kind() == reflect.Pointer {
		field.Set(reflect.New(field.Type().Elem()))
		field = field.Elem()
	}
	switch v := reflect.ValueOf(value); {
	case !e.repeats() || field.Kind() == reflect.Map && field.IsNil():
		field.Set(v.Convert(field.Type()))
	case field.Kind() == reflect.Map:
		maps.Copy(field.Interface().(map[string]string), value.(map[string]string))
	case v.Kind() == reflect.Slice:
		field.Set(reflect.AppendSlice(field, v))
	default:
		field.Set(reflect.Append(field, v))
	}
}

// Repeat returns the command that gives the same result as a job.
func Repeat(j *job.Job) []string {
	args := []string{"sablperf", string(j.Command)}
	for s, field := range j.Given(job.ResultGroups) {
		if field.Kind() == reflect.Bool {
			args = append(args, "--"+s.Name)
		}
		for _, value := range written(s, reflect.Indirect(field).Interface()) {
			args = append(args, "--"+s.Name, value)
		}
	}
	switch operand := j.Model + j.Formula; {
	case operand == "":
		return args
	case operand[0] == '-':
		return append(args, "--", operand)
	default:
		return slices.Insert(args, 2, operand)
	}
}

// written returns the values of the flags that give a setting.
func written(s *job.Setting, value any) (values []string) {
	switch v := value.(type) {
	case bool:
		return nil
	case job.Seconds:
		if v < 0 {
			return []string{"none"}
		}
	case map[string]string:
		for _, name := range slices.Sorted(maps.Keys(v)) {
			values = append(values, name+"="+v[name])
		}
		return values
	case []string:
		if entries[s.Name].value != nameList {
			return v
		}
		for _, name := range v {
			if name == "" || strings.ContainsAny(name, "\",\r\n") {
				name = `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
			}
			values = append(values, name)
		}
		return []string{strings.Join(values, ",")}
	}
	return []string{fmt.Sprint(value)}
}
