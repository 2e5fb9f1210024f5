package p4sim

import (
	"errors"
	"strings"
	"testing"
)

// evaluate runs some statements that can use a register r of 4 cells, and returns the variable result.
func evaluate(statements string) (result uint64, err error) {
	defer catch(&err)
	text := "struct state_t { bit<8> result; }\nregister<bit<8>>(4) r;\n" +
		"control Inner() { action a() {} apply { a(); } }\ncontrol C(inout state_t state) { apply { " +
		strings.ReplaceAll(statements, "result", "state.result") + " } }"
	s := load("", text, map[string]any{"register": constructor(v1Register)}, newTables())
	bound := map[string]any{}
	stage(s, "C", bound)()
	return bound["state_t"].(value).place.field("result").word, nil
}

func TestArithmeticIsThatOfP4(t *testing.T) {
	for statements, want := range map[string]uint64{
		"bit<8> a = 200; result = a + 100;":                                  44,
		"bit<8> a = 1; result = a - 2;":                                      255,
		"bit<8> a = 0x81; result = a >> 1;":                                  0x40,
		"bit<8> a = 0x81; result = (bit<8>) ((int<8>) a >> 1);":              0xc0,
		"bit<8> a = 1; bit<8> n = 9; result = a << n;":                       0,
		"bit<8> a = 0xff; if ((int<8>) a < 0 && a > 0) { result = 1; }":      1,
		"bit<16> a = 0x1234; result = a[11:4];":                              0x23,
		"bit<128> a = 3; a = a << 100; result = (bit<8>) (a >> 99);":         6,
		"r.write(3, 7); r.write(2, 9); r.read(result, 3);":                   7,
		"result = 5; Inner.apply(); r.read(result, 0);":                      0,
		"bit<8> a = 3; if (a == 4) { result = 1; } else { result = a * a; }": 9,
	} {
		if got, err := evaluate(statements); err != nil || got != want {
			t.Errorf("%s: got %d and the error %v, want %d", statements, got, err, want)
		}
	}
}

func TestWhatP4cRejectsIsRejected(t *testing.T) {
	for _, statements := range []string{
		"bit<16> a = 1; result = a;",
		"bit<16> a = 1; result = result + a;",
		"result = missing;",
		"bit<8> a = 1; bit<8> a = 2;",
		"r.write(0);",
		"Inner.apply(); Inner.apply();",
	} {
		if _, err := evaluate(statements); err == nil || errors.As(err, new(*FaultError)) {
			t.Errorf("%s: got the error %v, want a rejection", statements, err)
		}
	}
}

func TestAnIndexPastARegisterIsAFault(t *testing.T) {
	if _, err := evaluate("bit<32> i = 4; r.write(i, 1);"); !errors.As(err, new(*FaultError)) {
		t.Errorf("got the error %v, want a fault", err)
	}
}
