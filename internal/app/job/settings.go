package job

import (
	"cmp"
	"encoding/json"
	"iter"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// Group is a set of the groups of a Job.
type Group uint8

// The groups, in the order of their fields.
const (
	ProblemGroup Group = 1 << iota
	SearchGroup
	LimitsGroup
	OutputGroup
	MachineGroup
	ClusterGroup
	TuningGroup

	// AllGroups is every group.
	AllGroups = TuningGroup<<1 - 1
	// ResultGroups are those that decide the result.
	ResultGroups = ProblemGroup | SearchGroup | LimitsGroup | TuningGroup
)

// Setting describes a field of a Job, as its tags do.
type Setting struct {
	Name              string // its JSON key with hyphens, which messages put after "--"
	Group             Group
	Commands, Methods []string
	Needs             string // the name of an earlier setting, without which this does nothing

	with         []string
	option       string // the field's name, which is the library's name for it
	group, field int
}

// Settings lists every setting. Callers share the list.
var Settings = sync.OnceValue(func() (all []*Setting) {
	next := ProblemGroup
	for group := range reflect.TypeFor[Job]().Fields() {
		if !group.Anonymous {
			continue
		}
		for f := range group.Type.Fields() {
			key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			all = append(all, &Setting{
				Name: strings.ReplaceAll(key, "_", "-"), Group: next,
				Commands: strings.Fields(cmp.Or(f.Tag.Get("for"), group.Tag.Get("for"))), Methods: strings.Fields(f.Tag.Get("methods")),
				with: strings.Fields(f.Tag.Get("with")), Needs: f.Tag.Get("needs"), option: f.Name, group: group.Index[0], field: f.Index[0],
			})
		}
		next <<= 1
	}
	return all
})

// Lookup returns the setting of that name, or nil.
func Lookup(name string) *Setting {
	for _, s := range Settings() {
		if s.Name == name {
			return s
		}
	}
	return nil
}

// In returns the setting's field in j.
func (s *Setting) In(j *Job) reflect.Value {
	return reflect.ValueOf(j).Elem().Field(s.group).Field(s.field)
}

// For reports whether the command takes the setting.
func (s *Setting) For(c Command) bool { return slices.Contains(s.Commands, string(c)) }

// ForMethod reports whether the method of that name takes the setting.
func (s *Setting) ForMethod(name string) bool {
	return len(s.Methods) == 0 || slices.Contains(s.Methods, name)
}

// Given yields the settings of the groups that are not zero in j, with their fields.
func (j *Job) Given(groups Group) iter.Seq2[*Setting, reflect.Value] {
	return func(yield func(*Setting, reflect.Value) bool) {
		var group reflect.Value
		empty := false // as most groups are, and a batch asks this of every job
		for _, s := range Settings() {
			if s.field == 0 {
				group = reflect.ValueOf(j).Elem().Field(s.group)
				empty = s.Group&groups == 0 || group.IsZero()
			}
			if !empty && !group.Field(s.field).IsZero() && !yield(s, group.Field(s.field)) {
				return
			}
		}
	}
}

// Only returns j with the settings of these groups and no others.
func (j *Job) Only(groups Group) *Job {
	part := &Job{Command: j.Command, Model: j.Model, Formula: j.Formula, Inputs: j.Inputs}
	part.Take(j, groups)
	return part
}

// Take replaces settings of j by those of the groups that the other job gives.
func (j *Job) Take(other *Job, groups Group) {
	for s, value := range other.Given(groups) {
		s.In(j).Set(value)
	}
}

// File is the path of a file to write.
type File string

// Seconds is a duration. Where it is a timeout, one below zero sets none.
type Seconds float64

// Duration returns s in the library's unit.
func (s Seconds) Duration() time.Duration {
	const longest = 9e9 // which a Duration can hold
	return time.Duration(math.Round(float64(max(-1, min(s, longest))) * float64(time.Second)))
}

// Number is a float64 that may be infinite. In JSON it is then "+Inf" or "-Inf".
type Number float64

// MarshalJSON implements json.Marshaler.
func (n Number) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(n), 0) {
		return json.Marshal(strconv.FormatFloat(float64(n), 'g', -1, 64))
	}
	return json.Marshal(float64(n))
}

// UnmarshalJSON implements json.Unmarshaler.
func (n *Number) UnmarshalJSON(text []byte) error {
	v, err := strconv.ParseFloat(strings.Trim(string(text), `"`), 64)
	*n = Number(v)
	return err
}
