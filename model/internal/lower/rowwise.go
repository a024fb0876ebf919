package lower

import (
	"slices"

	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/tensor"
	"github.com/sablperf/sablperf/model/internal/syntax"
)

// In a fit, and in the distribution of a whole column, a formula reads as if it were written for one
// row. Mostly that is the same as an operation on each element. It is not where a row has a vector of its
// own, as in max(M[g]) or logsumexp([a*x, b*x]), so such a call is lowered once more for each row.

// rowwise returns the vector that has, for each row, e with every column standing for its number in that row.
func (l *evaluator) rowwise(e syntax.Expr) value {
	s := l.capture(e)
	v := value{Tensor: tensor.Tensor{Shape: tensor.Shape{l.data.Rows}}, traits: traits{ofRows: true, volatile: s.volatile, unfolded: cheapElement}}
	return l.lazy(e, v, loopCost, func(index tensor.Index) graph.Value {
		s.pinned = new(index[0])
		defer l.enter(l.enter(s))
		return l.scalar(e)
	})
}

// mayBeRowwise reports whether a formula is read by row, and no row is chosen yet.
func (l *evaluator) mayBeRowwise() bool { return l.byRow && l.pinned == nil }

func (t *table) isByRow(v value) bool { return v.ofRows && v.Shape.Equal(tensor.Shape{t.data.Rows}) }

// inPinnedRow returns the element of v in the row of rowwise, if it has one for each row.
func (l *evaluator) inPinnedRow(v value) value {
	if !l.isByRow(v) {
		return v
	}
	part := v.Shape.Part([]tensor.Subscript{{Positions: tensor.Number(*l.pinned)}})
	return value{Tensor: tensor.Number(v.At(*l.pinned)), origin: v.origin.within(l.b, part)}
}

// whole is valueOf where all of a column is meant, whatever row is chosen.
func (l *evaluator) whole(e syntax.Expr) value {
	pinned := l.pinned
	l.pinned = nil
	defer func() { l.pinned = pinned }()
	return l.valueOf(e)
}

// readsRow reports whether a column stands in e for a number of its row.
func (l *evaluator) readsRow(e syntax.Expr) (found bool) {
	whole := map[syntax.Expr]bool{}
	syntax.Inspect(e, func(e syntax.Expr) {
		switch e := e.(type) {
		case *syntax.Index:
			whole[e.Array] = true
		case *syntax.List:
			for _, item := range e.Items {
				whole[item] = true
			}
		case *syntax.Call:
			name := usualName(e.Name)
			for _, arg := range e.Args {
				whole[arg] = builtins[name].apply != nil || reductions[name] != nil && len(e.Args) == 1
			}
		case *syntax.Name:
			found = found || !whole[e] && l.isByRow(l.variable(e))
		}
	})
	return found
}

// listsRow reports whether e is a list whose items are computed from the row.
func (l *evaluator) listsRow(e syntax.Expr) bool {
	_, isList := e.(*syntax.List)
	return isList && l.readsRow(e)
}

// picksRows reports whether v, the value of e, is a vector for each row that a column has picked.
func picksRows(e syntax.Expr, v value) bool {
	index, isIndex := e.(*syntax.Index)
	return isIndex && !syntax.IsSpan(index.Indices[0]) && v.ofRows && len(v.Shape) > 1
}

// densityIsRowwise reports whether an observation, written as a call, is of a vector in each row.
func (l distributions) densityIsRowwise(s *syntax.Observe) bool {
	switch s.Value.(type) {
	case *syntax.Name, *syntax.Index, *syntax.List:
	default:
		return false
	}
	if !l.mayBeRowwise() || !l.readsRow(s.Value) && !l.readsRow(s.Distribution) {
		return false
	}
	if l.listsRow(s.Value) {
		return true
	}
	y := l.valueOf(s.Value)
	return picksRows(s.Value, y) || len(y.Shape) == 1 && y.Shape[0] != l.data.Rows
}

// isOfColumns reports whether e is written as an operation on each element of a column. It is lowered
// to one number only if a constant rules the column out, as in if(1, 0, y).
func (l *evaluator) isOfColumns(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Name:
		return l.isByRow(l.variable(e))
	case *syntax.Unary:
		return l.isOfColumns(e.X)
	case *syntax.Call:
		name := usualName(e.Name)
		return e.Function == nil && (name == "if" || elementwise[name].apply != nil) && slices.ContainsFunc(e.Args, l.isOfColumns)
	case *syntax.Chain:
		return !slices.ContainsFunc(e.Links, func(link syntax.Link) bool { return link.Op == "@" }) && slices.ContainsFunc(e.Operands(), l.isOfColumns)
	}
	return false
}

// forEachRow returns the vector that has one number in every row.
func (l *evaluator) forEachRow(n syntax.Node, x value) value {
	v := value{Tensor: tensor.Tensor{Shape: tensor.Shape{l.data.Rows}}, traits: traits{ofRows: true}}
	return l.lazy(n, v, 0, func(tensor.Index) graph.Value { return x.Value() })
}
