package lang

import (
	"math/big"

	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

type symbolKind string

const (
	paramSymbol   symbolKind = "parameter"
	constSymbol   symbolKind = "constant"
	tableSymbol   symbolKind = "table"
	varSymbol     symbolKind = "variable"
	queueSymbol   symbolKind = "queue"
	counterSymbol symbolKind = "counter"
	structSymbol  symbolKind = "struct"
	fnSymbol      symbolKind = "function"
)

// symbol is a global name. It is resolved on first use, so order doesn't matter.
type symbol struct {
	name string
	what symbolKind
	pos  ir.Pos
	decl parser.IDeclContext

	resolving, resolved bool
	typ                 typ

	// A parameter, constant or table.
	values []*big.Rat // nil after an error
	isList bool
	feeds  bool     // another value is computed from this parameter
	uses   paramSet // the parameters that a change of this value can come from
	fixed  bool
	param  *ir.Param // made when a handler first reads it
	words  []int64
	// unclear marks a const with no type that is computed from a probability or a real.
	unclear bool

	variable *ir.Var
	counter  *ir.Counter
	record   *recordType // a struct, or a queue's entry
	queue    *ir.Queue
	member   int // which of a list of queues this is, or -1

	inlining, called bool
}

// builtInto reports whether sym is one of the parameters that a handler sees as a constant.
func (sym *symbol) builtInto() bool { return sym.name == "depth" || sym.name == "seed" }

// isFixed reports whether the build depends on every parameter that sym comes from.
func (sym *symbol) isFixed() bool {
	for param := range sym.uses {
		if !param.fixed {
			return false
		}
	}
	return true
}

type paramSet map[*symbol]bool

func (c *compiler) declare(decl parser.IDeclContext) {
	switch d := decl.(type) {
	case *parser.ParamDeclContext:
		c.define(d, d.Name(), paramSymbol)
	case *parser.ConstDeclContext:
		c.define(d, d.Name(), constSymbol)
	case *parser.TableDeclContext:
		c.define(d, d.Name(), tableSymbol)
	case *parser.VarDeclContext:
		c.define(d, d.Name(), varSymbol)
	case *parser.CounterDeclContext:
		c.define(d, d.Name(), counterSymbol)
	case *parser.FnDeclContext:
		c.define(d, d.Name(), fnSymbol)
	case *parser.QueueDeclContext:
		for i, name := range d.AllName() {
			if sym := c.define(d, name, queueSymbol); len(d.AllName()) > 1 {
				sym.member = i
			}
		}
	case *parser.StructDeclContext:
		name := d.STRUCT_NAME().GetSymbol()
		c.add(&symbol{name: c.declaredName(name), what: structSymbol, pos: tokenPos(name), decl: d})
	case *parser.PacketDeclContext:
		c.packetDecls = append(c.packetDecls, d)
	case *parser.RequireDeclContext:
		c.rules = append(c.rules, d)
	case *parser.EnsureDeclContext:
		c.declarePromise(d)
	case *parser.InvariantDeclContext:
		c.invariants = append(c.invariants, d)
	case *parser.HandlerDeclContext:
		c.declareHandler(d)
	case *parser.TimerDeclContext:
		c.timers = append(c.timers, d)
	case *parser.ClassesDeclContext:
		if c.classesDecl != nil {
			c.errorf(posOf(d), "classes is already declared at %s", posOf(c.classesDecl))
		}
		c.classesDecl = d
	case *parser.DefaultDeclContext:
		name := d.Name().GetText()
		if old := c.defaults[name]; old != nil {
			c.errorf(posOf(d), "%s already has a default at %s", name, posOf(old))
		}
		c.defaults[name] = d
	}
}

func (c *compiler) define(d parser.IDeclContext, name parser.INameContext, what symbolKind) *symbol {
	sym := &symbol{name: c.identifier(name), what: what, pos: posOf(name), decl: d, member: -1}
	c.add(sym)
	return sym
}

func (c *compiler) add(sym *symbol) {
	switch old := c.globals[sym.name]; {
	case old != nil && old.pos.File == builtinFile:
		c.errorf(sym.pos, "every discipline has the parameter %[1]s; `default %[1]s = VALUE` changes its default", sym.name)
	case old != nil:
		c.errorf(sym.pos, "%s is already declared at %s", sym.name, old.pos)
	case sym.name == "now", sym.name == "long_ago", sym.name == "classes" && sym.what != paramSymbol,
		sym.what == fnSymbol && builtinArity[sym.name] != 0:
		c.errorf(sym.pos, "%s is built in", sym.name)
	default:
		c.globals[sym.name], c.taken[sym.name] = sym, true
		c.symbols = append(c.symbols, sym)
	}
}

func (c *compiler) namesOf(what symbolKind) []string {
	var names []string
	for _, sym := range c.symbols {
		if sym.what == what {
			names = append(names, sym.name)
		}
	}
	return names
}

func (c *compiler) declOf(sym *symbol) ir.Decl {
	d := ir.Decl{Name: sym.name, Doc: c.docOf(posOf(sym.decl)), Pos: sym.pos}
	if d.Pos.File == builtinFile {
		d.Pos = ir.Pos{}
	}
	return d
}

// resolve works out what a symbol stands for, if that is still to do.
func (c *compiler) resolve(sym *symbol, use ir.Pos) *symbol {
	if sym.resolved {
		return sym
	}
	if sym.resolving {
		if use.File == builtinFile {
			use = ir.Pos{}
		}
		c.fatalf(use, "%s depends on itself", sym.name)
	}
	sym.resolving = true
	sym.uses = c.onTheHost(nil, func() {
		switch d := sym.decl.(type) {
		case *parser.ParamDeclContext:
			c.resolveParam(sym, d)
		case *parser.ConstDeclContext:
			c.resolveConst(sym, d)
		case *parser.TableDeclContext:
			c.resolveTable(sym, d)
		case *parser.VarDeclContext:
			c.resolveVar(sym, d)
		case *parser.QueueDeclContext:
			c.resolveQueue(sym, d)
		case *parser.CounterDeclContext:
			sym.counter = &ir.Counter{Decl: c.declOf(sym), Len: c.dimension(d.Dimension(), ir.MaxEntries)}
		case *parser.StructDeclContext:
			r := &recordType{name: sym.name}
			c.addFields(r, d.Fields())
			sym.record = r
		}
	})
	for used := range sym.uses {
		used.feeds = used.feeds || sym.name != "depth"
	}
	if sym.what == paramSymbol {
		sym.uses = paramSet{sym: true}
	}
	sym.resolved = true
	c.noteType(sym.pos, sym.typ, sym.values)
	return sym
}

// dimension is the length of an array, or 0 if n is nil.
func (c *compiler) dimension(n parser.IDimensionContext, limit int64) int {
	if n == nil {
		return 0
	}
	length, ok := c.fixedInt(n.Expr())
	if ok && (length < 1 || length > limit) {
		c.errorf(posOf(n.Expr()), "got %d entries, want 1 to %d", length, limit)
		return 1
	}
	return int(max(length, 1))
}

func (c *compiler) resolveConst(sym *symbol, d *parser.ConstDeclContext) {
	v := c.eval(d.Expr())
	if sym.typ = c.inferredType(v); d.TypeName() != nil {
		sym.typ = c.scalarType(d.TypeName())
	}
	sym.unclear = d.TypeName() == nil && v.origin == unclearOrigin
	if num := c.hostValue(v, sym.typ, posOf(d.Expr())); num != nil {
		sym.values = []*big.Rat{num}
	}
}

// inferredType is the type of a constant that declares none. Its value need only
// fit if it can change at run time and a handler reads it.
func (c *compiler) inferredType(v value) typ {
	if v.kind > rateKind {
		return typ{kind: numberKind}
	}
	return c.defaultType(v.kind)
}

// hostValue checks a value that the host has computed against its declared type.
func (c *compiler) hostValue(v value, t typ, pos ir.Pos) *big.Rat {
	if v = c.as(v, t.kind, pos); !v.ok() {
		return nil
	}
	if t.name != "" && !t.hostOnly() {
		if t.saturating && !t.fractional() && v.num.IsInt() {
			return clamp(v.num, t.span)
		}
		if _, problem := t.word(v.num); problem != "" {
			c.errorf(pos, "%s%s", problem, c.valuesOf(c.uses))
			return nil
		}
	}
	return v.num
}

func clamp(num *big.Rat, r ir.Range) *big.Rat {
	switch {
	case num.Cmp(rat(r.Lo)) < 0:
		return rat(r.Lo)
	case num.Cmp(rat(r.Hi)) > 0:
		return rat(r.Hi)
	}
	return num
}

func (c *compiler) resolveTable(sym *symbol, d *parser.TableDeclContext) {
	sym.typ, sym.isList = c.scalarType(d.TypeName()), true
	from, end, ok := c.fixedRange(d.Binder())
	if !ok {
		return
	}
	if from != 0 || end < 1 || end > MaxTable {
		c.errorf(posOf(d.Binder()), "got the entries %d..%d, want 0..N with N from 1 to %d%s", from, end, MaxTable, c.valuesOf(c.uses))
		return
	}
	var values []*big.Rat
	for i := range end {
		num := c.hostValue(c.evalWith(d.Binder(), i, d.Expr()), sym.typ, posOf(d.Expr()))
		if num == nil {
			return
		}
		values = append(values, num)
	}
	sym.values = values
}

func (c *compiler) resolveVar(sym *symbol, d *parser.VarDeclContext) {
	sym.typ = c.storageType(d.TypeName())
	v := &ir.Var{Decl: c.declOf(sym), Unit: sym.typ.kind.unit(), Range: sym.typ.span, Len: c.dimension(d.Dimension(), ir.MaxEntries)}
	if d.Expr() != nil {
		if num := c.hostValue(c.fixed(d.Expr()), sym.typ, posOf(d.Expr())); num != nil {
			v.Init, _ = sym.typ.word(num)
		}
	}
	sym.variable = v
}

func (c *compiler) resolveQueue(sym *symbol, d *parser.QueueDeclContext) {
	if sym.member > 0 {
		if first := c.globals[d.Name(0).GetText()]; first != nil && first.decl == sym.decl {
			c.resolve(first, sym.pos)
			sym.queue, sym.record = first.queue, first.record
		}
		return
	}
	t := c.resolveType(d.TypeName())
	if t.kind != recordKind {
		if t.kind != invalidKind {
			c.errorf(posOf(d.TypeName()), "got %s, want packet or a struct", t.name)
		}
		return
	}
	sym.isList = d.Dimension() != nil
	q := &ir.Queue{Decl: c.declOf(sym), Len: ir.Slots(c.dimension(d.Dimension(), ir.MaxEntries)), Size: -1, Packets: t.record.isPacket}
	if sym.member == 0 {
		for _, name := range d.AllName() {
			q.Members = append(q.Members, name.GetText())
		}
		if q.Len = len(q.Members); q.Len > ir.MaxClasses {
			c.fatalf(sym.pos, "got %d queues, want at most %d", q.Len, ir.MaxClasses)
		}
		q.Name = uniqueName(c.taken, sym.name+"_etc")
	}
	for i, f := range t.record.fields {
		q.Fields = append(q.Fields, ir.Field{Name: f.name, Unit: f.typ.kind.unit(), Range: f.typ.span})
		if f.name == "length" && f.typ.kind == spanKind && ir.Unsigned(32).Covers(f.typ.span) {
			q.Size = i
		}
	}
	if d.Sorting() != nil {
		c.sortBy(q, t.record, d.Sorting().Name())
	}
	if d.GetSize() != nil {
		depth, ok := c.fixedInt(d.GetSize())
		if ok && (depth < 1 || depth > MaxDepth) {
			c.errorf(posOf(d.GetSize()), "got a depth of %d, want 1 to %d%s", depth, MaxDepth, c.valuesOf(c.uses))
		}
		q.Depth = int(min(max(depth, 1), MaxDepth))
	}
	sym.queue, sym.record = q, t.record
}

func (c *compiler) sortBy(q *ir.Queue, entry *recordType, key parser.INameContext) {
	switch i := c.fieldIndex(entry, key); {
	case i < 0:
	case entry.fields[i].typ.kind == boolKind:
		c.errorf(posOf(key), "got a bool, want a number to order by")
	default:
		q.Sorted, q.Key = true, i
	}
}
