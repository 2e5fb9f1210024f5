package lang_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/qdc/qdc/event"
	"github.com/qdc/qdc/goldenmodel"
	"github.com/qdc/qdc/lang"
)

// counted sends some packets of 1500 bytes through a discipline, and returns its counters.
func counted(t *testing.T, d *lang.Discipline, packets int) []int64 {
	t.Helper()
	var events []event.Event
	for i := range int64(packets) {
		events = append(events, event.Event{Kind: event.Arrive, Tick: 2000 * i, ID: i, Length: 1500})
	}
	m := goldenmodel.New(d.Program)
	if _, err := m.Run(t.Context(), append(events, event.Drain), nil); err != nil {
		t.Fatal(err)
	}
	counters, _ := m.Counters(t.Context())
	return counters
}

func TestChancesHaveTheirFrequency(t *testing.T) {
	const packets = 4000
	cases := []struct {
		condition string
		want      float64
	}{
		{"chance(1 - x)", 0.75}, {"chance(x * x)", 0.0625}, {"chance(min(2 * x, 1))", 0.5}, {"x < 1", 1},
		{"chance(q.count >= 0 ? 1 : 0)", 1}, {"chance(p.length > 64B ? 1 : 0)", 1},
		{"chance(p.length > 64B ? 0.5 : 0.1)", 0.5}, {"chance(p.length < 64B ? x : 1)", 1},
		{"chance(x * (fraction(2) - x))", 0.4375}, {"chance(fine * (2 - fine))", 0.4375},
		{"chance(x * three)", 0.75}, {"chance(x / 2)", 0.125}, {"chance(x / 5)", 0.05}, {"chance(x - 0.5)", 0},
		{"100 * x > 24 && 100 * x < 26", 1}, {"x * three < 1", 1}, {"floor(x * p.length) == 375B", 1},
		{"ceil(x * three) == 1 && round(x * three) == 1 && floor(x * three) == 0", 1},
		{"tenth == 0.1 && tenth < 0.2", 1}, {"chance(fraction(three, 2))", 0.75}, {"chance(either(false))", 1},
		{"chance(fraction(three) / 12)", 0.25}, {"chance(x / three)", 1.0 / 12}, {"chance(tenth / x)", 0.4},
		{"chance(fraction(p.length) / (p.length * 4))", 0.25}, {"chance(fine / (1 - fine))", 1.0 / 3}, {"1 / x == 4", 1},
		{"chance((three << 16) / 12)", 0.25},
		// The view of a probability as a count out of 65,536.
		{"random(16) < x", 0.25}, {"random(16) < 2 * x", 0.5}, {"random(16) * 6 < x * three", 0.125},
		{"count(x) == 16384 && x == 16384 && x > three", 1}, {"chance(65536 - x)", 0.75}, {"chance(three * 16384)", 0.75},
		{"(x * p.length) >> 16 == 375B", 1}, {"x * p.length / 65536 == 375B", 1}, {"chance((x * x) >> 16)", 0.0625},
		{"x * p.length < (p.length << 16)", 1}, {"random(16) < (true ? 1 : x)", 1}, {"random(16) < either(false)", 1},
	}
	text := fmt.Sprintf(`param x: probability = 0.25 param tenth: probability = 0.1 param fine: probability<32> = 0.25
		param three: count = 3 counter hits[%d]
		fn either(low: bool) { if low { return x } return 1 }
		on arrive(p) {`, len(cases))
	for i, c := range cases {
		text += fmt.Sprintf("\nif %s { hits[%d] += 1 }", c.condition, i)
	}
	for i, hits := range counted(t, mustCompile(t, whole(text+" q.push(p) }")), packets) {
		c := cases[i]
		if deviation := math.Sqrt(packets * c.want * (1 - c.want)); math.Abs(float64(hits)-packets*c.want) > 4*deviation {
			t.Errorf("%s held for %d of %d packets, want about %v", c.condition, hits, packets, packets*c.want)
		}
	}
}

func TestStoresOfProbabilities(t *testing.T) {
	for statements, want := range map[string]int64{
		"coarse = p.length > 64B ? 1 : 0  fine = coarse": 1 << 32,
		"coarse += 0.01  fine = coarse":                  655 << 16,
		"coarse += 0.75  coarse += 0.75  fine = coarse":  1 << 32,
		"fine -= 0.5": 0,
		"fine += 1 / (1 << 32)  fine += fraction(2, 32)":  3,
		"fine = 0.5  fine = fine * fine":                  1 << 30,
		"fine = 0.5  fine += fraction(-3 * 256, 40)":      1<<31 - 3,
		"fine = 0.75  coarse = fine  fine = coarse >> 1":  3 << 29,
		"p.odds = 0.5  p.odds += 0.25  fine = 1 - p.odds": 1 << 30,
		"coarse = 0.5  fine = 0.375  if let i = least k in 0..2 by (k == 0 ? coarse : fine / 1 * 1) { fine = fraction(i, 32) }": 1,
	} {
		d := mustCompile(t, whole(`var coarse: probability var fine: probability<32> counter total packet { odds: probability }
			on arrive(p) { `+statements+`  total += count(fine << 16)  q.push(p) }`))
		if got := counted(t, d, 1)[0]; got != want {
			t.Errorf("%s: got %d steps of 2^-32, want %d", statements, got, want)
		}
	}
}

// formula is an expression on probabilities, and its value in plain arithmetic.
type formula struct {
	text  string
	value float64
}

// formulas makes random formulas of the probabilities a, b and c, and the truth values yes and no.
type formulas struct {
	*rand.Rand
	names []formula
}

func (g formulas) constant() formula {
	v := []float64{0, 1, 1, 0.5, 0.25, 0.875}[g.IntN(6)]
	return formula{fmt.Sprint(v), v}
}

func (g formulas) choice(a, b formula) formula {
	format := []string{"(%s ? %s : %s)", "choose(%s, %s, %s)"}[g.IntN(2)]
	if min(a.value, b.value) < 0 || max(a.value, b.value) > 1 {
		format = "(%s ? %s : %s)"
	}
	if g.IntN(2) == 0 {
		return formula{fmt.Sprintf(format, "yes", a.text, b.text), a.value}
	}
	return formula{fmt.Sprintf(format, "no", a.text, b.text), b.value}
}

func (g formulas) next(depth int) formula {
	if depth == 0 {
		return g.names[g.IntN(len(g.names))]
	}
	a, b := g.next(depth-1), g.next(g.IntN(depth))
	switch g.IntN(5) {
	case 0:
		b = g.constant()
	case 1:
		b = g.choice(g.constant(), g.constant())
	}
	if g.IntN(2) == 0 {
		a, b = b, a
	}
	switch g.IntN(7) {
	case 0:
		return formula{"(" + a.text + " + " + b.text + ")", a.value + b.value}
	case 1:
		return formula{"(" + a.text + " - " + b.text + ")", a.value - b.value}
	case 2:
		return formula{"(" + a.text + " * " + b.text + ")", a.value * b.value}
	case 3:
		return formula{"min(" + a.text + ", " + b.text + ")", min(a.value, b.value)}
	case 4:
		return formula{"max(" + a.text + ", " + b.text + ")", max(a.value, b.value)}
	case 5:
		return g.choice(a, b)
	}
	a, n := g.next(depth-1), 2+g.IntN(3)
	return formula{fmt.Sprintf("(%d * %s)", n, a.text), float64(n) * a.value}
}

// Each formula is computed with its names as constants, which fold, and as parameters, which don't.
func TestProbabilitiesFollowPlainArithmetic(t *testing.T) {
	const perProgram, offset, tolerance = 20, 256, 1.0 / (1 << 20)
	for seed := range uint64(30) {
		g := formulas{Rand: rand.New(rand.NewPCG(seed, 0))}
		declarations := "KIND yes: bool = true KIND no: bool = false\n"
		for _, name := range []string{"a", "b", "c"} {
			bits := []int{16, 16, 24, 32}[g.IntN(4)]
			steps := []int64{0, 1, 1 << bits, g.Int64N(1 << bits), g.Int64N(1 << bits), g.Int64N(1 << bits)}[g.IntN(6)]
			g.names = append(g.names, formula{name, math.Ldexp(float64(steps), -bits)})
			declarations += fmt.Sprintf("KIND %s: probability<%d> = %d / %d\n", name, bits, steps, int64(1)<<bits)
		}
		var left, right []formula
		var body string
		for i := range perProgram {
			x, y := g.next(1+g.IntN(3)), g.next(g.IntN(2))
			if g.IntN(3) == 0 {
				y = g.constant()
			}
			left, right = append(left, x), append(right, y)
			body += fmt.Sprintf("values[%d] += count((%s + fraction(%d)) << 12)\n", i, x.text, offset)
			body += fmt.Sprintf("if %s < %s { values[%d] += 1 }\n", x.text, y.text, perProgram+i)
		}
		text := whole(declarations + fmt.Sprintf(`counter values[%d]
			fn choose(left: bool, x: probability, y: probability) { if left { return x } return y }
			on arrive(p) { %s q.push(p) }`, 2*perProgram, body))
		folded := counted(t, mustCompile(t, strings.ReplaceAll(text, "KIND", "const")), 1)
		unfolded := counted(t, mustCompile(t, strings.ReplaceAll(text, "KIND", "param")), 1)
		for i, x := range left {
			for form, counters := range map[string][]int64{"folded": folded, "unfolded": unfolded} {
				if got := math.Ldexp(float64(counters[i]), -28) - offset; math.Abs(got-x.value) > tolerance {
					t.Errorf("seed %d, %s: %s is %v, want %v", seed, form, x.text, got, x.value)
				}
				y := right[i]
				if less := counters[perProgram+i] == 1; less != (x.value < y.value) && math.Abs(x.value-y.value) > tolerance {
					t.Errorf("seed %d, %s: %s < %s is %v", seed, form, x.text, y.text, less)
				}
			}
		}
	}
}

func TestAPickCanRangeOverAnArraysSize(t *testing.T) {
	for _, bounds := range []string{"0..levels", "0..=levels - 1", "0..=last", "0..min(levels, 128)", "1..min(levels, other)"} {
		for _, levels := range []int64{4, 8} {
			d := mustCompile(t, whole(`param levels: count = 8 param other: count = 100 const last = levels - 1
				var cells[levels]: count counter chosen
				on arrive(p) {
					cells[last] = 1
					if let k = first i in `+bounds+` where cells[i] > 0 { chosen += k }
					q.push(p)
				}`), fmt.Sprint("levels=", levels))
			if got := counted(t, d, 1)[0]; got != levels-1 {
				t.Errorf("%s with levels=%d: got %d", bounds, levels, got)
			}
		}
	}
}

func TestTheManualListsTheReservedWords(t *testing.T) {
	read := func(path string) string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	grammar, _, _ := strings.Cut(read("../internal/syntax/parser/QD.g4"), "// The unit is part")
	unreserved := regexp.MustCompile(`(?m)^unreserved:.*`).FindString(grammar)
	var want []string
	for _, match := range regexp.MustCompile(`'([a-z]+)'`).FindAllStringSubmatch(grammar, -1) {
		if !strings.Contains(unreserved, match[0]) {
			want = append(want, match[1])
		}
	}
	slices.Sort(want)
	listed := regexp.MustCompile("These words are reserved: `([^`]*)`").FindStringSubmatch(read("../docs/language.md"))
	if want = slices.Compact(want); listed == nil || !slices.Equal(strings.Fields(listed[1]), want) {
		t.Errorf("docs/language.md lists %q, want %v", listed, want)
	}
}
