package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/sablperf/sablperf/internal/files/table"
	"github.com/sablperf/sablperf/internal/grouped"
	"github.com/sablperf/sablperf/model/internal/lower"
	"github.com/sablperf/sablperf/model/internal/syntax"
	"github.com/sablperf/sablperf/objectives"
)

var errGrouped = errors.New("the model has a fit for each group, and none of its own")

// groups are the data of a Source with By.
type groups struct {
	grouped.Table
	by        string
	gaps      map[int32]gap // the first of each group that has one
	blankLine int           // the first with no label
}

// gap is a cell that has no number.
type gap struct{ row, column int }

// Groups returns the groups of a Source with By, in order of first appearance, and otherwise nil.
func (m *Model) Groups() objectives.GroupTable {
	if m.groups == nil {
		return nil
	}
	return &m.groups.Table
}

// Group returns the model of one of the Groups, counted from 0, or why that cannot be fitted.
func (m *Model) Group(group int) (*Model, error) {
	g := m.groups
	if g == nil || group < 0 || group >= g.Len() {
		return nil, fmt.Errorf("the model has no group %d", group)
	}
	if gap, found := g.gaps[int32(group)]; found {
		if m.data.Lines == nil {
			return nil, fmt.Errorf("column %q has no number in row %d", g.Names[gap.column], gap.row+1)
		}
		return nil, &table.Error{File: m.data.Name, Line: gap.row, Column: g.Names[gap.column], Cause: "the cell has no number (--drop-missing leaves such rows out)"}
	}
	switch {
	case g.Labels[group] == "":
		return nil, &table.Error{File: m.data.Name, Line: g.blankLine, Column: g.by, Cause: "the row has no label (--drop-missing leaves such rows out)"}
	case g.Rows(group) == 0:
		return nil, errors.New("no row has a number in every column that is used")
	}
	data := lower.Data{Name: m.data.Name, Columns: map[string][]float64{}, Texts: m.data.Texts, Arrays: m.data.Arrays, Rows: g.Rows(group)}
	for j, name := range g.Names {
		data.Columns[name] = grouped.AppendRows(nil, &g.Table, group, g.Columns[j])
	}
	if m.data.Lines != nil {
		data.Lines = grouped.AppendRows(nil, &g.Table, group, m.data.Lines)
	}
	return m.with(data), nil
}

func (m *Model) with(data lower.Data) *Model {
	return &Model{text: m.text, wording: m.wording, resolved: m.resolved, data: data}
}

// newGroups returns nil if the source has no By.
func (d *dataSet) newGroups(source Source, names []string) (*groups, error) {
	switch {
	case source.By == "":
		return nil, nil
	case source.Fit == "":
		return nil, errors.New("--by is for a fit formula")
	case !d.has(source.By):
		return nil, fmt.Errorf("--by: %s has no column %s%s", cmp.Or(d.name, "the data"), syntax.Quote(source.By), cmp.Or(d.hint(source.By), "; "+d.listing()))
	}
	return &groups{Table: grouped.Table{Names: names}, by: source.By, gaps: map[int32]gap{}}, nil
}

// complete is Selection.Complete, except that a gap spoils only its own group. The groups are the last of the Labels.
func (g *groups) complete(s *table.Selection, drop, hasLines bool) error {
	by := &s.Labels[len(s.Labels)-1]
	if blank := int32(slices.Index(by.Levels, "")); blank >= 0 && drop && len(by.Levels) > 1 {
		keep := make([]bool, len(by.Codes))
		for row, code := range by.Codes {
			keep[row] = code != blank
		}
		unlabelled := s.Keep(keep, "missing")
		defer func() { s.Dropped += unlabelled }()
	} else if blank >= 0 && hasLines {
		g.blankLine = s.Lines[slices.Index(by.Codes, blank)]
	}
	if !drop && s.HasGaps() {
		g.findGaps(s.Columns[:len(g.Names)], by.Codes)
	}
	for code, first := range g.gaps {
		if hasLines {
			g.gaps[code] = gap{s.Lines[first.row], first.column}
		}
	}
	// Leaving rows out would renumber the labels, and lose a group that has no other rows.
	var lines []int
	labels := *by
	if s.Labels = nil; s.HasGaps() {
		lines = slices.Clone(s.Lines)
	}
	if err := s.Complete(true); err != nil {
		return err
	}
	if kept := 0; s.Dropped > 0 {
		for row, line := range lines {
			if kept < len(s.Lines) && s.Lines[kept] == line {
				labels.Codes[kept], kept = labels.Codes[row], kept+1
			}
		}
	}
	if !drop {
		s.Dropped = 0
	}
	g.arrange(s.Columns[:len(g.Names)], labels.Levels, labels.Codes[:len(s.Lines)])
	return nil
}

func (g *groups) findGaps(columns [][]float64, codes []int32) {
	for j, column := range columns {
		for row, x := range column {
			if x-x == 0 {
				continue
			}
			if first, found := g.gaps[codes[row]]; !found || row < first.row {
				g.gaps[codes[row]] = gap{row, j}
			}
		}
	}
}

func (g *groups) arrange(columns [][]float64, labels []string, codes []int32) {
	g.Columns, g.Labels = columns, labels
	g.Arrange(codes)
	if blank := slices.Index(labels, ""); blank >= 0 || len(g.gaps) > 0 {
		g.Faulty = make([]bool, len(labels))
		for code := range g.gaps {
			g.Faulty[code] = true
		}
		if blank >= 0 {
			g.Faulty[blank] = true
		}
	}
}

// copyColumns takes the groups from columns of numbers, in which NaN is a gap.
func (g *groups) copyColumns(given map[string][]float64) error {
	by := given[g.by]
	if len(by) == 0 || len(by) > math.MaxInt32 {
		return fmt.Errorf("column %q has %d rows", g.by, len(by))
	}
	var columns [][]float64
	for _, name := range g.Names {
		if columns = append(columns, slices.Clone(given[name])); len(given[name]) != len(by) {
			return fmt.Errorf("column %q has %d rows, but %q has %d", name, len(given[name]), g.by, len(by))
		}
	}
	var labels []string
	codes, known := make([]int32, len(by)), map[float64]int32{}
	for row, x := range by {
		if math.IsNaN(x) {
			return fmt.Errorf("column %q has NaN in row %d", g.by, row+1)
		}
		if _, found := known[x]; !found {
			known[x], labels = int32(len(labels)), append(labels, strconv.FormatFloat(x, 'f', -1, 64))
		}
		codes[row] = known[x]
	}
	g.findGaps(columns, codes)
	g.arrange(columns, labels, codes)
	return nil
}

// compileGroups compiles what all the groups share. A mistake that spoils every group it tries is the formula's.
func (m *Model) compileGroups(ctx context.Context, source Source, d *dataSet) error {
	const mostTried = 100
	if levels := usesLevels(m.resolved.Body); levels != nil {
		return syntax.Errorf(levels, "with --by every group has the same parameters, so none can go by the levels of a column; for one joint fit leave out --by, and index by both columns, as in a[well, dose]")
	}
	g := m.groups
	var mistake error
	for group, tried := 0, 0; group < g.Len() && tried < mostTried; group++ {
		if g.IsFaulty(group) || g.Rows(group) == 0 {
			continue
		}
		one, err := m.Group(group)
		if tried++; err == nil {
			_, err = one.Problem()
		}
		if err == nil {
			g.Variables, g.Reports = one.problem.Variables, one.problem.ReportNames
			g.Partial = len(m.data.Texts)+len(m.data.Arrays) > 0
			g.Formula = m.rowFormula(ctx, source, d, one)
			return nil
		}
		mistake = cmp.Or(mistake, err)
	}
	if mistake == nil {
		_, mistake = m.Group(0)
	}
	return mistake
}
