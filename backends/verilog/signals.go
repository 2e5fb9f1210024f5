package verilog

import (
	"fmt"
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// signal is a declared wire or register, or an array of them.
type signal struct {
	name   hdl.Ident
	bits   int
	signed bool
	length int  // of an array, or 0
	flags  bool // the array is a vector of bits

	decl      *hdl.Decl // of a register
	region    *region
	used      uint64  // the bits that its region reads
	usedFlags []int64 // the flags that it reads, if not all
}

// track records a signal that is declared elsewhere, so that its unread bits can be listed.
func (e *emitter) track(name hdl.Ident, r ir.Range, length int) *signal {
	return e.in.track(name, r, length)
}

func (in *region) track(name hdl.Ident, r ir.Range, length int) *signal {
	s := &signal{name: name, bits: r.Bits(), signed: r.IsSigned(), length: length, region: in}
	in.signals = append(in.signals, s)
	return s
}

// alias returns an expression that reads s.
func (e *emitter) alias(s *signal, r ir.Range, isBool bool) *ir.Expr {
	v := &ir.Var{Decl: ir.Decl{Name: string(s.name)}, Range: r, Len: s.length}
	if e.vars[v] = s; isBool {
		v.Unit = ir.Bool
	}
	if s.length > 0 {
		return ir.ReadVar(v, e.x.Int(0))
	}
	return e.x.Read(v, nil)
}

// register declares a register or an array of them. An array of one is a scalar.
func (e *emitter) register(list *[]hdl.Node, name string, r ir.Range, length int, decl ir.Decl) *signal {
	if length == 1 {
		length = 0
	}
	s := e.track(e.names.New(name+"_q"), r, length)
	s.decl = &hdl.Decl{Doc: describe(decl), Kind: "reg", Name: s.name, Bits: s.bits, Len: length}
	if length > 0 {
		s.decl.Attribute = inRegisters
	}
	if steps.InRAM(length) {
		s.decl.Attribute = inBlockRAM
	}
	*list, e.origins[string(s.name)] = append(*list, s.decl), decl.Pos
	return s
}

func (e *emitter) use(s *signal, low, bits int) {
	if s.region == e.in {
		s.used |= (1<<bits - 1) << low
	}
}

// slice gives width bits of a scalar from low up, extended past its top.
func (e *emitter) slice(s *signal, low, width int) hdl.Expr {
	bits := min(width, s.bits-low)
	var own hdl.Expr = s.name
	if bits > 0 {
		if e.use(s, low, bits); bits < s.bits {
			own = hdl.Select{X: s.name, High: low + bits - 1, Low: low}
		}
	}
	if bits == width {
		return own
	}
	var padding hdl.Expr = hdl.Const{Bits: width - max(bits, 0)}
	if s.signed {
		if padding = e.slice(s, s.bits-1, 1); width-max(bits, 0) > 1 {
			padding = hdl.Repeat{N: width - max(bits, 0), X: padding}
		}
	}
	if bits <= 0 {
		return padding
	}
	return hdl.Concat{padding, own}
}

// element is an array's element or, if s is a scalar, s itself.
func (e *emitter) element(s *signal, index *ir.Expr) hdl.Expr {
	switch {
	case s.length == 0:
		return s.name
	case index.Op != ir.OpConst:
		return hdl.Index{X: s.name, At: selfSized(e.value(index, bitsFor(s.length)))}
	}
	// An index out of range is a fault, after which anything may happen.
	return hdl.Index{X: s.name, At: hdl.Number(min(max(index.Value, 0), int64(s.length-1)))}
}

// unused gathers the bits that nothing reads into one wire, whose name tells linters that this is meant.
func (e *emitter) unused(r *region, name hdl.Ident) []hdl.Node {
	bits := append(hdl.Concat{bit(false)}, r.unread...)
	for _, s := range r.signals {
		switch {
		case s.flags:
			bits = append(bits, s.unusedFlags()...)
		case s.used == 0:
			bits = append(bits, e.element(s, e.x.Int(0)))
		default:
			bits = append(bits, s.unusedRuns()...)
		}
	}
	if len(bits) == 1 {
		return nil
	}
	return []hdl.Node{hdl.Blank{}, hdl.Decl{Kind: "wire", Name: name, Value: hdl.Unary{Op: "&", X: bits}}}
}

func (s *signal) unusedFlags() (flags []hdl.Expr) {
	if s.used == 0 && len(s.usedFlags) == 0 {
		return []hdl.Expr{s.name}
	}
	for i := range s.length {
		if s.used == 0 && !slices.Contains(s.usedFlags, int64(i)) {
			flags = append(flags, hdl.Select{X: s.name, High: i, Low: i})
		}
	}
	return flags
}

func (s *signal) unusedRuns() (runs []hdl.Expr) {
	for high := s.bits - 1; high >= 0; high-- {
		low := high + 1
		for low > 0 && s.used>>(low-1)&1 == 0 {
			low--
		}
		if low <= high {
			runs, high = append(runs, hdl.Select{X: s.name, High: high, Low: low}), low
		}
	}
	return runs
}

// variable returns the register of v, and declares it if this is its first use.
func (e *emitter) variable(v *ir.Var) *signal {
	if s := e.vars[v]; s != nil {
		return s
	}
	name, info := e.varLabel(v), e.plan.Signals[v]
	switch {
	case info.Queue != nil:
		e.vars[v] = e.memories[info.Queue].signal(info)
	case info.Role == steps.RAMPort:
		e.vars[v] = e.declarePort(v)
	case steps.InRAM(v.Len) && !e.plan.IsGhostVar(v):
		e.vars[v] = e.declareCopy(v)
	case info.Value != nil:
		if info.Role == steps.Staged {
			name += fmt.Sprint("_stage", info.Stage)
		}
		s, r := e.register(&e.in.pipeline, name, v.Range, 0, ir.Decl{}), e.in
		e.vars[v], e.origins[string(s.name)] = s, v.Pos
		update := store(s.name, e.inline(e.x.Expand(info.Value), s.bits))
		list := map[steps.Role]*[]hdl.Node{
			steps.Accepted: &r.onAccept, steps.Staged: &r.onShift, steps.Derived: &r.onDerive, steps.Lagging: &r.onLag,
		}[info.Role]
		*list = append(*list, update)
	case v.Local:
		e.vars[v] = e.register(&e.in.pipeline, name, v.Range, 0, ir.Decl{})
		e.origins[string(e.vars[v].name)] = v.Pos
	default:
		e.vars[v] = e.register(&e.in.state, name, v.Range, v.Len, v.Decl)
	}
	return e.vars[v]
}

// param returns the register of p, and declares it if this is its first use.
func (e *emitter) param(p *ir.Param) *signal {
	if s := e.params[p]; s != nil {
		return s
	}
	decl, words := p.Decl, e.program.Words[p.Base:][:ir.Slots(p.Len)]
	decl.Doc = fmt.Sprintf("Word %d. %s", p.Base, p.Doc)
	if len(words) > 1 {
		decl.Doc = fmt.Sprintf("Words %d to %d. %s", p.Base, p.Base+len(words)-1, p.Doc)
	}
	s := e.register(&e.in.params, p.Name, p.Range, p.Len, decl)
	if e.params[p] = s; steps.InRAM(p.Len) {
		e.table(p, s, words)
		return s
	}
	for i, word := range words {
		at := e.element(s, e.x.Int(int64(i)))
		hit := e.value(e.x.Apply(ir.OpEq, e.setWord, e.x.Int(int64(p.Base+i))), 1)
		e.in.onSet = append(e.in.onSet, when(hit, store(at, e.value(e.setValue, s.bits)))...)
		e.in.resets = append(e.in.resets, store(at, hdl.Const{Bits: s.bits, Value: word}))
	}
	return s
}

// table makes s a RAM, which has its words from the start and keeps them through a reset.
func (e *emitter) table(p *ir.Param, s *signal, words []int64) {
	contents := hdl.Initial{Name: e.names.New(p.Name + "_contents")}
	for i, word := range words {
		contents.Body = append(contents.Body, hdl.Assign{Kind: hdl.Blocking, To: e.element(s, e.x.Int(int64(i))), From: hdl.Const{Bits: s.bits, Value: word}})
	}
	offset, inside := e.locate(e.setWord, p.Base, p.Len)
	write := when(join("&&", hdl.Ident("set"), not(reset), e.value(inside, 1)), store(e.element(s, offset), e.value(e.setValue, s.bits)))
	e.in.blocks = slices.Concat(e.in.blocks, clocked(e.names.New(p.Name+"_write"), write...), []hdl.Node{hdl.Blank{}, contents})
}

// locate returns where an index lies in a run of words, and whether it does.
func (e *emitter) locate(index *ir.Expr, base, length int) (offset, inside *ir.Expr) {
	first, end := e.x.Int(int64(base)), e.x.Int(int64(base+length))
	return e.x.Apply(ir.OpSub, index, first), e.x.All(e.x.Apply(ir.OpLe, first, index), e.x.Apply(ir.OpLt, index, end))
}

// inputBlocks are the registers of a region that follow the parameters and the events.
func (e *emitter) inputBlocks(r *region) []hdl.Node {
	return slices.Concat(
		clocked(e.names.New(r.prefix+"parameters"), slices.Concat(when(hdl.Ident("set"), r.onSet...), when(reset, r.resets...))...),
		clocked(e.names.New(r.prefix+"functions_of_parameters"), r.onDerive...),
		clocked(e.names.New(r.prefix+"functions_of_now"), r.onLag...),
		clocked(e.names.New(r.prefix+"intake_stages"), when(intakeShifts, r.onShift...)...),
		clocked(e.names.New(r.prefix+"accepted_event"), slices.Concat(when(e.incoming("ready_o"), r.onAccept...), when(not(hdl.Ident("setting")), r.untilSet...))...))
}
