package mutate

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
)

var (
	p4Comparison = regexp.MustCompile(` (<|<=|>|>=|==|!=) `)
	p4Constant   = regexp.MustCompile(`[ (-](0x[0-9a-f]+|\d+)\b`)
	p4Write      = regexp.MustCompile(`^\s*[\w.]+( = |\.write\().*;\s*$`)
)

// P4Mutant is a fault in a program's text.
type P4Mutant struct {
	Mutant
	from, to    int
	replacement string
}

// Apply returns the text that the mutant was found in, with the fault.
func (m P4Mutant) Apply(text string) string { return text[:m.from] + m.replacement + text[m.to:] }

// P4 lists the mutants of the statements in the generated part of a bmv2 program.
func P4(program *bmv2.Program) (mutants []P4Mutant) {
	inBody, offset := false, strings.Index(program.Text, program.Generated)
	for line := range strings.Lines(program.Generated) {
		code := strings.TrimSpace(line)
		switch {
		case code == "apply {", strings.HasPrefix(line, "}"):
			inBody = code != "}"
		case inBody && !strings.HasPrefix(code, "//"):
			mutants = append(mutants, p4Line(line, offset)...)
		}
		offset += len(line)
	}
	return mutants
}

func p4Line(line string, offset int) (mutants []P4Mutant) {
	add := func(kind Kind, from, to int, replacement string) {
		change := fmt.Sprintf("%s to %s", line[from:to], replacement)
		if kind == Write {
			change = "removed"
		}
		mutants = append(mutants, P4Mutant{Mutant{kind, change, strings.TrimSpace(line)}, offset + from, offset + to, replacement})
	}
	for _, at := range p4Comparison.FindAllStringSubmatchIndex(line, -1) {
		for _, op := range flips[line[at[2]:at[3]]] {
			add(Comparison, at[2], at[3], op)
		}
	}
	for _, at := range p4Constant.FindAllStringSubmatchIndex(line, -1) {
		if value, err := strconv.ParseUint(line[at[2]:at[3]], 0, 64); err == nil {
			add(Constant, at[2], at[3], strconv.FormatUint(value+1, 10))
		}
	}
	if p4Write.MatchString(line) {
		add(Write, 0, len(line), "\n")
	}
	return mutants
}
