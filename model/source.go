package model

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/sablperf/sablperf/internal/suggest"
	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/model/internal/resolve"
	"github.com/sablperf/sablperf/model/internal/syntax"
	"github.com/sablperf/sablperf/objectives"
)

// Source is everything that a model is made from, as plain data. Exactly one of Text,
// Minimize, Maximize and Fit is set. Messages call the formulas by the names of their flags.
type Source struct {
	Name string // of the model file, for messages
	Text string // a model, in UTF-8, or in UTF-16 with a byte-order mark

	Minimize string // a formula in the Variables
	Maximize string
	Fit      string // "LEFT ~ RIGHT" in the data's columns and the parameters, with any statements around it
	Weights  string // for Fit: an expression in the columns
	Sigma    string // in place of Weights: each row's standard deviation, whose weight is 1/Sigma^2

	// Variables are the parameters of a formula, each as for ParseVariable. A Fit with
	// none takes every name that is not a column or a constant for a parameter.
	Variables []string
	// Parameters are names in a Fit that are parameters, whatever column or built-in
	// constant they resemble. Unlike Variables, they need not be all of the parameters.
	Parameters []string
	Require    []string          // further inequalities, such as "x + y <= 1"
	Set        map[string]string // values of constants, such as "50" or "[1, 2]"

	// The data are either a file's contents or columns of finite numbers.
	DataName    string // of the data file, for messages
	Data        []byte
	DropMissing bool // drop the rows of Data that lack a number that the model uses
	Columns     map[string][]float64

	Sheet       string   // of a workbook that has several with data
	ColumnNames []string // of the columns of Data in order, in place of its header
	Missing     []string // further marks of a missing value in Data, such as "-99.99"
	Where       string   // keeps the rows in which it holds, such as `state == "treated" and t > 2`

	// By names a column of labels. A Fit is then made to the rows of each label, as Model.Groups.
	By string

	// Threads limits those of the trial run in Model.Target, as in objectives.Settings. It changes no result.
	Threads int
}

// ParseVariable reads NAME=LO:HI, with :integer or :periodic after it if need be, or
// NAME=GUESS. The numbers may be expressions such as 2*pi or -inf.
func ParseVariable(text string) (objectives.Variable, error) {
	param, err := syntax.ParseVariable(&syntax.Text{Name: "--var", Content: text})
	if err != nil {
		return objectives.Variable{}, err
	}
	resolved, err := resolve.Resolve([]syntax.Stmt{param})
	if err != nil {
		return objectives.Variable{}, err
	}
	return lower.Variable(resolved)
}

func (s Source) check() error {
	given := len(slices.DeleteFunc([]string{s.Text, s.Minimize, s.Maximize, s.Fit}, func(t string) bool { return t == "" }))
	switch {
	case given == 0 && s.Name != "":
		return fmt.Errorf("%s: the model is empty", s.Name)
	case given != 1:
		return errors.New("give exactly one of a model, --minimize, --maximize and a fit formula")
	case s.Text != "" && len(s.Variables) > 0:
		return errors.New(`--var is for formulas; a model declares its variables with "param"`)
	case s.Weights != "" && s.Fit == "":
		return errors.New("--weights is for a fit formula")
	case s.Sigma != "" && s.Fit == "":
		return errors.New("--sigma is for a fit formula")
	case s.Sigma != "" && s.Weights != "":
		return errors.New("give --sigma for known standard deviations or --weights for relative ones, not both")
	case s.DropMissing && s.Data == nil:
		return errors.New("--drop-missing needs --data")
	case s.Data == nil && (s.Sheet != "" || s.ColumnNames != nil || s.Missing != nil || s.Where != ""):
		return errors.New("--sheet, --columns, --missing and --where need --data")
	case len(s.Parameters) > 0 && s.Fit == "":
		return errors.New("--param is for a fit formula")
	case s.Data != nil && s.Columns != nil:
		return errors.New("give the data either as a file or as columns")
	}
	return nil
}

// mainText returns the model or formula.
func (s Source) mainText() *syntax.Text {
	switch {
	case s.Minimize != "":
		return &syntax.Text{Name: "--minimize", Content: s.Minimize}
	case s.Maximize != "":
		return &syntax.Text{Name: "--maximize", Content: s.Maximize}
	case s.Fit != "":
		return &syntax.Text{Name: cmp.Or(s.Name, "formula"), Content: decoded(s.Fit)}
	}
	return &syntax.Text{Name: cmp.Or(s.Name, "model"), Content: decoded(s.Text)}
}

// decoded returns a file's text in UTF-8. What cannot be decoded is left for the parser to refuse with its place.
func decoded(file string) string {
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), file)
	if err != nil {
		return file
	}
	return text
}

// parse returns the statements that s amounts to.
func (s Source) parse(main *syntax.Text, data *dataSet) ([]syntax.Stmt, error) {
	requirements, err := parseEach("--require", s.Require, func(text *syntax.Text) (syntax.Stmt, error) {
		e, err := syntax.ParseExpr(text)
		return &syntax.Require{Pos: syntax.Pos{Text: text}, Condition: e}, err
	})
	if err != nil {
		return nil, err
	}
	var body []syntax.Stmt
	if s.Text != "" {
		if body, err = syntax.ParseModel(main); err == nil {
			err = data.chooseHeader(declaredColumns(body))
		}
		if body = append(body, requirements...); err == nil {
			err = data.expandRuns(body)
		}
	} else {
		body, err = s.parseFormula(main, requirements, data)
	}
	if err != nil {
		return nil, err
	}
	return body, s.setConstants(body)
}

func declaredColumns(body []syntax.Stmt) (names []*syntax.Name) {
	for _, statement := range body {
		if data, ok := statement.(*syntax.Data); ok {
			names = append(names, data.Columns...)
		} else if derived, ok := statement.(*syntax.Derived); ok {
			names = append(names, namesIn(derived.Value)...)
		}
	}
	return names
}

func parseEach(flag string, contents []string, parse func(*syntax.Text) (syntax.Stmt, error)) ([]syntax.Stmt, error) {
	body := make([]syntax.Stmt, len(contents))
	for i, content := range contents {
		var err error
		if body[i], err = parse(&syntax.Text{Name: flag, Content: content}); err != nil {
			return nil, err
		}
	}
	return body, nil
}

// setConstants replaces the values of the constants that s.Set names.
func (s Source) setConstants(body []syntax.Stmt) error {
	constants := map[string]*syntax.Const{}
	for _, statement := range body {
		if c, ok := statement.(*syntax.Const); ok {
			constants[c.Name.Text] = c
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.Set)) {
		c := constants[name]
		if c == nil {
			return fmt.Errorf("--set: the model has no constant %s%s", syntax.Quote(name), suggest.Hint(name, slices.Sorted(maps.Keys(constants))))
		}
		var err error
		if c.Value, err = syntax.ParseExpr(&syntax.Text{Name: "--set " + name, Content: s.Set[name]}); err != nil {
			return err
		}
	}
	return nil
}
