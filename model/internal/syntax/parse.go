package syntax

import (
	"fmt"
	"slices"
	"strings"
)

// The limits of a Text.
const (
	MaxSize  = 4 << 20 // bytes
	MaxDepth = 200     // of brackets, signs, powers and loops inside one another
)

// parser reads with one token of lookahead. After an error every token is the end,
// so each rule returns at once, with a tree that must not be used.
type parser struct {
	scanner
	previous, token token
	depth           int
	returns         bool // a function's body is being read
	fits            bool // "~" makes a Fit, not an Observe
}

// parse applies a rule to the whole of a text.
func parse[T any](text *Text, rule func(*parser) T) (T, error) {
	return parseWith(scanner{text: text}, rule)
}

func parseWith[T any](s scanner, rule func(*parser) T) (T, error) {
	var nothing T
	text := s.text
	if len(text.Content) > MaxSize {
		return nothing, fmt.Errorf("%s: longer than the limit of %d MiB", text.Name, MaxSize>>20)
	}
	p := &parser{scanner: s}
	p.advance()
	p.skipNewlines()
	result := rule(p)
	if p.skipNewlines(); p.token.kind != endToken {
		p.expected("an operator or the end")
	}
	if p.err != nil {
		return nothing, p.err
	}
	return result, nil
}

// ParseModel parses a model file.
func ParseModel(text *Text) ([]Stmt, error) { return parse(text, (*parser).model) }

func (p *parser) model() []Stmt {
	body := p.statements()
	if p.at("}") {
		p.refuse(p.token, `this "}" closes no loop`)
	}
	return body
}

// ParseExpr parses one expression.
func ParseExpr(text *Text) (Expr, error) { return parse(text, (*parser).loneExpr) }

// ParseCondition parses one expression, in which there may be texts in quotes.
func ParseCondition(text *Text) (Expr, error) {
	return parseWith(scanner{text: text, texts: true}, (*parser).loneExpr)
}

// loneExpr parses an expression that cannot be the start of an assignment.
func (p *parser) loneExpr() Expr {
	e := p.expr()
	if p.at("=") {
		p.refuse(p.token, `write "==" to compare`)
	}
	return e
}

// ParseVariable parses NAME=GUESS, or NAME=LO:HI with :integer or :periodic after it.
func ParseVariable(text *Text) (*Param, error) {
	return parse(text, func(p *parser) *Param {
		name := p.name()
		param := &Param{Pos: name.Pos, Name: name}
		if !p.accept("=") {
			p.expected(`"=", as in x=-5:5 or x=2`)
		}
		first := p.expr()
		if !p.accept(":") {
			param.Guess = first
			return param
		}
		param.Lower, param.Upper = first, p.expr()
		if p.accept(":") && !p.kind(param) {
			p.expected(`"integer" or "periodic"`)
		}
		return param
	})
}

func (p *parser) advance() token {
	p.previous, p.token = p.token, p.scan()
	return p.previous
}

func (p *parser) refuse(n Node, format string, args ...any) { p.token = p.fail(n, format, args...) }

// expected fails at the present token, or at the bracket that the text ends inside.
func (p *parser) expected(what string) {
	if n := len(p.open); n > 0 && p.token.kind == endToken {
		p.refuse(p.open[n-1], "this %v is never closed", p.open[n-1])
	}
	hint := ""
	if strings.HasPrefix(what, "an operator") && (p.at("(") || p.atName() || p.token.kind == numberToken) && !strings.Contains(what, "statement") {
		hint = `; write "*" to multiply`
	}
	if p.token.kind == stringToken && what == "a name" {
		hint = "; write a name in `backquotes`"
	}
	p.refuse(p.token, "expected %s, but found %v%s", what, p.token, hint)
}

// at reports whether the present token is one of these symbols or keywords.
func (p *parser) at(texts ...string) bool {
	return (p.token.kind == symbolToken || p.token.kind == wordToken) && slices.Contains(texts, p.token.text)
}

func (p *parser) accept(texts ...string) bool {
	found := p.at(texts...)
	if found {
		p.advance()
	}
	return found
}

// acceptOperator is accept for a token after which the line may break.
func (p *parser) acceptOperator(texts ...string) bool {
	found := p.accept(texts...)
	if found {
		p.skipNewlines()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.acceptOperator(text) {
		p.expected(Quote(text))
	}
}

func (p *parser) skipNewlines() {
	for p.token.kind == newlineToken {
		p.advance()
	}
}

// peek returns the token after the present one.
func (p *parser) peek() token {
	ahead := p.scanner
	ahead.open = slices.Clip(ahead.open)
	return ahead.scan()
}

// descend counts a level of nesting, which the caller takes back when it returns.
func (p *parser) descend() {
	if p.depth++; p.depth > MaxDepth {
		p.refuse(p.token, "nested more deeply than the limit of %d", MaxDepth)
	}
}

func (p *parser) ascend() { p.depth-- }

func (p *parser) atName() bool { return p.token.isName() }

func (p *parser) name() *Name {
	if !p.atName() {
		p.expected("a name")
	}
	t := p.advance()
	return &Name{Pos: t.Pos, Text: t.text}
}
