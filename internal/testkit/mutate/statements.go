package mutate

import (
	"regexp"
	"strings"

	"github.com/qdc/qdc/backends/bmv2"
)

var (
	comparison = regexp.MustCompile(` (<|<=|>|>=|==|!=) `)
	constant   = regexp.MustCompile(`[ (-](0x[0-9a-f]+|\d+)\b`)
	p4Write    = regexp.MustCompile(`^\s*[\w.]+( = |\.write\().*;\s*$`)
	cWrite     = regexp.MustCompile(`^\s+(\w+->|\*\()[^=]*( [-+]?= .*|\+\+|--);\s*$`)
)

// P4 lists the mutants of the statements in the generated part of a bmv2 program.
func P4(program *bmv2.Program) []TextMutant {
	return p4Statements(program.Generated, strings.Index(program.Text, program.Generated))
}

// P4Source lists the mutants of the rest, which comes from p4src.
func P4Source(program *bmv2.Program) []TextMutant {
	before, after, _ := strings.Cut(program.Text, program.Generated)
	return append(p4Statements(before, 0), p4Statements(after, len(program.Text)-len(after))...)
}

func p4Statements(text string, offset int) []TextMutant {
	return statements(text, offset, func(line string) bool { return strings.TrimSpace(line) == "apply {" }, p4Write)
}

// C lists the mutants of the functions in a discipline's C.
func C(text string) []TextMutant {
	return statements(text, 0, func(line string) bool { return line == "{\n" }, cWrite)
}

// statements mutates the lines from each that opens a body to the next brace in the first column.
func statements(text string, offset int, opens func(line string) bool, write *regexp.Regexp) (mutants []TextMutant) {
	inBody := false
	for line := range strings.Lines(text) {
		code, _, _ := strings.Cut(line, `"`)
		switch l := (textLine{line, offset, &mutants}); {
		case opens(line), strings.HasPrefix(line, "}"):
			inBody = opens(line)
		case inBody && !strings.HasPrefix(strings.TrimSpace(line), "//"):
			for _, at := range comparison.FindAllStringSubmatchIndex(code, -1) {
				l.flip(at[2], at[3])
			}
			if l.raise(constant, code); write.MatchString(line) {
				l.add(Write, 0, len(line), "\n")
			}
		}
		offset += len(line)
	}
	return mutants
}
