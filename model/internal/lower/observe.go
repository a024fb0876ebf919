package lower

import (
	"github.com/sablperf/sablperf/internal/compiler/graph"
	"github.com/sablperf/sablperf/internal/compiler/tensor"
	"github.com/sablperf/sablperf/internal/density"
	"github.com/sablperf/sablperf/model/internal/syntax"
)

// element is one of a vector or matrix whose elements each have a distribution. The zero element is a lone number.
type element struct {
	shape tensor.Shape
	index tensor.Index
	// operands are the expressions that were lowered once for all the elements.
	operands map[syntax.Expr]value
}

// at returns the element at an index.
func (e element) at(index tensor.Index) element { return element{e.shape, index, e.operands} }

func (l distributions) operand(e syntax.Expr, of element) value {
	v, known := of.operands[e]
	if !known {
		if v = l.tensor(e); of.operands != nil {
			of.operands[e] = v
		}
	}
	return v
}

// argument lowers a number, or takes an element of a vector or matrix of the same shape.
func (l distributions) argument(e syntax.Expr, at element) graph.Value {
	v := l.operand(e, at)
	if at.shape == nil {
		return l.only(e, v)
	}
	if v.Shape != nil && !v.Shape.Equal(at.shape) {
		l.fail(e, "this is %v, but a number or %v is needed", v.Shape, at.shape)
		return graph.Value{}
	}
	return v.At(at.index...)
}

// vectorArgument lowers a vector for all the elements, or takes a row of a matrix that has one for each.
func (l distributions) vectorArgument(e syntax.Expr, at element) value {
	switch v := l.operand(e, at); {
	case len(v.Shape) == 1:
		return v
	case len(v.Shape) == 2 && len(at.shape) == 1 && v.Shape[0] == at.shape[0]:
		return value{Tensor: tensor.Row(l.b, v.Tensor, at.index[0])}
	case len(at.shape) == 1:
		l.fail(e, "this is %v, but a vector, or a matrix of %d rows, is needed", v.Shape, at.shape[0])
	default:
		l.fail(e, "this is %v, but a vector is needed", v.Shape)
	}
	return value{}
}

// prepare lowers both sides of an observation, outside the loop over its elements.
func (l distributions) prepare(s *syntax.Observe) element {
	byRow, pinned := l.byRow, l.pinned
	ofColumns := pinned == nil && l.isOfColumns(s.Value)
	l.byRow = byRow || ofColumns
	y := l.valueOf(s.Value)
	if ofColumns && y.Shape == nil {
		y = l.forEachRow(s.Value, y)
	}
	if !isCategorical(s) {
		l.refuseText(s.Value, y)
	}
	all := element{shape: y.Shape, operands: map[syntax.Expr]value{s.Value: y}}
	if y.Shape.Equal(tensor.Shape{l.data.Rows}) {
		l.byRow, l.pinned = true, nil
	}
	l.prepareArguments(s.Distribution, all)
	l.byRow, l.pinned = byRow, pinned
	return all
}

func (l distributions) prepareArguments(e *syntax.Call, all element) {
	family := density.Lookup(e.Name)
	for i, arg := range e.Args {
		if part, ok := arg.(*syntax.Call); ok && e.Name == mixture && i%2 == 1 {
			l.prepareArguments(part, all)
		} else if v := l.operand(arg, all); family != nil && i < len(family.Args) && family.Args[i].Rank > 0 && len(v.Shape) == 1 {
			all.operands[arg] = l.stored(v)
		}
	}
}

// inRow calls f with the cursor at row i of so many.
func (t *table) inRow(i graph.Value, rows int, f func()) {
	outer := t.row
	t.row = &cursor{index: i, ofData: rows == t.data.Rows}
	f()
	t.row = outer
}

// observe adds the log density of a number, of a vector, or of each element of one.
func (l *lowering) observe(s *syntax.Observe) {
	if isVectorFamily(s.Distribution.Name) {
		l.observeVectors(s)
		return
	}
	all := l.prepare(s)
	l.eachObserved(s, all.shape, func(index tensor.Index) { l.observeElement(s, all.at(index)) })
}

// eachObserved calls add for every index of a shape. Each row is one observation.
func (l *lowering) eachObserved(s syntax.Stmt, shape tensor.Shape, add func(tensor.Index)) {
	if shape == nil {
		l.once(func() { add(nil) })
		return
	}
	l.each(1, float64(shape[0]), func(from, to float64, after func(graph.Value)) {
		l.b.For(graph.Const(from-1), graph.Const(to-1), nil, func(i graph.Value) {
			l.inRow(i, shape[0], func() {
				switch {
				case !l.spend(s, 1):
				case len(shape) == 1:
					add(tensor.Index{i})
				default:
					l.inner(func() { shape[1:].Each(l.b, nil, func(rest tensor.Index) { add(append(tensor.Index{i}, rest...)) }) })
				}
			})
			after(i)
		})
	})
}

func (l *lowering) observeElement(s *syntax.Observe, at element) {
	y, d := l.argument(s.Value, at), l.distribution(s.Distribution, at)
	if l.failed() {
		return
	}
	l.addTerms(l.guards(s.Distribution, d.Conditions()...))
	l.addTerms(l.guards(s.Value, d.Supports(y)))
	terms := d.Terms(y)
	for _, term := range terms {
		l.refuse(term.Value, notFinite)
	}
	l.addTerms(terms)
	l.predict(s, d, y)
}

// density lowers a call of a function of a distribution, if e is one. Of a vector, the logarithm
// of a probability is the sum over its elements, unless it is wanted row by row.
func (l distributions) density(e *syntax.Call) (value, bool) {
	s, function := l.asObservation(e)
	if function == nil {
		return value{}, false
	}
	if function.isLog && l.densityIsRowwise(s) {
		return l.rowwise(e), true
	}
	if isVectorFamily(s.Distribution.Name) {
		return numberOf(l.densityOfVectors(s)), true
	}
	all := l.prepare(s)
	y := all.operands[s.Value]
	perRow := l.byRow && (y.ofRows || y.Shape == nil)
	v := l.common(e, y)
	syntax.Inspect(s.Distribution, func(arg syntax.Expr) { // a number stretches to fit the arguments
		if x := all.operands[arg]; v.Shape == nil && (!function.isLog || x.ofRows) && len(x.Shape) == 1 && !isCategorical(s) {
			v = l.common(e, x)
		}
	})
	for _, x := range all.operands {
		v.volatile, v.unfolded = v.volatile || x.volatile, v.unfolded+x.unfolded
	}
	all.shape = v.Shape
	v = l.lazy(e, v, cheapElement/4, func(index tensor.Index) graph.Value { return l.probabilityAt(function, s, all.at(index)) })
	if v.Shape == nil || perRow || !function.isLog {
		return v, true
	}
	total := numberOf(tensor.Elements(l.b, v.Tensor).Sum())
	total.summed = v.ofRows
	return total, true
}
