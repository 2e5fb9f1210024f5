package reference

import (
	"fmt"
	"maps"
	"math/big"
	"strings"
)

// settings reads parameters, and keeps the first error.
type settings struct {
	unread map[string]string
	rate   *big.Rat // bits a second
	err    error
}

// The size of each unit: in bytes, seconds or bits a second.
var (
	sizeUnits = map[string]string{"": "1", "B": "1", "kB": "1e3", "MB": "1e6", "KiB": "1024", "MiB": "1048576"}
	timeUnits = map[string]string{"ns": "1e-9", "us": "1e-6", "ms": "1e-3", "s": "1"}
	rateUnits = map[string]string{
		"bit/s": "1", "kbit/s": "1e3", "Mbit/s": "1e6", "Gbit/s": "1e9", "bps": "1", "kbps": "1e3", "Mbps": "1e6", "Gbps": "1e9",
		"bit": "1", "kbit": "1e3", "mbit": "1e6", "gbit": "1e9", "Kbit": "1e3", "Mbit": "1e6", "Gbit": "1e9",
	}
	noUnit = map[string]string{"": "1"}
)

func newSettings(params map[string]string) *settings {
	s := &settings{unread: maps.Clone(params)}
	s.rate = s.quantity(s.text("rate", "100Mbit/s"), rateUnits)
	return s
}

func (s *settings) text(name, fallback string) string {
	text, ok := s.unread[name]
	if !ok {
		return fallback
	}
	delete(s.unread, name)
	return text
}

func (s *settings) finish() error {
	for name := range s.unread {
		return fmt.Errorf("there is no parameter %s", name)
	}
	return s.err
}

func splitUnit(text string) (number, unit string) {
	unit = strings.TrimLeft(text, "0123456789.")
	return strings.TrimSuffix(text, unit), unit
}

func (s *settings) quantity(text string, units map[string]string) *big.Rat {
	number, unit := splitUnit(text)
	value, isNumber := new(big.Rat).SetString(number)
	scale, isUnit := new(big.Rat).SetString(units[unit])
	if !isNumber || !isUnit {
		s.err = fmt.Errorf("cannot read the value %q", text)
		return big.NewRat(1, 1)
	}
	return value.Mul(value, scale)
}

func (s *settings) toTicks(text string) int64 {
	if _, unit := splitUnit(text); timeUnits[unit] != "" {
		return floor(times(s.quantity(text, timeUnits), s.rate, big.NewRat(1, 8)))
	}
	return floor(s.quantity(text, sizeUnits))
}

func (s *settings) ticks(name, fallback string) int64 { return s.toTicks(s.text(name, fallback)) }

// size is ticks with a default that is computed.
func (s *settings) size(name string, fallback int64) int64 {
	return s.ticks(name, fmt.Sprint(fallback))
}

func (s *settings) list(name, fallback string) []int64 {
	var values []int64
	for item := range strings.SplitSeq(s.text(name, fallback), ",") {
		values = append(values, s.toTicks(item))
	}
	return values
}

func (s *settings) real(name, fallback string) *big.Rat {
	return s.quantity(s.text(name, fallback), noUnit)
}

func (s *settings) count(name string, fallback int64) int64 {
	return floor(s.real(name, fmt.Sprint(fallback)))
}

func (s *settings) flag(name string, fallback bool) bool {
	text := s.text(name, fmt.Sprint(fallback))
	if text != "true" && text != "false" {
		s.err = fmt.Errorf("cannot read the value %q", text)
	}
	return text == "true"
}

// share returns a rate as a fraction of the link's.
func (s *settings) share(name string, fallback *big.Rat) *big.Rat {
	if text := s.text(name, ""); text != "" {
		return new(big.Rat).Quo(s.quantity(text, rateUnits), s.rate)
	}
	return fallback
}

// shares is share for a list of rates.
func (s *settings) shares(name string, fallback ...*big.Rat) []*big.Rat {
	text := s.text(name, "")
	if text == "" {
		return fallback
	}
	var list []*big.Rat
	for item := range strings.SplitSeq(text, ",") {
		list = append(list, new(big.Rat).Quo(s.quantity(item, rateUnits), s.rate))
	}
	return list
}

func times(factors ...*big.Rat) *big.Rat {
	product := big.NewRat(1, 1)
	for _, f := range factors {
		product.Mul(product, f)
	}
	return product
}

func floor(x *big.Rat) int64 { return new(big.Int).Div(x.Num(), x.Denom()).Int64() }

func ceil(x *big.Rat) int64 { return -floor(new(big.Rat).Neg(x)) }

// scaled rounds x × 2^bits to the nearest whole number.
func scaled(x *big.Rat, bits int) int64 { return (floor(times(x, big.NewRat(2<<bits, 1))) + 1) / 2 }

// outOf65536 rounds a probability to the nearest 65,536th.
func outOf65536(p *big.Rat) int64 { return scaled(p, 16) }
