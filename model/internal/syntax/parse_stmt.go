package syntax

import (
	"slices"

	"github.com/sablperf/sablperf/internal/suggest"
)

// keywords start a statement. Anywhere else they are ordinary names.
var keywords = []string{"const", "data", "param", "array", "for", "require", "minimize", "maximize", "report", "minimise", "maximise"}

var assignments = []string{"=", "+=", "-=", "*=", "/="}

// statements parses up to a closing brace or the end.
func (p *parser) statements() []Stmt {
	var body []Stmt
	for {
		if p.skipSeparators(); p.token.kind == endToken || p.at("}") || p.atReturn() {
			return body
		}
		body = append(body, p.statement())
		p.endStatement()
	}
}

func (p *parser) skipSeparators() {
	for p.skipNewlines(); p.acceptOperator(";"); {
	}
}

func (p *parser) endStatement() {
	if p.token.kind != newlineToken && p.token.kind != endToken && !p.at(";", "}") {
		p.expected("an operator or the end of the statement")
	}
}

func (p *parser) statement() Stmt {
	start := p.token.Pos
	if p.at("+", "*", "/", "^") {
		p.refuse(start, "a statement cannot start with %v; to continue a line, end it with the operator", p.token)
	}
	if p.atODE() {
		return p.ode()
	}
	if p.at("function") && p.peek().isName() {
		return p.function()
	}
	if !p.at(keywords...) || slices.Contains(assignments, p.peek().text) || p.peek().text == "~" {
		return p.assignment()
	}
	switch keyword := p.advance().text; keyword {
	case "const":
		s := &Const{Pos: start, Name: p.name()}
		p.expect("=")
		s.Value = p.expr()
		return s
	case "data":
		s := &Data{Pos: start, Columns: []*Name{p.name()}}
		if p.acceptOperator("=") {
			return &Derived{Pos: start, Name: s.Columns[0], Value: p.expr()}
		}
		for p.acceptOperator(",") {
			s.Columns = append(s.Columns, p.name())
		}
		return s
	case "param":
		return p.param(start)
	case "array":
		return p.array(start)
	case "for":
		return p.loop(start)
	case "require":
		return &Require{Pos: start, Condition: p.loneExpr()}
	case "report":
		s := &Report{Pos: start, Name: p.name()}
		if s.Value = (&Name{Pos: s.Name.Pos, Text: s.Name.Text}); p.acceptOperator("=") {
			s.Value = p.expr()
		}
		return s
	default:
		return &Objective{Pos: start, Maximize: keyword[:3] == "max", Value: p.expr()}
	}
}

func (p *parser) param(start Pos) *Param {
	s := &Param{Pos: start, Name: p.name(), Shape: p.indices()}
	for {
		switch {
		case s.Prior == nil && p.acceptOperator("~"):
			s.Prior = p.prior()
		case s.Lower == nil && p.accept("in"):
			p.expect("[")
			s.Lower = p.expr()
			p.expect(",")
			s.Upper = p.expr()
			p.close("]", `an operator or "]"`)
		case s.Guess == nil && p.accept("guess"):
			s.Guess = p.expr()
		case !s.Ordered && p.accept("ordered"):
			s.Ordered = true
		case !s.Integer && !s.Periodic && p.kind(s):
		default:
			if p.token.kind == wordToken || p.at("=", ",") {
				p.expected(`"in [lo, hi]", "~", "integer", "periodic", "ordered", "guess" or the end of the statement`)
			}
			return s
		}
	}
}

func (p *parser) kind(s *Param) bool {
	s.Integer, s.Periodic = p.at("integer"), p.at("periodic")
	return p.accept("integer", "periodic")
}

// prior parses a distribution, or "flat", which needs no brackets.
func (p *parser) prior() *Call {
	if t := p.token; p.at("flat") && p.peek().text != "(" {
		p.advance()
		return &Call{Pos: t.Pos, Name: t.text}
	}
	return p.distribution()
}

func (p *parser) distribution() *Call {
	const wanted = "a distribution, such as normal(0, 1)"
	if !p.atName() || p.peek().text != "(" {
		p.expected(wanted)
	}
	name := p.name()
	p.expect("(")
	return &Call{Pos: name.Pos, Name: name.Text, Args: p.list(")", (*parser).expr)}
}

func (p *parser) array(start Pos) *Array {
	s := &Array{Pos: start, Name: p.name(), Shape: p.indices()}
	if s.Shape == nil {
		p.expected(`a size, as in "array v[3] = 0"`)
	}
	p.expect("=")
	s.Value = p.expr()
	return s
}

func (p *parser) loop(start Pos) *For {
	p.descend()
	defer p.ascend()
	s := &For{Pos: start, Range: p.counterRange()}
	p.skipNewlines()
	brace := p.token
	p.expect("{")
	if s.Body = p.statements(); p.atReturn() {
		p.refuse(p.token, "return must be the last statement of its function, outside all loops")
	} else if !p.accept("}") {
		p.refuse(brace, `this "{" is never closed`)
	}
	return s
}

// assignment parses the statements that start with an expression.
func (p *parser) assignment() Stmt {
	first := p.token
	left := p.expr()
	if p.acceptOperator("~") {
		if p.fits {
			return &Fit{Pos: first.Pos, Left: left, Right: p.expr()}
		}
		return &Observe{Pos: first.Pos, Value: left, Distribution: p.distribution()}
	}
	operator := p.token
	if !p.acceptOperator(assignments...) {
		p.refuseBareExpression(first)
		return nil
	}
	s := &Assign{Pos: first.Pos, Op: operator.text[:len(operator.text)-1], Value: p.expr()}
	if index, ok := left.(*Index); ok {
		left, s.Indices = index.Array, index.Indices
	}
	if s.Name, _ = left.(*Name); s.Name == nil {
		p.refuse(first, "only a name or an element can be assigned to")
	}
	if first.kind == wordToken && first.text == "loglik" {
		return p.logLikelihood(s)
	}
	return s
}

func (p *parser) logLikelihood(s *Assign) *LogLik {
	switch {
	case s.Indices != nil || s.Op != "+" && s.Op != "-":
		p.refuse(s, `loglik can only be added to, as in "loglik += e"`)
	case s.Op == "-":
		s.Value = &Unary{Pos: s.Pos, Op: "-", X: s.Value}
	}
	return &LogLik{Pos: s.Pos, Value: s.Value}
}

func (p *parser) refuseBareExpression(first token) {
	if hint := suggest.Hint(first.text, append([]string{"function"}, keywords...)); first.kind == wordToken && hint != "" {
		p.refuse(first, "unknown statement %v%s", first, hint)
	}
	if first.text == "-" {
		p.refuse(first, "a statement cannot start with %v; to continue a line, end it with the operator", first)
	}
	if first.text == "function" || first.text == "def" || first.text == "return" {
		p.refuse(first, `a function is written "function f(x) = e", or "function f(x) { ...; return e }"`)
	}
	if first.text == "if" {
		p.refuse(first, "there is no if statement; write x = if(condition, a, b)")
	}
	p.refuse(first, `this is not a statement; write "minimize" or "NAME =" before an expression`)
}
