package lang

import (
	"cmp"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

const maxWidth = 62

// typ is a declared type.
type typ struct {
	name       string
	kind       kind
	span       ir.Range
	saturating bool
	wrapping   bool
	record     *recordType
}

var scalarTypes = map[string]kind{
	"bool": boolKind, "count": numberKind, "bytes": spanKind, "duration": spanKind, "time": timeKind,
	"class": classKind, "probability": numberKind, "rate": rateKind, "real": numberKind,
}

func (t typ) hostOnly() bool { return t.name == "rate" || t.name == "real" }

// fractional reports whether the host's value need not be whole.
func (t typ) fractional() bool { return t.hostOnly() || t.name == "probability" }

// recordType is a struct, or the packet.
type recordType struct {
	name     string
	fields   []field
	isPacket bool
}

type field struct {
	name     string
	typ      typ
	readOnly bool
	input    *ir.PacketInput // gives an arriving packet's field its value, which is otherwise 0
}

// The fields that every packet has.
const (
	tagField = iota
	lengthField
	classField
	arrivalField
	builtinFields
)

// defaultType is the type of a value for which none is declared.
func (c *compiler) defaultType(k kind) typ {
	t := typ{kind: k, span: ir.Unsigned(32)}
	switch k {
	case boolKind:
		t.span = ir.BoolRange
	case timeKind:
		t.span = ir.Signed(maxWidth)
	case classKind:
		t.span = ir.Unsigned(ir.Range{Hi: int64(c.classCount() - 1)}.Bits())
		if c.classCount() == 0 {
			t.span = ir.Range{Hi: ir.MaxClasses - 1}
		}
	case rateKind:
		t.name = "rate"
	}
	return t
}

func (c *compiler) resolveType(n parser.ITypeNameContext) typ {
	name := n.GetBase().GetText()
	k, isScalar := scalarTypes[name]
	t := typ{kind: recordKind}
	switch sym := c.globals[name]; {
	case isScalar:
		t = c.defaultType(k)
	case name == "packet":
		t.record = c.packetType()
	case sym != nil && sym.what == structSymbol:
		if t.record = c.resolve(sym, posOf(n)).record; t.record == nil {
			return typ{}
		}
	default:
		names := append(slices.Collect(maps.Keys(scalarTypes)), c.namesOf(structSymbol)...)
		hint := cmp.Or(spell.Hint(name, append(names, "packet")), "; the types are "+strings.Join(slices.Sorted(maps.Keys(scalarTypes)), ", "))
		c.errorf(tokenPos(n.GetBase()), "unknown type %s%s", name, hint)
		return typ{}
	}
	t.name = name
	if t.isProbability() && len(n.GetModifiers()) == 0 {
		return c.probabilityOf(n)
	}
	if len(n.GetModifiers()) == 0 && n.NUMBER() == nil {
		return t
	}
	if name != "count" && t.kind != spanKind {
		lacks := "width or modifier"
		if t.isProbability() {
			lacks = "modifier"
		}
		c.errorf(posOf(n), "%s takes no %s; only count, bytes and duration do", name, lacks)
		return typ{}
	}
	return c.modify(t, n)
}

// probabilityOf resolves probability or probability<N>.
func (c *compiler) probabilityOf(n parser.ITypeNameContext) typ {
	if n.NUMBER() == nil {
		return probabilityType(chanceBits)
	}
	bits, _ := strconv.Atoi(n.NUMBER().GetText())
	if bits < chanceBits || bits > maxChanceBits {
		c.errorf(tokenPos(n.NUMBER().GetSymbol()), "got the precision %.20s, want %d to %d bits", n.NUMBER().GetText(), chanceBits, maxChanceBits)
		return typ{}
	}
	return probabilityType(bits)
}

// modify applies a width and modifiers to an integer type.
func (c *compiler) modify(t typ, n parser.ITypeNameContext) typ {
	width, signed := 32, false
	if n.NUMBER() != nil {
		if width, _ = strconv.Atoi(n.NUMBER().GetText()); width < 1 || width > maxWidth {
			c.errorf(tokenPos(n.NUMBER().GetSymbol()), "got the width %.20s, want 1 to %d bits", n.NUMBER().GetText(), maxWidth)
			return typ{}
		}
	}
	for _, m := range n.GetModifiers() {
		signed = signed || m.GetText() == "signed"
		t.saturating = t.saturating || m.GetText() == "saturating"
		t.wrapping = t.wrapping || m.GetText() == "wrapping"
	}
	if t.saturating && t.wrapping {
		c.errorf(posOf(n), "a type can't be both saturating and wrapping")
	}
	if t.span = ir.Unsigned(width); signed {
		t.span = ir.Signed(width)
	}
	return t
}

// storageType resolves the type of something that a handler stores.
func (c *compiler) storageType(n parser.ITypeNameContext) typ {
	t := c.scalarType(n)
	if t.hostOnly() {
		c.errorf(posOf(n), "only the host has %s values; a handler can't store one", t.name)
		return typ{}
	}
	return t
}

func (c *compiler) scalarType(n parser.ITypeNameContext) typ {
	t := c.resolveType(n)
	if t.kind == recordKind {
		c.errorf(posOf(n), "got %s, want a number or a bool; only a queue holds structs and packets", t.name)
		return typ{}
	}
	return t
}

func (c *compiler) addFields(r *recordType, list parser.IFieldsContext) {
	for _, f := range list.AllField() {
		name := c.identifier(f.Name())
		if r.index(name) >= 0 {
			c.errorf(posOf(f), "%s already has the field %s", r.name, name)
			continue
		}
		if len(r.fields) == maxFields {
			c.fatalf(posOf(f), "%s has more than the limit of %d fields", r.name, maxFields)
		}
		added := field{name: name, typ: c.storageType(f.TypeName())}
		c.noteType(posOf(f), added.typ, nil)
		if f.Origin() != nil {
			added.input = c.ownInput(r, f, added.typ)
		}
		r.fields = append(r.fields, added)
	}
}

func (r *recordType) index(name string) int {
	return slices.IndexFunc(r.fields, func(f field) bool { return f.name == name })
}

// packetType is the built-in fields and those that the source adds.
func (c *compiler) packetType() *recordType {
	if c.packet == nil {
		c.packet = &recordType{name: "packet", isPacket: true, fields: []field{
			tagField:     {"tag", typ{kind: numberKind, span: ir.TagRange}, true, nil},
			lengthField:  {"length", typ{kind: spanKind, span: ir.Range{Hi: c.maxLength()}}, true, nil},
			classField:   {"class", typ{kind: classKind, span: (&ir.Program{Classes: c.classCount()}).ClassRange()}, true, nil},
			arrivalField: {"arrival", typ{kind: timeKind, span: ir.NowRange}, true, nil},
		}}
		for _, d := range c.packetDecls {
			c.addFields(c.packet, d.Fields())
		}
		c.addHeaderFields(c.packet)
	}
	return c.packet
}

// convert checks v's unit against t. In a handler, a probability becomes fixed-point.
func (c *compiler) convert(v value, t typ, pos ir.Pos) value {
	v = c.as(v, t.kind, pos)
	switch {
	case v.kind == recordKind && v.record.typ != t.record:
		return c.errorf(pos, "got %s, want %s", v.record.typ.name, t.record.name)
	case c.onHost() || t.hostOnly():
		return v
	case t.isProbability():
		return c.asProbability(v, t, pos)
	}
	return c.passForCount(v, pos)
}

// stored is what a variable or field of type t holds after v is stored in it.
func (c *compiler) stored(v value, t typ, pos ir.Pos) *ir.Expr {
	v = c.convert(v, t, pos)
	var e *ir.Expr
	if v.fixed != nil {
		e = c.rescale(v.expr, v.fixed.bits, t.point(), pos)
	} else {
		e = c.dynamic(v, pos)
	}
	switch {
	case e == nil:
		return nil
	case t.saturating:
		return ir.Clamp(e, t.span)
	case v.num != nil && !t.wrapping && !t.span.Has(e.Value):
		c.errorf(pos, "%d doesn't fit the type's range, %d to %d", e.Value, t.span.Lo, t.span.Hi)
		return nil
	}
	return ir.Wrap(e, t.span, !t.wrapping)
}

// word turns a host value into what a handler sees, or says why it can't.
func (t typ) word(num *big.Rat) (word int64, problem string) {
	if t.name == "probability" {
		if num.Sign() < 0 || num.Cmp(rat(1)) > 0 {
			return 0, "got " + decimal(num) + ", want a probability from 0 to 1"
		}
		num = inSteps(num, t.point())
	}
	if !num.IsInt() {
		return 0, "got " + decimal(num) + ", want a whole number"
	}
	word, ok := wholeOf(num)
	if !ok || !t.span.Has(word) {
		unit := ""
		if t.kind == spanKind {
			unit = "B"
		}
		return 0, "got " + decimal(num) + unit + ", want " + decimal(rat(t.span.Lo)) + " to " + decimal(rat(t.span.Hi)) + unit
	}
	return word, ""
}
