package syntax

import "slices"

func (p *parser) function() *Function {
	p.descend()
	defer p.ascend()
	s := &Function{Pos: p.advance().Pos, Name: p.name().Text}
	for p.expect("("); p.err == nil && !p.at(")"); {
		if s.Params = append(s.Params, p.name()); !p.accept(",") {
			break
		}
	}
	if p.close(")", `"," or ")"`); p.acceptOperator("=") {
		s.Result = p.expr()
		return s
	}
	p.skipNewlines()
	brace := p.token
	if !p.acceptOperator("{") {
		p.expected(`"=" and an expression, or "{"`)
	}
	outer := p.returns
	p.returns = true
	s.Body, p.returns = p.statements(), outer
	if p.at("}") {
		p.refuse(p.token, `the function %s needs "return" and its result here`, Quote(s.Name))
	}
	if p.accept("return") {
		s.Result = p.expr()
	}
	if p.skipSeparators(); p.token.kind == endToken {
		p.refuse(brace, `this "{" is never closed`)
	} else if !p.accept("}") {
		p.expected(`"}" after the result`)
	}
	return s
}

func (p *parser) atReturn() bool {
	return p.returns && p.at("return") && !slices.Contains(assignments, p.peek().text)
}
