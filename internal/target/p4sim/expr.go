package p4sim

import (
	"cmp"
	"math/big"

	"github.com/qdc/qdc/internal/codegen/p4"
)

func (s *scope) expr(e p4.Expr) value {
	switch e := e.(type) {
	case p4.Ident:
		return lookup[value](s, string(e), "value")
	case p4.Int:
		n := new(big.Int).SetUint64(e.Value)
		literal := value{typ: &typ{kind: untyped}, constant: true, big: func() *big.Int { return n }}
		if e.Width > 0 {
			return literal.as(bitType(e.Width))
		}
		return literal
	case p4.Member:
		if call, ok := e.X.(p4.Call); ok && e.Name == "hit" {
			return value{typ: boolType, word: s.call(call).word}
		}
		return s.place(e.X).field(e.Name).value()
	case p4.Slice:
		return slice(s.scalar(e.X), e.Hi, e.Lo)
	case p4.Cast:
		return cast(s.typ(e.Type), s.scalar(e.X))
	case p4.Unary:
		return unary(e.Op, s.scalar(e.X))
	case p4.Binary:
		x, y := s.scalar(e.X), s.scalar(e.Y)
		return binary(x, e.Op, y).folded(x, y)
	case p4.Call:
		return s.call(e)
	}
	reject("%s is not a value", p4.Format(e))
	return value{}
}

func (s *scope) scalar(e p4.Expr) value {
	v := s.expr(e)
	if v.typ == nil || v.typ.kind == composite {
		reject("%s is not a number or a truth value", p4.Format(e))
	}
	return v
}

func (s *scope) place(e p4.Expr) *variable {
	v := s.expr(e)
	if v.place == nil {
		reject("%s is not a variable", p4.Format(e))
	}
	return v.place
}

// word compiles an integer of any type up to 64 bits, such as an index.
func (s *scope) word(e p4.Expr) func() uint64 { return cast(bitType(64), s.scalar(e)).word }

// size evaluates a constant.
func (s *scope) size(e p4.Expr) uint64 {
	if !s.scalar(e).constant {
		reject("%s is not a constant", p4.Format(e))
	}
	return s.word(e)()
}

func slice(x value, hi, lo int) value {
	if lo > hi || hi >= x.typ.width {
		reject("bits %d to %d are outside a value of %d", hi, lo, x.typ.width)
	}
	t := bitType(hi - lo + 1)
	if x.typ.wide() {
		return fromBig(t, func() *big.Int { return new(big.Int).Rsh(x.big(), uint(lo)) }).folded(x)
	}
	mask := t.mask()
	return value{typ: t, word: func() uint64 { return x.word() >> lo & mask }}.folded(x)
}

func cast(t *typ, x value) value {
	mask := t.mask()
	switch {
	case t.wide() || x.typ.wide():
		return fromBig(t, x.number()).folded(x)
	case x.typ.kind == signed:
		return value{typ: t, word: func() uint64 { return uint64(x.typ.extend(x.word())) & mask }}.folded(x)
	case t.width >= x.typ.width:
		return value{typ: t, word: x.word, constant: x.constant}
	}
	return value{typ: t, word: func() uint64 { return x.word() & mask }}.folded(x)
}

func unary(op string, x value) value {
	if op == "!" {
		x = x.as(boolType)
		return value{typ: boolType, word: func() uint64 { return x.word() ^ 1 }}.folded(x)
	}
	n, apply := x.number(), map[string]func(_, _ *big.Int) *big.Int{"-": (*big.Int).Neg, "~": (*big.Int).Not}[op]
	return fromBig(x.typ, func() *big.Int { return apply(new(big.Int), n()) }).folded(x)
}

func binary(x value, op string, y value) value {
	switch op {
	case "&&", "||":
		a, b := x.as(boolType).word, y.as(boolType).word
		decisive := truth(op == "||")
		return value{typ: boolType, word: func() uint64 {
			if a() == decisive {
				return decisive
			}
			return b()
		}}
	case "<<", ">>":
		return shift(x, op, cast(bitType(64), y).word)
	case "++":
		t := bitType(x.typ.width + y.typ.width)
		low := cast(t, cast(bitType(y.typ.width), y))
		return binary(shift(cast(t, x), "<<", func() uint64 { return uint64(y.typ.width) }), "|", low)
	}
	if x.typ.kind == untyped {
		x = x.as(y.typ)
	}
	y = y.as(x.typ)
	if outcomes, ok := comparisons[op]; ok {
		return compare(x, y, outcomes)
	}
	if !x.typ.wide() {
		if f := arithmetic(x.typ.mask(), x.word, op, y.word); f != nil {
			return value{typ: x.typ, word: f}
		}
	}
	apply := bigOperations[op]
	if apply == nil {
		reject("%s is not supported", op)
	}
	return fromBig(x.typ, func() *big.Int { return apply(new(big.Int), x.big(), y.big()) })
}

var bigOperations = map[string]func(z, x, y *big.Int) *big.Int{
	"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "&": (*big.Int).And, "|": (*big.Int).Or, "^": (*big.Int).Xor,
}

func arithmetic(mask uint64, a func() uint64, op string, b func() uint64) func() uint64 {
	switch op {
	case "+":
		return func() uint64 { return (a() + b()) & mask }
	case "-":
		return func() uint64 { return (a() - b()) & mask }
	case "*":
		return func() uint64 { return a() * b() & mask }
	case "&":
		return func() uint64 { return a() & b() }
	case "|":
		return func() uint64 { return a() | b() }
	case "^":
		return func() uint64 { return a() ^ b() }
	}
	return nil
}

// comparisons gives each one's result when the left side is less, equal and greater.
var comparisons = map[string][3]uint64{
	"==": {0, 1, 0}, "!=": {1, 0, 1}, "<": {1, 0, 0}, "<=": {1, 1, 0}, ">": {0, 0, 1}, ">=": {0, 1, 1},
}

func compare(x, y value, outcomes [3]uint64) value {
	t, a, b := x.typ, x.word, y.word
	result := value{typ: boolType, word: func() uint64 { return outcomes[1+cmp.Compare(a(), b())] }}
	if t.wide() {
		result.word = func() uint64 { return outcomes[1+x.big().Cmp(y.big())] }
	} else if t.kind == signed {
		result.word = func() uint64 { return outcomes[1+cmp.Compare(t.extend(a()), t.extend(b()))] }
	}
	return result
}

func shift(x value, op string, amount func() uint64) value {
	t, mask := x.typ, x.typ.mask()
	switch {
	case t.wide():
		apply := map[string]func(_, _ *big.Int, n uint) *big.Int{"<<": (*big.Int).Lsh, ">>": (*big.Int).Rsh}[op]
		return fromBig(t, func() *big.Int { return apply(new(big.Int), x.big(), uint(min(amount(), 1<<12))) })
	case op == "<<":
		return value{typ: t, word: func() uint64 { return x.word() << amount() & mask }}
	case t.kind == signed:
		return value{typ: t, word: func() uint64 { return uint64(t.extend(x.word())>>amount()) & mask }}
	}
	return value{typ: t, word: func() uint64 { return x.word() >> amount() }}
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
