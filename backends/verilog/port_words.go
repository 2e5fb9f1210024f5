package verilog

import (
	"slices"

	"github.com/qdc/qdc/internal/codegen/hdl"
	"github.com/qdc/qdc/internal/codegen/steps"
	"github.com/qdc/qdc/ir"
)

// A core takes no other event between the words of a commit, so a long table would stop the traffic.
// A port's core therefore has a shadow of each such table, and one more word that chooses between
// the two. A shadow's words are numbered like the table's, with one more bit set on top. The shadow
// of word 0 is the choice, and is 0 after a reset, so the core can also be used as if it had none.

func isBanked(param *ir.Param) bool { return steps.InRAM(param.Len) && !param.Fixed }

func hasBanks(prog *ir.Program) bool { return slices.ContainsFunc(prog.Params, isBanked) }

// withBanks returns the program with a shadow of each long table.
func withBanks(prog *ir.Program) *ir.Program {
	if !hasBanks(prog) {
		return prog
	}
	choice := &ir.Param{
		Decl: ir.Decl{Name: "shadows_in_use", Doc: "The shadows of the tables are read in their place."},
		Unit: ir.Bool, Range: ir.BoolRange, Base: powerOfTwo(len(prog.Words)),
	}
	params, words := append(slices.Clone(prog.Params), choice), make([]int64, 2*choice.Base)
	copy(words, prog.Words)
	shadows := map[*ir.Param]*ir.Param{}
	for _, param := range prog.Params {
		if isBanked(param) {
			shadow := *param
			shadow.Name, shadow.Base = param.Name+"_shadow", choice.Base+param.Base
			copy(words[shadow.Base:], prog.Words[param.Base:][:param.Len])
			shadows[param], params = &shadow, append(params, &shadow)
		}
	}
	last := params[len(params)-1]
	banked := prog.MapHandlers(func(h *ir.Handler) {
		choose := ir.Substitute(func(e *ir.Expr) *ir.Expr {
			if shadows[e.Param] == nil {
				return e
			}
			return ir.Apply(ir.OpMux, ir.ReadParam(choice, nil), ir.ReadParam(shadows[e.Param], e.Index()), e)
		})
		h.Body = ir.Rewrite(h.Body, func(s ir.Stmt) []ir.Stmt { return []ir.Stmt{ir.MapOperands(s, choose)} })
	})
	banked.Params, banked.Words = params, words[:last.Base+last.Len]
	return banked
}

// commitOrder lists the words that a commit sets ahead of time, and those that it then sets together.
func commitOrder(prog *ir.Program) (ahead, together []int) {
	for _, param := range prog.Params {
		for word := param.Base; word < param.Base+ir.Slots(param.Len); word++ {
			if isBanked(param) {
				ahead = append(ahead, word)
			} else {
				together = append(together, word)
			}
		}
	}
	return ahead, together
}

// limits is the values that a parameter's word accepts.
func (p *Port) limits(param *ir.Param, word int) ir.Range {
	switch {
	case param.Fixed:
		return ir.Range{Lo: p.program.Words[word], Hi: p.program.Words[word]}
	case param.Name == "mtu" && p.options.ExternalStore:
		return ir.Range{Lo: param.Range.Lo, Hi: min(param.Range.Hi, int64(p.PageSize))}
	}
	return param.Range
}

// wordFacts is the logic that tells the part "parameters" about each word.
func (p *Port) wordFacts() (decls, blocks []hdl.Node) {
	prog, bits := p.program, bitsFor(len(p.program.Words))
	number := func(word int) hdl.Expr { return hdl.Const{Bits: bits, Value: int64(word)} }
	wide := func(value int64) hdl.Expr { return hdl.Const{Bits: 64, Value: value} }
	facts := hdl.Concat{hdl.Ident("least"), hdl.Ident("most"), hdl.Ident("narrow")}
	firstValues := hdl.Case{On: hdl.Ident("word"), Default: drive("first_value", wide(0))}
	var ranges []hdl.Node
	for _, param := range prog.Params {
		for word := param.Base; word < param.Base+ir.Slots(param.Len); word++ {
			first := drive("first_value", wide(prog.Words[word]))
			first.Note = param.Name
			firstValues.Arms = append(firstValues.Arms, hdl.Arm{Label: number(word), Do: first})

			r := p.limits(param, word)
			// A range that ends in the middle of a low half can't keep the old high half.
			narrow := r.Bits() <= 32 || !param.Fixed && uint32(r.Hi) != 1<<32-1
			set := hdl.Assign{Kind: hdl.Blocking, To: facts, From: hdl.Concat{wide(r.Lo), wide(r.Hi), bit(narrow)}, Note: param.Name}
			if word == 0 {
				ranges = append(ranges, set)
			} else if word == param.Base || param.Fixed {
				ranges = append(ranges, when(join(">", hdl.Ident("word"), number(word-1)), set)...)
			}
		}
	}

	ahead, together := commitOrder(prog)
	order, current := slices.Concat(ahead, together), hdl.Ident("set_word")
	next := join("+", current, bit(true))
	banked := bit(false)
	for i, word := range order[:len(order)-1] {
		if order[i+1] != word+1 {
			next = hdl.Choice{Cond: join("==", current, number(word)), Then: number(order[i+1]), Else: next}
		}
	}
	for _, param := range prog.Params {
		if isBanked(param) {
			banked = join("||", banked, join("<", join("-", current, number(param.Base)), number(param.Len)))
		}
	}
	decls = []hdl.Node{
		hdl.Decl{Kind: "reg", Name: "first_value", Bits: 64}, hdl.Decl{Kind: "reg", Name: "least", Bits: 64},
		hdl.Decl{Kind: "reg", Name: "most", Bits: 64}, hdl.Decl{Kind: "reg", Name: "narrow"},
	}
	blocks = []hdl.Node{
		hdl.Always{Name: "first_values", Body: []hdl.Node{firstValues}}, hdl.Blank{},
		hdl.Always{Name: "ranges", Body: ranges}, hdl.Blank{},
		hdl.Assign{To: hdl.Ident("first_word"), From: number(order[0])},
		hdl.Assign{To: hdl.Ident("next_word"), From: next},
		hdl.Assign{To: hdl.Ident("last_word"), From: join("==", current, number(order[len(order)-1]))},
	}
	if len(ahead) > 0 {
		blocks = append(blocks, hdl.Assign{To: hdl.Ident("banked_word"), From: banked})
	}
	return decls, blocks
}
