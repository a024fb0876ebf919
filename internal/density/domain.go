package density

import (
	"errors"
	"fmt"
	"slices"
)

// domain is the set of values that an argument or a variable may take.
type domain int

const (
	anyNumber domain = iota
	positive
	spread // positive, and the density takes its log, so it needs no guard
	nonNegative
	probability
	count
	binary
)

func (d domain) limits() (lower, upper Value) {
	switch d {
	case anyNumber:
		return logZero, infinity
	case probability, binary:
		return zero, one
	}
	return zero, infinity
}

func (d domain) contains(x Value) Value {
	switch d {
	case positive, spread:
		return zero.Less(x)
	case count:
		return zero.LessEqual(x).Mul(x.Floor().Equal(x))
	case binary:
		return x.Square().Equal(x)
	}
	lower, upper := d.limits()
	return between(lower, x, upper)
}

func (d domain) String() string {
	return [...]string{
		anyNumber: "a finite number", positive: "positive", spread: "positive", nonNegative: "at least 0",
		probability: "between 0 and 1", count: "a whole number, at least 0", binary: "0 or 1",
	}[d]
}

// between is 1 where lower <= x <= upper, and otherwise 0.
func between(lower, x, upper Value) Value {
	inside := one
	if !isInfinite(lower) {
		inside = lower.LessEqual(x)
	}
	if !isInfinite(upper) {
		inside = inside.Mul(x.LessEqual(upper))
	}
	return inside
}

// Condition is something that a log density needs of an argument or of its variable.
type Condition struct {
	Holds   Value  // 1 or 0
	Subject Value  // the number at fault where it does not hold
	Text    string // such as "the sigma of normal must be positive"
	implied bool   // the density is NaN or -Inf by itself where it does not hold
	whole   bool   // no one number is at fault
}

// Explain words the failure of c, given the value of its Subject.
func (c Condition) Explain(subject float64) error {
	if c.whole {
		return errors.New(c.Text)
	}
	return fmt.Errorf("%s, not %v", c.Text, subject)
}

// Check explains the first condition that is known not to hold.
func Check(conditions []Condition) error {
	for _, c := range conditions {
		if c.Holds == zero {
			subject, _ := c.Subject.Constant()
			return c.Explain(subject)
		}
	}
	return nil
}

// Conditions lists what d needs of its arguments.
func (d Distribution) Conditions() []Condition {
	var conditions []Condition
	for j, x := range d.args {
		name, arg := "mix", arg("weight", nonNegative)
		if d.family != nil {
			name, arg = d.family.Name, d.family.Args[min(j, len(d.family.Args)-1)]
		}
		subject := "the " + arg.Name + " of " + name
		if arg.Rank > 0 {
			subject = "each element of " + subject
		}
		implied := arg.domain == spread || arg.domain == nonNegative && isExponential(x)
		conditions = append(conditions,
			Condition{Holds: x.Abs().Less(infinity), Subject: x, Text: subject + " must be finite", implied: true},
			Condition{Holds: arg.domain.contains(x), Subject: x, Text: subject + " must be " + arg.domain.String(), implied: implied})
	}
	if d.family != nil && d.family.requires != nil {
		conditions = append(conditions, d.family.requires(d.args))
	}
	if d.family == nil {
		total := total(d.args)
		conditions = append(conditions, Condition{Holds: zero.Less(total), Subject: total, Text: "the total weight of mix must be positive", implied: true})
	}
	for _, part := range d.parts {
		conditions = append(conditions, part.Conditions()...)
	}
	return conditions
}

// addsUpToOne is the condition on the shares of a simplex. Those that were rounded to six decimals pass.
func addsUpToOne(shares []Value, subject string) Condition {
	sum := total(shares)
	near := sum.Sub(one).Abs().LessEqual(number(1e-6 * float64(len(shares))))
	return Condition{Holds: near, Subject: sum, Text: subject + " must add up to 1"}
}

// Supports is the condition that y is a possible value of d, leaving truncation aside.
func (d Distribution) Supports(y Value) Condition {
	if d.family == nil {
		holds := zero
		for _, part := range d.parts {
			holds = holds.Max(part.Supports(y).Holds)
		}
		return Condition{Holds: holds, Subject: y, Text: "a value of mix must be possible under one of its components"}
	}
	holds, text := d.family.domain.contains(y), d.family.domain.String()
	if d.family.domain == anyNumber && y.Fixed() {
		holds = y.Abs().Less(infinity)
	}
	if d.family.limits != nil {
		lower, upper := d.family.limits(d.args)
		holds, text = holds.Mul(between(lower, y, upper)), text+", within the limits that its arguments set"
	}
	return Condition{Holds: holds, Subject: y, Text: "a value of " + d.family.Name + " must be " + text}
}

// Guards is 0 where every condition holds, and -Inf elsewhere.
func Guards(conditions ...Condition) Sum {
	var guards Sum
	for _, c := range slices.DeleteFunc(slices.Clone(conditions), func(c Condition) bool { return c.implied }) {
		guards = append(guards, plain(c.Holds.Select(zero, logZero)))
	}
	return guards
}
