package lang

import (
	"github.com/antlr4-go/antlr/v4"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// maxPayloadOffset is the end of the part of a payload that fields can come from.
const maxPayloadOffset = 64

// headerUse says which of the inputs from a packet's headers a program reads, and which it assigns.
// A packet has fields for just those, so that a discipline pays only for what it uses.
type headerUse struct{ read, assigned [ir.FirstOwn]bool }

// mentionedHeaders is every use that a program might make of the headers, to judge by its words.
func (t *tree) mentionedHeaders() headerUse {
	var use headerUse
	var visit func(antlr.Tree)
	visit = func(n antlr.Tree) {
		if word, ok := n.(antlr.TerminalNode); ok {
			for _, in := range ir.HeaderInputs() {
				use.read[in.Slot] = use.read[in.Slot] || word.GetText() == in.Name
			}
		}
		for _, child := range n.GetChildren() {
			visit(child)
		}
	}
	for _, d := range t.decls {
		visit(d)
	}
	return use
}

// addHeaderFields gives the packet the fields from its headers that no field of the source hides.
func (c *compiler) addHeaderFields(r *recordType) {
	for _, in := range ir.HeaderInputs() {
		if c.headers.read[in.Slot] && r.index(in.Name) < 0 {
			in.Assigned = c.headers.assigned[in.Slot]
			r.fields = append(r.fields, field{name: in.Name, typ: typ{kind: numberKind, span: in.Range}, readOnly: !in.CanAssign(), input: &in})
			c.prog.Fields = append(c.prog.Fields, in)
		}
	}
}

// noteUse records that the program reads a field, and perhaps assigns it.
func (c *compiler) noteUse(f field, assigned bool) {
	if in := f.input; in != nil && in.Source == ir.FromHeaders {
		c.headersUsed.read[in.Slot] = true
		c.headersUsed.assigned[in.Slot] = c.headersUsed.assigned[in.Slot] || assigned
	}
}

// ownInput declares the input behind a field that says where it comes from. It returns nil after an error.
func (c *compiler) ownInput(r *recordType, n parser.IFieldContext, t typ) *ir.PacketInput {
	origin, pos := n.Origin(), posOf(n.Origin())
	in := &ir.PacketInput{
		Decl: ir.Decl{Name: n.Name().GetText(), Doc: c.docOf(posOf(n)), Pos: posOf(n)},
		Op:   ir.OpInField, Slot: ir.FirstOwn + ir.Slot(len(c.prog.Fields)),
		Unit: t.kind.unit(), Range: t.span, Source: ir.FromSideband,
	}
	switch {
	case !r.isPacket:
		c.errorf(pos, "only a field of the packet can come from the payload or the sideband")
		return nil
	case t.kind == invalidKind:
		return nil
	case in.Name == "time":
		c.errorf(in.Pos, "a trace's column time is the arrival; give the field another name")
		return nil
	case len(c.prog.Fields) == ir.MaxOwnInputs:
		c.errorf(pos, "past the limit of %d fields from the payload and the sideband", ir.MaxOwnInputs)
		return nil
	case origin.GetFrom() != nil && !c.placeInPayload(in, origin):
		return nil
	}
	c.prog.Fields = append(c.prog.Fields, *in)
	return in
}

// placeInPayload gives an input the bytes that the source names, and reports whether they suit it.
func (c *compiler) placeInPayload(in *ir.PacketInput, n parser.IOriginContext) bool {
	var from, to int64
	var fromOK, toOK bool
	c.onTheHost(nil, func() {
		from, fromOK = c.fixedInt(n.GetFrom())
		to, toOK = c.fixedInt(n.GetTo())
	})
	switch bits := 8 * (to - from); {
	case !fromOK || !toOK:
	case from < 0 || to <= from || to > maxPayloadOffset:
		c.errorf(posOf(n), "got the bytes %d..%d, want one or more within 0..%d", from, to, maxPayloadOffset)
	case bits > maxWidth || !in.Range.Covers(ir.Unsigned(int(bits))):
		c.errorf(posOf(n), "the bytes %d..%d hold %d bits, which the type of %s, from %s, can't", from, to, bits, in.Name, describeRange(in.Range))
	default:
		in.Source, in.From, in.To, in.Range = ir.FromPayload, int(from), int(to), ir.Unsigned(int(bits))
		return true
	}
	return false
}

// marksOf gives a decision the values of the inputs that the program assigns. With no packet, they
// are those that the arrival came with.
func (c *compiler) marksOf(p *record) (marks [len(ir.Marks{})]*ir.Expr) {
	for i, f := range c.packetType().fields {
		switch in := f.input; {
		case in == nil || !in.Assigned:
		case p == nil:
			marks[in.Slot] = in.Read()
		default:
			marks[in.Slot] = p.fields[i]
		}
	}
	return marks
}
