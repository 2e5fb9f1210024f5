package lang

import (
	"maps"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// suffixes is what is left to read of a path such as `waiting[c].head.length`.
type suffixes []parser.ISuffixContext

// member takes a leading `.name`.
func (s *suffixes) member() parser.INameContext {
	if len(*s) == 0 || (*s)[0].Name() == nil {
		return nil
	}
	return s.next().Name()
}

// index takes a leading `[expr]`.
func (s *suffixes) index() parser.IExprContext {
	if len(*s) == 0 || (*s)[0].Expr() == nil {
		return nil
	}
	return s.next().Expr()
}

func (s *suffixes) startsCall() bool { return len(*s) > 0 && (*s)[0].GetCall() != nil }

func (s *suffixes) next() parser.ISuffixContext {
	first := (*s)[0]
	*s = (*s)[1:]
	return first
}

func (c *compiler) evalPath(n parser.IPathContext) value {
	rest := suffixes(n.AllSuffix())
	v := c.evalName(n.Name(), &rest)
	for v.ok() && len(rest) > 0 {
		pos := posOf(rest[0])
		name := rest.member()
		if name == nil || v.kind != recordKind {
			return c.errorf(pos, "%s has no fields or entries, and can't be called", v.kind)
		}
		i := c.fieldIndex(v.record.typ, name)
		if i < 0 {
			return value{}
		}
		v = v.record.typ.fields[i].typ.valueOf(v.record.fields[i])
	}
	c.notePath(n, v)
	return v
}

// fieldIndex finds a field, or returns -1 after an error.
func (c *compiler) fieldIndex(t *recordType, n parser.INameContext) int {
	name := n.GetText()
	i := t.index(name)
	switch {
	case i < 0, t.isPacket && i == tagField:
		var names []string
		for _, f := range t.fields {
			names = append(names, f.name)
		}
		if t.isPacket {
			for _, in := range ir.HeaderInputs() {
				names = append(names, in.Name)
			}
		}
		hint := spell.Hint(name, names)
		if hint == "" && t.isPacket {
			names = slices.Compact(slices.Sorted(slices.Values(names[tagField+1:])))
			hint = "; it has " + strings.Join(names, ", ") + ", and `packet { … }` declares more"
		}
		c.errorf(posOf(n), "%s has no field %s%s", t.name, name, hint)
	case t.isPacket && i == classField && c.classCount() == 0:
		c.noClasses(posOf(n))
	case t.fields[i].typ.kind != invalidKind:
		c.noteUse(t.fields[i], false)
		return i
	}
	return -1
}

func (c *compiler) noClasses(pos ir.Pos) value {
	return c.errorf(pos, "the discipline has no classes; declare `classes N`, or a list parameter of size [classes]")
}

func (c *compiler) undefined(name string, pos ir.Pos) value {
	names := append(slices.Collect(maps.Keys(c.globals)), "now", "long_ago", "classes")
	names = slices.AppendSeq(slices.AppendSeq(names, maps.Keys(builtinArity)), maps.Keys(hostArity))
	for s := c.scope; s != nil; s = s.parent {
		names = slices.AppendSeq(names, maps.Keys(s.names))
	}
	hint := spell.Hint(name, names)
	if hint == "" && pos.File != c.prog.Pos.File {
		hint = "; a part can leave it to its importer to declare"
	}
	return c.errorf(pos, "undefined: %s%s", name, hint)
}

func (c *compiler) notOnHost(name string, pos ir.Pos) value {
	return c.errorf(pos, "%s is known only while a handler runs; a size, a range or a constant can't use it", name)
}

// evalName evaluates the start of a path, and takes the suffixes that belong to it.
func (c *compiler) evalName(n parser.INameContext, rest *suffixes) value {
	name, pos := n.GetText(), posOf(n)
	if rest.startsCall() {
		return c.evalCall(n, rest.next().Arguments())
	}
	if b := c.scope.lookup(name); b != nil {
		if c.onHost() && b.value.ok() && b.value.num == nil {
			return c.notOnHost(name, pos)
		}
		return b.value
	}
	sym := c.globals[name]
	switch {
	case name == "long_ago":
		return known(timeKind, -ir.MaxTick-1)
	case name == "classes" && c.classCount() == 0:
		return c.noClasses(pos)
	case name == "classes":
		return known(numberKind, int64(c.classCount()))
	case name == "now" && c.onHost():
		return c.notOnHost(name, pos)
	case name == "now":
		return value{kind: timeKind, expr: ir.Input(ir.OpNow, ir.NowRange)}
	case sym == nil:
		return c.undefined(name, pos)
	}
	switch sym.what {
	case fnSymbol:
		return c.errorf(pos, "%[1]s is a function; call it as %[1]s(…)", name)
	case counterSymbol:
		return c.errorf(pos, "%s is a counter; a handler adds to it, and only the host reads it", name)
	case varSymbol, queueSymbol:
		if c.onHost() {
			return c.notOnHost(name, pos)
		}
		if c.resolve(sym, pos).what == queueSymbol {
			return c.evalQueue(sym, pos, rest)
		}
		index, ok := c.subscript(sym, sym.variable.Len, pos, rest)
		if !ok {
			return value{}
		}
		return sym.typ.valueOf(ir.ReadVar(sym.variable, index))
	}
	return c.evalSetting(c.resolve(sym, pos), pos, rest)
}

// subscript takes the index of an array of the given length, which is 0 for a scalar.
func (c *compiler) subscript(sym *symbol, length int, pos ir.Pos, rest *suffixes) (*ir.Expr, bool) {
	n := rest.index()
	switch {
	case length == 0 && n == nil:
		return nil, true
	case length == 0:
		c.errorf(posOf(n), "the %s %s is not an array", sym.what, sym.name)
		return nil, false
	case n == nil:
		c.errorf(pos, "the %s %s is an array; write %s[INDEX]", sym.what, sym.name, sym.name)
		return nil, false
	}
	index := c.dynamic(c.as(c.eval(n), numberKind, posOf(n)), posOf(n))
	if index != nil && (index.Range.Hi < 0 || index.Range.Lo >= int64(length)) {
		c.errorf(posOf(n), "the index %s is outside %s, which has the entries 0 to %d", describeRange(index.Range), sym.name, length-1)
		return nil, false
	}
	return index, index != nil
}

func describeRange(r ir.Range) string {
	if r.Lo == r.Hi {
		return decimal(rat(r.Lo))
	}
	return decimal(rat(r.Lo)) + " to " + decimal(rat(r.Hi))
}

// evalSetting reads a parameter, a constant or a table.
func (c *compiler) evalSetting(sym *symbol, pos ir.Pos, rest *suffixes) value {
	if sym.values == nil {
		return value{}
	}
	length := 0
	if sym.isList {
		length = len(sym.values)
	}
	index, ok := c.subscript(sym, length, pos, rest)
	if !ok {
		return value{}
	}
	builtIn := sym.builtInto()
	if c.onHost() || (builtIn || len(sym.uses) == 0) && (index == nil || index.Op == ir.OpConst) {
		if !builtIn {
			c.dependOn(sym.uses)
		}
		v := value{kind: sym.typ.kind, num: sym.values[0]}
		if index != nil {
			v.num = sym.values[index.Value]
		}
		switch {
		case c.onHost() && (sym.typ.fractional() || sym.unclear):
			v.origin = unclearOrigin
		case !c.onHost() && sym.isList && !sym.typ.fractional():
			v.origin = countOrigin
		}
		return c.convert(v, sym.typ, pos)
	}
	if sym.typ.hostOnly() {
		return c.errorf(pos, "only the host can read %s, which is a %s; compute what the handler needs in a const or a table", sym.name, sym.typ.name)
	}
	p := c.wordsOf(sym, pos)
	if p == nil {
		return value{}
	}
	v := sym.typ.valueOf(ir.ReadParam(p, index))
	if c.inPickRange && sym.isFixed() && index == nil && v.kind != boolKind {
		v.expr = ir.Int(sym.words[0])
	}
	if sym.unclear {
		v.origin = unclearOrigin
	}
	return v
}
