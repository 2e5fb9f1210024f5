package mutate

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	// rtlStatement is a store or a wire on a line of its own: all up to its target, the target, and the value.
	rtlStatement = regexp.MustCompile(`^(\s*(?:if \(.*\) )?)((?:wire (?:\[.*?\] )?|assign )?\w+(?:\[[^\]]*\])? <?= )(.*);\s*(?://.*)?$`)
	rtlCondition = regexp.MustCompile(`^(\s*(?:end else )?if \()(.*)(\) (?:begin|\w+(?:\[[^\]]*\])? <= .*;))\s*$`)
	rtlOperator  = regexp.MustCompile(` (<|<=|>|>=|==|!=|&&|\|\||\+|-) `)
	// rtlConstant finds the parts of an expression that must be constant: selects and replications.
	rtlConstant = regexp.MustCompile(`\[[^\]]*\]|\{[^{},]*\{`)
)

// RTL does for the text of a hand-written module what Verilog does for a core. Its mutants follow those that are given. It
// changes the statements that fit on a line, up to where the module's checks of itself begin.
func RTL(text string, mutants []Mutant) (string, []Mutant) {
	v, inBody, inChecks := &verilog{mutants: mutants}, false, false
	var out strings.Builder
	for line := range strings.SplitSeq(text, "\n") {
		code := strings.TrimSpace(line)
		switch v.line = code; {
		case code == ");" && !inBody:
			inBody = true
			line += fmt.Sprintf("\ninteger %[1]s;\ninitial if (!$value$plusargs(\"%[1]s=%%d\", %[1]s)) %[1]s = -1;", selector)
		case code == "`ifndef SYNTHESIS", code == "`ifdef FORMAL":
			inChecks = true
		case inBody && !inChecks && !strings.Contains(code, "unused"):
			line = v.rtlLine(line)
		}
		out.WriteString(line + "\n")
	}
	return out.String(), v.mutants
}

func (v *verilog) chosen(kind Kind, change string) string {
	v.add(kind, change)
	return fmt.Sprint(selector, " == ", len(v.mutants)-1)
}

func (v *verilog) rtlLine(line string) string {
	if m := rtlCondition.FindStringSubmatch(line); m != nil && strings.HasSuffix(m[3], "begin") {
		return m[1] + v.rtlExpr(m[2]) + m[3]
	}
	m := rtlStatement.FindStringSubmatch(line)
	if m == nil {
		return line
	}
	guard, statement := m[1], m[2]+v.rtlExpr(m[3])+";"
	if c := rtlCondition.FindStringSubmatch(guard + "begin"); c != nil {
		guard = c[1] + v.rtlExpr(c[2]) + ") "
	}
	if strings.HasSuffix(m[2], "<= ") {
		statement = fmt.Sprintf("begin if (!(%s)) %s end", v.chosen(Write, "removed"), statement)
	}
	return guard + statement
}

// rtlExpr chooses among an expression and a copy of it for each operator that is changed.
func (v *verilog) rtlExpr(expr string) string {
	mutated := expr
	masked := rtlConstant.ReplaceAllStringFunc(expr, func(part string) string { return strings.Repeat("_", len(part)) })
	for _, at := range rtlOperator.FindAllStringSubmatchIndex(masked, -1) {
		old, kind := expr[at[2]:at[3]], Comparison
		others := flips[old]
		if others == nil {
			others, kind = []string{swaps[old]}, Operator
		}
		for _, other := range others {
			changed := expr[:at[2]] + other + expr[at[3]:]
			mutated = fmt.Sprintf("%s ? (%s) : (%s)", v.chosen(kind, "to "+changed), changed, mutated)
		}
	}
	return mutated
}
