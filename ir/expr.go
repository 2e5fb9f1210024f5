package ir

import (
	"cmp"
	"slices"
)

// Expr is an expression without side effects. A truth value is 0 or 1 and has
// Bool set; it never mixes with integers.
type Expr struct {
	Op    Op
	Bool  bool
	Args  []*Expr
	Range Range
	Value int64
	Param *Param
	Var   *Var
	Queue *Queue
	Field int
}

// The truth values.
var (
	False = &Expr{Op: OpConst, Bool: true}
	True  = &Expr{Op: OpConst, Bool: true, Value: 1, Range: Range{1, 1}}
)

// Int is an integer constant.
func Int(v int64) *Expr { return &Expr{Op: OpConst, Value: v, Range: Range{v, v}} }

// Truth is a constant truth value.
func Truth(b bool) *Expr {
	if b {
		return True
	}
	return False
}

// IsConst reports whether e is the constant v.
func (e *Expr) IsConst(v int64) bool { return e.Op == OpConst && e.Value == v }

// ArrayLen is the length of the array of variables, parameters or queues that e reads.
func (e *Expr) ArrayLen() int {
	switch {
	case e.Var != nil:
		return e.Var.Len
	case e.Param != nil:
		return e.Param.Len
	}
	return e.Queue.Len
}

// Index returns the index of an array or queue read, or nil.
func (e *Expr) Index() *Expr {
	if e.Op.Computes() || len(e.Args) == 0 {
		return nil
	}
	return e.Args[0]
}

// Visit calls f for e and for every expression under it, each once, operands first.
func (e *Expr) Visit(f func(*Expr)) { VisitAll([]*Expr{e}, f) }

// VisitAll is Visit over several roots, which may be nil.
func VisitAll(roots []*Expr, f func(*Expr)) {
	seen := map[*Expr]bool{}
	var visit func(*Expr)
	visit = func(e *Expr) {
		if e == nil || seen[e] {
			return
		}
		seen[e] = true
		for _, a := range e.Args {
			visit(a)
		}
		f(e)
	}
	for _, e := range roots {
		visit(e)
	}
}

func indexArgs(index *Expr) []*Expr {
	if index == nil {
		return nil
	}
	return []*Expr{index}
}

// Input reads OpNow or a property of the arriving frame.
func Input(op Op, r Range) *Expr { return &Expr{Op: op, Range: r} }

// ReadParam reads a parameter. The index is nil for a scalar.
func ReadParam(p *Param, index *Expr) *Expr {
	return &Expr{Op: OpParam, Param: p, Args: indexArgs(index), Range: p.Range, Bool: p.Unit == Bool}
}

// ReadVar reads a variable. The index is nil for a scalar.
func ReadVar(v *Var, index *Expr) *Expr {
	return &Expr{Op: OpVar, Var: v, Args: indexArgs(index), Range: v.Range, Bool: v.Unit == Bool}
}

// ReadQueue is OpEmpty, OpCount, OpBytes, OpHead, OpTaken or OpFull, in a program of that Depth.
func ReadQueue(op Op, q *Queue, index *Expr, field, depth int) *Expr {
	depth = cmp.Or(q.Depth, depth)
	e := &Expr{Op: op, Queue: q, Args: indexArgs(index)}
	switch op {
	case OpCount:
		e.Range = Range{0, int64(depth)}
	case OpBytes:
		size := q.Fields[q.Size].Range
		e.Range = corners(Range{0, int64(depth)}, size, satMul)
	case OpHead, OpTaken:
		e.Field, e.Range, e.Bool = field, q.Fields[field].Range, q.Fields[field].Unit == Bool
	case OpEmpty, OpFull:
		e.Range, e.Bool = BoolRange, true
	default:
		panic(Unhandled(op))
	}
	return e
}

// Wrap fits e into an Unsigned or Signed range. The model reports a checked wrap
// that changes a value.
func Wrap(e *Expr, r Range, checked bool) *Expr {
	switch {
	case r.Covers(e.Range):
		return e
	case e.Op == OpConst && !checked:
		return Int(r.Wrap(e.Value))
	}
	return &Expr{Op: OpWrap, Args: []*Expr{e}, Range: r, Value: Truth(checked).Value}
}

// Clamp fits e into r by saturating.
func Clamp(e *Expr, r Range) *Expr {
	return Apply(OpMin, Apply(OpMax, e, Int(r.Lo)), Int(r.Hi))
}

// AtMost is e, which the caller knows to be at most limit wherever it is evaluated.
func AtMost(e, limit *Expr) *Expr {
	least := Apply(OpMin, e, limit)
	if least.Op != OpMin || least.Args[0] != e {
		return least
	}
	bounded := *least
	bounded.Value = 1
	return &bounded
}

// IsBound reports whether e is an AtMost, whose value is that of Args[0].
func (e *Expr) IsBound() bool { return e.Op == OpMin && e.Value == 1 }

// Apply builds any operation that computes, but OpWrap. It works out the range,
// and folds what constants and ranges alone decide.
func Apply(op Op, args ...*Expr) *Expr {
	if e := fold(op, args); e != nil {
		return e
	}
	e := &Expr{Op: op, Args: args}
	switch {
	case op.Family() == Arithmetic:
		e.Range = arithmeticRange(op, args[0].Range, args[1].Range)
	case op == OpMux:
		e.Range, e.Bool = args[1].Range.Join(args[2].Range), args[1].Bool
	case op == OpFirst:
		e.Range = Range{0, int64(len(args))}
	case op == OpLeast:
		e.Range = Range{0, int64(len(args) / 2)}
	case op.Family() == Comparisons || op.Family() == Logic:
		e.Range, e.Bool = BoolRange, true
	default:
		panic(Unhandled(op))
	}
	return e
}

// WithArgs is e on other operands, with its range worked out again.
func (e *Expr) WithArgs(args []*Expr) *Expr {
	switch {
	case e.Op == OpWrap:
		return Wrap(args[0], e.Range, e.Value != 0)
	case e.IsBound():
		return AtMost(args[0], args[1])
	case e.Op.Computes():
		return Apply(e.Op, args...)
	}
	read := *e
	read.Args = args
	return &read
}

// Substitute returns a function that rebuilds expressions with what replace makes of each of
// their parts, operands first. A part that is met again gives the same result again.
func Substitute(replace func(*Expr) *Expr) func(*Expr) *Expr {
	built := map[*Expr]*Expr{}
	var rebuild func(*Expr) *Expr
	rebuild = func(e *Expr) *Expr {
		if built[e] != nil {
			return built[e]
		}
		twin, args := e, make([]*Expr, len(e.Args))
		for i, a := range e.Args {
			args[i] = rebuild(a)
		}
		if !slices.Equal(args, e.Args) {
			twin = e.WithArgs(args)
		}
		built[e] = replace(twin)
		return built[e]
	}
	return rebuild
}

// Not is the negation of e.
func Not(e *Expr) *Expr { return Apply(OpNot, e) }
