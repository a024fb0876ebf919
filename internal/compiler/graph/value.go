// Package graph builds programs of package ir from expressions, arrays and loops. The model's
// lowering, the distributions and the compiler's passes all write through it.
//
// Building folds constants, shares equal expressions, and puts each in the outermost loop
// where its arguments are known. Extracting a program drops what no output needs. Sums and
// products are never reordered or fused into one rounding.
package graph

import (
	"cmp"
	"math"

	"github.com/sablperf/sablperf/internal/compiler/ir"
	"github.com/sablperf/sablperf/internal/compiler/ops"
)

// Value is a number at each point: a constant, or a node of a Builder's graph. The zero
// Value is the constant 0. Values are equal when they are the same expression.
type Value struct {
	node *node
	bits uint64 // of the constant
}

// Const returns the constant c, which belongs to no Builder.
func Const(c float64) Value { return Value{bits: math.Float64bits(c)} }

// Int returns the constant n.
func Int(n int) Value { return Const(float64(n)) }

// Constant returns the value of x if it is known already.
func (x Value) Constant() (float64, bool) { return math.Float64frombits(x.bits), x.node == nil }

// Fixed reports whether x is made of constants, columns and loop counters alone.
func (x Value) Fixed() bool { return x.node == nil || x.node.fixed }

// Origin returns the operation that gives x, and its arguments. A value that is not
// computed from others is ops.Move with none.
func (x Value) Origin() (ops.Op, []Value) {
	if x.node == nil || x.node.kind != ir.Compute {
		return ops.Move, nil
	}
	return x.node.op, x.node.args[:x.node.op.Arity()]
}

// Apply returns the result of an operation.
func Apply(op ops.Op, args ...Value) Value {
	e := expression{kind: ir.Compute, op: op}
	copy(e.args[:], args)
	variable := cmp.Or(e.args[0].node, e.args[1].node, e.args[2].node)
	if variable != nil || op == ops.Pow {
		if simpler, ok := e.simplify(); ok {
			return simpler
		}
	}
	if variable != nil {
		return variable.scope.builder.intern(e)
	}
	return Const(op.Apply(e.args[0].number(), e.args[1].number(), e.args[2].number()))
}

func (x Value) number() float64 { return math.Float64frombits(x.bits) }

// Add returns x + y.
func (x Value) Add(y Value) Value { return Apply(ops.Add, x, y) }

// Sub returns x - y.
func (x Value) Sub(y Value) Value { return Apply(ops.Sub, x, y) }

// Mul returns x * y.
func (x Value) Mul(y Value) Value { return Apply(ops.Mul, x, y) }

// MultiplyAdd returns x*y + z, rounded once.
func (x Value) MultiplyAdd(y, z Value) Value { return Apply(ops.MultiplyAdd, x, y, z) }

// Div returns x / y.
func (x Value) Div(y Value) Value { return Apply(ops.Div, x, y) }

// Neg returns -x.
func (x Value) Neg() Value { return x.Mul(Const(-1)) }

// Square returns x * x.
func (x Value) Square() Value { return Apply(ops.Square, x) }

// Abs returns the magnitude of x.
func (x Value) Abs() Value { return Apply(ops.Abs, x) }

// Sqrt returns the square root of x.
func (x Value) Sqrt() Value { return Apply(ops.Sqrt, x) }

// Floor returns the greatest whole number that is at most x.
func (x Value) Floor() Value { return Apply(ops.Floor, x) }

// Min returns the lesser of x and y, or NaN if either is.
func (x Value) Min(y Value) Value { return Apply(ops.Min, x, y) }

// Max returns the greater of x and y, or NaN if either is.
func (x Value) Max(y Value) Value { return Apply(ops.Max, x, y) }

// Pow returns x to the power y; a small whole constant power is a product.
func (x Value) Pow(y Value) Value { return Apply(ops.Pow, x, y) }

// Less is 1 where x < y, else 0.
func (x Value) Less(y Value) Value { return Apply(ops.Less, x, y) }

// LessEqual is 1 where x <= y, else 0.
func (x Value) LessEqual(y Value) Value { return Apply(ops.LessEqual, x, y) }

// Equal is 1 where x == y, else 0.
func (x Value) Equal(y Value) Value { return Apply(ops.Equal, x, y) }

// NotEqual is 1 where x != y, else 0.
func (x Value) NotEqual(y Value) Value { return Apply(ops.NotEqual, x, y) }

// Select is yes where x is not 0, else no.
func (x Value) Select(yes, no Value) Value { return Apply(ops.Select, x, yes, no) }

// Proxy has the value of x and the derivatives of y.
func (x Value) Proxy(y Value) Value { return Apply(ops.Proxy, x, y) }

// Frozen is x with no derivatives, for a choice on which the result does not depend.
func (x Value) Frozen() Value { return x.Proxy(Const(0)) }

// Exp returns e to the power x.
func (x Value) Exp() Value { return Apply(ops.Exp, x) }

// Expm1 returns exp(x) - 1.
func (x Value) Expm1() Value { return Apply(ops.Expm1, x) }

// Log returns the natural logarithm of x.
func (x Value) Log() Value { return Apply(ops.Log, x) }

// Log1p returns log(1 + x).
func (x Value) Log1p() Value { return Apply(ops.Log1p, x) }

// Sin returns the sine of x.
func (x Value) Sin() Value { return Apply(ops.Sin, x) }

// Cos returns the cosine of x.
func (x Value) Cos() Value { return Apply(ops.Cos, x) }

// Lgamma returns the logarithm of the magnitude of the gamma function of x.
func (x Value) Lgamma() Value { return Apply(ops.Lgamma, x) }

// LogAddExp returns log(exp(x) + exp(y)).
func (x Value) LogAddExp(y Value) Value { return Apply(ops.LogAddExp, x, y) }
