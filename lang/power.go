package lang

import (
	"errors"
	"math"
	"math/big"

	"github.com/ALTree/bigfloat"
	"github.com/qdc/qdc/internal/syntax/parser"
	"github.com/qdc/qdc/ir"
)

// hostArity lists the functions of the host whose names a program can take for its own.
var hostArity = map[string]int{"pow": 2, "exp": 1, "fixed": 1}

const (
	// powerBits is the precision of an inexact power. Work is done at twice that, so that a result
	// which is a short binary fraction, such as pow(16, 0.25), comes out exactly.
	powerBits = 128
	// maxLogarithm keeps a power within the size of the host's fractions.
	maxLogarithm = 600
)

func (c *compiler) hostCall(name string, list parser.IArgumentsContext, pos ir.Pos) value {
	if got := countArguments(list); got != hostArity[name] {
		return c.errorf(pos, "%s got %d arguments, want %d", name, got, hostArity[name])
	}
	if name == "fixed" {
		return c.fixed(list.Expr(0))
	}
	args, _ := c.arguments(list)
	for _, v := range args {
		switch {
		case !v.ok():
			return v
		case !v.kind.plain():
			return c.errorf(pos, "%s takes plain numbers, not %s", name, v.kind)
		case v.num == nil:
			return c.errorf(pos, "only the host can call %s; do it in a const or a table", name)
		}
	}
	var result *big.Rat
	var err error
	if name == "exp" {
		result, err = exp(wideFloat(args[0].num))
	} else {
		result, err = pow(args[0].num, args[1].num)
	}
	if err != nil {
		return c.errorf(pos, "%s %v%s", name, err, c.valuesOf(c.uses))
	}
	return value{kind: numberKind, num: result}
}

func wideFloat(r *big.Rat) *big.Float { return new(big.Float).SetPrec(2 * powerBits).SetRat(r) }

// exp computes in arbitrary precision, so that a table is the same on every processor.
// A result too small to matter is 0.
func exp(x *big.Float) (*big.Rat, error) {
	switch rough, _ := x.Float64(); {
	case rough > maxLogarithm:
		return nil, errors.New("gives a result too large to hold")
	case rough < -maxLogarithm:
		return rat(0), nil
	}
	result, _ := bigfloat.Exp(x).SetPrec(powerBits).Rat(nil)
	return result, nil
}

// pow is exact for a whole exponent, as long as the result is of a modest size.
func pow(base, exponent *big.Rat) (*big.Rat, error) {
	n, whole := wholeOf(exponent)
	size := int64(base.Num().BitLen() + base.Denom().BitLen())
	switch {
	case base.Sign() == 0 && exponent.Sign() < 0:
		return nil, errors.New("can't take 0 to a negative power")
	case whole && max(n, -n) <= maxHostBits/2/size:
		if n < 0 {
			base, n = new(big.Rat).Inv(base), -n
		}
		raise := func(x *big.Int) *big.Int { return new(big.Int).Exp(x, big.NewInt(n), nil) }
		return new(big.Rat).SetFrac(raise(base.Num()), raise(base.Denom())), nil
	case base.Sign() == 0:
		return base, nil
	case base.Sign() < 0 && !whole:
		return nil, errors.New("can't take a negative number to a fractional power")
	}
	magnitude := wideFloat(new(big.Rat).Abs(base))
	rough, _ := magnitude.Float64()
	if whole && n > 0 && n < 1<<32 && math.Abs(float64(n)*math.Log(rough)) < maxLogarithm {
		return bySquaring(wideFloat(base), n), nil
	}
	logarithm := bigfloat.Log(magnitude)
	result, err := exp(logarithm.Mul(logarithm, wideFloat(exponent)))
	if err == nil && base.Sign() < 0 && n%2 != 0 {
		result.Neg(result)
	}
	return result, err
}

// bySquaring is base to the power n. It is much faster than a logarithm, which matters
// because each change of a parameter computes the tables again.
func bySquaring(base *big.Float, n int64) *big.Rat {
	product := wideFloat(rat(1))
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			product.Mul(product, base)
		}
		base.Mul(base, base)
	}
	result, _ := product.SetPrec(powerBits).Rat(nil)
	return result
}
