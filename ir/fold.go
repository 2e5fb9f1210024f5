package ir

// Eval computes a binary operation on values.
func Eval(op Op, a, b int64) int64 {
	switch op {
	case OpAdd:
		return a + b
	case OpSub:
		return a - b
	case OpMul:
		return a * b
	case OpDiv:
		if a < 0 {
			return ^(^a / b)
		}
		return a / b
	case OpMod:
		return a - b*Eval(OpDiv, a, b)
	case OpShl:
		return a << uint64(b)
	case OpShr:
		return a >> uint64(b)
	case OpMin:
		return min(a, b)
	case OpMax:
		return max(a, b)
	case OpBitAnd, OpAnd:
		return a & b
	case OpBitOr, OpOr:
		return a | b
	case OpBitXor:
		return a ^ b
	case OpEq:
		return Truth(a == b).Value
	case OpNe:
		return Truth(a != b).Value
	case OpLt:
		return Truth(a < b).Value
	case OpLe:
		return Truth(a <= b).Value
	}
	panic("ir: " + op.String() + " is not a binary operation")
}

// fold returns a simpler expression with the same value, or nil.
func fold(op Op, args []*Expr) *Expr {
	switch {
	case op.Family() == Arithmetic:
		return foldArithmetic(op, args[0], args[1])
	case op.Family() == Comparisons:
		return foldComparison(op, args[0], args[1])
	case op == OpNot:
		return foldNot(args[0])
	case op == OpAnd:
		return foldConnective(args[0], args[1], 0)
	case op == OpOr:
		return foldConnective(args[0], args[1], 1)
	case op == OpMux:
		return foldMux(args[0], args[1], args[2])
	}
	return nil
}

func foldArithmetic(op Op, a, b *Expr) *Expr {
	r := arithmeticRange(op, a.Range, b.Range)
	switch {
	case r.Overflows():
		return nil
	case a.Op == OpConst && b.Op == OpConst:
		return Int(Eval(op, a.Value, b.Value))
	case r.Lo == r.Hi:
		return Int(r.Lo)
	}
	switch op {
	case OpAdd, OpBitOr, OpBitXor:
		return dropIdentity(a, b, 0)
	case OpMul:
		return dropIdentity(a, b, 1)
	case OpDiv:
		if b.IsConst(1) {
			return a
		}
	case OpMod:
		if a.Range.Lo >= 0 && a.Range.Hi < b.Range.Lo {
			return a
		}
	case OpSub, OpShl, OpShr:
		if b.IsConst(0) {
			return a
		}
	case OpMin, OpMax:
		if b.Range.Hi <= a.Range.Lo {
			a, b = b, a
		}
		if a.Range.Hi <= b.Range.Lo || a == b {
			if op == OpMin {
				return a
			}
			return b
		}
	}
	return nil
}

func dropIdentity(a, b *Expr, identity int64) *Expr {
	switch {
	case a.IsConst(identity):
		return b
	case b.IsConst(identity):
		return a
	}
	return nil
}

func foldComparison(op Op, a, b *Expr) *Expr {
	if a == b {
		return Truth(Eval(op, 0, 0) != 0)
	}
	if op == OpLt || op == OpLe {
		if best := Eval(op, a.Range.Lo, b.Range.Hi); best == Eval(op, a.Range.Hi, b.Range.Lo) {
			return Truth(best != 0)
		}
		return nil
	}
	switch {
	case a.Range.Hi < b.Range.Lo || b.Range.Hi < a.Range.Lo:
		return Truth(op == OpNe)
	case a.Range.Lo == a.Range.Hi && a.Range == b.Range:
		return Truth(op == OpEq)
	}
	return nil
}

func foldNot(a *Expr) *Expr {
	switch a.Op {
	case OpConst:
		return Truth(a.Value == 0)
	case OpNot:
		return a.Args[0]
	}
	return nil
}

// foldConnective simplifies an and, which 0 decides, or an or, which 1 decides.
func foldConnective(a, b *Expr, decisive int64) *Expr {
	switch {
	case a.IsConst(decisive) || b.IsConst(decisive):
		return Truth(decisive != 0)
	case a == b:
		return a
	}
	return dropIdentity(a, b, 1-decisive)
}

func foldMux(cond, a, b *Expr) *Expr {
	switch {
	case cond.IsConst(1) || a == b || a.Op == OpConst && b.IsConst(a.Value):
		return a
	case cond.IsConst(0):
		return b
	case cond.Op == OpNot:
		return Apply(OpMux, cond.Args[0], b, a)
	case !a.Bool:
		return nil
	case a.IsConst(1):
		return Apply(OpOr, cond, b)
	case a.IsConst(0):
		return Apply(OpAnd, Not(cond), b)
	case b.IsConst(1):
		return Apply(OpOr, Not(cond), a)
	case b.IsConst(0):
		return Apply(OpAnd, cond, a)
	}
	return nil
}
