package tofino_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/qdc/qdc/backends/tofino"
	"github.com/qdc/qdc/disciplines"
	"github.com/qdc/qdc/internal/testkit/p4test"
)

var (
	must   = p4test.Must
	wiring = tofino.Wiring{Ports: []int{16, 140}, Routes: map[string]int{"8": 16, "02:00:00:00:01:00": 140}, Other: 3}
)

func emit(t *testing.T, name, settings string, chip tofino.Chip) (*tofino.Program, error) {
	d := p4test.Load(t, name, settings)
	return tofino.Emit(d.Program, d.Rate, chip)
}

func TestGolden(t *testing.T) {
	program, err := emit(t, "dsf_ff", "", tofino.Tofino1)
	must(t, err)
	p4test.Golden(t, "testdata/dsf_ff.p4", program.Text)
}

func TestEachApproximationFitsAndItsOriginalDoesNot(t *testing.T) {
	for _, name := range strings.Fields("dsf ddf dsd rolling_priority token_bucket") {
		if _, err := emit(t, name, "", tofino.Tofino1); !errors.As(err, new(*tofino.RefusalError)) {
			t.Errorf("%s: got the error %v, want a refusal", name, err)
		}
		_, err := emit(t, disciplines.Approximation(name), "", tofino.Tofino1)
		must(t, err)
	}
	if name := disciplines.Approximation("qlbp"); name != "" {
		t.Errorf("qlbp has the approximation %s", name)
	}
}

// Each case is declarations, arrive and serve, or a FIFO's where one is empty. The line to
// be named ends with a comment of words from the limit.
func TestRefusalsNameTheLineAndTheLimit(t *testing.T) {
	const push, send = "q.push(p)", "if !q.empty { send q.pop() }"
	test := func(cond, limit string) string {
		return "if " + cond + " { // " + limit + "\n q.push(p) } else { drop p, no }"
	}
	for _, c := range [][3]string{
		{"", test("q.count < 9", "arrive reads a queue"), send},
		{"", test("now > long_ago + 5B && now - 5B > 0", "compared with a fixed tick"), send},
		{"", test("chance(0.5)", "draws random bits"), send},
		{"", test("(count(now) & 255) ^ 5 > 9", "keeps such values to sums"), send},
		{"var n: count<8>", "n += 1 // can wrap at 8 bits\n" + test("n > 5", ""), send},
		{"var t: time // running ahead of the clock", "t = max(t, now) + p.length\n" + test("t - now < 5B", ""), send},
		{"var t: time", "if t - now < 9B { t += p.length // however old it is\n q.push(p) } else { drop p, no }", send},
		{"var t: time\nvar u: time", "if p.length > 99B { t = now } else if p.length > 70B { u = now }\n" + test("t > u", "another stored time"), send},
		{"var a: bool // each depend on the other\nvar b: bool", "let c = a; a = !b; b = c\n" + test("a", ""), send},
		{"var t: time", "if t - now < 9B { if now - t > 70B {\n t = now } else if t > now { // another comparison\n t = now + 20B } q.push(p) } else { drop p, no }", send},
		{"var t: time", "if t - now + p.length < 9000B {\n t = max(t, now) + p.length // 2 inputs\n q.push(p) } else { drop p, no }", send},
		{"classes 5\nvar t: time // 4 actions", "if t - now < 90B * (count(p.class) + 1) { t = max(t, now) + p.length; q.push(p) } else { drop p, no }", send},
		{"var t: time", "if t - now < 3000000000B { // more than 32 bits\n t = max(t, now) + p.length; q.push(p) } else { drop p, no }", send},
		{"classes 3\nvar v[2]: bool", "v[p.length > 99B ? 1 : 0] = true\nv[count(p.class) & 1] = false // neither a constant nor\n" + test("v[0]", ""), send},
		{"", test("p.flow % 2 == 0", "no further than its ECN"), send},
		{"packet { n: count<8> from payload[0..1] } // no further than its ECN", test("p.n > 5", ""), send},
		{"", test("(count(now) & 255) / 3 > 9", "keeps such values to sums"), send},
		{"var on_time: bool\non every 1ms { // a timer changes state\n on_time = !on_time }", test("on_time", ""), send},
		{"queue r: packet by length // r is sorted", "r.push(p)", "if !r.empty { send r.pop() }"},
		{"counter seen", "seen += 1 // raises a counter\n" + push, send},
		{"struct Slot { n: count }\nqueue s: Slot", "s.push(Slot{1}) // holds records\n" + push, "if !s.empty { let x = s.pop() }\n" + send},
		{"classes 9\nqueue r[8]: packet // 8 priorities", "if p.length > 99B { r[count(p.class) & 7].push(p) } else { q.push(p) }", "if !r[0].empty { send r[0].pop() }\n" + send},
		{"", push, "if !q.empty { if now < q.head.arrival + 9B {\n wait until now + 1B // can't hold a queue back\n } send q.pop() }"},
		{"", push, "if q.count > 1 { // reads a queue's size\n send q.pop() }"},
		{"", push, "if !q.empty { let p = q.pop(); if p.length > 99B { send p }\n drop p, short } // rests after a drop"},
		{"", push, "if !q.empty && q.head.length < 99B {\n rest // rest while packets wait\n }\n" + send},
		{"", push, "if !q.empty { send q.pop_back() } // reaches inside a queue"},
		{"var turn: bool", push, "if !q.empty {\n turn = !turn // egress shares no state\n if turn { send q.pop() } }"},
		{"queue r: packet", "if p.length > 99B { q.push(p) } else { r.push(p) }",
			"if !q.empty && !r.empty && q.head.arrival > r.head.arrival { // strict priority and nothing else\n send r.pop() }\n" + send + "if !r.empty { send r.pop() }"},
	} {
		source := "discipline d\nqueue q: packet\n" + c[0] + "\non arrive(p) {\n" + c[1] + "\n}\non serve {\n" + c[2] + "\n}\n"
		_, err := emit(t, p4test.Source(t, source), "", tofino.Tofino1)
		refusal, ok := errors.AsType[*tofino.RefusalError](err)
		if ok {
			_, limit, _ := strings.Cut(refusal.Line, "// ")
			ok = limit != "" && strings.Contains(refusal.Limit, limit)
		}
		if !ok {
			t.Errorf("got the error %v for\n%s", err, source)
		}
	}
}

// The tables' rows, added up as the pipeline adds them, must be the whole product.
func TestClockIsTheTimestampTimesItsSpeed(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, rate := range []string{"1Mbit/s", "100Mbit/s", "10Gbit/s", "399.99Gbit/s"} {
		program, err := emit(t, "fifo", "buffer=9000B rate="+rate, tofino.Tofino1)
		must(t, err)
		setup, err := program.Setup(wiring)
		must(t, err)
		digits := setup.Tables[len(setup.Tables)-6:]
		for range 2000 {
			nanos := random.Int64N(1 << tofino.TimestampBits)
			var timeCoefficient, fraction int64
			for i, table := range digits {
				row := append(table.Rows[nanos>>(8*i)&255][:len(table.Params)+1:len(table.Params)+1], 0)
				timeCoefficient, fraction = timeCoefficient+row[1], fraction+row[2]
			}
			want := new(big.Int).Mul(big.NewInt(nanos), big.NewInt(int64(program.Clock)))
			if got := uint32(timeCoefficient + fraction>>8); got != uint32(want.Rsh(want, 16).Uint64()) {
				t.Fatalf("at %s, %d ns is tick %d, want %v modulo 2^32", rate, nanos, got, want)
			}
		}
		if exact := rate == "10Gbit/s"; exact != (len(program.Warnings(wiring)) == 0) {
			t.Errorf("at %s, got the warnings %q", rate, program.Warnings(wiring))
		}
	}
}

func TestBadWiringIsRefused(t *testing.T) {
	program, err := emit(t, "dsf_ff", "", tofino.Tofino2)
	must(t, err)
	for want, w := range map[string]tofino.Wiring{
		"0 ports":      {},
		"twice":        {Ports: []int{8, 8}},
		"got port 134": {Ports: []int{134}},
		"got port 72":  {Ports: []int{8}, Routes: map[string]int{"72": 8}},
		`from "eth0"`:  {Ports: []int{8}, Routes: map[string]int{"eth0": 8}},
		"doesn't have": {Ports: []int{8}, Other: 4},
	} {
		if _, err := program.Files(w); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
