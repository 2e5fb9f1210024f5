// Package rtl holds the hand-written Verilog that emitted designs are built on.
//
// Each file is one module, whose optional features stand between `ifdef QDC_… and `endif.
// A design gets a copy with just the features that it needs, under a name of its own, so
// it has no dead logic, and two designs can share a chip.
package rtl

import (
	"embed"
	"slices"
	"strings"
)

//go:embed *.v
var files embed.FS

// prefix starts the name of every module here.
const prefix = "qdc_"

// Module returns the source of a part, such as "queues", with only the named features.
// Its module is called name, and those that it instantiates start with design and an underscore.
func Module(part, design, name string, features ...string) []byte {
	text, err := files.ReadFile(part + ".v")
	if err != nil {
		panic("rtl: " + err.Error())
	}
	// A name of the design's could itself start with the prefix, so both are replaced in one pass.
	names := strings.NewReplacer("module "+prefix+part, "module "+name, prefix, design+"_")
	return []byte(names.Replace(specialize(string(text), features)))
}

// specialize resolves the conditionals on features, and leaves all others as they are.
func specialize(text string, features []string) string {
	type conditional struct{ ours, holds bool }
	var open []conditional
	var b strings.Builder
	for line := range strings.Lines(text) {
		directive, macro, _ := strings.Cut(strings.TrimSpace(line), " ")
		ours := false
		switch last := len(open) - 1; directive {
		case "`ifdef", "`ifndef":
			var feature string
			feature, ours = strings.CutPrefix(macro, "QDC_")
			open = append(open, conditional{ours, slices.Contains(features, feature) == (directive == "`ifdef")})
		case "`else":
			ours, open[last].holds = open[last].ours, !open[last].holds
		case "`endif":
			ours, open = open[last].ours, open[:last]
		}
		hidden := slices.ContainsFunc(open, func(c conditional) bool { return c.ours && !c.holds })
		if repeatsBlank := line == "\n" && strings.HasSuffix(b.String(), "\n\n"); !ours && !hidden && !repeatsBlank {
			b.WriteString(line)
		}
	}
	return b.String()
}
