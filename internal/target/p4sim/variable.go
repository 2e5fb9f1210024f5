package p4sim

import (
	"math/big"
	"slices"

	"github.com/qdc/qdc/internal/codegen/p4"
)

type kind uint8

const (
	unsigned kind = iota
	signed
	boolean
	untyped // a literal without a width
	composite
)

type typ struct {
	kind   kind
	width  int
	header bool
	fields []field
}

type field struct {
	p4.Field
	typ *typ
}

var boolType = &typ{kind: boolean, width: 1}

func bitType(width int) *typ { return &typ{width: width} }

// wide reports whether values of t are big numbers rather than machine words.
func (t *typ) wide() bool { return t.width > 64 || t.kind == untyped }

func (t *typ) mask() uint64 { return 1<<t.width - 1 }

func (t *typ) same(u *typ) bool {
	return t == u || t.kind != composite && t.kind == u.kind && t.width == u.width
}

// extend reads a word as a value of t in two's complement.
func (t *typ) extend(v uint64) int64 { return int64(v<<(64-t.width)) >> (64 - t.width) }

func (s *scope) typ(t p4.Type) *typ {
	switch {
	case t.Name == "bit" && t.Width > 0:
		return bitType(t.Width)
	case t.Name == "int" && t.Width > 0 && t.Width <= 64:
		return &typ{kind: signed, width: t.Width}
	}
	return lookup[*typ](s, t.Name, "type")
}

func (s *scope) structType(decl p4.Struct) *typ {
	t := &typ{kind: composite, header: decl.Header}
	for _, f := range decl.Fields {
		t.fields = append(t.fields, field{f, s.typ(f.Type)})
	}
	return t
}

var bigZero = new(big.Int)

// variable is the place of a value. A big number is never changed once stored.
type variable struct {
	typ    *typ
	word   uint64
	big    *big.Int
	valid  bool // of a header
	fields []*variable
}

func newVariable(t *typ) *variable {
	v := &variable{typ: t, big: bigZero}
	for _, f := range t.fields {
		v.fields = append(v.fields, newVariable(f.typ))
	}
	return v
}

func (v *variable) field(name string) *variable {
	i := slices.IndexFunc(v.typ.fields, func(f field) bool { return f.Name == name })
	if i < 0 {
		reject("there is no field %s", name)
	}
	return v.fields[i]
}

func (v *variable) clear() {
	v.word, v.big, v.valid = 0, bigZero, false
	for _, f := range v.fields {
		f.clear()
	}
}

// walk visits v and every variable inside it, each with its declaration.
func (v *variable) walk(decl p4.Field, visit func(*variable, p4.Field)) {
	visit(v, decl)
	for i, f := range v.fields {
		f.walk(v.typ.fields[i].Field, visit)
	}
}

// scalar is what a variable holds, apart from its fields.
type scalar struct {
	word  uint64
	big   *big.Int
	valid bool
}

func save(list []*variable) []scalar {
	saved := make([]scalar, len(list))
	for i, v := range list {
		saved[i] = scalar{v.word, v.big, v.valid}
	}
	return saved
}

func restore(list []*variable, saved []scalar) {
	for i, s := range saved {
		list[i].word, list[i].big, list[i].valid = s.word, s.big, s.valid
	}
}

// value is a compiled expression. A scalar has word or big, by its type.
type value struct {
	typ      *typ // nil for a call with no result
	word     func() uint64
	big      func() *big.Int
	place    *variable // if it is one
	constant bool
}

func (v *variable) value() value {
	return value{typ: v.typ, place: v, word: func() uint64 { return v.word }, big: func() *big.Int { return v.big }}
}

func constant(t *typ, n uint64) value {
	return value{typ: t, constant: true, word: func() uint64 { return n }}
}

// effect is a call with no result.
func effect(run func()) value { return value{word: func() uint64 { run(); return 0 }} }

// fromBig makes a value of type t, wrapping what f gives.
func fromBig(t *typ, f func() *big.Int) value {
	if t.kind == untyped {
		return value{typ: t, big: f}
	}
	mask := new(big.Int).Lsh(big.NewInt(1), uint(t.width))
	mask.Sub(mask, big.NewInt(1))
	wrapped := func() *big.Int {
		n := f()
		if n.Sign() < 0 || n.BitLen() > t.width {
			n = new(big.Int).And(n, mask)
		}
		return n
	}
	return value{typ: t, big: wrapped, word: func() uint64 { return wrapped().Uint64() }}
}

// number returns v as a big number, whatever its type.
func (v value) number() func() *big.Int {
	switch {
	case v.typ.wide():
		return v.big
	case v.typ.kind == signed:
		return func() *big.Int { return big.NewInt(v.typ.extend(v.word())) }
	}
	return func() *big.Int { return new(big.Int).SetUint64(v.word()) }
}

// folded is v worked out now, if its operands are constants.
func (v value) folded(operands ...value) value {
	switch {
	case slices.ContainsFunc(operands, func(o value) bool { return !o.constant }):
		return v
	case v.typ.wide():
		n := v.big()
		return value{typ: v.typ, constant: true, big: func() *big.Int { return n }}
	}
	return constant(v.typ, v.word())
}

// as gives a literal the type t. Any other value must have it already.
func (v value) as(t *typ) value {
	switch {
	case v.typ != nil && v.typ.same(t):
		return v
	case v.typ == nil || v.typ.kind != untyped || t.kind > signed:
		reject("the types of two operands differ")
	}
	return fromBig(t, v.big).folded(v)
}

// assign compiles a store.
func (v *variable) assign(from value) func() {
	from = from.as(v.typ)
	switch {
	case v.typ.kind == composite:
		reject("whole structs and headers can't be assigned")
	case v.typ.wide():
		return func() { v.big = from.big() }
	}
	return func() { v.word = from.word() }
}
