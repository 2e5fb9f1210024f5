package randprog

import (
	"fmt"
	"strings"

	"github.com/qdc/qdc/ir"
)

// input is a field of the packet that comes with the frame.
type input struct {
	field int
	slot  ir.Slot
	span  ir.Range
}

func (g *generator) addInput(f field, slot ir.Slot, span ir.Range) {
	g.inputs = append(g.inputs, input{len(g.packet.fields), slot, span})
	g.packet.fields = append(g.packet.fields, f)
}

// declareInputs gives the packet fields from its headers, its payload and the sideband. It
// returns the text of those that need declaring.
func (g *generator) declareInputs() (texts []string) {
	for _, in := range ir.HeaderInputs() {
		if g.has(Headers) && !g.oneIn(4) {
			g.addInput(field{in.Name, typ{unit: count, span: in.Range}, in.CanAssign()}, in.Slot, in.Range)
		}
	}
	if !g.has(OwnInputs) {
		return nil
	}
	for i := range oneOf(g, 1, 1, 2, 3, ir.MaxOwnInputs) {
		f, origin := field{g.name("f"), g.anyType(), true}, "sideband"
		span := f.typ.span
		if g.oneIn(2) {
			bytes := oneOf(g, 1, 1, 2, 3, 4, 7)
			from := oneOf(g, 0, 1, g.IntN(65-bytes), 64-bytes)
			f.typ = g.integerType(oneOf(g, count, size), 8*bytes+oneOf(g, 0, 0, 3), false)
			origin, span = fmt.Sprintf("payload[%d..%d]", from, from+bytes), ir.Unsigned(8*bytes)
		}
		g.addInput(f, ir.FirstOwn+ir.Slot(i), span)
		texts = append(texts, strings.Join([]string{f.name + ":", f.typ.text, "from", origin}, " "))
	}
	return texts
}

// drawFields returns a few values of the inputs for an episode's packets to share, so that flows
// recur and keys tie.
func (g *generator) drawFields() []ir.Fields {
	if len(g.inputs) == 0 {
		return nil
	}
	choices := make([]ir.Fields, oneOf(g, 2, 5, 60))
	for i := range choices {
		for _, in := range g.inputs {
			choices[i][in.slot] = g.valueIn(in.span)
		}
	}
	return choices
}

// marksOf gives a decision the inputs that the compiled program assigns.
func (m *machine) marksOf(packet []int64) (marks ir.Marks) {
	for _, marked := range m.prog.Marked() {
		for _, in := range m.inputs {
			if in.slot == marked.Slot {
				marks[in.slot] = uint8(packet[in.field])
			}
		}
	}
	return marks
}
