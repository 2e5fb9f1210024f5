package lang_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/qdc/qdc/ir"
	"github.com/qdc/qdc/lang"
)

// numbered joins n copies of a format, which is given each one's number.
func numbered(format, between string, n int) string {
	list := make([]string, n)
	for i := range list {
		list[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(list, between)
}

func formatted(format string) func(int) string {
	return func(n int) string { return fmt.Sprintf(format, n) }
}

// Each limit of docs/language.md is reached, and one more is refused.
func TestLimits(t *testing.T) {
	for name, c := range map[string]struct {
		limit  int
		source func(n int) string
		want   string
	}{
		"size": {lang.MaxSourceBytes, func(n int) string { return "//" + strings.Repeat("x", n-len(whole("//"))) }, "larger than the limit of 256 KiB"},
		"ifs": {lang.MaxNesting, func(n int) string {
			return "on serve {" + strings.Repeat("if q.empty {", n) + strings.Repeat("}", n+1)
		}, "nested deeper than the limit"},
		"classes":       {ir.MaxClasses, formatted("classes %d"), "got 129 classes, want 1 to 128"},
		"list":          {ir.MaxClasses, func(n int) string { return "param w: [classes]count = [" + numbered("%d", ",", n) + "]" }, "got 129 classes"},
		"array":         {ir.MaxEntries, formatted("queue many[%d]: packet"), "got 65537 entries, want 1 to 65536"},
		"own depth":     {lang.MaxDepth, formatted("queue own: packet depth %d"), "got a depth of 16777217, want 1 to 16777216"},
		"queues":        {ir.MaxClasses, func(n int) string { return "queue " + numbered("q%d", ",", n) + ": packet" }, "got 129 queues"},
		"candidates":    {ir.MaxClasses, formatted("on serve { if let i = first k in 0..%d where q.count == k { } }"), "limit of 128 candidates"},
		"sum":           {ir.MaxClasses, formatted("on serve { let n = sum k in 0..%d: q.count }"), "more than the limit of 128"},
		"depth":         {lang.MaxDepth, formatted("default depth = %d"), "outside the limits of 1 to 16777216"},
		"table":         {lang.MaxTable, formatted("table t[i in 0..%d]: count = i"), "with N from 1 to 4096"},
		"iterations":    {65536, formatted("on serve { for i in 0..%d { } }"), "more than the limit of 65536"},
		"mtu":           {1_048_320, formatted("default mtu = %dB"), "outside the limits of 1 to 1048320B"},
		"overhead":      {255, formatted("default overhead = %dB"), "want 0 to 255B"},
		"fields":        {64, func(n int) string { return "struct Wide {" + numbered("f%d: bool", ",", n) + "}" }, "limit of 64 fields"},
		"name":          {64, func(n int) string { return "var " + strings.Repeat("x", n) + ": bool" }, "limit of 64 characters"},
		"field name":    {64, func(n int) string { return "packet {" + strings.Repeat("x", n) + ": bool }" }, "limit of 64 characters"},
		"struct's name": {64, func(n int) string { return "struct X" + strings.Repeat("x", n-1) + " { a: bool }" }, "limit of 64 characters"},
		"reasons": {61, func(n int) string {
			return "on arrive(p) {" + numbered("if q.count == %[1]d { drop p, r%[1]d; return }", "\n", n) + "q.push(p) }"
		}, "limit of 61 drop reasons"},
	} {
		t.Run(name, func(t *testing.T) {
			mustCompile(t, whole(c.source(c.limit)))
			_, err := compile("test.qd", whole(c.source(c.limit+1)))
			wantError(t, err, c.want)
		})
	}
}

// Each of these would take the stack, or all memory or time, if nothing stopped it.
func TestRunawaySourcesAreRefused(t *testing.T) {
	const many = 20_000
	doubling := func(n int, format string) (text string) {
		for i := range n {
			text += fmt.Sprintf(format+"\n", i+1, i)
		}
		return text
	}
	for name, c := range map[string][2]string{
		"brackets":  {"const a = " + strings.Repeat("(", many), "nested deeper"},
		"indexes":   {"const a = " + strings.Repeat("b[", many), "nested deeper"},
		"negations": {"const a = " + strings.Repeat("-", many) + "1", "nested deeper"},
		"choices":   {"const a = " + strings.Repeat("b ? c : ", many) + "1", "nested deeper"},
		"blocks":    {"on serve " + strings.Repeat("{ loop ", many), "nested deeper"},
		"else":      {"on serve { " + strings.Repeat("if b { } else ", many/2), "nested deeper"},
		"chain":     {"const a = 1" + strings.Repeat(" + 1", many), "chained or nested deeper"},
		"constants": {"const start = c2000\n" + doubling(2000, "const c%d = c%d") + "const c0 = 1", "chained or nested deeper"},
		"calls":     {"fn f0() = q.count\n" + doubling(40, "fn f%d() = max(f%[2]d(), f%[2]d())") + "on serve { let n = f40() }", "limit of 1000000 steps"},
		"sharing":   {"fn f0(n: count) = n\n" + doubling(40, "fn f%d(n: count) = f%d(n ^ (n >> 1))") + "on serve { let n = f40(q.count) }", "limit of 200000 operations"},
		"ranges":    {"const a = sum i in 0..4096: sum j in 0..4096: sum k in 0..4096: i", "limit of 1000000 steps"},
		"guards":    {"fn f() {" + strings.Repeat("if q.empty { return }", many/4) + "}", "chained or nested deeper"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := compile("test.qd", whole(c[0]))
			wantError(t, err, c[1])
		})
	}
}

func TestErrorsAreCapped(t *testing.T) {
	_, err := compile("test.qd", whole(numbered("const c%d = missing", "\n", 100)))
	if list, _ := err.(lang.ErrorList); len(list) != 20 { //nolint:errorlint // Compile promises this type
		t.Errorf("got %d errors, want 20", len(list))
	}
}
