package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sablperf/sablperf/internal/suggest"
	"github.com/sablperf/sablperf/model/internal/resolve"
	"github.com/sablperf/sablperf/model/internal/syntax"
)

// parseFormula returns the model that a formula stands for, with its names declared.
func (s Source) parseFormula(main *syntax.Text, requirements []syntax.Stmt, data *dataSet) ([]syntax.Stmt, error) {
	body, err := parseEach("--var", s.Variables, func(text *syntax.Text) (syntax.Stmt, error) { return syntax.ParseVariable(text) })
	if err != nil {
		return nil, err
	}
	aim, fit, err := s.parseAim(main)
	if err != nil {
		return nil, err
	}
	isFit := fit != nil
	if isFit && !data.given() {
		return nil, syntax.Errorf(fit, "a fit needs data; give --data")
	}
	body = slices.Concat(body, aim, requirements)

	if err := data.expandRuns(body); err != nil {
		return nil, err
	}
	undeclared := resolve.Undeclared(body)
	if err := s.findDeclared(body, undeclared, data); err != nil {
		return nil, err
	}
	open := slices.DeleteFunc(slices.Clone(undeclared), func(name *syntax.Name) bool { return data.declared[name.Text] })
	if err := data.chooseHeader(append(declaredColumns(aim), open...)); err != nil {
		return nil, err
	}
	var columns, others []syntax.Stmt
	var unknown []*syntax.Name
	names := fitNames{Fit: fit, before: aim[:max(0, slices.Index(aim, syntax.Stmt(fit)))], data: data, columns: data.columnsAmong(open), guessed: map[string]bool{}}
	body = slices.DeleteFunc(body, func(statement syntax.Stmt) bool { // the size of a parameter may need any column
		declaration, isData := statement.(*syntax.Data)
		if isData {
			columns = append(columns, declaration)
		}
		return isData
	})
	for _, name := range declaredColumns(columns) {
		names.columns[name.Text] = true
	}
	for _, name := range undeclared {
		switch _, isSet := s.Set[name.Text]; {
		case isSet:
			others = append(others, &syntax.Const{Pos: name.Pos, Name: name})
		case names.columns[name.Text]:
			columns = append(columns, &syntax.Data{Pos: name.Pos, Columns: []*syntax.Name{name}})
		case data.declared[name.Text], isFit && len(s.Variables) == 0 && name.Pos.Text == main && !follows(name, fit, aim) && !isExponential(name) && !resolve.IsBuiltin(name.Text):
			others, names.guessed[name.Text] = append(others, &syntax.Param{Pos: name.Pos, Name: name}), !data.declared[name.Text]
		case !resolve.IsBuiltin(name.Text):
			unknown = append(unknown, name)
		}
	}
	if isFit && len(aim) == 1 {
		if err := names.checkCalls(); err != nil {
			return nil, err
		}
	}
	if unknown != nil {
		return nil, refuseNames(unknown, slices.Concat(others, body), data, isFit && unknown[0].Pos.Text == main && len(s.Variables) > 0)
	}
	if isFit {
		data.warnings = names.doubts()
	}
	if isFit && len(names.before) == 0 {
		err = names.checkSides()
	}
	if body = slices.Concat(columns, others, body); isFit {
		sizeByLevels(body, names.columns)
		err = cmp.Or(names.checkIndices(body), err)
	}
	return body, err
}

// findDeclared notes the names that options keep from being columns.
func (s Source) findDeclared(body []syntax.Stmt, undeclared []*syntax.Name, data *dataSet) error {
	data.declared = map[string]bool{}
	var used []string
	for _, name := range undeclared {
		used = append(used, name.Text)
		if _, isSet := s.Set[name.Text]; isSet {
			data.declared[name.Text] = true
		}
	}
	for _, statement := range body {
		if param, ok := statement.(*syntax.Param); ok {
			used, data.declared[param.Name.Text] = append(used, param.Name.Text), true
		}
	}
	for _, name := range s.Parameters {
		if data.declared[name] = true; !slices.Contains(used, name) {
			return fmt.Errorf("--param: the formula has no name %s%s", syntax.Quote(name), suggest.Hint(name, used))
		}
	}
	return nil
}

// namesIn returns the first use of each name in the expressions, but for the counters of sums.
func namesIn(list ...syntax.Expr) (names []*syntax.Name) {
	seen := map[string]bool{}
	syntax.Inspect(&syntax.List{Items: list}, func(e syntax.Expr) {
		switch e := e.(type) {
		case *syntax.Reduce:
			seen[e.Counter.Text] = true
		case *syntax.Name:
			if !seen[e.Text] {
				seen[e.Text], names = true, append(names, &syntax.Name{Pos: e.Pos, Text: e.Text})
			}
		}
	})
	return names
}

// parseAim returns the statements of the main text, and the fit formula among them if there is one.
func (s Source) parseAim(main *syntax.Text) (aim []syntax.Stmt, fit *syntax.Fit, err error) {
	if s.Fit == "" {
		e, err := syntax.ParseExpr(main)
		return []syntax.Stmt{&syntax.Objective{Pos: syntax.Pos{Text: main}, Maximize: s.Maximize != "", Value: e}}, nil, err
	}
	if aim, err = syntax.ParseFit(main); err != nil {
		return nil, nil, err
	}
	for _, statement := range aim {
		switch statement := statement.(type) {
		case *syntax.Fit:
			fit = statement
		case *syntax.Objective, *syntax.LogLik:
			return nil, nil, syntax.Errorf(statement, "a fit minimises the sum of squares of its formula; for another objective use optimize")
		case *syntax.Param:
			if statement.Prior != nil {
				return nil, nil, syntax.Errorf(statement.Prior, "a fit takes no prior; use sample, or optimize --map, with a likelihood such as y ~ normal(a + b*x, sigma)")
			}
		}
	}
	if s.Weights != "" {
		fit.Weights, err = syntax.ParseExpr(&syntax.Text{Name: "--weights", Content: s.Weights})
	}
	if s.Sigma != "" {
		text := &syntax.Text{Name: "--sigma", Content: s.Sigma}
		fit.Sigma, err = syntax.ParseExpr(text)
		at := syntax.Pos{Text: text}
		fit.Weights = &syntax.Chain{Pos: at, First: fit.Sigma, Links: []syntax.Link{{Pos: at, Op: "^", X: &syntax.Number{Pos: at, Value: -2}}}}
	}
	return aim, fit, err
}

// follows reports whether a name is in one of the statements after a fit formula, where it cannot be a new parameter.
func follows(name *syntax.Name, fit *syntax.Fit, body []syntax.Stmt) bool {
	next := slices.Index(body, syntax.Stmt(fit)) + 1
	return next < len(body) && name.Offset >= body[next].Position().Offset
}

// isExponential reports whether name is the e of e^x, which must not pass for a parameter.
func isExponential(name *syntax.Name) bool {
	rest := strings.TrimLeft(name.Pos.Text.Content[name.Offset+1:], " ")
	return name.Text == "e" && (strings.HasPrefix(rest, "^") || strings.HasPrefix(rest, "**"))
}

// refuseNames explains the first of the names that nothing declares. In a fit, those are
// the parameters that lack a --var when another has one.
func refuseNames(unknown []*syntax.Name, body []syntax.Stmt, data *dataSet, inFit bool) error {
	const mostListed = 10
	name, known := unknown[0], slices.Clone(data.header)
	for _, statement := range body {
		if param, ok := statement.(*syntax.Param); ok {
			known = append(known, param.Name.Text)
		}
	}
	hint := suggest.Hint(name.Text, known)
	switch {
	case isExponential(name):
		hint = "; write exp(x) for e^x"
	case inFit:
		var missing []string
		for _, name := range unknown[:min(len(unknown), mostListed)] {
			missing = append(missing, name.Text)
		}
		if hint == "" {
			hint = "; once"
		} else {
			hint += " Once"
		}
		hint += fmt.Sprintf(" one parameter has a --var, each must be declared: add --var %s=GUESS or --var %[1]s=LO:HI, or with neither --param %s",
			name.Text, strings.Join(missing, ","))
	case hint != "":
	case name.Pos.Text.Name == "--weights" || name.Pos.Text.Name == "--sigma" || slices.ContainsFunc(body, func(s syntax.Stmt) bool {
		_, isFit := s.(*syntax.Fit)
		return isFit && s.Position().Text == name.Pos.Text
	}):
		hint = "; " + data.listing()
	default:
		hint = "; declare each variable with --var NAME=LO:HI or --var NAME=GUESS"
	}
	return syntax.Errorf(name, "unknown name %s%s", syntax.Quote(name.Text), hint)
}

// checkCalls refuses a(1 - t). No function has a name of one letter, or one letter and digits.
func (f *fitNames) checkCalls() (err error) {
	f.anywhere(func(e syntax.Expr) bool {
		if call, ok := e.(*syntax.Call); ok && len(call.Args) == 1 && utf8.RuneCountInString(strings.TrimRight(call.Name, "0123456789_")) == 1 {
			err = syntax.Errorf(call, `%s is not a function; write "*" to multiply, as in %s*(...)`, syntax.Quote(call.Name), call.Name)
		}
		return err != nil
	})
	return err
}

// checkSides refuses a formula in which a misspelt column has passed for a parameter.
func (f *fitNames) checkSides() error {
	for side, e := range []syntax.Expr{f.Left, f.Right} {
		names := namesIn(e)
		if slices.ContainsFunc(names, func(name *syntax.Name) bool { return f.columns[name.Text] }) || side == 0 && names == nil {
			continue
		}
		return syntax.Errorf(e, "the %s side uses no column; %s%s", [...]string{"left", "right"}[side], f.data.listing(), f.adviseOn(names))
	}
	return nil
}

// refuseFixed explains a fit with no parameter, which may have been written as R's linear models are.
func (m *Model) refuseFixed(f *syntax.Fit) error {
	example := "a"
	for i, name := range slices.DeleteFunc(namesIn(f.Right), func(name *syntax.Name) bool { return m.data.Columns[name.Text] == nil }) {
		example += fmt.Sprintf(" + b%d*%s", i+1, written(name.Text))
	}
	if strings.Count(example, " + b") == 1 {
		example = strings.Replace(example, "b1*", "b*", 1)
	}
	left, _, _ := strings.Cut(f.Text.Content[f.Offset:], "~")
	return syntax.Errorf(f.Right, `the formula has no parameter; write each coefficient, as in "%.80s ~ %.200s"`, strings.TrimSpace(left), example)
}

// adviseOn says what to write for a column that lacks its backquotes, or else for the first of names that may stand for one.
func (f *fitNames) adviseOn(names []*syntax.Name) string {
	for _, column := range slices.Backward(f.data.header) {
		if written(column) != column && strings.Contains(f.Text.Content, column) {
			return "; write " + written(column)
		}
	}
	for _, name := range names {
		if factor, column := f.data.splitProduct(name.Text); factor != "" {
			return fmt.Sprintf("; write %s*%s to multiply", factor, column)
		}
		if hint := f.data.hint(name.Text); hint != "" {
			return hint
		}
	}
	return ""
}

// columnsAmong returns the names that stand for columns. A name in another case than
// its column's does not if the formula has that spelling too, as v in "V ~ v*S".
func (d *dataSet) columnsAmong(names []*syntax.Name) map[string]bool {
	columns, spelt := map[string]bool{}, map[string]bool{}
	for _, name := range names {
		if d.isExact(name.Text) {
			columns[name.Text], spelt[strings.ToLower(name.Text)] = true, true
		}
	}
	for _, name := range names {
		if d.table != nil && !spelt[strings.ToLower(name.Text)] && d.table.Has(name.Text) {
			columns[name.Text] = true
		}
	}
	return columns
}
