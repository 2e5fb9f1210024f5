package lang

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/qdc/qdc/internal/base/spell"
	"github.com/qdc/qdc/ir"
)

// Setting gives a parameter a value, written as on the command line: `10ms,50ms`.
type Setting struct{ Name, Value string }

func (s Setting) String() string { return s.Name + "=" + s.Value }

// ParseSettings reads settings of the form NAME=VALUE.
func ParseSettings(texts ...string) ([]Setting, error) {
	var settings []Setting
	for _, text := range texts {
		name, value, ok := strings.Cut(text, "=")
		if name = strings.TrimSpace(name); !ok || name == "" {
			return nil, fmt.Errorf("got the setting %q, want NAME=VALUE", text)
		}
		settings = append(settings, Setting{name, strings.TrimSpace(value)})
	}
	return settings, nil
}

// takeSettings keeps the last setting of each name.
func (c *compiler) takeSettings(settings []Setting) []Setting {
	c.settings = map[string]string{}
	var kept []Setting
	for _, s := range settings {
		if sym := c.globals[s.Name]; sym == nil || sym.what != paramSymbol {
			names := c.namesOf(paramSymbol)
			c.fatalf(ir.Pos{}, "%s has no parameter %q%s; it has %s", c.prog.Name, s.Name, spell.Hint(s.Name, names), strings.Join(names, ", "))
		}
		c.settings[s.Name] = s.Value
		kept = append(slices.DeleteFunc(kept, func(old Setting) bool { return old.Name == s.Name }), s)
	}
	return kept
}

func splitList(text string) []string {
	items := strings.Split(strings.Trim(text, "[] "), ",")
	for i, item := range items {
		items[i] = strings.TrimSpace(item)
	}
	return items
}

// parseSetting returns the values that the user gave a parameter, or nil after an error.
func (c *compiler) parseSetting(sym *symbol, text string) []*big.Rat {
	if sym.typ.kind == invalidKind {
		return nil
	}
	var values []*big.Rat
	for _, item := range splitList(text) {
		num, err := c.parseItem(sym, item)
		if err != nil {
			c.errorf(ir.Pos{}, "%s=%.200s: %v", sym.name, text, err)
			return nil
		}
		values = append(values, num)
	}
	return values
}

func (c *compiler) parseItem(sym *symbol, text string) (*big.Rat, error) {
	t := sym.typ
	if t.kind == boolKind {
		switch strings.ToLower(text) {
		case "true", "1", "yes", "on":
			return rat(1), nil
		case "false", "0", "no", "off":
			return rat(0), nil
		}
		return nil, errors.New("want true or false")
	}
	q, err := parseQuantity(text)
	if err != nil {
		return nil, err
	}
	// A bare mtu or overhead can only mean bytes. A bare buffer could mean packets.
	bare := q.kind == numberKind && (q.amount.Sign() == 0 || t.kind.plain() || t.kind == spanKind && sym.pos.File == builtinFile)
	if q.kind != t.kind && !bare && (q.kind != spanKind || t.kind != timeKind) {
		want := map[kind]string{
			spanKind: "a size or a duration, like 1500B or 10ms", timeKind: "a duration, like 10ms",
			rateKind: "a rate, like 100Mbit/s", numberKind: "a number with no unit", classKind: "a class, from 0",
		}
		return nil, fmt.Errorf("got %q, want %s", text, want[t.kind])
	}
	num := c.amountOf(q)
	if !t.hostOnly() {
		if _, problem := t.word(num); problem != "" {
			return nil, errors.New(problem)
		}
	}
	return num, nil
}

// amountOf is a quantity in the compiler's units. Seconds become whole ticks.
func (c *compiler) amountOf(q quantity) *big.Rat {
	if !q.seconds {
		return q.amount
	}
	c.dependOn(paramSet{c.globals["rate"]: true})
	ticks := new(big.Rat).Mul(q.amount, c.builtinParam("rate"))
	return floor(ticks.Quo(ticks, rat(8)))
}
