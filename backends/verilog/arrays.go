package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// An array has one store in a cycle, so it can be registers or LUT RAM. Registers cost a
// multiplexer for each read at a varying index. RAM costs a copy for each read, and can't
// be reset: after a reset, the core spends a few cycles clearing it.

// LUTs for each bit, on an ECP5.
const (
	muxCostPerEntry = 0.75
	ramCost         = 1.5
	ramEntries      = 16
)

const (
	inRegisters = "mem2reg"
	inLUTRAM    = `ram_style = "distributed"`
	inBlockRAM  = "no_rw_check"
	clearing    = hdl.Ident("clearing_q")
	clearIndex  = hdl.Ident("clear_index_q")
)

// chooseStorage decides how the array that like reads is kept, from the reads that the steps make.
func (e *emitter) chooseStorage(s *signal, like *ir.Expr, moreReads int) {
	if s.length == 0 || s.region == e.ghost || steps.InRAM(s.length) {
		return
	}
	all, varying := moreReads, moreReads
	for x := range e.uses {
		if x.Op == like.Op && x.Var == like.Var && x.Queue == like.Queue && x.Field == like.Field {
			if all++; x.Index().Op != ir.OpConst {
				varying++
			}
		}
	}
	banks := (s.length + ramEntries - 1) / ramEntries
	if s.bits > 2 && s.length > 2 && ramCost*float64(all*banks) < muxCostPerEntry*float64(varying*s.length) {
		s.decl.Attribute = inLUTRAM
	}
}

// update is the block's statements that store to a register or an array, and give it its first value.
func (e *emitter) update(s *signal, enable, index, value hdl.Expr, first int64) (stores, resets []hdl.Node) {
	if s.decl.Attribute != inLUTRAM {
		var to hdl.Expr = s.name
		if s.length > 0 {
			to = hdl.Index{X: s.name, At: index}
		}
		return when(enable, store(to, value)), []hdl.Node{e.fill(s, first)}
	}
	e.clearBits = max(e.clearBits, bitsFor(s.length))
	at := hdl.Choice{Cond: clearing, Then: sweptIndex(s), Else: index}
	return when(join("||", enable, clearing), store(hdl.Index{X: s.name, At: at}, hdl.Choice{Cond: clearing, Then: hdl.Const{Bits: s.bits, Value: first}, Else: value})), nil
}

// sweptIndex is the element of s that is being cleared.
func sweptIndex(s *signal) hdl.Expr { return hdl.Select{X: clearIndex, High: bitsFor(s.length) - 1} }

// maxResetLoop is the longest loop that Verilator unrolls, as it must for stores to an array.
const maxResetLoop = 64

// fill sets every element of s.
func (e *emitter) fill(s *signal, value int64) hdl.Node {
	initial := hdl.Const{Bits: s.bits, Value: value}
	if s.length == 0 {
		return store(s.name, initial)
	}
	if s.length > maxResetLoop {
		all := hdl.Group{}
		for i := range s.length {
			all = append(all, store(hdl.Index{X: s.name, At: hdl.Number(i)}, initial))
		}
		return all
	}
	return hdl.For{Var: "n", Limit: s.length, Body: []hdl.Node{store(hdl.Index{X: s.name, At: hdl.Ident("n")}, initial)}}
}

// index writes an index into s, which is nil for a scalar.
func (e *emitter) index(s *signal, x *ir.Expr) hdl.Expr {
	if s.length == 0 {
		return nil
	}
	if x.Op == ir.OpConst {
		// An index out of range is a fault, after which anything may happen.
		x = e.x.Int(min(max(x.Value, 0), int64(s.length-1)))
	}
	return selfSized(e.value(x, bitsFor(s.length)))
}

// clearAfterReset declares and runs the sweep over the arrays in RAM, if there are any.
func (e *emitter) clearAfterReset() (decls, block []hdl.Node) {
	if e.clearBits == 0 {
		return nil, nil
	}
	decls = []hdl.Node{
		hdl.Blank{}, hdl.Decl{Doc: "After a reset, the arrays in RAM get their first values.", Kind: "reg", Name: clearing},
		hdl.Decl{Kind: "reg", Name: clearIndex, Bits: e.clearBits, Vector: true},
	}
	return decls, clocked("clear", slices.Concat(
		[]hdl.Node{store(clearIndex, join("+", clearIndex, bit(true)))},
		when(hdl.Unary{Op: "&", X: clearIndex}, store(clearing, bit(false))),
		when(reset, store(clearing, bit(true)), store(clearIndex, hdl.Const{Bits: e.clearBits})))...)
}
