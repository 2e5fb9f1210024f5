package verilog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/codegen/hdl"
)

// header returns the map as a C header.
func (m *RegisterMap) header(banner string) []byte {
	var b strings.Builder
	names := hdl.NewNames()
	macro := func(name string) hdl.Ident { return names.New(strings.ToUpper(m.Discipline + "_" + name)) }
	comment := func(text string) { fmt.Fprintf(&b, "/* %s */\n", hdl.CommentText(text)) }
	guard := macro("registers_h")
	comment(banner)
	comment("Byte offsets of 32-bit registers. A wider value has its high half 4 bytes on: take the low half first.")
	fmt.Fprintf(&b, "\n#ifndef %s\n#define %[1]s\n\n#define %s 0x%xu\n", guard, macro("id_value"), Identity)
	fmt.Fprintf(&b, "#define %s 0x%08xu\n#define %s 0x%xu\n", macro("layout_value"), m.Layout, macro("map_bytes"), 1<<m.AddressBits)
	for _, r := range m.Registers {
		b.WriteByte('\n')
		if r.Doc != "" {
			comment(r.Doc)
		}
		if r.Count > 1 {
			fmt.Fprintf(&b, "#define %s(i) (0x%04xu + %du * (i))\n#define %s %du\n", macro(r.Name), r.Address, r.Stride, macro(r.Name+"_count"), r.Count)
		} else {
			fmt.Fprintf(&b, "#define %s 0x%04xu\n", macro(r.Name), r.Address)
		}
		fmt.Fprintf(&b, "#define %s %d\n", macro(r.Name+"_bits"), r.Bits)
	}
	b.WriteString("\n#endif\n")
	return []byte(b.String())
}

// rdlEscapes keeps text from ending a string, and from SystemRDL's two preprocessors.
var rdlEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "`", "'", "<%", "< %")

func rdlText(text string) string { return rdlEscapes.Replace(hdl.CommentText(text)) }

// systemRDL returns the map in SystemRDL 2.0.
func (m *RegisterMap) systemRDL(banner string) []byte {
	var b strings.Builder
	fmt.Fprintf(&b, "// %s\n\naddrmap %s_port {\n  default accesswidth = 32;\n", rdlText(banner), m.Discipline)
	names := hdl.NewNames()
	for _, r := range m.Registers {
		width, access := 32*ceilDiv(r.Bits, 32), "sw = r; hw = w;"
		if r.Writable {
			access = "sw = rw; hw = r;"
		}
		register := func(reset int64, instance string) {
			fmt.Fprintf(&b, "\n  reg {\n    regwidth = %d;\n    desc = \"%s\";\n", width, rdlText(r.Doc))
			fmt.Fprintf(&b, "    field { %s } value[%d:0] = 0x%x;\n  } %s;\n", access, r.Bits-1, uint64(reset)&(1<<r.Bits-1), instance)
		}
		// The elements of an array in SystemRDL have one reset value, and nothing lies between them.
		switch sameReset := slices.Min(r.Reset) == slices.Max(r.Reset); {
		case r.Count == 1:
			register(r.Reset[0], fmt.Sprintf("%s @ 0x%x", names.New(r.Name), r.Address))
		case sameReset && r.Stride == width/8:
			register(r.Reset[0], fmt.Sprintf("%s[%d] @ 0x%x += %d", names.New(r.Name), r.Count, r.Address, r.Stride))
		default:
			for i, reset := range r.Reset {
				register(reset, fmt.Sprintf("%s @ 0x%x", names.New(fmt.Sprint(r.Name, "_", i)), r.Address+i*r.Stride))
			}
		}
	}
	b.WriteString("};\n")
	return []byte(b.String())
}
