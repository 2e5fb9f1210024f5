package lang

import (
	"math/big"

	"github.com/qdc/qdc/ir"
)

// maxHostBits bounds the size of the host's fractions.
const maxHostBits = 2048

var operators = map[string]ir.Op{
	"+": ir.OpAdd, "-": ir.OpSub, "*": ir.OpMul, "<<": ir.OpShl, ">>": ir.OpShr,
	"&": ir.OpBitAnd, "|": ir.OpBitOr, "^": ir.OpBitXor, "min": ir.OpMin, "max": ir.OpMax,
	"==": ir.OpEq, "!=": ir.OpNe, "<": ir.OpLt, "<=": ir.OpLe,
}

var bitOperators = map[string]string{
	"^": "exclusive or", "&": "bitwise and", "|": "bitwise or", "<<": "a shift", ">>": "a shift",
}

// binary applies an operator, or min or max, other than && and ||.
func (c *compiler) binary(op string, a, b value, pos ir.Pos) value {
	if !a.ok() || !b.ok() {
		return value{}
	}
	if op == "*" && a.kind == rateKind && b.kind == spanKind {
		a, b = b, a
	}
	if (op == "*" || op == "/") && a.kind == spanKind && b.kind == rateKind && c.onHost() {
		// What a rate sends in a time, or takes for some bytes, goes by its part of the link's.
		b = c.binary("/", b, c.evalSetting(c.resolve(c.globals["rate"], pos), pos, new(suffixes)), pos)
		return c.binary(op, a, b, pos)
	}
	k := resultKind(op, a, b)
	if k == invalidKind {
		hint := ""
		if a.kind == spanKind && b.kind == numberKind && b.num != nil {
			hint = unitHint(b)
		}
		return c.errorf(pos, "%s can't take %s and %s%s", op, a.kind, b.kind, hint)
	}
	if op == ">" || op == ">=" {
		op, a, b = "<"+op[1:], b, a
	}
	if a.fixed != nil || b.fixed != nil {
		return c.fixedBinary(op, k, a, b, pos)
	}
	if a.num != nil && b.num != nil {
		return c.withOrigin(c.hostBinary(op, k, a.num, b.num, pos), op, a, b)
	}
	x, y := c.dynamic(a, pos), c.dynamic(b, pos)
	if x == nil || y == nil {
		return value{}
	}
	e := c.dynamicBinary(op, x, y, pos)
	switch {
	case e == nil:
		return value{}
	case e.Range.Overflows():
		return c.errorf(pos, "the result could pass 63 bits, from operands of %d and %d bits; bound one with min, or narrow its type",
			x.Range.Bits(), y.Range.Bits())
	}
	return c.withOrigin(value{kind: k, expr: e}, op, a, b)
}

// resultKind is the unit of a result, or invalidKind if the operands' don't allow the operator.
func resultKind(op string, a, b value) kind {
	k := common(a, b)
	if a.kind == boolKind || b.kind == boolKind {
		if op == "==" || op == "!=" {
			return k
		}
		return invalidKind
	}
	scalable := func(v value) bool { return v.kind == spanKind || v.kind == rateKind || v.kind.plain() }
	switch op {
	case "==", "!=", "<", "<=", ">", ">=":
		if k != invalidKind {
			return boolKind
		}
	case "min", "max":
		return k
	case "+", "-":
		return sumKind(op, a, b)
	case "*":
		switch {
		case a.kind.plain() && b.kind.plain():
			return numberKind
		case a.kind == numberKind && scalable(b):
			return b.kind
		case b.kind == numberKind && scalable(a):
			return a.kind
		}
	case "/":
		switch {
		case scalable(a) && b.kind == numberKind:
			return a.kind
		case scalable(a) && k != invalidKind:
			return numberKind
		}
	case "<<", ">>":
		if scalable(a) && b.kind.plain() {
			return a.kind
		}
	default:
		if k.plain() || k == spanKind {
			return k
		}
	}
	return invalidKind
}

func sumKind(op string, a, b value) kind {
	switch {
	case a.kind == timeKind && b.kind == spanKind, op == "+" && a.kind == spanKind && b.kind == timeKind:
		return timeKind
	case a.kind == timeKind && b.kind == timeKind && op == "-":
		return spanKind
	case a.kind == timeKind && b.isZero():
		return timeKind
	case a.kind == timeKind || b.kind == timeKind:
		return invalidKind
	}
	return common(a, b)
}

func (c *compiler) dynamicBinary(op string, x, y *ir.Expr, pos ir.Pos) *ir.Expr {
	switch op {
	case "/", "%":
		return c.divide(op == "%", x, y, pos)
	case "<<", ">>":
		if !(ir.Range{Hi: ir.MaxShift}).Covers(y.Range) {
			c.errorf(pos, "the shift could be from %d to %d, want 0 to %d; bound it with min or max", y.Range.Lo, y.Range.Hi, ir.MaxShift)
			return nil
		}
	case "&", "|", "^":
		if x.Range.IsSigned() || y.Range.IsSigned() {
			c.errorf(pos, "%s can't take a value that could be negative", op)
			return nil
		}
	case "==", "!=":
		if x.Bool {
			if op == "!=" {
				y = ir.Not(y)
			}
			return ir.Apply(ir.OpMux, x, y, ir.Not(y))
		}
	}
	return ir.Apply(operators[op], x, y)
}

func (c *compiler) hostBinary(op string, k kind, a, b *big.Rat, pos ir.Pos) value {
	result := new(big.Rat)
	switch op {
	case "==", "!=", "<", "<=":
		return truth(ir.Eval(operators[op], int64(a.Cmp(b)), 0) != 0)
	case "min", "max":
		if result = b; (a.Cmp(b) < 0) == (op == "min") {
			result = a
		}
	case "+":
		result.Add(a, b)
	case "-":
		result.Sub(a, b)
	case "*":
		result.Mul(a, b)
	case "/", "%":
		if b.Sign() == 0 {
			return c.errorf(pos, "division by zero%s", c.valuesOf(c.uses))
		}
		if result.Quo(a, b); op == "%" {
			result.Sub(a, result.Mul(floor(result), b))
		}
	default:
		if fraction := firstFraction([]*big.Rat{a, b}); fraction != nil {
			return c.errorf(pos, "%s is %s, and takes whole numbers; got %s", op, bitOperators[op], decimal(fraction))
		}
		x, y := c.dynamic(value{kind: numberKind, num: a}, pos), c.dynamic(value{kind: numberKind, num: b}, pos)
		if x == nil || y == nil {
			return value{}
		}
		e := c.dynamicBinary(op, x, y, pos)
		if e == nil {
			return value{}
		}
		if result.SetInt64(e.Value); op == "<<" {
			result.SetInt(new(big.Int).Lsh(a.Num(), uint(y.Value)))
		}
	}
	if result.Num().BitLen()+result.Denom().BitLen() > maxHostBits {
		return c.errorf(pos, "the exact result passes the limit of %d bits; round a part of it", maxHostBits)
	}
	return value{kind: k, num: result}
}
