package mutate

import (
	"regexp"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
)

var (
	p4Comparison = regexp.MustCompile(` (<|<=|>|>=|==|!=) `)
	p4Constant   = regexp.MustCompile(`[ (-](0x[0-9a-f]+|\d+)\b`)
	p4Write      = regexp.MustCompile(`^\s*[\w.]+( = |\.write\().*;\s*$`)
)

// P4 lists the mutants of the statements in the generated part of a bmv2 program.
func P4(program *bmv2.Program) (mutants []TextMutant) {
	inBody, offset := false, strings.Index(program.Text, program.Generated)
	for line := range strings.Lines(program.Generated) {
		code := strings.TrimSpace(line)
		switch {
		case code == "apply {", strings.HasPrefix(line, "}"):
			inBody = code != "}"
		case inBody && !strings.HasPrefix(code, "//"):
			mutateP4(textLine{line, offset, &mutants})
		}
		offset += len(line)
	}
	return mutants
}

func mutateP4(l textLine) {
	for _, at := range p4Comparison.FindAllStringSubmatchIndex(l.text, -1) {
		l.flip(at[2], at[3])
	}
	l.raise(p4Constant, l.text)
	if p4Write.MatchString(l.text) {
		l.add(Write, 0, len(l.text), "\n")
	}
}
