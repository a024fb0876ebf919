package objectives

import (
	"errors"
	"fmt"
	"math"
)

// MaxDim is the largest number of variables in a problem.
const MaxDim = 10_000

// Kind says which values between its bounds a variable takes.
type Kind int

// The kinds of variable. A Periodic one wraps from its upper bound to its lower.
const (
	Real Kind = iota
	Integer
	Periodic
)

// Variable is one coordinate of a problem.
type Variable struct {
	Name string // "" stands for x[1], x[2], ...
	// Lower and Upper are included. They may be infinite; equal bounds fix the variable.
	Lower, Upper float64
	Kind         Kind
	Guess        *float64 // optional; centres the search where a bound is infinite
}

// Box returns dim real variables, each between lower and upper.
func Box(dim int, lower, upper float64) []Variable {
	variables := make([]Variable, min(max(dim, 0), MaxDim+1)) // Check refuses the excess
	for j := range variables {
		variables[j] = Variable{Lower: lower, Upper: upper}
	}
	return variables
}

// Problem is an objective with the set of points to search.
type Problem struct {
	Objective Objective
	Variables []Variable
	// Constraints is optional. A point is feasible where every output is at most 0.
	Constraints Mapping
	Maximize    bool
}

// Names returns the name of each variable.
func (p Problem) Names() []string {
	names := make([]string, len(p.Variables))
	for j := range names {
		names[j] = p.name(j)
	}
	return names
}

func (p Problem) name(j int) string {
	if name := p.Variables[j].Name; name != "" {
		return name
	}
	return fmt.Sprintf("x[%d]", j+1)
}

// Check returns the reason why no method could search p, or nil.
func (p Problem) Check() error {
	switch {
	case p.Objective == nil:
		return errors.New("the problem has no objective")
	case len(p.Variables) == 0:
		return errors.New("the problem has no variables")
	case len(p.Variables) > MaxDim:
		return fmt.Errorf("the problem has more than the limit of %d variables", MaxDim)
	}
	for j, v := range p.Variables {
		if err := v.check(); err != nil {
			return fmt.Errorf("variable %s: %w", p.name(j), err)
		}
	}
	return nil
}

func (v Variable) check() error {
	switch {
	case !(v.Lower <= v.Upper) || math.IsInf(v.Lower, 1) || math.IsInf(v.Upper, -1):
		return fmt.Errorf("no number lies between the bounds %v and %v", v.Lower, v.Upper)
	case v.Kind < Real || v.Kind > Periodic:
		return fmt.Errorf("unknown kind %d", v.Kind)
	case v.Kind == Integer && math.Ceil(v.Lower) > v.Upper:
		return fmt.Errorf("no integer lies between the bounds %v and %v", v.Lower, v.Upper)
	case v.Kind == Periodic && math.IsInf(v.Upper-v.Lower, 0):
		return errors.New("a periodic variable needs finite bounds")
	case v.Guess != nil && (!(v.Lower <= *v.Guess && *v.Guess <= v.Upper) || math.IsInf(*v.Guess, 0)):
		return fmt.Errorf("the guess %v is not a number between the bounds %v and %v", *v.Guess, v.Lower, v.Upper)
	}
	return nil
}

// GroupTable is the rows of many data sets, with the formula that is to be fitted to each.
// Only package model makes one that package solve can use.
type GroupTable interface {
	Len() int
	// Label returns the text that the rows of a group, counted from 0, have in common.
	Label(group int) string
}
