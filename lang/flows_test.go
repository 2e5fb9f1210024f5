package lang_test

import (
	"strings"
	"testing"

	"github.com/qdc/qdc/lang"
)

func TestAProgramHasJustTheInputsThatItUses(t *testing.T) {
	for text, want := range map[string]string{
		"struct Turn { flow: count } var ecn: count":                                     "",
		"packet { flow: count } on arrive(p) { p.flow = 1 q.push(p) }":                   "",
		"var n: count on arrive(p) { n = p.flow q.push(p) }":                             "flow",
		"on arrive(p) { p.ecn = p.dscp & 3 q.push(p) }":                                  "ecn= dscp",
		"param on_: bool = false on arrive(p) { if fixed(on_) { p.ecn = 3 } q.push(p) }": "",
		"packet { ecn: count from sideband } on arrive(p) { p.ecn = 9 q.push(p) }":       "ecn",
		"queue by_flow: packet by flow":                                                  "flow",
	} {
		var got []string
		for _, in := range mustCompile(t, whole(text)).Program.Fields {
			got = append(got, in.Name+map[bool]string{true: "="}[in.Assigned])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got the inputs %q, want %q", text, got, want)
		}
	}
}

func TestTheNewWordsAreStillNames(t *testing.T) {
	for _, word := range []string{"every", "from", "payload", "sideband", "at", "most", "flow", "ecn", "pow", "exp", "fixed"} {
		mustCompile(t, whole(strings.ReplaceAll(`var W: count packet { W: count }
			on arrive(p) { W = p.W while W > 0 && !q.empty { drop q.pop(), W } q.push(p) }`, "W", word)))
	}
}

func TestHostPowers(t *testing.T) {
	for expr, want := range map[string]int64{
		"pow(2, 10)": 1024, "pow(16, 0.25)": 2, "pow(0.5, -3)": 8, "pow(-2, 3) + 9": 1, "exp(0)": 1, "pow(0, 0)": 1,
		"floor(1000000 * exp(1))": 2718281, "floor(1000000 * pow(0.998, 5000))": 44, "floor(exp(-100000))": 0,
	} {
		if got := mustCompile(t, whole("var v: count = "+expr)).Program.Vars[0].Init; got != want {
			t.Errorf("got %s = %d, want %d", expr, got, want)
		}
	}
	if got := mustCompile(t, whole("fn pow(x: count) = x + 1 var v: count = pow(4)")).Program.Vars[0].Init; got != 5 {
		t.Errorf("got %d from the program's own pow, want 5", got)
	}
}

func TestADivisorOrAPeriodCannotBeSetToZero(t *testing.T) {
	d := mustCompile(t, whole("param parts: count = 3 param gap: duration = 1ms var x: count on every gap { x = x / parts }"))
	_, err := d.With([]lang.Setting{{Name: "parts", Value: "0"}})
	wantError(t, err, "the divisor could be 0 (with parts=0)")
	_, err = d.With([]lang.Setting{{Name: "gap", Value: "0"}})
	wantError(t, err, "the period is 0 ticks")
}
