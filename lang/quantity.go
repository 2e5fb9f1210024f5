package lang

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// quantity is a number with its unit taken off: bytes, seconds, bits a second or none.
type quantity struct {
	kind    kind
	amount  *big.Rat
	seconds bool // a span, whose ticks depend on the rate
}

var quantityUnits = func() map[string]quantity {
	units := map[string]quantity{"": {kind: numberKind, amount: rat(1)}}
	for prefix, scale := range map[string]int64{"": 1, "k": 1e3, "K": 1e3, "M": 1e6, "G": 1e9, "T": 1e12} {
		units[prefix+"B"] = quantity{kind: spanKind, amount: rat(scale)}
		for _, unit := range []string{"bit/s", "bps", "bit", "b/s"} {
			units[prefix+unit] = quantity{kind: rateKind, amount: rat(scale)}
		}
	}
	for unit, scale := range map[string]int64{"KiB": 1 << 10, "kiB": 1 << 10, "MiB": 1 << 20, "GiB": 1 << 30} {
		units[unit] = quantity{kind: spanKind, amount: rat(scale)}
	}
	for unit, parts := range map[string]int64{"s": 1, "ms": 1e3, "us": 1e6, "µs": 1e6, "μs": 1e6, "ns": 1e9} {
		units[unit] = quantity{kind: spanKind, amount: big.NewRat(1, parts), seconds: true}
	}
	return units
}()

// tcRateUnits are the units of Linux's tc, which ignores case and takes bps for bytes a second.
// Its decimal multiples of bps are left out, because here, as in most places, Mbps is megabits.
var tcRateUnits = func() map[string]int64 {
	units := map[string]int64{"bit": 1}
	decimal, binary := int64(1), int64(1)
	for _, prefix := range []string{"k", "m", "g", "t"} {
		decimal, binary = decimal*1000, binary*1024
		units[prefix+"bit"], units[prefix+"ibit"], units[prefix+"ibps"] = decimal, binary, 8*binary
	}
	return units
}()

var bitsOrBytes = regexp.MustCompile(`^(?i)([kmgt]?)bps$`)

func unitCalled(name string) (quantity, bool) {
	if q, known := quantityUnits[name]; known {
		return q, true
	}
	name = strings.ToLower(name)
	if strings.HasSuffix(name, "bit/s") {
		name = strings.TrimSuffix(name, "/s")
	}
	scale, known := tcRateUnits[name]
	return quantity{kind: rateKind, amount: rat(scale)}, known
}

var quantityPattern = regexp.MustCompile(`^(0x[0-9a-fA-F]{1,16}$|[-+]?(?:\d{1,40}(?:\.\d{1,40})?|\.\d{1,40})(?:[eE][-+]?\d{1,2})?) *(\D*)$`)

func parseQuantity(text string) (quantity, error) {
	match := quantityPattern.FindStringSubmatch(strings.ReplaceAll(text, "_", ""))
	if match == nil {
		return quantity{}, fmt.Errorf("%.40q is not a number", text)
	}
	q, known := unitCalled(match[2])
	if unit := bitsOrBytes.FindStringSubmatch(match[2]); !known && unit != nil {
		amount, _ := new(big.Rat).SetString(match[1])
		return quantity{}, fmt.Errorf("%s is bytes a second to tc, and bits to most others; write %s%sbit for bits, or %s%[3]sbit for bytes",
			match[2], decimal(amount), strings.ToLower(unit[1]), decimal(new(big.Rat).Mul(amount, rat(8))))
	}
	if !known {
		return quantity{}, fmt.Errorf("unknown unit %.40q; want one like ns, us, ms, s, B, kB, MiB, Mbit/s or Gbps", match[2])
	}
	amount, _ := new(big.Rat).SetString(match[1])
	q.amount = amount.Mul(amount, q.amount)
	return q, nil
}

// ParseRate reads a rate such as 100Mbit/s or 1.5Gbps, as bits a second.
func ParseRate(text string) (float64, error) {
	q, err := parseQuantity(text)
	if err != nil {
		return 0, err
	}
	if q.kind != rateKind || q.amount.Sign() <= 0 {
		return 0, fmt.Errorf("got %.40q, want a rate above zero, like 100Mbit/s", text)
	}
	rate, _ := q.amount.Float64()
	return rate, nil
}

// ParseSize reads a size such as 1500B or 1.5MiB, as whole bytes. A bare number is bytes too.
func ParseSize(text string) (int64, error) {
	q, err := parseQuantity(text)
	if err != nil {
		return 0, err
	}
	size, fits := wholeOf(floor(q.amount))
	if q.kind == rateKind || q.seconds || !fits || size < 0 {
		return 0, fmt.Errorf("got %.40q, want a size, like 100kB", text)
	}
	return size, nil
}

func rat(n int64) *big.Rat { return new(big.Rat).SetInt64(n) }

func floor(r *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())) }

func ceil(r *big.Rat) *big.Rat {
	down := floor(new(big.Rat).Neg(r))
	return down.Neg(down)
}

func round(r *big.Rat) *big.Rat { return floor(new(big.Rat).Add(r, big.NewRat(1, 2))) }

// sqrt is exact where the root is a fraction, and otherwise rounds down to 128 bits or more.
func sqrt(r *big.Rat) *big.Rat {
	const precision = 128
	root := new(big.Int).Mul(r.Num(), r.Denom())
	root.Sqrt(root.Lsh(root, 2*precision))
	return new(big.Rat).SetFrac(root, new(big.Int).Lsh(r.Denom(), precision))
}

// wholeOf returns r as an integer, if it is one that an IR range can hold.
func wholeOf(r *big.Rat) (int64, bool) {
	return r.Num().Int64(), r.IsInt() && r.Num().BitLen() <= maxWidth
}

func isPowerOfTwo(r *big.Rat) bool {
	n, ok := wholeOf(r)
	return ok && n > 0 && n&(n-1) == 0
}

// decimal writes r without needless zeros.
func decimal(r *big.Rat) string {
	return strings.TrimSuffix(strings.TrimRight(r.FloatString(12), "0"), ".")
}
