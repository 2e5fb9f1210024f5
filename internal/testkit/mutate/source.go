package mutate

import (
	"regexp"
	"strings"
)

var (
	qdOperator = regexp.MustCompile(` (<|<=|>|>=|==|!=|\+|-|\+=|-=|&&|\|\|) |\b(min|max|pop|pop_back)\(`)
	qdConstant = regexp.MustCompile(`[ (\[](\d+)`)
	qdWrite    = regexp.MustCompile(`^\s+[\w.\[\]]+( [-+]?= .*|\(.*\))\s*$`)
	// The lines that start so can't change what a handler does, or are the host's.
	qdSkipped = regexp.MustCompile(`^\s*(//|"|require |param |default |import |discipline )`)
)

// swaps lists what each of the other operators is changed to.
var swaps = map[string]string{
	"+": "-", "-": "+", "+=": "-=", "-=": "+=", "&&": "||", "||": "&&", "min": "max", "max": "min", "pop": "pop_back", "pop_back": "pop",
}

// Source lists the mutants of a .qd file, in its promises and invariants too. Some don't compile.
func Source(text string) (mutants []TextMutant) {
	offset := 0
	for line := range strings.Lines(text) {
		code, _, _ := strings.Cut(line, `"`)
		if !qdSkipped.MatchString(line) {
			l := textLine{line, offset, &mutants}
			for _, at := range qdOperator.FindAllStringSubmatchIndex(code, -1) {
				from, to := max(at[2], at[4]), max(at[3], at[5])
				l.flip(from, to)
				if other, ok := swaps[code[from:to]]; ok {
					l.add(Operator, from, to, other)
				}
			}
			l.raise(qdConstant, code)
			if qdWrite.MatchString(line) {
				l.add(Write, 0, len(line), "\n")
			}
		}
		offset += len(line)
	}
	return mutants
}
