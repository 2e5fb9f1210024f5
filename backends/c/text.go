package c

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"github.com/qdc/qdc/ir"
)

// reserved holds the keywords of C and C++, and the lower-case macros of common headers.
const reserved = `alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char class co_await co_return
co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype default delete do double
dynamic_cast else enum errno explicit export extern false float for friend goto i386 if inline int linux long mutable namespace
new noexcept noreturn not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
return short signed sizeof static static_assert static_cast stderr stdin stdout struct switch template this thread_local throw
true try typedef typeid typename typeof typeof_unqual union unix unsigned using virtual void volatile while xor xor_eq`

// scope hands out identifiers that differ from each other and from the reserved words.
type scope map[string]bool

func newScope(taken ...string) scope {
	s := scope{}
	for _, word := range append(strings.Fields(reserved), taken...) {
		s[word] = true
	}
	return s
}

// name returns a free identifier that is close to the wanted one.
func (s scope) name(wanted string) string {
	// Names in capitals can be macros, and those that end in _t can be types.
	if wanted[0] == '_' || wanted == strings.ToUpper(wanted) {
		wanted = "v_" + strings.TrimLeft(wanted, "_")
	}
	for s[wanted] || strings.HasSuffix(wanted, "_t") {
		wanted += "_"
	}
	s[wanted] = true
	return wanted
}

// Quote returns text as a string literal of C or C++.
func Quote(text string) string {
	var b strings.Builder
	for i, c := range []byte(text) {
		switch {
		case c == '"' || c == '\\' || c == '?' && i > 0 && text[i-1] == '?':
			b.WriteString(`\` + string(c))
		case c < ' ' || c > '~':
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	return `"` + b.String() + `"`
}

// comment returns text as comment lines at an indent. No line can continue onto the next, or hide a character.
func comment(indent, text string) string {
	var b strings.Builder
	for line := range strings.Lines(strings.TrimSpace(text)) {
		line = strings.Map(func(r rune) rune {
			if unicode.IsPrint(r) {
				return r
			}
			return ' '
		}, line)
		for strings.Contains(line, "??") {
			line = strings.ReplaceAll(line, "??", "? ?")
		}
		b.WriteString(strings.TrimRight(indent+"// "+line, ` \`) + "\n")
	}
	return b.String()
}

// intRange is what an int holds. The header checks that.
var intRange = ir.Range{Lo: -math.MaxInt32, Hi: math.MaxInt32}

func literal(v int64) string {
	if intRange.Has(v) {
		return fmt.Sprint(v)
	}
	if v > 0 && v&(v+1) == 0 {
		return fmt.Sprintf("INT64_C(%#x)", v)
	}
	return fmt.Sprintf("INT64_C(%d)", v)
}

const wideType = "int64_t"

// typeOf is the narrowest type for a range that C promotes to a signed one, so no subtraction wraps.
func typeOf(unit ir.Unit, r ir.Range) string {
	switch {
	case unit == ir.Bool:
		return "bool"
	case ir.Unsigned(8).Covers(r):
		return "uint8_t"
	case ir.Unsigned(16).Covers(r):
		return "uint16_t"
	case intRange.Covers(r):
		return "int32_t"
	}
	return wideType
}

const lineWidth = 110

// wrap breaks a long line of code at the operators that bind most loosely.
func wrap(indent, line string) string {
	var b strings.Builder
	for margin := indent; ; margin = indent + "        " {
		cut := -1
		if len(margin)+len(line) > lineWidth {
			cut = breakPoint(line, lineWidth-len(margin))
		}
		if cut < 0 {
			return b.String() + margin + line + "\n"
		}
		b.WriteString(margin + line[:cut] + "\n")
		line = line[cut+1:]
	}
}

// breakPoint returns the space at which to break a line, or -1. No string that is wrapped has a comma or an operator.
func breakPoint(line string, room int) int {
	loosestFirst := []string{", ", " : ", " ? ", " || ", " && ", " + ", " - "}
	best, bestRank, depth := -1, math.MaxInt, 0
	for i := 0; i < len(line) && (i <= room || best < 0); i++ {
		switch line[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		for looseness, mark := range loosestFirst {
			if rank := depth*len(loosestFirst) + looseness; rank <= bestRank && i > room/5 && strings.HasPrefix(line[i:], mark) {
				best, bestRank = i+strings.Index(mark, " "), rank
			}
		}
	}
	return best
}
