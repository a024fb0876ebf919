package syntax

import "slices"

// ODE is ode Time { ... }, a system of differential equations with its initial values.
type ODE struct {
	Pos
	Time   *Name
	Locals []*Assign // names for parts of the equations, in order
	States []*State
}

// State is the pair Name' = Slope and Name(Start) = Initial.
type State struct {
	Name                  *Name // the value of the state, inside the block
	Slope, Start, Initial Expr
	Function              int // the variable that Call.State names; set by package resolve
}

// atODE reports whether an ode block starts here. Anywhere else, "ode" is an ordinary name.
func (p *parser) atODE() bool {
	if !p.at("ode") {
		return false
	}
	next := p.peek()
	return next.kind == quotedToken || next.kind == wordToken && next.text != "and" && next.text != "or" || next.text == "{"
}

func (p *parser) ode() *ODE {
	s := &ODE{Pos: p.advance().Pos}
	if !p.atName() {
		p.expected(`the name of the independent variable, as in "ode t {"`)
	}
	s.Time = p.name()
	p.skipNewlines()
	brace := p.token
	p.primes = true
	p.expect("{")
	states := map[string]*State{}
	for {
		if p.skipSeparators(); p.token.kind == endToken || p.at("}") {
			break
		}
		p.equation(s, states)
		p.endStatement()
	}
	if p.primes = false; !p.accept("}") {
		p.refuse(brace, `this "{" is never closed`)
	}
	p.checkStates(s)
	return s
}

// equation parses one line of an ode block.
func (p *parser) equation(s *ODE, states map[string]*State) {
	const forms = `an equation such as "y' = -k*y", an initial value such as "y(0) = 1", or "NAME ="`
	if !p.atName() {
		p.expected(forms)
	}
	name := p.name()
	if p.acceptOperator("=") {
		s.Locals = append(s.Locals, &Assign{Pos: name.Pos, Name: name, Value: p.expr()})
		return
	}
	state := states[name.Text]
	if state == nil {
		state = &State{Name: name}
		states[name.Text], s.States = state, append(s.States, state)
	}
	switch {
	case p.accept("'"):
		if p.at("'") {
			p.refuse(p.token, "write an equation of second order as two: %s' = v and v' = ...", name.Text)
		} else if state.Slope != nil {
			p.refuse(name, "%s has an equation already, on line %d", Quote(name.Text), state.Slope.Position().Line())
		}
		p.expect("=")
		state.Slope = p.expr()
	case p.accept("("):
		if state.Initial != nil {
			p.refuse(name, "%s has an initial value already, on line %d", Quote(name.Text), state.Initial.Position().Line())
		}
		state.Start = p.expr()
		p.close(")", `an operator or ")"`)
		p.expect("=")
		state.Initial = p.expr()
	case slices.Contains(keywords, name.Text):
		p.refuse(name, `%s cannot be inside an ode block; close that with "}" first`, Quote(name.Text))
	default:
		p.refuse(name, "expected %s", forms)
	}
}

func (p *parser) checkStates(s *ODE) {
	if len(s.States) == 0 {
		p.refuse(s, `an ode block needs an equation, such as "y' = -k*y; y(0) = 1"`)
	}
	if i := slices.IndexFunc(s.States, func(state *State) bool { return state.Slope == nil }); i >= 0 {
		p.refuse(s.States[i].Name, `%s has no equation; add "%s' = ..."`, Quote(s.States[i].Name.Text), s.States[i].Name.Text)
	}
	if i := slices.IndexFunc(s.States, func(state *State) bool { return state.Initial == nil }); i >= 0 {
		p.refuse(s.States[i].Name, `%s has no initial value; add "%s(0) = ..."`, Quote(s.States[i].Name.Text), s.States[i].Name.Text)
	}
}
